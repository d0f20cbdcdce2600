package org.volute.exchange.internal.landxml;

/** A place in plan, in the file's unit of length. */
record Point(double east, double north) {
  double distanceTo(Point other) {
    return Math.hypot(other.east - east, other.north - north);
  }

  /** The direction to another point, in radians counterclockwise from east. */
  double headingTo(Point other) {
    return Math.atan2(other.north - north, other.east - east);
  }

  Point moved(double heading, double distance) {
    return new Point(east + distance * Math.cos(heading), north + distance * Math.sin(heading));
  }

  /** The smaller turn from one heading to another, in radians; positive to the left. */
  static double turn(double from, double to) {
    return Math.IEEEremainder(to - from, 2 * Math.PI);
  }
}
