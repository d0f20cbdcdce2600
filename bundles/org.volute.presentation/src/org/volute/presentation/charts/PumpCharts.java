package org.volute.presentation.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.DriveResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.rules.facts.PumpStages;

/** One pump's efficiency, power and suction head against its own flow. */
final class PumpCharts {
  private final StationResults station;
  private final UnitSystem units;
  private final List<PumpResults> pumpSets;

  /** Each pump and each booster by itself, since the two have no one efficiency or power. */
  private final List<PumpResults> stages;

  private final List<HeadChart.KeyedPoint> keyed;

  PumpCharts(StationResults station, DesignBasis basis, UnitSystem units) {
    keyed = HeadChart.points(station, basis);
    this.station = station;
    this.units = units;
    pumpSets = station.pumps().orElse(List.of());
    stages = pumpSets.stream().flatMap(set -> PumpStages.of(set).stream()).toList();
  }

  /** The efficiency, with each operating point. */
  Chart efficiency() {
    ChartBuilder builder = curves(stages, Kind.PERCENT, "", PumpCurve::efficiencyAt);
    addDuties(
        builder, pump -> PumpStages.of(pump).stream().map(OperatingPoint.PumpDuty::efficiency));
    return finish(builder, "Efficiency");
  }

  /** The shaft power, with each operating point and the motor's rating. */
  Chart power() {
    ChartBuilder builder = curves(stages, Kind.POWER, "", PumpCurve::powerAt);
    addDuties(builder, pump -> PumpStages.of(pump).stream().map(OperatingPoint.PumpDuty::power));
    for (PumpResults set : stages) {
      Figure motor = set.model().motor();
      if (motor.isKnown() && set.model().curve().isKnown()) {
        List<Chart.Point> ends =
            List.of(
                builder.point(0, motor.si()),
                builder.point(set.model().curve().get().flows().getLast().si(), motor.si()));
        builder.addLine(
            builder.words("Motor of {}, {}", set.model().name(), motor),
            ends,
            ChartPen.nth(stages.indexOf(set) + 1));
      }
    }
    return finish(builder, "Shaft power");
  }

  /** The NPSH required, and the NPSH available with the well at the off level. */
  Chart npsh() {
    ChartBuilder builder = curves(pumpSets, Kind.HEAD, "Required by ", PumpCurve::npshRequiredAt);
    for (PumpResults set : pumpSets) {
      builder.explain(set.npshAvailable());
      builder.disclose(set.npshAvailable());
      if (set.model().curve().isKnown()) {
        builder.addLine(
            "Available to " + set.model().name() + ", off level",
            builder.sample(set.model().curve().get(), set.npshAvailableAt()),
            ChartPen.nth(pumpSets.indexOf(set)));
      }
    }
    addDuties(
        builder,
        pump ->
            Stream.of(pumpSets.get(pump.line()).model().curve().get().npshRequiredAt(pump.flow())));
    return finish(builder, "NPSH");
  }

  private void addLowestSpeed(
      ChartBuilder builder, PumpCurve full, BiFunction<PumpCurve, Figure, Figure> column) {
    Optional<Figure> speed = station.drives().map(DriveResults::leastSpeed).filter(Figure::isKnown);
    if (speed.isPresent()) {
      PumpCurve slow = full.atSpeed(speed.get());
      builder.addLine(
          builder.words("At {} speed", speed.get()),
          builder.sample(slow, flow -> column.apply(slow, flow)),
          ChartPen.solid(ChartColor.GRAY, 1));
    }
  }

