package org.volute.exchange.internal.dxf;

import org.volute.exchange.internal.plan.LayoutPoint;

/** A point of a view, in the drawing's feet or meters. */
record Xy(double x, double y) {
  static Xy of(LayoutPoint point, DrawingUnits units) {
    return new Xy(units.of(point.eastM()), units.of(point.northM()));
  }

  Xy plus(double dx, double dy) {
    return new Xy(x + dx, y + dy);
  }

  /** The point some way along a direction in radians, and some way to the left of that. */
  Xy turned(double direction, double along, double left) {
    double cos = StrictMath.cos(direction);
    double sin = StrictMath.sin(direction);
    return plus(along * cos - left * sin, along * sin + left * cos);
  }
}
