package org.volute.presentation.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.OpenMains;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.UnitSystem;

/** A force main along its length: ground, pipe, grade lines, summits and air valves. */
public final class ProfileChart {
  /**
   * A hydraulic grade line from a station to its outlet.
   *
   * @param duty the pumps that run, the friction and the level in the well
   * @param levelsM the distance from the station and the elevation of each point
   */
  public record Grade(String duty, List<Chart.Point> levelsM) {}

  static final ChartPen PIPE = ChartPen.solid(ChartColor.TEXT, 3);
  static final ChartPen GROUND = ChartPen.solid(ChartColor.ORANGE, 1);

  private final StationResults station;
  private final UnitSystem units;
  private final ChartBuilder builder;
  private final List<GradeLine.Level> inverts = new ArrayList<>();

  private final OpenMains mains;
  private final Result<MainResults> own;

  /** Whether summits and air valves are marked. */
  private boolean isDetailed = true;

  private ProfileChart(StationResults station, OpenMains mains, UnitSystem units) {
    this(station, mains, new ChartBuilder(Kind.STATIONING, Kind.ELEVATION, units), units);
  }

  /** A profile that is drawn as a part of another chart. */
  ProfileChart(StationResults station, OpenMains mains, ChartBuilder builder, UnitSystem units) {
    this.mains = mains;
    own =
        mains == OpenMains.SECOND ? Result.of(station.secondMain().orElseThrow()) : station.main();
    this.station = station;
    this.builder = builder;
    this.units = units;
  }

  /** The chart, with as much as the station's data allows. */
  public static Chart of(StationResults station, UnitSystem units) {
    return new ProfileChart(station, OpenMains.FIRST, units).draw();
  }

  /** The chart of the station's second main, if it has one. */
  public static Optional<Chart> ofSecond(StationResults station, UnitSystem units) {
    return station
        .secondMain()
        .map(second -> new ProfileChart(station, OpenMains.SECOND, units).draw());
  }

  /** The grade line of the first duty in the design case, if it is known. */
  public static Optional<Grade> designGrade(StationResults station, OpenMains mains) {
    ProfileChart chart = new ProfileChart(station, mains, UnitSystem.SI);
    return Result.attempt(
            () -> {
              chart.addMains(new ArrayList<>());
              Duty duty = station.in(SystemCase.Role.DESIGN, mains).duties().get().getFirst();
              return Optional.of(
                  new Grade(duty.description(), chart.gradeLine(duty.point().get())));
            })
        .orElse(Optional.empty());
  }

  /** The stationing of the station's own main, which must be known. */
  Stationing stationing() {
    return Stationing.of(own.get(), units);
  }

  /** The length from the station to the outlet. */
  Result<Double> lengthM() {
    return own.map(
        main ->
            main.sectionsToOutlet().get().stream()
                .mapToDouble(section -> section.pipe().length().si())
                .sum());
  }

  /** Draws the pipe and the ground, without grade lines. */
  void sketch(boolean detailed) {
    isDetailed = detailed;
    List<String> names = new ArrayList<>();
    builder.explain(Result.attempt(() -> addMains(names)).gaps());
    if (!inverts.isEmpty()) {
      builder.addLabel(
          String.join(" and ", names),
          inverts.stream()
              .limit(inverts.size() / 2 + 1L)
              .map(level -> builder.point(level.atM(), level.elevationM()))
              .toList());
    }
  }

  List<Chart.Point> gradeLine(OperatingPoint point) {
    return GradeLine.of(inverts, point).stream()
        .map(level -> builder.point(level.atM(), level.elevationM()))
        .toList();
  }

  private Chart draw() {
    builder.explain(own.gaps());
    List<String> names = new ArrayList<>();
    if (own.isKnown()) {
      builder.startAt(stationing());
      builder.explain(Result.attempt(() -> addMains(names)).gaps());
      addGrade(SystemCase.Role.DESIGN, false);
      addGrade(SystemCase.Role.HIGH_HEAD, true);
      addGrade(SystemCase.Role.LOW_HEAD, false);
    }
    if (names.size() > 1) {
      builder.note("The stationing of {} runs on to the outlet.", names.getFirst());
    }
    return builder.profile(
        "Profile of " + (names.isEmpty() ? "the force main" : String.join(" and ", names)),
        "Distance along the main");
  }

