package org.volute.presentation.math;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.volute.hydraulics.units.Unit;

/** Finds the fewest of the trade's conversion factors that turn one unit into another. */
final class Conversions {
  /**
   * A ratio of two units, such as 7.48 gal/ft³.
   *
   * @param figures the significant figures to which it is usually quoted
   */
  record Factor(String unit, UnitPowers powers, int figures) {
    double value() {
      return 1 / powers.size();
    }
  }

  /** A factor that multiplies or divides. */
  record Step(Factor factor, boolean divides) {}

  private static final int MOST_STEPS = 5;
  private static final int EXACT = 7;

  /** Of two ways that are as short, the one with the earlier factors is taken. */
  private static final List<Factor> FACTORS =
      List.of(
          factor("gpm/cfs", 4),
          factor("gal/ft³", 3),
          factor("in/ft", EXACT),
          new Factor("in²/ft²", powers("in/ft").toThe(2), EXACT),
          new Factor("in³/gal", powers("in").toThe(3).over(powers("gal")), EXACT),
          new Factor("min/d", powers("min/day"), EXACT),
          factor("min/h", EXACT),
          factor("s/min", EXACT),
          new Factor("h/d", powers("h/day"), EXACT),
          factor("s/h", EXACT),
          new Factor("s/d", powers("s/day"), EXACT),
          new Factor("d/yr", powers("day/yr"), EXACT),
          factor("L/m³", EXACT),
          factor("mm/m", EXACT),
          new Factor("mm²/m²", powers("mm/m").toThe(2), EXACT),
          new Factor("ft·lb/(s·hp)", powers("ft/s").times(powers("lb/hp")), EXACT),
          factor("kW/hp", 3),
          new Factor("VA/kVA", powers("V").times(powers("A/kVA")), EXACT),
          factor("%", EXACT),
          new Factor("deg/rad", powers("deg"), 3),
          factor("ft²/acre", EXACT),
          factor("m²/ha", EXACT),
          factor("gpd/mgd", EXACT),
          factor("lb/kip", EXACT),
          factor("Pa/kPa", EXACT),
          factor("kPa/MPa", EXACT),
          factor("kPa/bar", EXACT),
          factor("mil/in", EXACT),
          factor("micron/mm", EXACT),
          factor("cm/m", EXACT),
          factor("m/km", EXACT),
          factor("ppm", EXACT),
          factor("°F/K", EXACT),
          factor("°C/K", EXACT),
          factor("m/ft", EXACT),
          factor("mm/in", EXACT),
          factor("mm/ft", EXACT),
          factor("kPa/psi", 4),
          new Factor("gpm/(L/s)", powers("gpm").over(powers("L/s")), 4),
          new Factor("(m³/h)/cfm", powers("m3/h").over(powers("cfm")), 4),
          factor("gal/m³", 4),
          factor("L/gal", 4),
          factor("lb/kN", 4),
          factor("ft²/m²", 4),
          factor("acre/ha", 4));

  private static final Map<UnitPowers, Optional<List<Step>>> FOUND = new ConcurrentHashMap<>();

  private Conversions() {}

  private static Factor factor(String unit, int figures) {
    return new Factor(unit, powers(unit), figures);
  }

  private static UnitPowers powers(String unit) {
    return UnitPowers.parse(unit).orElseThrow();
  }

  /**
   * The steps from one unit to another.
   *
   * @throws NotMathematics if the units measure different things
   */
  static List<Step> between(UnitPowers from, UnitPowers to) {
    return from.equals(to)
        ? List.of()
        : FOUND
            .computeIfAbsent(from.over(to), Conversions::shortest)
            .orElseThrow(NotMathematics::new);
  }

  private static Optional<List<Step>> shortest(UnitPowers excess) {
    Optional<List<Step>> found = Optional.empty();
    for (int steps = 0; steps <= MOST_STEPS && found.isEmpty(); steps++) {
      found = cancel(excess, steps);
    }
    return found;
  }

  /** Some factor must cancel each unit that is left over, so only those for one unit are tried. */
  private static Optional<List<Step>> cancel(UnitPowers excess, int steps) {
    if (excess.powers().isEmpty()) {
      return Optional.of(List.of());
    }
    if (steps == 0) {
      return Optional.empty();
    }
    Unit unit = Collections.max(excess.powers().keySet());
    for (Factor factor : FACTORS) {
      double sense =
          factor.powers().powers().getOrDefault(unit, 0.0)
              * excess.powers().getOrDefault(unit, 0.0);
      if (sense != 0) {
        Optional<List<Step>> rest =
            cancel(excess.times(factor.powers().toThe(sense > 0 ? -1 : 1)), steps - 1);
        if (rest.isPresent()) {
          return Optional.of(
              Stream.concat(Stream.of(new Step(factor, sense > 0)), rest.get().stream()).toList());
        }
      }
    }
    return Optional.empty();
  }
}
