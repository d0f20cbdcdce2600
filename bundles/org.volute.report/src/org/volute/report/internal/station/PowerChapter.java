package org.volute.report.internal.station;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.catalog.PowerKeys;
import org.volute.analysis.results.StationResults;
import org.volute.report.internal.narrative.Topic;

/** A station's motors, its load on the supply and the generator, and its energy. */
final class PowerChapter {
  private PowerChapter() {}

  static void write(Worksheet sheet, StationResults station) {
    Optional<StationResults.Power> described =
        station.power().filter(power -> power.steps().isPresent());
    if (described.isPresent()) {
      loads(sheet, described.get());
    } else if (sheet.context.requirements(Topic.POWER, List.of(station.name())).isEmpty()) {
      sheet.say(
          "The electrical load has not been calculated, since the design does not describe the electrical system.");
    } else {
      sheet.say(
          "The design does not describe the electrical system, so the load has been calculated only as far as the requirements of this chapter need it.");
    }
    if (sheet.say("At the average flow, the pumps use {} in a year.", station.energy())) {
      sheet.lines(station.energy());
    }
  }

  private static void loads(Worksheet sheet, StationResults.Power power) {
    List<StationResults.LoadStep> steps = power.steps().orElseThrow().orElse(List.of());
    if (steps.isEmpty()) {
      sheet.lacks("The electrical load is not known.", power.steps().orElseThrow().gaps());
    } else {
      StationResults.LoadStep last = steps.getLast();
      sheet.say(
          "With every pump running, the station draws {}, which is {} at {}.",
          last.runningPower(),
          last.runningCurrent(),
          power.voltage());
      last.start()
          .ifPresent(
              start ->
                  sheet.say("The load reaches {} as the last pump starts.", start.totalLoad()));
      power
          .generator()
          .ifPresent(
              generator ->
                  sheet.say(
                      Steps.exceeds(last.runningPower(), generator.rating())
                          ? "The generator is rated {}, and cannot run every pump."
                          : "The generator is rated {}.",
                      generator.rating()));
      sheet.equations(
          Stream.concat(
                  power.motors().stream()
                      .limit(1)
                      .flatMap(motor -> Stream.of(motor.runningPower(), motor.runningCurrent())),
                  last.start().flatMap(StationResults.LoadStep.Start::dip).stream())
              .toList());
    }
    PowerKeys.POWER.sections(power).forEach(sheet::section);
  }
}
