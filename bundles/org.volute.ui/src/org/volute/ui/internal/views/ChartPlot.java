package org.volute.ui.internal.views;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.IAxisSet;
import org.eclipse.swtchart.ICustomPaintListener;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.jspecify.annotations.Nullable;
import org.volute.presentation.charts.Axis;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.drawing.ChartAnnotations;
import org.volute.presentation.drawing.PixelBox;
import org.volute.presentation.drawing.PlotFrame;
import org.volute.presentation.drawing.ReadOut;
import org.volute.ui.internal.look.Palette;
import org.volute.ui.internal.look.Widgets;

/**
 * Shows a chart with SWTChart. The wheel zooms, a drag pans, and a double click shows all again.
 */
public final class ChartPlot {
  private static final double ZOOM_STEP = 1.25;
  private static final double MOST_ZOOM = 1000;

  private final org.eclipse.swtchart.Chart widget;
  private final Control area;
  private final Consumer<String> onReadOut;
  private Optional<Chart> chart = Optional.empty();
  private Optional<PlotFrame> zoomed = Optional.empty();
  private Chart.Point grabbed = new Chart.Point(0, 0);
  private final List<ILineSeries<?>> series = new ArrayList<>();
  private boolean stale;
  private final Set<Object> sizesTried = new HashSet<>();

