package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__EYE;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__PUMP;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__BEST_EFFICIENCY;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__DISCHARGE;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__MIN_DEPTH;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__MOTOR;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__SOLIDS;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__SUCTION;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__TYPE;
import static org.volute.model.lift.LiftPackage.Literals.STATION__PUMPS;

import java.util.List;
import java.util.stream.IntStream;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.model.lift.Pump;
import org.volute.model.lift.PumpSet;
import org.volute.model.lift.Station;
import org.volute.model.source.Place;

/**
 * One {@code pumps} line of a station.
 *
 * @param line its index among the station's lines
 * @param model the pump's data sheet
 * @param curve the curve behind the data sheet's
 * @param count how many are installed
 * @param eye the elevation of the impeller eye
 * @param place the model's name on that line
 */
record InstalledPumps(
    int line,
    PumpModel model,
    Result<TabulatedCurve> curve,
    Figure count,
    Figure eye,
    Place place) {
  static Result<List<InstalledPumps>> of(Station station, Stated stated) {
    List<PumpSet> sets = station.getPumps();
    return sets.isEmpty()
        ? stated.missing(STATION__PUMPS)
        : Result.of(
            IntStream.range(0, sets.size()).mapToObj(i -> of(i, sets.get(i), stated)).toList());
  }

  private static InstalledPumps of(int line, PumpSet set, Stated station) {
    Context context = station.context();
    Pump pump = set.getPump();
    Stated sheet = context.read(pump, "pump " + pump.getName()).of(pump.getName());
    Result<TabulatedCurve> curve = TabulatedCurve.of(pump, sheet);
    Figure best =
        sheet
            .find(PUMP__BEST_EFFICIENCY)
            .orElseGet(
                () ->
                    Figure.attempt(
                        "Best-efficiency flow",
                        Kind.FLOW,
                        () -> curve.get().bestEfficiencyFlow(sheet)));
    PumpModel model =
        new PumpModel(
            pump.getName(),
            sheet.place(),
            pump.isSetType()
                ? Result.of(PumpModel.Type.valueOf(pump.getType().getName()))
                : sheet.missing(PUMP__TYPE),
            sheet.get(PUMP__MOTOR),
            sheet.get(PUMP__SOLIDS),
            sheet.get(PUMP__SUCTION),
            sheet.get(PUMP__DISCHARGE),
            sheet.get(PUMP__MIN_DEPTH),
            best,
            curve.map(PumpCurve.class::cast));
    Stated installed = context.read(set, "a block after the 'pumps' line of " + station.where());
    return new InstalledPumps(
        line,
        model,
        curve,
        installed.get(PUMP_SET__COUNT),
        installed.get(PUMP_SET__EYE),
        context.place(set, PUMP_SET__PUMP));
  }
}
