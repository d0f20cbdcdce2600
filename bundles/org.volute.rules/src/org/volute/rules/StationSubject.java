package org.volute.rules;

import org.volute.analysis.results.StationResults;

/** A lift station under test. */
public interface StationSubject extends Subject {
  /** What was calculated for it. */
  StationResults results();

  /**
   * The force main that it feeds.
   *
   * @throws GapException if it names none
   */
  MainSubject main();
}
