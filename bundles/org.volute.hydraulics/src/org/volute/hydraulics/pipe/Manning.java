package org.volute.hydraulics.pipe;

import org.volute.hydraulics.units.Tolerance;

/**
 * Uniform flow in a round gravity pipe: V = (1.486 / n) R^(2/3) S^(1/2), with V in ft/s and R in
 * ft. It holds for steady turbulent flow with no backwater, and n is the same at every depth.
 *
 * @param diameterM the inside diameter
 * @param slope the fall over the run, above zero
 * @param n the roughness
 */
public record Manning(double diameterM, double slope, double n) {
  private static final double FOR_METRES = 1.486 * Math.cbrt(0.3048);
  private static final int HALVINGS = 52;

  /** In metres a second, when it runs just full. */
  public double fullVelocityMs() {
    return FOR_METRES / n * Math.pow(diameterM / 4, 2.0 / 3) * Math.sqrt(slope);
  }

  /** In cubic metres a second, when it runs just full. */
  public double capacityM3s() {
    return fullVelocityMs() * FullPipe.areaM2(diameterM);
  }

  /**
   * The normal depth over the diameter. Above its capacity the pipe is taken to run full, since the
   * slightly greater flow near the crown is unstable.
   */
  public double depthRatio(double flowM3s) {
    double share = flowM3s / capacityM3s();
    if (share <= 0 || Tolerance.compare(share, 1) > 0) {
      return share <= 0 ? 0 : 1;
    }
    double low = 0;
    double high = 0.9; // past the depth at which the flow first equals the capacity
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      double area = areaShare(middle);
      if (area * Math.pow(area * Math.PI / Math.acos(1 - 2 * middle), 2.0 / 3) < share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** The mean velocity at that depth, in metres a second. */
  public double velocityMs(double flowM3s) {
    return flowM3s <= 0
        ? 0
        : flowM3s / (areaShare(depthRatio(flowM3s)) * FullPipe.areaM2(diameterM));
  }

  /** The wetted area over the full area, at a depth over the diameter from 0 to 1. */
  public static double areaShare(double depthRatio) {
    double angle = 2 * Math.acos(1 - 2 * depthRatio);
    return (angle - Math.sin(angle)) / (2 * Math.PI);
  }
}
