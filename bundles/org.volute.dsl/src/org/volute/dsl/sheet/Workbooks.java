package org.volute.dsl.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the cells of an XLSX file. A formula gives the value that was saved with it. */
final class Workbooks {
  private static final long MOST_INFLATED_BYTES = 64 << 20;
  private static final int MOST_COLUMNS = 200;

  /** All that a spreadsheet shows. The digits after them are noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private Workbooks() {}

  /** Each sheet that is not hidden. */
  static List<Cells> sheets(byte[] bytes) throws SheetException {
    try {
      requireModest(bytes);
      List<Cells> sheets = new ArrayList<>();
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        for (var sheet :
            workbook
                .getSheets()
                .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                .toList()) {
          try (Stream<Row> rows = sheet.openStream()) {
            sheets.add(
                new Cells(
                    sheet.getName(),
                    rows.map(Workbooks::line).filter(line -> !line.isBlank()).toList(),
                    Cells.Mark.UNKNOWN));
          }
        }
      }
      return sheets;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged part by whatever exception it meets.
      throw new SheetException(
          1, "This is not an XLSX workbook, or it is damaged. Save it again, or as CSV.");
    }
  }

  private static void requireModest(byte[] bytes) throws IOException, SheetException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      long room = MOST_INFLATED_BYTES;
      byte[] buffer = new byte[1 << 16];
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0 && room >= 0; read = in.read(buffer)) {
            room -= read;
          }
        }
      }
      if (room < 0) {
        throw new SheetException(1, "The workbook is too large: it may unpack to 64 MB.");
      }
    }
  }

  private static Cells.Line line(Row row) {
    return new Cells.Line(
        row.getRowNum(),
        IntStream.range(0, Math.min(row.getCellCount(), MOST_COLUMNS))
            .mapToObj(i -> row.getOptionalCell(i).map(Workbooks::cell).orElse(Cells.Cell.typed("")))
            .toList());
  }

  private static Cells.Cell cell(Cell cell) {
    if (!(cell.getValue() instanceof BigDecimal number) || Math.abs(number.scale()) > 99) {
      boolean unsaved = cell.getFormula() != null && cell.getRawValue() == null;
      return Cells.Cell.typed(
          unsaved ? "=" + cell.getFormula() : Objects.toString(cell.getValue(), ""));
    }
    // A format that quotes or escapes its percent sign does not scale the number.
    String format =
        Objects.requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\\\.", "");
    boolean percent =
        format.contains("%")
            || Set.of(9, 10).contains(Objects.requireNonNullElse(cell.getDataFormatId(), 0));
    String digits =
        number.movePointRight(percent ? 2 : 0).round(SHOWN).stripTrailingZeros().toPlainString();
    return new Cells.Cell(percent ? digits + "%" : digits, true);
  }
}
