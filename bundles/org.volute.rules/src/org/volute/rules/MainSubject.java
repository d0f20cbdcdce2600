package org.volute.rules;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.results.MainResults;

/** A force main under test. */
public interface MainSubject extends Subject {
  /** What was calculated for it. */
  MainResults results();

  /** The stations that feed it; at least one. */
  List<StationSubject> stations();

  /** The main that it joins, unless it has an outlet. */
  Optional<MainSubject> downstream();

  /** Its air valves, in the order of the text. */
  List<AirValveSubject> airValves();
}
