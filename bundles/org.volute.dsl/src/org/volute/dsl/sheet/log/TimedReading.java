package org.volute.dsl.sheet.log;

import static org.volute.model.lift.LiftPackage.Literals.INFLOW__PATTERN;
import static org.volute.model.lift.LiftPackage.Literals.INFLOW__SERIES;
import static org.volute.model.lift.LiftPackage.Literals.STATION__RUN_LOG;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetFinder;
import org.volute.dsl.sheet.SheetPreview;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.dsl.sheet.TableFromSheet;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.dsl.sheet.cells.SheetCells.Cell;
import org.volute.dsl.sheet.cells.SheetCells.Line;
import org.volute.dsl.sheet.log.Timeline.Moment;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.values.TableColumn;

/**
 * Rewrites one sheet's dates and clock times as plain numbers, and then has it read as any table
 * is.
 */
final class TimedReading {
  private static final Pattern NEW_HEADING =
      Pattern.compile("'(time|start|stop) \\(s\\)' as \\w+ in s");

  private final SheetCells cells;
  private final Optional<TimeHeader> header;
  private final EStructuralFeature feature;
  private final List<ColumnChoice> choices;
  private final List<Integer> positions;
  private final Remarks remarks = new Remarks();

  /** Without a header of dates or clock times, the times are plain numbers already. */
  TimedReading(
      SheetCells cells,
      Optional<TimeHeader> header,
      EStructuralFeature feature,
      List<ColumnChoice> choices) {
    this.cells = cells;
    this.header = header;
    this.feature = feature;
    this.choices = choices;
    positions =
        header.stream()
            .flatMap(each -> each.times().stream())
            .flatMap(time -> time.positions().stream())
            .distinct()
            .sorted()
            .toList();
  }

  /** Adds a sentence to what is said of the reading. */
  void remark(String sentence) {
    remarks.add("%s", sentence);
  }

  SheetCells cells() {
    return cells;
  }

  /** Whether the sheet has dates or clock times, and a cell under each heading. */
  boolean isAligned() {
    return header
        .filter(
            found ->
                cells.lines().get(found.index()).cells().size()
                    == cells.lines().get(found.firstRow()).cells().size())
        .isPresent();
  }

  /** Whether the sheet's first lines have the table's columns. */
  boolean hasColumns(int most) throws SheetException {
    List<Line> lines = new ArrayList<>(header.map(this::top).orElse(List.of()));
    int firstRow = header.map(TimeHeader::firstRow).orElse(0);
    for (Line line : cells.lines().subList(firstRow, Math.min(most, cells.lines().size()))) {
      lines.add(header.isEmpty() ? line : with(line, number(lines.size()), number(lines.size())));
    }
    return finder(lines).has(TableFromSheet.columnsOf(feature));
  }

  /** Shows the sheet's first lines, with the columns of dates and clock times among the others. */
  SheetPreview preview(int most) throws SheetException {
    SheetPreview plain =
        finder(cells.lines().stream().limit(most).toList())
            .preview(TableFromSheet.columnsOf(feature));
    List<SheetPreview.Column> columns = new ArrayList<>(plain.columns());
    for (int i = 0; header.isPresent() && i < columns.size(); i++) {
      SheetPreview.Column column = columns.get(i);
      Optional<String> part = header.get().times().getFirst().meaningAt(i);
      if (part.isPresent() || column.meaning().equals(Optional.of("time"))) {
        columns.set(
            i,
            new SheetPreview.Column(
                column.letter(), column.heading(), column.name(), part, Optional.empty()));
      }
    }
    Map<String, SheetPreview.Meaning> meanings = new LinkedHashMap<>();
    plain.meanings().forEach(meaning -> meanings.put(meaning.word(), meaning));
    // In place of a unit, a date may be given the order of its day and its month.
    TimeColumns.meanings().stream()
        .filter(word -> header.isPresent() || !meanings.containsKey(word))
        .forEach(
            word ->
                meanings.put(
                    word,
                    new SheetPreview.Meaning(
                        word,
                        word.matches("time|date") ? List.of("dmy", "mdy") : List.of(),
                        false)));
    return new SheetPreview(
        plain.sheet(), plain.turned(), plain.rows(), columns, List.copyOf(meanings.values()));
  }

