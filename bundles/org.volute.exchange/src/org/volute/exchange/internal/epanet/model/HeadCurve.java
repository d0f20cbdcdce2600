package org.volute.exchange.internal.epanet.model;

import java.util.List;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.SheetException;
import org.volute.model.diagnostics.Spelling;

/** A pump's head by flow at full speed (EPANET 2.2 manual, "Pump Curve"). */
public sealed interface HeadCurve {
  double headAt(double flow);

  /** H = A - B Q^C, which EPANET fits to one point, or to three that start at no flow. */
  record Fitted(Curve source, double shutOff, double greatestFlow, double exponent)
      implements HeadCurve {
    @Override
    public double headAt(double flow) {
      return shutOff * (1 - Math.pow(flow / greatestFlow, exponent));
    }
  }

  /** Straight lines between any other number of points. */
  record Segments(Curve source) implements HeadCurve {
    @Override
    public double headAt(double flow) {
      return source.at(flow);
    }
  }

  /**
   * The same power to the water at any flow.
   *
   * @param power in hp or kW, as the file states it
   * @param product of the flow and the head
   */
  record ConstantPower(double power, double product) implements HeadCurve {
    /** Above this head, the curve goes on along its tangent, so that it has a shut-off head. */
    private static final double HIGHEST = 10_000;

    /** One horsepower lifts 1 cfs of water by 550 / 62.4 = 8.814 ft. */
    static ConstantPower of(double power, EpanetUnits units) {
      double hp = units.isMetric() ? power / 0.7457 : power;
      return new ConstantPower(power, 8.814 * hp * units.cfs() * units.foot());
    }

    @Override
    public double headAt(double flow) {
      double least = product / HIGHEST;
      return flow > least ? product / flow : HIGHEST * (2 - flow / least);
    }
  }

  /** Fits a curve as EPANET does. */
  static HeadCurve of(Curve curve) throws SheetException {
    List<Curve.Point> points = curve.points();
    Curve.Point first = points.getFirst();
    boolean falls =
        first.x() >= 0
            && first.y() > 0
            && points.getLast().x() > 0
            && IntStream.range(1, points.size())
                .allMatch(i -> points.get(i).y() < points.get(i - 1).y());
    if (!falls) {
      throw curve
          .row()
          .error(
              "The head of pump curve %s must fall as its flow rises.", Spelling.quote(curve.id()));
    }
    if (points.size() == 1) {
      return new Fitted(curve, first.y() * 4 / 3, first.x() * 2, 2);
    }
    if (points.size() > 3 || points.size() == 2 || first.x() != 0) {
      return new Segments(curve);
    }
    Curve.Point middle = points.get(1);
    double drop = first.y() - middle.y();
    double exponent =
        Math.log((first.y() - points.getLast().y()) / drop)
            / Math.log(points.getLast().x() / middle.x());
    return new Fitted(
        curve, first.y(), middle.x() * Math.pow(first.y() / drop, 1 / exponent), exponent);
  }
}
