package org.volute.report.internal.pdf;

import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.util.Matrix;
import org.volute.analysis.charts.Chart;
import org.volute.analysis.charts.Ink;
import org.volute.analysis.charts.Pen;
import org.volute.report.chart.Box;
import org.volute.report.chart.Surface;

/**
 * Draws a chart as vectors, in the pixels of {@link Page}.
 *
 * @param canvas where; absent while a chart is only measured
 * @param fonts for its labels
 */
record ChartSurface(Optional<Canvas> canvas, Fonts fonts) implements Surface {
  private static final double FONT_SIZE = 14;

  @Override
  public void line(List<Chart.Point> points, Pen pen) {
    canvas.ifPresent(page -> page.line(points, pen.ink().rgb(false), pen.width(), pen.pattern()));
  }

  @Override
  public void fill(List<Chart.Point> corners, Ink ink, double opacity) {
    canvas.ifPresent(page -> page.fill(corners, ink.rgb(false), opacity));
  }

  @Override
  public void text(String text, Chart.Point corner, Ink ink, boolean upright) {
    canvas.ifPresent(
        page ->
            page.within(
                Matrix.getRotateInstance(
                    upright ? -Math.PI / 2 : 0, (float) corner.x(), (float) corner.y()),
                () -> page.text(text, 0, 0, new Style(FONT_SIZE, false, ink.rgb(false)))));
  }

  @Override
  public double width(String text) {
    return fonts.width(text, Style.BODY.sized(FONT_SIZE));
  }

  @Override
  public double lineHeight() {
    return Style.BODY.sized(FONT_SIZE).leading();
  }

  @Override
  public void clipped(Box box, Runnable drawing) {
    canvas.ifPresent(page -> page.clipped(box.corners(), drawing));
  }
}
