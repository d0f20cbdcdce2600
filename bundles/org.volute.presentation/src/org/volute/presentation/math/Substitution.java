package org.volute.presentation.math;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Expression.Addend;
import org.volute.presentation.math.Expression.Call;
import org.volute.presentation.math.Expression.Fraction;
import org.volute.presentation.math.Expression.Number;
import org.volute.presentation.math.Expression.Power;
import org.volute.presentation.math.Expression.Product;
import org.volute.presentation.math.Expression.Root;
import org.volute.presentation.math.Expression.Sum;
import org.volute.presentation.math.Expression.Symbol;

/** Puts the values into a formula, with the conversion factors that their units call for. */
final class Substitution {
  /** Part of a formula with its values put in, and the unit that it works out to. */
  private record Part(Expression numbers, UnitPowers unit) {}

  private static final UnitPowers PERCENT = UnitPowers.of(Unit.PERCENT);
  private static final UnitPowers DEGREES = UnitPowers.of(Unit.DEGREE);
  private static final int CONSTANT_FIGURES = 4;

  private final FormulaParser.Parsed formula;
  private final FormulaTerms terms;
  private final UnitSystem system;
  private final Function<Figure, Expression> shown;
  private final int extraFigures;

  /** Each value is shown in its usual unit. Conversion factors get some figures more than usual. */
  Substitution(
      FormulaParser.Parsed formula,
      FormulaTerms terms,
      UnitSystem system,
      Function<Figure, Expression> shown,
      int extraFigures) {
    this.formula = formula;
    this.terms = terms;
    this.system = system;
    this.shown = shown;
    this.extraFigures = extraFigures;
  }

  /**
   * The numbers that give the result in a unit.
   *
   * @throws NotMathematics if the formula's units do not work out to that
   */
  Expression giving(Unit unit) {
    UnitPowers wanted = UnitPowers.of(unit);
    Part whole = part(formula.tree(), Optional.of(wanted).filter(any -> formula.unit().isEmpty()));
    return convert(
        formula.unit().map(own -> new Part(whole.numbers, UnitPowers.of(own))).orElse(whole),
        wanted);
  }

  /** The unit that is wanted is known only through sums, and decides that of mixed terms. */
  private Part part(Expression tree, Optional<UnitPowers> wanted) {
    return switch (tree) {
      case Symbol symbol ->
          symbol.equals(FormulaParser.PI)
              ? new Part(symbol, UnitPowers.NONE)
              : value(terms.named(symbol.base()), wanted);
      case Number number ->
          number.unit().equals("%") && !wanted.equals(Optional.of(PERCENT))
              ? new Part(Digits.fraction(number), UnitPowers.NONE)
              : constant(number);
      case Sum sum -> sum(sum, wanted);
      case Product product -> {
        List<Part> parts = product.factors().stream().map(this::part).toList();
        yield new Part(
            product(parts),
            parts.stream().map(Part::unit).reduce(UnitPowers.NONE, UnitPowers::times));
      }
      case Fraction fraction -> {
        Part above = part(fraction.numerator());
        Part below = part(fraction.denominator());
        if (below.numbers.equals(Trees.ONE_YEAR)
            && above.unit.equals(below.unit)
            && above.numbers instanceof Number years) {
          yield new Part(new Number(years.text(), years.value(), ""), UnitPowers.NONE);
        }
        yield new Part(new Fraction(above.numbers, below.numbers), above.unit.over(below.unit));
      }
      case Power power -> {
        Expression exponent = convert(part(power.exponent()), UnitPowers.NONE);
        yield raised(power.base(), exponent, base -> new Power(base, exponent));
      }
      case Root root -> raised(root.radicand(), new Number("0.5", 0.5, ""), Root::new);
      case Call call -> call(call, wanted);
      default -> throw new NotMathematics();
    };
  }

  /** A value of 1 stays in, so that the numbers stand where the symbols did. */
  private static Expression product(List<Part> parts) {
    return new Product(
        parts.stream()
            .flatMap(
                part ->
                    part.numbers instanceof Product inner
                        ? inner.factors().stream()
                        : Stream.of(part.numbers))
            .toList());
  }

  private Part part(Expression tree) {
    return part(tree, Optional.empty());
  }

  private Part value(Origin.Term term, Optional<UnitPowers> wanted) {
    Kind kind = term.figure().kind();
    Expression printed = shown.apply(term.figure());
    Part part = new Part(printed, UnitPowers.of(kind.unit(system)));
    if (part.unit.equals(PERCENT) && !wanted.equals(Optional.of(PERCENT))) {
      return new Part(
          printed instanceof Number number
              ? Digits.fraction(number)
              : new Fraction(printed, new Number("100", 100, "")),
          UnitPowers.NONE);
    }
    if (formula.unit().isEmpty()) {
      return part;
    }
    Unit needed =
        formula.isMetric()
            ? MetricForm.unitOf(kind.dimension())
            : term.unit().orElse(kind.unit(UnitSystem.US));
    return new Part(convert(part, UnitPowers.of(needed)), UnitPowers.NONE);
  }

