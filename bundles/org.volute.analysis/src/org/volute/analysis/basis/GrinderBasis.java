package org.volute.analysis.basis;

import java.util.Map;
import java.util.Optional;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Quantity;

/**
 * How a low-pressure network is calculated.
 *
 * @param c the Hazen-Williams coefficient, unless a pipe states its own
 * @param acreRates the daily flow from an acre of each use that has one
 * @param leastCurve what stands in for a pump that has no curve, if anything does
 */
public record GrinderBasis(Figure c, Map<LandUse, Figure> acreRates, Optional<Line> leastCurve) {
  /** A usual C for plastic pipe, and nothing else. */
  public static final GrinderBasis GENERAL =
      new GrinderBasis(
          Figure.assumed(
              "Hazen-Williams C",
              Quantity.of(140),
              "A low-pressure pipe has C = {}. State 'c' to override this."),
          Map.of(),
          Optional.empty());

  /**
   * A straight curve.
   *
   * @param flow at its upper end
   * @param head there
   * @param freeFlow against no head
   */
  public record Line(Quantity flow, Quantity head, Quantity freeFlow) {}
}
