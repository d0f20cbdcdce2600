package org.volute.exchange.internal.dxf;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** An upright rectangle, in the drawing's units. */
record Bounds(double left, double bottom, double right, double top) {
  /** The least rectangle around some points. Around none, it is the origin. */
  static Bounds of(Stream<Xy> points) {
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    points.forEach(
        point -> {
          x.accept(point.x());
          y.accept(point.y());
        });
    return x.getCount() == 0
        ? new Bounds(0, 0, 0, 0)
        : new Bounds(x.getMin(), y.getMin(), x.getMax(), y.getMax());
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  Xy middle() {
    return new Xy((left + right) / 2, (bottom + top) / 2);
  }

  Bounds widened(double margin) {
    return new Bounds(left - margin, bottom - margin, right + margin, top + margin);
  }

  List<Xy> corners() {
    return List.of(
        new Xy(left, bottom), new Xy(right, bottom), new Xy(right, top), new Xy(left, top));
  }
}
