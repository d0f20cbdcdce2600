package org.volute.presentation.drawing;

import java.util.ArrayList;
import java.util.List;
import org.volute.presentation.charts.Axis;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.charts.ChartPen;

/** Draws a whole chart as it is exported: title, axes, lines, labels, legend and notes. */
public final class ChartPage {
  /** The width of an exported chart, in pixels. */
  public static final int WIDTH = 900;

  private static final double SIDE_MARGIN = 86;
  private static final double BARE_MARGIN = 30;
  private static final double PLOT_HEIGHT = 420;
  private static final double SECTION_HEIGHT = 500;
  private static final double DIAGRAM_ROW = 75;
  private static final double LEGEND_SAMPLE = 44;
  private static final double GAP = 6;

  private final Chart chart;
  private final Surface surface;
  private final double lineHeight;
  private final TextBlock title;
  private final PixelBox plot;
  private double top;

  private ChartPage(Chart chart, Surface surface) {
    this.chart = chart;
    this.surface = surface;
    lineHeight = surface.lineHeight();
    title = TextBlock.of(chart.title(), WIDTH - 2 * BARE_MARGIN, surface);
    PixelBox usual =
        new PixelBox(
            SIDE_MARGIN,
            2 * GAP + title.height() + lineHeight * (chart.x().second().isPresent() ? 2.5 : 0),
            WIDTH - SIDE_MARGIN - (chart.y().second().isPresent() ? SIDE_MARGIN : BARE_MARGIN),
            chart.style() == Chart.Style.TO_SCALE ? SECTION_HEIGHT : PLOT_HEIGHT);
    plot = new PixelBox(usual.left(), usual.top(), usual.width(), heightFor(usual));
    top = plot.bottom();
  }

  /**
   * A wide section or a small diagram needs less than the usual height, and a long column of
   * callouts needs more.
   */
  private double heightFor(PixelBox usual) {
    if (chart.style() == Chart.Style.DIAGRAM) {
      return Math.min(usual.height(), DIAGRAM_ROW * chart.y().span());
    }
    PlotFrame frame = PlotFrame.of(chart, usual);
    return Math.max(
        usual.height() * chart.y().span() / frame.y().span(),
        Math.max(
                new Callouts(chart, frame, surface, true).height(),
                new Callouts(chart, frame, surface, false).height())
            + 2 * lineHeight);
  }

  /** Draws on a blank surface, and returns the height that was used. */
  public static int draw(Chart chart, Surface surface) {
    return new ChartPage(chart, surface).draw();
  }

  private int draw() {
    PlotFrame frame = PlotFrame.of(chart, plot);
    title.write(surface, WIDTH / 2.0, GAP, 0.5, ChartColor.TEXT);
    if (chart.style() != Chart.Style.DIAGRAM) {
      drawAxes(frame);
      frame.x().opposite().ifPresent(this::drawTopAxis);
      frame.y().opposite().ifPresent(this::drawRightAxis);
    }
    ChartAnnotations annotations = new ChartAnnotations(chart, frame, surface);
    surface.clipped(
        plot,
        () -> {
          annotations.drawAreas();
          chart
              .all(Chart.Line.class)
              .forEach(each -> surface.line(frame.pixels(each.points()), each.pen()));
        });
    annotations.drawLabels();
    top += chart.style() == Chart.Style.DIAGRAM ? 0 : 2 * lineHeight + 3 * GAP;
    drawLegend();
    chart.notes().forEach(this::drawNote);
    return (int) Math.ceil(top + 2 * GAP);
  }

