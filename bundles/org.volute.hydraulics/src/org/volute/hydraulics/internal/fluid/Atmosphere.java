package org.volute.hydraulics.internal.fluid;

/** The lowest layer of the standard atmosphere. */
public final class Atmosphere {
  /** The top of that layer. */
  public static final double HIGHEST_ELEVATION_M = 11_000;

  private Atmosphere() {}

  /** Absolute pressure in pascals, 101,325 (1 - 2.25577e-5 z)^5.25588, for z up to 11,000 m. */
  public static double pressurePa(double elevationM) {
    if (elevationM > HIGHEST_ELEVATION_M) {
      throw new IllegalArgumentException("Above the troposphere: " + elevationM + " m");
    }
    return 101_325 * Math.pow(1 - 2.25577e-5 * elevationM, 5.25588);
  }
}
