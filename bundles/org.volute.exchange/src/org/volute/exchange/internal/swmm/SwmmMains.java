package org.volute.exchange.internal.swmm;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.volute.analysis.design.PumpedSystem;
import org.volute.analysis.results.MainResults;
import org.volute.exchange.internal.inp.MainNodes;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;

/** Writes force mains as sealed SWMM junctions and conduits. */
final class SwmmMains {
  /** The head that a sealed node of a force main can hold before SWMM floods it. */
  private static final double SEALED_M = 300;

  private static final double LEAST_LENGTH_M = 0.3;

  /**
   * How far a main lies below its outlet, in bores. SWMM takes a conduit as under pressure only if
   * both ends are well under water; otherwise it acts as a long pond. With two bores, a level main
   * still emptied its nodes after each stop.
   */
  private static final double COVER_BORES = 6;

  /** The length of the riser at a main's end, for each unit of its rise. */
  private static final double RISER_RUN = 3;

  /** SWMM asks for a Manning's n, and uses it where a force main runs part full. */
  private static final double MAIN_ROUGHNESS = 0.013;

  private final SwmmModel model;
  private final PumpedSystem system;
  private final double coverM;
  private final MainNodes nodes;
  private final Map<String, PumpedSystem.Line> lines;

  SwmmMains(SwmmModel model, PumpedSystem system) {
    this.model = model;
    this.system = system;
    coverM =
        COVER_BORES
            * system.mains().stream()
                .flatMap(line -> line.stops().stream())
                .flatMap(stop -> stop.next().stream())
                .mapToDouble(PumpedSystem.Run::boreM)
                .max()
                .orElse(0);
    nodes =
        new MainNodes(
            system, model.nodeIds, (id, line, stop) -> sealed(id, stop.elevationM(), line));
    lines = system.mains().stream().collect(toMap(line -> line.results().name(), line -> line));
  }

  /** Writes every main, after the manholes and wells that they discharge to. */
  void write() {
    system.mains().forEach(line -> main(line, nodes.name(line, () -> outlet(line))));
  }

  String startOf(MainResults main) {
    return nodes.at(main.name(), 0);
  }

  PumpedSystem.Line lineOf(MainResults main) {
    return Objects.requireNonNull(lines.get(main.name()));
  }

  /** A main ends in a sealed node, which its spurs can share, and then rises to its outlet. */
  private String outlet(PumpedSystem.Line line) {
    String name = line.results().name();
    double outletM = line.results().outlet().si();
    model.remark(
        "Each main ends %s below its outlet, in a short riser, so that it stays full. Flap gates keep it from flowing back.",
        new Quantity(coverM, Kind.LENGTH).format(model.units));
    String end = sealed(model.nodeIds.of(name, "-end"), outletM, line);
    PumpedSystem.Run last = line.stops().get(line.stops().size() - 2).next().orElseThrow();
    forceMain(
        model.linkIds.of(name, "-end"),
        end,
        line.receiver().flatMap(model::written).orElseGet(() -> outfall(line)),
        last.stub(RISER_RUN * coverM),
        model.length(outletM));
    return end;
  }

  private String outfall(PumpedSystem.Line line) {
    String name = line.results().name();
    double outletM = line.results().outlet().si();
    if (!MainNodes.tiesIn(line)) {
      return model.outfall(line.receiver().orElse(name + "-outlet"), outletM);
    }
    model.remark(
        "The tie-in of %s is an outfall, fixed at the grade that its pressure gives in this case.",
        name);
    return model.heldOutfall(name + "-outlet", outletM, line.dischargeM());
  }

  /** Writes a node of a main, full up to its outlet or its tie-in's grade. A higher node drains. */
  String sealed(String id, double elevationM, PumpedSystem.Line line) {
    PumpedSystem.Line last = lineOf(line.results().toOutlet().getLast());
    double outletM = MainNodes.tiesIn(last) ? last.dischargeM() : last.results().outlet().si();
    double invertM =
        Tolerance.compare(elevationM, outletM) > 0
            ? elevationM
            : Math.min(elevationM, outletM - coverM);
    double startingDepth = model.length(Math.max(0, outletM - invertM));
    model.row("JUNCTIONS", id, model.length(invertM), 0, startingDepth, model.length(SEALED_M), 0);
    return id;
  }

  private void main(PumpedSystem.Line line, List<String> along) {
    for (int i = 0; i < along.size() - 1; i++) {
      String id = model.linkIds.of(line.results().name(), along.size() == 2 ? "" : "-" + (i + 1));
      forceMain(id, along.get(i), along.get(i + 1), line.stops().get(i).next().orElseThrow(), "*");
    }
  }

  void forceMain(String id, String from, String to, PumpedSystem.Run run, Object outletOffset) {
    model.conduit(
        id, from, to, Math.max(LEAST_LENGTH_M, run.lengthM()), MAIN_ROUGHNESS, "*", outletOffset);
    double roughness =
        run.rough()
            .map(wall -> Kind.DIAMETER.unit(model.units).fromSi(wall.heightM()))
            .orElse(run.c());
    model.row("XSECTIONS", id, "FORCE_MAIN", model.length(run.boreM()), roughness, 0, 0);
    // Without a flap gate, the column rebounds after each stop, and SWMM loses water at every
    // bounce.
    model.row("LOSSES", id, 0, 0, run.k(), "YES");
  }
}
