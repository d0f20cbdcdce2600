package org.volute.exchange.internal.plan;

/** A place in a design's layout in plan, in meters. */
public record LayoutPoint(double eastM, double northM) {
  /** The point at a distance in a direction, which is in radians counterclockwise from east. */
  public LayoutPoint toward(double direction, double distanceM) {
    return new LayoutPoint(
        eastM + distanceM * StrictMath.cos(direction),
        northM + distanceM * StrictMath.sin(direction));
  }

  /** The direction of another point, in radians counterclockwise from east. */
  public double directionTo(LayoutPoint other) {
    return StrictMath.atan2(other.northM - northM, other.eastM - eastM);
  }

  public double distanceM(LayoutPoint other) {
    return StrictMath.hypot(other.eastM - eastM, other.northM - northM);
  }
}
