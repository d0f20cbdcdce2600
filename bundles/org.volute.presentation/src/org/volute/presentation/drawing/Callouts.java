package org.volute.presentation.drawing;

import java.util.Comparator;
import java.util.List;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.charts.ChartPen;

/** The column of callouts at one side of a drawing. They keep their order, and never overlap. */
final class Callouts {
  private static final double LEADER = 26;
  private static final double PAD = 4;
  private static final double LEAST_WIDTH = 110;

  private final PlotFrame frame;
  private final Surface surface;
  private final List<Chart.Callout> callouts;
  private final List<TextBlock> texts;

  /** 1 on the right, and -1 on the left. */
  private final int side;

  /** The pixel at which the drawing ends, and the leaders start to fan out. */
  private final double edge;

  Callouts(Chart chart, PlotFrame frame, Surface surface, boolean onRight) {
    this.frame = frame;
    this.surface = surface;
    side = onRight ? 1 : -1;
    callouts =
        chart.all(Chart.Callout.class).stream()
            .filter(each -> each.onRight() == onRight)
            .filter(each -> frame.box().meets(PixelBox.around(frame.pixel(each.at()), 1)))
            .sorted(Comparator.comparingDouble(each -> -each.at().y()))
            .toList();
    double border = side * (onRight ? frame.box().right() : frame.box().left());
    double drawn =
        callouts.isEmpty()
            ? border
            : chart.items().stream()
                .flatMap(item -> item.points().stream())
                .mapToDouble(point -> side * frame.pixelX(point.x()))
                .max()
                .orElse(border);
    double room = Math.max(LEAST_WIDTH, border - drawn - LEADER - 2 * PAD);
    edge = side * (border - room - LEADER - 2 * PAD);
    texts = callouts.stream().map(each -> TextBlock.of(each.text(), room, surface)).toList();
  }

  /** The height that the column needs, in pixels. */
  double height() {
    return texts.stream().mapToDouble(text -> text.height() + PAD).sum() + PAD;
  }

  void draw() {
    double[] tops = tops();
    for (int i = 0; i < tops.length; i++) {
      Chart.Point at = frame.pixel(callouts.get(i).at());
      double end = edge + side * LEADER;
      surface.line(
          List.of(
              at,
              new Chart.Point(edge + side * PAD, at.y()),
              new Chart.Point(end, tops[i] + texts.get(i).height() / 2)),
          ChartPen.solid(ChartColor.GRAY, 1));
      TextBlock text = texts.get(i);
      double left = side > 0 ? end + PAD : end - PAD - text.width();
      surface.fill(
          new PixelBox(left, tops[i], text.width(), text.height()).corners(), ChartColor.PAPER, 1);
      surface.fill(PixelBox.around(at, 1.5).corners(), ChartColor.TEXT, 1);
      text.write(surface, end + side * PAD, tops[i], side > 0 ? 0 : 1, ChartColor.TEXT);
    }
  }

  /** Spreads the texts by averaging a push down and a push up, and then keeps them in the frame. */
  private double[] tops() {
    int count = callouts.size();
    double[] down = new double[count];
    for (int i = 0; i < count; i++) {
      down[i] = frame.pixelY(callouts.get(i).at().y()) - texts.get(i).height() / 2;
    }
    double[] up = down.clone();
    pushDown(down, Double.NEGATIVE_INFINITY);
    pushUp(up, Double.POSITIVE_INFINITY);
    for (int i = 0; i < count; i++) {
      down[i] = (down[i] + up[i]) / 2;
    }
    pushUp(down, frame.box().bottom());
    pushDown(down, frame.box().top() + PAD);
    return down;
  }

  private void pushDown(double[] tops, double ceiling) {
    double free = ceiling;
    for (int i = 0; i < tops.length; i++) {
      tops[i] = Math.max(tops[i], free);
      free = tops[i] + texts.get(i).height() + PAD / 2;
    }
  }

  private void pushUp(double[] tops, double floor) {
    double free = floor;
    for (int i = tops.length - 1; i >= 0; i--) {
      tops[i] = Math.min(tops[i], free - texts.get(i).height() - PAD / 2);
      free = tops[i];
    }
  }
}
