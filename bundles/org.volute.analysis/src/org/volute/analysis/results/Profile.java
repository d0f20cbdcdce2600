package org.volute.analysis.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.values.DistinctLists;

/**
 * The inverts along a main.
 *
 * @param points from the upstream end to the outlet
 * @param summits where air gathers
 * @param draining the stretches that empty, at least in part, while the pumps rest
 */
public record Profile(List<Point> points, List<Stretch> summits, List<Stretch> draining) {
  /**
   * One point of a profile.
   *
   * @param at its distance from the upstream end
   * @param elevation the invert
   * @param ground the surface over it, if stated
   */
  public record Point(Quantity at, Figure elevation, Optional<Figure> ground) {}

  /**
   * A part of a profile. Its two ends may be the same point.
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

  /** The point at a distance in meters: the first one stated there, or else an interpolated one. */
  public Point at(double atM) {
    Point before = points.getFirst();
    for (Point after : points) {
      int order = Tolerance.compare(after.at().si(), atM);
      if (order >= 0) {
        return order == 0 || after == before ? after : between(before, after, atM);
      }
      before = after;
    }
    return before;
  }

  /**
   * The points between two distances in meters, with one at each end that is within the profile.
   */
  public List<Point> between(double fromM, double toM) {
    List<Point> found = new ArrayList<>(List.of(at(fromM)));
    for (Point point : points) {
      if (point.at().si() >= fromM && point.at().si() <= toM) {
        found.add(point);
      }
    }
    if (Double.isFinite(toM)) {
      found.add(at(toM));
    }
    return DistinctLists.distinct(found);
  }

  private static Figure stationing(double atM) {
    return Figure.cited("Stationing", new Quantity(atM, Kind.STATIONING), "the profile");
  }

  private static Point between(Point before, Point after, double atM) {
    double share = (atM - before.at().si()) / (after.at().si() - before.at().si());
    Figure from = stationing(before.at().si());
    Figure to = stationing(after.at().si());
    Figure at = stationing(atM);
    BinaryOperator<Figure> blend =
        (a, b) ->
            Formula.of("Level between two rows", Kind.ELEVATION, "a + (b - a) (s - s1) / (s2 - s1)")
                .with("a", a)
                .with("b", b)
                .with("s1", from)
                .with("s2", to)
                .with("s", at)
                .compute(() -> a.si() + share * (b.si() - a.si()));
    return new Point(
        new Quantity(atM, Kind.STATIONING),
        blend.apply(before.elevation(), after.elevation()),
        before.ground().flatMap(a -> after.ground().map(b -> blend.apply(a, b))));
  }
}
