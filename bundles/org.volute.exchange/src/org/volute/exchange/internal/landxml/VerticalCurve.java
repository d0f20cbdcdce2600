package org.volute.exchange.internal.landxml;

/**
 * A curve that rounds the corner between two grades. It is described by its offset from those
 * grades. Lengths and elevations are in one unit, and a grade is a rise over a run.
 */
sealed interface VerticalCurve {
  double start();

  double end();

  /** The height of the curve above the grades, between its start and its end. */
  double offset(double at);

  /** The greatest change of grade in a unit of length. */
  double curvature();

  /**
   * Two parabolas that meet over the corner, which are one if their lengths are equal. The offset
   * there is l1 l2 (g2 - g1) / (2 (l1 + l2)), and it grows as the square of the distance from
   * either end (AASHTO, A Policy on Geometric Design of Highways and Streets).
   */
  record Parabola(double corner, double lengthIn, double lengthOut, double gradeChange)
      implements VerticalCurve {
    @Override
    public double start() {
      return corner - lengthIn;
    }

    @Override
    public double end() {
      return corner + lengthOut;
    }

    @Override
    public double offset(double at) {
      double share = at <= corner ? (at - start()) / lengthIn : (end() - at) / lengthOut;
      return middleOffset() * share * share;
    }

    @Override
    public double curvature() {
      return 2 * Math.abs(middleOffset()) / Math.pow(Math.min(lengthIn, lengthOut), 2);
    }

    private double middleOffset() {
      return lengthIn * lengthOut * gradeChange / (2 * (lengthIn + lengthOut));
    }
  }

  /** An arc that touches each grade R tan(turn / 2) from the corner. Angles are in radians. */
  record Circle(double corner, double radius, double angleIn, double angleOut)
      implements VerticalCurve {
    @Override
    public double start() {
      return corner - tangent() * Math.cos(angleIn);
    }

    @Override
    public double end() {
      return corner + tangent() * Math.cos(angleOut);
    }

    @Override
    public double offset(double at) {
      double signed = Math.copySign(radius, angleOut - angleIn);
      double angle = Math.asin(Math.clamp(Math.sin(angleIn) + (at - start()) / signed, -1, 1));
      double aboveCorner =
          signed * (Math.cos(angleIn) - Math.cos(angle)) - tangent() * Math.sin(angleIn);
      return aboveCorner - (at - corner) * Math.tan(at <= corner ? angleIn : angleOut);
    }

    @Override
    public double curvature() {
      return 1 / (radius * Math.pow(Math.min(Math.cos(angleIn), Math.cos(angleOut)), 3));
    }

    private double tangent() {
      return radius * Math.tan(Math.abs(angleOut - angleIn) / 2);
    }
  }
}
