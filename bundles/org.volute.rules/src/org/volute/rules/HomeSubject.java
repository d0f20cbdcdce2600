package org.volute.rules;

import org.volute.analysis.results.HomeResults;

/** A kind of grinder installation under test. All homes that are alike are one subject. */
public interface HomeSubject extends Subject {
  /** What was calculated for it. */
  HomeResults results();

  /** The network that it is part of. */
  NetworkSubject network();
}
