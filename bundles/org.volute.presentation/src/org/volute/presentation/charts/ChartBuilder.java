package org.volute.presentation.charts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Equations;
import org.volute.presentation.math.PipeSizes;

/** Gathers the items of a chart, and turns coherent SI values into the units of its axes. */
final class ChartBuilder {
  private static final int SAMPLES = 60;
  private static final double HEADROOM = 0.06;

  private final UnitSystem units;
  private final Kind xKind;
  private final Kind yKind;
  private final List<Chart.Item> items = new ArrayList<>();
  private final Set<Chart.Note> notes = new LinkedHashSet<>();

  private final Set<String> inLegend = new HashSet<>();
  private double xOrigin;
  private double xScale;

  ChartBuilder(Kind xKind, Kind yKind, UnitSystem units) {
    xScale = xKind.unit(units).fromSi(1);
    this.xKind = xKind;
    this.yKind = yKind;
    this.units = units;
  }

  /** Sets where zero lies on the horizontal axis from now on, and how long one SI unit is there. */
  void placeAt(double origin, double scale) {
    xOrigin = origin;
    xScale = scale;
  }

  /** Counts the horizontal axis from the first station of a line. */
  void startAt(Stationing stationing) {
    xOrigin = xScale * stationing.firstM();
  }

  Chart.Point point(double xSi, double ySi) {
    return new Chart.Point(xOrigin + xScale * xSi, yKind.unit(units).fromSi(ySi));
  }

  /** The bottom and the top of a vertical line across the whole plot. */
  List<Chart.Point> vertical(double xSi, Axis y) {
    double x = point(xSi, 0).x();
    return List.of(new Chart.Point(x, y.low()), new Chart.Point(x, y.high()));
  }

  List<Chart.Point> box(double leftSi, double bottomSi, double rightSi, double topSi) {
    return List.of(
        point(leftSi, bottomSi),
        point(rightSi, bottomSi),
        point(rightSi, topSi),
        point(leftSi, topSi));
  }

  /** Samples a function at even steps and at the given flows, skipping unknown values. */
  List<Chart.Point> sample(List<Double> flowsM3s, UnaryOperator<Figure> function) {
    return sample(flowsM3s, SAMPLES, function);
  }

  List<Chart.Point> sample(List<Double> flowsM3s, int steps, UnaryOperator<Figure> function) {
    NavigableSet<Double> flows = new TreeSet<>(flowsM3s);
    double least = flows.first();
    double width = flows.last() - least;
    IntStream.range(1, steps).forEach(i -> flows.add(least + width * i / steps));
    List<Chart.Point> points = new ArrayList<>();
    for (double flow : flows) {
      Figure value = function.apply(flow(flow));
      if (value.isKnown()) {
        points.add(point(flow, value.si()));
      }
    }
    return points;
  }

  /** Samples a function of flow over the range of a pump's curve. */
  List<Chart.Point> sample(PumpCurve curve, UnaryOperator<Figure> function) {
    return sample(curve.flows().stream().map(Quantity::si).toList(), function);
  }

  /** The head curve of identical pumps in parallel. */
  List<Chart.Point> headCurve(PumpCurve curve, int pumps) {
    return sample(
        curve.flows().stream().map(flow -> flow.si() * pumps).toList(),
        flow -> curve.headAt(flow(flow.si() / pumps)));
  }

  /** A circle marks the operating point of one pump, and a square that of several. */
  static Chart.Symbol symbolOf(Duty duty) {
    return duty.pumps() == 1 ? Chart.Symbol.CIRCLE : Chart.Symbol.SQUARE;
  }

  static Figure flow(double flowM3s) {
    return Figure.cited("Flow", new Quantity(flowM3s, Kind.FLOW), "the chart");
  }

  void add(Chart.Item item) {
    if (!item.points().isEmpty()) {
      items.add(item);
    }
  }

  /** Adds a line. The legend lists the first line of each name. */
  void addLine(String name, List<Chart.Point> points, ChartPen pen) {
    addLine(name, points, pen, true);
  }

  void addLine(String name, List<Chart.Point> points, ChartPen pen, boolean listed) {
    add(
        new Chart.Line(
            name, points, pen, listed && !points.isEmpty() && inLegend.add(name), false));
  }

  /** Adds the closed outline of a polygon. */
  void addOutline(String name, List<Chart.Point> corners, ChartPen pen) {
    addUnlistedLine(
        name, Stream.concat(corners.stream(), Stream.of(corners.getFirst())).toList(), pen);
  }

  void addSolid(List<Chart.Point> corners, ChartColor color) {
    add(new Chart.Area("", corners, color, 1));
  }

