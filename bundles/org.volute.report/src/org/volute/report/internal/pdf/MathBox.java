package org.volute.report.internal.pdf;

import java.util.ArrayList;
import java.util.List;

/**
 * A piece of mathematics that is ready to draw. Its measures are in points.
 *
 * @param ascent its height above the baseline
 * @param descent its depth below the baseline
 */
record MathBox(double width, double ascent, double descent, Ink ink) {
  private static final double LINE_GAP = 2;

  /** Draws a box from the left end of its baseline. */
  interface Ink {
    void draw(PdfCanvas canvas, double left, double baseline);
  }

  static MathBox space(double width) {
    return new MathBox(width, 0, 0, (canvas, left, baseline) -> {});
  }

  static MathBox row(MathBox... boxes) {
    return row(List.of(boxes));
  }

  /** Boxes side by side on one baseline. */
  static MathBox row(List<MathBox> boxes) {
    double width = 0;
    double ascent = 0;
    double descent = 0;
    for (MathBox box : boxes) {
      width += box.width;
      ascent = Math.max(ascent, box.ascent);
      descent = Math.max(descent, box.descent);
    }
    return new MathBox(
        width,
        ascent,
        descent,
        (canvas, left, baseline) -> {
          double x = left;
          for (MathBox box : boxes) {
            box.ink.draw(canvas, x, baseline);
            x += box.width;
          }
        });
  }

  /** Fills lines with pieces. Each line after the first begins with an indent. */
  static List<MathBox> lines(List<MathBox> pieces, double width, double indent) {
    List<MathBox> lines = new ArrayList<>();
    List<MathBox> line = new ArrayList<>();
    double used = 0;
    for (MathBox piece : pieces) {
      if (!line.isEmpty() && used + piece.width > width) {
        lines.add(row(line));
        line = new ArrayList<>(List.of(space(indent)));
        used = indent;
      }
      line.add(piece);
      used += piece.width;
    }
    lines.add(row(line));
    return lines;
  }

  /** This box with another below it. The baseline is that of the upper one. */
  MathBox above(MathBox lower) {
    double drop = descent + LINE_GAP + lower.ascent;
    return new MathBox(
        Math.max(width, lower.width),
        ascent,
        drop + lower.descent,
        (canvas, left, baseline) -> {
          ink.draw(canvas, left, baseline);
          lower.ink.draw(canvas, left, baseline + drop);
        });
  }

  /** This box moved up, or down if the distance is negative. */
  MathBox raised(double distance) {
    return new MathBox(
        width,
        ascent + distance,
        descent - distance,
        (canvas, left, baseline) -> ink.draw(canvas, left, baseline - distance));
  }

  /** This box, made smaller if it is wider than the room. */
  MathBox within(double room) {
    if (width <= room) {
      return this;
    }
    double scale = room / width;
    return new MathBox(
        room,
        scale * ascent,
        scale * descent,
        (canvas, left, baseline) ->
            canvas.within(
                PdfCanvas.placement(scale, scale, left, baseline), () -> ink.draw(canvas, 0, 0)));
  }

  double height() {
    return ascent + descent;
  }
}
