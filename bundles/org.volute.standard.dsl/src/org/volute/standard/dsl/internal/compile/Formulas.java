package org.volute.standard.dsl.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Dimension;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.diagnostics.Spelling;
import org.volute.standard.dsl.internal.values.BrokenRuleException;
import org.volute.standard.dsl.internal.values.Dimensions;
import org.volute.standard.dsl.internal.values.Value;
import org.volute.standard.dsl.syntax.Arithmetic;
import org.volute.standard.dsl.syntax.Expression;
import org.volute.standard.dsl.syntax.Group;
import org.volute.standard.dsl.syntax.Literal;
import org.volute.standard.dsl.syntax.Reference;
import org.volute.standard.dsl.terms.Type;
import org.volute.standard.dsl.terms.Words;

/** Compiles arithmetic into one {@link Formula}, whose terms are all that is not a plain number. */
final class Formulas {
  static final List<String> FUNCTIONS = List.of("abs", "sqrt", "round-up", "round-down");

  /**
   * A part of a formula.
   *
   * @param kind empty for a product that no kind measures, such as a flow squared
   * @param powers empty for a quantity that can only be scaled
   * @param isConstant whether it has only numbers, so that its kind yields to its neighbor's
   * @param words how it reads, with the index of each term in braces
   * @param si its value in SI units, from those of the terms
   */
  private record Operand(
      Optional<Kind> kind,
      Optional<Dimensions> powers,
      boolean isConstant,
      String text,
      String words,
      ToDoubleFunction<double[]> si) {
    boolean is(Kind other) {
      return kind.equals(Optional.of(other));
    }

    boolean isPlain() {
      return powers.equals(Optional.of(Dimensions.NONE));
    }

    String description() {
      return kind.map(each -> new Type.Amount(each).description())
          .orElse("a product of units that measures nothing");
    }
  }

  private static final Pattern TERM = Pattern.compile("\\{(\\d+)}");

  private final Names names;
  private final List<Value> terms = new ArrayList<>();

  private Formulas(Names names) {
    this.names = names;
  }

  static boolean isArithmetic(Expression expression, Names names) {
    return expression instanceof Arithmetic
        || expression instanceof Reference call
            && call.getOwner() == null
            && FUNCTIONS.contains(call.getName())
            && !call.getArguments().isEmpty()
            && !names.library().defines(call.getName());
  }

  /** Compiles a formula. Without a naming, it is labeled by its own words. */
  static Value compile(
      Expression expression, Names names, Optional<Naming> naming, Optional<Kind> wanted) {
    Formulas formula = new Formulas(names);
    Operand whole = formula.operand(expression);
    Naming shown = naming.orElseGet(() -> formula.byItsWords(whole));
    Kind kind =
        kindOf(whole, shown.kind().or(() -> wanted.filter(each -> whole.isConstant())), expression);
    List<Value> terms = List.copyOf(formula.terms);
    return Value.of(
        new Type.Amount(kind),
        shown.name(),
        frame -> {
          Formula working = shown.formula(frame, kind, whole.text());
          List<Figure> figures = terms.stream().map(term -> term.figure(frame)).toList();
          for (int i = 0; i < figures.size(); i++) {
            working.with(symbol(i), figures.get(i));
          }
          return working.compute(
              () ->
                  formula.finite(
                      whole.si().applyAsDouble(figures.stream().mapToDouble(Figure::si).toArray()),
                      whole));
        });
  }

  /** Names a formula after its terms, by the labels that they turn out to have. */
  private Naming byItsWords(Operand whole) {
    return new Naming(
        Words.capitalized(words(whole, Value::label)),
        frame -> Words.capitalized(words(whole, term -> term.figure(frame).label())),
        Optional.empty(),
        names.clause(),
        List.of(),
        false);
  }