  ChartPlot(Composite parent, Consumer<String> onReadOut, Consumer<Chart.Mark> onClick) {
    this.onReadOut = onReadOut;
    widget = new org.eclipse.swtchart.Chart(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(widget);
    widget.getTitle().setVisible(false);
    widget.getLegend().setPosition(SWT.BOTTOM);
    widget.enableCompress(false);
    area = widget.getPlotArea().getControl();
    widget.getPlotArea().addCustomPaintListener(new Layer(true));
    widget.getPlotArea().addCustomPaintListener(new Layer(false));
    area.addListener(SWT.Resize, event -> area.getDisplay().asyncExec(this::resized));
    widget.addListener(SWT.Resize, event -> sizesTried.clear());
    // A zoomed drawing would lose its scale at another size.
    widget.addListener(
        SWT.Resize,
        event ->
            zoomed = zoomed.filter(part -> chart.orElseThrow().style() != Chart.Style.TO_SCALE));
    area.addListener(
        SWT.MouseDown, event -> frame().ifPresent(frame -> grabbed = frame.value(pixel(event))));
    area.addListener(
        SWT.MouseUp,
        event ->
            frame()
                .flatMap(frame -> ReadOut.markAt(chart.orElseThrow(), frame, pixel(event)))
                .ifPresent(onClick));
    widget
        .getAxisSet()
        .getYAxis(widget.getAxisSet().createYAxis())
        .setPosition(IAxis.Position.Secondary);
    area.addListener(SWT.MouseMove, event -> frame().ifPresent(frame -> moved(frame, event)));
    area.addListener(SWT.MouseExit, event -> onReadOut.accept(""));
    area.addListener(
        SWT.MouseVerticalWheel, event -> frame().ifPresent(frame -> zoom(frame, event)));
    area.addListener(SWT.MouseDoubleClick, event -> fit());
    Palette.paintPage(widget);
    paintAxesOnlyWhenDamaged();
  }

  /**
   * Skips the axes when only the plot area needs painting. GTK would repaint them too, and
   * SWTChart's upright titles are slow.
   */
  private void paintAxesOnlyWhenDamaged() {
    List<Listener> painters = List.of(widget.getListeners(SWT.Paint));
    painters.forEach(painter -> widget.removeListener(SWT.Paint, painter));
    widget.addListener(
        SWT.Paint,
        event -> {
          if (!area.getBounds().intersection(event.getBounds()).equals(event.getBounds())) {
            painters.forEach(painter -> painter.handleEvent(event));
          }
        });
  }

  /** The chart that is shown. */
  public Optional<Chart> chart() {
    return chart;
  }

  /** Whether the chart is shown as out of date. */
  public boolean isStale() {
    return stale;
  }

  /** Shows a chart, faded if it is out of date. The zoom is kept if the same chart is redrawn. */
  void show(Optional<Chart> next, boolean outOfDate) {
    Function<Chart, List<String>> subject = each -> List.of(each.title(), each.y().title());
    zoomed = zoomed.filter(frame -> next.map(subject).equals(chart.map(subject)));
    boolean sameLayout = next.map(ChartPlot::layoutOf).equals(chart.map(ChartPlot::layoutOf));
    chart = next;
    stale = outOfDate;
    Widgets.setShown(widget, chart.filter(each -> !each.items().isEmpty()).isPresent());
    if (sameLayout) {
      moveLines();
      area.redraw();
    } else {
      load();
    }
  }

  /** The parts of a chart that need SWTChart's slow layout. Most edits change only the points. */
  private static List<Object> layoutOf(Chart chart) {
    return List.of(
        chart.title(),
        chart.x(),
        chart.y(),
        chart.style(),
        chart.all(Chart.Line.class).stream()
            .map(line -> List.of(line.name(), line.pen(), line.inLegend()))
            .toList());
  }

  private List<Chart.Line> lines() {
    return chart.map(each -> each.all(Chart.Line.class)).orElse(List.of());
  }

  private void moveLines() {
    List<Chart.Line> lines = lines();
    for (int i = 0; i < lines.size(); i++) {
      List<Chart.Point> points = lines.get(i).points();
      series.get(i).setXSeries(points.stream().mapToDouble(Chart.Point::x).toArray());
      series.get(i).setYSeries(points.stream().mapToDouble(Chart.Point::y).toArray());
    }
  }

  void fit() {
    zoomed = Optional.empty();
    setRanges();
  }

  private void load() {
    widget.suspendUpdate(true);
    ISeriesSet all = widget.getSeriesSet();
    series.forEach(each -> all.deleteSeries(each.getId()));
    series.clear();
    for (Chart.Line line : lines()) {
      series.add(
          (ILineSeries<?>) all.createSeries(ISeries.SeriesType.LINE, "line " + series.size()));
      style(series.getLast(), line);
    }
    moveLines();

    widget.getLegend().setFont(widget.getParent().getFont());
    widget.getLegend().setVisible(lines().stream().anyMatch(Chart.Line::inLegend));
    chart.ifPresent(this::loadAxes);
    widget.suspendUpdate(false);
    setRanges();
  }

  private void loadAxes(Chart drawn) {
    setTopAxis(drawn.x().opposite().isPresent());
    boolean graph = drawn.style() != Chart.Style.DIAGRAM;
    axes(drawn.x(), drawn.y())
        .forEach(
            (shown, axis) -> {
              shown.getTitle().setVisible(graph && axis.isPresent());
              shown.getTick().setVisible(graph && axis.isPresent() && !isListed(shown, axis.get()));
              shown.setDrawAxisLine(graph && axis.isPresent());
              axis.ifPresent(found -> style(shown, found));
              shown
                  .getGrid()
                  .setStyle(graph && isPrimary(shown) ? LineStyle.SOLID : LineStyle.NONE);
            });
  }

  /** SWTChart chooses its own ticks, which mean nothing along a profile of several scales. */
  private static boolean isListed(IAxis shown, Axis axis) {
    return isPrimary(shown) && axis.marking() instanceof Axis.Listed;
  }

  private static boolean isPrimary(IAxis axis) {
    return axis.getPosition() == IAxis.Position.Primary;
  }

  /**
   * The top axis exists only while it is shown. SWTChart takes a margin for a hidden one off the
   * plot's height after it has placed the ticks, which then stand too high for the data.
   */
  private void setTopAxis(boolean wanted) {
    IAxisSet all = widget.getAxisSet();
    if (wanted && all.getXAxis(1) == null) {
      all.getXAxis(all.createXAxis()).setPosition(IAxis.Position.Secondary);
    } else if (!wanted && all.getXAxis(1) != null) {
      all.deleteXAxis(1);
    }
  }

  private static void style(ILineSeries<?> series, Chart.Line line) {
    series.setDescription(line.name());
    series.setVisibleInLegend(line.inLegend());
    series.setSymbolType(ILineSeries.PlotSymbolType.NONE);
    series.setAntialias(SWT.ON);
    series.setLineColor(Palette.toSwt(line.pen().color()));
    series.setLineWidth(line.pen().width());
    series.setLineStyle(
        switch (line.pen().dash()) {
          case SOLID -> LineStyle.SOLID;
          case DASH, LONG_DASH -> LineStyle.DASH;
          case DASH_DOT -> LineStyle.DASHDOT;
          case DASH_DOT_DOT -> LineStyle.DASHDOTDOT;
          case DOT, SHORT_DASH -> LineStyle.DOT;
        });
  }

  private void style(IAxis shown, Axis axis) {
    shown.getTitle().setText(axis.heading());
    shown.getTitle().setFont(widget.getParent().getFont());
    shown.getTitle().setForeground(Palette.toSwt(ChartColor.TEXT));
    shown.getTick().setFont(widget.getParent().getFont());
    shown.getTick().setForeground(Palette.toSwt(ChartColor.TEXT));
    shown.getTick().setFormat(new TickFormat(axis));
    shown.getTick().setTickMarkStepHint(shown.getDirection() == IAxis.Direction.X ? 70 : 40);
    shown.getGrid().setForeground(Palette.toSwt(ChartColor.GRID));
  }

  private Map<IAxis, Optional<Axis>> axes(Axis x, Axis y) {
    IAxisSet all = widget.getAxisSet();
    Map<IAxis, Optional<Axis>> axes = new LinkedHashMap<>();
    Stream.of(all.getXAxes())
        .forEach(each -> axes.put(each, isPrimary(each) ? Optional.of(x) : x.opposite()));
    Stream.of(all.getYAxes())
        .forEach(each -> axes.put(each, isPrimary(each) ? Optional.of(y) : y.opposite()));
    return axes;
  }

  /** Where the values fall in the plot area. */
  public Optional<PlotFrame> frame() {
    PixelBox box = new PixelBox(0, 0, Math.max(1, area.getSize().x), Math.max(1, area.getSize().y));
    return chart.map(
        whole ->
            zoomed
                .map(part -> new PlotFrame(box, part.x(), part.y()))
                .orElseGet(() -> PlotFrame.of(whole, box)));
  }

  /**
   * Tries each size once. New ranges change the width of the tick labels and so resize the plot
   * again, which could loop forever.
   */
  private void resized() {
    if (!area.isDisposed() && sizesTried.add(area.getSize())) {
      applyRanges();
    }
  }

  private void setRanges() {
    sizesTried.clear();
    applyRanges();
  }

  private void applyRanges() {
    frame()
        .map(frame -> axes(frame.x(), frame.y()))
        .orElse(Map.of())
        .forEach(
            (shown, axis) ->
                axis.ifPresent(found -> shown.setRange(new Range(found.low(), found.high()))));
    widget.updateLayout();
    widget.redraw();
  }

  private static Chart.Point pixel(Event event) {
    return new Chart.Point(event.x, event.y);
  }

  private void moved(PlotFrame frame, Event event) {
    if ((event.stateMask & SWT.BUTTON1) == 0) {
      onReadOut.accept(stale ? "" : ReadOut.at(chart.orElseThrow(), frame, pixel(event)));
    } else {
      place(frame, grabbed, frame.value(pixel(event)), 1);
    }
  }

  private void zoom(PlotFrame frame, Event wheel) {
    double factor = wheel.count > 0 ? 1 / ZOOM_STEP : ZOOM_STEP;
    double magnification = chart.orElseThrow().y().span() / (frame.y().span() * factor);
    if (magnification < MOST_ZOOM && magnification > 1 / MOST_ZOOM) {
      Chart.Point center = frame.value(pixel(wheel));
      place(frame, center, center, factor);
    }
  }

  /** Pans so that {@code value} lies where {@code where} is now, and scales both ranges. */
  private void place(PlotFrame frame, Chart.Point value, Chart.Point where, double factor) {
    double left = value.x() - (where.x() - frame.x().low()) * factor;
    double bottom = value.y() - (where.y() - frame.y().low()) * factor;
    zoomed =
        Optional.of(
            new PlotFrame(
                frame.box(),
                frame.x().over(left, left + frame.x().span() * factor),
                frame.y().over(bottom, bottom + frame.y().span() * factor)));
    setRanges();
  }

  /** What is drawn behind SWTChart's lines, or in front of them. */
  private final class Layer implements ICustomPaintListener {
    private final boolean behind;

    Layer(boolean behind) {
      this.behind = behind;
    }

    @Override
    public boolean drawBehindSeries() {
      return behind;
    }

    @Override
    public void paintControl(@Nullable PaintEvent event) {
      GC gc = Objects.requireNonNull(event).gc;
      gc.setFont(widget.getParent().getFont());
      frame().ifPresent(frame -> paint(frame, new GcSurface(gc, Palette.isDark())));
    }

    private void paint(PlotFrame frame, GcSurface surface) {
      ChartAnnotations annotations = new ChartAnnotations(chart.orElseThrow(), frame, surface);
      if (behind) {
        annotations.drawAreas();
        return;
      }
      annotations.drawLabels();
      if (stale) {
        surface.fill(frame.box().corners(), ChartColor.PAPER, 0.7);
      }
    }
  }
}
