package org.volute.report.internal.station;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;

/** Reads the working of figures, and decides how much of it a report must print. */
final class Steps {
  /** A step with more values than this, such as a sum over a town's loads, is not taken apart. */
  static final int MOST_TERMS = 40;

  private static final int FEW_TERMS = 4;
  private static final String SYSTEM_HEAD = "Total dynamic head";

  private Steps() {}

  /** The values that are put into a figure's last step. */
  static List<Figure> termsOf(Figure figure) {
    return figure.origin() instanceof Origin.Derived derived
        ? derived.terms().stream().map(Origin.Term::figure).toList()
        : List.of();
  }

  /**
   * The terms whose own working matters. Of the least or greatest of many, that is one. A pipe's
   * losses are worked out only once, under the system head.
   */
  static List<Figure> deciding(Figure figure) {
    boolean lumped = isSumWithLosses(figure);
    List<Figure> terms =
        termsOf(figure).stream().filter(term -> !lumped || !isPipeLoss(term)).toList();
    if (terms.size() > MOST_TERMS || systemHeadOf(figure).isPresent()) {
      return List.of();
    }
    boolean alike =
        terms.size() > FEW_TERMS
            && terms.stream().allMatch(term -> isLike(term, figure) && term.si() != 0);
    return terms.stream()
        .filter(term -> alike && term.si() == figure.si())
        .findFirst()
        .map(List::of)
        .orElse(terms);
  }

  private static boolean isLike(Figure one, Figure other) {
    return one.kind().dimension() == other.kind().dimension();
  }

  /** The figure that another only repeats, as a sum of one term does; or else the figure itself. */
  static Figure original(Figure figure) {
    List<Figure> terms = termsOf(figure);
    return terms.size() == 1
            && terms.getFirst().kind() == figure.kind()
            && terms.getFirst().si() == figure.si()
        ? original(terms.getFirst())
        : figure;
  }

  /** The system head that an operating point's flow balances. It is empty for any other figure. */
  static Optional<Figure> systemHeadOf(Figure flow) {
    return termsOf(flow).stream()
        .filter(term -> flow.kind() == Kind.FLOW && isSystemHead(term))
        .findFirst();
  }

  /** Whether a figure is a plain sum of heads, with losses in pipes among them. */
  static boolean isSumWithLosses(Figure figure) {
    List<Figure> terms = termsOf(figure);
    return terms.stream().anyMatch(Steps::isPipeLoss)
        && Tolerance.compare(terms.stream().mapToDouble(Figure::si).sum(), figure.si()) == 0;
  }

  static boolean isPipeLoss(Figure figure) {
    return figure.label().startsWith("Friction in ") || figure.label().startsWith("Minor loss in ");
  }

  static boolean isSystemHead(Figure figure) {
    return figure.label().startsWith(SYSTEM_HEAD);
  }

  /** The greatest of a figure's terms whose label starts with some words. */
  static Optional<Figure> greatestTerm(Figure figure, String start) {
    return termsOf(figure).stream()
        .filter(term -> term.label().startsWith(start))
        .max(Comparator.comparingDouble(Figure::si));
  }

  /** Whether both figures are known, and the first is the greater. */
  static boolean exceeds(Figure one, Figure other) {
    return one.isKnown() && other.isKnown() && one.value().compareWith(other.value()) > 0;
  }
}
