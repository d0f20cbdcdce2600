package org.volute.analysis.internal.station;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Company;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.well.CycleFormulas;

/** How often a well's pumps start, and how long sewage waits in it. */
record CycleCalculator(
    WellInterior interior,
    WellResults.Levels levels,
    StationResults.Flows inflow,
    GoverningFlows governing,
    String clause) {
  WellResults.Cycle results(Figure active, Figure dead) {
    Figure flow =
        Figures.larger("Flow for the cycle", Kind.FLOW, governing.designFlow(), inflow.peak());
    List<WellResults.LagCycle> lags =
        IntStream.range(1, levels.starts().size())
            .filter(index -> levels.stops().get(index) != levels.off())
            .filter(index -> !isKnownToLack(index + 1))
            .mapToObj(this::lag)
            .toList();
    Figure lead =
        shortest(
            lags.isEmpty() ? "Shortest cycle" : "Shortest cycle of the lead pump", active, flow);
    Figure shortest =
        lags.isEmpty()
            ? lead
            : Formula.of(interior.labeled("Shortest cycle"), Kind.MINUTES, "min(...)")
                .withAll(List.of(lead))
                .withAll(lags.stream().map(WellResults.LagCycle::shortest).toList())
                .least();
    Figure starts =
        Formula.of(interior.labeled("Worst start rate"), Kind.FREQUENCY, "1 / t")
            .with("t", shortest)
            .citing(clause)
            .compute(() -> 1 / shortest.si());
    Figure all = Figures.sum(interior.labeled("Volume at lead-on"), Kind.VOLUME, active, dead);
    return new WellResults.Cycle(
        flow,
        shortest,
        starts,
        detention("Detention at the initial flow", active, inflow.initial()),
        detention("Detention at build-out", active, inflow.average()),
        detention("Initial detention with the dead volume", all, inflow.initial()),
        lead,
        lags);
  }

  private Figure detention(String label, Figure volume, Figure flow) {
    return Formula.quotient(interior.labeled(label), Kind.MINUTES, volume, flow);
  }

  private Figure shortest(String label, Figure volume, Figure flow) {
    return Formula.of(interior.labeled(label), Kind.MINUTES, "4 V / Q")
        .with("V", volume)
        .with("Q", flow)
        .citing(clause)
        .compute(() -> CycleFormulas.shortestCycleS(volume.si(), flow.si()));
  }

  /**
   * The pumps ahead of a lag pump run on through its cycle. So the cycle is that of a lone pump
   * whose flow is what the lag pump adds to theirs.
   */
  private WellResults.LagCycle lag(int index) {
    int pump = index + 1;
    Figure volume =
        interior.volumeBetween(
            interior.labeled("Active volume of pump " + pump),
            levels.stops().get(index),
            levels.starts().get(index));
    String label = "Flow added by pump " + pump;
    Figure added = Figure.attempt(label, Kind.FLOW, () -> addedFlow(label, index));
    return new WellResults.LagCycle(
        pump, volume, added, shortest("Shortest cycle of pump " + pump, volume, added));
  }

  /**
   * The greatest rise in the station's flow as a lag pump starts, with any that share its level.
   */
  private Figure addedFlow(String label, int index) {
    Quantity start = levels.starts().get(index).value();
    int before = Math.max(1, startsWhere(level -> level.compareWith(start) < 0));
    int after = startsWhere(level -> level.compareWith(start) <= 0);
    List<Figure> rises = new ArrayList<>();
    for (CaseResults each : designCases()) {
      List<Duty> duties = each.duties().get();
      int most = Math.min(after, duties.getLast().pumps());
      for (Duty more : duties) {
        duties.stream()
            .filter(
                fewer -> fewer.pumps() == before && more.pumps() == most && isPartOf(fewer, more))
            .forEach(
                fewer ->
                    rises.add(Formula.difference(label, Kind.FLOW, more.flow(), fewer.flow())));
      }
    }
    Figure greatest = Figure.greatest(rises);
    return greatest.si() > 0
        ? greatest
        : Gaps.failMissing(
            levels.stops().get(index).place().orElseThrow(),
            "Pump {} adds no flow to those ahead of it, so it has no cycle of its own. Remove its 'lag-off'.",
            index + 1);
  }

  private int startsWhere(Predicate<Quantity> test) {
    return (int)
        levels.starts().stream()
            .filter(level -> !level.isLeftOut())
            .map(Figure::value)
            .filter(test)
            .count();
  }

  private static boolean isPartOf(Duty fewer, Duty more) {
    return IntStream.range(0, fewer.running().size())
        .allMatch(line -> fewer.running().get(line) <= more.running().get(line));
  }

  /** Whether the station has fewer pumps than this. */
  private boolean isKnownToLack(int pumps) {
    return designCases()
        .getFirst()
        .duties()
        .map(all -> all.getLast().pumps() < pumps)
        .orElse(false);
  }

  /** The design case with no other station running, for each way that its mains can be open. */
  private List<CaseResults> designCases() {
    String id =
        CaseResults.among(governing.cases(), SystemCase.Role.DESIGN, Company.ALONE)
            .systemCase()
            .id();
    return governing.cases().stream()
        .filter(each -> each.systemCase().id().equals(id) && each.company() == Company.ALONE)
        .toList();
  }
}
