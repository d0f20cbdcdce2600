package org.volute.exchange.internal.epanet;

import static java.util.stream.Collectors.toSet;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.design.PumpedSystem;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Company;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.internal.inp.CurveSegments;
import org.volute.exchange.internal.inp.FrictionFormula;
import org.volute.exchange.internal.inp.InpText;
import org.volute.exchange.internal.inp.MainNodes;
import org.volute.hydraulics.pipe.HazenWilliams;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.UnitSystem;

/**
 * Writes the pumps and force mains of one case as a steady EPANET 2.2 model. The first pump of each
 * station runs.
 */
public final class EpanetExport {
  /** EPANET refuses a pipe of zero length. */
  private static final double LEAST_LENGTH_M = 1e-3;

  private final InpText text;
  private final Map<List<CurveSegments.Point>, String> curves = new HashMap<>();

  public EpanetExport(UnitSystem units) {
    text = new InpText(units);
    text.section("JUNCTIONS", "ID Elevation");
    text.section("RESERVOIRS", "ID Head");
    text.section("PIPES", "ID From To Length Diameter Roughness MinorLoss Status");
    text.section("PUMPS", "ID From To Parameters");
    text.section("VALVES", "ID From To Diameter Type Setting");
    text.section("STATUS", "ID Status");
    text.section("CURVES", "ID Flow Head");
    text.section("TIMES", "");
    text.section("OPTIONS", "");
    text.section("COORDINATES", "Node X Y");
  }

  public ExchangedText write(
      String title, Analysis analysis, PumpedSystem system, FrictionFormula friction) {
    text.remark(
        "The case is %s: %s. One pump runs in each station.",
        system.systemCase().id(), system.systemCase().description());
    if (friction == FrictionFormula.HAZEN_WILLIAMS
        && !analysis.basis().friction().equals(HazenWilliams.GENERAL)) {
      text.remark(
          "The standard prints Hazen-Williams with other constants than EPANET's, so the flows will differ slightly.");
    }
    if (!analysis.sewers().isEmpty() || !analysis.networks().isEmpty()) {
      text.remark("Gravity and low-pressure sewers are not written.");
    }
    // Stations that share twin mains could favor different twins, so the first station decides.
    Set<String> decided = new HashSet<>();
    Set<String> closed =
        system.stations().stream()
            .filter(well -> decided.add(well.results().main().get().name()))
            .flatMap(well -> closedMain(well.results(), system.systemCase()).stream())
            .collect(toSet());
    MainNodes mains =
        new MainNodes(
            system,
            text.nodeIds,
            (id, line, stop) -> text.row("JUNCTIONS", id, text.length(stop.elevationM())));
    for (PumpedSystem.Line line : system.mains()) {
      String name = line.results().name();
      List<String> nodes = mains.name(line, () -> outlet(line));
      main(line, nodes, closed.contains(name));
    }
    for (PumpedSystem.Well well : system.stations()) {
      station(well, mains.at(well.results().main().get().name(), 0));
    }
    text.row("TIMES", "Duration", 0);
    text.row("OPTIONS", "Units", text.flowUnit());
    text.row("OPTIONS", "Headloss", friction.keyword);
    if (friction == FrictionFormula.DARCY_WEISBACH) {
      viscosity(system);
    }
    text.row("OPTIONS", "Trials", 500);
    text.row("OPTIONS", "Accuracy", "0.00001");
    return text.finish(title, "\n[END]\n");
  }

  private String outlet(PumpedSystem.Line line) {
    String name = line.results().name();
    if (MainNodes.tiesIn(line)) {
      text.remark(
          "The tie-in of %s is a reservoir at the grade that its pressure gives in this case.",
          name);
    }
    return reservoir(name, "-outlet", line.dischargeM());
  }

  /** Writes the viscosity, of which EPANET takes one for the whole model. */
  private void viscosity(PumpedSystem system) {
    DoubleSummaryStatistics all =
        FrictionFormula.allPipes(system)
            .mapToDouble(run -> run.rough().orElseThrow().viscosityM2s())
            .summaryStatistics();
    text.remark(
        "EPANET approximates Colebrook-White by Swamee and Jain's formula, so the flows will differ slightly.");
    if (all.getMin() < all.getMax()) {
      text.remark("EPANET takes one viscosity, so all sewage has that of the coolest.");
    }
    text.row("OPTIONS", "Viscosity", all.getMax() / FrictionFormula.USUAL_VISCOSITY_M2S);
  }

  /** Returns the twin main that is shut in the combination that governs the case, if one is. */
  private Optional<String> closedMain(StationResults station, SystemCase systemCase) {
    if (station.secondMain().isEmpty()) {
      return Optional.empty();
    }
    List<CaseResults> combinations =
        station.cases().stream()
            .filter(each -> each.systemCase().id().equals(systemCase.id()))
            .toList();
    Optional<String> closed =
        switch (CaseResults.among(combinations, systemCase.role(), Company.ALONE).mains()) {
          case FIRST -> Optional.of(station.secondMain().get().name());
          case SECOND -> Optional.of(station.main().get().name());
          case BOTH -> Optional.empty();
        };
    closed.ifPresent(
        name -> text.remark("%s is closed, since its twin alone governs this case.", name));
    return closed;
  }

