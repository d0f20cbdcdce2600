package org.volute.model.values;

import org.volute.model.lift.Inverts;
import org.volute.model.lift.Reach;

/** Tells whether a reach falls. */
public final class ReachFall {
  private ReachFall() {}

  /**
   * Whether both inverts are known, and the lower end is no lower. A siphon need not fall, and
   * never counts.
   */
  public static boolean isFlatOrRising(Reach reach) {
    return reach.getSiphon() == null
        && reach.getInverts() instanceof Inverts inverts
        && MeasureReader.readIfValid(inverts.getUpstream())
            .flatMap(
                upper -> MeasureReader.readIfValid(inverts.getDownstream()).map(upper::compareWith))
            .filter(order -> order <= 0)
            .isPresent();
  }
}
