package org.volute.rules.internal.consistency;

import static org.volute.rules.internal.consistency.LocatedValue.stated;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.model.lift.Inflow;
import org.volute.model.lift.Load;
import org.volute.model.lift.Phase;
import org.volute.model.values.LoadCounts;
import org.volute.model.values.MeasureReader;

/** Checks that no peak flow is below its average, and that no minimum flow is above it. */
final class InflowRelations {
  private static final String PEAK = "A peak cannot be less than the average.";

  /** A metered flow may exceed what its loads give by this factor. */
  private static final double METERED = 1.5;

  private InflowRelations() {}

  static void check(
      Inflow inflow, boolean isOnlyInflow, DesignBasis basis, RelationTester relations) {
    List<LocatedValue> parts =
        Stream.concat(
                stated(inflow.getAverage()).stream(),
                inflow.getLoads().stream().flatMap(load -> averageOf(load, basis).stream()))
            .toList();
    if (parts.isEmpty()) {
      return;
    }
    double sumM3s = parts.stream().mapToDouble(LocatedValue::si).sum();
    Optional<LocatedValue> average =
        LocatedValue.highest(parts.stream().map(Optional::of))
            .map(largest -> largest.giving("Average flow", sumM3s));
    relations.notBelow(stated(inflow.getPeak()), average, PEAK);
    if (inflow.getLoads().stream().anyMatch(LoadCounts::isUnknown)) {
      return;
    }
    if (isOnlyInflow && parts.size() >= inflow.getLoads().size()) {
      relations.notAbove(
          stated(inflow.getMinimum()), average, "A minimum cannot be more than the average.");
    }
    if (inflow.getAverage() == null && parts.size() == inflow.getLoads().size()) {
      checkInitial(inflow, basis, relations);
    }
  }

  /** Checks the stated initial flow against the loads that are not marked as future. */
  private static void checkInitial(Inflow inflow, DesignBasis basis, RelationTester relations) {
    List<LocatedValue> present =
        inflow.getLoads().stream()
            .filter(load -> load.getPhase() != Phase.FUTURE)
            .flatMap(load -> averageOf(load, basis).stream())
            .toList();
    double presentM3s = present.stream().mapToDouble(LocatedValue::si).sum();
    if (!present.isEmpty() && present.size() < inflow.getLoads().size()) {
      relations.notAboveMultiple(
          stated(inflow.getInitial()),
          METERED,
          Optional.of(present.getFirst().giving("Flow of the present loads", presentM3s)),
          "The future loads are not connected at the start.");
    }
  }

  static void check(Load load, DesignBasis basis, RelationTester relations) {
    if (load.getPeakRate() != null) {
      relations.notBelow(
          stated(load.getPeakRate()),
          averageOf(load, basis),
          PEAK + " 'peak-rate' is that of the whole load, not of one home.");
    }
  }

  /** Returns a load's average flow, at its own rate or the standard's, whichever is larger. */
  private static Optional<LocatedValue> averageOf(Load load, DesignBasis basis) {
    if (LoadCounts.isUnknown(load)) {
      return Optional.empty();
    }
    String label = "Average flow of the load";
    double count = MeasureReader.read(load.getCount()).si();
    Stream<Double> eachM3s =
        Stream.of(
                LoadCounts.flowUnit(load).map(unit -> unit.toSi(1)),
                stated(load.getRate()).map(LocatedValue::si),
                LoadCounts.counted(load).flatMap(basis::loadRate).map(Figure::si))
            .flatMap(Optional::stream);
    return eachM3s
        .max(Comparator.naturalOrder())
        .map(each -> new LocatedValue(label, count * each, Kind.FLOW, load.getCount()));
  }
}
