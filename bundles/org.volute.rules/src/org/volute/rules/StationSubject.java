package org.volute.rules;

import java.util.List;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.StudyResults;
import org.volute.analysis.working.GapException;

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

  /** The design's cost studies in which an alternative pays for its energy. */
  List<StudyResults> studies();
}
