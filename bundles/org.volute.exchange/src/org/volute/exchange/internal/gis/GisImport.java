package org.volute.exchange.internal.gis;

import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;

/** Reads the layers of a map. */
public final class GisImport {
  private GisImport() {}

  public static ExchangedText read(ImportRequest request) throws SheetException {
    throw new SheetException(1, request.name() + " is a map layer, which is not read.");
  }
}