  TimedSheet read(boolean inDesign) throws SheetException {
    List<Line> lines = cells.lines();
    Optional<LocalDate> firstDay = Optional.empty();
    Map<Integer, Double> clocksS = new HashMap<>();
    if (header.isPresent()) {
      TimedRows timed = new TimedRows(cells, remarks);
      Timeline timeline =
          new Timeline(timed.entries(header.get(), positions.getFirst()), order(), remarks);
      firstDay = timeline.firstDay();
      lines = new ArrayList<>(top(header.get()));
      for (Moment moment :
          timed.distinct(
              feature == INFLOW__PATTERN ? timed.inOneDay(timeline) : timeline.moments())) {
        Line line = moment.entry().line();
        lines.add(with(line, number(moment.elapsedS()), stop(header.get(), timeline, moment)));
        if (moment.clockS() != moment.elapsedS()) {
          clocksS.put(line.number(), moment.clockS());
        }
      }
    }
    boolean ofFlows = feature != INFLOW__PATTERN && feature != STATION__RUN_LOG;
    FlowRows flows = new FlowRows(remarks, feature == INFLOW__SERIES);
    if (ofFlows) {
      lines = new ArrayList<>(lines);
      lines.replaceAll(flows::withoutMarks);
      int firstRow = header.isPresent() ? top(header.get()).size() : FlowRows.linesAbove(lines);
      FlowRows.requireOneMeter(lines, firstRow, choices);
      flows.readFlags(lines, firstRow, choices);
      for (int i = firstRow; header.isPresent() && i < lines.size(); i++) {
        lines.set(i, FlowRows.withoutWords(lines.get(i)));
      }
    }
    SheetTable table = table(inDesign ? finder(lines).inDesign() : finder(lines));

    List<SheetTable.Row> rows = ofFlows ? flows.mend(table) : table.rows();
    List<String> said = new ArrayList<>(table.remarks());
    if (header.isPresent()) {
      // The new headings and their seconds are not the user's.
      said.replaceAll(
          remark ->
              NEW_HEADING
                  .matcher(remark)
                  .replaceAll(
                      match ->
                          Matcher.quoteReplacement(
                              headings(header.get(), "stop".equals(match.group(1)) ? 1 : 0)
                                  + " as "
                                  + match.group(1))));
      said.add(
          "The times count from %s."
              .formatted(firstDay.map(day -> "midnight at the start of " + day).orElse("0:00")));
    }
    if (feature == INFLOW__SERIES) {
      flows.tellGaps(table.withRows(rows));
    }
    said.addAll(remarks.sentences());
    SheetTable mended = new SheetTable(table.units(), rows, said, table.origin());
    double[] timesS = ofFlows ? FlowRows.si(mended, TableColumn.ELAPSED) : new double[0];
    Arrays.setAll(timesS, i -> clocksS.getOrDefault(rows.get(i).line(), timesS[i]));
    return new TimedSheet(mended, remarks.warnings(), firstDay, timesS);
  }

  /** Hours that are numbered from 1 to 24 are named for their ends, as in EPANET and SWMM. */
  private static SheetTable fromHourZero(SheetTable table) {
    SoughtColumn time = SoughtColumn.of(TableColumn.TIME);
    List<SheetTable.Row> rows = new ArrayList<>();
    for (SheetTable.Row row : table.rows()) {
      if (!table.measure(row, time).orElse("").matches((rows.size() + 1) + "(\\.0*)? h")) {
        return table;
      }
      Map<SoughtColumn, String> values = new HashMap<>(row.cells());
      values.put(time, String.valueOf(rows.size()));
      rows.add(new SheetTable.Row(row.line(), values));
    }
    return rows.size() == 24
        ? table
            .withRows(rows)
            .withRemark("The hours run from 1 to 24, so hour 1 is taken as 0:00 to 1:00.")
        : table;
  }

