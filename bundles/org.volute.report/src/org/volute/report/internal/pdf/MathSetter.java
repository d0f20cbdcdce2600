package org.volute.report.internal.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.util.Matrix;
import org.volute.presentation.charts.Chart.Point;
import org.volute.presentation.math.Expression;

/** Sets expressions in one style of type. Its constants are fractions of the font size. */
record MathSetter(Fonts fonts, TextStyle style) {
  private static final double ASCENT = 0.74;
  private static final double DESCENT = 0.22;

  /** The height of a fraction's bar above the baseline, which is that of a minus sign. */
  private static final double AXIS = 0.33;

  private static final double SCRIPT = 0.74;
  private static final double STROKE = 0.055;
  private static final double CLEARANCE = 0.16;
  private static final float SLANT = 0.2f;
  private static final int ARC_STEPS = 12;

  /** Upright text. */
  MathBox text(String text) {
    return new MathBox(
        fonts.width(text, style),
        em(ASCENT),
        em(DESCENT),
        (canvas, left, baseline) -> canvas.textOnBaseline(text, left, baseline, style));
  }

  /** Prose, as pieces between which a line may break. */
  List<MathBox> words(String text) {
    return Stream.of(Fonts.words(text.replace('\n', ' '))).map(this::text).toList();
  }

  /** An expression as one box. If it is wider than the room, it takes several lines. */
  MathBox box(Expression expression, double room) {
    return MathBox.lines(pieces(expression, room), room, em(1)).stream()
        .reduce(MathBox::above)
        .orElseThrow();
  }

  /** An expression as pieces between which a line may break. A sign begins its piece. */
  List<MathBox> pieces(Expression expression, double room) {
    return switch (expression) {
      case Expression.Symbol symbol -> List.of(symbol(symbol));
      case Expression.Number number -> List.of(text(number.plainText()));
      case Expression.Words words -> words(words.text());
      case Expression.Sum sum -> sum(sum, room);
      case Expression.Product product -> joined(product.factors(), " × ", room);
      case Expression.Fraction fraction -> List.of(fraction(fraction, room));
      case Expression.Power power -> power(power, room);
      case Expression.Root root -> List.of(root(box(root.radicand(), room - em(2))));
      case Expression.Call call ->
          led(text(call.name()), bracketed(arguments(call.arguments(), room)));
      case Expression.Group group -> bracketed(pieces(group.inner(), room - em(1)));
    };
  }

  /** The pieces, with a box joined to the first. */
  static List<MathBox> led(MathBox lead, List<MathBox> pieces) {
    List<MathBox> all = new ArrayList<>(pieces);
    all.addFirst(all.isEmpty() ? lead : MathBox.row(lead, all.removeFirst()));
    return all;
  }

  private static List<MathBox> trailed(List<MathBox> pieces, MathBox trail) {
    List<MathBox> all = new ArrayList<>(pieces);
    all.add(all.isEmpty() ? trail : MathBox.row(all.removeLast(), trail));
    return all;
  }

  /** A term stays whole if it takes no more than half a line. */
  private List<MathBox> term(Expression term, double room) {
    List<MathBox> pieces = pieces(term, room - em(2));
    MathBox whole = MathBox.row(pieces);
    return whole.width() <= room / 2 ? List.of(whole) : pieces;
  }

  private List<MathBox> sum(Expression.Sum sum, double room) {
    List<MathBox> pieces = new ArrayList<>();
    for (Expression.Addend addend : sum.addends()) {
      String first = addend.subtracted() ? "−" : "";
      String later = addend.subtracted() ? " − " : " + ";
      pieces.addAll(led(text(pieces.isEmpty() ? first : later), term(addend.value(), room)));
    }
    return pieces;
  }

  private List<MathBox> joined(List<Expression> terms, String sign, double room) {
    List<MathBox> pieces = new ArrayList<>();
    for (Expression term : terms) {
      pieces.addAll(led(text(pieces.isEmpty() ? "" : sign), term(term, room)));
    }
    return pieces;
  }

