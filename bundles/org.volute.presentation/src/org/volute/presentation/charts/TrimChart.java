package org.volute.presentation.charts;

import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.ImpellerRange;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.UnitSystem;

/** The manufacturer's impellers, and the trim that delivers the capacity on each system curve. */
final class TrimChart {
  private final ChartBuilder builder;
  private final StationResults station;
  private final List<PumpResults> pumpSets;

  /** The number of pumps that run with one on standby. */
  private final int dutyPumps;

  private TrimChart(StationResults station, UnitSystem units) {
    this.station = station;
    pumpSets = station.pumps().orElse(List.of());
    dutyPumps = Math.max(1, (int) pumpSets.stream().mapToDouble(set -> set.count().si()).sum() - 1);
    builder = new ChartBuilder(Kind.FLOW, Kind.HEAD, units);
  }

  /** The chart, with as much as the station's data allows. */
  static Chart of(StationResults station, UnitSystem units) {
    return new TrimChart(station, units).draw(units);
  }

  private Chart draw(UnitSystem units) {
    builder.explain(station.pumps().gaps());
    for (PumpResults set : pumpSets) {
      ImpellerRange range = set.model().impellers();
      builder.explain(range.installed());
      Stream.concat(Stream.of(range.installed()), range.listed().stream())
          .filter(Figure::isKnown)
          .forEach(size -> addImpeller(range, size));
    }
    Axis x = builder.x(dutyPumps == 1 ? "Flow" : "Flow of " + dutyPumps + " duty pumps");
    Axis y = builder.y("Total dynamic head");
    double endM3s = Kind.FLOW.unit(units).toSi(builder.greatestX());
    if (endM3s > 0) {
      HeadChart.addSystems(builder, station, endM3s, dutyPumps);
      List<CaseResults> cases = HeadChart.drawnCases(station);
      pumpSets.forEach(
          set -> cases.forEach(each -> addTrim(set, each, ChartPen.nth(cases.indexOf(each)))));
      builder.note(
          "Each thin broken curve is for the least impeller that delivers the capacity on the system curve with the same dashes.");
    }
    return builder.chart("Impellers of " + station.name(), x, y, Chart.Style.GRAPH);
  }

  private void addImpeller(ImpellerRange range, Figure size) {
    boolean installed = size == range.installed();
    ChartColor color = installed ? ChartColor.TEXT : ChartColor.GRAY;
    List<Chart.Point> points = addCurve(range, size, ChartPen.solid(color, installed ? 3 : 1));
    String name = builder.words(installed ? "{}, installed" : "{}", size);
    builder.addLabel(name, points);
  }

  private List<Chart.Point> addCurve(ImpellerRange range, Figure size, ChartPen pen) {
    Result<PumpCurve> curve = range.curves().apply(size);
    builder.explain(curve.gaps());
    List<Chart.Point> points =
        curve.map(known -> builder.headCurve(known, dutyPumps)).orElse(List.of());
    builder.addUnlistedLine(builder.words("Impeller of {}", size), points, pen);
    return points;
  }

  private void addTrim(PumpResults set, CaseResults results, ChartPen pen) {
    Figure trim = set.trimFor().apply(results);
    builder.explain(trim);
    if (trim.isKnown()) {
      Figure capacity = station.inflow().capacity();
      addCurve(set.model().impellers(), trim, pen.thin());
      builder.disclose(trim);
      builder.addMark(
          trim.label(),
          builder.words("{}", trim),
          builder.point(capacity.si(), results.systemHead().at(capacity, dutyPumps).si()),
          Chart.Symbol.CIRCLE,
          pen.color());
    }
  }
}
