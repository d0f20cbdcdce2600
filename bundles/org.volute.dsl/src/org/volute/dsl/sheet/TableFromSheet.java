package org.volute.dsl.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Column;
import org.volute.model.lift.LiftFactory;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Row;
import org.volute.model.lift.Table;
import org.volute.model.values.BadValueException;
import org.volute.model.values.TableColumn;

/** Makes one of the language's tables from a sheet. */
public final class TableFromSheet {
  private static final int FINEST_PLACE = 6;
  private static final Pattern NOISY = Pattern.compile("-?\\d+\\.\\d{" + (FINEST_PLACE + 1) + ",}");

  private TableFromSheet() {}

  /** The columns to look for. */
  public static List<SoughtColumn> columnsOf(EStructuralFeature tableFeature) {
    List<TableColumn> columns = TableColumn.of(tableFeature);
    return columns.stream().map(column -> UsualHeadings.of(column, columns)).toList();
  }

  /**
   * Gives a table the sheet's rows, in rising order. Nothing is added unless all of them are valid.
   */
  public static void fill(Table table, EStructuralFeature feature, SheetTable sheet)
      throws SheetException {
    List<TableColumn> headings =
        TableColumn.of(feature).stream()
            .filter(heading -> sheet.units().containsKey(SoughtColumn.of(heading)))
            .toList();
    String missing =
        "Every row needs a value under " + Spelling.quote(headings.getFirst().word()) + ".";
    List<Row> rows = new ArrayList<>();
    List<Quantity> keys = new ArrayList<>();
    for (SheetTable.Row read : sheet.rows()) {
      Row row = LiftFactory.eINSTANCE.createRow();
      for (TableColumn heading : headings) {
        Measure cell = LiftFactory.eINSTANCE.createMeasure();
        cell.setNumber(
            read.get(SoughtColumn.of(heading)).map(TableFromSheet::withoutNoise).orElse("-"));
        row.getCells().add(cell);
        Optional<Quantity> value = value(heading, cell, sheet, read);
        if (heading == headings.getFirst()) {

          keys.add(value.orElseThrow(() -> sheet.refusal(read, missing)));
        }
      }
      rows.add(row);
    }
    table.getRows().addAll(rises(keys, headings.getFirst(), sheet) ? rows : rows.reversed());
    for (TableColumn heading : headings) {
      Column column = LiftFactory.eINSTANCE.createColumn();
      column.setName(heading.word());
      if (unit(heading, sheet) != Unit.NONE) {
        column.setUnit(unit(heading, sheet).symbol());
      }
      table.getColumns().add(column);
    }
  }

  /** Rounds away the noise that spreadsheet formulas leave, such as 1e-15 for zero. */
  private static String withoutNoise(String digits) {
    return digits.length() > FINEST_PLACE + 2 && NOISY.matcher(digits).matches()
        ? new BigDecimal(digits)
            .setScale(FINEST_PLACE, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        : digits;
  }

  private static Unit unit(TableColumn heading, SheetTable sheet) {
    return sheet.units().getOrDefault(SoughtColumn.of(heading), Unit.NONE);
  }

  private static Optional<Quantity> value(
      TableColumn heading, Measure cell, SheetTable sheet, SheetTable.Row row)
      throws SheetException {
    try {
      return heading.read(cell, unit(heading, sheet));
    } catch (BadValueException e) {
      throw sheet.refusal(row, e.getMessage());
    }
  }

  private static boolean rises(List<Quantity> keys, TableColumn heading, SheetTable sheet)
      throws SheetException {
    int direction = keys.getLast().compareWith(keys.getFirst()) < 0 ? -1 : 1;
    for (int i = 1; i < keys.size(); i++) {
      if (keys.get(i).compareWith(keys.get(i - 1)) * direction <= 0) {
        throw sheet.refusal(
            sheet.rows().get(i),
            "Values under %s must all rise or all fall, but %s follows %s. If another table starts here, give it a header of its own."
                .formatted(
                    Spelling.quote(heading.word()),
                    sheet.rows().get(i).get(SoughtColumn.of(heading)).orElseThrow(),
                    sheet.rows().get(i - 1).get(SoughtColumn.of(heading)).orElseThrow()));
      }
    }
    return direction > 0;
  }
}
