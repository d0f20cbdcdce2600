package org.volute.exchange.internal.layer;

/** A place in the units of its coordinate system. In degrees, x is the longitude. */
public record Vertex(double x, double y) {
  /** The straight distance, in the units of the coordinates. */
  public double distance(Vertex other) {
    return Math.hypot(x - other.x, y - other.y);
  }

  /** The place that lies this share of the way to another. */
  public Vertex toward(Vertex other, double share) {
    return new Vertex(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  /** Whether this could be a longitude and a latitude. */
  public boolean fitsDegrees() {
    return Math.abs(x) <= 180 && Math.abs(y) <= 90;
  }
}
