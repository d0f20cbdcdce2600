package org.volute.exchange.internal.epanet.model;

/**
 * The losses in a link, by the formulas of the EPANET 2.2 manual, "Pipes". They are worked in feet
 * and cfs, but arguments and results are in the file's units, and flows are not negative.
 */
public record Friction(EpanetUnits units, Options.Formula formula, double viscosityFt2s) {
  private static final double GRAVITY_FTS2 = 32.2;
  private static final double FLOW_EXPONENT = 1.852;

  /** The flow at a velocity in ft/s. */
  public double flowAt(double velocityFts, double bore) {
    return velocityFts * Math.PI / 4 * Math.pow(bore / units.boreFoot(), 2) * units.cfs();
  }

  public double velocityHead(double flow, double bore) {
    return Math.pow(flow / flowAt(1, bore), 2) / (2 * GRAVITY_FTS2) * units.foot();
  }

  /** The loss to friction and fittings together. */
  double loss(Link link, double flow) {
    return friction(link, flow) + link.k() * velocityHead(flow, link.bore());
  }

  /** The Hazen-Williams C that loses as much in a pipe at this flow. */
  public double equivalentC(Link pipe, double flow) {
    return Math.pow(hazenWilliams(pipe, flow, 1) / friction(pipe, flow), 1 / FLOW_EXPONENT);
  }

  private double friction(Link link, double flow) {
    if (link.length() == 0 || flow == 0) {
      return 0;
    }
    double boreFt = link.bore() / units.boreFoot();
    double velocityFts = flow / flowAt(1, link.bore());
    return switch (formula) {
      case HAZEN_WILLIAMS -> hazenWilliams(link, flow, link.roughness());
      case CHEZY_MANNING ->
          link.length()
              * Math.pow(link.roughness() * velocityFts / 1.49, 2)
              / Math.pow(boreFt / 4, 1.333);
      case DARCY_WEISBACH ->
          factor(
                  velocityFts * boreFt / viscosityFt2s,
                  link.roughness() / 1000 / units.foot() / boreFt)
              * link.length()
              / boreFt
              * velocityFts
              * velocityFts
              / (2 * GRAVITY_FTS2);
    };
  }

  private double hazenWilliams(Link pipe, double flow, double c) {
    return 4.727
        * pipe.length()
        * Math.pow(flow / units.cfs() / c, FLOW_EXPONENT)
        / Math.pow(pipe.bore() / units.boreFoot(), 4.871);
  }

  /** Darcy's factor: laminar up to a Reynolds number of 2,000, and Swamee and Jain's from 4,000. */
  private static double factor(double reynolds, double relativeRoughness) {
    if (reynolds <= 2000) {
      return 64 / reynolds;
    }
    double turbulent =
        0.25
            / Math.pow(
                Math.log10(
                    relativeRoughness / 3.7 + 5.74 / Math.pow(Math.max(4000, reynolds), 0.9)),
                2);
    double share = Math.min(1, reynolds / 2000 - 1);
    return share * turbulent + (1 - share) * 64 / 2000;
  }
}
