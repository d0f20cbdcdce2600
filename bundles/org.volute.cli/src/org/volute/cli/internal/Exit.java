package org.volute.cli.internal;

/** How a run ended. The position is the exit code, and the highest of a run wins. */
enum Exit {
  OK,
  CLAUSE_FAILS,
  BAD_INPUT,
  INTERNAL_ERROR;

  Exit or(Exit other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
