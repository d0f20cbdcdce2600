package org.volute.analysis.working;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.internal.text.Decimals;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;

/**
 * A sentence whose quantities are put into units only when it is shown.
 *
 * <p>Two quantities of one kind that differ are printed with enough digits to differ, so a failure
 * never reads "2.0 is less than 2.0".
 */
public final class Text {
  /** No words. */
  public static final Text EMPTY = new Text(List.of());

  private static final int MOST_EXTRA_PLACES = 10;

  private static final String HOLE = "{}";

  private sealed interface Part {}

  private record Words(String text) implements Part {}

  private record Amount(Quantity quantity, RoundingMode rounding) implements Part {}

  private final List<Part> parts;

  /** Found when first asked for. Two threads would find the same. */
  private int hash;

  private Text(List<Part> parts) {
    this.parts = parts;
  }

  /**
   * Fills each {@code {}} of a template with a quantity, a figure's value, another text, or any
   * other object's string. Pass what a user typed as an argument, never as the template.
   *
   * @throws GapException if a figure has no value
   */
  public static Text of(String template, Object... arguments) {
    List<Part> parts = new ArrayList<>();
    int from = 0;
    int filled = 0;
    for (int hole = template.indexOf(HOLE);
        hole >= 0 && filled < arguments.length;
        hole = template.indexOf(HOLE, from)) {
      parts.add(new Words(template.substring(from, hole)));
      from = hole + HOLE.length();
      switch (arguments[filled++]) {
        case Text text -> parts.addAll(text.parts);
        case Quantity quantity -> parts.add(new Amount(quantity, RoundingMode.HALF_UP));
        case Figure figure -> parts.add(new Amount(figure.value(), RoundingMode.HALF_UP));
        case Object other -> parts.add(new Words(other.toString()));
      }
    }
    if (filled < arguments.length || template.indexOf(HOLE, from) >= 0) {
      throw new IllegalArgumentException(arguments.length + " arguments for: " + template);
    }
    parts.add(new Words(template.substring(from)));
    return new Text(parts);
  }

  /** A least value, rounded up so that typing it in as printed meets the limit. */
  public static Text roundedUp(Quantity least) {
    return new Text(List.of(new Amount(least, RoundingMode.CEILING)));
  }

  /** A greatest value, rounded down so that typing it in as printed meets the limit. */
  public static Text roundedDown(Quantity greatest) {
    return new Text(List.of(new Amount(greatest, RoundingMode.FLOOR)));
  }

  /** This and then another sentence. */
  public Text then(Text next) {
    if (parts.isEmpty() || next.parts.isEmpty()) {
      return parts.isEmpty() ? next : this;
    }
    return of("{} {}", this, next);
  }

  /** The words, with each quantity in the system's unit for its kind. */
  public String render(UnitSystem system) {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      text.append(
          switch (part) {
            case Words words -> words.text();
            case Amount amount -> render(amount, system);
          });
    }
    return text.toString();
  }

  private String render(Amount amount, UnitSystem system) {
    int extra = 0;
    while (amount.rounding() == RoundingMode.HALF_UP
        && extra < MOST_EXTRA_PLACES
        && confuses(amount.quantity(), system, extra)) {
      extra++;
    }
    return Decimals.format(amount.quantity(), system, extra, amount.rounding());
  }

  private boolean confuses(Quantity quantity, UnitSystem system, int extra) {
    String printed = Decimals.format(quantity, system, extra, RoundingMode.HALF_UP);
    for (Part part : parts) {
      if (part instanceof Amount(Quantity other, RoundingMode rounding)
          && rounding == RoundingMode.HALF_UP
          && other.kind() == quantity.kind()
          && other.compareWith(quantity) != 0
          && Decimals.format(other, system, extra, rounding).equals(printed)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text text && parts.equals(text.parts);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = parts.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return render(UnitSystem.US);
  }
}
