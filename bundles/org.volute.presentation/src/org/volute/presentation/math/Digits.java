package org.volute.presentation.math;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Expression.Number;

/**
 * Rounds values as an engineer writes them: levels, lengths and heads to a hundredth of a foot, and
 * the rest to three or four figures. A value that was given keeps the digits that it was given
 * with.
 */
final class Digits {
  private static final MathContext WITHOUT_NOISE = new MathContext(12);
  private static final double NOISE = 1e-9;
  private static final int MOST_GIVEN_FIGURES = 7;

  private static final double TALLEST_M = 30;

  private Digits() {}

  /** A figure's value in its usual unit, with some places more than usual. */
  static Number of(Figure figure, UnitSystem system, int extraPlaces) {
    Kind kind = figure.kind();
    BigDecimal rounded =
        exact(figure.value().in(system))
            .setScale(places(figure, system) + extraPlaces, RoundingMode.HALF_UP);
    boolean isExact = rounded.compareTo(exact(figure.value().in(system))) == 0;
    int usual = Math.min(kind.decimals(system), rounded.scale());
    int leastPlaces =
        keepsZeros(figure)
            ? usual
            : isExact ? 0 : Math.min(places(figure, system), rounded.scale());
    return number(rounded, leastPlaces, name(kind.unit(system)));
  }

  /** Levels, heads and the heights between levels are written out to the hundredth. */
  private static boolean keepsZeros(Figure figure) {
    return switch (figure.kind()) {
      case ELEVATION -> true;
      case HEAD -> figure.si() != 0;
      case LENGTH -> figure.origin() instanceof Origin.Derived && Math.abs(figure.si()) < TALLEST_M;
      default -> false;
    };
  }

  /** The decimal places of a figure's usual form. Tens and hundreds count as negative. */
  static int places(Figure figure, UnitSystem system) {
    BigDecimal value = exact(figure.value().in(system));
    int usual = figure.kind().decimals(system);
    if (value.signum() == 0) {
      return usual;
    }
    int whole = value.precision() - value.scale();
    int places =
        switch (figure.kind()) {
          case ELEVATION, STATIONING, MONEY, TEMPERATURE -> usual;
          case LENGTH, HEAD -> Math.max(usual, Math.min(2 - whole, usual + 2));
          case RATIO -> Math.max(0, 3 - whole);
          default -> Math.clamp(usual, 3 - whole, 4 - whole);
        };
    UnitSystem other = system == UnitSystem.US ? UnitSystem.SI : UnitSystem.US;
    boolean isGiven =
        !(figure.origin() instanceof Origin.Derived)
            && value.precision()
                <= Math.min(MOST_GIVEN_FIGURES, exact(figure.value().in(other)).precision());
    return isGiven ? Math.max(places, Math.min(value.scale(), places + 3)) : places;
  }

  /** A constant to some significant figures. */
  static Number of(double value, int figures, String unit) {
    return number(exact(value).round(new MathContext(figures)), 0, unit);
  }

  /** A percentage as the fraction that is keyed in. */
  static Number fraction(Number percent) {
    return number(exact(percent.value()).movePointLeft(2), 0, "");
  }

  /** A unit as it is typeset. */
  static String name(Unit unit) {
    return switch (unit) {
      case PER_HOUR -> "per hour";
      case YEAR -> "yr";
      case FAHRENHEIT, CELSIUS -> "°" + unit.symbol();
      default -> unit.symbol().replace('2', '²').replace('3', '³');
    };
  }

  private static BigDecimal exact(double value) {
    return Math.abs(value) < NOISE
        ? BigDecimal.ZERO
        : new BigDecimal(value, WITHOUT_NOISE).stripTrailingZeros();
  }

  private static Number number(BigDecimal value, int leastPlaces, String unit) {
    int places = Math.max(Math.max(0, leastPlaces), value.stripTrailingZeros().scale());
    StringBuilder text = new StringBuilder(value.abs().setScale(places).toPlainString());
    for (int at = text.length() - (places > 0 ? places + 1 : 0) - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return new Number((value.signum() < 0 ? "−" : "") + text, value.doubleValue(), unit);
  }
}
