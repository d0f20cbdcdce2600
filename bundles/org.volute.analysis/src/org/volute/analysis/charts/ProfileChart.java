package org.volute.analysis.charts;

import java.util.List;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.UnitSystem;

/** A force main along its length: ground, pipe, grade lines, summits and air valves. */
public final class ProfileChart {
  private final StationResults station;
  private final Sketch sketch;

  private ProfileChart(StationResults station, UnitSystem units) {
    this.station = station;
    sketch = new Sketch(Kind.STATIONING, Kind.ELEVATION, units);
  }

  /** The chart, with as much as the station's data allows. */
  public static Chart of(StationResults station, UnitSystem units) {
    return new ProfileChart(station, units).draw();
  }

  private Chart draw() {
    sketch.explain(station.main().gaps());
    if (station.main().isKnown()) {
      MainResults main = station.main().get();
      sketch.explain(main.profile().gaps());
      if (main.profile().isKnown()) {
        addPipe(main, main.profile().get());
      }
      addGrade(main, SystemCase.Role.DESIGN, false);
      addGrade(main, SystemCase.Role.HIGH_HEAD, true);
      addGrade(main, SystemCase.Role.LOW_HEAD, false);
    }
    return sketch.chart(
        "Profile of " + station.main().map(MainResults::name).orElse("the force main"),
        sketch.x("Distance along the main"),
        sketch.y("Elevation"),
        false);
  }

  private void addPipe(MainResults main, Profile profile) {
    sketch.add(
        new Chart.Line(
            "Ground",
            profile.points().stream()
                .flatMap(
                    point ->
                        point
                            .ground()
                            .map(ground -> sketch.point(point.at().si(), ground.si()))
                            .stream())
                .toList(),
            Pen.solid(Ink.ORANGE, 1),
            true));
    sketch.add(
        new Chart.Line(
            "Pipe invert",
            profile.points().stream().map(this::invert).toList(),
            Pen.solid(Ink.TEXT, 3),
            true));
    for (MainResults.AirValveResults valve : main.airValves()) {
      String label = sketch.words("Air valve at {}", valve.at());
      sketch.add(
          new Chart.Mark(
              label,
              label,
              sketch.point(valve.at().si(), invertM(profile, valve.at().si())),
              Chart.Symbol.SQUARE,
              Ink.BLUE));
    }
    for (Profile.Stretch summit : profile.summits()) {
      sketch.add(
          new Chart.Mark(
              "Summit",
              sketch.words("Summit, {}", summit.from().elevation()),
              invert(summit.from()),
              Chart.Symbol.TRIANGLE,
              Ink.VERMILION));
    }
    sketch.add(
        new Chart.Mark(
            "Outlet",
            sketch.words("Outlet, {}", main.outlet()),
            invert(profile.points().getLast()),
            Chart.Symbol.CIRCLE,
            Ink.TEXT));
  }

  private Chart.Point invert(Profile.Point point) {
    return sketch.point(point.at().si(), point.elevation().si());
  }

  private static double invertM(Profile profile, double atM) {
    Profile.Point before = profile.points().getFirst();
    for (Profile.Point after : profile.points()) {
      double runM = after.at().si() - before.at().si();
      if (after.at().si() >= atM && runM > 0) {
        return before.elevation().si()
            + (after.elevation().si() - before.elevation().si()) * (atM - before.at().si()) / runM;
      }
      before = after;
    }
    return before.elevation().si();
  }

  private void addGrade(MainResults main, SystemCase.Role role, boolean allPumps) {
    CaseResults results = station.in(role);
    Result<Duty> duty =
        results.duties().map(duties -> allPumps ? duties.getLast() : duties.getFirst());
    Result<OperatingPoint> point = duty.map(known -> known.point().get());
    sketch.explain(point.gaps());
    if (point.isKnown()) {
      List<Chart.Point> line =
          GradeLine.of(main, point.get()).stream()
              .map(level -> sketch.point(level.atM(), level.elevationM()))
              .toList();
      sketch.add(
          new Chart.Line(
              "Grade: " + duty.get().description(),
              line,
              Pen.nth(station.cases().indexOf(results)),
              true));
      sketch.note(
          "Each grade line spreads the losses of a pipe's fittings evenly along that pipe.");
      point.get().notes().forEach(note -> sketch.note("{}", note));
      sketch.disclose(point.get().flow());
    }
  }
}