  /** A customary constant is put in as its metric equal in a metric report. */
  private Part constant(Number number) {
    List<Unit> units = unitsOf(number);
    List<Unit> shown = units.stream().map(this::inSystem).toList();
    String name = shown.stream().map(Digits::name).collect(Collectors.joining("/"));
    UnitPowers unit = quotient(shown);
    double value =
        units.size() == 1
            ? shown.getFirst().fromSi(units.getFirst().toSi(number.value()))
            : number.value() * quotient(units).size() / unit.size();
    return new Part(
        shown.equals(units)
            ? new Number(number.text(), number.value(), name)
            : Digits.of(value, CONSTANT_FIGURES + extraFigures, name),
        unit);
  }

  /** A constant's unit, or the two whose quotient it is. */
  static List<Unit> unitsOf(Number number) {
    return Unit.parse(number.unit())
        .map(List::of)
        .orElseGet(
            () ->
                Stream.of(number.unit().split("/"))
                    .flatMap(each -> Unit.parse(each).stream())
                    .toList());
  }

  private static UnitPowers quotient(List<Unit> units) {
    return units.stream().map(UnitPowers::of).reduce(UnitPowers::over).orElseThrow();
  }

  private Unit inSystem(Unit unit) {
    return Stream.of(Kind.values())
        .filter(kind -> kind.unit(UnitSystem.US) == unit)
        .findFirst()
        .map(kind -> kind.unit(system))
        .orElse(unit);
  }

  private Part sum(Sum sum, Optional<UnitPowers> wanted) {
    return alike(
        sum.addends().stream().map(each -> part(each.value(), wanted)).toList(),
        wanted,
        values -> {
          List<Addend> addends = new ArrayList<>();
          for (Addend addend : sum.addends()) {
            addends.add(new Addend(addend.subtracted(), values.get(addends.size())));
          }
          return new Sum(List.copyOf(addends));
        });
  }

  private Part call(Call call, Optional<UnitPowers> wanted) {
    String name = call.name();
    if (Set.of("sum", "min", "max", "abs").contains(name)) {
      return alike(
          call.arguments().stream()
              .flatMap(
                  each ->
                      each.equals(FormulaParser.UNNAMED)
                          ? terms.unnamed().stream().map(term -> value(term, wanted))
                          : Stream.of(part(each, wanted)))
              .toList(),
          wanted,
          values -> Trees.call(name, values));
    }
    boolean ofAngle = Set.of("sin", "cos", "tan").contains(name);
    Expression argument =
        convert(part(call.arguments().getFirst()), ofAngle ? DEGREES : UnitPowers.NONE);
    return new Part(
        new Call(name, List.of(argument)), name.equals("atan") ? DEGREES : UnitPowers.NONE);
  }

  /** Brings values that are added or compared to one unit. A bare zero suits any. */
  private Part alike(
      List<Part> parts, Optional<UnitPowers> wanted, Function<List<Expression>, Expression> join) {
    List<UnitPowers> units =
        parts.stream()
            .filter(part -> !part.numbers.equals(Trees.ZERO))
            .map(Part::unit)
            .distinct()
            .toList();
    UnitPowers unit =
        units.size() == 1
            ? units.getFirst()
            : wanted.or(() -> units.stream().findFirst()).orElse(UnitPowers.NONE);
    return new Part(join.apply(parts.stream().map(part -> convert(part, unit)).toList()), unit);
  }

  private Part raised(Expression tree, Expression power, UnaryOperator<Expression> raise) {
    Part base = part(tree);
    double exponent = base.unit.equals(UnitPowers.NONE) ? 1 : Trees.evaluate(power);
    boolean keepsUnit =
        base.unit.toThe(exponent).isWhole() && !base.unit.powers().containsKey(Unit.DEGREE);
    UnitPowers unit = keepsUnit ? base.unit : base.unit.coherent(system);
    return new Part(raise.apply(convert(base, unit)), unit.toThe(exponent));
  }

  private Expression convert(Part part, UnitPowers unit) {
    List<Conversions.Step> steps =
        part.numbers.equals(Trees.ZERO) ? List.of() : Conversions.between(part.unit, unit);
    if (steps.isEmpty()) {
      return part.numbers;
    }
    List<Expression> above = new ArrayList<>(List.of(part.numbers));
    List<Expression> below = new ArrayList<>();
    if (part.numbers instanceof Fraction fraction
        && (fraction.numerator().equals(Trees.ONE)
            || steps.stream().anyMatch(Conversions.Step::divides))) {
      above.set(0, fraction.numerator());
      below.add(fraction.denominator());
    }
    for (Conversions.Step step : steps) {
      Conversions.Factor factor = step.factor();
      (step.divides() ? below : above)
          .add(Digits.of(factor.value(), factor.figures() + extraFigures, factor.unit()));
    }
    return below.isEmpty()
        ? Trees.product(above)
        : new Fraction(Trees.product(above), Trees.product(below));
  }
}
