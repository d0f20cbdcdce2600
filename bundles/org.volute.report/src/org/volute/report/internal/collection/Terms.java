package org.volute.report.internal.collection;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;

/** Reads the values that were put into a figure, so that a table can show them beside it. */
final class Terms {
  private Terms() {}

  /** The values in the order of the figure's formula; none if it is not calculated. */
  static List<Figure> of(Figure figure) {
    return figure.origin() instanceof Origin.Derived derived
        ? derived.terms().stream().map(Origin.Term::figure).toList()
        : List.of();
  }

  /** The value that is found by taking each index in turn, one level further down. */
  static Optional<Figure> at(Figure figure, int... path) {
    Optional<Figure> found = Optional.of(figure);
    for (int index : path) {
      found = found.flatMap(each -> of(each).stream().skip(index).findFirst());
    }
    return found;
  }

  /** The first value of a kind. */
  static Optional<Figure> ofKind(Figure figure, Kind kind) {
    return of(figure).stream().filter(term -> term.kind() == kind).findFirst();
  }

  /** The item with the greatest value, of those whose value is known. */
  static <T> Optional<T> greatest(List<T> items, Function<T, Figure> value) {
    return known(items, value).max(Comparator.comparingDouble(each -> value.apply(each).si()));
  }

  /** The item with the least value, of those whose value is known. */
  static <T> Optional<T> least(List<T> items, Function<T, Figure> value) {
    return known(items, value).min(Comparator.comparingDouble(each -> value.apply(each).si()));
  }

  static <T> Stream<T> known(List<T> items, Function<T, Figure> value) {
    return items.stream().filter(each -> value.apply(each).isKnown());
  }

  static boolean isPositive(Figure figure) {
    return figure.isKnown() && Tolerance.compare(figure.si(), 0) > 0;
  }

  static boolean isNegative(Figure figure) {
    return figure.isKnown() && Tolerance.compare(figure.si(), 0) < 0;
  }

  /** Whether both are known, and the first is the greater. False does not mean safe. */
  static boolean exceeds(Figure one, Figure other) {
    return one.isKnown() && other.isKnown() && one.value().compareWith(other.value()) > 0;
  }

  /** A value of a pipe that may not be stated. */
  static Figure ofPipe(Result<PipeResults> pipe, Kind kind, Function<PipeResults, Figure> read) {
    return pipe.isKnown() ? read.apply(pipe.get()) : Figure.unknown("Pipe", kind, pipe.gaps());
  }

  /** A plain value as a figure, for a table. */
  static Figure plain(Quantity value) {
    return Figure.cited("", value, "");
  }
}
