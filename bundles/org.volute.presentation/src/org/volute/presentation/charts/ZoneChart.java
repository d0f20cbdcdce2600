package org.volute.presentation.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.volute.analysis.results.NetworkResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ZoneLine;
import org.volute.analysis.results.ZoneResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;

/** The profile from one low-pressure zone to the outlet: ground, pipe, pumps and grade line. */
public final class ZoneChart {
  private final ChartBuilder builder;
  private final List<Chart.Point> ground = new ArrayList<>();
  private final List<Chart.Point> grade = new ArrayList<>();
  private double startM;

  private ZoneChart(UnitSystem units) {
    builder = new ChartBuilder(Kind.STATIONING, Kind.ELEVATION, units);
  }

  /** The zone with the greatest total head, or the first zone if no head is known. */
  public static Optional<ZoneResults> governing(NetworkResults network) {
    return network.zones().stream()
        .max(
            Comparator.comparingDouble(
                zone ->
                    zone.buildOut().table().totalHead().result().map(Quantity::si).orElse(0.0)));
  }

  /** The chart, with as much as the network's data allows. */
  public static Chart from(ZoneResults first, NetworkResults network, UnitSystem units) {
    ZoneChart chart = new ZoneChart(units);
    ChartBuilder builder = chart.builder;
    builder.explain(Result.attempt(() -> chart.addZones(first, network)).gaps());
    builder.addLine("Ground", List.copyOf(chart.ground), ChartPen.solid(ChartColor.ORANGE, 1));
    builder.addLine("Grade of the zone table", List.copyOf(chart.grade), ChartPen.nth(0));
    builder.note(
        "Squares are air valves, upright triangles summits, and circles flushing stations. Diamonds mark where zones start, and inverted triangles the lowest pump of each.");
    builder.disclose(first.buildOut().table().totalHead());
    return builder.profile("Grade line from " + first.name(), "Distance along the main");
  }

  /** Draws each zone from the first to the outlet, and returns their length in meters. */
  private double addZones(ZoneResults first, NetworkResults network) {
    Map<String, ZoneResults> zones = network.byName();
    for (Optional<ZoneResults> each = Optional.of(first);
        each.isPresent();
        each = each.get().next().map(zones::get)) {
      add(each.get());
    }
    builder.addOutlet(startM, network.outlet());
    return startM;
  }

  private void add(ZoneResults zone) {
    double lengthM = zone.line().pipe().get().length().si();
    Result<List<ZoneResults.Grade>> grades = Result.attempt(zone.buildOut().table().grades());
    builder.explain(grades.gaps());
    List<Chart.Point> points =
        grades.orElse(List.of()).stream()
            .map(point -> builder.point(startM + point.at().si(), point.elevation().si()))
            .toList();
    grade.addAll(points);
    if (!points.isEmpty()) {
      Chart.Point start = builder.point(startM, grades.get().getFirst().elevation().si());
      builder.addMark(
          "Start of " + zone.name(), zone.name(), start, Chart.Symbol.DIAMOND, ChartColor.BLUE);
    }
    zone.buildOut().homes().stream()
        .filter(home -> home.off().isKnown())
        .min(Comparator.comparingDouble(home -> home.off().si()))
        .ifPresent(
            home ->
                builder.addMark(
                    "Pump-off level of " + home.name(),
                    "",
                    builder.point(startM, home.off().si()),
                    Chart.Symbol.INVERTED_TRIANGLE,
                    ChartColor.GREEN));
    builder.explain(zone.line().profile().gaps());
    if (zone.line().profile().isKnown()) {
      addPipe(zone.line(), zone.line().profile().get());
    }
    startM += lengthM;
  }

  private void addPipe(ZoneLine line, Profile profile) {
    Function<Profile.Point, Chart.Point> invert =
        point -> builder.point(startM + point.at().si(), point.elevation().si());
    builder.addLine(
        "Pipe invert",
        profile.points().stream().map(invert).toList(),
        ChartPen.solid(ChartColor.TEXT, 3));
    for (Profile.Point point : profile.points()) {
      point
          .ground()
          .ifPresent(level -> ground.add(builder.point(startM + point.at().si(), level.si())));
    }
    Function<Figure, Chart.Point> onPipe = at -> invert.apply(profile.at(at.si()));
    for (Figure at : line.airValves()) {
      String name = builder.words("Air valve at {}", at);
      builder.addMark(name, "", onPipe.apply(at), Chart.Symbol.SQUARE, ChartColor.BLUE);
    }
    for (Figure at : line.flushing()) {
      String name = builder.words("Flushing station at {}", at);
      builder.addMark(name, "", onPipe.apply(at), Chart.Symbol.CIRCLE, ChartColor.PURPLE);
    }
    profile
        .summits()
        .forEach(summit -> builder.addSummit("Summit", summit.from(), invert.apply(summit.from())));
  }
}
