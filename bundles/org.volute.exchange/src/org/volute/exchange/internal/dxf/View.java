package org.volute.exchange.internal.dxf;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A plan, a profile or a section, with its title and notes. */
final class View {
  /** The distance between lines of text, in text heights. */
  static final double LEADING = 1.6;

  private static final int NOTE_COLUMNS = 100;

  /** The limits of the text in a plan or a profile, which give scales of 1 in = 20 ft to 200 ft. */
  private static final double SMALLEST_TEXT_M = 0.62;

  private static final double LARGEST_TEXT_M = 6.2;

  final String title;

  /** The height of ordinary text, which sets the size of all symbols too. */
  final double text;

  final List<Shape> shapes = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> omissions = new LinkedHashSet<>();

  View(String title, double text) {
    this.title = title;
    this.text = text;
  }

  /** The height of the text in a plan or a profile that has room for a height in meters. */
  static double textFor(double roomM, DrawingUnits units) {
    return units.textHeight(units.of(Math.clamp(roomM, SMALLEST_TEXT_M, LARGEST_TEXT_M)));
  }

  void line(Layer layer, Xy from, Xy to) {
    path(layer, "", List.of(from, to));
  }

  /** Draws a line through points. A lone point is drawn as a dot. */
  void path(Layer layer, String subject, List<Xy> points) {
    if (points.size() == 1) {
      shapes.add(new Shape.Circle(layer, subject, points.getFirst(), text / 5));
    } else if (!points.isEmpty()) {
      shapes.add(new Shape.Path(layer, subject, points, false));
    }
  }

  void polygon(Layer layer, String subject, List<Xy> corners) {
    shapes.add(new Shape.Path(layer, subject, corners, true));
  }

  void label(Layer layer, String words, Xy at, double direction, Shape.Align align) {
    shapes.add(new Shape.Label(layer, words, at, text, direction, align));
  }

  /** Draws an arrowhead whose middle is at a point. */
  void arrowhead(Layer layer, Xy at, double direction) {
    shapes.add(
        new Shape.Arrowhead(
            layer,
            List.of(
                at.turned(direction, 0.8 * text, 0),
                at.turned(direction, -0.8 * text, 0.45 * text),
                at.turned(direction, -0.8 * text, -0.45 * text))));
  }

  /** The width of the longest of some lines of text. */
  double width(List<String> lines) {
    return lines.stream().mapToDouble(line -> Shape.Label.width(line, text)).max().orElse(0);
  }

  /** Adds a sentence on how to read the view. */
  void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds a sentence on something that is left out, which the user is told of too. */
  void omit(String sentence) {
    notes.add(sentence);
    omissions.add(sentence);
  }

  Set<String> omissions() {
    return omissions;
  }

  Bounds bounds() {
    return Bounds.of(shapes.stream().flatMap(shape -> shape.outline().stream()));
  }

  /** Writes the title and the notes under all that is drawn, and frames the whole. */
  View finish() {
    Bounds drawn = bounds();
    Xy at = new Xy(drawn.left(), drawn.bottom() - 5 * text);
    shapes.add(new Shape.Label(Layer.TITLE, title, at, 2 * text, 0, Shape.Align.START));
    at = at.plus(0, -1.5 * text);
    for (String note : notes) {
      for (String line : wrapped(note)) {
        at = at.plus(0, -LEADING * text);
        label(Layer.NOTE, line, at, 0, Shape.Align.START);
      }
    }
    polygon(Layer.TITLE, "", bounds().widened(4 * text).corners());
    return this;
  }

  private static List<String> wrapped(String sentence) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (sentence.length() - start > NOTE_COLUMNS) {
      int space = sentence.lastIndexOf(' ', start + NOTE_COLUMNS);
      int end = space > start ? space : start + NOTE_COLUMNS;
      lines.add(sentence.substring(start, end).strip());
      start = end;
    }
    lines.add(sentence.substring(start).strip());
    return lines;
  }
}
