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

  /** Writes a station that is given in feet or in meters. */
  static String written(double station, UnitSystem units) {
    long tenths = Math.round(Math.abs(station) * 10);
    long full = units == UnitSystem.US ? 1_000 : 10_000;
    return String.format(
        Locale.ROOT,
        units == UnitSystem.US ? "%s%d+%02d%s" : "%s%d+%03d%s",
        station < 0 && tenths > 0 ? "-" : "",
        tenths / full,
        tenths % full / 10,
        tenths % 10 == 0 ? "" : "." + tenths % 10);
  }
}
