package org.volute.rules;

import static org.volute.rules.Comparison.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.internal.Spelling;

/** A fact that is a quantity or a count. */
public final class AmountFact extends Fact {
  private final Kind kind;
  private final boolean count;

  AmountFact(About about, Kind kind, boolean count) {
    super(about);
    this.kind = kind;
    this.count = count;
  }

  /** What it measures. */
  public Kind kind() {
    return kind;
  }

  /** Whether it is a whole number. */
  public boolean isCount() {
    return count;
  }

  @Override
  public String expected() {
    if (kind == Kind.RATIO) {
      return count ? "a whole number" : "a number";
    }
    Stream<String> units =
        Stream.of(UnitSystem.values()).map(system -> kind.unit(system).symbol()).distinct();
    return "a number with a unit such as " + Spelling.either(units.toList());
  }

  /** A check that a count is at least this. */
  public Check<Subject> atLeast(int least) {
    return atLeast(least, Unit.NONE);
  }

  /** A check that the amount is at least this. */
  public Check<Subject> atLeast(double least, Unit unit) {
    return subject -> require(subject.figure(this)).atLeast(least, unit);
  }

  /** A check that the amount is at most this. */
  public Check<Subject> atMost(double greatest, Unit unit) {
    return subject -> require(subject.figure(this)).atMost(greatest, unit);
  }

  /** A check that a count is exactly this. */
  public Check<Subject> exactly(int value) {
    return exactly(value, Unit.NONE);
  }

  /** A check that the amount is exactly this. */
  public Check<Subject> exactly(double value, Unit unit) {
    return subject -> require(subject.figure(this)).exactly(value, unit);
  }

  /** A check that the amount is one of these. */
  public Check<Subject> oneOf(Unit unit, double... values) {
    List<Quantity> allowed = Arrays.stream(values).mapToObj(v -> kind.of(v, unit)).toList();
    Text listed =
        allowed.stream()
            .map(value -> Text.of("{}", value))
            .reduce((a, b) -> Text.of("{} or {}", a, b))
            .orElseThrow();
    return subject -> {
      Figure found = subject.figure(this);
      Text message = Text.of("{} is {}; the requirement is {}.", label(), found, listed);
      boolean met = allowed.stream().anyMatch(value -> value.compareWith(found.value()) == 0);
      return (met ? Outcome.met("{}", message) : Outcome.notMet("{}", message))
          .showing(found)
          .at(subject.placeOf(this));
    };
  }
}
