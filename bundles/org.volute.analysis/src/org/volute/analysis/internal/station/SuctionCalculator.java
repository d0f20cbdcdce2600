package org.volute.analysis.internal.station;

import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__EYE;
import static org.volute.model.lift.LiftPackage.Literals.STATION__GROUND;
import static org.volute.model.lift.LiftPackage.Literals.STATION__SUCTION;
import static org.volute.model.lift.LiftPackage.Literals.STATION__TEMPERATURE;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.Method;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.pipe.StationPiping;
import org.volute.analysis.internal.pump.InstalledPumps;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.pump.PumpFormulas;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;

/** Calculates the NPSH available to a station's pumps. */
public final class SuctionCalculator {
  private static final Quantity WARM_SEWAGE = Kind.TEMPERATURE.of(80, Unit.FAHRENHEIT);

  private final StatedValues station;
  private final StationPiping piping;
  private final DesignBasis basis;
  private final Figure air;

  /** The vapor pressure of the sewage, as a head. */
  public final Figure vapor;

  SuctionCalculator(StatedValues station, StationPiping piping) {
    this.station = station;
    this.piping = piping;
    basis = station.context().basis();
    Figure ground = station.get(STATION__GROUND);
    air = Figure.attempt("Air pressure head", Kind.HEAD, () -> basis.suction().air().apply(ground));
    Optional<Figure> prescribed = basis.suction().vapor();
    Optional<Figure> temperature =
        prescribed.isPresent()
            ? station.find(STATION__TEMPERATURE)
            : Optional.of(
                station.orAssume(STATION__TEMPERATURE, WARM_SEWAGE, "The sewage is at {}."));
    Optional<Figure> own = temperature.map(SuctionCalculator::vaporHead);
    vapor = station.context().atLeast(prescribed, own).orElseThrow();
  }

  private static Figure vaporHead(Figure temperature) {
    return Formula.of(
            "Vapor pressure head",
            Kind.HEAD,
            "the vapor pressure of water at {T}, as a head of water")
        .with("T", temperature)
        .compute(() -> Water.vaporPressurePa(temperature.si()) / Water.UNIT_WEIGHT_NM3);
  }

  /** NPSH available to one pump at its flow, with the well at a level. */
  public Figure available(InstalledPumps pumps, Figure flow, Figure level, SystemCase systemCase) {
    Figure submergence =
        Formula.difference(
            "Height of water above the impeller eye",
            Kind.HEAD,
            level,
            pumps.stated().get(PUMP_SET__EYE));
    Figure loss = loss(pumps, flow, systemCase);
    List<Figure> deductions = basis.suction().deductions();
    return Formula.of(
            "NPSH available",
            Kind.HEAD,
            "Ha - Hvp + Hst - Hf" + (deductions.isEmpty() ? "" : " - sum(...)"))
        .with("Hst", submergence)
        .with("Ha", air)
        .with("Hvp", vapor)
        .with("Hf", loss)
        .withAll(deductions)
        .citing(basis.clause(Method.NPSH))
        .compute(
            () ->
                PumpFormulas.npshAvailableM(air.si(), vapor.si(), submergence.si(), loss.si())
                    - deductions.stream().mapToDouble(Figure::si).sum());
  }

  /** The suction loss. A pump outside the well must state its suction piping. */
  private Figure loss(InstalledPumps pumps, Figure flow, SystemCase systemCase) {
    List<PipeWithFittings> pipes = piping.suction(pumps.line());
    PumpModel.Type type = pumps.model().type().orElse(PumpModel.Type.SUBMERSIBLE);
    boolean outside = type == PumpModel.Type.DRY_PIT || type == PumpModel.Type.SUCTION_LIFT;
    if (outside && pipes.isEmpty()) {
      return Figure.unknown("Suction loss", Kind.HEAD, station.missing(STATION__SUCTION).gaps());
    }
    return Formula.of(
            "Suction loss", Kind.HEAD, pipes.isEmpty() ? "0, without suction piping" : "sum(...)")
        .withAll(PipeWithFittings.losses(pipes, flow, systemCase, basis))
        .sum();
  }
}
