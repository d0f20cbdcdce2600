package org.volute.rules;

import java.util.List;
import org.volute.analysis.results.ReachResults;

/** A reach of a sewer under test. */
public interface ReachSubject extends Subject {
  /** What was calculated for it. */
  ReachResults results();

  /** The other sewers that drain through it by gravity. */
  List<SewerSubject> sewersUpstream();
}
