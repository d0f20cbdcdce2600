package org.volute.analysis.results;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Quantity;

/**
 * The inverts along a main.
 *
 * @param points from the upstream end to the outlet
 * @param summits where air gathers
 * @param draining the stretches that empty, at least in part, while the pumps rest
 */
public record Profile(List<Point> points, List<Stretch> summits, List<Stretch> draining) {
  /**
   * One point.
   *
   * @param at its distance from the upstream end
   * @param elevation the invert
   * @param ground the surface over it, if stated
   */
  public record Point(Quantity at, Figure elevation, Optional<Quantity> ground) {}

  /**
   * From one point to another, or to the same one.
   *
   * @param from the upstream end
   * @param to the downstream end
   */
  public record Stretch(Point from, Point to) {}

  /** The highest invert. */
  public Figure highest() {
    return Figure.greatest(points.stream().map(Point::elevation).toList());
  }

  /** The lowest invert. */
  public Figure lowest() {
    return Figure.least(points.stream().map(Point::elevation).toList());
  }
}
