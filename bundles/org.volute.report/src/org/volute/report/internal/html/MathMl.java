package org.volute.report.internal.html;

import static java.util.stream.Collectors.joining;
import static org.volute.report.internal.html.HtmlWriter.escaped;

import java.util.ArrayList;
import java.util.List;
import org.volute.presentation.drawing.SvgWriter;
import org.volute.presentation.math.Equation;
import org.volute.presentation.math.Expression;
import org.volute.report.internal.document.Block;

/**
 * Writes equations as MathML. Browsers break no line inside a {@code math} element, so each side of
 * an equation, and each term of a long side, is an element of its own.
 */
final class MathMl {
  /** In characters of plain text. A longer side may break between its terms. */
  private static final int LONGEST_WHOLE = 60;

  private static final String EQUALS = "<mo form=\"infix\">=</mo>";

  private MathMl() {}

  /** The equation with its label, its number and the key to its symbols. */
  static String of(Block.Working working) {
    Equation equation = working.equation();
    StringBuilder html = new StringBuilder("<div class=\"equation\"><p class=\"label\">");
    html.append(escaped(equation.label()));
    if (!equation.clause().isEmpty()) {
      html.append(" <span class=\"note\">(" + escaped(equation.clause()) + ")</span>");
    }
    html.append("</p>\n<div class=\"sides\">" + math(markup(equation.symbol())) + "<div>");
    for (Expression side : working.sides()) {
      led(EQUALS, pieces(side)).forEach(piece -> html.append(math(piece)));
    }
    html.append(math(EQUALS + "<mrow class=\"result\">" + markup(equation.result()) + "</mrow>"));
    html.append("</div>");
    if (!working.number().isEmpty()) {
      html.append("<span>(" + escaped(working.number()) + ")</span>");
    }
    html.append("</div>\n");
    if (!working.method().isEmpty()) {
      html.append("<p class=\"note\">" + escaped(working.method()) + "</p>\n");
    }
    if (!working.where().isEmpty()) {
      html.append(
          working.where().stream()
              .map(each -> math(markup(each.symbol())) + " = " + escaped(each.meaning()))
              .collect(joining("; ", "<p class=\"note\">where ", "</p>\n")));
    }
    return html.append("</div>\n").toString();
  }

  private static String math(String content) {
    return "<math displaystyle=\"true\">" + content + "</math>";
  }

  /** An expression as pieces between which a line may break. */
  private static List<String> pieces(Expression expression) {
    if (expression.plainText().length() <= LONGEST_WHOLE) {
      return List.of(markup(expression));
    }
    List<String> pieces = new ArrayList<>();
    switch (expression) {
      case Expression.Sum sum -> {
        for (Expression.Addend addend : sum.addends()) {
          pieces.addAll(led(sign(addend, pieces.isEmpty()), pieces(addend.value())));
        }
      }
      case Expression.Product product -> {
        for (Expression factor : product.factors()) {
          pieces.addAll(led(pieces.isEmpty() ? "" : infix("×"), pieces(factor)));
        }
      }
      case Expression.Call call -> {
        for (Expression argument : call.arguments()) {
          pieces.addAll(led(pieces.isEmpty() ? name(call) + "<mo>(</mo>" : "", pieces(argument)));
          pieces.add(pieces.removeLast() + "<mo>,</mo>");
        }
        pieces.add(pieces.removeLast().replaceFirst(",</mo>$", ")</mo>"));
      }
      case Expression.Group group -> {
        pieces.addAll(led("<mo>(</mo>", pieces(group.inner())));
        pieces.add(pieces.removeLast() + "<mo>)</mo>");
      }
      default -> pieces.add(markup(expression));
    }
    return pieces;
  }

  private static List<String> led(String lead, List<String> pieces) {
    List<String> all = new ArrayList<>(pieces);
    all.addFirst(lead + all.removeFirst());
    return all;
  }

  /** An expression as exactly one element. */
  private static String markup(Expression expression) {
    return switch (expression) {
      case Expression.Symbol(String base, String subscript) ->
          subscript.isEmpty()
              ? token("mi", base)
              : element("msub", token("mi", base) + token("mtext", subscript));
      case Expression.Number number ->
          number.unit().isEmpty()
              ? token("mn", number.text())
              : row(token("mn", number.text()) + token("mtext", "\u00A0" + number.unit()));
      case Expression.Words words -> token("mtext", words.text());
      case Expression.Sum sum -> {
        StringBuilder terms = new StringBuilder();
        for (Expression.Addend addend : sum.addends()) {
          terms.append(sign(addend, terms.isEmpty()) + markup(addend.value()));
        }
        yield row(terms.toString());
      }
      case Expression.Product product -> row(joined(product.factors(), infix("×")));
      case Expression.Fraction(Expression above, Expression below) ->
          element("mfrac", markup(above) + markup(below));
      case Expression.Power(Expression base, Expression exponent) ->
          element("msup", markup(base) + markup(exponent));
      case Expression.Root root -> element("msqrt", markup(root.radicand()));
      case Expression.Call call ->
          row(name(call) + bracketed(joined(call.arguments(), "<mo>,</mo>")));
      case Expression.Group group -> bracketed(markup(group.inner()));
    };
  }

  private static String sign(Expression.Addend addend, boolean first) {
    if (first) {
      return addend.subtracted() ? "<mo form=\"prefix\">−</mo>" : "";
    }
    return infix(addend.subtracted() ? "−" : "+");
  }

  private static String name(Expression.Call call) {
    return "<mi mathvariant=\"normal\">" + SvgWriter.escaped(call.name()) + "</mi>";
  }

  private static String joined(List<Expression> terms, String sign) {
    return terms.stream().map(MathMl::markup).collect(joining(sign));
  }

  private static String infix(String sign) {
    return "<mo form=\"infix\">" + sign + "</mo>";
  }

  private static String bracketed(String content) {
    return row("<mo>(</mo>" + content + "<mo>)</mo>");
  }

  private static String row(String content) {
    return element("mrow", content);
  }

  private static String token(String tag, String text) {
    return element(tag, SvgWriter.escaped(text));
  }

  private static String element(String tag, String content) {
    return "<" + tag + ">" + content + "</" + tag + ">";
  }
}
