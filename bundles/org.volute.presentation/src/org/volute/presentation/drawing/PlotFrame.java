package org.volute.presentation.drawing;

import java.util.List;
import org.volute.presentation.charts.Axis;
import org.volute.presentation.charts.Chart;

/** Converts between a chart's values and the pixels of its plot area. */
public record PlotFrame(PixelBox box, Axis x, Axis y) {
  private static final double CALLOUT_ROOM = 200;

  /** The frame that shows a whole chart. For a chart to scale, one axis is lengthened to match. */
  public static PlotFrame of(Chart chart, PixelBox box) {
    if (chart.style() != Chart.Style.TO_SCALE) {
      return new PlotFrame(box, chart.x(), chart.y());
    }
    double perPixel =
        Math.max(
            chart.x().span() / Math.max(box.width() - 2 * CALLOUT_ROOM, box.width() / 4),
            chart.y().span() / box.height());
    return new PlotFrame(
        box,
        stretched(chart.x(), perPixel * box.width()),
        stretched(chart.y(), perPixel * box.height()));
  }

  private static Axis stretched(Axis axis, double span) {
    double middle = (axis.low() + axis.high()) / 2;
    return axis.over(middle - span / 2, middle + span / 2);
  }

  /** The pixel of a value. */
  public Chart.Point pixel(Chart.Point value) {
    return new Chart.Point(pixelX(value.x()), pixelY(value.y()));
  }

  double pixelX(double value) {
    return box.left() + (value - x.low()) / x.span() * box.width();
  }

  double pixelY(double value) {
    return box.bottom() - (value - y.low()) / y.span() * box.height();
  }

  /** The value at a pixel. */
  public Chart.Point value(Chart.Point pixel) {
    return new Chart.Point(
        x.low() + (pixel.x() - box.left()) / box.width() * x.span(),
        y.low() + (box.bottom() - pixel.y()) / box.height() * y.span());
  }

  List<Chart.Point> pixels(List<Chart.Point> values) {
    return values.stream().map(this::pixel).toList();
  }
}
