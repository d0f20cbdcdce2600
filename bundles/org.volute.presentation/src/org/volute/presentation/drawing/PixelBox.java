package org.volute.presentation.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.volute.presentation.charts.Chart;

/** A rectangle in pixels. */
public record PixelBox(double left, double top, double width, double height) {
  double right() {
    return left + width;
  }

  double bottom() {
    return top + height;
  }

  boolean holds(PixelBox other) {
    return other.left >= left
        && other.top >= top
        && other.right() <= right()
        && other.bottom() <= bottom();
  }

  boolean holds(Chart.Point point) {
    return point.x() >= left && point.x() <= right() && point.y() >= top && point.y() <= bottom();
  }

  /** How many of the points lie in the box. */
  int countOf(List<Chart.Point> points) {
    int count = 0;
    for (Chart.Point point : points) {
      count += holds(point) ? 1 : 0;
    }
    return count;
  }

  Chart.Point nearest(Chart.Point point) {
    return new Chart.Point(
        Math.clamp(point.x(), left, right()), Math.clamp(point.y(), top, bottom()));
  }

  boolean meets(PixelBox other) {
    return other.left < right()
        && other.right() > left
        && other.top < bottom()
        && other.bottom() > top;
  }

  PixelBox grown(double margin) {
    return new PixelBox(left - margin, top - margin, width + 2 * margin, height + 2 * margin);
  }

  static PixelBox around(Chart.Point center, double radius) {
    return new PixelBox(center.x() - radius, center.y() - radius, 2 * radius, 2 * radius);
  }

  /** The corners, with the first repeated to close the line. */
  public List<Chart.Point> outline() {
    return Stream.concat(corners().stream(), Stream.of(corners().getFirst())).toList();
  }

  /** The corners, clockwise from the top left. */
  public List<Chart.Point> corners() {
    return List.of(
        new Chart.Point(left, top),
        new Chart.Point(right(), top),
        new Chart.Point(right(), bottom()),
        new Chart.Point(left, bottom()));
  }
}
