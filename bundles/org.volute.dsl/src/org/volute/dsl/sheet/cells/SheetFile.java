package org.volute.dsl.sheet.cells;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.volute.dsl.files.TextFile;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.cells.SheetSizeLimit.Size;
import org.volute.model.diagnostics.Spelling;

/**
 * A file of cells, whose format is known by its bytes and not by its name.
 *
 * @param strategies the sheets of a workbook, the hidden ones last; or the ways to split a text
 */
public record SheetFile(List<SplitStrategy> strategies, boolean workbook) {
  /** The size of the largest log that is read. */
  public static final int MOST_LOG_BYTES = 64 << 20;

  private static final int SNIFFED_BYTES = 2000;

  /** Opens a file. A name picks one sheet of a workbook. */
  public static SheetFile of(byte[] bytes, Optional<String> sheet) throws SheetException {
    return of(bytes, sheet, Size.TABLE);
  }

  /** As {@link #of}, with room for a year's log. */
  public static SheetFile ofLog(byte[] bytes, Optional<String> sheet) throws SheetException {
    return of(bytes, sheet, Size.LOG);
  }

  private static SheetFile of(byte[] bytes, Optional<String> sheet, Size size)
      throws SheetException {
    String start =
        new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
    if (start.startsWith("\u00D0\u00CF")) {
      return workbook(XlsReader.sheets(bytes, new SheetSizeLimit(size)), sheet);
    } else if (start.startsWith("PK\3\4")) {
      return workbook(XlsxReader.sheets(bytes, new SheetSizeLimit(size)), sheet);
    }
    refuseOtherFormats(start.replace("\0", "").toLowerCase(Locale.ROOT));
    if (sheet.isPresent()) {
      throw new SheetException(1, "This is not a workbook, so it has no sheets.");
    }
    try {
      return new SheetFile(DelimitedText.strategies(TextFile.of(bytes).text(), size), false);
    } catch (IOException e) {
      throw new SheetException(1, e.getMessage());
    }
  }

  /** Many programs give these formats the ending .xls, since a spreadsheet opens them. */
  private static void refuseOtherFormats(String start) throws SheetException {
    boolean markup = start.matches("(?s)[\\s\\x80-\\xFF]*(<|mime-version:).*");
    if (markup && start.matches("(?s).*<(!doctype html|html|table|meta)\\b.*")) {
      throw unread("a web page, HTML, whatever its name");
    } else if (markup && start.contains("schemas-microsoft-com:office:spreadsheet")) {
      throw unread("an XML Spreadsheet 2003 file");
    } else if (markup && start.contains("opendocument")) {
      throw unread("an OpenDocument file");
    } else if (start.startsWith("%pdf-")) {
      throw new SheetException(
          1, "This is a PDF file. Copy its table into a workbook, and save that as XLSX or CSV.");
    }
  }

  static SheetException unread(String what) {
    return new SheetException(
        1, "This is " + what + ". Open it in a spreadsheet program, and save it as XLSX or CSV.");
  }

  private static SheetFile workbook(List<SheetCells> sheets, Optional<String> name)
      throws SheetException {
    List<SplitStrategy> chosen =
        sheets.stream()
            .filter(sheet -> name.map(sheet.name()::equalsIgnoreCase).orElse(true))
            .sorted(Comparator.comparing(SheetCells::hidden))
            .map(sheet -> new SplitStrategy(() -> sheet))
            .toList();
    if (chosen.isEmpty() && name.isPresent() && !sheets.isEmpty()) {
      List<String> names = sheets.stream().map(sheet -> Spelling.quote(sheet.name())).toList();
      throw new SheetException(
          1,
          "There is no sheet "
              + Spelling.quote(name.get())
              + ". Use "
              + Spelling.either(names)
              + ".");
    }
    return new SheetFile(chosen, true);
  }
}
