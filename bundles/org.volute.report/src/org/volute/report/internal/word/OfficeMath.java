package org.volute.report.internal.word;

import static java.util.stream.Collectors.joining;
import static org.volute.report.internal.word.Markup.element;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.volute.presentation.math.Equation;
import org.volute.presentation.math.Expression;
import org.volute.report.internal.document.Block;

/**
 * Sets an equation in Word's own notation, OMML (ECMA-376, part 1, clause 22.1). Long equations are
 * broken into lines here, since LibreOffice would cut them off at the margin.
 */
final class OfficeMath {
  private static final String FONT =
      "<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/></w:rPr>";

  /** In ems, with the space on both sides. */
  private static final double OPERATOR_WIDTH = 1.4;

  private static final double BRACKET_WIDTH = 0.5;
  private static final double SCRIPT_SCALE = 0.75;

  /** Mathematics that stays on one line, after an operator that may be empty. Widths are in ems. */
  private record Piece(String operator, String xml, double width) {
    Piece after(String sign) {
      return new Piece(sign, joined(true), width + OPERATOR_WIDTH);
    }

    /** LibreOffice takes an operator with nothing before it for an error, unless it is text. */
    String joined(boolean first) {
      return (operator.isEmpty() ? "" : first ? upright(operator + " ") : math(operator)) + xml;
    }
  }

  private final Typeface typeface;
  private final double room;

  /** The room is the length of a line, in ems. */
  OfficeMath(Typeface typeface, double room) {
    this.typeface = typeface;
    this.room = room;
  }

  /** The lines of an equation. A method in words is left out, to be printed as prose. */
  List<String> lines(Block.Working working) {
    Equation equation = working.equation();
    Piece symbol = whole(equation.symbol());
    List<List<Piece>> sides =
        Stream.concat(working.sides().stream(), Stream.of(equation.result()))
            .map(side -> led("=", pieces(side)))
            .toList();
    List<List<Piece>> lines = new ArrayList<>();
    lines.add(new ArrayList<>(List.of(symbol)));
    for (List<Piece> side : sides) {
      if (side != sides.getFirst() && width(lines.getLast()) + width(side) > room) {
        lines.add(new ArrayList<>());
      }
      for (Piece piece : side) {
        if (lines.getLast().size() > (lines.size() == 1 ? 1 : 0)
            && width(lines.getLast()) + piece.width() > room) {
          lines.add(new ArrayList<>());
        }
        lines.getLast().add(piece);
      }
    }
    return lines.stream()
        .map(
            line ->
                "<m:oMathPara><m:oMathParaPr><m:jc m:val=\"left\"/></m:oMathParaPr>"
                    + element("m:oMath", row(line).xml())
                    + "</m:oMathPara>")
        .toList();
  }

  /** An expression in one piece if that fits on a line, and otherwise in the fewest that do. */
  private List<Piece> pieces(Expression expression) {
    Piece whole = whole(expression);
    if (whole.width() <= 0.85 * room) {
      return List.of(whole);
    }
    return switch (expression) {
      case Expression.Sum sum -> sum(sum);
      case Expression.Product product -> product(product);
      case Expression.Group group -> between("(", pieces(group.inner()), text(")"));
      case Expression.Root root -> between("\u221A(", pieces(root.radicand()), text(")"));
      case Expression.Fraction fraction ->
          Stream.concat(
                  between("[", pieces(fraction.numerator()), text("]")).stream(),
                  led("\u00F7", between("[", pieces(fraction.denominator()), text("]"))).stream())
              .toList();
      case Expression.Power power ->
          between("[", pieces(power.base()), raised(text("]"), exponent(power)));
      case Expression.Call call -> between(call.name() + "(", arguments(call), text(")"));
      case Expression.Words words ->
          Stream.of(words.text().split("(?<= )")).map(this::text).toList();
      default -> List.of(whole);
    };
  }

  private Piece whole(Expression expression) {
    return switch (expression) {
      case Expression.Symbol symbol -> symbol(symbol);
      case Expression.Number number -> number(number);
      case Expression.Words words -> text(words.text());
      case Expression.Sum sum -> row(sum(sum));
      case Expression.Product product -> row(product(product));
      case Expression.Group group -> bracketed(whole(group.inner()));
      case Expression.Call call -> row(List.of(text(call.name()), bracketed(row(arguments(call)))));
      case Expression.Power power -> raised(whole(power.base()), exponent(power));
      case Expression.Fraction fraction -> {
        Piece over = whole(fraction.numerator());
        Piece under = whole(fraction.denominator());
        yield new Piece(
            "",
            element("m:f", element("m:num", over.xml()) + element("m:den", under.xml())),
            Math.max(over.width(), under.width()) + BRACKET_WIDTH);
      }
      case Expression.Root root -> {
        Piece inner = whole(root.radicand());
        String square = "<m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>";
        yield new Piece(
            "", element("m:rad", square + element("m:e", inner.xml())), inner.width() + 1);
      }
    };
  }

