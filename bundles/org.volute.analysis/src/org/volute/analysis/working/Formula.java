package org.volute.analysis.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.source.Place;
import org.volute.model.values.DistinctLists;

/**
 * Calculates a figure and records how.
 *
 * <pre>{@code
 * Formula.of("Detention", Kind.MINUTES, "V / Q")
 *     .with("V", volume)
 *     .with("Q", flow)
 *     .compute(() -> volume.si() / flow.si());
 * }</pre>
 */
public final class Formula {
  private final String label;
  private final Kind kind;
  private final String expression;
  private final List<Origin.Term> terms = new ArrayList<>(4);
  private List<Text> assumptions = List.of();
  private String source = "";

  private Formula(String label, Kind kind, String expression) {
    this.label = label;
    this.kind = kind;
    this.expression = expression;
  }

  /**
   * Starts a formula, given as its right-hand side or in words. Arithmetic on the terms' symbols,
   * such as "pi D^2 / 4", is typeset with the values put in. Terms without symbols are written
   * "sum(...)", "min(...)" or "max(...)". Any other text is printed as it is, with a term's value
   * in place of its symbol in braces.
   */
  public static Formula of(String label, Kind kind, String expression) {
    return new Formula(label, kind, expression);
  }

  /** Calculates {@code upper - lower}. */
  public static Figure difference(String label, Kind kind, Figure upper, Figure lower) {
    return of(label, kind, "a - b")
        .with("a", upper)
        .with("b", lower)
        .compute(() -> upper.si() - lower.si());
  }

  /** Calculates {@code above / below}. The result is unknown if {@code below} is zero. */
  public static Figure quotient(String label, Kind kind, Figure above, Figure below) {
    return of(label, kind, "a / b")
        .with("a", above)
        .with("b", below)
        .compute(
            () ->
                below.si() != 0
                    ? above.si() / below.si()
                    : Result.<Double>missing(
                            below.place().or(above::place).orElse(Place.startOf("")),
                            "{} is zero, so this has no value: {}.",
                            below.label(),
                            label)
                        .get());
  }

  /** Adds a term. The result is marked at the first term that has a place in the text. */
  public Formula with(String symbol, Figure figure) {
    terms.add(new Origin.Term(symbol, figure, Optional.empty()));
    return this;
  }

  /** Adds a term that the working shows in the unit that the formula's constants require. */
  public Formula with(String symbol, Figure figure, Unit unit) {
    terms.add(new Origin.Term(symbol, figure, Optional.of(unit)));
    return this;
  }

  /** Adds terms without symbols, for a formula in words such as "sum(...)". */
  public Formula withAll(List<Figure> figures) {
    for (Figure figure : figures) {
      with("", figure);
    }
    return this;
  }

  /** Names the clause that prescribes the formula. */
  public Formula citing(String clause) {
    source = clause;
    return this;
  }

  /** Records what the calculation takes for granted. */
  public Formula assuming(List<Text> takenForGranted) {
    assumptions = DistinctLists.of(assumptions, DistinctLists.distinct(takenForGranted));
    return this;
  }

  /** Calculates the figure. The supplier gives SI units, and runs only if every term is known. */
  public Figure compute(DoubleSupplier si) {
    boolean known = true;
    Optional<Place> place = Optional.empty();
    for (Origin.Term term : terms) {
      known &= term.figure().isKnown();
      place = place.isPresent() ? place : term.figure().place();
    }
    Result<Quantity> result =
        known
            ? evaluate(si)
            : new Result.Unknown<>(GapLists.ofAll(terms, term -> term.figure().result().gaps()));
    return new Figure(
        label,
        kind,
        result,
        new Origin.Derived(expression, List.copyOf(terms), source, assumptions),
        place);
  }

  private Result<Quantity> evaluate(DoubleSupplier si) {
    try {
      return Result.of(new Quantity(si.getAsDouble(), kind));
    } catch (GapException e) {
      return new Result.Unknown<>(e.gaps());
    }
  }

  /** The sum of the terms. */
  public Figure sum() {
    return compute(this::total);
  }

  private double total() {
    double total = 0;
    for (Origin.Term term : terms) {
      total += term.figure().si();
    }
    return total;
  }

  /** The greatest of the terms, marked at that term's place. */
  public Figure greatest() {
    return choose(Figure.greatest(figures()));
  }

  /** The least of the terms, marked at that term's place. */
  public Figure least() {
    return choose(Figure.least(figures()));
  }

  private Figure choose(Figure chosen) {
    Figure figure = compute(chosen::si);
    return chosen.place().map(figure::at).orElse(figure);
  }

  private List<Figure> figures() {
    return terms.stream().map(Origin.Term::figure).toList();
  }
}
