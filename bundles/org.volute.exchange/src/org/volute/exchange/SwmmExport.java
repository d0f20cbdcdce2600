package org.volute.exchange;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.internal.PumpedSystem;
import org.volute.analysis.results.Analysis;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.exchange.internal.Curves;
import org.volute.exchange.internal.Ids;
import org.volute.exchange.internal.InpText;
import org.volute.exchange.internal.MainNodes;
import org.volute.exchange.internal.Plan;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;

/** Writes sewers, wells, pumps, controls and mains as a SWMM 5 model of one dry day. */
public final class SwmmExport {
  /** The head that a sealed node of a force main can hold before SWMM floods it. */
  private static final double SEALED_M = 300;

  private static final double LEAST_LENGTH_M = 0.3;

  /**
   * A pump that feeds a long main directly makes SWMM oscillate and lose water, so a header stands
   * between.
   */
  private static final double STUB_M = 3.048;

  /** Over the highest level of a well that has neither a top nor a ground level. */
  private static final double FREEBOARD_M = 1.524;

  /** SWMM asks for an n, and uses it where a force main runs part full. */
  private static final double MAIN_ROUGHNESS = 0.013;

  private final Analysis analysis;
  private final UnitSystem units;
  private final Ids nodeIds = new Ids();
  private final Ids linkIds = new Ids();
  private final Ids curveIds = new Ids();
  private final Map<String, String> nodes = new HashMap<>();
  private final Map<String, Double> inflowsM3s = new LinkedHashMap<>();
  private final Plan plan = new Plan();
  private final Set<String> remarks = new LinkedHashSet<>();
  private final InpText text =
      new InpText()
          .section("OPTIONS", "")
          .section("JUNCTIONS", ";Name Invert MaxDepth InitDepth SurDepth Ponded")
          .section("OUTFALLS", ";Name Invert Type")
          .section("STORAGE", ";Name Invert MaxDepth InitDepth Shape A1 A2 A0")
          .section("CONDUITS", ";Name From To Length Roughness InOffset OutOffset")
          .section("PUMPS", ";Name From To Curve Status Startup Shutoff")
          .section("XSECTIONS", ";Link Shape Geom1 Geom2 Geom3 Geom4")
          .section("LOSSES", ";Link Entry Exit Average")
          .section("CONTROLS", "")
          .section("DWF", ";Node Constituent Baseline")
          .section("CURVES", ";Name Type X Y")
          .section("REPORT", "")
          .section("COORDINATES", ";Node X Y");

  private SwmmExport(Analysis analysis, UnitSystem units) {
    this.analysis = analysis;
    this.units = units;
  }

  /** The model, or what the design lacks for it. */
  public static Result<Exchanged> of(
      String title, Analysis analysis, PumpedSystem system, UnitSystem units) {
    return Result.attempt(() -> new SwmmExport(analysis, units).write(title, system));
  }

  private Exchanged write(String title, PumpedSystem system) {
    List<ReachResults> reaches =
        analysis.sewers().stream().flatMap(sewer -> sewer.reaches().stream()).toList();
    List<ManholeResults> manholes =
        analysis.sewers().stream().flatMap(sewer -> sewer.manholes().stream()).toList();
    Result.require(
        Stream.concat(
                reaches.stream().flatMap(reach -> reach.pipe().gaps().stream()),
                Figure.gapsOf(
                    Stream.of(
                            reaches.stream()
                                .flatMap(
                                    reach ->
                                        Stream.of(
                                            reach.upstream(),
                                            reach.downstream(),
                                            reach.flows().average())),
                            manholes.stream().map(ManholeResults::rim),
                            analysis.stations().stream().flatMap(SwmmExport::needs))
                        .flatMap(part -> part)
                        .toList())
                    .stream())
            .toList());
    remarks.add(
        "The case is "
            + system.systemCase().id()
            + ": "
            + system.systemCase().condition()
            + ". Inflow is the steady daily average at build-out, without infiltration.");
    if (!analysis.networks().isEmpty()) {
      remarks.add("A low-pressure sewer is written only as an inflow where it discharges.");
    }
    manholes.forEach(this::manhole);
    analysis.stations().forEach(this::well);
    reaches.forEach(this::reach);
    MainNodes mains =
        new MainNodes(
            system,
            nodeIds,
            (id, line, stop) -> sealed(id, stop.elevationM(), line.results().outlet().si()));
    system.mains().forEach(line -> main(line, mains.name(line, () -> outlet(line))));
    Map<String, PumpedSystem.Line> lines =
        system.mains().stream().collect(toMap(line -> line.results().name(), line -> line));
    system.stations().forEach(well -> pumps(well, mains, lines));
    inflowsM3s.forEach(
        (node, flow) -> {
          if (flow > 1e-9) {
            text.row("DWF", node, "FLOW", flow(flow));
          }
        });
    Stream.of(
            "FLOW_UNITS " + (units == UnitSystem.US ? "GPM" : "LPS"),
            "FLOW_ROUTING DYNWAVE",
            "LINK_OFFSETS ELEVATION",
            "FORCE_MAIN_EQUATION H-W",
            "START_DATE 01/01/2000",
            "END_DATE 01/02/2000",
            "REPORT_STEP 00:01:00",
            "ROUTING_STEP 0.5",
            "LENGTHENING_STEP 0.5",
            "MAX_TRIALS 20")
        .forEach(option -> text.row("OPTIONS", (Object[]) option.split(" ")));
    Stream.of("NODES", "LINKS").forEach(kind -> text.row("REPORT", kind, "ALL"));
    plan.writeTo(text, Kind.LENGTH.unit(units));
    return new Exchanged(text.text(title, List.copyOf(remarks)), List.copyOf(remarks));
  }