  private void main(PumpedSystem.Line line, List<String> nodes, boolean closed) {
    String name = line.results().name();
    for (int i = 0; i < nodes.size() - 1; i++) {
      PumpedSystem.Stop stop = line.stops().get(i);
      PumpedSystem.Run run = stop.next().orElseThrow();
      String from = stop.crest() && !closed ? crest(name, i, nodes.get(i), stop) : nodes.get(i);
      String id = text.linkIds.of(name, nodes.size() == 2 ? "" : "-" + (i + 1));
      pipe(id, from, nodes.get(i + 1), run, closed && i == 0);
    }
  }

  /**
   * Writes a pressure-sustaining valve, set to zero, which stands for the air that breaks a siphon
   * at a crest. A stub keeps the valve off a node that other pipes share. Returns the node past it.
   */
  private String crest(String main, int index, String node, PumpedSystem.Stop stop) {
    text.remark(
        "A pressure-sustaining valve at each crest of %s keeps EPANET from crediting a siphon.",
        main);
    PumpedSystem.Run run = stop.next().orElseThrow();
    String before = junction(main, "-crest" + index, stop.elevationM());
    String after = junction(main, "-past" + index, stop.elevationM());

    pipe(text.linkIds.of(main, "-stub" + index), node, before, run.stub(0), false);
    text.row("VALVES", text.linkIds.of(main, "-crest" + index), before, after, bore(run), "PSV", 0);
    text.map.link(before, after, 0);
    return after;
  }

  private void station(PumpedSystem.Well well, String main) {
    String name = well.results().name();
    String source = reservoir(name, "", well.levelM());
    String header = upstreamOf(main, well.header(), name, "-header", well.levelM());
    int number = 0;
    List<PumpResults> lines = well.results().pumps().get();
    for (int index = 0; index < lines.size(); index++) {
      PumpResults line = lines.get(index);
      List<PumpedSystem.Run> suction = well.suction(index);
      String curve =
          curves.computeIfAbsent(
              CurveSegments.falling(line.model(), text),
              points -> curve(line.model().name(), points));
      for (int i = 0; i < line.count().si(); i++) {
        String tag = "-P" + ++number;
        String inlet = source;
        for (int k = 0; k < suction.size(); k++) {
          String suffix = tag + "-suction" + (k + 1);
          String next = junction(name, suffix, well.levelM());
          pipe(text.linkIds.of(name, suffix), inlet, next, suction.get(k), false);
          inlet = next;
        }
        String outlet =
            upstreamOf(header, well.branch(index), name, tag + "-branch", well.levelM());
        String pump = text.linkIds.of(name, tag);
        text.row("PUMPS", pump, inlet, outlet, "HEAD " + curve);
        text.row("STATUS", pump, number == 1 ? "Open" : "Closed");
        text.map.link(inlet, outlet, 0);
      }
    }
    if (well.results().drives().isPresent()) {
      text.remark("The pumps of %s run at full speed.", name);
    }
  }

  /** Writes pipes that end at a node, and returns where they start. */
  private String upstreamOf(
      String end, List<PumpedSystem.Run> runs, String name, String tag, double elevationM) {
    String to = end;
    for (int i = runs.size(); i > 0; i--) {
      String from = junction(name, tag + i, elevationM);
      pipe(text.linkIds.of(name, tag + i), from, to, runs.get(i - 1), false);
      to = from;
    }
    return to;
  }

  private String curve(String model, List<CurveSegments.Point> points) {
    String id = text.curveIds.of(model, "");
    points.forEach(
        point -> text.row("CURVES", id, text.flow(point.flowM3s()), text.length(point.headM())));
    return id;
  }

  private String junction(String name, String suffix, double elevationM) {
    String id = text.nodeIds.of(name, suffix);
    text.row("JUNCTIONS", id, text.length(elevationM));
    return id;
  }

  private String reservoir(String name, String suffix, double levelM) {
    String id = text.nodeIds.of(name, suffix);
    text.row("RESERVOIRS", id, text.length(levelM));
    return id;
  }

  private void pipe(String id, String from, String to, PumpedSystem.Run run, boolean closed) {
    double length = text.length(Math.max(LEAST_LENGTH_M, run.lengthM()));
    // A roughness height is in thousandths of the unit of length.
    double roughness = run.rough().map(wall -> 1000 * text.length(wall.heightM())).orElse(run.c());
    text.row(
        "PIPES", id, from, to, length, bore(run), roughness, run.k(), closed ? "Closed" : "Open");
    text.map.link(from, to, run.lengthM());
  }

  private double bore(PumpedSystem.Run run) {
    return Kind.DIAMETER.unit(text.units).fromSi(run.boreM());
  }
}
