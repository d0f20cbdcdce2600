package org.volute.exchange.internal.swmm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.design.PumpedSystem;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.exchange.internal.inp.CurveSegments;
import org.volute.exchange.internal.inp.InpText;
import org.volute.hydraulics.pipe.FullPipe;

/** Writes a station's pumps for SWMM, with their header, curves and control rules. */
record SwmmPumps(SwmmModel model, SwmmMains mains, DesignBasis basis) {
  /**
   * The length of the header that a station without one is given. A pump that feeds a long main
   * directly makes SWMM oscillate and lose water.
   */
  private static final double STUB_M = 3.048;

  /** Writes one station's pumps, once its well and the mains are written. */
  void pumps(PumpedSystem.Well well) {
    StationResults station = well.results();
    MainResults main = station.main().get();
    String start = mains.startOf(main);
    PumpedSystem.Stop first = mains.lineOf(main).stops().getFirst();
    PumpedSystem.Run pipe = first.next().orElseThrow();
    List<PumpedSystem.Run> header =
        well.header().isEmpty() ? List.of(pipe.stub(STUB_M)) : well.header();
    for (int i = header.size(); i > 0; i--) {
      String suffix = "-header" + i;
      String id = model.nodeIds.of(station.name(), suffix);
      String from = mains.sealed(id, first.elevationM(), mains.lineOf(main));
      mains.forceMain(
          model.linkIds.of(station.name(), suffix), from, start, header.get(i - 1), "*");
      start = from;
    }
    while (main.end() instanceof MainResults.Tee tee) {
      main = tee.main();
    }
    mains
        .lineOf(main)
        .receiver()
        .flatMap(model::written)
        .ifPresent(receiver -> model.addInflow(receiver, -station.inflow().average().si()));
    int number = 0;
    List<PumpResults> lines = station.pumps().get();
    for (int index = 0; index < lines.size(); index++) {
      PumpResults line = lines.get(index);
      String curve = curve(well, index, line.model());
      for (int i = 0; i < line.count().si(); i++) {
        String pump = model.linkIds.of(station.name(), "-P" + (number + 1));
        model.row("PUMPS", pump, model.node(station.name()), start, curve, "OFF", 0, 0);
        controls(station, pump, number++);
      }
    }
    model.map.link(model.node(station.name()), start, 0);
    if (station.drives().isPresent()) {
      model.remark("The pumps of %s run at full speed, between its levels.", station.name());
    }
  }

  /**
   * Writes a pump's curve less the losses in its own pipes, since short pipes make SWMM unstable.
   */
  private String curve(PumpedSystem.Well well, int line, PumpModel pump) {
    model.remark(
        "The losses in each pump's suction and branch are taken off its curve. Pumps do not alternate.");
    String id = model.curveIds.of(well.results().name() + "-" + pump.name(), "");
    String type = "Pump3";
    for (CurveSegments.Point point : CurveSegments.falling(pump, model).reversed()) {
      double lossM =
          Stream.concat(well.suction(line).stream(), well.branch(line).stream())
              .mapToDouble(
                  run ->
                      run.frictionM(basis.friction(), point.flowM3s())
                          + FullPipe.minorLossM(
                              run.k(),
                              FullPipe.velocityMs(point.flowM3s(), run.boreM()),
                              basis.gravity().si()))
              .sum();
      model.row(
          "CURVES", id, type, model.length(point.headM() - lossM), model.flow(point.flowM3s()));
      type = "";
    }
    return id;
  }

  private void controls(StationResults station, String pump, int index) {
    WellResults.Levels levels = station.well().levels();
    Optional<Figure> start =
        levels.starts().stream().skip(index).findFirst().filter(Figure::isKnown);
    if (start.isEmpty()) {
      model.remark("%s has no start level, and stays off.", pump);
      return;
    }
    rule(pump, "ON", model.node(station.name()) + " HEAD >", start.get());
    rule(pump, "OFF", model.node(station.name()) + " HEAD <", levels.stops().get(index));
  }

  private void rule(String pump, String status, String comparison, Figure level) {
    model.row("CONTROLS", "RULE " + pump + "-" + status);
    model.row("CONTROLS", "IF NODE " + comparison + " " + InpText.number(model.length(level.si())));
    model.row("CONTROLS", "THEN PUMP " + pump + " STATUS = " + status);
    model.row("CONTROLS", "");
  }
}
