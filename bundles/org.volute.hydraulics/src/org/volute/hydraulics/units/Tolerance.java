package org.volute.hydraulics.units;

/** Comparison that forgives floating-point noise and nothing else. */
public final class Tolerance {
  /** Covers the difference of two elevations, which keeps only about twelve digits. */
  private static final double RELATIVE = 1e-9;

  private static final double ABSOLUTE = 1e-12;

  private Tolerance() {}

  /** As {@link Double#compare}, for values in coherent SI units. */
  public static int compare(double a, double b) {
    double noise = ABSOLUTE + RELATIVE * Math.max(Math.abs(a), Math.abs(b));
    return Math.abs(a - b) <= noise ? 0 : Double.compare(a, b);
  }
}
