package org.volute.rules;

import java.util.List;
import org.volute.analysis.results.MainResults;

/** A force main under test. */
public interface MainSubject extends Subject {
  /** What was calculated for it. */
  MainResults results();

  /** The stations that feed it; at least one. */
  List<StationSubject> stations();

  /** Its air valves, in the order of the text. */
  List<AirValveSubject> airValves();
}
