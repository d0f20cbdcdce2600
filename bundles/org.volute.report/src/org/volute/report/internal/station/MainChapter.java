package org.volute.report.internal.station;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.catalog.MainKeys;
import org.volute.analysis.catalog.PumpKeys;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.FieldResults;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.Axis;
import org.volute.presentation.charts.ProfileChart;
import org.volute.presentation.charts.Stationing;
import org.volute.presentation.math.Equations;

/** A station's piping and force main, and the head that they need at each flow. */
final class MainChapter {
  private static final int MOST_FLOWS = 8;
  private static final int MOST_DESCRIBED = 3;

  private final Worksheet sheet;
  private final StationResults station;
  private final CaseResults design;

  MainChapter(Worksheet sheet, StationResults station) {
    this.sheet = sheet;
    this.station = station;
    design = station.in(SystemCase.Role.DESIGN);
  }

  /** Writes the chapter, with the mains that no earlier station has described. */
  void write(List<MainResults> mains) {
    if (!station.main().isKnown()) {
      sheet.lacks("The system head is not known.", station.main().gaps());
      return;
    }
    describe(mains);
    Optional<Figure> atDuty =
        design.duties().orElse(List.of()).stream()
            .limit(1)
            .flatMap(duty -> Steps.systemHeadOf(duty.flow()).stream())
            .findFirst();
    Figure flow =
        atDuty.isPresent() ? design.duties().get().getFirst().flow() : station.inflow().capacity();
    Figure head = atDuty.orElseGet(() -> design.systemHead().at(flow, 1));
    if (head.isKnown()) {
      summarize(head, flow, atDuty.isPresent() ? "the flow of one pump" : "the design flow");
    }
    PipeTables.print(sheet, station, List.of(calculated(head)));
    station.fieldTests().ifPresent(this::fieldTests);
    sheet.part("System head");
    calculate(head);
    systemCurves();
    mains.stream()
        .filter(main -> !repeatsFirst(station, main))
        .forEach(main -> velocities(sheet, main));
    if (twinsAreAlike()) {
      sheet.say("The second main has the same results.");
    }
    sheet.picture(
        ProfileChart.of(station, sheet.units), "Profile of " + station.main().get().name());
    ProfileChart.ofSecond(station, sheet.units)
        .filter(chart -> !twinsAreAlike())
        .ifPresent(chart -> sheet.picture(chart, "Profile of the second main"));
  }

  private void describe(List<MainResults> mains) {
    MainResults own = station.main().get();
    sheet.say("{} pumps through {}{}.", station.name(), own.name(), pipesOf(own));
    station
        .secondMain()
        .ifPresent(twin -> sheet.say("Its second main is {}{}.", twin.name(), pipesOf(twin)));
    if (station.isShared()) {
      sheet.say("Other pumps share the main, and their flow adds to its losses.");
    }
    List<String> earlier =
        own.toOutlet().stream()
            .map(MainResults::name)
            .filter(name -> mains.stream().noneMatch(main -> main.name().equals(name)))
            .toList();
    if (!earlier.isEmpty()) {
      sheet.say(
          "The velocities, detention and surge in {} are given with an earlier station.",
          Wording.listed(earlier));
    }
  }

  private String pipesOf(MainResults main) {
    List<PipeResults> pipes = main.pipes().orElse(List.of());
    if (pipes.isEmpty() || pipes.size() > MOST_DESCRIBED) {
      return "";
    }
    return ", which is "
        + Wording.listed(
            pipes.stream()
                .map(
                    pipe ->
                        (pipe.length().isKnown()
                                ? Equations.value(pipe.length(), sheet.units).plainText()
                                : "an unknown length")
                            + " of "
                            + Wording.product(pipe, sheet.units))
                .toList());
  }

  private boolean twinsAreAlike() {
    return station.secondMain().filter(twin -> repeatsFirst(station, twin)).isPresent();
  }

  /** Whether a main is the station's second, with the profile and all the results of its first. */
  static boolean repeatsFirst(StationResults station, MainResults main) {
    return station.secondMain().filter(twin -> twin.name().equals(main.name())).isPresent()
        && resultsOf(main).equals(resultsOf(station.main().get()));
  }

