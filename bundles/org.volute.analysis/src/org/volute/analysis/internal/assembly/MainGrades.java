package org.volute.analysis.internal.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.internal.pipe.MainStretch;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.internal.steady.PumpingNetwork;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.pipe.WaterHammer;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/**
 * The steady pressures along one main, from the grade lines of the stations that feed it. Each
 * grade line is traced up from the outlet, and is held at the invert of any crest that it meets.
 */
final class MainGrades {
  /** A steady state. With no operating point, the pumps rest. */
  private record State(String description, Figure discharge, Optional<OperatingPoint> point) {
    Optional<OperatingPoint.PipeDuty> in(MainStretch stretch) {
      return point.stream()
          .flatMap(known -> known.pipes().stream())
          .filter(duty -> duty.pipe() == stretch.pipe.results())
          .findFirst();
    }
  }

  /**
   * The grade line over one point of a stretch.
   *
   * @param control the outlet or crest that sets the grade
   * @param controlled the stretch in which that control lies
   * @param lossM the losses between the point and the control, without this stretch's fittings
   * @param fittingsM the loss in this stretch's fittings, whose places are not known
   */
  private record Grade(
      State state,
      MainStretch stretch,
      Profile.Point point,
      Figure control,
      MainStretch controlled,
      double lossM,
      double fittingsM) {
    double levelM(boolean withFittings) {
      return control.si() + lossM + (withFittings ? fittingsM : 0);
    }

    double headM(boolean withFittings) {
      return levelM(withFittings) - point.elevation().si();
    }
  }

  private final MainLayout main;
  private final PumpingNetwork pumping;
  private final Map<MainStretch, List<Profile.Point>> points = new HashMap<>();
  private final Result<List<Grade>> highest;

  MainGrades(MainLayout main, PumpingNetwork pumping) {
    this.main = main;
    this.pumping = pumping;
    highest = Result.attempt(() -> trace(fullestStates(), List.of()));
  }

  /** The greatest steady pressure anywhere in one of the main's pipes. */
  Figure working(PipeResults pipe) {
    String label = "Working pressure in " + pipe.name();
    return Figure.attempt(
        label,
        Kind.PRESSURE,
        () ->
            pressure(
                label,
                highest.get().stream()
                    .filter(grade -> isPartOf(grade.stretch, pipe))
                    .max(Comparator.comparingDouble(grade -> grade.headM(true)))
                    .orElseThrow(),
                true));
  }

  /** The highest steady grade at the main's upstream end, which the stations' pipes also bear. */
  Figure highestAtInlet() {
    MainStretch first = main.stretches.get().getFirst();
    return level(
        highest.get().stream()
            .filter(grade -> grade.stretch == first)
            .max(Comparator.comparingDouble(grade -> grade.levelM(true)))
            .orElseThrow(),
        true);
  }

  /** The pressure at the lowest point of a pipe, while a pump runs against a shut main. */
  Figure shutOff(PipeResults pipe) {
    String label = "Pressure at shut-off in " + pipe.name();
    return Figure.attempt(
        label,
        Kind.PRESSURE,
        () ->
            pressure(
                label,
                Figure.greatest(
                    pumping.stationsOn(main.last().element).stream()
                        .map(MainGrades::shutOffGrade)
                        .toList()),
                Figure.least(
                    main.stretches.get().stream()
                        .filter(stretch -> isPartOf(stretch, pipe))
                        .flatMap(stretch -> pointsOf(stretch).stream())
                        .map(Profile.Point::elevation)
                        .toList())));
  }

  private static Figure shutOffGrade(StationInput station) {
    return Figures.sum(
        "Grade at shut-off of " + station.name(),
        Kind.ELEVATION,
        station.well.highestStart(),
        shutOffHead(station));
  }

  /** The greatest head of any of a station's pumps at no flow. */
  static Figure shutOffHead(StationInput station) {

    return Figure.greatest(
        station.installed.get().stream()
            .map(line -> line.model().curve().get().shutOffHead())
            .toList());
  }