  private SheetTable table(SheetFinder finder) throws SheetException {
    try {
      SheetTable table = finder.read(TableFromSheet.columnsOf(feature));
      return feature == INFLOW__PATTERN ? fromHourZero(table) : table;
    } catch (SheetException e) {
      String message = String.valueOf(e.getMessage());
      throw new SheetException(
          e.line(),
          header.map(found -> message.replace("'time (s)'", headings(found, 0))).orElse(message));
    }
  }

  private SheetFinder finder(List<Line> lines) {
    return SheetFinder.of(cells.with(lines))
        .choosing(
            choices.stream()
                .filter(choice -> header.isEmpty() || !isOfTime(choice, header.get()))
                .toList());
  }

  private boolean isOfTime(ColumnChoice choice, TimeHeader found) {
    Line line = cells.lines().get(found.index());
    return TimeHeader.isOfTime(choice)
        && positions.stream().anyMatch(i -> TimeHeader.heads(choice, line, i));
  }

  private String headings(TimeHeader found, int time) {
    Line line = cells.lines().get(found.index());
    return found.times().get(time).positions().stream()
        .map(
            i ->
                line.at(i).text().isEmpty()
                    ? "the first column"
                    : Spelling.quote(line.at(i).text()))
        .collect(Collectors.joining(", "));
  }

  private Optional<WrittenTime.Order> order() {
    return choices.stream()
        .flatMap(choice -> choice.unit().stream())
        .filter(unit -> unit.matches("(?i)mdy|dmy"))
        .map(
            unit ->
                "dmy".equalsIgnoreCase(unit)
                    ? WrittenTime.Order.DAY_FIRST
                    : WrittenTime.Order.MONTH_FIRST)
        .findFirst();
  }

  /** The lines above the data, with new headings for the times. */
  private List<Line> top(TimeHeader found) {
    List<Line> lines = new ArrayList<>(cells.lines().subList(0, found.index()));
    Line line = cells.lines().get(found.index());
    lines.add(
        with(
            line,
            Cell.typed(feature == STATION__RUN_LOG ? "start (s)" : "time (s)"),
            Cell.typed("stop (s)")));
    for (Line below : cells.lines().subList(found.index() + 1, found.firstRow())) {
      if (!FlowRows.hasNumber(below)) {
        lines.add(with(below, Cell.BLANK, Cell.BLANK));
      }
    }
    return lines;
  }

  /** A line with its time, and a run's stop, in place of the columns that gave them. */
  private Line with(Line line, Cell time, Cell stop) {
    Cell[] row = new Cell[Math.max(line.cells().size(), positions.getLast() + 1)];
    Arrays.setAll(row, line::at);
    positions.forEach(position -> row[position] = Cell.BLANK);
    row[positions.getFirst()] = time;
    if (feature == STATION__RUN_LOG) {
      row[positions.getLast()] = stop;
    }
    return new Line(line.number(), List.of(row));
  }

  private static Cell number(double seconds) {
    long whole = Math.round(seconds);
    return Cell.of(
        whole == seconds
            ? Long.toString(whole)
            : BigDecimal.valueOf(Math.round(seconds * 1000), 3).toPlainString(),
        SheetCells.Type.NUMBER);
  }

  private Cell stop(TimeHeader found, Timeline timeline, Moment start) throws SheetException {
    if (feature != STATION__RUN_LOG) {
      return Cell.BLANK;
    }
    TimeColumns columns = found.times().getLast();
    Line line = start.entry().line();
    WrittenTime stop =
        columns
            .read(line)
            .filter(time -> time.clockS().isPresent())
            .orElseThrow(() -> TimedRows.unreadable(line, columns));
    return number(start.elapsedS() + timeline.secondsTo(start, stop));
  }
}
