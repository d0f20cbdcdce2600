package org.volute.exchange.internal.sewer;

import java.util.Set;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.text.LiftText;

/** Writes a surveyed network as a sewer, and remarks on all that it leaves out. */
public record SewerWriter(LiftText text, ImportRequest request) {
  /** Writes the sewer, and returns the names of the structures that it holds or drains to. */
  public Set<String> write(SewerSurvey survey) throws SheetException {
    throw new SheetException(1, survey.name());
  }
}
