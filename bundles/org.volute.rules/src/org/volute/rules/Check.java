package org.volute.rules;

import java.util.List;

/**
 * One test of a subject. It may ask for a value that is not known: the {@link GapException} then
 * becomes its outcome.
 *
 * @param <S> what it tests
 */
@FunctionalInterface
public interface Check<S extends Subject> {
  /** Tests the subject. */
  Outcome test(S subject);

  /** One check that is met when all of these are. Each is run, so that all gaps are found. */
  @SafeVarargs
  static <S extends Subject> Check<S> all(Check<? super S>... checks) {
    List<Check<? super S>> parts = List.of(checks);
    return subject -> Outcome.all(Outcome.each(parts, part -> part.test(subject)));
  }

  /** This check, with a miss left to the agency's approval. */
  default Check<S> orReferred(String why) {
    return subject -> test(subject).orReferred(why);
  }
}
