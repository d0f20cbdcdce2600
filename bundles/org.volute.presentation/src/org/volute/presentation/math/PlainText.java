package org.volute.presentation.math;

import static java.util.stream.Collectors.joining;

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
import org.volute.presentation.math.Expression.Words;

/** Writes an expression on one line, with the brackets that a fraction's bar made needless. */
final class PlainText {
  private PlainText() {}

  static String of(Expression expression) {
    return switch (expression) {
      case Symbol(String base, String subscript) ->
          subscript.isEmpty() ? base : base + "_" + subscript;
      case Number number -> number.text() + (number.unit().isEmpty() ? "" : " " + number.unit());
      case Words words -> words.text();
      case Sum sum -> sum(sum);
      case Product product ->
          product.factors().stream()
              .map(factor -> bracketed(factor, factor instanceof Fraction))
              .collect(joining(" × "));
      case Fraction(Expression above, Expression below) ->
          bracketed(above, above instanceof Sum || above instanceof Fraction)
              + " / "
              + bracketed(below, isCompound(below));
      case Power(Expression base, Expression exponent) ->
          of(base) + "^" + bracketed(exponent, isCompound(exponent));
      case Root root -> "sqrt(" + of(root.radicand()) + ")";
      case Call call ->
          call.arguments().stream()
              .map(PlainText::of)
              .collect(joining(", ", call.name() + "(", ")"));
      case Group group -> bracketed(group.inner(), true);
    };
  }

  private static String sum(Sum sum) {
    StringBuilder text = new StringBuilder();
    for (Addend addend : sum.addends()) {
      if (text.isEmpty()) {
        text.append(addend.subtracted() ? "−" : "");
      } else {
        text.append(addend.subtracted() ? " − " : " + ");
      }
      text.append(of(addend.value()));
    }
    return text.toString();
  }

  private static boolean isCompound(Expression expression) {
    return expression instanceof Sum
        || expression instanceof Product
        || expression instanceof Fraction;
  }

  private static String bracketed(Expression expression, boolean needed) {
    return needed ? "(" + of(expression) + ")" : of(expression);
  }
}
