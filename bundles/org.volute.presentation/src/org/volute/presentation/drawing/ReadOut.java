package org.volute.presentation.drawing;

import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import org.volute.hydraulics.text.Decimals;
import org.volute.presentation.charts.Axis;
import org.volute.presentation.charts.Chart;

/** The values under the pointer. */
public final class ReadOut {
  private static final double NEAR_MARK = 9;
  private static final double NEAR_LINE = 7;

  private ReadOut() {}

  /** The name and values of the mark or the line at a pixel, or else the pixel's own values. */
  public static String at(Chart chart, PlotFrame frame, Chart.Point pixel) {
    Optional<Chart.Mark> mark = markAt(chart, frame, pixel);
    if (chart.style() == Chart.Style.DIAGRAM) {
      return mark.map(Chart.Mark::name).orElse("");
    }
    if (mark.isPresent()) {
      return mark.get().name() + ": " + values(frame, mark.get().at());
    }
    Chart.Point value = frame.value(pixel);
    String readOut = values(frame, value);
    double nearest = NEAR_LINE;
    for (Chart.Line line : chart.all(Chart.Line.class)) {
      for (int i = 1; i < line.points().size(); i++) {
        Chart.Point on = nearestOn(frame, line.points().get(i - 1), line.points().get(i), pixel);
        if (distance(frame, on, pixel) < nearest) {
          nearest = distance(frame, on, pixel);
          readOut =
              line.name()
                  + ": "
                  + (line.onSecondAxis() ? valuesOnSecondAxis(frame, on) : values(frame, on));
        }
      }
    }
    return readOut;
  }

  /** The mark that the pointer is on, if any. */
  public static Optional<Chart.Mark> markAt(Chart chart, PlotFrame frame, Chart.Point pixel) {
    return chart.all(Chart.Mark.class).stream()
        .filter(each -> distance(frame, each.at(), pixel) <= NEAR_MARK)
        .min(Comparator.comparingDouble(each -> distance(frame, each.at(), pixel)));
  }

  private static Chart.Point nearestOn(
      PlotFrame frame, Chart.Point from, Chart.Point to, Chart.Point pixel) {
    Chart.Point start = frame.pixel(from);
    double across = frame.pixel(to).x() - start.x();
    double down = frame.pixel(to).y() - start.y();
    double squared = across * across + down * down;
    double fraction =
        squared == 0
            ? 0
            : Math.clamp(
                ((pixel.x() - start.x()) * across + (pixel.y() - start.y()) * down) / squared,
                0,
                1);
    return new Chart.Point(
        from.x() + fraction * (to.x() - from.x()), from.y() + fraction * (to.y() - from.y()));
  }

  private static double distance(PlotFrame frame, Chart.Point value, Chart.Point pixel) {
    Chart.Point at = frame.pixel(value);
    return Math.hypot(at.x() - pixel.x(), at.y() - pixel.y());
  }

  private static String values(PlotFrame frame, Chart.Point value) {
    String along =
        switch (frame.x().marking()) {
          case Axis.Numbers numbers -> amount(value.x(), frame.x()) + ", ";
          case Axis.Stations stations -> frame.x().written(value.x()) + ", ";
          case Axis.Listed listed -> "";
        };
    return along + amount(value.y(), frame.y());
  }

  private static String valuesOnSecondAxis(PlotFrame frame, Chart.Point value) {
    double y = value.y() * frame.y().second().orElseThrow().factor();
    return amount(value.x(), frame.x()) + ", " + amount(y, frame.y().opposite().orElseThrow());
  }

  private static String amount(double value, Axis axis) {
    return Decimals.format(value, axis.span() > 200 ? 1 : 2, RoundingMode.HALF_UP)
        + " "
        + axis.unit();
  }
}
