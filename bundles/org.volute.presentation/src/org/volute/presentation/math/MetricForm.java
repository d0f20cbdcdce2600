package org.volute.presentation.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.volute.hydraulics.units.Dimension;
import org.volute.hydraulics.units.Unit;
import org.volute.presentation.math.Expression.Fraction;
import org.volute.presentation.math.Expression.Number;
import org.volute.presentation.math.Expression.Power;
import org.volute.presentation.math.Expression.Product;
import org.volute.presentation.math.Expression.Symbol;

/**
 * Restates a customary power law, such as Hazen-Williams or Manning's formula, in meters and
 * seconds. Its coefficient takes up the conversions, so 10.44 in gpm and inches becomes 10.63.
 */
final class MetricForm {
  private static final Map<Dimension, Unit> UNITS =
      Map.of(
          Dimension.LENGTH, Unit.METRE,
          Dimension.VELOCITY, Unit.METRE_PER_SECOND,
          Dimension.FLOW, Unit.CUBIC_METRE_PER_SECOND,
          Dimension.RATIO, Unit.NONE);

  private static final int FIGURES = 4;

  private MetricForm() {}

  /** The unit in which the metric form takes a term. */
  static Unit unitOf(Dimension dimension) {
    return Optional.ofNullable(UNITS.get(dimension)).orElseThrow(NotMathematics::new);
  }

  /** The metric form, or empty unless the formula is a coefficient times powers of its terms. */
  static Optional<FormulaParser.Parsed> of(
      FormulaParser.Parsed formula, FormulaTerms terms, int extraFigures) {
    Unit unit = formula.unit().orElse(Unit.NONE);
    if (!Set.of(Unit.FOOT, Unit.FOOT_PER_SECOND, Unit.CFS).contains(unit)) {
      return Optional.empty();
    }
    try {
      double scale = unit.toSi(1) * scale(formula.tree(), terms);
      return Optional.of(
          new FormulaParser.Parsed(
              scaled(formula.tree(), scale, FIGURES + extraFigures),
              Optional.of(unitOf(unit.dimension())),
              formula.remark(),
              true));
    } catch (NotMathematics e) {
      return Optional.empty();
    }
  }

  /** How many times as large a part is with customary numbers in it as with metric ones. */
  private static double scale(Expression tree, FormulaTerms terms) {
    return switch (tree) {
      case Number number -> 1;
      case Symbol symbol ->
          symbol.equals(FormulaParser.PI)
              ? 1
              : terms.named(symbol.base()).unit().map(unit -> unit.fromSi(1)).orElse(1.0);
      case Product product ->
          product.factors().stream()
              .mapToDouble(each -> scale(each, terms))
              .reduce(1, (a, b) -> a * b);
      case Fraction(Expression above, Expression below) ->
          scale(above, terms) / scale(below, terms);
      case Power(Expression base, Expression exponent) ->
          Math.pow(scale(base, terms), Trees.evaluate(exponent));
      default -> throw new NotMathematics();
    };
  }

  /** The tree with its leading number multiplied. */
  private static Expression scaled(Expression tree, double scale, int figures) {
    return switch (tree) {
      case Number number -> Digits.of(number.value() * scale, figures, "");
      case Fraction(Expression above, Expression below) ->
          new Fraction(scaled(above, scale, figures), below);
      case Product product -> {
        List<Expression> factors = new ArrayList<>(product.factors());
        factors.set(0, scaled(factors.getFirst(), scale, figures));
        yield new Product(List.copyOf(factors));
      }
      default -> throw new NotMathematics();
    };
  }
}
