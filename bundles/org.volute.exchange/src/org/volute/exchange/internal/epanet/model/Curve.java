package org.volute.exchange.internal.epanet.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.volute.exchange.internal.inp.InpFile;

/**
 * A curve of straight segments.
 *
 * @param row the curve's first line
 * @param points at least one, in the order of rising x
 */
public record Curve(InpFile.Row row, List<Point> points) {
  /** A point of a curve. */
  public record Point(double x, double y) {}

  public String id() {
    return row.id();
  }

  public boolean covers(double x) {
    return x >= points.getFirst().x() && x <= points.getLast().x();
  }

  /** The value at x. The first and last segments go on beyond their ends. */
  public double at(double x) {
    if (points.size() == 1) {
      return points.getFirst().y();
    }
    int found =
        Collections.binarySearch(points, new Point(x, 0), Comparator.comparingDouble(Point::x));
    int next = Math.clamp(found < 0 ? -found - 1 : found, 1, points.size() - 1);
    Point a = points.get(next - 1);
    Point b = points.get(next);
    return a.y() + (b.y() - a.y()) * (x - a.x()) / (b.x() - a.x());
  }
}
