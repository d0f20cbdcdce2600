package org.volute.presentation.charts;

import java.util.Locale;
import org.volute.analysis.results.MainResults;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.UnitSystem;

/**
 * Distances along a line as plans give them: 7+50 in feet, and 0+750 in meters.
 *
 * @param firstM the station of the line's upstream end
 */
public record Stationing(double firstM, UnitSystem units) {
  /** The stationing of a main, which starts at its {@code first-station}. */
  public static Stationing of(MainResults main, UnitSystem units) {
    return new Stationing(main.firstStation().si(), units);
  }

  /** The station at a distance from the upstream end, to a tenth of a foot or a meter. */
  public String format(double atM) {
    return written(Kind.STATIONING.unit(units).fromSi(firstM + atM), units);
  }

  /** Writes a station that is given in feet or in meters, with a tenth if it has one. */
  static String written(double station, UnitSystem units) {
    return written(station, units, 1).replaceFirst("\\.0$", "");
  }

  /** Writes a station that is given in feet or in meters, to one or more decimal places. */
  public static String written(double station, UnitSystem units, int places) {
    long scale = Math.round(Math.pow(10, places));
    long steps = Math.round(Math.abs(station) * scale);
    int digits = units == UnitSystem.US ? 2 : 3;
    long full = Math.round(Math.pow(10, digits)) * scale;
    return String.format(
        Locale.ROOT,
        "%s%d+%0" + digits + "d.%0" + places + "d",
        station < 0 && steps > 0 ? "-" : "",
        steps / full,
        steps % full / scale,
        steps % scale);
  }
}
