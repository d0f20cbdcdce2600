package org.volute.exchange.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.dsl.sheet.cells.SheetCells.Cell;
import org.volute.dsl.sheet.cells.SheetCells.Type;
import org.volute.dsl.sheet.cells.SheetFile;

/** A workbook's cells read as a spreadsheet shows them, whichever program saved it. */
class WorkbooksTest {
  private static SheetCells saved(boolean xls, Consumer<Sheet> fill) throws Exception {
    try (Workbook book = xls ? new HSSFWorkbook() : new XSSFWorkbook()) {
      fill.accept(book.createSheet("Data"));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return read(bytes.toByteArray());
    }
  }

  private static SheetCells read(byte[] bytes) throws SheetException {
    return SheetFile.of(bytes, Optional.empty()).strategies().getFirst().cells();
  }

  private static List<String> texts(SheetCells sheet, int line) {
    return sheet.lines().get(line).cells().stream().map(Cell::text).toList();
  }

  private static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** A Strict workbook with one row, whose second style is a date. */
  private static byte[] strict(String settings, String cells) throws IOException {
    return zip(
        Map.of(
            "xl/workbook.xml",
            "<workbook xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main' xmlns:r='r'>"
                + settings
                + "<sheets><sheet name='S' r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Type='x/worksheet' Target='/xl/One.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><cellXfs><xf/><xf numFmtId='22'/></cellXfs></styleSheet>",
            "xl/One.xml",
            "<x:worksheet xmlns:x='x'><x:sheetData><x:row>"
                + cells
                + "</x:row></x:sheetData></x:worksheet>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0.125    | h:mm AM/PM          | 3:00:00
          1.25     | [h]:mm              | 30:00:00
          46095.5  | m/d/yy h:mm         | 2026-03-14 12:00:00
          46095.5  | [$-409]d\\-mmm;@    | 2026-03-14 12:00:00
          705.5    | 0\\+00.00           | 7+05.5
          1250     | 0"+"000             | 1+250
          0.625    | 0.0%                | 62.5%
          62.5     | 0.0"%"              | 62.5%
          12.5     | 0.0 "ft"            | 12.5 ft
          8        | 0\\"                | 8"
          1.25     | # ?/?               | 1.25
          1200     | 0.00E+00            | 1200
          1200     | #,##0_);[Red](#,##0)| 1200
          3        | "MH-"0              | MH-3
          """)
  void aFormatKeepsItsMeaning(double value, String format, String shown) throws Exception {
    for (boolean xls : new boolean[] {true, false}) {
      SheetCells cells =
          saved(
              xls,
              sheet -> {
                var style = sheet.getWorkbook().createCellStyle();
                style.setDataFormat(sheet.getWorkbook().createDataFormat().getFormat(format));
                sheet.createRow(0).createCell(0).setCellValue(value);
                sheet.getRow(0).getCell(0).setCellStyle(style);
              });
      assertThat(texts(cells, 0)).containsExactly(shown);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void mergedHiddenAndUncalculatedCellsAreKnown(boolean xls) throws Exception {
    SheetCells cells =
        saved(
            xls,
            sheet -> {
              sheet.createRow(0).createCell(0).setCellValue("PVC & clay");
              Row second = sheet.createRow(1);
              second.createCell(2).setCellFormula("1+2");
              second.setZeroHeight(true);
              sheet.addMergedRegion(CellRangeAddress.valueOf("A1:B2"));
              sheet.getWorkbook().setSheetHidden(0, true);
            });
    assertThat(cells.hidden()).isTrue();
    assertThat(texts(cells, 1)).containsExactly("PVC & clay", "PVC & clay", "=1+2");
    assertThat(cells.lines().getFirst().cells())
        .extracting(Cell::copy)
        .containsExactly(false, true);
    assertThat(cells.lines().get(1).at(2))
        .isEqualTo(new Cell("=1+2", Type.UNSAVED, false, true, (byte) 0));
  }

  @Test
  void readsAStrictWorkbookThatCountsFrom1904() throws Exception {
    String row =
        """
        <c t='inlineStr'><is><r><t>Flow_x000D_</t></r><r><t>gpm</t></r><rPh><t>x</t></rPh></is></c>
        <c s='1'><v>44633.25</v></c><c t='d'><v>2026-03-14T05:59:59.9999</v></c>
        <c t='e'><f>1/0</f><v>#DIV/0!</v></c>""";
    assertThat(texts(read(strict("<workbookPr date1904='1'/>", row)), 0))
        .containsExactly("Flow gpm", "2026-03-14 06:00:00", "2026-03-14 06:00:00", "#DIV/0!");
  }

  @Test
  void zerosThatAScriptSavedForEveryFormulaAreNoValues() throws Exception {
    String recalculate = "<calcPr fullCalcOnLoad='1'/>";
    String zero = "<c><f>B9</f><v>0</v></c>";
    assertThat(texts(read(strict(recalculate, zero)), 0)).containsExactly("=B9");
    assertThat(texts(read(strict("", zero)), 0)).containsExactly("0");
    assertThat(texts(read(strict(recalculate, zero + "<c><f>B8</f><v>2</v></c>")), 0))
        .containsExactly("0", "2");
  }

  @Test
  void anotherFormatIsNamed() {
    assertThatThrownBy(() -> read(zip(Map.of("content.xml", "<a/>")))).hasMessageContaining("ODS");
    assertThatThrownBy(() -> read("\n<html><table>".getBytes(UTF_8))).hasMessageContaining("HTML");
    assertThatThrownBy(
            () ->
                read(
                    "<Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'>"
                        .getBytes(UTF_8)))
        .hasMessageContaining("XML Spreadsheet 2003");
  }
}
