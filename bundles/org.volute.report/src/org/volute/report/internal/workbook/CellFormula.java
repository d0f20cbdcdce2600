package org.volute.report.internal.workbook;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import org.volute.presentation.math.Expression;

/** Writes an expression over named cells as a spreadsheet's formula. */
final class CellFormula {
  private CellFormula() {}

  static String of(Expression tree) {
    return switch (tree) {
      case Expression.Symbol symbol -> symbol.base().equals("\u03C0") ? "PI()" : symbol.base();
      case Expression.Number number ->
          BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
      case Expression.Sum sum ->
          sum.addends().stream()
              .map(
                  each ->
                      (each.subtracted() ? "-" : "+")
                          + signed(each, each == sum.addends().getFirst()))
              .collect(Collectors.joining())
              .replaceFirst("^\\+", "");
      case Expression.Product product ->
          product.factors().stream().map(CellFormula::factor).collect(Collectors.joining("*"));
      case Expression.Fraction(Expression above, Expression below) ->
          factor(above) + "/" + (below instanceof Expression.Power ? of(below) : closed(below));
      case Expression.Power(Expression base, Expression exponent) ->
          closed(base) + "^" + closed(exponent);
      case Expression.Root root -> "SQRT(" + of(root.radicand()) + ")";
      case Expression.Call call -> call(call);
      case Expression.Group group -> "(" + of(group.inner()) + ")";
      case Expression.Words words ->
          throw new IllegalArgumentException("Words are no formula: " + words.text());
    };
  }

  /** A spreadsheet reads -a^2 as the square of -a, so what follows a leading minus is bracketed. */
  private static String signed(Expression.Addend addend, boolean first) {
    return first && addend.subtracted() ? closed(addend.value()) : factor(addend.value());
  }

  private static String factor(Expression part) {
    return part instanceof Expression.Sum ? closed(part) : of(part);
  }

  private static String closed(Expression part) {
    boolean open =
        part instanceof Expression.Sum
            || part instanceof Expression.Product
            || part instanceof Expression.Fraction
            || part instanceof Expression.Power
            || part instanceof Expression.Number number && number.value() < 0;
    return open ? "(" + of(part) + ")" : of(part);
  }

  /** An equation's angles are in degrees, and a spreadsheet's in radians. */
  private static String call(Expression.Call call) {
    String arguments =
        call.arguments().stream().map(CellFormula::of).collect(Collectors.joining(","));
    String name = call.name().toUpperCase(Locale.ROOT);
    return switch (call.name()) {
      case "sin", "cos", "tan" -> name + "(RADIANS(" + arguments + "))";
      case "atan" -> "DEGREES(ATAN(" + arguments + "))";
      case "ceil" -> "(-INT(-ROUND(" + arguments + ",9)))";
      case "floor" -> "INT(ROUND(" + arguments + ",9))";
      default -> name + "(" + arguments + ")";
    };
  }
}
