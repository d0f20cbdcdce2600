package org.volute.presentation.math;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.working.Figure;

/**
 * One step of a calculation, which reads "symbol = formula = substituted = result".
 *
 * @param label the result's name
 * @param symbol the result's symbol
 * @param formula the right-hand side in symbols, or the method in words
 * @param substituted the formula with its values and conversion factors put in; empty if the
 *     formula is in words, or if this would only repeat the result
 * @param result the result with its unit
 * @param terms what each symbol stands for
 * @param clause the clause that prescribes the formula, or empty
 */
public record Equation(
    String label,
    Expression.Symbol symbol,
    Expression formula,
    Optional<Expression> substituted,
    Expression.Number result,
    List<Term> terms,
    String clause) {
  /**
   * A value that is put in.
   *
   * @param symbol its symbol in the formula
   * @param label its name
   * @param value the value as it is printed in the substitution
   * @param figure the figure, from which its own working and its source can be had
   */
  public record Term(
      Expression.Symbol symbol, String label, Expression.Number value, Figure figure) {}
}
