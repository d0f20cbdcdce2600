package org.volute.standard.dsl.vocabulary;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.source.Place;
import org.volute.standard.dsl.terms.Term;
import org.volute.standard.dsl.terms.Type;

/** The parameters that many terms share, and the reading of their arguments. */
final class Arguments {
  /** The roles for which every basis has a case. */
  static final Term.Parameter ROLE =
      new Term.Parameter("role", new Type.Choice(List.of("design", "high-head", "low-head")));

  static final Term.Parameter FLOW = amount("flow", Kind.FLOW);
  static final Term.Parameter PUMPS = amount("pumps", Kind.RATIO);
  static final Term.Parameter STATIONING = amount("stationing", Kind.STATIONING);
  static final Term.Parameter PIPE = new Term.Parameter("pipe", PipeTerms.PIPE);

  private Arguments() {}

  static Term.Parameter amount(String name, Kind kind) {
    return new Term.Parameter(name, new Type.Amount(kind));
  }

  static Figure figure(List<Object> arguments, int index) {
    return (Figure) arguments.get(index);
  }

  /** A flow, which is unknown if it is negative, since no formula covers a reverse flow. */
  static Figure flow(List<Object> arguments, int index, Place place) {
    Figure flow = figure(arguments, index);
    return flow.isKnown() && flow.si() < 0
        ? Figure.unknown(
            flow.label(),
            flow.kind(),
            Result.missing(
                    place, "The rule asks for a result at a flow of {}, which is below zero.", flow)
                .gaps())
        : flow;
  }

  static PipeResults pipe(List<Object> arguments) {
    return (PipeResults) arguments.getFirst();
  }

  static SystemCase.Role role(List<Object> arguments) {
    return constant(SystemCase.Role.values(), arguments.getFirst());
  }

  /** The constant that a word of a choice stands for. */
  static <E extends @NonNull Enum<E>> E constant(E[] all, Object word) {
    return Stream.of(all)
        .filter(each -> Spelling.word(each).equals(word))
        .findFirst()
        .orElseThrow();
  }

  /** The items of a last parameter that is a list. */
  static <E> List<E> items(List<Object> arguments, Class<E> type) {
    return ((List<?>) arguments.getLast()).stream().map(type::cast).toList();
  }

  /** A number of pumps, which must be whole and from 1 up to {@code most}. */
  static int pumps(Figure number, int most, Place place) {
    double whole = Math.rint(number.si());
    if (whole < 1 || whole > most || Tolerance.compare(whole, number.si()) != 0) {
      Result.require(
          Result.missing(
                  place,
                  "The rule asks for a result with {} pumps, and the station has no such result.",
                  number)
              .gaps());
    }
    return (int) whole;
  }

  /** A quantity that has no working, as a figure. */
  static Figure found(String label, Quantity value) {
    return Figure.cited(label, value, "the design");
  }

  static Figure sum(String label, Kind kind, List<Figure> parts) {
    return Formula.of(label, kind, "sum(...)").withAll(parts).sum();
  }
}
