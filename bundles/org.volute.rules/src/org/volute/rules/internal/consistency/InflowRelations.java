package org.volute.rules.internal.consistency;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.internal.Loads;
import org.volute.model.internal.Measures;
import org.volute.model.lift.Inflow;
import org.volute.model.lift.Load;

/** No peak lies below the average of the same flow, and no minimum above it. */
final class InflowRelations {
  private static final String PEAK = "A peak cannot be less than the average.";

  private InflowRelations() {}

  static void check(Inflow inflow, boolean isAllOfIt, DesignBasis basis, Relations relations) {
    List<Value> parts =
        Stream.concat(
                Value.of(inflow.getAverage()).stream(),
                inflow.getLoads().stream().flatMap(load -> averageOf(load, basis).stream()))
            .toList();
    if (parts.isEmpty()) {
      return;
    }
    Optional<Value> average =
        Value.highest(parts.stream().map(Optional::of))
            .map(most -> most.giving("Average flow", parts.stream().mapToDouble(Value::si).sum()));
    relations.notBelow(Value.of(inflow.getPeak()), average, PEAK);
    if (isAllOfIt && parts.size() >= inflow.getLoads().size()) {
      relations.notAbove(
          Value.of(inflow.getMinimum()), average, "A minimum cannot be more than the average.");
    }
  }

  static void check(Load load, DesignBasis basis, Relations relations) {
    if (load.getPeakRate() != null) {
      relations.notBelow(
          Value.of(load.getPeakRate()),
          averageOf(load, basis),
          PEAK + " 'peak-rate' is that of the whole load, not of one home.");
    }
  }

  /** As the analysis takes it: at the load's own rate, or the standard's where that is larger. */
  private static Optional<Value> averageOf(Load load, DesignBasis basis) {
    double count = Measures.read(load.getCount()).si();
    Stream<Double> eachM3s =
        Stream.of(
                Loads.flowUnit(load).map(unit -> unit.toSi(1)),
                Value.of(load.getRate()).map(Value::si),
                Loads.counted(load).flatMap(basis::loadRate).map(Figure::si))
            .flatMap(Optional::stream);
    return eachM3s
        .max(Comparator.naturalOrder())
        .map(
            each ->
                new Value(
                    "Average flow of the load",
                    new Quantity(count * each, Kind.FLOW),
                    load.getCount()));
  }
}
