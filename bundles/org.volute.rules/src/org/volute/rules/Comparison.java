package org.volute.rules;

import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Dimension;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/**
 * Compares a figure with a limit. Nothing is rounded, and the only tolerance is for floating-point
 * noise. If either side is unknown, the comparison is never met.
 */
public final class Comparison {
  enum Bound {
    AT_LEAST("the minimum is", " at least", 1, true),
    AT_MOST("the maximum is", " at most", -1, true),
    ABOVE("it must be more than", " more than", 1, false),
    BELOW("it must be less than", " less than", -1, false),
    EXACTLY("the requirement is", "", 0, true);

    private final String words;
    private final String relation;
    private final int side;
    private final boolean inclusive;

    Bound(String words, String relation, int side, boolean inclusive) {
      this.words = words;
      this.relation = relation;
      this.side = side;
      this.inclusive = inclusive;
    }

    /** Returns the words before a limit, such as "the minimum is" or "the goal is at least". */
    String words(Wording.Force force) {
      return force == Wording.Force.REQUIREMENT ? words : force.noun() + " is" + relation;
    }
  }

  /** A comparison that was made, kept so that an {@link Amendment} can repeat it. */
  record Made(Comparison comparison, Bound bound, Figure limit) {
    Figure actual() {
      return comparison.actual;
    }

    boolean hasLimit(double value, Unit unit) {
      return bound != Bound.EXACTLY
          && limit.isKnown()
          && limit.kind().dimension() == unit.dimension()
          && Tolerance.compare(limit.si(), unit.toSi(value)) == 0;
    }

    Stream<Outcome.Margin> margins() {
      Figure actual = actual();
      if (!actual.isKnown() || !limit.isKnown()) {
        return Stream.empty();
      }
      double scale = actual.kind() == Kind.ELEVATION || limit.si() == 0 ? 1 : Math.abs(limit.si());
      double excess =
          Tolerance.compare(actual.si(), limit.si()) == 0 ? 0 : (actual.si() - limit.si()) / scale;
      // A value on a limit that it must clear is a hair outside.
      return (bound.side == 0
              ? Stream.of(excess, -excess)
              : Stream.of(excess * bound.side - (bound.inclusive ? 0 : HAIR)))
          .map(Outcome.Margin::new);
    }

    Outcome stricter(double value, Unit unit) {
      if (Tolerance.compare(unit.toSi(value), limit.si()) * bound.side < 0) {
        throw new IllegalArgumentException("The new limit is looser than the one that it tightens");
      }
      return comparison.compare(bound, comparison.limit(value, unit));
    }
  }

  private static final double HAIR = 1e-5;
  private static final String LIMIT = "Limit";

  private final Figure actual;

  // The message opens "<subject> is <the value, shown as this kind><suffix>".
  private final String subject;
  private final Kind shownAs;
  private final String suffix;

  private Comparison(Figure actual, String subject, Kind shownAs, String suffix) {
    this.actual = actual;
    this.subject = subject;
    this.shownAs = shownAs;
    this.suffix = suffix;
  }

  /** Starts a comparison of this figure. */
  public static Comparison require(Figure actual) {
    return new Comparison(actual, actual.label(), actual.kind(), "");
  }

  /**
   * Words a ratio and its limit as percentages. The outcome's figures keep their own labels,
   * numbers and units.
   *
   * <pre>{@code
   * // Flow is 60.8% of best-efficiency flow; the minimum is 70%.
   * require(ratio).asPercent("Flow", "best-efficiency flow").atLeast(70, Unit.PERCENT);
   * }</pre>
   *
   * @param part the ratio's numerator, as it opens a sentence
   * @param whole its denominator, as it reads after "of"
   * @throws IllegalArgumentException if the figure is not a ratio
   */
  public Comparison asPercent(String part, String whole) {
    if (actual.kind().dimension() != Dimension.RATIO) {
      throw new IllegalArgumentException(actual.label() + " is not a ratio");
    }
    return new Comparison(actual, part, Kind.PERCENT, " of " + whole);
  }

  /** Requires the figure to equal or exceed a limit, whose label the message gives. */
  public Outcome atLeast(Figure limit) {
    return compare(Bound.AT_LEAST, limit);
  }

  /** Requires the figure to equal or exceed a number from the clause. */
  public Outcome atLeast(double limit, Unit unit) {
    return atLeast(limit(limit, unit));
  }

  /** Requires the figure not to exceed a limit, whose label the message gives. */
  public Outcome atMost(Figure limit) {
    return compare(Bound.AT_MOST, limit);
  }

  /** Requires the figure not to exceed a number from the clause. */
  public Outcome atMost(double limit, Unit unit) {
    return atMost(limit(limit, unit));
  }

  /** Requires the figure to exceed a limit. Equaling the limit is a miss. */
  public Outcome above(Figure limit) {
    return compare(Bound.ABOVE, limit);
  }

  /** Requires the figure to exceed a number from the clause. Equaling the number is a miss. */
  public Outcome above(double limit, Unit unit) {
    return above(limit(limit, unit));
  }

  /** Requires the figure to be less than a limit. Equaling the limit is a miss. */
  public Outcome below(Figure limit) {
    return compare(Bound.BELOW, limit);
  }

  /** Requires the figure to be less than a number from the clause. Equaling it is a miss. */
  public Outcome below(double limit, Unit unit) {
    return below(limit(limit, unit));
  }

  /** Requires the figure to equal another. */
  public Outcome exactly(Figure value) {
    return compare(Bound.EXACTLY, value);
  }

  /** Requires the figure to equal a number from the clause. */
  public Outcome exactly(double value, Unit unit) {
    return exactly(limit(value, unit));
  }

  /** Requires the figure to lie in a range, ends included. The nearer end is reported. */
  public Outcome between(double least, double greatest, Unit unit) {
    return Outcome.governing(List.of(atLeast(least, unit), atMost(greatest, unit)), end -> end);
  }

  private Figure limit(double value, Unit unit) {
    return Figure.cited(LIMIT, actual.kind().of(value, unit), "the clause");
  }

  private Outcome compare(Bound bound, Figure limit) {
    List<Gap> gaps = Figure.gapsOf(List.of(actual, limit));
    if (!gaps.isEmpty()) {
      return Outcome.compared(
          Outcome.of(gaps), new Made(this, bound, limit), Double.POSITIVE_INFINITY);
    }
    int order = actual.value().compareWith(limit.value());
    boolean met = order == 0 ? bound.inclusive : order * bound.side > 0;

    double excess = (actual.si() - limit.si()) / (limit.si() == 0 ? 1 : Math.abs(limit.si()));
    Outcome outcome =
        Outcome.compared(
            Outcome.metIf(met, force -> message(bound, limit, force)),
            new Made(this, bound, limit),
            bound.side == 0 ? -Math.abs(excess) : excess * bound.side);
    return met || !bound.inclusive
        ? outcome
        : outcome.withRemedy(
            actual,
            new Quantity(limit.si(), actual.kind()),
            bound.side < 0 ? RoundingMode.FLOOR : RoundingMode.CEILING);
  }

  /** Words the comparison, with both numbers in one unit and with enough digits to differ. */
  private Text message(Bound bound, Figure limit, Wording.Force force) {
    return Text.of(
        "{} is {}{}; {} {}{}.",
        subject,
        new Quantity(actual.si(), shownAs),
        suffix,
        bound.words(force),
        new Quantity(limit.si(), shownAs),
        limit.label().equals(LIMIT) ? "" : ", the " + Spelling.inSentence(limit.label()));
  }
}
