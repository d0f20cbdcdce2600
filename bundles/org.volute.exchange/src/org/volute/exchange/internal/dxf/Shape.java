package org.volute.exchange.internal.dxf;

import java.util.List;

/** One thing that is drawn. */
sealed interface Shape {
  Layer layer();

  /** Points that enclose it. */
  List<Xy> outline();

  /**
   * A line through points.
   *
   * @param subject the name of what it shows, or empty
   */
  record Path(Layer layer, String subject, List<Xy> outline, boolean closed) implements Shape {}

  /** A circle, with the name of what it shows. */
  record Circle(Layer layer, String subject, Xy center, double radius) implements Shape {
    @Override
    public List<Xy> outline() {
      return new Bounds(center.x(), center.y(), center.x(), center.y()).widened(radius).corners();
    }
  }

  /** A filled triangle. */
  record Arrowhead(Layer layer, List<Xy> outline) implements Shape {}

  /**
   * One line of text.
   *
   * @param at the point at half the height of its capitals
   * @param direction in radians counterclockwise from the right
   */
  record Label(Layer layer, String text, Xy at, double height, double direction, Align align)
      implements Shape {
    /** A generous mean width of Arial's characters, as a share of the height of its capitals. */
    private static final double CHARACTER = 0.8;

    static double width(String text, double height) {
      return text.length() * CHARACTER * height;
    }

    @Override
    public List<Xy> outline() {
      double width = width(text, height);
      double start = -width * align.ordinal() / 2;
      return List.of(
          at.turned(direction, start, -height / 2),
          at.turned(direction, start + width, -height / 2),
          at.turned(direction, start + width, height / 2),
          at.turned(direction, start, height / 2));
    }
  }

  /** The part of a label that lies at its point, in the order of DXF's codes. */
  enum Align {
    START,
    MIDDLE,
    END
  }
}