  private static List<Object> resultsOf(MainResults main) {
    Stream<Figure> levels =
        main.profile().map(Profile::points).orElse(List.of()).stream()
            .map(Profile.Point::elevation);
    return Stream.concat(MainKeys.MAIN.figures(main).stream(), levels)
        .<Object>map(figure -> figure.result().map(value -> value.format(UnitSystem.US)).orElse(""))
        .toList();
  }

  private void summarize(Figure head, Figure flow, String which) {
    sheet.say(
        "In the design case ({}), the total dynamic head is {} at {}, {}.",
        design.description(),
        head,
        flow,
        which);
    Steps.greatestTerm(calculated(head), "Static head")
        .ifPresent(
            lift ->
                sheet.say(
                    "Of that, {} is static head and {} is lost in pipes and fittings.",
                    lift,
                    new Quantity(head.si() - lift.si(), Kind.HEAD)));
  }

  /** A head without the further loss that a field test shows. */
  private static Figure calculated(Figure head) {
    return Steps.termsOf(head).stream().filter(Steps::isSystemHead).findFirst().orElse(head);
  }

  /** Works out one head in full. The pipe that loses the most shows the formulas. */
  private void calculate(Figure whole) {
    Figure head = calculated(whole);
    if (head.isKnown()) {
      sheet.method(
          "The system head is the static head plus the friction and the minor losses of each pipe. It is worked out here for one flow in the design case. Every other head differs only in the flow, the roughness and the water level.");
    }
    List<Figure> governing = new ArrayList<>();
    Steps.greatestTerm(head, "Static head").ifPresent(governing::add);
    Steps.greatestTerm(head, "Friction")
        .ifPresent(
            friction -> {
              String pipe = friction.label().substring(friction.label().indexOf(' '));
              Optional<Figure> minor = Steps.greatestTerm(head, "Minor loss" + pipe);
              minor.flatMap(loss -> Steps.greatestTerm(loss, "Velocity")).ifPresent(governing::add);
              if (Steps.greatestTerm(friction, "Friction factor").isPresent()) {
                sheet.method(
                    "A pipe with a roughness height k follows Darcy-Weisbach. Its friction factor f solves Colebrook-White, 1 / sqrt(f) = \u22122 log10(k / (3.7 D) + 2.51 / (Re sqrt(f))).");
              }
              governing.add(friction);
              minor.ifPresent(governing::add);
            });
    sheet.equations(governing);
    if (head == whole) {
      sheet.equations(head);
    } else {
      sheet.say(
          "The field test shows more head than is calculated, so the excess is added, in proportion to the square of the flow. Each C has its own excess, which brings its curve through the test; a lower C may therefore give more flow.");
      sheet.equations(
          Formula.of("Calculated head, before the field test is allowed for", Kind.HEAD, "a")
              .with("a", head)
              .compute(head::si));
      sheet.lines(whole);
    }
  }

  /** Tabulates the system head at round flows, up to the end of the longest pump curve. */
  private void systemCurves() {
    Unit unit = Kind.FLOW.unit(sheet.units);
    double greatest =
        station.pumps().orElse(List.of()).stream()
            .map(line -> line.model().curve())
            .filter(Result::isKnown)
            .mapToDouble(curve -> curve.get().flows().getLast().in(unit))
            .max()
            .orElse(
                station.inflow().capacity().result().map(flow -> 2 * flow.in(unit)).orElse(0.0));
    if (greatest <= 0) {
      return;
    }
    List<CaseResults> cases = OperatingPoints.governing(station);
    Schedule schedule = new Schedule("System head with one pump running").column("Flow", Kind.FLOW);
    cases.forEach(
        results -> schedule.column(Wording.capitalized(results.description()), Kind.HEAD));
    List<Double> flows = new Axis("", "", 0, greatest).ticks();
    for (int i = 0; i < flows.size(); i += flows.size() > MOST_FLOWS ? 2 : 1) {
      Figure flow = Figure.cited("Flow", Kind.FLOW.of(flows.get(i), unit), "the table");
      List<Figure> heads = cases.stream().map(results -> results.systemHead().at(flow, 1)).toList();
      if (heads.stream().anyMatch(Figure::isKnown)) {
        schedule.row(
            List.of(), Stream.concat(Stream.of(flow), heads.stream()).toArray(Figure[]::new));
      }
    }
    sheet.table(schedule);
    sheet.note(
        cases.stream()
            .map(this::coefficients)
            .filter(words -> !words.isEmpty())
            .collect(joining(" ")));
  }

