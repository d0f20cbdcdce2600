package org.volute.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.design.Disputed;
import org.volute.analysis.design.PumpedSystem;
import org.volute.analysis.dynamics.RisingDay;
import org.volute.analysis.dynamics.SimulationResults;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.analysis.internal.assembly.AnalysisAssembler;
import org.volute.analysis.internal.gravity.ReachDoubts;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.pipe.PartialMains;
import org.volute.analysis.internal.pipe.StandIns;
import org.volute.analysis.internal.simulation.SimulationRun;
import org.volute.analysis.internal.steady.PumpedSystemBuilder;
import org.volute.analysis.internal.surge.SurgeRun;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.cycling.Simulator;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.diagnostics.Locator;
import org.volute.model.lift.Design;
import org.volute.model.lift.Station;
import org.volute.model.source.Place;
import org.volute.model.topology.FlowPaths;

/**
 * Every calculation that can be asked of a design. The model must have passed the sanity checks.
 *
 * @param design the model, which is read again at each call
 * @param basis the methods and coefficients of the design's standard
 * @param locator finds where each value was written
 */
public record Analyzer(Design design, DesignBasis basis, Locator locator) {
  /** The default number of reaches in the grid of a surge analysis. */
  public static final int USUAL_SURGE_REACHES = 200;

  /**
   * Calculates all that the design's data allows, reading each disputed value as unknown. The
   * checkpoint runs before each station, and may throw to stop.
   */
  public Analysis analyze(Disputed disputed, Runnable checkpoint) {
    return AnalysisAssembler.analyze(design, context(locator, disputed, false), checkpoint);
  }

  /** Calculates the design with unfavorable stand-ins for each of its {@link #omissions}. */
  public Analysis analyzeWithStandIns(Disputed disputed, Runnable checkpoint) {
    AnalysisContext context = context(StandIns.locating(locator, design), disputed, true);
    return AnalysisAssembler.analyze(design, context, checkpoint);
  }

  /** The piping, valves and profiles that a station and its mains leave out. */
  public static List<Gap> omissions(Station station, Locator locator) {
    return StandIns.omissions(station, locator);
  }

  /** What is calculated as it is written, but must read as unknown before a clause can pass. */
  public Disputed doubts() {
    Map<Place, Gap> reasons = new HashMap<>(ReachDoubts.of(design, locator).reasons());
    reasons.putAll(PartialMains.doubts(design, locator).reasons());
    return new Disputed(Map.copyOf(reasons));
  }

  /** Each station's energy in a year, at a fraction of the cost of a whole analysis. */
  public List<Figure> yearlyEnergies() {
    return AnalysisAssembler.energies(design, context());
  }

  /** The period that the design's {@code simulation} block states, or else a week. */
  public Quantity simulationPeriod() {
    return SimulationRun.period(design, context());
  }

  /** Runs the stations through time. The observer sees each step, and may throw to stop. */
  public Result<SimulationResults> simulate(
      Analysis analysis, SystemCase systemCase, Quantity period, Simulator.Observer observer) {
    SimulationRun run = new SimulationRun(design, context(), analysis, systemCase);
    return Result.attempt(() -> run.simulate(period, observer));
  }

  /** Runs each station, in the design case, through a day whose inflow rises to its peak. */
  public Result<List<RisingDay>> risingDay() {
    SystemCase designCase = basis.caseFor(SystemCase.Role.DESIGN);
    Analysis analysis = analyze(Disputed.NONE, () -> {});
    return Result.attempt(new SimulationRun(design, context(), analysis, designCase)::risingDay);
  }

  /**
   * Follows the design's surge event on a grid with about the given number of reaches. The progress
   * callback gets values from 0 to 1, and may throw to stop the run.
   */
  public Result<SurgeResults> surge(
      Analysis analysis, SystemCase systemCase, int reaches, DoubleConsumer progress) {
    SurgeRun run = new SurgeRun(design, context(), analysis, systemCase);
    return Result.attempt(() -> run.follow(reaches, progress));
  }

  /** The wells, pumps and pressure pipes of one case, for export to another solver. */
  public Result<PumpedSystem> pumpedSystem(Analysis analysis, SystemCase systemCase) {
    return Result.attempt(
        () -> new PumpedSystemBuilder(design, context(), systemCase).build(design, analysis));
  }

  /** A context in which every stated value is believed. */
  private AnalysisContext context() {
    return context(locator, Disputed.NONE, false);
  }

  private AnalysisContext context(Locator places, Disputed disputed, boolean standIns) {
    return new AnalysisContext(basis, places, new FlowPaths(design), disputed, standIns);
  }
}
