package org.volute.analysis.working;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.source.Place;
import org.volute.model.values.DistinctLists;

/** A number with its working, or the reasons that it cannot be had. */
public final class Figure {
  private static final Origin STATED = new Origin.Stated();

  private final String label;
  private final Kind kind;
  private final Result<Quantity> result;
  private final Origin origin;
  private final Optional<Place> place;

  /** The assumptions, gathered on first use. A race is harmless, since the list is always equal. */
  private volatile @Nullable List<Text> assumptions;

  Figure(String label, Kind kind, Result<Quantity> result, Origin origin, Optional<Place> place) {
    this.label = label;
    this.kind = kind;
    this.result = result;
    this.origin = origin;
    this.place = place;
  }

  /** A value that the design states. */
  public static Figure stated(String label, Quantity value, Place place) {
    return new Figure(label, value.kind(), Result.of(value), STATED, Optional.of(place));
  }

  /** A value that a standard or a published table gives. */
  public static Figure cited(String label, Quantity value, String source) {
    return new Figure(
        label, value.kind(), Result.of(value), new Origin.Cited(source), Optional.empty());
  }

  /**
   * A default, which is shown wherever it affects a result. The value fills the reason's {@code
   * {}}.
   */
  public static Figure assumed(String label, Quantity value, String reason) {
    Origin origin = new Origin.Assumed(Text.of(reason, value));
    return new Figure(label, value.kind(), Result.of(value), origin, Optional.empty());
  }

  /** A figure that has no value. */
  public static Figure unknown(String label, Kind kind, List<Gap> gaps) {
    Optional<Place> place = Optional.of(gaps.getFirst().place());
    return new Figure(label, kind, new Result.Unknown<>(gaps), STATED, place);
  }

  /**
   * Runs a calculation. If the calculation asks for an unknown value, the result is an unknown
   * figure with this label and kind.
   */
  public static Figure attempt(String label, Kind kind, Supplier<Figure> calculation) {
    Result<Figure> found = Result.attempt(calculation);
    return found.isKnown() ? found.get() : unknown(label, kind, found.gaps());
  }

  /** The least of one or more figures. It is unknown if any of them is. */
  public static Figure least(List<Figure> figures) {
    return extreme(figures, -1);
  }

  /** The greatest of one or more figures. It is unknown if any of them is. */
  public static Figure greatest(List<Figure> figures) {
    return extreme(figures, 1);
  }

  private static Figure extreme(List<Figure> figures, int direction) {
    Figure best = figures.getFirst();
    List<Gap> gaps = gapsOf(figures);
    if (!gaps.isEmpty()) {
      return unknown(best.label, best.kind, gaps);
    }
    for (Figure figure : figures) {
      best = figure.value().compareWith(best.value()) * direction > 0 ? figure : best;
    }
    return best;
  }

  /**
   * The reasons that any of the figures has no value. Of many that are alike, it lists the first
   * few.
   */
  public static List<Gap> gapsOf(List<Figure> figures) {
    for (Figure figure : figures) {
      if (!figure.isKnown()) {
        return GapLists.ofAll(figures, each -> each.result.gaps());
      }
    }
    return List.of();
  }

  /** The figure's name, starting with a capital. */
  public String label() {
    return label;
  }

  /** What the figure measures, which decides its display unit. */
  public Kind kind() {
    return kind;
  }

  /** The value, or the gaps that explain why there is none. */
  public Result<Quantity> result() {
    return result;
  }

  /** Whether the figure is stated, cited, assumed or derived, with its working. */
  public Origin origin() {
    return origin;
  }

  /** The place in the design's text that most directly decides the figure. */
  public Optional<Place> place() {
    return place;
  }

  /** Whether the figure has a value. */
  public boolean isKnown() {
    return result.isKnown();
  }

  /**
   * Whether the figure is unknown only because the design omits a line. A value that is
   * contradicted or cannot be solved is not left out, and must not be treated as absent.
   */
  public boolean isLeftOut() {
    return !isKnown()
        && result.gaps().stream()
            .allMatch(
                gap ->
                    gap instanceof Gap.Missing missing
                        && (missing.keyword().isPresent() || missing.factKey().isPresent()));
  }

  /**
   * The figure's value.
   *
   * @throws GapException if it has none
   */
  public Quantity value() {
    return result.get();
  }

  /**
   * The value in the coherent SI unit, such as m, m³/s or Pa.
   *
   * @throws GapException if it has none
   */
  public double si() {
    return value().si();
  }

  /** A copy whose findings are marked at another place in the text. */
  public Figure at(Place other) {
    return new Figure(label, kind, result, origin, Optional.of(other));
  }

  /** Every assumption that affects the figure, however deep in its working. */
  public List<Text> assumptions() {
    List<Text> known = assumptions;
    if (known == null) {
      known =
          switch (origin) {
            case Origin.Assumed assumed -> List.of(assumed.reason());
            case Origin.Derived derived -> gather(derived);
            default -> List.of();
          };
      assumptions = known;
    }
    return known;
  }

  private static List<Text> gather(Origin.Derived derived) {
    List<Text> ofTerms = DistinctLists.ofAll(derived.terms(), term -> term.figure().assumptions());
    return derived.assumptions().isEmpty()
        ? ofTerms
        : DistinctLists.of(derived.assumptions(), ofTerms);
  }

  @Override
  public String toString() {
    return label + " = " + (isKnown() ? value().format(UnitSystem.US) : "unknown");
  }
}
