package org.volute.presentation.math;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Expression.Number;
import org.volute.presentation.math.Expression.Symbol;
import org.volute.presentation.math.Expression.Words;

/**
 * Writes a figure's last step as an equation that a checker can key into a calculator. The values
 * get as many digits as it takes for the printed numbers to round to the printed result.
 */
public final class Equations {
  /**
   * A formula without its values, which an unknown figure has too.
   *
   * @param text the right-hand side on one line, with any remark
   * @param symbols the symbol of each of the figure's terms, in their order
   */
  public record Outline(String text, List<Symbol> symbols) {}

  /** Each attempt adds a digit to the values, or else to the conversion factors. */
  private static final int ATTEMPTS = 18;

  private static final int UNROUNDED = 9;

  private Equations() {}

  /**
   * The equation of a known figure. It is in words if the figure is not derived, if its formula is
   * not mathematics, or if that does not give its result.
   */
  public static Equation of(Figure figure, UnitSystem system) {
    Origin.Derived derived = derivation(figure);
    FormulaTerms terms = new FormulaTerms(figure, derived);
    Optional<Equation> worked =
        terms
            .parsed()
            .flatMap(
                parsed ->
                    Stream.of(0, 1, -1)
                        .flatMap(finer -> work(figure, parsed, terms, system, finer).stream())
                        .findFirst());
    if (worked.isPresent()) {
      return worked.get();
    }
    String words =
        terms.parsed().isPresent()
            ? outline(figure).text()
            : terms.inWords(derived.formula(), term -> value(term.figure(), system).plainText());
    return new Equation(
        figure.label(),
        Symbols.of(figure),
        new Words(words),
        Optional.empty(),
        value(figure, system),
        values(terms, system, 0),
        derived.source());
  }

  /** A known figure's value, to the digits that a report prints. */
  public static Number value(Figure figure, UnitSystem system) {
    return Digits.of(figure, system, 0);
  }

  /**
   * The substitution for a spreadsheet: with a name for each value in its usual unit, and with
   * unrounded conversion factors. It is empty if the equation is in words.
   */
  public static Optional<Expression> overNames(
      Figure figure, UnitSystem system, Function<Figure, String> name) {
    if (of(figure, system).formula() instanceof Words) {
      return Optional.empty();
    }
    FormulaTerms terms = new FormulaTerms(figure, derivation(figure));
    FormulaParser.Parsed form = form(terms.parsed().orElseThrow(), terms, system, UNROUNDED);
    try {
      return Optional.of(
          Trees.bracketed(
              new Substitution(
                      form, terms, system, term -> new Symbol(name.apply(term), ""), UNROUNDED)
                  .giving(figure.kind().unit(system))));
    } catch (NotMathematics e) {
      return Optional.empty();
    }
  }

  /** A figure's formula in the trade's symbols. */
  public static Outline outline(Figure figure) {
    Origin.Derived derived = derivation(figure);
    FormulaTerms terms = new FormulaTerms(figure, derived);
    String text =
        terms
            .parsed()
            .map(
                parsed ->
                    Trees.bracketed(terms.inSymbols(parsed.tree())).plainText()
                        + parsed.unit().map(unit -> ", in " + Digits.name(unit)).orElse("")
                        + remark(parsed))
            .orElseGet(
                () -> terms.inWords(derived.formula(), term -> terms.symbol(term).plainText()));
    return new Outline(text, derived.terms().stream().map(terms::symbol).toList());
  }

  private static Origin.Derived derivation(Figure figure) {
    return figure.origin() instanceof Origin.Derived derived
        ? derived
        : new Origin.Derived("as given", List.of(), "", List.of());
  }

  /**
   * A result gets a place more or less if a formula's rounded constant would tip its last digit.
   */
  private static Optional<Equation> work(
      Figure figure,
      FormulaParser.Parsed parsed,
      FormulaTerms terms,
      UnitSystem system,
      int finer) {
    Number result = Digits.of(figure, system, finer);
    double rounding = 0.500001 * Math.pow(10, -Digits.places(figure, system) - finer);
    try {
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        int extraPlaces = (attempt + 1) / 2;
        FormulaParser.Parsed form = form(parsed, terms, system, attempt / 2);
        Expression numbers =
            new Substitution(
                    form, terms, system, term -> Digits.of(term, system, extraPlaces), attempt / 2)
                .giving(figure.kind().unit(system));
        if (Math.abs(Trees.evaluate(numbers) - result.value()) <= rounding) {
          return Optional.of(
              new Equation(
                  figure.label() + remark(parsed),
                  Symbols.of(figure),
                  Trees.bracketed(terms.inSymbols(form.tree())),
                  numbers instanceof Number
                      ? Optional.empty()
                      : Optional.of(Trees.bracketed(numbers)),
                  result,
                  values(terms, system, extraPlaces),
                  derivation(figure).source()));
        }
      }
      return Optional.empty();
    } catch (NotMathematics e) {
      return Optional.empty();
    }
  }

  private static FormulaParser.Parsed form(
      FormulaParser.Parsed parsed, FormulaTerms terms, UnitSystem system, int extraFigures) {
    return system == UnitSystem.SI
        ? MetricForm.of(parsed, terms, extraFigures).orElse(parsed)
        : parsed;
  }

  private static String remark(FormulaParser.Parsed parsed) {
    return parsed.remark().isEmpty() ? "" : ", " + parsed.remark();
  }

  private static List<Equation.Term> values(
      FormulaTerms terms, UnitSystem system, int extraPlaces) {
    return terms.all().stream()
        .map(
            term ->
                new Equation.Term(
                    terms.symbol(term),
                    term.figure().label(),
                    Digits.of(term.figure(), system, extraPlaces),
                    term.figure()))
        .toList();
  }
}
