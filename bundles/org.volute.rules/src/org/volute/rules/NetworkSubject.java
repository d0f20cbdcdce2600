package org.volute.rules;

import java.util.List;
import org.volute.analysis.results.NetworkResults;

/** A low-pressure network under test. */
public interface NetworkSubject extends Subject {
  /** What was calculated for it. */
  NetworkResults results();

  /** Its zones, in the order of the text. */
  List<ZoneSubject> zones();
}
