package org.volute.exchange.internal.dxf;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.Stationing;

/** The feet or meters of a drawing: its scales, and how its labels give numbers. */
record DrawingUnits(UnitSystem system) {
  /** The height of plotted text: 0.1 in, or 2.5 mm. */
  private static final double TEXT_IN = 0.1;

  private static final double TEXT_M = 0.0025;
  private static final double ROUNDING = 1e-9;

  boolean isUs() {
    return system == UnitSystem.US;
  }

  /** A length in the drawing's units. */
  double of(double meters) {
    return Kind.LENGTH.unit(system).fromSi(meters);
  }

  double meters(double drawn) {
    return Kind.LENGTH.unit(system).toSi(drawn);
  }

  /** The greatest text height, up to a limit, that belongs to a usual plotting scale. */
  double textHeight(double most) {
    double plotted = isUs() ? TEXT_IN : TEXT_M;
    return roundDown(most / plotted) * plotted;
  }

  /** The plotting scale at which text of a height comes out at its usual size. */
  String scale(double textHeight) {
    return isUs()
        ? "1 in = " + plain(textHeight / TEXT_IN) + " ft"
        : "1:" + plain(textHeight / TEXT_M);
  }

  /** The greatest of 1, 2, 5, 10, 20 and so on that is no more than a positive number. */
  static double roundDown(double most) {
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(most) + ROUNDING));
    double lead = most / power + ROUNDING;
    return power * (lead >= 5 ? 5 : lead >= 2 ? 2 : 1);
  }

  /** The least of 1, 2, 5, 10, 20 and so on that is no less than a positive number. */
  static double roundUp(double least) {
    double below = roundDown(least);
    return below >= least * (1 - ROUNDING) ? below : roundDown(below * 2.5);
  }

  /** Stationing such as 12+34.56 in feet, or 1+234.56 in meters. */
  String station(double meters) {
    return Stationing.written(of(meters), isUs() ? UnitSystem.US : UnitSystem.SI, 2);
  }

  /** Stationing without decimals that are zero. */
  String roundStation(double meters) {
    String station = station(meters);
    return station.endsWith(".00") ? station.substring(0, station.length() - 3) : station;
  }

  /** An elevation as plans give it, with no unit. */
  String level(double meters) {
    return rounded(of(meters), Kind.ELEVATION.decimals(system)).toPlainString();
  }

  String length(double meters) {
    return new Quantity(meters, Kind.LENGTH).format(system);
  }

  /** A pipe's size or a thickness, in inches or millimeters. */
  String size(double meters) {
    return plain(rounded(Kind.DIAMETER.unit(system).fromSi(meters), isUs() ? 2 : 0).doubleValue())
        + (isUs() ? " in" : " mm");
  }

  /** A fall or a rise over a run, as a percentage. */
  static String slope(double ratio) {
    return rounded(100 * ratio, Kind.SLOPE.decimals(UnitSystem.US)).toPlainString() + "%";
  }

  /** A number to a millionth, with no exponent and no needless zeros. */
  static String plain(double number) {
    return BigDecimal.valueOf(Math.round(number * 1e6), 6).stripTrailingZeros().toPlainString();
  }

  private static BigDecimal rounded(double number, int decimals) {
    return new BigDecimal(plain(number)).setScale(decimals, RoundingMode.HALF_UP);
  }
}
