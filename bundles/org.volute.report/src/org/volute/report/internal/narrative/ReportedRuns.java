package org.volute.report.internal.narrative;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.volute.analysis.dynamics.SimulationResults;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.analysis.working.Result;
import org.volute.engine.DynamicRuns;
import org.volute.engine.Evaluation;

/**
 * A design's runs through time, which both their chapters and the summary report.
 *
 * @param simulation the wells and pumps over days
 * @param surge the mains over seconds
 */
public record ReportedRuns(Result<SimulationResults> simulation, Result<SurgeResults> surge) {
  public static final String SIMULATION = "Simulation";
  public static final String SURGE = "Surge analysis";

  /** The stations at which sewage spills in the simulation. */
  public List<String> overflowing() {
    return simulation.map(SimulationResults::stations).orElse(List.of()).stream()
        .filter(station -> station.overflow().filter(spill -> spill.events() > 0).isPresent())
        .map(SimulationResults.Station::name)
        .toList();
  }

  /** The mains in which the water column separates. */
  public List<String> separating() {
    return surge.map(SurgeResults::mains).orElse(List.of()).stream()
        .filter(main -> main.runs().anyMatch(run -> run.separation().isPresent()))
        .map(SurgeResults.Main::name)
        .toList();
  }

  /** A sentence on an overflow and one on column separation, if the runs find them. */
  public List<String> harm() {
    return Stream.of(
            Map.entry("OVERFLOW: in the simulation, sewage spills at ", overflowing()),
            Map.entry("COLUMN SEPARATION: the surge falls to vapor pressure in ", separating()))
        .filter(each -> !each.getValue().isEmpty())
        .map(each -> each.getKey() + FindingWords.listed(each.getValue()) + ".")
        .toList();
  }

  /** Progress goes from 0 to 1, and may throw to stop. */
  public static ReportedRuns of(Evaluation evaluation, DoubleConsumer progress) {
    return new ReportedRuns(
        DynamicRuns.simulate(evaluation, share -> progress.accept(share / 2)),
        DynamicRuns.surge(evaluation, share -> progress.accept((1 + share) / 2)));
  }
}
