package org.volute.presentation.math;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/**
 * A unit as a product of simple ones, so that units cancel as they do on paper: gal over gpm leaves
 * min.
 *
 * @param powers the exponent of each simple unit, none of which is zero
 */
record UnitPowers(Map<Unit, Double> powers) {
  static final UnitPowers NONE = new UnitPowers(Map.of());

  static UnitPowers of(Unit unit) {
    return switch (unit) {
      case NONE -> NONE;
      case SQUARE_FOOT -> of(Unit.FOOT).toThe(2);
      case CUBIC_FOOT -> of(Unit.FOOT).toThe(3);
      case SQUARE_METRE -> of(Unit.METRE).toThe(2);
      case CUBIC_METRE -> of(Unit.METRE).toThe(3);
      case FOOT_PER_SECOND_SQUARED -> per(Unit.FOOT_PER_SECOND, Unit.SECOND);
      case METRE_PER_SECOND_SQUARED -> per(Unit.METRE_PER_SECOND, Unit.SECOND);
      case GPM -> per(Unit.GALLON, Unit.MINUTE);
      case GPD -> per(Unit.GALLON, Unit.DAY);
      case CFS -> per(Unit.CUBIC_FOOT, Unit.SECOND);
      case CFM -> per(Unit.CUBIC_FOOT, Unit.MINUTE);
      case LITRE_PER_DAY -> per(Unit.LITRE, Unit.DAY);
      case CUBIC_METRE_PER_DAY -> per(Unit.CUBIC_METRE, Unit.DAY);
      case PSI -> of(Unit.POUND).over(of(Unit.INCH).toThe(2));
      case PSF -> per(Unit.POUND, Unit.SQUARE_FOOT);
      case PCF -> per(Unit.POUND, Unit.CUBIC_FOOT);
      case KILOPASCAL -> per(Unit.KILONEWTON, Unit.SQUARE_METRE);
      case KILOWATT, KILOVOLT_AMPERE -> of(Unit.KILONEWTON).times(of(Unit.METRE_PER_SECOND));
      case KILOWATT_HOUR -> of(Unit.KILOWATT).times(of(Unit.HOUR));
      case PER_HOUR -> per(Unit.NONE, Unit.HOUR);
      default -> quotient(unit.symbol()).orElseGet(() -> new UnitPowers(Map.of(unit, 1.0)));
    };
  }

  /** Reads a unit, or one over another such as "ft/psi". */
  static Optional<UnitPowers> parse(String text) {
    return Unit.parse(text).map(UnitPowers::of).or(() -> quotient(text));
  }

  private static Optional<UnitPowers> quotient(String text) {
    String[] parts = text.split("/");
    return parts.length != 2
        ? Optional.empty()
        : Unit.parse(parts[0])
            .flatMap(above -> Unit.parse(parts[1]).map(below -> per(above, below)));
  }

  private static UnitPowers per(Unit above, Unit below) {
    return of(above).over(of(below));
  }

  UnitPowers times(UnitPowers other) {
    Map<Unit, Double> product = new EnumMap<>(Unit.class);
    product.putAll(powers);
    other.powers.forEach((unit, power) -> product.merge(unit, power, Double::sum));
    product.values().removeIf(power -> Math.abs(power) < 1e-9);
    return new UnitPowers(product);
  }

  UnitPowers over(UnitPowers other) {
    return times(other.toThe(-1));
  }

  UnitPowers toThe(double exponent) {
    Map<Unit, Double> raised = new EnumMap<>(Unit.class);
    powers.forEach((unit, power) -> raised.put(unit, power * exponent));
    return NONE.times(new UnitPowers(raised));
  }

  /** Whether every exponent is a whole number. */
  boolean isWhole() {
    return powers.values().stream().allMatch(power -> power == Math.rint(power));
  }

  /** The same dimension in feet or meters and in seconds, in which a root can be taken. */
  UnitPowers coherent(UnitSystem system) {
    UnitPowers result = NONE;
    for (Map.Entry<Unit, Double> entry : powers.entrySet()) {
      Unit unit =
          switch (entry.getKey().dimension()) {
            case LENGTH -> Kind.LENGTH.unit(system);
            case AREA -> Kind.AREA.unit(system);
            case VOLUME -> Kind.SPACE.unit(system);
            case TIME -> Unit.SECOND;
            case ANGLE, RATIO -> Unit.NONE;
            default -> entry.getKey();
          };
      result = result.times(of(unit).toThe(entry.getValue()));
    }
    return result;
  }

  /** The size of the unit in SI units. */
  double size() {
    double size = 1;
    for (Map.Entry<Unit, Double> entry : powers.entrySet()) {
      size *= Math.pow(entry.getKey().toSi(1) - entry.getKey().toSi(0), entry.getValue());
    }
    return size;
  }
}
