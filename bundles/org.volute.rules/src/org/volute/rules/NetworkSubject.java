package org.volute.rules;

import org.volute.analysis.results.NetworkResults;

/** A low-pressure network under test. */
public interface NetworkSubject extends Subject {
  /** What was calculated for it. */
  NetworkResults results();
}
