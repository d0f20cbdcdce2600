package org.volute.dsl.sheet.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetRemarks;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.model.diagnostics.Spelling;

/** What curves and profiles share: rows in the order of one column, the key. */
final class SheetSeries {
  /** A head that rises by this share at a gap, after it fell, starts another pump's curve. */
  private static final double JUMP = 0.1;

  private static final Pattern CURVE_TITLE =
      Pattern.compile(
          "(?i)(?!.*\\b(page|cont|continued)\\b)((model|impeller|trim)\\b.{1,40}|.{0,40}\\d ?(rpm|hz|hp|in impeller)"
              + "|((duty|design|operating|rated|guaranteed?|best efficiency) (point|condition)|bep\\b|system curve).{0,40})");

  private static final Pattern SPEED_OR_SIZE =
      Pattern.compile("(?i)(\\d{1,5}(?:\\.\\d{1,4})?) ?(rpm|hz|in|mm|%)");

  /** A motor's measured speed drifts by less than this share along one curve. */
  private static final double SLIP = 0.04;

  private SheetSeries() {}

  /** A cell's number, which may be stationing. */
  static Optional<BigDecimal> number(SheetTable.Row row, SoughtColumn column) {
    return row.get(column).map(digits -> new BigDecimal(digits.replace("+", "")));
  }

  /** A cell's number, or NaN if it is empty. */
  static double value(SheetTable.Row row, SoughtColumn column) {
    return number(row, column).map(BigDecimal::doubleValue).orElse(Double.NaN);
  }

  /** Drops the rows that hold no point, and those that repeat the row before. */
  static SheetTable withPoints(SheetTable table, Predicate<SheetTable.Row> isPoint)
      throws SheetException {
    List<SheetTable.Row> kept = new ArrayList<>();
    List<SheetTable.Row> dropped = new ArrayList<>();
    for (SheetTable.Row row : table.rows()) {
      boolean repeated = !kept.isEmpty() && kept.getLast().cells().equals(row.cells());
      (isPoint.test(row) && !repeated ? kept : dropped).add(row);
    }
    if (kept.isEmpty()) {
      throw new SheetException(table.origin().line(), "No row under the header holds a point.");
    }
    return dropped.isEmpty()
        ? table
        : table
            .withRows(kept)
            .withRemark("Passed over " + table.linesOf(dropped) + ", with no point of its own.");
  }

  /**
   * Cuts a table where, after a gap or a title, its key turns back. A column that should only fall,
   * such as a pump's head, also cuts it by jumping up.
   */
  static List<SheetTable> cut(SheetTable table, SoughtColumn key, Optional<SoughtColumn> falling) {
    List<SheetTable.Row> rows = table.rows();
    Map<Integer, String> breaks = table.origin().breaks();
    List<Integer> starts = new ArrayList<>(List.of(0));
    String title = "";
    for (int i = 1; i < rows.size(); i++) {
      title = breaks.getOrDefault(rows.get(i - 1).line(), title);
      if (i - starts.getLast() >= 2
          && breaks.containsKey(rows.get(i).line())
          && (restarts(rows.subList(i - 2, i + 1), key, falling)
              || falling.isPresent()
                  && (isNewCurve(table, rows.get(i - 1), rows.get(i))
                      || differ(title, breaks.getOrDefault(rows.get(i).line(), ""))))) {
        starts.add(i);
      }
    }
    if (starts.size() == 1) {
      return List.of(table);
    }
    starts.add(rows.size());
    List<SheetTable> pieces = new ArrayList<>();
    for (int i = 1; i < starts.size(); i++) {
      List<SheetTable.Row> piece = rows.subList(starts.get(i - 1), starts.get(i));
      pieces.add(
          table
              .withRows(piece)
              .withTitle(
                  breaks.getOrDefault(piece.getFirst().line(), i == 1 ? table.title() : "")));
    }
    return pieces;
  }

  /**
   * Whether a line between two rows is the title of another pump or impeller, or of a duty point.
   */
  private static boolean isNewCurve(SheetTable table, SheetTable.Row before, SheetTable.Row row) {
    String title = table.origin().breaks().getOrDefault(row.line(), "");
    return row.line() > before.line() + 1
        && CURVE_TITLE.matcher(title).matches()
        && !title.equals(table.title());
  }

  /**
   * Whether two titles are different speeds or impellers. A bare number may only count the rows.
   */
  private static boolean differ(String title, String next) {
    Matcher one = SPEED_OR_SIZE.matcher(title);
    Matcher other = SPEED_OR_SIZE.matcher(next);
    return one.matches()
        && other.matches()
        && Math.abs(Double.parseDouble(other.group(1)) / Double.parseDouble(one.group(1)) - 1)
            > SLIP;
  }

  private static boolean restarts(
      List<SheetTable.Row> three, SoughtColumn key, Optional<SoughtColumn> falling) {
    double direction = Math.signum(value(three.get(1), key) - value(three.get(0), key));
    return direction * (value(three.get(2), key) - value(three.get(1), key)) < 0
        || falling
            .filter(
                column ->
                    direction * (value(three.get(1), column) - value(three.get(0), column)) < 0)
            .filter(
                column ->
                    direction * (value(three.get(2), column) - value(three.get(1), column))
                        > JUMP * value(three.get(1), column))
            .isPresent();
  }

  /** Keeps the tables that pass a test, if any does, and says why the others are passed over. */
  static List<SheetTable> preferring(
      List<SheetTable> tables, Predicate<SheetTable> test, Function<SheetTable, String> why) {
    List<SheetTable> kept = tables.stream().filter(test).toList();
    List<String> others = tables.stream().filter(test.negate()).map(why).toList();
    return kept.isEmpty() || others.isEmpty()
        ? tables
        : kept.stream()
            .map(table -> table.withRemark("Passed over " + SheetRemarks.list(others) + "."))
            .toList();
  }

  /** Passes over a lone point, such as a duty point, that stands apart from a whole table. */
  static List<SheetTable> withoutLonePoints(List<SheetTable> tables) {
    return preferring(
        tables,
        table -> table.rows().size() > 1,
        table ->
            "the lone point "
                + (table.title().isEmpty() ? "" : "of " + Spelling.quote(table.title()) + " ")
                + "in "
                + table.linesOf(table.rows()));
  }
}
