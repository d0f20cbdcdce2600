package org.volute.presentation.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.results.DriveResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;

/** The family of curves over the range of speed, for one pump and for several. */
final class SpeedChart {
  private static final double STEP = 0.1;
  private static final double LOWEST_DRAWN = 0.5;

  private SpeedChart() {}

  /** The chart, with as much as the station's data allows. */
  static Chart of(StationResults station, UnitSystem units) {
    ChartBuilder builder = new ChartBuilder(Kind.FLOW, Kind.HEAD, units);
    builder.explain(station.pumps().gaps());
    if (station.drives().isEmpty()) {
      builder.note("The pumps of {} run at one speed.", station.name());
    }
    station
        .drives()
        .ifPresent(
            drives -> drives.sequences().forEach(sequence -> addFamily(builder, drives, sequence)));
    Axis x = builder.x("Flow");
    Axis y = builder.y("Total dynamic head");
    double endM3s = Kind.FLOW.unit(units).toSi(builder.greatestX());
    if (endM3s > 0) {
      HeadChart.addSystems(builder, station, endM3s, 1);
      station.drives().ifPresent(drives -> addDuties(builder, station, drives));
    }
    return builder.chart("Speeds of " + station.name(), x, y, Chart.Style.GRAPH);
  }

  private static void addFamily(
      ChartBuilder builder, DriveResults drives, DriveResults.Sequence sequence) {
    builder.explain(drives.leastSpeed());
    double least = drives.leastSpeed().result().map(Quantity::si).orElse(LOWEST_DRAWN);
    List<Double> speeds =
        new ArrayList<>(
            IntStream.range(0, 10)
                .mapToObj(i -> 1 - i * STEP)
                .filter(speed -> speed > least + STEP / 3)
                .toList());
    speeds.add(least);
    for (double speed : speeds) {
      Quantity fraction = new Quantity(speed, Kind.PERCENT);
      Result<List<DriveResults.CurvePoint>> curve =
          sequence.curveAt().apply(Figure.cited("Speed", fraction, "the chart"));
      builder.explain(curve.gaps());
      List<Chart.Point> points =
          curve.orElse(List.of()).stream()
              .map(point -> builder.point(point.flow().si(), point.head().si()))
              .toList();
      String pumps = sequence.pumps() + (sequence.pumps() == 1 ? " pump" : " pumps");
      String name = builder.words("{} at {}", pumps, fraction);
      boolean full = speed == speeds.getFirst();
      builder.addUnlistedLine(
          name,
          points,
          ChartPen.solid(sequence.pumps() == 1 ? ChartColor.TEXT : ChartColor.GRAY, full ? 3 : 1));
      if (full || sequence.pumps() == 1) {
        builder.addLabel(full ? pumps : builder.words("{}", fraction), points);
      }
    }
    builder.note(
        "Heavy curves are at full speed, and thin ones at each tenth below it, down to the lowest.");
  }

  private static void addDuties(ChartBuilder builder, StationResults station, DriveResults drives) {
    for (DriveResults.Steady target : drives.targets()) {
      builder.explain(target.duty().gaps());
      if (target.duty().isKnown()) {
        Duty duty = target.duty().get();
        builder.disclose(duty.flow());
        builder.addMark(
            duty.description(),
            builder.words("{} at {}", target.flow(), target.speed()),
            builder.point(duty.flow().si(), duty.head().si()),
            ChartBuilder.symbolOf(duty),
            ChartColor.BLUE);
      }
    }
    List<PumpResults> pumpSets = station.pumps().orElse(List.of());
    if (!pumpSets.isEmpty()) {
      PumpModel model = pumpSets.getFirst().model();
      ChartPen preferred = new ChartPen(ChartColor.GREEN, ChartPen.Dash.DASH, 1);
      ChartPen allowable = new ChartPen(ChartColor.ORANGE, ChartPen.Dash.DOT, 1);
      addEdges(builder, model, model.preferred(), "Preferred region of one pump", preferred);
      addEdges(builder, model, model.allowable(), "Allowable region of one pump", allowable);
    }
  }

  /** By the affinity laws, a region's edge at every speed lies on a parabola through the origin. */
  private static void addEdges(
      ChartBuilder builder, PumpModel model, DesignBasis.Band band, String name, ChartPen pen) {
    for (Figure edge : List.of(band.least(), band.greatest())) {
      Result<List<Chart.Point>> parabola =
          Result.attempt(
              () -> {
                double flowM3s = edge.si() * model.bestEfficiencyFlow().si();
                double headM = model.curve().get().headAt(ChartBuilder.flow(flowM3s)).si();
                builder.disclose(edge);
                return IntStream.rangeClosed(0, 20)
                    .mapToObj(i -> builder.point(flowM3s * i / 20, headM * i * i / 400))
                    .toList();
              });
      builder.addLine(name, parabola.orElse(List.of()), pen, edge == band.least());
    }
  }
}
