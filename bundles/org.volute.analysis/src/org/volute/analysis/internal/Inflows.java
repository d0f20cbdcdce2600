package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.INFLOW__AVERAGE;
import static org.volute.model.lift.LiftPackage.Literals.INFLOW__INFILTRATION;
import static org.volute.model.lift.LiftPackage.Literals.INFLOW__INITIAL;
import static org.volute.model.lift.LiftPackage.Literals.INFLOW__PEAK;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__RATE;
import static org.volute.model.lift.LiftPackage.Literals.STATION__INFLOW;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.Method;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.model.lift.Inflow;
import org.volute.model.lift.Load;
import org.volute.model.lift.Station;
import org.volute.model.source.Diagnostic;

/** Adds up what flows to a station. */
final class Inflows {
  private Inflows() {}

  static StationResults.Flows of(Station station, Context context) {
    Stated stated = context.readBlock(station, STATION__INFLOW, "station " + station.getName());
    Figure average = average(stated);
    Figure initial = stated.get(INFLOW__INITIAL);
    Figure infiltration = stated.orZero(INFLOW__INFILTRATION);
    if (average.isKnown()
        && initial.isKnown()
        && initial.value().compareWith(average.value()) > 0) {
      String message =
          "The initial flow exceeds the average at build-out, on which the peak flow is based.";
      context.remark(Diagnostic.warning(initial.place().orElseThrow(), message));
    }
    Figure peak = peak(stated, average, context.basis());
    if (stated.has(INFLOW__INFILTRATION)) {
      peak =
          Formula.of("Peak flow with infiltration", Kind.FLOW, "Q + I")
              .with("Q", peak)
              .with("I", infiltration)
              .assuming(
                  List.of(
                      Text.of(
                          "Infiltration adds to the peak flow unpeaked, and not to the average.")))
              .sum();
    }
    return new StationResults.Flows(average, initial, infiltration, peak);
  }

  private static Figure average(Stated stated) {
    List<Load> loads = ((Inflow) stated.element()).getLoads();
    if (loads.isEmpty()) {
      return stated.get(INFLOW__AVERAGE);
    }
    return Formula.of(
            "Average flow at build-out",
            Kind.DAILY_FLOW,
            "the sum of the loads and any stated average")
        .withAll(stated.find(INFLOW__AVERAGE).stream().toList())
        .withAll(loads.stream().map(load -> load(load, stated.context())).toList())
        .sum();
  }

  private static Figure load(Load load, Context context) {
    String name = load.getCount().getNumber() + " " + load.getSource();
    Stated stated = context.read(load, "the end of 'load " + name + "'");
    Figure count = stated.get(LOAD__COUNT);
    Figure rate = stated.get(LOAD__RATE);
    return Formula.of("Flow from " + name, Kind.DAILY_FLOW, "n q")
        .with("n", count)
        .with("q", rate)
        .compute(() -> count.si() * rate.si());
  }

  private static Figure peak(Stated stated, Figure average, DesignBasis basis) {
    Figure factor = basis.peakingFactor();
    Figure peaked =
        Formula.of("Peak flow", Kind.FLOW, "f Qavg")
            .with("Qavg", average)
            .with("f", factor)
            .citing(basis.clause(Method.DESIGN_FLOW))
            .compute(() -> factor.si() * average.si());
    Optional<Figure> given = stated.find(INFLOW__PEAK);
    if (given.isEmpty()) {
      return peaked;
    }
    return factor.origin() instanceof Origin.Assumed
        ? given.get()
        : Formula.of("Governing peak flow", Kind.FLOW, "the larger of these")
            .withAll(List.of(peaked, given.get()))
            .greatest();
  }
}