  private List<MathBox> arguments(List<Expression> arguments, double room) {
    List<MathBox> pieces = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      pieces.addAll(
          trailed(
              term(arguments.get(i), room - em(3)), text(i + 1 < arguments.size() ? ", " : "")));
    }
    return pieces;
  }

  /** A letter leans, but an abbreviation such as NPSH and a subscript stand upright. */
  MathBox symbol(Expression.Symbol symbol) {
    MathBox base = symbol.base().length() > 2 ? text(symbol.base()) : leaning(text(symbol.base()));
    return symbol.subscript().isEmpty()
        ? MathBox.row(base, MathBox.space(em(0.06)))
        : MathBox.row(base, smaller().text(symbol.subscript()).raised(-em(0.18)));
  }

  private static MathBox leaning(MathBox upright) {
    return new MathBox(
        upright.width(),
        upright.ascent(),
        upright.descent(),
        (canvas, left, baseline) ->
            canvas.within(
                new Matrix(1, 0, -SLANT, 1, (float) left - 0.3f, (float) baseline),
                () -> upright.ink().draw(canvas, 0, 0)));
  }

  private MathBox fraction(Expression.Fraction fraction, double room) {
    MathBox upper = box(fraction.numerator(), room - em(1));
    MathBox lower = box(fraction.denominator(), room - em(1));
    double width = Math.max(upper.width(), lower.width()) + em(0.5);
    double up = em(AXIS + CLEARANCE) + upper.descent();
    double down = em(CLEARANCE - AXIS) + lower.ascent();
    return new MathBox(
        width,
        up + upper.ascent(),
        down + lower.descent(),
        (canvas, left, baseline) -> {
          upper.ink().draw(canvas, left + (width - upper.width()) / 2, baseline - up);
          canvas.rule(
              left + em(0.1), baseline - em(AXIS), width - em(0.2), style.rgb(), em(STROKE));
          lower.ink().draw(canvas, left + (width - lower.width()) / 2, baseline + down);
        });
  }

  private List<MathBox> power(Expression.Power power, double room) {
    // A stacked fraction would be too small to read as an exponent.
    MathBox exponent =
        power.exponent()
                instanceof Expression.Fraction(Expression.Number top, Expression.Number bottom)
            ? smaller().text(top.plainText() + "/" + bottom.plainText())
            : smaller().box(power.exponent(), room / 2);
    List<MathBox> base = pieces(power.base(), room - exponent.width());
    double rise = Math.max(base.getLast().ascent() - em(0.36), exponent.descent() + em(0.2));
    return trailed(base, exponent.raised(rise));
  }

  private MathBox root(MathBox inner) {
    double ascent = inner.ascent() + em(CLEARANCE);
    double sign = em(0.7);
    double width = sign + inner.width() + em(0.2);
    return new MathBox(
        width,
        ascent + em(STROKE),
        inner.descent(),
        (canvas, left, baseline) -> {
          double foot = baseline + inner.descent();
          canvas.line(
              List.of(
                  new Point(left + em(0.04), foot - em(0.42)),
                  new Point(left + em(0.17), foot - em(0.5)),
                  new Point(left + em(0.36), foot),
                  new Point(left + em(0.62), baseline - ascent),
                  new Point(left + width - em(0.08), baseline - ascent)),
              style.rgb(),
              em(STROKE));
          inner.ink().draw(canvas, left + sign, baseline);
        });
  }

  /** The font's own brackets serve for one line of type. Taller ones are drawn. */
  private List<MathBox> bracketed(List<MathBox> pieces) {
    MathBox whole = MathBox.row(pieces);
    boolean tall = whole.height() > em(1.6);
    return trailed(
        led(tall ? bracket(whole, true) : text("("), pieces),
        tall ? bracket(whole, false) : text(")"));
  }

  /** A crescent between two parabolas. */
  private MathBox bracket(MathBox inner, boolean opening) {
    double width = em(0.5);
    return new MathBox(
        width,
        inner.ascent(),
        inner.descent(),
        (canvas, left, baseline) -> {
          List<Point> outline = new ArrayList<>();
          for (int i = 0; i <= ARC_STEPS; i++) {
            double along = (double) i / ARC_STEPS;
            double bulge = 4 * along * (1 - along);
            double y = baseline - inner.ascent() + along * inner.height();
            double outer = em(0.4 - 0.3 * bulge);
            double inside = outer + em(0.035 + 0.04 * bulge);
            outline.addFirst(new Point(left + (opening ? outer : width - outer), y));
            outline.addLast(new Point(left + (opening ? inside : width - inside), y));
          }
          canvas.fill(outline, style.rgb(), 1);
        });
  }

  private MathSetter smaller() {
    return new MathSetter(fonts, style.sized(em(SCRIPT)));
  }

  private double em(double fraction) {
    return fraction * style.size();
  }
}
