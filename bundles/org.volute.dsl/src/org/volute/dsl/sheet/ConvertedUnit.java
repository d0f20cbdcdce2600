package org.volute.dsl.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;

/**
 * A unit of makers' curves or meters' logs that the language does not take. Pressures become heads
 * of water at 62.4 pcf, and an imperial gallon is 4.54609 L.
 */
enum ConvertedUnit {
  PSI("psid?", "psi", Kind.HEAD, "2.3077", "ft"),
  KILOPASCAL("kpa", "kPa", Kind.HEAD, "0.10202", "m"),
  BAR("bar", "bar", Kind.HEAD, "10.202", "m"),
  IMPERIAL_GPM(
      "(i|imp\\.?|imperial|uk) ?(gpm|gal/min)", "imperial gpm", Kind.FLOW, "1.20095", "gpm"),
  GALLONS_PER_HOUR(
      "(us ?)?(gph|gal(lon)?s?(/| per )h(r|our)?)", "US gallons per hour", Kind.FLOW, "24", "gpd"),
  LITERS_PER_HOUR("lph|l/hr?", "L/h", Kind.FLOW, "0.001", "m3/h");

  private static final int PLACES = 3;

  private final Pattern spellings;
  private final String label;
  private final Kind kind;
  private final BigDecimal factor;
  private final Unit target;

  ConvertedUnit(String spellings, String label, Kind kind, String factor, String target) {
    this.spellings = Pattern.compile(spellings, Pattern.CASE_INSENSITIVE);
    this.label = label;
    this.kind = kind;
    this.factor = new BigDecimal(factor);
    this.target = Unit.parse(target).orElseThrow();
  }

  static Optional<ConvertedUnit> of(String typed) {
    String bare = typed.replaceAll("[()\\[\\]]", "");
    return Stream.of(values()).filter(each -> each.spellings.matcher(bare).matches()).findFirst();
  }

  boolean suits(SoughtColumn sought) {
    return sought.kind().equals(Optional.of(kind));
  }

  /** Whether a text spells one of the units of flow, and the column is one of flows. */
  static boolean isFlow(String typed, SoughtColumn sought) {
    return of(typed).filter(unit -> unit.kind == Kind.FLOW && unit.suits(sought)).isPresent();
  }

  Unit target() {
    return target;
  }

  String convert(String digits) {
    return new BigDecimal(digits)
        .multiply(factor)
        .setScale(PLACES, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Says how a column was converted. */
  String remark(String column) {
    return "Converted %s from %s to %s%s, by a factor of %s."
        .formatted(column, label, target.symbol(), kind == Kind.HEAD ? " of water" : "", factor);
  }
}
