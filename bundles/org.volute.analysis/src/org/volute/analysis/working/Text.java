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
  public static final Text EMPTY = new Text("", List.of());

  private static final int MOST_EXTRA_PLACES = 10;
  private static final String HOLE = "{}";

  /** A quantity that stands before the character at an offset in the words. */
  private record Amount(int offset, Quantity quantity, RoundingMode rounding) {}

  private final String words;
  private final List<Amount> amounts;

  /** Found when first asked for. Two threads would find the same. */
  private int hash;

  private Text(String words, List<Amount> amounts) {
    this.words = words;
    this.amounts = amounts;
  }

  /**
   * Fills each {@code {}} of a template with a quantity, a figure's value, another text, or any
   * other object's string. Pass what a user typed as an argument, never as the template.
   *
   * @throws GapException if a figure has no value
   */
  public static Text of(String template, Object... arguments) {
    if (arguments.length == 0 && !template.contains(HOLE)) {
      return new Text(template, List.of());
    }
    if (arguments.length == 1 && template.equals(HOLE)) {
      if (arguments[0] instanceof Text text) {
        return text;
      }
      if (arguments[0] instanceof String plain) {
        return new Text(plain, List.of());
      }
    }
    return filled(template, arguments);
  }

  private static Text filled(String template, Object... arguments) {
    StringBuilder words = new StringBuilder(2 * template.length() + 64);
    List<Amount> amounts = new ArrayList<>();
    int from = 0;
    int filled = 0;
    for (int hole = template.indexOf(HOLE);
        hole >= 0 && filled < arguments.length;
        hole = template.indexOf(HOLE, from)) {
      int offset = words.append(template.substring(from, hole)).length();
      from = hole + HOLE.length();
      switch (arguments[filled++]) {
        case String plain -> words.append(plain);
        case Text text -> {
          words.append(text.words);
          for (Amount amount : text.amounts) {
            amounts.add(new Amount(offset + amount.offset(), amount.quantity(), amount.rounding()));
          }
        }
        case Quantity quantity -> amounts.add(new Amount(offset, quantity, RoundingMode.HALF_UP));
        case Figure figure -> amounts.add(new Amount(offset, figure.value(), RoundingMode.HALF_UP));
        case Object other -> words.append(other);
      }
    }
    if (filled < arguments.length || template.indexOf(HOLE, from) >= 0) {
      throw new IllegalArgumentException(arguments.length + " arguments for: " + template);
    }
    return new Text(words.append(template.substring(from)).toString(), List.copyOf(amounts));
  }

  /** A least value, rounded up so that typing it in as printed meets the limit. */
  public static Text roundedUp(Quantity least) {
    return new Text("", List.of(new Amount(0, least, RoundingMode.CEILING)));
  }

  /** A greatest value, rounded down so that typing it in as printed meets the limit. */
  public static Text roundedDown(Quantity greatest) {
    return new Text("", List.of(new Amount(0, greatest, RoundingMode.FLOOR)));
  }

  /** This and then another sentence. */
  public Text then(Text next) {
    if (isEmpty() || next.isEmpty()) {
      return isEmpty() ? next : this;
    }
    return filled("{} {}", this, next);
  }

  private boolean isEmpty() {
    return words.isEmpty() && amounts.isEmpty();
  }

  /** The words, with each quantity in the system's unit for its kind. */
  public String render(UnitSystem system) {
    if (amounts.isEmpty()) {
      return words;
    }
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Amount amount : amounts) {
      text.append(words, from, amount.offset()).append(render(amount, system));
      from = amount.offset();
    }
    return text.append(words, from, words.length()).toString();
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
    for (Amount other : amounts) {
      if (other.rounding() == RoundingMode.HALF_UP
          && other.quantity().kind() == quantity.kind()
          && other.quantity().compareWith(quantity) != 0
          && Decimals.format(other.quantity(), system, extra, RoundingMode.HALF_UP)
              .equals(Decimals.format(quantity, system, extra, RoundingMode.HALF_UP))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || other instanceof Text text && words.equals(text.words) && amounts.equals(text.amounts);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = 31 * words.hashCode() + amounts.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    return render(UnitSystem.US);
  }
}