  private String words(Operand operand, Function<Value, String> label) {
    return TERM.matcher(operand.words())
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Spelling.inSentence(label.apply(terms.get(Integer.parseInt(found.group(1)))))));
  }

  private double finite(double value, Operand formula) {
    if (!Double.isFinite(value)) {
      throw new BrokenRuleException(words(formula, Value::label) + " has no finite value.");
    }
    return value;
  }

  private static Kind kindOf(Operand whole, Optional<Kind> stated, Expression node) {
    if (stated.isEmpty()) {
      return whole
          .kind()
          .orElseThrow(
              () ->
                  new CompileException(
                      node, "The units of this formula do not work out to any known quantity."));
    }
    Dimension dimension = stated.get().dimension();
    if (!(whole.powers().isPresent()
        ? whole.powers().equals(Dimensions.of(dimension))
        : whole.kind().orElseThrow().dimension() == dimension)) {
      throw new CompileException(
          node,
          "This gives "
              + whole.description()
              + ", but "
              + new Type.Amount(stated.get()).description()
              + " is needed here.");
    }
    return stated.get();
  }

  /** The terms' names in the formula. The working shows the trade's symbols in their place. */
  private static String symbol(int index) {
    return "x" + (index + 1);
  }

  private Operand operand(Expression expression) {
    Optional<Literal> literal = names.literal(expression);
    if (literal.isPresent()) {
      Quantity value = Literals.quantity(literal.get());
      String text = Literals.text(literal.get());
      return measuring(value.kind(), true, text, text, values -> value.si());
    }
    if (expression instanceof Group group && group.getItems().size() == 1) {
      Operand inner = operand(group.getItems().getFirst());
      return new Operand(
          inner.kind(),
          inner.powers(),
          inner.isConstant(),
          "(" + inner.text() + ")",
          "(" + inner.words() + ")",
          inner.si());
    }
    if (expression instanceof Arithmetic arithmetic) {
      return switch (arithmetic.getOperator()) {
        case "+", "-" -> sum(arithmetic);
        case "^" -> power(arithmetic);
        default -> product(arithmetic);
      };
    }
    if (isArithmetic(expression, names)) {
      return function((Reference) expression);
    }
    Value term = Expressions.amount(expression, names, Optional.empty());
    int index = terms.size();
    terms.add(term);
    return measuring(term.kind(), false, symbol(index), "{" + index + "}", values -> values[index]);
  }

  private static Operand measuring(
      Kind kind, boolean isConstant, String text, String words, ToDoubleFunction<double[]> si) {
    return new Operand(
        Optional.of(kind), Dimensions.of(kind.dimension()), isConstant, text, words, si);
  }

  private Operand sum(Arithmetic node) {
    Operand left = operand(node.getLeft());
    Operand right = operand(node.getRight());
    boolean adds = node.getOperator().equals("+");
    Optional<Kind> kind = kindOfSum(left, right, adds, node);
    return new Operand(
        kind,
        kind.isPresent() ? Dimensions.of(kind.get().dimension()) : left.powers(),
        left.isConstant() && right.isConstant(),
        left.text() + " " + node.getOperator() + " " + right.text(),
        left.words() + (adds ? " plus " : " less ") + right.words(),
        values -> {
          double a = left.si().applyAsDouble(values);
          double b = right.si().applyAsDouble(values);
          return adds ? a + b : a - b;
        });
  }

  private static Optional<Kind> kindOfSum(
      Operand left, Operand right, boolean adds, Arithmetic node) {
    if (left.is(Kind.TEMPERATURE) && right.is(Kind.TEMPERATURE_RISE)) {
      return left.kind();
    }
    boolean alike =
        left.powers().isPresent()
            ? left.powers().equals(right.powers())
            : left.kind().equals(right.kind());
    if (!alike) {
      throw new CompileException(
          node,
          "This %s %s and %s, whose units differ."
              .formatted(adds ? "adds" : "subtracts", left.description(), right.description()));
    }
    if (isLevel(left) && isLevel(right)) {
      if (adds) {
        throw new CompileException(
            node, "Two elevations or temperatures can be subtracted, but not added.");
      }
      return Optional.of(left.is(Kind.ELEVATION) ? Kind.LENGTH : Kind.TEMPERATURE_RISE);
    }
    if (isLevel(right) && !adds) {
      if (!left.isConstant()) {
        throw new CompileException(
            node, "An elevation can only be subtracted from another elevation.");
      }
      return Optional.of(Kind.LENGTH);
    }
    return isLevel(right) || left.isConstant() && !right.isConstant() ? right.kind() : left.kind();
  }

  /** Whether its zero is arbitrary, so that only differences mean anything. */
  private static boolean isLevel(Operand operand) {
    return operand.is(Kind.ELEVATION) || operand.is(Kind.TEMPERATURE);
  }

  private Operand scalable(Expression expression) {
    Operand operand = operand(expression);
    if (isLevel(operand) || operand.is(Kind.SIGNAL)) {
      throw new CompileException(
          expression,
          "This is "
              + operand.description()
              + ", which cannot be multiplied or divided. Subtract another from it first.");
    }
    return operand;
  }

  private Operand product(Arithmetic node) {
    Operand left = scalable(node.getLeft());
    Operand right = scalable(node.getRight());
    boolean divides = node.getOperator().equals("/");
    Optional<Operand> scaled = scaled(left, right, divides);
    Optional<Dimensions> powers =
        scaled.isPresent()
            ? scaled.get().powers()
            : Optional.of(
                powers(left, node)
                    .times(
                        powers(right, node)
                            .toThe(divides ? -1 : 1)
                            .orElseThrow(() -> tooHigh(node))));
    return new Operand(
        scaled.isPresent() ? scaled.get().kind() : powers.flatMap(Dimensions::kind),
        powers,
        left.isConstant() && right.isConstant(),
        left.text() + (divides ? " / " : " x ") + right.text(),
        left.words() + (divides ? " divided by " : " times ") + right.words(),
        values -> {
          double a = left.si().applyAsDouble(values);
          double b = right.si().applyAsDouble(values);
          if (divides && b == 0) {
            throw new BrokenRuleException(
                "it divides by " + words(right, Value::label) + ", which is zero.");
          }
          return divides ? a / b : a * b;
        });
  }

  /** The operand that keeps its kind, if the other is a plain number. */
  private static Optional<Operand> scaled(Operand left, Operand right, boolean divides) {
    if (!divides && left.isPlain() && (left.isConstant() || !right.isPlain())) {
      return Optional.of(right);
    }
    boolean isShare = divides && left.isPlain() && !right.isConstant();
    return right.isPlain() && !isShare ? Optional.of(left) : Optional.empty();
  }

  private static Dimensions powers(Operand operand, Expression node) {
    return operand
        .powers()
        .orElseThrow(
            () ->
                new CompileException(
                    node,
                    "This has "
                        + operand.description()
                        + ", which can only be multiplied by a plain number."));
  }

  private static CompileException tooHigh(Expression node) {
    return new CompileException(
        node,
        "The units cannot be raised to this power. Divide by a unit first, as in (flow / 1 gpm).");
  }

  private Operand power(Arithmetic node) {
    Operand base = scalable(node.getLeft());
    Literal literal = (Literal) node.getRight();
    String exponent = "^" + Literals.text(literal);
    return raised(
        base,
        Literals.quantity(literal, Kind.RATIO).si(),
        base.text() + exponent,
        base.words() + exponent,
        node);
  }

  private Operand raised(
      Operand base, double exponent, String text, String words, Expression node) {
    Dimensions powers = powers(base, node).toThe(exponent).orElseThrow(() -> tooHigh(node));
    return new Operand(
        powers.kind(),
        Optional.of(powers),
        base.isConstant(),
        text,
        words,
        values -> finite(Math.pow(base.si().applyAsDouble(values), exponent), base));
  }

  private Operand function(Reference call) {
    String name = call.getName();
    if (call.getArguments().size() != 1) {
      throw new CompileException(call, Spelling.quote(name) + " takes one amount.");
    }
    Operand inner = scalable(call.getArguments().getFirst());
    if (name.equals("sqrt")) {
      return raised(
          inner, 0.5, "sqrt(" + inner.text() + ")", "the square root of " + inner.words(), call);
    }
    if (name.equals("abs")) {
      return new Operand(
          inner.kind(),
          inner.powers(),
          inner.isConstant(),
          "|" + inner.text() + "|",
          "the size of " + inner.words(),
          values -> Math.abs(inner.si().applyAsDouble(values)));
    }
    if (!inner.isPlain()) {
      throw new CompileException(
          call,
          "Only a plain number can be rounded. Divide by a step first, as in round-up(length / 20 ft).");
    }
    boolean up = name.equals("round-up");
    String how = up ? ", rounded up" : ", rounded down";
    return measuring(
        Kind.RATIO,
        inner.isConstant(),
        (up ? "ceil(" : "floor(") + inner.text() + ")",
        inner.words() + how,
        values -> rounded(inner.si().applyAsDouble(values), up));
  }

  /** Ignores floating-point noise, so that 40 ft is two lengths of 20 ft and not three. */
  private static double rounded(double value, boolean up) {
    if (Tolerance.compare(value, Math.rint(value)) == 0) {
      return Math.rint(value);
    }
    return up ? Math.ceil(value) : Math.floor(value);
  }
}
