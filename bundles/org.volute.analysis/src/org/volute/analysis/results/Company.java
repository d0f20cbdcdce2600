package org.volute.analysis.results;

/** What the other stations on a shared main are doing. */
public enum Company {
  /** They rest, or there are none. */
  ALONE,
  /** Each runs all its pumps but one, with its well at the level of the case. */
  DUTY_PUMPS,
  /** Each runs all its pumps, with its well at its highest start level. */
  ALL_PUMPS
}
