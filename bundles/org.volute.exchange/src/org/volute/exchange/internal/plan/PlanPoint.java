package org.volute.exchange.internal.plan;

/** A place in plan, in meters. */
public record PlanPoint(double eastM, double northM) {
  /** The point at a distance in a direction, which is in radians counterclockwise from east. */
  public PlanPoint toward(double direction, double distanceM) {
    return new PlanPoint(
        eastM + distanceM * StrictMath.cos(direction),
        northM + distanceM * StrictMath.sin(direction));
  }

  /** The direction of another point, in radians counterclockwise from east. */
  public double directionTo(PlanPoint other) {
    return StrictMath.atan2(other.northM - northM, other.eastM - eastM);
  }

  public double distanceM(PlanPoint other) {
    return StrictMath.hypot(other.eastM - eastM, other.northM - northM);
  }
}
