package org.volute.dsl.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.hydraulics.units.Unit;

/**
 * A table that was read from a sheet.
 *
 * @param units the unit of each column found, from left to right; {@link Unit#NONE} for text
 * @param remarks sentences on what was read, and then on what was passed over
 */
public record SheetTable(
    SequencedMap<SoughtColumn, Unit> units, List<Row> rows, List<String> remarks, Origin origin) {
  /** A row's line number, from 1, and its filled cells. Numbers are in the language's notation. */
  public record Row(int line, Map<SoughtColumn, String> cells) {
    public Optional<String> get(SoughtColumn sought) {
      return Optional.ofNullable(cells.get(sought));
    }
  }

  /**
   * Where in its sheet a table stands.
   *
   * @param line the number of the header's first line
   * @param title the text over it, or the impeller or speed in its heading; empty if there is none
   * @param headings the heading of each column that was read, or its letter if that is not unique
   * @param cells the cell that heads each of those columns, such as B9
   * @param chosen the columns whose meaning the user gave
   * @param unused the headings of the columns that were passed over
   * @param breaks the lines at which another table may start, each with its title or an empty text
   * @param turned whether the table runs across the sheet, so that its lines are columns
   */
  public record Origin(
      int line,
      String title,
      Map<SoughtColumn, String> headings,
      Map<SoughtColumn, String> cells,
      Set<SoughtColumn> chosen,
      List<String> unused,
      Map<Integer, String> breaks,
      boolean turned) {}

  /** The heading of each column that was read. */
  public Map<SoughtColumn, String> headings() {
    return origin.headings();
  }

  /** The name that sets the table apart from others in its sheet, or an empty text. */
  public String title() {
    return origin.title();
  }

  /** A value with its column's unit. */
  public Optional<String> measure(Row row, SoughtColumn sought) {
    return row.get(sought)
        .map(number -> (number + " " + units.getOrDefault(sought, Unit.NONE).symbol()).strip());
  }

  public SheetTable withRows(List<Row> others) {
    return new SheetTable(units, List.copyOf(others), remarks, origin);
  }

  public SheetTable withRemark(String sentence) {
    return new SheetTable(
        units, rows, Stream.concat(remarks.stream(), Stream.of(sentence)).toList(), origin);
  }

  public SheetTable withTitle(String title) {
    Origin titled =
        new Origin(
            origin.line,
            title,
            origin.headings,
            origin.cells,
            origin.chosen,
            origin.unused,
            origin.breaks,
            origin.turned);
    return new SheetTable(units, rows, remarks, titled);
  }

  /** Names some rows, as in "lines 3 to 5". */
  public String linesOf(List<Row> some) {
    return SheetRemarks.lines(some.stream().map(Row::line).sorted().toList(), origin.turned());
  }

  /** The refusal of a row. In a table that runs across the sheet, it names the row's column. */
  public SheetException refusal(Row row, String message) {
    return origin.turned()
        ? new SheetException(origin.line(), "In " + linesOf(List.of(row)) + ": " + message)
        : new SheetException(row.line(), message);
  }
}
