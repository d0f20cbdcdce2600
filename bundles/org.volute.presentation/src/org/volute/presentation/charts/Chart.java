package org.volute.presentation.charts;

import java.util.List;

/**
 * The description of one chart, from which the workbench and the package both draw it.
 *
 * @param items what is drawn, in order; none if the design lacks the data
 * @param caption how to read the chart, what it assumes, and why anything is left out
 */
public record Chart(
    String title, Axis x, Axis y, Style style, List<Item> items, List<Note> caption) {
  /** The words that are printed before an assumption. */
  private static final String ASSUMED = "Assumed: ";

  /** One sentence of the caption. A package cites the assumptions by number. */
  public record Note(String text, boolean isAssumption) {
    /** A note that is not an assumption. */
    public static Note plain(String text) {
      return new Note(text, false);
    }

    /** The sentence as it is printed under the chart. */
    public String printed() {
      return (isAssumption ? ASSUMED : "") + text;
    }
  }

  /** How the axes are used. */
  public enum Style {
    GRAPH,
    /** A unit is as long on one axis as on the other. */
    TO_SCALE,
    /** The axes mean nothing, and are not shown. */
    DIAGRAM
  }

  /** A point, in the units of the axes or in pixels. */
  public record Point(double x, double y) {}

  /** Something that is drawn. */
  public sealed interface Item {
    /** The points that must be in view. */
    List<Point> points();
  }

  /**
   * A line through points.
   *
   * @param name for the legend and the read-out
   * @param points from left to right, unless the line is an outline
   * @param onSecondAxis whether the line is read on the second vertical axis; its points are still
   *     in the units of the first
   */
  public record Line(
      String name, List<Point> points, ChartPen pen, boolean inLegend, boolean onSecondAxis)
      implements Item {}

  /**
   * A polygon behind the lines.
   *
   * @param label written at its foot, or empty
   * @param opacity from 0 to 1
   */
  public record Area(String label, List<Point> points, ChartColor color, double opacity)
      implements Item {
    private static final double TINT = 0.13;

    /** A tinted polygon. */
    public Area(String label, List<Point> points, ChartColor color) {
      this(label, points, color, TINT);
    }
  }

  /** Words beside a line or a single point, as near the last of the points as there is room. */
  public record Label(String text, List<Point> points) implements Item {}

  /**
   * A point with a symbol.
   *
   * @param name for the read-out
   * @param label written beside the symbol if there is room, or empty; earlier marks come first
   */
  public record Mark(String name, String label, Point at, Symbol symbol, ChartColor color)
      implements Item {
    @Override
    public List<Point> points() {
      return List.of(at);
    }
  }

  /** Text at the side of a drawing, with a leader to a point. */
  public record Callout(String text, Point at, boolean onRight) implements Item {
    @Override
    public List<Point> points() {
      return List.of(at);
    }
  }

  /** The shapes of marks. */
  public enum Symbol {
    CIRCLE,
    SQUARE,
    DIAMOND,
    TRIANGLE,
    INVERTED_TRIANGLE
  }

  /** The items of one type. */
  public <T extends Item> List<T> all(Class<T> type) {
    return items.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** The sentences of the caption, as they are printed under the chart. */
  public List<String> notes() {
    return caption.stream().map(Note::printed).toList();
  }

  /** This chart with another caption. */
  public Chart withNotes(List<Note> notes) {
    return new Chart(title, x, y, style, items, notes);
  }
}