  /** The least pressure at a point while any pump upstream of it runs at full speed. */
  Figure leastRunning(String label, Figure at) {
    return Figure.attempt(
        label,
        Kind.PRESSURE,
        () -> {
          Profile.Point point = main.profile.get().at(at.si());
          MainStretch stretch = stretchAt(point.at().si());
          List<State> states = new ArrayList<>();
          for (CaseResults results : cases()) {
            results.duties().get().forEach(duty -> states.addAll(statesOf(duty)));
          }
          states.removeIf(state -> state.in(stretch).isEmpty());
          if (states.isEmpty()) {
            states.add(atRest(SystemCase.Role.LOW_HEAD));
          }
          Grade least =
              trace(states, List.of(point)).stream()
                  .filter(grade -> grade.stretch == stretch && grade.point == point)
                  .min(Comparator.comparingDouble(grade -> grade.headM(false)))
                  .orElseThrow();
          return pressure(label, least, false);
        });
  }

  /** The stretch that holds a point. At a joint, it is the one downstream. */
  MainStretch stretchAt(double atM) {
    List<MainStretch> stretches = main.stretches.get();
    return stretches.stream()
        .filter(stretch -> Tolerance.compare(atM, stretch.endM()) < 0)
        .findFirst()
        .orElse(stretches.getLast());
  }

  private static boolean isPartOf(MainStretch stretch, PipeResults pipe) {
    return stretch.pipe.results().nominal() == pipe.nominal();
  }

  private List<CaseResults> cases() {
    return pumping.stationsOn(main.element).stream()
        .flatMap(station -> pumping.solve(station).stream())
        .filter(results -> !results.isDrainedStart())
        .toList();
  }

  /** Each case with all pumps running. One more pump can only raise the pressure. */
  private List<State> fullestStates() {
    List<State> states = new ArrayList<>(List.of(atRest(SystemCase.Role.HIGH_HEAD)));
    cases().forEach(results -> states.addAll(statesOf(results.duties().get().getLast())));
    return states;
  }

  private State atRest(SystemCase.Role role) {
    SystemCase systemCase = pumping.context.basis().caseFor(role);
    return new State("at rest", pumping.discharge(main, systemCase), Optional.empty());
  }

  /** A duty's crossings. Pumps that give no flow have none, and any other lack stops the work. */
  static Stream<OperatingPoint> crossings(Duty duty) {
    if (duty.crossings().isEmpty()) {
      Result.require(
          duty.point().gaps().stream()
              .filter(gap -> !(gap instanceof Gap.Unsolved why && why.cause() == Gap.Cause.NO_FLOW))
              .toList());
    }
    return duty.crossings().stream();
  }

  private static List<State> statesOf(Duty duty) {
    return crossings(duty)
        .map(point -> new State(duty.description(), point.discharge(), Optional.of(point)))
        .toList();
  }

  /** The grade in each state over each point of this main's profile, and over some other points. */
  private List<Grade> trace(List<State> states, List<Profile.Point> others) {
    List<MainStretch> route = main.stretches.get().getFirst().route();
    List<Grade> grades = new ArrayList<>();
    for (State state : states) {
      boolean siphons = state.point.flatMap(OperatingPoint::siphon).isPresent();
      Figure control = state.discharge;
      MainStretch controlled = route.getLast();
      double lossM = 0;
      for (MainStretch stretch : route.reversed()) {
        Optional<OperatingPoint.PipeDuty> duty = state.in(stretch);
        double slope = duty.map(each -> each.friction().si() / stretch.pipe.lengthM()).orElse(0.0);
        double fittingsM = duty.map(each -> each.minorLoss().si()).orElse(0.0);
        double reachedM = stretch.endM();
        for (Profile.Point point : pointsWith(stretch, others).reversed()) {
          double atM = Math.clamp(point.at().si(), stretch.startM, stretch.endM());
          lossM += slope * (reachedM - atM);
          reachedM = atM;
          if (!siphons && point.elevation().si() > control.si() + lossM) {
            control = point.elevation();
            controlled = stretch;
            lossM = 0;
          }
          if (stretch.main == main && stretch.leg.isEmpty()) {
            grades.add(new Grade(state, stretch, point, control, controlled, lossM, fittingsM));
          }
        }
        lossM += slope * (reachedM - stretch.startM) + fittingsM;
      }
    }
    return grades;
  }

  private List<Profile.Point> pointsWith(MainStretch stretch, List<Profile.Point> others) {
    if (others.isEmpty()) {
      return pointsOf(stretch);
    }
    return Stream.concat(
            pointsOf(stretch).stream(),
            others.stream().filter(point -> stretchAt(point.at().si()) == stretch))
        .sorted(Comparator.comparingDouble(point -> point.at().si()))
        .toList();
  }

