package org.volute.rules;

import org.volute.analysis.results.SewerResults;

/** A gravity sewer under test. */
public interface SewerSubject extends Subject {
  /** What was calculated for it. */
  SewerResults results();
}
