package org.volute.dsl.sheet.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.dsl.sheet.cells.SheetCells.Cell;
import org.volute.dsl.sheet.cells.SheetCells.Line;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.values.TableColumn;

/** Deals with the flows of a log that are missing, flagged or negative, and tells of its gaps. */
final class FlowRows {
  private static final int MOST_LINES_ABOVE = 200;
  private static final int MOST_CODES = 6;
  private static final Pattern FLAG_HEADING =
      Pattern.compile(
          "((data|flow|meter|opc|qc|qa) )?(quality|flags?|code|status|qualifier|qc|qa|qa qc|validity)( code| flag)?");
  private static final Pattern METER_HEADING =
      Pattern.compile(
          "(tag|site|meter|station|location|sensor|channel|parameter)( ?(name|id|no|number))?");
  private static final Pattern BAD =
      Pattern.compile(
          "(?i)(bad|invalid|fault|err|fail|missing|no data|suspect|question|uncertain|reject|off ?line|comm\\w* (fail|loss|err)).*");

  private static final Pattern GOOD = Pattern.compile("(?i)|good.*|ok|valid|normal");

  /** What a meter writes for a flow that it has not got, such as -9999. */
  private static final Pattern NO_READING = Pattern.compile("-9{2,}(\\.9*0*)?|-3276[78](\\.0*)?");

  private static final Pattern NUMBER = Pattern.compile("[-+\u2212\u2013]?[.,]?\\d.*");

  /** A flow too small for the meter, such as "&lt;5". */
  private static final Pattern UNDER_LIMIT = Pattern.compile("(?:<=?|\u2264) ?([.,]?\\d.*)");

  private final Map<Integer, Set<Integer>> columnsUnderLimit = new HashMap<>();
  private final Remarks remarks;
  private final boolean holds;
  private final Set<Integer> flagged = new HashSet<>();

  /** A series holds each flow until the next row, and a storm runs straight from row to row. */
  FlowRows(Remarks remarks, boolean holds) {
    this.remarks = remarks;
    this.holds = holds;
  }

  /** A column of a table in SI units. Every row must have a value. */
  static double[] si(SheetTable table, TableColumn column) {
    SoughtColumn sought = SoughtColumn.of(column);
    Unit unit = table.units().getOrDefault(sought, Unit.NONE);
    return table.rows().stream()
        .mapToDouble(row -> unit.toSi(Double.parseDouble(row.get(sought).orElseThrow())))
        .toArray();
  }

  /** Clears the words that a historian writes in place of a number, such as "I/O Timeout". */
  static Line withoutWords(Line line) {
    return line.cells().stream().noneMatch(FlowRows::isWord)
        ? line
        : new Line(
            line.number(),
            line.cells().stream().map(cell -> isWord(cell) ? Cell.BLANK : cell).toList());
  }

  /** Puts the meter's limit in place of "&lt;5", and clears -9999 before any unit is converted. */
  Line withoutMarks(Line line) {
    List<Cell> cells = line.cells();
    for (int i = 0; i < cells.size(); i++) {
      String text = line.at(i).text();
      boolean none = text.startsWith("-") && NO_READING.matcher(text).matches();
      if (none || !text.isEmpty() && text.charAt(0) >= '<' && UNDER_LIMIT.matcher(text).matches()) {
        cells = cells == line.cells() ? new ArrayList<>(cells) : cells;
        cells.set(i, none ? Cell.BLANK : Cell.typed(UNDER_LIMIT.matcher(text).replaceFirst("$1")));
        if (!none) {
          columnsUnderLimit.computeIfAbsent(line.number(), number -> new HashSet<>()).add(i);
        }
      }
    }
    return cells == line.cells() ? line : new Line(line.number(), cells);
  }

