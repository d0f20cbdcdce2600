package org.volute.rules;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.results.ZoneResults;

/** A zone of a low-pressure network under test. */
public interface ZoneSubject extends Subject {
  /** What was calculated for it. */
  ZoneResults results();

  /** The network that it is part of. */
  NetworkSubject network();

  /** The zones that feed its upstream end. */
  List<ZoneSubject> feeders();

  /** The zone that it feeds, unless it has the outlet. */
  Optional<ZoneSubject> next();
}
