package org.volute.report.internal.station;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.catalog.PowerKeys;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;

/** A station's motors, its load on the supply and the generator, and its energy. */
final class PowerChapter {
  private static final int DEEPEST = 7;

  private PowerChapter() {}

  static void write(Worksheet sheet, StationResults station) {
    Optional<StationResults.Power> described =
        station.power().filter(power -> power.steps().isPresent());
    if (described.isPresent()) {
      loads(sheet, described.get());
    } else {
      station.power().ifPresent(power -> sheet.say("The supply is at {}.", power.voltage()));
      sheet.say(
          "The design gives no schedule of electrical loads, so no load study has been made.");
    }
    if (sheet.say("At the average flow, the pumps use {} in a year.", station.energy())) {
      energy(sheet, station.energy());
    }
  }

  /** If the inflow varies through the day, one inflow is worked out and all are tabulated. */
  private static void energy(Worksheet sheet, Figure energy) {
    List<Figure> parts = Steps.termsOf(energy);
    if (parts.size() > 1 && parts.stream().allMatch(part -> part.kind() == Kind.ENERGY)) {
      sheet.lines(parts.getFirst());
      Schedule schedule =
          new Schedule("Energy in a year, by inflow")
              .column("Inflow", Kind.FLOW)
              .column("Mean power", Kind.ELECTRIC_POWER)
              .column("Time", Kind.HOURS)
              .column("Energy", Kind.ENERGY);
      for (Figure part : parts) {
        schedule.row(
            List.of(),
            List.of(
                within(part, "Inflow"),
                within(part, "Mean power"),
                within(part, "Time"),
                Optional.of(part)));
      }
      sheet.table(schedule);
    }
    sheet.lines(energy);
  }

  /** The nearest figure in another's working whose label starts with some words. */
  private static Optional<Figure> within(Figure figure, String start) {
    List<Figure> level = List.of(figure);
    for (int depth = 0; depth < DEEPEST; depth++) {
      level = level.stream().flatMap(each -> Steps.termsOf(each).stream()).toList();
      Optional<Figure> found =
          level.stream().filter(each -> each.label().startsWith(start)).findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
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