  private ChartBuilder curves(
      List<PumpResults> pumps,
      Kind kind,
      String prefix,
      BiFunction<PumpCurve, Figure, Figure> column) {
    ChartBuilder builder = new ChartBuilder(Kind.FLOW, kind, units);
    builder.explain(station.pumps().gaps());
    for (PumpResults set : pumps) {
      PumpModel model = set.model();
      builder.explain(model.curve().gaps());
      if (model.curve().isKnown()) {
        PumpCurve curve = model.curve().get();
        int index = pumps.indexOf(set);
        List<Chart.Point> points = builder.sample(curve, flow -> column.apply(curve, flow));
        builder.addLine(
            prefix + model.name(),
            points,
            ChartPen.solid(ChartColor.TEXT, index == 0 ? 3 : 2),
            pumps.size() == 1);
        if (pumps.size() > 1) {
          builder.addLabel(prefix + model.name(), points);
        }
        if (index == 0) {
          addLowestSpeed(builder, curve, column);
        }
        if (points.isEmpty()) {
          builder.explain(column.apply(curve, ChartBuilder.flow(curve.flows().getLast().si())));
        }
      }
    }
    return builder;
  }

  private void addDuties(
      ChartBuilder builder, Function<OperatingPoint.PumpDuty, Stream<Figure>> reading) {
    List<CaseResults> cases = HeadChart.drawnCases(station);
    for (int i = 0; i < cases.size(); i++) {
      for (Duty duty : cases.get(i).duties().orElse(List.of())) {
        for (OperatingPoint.PumpDuty pump :
            duty.crossings().stream().flatMap(point -> point.pumps().stream()).toList()) {
          for (Figure value : reading.apply(pump).filter(Figure::isKnown).toList()) {
            builder.addMark(
                duty.description(),
                labelOf(builder, duty, pump, value),
                builder.point(pump.flow().si(), value.si()),
                ChartBuilder.symbolOf(duty),
                ChartPen.nth(i).color());
            builder.note(
                "Circles mark one pump running alone, and squares each of several. The letters are those of the pump and system curves.");
          }
        }
      }
    }
  }

  /** The key of a pump's operating point, with the value if that point governs. */
  private String labelOf(
      ChartBuilder builder, Duty duty, OperatingPoint.PumpDuty pump, Figure value) {
    return keyed.stream()
        .filter(
            each ->
                each.duty() == duty && each.point().pumps().stream().anyMatch(any -> any == pump))
        .map(
            each ->
                each.role().isEmpty()
                    ? each.key()
                    : builder.words("{}: {}", each.key(), builder.value(value)))
        .findFirst()
        .orElse("");
  }

  private Chart finish(ChartBuilder builder, String quantity) {
    Axis x = builder.x("Flow of one pump");
    Axis y = builder.y(quantity);
    if (builder.greatestX() > 0) {
      pumpSets.forEach(set -> addRegions(builder, set.model(), y));
    }
    return builder.chart(quantity + " at " + station.name(), x, y, Chart.Style.GRAPH);
  }

  /** Tints one pump's preferred operating region, and draws the edges of its allowable region. */
  static void addRegions(ChartBuilder builder, PumpModel model, Axis y) {
    Figure best = model.bestEfficiencyFlow();
    Function<Figure, List<Chart.Point>> edgeAt =
        fraction -> builder.vertical(best.si() * fraction.si(), y);
    DesignBasis.Band band = model.preferred();
    if (Figure.gapsOf(List.of(best, band.least(), band.greatest())).isEmpty()) {
      List<Chart.Point> left = edgeAt.apply(band.least());
      List<Chart.Point> right = edgeAt.apply(band.greatest());
      builder.add(
          new Chart.Area(
              builder.words("Preferred, {} to {}", band.least(), band.greatest()),
              List.of(left.getFirst(), right.getFirst(), right.getLast(), left.getLast()),
              ChartColor.GREEN));
      builder.note(
          "The shaded band is the preferred region of one {}, whose best efficiency is at {}.",
          model.name(),
          best);
      builder.disclose(band.least());
      builder.disclose(band.greatest());
    }
    DesignBasis.Band allowed = model.allowable();
    if (Figure.gapsOf(List.of(best, allowed.least(), allowed.greatest())).isEmpty()) {
      for (Figure edge : List.of(allowed.least(), allowed.greatest())) {
        builder.addLine(
            builder.words(
                "Allowable, {} to {} of best-efficiency flow", allowed.least(), allowed.greatest()),
            edgeAt.apply(edge),
            new ChartPen(ChartColor.ORANGE, ChartPen.Dash.DOT, 1),
            edge == allowed.least());
      }
    }
  }
}
