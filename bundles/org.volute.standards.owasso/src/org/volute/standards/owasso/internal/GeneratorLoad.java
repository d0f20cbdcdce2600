package org.volute.standards.owasso.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.volute.analysis.basis.SystemCase.Role;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;
import org.volute.rules.StationSubject;
import org.volute.rules.facts.PumpStages;

/** 0303.11.C: the motors that the generator must carry at the design flow. */
final class GeneratorLoad {

  private GeneratorLoad() {}

  static Figure running(StationSubject station) {
    return total(motors(station));
  }

  static Figure beforeLastStart(StationSubject station) {
    List<Figure> motors = motors(station);
    // With nameplate codes, the hardest start may be the smallest motor's, while the larger ones
    // run.
    List<Figure> running =
        station.results().power().isPresent()
            ? motors.subList(0, motors.size() - 1)
            : motors.subList(1, motors.size());
    return total(running);
  }

  /** The outputs of the motors that the design flow needs, largest first. */
  private static List<Figure> motors(StationSubject station) {
    return station.results().pumps().get().stream()
        .flatMap(pumps -> Collections.nCopies((int) pumps.count().si(), output(pumps)).stream())
        .sorted(Comparator.comparingDouble(Figure::si).reversed())
        .limit(pumpsNeeded(station))
        .toList();
  }

  private static Figure total(List<Figure> motors) {
    return Formula.of("Output of the motors that run", Kind.POWER, "sum(...)")
        .withAll(motors)
        .sum();
  }

  /**
   * The number of pumps that is sure to deliver the design flow: one more than the largest
   * combination that falls short.
   */
  private static int pumpsNeeded(StationSubject station) {
    Figure designFlow = OwassoText.DESIGN_FLOW.apply(station);
    return 1
        + station.results().in(Role.HIGH_HEAD).duties().get().stream()
            .filter(duty -> duty.flow().value().compareWith(designFlow.value()) < 0)
            .mapToInt(Duty::pumps)
            .max()
            .orElse(0);
  }

  /** A pump's motor output: the nameplate rating, or the greatest shaft power if that is more. */
  private static Figure motorOutput(PumpResults pumps) {
    Figure drawn = pumps.greatestPower();
    Figure nameplate = pumps.model().motor();
    return drawn.isKnown() && drawn.si() > nameplate.si() ? drawn : nameplate;
  }

  private static Figure output(PumpResults pumps) {
    List<Figure> motors =
        PumpStages.of(pumps).stream()
            .flatMap(
                stage -> Collections.nCopies(stage.model().inSeries(), motorOutput(stage)).stream())
            .toList();
    return motors.size() == 1
        ? motors.getFirst()
        : Formula.of("Motors of one train", Kind.POWER, "sum(...)").withAll(motors).sum();
  }
}