  private List<Profile.Point> pointsOf(MainStretch stretch) {
    return points.computeIfAbsent(stretch, this::findPoints);
  }

  /** Without a whole profile, both ends of a stretch are put at the lowest level that is known. */
  private List<Profile.Point> findPoints(MainStretch stretch) {
    if (stretch.leg.isPresent()) {
      return stretch.surveyed();
    }
    MainLayout owner = stretch.main;
    if (owner.profile.isKnown()) {
      boolean last = stretch == owner.stretches.get().getLast();
      return owner
          .profile
          .get()
          .between(stretch.startM, last ? Double.POSITIVE_INFINITY : stretch.endM());
    }
    List<Figure> levels = new ArrayList<>(List.of(owner.outlet));
    owner.surveyed.forEach(point -> levels.add(point.elevation()));
    pumping
        .stationsOn(owner.element)
        .forEach(station -> levels.add(station.well.level(SystemCase.Level.OFF)));
    Figure lowest =
        Formula.of("Lowest invert of " + owner.name(), Kind.ELEVATION, "min(...)")
            .withAll(levels)
            .assuming(owner.assumptions())
            .least();
    List<Profile.Point> found = new ArrayList<>(List.of(pointAt(stretch.startM, lowest)));
    owner.surveyed.stream()
        .filter(point -> point.at().si() >= stretch.startM && point.at().si() <= stretch.endM())
        .forEach(found::add);
    found.add(pointAt(stretch.endM(), lowest));
    return found;
  }

  private static Profile.Point pointAt(double atM, Figure invert) {
    return new Profile.Point(new Quantity(atM, Kind.STATIONING), invert, Optional.empty());
  }

  private Figure pressure(String label, Grade grade, boolean withFittings) {
    return pressure(label, level(grade, withFittings), grade.point.elevation());
  }

  private Figure level(Grade grade, boolean withFittings) {
    List<MainStretch> route = grade.stretch.route();
    List<OperatingPoint.PipeDuty> passed =
        route.subList(0, route.indexOf(grade.controlled) + 1).stream()
            .flatMap(stretch -> grade.state.in(stretch).stream())
            .toList();
    String where =
        " in %s at %s (%s)"
            .formatted(
                main.name(), grade.point.at().format(UnitSystem.US), grade.state.description);
    Figure losses =
        lossesPast("Losses past the point" + where, passed, grade, withFittings)
            .assuming(grade.state.point.map(point -> point.flow().assumptions()).orElse(List.of()))
            .compute(() -> grade.lossM + (withFittings ? grade.fittingsM : 0));
    return Figures.sum("Grade" + where, Kind.ELEVATION, grade.control, losses);
  }

  /** Within one pipe, friction is in proportion to the length that is left. */
  private static Formula lossesPast(
      String label, List<OperatingPoint.PipeDuty> passed, Grade grade, boolean withFittings) {
    if (passed.size() != 1
        || grade.controlled != grade.stretch
        || passed.getFirst().friction().si() == 0) {
      return Formula.of(
              label,
              Kind.HEAD,
              passed.isEmpty()
                  ? "0, with no flow"
                  : "the part of these losses that lies between the point and the outlet or crest")
          .withAll(PipeWithFittings.losses(passed));
    }
    OperatingPoint.PipeDuty duty = passed.getFirst();
    double leftM = grade.stretch.pipe.lengthM() * grade.lossM / duty.friction().si();
    return Formula.of(label, Kind.HEAD, withFittings ? "hf Lp / L + hm" : "hf Lp / L")
        .with("hf", duty.friction())
        .with("hm", duty.minorLoss())
        .with("L", duty.pipe().length())
        .with(
            "Lp",
            Figure.cited(
                "Distance to the outlet or crest",
                new Quantity(leftM, Kind.LENGTH),
                "the stationing"));
  }

  private static Figure pressure(String label, Figure grade, Figure invert) {
    return Formula.of(label, Kind.PRESSURE, "(G - z) / 2.31 ft/psi")
        .with("G", grade, Unit.FOOT)
        .with("z", invert, Unit.FOOT)
        .compute(() -> WaterHammer.pressurePa(grade.si() - invert.si()));
  }
}
