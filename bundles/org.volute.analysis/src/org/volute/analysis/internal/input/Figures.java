package org.volute.analysis.internal.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;

/** The small formulas that many calculations share. */
public final class Figures {
  private Figures() {}

  /** A zero, which the working cites to a reason such as "none stated". */
  public static Figure zero(String label, Kind kind, String reason) {
    return Figure.cited(label, new Quantity(0, kind), reason);
  }

  /** The product of two figures, each given after its symbol. Findings point at the first. */
  public static Figure product(
      String label, Kind kind, String symbolA, Figure a, String symbolB, Figure b) {
    return Formula.of(label, kind, symbolA + " " + symbolB)
        .with(symbolA, a)
        .with(symbolB, b)
        .compute(() -> a.si() * b.si());
  }

  public static Figure sum(String label, Kind kind, Figure... terms) {
    return sum(label, kind, List.of(terms));
  }

  public static Figure sum(String label, Kind kind, List<Figure> terms) {
    return Formula.of(label, kind, "sum(...)").withAll(terms).sum();
  }

  /** A sum that is unknown if its terms cannot be listed. */
  public static Figure attemptSum(
      String label, Kind kind, String inWords, Supplier<List<Figure>> terms) {
    return Figure.attempt(
        label, kind, () -> Formula.of(label, kind, inWords).withAll(terms.get()).sum());
  }

  public static Figure larger(String label, Kind kind, Figure a, Figure b) {
    return Formula.of(label, kind, "max(...)").withAll(List.of(a, b)).greatest();
  }

  /** One pump's part of a flow that like pumps share equally. */
  public static Figure flowOfEach(Figure flow, int pumps) {
    return Formula.of("Flow of each pump", Kind.FLOW, "Q / " + pumps)
        .with("Q", flow)
        .compute(() -> flow.si() / pumps);
  }

  /**
   * The sum of any terms. A lone term is returned as it is, so that the working does not grow with
   * every manhole passed.
   */
  public static Optional<Figure> total(String label, Kind kind, Stream<Figure> terms) {
    List<Figure> all = terms.toList();
    return all.size() <= 1
        ? all.stream().findFirst()
        : Optional.of(gathered(sum(label, kind, all)));
  }

  /**
   * Gathers a figure's assumptions now, so that a long line of pipes is not walked in one deep
   * recursion later.
   */
  public static Figure gathered(Figure figure) {
    figure.assumptions();
    return figure;
  }
}
