package org.volute.exchange;

import java.util.List;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetPreview;
import org.volute.exchange.internal.gis.GisImport;
import org.volute.exchange.internal.sheet.SheetImport;

/**
 * A sheet as an import would read it, for a user who is to assign its columns.
 *
 * @param contents what the request or the header says that it holds, or else the closest kind
 * @param sheets the names of all the workbook's sheets; empty for a text file
 */
public record ImportPreview(
    ImportRequest.Contents contents, List<String> sheets, SheetPreview grid) {
  /**
   * Previews a sheet, even one whose import is refused. The sheets of a map are the lines and the
   * points of its layers. Other formats have no grid.
   */
  public static Optional<ImportPreview> of(ImportRequest request) throws SheetException {
    return switch (SourceFormat.of(request.file())) {
      case SHEET -> Optional.of(SheetImport.preview(request));
      case GIS -> GisImport.preview(request);
      case EPANET, SWMM, LANDXML -> Optional.empty();
    };
  }
}
