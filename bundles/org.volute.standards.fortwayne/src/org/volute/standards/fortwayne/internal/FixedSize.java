package org.volute.standards.fortwayne.internal;

import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.AmountFact;
import org.volute.rules.Check;
import org.volute.rules.Outcome;
import org.volute.rules.Subject;

/** A dimension that the chapter gives as one value, and not as a limit. */
final class FixedSize {
  private static final Figure ROUNDING =
      Figure.assumed(
          "Allowance for rounding",
          Kind.DIAMETER.of(0.1, Unit.INCH),
          "A height within {} of the required one counts as that height.");

  private FixedSize() {}

  /**
   * Met at the height, or at its metric value to the nearest centimeter, such as 0.61 m for 2 ft.
   */
  static Check<Subject> height(AmountFact fact, double feet) {
    return subject -> {
      Outcome exact = fact.exactly(feet, Unit.FOOT).test(subject);
      Figure stated = subject.figure(fact);
      return exact.status() == Outcome.Status.NOT_MET
              && Math.abs(stated.si() - Unit.FOOT.toSi(feet)) <= ROUNDING.si()
          ? Outcome.met(
                  "{} is {}, which rounds to the required {}.",
                  stated.label(),
                  stated,
                  Kind.LENGTH.of(feet, Unit.FOOT))
              .showing(stated, ROUNDING)
              .at(subject.placeOf(fact))
          : exact;
    };
  }
}
