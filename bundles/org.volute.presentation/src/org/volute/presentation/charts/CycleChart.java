package org.volute.presentation.charts;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.dynamics.SimulationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.series.TimeSeries;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/** A well's level and its running pumps through time. */
public final class CycleChart {
  private static final double CLOSE_UP_S = Unit.HOUR.toSi(6);

  /** The room for the names of the levels, as a share of the time that is shown. */
  private static final double LABEL_ROOM = 0.32;

  private final SimulationResults.Station station;
  private final UnitSystem units;
  private final double fromS;
  private final double toS;
  private final ChartBuilder builder;
  private final double datumM;

  private CycleChart(
      SimulationResults.Station station, UnitSystem units, double fromS, double toS) {
    this.station = station;
    this.units = units;
    this.fromS = fromS;
    this.toS = toS;
    builder =
        new ChartBuilder(
            toS - fromS > Unit.DAY.toSi(3) ? Kind.DAYS : Kind.HOURS, Kind.LENGTH, units);
    datumM =
        (station.levels().floor().isKnown() ? station.levels().floor() : station.levels().off())
            .si();
  }

  /** The chart of the whole simulated period. */
  public static Chart whole(SimulationResults.Station station, Quantity period, UnitSystem units) {
    return new CycleChart(station, units, 0, period.si()).draw("Level of " + station.name());
  }

  /** A close-up of six hours around the highest level, or longer if the samples are coarse. */
  public static Chart close(SimulationResults.Station station, Quantity period, UnitSystem units) {
    double spanS = Math.min(period.si(), Math.max(CLOSE_UP_S, 60 * station.level().sliceS()));
    double highestS =
        station.level().samples().stream()
            .filter(
                sample ->
                    Tolerance.compare(sample.value(), station.water().highestLevel().si()) >= 0)
            .findFirst()
            .map(TimeSeries.Sample::timeS)
            .orElse(0.0);
    double fromS =
        Math.clamp(
            Unit.HOUR.toSi(Math.floor(Unit.HOUR.fromSi(highestS - spanS / 2))),
            0,
            period.si() - spanS);
    return new CycleChart(station, units, fromS, fromS + spanS)
        .draw("Level of " + station.name() + " around its highest");
  }

  private Chart draw(String title) {
    WellResults.Levels levels = station.levels();
    // The count of running pumps is scaled to fit below the off level, where it hides nothing.
    double pumpsPerUnit =
        Math.ceil(
            station.work().pumps().size()
                / Math.max(Kind.LENGTH.unit(units).fromSi(levels.off().si() - datumM), 0.25));
    builder.addLine(
        "Level",
        shown(station.level())
            .map(sample -> builder.point(sample.timeS(), sample.value() - datumM))
            .toList(),
        ChartPen.solid(ChartColor.BLUE, 1));
    builder.add(
        new Chart.Line(
            "Pumps running",
            runningPumps(pumpsPerUnit),
            ChartPen.solid(ChartColor.GRAY, 2),
            true,
            true));
    addLevel("Off", levels.off(), new ChartPen(ChartColor.GRAY, ChartPen.Dash.DOT, 1));
    for (Figure start : levels.starts()) {
      boolean lead = start == levels.leadOn();
      ChartPen.Dash dash = lead ? ChartPen.Dash.DASH : ChartPen.Dash.DASH_DOT_DOT;
      addLevel(lead ? "Lead-on" : "Lag-on", start, new ChartPen(ChartColor.GREEN, dash, 1));
    }
    for (Figure stop : levels.lagOffs()) {
      addLevel("Lag-off", stop, new ChartPen(ChartColor.GRAY, ChartPen.Dash.DASH_DOT_DOT, 1));
    }
    addLevel("Alarm", levels.alarm(), new ChartPen(ChartColor.ORANGE, ChartPen.Dash.DASH_DOT, 1));
    ChartPen spillPen = new ChartPen(ChartColor.VERMILION, ChartPen.Dash.DASH, 2);
    station
        .overflow()
        .filter(overflow -> overflow.events() > 0)
        .ifPresent(
            overflow -> addLevel("Spill", Figure.cited("Spill", overflow.level(), ""), spillPen));
    builder.note(
        "{} starts in all, and up to {} in an hour. The highest level is {}.",
        Decimals.format(station.work().starts(), 0, RoundingMode.HALF_UP),
        station.work().worstHour(),
        station.water().highestLevel());
    List<Axis.Tick> counts =
        IntStream.rangeClosed(0, station.work().pumps().size())
            .mapToObj(count -> new Axis.Tick(count, Integer.toString(count)))
            .toList();
    Axis time =
        builder
            .x("Time")
            .over(
                builder.point(fromS, 0).x(),
                builder.point(toS + (toS - fromS) * LABEL_ROOM, 0).x());
    return builder.chart(
        title,
        time,
        builder
            .y(levels.floor().isKnown() ? "Depth over the floor" : "Depth over the off level")
            .with(new Axis.Second("Running", "pumps", pumpsPerUnit, new Axis.Listed(counts))),
        Chart.Style.GRAPH);
  }

  private Stream<TimeSeries.Sample> shown(TimeSeries trace) {
    return trace.samples().stream()
        .filter(sample -> sample.timeS() >= fromS && sample.timeS() <= toS);
  }

  /** The number of running pumps, as a stepped line scaled to the depth axis. */
  private List<Chart.Point> runningPumps(double pumpsPerUnit) {
    List<Chart.Point> points = new ArrayList<>();
    double running = 0;
    for (TimeSeries.Sample sample : station.running().samples()) {
      if (sample.timeS() > fromS && sample.timeS() <= toS && sample.value() != running) {
        points.add(new Chart.Point(builder.point(sample.timeS(), 0).x(), running / pumpsPerUnit));
        points.add(new Chart.Point(points.getLast().x(), sample.value() / pumpsPerUnit));
      }
      running = sample.timeS() <= toS ? sample.value() : running;
    }
    points.addFirst(
        new Chart.Point(
            builder.point(fromS, 0).x(),
            points.isEmpty() ? running / pumpsPerUnit : points.getFirst().y()));
    points.add(new Chart.Point(builder.point(toS, 0).x(), running / pumpsPerUnit));
    return points;
  }

  private void addLevel(String name, Figure level, ChartPen pen) {
    if (level.isKnown()) {
      builder.add(
          new Chart.Callout(
              name + " " + builder.elevation(level.si()),
              builder.point(toS, level.si() - datumM),
              true));
      builder.addUnlistedLine(
          builder.words("{}, {}", name, level),
          List.of(
              builder.point(fromS, level.si() - datumM), builder.point(toS, level.si() - datumM)),
          pen);
    }
  }
}
