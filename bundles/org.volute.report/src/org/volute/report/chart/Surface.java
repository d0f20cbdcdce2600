package org.volute.report.chart;

import java.util.List;
import org.volute.analysis.charts.Chart;
import org.volute.analysis.charts.Ink;
import org.volute.analysis.charts.Pen;

/** Something to draw on. Coordinates are in pixels, from the top left. */
public interface Surface {
  /** Draws a line through points. */
  void line(List<Chart.Point> points, Pen pen);

  /** Fills a polygon, with an opacity from 0 to 1. */
  void fill(List<Chart.Point> corners, Ink ink, double opacity);

  /** Writes one line of text from its top left corner; upright text reads from the bottom. */
  void text(String text, Chart.Point corner, Ink ink, boolean upright);

  /** The width of a text. */
  double width(String text);

  /** The height of a line of text. */
  double lineHeight();

  /** Draws with all that lies outside a box cut off. */
  void clipped(Box box, Runnable drawing);
}
