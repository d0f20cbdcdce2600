package org.volute.dsl.sheet.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.volute.dsl.sheet.SheetException;

/**
 * Reads the cells of an XLS file, as Excel 97 to 2003 save it. Only this class loads Apache POI.
 */
final class XlsReader {
  /** The library holds the whole workbook, in many times the room of the file. */
  private static final int MOST_BYTES = 16 << 20;

  static {
    // POI's logger would otherwise complain on the console that nothing is set up to receive it.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
  }

  private final HSSFWorkbook workbook;
  private final Map<Integer, CellFormat> formats = new HashMap<>();

  private XlsReader(HSSFWorkbook workbook) {
    this.workbook = workbook;
  }

  static List<SheetCells> sheets(byte[] bytes, SheetSizeLimit limit) throws SheetException {
    if (bytes.length > MOST_BYTES) {
      throw SheetFile.unread("an XLS workbook of over 16 MB");
    }
    try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes), false)) {
      XlsReader reader = new XlsReader(workbook);
      List<SheetCells> sheets = new ArrayList<>();
      for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
        boolean hidden = workbook.getSheetVisibility(i) != SheetVisibility.VISIBLE;
        sheets.add(
            reader.read(workbook.getSheetAt(i), limit).finish(workbook.getSheetName(i), hidden));
      }
      return sheets;
    } catch (EncryptedDocumentException e) {
      throw new SheetException(1, "This workbook has a password. Save a copy without one.");
    } catch (OldFileFormatException e) {
      throw SheetFile.unread("a workbook of Excel 95 or earlier");
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged record by whatever exception it meets.
      throw new SheetException(
          1, "This is not an XLS workbook, or it is damaged. Save it again, or as CSV.");
    }
  }

  private SheetGrid read(Sheet sheet, SheetSizeLimit limit) throws SheetException {
    SheetGrid grid = new SheetGrid(limit);
    IntStream.range(0, SheetGrid.MOST_COLUMNS)
        .filter(sheet::isColumnHidden)
        .forEach(grid::hideColumn);
    boolean calculated = isCalculated(sheet);
    for (Row row : sheet) {
      for (Cell cell : row) {
        grid.put(
            cell.getColumnIndex(),
            cell.getCellType() == CellType.FORMULA && !calculated
                ? SheetCells.Cell.unsaved(cell.getCellFormula())
                : value(cell)
                    .placed(
                        false,
                        workbook.getFontAt(cell.getCellStyle().getFontIndex()).getStrikeout()));
      }
      grid.endRow(row.getRowNum() + 1, row.getZeroHeight());
    }
    for (CellRangeAddress range : sheet.getMergedRegions()) {
      grid.merge(
          new SheetCells.Range(
              range.getFirstRow() + 1,
              range.getLastRow() + 1,
              range.getFirstColumn(),
              range.getLastColumn()));
    }
    return grid;
  }

  /** A program that cannot calculate saves every formula with a zero, or with an empty text. */
  private boolean isCalculated(Sheet sheet) {
    return StreamSupport.stream(sheet.spliterator(), false)
        .flatMap(row -> StreamSupport.stream(row.spliterator(), false))
        .filter(cell -> cell.getCellType() == CellType.FORMULA)
        .anyMatch(
            cell ->
                cell.getCachedFormulaResultType() == CellType.NUMERIC
                    ? cell.getNumericCellValue() != 0
                    : !value(cell).text().isEmpty());
  }

  private SheetCells.Cell value(Cell cell) {
    CellType type = cell.getCellType();
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC ->
          format(cell.getCellStyle())
              .cell(
                  BigDecimal.valueOf(cell.getNumericCellValue()),
                  workbook.getInternalWorkbook().isUsing1904DateWindowing());
      case STRING -> SheetCells.Cell.typed(cell.getStringCellValue());
      case BOOLEAN -> SheetCells.Cell.typed(Boolean.toString(cell.getBooleanCellValue()));
      case ERROR ->
          SheetCells.Cell.of(
              FormulaError.forInt(cell.getErrorCellValue()).getString(), SheetCells.Type.ERROR);
      case BLANK, FORMULA, _NONE -> SheetCells.Cell.BLANK;
    };
  }

  private CellFormat format(CellStyle style) {
    return formats.computeIfAbsent(
        (int) style.getDataFormat(),
        id -> {
          String code = Objects.requireNonNullElse(style.getDataFormatString(), "");
          return CellFormat.of(id, code.startsWith("reserved") ? "" : code);
        });
  }
}
