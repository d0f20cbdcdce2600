package org.volute.analysis.working;

import java.util.List;

/** Thrown on asking for a value that is not known. The rule runner turns it into a finding. */
public final class GapException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Gap> gaps;

  GapException(List<Gap> gaps) {
    // Half-written designs are normal, so this must be cheap: no stack trace.
    super("A value is not known", null, false, false);
    this.gaps = gaps;
  }

  /** Why the value is not known; never empty. */
  public List<Gap> gaps() {
    return gaps;
  }
}