  private static Stream<Figure> needs(StationResults station) {
    WellResults.Levels levels = station.well().levels();
    return Stream.of(
        station.well().area(),
        levels.floor(),
        levels.off(),
        levels.leadOn(),
        station.inflow().average());
  }

  private String node(String name) {
    return nodes.computeIfAbsent(name, key -> nodeIds.of(name, ""));
  }

  private void manhole(ManholeResults manhole) {
    double invertM =
        manhole.inlets().stream()
            .mapToDouble(inlet -> inlet.downstream().si())
            .reduce(manhole.outlet().upstream().si(), Math::min);
    text.row(
        "JUNCTIONS",
        node(manhole.name()),
        length(invertM),
        length(manhole.rim().si() - invertM),
        0,
        0,
        0);
  }

  private void well(StationResults station) {
    WellResults.Levels levels = station.well().levels();
    double floorM = levels.floor().si();
    text.row(
        "STORAGE",
        node(station.name()),
        length(floorM),
        length(topM(station) - floorM),
        length(levels.off().si() - floorM),
        "FUNCTIONAL",
        0,
        0,
        station.well().area().value().in(units));
    inflowsM3s.merge(node(station.name()), station.inflow().average().si(), Double::sum);
    station
        .storage()
        .tankFloor()
        .ifPresent(
            floor -> remarks.add("The overflow tank of " + station.name() + " is not written."));
  }

  private double topM(StationResults station) {
    WellResults.Levels levels = station.well().levels();
    if (levels.top().isKnown()) {
      return levels.top().si();
    }
    double topM =
        station
            .site()
            .ground()
            .result()
            .map(Quantity::si)
            .orElse(
                Stream.concat(levels.starts().stream(), Stream.of(levels.alarm(), levels.inlet()))
                        .filter(Figure::isKnown)
                        .mapToDouble(Figure::si)
                        .max()
                        .orElseThrow()
                    + FREEBOARD_M);
    remarks.add(
        "Assumed: the well of "
            + station.name()
            + " floods at "
            + new Quantity(topM, Kind.ELEVATION).format(units)
            + ", since it states no 'top'.");
    return topM;
  }

  /** A node's own inflow is what leaves it, less what the model itself brings to it. */
  private void reach(ReachResults reach) {
    String from = node(reach.from());
    inflowsM3s.merge(from, reach.flows().average().si(), Double::sum);
    String to =
        nodes.containsKey(reach.to())
            ? node(reach.to())
            : outfall(reach.to(), reach.downstream().si());
    inflowsM3s.merge(to, -reach.flows().average().si(), Double::sum);
    String id = linkIds.of(reach.from() + "_" + reach.to(), "");
    conduit(
        id,
        from,
        to,
        reach.pipe().get().length().si(),
        reach.hydraulics().roughness().si(),
        length(reach.upstream().si()),
        length(reach.downstream().si()));
    text.row("XSECTIONS", id, "CIRCULAR", length(reach.hydraulics().diameter().si()), 0, 0, 0);
  }

  /** SWMM lets only one link enter an outfall, so each gets its own. */
  private String outfall(String name, double invertM) {
    String id = nodeIds.of(name, "");
    text.row("OUTFALLS", id, length(invertM), "FREE");
    return id;
  }

  /** A main ends in a sealed node, which its spurs can share, and then in a stub. */
  private String outlet(PumpedSystem.Line line) {
    String name = line.results().name();
    double outletM = line.results().outlet().si();
    String end = sealed(nodeIds.of(name, "-end"), outletM, outletM);
    PumpedSystem.Run last = line.stops().get(line.stops().size() - 2).next().orElseThrow();
    forceMain(
        linkIds.of(name, "-end"),
        end,
        line.receiver()
            .map(nodes::get)
            .orElseGet(() -> outfall(line.receiver().orElse(name + "-outlet"), outletM)),
        new PumpedSystem.Run(0, last.boreM(), last.c(), 0),
        length(outletM));
    return end;
  }

  /** A main starts full, up to the level of its outlet. */
  private String sealed(String id, double invertM, double outletM) {
    text.row(
        "JUNCTIONS",
        id,
        length(invertM),
        0,
        length(Math.max(0, outletM - invertM)),
        length(SEALED_M),
        0);
    return id;
  }

