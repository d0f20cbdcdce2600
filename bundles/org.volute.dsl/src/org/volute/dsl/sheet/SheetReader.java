package org.volute.dsl.sheet;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.values.BadValueException;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.NumberReader;

/** Reads the rows under a header. */
final class SheetReader {
  /** The most by which two columns of one quantity, such as gpm and L/s, may differ by rounding. */
  private static final double ROUNDING = 0.03;

  private static final Pattern RULED_LINE = Pattern.compile("[-=_: ]*|```.*");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub)?totals?:?|sum:?");

  private static final Pattern NO_WORD = Pattern.compile("[-\u2013\u2014]?");

  private final HeaderRow header;
  private final List<String> remarks = new ArrayList<>();
  private final Optional<SheetCells.Line> unitLine;
  private final List<SheetCells.Line> body = new ArrayList<>();

  /** The unit of a column, and its value in each row. */
  private record Values(Unit unit, List<Optional<String>> values) {}

  SheetReader(HeaderRow header) {
    this.header = header;
    unitLine =
        header.cells().lines().stream()
            .skip(header.index() + 1)
            .findFirst()
            .filter(this::givesUnits);
  }

  private Stream<HeaderRow.Column> numeric() {
    return header.columns().stream().filter(column -> column.sought().kind().isPresent());
  }

  private boolean givesUnits(SheetCells.Line line) {
    List<SheetCells.Cell> cells = numeric().map(column -> line.at(column.position())).toList();
    return cells.stream().noneMatch(NumberNotation::startsWithDigit)
        && cells.stream()
            .anyMatch(
                cell -> HeaderRow.unit(cell.text()).filter(unit -> unit != Unit.NONE).isPresent());
  }

  SheetTable read() throws SheetException {
    collectRows();
    NumberNotation notation =
        new NumberNotation(
            body.stream()
                .flatMap(line -> numeric().map(column -> line.at(column.position())))
                .toList(),
            header.cells().mark());
    SequencedMap<SoughtColumn, Values> columns = new LinkedHashMap<>();
    for (HeaderRow.Column column : header.columns()) {
      boolean empty =
          body.stream().allMatch(line -> NumberNotation.isBlank(line.at(column.position())));
      if (empty && !column.sought().required()) {
        continue;
      }
      Values values =
          column.sought().kind().isPresent() ? numbers(column, notation) : words(column);
      Values earlier = columns.putIfAbsent(column.sought(), values);
      if (earlier != null && !agree(earlier, values)) {
        throw new SheetException(
            header.line().number(),
            "More than one column gives %s, and they differ. Keep one."
                .formatted(Spelling.quote(column.sought().word())));
      }
    }
    SequencedMap<SoughtColumn, Unit> units = new LinkedHashMap<>();
    columns.forEach((sought, values) -> units.put(sought, values.unit()));
    return new SheetTable(
        units,
        IntStream.range(0, body.size()).mapToObj(i -> row(i, columns)).toList(),
        List.copyOf(remarks));
  }

  private SheetTable.Row row(int index, Map<SoughtColumn, Values> columns) {
    Map<SoughtColumn, String> cells = new HashMap<>();
    columns.forEach(
        (sought, values) ->
            values.values().get(index).ifPresent(value -> cells.put(sought, value)));
    return new SheetTable.Row(body.get(index).number(), Map.copyOf(cells));
  }

  /** Collects the data rows. Ruled lines, repeated headers, notes and totals are skipped. */
  private void collectRows() throws SheetException {
    Set<Integer> known = header.columns().stream().map(HeaderRow.Column::position).collect(toSet());
    for (int i = 0; i < header.line().cells().size(); i++) {
      String heading = header.line().at(i).text();
      if (!known.contains(i) && !heading.isEmpty()) {
        remarks.add("The column " + Spelling.quote(heading) + " is not used.");
      }
    }
    for (SheetCells.Line line :
        header.cells().lines().subList(header.index() + 1, header.cells().lines().size())) {
      List<SheetCells.Cell> filled =
          line.cells().stream().filter(cell -> !RULED_LINE.matcher(cell.text()).matches()).toList();
      if (filled.isEmpty()
          || line.cells().equals(header.line().cells())
          || unitLine.map(SheetCells.Line::cells).filter(line.cells()::equals).isPresent()) {
        continue;
      }
      if (isNote(filled)) {
        remarks.add("Line " + line.number() + " is taken for a note or a total.");
        continue;
      }
      if (line.cells().stream()
          .skip(header.line().cells().size())
          .anyMatch(cell -> !cell.text().isEmpty())) {
        throw new SheetException(
            line.number(),
            "This line has more cells than the header. Give each column a heading, and put a number with a comma in quotes.");
      }
      body.add(line);
    }
    if (body.isEmpty()) {
      throw new SheetException(header.line().number(), "There are no rows under the header.");
    }
  }

  /** Whether a line is a note or a total. In a table with names, one word may be a row's name. */
  private boolean isNote(List<SheetCells.Cell> filled) {
    SheetCells.Cell first = filled.getFirst();
    return TOTAL.matcher(first.text()).matches()
        || filled.size() == 1
            && !NumberNotation.startsWithDigit(first)
            && (first.text().contains(" ") || numeric().count() == header.columns().size());
  }

  private Values words(HeaderRow.Column column) {
    Stream<String> texts = body.stream().map(line -> line.at(column.position()).text());
    return new Values(
        Unit.NONE,
        texts.map(text -> Optional.of(text).filter(NO_WORD.asMatchPredicate().negate())).toList());
  }

  private Values numbers(HeaderRow.Column column, NumberNotation notation) throws SheetException {
    Set<Unit> units = EnumSet.noneOf(Unit.class);
    add(units, column.unit(), column, header.line());
    add(units, unitBelow(column), column, unitLine.orElse(header.line()));
    Optional<LogClock> clock =
        LogClock.reads(column.sought()) ? Optional.of(clock()) : Optional.empty();
    List<Optional<String>> values = new ArrayList<>();
    for (SheetCells.Line line : body) {
      SheetCells.Cell cell = line.at(column.position());
      if (NumberNotation.isBlank(cell)) {
        values.add(Optional.empty());
      } else {
        Optional<NumberNotation.CellNumber> time = clock.flatMap(each -> each.read(cell));
        NumberNotation.CellNumber number =
            time.isPresent() ? time.get() : notation.read(cell, column.sought(), line.number());
        add(units, number.unit(), column, line);
        values.add(Optional.of(number.digits()));
      }
    }
    Kind kind = column.sought().kind().orElseThrow();
    if (units.isEmpty() && kind == Kind.STATIONING) {
      impliedByStationing(values).ifPresent(units::add);
    }
    String heading = Spelling.quote(header.line().at(column.position()).text());
    if (units.isEmpty() && kind != Kind.RATIO) {
      throw new SheetException(
          header.line().number(),
          "The column %s has no unit. Write it in the heading, or in the row below: %s."
              .formatted(heading, Spelling.either(MeasureReader.symbols(kind))));
    }
    if (kind == Kind.PERCENT
        && values.stream()
            .flatMap(Optional::stream)
            .allMatch(value -> Double.parseDouble(value) <= 1)) {
      throw new SheetException(
          header.line().number(),
          "No value under " + heading + " is over 1, so they may be fractions. Write 62 for 62%.");
    }
    return new Values(units.stream().findAny().orElse(Unit.NONE), values);
  }

  /** The unit that stationing implies (7+50 feet, 1+250 meters), if another column uses it too. */
  private Optional<Unit> impliedByStationing(List<Optional<String>> values) {
    List<Optional<Unit>> implied =
        values.stream()
            .flatMap(Optional::stream)
            .map(NumberReader::stationingUnit)
            .distinct()
            .toList();
    return implied.size() == 1
        ? implied.getFirst().filter(this::isUnitOfAnyColumn)
        : Optional.empty();
  }

  private LogClock clock() {
    return new LogClock(
        numeric()
            .filter(column -> LogClock.reads(column.sought()))
            .flatMap(column -> body.stream().map(line -> line.at(column.position())))
            .toList());
  }

  private boolean isUnitOfAnyColumn(Unit unit) {
    return numeric()
        .flatMap(column -> Stream.of(column.unit(), unitBelow(column)))
        .anyMatch(typed -> HeaderRow.unit(typed).equals(Optional.of(unit)));
  }

  private String unitBelow(HeaderRow.Column column) {
    return unitLine.map(line -> line.at(column.position()).text()).orElse("");
  }

  private static void add(
      Set<Unit> units, String typed, HeaderRow.Column column, SheetCells.Line line)
      throws SheetException {
    if (typed.isEmpty()) {
      return;
    }
    Optional<Unit> unit = HeaderRow.unit(typed);
    String under = "Under " + Spelling.quote(column.sought().word()) + ": ";
    try {
      if (!unit.equals(Optional.of(Unit.NONE))) {
        units.add(
            MeasureReader.unit(
                unit.map(Unit::symbol).orElse(typed), column.sought().kind().orElseThrow()));
      }
    } catch (BadValueException e) {
      throw new SheetException(line.number(), under + e.getMessage());
    }
    if (units.size() > 1) {
      String both = units.stream().map(Unit::symbol).collect(joining(" and "));
      throw new SheetException(
          line.number(), under + "both " + both + " are given. A column has one unit.");
    }
  }

  private static boolean agree(Values one, Values other) {
    if (one.unit() == other.unit()) {
      return one.equals(other);
    }
    for (int row = 0; row < one.values().size(); row++) {
      double a = si(one, row);
      double b = si(other, row);
      boolean close = Double.compare(a, b) == 0 || Math.abs(a - b) <= ROUNDING * Math.abs(a);
      if (!close) {
        return false;
      }
    }
    return true;
  }

  private static double si(Values column, int row) {
    return column
        .values()
        .get(row)
        .map(value -> column.unit().toSi(Double.parseDouble(value.replace("+", ""))))
        .orElse(Double.NaN);
  }
}