  /** Draws the station's own main and each main downstream. Returns the total length in meters. */
  private double addMains(List<String> names) {
    MainResults main = own.get();
    double fromM = 0;
    double shiftM = 0;
    while (true) {
      names.add(main.name());
      builder.explain(main.profile().gaps());
      if (main.profile().isKnown()) {
        addPipe(main, fromM, shiftM);
      }
      double endM =
          shiftM + main.pipes().get().stream().mapToDouble(pipe -> pipe.length().si()).sum();
      if (!(main.end() instanceof MainResults.Tee tee)) {
        for (MainResults.SharedZone zone : main.zonesToOutlet()) {
          names.add(zone.name());
          builder.explain(zone.profile().gaps());
          if (zone.profile().isKnown()) {
            addInverts(zone.profile().get().points(), endM);
          }
          endM += zone.pipe().get().length().si();
        }
        builder.addOutlet(endM, main.outlet());
        main.tieIn()
            .ifPresent(
                tieIn ->
                    builder.note(
                        "The main ties into a pressure main, whose grade lies between {} and {}.",
                        tieIn.lowestGrade(),
                        tieIn.highestGrade()));
        return endM;
      }
      main = tee.main();
      fromM = tee.at().si();
      shiftM = endM - fromM;
    }
  }

  private void addPipe(MainResults main, double fromM, double shiftM) {
    Profile profile = main.profile().get();
    List<Profile.Point> points = profile.between(fromM, Double.POSITIVE_INFINITY);
    Function<Profile.Point, Chart.Point> invert =
        point -> builder.point(shiftM + point.at().si(), point.elevation().si());
    addInverts(points, shiftM);
    for (MainResults.AirValveResults valve : main.airValves()) {
      if (isDetailed && valve.at().si() >= fromM) {
        String label = "Air valve at " + stationing().format(shiftM + valve.at().si());
        Chart.Point at = invert.apply(profile.at(valve.at().si()));
        builder.addMark(valve.name(), label, at, Chart.Symbol.SQUARE, ChartColor.BLUE);
      }
    }
    profile.summits().stream()
        .filter(summit -> isDetailed && summit.from().at().si() >= fromM)
        .forEach(
            summit ->
                builder.addSummit(
                    "Summit at " + stationing().format(shiftM + summit.from().at().si()),
                    summit.from(),
                    invert.apply(summit.from())));
    if (!(main.end() instanceof MainResults.Outlet)) {
      String joined =
          main.end() instanceof MainResults.Tee tee
              ? tee.main().name()
              : main.zonesToOutlet().getFirst().name();
      builder.addMark(
          "Junction",
          "Joins " + joined,
          invert.apply(points.getLast()),
          Chart.Symbol.DIAMOND,
          ChartColor.TEXT);
    }
  }

  private void addInverts(List<Profile.Point> points, double shiftM) {

    List<Chart.Point> ground = new ArrayList<>();
    List<Chart.Point> pipe = new ArrayList<>();
    for (Profile.Point point : points) {
      double atM = shiftM + point.at().si();
      inverts.add(new GradeLine.Level(atM, point.elevation().si()));
      pipe.add(builder.point(atM, point.elevation().si()));
      point.ground().ifPresent(level -> ground.add(builder.point(atM, level.si())));
    }
    builder.addLine("Ground", ground, GROUND);
    builder.addLine("Pipe invert", pipe, PIPE);
  }

  private void addGrade(SystemCase.Role role, boolean allPumps) {
    CaseResults results = station.in(role, mains);
    Result<Duty> duty =
        results.duties().map(duties -> allPumps ? duties.getLast() : duties.getFirst());
    Result<OperatingPoint> point = duty.map(known -> known.point().get());
    builder.explain(point.gaps());
    if (point.isKnown()) {
      List<Chart.Point> line = gradeLine(point.get());
      builder.addLine("Grade: " + duty.get().description(), line, ChartPen.nth(role.ordinal()));
      builder.note(
          "Each grade line spreads the losses of a pipe's fittings evenly along that pipe.");
      point.get().notes().forEach(note -> builder.note("{}", note));
      builder.disclose(point.get().flow());
    }
  }
}