  /** A fraction such as 2/3 stays on one line in an exponent, where a stack would be too tall. */
  private Piece exponent(Expression.Power power) {
    return power.exponent()
            instanceof Expression.Fraction(Expression.Number over, Expression.Number under)
        ? text(over.plainText() + "/" + under.plainText())
        : whole(power.exponent());
  }

  private List<Piece> sum(Expression.Sum sum) {
    List<Piece> all = new ArrayList<>();
    for (Expression.Addend addend : sum.addends()) {
      List<Piece> term = pieces(addend.value());
      all.addAll(addend.subtracted() ? led("\u2212", term) : all.isEmpty() ? term : led("+", term));
    }
    return all;
  }

  private List<Piece> product(Expression.Product product) {
    List<Piece> all = new ArrayList<>();
    for (Expression factor : product.factors()) {
      all.addAll(all.isEmpty() ? pieces(factor) : led("\u00D7", pieces(factor)));
    }
    return all;
  }

  private List<Piece> arguments(Expression.Call call) {
    List<Piece> all = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      if (!all.isEmpty()) {
        all.add(followed(all.removeLast(), text(", ")));
      }
      all.addAll(pieces(argument));
    }
    return all;
  }

  /** One letter is italic. An abbreviation, such as NPSH, and a subscript are upright. */
  private Piece symbol(Expression.Symbol symbol) {
    String letters = symbol.base();
    String base = letters.matches("[\u0394\u03A3]?\\p{L}") ? math(letters) : upright(letters);
    return new Piece(
        "",
        symbol.subscript().isEmpty()
            ? base
            : element(
                "m:sSub", element("m:e", base) + element("m:sub", upright(symbol.subscript()))),
        typeface.width(letters) + SCRIPT_SCALE * typeface.width(symbol.subscript()));
  }

  /** LibreOffice would not center a fraction's part that began with text, so digits are math. */
  private Piece number(Expression.Number number) {
    String whole = number.plainText();
    String digits = whole.replaceFirst("(?s)^(\\d[\\d,.]*)?.*", "$1");
    return new Piece(
        "", math(digits) + upright(whole.substring(digits.length())), typeface.width(whole));
  }

  private Piece text(String text) {
    return new Piece("", upright(text), typeface.width(text));
  }

  private List<Piece> between(String opening, List<Piece> inner, Piece closing) {
    List<Piece> all = new ArrayList<>(inner);
    all.addFirst(followed(text(opening), all.removeFirst()));
    all.add(followed(all.removeLast(), closing));
    return all;
  }

  private static List<Piece> led(String operator, List<Piece> pieces) {
    List<Piece> all = new ArrayList<>(pieces);
    all.addFirst(all.removeFirst().after(operator));
    return all;
  }

  private static Piece followed(Piece first, Piece second) {
    return new Piece(
        first.operator(), first.xml() + second.joined(true), first.width() + second.width());
  }

  private static Piece row(List<Piece> pieces) {
    return new Piece(
        "",
        pieces.stream().map(piece -> piece.joined(piece == pieces.getFirst())).collect(joining()),
        width(pieces));
  }

  private static Piece bracketed(Piece inner) {
    return new Piece(
        "", element("m:d", element("m:e", inner.xml())), inner.width() + 2 * BRACKET_WIDTH);
  }

  private static Piece raised(Piece base, Piece exponent) {
    return new Piece(
        "",
        element("m:sSup", element("m:e", base.xml()) + element("m:sup", exponent.xml())),
        base.width() + SCRIPT_SCALE * exponent.width());
  }

  private static double width(List<Piece> pieces) {
    return pieces.stream().mapToDouble(Piece::width).sum();
  }

  private static String math(String text) {
    return run("", text);
  }

  private static String upright(String text) {
    return run("<m:rPr><m:nor/></m:rPr>", text);
  }

  private static String run(String properties, String text) {
    if (text.isEmpty()) {
      return "";
    }
    return element(
        "m:r",
        properties + FONT + "<m:t xml:space=\"preserve\">" + Markup.escaped(text) + "</m:t>");
  }
}
