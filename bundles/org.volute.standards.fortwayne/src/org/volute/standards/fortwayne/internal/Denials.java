package org.volute.standards.fortwayne.internal;

import org.volute.rules.Check;
import org.volute.rules.Fact;
import org.volute.rules.Outcome;
import org.volute.rules.SetFact;
import org.volute.rules.Subject;

/** What a design says that it lacks. A fact that is left out denies nothing. */
final class Denials {
  private Denials() {}

  /** Whether a list is stated as 'none'. */
  static boolean isNone(SetFact fact, Subject s) {
    return s.states(fact) && s.members(fact).isEmpty();
  }

  /** Whether a list is stated, and holds something. */
  static boolean describes(SetFact fact, Subject s) {
    return s.states(fact) && !s.members(fact).isEmpty();
  }

  /** Whether a list is stated without a member. */
  static boolean omits(SetFact fact, String member, Subject s) {
    return s.states(fact) && !s.members(fact).contains(member);
  }

  /** A check of a fact that bears out another. It counts only as a miss, and asks for nothing. */
  static Check<Subject> ifStated(Fact fact, Check<Subject> check) {
    return s -> {
      Outcome silent = Outcome.notApplicable("Nothing in {} says otherwise.", fact.key());
      Outcome outcome = s.states(fact) ? check.test(s) : silent;
      return outcome.status() == Outcome.Status.MET ? silent : outcome;
    };
  }
}
