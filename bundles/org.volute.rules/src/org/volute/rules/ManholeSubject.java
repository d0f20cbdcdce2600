package org.volute.rules;

import org.volute.analysis.results.ManholeResults;

/** A manhole under test. */
public interface ManholeSubject extends Subject {
  /** What was calculated for it. */
  ManholeResults results();
}
