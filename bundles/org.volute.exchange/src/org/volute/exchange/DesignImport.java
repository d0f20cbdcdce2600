package org.volute.exchange;

import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.epanet.EpanetImport;
import org.volute.exchange.internal.gis.GisImport;
import org.volute.exchange.internal.landxml.LandXmlImport;
import org.volute.exchange.internal.sheet.SheetImport;
import org.volute.exchange.internal.swmm.SwmmImport;

/** Turns another program's file into the text of a design. */
public final class DesignImport {
  private DesignImport() {}

  /** Converts the files. The text that is returned loads without errors. */
  public static ExchangedText read(ImportRequest request) throws SheetException {
    SourceFormat format = SourceFormat.of(request.file());
    String cause = "This is " + format.description() + ", so ";
    if (request.files().size() > 1 && format != SourceFormat.GIS) {
      throw new SheetException(
          1, cause + "it is imported alone. Only the layers of a map go together.");
    }
    if (format == SourceFormat.EPANET && !request.columns().isEmpty()) {
      throw new SheetException(1, cause + "--column does not apply.");
    }
    if (format == SourceFormat.EPANET && request.drainsTo().isPresent()) {
      throw new SheetException(1, cause + "--drains-to does not apply.");
    }
    return switch (format) {
      case SHEET -> SheetImport.read(request);
      case EPANET -> EpanetImport.read(request);
      case SWMM -> SwmmImport.read(request);
      case LANDXML -> LandXmlImport.read(request);
      case GIS -> GisImport.read(request);
    };
  }
}