  private void main(PumpedSystem.Line line, List<String> along) {
    for (int i = 0; i < along.size() - 1; i++) {
      forceMain(
          linkIds.of(line.results().name(), along.size() == 2 ? "" : "-" + (i + 1)),
          along.get(i),
          along.get(i + 1),
          line.stops().get(i).next().orElseThrow(),
          "*");
    }
  }

  private void forceMain(
      String id, String from, String to, PumpedSystem.Run run, Object outletOffset) {
    conduit(
        id, from, to, Math.max(LEAST_LENGTH_M, run.lengthM()), MAIN_ROUGHNESS, "*", outletOffset);
    text.row("XSECTIONS", id, "FORCE_MAIN", length(run.boreM()), run.c(), 0, 0);
    if (run.k() > 0) {
      text.row("LOSSES", id, 0, 0, run.k());
    }
  }

  private void conduit(
      String id,
      String from,
      String to,
      double lengthM,
      double n,
      Object inletOffset,
      Object outletOffset) {
    text.row("CONDUITS", id, from, to, length(lengthM), n, inletOffset, outletOffset);
    plan.link(from, to, lengthM);
  }

  private void pumps(
      PumpedSystem.Well well, MainNodes mains, Map<String, PumpedSystem.Line> lines) {
    StationResults station = well.results();
    MainResults main = station.main().get();
    String start = mains.at(main.name(), 0);
    PumpedSystem.Stop first = Objects.requireNonNull(lines.get(main.name())).stops().getFirst();
    PumpedSystem.Run pipe = first.next().orElseThrow();
    List<PumpedSystem.Run> header =
        well.header().isEmpty()
            ? List.of(new PumpedSystem.Run(STUB_M, pipe.boreM(), pipe.c(), 0))
            : well.header();
    for (int i = header.size(); i > 0; i--) {
      String from =
          sealed(nodeIds.of(station.name(), "-header" + i), first.elevationM(), main.outlet().si());
      forceMain(linkIds.of(station.name(), "-header" + i), from, start, header.get(i - 1), "*");
      start = from;
    }
    while (main.end() instanceof MainResults.Tee tee) {
      main = tee.main();
    }
    Objects.requireNonNull(lines.get(main.name()))
        .receiver()
        .map(nodes::get)
        .ifPresent(
            receiver -> inflowsM3s.merge(receiver, -station.inflow().average().si(), Double::sum));
    int number = 0;
    for (PumpResults line : station.pumps().get()) {
      String curve = curve(well, line.model());
      for (int i = 0; i < line.count().si(); i++) {
        String pump = linkIds.of(station.name(), "-P" + (number + 1));
        text.row("PUMPS", pump, node(station.name()), start, curve, "OFF", 0, 0);
        controls(station, pump, number++);
      }
    }
    plan.link(node(station.name()), start, 0);
    station
        .drives()
        .ifPresent(
            drives ->
                remarks.add(
                    "The pumps of " + station.name() + " run at full speed, between its levels."));
  }

  /** Short pipes make SWMM unstable, so those of each pump come off its curve. */
  private String curve(PumpedSystem.Well well, PumpModel model) {
    remarks.add(
        "The losses in each pump's suction and branch are taken off its curve. Pumps do not alternate.");
    String id = curveIds.of(well.results().name() + "-" + model.name(), "");
    String type = "Pump3";
    for (Curves.Point point : Curves.falling(model, remarks::add).reversed()) {
      double lossM =
          Stream.concat(well.suction().stream(), well.branch().stream())
              .mapToDouble(
                  run ->
                      analysis
                              .basis()
                              .friction()
                              .lossM(run.lengthM(), run.boreM(), run.c(), point.flowM3s())
                          + FullPipe.minorLossM(
                              run.k(),
                              FullPipe.velocityMs(point.flowM3s(), run.boreM()),
                              analysis.basis().gravity().si()))
              .sum();
      text.row("CURVES", id, type, length(point.headM() - lossM), flow(point.flowM3s()));
      type = "";
    }
    return id;
  }

  private void controls(StationResults station, String pump, int index) {
    WellResults.Levels levels = station.well().levels();
    Optional<Figure> start =
        levels.starts().stream().skip(index).findFirst().filter(Figure::isKnown);
    if (start.isEmpty()) {
      remarks.add(pump + " has no start level, and stays off.");
      return;
    }
    rule(pump, node(station.name()) + " HEAD > " + InpText.number(length(start.get().si())), "ON");
    rule(
        pump, node(station.name()) + " HEAD < " + InpText.number(length(levels.off().si())), "OFF");
  }

  private void rule(String pump, String condition, String status) {
    Stream.of(
            "RULE " + pump + "-" + status,
            "IF NODE " + condition,
            "THEN PUMP " + pump + " STATUS = " + status,
            "")
        .forEach(line -> text.row("CONTROLS", line));
  }

  private double length(double metres) {
    return Kind.LENGTH.unit(units).fromSi(metres);
  }

  private double flow(double flowM3s) {
    return Kind.FLOW.unit(units).fromSi(flowM3s);
  }
}
