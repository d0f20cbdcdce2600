package org.volute.analysis.working;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.text.Decimals;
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
  public static final Text EMPTY = new Text("");

  private static final int MOST_EXTRA_PLACES = 10;
  private static final String HOLE = "{}";

  private record Rounded(Quantity quantity, RoundingMode rounding) {}

  private final String template;

  /** A string, a quantity or a rounded quantity for each hole. They are formatted only if shown. */
  private final Object[] fillings;

  /** The hash code, cached on first use. A race is harmless, since the result is always equal. */
  private int hash;

  private Text(String template, Object... fillings) {
    int holes = 0;
    for (int at = template.indexOf(HOLE); at >= 0; at = template.indexOf(HOLE, at + 1)) {
      holes++;
    }
    if (holes != fillings.length) {
      throw new IllegalArgumentException(fillings.length + " arguments for: " + template);
    }
    this.template = template;
    this.fillings = fillings;
  }

  /**
   * Fills each {@code {}} of a template with a quantity, a figure's value, another text, or any
   * other object's string. Pass what a user typed as an argument, never as the template.
   *
   * @throws GapException if a figure has no value
   */
  public static Text of(String template, Object... arguments) {
    if (arguments.length == 1 && arguments[0] instanceof Text text && template.equals(HOLE)) {
      return text;
    }
    Object[] fillings = new Object[arguments.length];
    boolean nested = false;
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      nested |= argument instanceof Text;
      if (argument instanceof Quantity || argument instanceof Text) {
        fillings[i] = argument;
      } else {
        fillings[i] = argument instanceof Figure figure ? figure.value() : argument.toString();
      }
    }
    Text text = new Text(template, fillings);
    return nested ? text.flattened() : text;
  }

  /** Inlines nested texts, so that a long chain of them cannot overflow the stack. */
  private Text flattened() {
    List<Object> flat = new ArrayList<>();
    String whole =
        fill(
            filling -> {
              Text inner = filling instanceof Text text ? text : new Text(HOLE, filling);
              Collections.addAll(flat, inner.fillings);
              return inner.template;
            });
    return new Text(whole, flat.toArray());
  }

  private String fill(Function<Object, String> words) {
    StringBuilder text = new StringBuilder();
    int from = 0;
    for (Object filling : fillings) {
      int hole = template.indexOf(HOLE, from);
      text.append(template, from, hole).append(words.apply(filling));
      from = hole + HOLE.length();
    }
    return text.append(template, from, template.length()).toString();
  }

  /** A least value, rounded up so that typing it in as printed meets the limit. */
  public static Text roundedUp(Quantity least) {
    return new Text(HOLE, new Rounded(least, RoundingMode.CEILING));
  }

  /** A greatest value, rounded down so that typing it in as printed meets the limit. */
  public static Text roundedDown(Quantity greatest) {
    return new Text(HOLE, new Rounded(greatest, RoundingMode.FLOOR));
  }

  /** The words without their fillings. */
  String template() {
    return template;
  }

  /** This text, followed by a space and another sentence. */
  public Text then(Text next) {
    if (template.isEmpty() || next.template.isEmpty()) {
      return template.isEmpty() ? next : this;
    }
    Object[] both = Arrays.copyOf(fillings, fillings.length + next.fillings.length);
    System.arraycopy(next.fillings, 0, both, fillings.length, next.fillings.length);
    return new Text(template + " " + next.template, both);
  }

  /** The words, with each quantity in the system's unit for its kind. */
  public String render(UnitSystem system) {
    return fill(
        filling ->
            switch (filling) {
              case Quantity quantity -> render(quantity, system);
              case Rounded(Quantity quantity, RoundingMode rounding) ->
                  Decimals.format(quantity, system, 0, rounding);
              default -> filling.toString();
            });
  }

  private String render(Quantity quantity, UnitSystem system) {
    int extra = 0;
    while (extra < MOST_EXTRA_PLACES && confuses(quantity, system, extra)) {
      extra++;
    }
    return Decimals.format(quantity, system, extra, RoundingMode.HALF_UP);
  }

  private boolean confuses(Quantity quantity, UnitSystem system, int extra) {
    for (Object filling : fillings) {
      if (filling instanceof Quantity other
          && other.kind() == quantity.kind()
          && other.compareWith(quantity) != 0
          && Decimals.format(other, system, extra, RoundingMode.HALF_UP)
              .equals(Decimals.format(quantity, system, extra, RoundingMode.HALF_UP))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || other instanceof Text text
            && template.equals(text.template)
            && Arrays.equals(fillings, text.fillings);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = 31 * template.hashCode() + Arrays.hashCode(fillings);
    }
    return hash;
  }

  @Override
  public String toString() {
    return render(UnitSystem.US);
  }
}
