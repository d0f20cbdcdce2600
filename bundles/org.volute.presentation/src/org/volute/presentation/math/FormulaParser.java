package org.volute.presentation.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.hydraulics.units.Unit;
import org.volute.presentation.math.Expression.Addend;
import org.volute.presentation.math.Expression.Call;
import org.volute.presentation.math.Expression.Fraction;
import org.volute.presentation.math.Expression.Number;
import org.volute.presentation.math.Expression.Power;
import org.volute.presentation.math.Expression.Root;
import org.volute.presentation.math.Expression.Sum;
import org.volute.presentation.math.Expression.Symbol;

/**
 * Reads the text of a formula, whose grammar is this:
 *
 * <pre>
 * formula = sum [", in " unit] [", " remark]
 * sum     = ["-"] product {("+" | "-") product}
 * product = power {["x" | "/"] power}
 * power   = atom ["^" atom]
 * atom    = number [unit] | term | "pi" | "..." | "(" sum ")" | "|" sum "|"
 *         | function "(" sum {"," sum} ")"
 * </pre>
 *
 * <p>A term is a name that the formula gave to a figure, and outranks a unit of the same spelling.
 * The dots stand for all the terms that have no name. A formula whose constants need certain units
 * names the unit of its result after "in". Any other text is a method in words.
 */
final class FormulaParser {
  /**
   * A formula that is mathematics.
   *
   * @param tree the right-hand side without brackets, whose symbols are the formula's own names
   * @param unit the unit that the formula gives, if its constants depend on units
   * @param remark what follows the formula, such as "by Darcy-Weisbach", or empty
   * @param isMetric whether its terms are taken in meters and seconds, and not in their own units
   */
  record Parsed(Expression tree, Optional<Unit> unit, String remark, boolean isMetric) {}

  static final Symbol PI = new Symbol("π", "");
  static final Symbol UNNAMED = new Symbol("...", "");

  private static final Set<String> OF_MANY = Set.of("sum", "min", "max");
  private static final Set<String> OF_ONE =
      Set.of("sqrt", "sin", "cos", "tan", "atan", "log10", "ceil", "floor");

  /** No formula is this long, and the limit keeps the recursion shallow. */
  private static final int LONGEST = 1000;

  private static final Pattern NUMBER =
      Pattern.compile("-?(\\d{1,3}(,\\d{3})+|\\d+|(?=\\.\\d))(\\.\\d+)?([eE][-+]?\\d{1,2})?");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*|\\.\\.\\.");
  private static final Pattern UNIT =
      Pattern.compile("[\\p{L}%°/][\\p{L}\\d²³]*([/-][\\p{L}][\\p{L}\\d²³]*)?");
  private static final Pattern TAIL = Pattern.compile("(?:, in ([^, ]+)(?=,|$))?(?:, (.+))?");

  private static final String AN_HOUR = " an hour";

  private final String text;
  private final Set<String> terms;
  private int at;
  private boolean inBars;

  private FormulaParser(String text, Set<String> terms) {
    this.text = text;
    this.terms = terms;
  }

  /** The formula, or empty if it is in words. */
  static Optional<Parsed> parse(String text, Set<String> terms) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    try {
      FormulaParser parser = new FormulaParser(text, terms);
      Expression tree = parser.sum();
      Matcher tail = TAIL.matcher(text.substring(parser.at));
      return tail.matches()
          ? Optional.of(
              new Parsed(
                  tree,
                  Optional.ofNullable(tail.group(1))
                      .map(unit -> Unit.parse(unit).orElseThrow(NotMathematics::new)),
                  Objects.requireNonNullElse(tail.group(2), ""),
                  false))
          : Optional.empty();
    } catch (NotMathematics e) {
      return Optional.empty();
    }
  }

  private Expression sum() {
    List<Addend> addends = new ArrayList<>();
    boolean subtracted = take('-');
    do {
      addends.add(new Addend(subtracted, product()));
      subtracted = take('-');
    } while (subtracted || take('+'));
    return addends.size() == 1 && !addends.getFirst().subtracted()
        ? addends.getFirst().value()
        : new Sum(List.copyOf(addends));
  }

  private Expression product() {
    Expression left = power();
    while ("+-),".indexOf(next()) < 0 && !(inBars && next() == '|')) {
      if (take('/')) {
        Expression below = power();
        left = below.equals(Trees.ONE) ? left : new Fraction(left, below);
      } else {
        at += text.startsWith("x ", at) && !terms.contains("x") ? 1 : 0;
        left = times(left, power());
      }
    }
    return left;
  }

  /** The trade writes "h / 2.31 ft x 1 psi" as "h / 2.31 ft/psi". */
  private static Expression times(Expression left, Expression right) {
    return left instanceof Fraction(Expression above, Number below)
            && right instanceof Number one
            && one.value() == 1
            && "ft".equals(below.unit())
            && "psi".equals(one.unit())
        ? new Fraction(above, new Number(below.text(), below.value(), "ft/psi"))
        : Trees.product(List.of(left, right));
  }

  private Expression power() {
    Expression base = atom();
    return take('^') ? new Power(base, atom()) : base;
  }

  private Expression atom() {
    if (take('(')) {
      return closed(sum(), ')');
    }
    if (take('|')) {
      inBars = true;
      Expression inner = closed(sum(), '|');
      inBars = false;
      return new Call("abs", List.of(inner));
    }
    Optional<String> digits = ahead(NUMBER);
    if (digits.isPresent()) {
      return number(digits.get());
    }
    String name = ahead(NAME).orElseThrow(NotMathematics::new);
    at += name.length();
    if (terms.contains(name) || name.equals(UNNAMED.base())) {
      return new Symbol(name, "");
    }
    return name.equals("pi") ? PI : call(name);
  }

  private Expression number(String digits) {
    at += digits.length();
    if (text.startsWith(AN_HOUR, at)) {
      at += AN_HOUR.length();
      return number(digits, Unit.PER_HOUR.symbol());
    }
    String unit =
        ahead(UNIT)
            .filter(word -> !terms.contains(word) && UnitPowers.parse(word).isPresent())
            .orElse("");
    at += unit.length();
    return number(digits, unit);
  }

  private static Number number(String digits, String unit) {
    return new Number(digits.replace('-', '−'), Double.parseDouble(digits.replace(",", "")), unit);
  }

  private Expression call(String name) {
    if (!OF_ONE.contains(name) && !OF_MANY.contains(name) || !take('(')) {
      throw new NotMathematics();
    }
    List<Expression> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (OF_MANY.contains(name) && take(','));
    return closed(
        name.equals("sqrt")
            ? new Root(arguments.getFirst())
            : new Call(name, List.copyOf(arguments)),
        ')');
  }

  private Expression closed(Expression inner, char bracket) {
    if (!take(bracket)) {
      throw new NotMathematics();
    }
    return inner;
  }

  /** The next character that is not a space. The end of the text reads as a closing bracket. */
  private char next() {
    while (text.startsWith(" ", at)) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : ')';
  }

  private boolean take(char wanted) {
    boolean found = next() == wanted && at < text.length();
    at += found ? 1 : 0;
    return found;
  }

  private Optional<String> ahead(Pattern token) {
    next();
    Matcher matcher = token.matcher(text).region(at, text.length());
    return matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
  }
}
