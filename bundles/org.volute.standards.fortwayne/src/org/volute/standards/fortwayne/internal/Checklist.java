package org.volute.standards.fortwayne.internal;

import org.volute.analysis.working.Text;
import org.volute.rules.Check;
import org.volute.rules.Outcome;
import org.volute.rules.Subject;

/** Items that a person settles, unless the design itself shows that they are not met. */
final class Checklist {
  private Checklist() {}

  /** The miss if the check finds one, and otherwise this question for the reviewer. */
  static <S extends Subject> Check<S> unlessRefuted(String question, Check<? super S> check) {
    return subject -> {
      Outcome outcome = Outcome.attempt(() -> check.test(subject));
      return outcome.status() == Outcome.Status.NOT_MET
          ? outcome.noting(() -> Text.of("A review cannot settle this."))
          : Outcome.forReview("{}", question);
    };
  }
}
