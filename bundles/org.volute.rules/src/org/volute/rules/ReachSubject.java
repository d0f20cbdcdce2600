package org.volute.rules;

import org.volute.analysis.results.ReachResults;

/** A reach of a sewer under test. */
public interface ReachSubject extends Subject {
  /** What was calculated for it. */
  ReachResults results();
}