  /** The lines whose flow, and not some other value, was under the meter's limit. */
  private List<Integer> underLimit(SheetTable table) {
    String cell = table.origin().cells().getOrDefault(SoughtColumn.of(TableColumn.FLOW), "");
    int position =
        cell.chars()
                .filter(Character::isLetter)
                .reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1)
            - 1;
    return columnsUnderLimit.entrySet().stream()
        .filter(
            each ->
                table.origin().turned()
                    ? each.getKey() == position + 1
                    : each.getValue().contains(position) && !flagged.contains(each.getKey()))
        .map(Map.Entry::getKey)
        .sorted()
        .toList();
  }

  private static boolean isWord(Cell cell) {
    String text = cell.text();
    return !text.isEmpty()
        && cell.type() != SheetCells.Type.UNSAVED
        && (Character.isLetter(text.charAt(0))
            || text.chars().noneMatch(Character::isDigit)
            || cell.type() == SheetCells.Type.ERROR);
  }

  static boolean hasNumber(Line line) {
    return line.cells().stream().anyMatch(cell -> NUMBER.matcher(cell.text()).matches());
  }

  /** The number of lines above the first that has two numbers, in a sheet of plain numbers. */
  static int linesAbove(List<Line> lines) {
    return (int)
        lines.stream()
            .limit(MOST_LINES_ABOVE)
            .takeWhile(
                line ->
                    line.cells().stream()
                            .filter(cell -> NUMBER.matcher(cell.text()).matches())
                            .count()
                        < 2)
            .count();
  }

  /** Notes the rows that a column of flags calls bad. A choice for that column turns this off. */
  void readFlags(List<Line> lines, int firstRow, List<ColumnChoice> choices) {
    Set<Integer> seen = new HashSet<>();
    for (Line line : lines.subList(Math.max(0, firstRow - 3), firstRow)) {
      for (int column = 0; column < line.cells().size() && seen.size() < MOST_CODES; column++) {
        int position = column;
        String heading = line.at(column).text();
        if (FLAG_HEADING.matcher(TimeColumns.words(heading)).matches()
            && choices.stream().noneMatch(choice -> TimeHeader.heads(choice, line, position))
            && seen.add(column)) {
          readFlags(heading, column, lines.subList(firstRow, lines.size()));
        }
      }
    }
  }

  /** Refuses a list in which a column of tags or sites shows the rows of several meters. */
  static void requireOneMeter(List<Line> lines, int firstRow, List<ColumnChoice> choices)
      throws SheetException {
    for (Line line : lines.subList(Math.max(0, firstRow - 3), firstRow)) {
      int[] columns =
          IntStream.range(0, line.cells().size())
              .filter(i -> METER_HEADING.matcher(TimeColumns.words(line.at(i).text())).matches())
              .filter(i -> choices.stream().noneMatch(choice -> TimeHeader.heads(choice, line, i)))
              .limit(MOST_CODES)
              .toArray();
      for (int column : columns) {
        String heading = line.at(column).text();
        // Under a bare "Meter", numbers are its readings.
        boolean numbered = heading.matches("(?i).*(id|no\\.?|number|#)");
        String first = "";
        for (Line row : lines.subList(firstRow, lines.size())) {
          String name = row.at(column).text();
          if (name.isEmpty() || !hasNumber(row) || !numbered && NUMBER.matcher(name).matches()) {
            continue;
          }
          if (!first.isEmpty() && !first.equals(name)) {
            throw new SheetException(
                row.number(),
                "The column %s has both %s and %s. Keep one meter in a sheet. If these are one meter, give the column the meaning 'ignore'."
                    .formatted(
                        Spelling.quote(heading), Spelling.quote(first), Spelling.quote(name)));
          }
          first = name;
        }
      }
    }
  }

  private void readFlags(String heading, int column, List<Line> rows) {
    Map<String, List<Integer>> byCode = new TreeMap<>();
    rows.forEach(
        row ->
            byCode
                .computeIfAbsent(row.at(column).text(), code -> new ArrayList<>())
                .add(row.number()));
    List<String> unknown = new ArrayList<>();
    byCode.forEach(
        (code, lines) -> {
          if (BAD.matcher(code).matches()) {
            flagged.addAll(lines);
          } else if (!GOOD.matcher(code).matches()) {
            unknown.add(Spelling.quote(code) + " in " + Remarks.count(lines.size(), "row"));
          }
        });
    if (!unknown.isEmpty()) {
      remarks.add(
          "The column %s has %s%s. What that means is not known, so those flows are kept.",
          Spelling.quote(heading),
          unknown.stream().limit(MOST_CODES).collect(Collectors.joining(", and ")),
          unknown.size() > MOST_CODES ? ", and more" : "");
    }
  }

  /** The rows that have a flow which can be used. */
  List<SheetTable.Row> mend(SheetTable table) throws SheetException {
    SoughtColumn flow = SoughtColumn.of(TableColumn.FLOW);
    SoughtColumn time = SoughtColumn.of(TableColumn.ELAPSED);
    List<SheetTable.Row> rows = new ArrayList<>();
    List<Integer> missing = new ArrayList<>();
    List<Integer> bad = new ArrayList<>();
    List<Integer> negative = new ArrayList<>();
    for (SheetTable.Row row : table.rows()) {
      String value = row.get(flow).orElse("");
      String at =
          row.get(time)
              .orElseThrow(
                  () -> new SheetException(row.line(), "Every row needs a value under 'time'."));
      if (flagged.contains(row.line())) {
        bad.add(row.line());
      } else if (value.isEmpty() || value.startsWith("-") && NO_READING.matcher(value).matches()) {
        missing.add(row.line());
      } else if (value.startsWith("-")) {
        negative.add(row.line());
        rows.add(new SheetTable.Row(row.line(), Map.of(time, at, flow, "0")));
      } else {
        rows.add(row);
      }
    }
    if (rows.size() == negative.size()) {
      throw new SheetException(
          table.rows().getFirst().line(),
          "No row has a flow that can be used. Each is blank, negative or flagged as bad.");
    }
    String bridge =
        holds ? "The flow before is held in its place." : "A straight line is drawn across.";
    remarks.warnOf(missing, "There is no flow in %s. " + bridge);
    remarks.warnOf(bad, "The flow is flagged as bad in %s. " + bridge);
    remarks.warnOf(negative, "The flow is negative in %s, and is taken as zero.");
    remarks.warnOf(
        underLimit(table),
        "The flow is given as less than a limit in %s, and is taken as that limit.");
    return rows;
  }

  /** Tells of the times for which a series has no rows. */
  void tellGaps(SheetTable table) {
    double[] timesS = si(table, TableColumn.ELAPSED);
    Steps steps = new Steps(timesS);
    List<Integer> gaps = steps.gaps();
    gaps.stream()
        .max(Comparator.comparingDouble(steps::afterS))
        .ifPresent(
            longest ->
                remarks.warn(
                    "The log has %s, where %s of readings are missing. The longest step is %s, after line %d. Each flow is held until the next row.",
                    Remarks.count(gaps.size(), "gap"),
                    Steps.inWords(
                        gaps.stream().mapToDouble(row -> steps.afterS(row) - steps.usualS()).sum()),
                    Steps.inWords(steps.afterS(longest)),
                    table.rows().get(longest).line()));
    if (timesS[0] > 0) {
      remarks.add(
          "The first flow is %s after the midnight at which a simulation starts, and is used until then too.",
          Steps.inWords(timesS[0]));
    }
  }
}
