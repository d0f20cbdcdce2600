package org.volute.analysis.results;

/** Which of a station's force mains are in service. */
public enum OpenMains {
  /** Its first main, or its only one. */
  FIRST,
  SECOND,
  BOTH
}
