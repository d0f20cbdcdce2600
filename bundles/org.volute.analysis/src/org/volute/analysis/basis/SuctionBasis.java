package org.volute.analysis.basis;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.fluid.Atmosphere;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.units.Kind;

/**
 * The heads that go into NPSH available, besides the water level and the suction losses.
 *
 * @param air gives the barometric head from the elevation of the site
 * @param vapor a prescribed vapor head; a stated temperature still counts if it gives more
 * @param deductions any further heads that are taken off, such as a safety margin
 */
public record SuctionBasis(
    UnaryOperator<Figure> air, Optional<Figure> vapor, List<Figure> deductions) {
  /** The standard atmosphere, the vapor pressure of water, and no margin. */
  public static final SuctionBasis GENERAL =
      new SuctionBasis(
          ground ->
              Formula.of(
                      "Air pressure head",
                      Kind.HEAD,
                      "14.696 psi (1 - z / 145,442 ft)^5.25588 / gamma, for the standard atmosphere")
                  .with("z", ground)
                  .compute(() -> Atmosphere.pressurePa(ground.si()) / Water.UNIT_WEIGHT_NM3),
          Optional.empty(),
          List.of());
}
