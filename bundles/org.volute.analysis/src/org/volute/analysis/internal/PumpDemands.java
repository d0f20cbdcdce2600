package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.STATION__GROUND;
import static org.volute.model.lift.LiftPackage.Literals.STATION__TEMPERATURE;

import java.util.List;
import org.volute.analysis.basis.Method;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.internal.fluid.Atmosphere;
import org.volute.hydraulics.internal.fluid.Water;
import org.volute.hydraulics.internal.pump.PumpFormulas;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;

/**
 * The most that a station asks of each pump: power, and suction head.
 *
 * @param station the station's stated values
 * @param off the lowest water level
 * @param extremes the flows of all cases
 */
record PumpDemands(Stated station, Figure off, Extremes extremes) {
  private static final Quantity WARM_SEWAGE = Kind.TEMPERATURE.of(80, Unit.FAHRENHEIT);

  PumpResults of(InstalledPumps pumps) {
    List<Figure> flows = extremes.flowsOf(pumps);
    Figure greatest = Figure.greatest(flows);
    Figure power =
        Figure.attempt(
            "Greatest shaft power",
            Kind.POWER,
            () -> pumps.curve().get().greatestPower(Figure.least(flows), greatest));
    Figure required =
        Figure.attempt(
            "NPSH required", Kind.HEAD, () -> pumps.curve().get().npshRequiredAt(greatest));
    return new PumpResults(
        pumps.model(),
        pumps.count(),
        power,
        npshAvailable(pumps, greatest),
        required,
        flow -> npshAvailable(pumps, flow));
  }

  private Figure npshAvailable(InstalledPumps pumps, Figure flow) {
    Figure ground = station.get(STATION__GROUND);
    Figure air =
        Formula.of("Air pressure head", Kind.HEAD, "the standard atmosphere at z, over 62.4 pcf")
            .with("z", ground)
            .compute(() -> Atmosphere.pressurePa(ground.si()) / Water.UNIT_WEIGHT_NM3);
    Figure temperature =
        station.orAssume(STATION__TEMPERATURE, WARM_SEWAGE, "The sewage is at {}.");
    Figure vapor =
        Formula.of(
                "Vapor pressure head", Kind.HEAD, "the vapor pressure of water at T, over 62.4 pcf")
            .with("T", temperature)
            .compute(() -> Water.vaporPressurePa(temperature.si()) / Water.UNIT_WEIGHT_NM3);
    Figure submergence =
        Formula.difference("Water over the impeller eye", Kind.HEAD, off, pumps.eye());
    Figure loss = extremes.highHead().suctionLoss(flow);
    return Formula.of("NPSH available", Kind.HEAD, "Ha - Hvp + Hst - Hf")
        .with("Hst", submergence)
        .with("Ha", air)
        .with("Hvp", vapor)
        .with("Hf", loss)
        .citing(station.context().basis().clause(Method.NPSH))
        .compute(
            () -> PumpFormulas.npshAvailableM(air.si(), vapor.si(), submergence.si(), loss.si()));
  }
}