  /** The C of each pipe in a case whose name does not tell it. */
  private String coefficients(CaseResults results) {
    List<String> each =
        results.duties().orElse(List.of()).stream()
            .flatMap(duty -> duty.crossings().stream())
            .limit(1)
            .flatMap(point -> point.pipes().stream())
            .filter(pipe -> pipe.darcy().isEmpty() && pipe.c().isKnown())
            .map(pipe -> sheet.context.value(pipe.c()) + " in " + pipe.pipe().name())
            .toList();
    return each.isEmpty() || results.description().matches(".*C = [\\d.]+,.*")
        ? ""
        : "In the case \"" + results.description() + "\", C is " + Wording.listed(each) + ".";
  }

  /** Writes the range of velocity in a main, and how long sewage stays in it. */
  private static void velocities(Worksheet sheet, MainResults main) {
    sheet.part("Velocity and detention in " + main.name());
    List<MainResults.Section> sections = main.sections().orElse(List.of());
    if (sections.isEmpty()) {
      sheet.lacks("Neither can be calculated.", main.sections().gaps());
      return;
    }
    Figure least = leastVelocity(sections, MainResults.Section::least);
    Figure alone = leastVelocity(sections, MainResults.Section::leastAlone);
    Figure greatest =
        Figure.greatest(sections.stream().map(section -> section.greatest().velocity()).toList());
    sheet.say("While pumps run, the velocity is from {} to {}.", least, greatest);
    if (Steps.exceeds(alone, least)) {
      sheet.say("The least is with both mains open. With the other main shut, it is {}.", alone);
      sheet.lines(alone);
    }
    sheet.say(
        "The main holds {}, and sewage stays in it for {} at the initial flow.",
        main.volume(),
        main.initialDetention());
    Stationing stationing = Stationing.of(main, sheet.units);
    for (Profile.Stretch summit : main.profile().map(Profile::summits).orElse(List.of())) {
      sheet.say(
          "There is a summit at station {}, elevation {}.",
          stationing.format(summit.from().at().si()),
          summit.from().elevation());
    }
    for (Profile.Stretch stretch : main.profile().map(Profile::draining).orElse(List.of())) {
      sheet.say(
          "The main drains between runs from station {} to {}.",
          stationing.format(stretch.from().at().si()),
          stationing.format(stretch.to().at().si()));
    }
    sheet.lines(least, greatest, main.volume(), main.initialDetention(), main.buildOutDetention());
  }

  private static Figure leastVelocity(
      List<MainResults.Section> sections,
      Function<MainResults.Section, Function<SystemCase.Role, MainResults.Passage>> passage) {
    return Figure.least(
        sections.stream()
            .map(section -> passage.apply(section).apply(SystemCase.Role.HIGH_HEAD).velocity())
            .toList());
  }

  private void fieldTests(FieldResults tests) {
    sheet.part("Field tests");
    for (FieldResults.Reading reading : tests.readings()) {
      String pumps = Wording.counted(reading.pumps(), "pump");
      if (!sheet.say(
          "In the test \"{}\", {} gave {} at a head of {}.",
          reading.title(),
          pumps,
          reading.flow(),
          reading.head())) {
        sheet.say("In the test \"{}\", {} gave {}.", reading.title(), pumps, reading.flow());
      }
    }
    sheet.say("A Hazen-Williams C of {} fits the measurements best.", tests.fittedC());
    PumpKeys.FIELD_TESTS.sections(tests).forEach(sheet::section);
  }
}
