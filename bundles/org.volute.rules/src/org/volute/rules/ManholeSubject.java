package org.volute.rules;

import java.util.List;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.working.Figure;

/** A manhole under test. */
public interface ManholeSubject extends Subject {
  /** What was calculated for it. */
  ManholeResults results();

  /**
   * The 100-year flood levels that are stated around it: at the manholes next upstream, and at the
   * nearest manhole or station downstream that has one. A station that has none gives its 25-year
   * flood.
   */
  List<Figure> floodsNearby();

  /** The force mains that discharge into it, twins included. */
  List<MainResults> forceMains();
}