  /** Adds a line that the legend leaves out. */
  void addUnlistedLine(String name, List<Chart.Point> points, ChartPen pen) {
    addLine(name, points, pen, false);
  }

  void addMark(String name, String label, Chart.Point at, Chart.Symbol symbol, ChartColor color) {
    add(new Chart.Mark(name, label, at, symbol, color));
  }

  /** Labels a curve near its last point, if it has any. */
  void addLabel(String label, List<Chart.Point> curve) {
    add(new Chart.Label(label, curve));
  }

  void addSummit(String name, Profile.Point summit, Chart.Point at) {
    addMark(
        "Summit",
        name + ", " + elevation(summit.elevation().si()),
        at,
        Chart.Symbol.TRIANGLE,
        ChartColor.VERMILION);
  }

  void addOutlet(double atM, Figure elevation) {
    addMark(
        "Outlet",
        "Outlet " + elevation(elevation.si()),
        point(atM, elevation.si()),
        Chart.Symbol.CIRCLE,
        ChartColor.TEXT);
  }

  /** An elevation as plans give it, with all of its decimals. */
  String elevation(double levelM) {
    Unit unit = Kind.ELEVATION.unit(units);
    return String.format(
        Locale.ROOT,
        "%,." + Kind.ELEVATION.decimals(units) + "f %s",
        unit.fromSi(levelM),
        unit.symbol());
  }

  /** A known level with its name, such as "Lead-on 795.90 ft". */
  String level(Figure level) {
    return level.label().replace(" level", "") + " " + elevation(level.si());
  }

  /** A known figure, to the digits that a report's tables and equations print. */
  String value(Figure figure) {
    return Equations.value(figure, units).plainText().replace(" %", "%");
  }

  String words(String template, Object... arguments) {
    return Text.of(template, arguments).render(units);
  }

  /** The size by which a pipe is named, with its unit. */
  String size(Figure nominal) {
    return words("{}", PipeSizes.named(nominal, units));
  }

  void note(String template, Object... arguments) {
    notes.add(Chart.Note.plain(words(template, arguments)));
  }

  /** Notes why something is not drawn. */
  void explain(List<Gap> gaps) {
    gaps.forEach(gap -> note("{}", gap.message()));
  }

  void explain(Figure figure) {
    explain(figure.result().gaps());
  }

  /** Notes the assumptions behind a figure that is drawn. */
  void disclose(Figure figure) {
    figure
        .assumptions()
        .forEach(assumption -> notes.add(new Chart.Note(words("{}", assumption), true)));
  }

  /** The extent of what is drawn so far. */
  DoubleSummaryStatistics extent(ToDoubleFunction<Chart.Point> coordinate) {
    return items.isEmpty()
        ? DoubleStream.of(0).summaryStatistics()
        : items.stream()
            .flatMap(item -> item.points().stream())
            .mapToDouble(coordinate)
            .summaryStatistics();
  }

  /** The greatest horizontal value drawn so far, in the unit of the axis. */
  double greatestX() {
    return extent(Chart.Point::x).getMax();
  }

  /** A horizontal axis that holds zero and all that is drawn so far. */
  Axis x(String name) {
    DoubleSummaryStatistics extent = extent(Chart.Point::x);
    return Axis.around(
        name, xKind.unit(units).symbol(), Math.min(0, extent.getMin()), extent.getMax());
  }

  /** A vertical axis with room for labels. It includes zero unless it shows elevations. */
  Axis y(String name) {
    DoubleSummaryStatistics extent = extent(Chart.Point::y);
    double room = HEADROOM * (extent.getMax() - extent.getMin());
    return Axis.around(
        name,
        yKind.unit(units).symbol(),
        yKind == Kind.ELEVATION ? extent.getMin() - room : Math.min(0, extent.getMin()),
        extent.getMax() + room);
  }

  /** Finishes a graph whose axes hold all that is drawn. */
  Chart graph(String title, String xName, String yName) {
    return chart(title, x(xName), y(yName), Chart.Style.GRAPH);
  }

  /** Finishes a profile, whose horizontal axis is in stations. */
  Chart profile(String title, String xName) {
    DoubleSummaryStatistics extent = extent(Chart.Point::x);
    double length = Math.max(1, extent.getMax() - extent.getMin());
    Axis x =
        new Axis(
            xOrigin == 0 ? xName : "Station",
            xKind.unit(units).symbol(),
            extent.getMin() - length / 50,
            extent.getMin() + length * 1.03);
    return chart(title, x.marked(new Axis.Stations(units)), y("Elevation"), Chart.Style.GRAPH);
  }

  Chart chart(String title, Axis x, Axis y, Chart.Style style) {
    return new Chart(title, x, y, style, List.copyOf(items), List.copyOf(notes));
  }
}
