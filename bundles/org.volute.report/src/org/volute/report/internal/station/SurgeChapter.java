package org.volute.report.internal.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.catalog.PipelineKeys;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.presentation.charts.Stationing;
import org.volute.presentation.charts.SurgeCharts;
import org.volute.presentation.tables.DynamicsSummary;
import org.volute.report.internal.narrative.TradeNames;

/** The pressures in a force main, the thrust at its fittings, and the air at its valves. */
final class SurgeChapter {
  private SurgeChapter() {}

  /** Writes the chapter, with the mains that no earlier station has described. */
  static void write(Worksheet sheet, StationResults station, List<MainResults> mains) {
    if (!station.main().isKnown()) {
      sheet.lacks("The surge is not known.", station.main().gaps());
    } else if (mains.isEmpty()) {
      sheet.say(
          "The surge, thrust and air in {} are given with an earlier station.",
          station.main().get().name());
    }
    for (MainResults main : mains) {
      sheet.part(mains.size() > 1 ? "Surge in " + main.name() : "");
      if (MainChapter.repeatsFirst(station, main)) {
        sheet.say(
            "{} has the same pipe, profile and results as {}.",
            main.name(),
            station.main().get().name());
        sheet.context.runs().ifPresent(runs -> transients(sheet, main, runs.surge(), false));
      } else {
        write(sheet, main, station.secondMain().isPresent() && main.twinShut().isPresent());
      }
    }
  }

  private static void write(Worksheet sheet, MainResults main, boolean twin) {
    surge(sheet, main, twin);
    pressures(sheet, main);
    boolean separates =
        sheet.context.runs().stream()
            .flatMap(runs -> runs.surge().map(SurgeResults::mains).orElse(List.of()).stream())
            .filter(found -> found.name().equals(main.name()))
            .flatMap(SurgeResults.Main::runs)
            .anyMatch(found -> found.separation().isPresent());
    if (separates) {
      sheet.say("The transient analysis finds that the water column separates in {}.", main.name());
    }
    sheet.context.runs().ifPresent(runs -> transients(sheet, main, runs.surge(), true));
    sheet.part("Thrust and air in " + main.name());
    thrust(sheet, main);
    air(sheet, main);
  }

  private static void surge(Worksheet sheet, MainResults main, boolean twin) {
    if (!main.pipes().isKnown()) {
      sheet.lacks("The surge is not known.", main.pipes().gaps());
      return;
    }
    List<MainResults.Surge> surges =
        main.pipes().get().stream()
            .map(pipe -> main.surge().of(pipe, main.greatestFlow(pipe)))
            .toList();
    List<Gap> gaps = Figure.gapsOf(surges.stream().map(MainResults.Surge::total).toList());
    if (!gaps.isEmpty()) {
      sheet.lacks("The surge in " + main.name() + " is not known.", gaps);
      return;
    }
    MainResults.Surge worst =
        Collections.max(surges, Comparator.comparingDouble(surge -> surge.total().si()));
    sheet.say(
        "In the low-head case{}, {} carries up to {}. If that stops at once, as in a power failure, the pressure rises by {}, to {} with the static head.",
        twin ? " with the other main shut" : "",
        main.name(),
        main.greatestFlow(main.pipes().get().get(surges.indexOf(worst))),
        worst.rise(),
        worst.total());
    sheet.say(
        "The wave travels at {}, and any stop within {} counts as sudden.",
        worst.waveSpeed(),
        main.surgePeriod());
    sheet.method(
        "This is the Joukowsky rise. It gives no credit for surge protection, and does not cover column separation.");
    sheet.equations(worst.waveSpeed(), worst.rise(), worst.total());
    surges.forEach(surge -> sheet.lines(surge.total()));
    sheet.linesIfKnown(main.surgePeriod());
  }

  private static void pressures(Worksheet sheet, MainResults main) {
    Schedule schedule =
        new Schedule(
                "Pressures in " + main.name() + " against its class", "Pipe", "Loading", "Finding")
            .column("Pressure", Kind.PRESSURE)
            .column("Limit", Kind.PRESSURE);
    List<MainResults.PressureCheck> all = new ArrayList<>();
    for (MainResults.PipePressure pipe : main.pressures().orElse(List.of())) {
      Map<String, MainResults.PressureCheck> checks = new LinkedHashMap<>();
      checks.put("Working", pipe.steady());
      checks.put(
          "Pump at shut-off", new MainResults.PressureCheck(pipe.shutOff(), pipe.steady().limit()));
      if (pipe.statesRecurringSurge() || pipe.recurring().isKnownToExceed()) {
        checks.put("With recurring surge", pipe.recurring());
      }
      checks.put("With occasional surge", pipe.occasional());
      checks.forEach(
          (loading, check) -> {
            all.add(check);
            sheet.linesIfKnown(check.pressure(), check.limit());
            schedule.row(
                List.of(pipe.pipe().name(), loading, findingOf(check)),
                check.pressure(),
                check.limit());
            if (check.isKnownToExceed()) {
              sheet.say(
                  "{} is overloaded ({}): it carries {}, and its limit is {}.",
                  pipe.pipe().name(),
                  Wording.midSentence(loading),
                  check.pressure(),
                  check.limit());
            }
          });
    }
    List<Gap> gaps = Figure.gapsOf(schedule.figures());
    if (!gaps.isEmpty()) {
      sheet.lacks("The pressure class has not been checked for every loading.", gaps);
    } else if (!all.isEmpty()
        && all.stream().noneMatch(MainResults.PressureCheck::isKnownToExceed)) {
      sheet.say(
          "Every pressure is within the limit of the pipe's class, for the greatest flow in any case.");
    }
    sheet.table(schedule);
  }

