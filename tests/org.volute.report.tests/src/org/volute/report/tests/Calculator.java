package org.volute.report.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Keys in a printed line of arithmetic as a checker would, passing over its units. */
final class Calculator {
  private final String text;
  private int at;

  private Calculator(String text) {
    this.text = text;
  }

  static double evaluate(String text) {
    Calculator calculator = new Calculator(text);
    double value = calculator.sum();
    if (calculator.at != text.length()) {
      throw new AssertionError("Cannot key in " + text + " from column " + calculator.at);
    }
    return value;
  }

  private double sum() {
    double value = take("−") ? -product() : product();
    while (true) {
      if (take(" + ")) {
        value += product();
      } else if (take(" − ")) {
        value -= product();
      } else {
        return value;
      }
    }
  }

  private double product() {
    double value = power();
    while (true) {
      if (take(" × ")) {
        value *= power();
      } else if (take(" / ")) {
        value /= power();
      } else {
        return value;
      }
    }
  }

  private double power() {
    double base = atom();
    return take("^") ? Math.pow(base, atom()) : base;
  }

  private double atom() {
    if (take("π")) {
      return Math.PI;
    }
    if (take("−")) {
      return -atom();
    }
    if (Character.isDigit(text.charAt(at))) {
      return number();
    }
    String function = text.substring(at, text.indexOf('(', at));
    at += function.length() + 1;
    List<Double> values = new ArrayList<>();
    do {
      values.add(sum());
    } while (take(", "));
    take(")");
    return apply(function, values);
  }

  private static double apply(String function, List<Double> values) {
    double first = values.getFirst();
    return switch (function) {
      case "" -> first;
      case "min" -> Collections.min(values);
      case "max" -> Collections.max(values);
      case "abs" -> Math.abs(first);
      case "sqrt" -> Math.sqrt(first);
      case "sin" -> Math.sin(Math.toRadians(first));
      case "tan" -> Math.tan(Math.toRadians(first));
      case "atan" -> Math.toDegrees(Math.atan(first));
      case "ceil" -> Math.ceil((float) first);
      case "floor" -> Math.floor((float) first);
      default -> throw new AssertionError("No key for " + function);
    };
  }

  private double number() {
    int start = at;
    while (isAt("0123456789.") || isAt(",") && !text.startsWith(", ", at)) {
      at++;
    }
    double value = Double.parseDouble(text.substring(start, at).replace(",", ""));
    if (!take(" per hour") && isAt(" ") && "+−×/".indexOf(text.charAt(at + 1)) < 0) {
      at++;
      for (int open = 0; at < text.length() && !isAt(open == 0 ? " ,)" : " "); at++) {
        open += (isAt("(") ? 1 : 0) - (isAt(")") ? 1 : 0);
      }
    }
    return value;
  }

  private boolean isAt(String anyOf) {
    return at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
  }

  private boolean take(String sign) {
    boolean found = text.startsWith(sign, at);
    at += found ? sign.length() : 0;
    return found;
  }
}
