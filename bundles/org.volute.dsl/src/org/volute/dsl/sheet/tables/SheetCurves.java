package org.volute.dsl.sheet.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetFinder;
import org.volute.dsl.sheet.SheetRemarks;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.dsl.sheet.TableFromSheet;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.LiftPackage;
import org.volute.model.values.TableColumn;

/** Reads the pump curves of a sheet, and tells them from a system curve. */
public final class SheetCurves {
  private static final SoughtColumn FLOW = SoughtColumn.of(TableColumn.FLOW);
  private static final SoughtColumn HEAD = SoughtColumn.of(TableColumn.HEAD);

  /** The columns in which makers write 0 for a value that they did not measure. */
  private static final List<SoughtColumn> NEVER_ZERO =
      List.of(SoughtColumn.of(TableColumn.NPSHR), SoughtColumn.of(TableColumn.POWER));

  private SheetCurves() {}

  /** Each curve, in the sheet's order. */
  public static List<SheetTable> read(SheetFinder sheets) throws SheetException {
    List<SheetTable> curves = new ArrayList<>();
    List<SheetTable> tables =
        sheets.readAll(TableFromSheet.columnsOf(LiftPackage.Literals.PUMP__CURVE));
    for (SheetTable table :
        SheetSeries.preferring(
            tables, SheetCurves::hasHeads, empty -> headOf(empty) + ", which is empty")) {
      if (!hasHeads(table)) {
        throw new SheetException(
            table.origin().line(), "There is no value under " + headOf(table) + ".");
      }
      SheetTable points =
          SheetSeries.withPoints(
              withoutZeros(table),
              row -> row.cells().size() > (row.get(FLOW).isPresent() || tables.size() > 1 ? 1 : 0));
      curves.addAll(SheetSeries.cut(points, FLOW, Optional.of(HEAD)));
    }
    curves =
        SheetSeries.preferring(
            SheetSeries.withoutLonePoints(curves),
            curve -> !isSystemCurve(curve),
            curve ->
                "the system curve under "
                    + headOf(curve)
                    + " from "
                    + curve.linesOf(curve.rows().subList(0, 1)));
    SheetTable first = curves.getFirst();
    if (isSystemCurve(first) && !first.origin().unused().isEmpty()) {
      throw new SheetException(
          first.origin().line(),
          "The heads under %s rise with the flow, as a system curve's do. The other columns are %s. Say which holds the pump's heads, as in %s."
              .formatted(
                  headOf(first),
                  SheetRemarks.list(first.origin().unused().stream().map(Spelling::quote).toList()),
                  sheets.choice(first.origin().unused().getLast(), HEAD)));
    }
    return curves.stream()
        .map(
            curve ->
                isSystemCurve(curve)
                    ? curve.withRemark(
                        "The heads rise with the flow, as a system curve's do. Check that they are the pump's.")
                    : curve)
        .toList();
  }

  private static boolean hasHeads(SheetTable table) {
    return table.rows().stream().anyMatch(row -> row.get(HEAD).isPresent());
  }

  private static String headOf(SheetTable table) {
    return Spelling.quote(table.headings().getOrDefault(HEAD, ""));
  }

  /** Whether the head at the greatest flow is above that at the least, and nobody chose it. */
  private static boolean isSystemCurve(SheetTable curve) {
    List<SheetTable.Row> points =
        curve.rows().stream()
            .filter(row -> row.get(FLOW).isPresent() && row.get(HEAD).isPresent())
            .sorted(Comparator.comparingDouble(row -> SheetSeries.value(row, FLOW)))
            .toList();
    return !curve.origin().chosen().contains(HEAD)
        && points.size() > 1
        && IntStream.range(1, points.size())
            .allMatch(
                i ->
                    SheetSeries.value(points.get(i), HEAD)
                        >= SheetSeries.value(points.get(i - 1), HEAD));
  }

  private static SheetTable withoutZeros(SheetTable table) {
    List<SheetTable.Row> rows = new ArrayList<>();
    List<SheetTable.Row> changed = new ArrayList<>();
    for (SheetTable.Row row : table.rows()) {
      Map<SoughtColumn, String> cells = new HashMap<>(row.cells());
      NEVER_ZERO.stream()
          .filter(column -> SheetSeries.value(row, column) == 0)
          .forEach(cells::remove);
      rows.add(new SheetTable.Row(row.line(), cells));
      if (cells.size() < row.cells().size()) {
        changed.add(row);
      }
    }
    return changed.isEmpty()
        ? table
        : table
            .withRows(rows)
            .withRemark(
                "A power or an NPSHr of 0 is taken as not given, in "
                    + table.linesOf(changed)
                    + ".");
  }
}
