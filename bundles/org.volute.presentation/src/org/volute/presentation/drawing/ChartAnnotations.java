package org.volute.presentation.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.charts.ChartPen;

/** Draws all of a chart but its axes and lines: areas, marks, labels and callouts. */
public final class ChartAnnotations {

  private static final double RADIUS = 4.5;
  private static final double WIDEST_LABEL = 260;
  private static final double BESIDE = 10;
  private static final int MOST_LABELS = 80;
  private static final int MOST_ANCHORS = 16;

  /** A label of at most this many characters is a key, which must lie close to its mark. */
  private static final int KEY_LENGTH = 2;

  private record Placed(TextBlock text, PixelBox box) {}

  private final Chart chart;
  private final PlotFrame frame;
  private final Surface surface;
  private final LabelPlacer placer;
  private final List<Placed> labels = new ArrayList<>();

  public ChartAnnotations(Chart chart, PlotFrame frame, Surface surface) {
    this.chart = chart;
    this.frame = frame;
    this.surface = surface;
    placer = new LabelPlacer(frame.box());
  }

  /** Draws what lies behind the lines. */
  public void drawAreas() {
    for (Chart.Area area : chart.all(Chart.Area.class)) {
      surface.fill(frame.pixels(area.points()), area.color(), area.opacity());
    }
  }

  /**
   * Draws what lies in front of the lines. No label covers a mark or another label. One that finds
   * no room is left out; the read-out still gives its values.
   */
  public void drawLabels() {
    List<Chart.Mark> marks =
        chart.all(Chart.Mark.class).stream()
            .filter(mark -> frame.box().meets(PixelBox.around(frame.pixel(mark.at()), 1)))
            .toList();
    marks.forEach(mark -> placer.addMark(frame.pixel(mark.at()), RADIUS));
    chart
        .all(Chart.Line.class)
        .forEach(line -> placer.avoid(frame.pixels(line.points()), line.pen()));
    chart.all(Chart.Area.class).stream()
        .filter(area -> !area.label().isEmpty())
        .forEach(this::label);
    marks.stream()
        .filter(mark -> !mark.label().isEmpty())
        .sorted(Comparator.comparing(mark -> mark.label().length() > KEY_LENGTH))
        .limit(MOST_LABELS)
        .forEach(mark -> label(mark.label(), List.of(frame.pixel(mark.at()))));
    chart.all(Chart.Label.class).forEach(this::label);
    for (Placed label : labels) {
      surface.fill(label.box().corners(), ChartColor.PAPER, 0.85);
      label.text().write(surface, label.box().left() + 2, label.box().top(), 0, ChartColor.TEXT);
    }
    marks.forEach(mark -> surface.fill(outline(mark, RADIUS + 1.5), ChartColor.PAPER, 1));
    marks.forEach(mark -> surface.fill(outline(mark, RADIUS), mark.color(), 1));
    new Callouts(chart, frame, surface, true).draw();
    new Callouts(chart, frame, surface, false).draw();
  }

  private List<Chart.Point> outline(Chart.Mark mark, double radius) {
    Chart.Point center = frame.pixel(mark.at());
    int corners =
        switch (mark.symbol()) {
          case CIRCLE -> 20;
          case SQUARE, DIAMOND -> 4;
          case TRIANGLE, INVERTED_TRIANGLE -> 3;
        };
    boolean turned =
        mark.symbol() == Chart.Symbol.SQUARE || mark.symbol() == Chart.Symbol.INVERTED_TRIANGLE;
    double reach = radius * (mark.symbol() == Chart.Symbol.CIRCLE ? 1 : 1.3);
    return IntStream.range(0, corners)
        .mapToDouble(i -> 2 * Math.PI * (i + (turned ? 0.5 : 0)) / corners)
        .mapToObj(
            angle ->
                new Chart.Point(
                    center.x() + reach * Math.sin(angle), center.y() - reach * Math.cos(angle)))
        .toList();
  }

  /** An area is labeled at its foot, or as little above that as the other labels allow. */
  private void label(Chart.Area area) {
    double middle =
        frame.pixels(area.points()).stream().mapToDouble(Chart.Point::x).average().orElseThrow();
    TextBlock text = TextBlock.of(area.label(), WIDEST_LABEL, surface);
    double left = middle - text.width() / 2 - 2;
    IntStream.rangeClosed(1, 6)
        .mapToObj(
            row ->
                new PixelBox(
                    left,
                    frame.box().bottom() - row * (text.height() + 3),
                    text.width() + 4,
                    text.height()))
        .filter(placer::isFree)
        .findFirst()
        .ifPresent(
            box -> {
              placer.reserve(box);
              labels.add(new Placed(text, box));
            });
  }

  /** A line is labeled as near its end as there is room. */
  private void label(Chart.Label label) {
    List<Chart.Point> along = placer.along(frame.pixels(label.points().reversed()));
    int stride = along.size() / MOST_ANCHORS + 1;
    label(
        label.text(),
        IntStream.range(0, along.size())
            .filter(i -> i % stride == 0)
            .mapToObj(along::get)
            .toList());
  }

  private void label(String words, List<Chart.Point> anchors) {
    TextBlock text = TextBlock.of(words, WIDEST_LABEL, surface);
    placer
        .place(anchors, text.width() + 4, text.height())
        .ifPresent(
            place -> {
              // A label that lies right beside its line needs no leader.
              if (anchors.size() == 1 || !place.box().grown(BESIDE).holds(place.anchor())) {
                surface.line(
                    List.of(place.anchor(), place.box().nearest(place.anchor())),
                    ChartPen.solid(ChartColor.TEXT, 1));
              }
              labels.add(new Placed(text, place.box()));
            });
  }
}
