package org.volute.engine;

import java.util.function.DoubleConsumer;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.dynamics.SimulationResults;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.analysis.internal.Simulations;
import org.volute.analysis.internal.Surges;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Quantity;

/** Runs a design that has no errors through time. The results advise, and change no verdict. */
public final class Dynamics {
  private Dynamics() {}

  /** The case that a simulation takes unless it is told another. */
  public static SystemCase simulatedCase(Evaluation evaluation) {
    return evaluation.analysis().orElseThrow().basis().caseFor(SystemCase.Role.DESIGN);
  }

  /** The same for a surge: that of the greatest flow, as the standards' formulas take. */
  public static SystemCase surgeCase(Evaluation evaluation) {
    return evaluation.analysis().orElseThrow().basis().caseFor(SystemCase.Role.LOW_HEAD);
  }

  /** A simulation in a case, ready to run. */
  public static Simulations simulation(Evaluation evaluation, SystemCase systemCase) {
    return new Simulations(
        evaluation.design().model(),
        evaluation.design().locator(),
        evaluation.analysis().orElseThrow(),
        systemCase);
  }

  /** Simulates as the design says. Progress goes from 0 to 1, and may throw to stop. */
  public static Result<SimulationResults> simulate(Evaluation evaluation, DoubleConsumer progress) {
    Simulations simulation = simulation(evaluation, simulatedCase(evaluation));
    Quantity period = simulation.period();
    return simulation.run(period, (fromS, toS, wells) -> progress.accept(toS / period.si()));
  }

  /** Follows the surge that the design states, on a grid of about so many reaches. */
  public static Result<SurgeResults> surge(
      Evaluation evaluation, SystemCase systemCase, int reaches, DoubleConsumer progress) {
    return new Surges(
            evaluation.design().model(),
            evaluation.design().locator(),
            evaluation.analysis().orElseThrow(),
            systemCase)
        .run(reaches, progress);
  }

  /** The same in the usual case and on the usual grid. */
  public static Result<SurgeResults> surge(Evaluation evaluation, DoubleConsumer progress) {
    return surge(evaluation, surgeCase(evaluation), Surges.USUAL_REACHES, progress);
  }
}
