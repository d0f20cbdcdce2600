package org.volute.presentation.math;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.volute.presentation.math.Expression.Addend;
import org.volute.presentation.math.Expression.Call;
import org.volute.presentation.math.Expression.Fraction;
import org.volute.presentation.math.Expression.Group;
import org.volute.presentation.math.Expression.Number;
import org.volute.presentation.math.Expression.Power;
import org.volute.presentation.math.Expression.Product;
import org.volute.presentation.math.Expression.Root;
import org.volute.presentation.math.Expression.Sum;
import org.volute.presentation.math.Expression.Symbol;

/** Builds, brackets and evaluates expressions. */
final class Trees {
  static final Number ZERO = new Number("0", 0, "");

  static final Number ONE = new Number("1", 1, "");

  /** What a period is divided by to count its years. The division is not printed. */
  static final Number ONE_YEAR = new Number("1", 1, "yr");

  private Trees() {}

  /** The product of one or more factors, with no product and no 1 inside it. */
  static Expression product(List<Expression> factors) {
    List<Expression> flat =
        factors.stream()
            .flatMap(
                each -> each instanceof Product inner ? inner.factors().stream() : Stream.of(each))
            .filter(each -> !each.equals(ONE))
            .toList();
    return flat.size() > 1 ? new Product(flat) : flat.stream().findFirst().orElse(ONE);
  }

  /** The sum, the least or the greatest of some values. A lone value stands for itself. */
  static Expression call(String name, List<Expression> arguments) {
    if (arguments.size() <= 1 && Set.of("sum", "min", "max").contains(name)) {
      return arguments.isEmpty() ? ZERO : arguments.getFirst();
    }
    return name.equals("sum")
        ? new Sum(arguments.stream().map(each -> new Addend(false, each)).toList())
        : new Call(name, arguments);
  }

  /** A copy in which each part directly inside has been changed. */
  static Expression withParts(Expression tree, UnaryOperator<Expression> change) {
    return switch (tree) {
      case Sum sum ->
          new Sum(
              sum.addends().stream()
                  .map(each -> new Addend(each.subtracted(), change.apply(each.value())))
                  .toList());
      case Product product -> new Product(product.factors().stream().map(change).toList());
      case Fraction(Expression above, Expression below) ->
          new Fraction(change.apply(above), change.apply(below));
      case Power(Expression base, Expression exponent) ->
          new Power(change.apply(base), change.apply(exponent));
      case Root root -> new Root(change.apply(root.radicand()));
      case Call call -> new Call(call.name(), call.arguments().stream().map(change).toList());
      case Group group -> new Group(change.apply(group.inner()));
      default -> tree;
    };
  }

  /** A copy with the brackets that a reader needs. */
  static Expression bracketed(Expression tree) {
    Expression inner = withParts(tree, Trees::bracketed);
    return switch (inner) {
      case Sum sum -> withParts(sum, Trees::operand);
      case Product product -> withParts(product, Trees::operand);
      case Power(Expression base, Expression exponent) ->
          new Power(isBare(base) ? base : new Group(base), exponent);
      default -> inner;
    };
  }

  private static Expression operand(Expression part) {
    return part instanceof Sum || part instanceof Number number && number.value() < 0
        ? new Group(part)
        : part;
  }

  private static boolean isBare(Expression base) {
    return base instanceof Symbol
        || base instanceof Number number && number.unit().isEmpty() && number.value() >= 0;
  }

  /** What a calculator makes of the numbers, with angles in degrees. */
  static double evaluate(Expression tree) {
    return switch (tree) {
      case Number number -> number.value();
      case Symbol symbol when symbol.equals(FormulaParser.PI) -> Math.PI;
      case Sum sum ->
          sum.addends().stream()
              .mapToDouble(each -> (each.subtracted() ? -1 : 1) * evaluate(each.value()))
              .sum();
      case Product product ->
          product.factors().stream().mapToDouble(Trees::evaluate).reduce(1, (a, b) -> a * b);
      case Fraction(Expression above, Expression below) -> evaluate(above) / evaluate(below);
      case Power(Expression base, Expression exponent) ->
          Math.pow(evaluate(base), evaluate(exponent));
      case Root root -> Math.sqrt(evaluate(root.radicand()));
      case Call call ->
          apply(call.name(), call.arguments().stream().mapToDouble(Trees::evaluate).toArray());
      case Group group -> evaluate(group.inner());
      default -> throw new NotMathematics();
    };
  }

  private static double apply(String function, double[] values) {
    return switch (function) {
      case "min" -> Arrays.stream(values).min().orElseThrow();
      case "max" -> Arrays.stream(values).max().orElseThrow();
      case "abs" -> Math.abs(values[0]);
      case "sin" -> Math.sin(Math.toRadians(values[0]));
      case "cos" -> Math.cos(Math.toRadians(values[0]));
      case "tan" -> Math.tan(Math.toRadians(values[0]));
      case "atan" -> Math.toDegrees(Math.atan(values[0]));
      case "log10" -> Math.log10(values[0]);
      case "ceil" -> Math.ceil(values[0] - 1e-9);
      case "floor" -> Math.floor(values[0] + 1e-9);
      default -> throw new NotMathematics();
    };
  }
}