  private void drawAxes(PlotFrame frame) {

    // A grid would clutter a section, which has ticks at its edges instead.
    boolean hasGrid = chart.style() == Chart.Style.GRAPH;
    ChartPen pen = ChartPen.solid(hasGrid ? ChartColor.GRID : ChartColor.GRAY, 1);
    for (Axis.Tick tick : spaced(frame)) {
      double x = frame.pixelX(tick.value());
      surface.line(x, hasGrid ? plot.top() : plot.bottom() + GAP / 2, x, plot.bottom(), pen);
      centered(tick.label(), x, plot.bottom() + GAP / 2);
    }
    for (Axis.Tick tick : frame.y().labels()) {
      double y = frame.pixelY(tick.value());
      surface.line(plot.left(), y, hasGrid ? plot.right() : plot.left() - GAP / 2, y, pen);
      double left = plot.left() - GAP - surface.width(tick.label());
      surface.text(tick.label(), left, rowTop(y), ChartColor.TEXT);
    }
    surface.line(plot.outline(), ChartPen.solid(ChartColor.GRAY, 1));
    centered(chart.x().heading(), plot.left() + plot.width() / 2, plot.bottom() + lineHeight + GAP);
    drawUprightTitle(chart.y(), GAP / 2);
  }

  /** The top of a number on a vertical axis, which keeps clear of the numbers under the plot. */
  private double rowTop(double y) {
    return Math.clamp(
        y - lineHeight / 2, plot.top() - GAP / 2, plot.bottom() + GAP / 2 - lineHeight);
  }

  /** The ticks of the horizontal axis, without any whose label would touch an earlier one's. */
  private List<Axis.Tick> spaced(PlotFrame frame) {
    List<Axis.Tick> kept = new ArrayList<>();
    for (Axis.Tick tick : frame.x().labels()) {
      if (kept.stream()
          .allMatch(
              other ->
                  Math.abs(frame.pixelX(tick.value()) - frame.pixelX(other.value()))
                      > surface.width(tick.label() + other.label()) / 2 + GAP)) {
        kept.add(tick);
      }
    }
    return kept;
  }

  private void drawTopAxis(Axis axis) {
    PlotFrame frame = new PlotFrame(plot, axis, chart.y());
    for (Axis.Tick tick : spaced(frame)) {
      centered(tick.label(), frame.pixelX(tick.value()), plot.top() - lineHeight - GAP / 2);
    }
    centered(axis.title(), plot.left() + plot.width() / 2, plot.top() - 2 * lineHeight - GAP);
  }

  private void drawRightAxis(Axis axis) {
    PlotFrame frame = new PlotFrame(plot, chart.x(), axis);
    double lastTop = Double.POSITIVE_INFINITY;
    for (Axis.Tick tick : axis.labels()) {
      double rowTop = rowTop(frame.pixelY(tick.value()));
      if (rowTop + lineHeight <= lastTop) {
        surface.text(tick.label(), plot.right() + GAP, rowTop, ChartColor.TEXT);
        lastTop = rowTop;
      }
    }
    drawUprightTitle(axis, WIDTH - 2 * GAP - lineHeight);
  }

  private void drawUprightTitle(Axis axis, double left) {
    double bottom = plot.top() + (plot.height() + surface.width(axis.title())) / 2;
    surface.text(axis.title(), new Chart.Point(left, bottom), ChartColor.TEXT, true);
  }

  private void drawLegend() {
    double left = plot.left();
    for (Chart.Line each :
        chart.all(Chart.Line.class).stream().filter(Chart.Line::inLegend).toList()) {
      TextBlock name = TextBlock.of(each.name(), plot.width() - LEGEND_SAMPLE - GAP, surface);
      double width = name.rows().size() > 1 ? plot.width() : LEGEND_SAMPLE + GAP + name.width();
      if (left > plot.left() && left + width > plot.right()) {
        left = plot.left();
        top += lineHeight + GAP / 2;
      }
      surface.line(
          left, top + lineHeight / 2, left + LEGEND_SAMPLE, top + lineHeight / 2, each.pen());
      name.write(surface, left + LEGEND_SAMPLE + GAP, top, 0, ChartColor.TEXT);
      top += name.height() - lineHeight;
      left += width + 3 * GAP;
    }
    top += left > plot.left() ? lineHeight + 2 * GAP : 0;
  }

  private void drawNote(String note) {
    TextBlock text = TextBlock.of(note, plot.width(), surface);
    text.write(surface, plot.left(), top, 0, ChartColor.GRAY);
    top += text.height();
  }

  private void centered(String text, double middle, double y) {
    surface.text(text, middle - surface.width(text) / 2, y, ChartColor.TEXT);
  }
}
