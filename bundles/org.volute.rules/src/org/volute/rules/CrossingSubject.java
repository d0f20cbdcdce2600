package org.volute.rules;

import org.volute.analysis.results.ReachResults;

/** A stream crossing under test. */
public interface CrossingSubject extends Subject {
  /** What was calculated for it. */
  ReachResults.CrossingResults results();

  /** The reach that crosses. */
  ReachSubject reach();
}
