package org.volute.exchange.internal.swmm;

import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;

/** Reads a SWMM model. */
public final class SwmmImport {
  private SwmmImport() {}

  public static ExchangedText read(ImportRequest request) throws SheetException {
    throw new SheetException(1, request.name() + " is a SWMM model. Only EPANET models are read.");
  }
}
