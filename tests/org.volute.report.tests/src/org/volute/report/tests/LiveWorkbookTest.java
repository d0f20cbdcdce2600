package org.volute.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;

/** The live sheets, recalculated by Apache POI. */
class LiveWorkbookTest {
  private static final int VALUE = 2;
  private static final int OWN_VALUE = 4;

  private static XSSFWorkbook workbook(String text, UnitSystem units) throws IOException {
    ReportOptions options =
        new ReportOptions(units, ReportOptions.Paper.LETTER, Optional.empty(), false);
    return new XSSFWorkbook(
        new ByteArrayInputStream(
            ReportFormat.XLSX.write(Fixtures.unadvised(text), options, done -> {}).bytes()));
  }

  private static Stream<Cell> values(Sheet sheet) {
    List<Row> rows = new ArrayList<>();
    sheet.forEach(rows::add);
    return rows.stream().map(row -> row.getCell(VALUE)).filter(Objects::nonNull);
  }

  private static Cell value(Sheet sheet, String label) {
    return values(sheet)
        .filter(cell -> cell.getRow().getCell(0).getStringCellValue().startsWith(label))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"maple-ridge, US", "maple-ridge, SI"})
  void everyFormulaGivesVolutesValue(String example, UnitSystem units) throws IOException {
    try (XSSFWorkbook book = workbook(Fixtures.example(example), units)) {
      FormulaEvaluator evaluator = book.getCreationHelper().createFormulaEvaluator();
      for (String name : List.of("Live system head", "Live wet well", "Live flotation")) {
        List<Cell> formulas =
            values(book.getSheet(name))
                .filter(cell -> cell.getCellType() == CellType.FORMULA)
                .toList();
        assertThat(formulas).as(name).hasSizeGreaterThan(5);
        for (Cell cell : formulas) {
          double own = cell.getRow().getCell(OWN_VALUE).getNumericCellValue();
          assertThat(evaluator.evaluate(cell).getNumberValue())
              .as(cell.getCellFormula())
              .isCloseTo(own, within(1e-4 * Math.abs(own) + 1e-9));
        }
      }
    }
  }

  @Test
  void aResultFollowsItsInputsAndANameIsNeverAFormula() throws IOException {
    String text = "station \"=1+1\" { wet-well { diameter 8 ft  lead-on 103 ft  off 100 ft } }";
    try (XSSFWorkbook book = workbook(text, UnitSystem.US)) {
      Sheet sheet = book.getSheet("Live wet well");
      value(sheet, "Lead-on level").setCellValue(102);
      // pi x 4 ft x 4 ft x 2 ft x 7.4805 gal/ft3
      assertThat(
              book.getCreationHelper()
                  .createFormulaEvaluator()
                  .evaluate(value(sheet, "Active volume"))
                  .getNumberValue())
          .isCloseTo(752.0, within(0.1));
      book.forEach(
          each ->
              each.forEach(
                  row ->
                      row.forEach(
                          cell ->
                              assertThat(
                                      cell.getCellType() == CellType.FORMULA
                                          && cell.getCellFormula().contains("1+1"))
                                  .isFalse())));
    }
  }
}