  /** Writes what the surge analysis finds in a main, which the formula cannot show. */
  private static void transients(
      Worksheet sheet, MainResults main, Result<SurgeResults> run, boolean drawn) {
    sheet.part("Transient analysis of " + main.name());
    if (!run.isKnown()) {
      sheet.lacks("The transient analysis could not be run.", run.gaps());
      return;
    }
    SurgeResults results = run.get();
    for (SurgeResults.Main found : results.mains()) {
      if (found.name().equals(main.name())) {
        sheet.method(
            sheet.context.words(DynamicsSummary.heading(results))
                + " The method of characteristics gives the pressures, which cannot be worked by hand. "
                + DynamicsSummary.ADVISES);
        found
            .runs()
            .forEach(each -> extremes(sheet, Stationing.of(main, sheet.units), found, each));
        if (drawn) {
          sheet.picture(
              SurgeCharts.envelope(found, Optional.empty(), sheet.units),
              "Highest and lowest grades in " + main.name() + " during the surge");
        }
        sheet.assume(results.assumptions());
      }
    }
    // Only the warnings of the second run say which tie-in pressure they are for.
    String first =
        results.mains().stream()
            .filter(each -> each.name().equals(main.name()))
            .flatMap(each -> each.otherEnd().stream())
            .map(other -> "Against the " + other.firstEnd() + " tie-in pressure: ")
            .findFirst()
            .orElse("");
    // A warning that names no main goes with the first.
    results.warnings().stream()
        .map(warning -> TradeNames.in(sheet.context.words(warning)))
        .filter(
            warning ->
                names(warning, main.name())
                    || results.mains().stream().noneMatch(other -> names(warning, other.name())))
        .map(warning -> warning.startsWith("Against the ") ? warning : first + warning)
        .forEach(sheet::method);
  }

  private static boolean names(String sentence, String name) {
    return List.of(sentence.split("[.,:;]?(?: |$)")).contains(name);
  }

  private static void extremes(
      Worksheet sheet, Stationing stationing, SurgeResults.Main first, SurgeResults.Main run) {
    String opening =
        first
            .otherEnd()
            .map(
                other ->
                    "Against the "
                        + (run == first ? other.firstEnd() : other.end())
                        + " tie-in pressure, the")
            .orElse("The");
    sheet.say(
        "{} highest pressure is {}, at station {}, and the lowest is {}, at {}.",
        opening,
        run.highest().greatest(),
        stationing.format(run.highest().atM()),
        run.lowest().least(),
        stationing.format(run.lowest().atM()));
    run.devices().forEach(device -> sheet.say("{}", device));
  }

  private static String findingOf(MainResults.PressureCheck check) {
    if (!check.pressure().isKnown() || !check.limit().isKnown()) {
      return "Not known";
    }
    return check.isKnownToExceed() ? "Over the limit" : "Within the limit";
  }

  private static void thrust(Worksheet sheet, MainResults main) {
    if (main.thrust().isEmpty()) {
      sheet.say("Thrust has not been calculated, since the design gives no test pressure or soil.");
      return;
    }
    MainResults.Thrust thrust = main.thrust().get();
    List<MainResults.FittingThrust> fittings = thrust.fittings().orElse(List.of());
    if (!fittings.isEmpty()) {
      sheet.say(
          "The greatest thrust at any fitting is {}, under the test pressure of {} or under surge.",
          Figure.greatest(
              fittings.stream().flatMap(each -> Stream.of(each.atTest(), each.atSurge())).toList()),
          thrust.testPressure());
      MainResults.FittingThrust first = fittings.getFirst();
      sheet.equations(
          Stream.of(Optional.of(first.atTest()), first.bearingArea(), first.restrainedLength())
              .flatMap(Optional::stream)
              .toList());
    }
    PipelineKeys.THRUST.sections(new PipelineKeys.Restrained(main, thrust)).forEach(sheet::section);
  }

  private static void air(Worksheet sheet, MainResults main) {
    if (main.airValves().isEmpty()) {
      sheet.say(
          main.profile().map(profile -> profile.summits().isEmpty()).orElse(true)
              ? main.profile().isKnown()
                  ? "The main has no summit and no air valve."
                  : "The main has no air valve. Whether it needs one is not known, since it has no profile."
              : "The main has no air valve, although air gathers at a summit.");
    }
    for (MainResults.AirValveResults valve : main.airValves()) {
      sheet.say("The {} must release {} of air in service.", valve.name(), valve.airToRelease());
      sheet.say("It must admit {} if the main drains.", valve.airToAdmit());
      undersized(
          sheet,
          valve,
          "release orifice",
          valve.airToRelease(),
          valve.orifice().map(MainResults.ReleaseOrifice::capacity));
      undersized(sheet, valve, "inlet", valve.airToAdmit(), valve.inletCapacity());
      undersized(sheet, valve, "outlet", valve.airToExhaust(), valve.outletCapacity());
      sheet.lines(valve.airToRelease());
      sheet.equations(valve.airToAdmit());
      PipelineKeys.AIR_VALVE.sections(valve).forEach(sheet::section);
    }
  }

  private static void undersized(
      Worksheet sheet,
      MainResults.AirValveResults valve,
      String opening,
      Figure needed,
      Optional<Figure> capacity) {
    capacity
        .filter(passed -> Steps.exceeds(needed, passed))
        .ifPresent(
            passed ->
                sheet.say(
                    "The {} of the {} is too small: it passes {} of the {} needed.",
                    opening,
                    valve.name(),
                    passed,
                    needed));
  }
}
