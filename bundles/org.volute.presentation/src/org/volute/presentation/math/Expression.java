package org.volute.presentation.math;

import java.util.List;

/**
 * One side of an equation, ready to typeset. Every bracket that two-dimensional type needs is a
 * {@link Group}, so a typesetter adds none.
 */
public sealed interface Expression {
  /** The expression on one line, such as "4 × 564 gal / 412 gpm". */
  default String plainText() {
    return PlainText.of(this);
  }

  /**
   * The name of a quantity.
   *
   * @param base one or more Latin or Greek letters, such as "Q", "Δh" or "NPSH"
   * @param subscript what is set below the line, or empty
   */
  record Symbol(String base, String subscript) implements Expression {}

  /**
   * A number as it is printed.
   *
   * @param text the digits, such as "1,440" or "−0.25"
   * @param value what the digits read as
   * @param unit what follows them, such as "gal/ft³", or empty
   */
  record Number(String text, double value, String unit) implements Expression {}

  /** A method that has no closed form, such as a search. It is set as prose, and may wrap. */
  record Words(String text) implements Expression {}

  /** Terms that are added or subtracted. A lone subtracted term is a negation. */
  record Sum(List<Addend> addends) implements Expression {}

  /** A term of a sum, with its sign. */
  record Addend(boolean subtracted, Expression value) {}

  /** Factors, which are set with × between them. */
  record Product(List<Expression> factors) implements Expression {}

  /** One expression over another. */
  record Fraction(Expression numerator, Expression denominator) implements Expression {}

  /** A base raised to an exponent. */
  record Power(Expression base, Expression exponent) implements Expression {}

  /** A square root. */
  record Root(Expression radicand) implements Expression {}

  /** A function such as min or tan: its name upright, then its arguments in round brackets. */
  record Call(String name, List<Expression> arguments) implements Expression {}

  /** An expression in round brackets. */
  record Group(Expression inner) implements Expression {}
}
