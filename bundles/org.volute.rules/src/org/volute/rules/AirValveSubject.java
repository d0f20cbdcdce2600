package org.volute.rules;

import org.volute.analysis.working.Figure;

/** An air valve under test. */
public interface AirValveSubject extends Subject {
  /** Its distance from the upstream end of its main. */
  Figure at();

  /** The main that it is on. */
  MainSubject main();
}
