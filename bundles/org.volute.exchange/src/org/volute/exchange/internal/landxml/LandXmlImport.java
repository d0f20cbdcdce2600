package org.volute.exchange.internal.landxml;

import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;

/** Reads a LandXML file. */
public final class LandXmlImport {
  private LandXmlImport() {}

  public static ExchangedText read(ImportRequest request) throws SheetException {
    throw new SheetException(1, request.name() + " is a LandXML file, which is not read.");
  }
}
