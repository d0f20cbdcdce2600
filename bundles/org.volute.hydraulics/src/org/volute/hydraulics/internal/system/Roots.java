package org.volute.hydraulics.internal.system;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;

/** Root finding to near machine precision. */
final class Roots {
  private static final int MOST_EVALUATIONS = 5000;

  private Roots() {}

  /** A root of a function whose sign differs at the two ends; a jump across zero counts as one. */
  static double between(DoubleUnaryOperator function, double low, double high) {
    return new BrentSolver(1e-14, 1e-15, 0)
        .solve(MOST_EVALUATIONS, function::applyAsDouble, low, high);
  }
}
