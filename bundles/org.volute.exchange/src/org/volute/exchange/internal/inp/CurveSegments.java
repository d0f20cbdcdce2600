package org.volute.exchange.internal.inp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;

/** Turns a smooth pump curve into the straight segments that EPANET and SWMM use. */
public final class CurveSegments {
  /**
   * On a parabola, a chord that spans this fraction of its flow misplaces a flow by 0.02% at most.
   */
  private static final double STEP = 0.04;

  /**
   * The shortest chord, as a fraction of the curve's last flow. It is short because, on a shared
   * main, a pump that barely opens magnifies the error of all the others.
   */
  private static final double SHORTEST = 0.0005;

  /** The longest chord, as a fraction of the curve's last flow. */
  private static final double LONGEST = 0.006;

  /** A point on the curve of one pump. */
  public record Point(double flowM3s, double headM) {}

  private CurveSegments() {}

  /**
   * Returns points whose head strictly falls, as both programs require. A remark in the file says
   * if part of the curve is left out.
   */
  public static List<Point> falling(PumpModel model, InpText text) {
    PumpCurve curve = model.curve().get();
    if (model.inSeries() > 1) {
      text.remark("Pumps in series are written as one, whose curve is the sum of their heads.");
    }
    double first = curve.flows().getFirst().si();
    double last = curve.flows().getLast().si();
    NavigableSet<Double> flows =
        new TreeSet<>((a, b) -> Math.abs(a - b) < 1e-5 * last ? 0 : Double.compare(a, b));
    curve.flows().forEach(flow -> flows.add(flow.si()));
    DoubleStream.iterate(
            first,
            flow -> flow < last,
            flow -> flow + Math.clamp(STEP * flow, SHORTEST * last, LONGEST * last))
        .forEach(flows::add);
    Deque<Point> points = new ArrayDeque<>();
    for (double flow : flows.descendingSet()) {
      double head =
          curve.headAt(Figure.cited("Flow", new Quantity(flow, Kind.FLOW), "the export")).si();
      double highest = points.isEmpty() ? -1 : points.getFirst().headM();
      if (head >= highest) {
        if (head <= highest * (1 + 1e-7)) {
          points.pop(); // of a level stretch, only the start is kept
        }
        points.push(new Point(flow, head));
      }
    }
    if (curve.isAssumed()) {
      text.remark("The curve of %s is assumed from one point, by EPANET's rule.", model.name());
    } else if (curve.riseBetween(curve.flows().getFirst(), curve.flows().getLast()).isPresent()) {
      text.remark(
          "The curve of %s does not fall all the way. Only its falling parts are written.",
          model.name());
    }
    return List.copyOf(points);
  }
}
