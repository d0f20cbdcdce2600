package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.values.MeasureReader;

/** Reads the values of one table, and says what became of each column. */
final class SheetReader {
  /** A multiple of a unit, as in "gpm x 100", or imperial gallons. */
  private static final Pattern SCALED =
      Pattern.compile("(?i)[x\\u00D7] ?10|\\b1,?000\\b|\\b(igpm|imp|imperial|uk ?gpm)\\b");

  private final HeaderRow header;
  private final TableBody body;
  private final ColumnChoices choices;
  private final boolean turned;
  private final SequencedMap<SoughtColumn, ColumnValues> values = new LinkedHashMap<>();
  private final Map<SoughtColumn, HeaderRow.Column> sources = new HashMap<>();
  private final List<String> cautions = new ArrayList<>();

  /** Reads the columns. {@code turned} says that the cells were turned from rows into columns. */
  SheetReader(HeaderRow header, TableBody body, ColumnChoices choices, boolean turned)
      throws SheetException {
    this.header = header;
    this.body = body;
    this.choices = choices;
    this.turned = turned;
    NumberNotation notation =
        new NumberNotation(
            body.rows().stream()
                .flatMap(line -> numeric().map(column -> line.at(column.position())))
                .toList(),
            header.cells().mark());
    for (HeaderRow.Column column : header.columns()) {
      read(column, notation);
    }
    requireOneDatum();
  }

  private Stream<HeaderRow.Column> numeric() {
    return header.columns().stream().filter(column -> column.sought().kind().isPresent());
  }

  private void read(HeaderRow.Column column, NumberNotation notation) throws SheetException {
    SoughtColumn sought = column.sought();
    ColumnValues read =
        sought.kind().isPresent()
            ? ColumnValues.numbers(header, column, body.rows(), notation)
            : ColumnValues.words(column, body.rows());
    if (!read.errors().isEmpty()) {
      cautions.add(
          "%s has a spreadsheet's error, and so no value, in %s."
              .formatted(name(column.position()), SheetRemarks.lines(read.errors(), turned)));
    }
    if (read.isEmpty() && !sought.required()) {
      return;
    }
    if (sought.kind().isPresent()) {
      read = withUnit(column, read);
    }
    ColumnValues earlier = values.putIfAbsent(sought, read);
    sources.putIfAbsent(sought, column);
    if (earlier != null && !earlier.agreesWith(read)) {
      List<HeaderRow.Column> rivals = header.columnsOf(sought);
      throw refusal(
          "More than one column gives %s, and they differ: %s. %s Say which, as in %s."
              .formatted(
                  Spelling.quote(sought.word()),
                  SheetRemarks.list(rivals.stream().map(each -> name(each.position())).toList()),
                  ColumnChoices.seen(header),
                  choice(rivals.getFirst(), "")));
    }
  }

  private ColumnValues withUnit(HeaderRow.Column column, ColumnValues read) throws SheetException {
    Kind kind = column.sought().kind().orElseThrow();
    Unit unit = read.unit();
    String heading = header.heading(column.position());
    if (unit == Unit.NONE
        && kind == Kind.PERCENT
        && Heading.matches(UsualHeadings.MULTIPLIER, Heading.words(heading))) {
      cautions.add("A value of 1 under " + name(column.position()) + " is taken as 100%.");
      return read.asPercentages();
    }
    boolean otherUnit =
        UnitSpelling.unit(Heading.of(heading, false).withUnit().unit())
            .filter(given -> given != Unit.NONE && given != read.unit())
            .isPresent();
    read.converted().ifPresent(from -> cautions.add(from.remark(name(column.position()))));
    if (column.chosen()
        && unit != Unit.NONE
        && read.converted().isEmpty()
        && (otherUnit || SCALED.matcher(heading).find())) {
      cautions.add(
          "The heading %s gives another unit. Its numbers are taken as %s, and are not converted."
              .formatted(name(column.position()), unit.symbol()));
    }
    if (unit == Unit.NONE && kind == Kind.STATIONING) {
      unit = read.unitOfStationing().filter(this::isUnitOfAnyColumn).orElse(unit);
    }
    if (unit == Unit.NONE && kind != Kind.RATIO) {
      throw refusal(
          "The column %s has no unit. Write it in the heading, or in the row below: %s. Or state it, as in %s."
              .formatted(
                  name(column.position()),
                  Spelling.either(MeasureReader.symbols(kind)),
                  choice(column, kind.unit(UnitSystem.US).symbol())));
    }
    if (kind == Kind.PERCENT
        && read.values().stream()
            .flatMap(Optional::stream)
            .allMatch(value -> Double.parseDouble(value) <= 1)) {
      throw refusal(
          "No value under "
              + name(column.position())
              + " is over 1, so they may be fractions. Write 62 for 62%.");
    }
    return read.in(unit);
  }

  private boolean isUnitOfAnyColumn(Unit unit) {
    return numeric()
        .flatMap(column -> Stream.concat(column.units().stream(), Stream.of(unitInCell(column))))
        .anyMatch(typed -> UnitSpelling.unit(typed).equals(Optional.of(unit)));
  }

  private String unitInCell(HeaderRow.Column column) {
    return body.rows().getFirst().at(column.position()).text().replaceFirst("^[-+\\d.,]+", "");
  }

  /** Refuses elevations on different datums. NGVD 29 and NAVD 88 differ by feet in many places. */
  private void requireOneDatum() throws SheetException {
    Map<String, HeaderRow.Column> datums = new LinkedHashMap<>();
    for (HeaderRow.Column column : header.columns()) {
      Matcher datum =
          UnitSpelling.DATUM.matcher(header.heading(column.position()) + " " + column.units());
      if (!column.chosen() && column.equals(sources.get(column.sought())) && datum.find()) {
        datums.putIfAbsent(
            datum.group(1).toLowerCase(Locale.ROOT).replaceFirst("a?m?sl", "msl"), column);
      }
    }
    if (datums.size() > 1) {
      List<String> names = datums.values().stream().map(column -> name(column.position())).toList();
      throw refusal(SheetRemarks.list(names) + " are on different datums. Bring them to one.");
    }
  }

  private String choice(HeaderRow.Column column, String unit) {
    return choices.typed(
        ColumnChoices.nameOf(header, column.position()), column.sought().meaning(), unit);
  }

  private SheetException refusal(String message) {
    return new SheetException(header.number(), message);
  }

  private String name(int position) {
    String heading = header.heading(position);
    String place = turned ? "line " + (position + 1) : "column " + HeaderRow.letter(position);
    return heading.isEmpty()
        ? place
        : Spelling.quote(heading)
            + (ColumnChoices.nameOf(header, position).equals(heading) ? "" : " in " + place);
  }

  /** Whether another table holds the same values, as a copy in other units does. */
  boolean agreesWith(SheetReader other) {
    return other.values.entrySet().stream()
        .allMatch(
            each ->
                Optional.ofNullable(values.get(each.getKey()))
                    .filter(each.getValue()::agreesWith)
                    .isPresent());
  }

  /** The positions of the columns that were read. */
  Stream<Integer> positions() {
    return sources.values().stream().map(HeaderRow.Column::position);
  }

  /** The table. {@code used} has the columns that it and its neighbors read. */
  SheetTable table(String title, Set<Integer> used) {
    SequencedMap<SoughtColumn, Unit> units = new LinkedHashMap<>();
    values.forEach((sought, column) -> units.put(sought, column.unit()));
    Map<SoughtColumn, String> headings = new HashMap<>();
    Map<SoughtColumn, String> cells = new HashMap<>();
    Set<SoughtColumn> chosen = new HashSet<>();
    sources.forEach(
        (sought, column) -> {
          String cell = HeaderRow.letter(column.position());
          headings.put(sought, ColumnChoices.nameOf(header, column.position()));
          cells.put(sought, turned ? cell : cell + header.number());
          if (column.chosen()) {
            chosen.add(sought);
          }
        });
    List<Integer> unused =
        IntStream.range(0, HeaderSearch.MOST_COLUMNS)
            .filter(position -> !used.contains(position) && isFilled(position))
            .boxed()
            .toList();
    int line = turned ? header.columns().getFirst().position() + 1 : header.number();
    return new SheetTable(
        units,
        IntStream.range(0, body.rows().size()).mapToObj(this::row).toList(),
        remarks(unused),
        new SheetTable.Origin(
            line,
            title,
            headings,
            cells,
            chosen,
            unused.stream().map(header::heading).filter(text -> !text.isEmpty()).toList(),
            body.breaks(),
            turned));
  }

  private boolean isFilled(int position) {
    return !turned && !header.heading(position).isEmpty()
        || body.rows().stream()
            .limit(HeaderSearch.MOST_LINES_ABOVE)
            .anyMatch(row -> !row.at(position).text().isEmpty());
  }

  private SheetTable.Row row(int index) {
    Map<SoughtColumn, String> cells = new HashMap<>();
    values.forEach(
        (sought, column) ->
            column.values().get(index).ifPresent(value -> cells.put(sought, value)));
    return new SheetTable.Row(body.rows().get(index).number(), Map.copyOf(cells));
  }

  private List<String> remarks(List<Integer> unused) {
    List<String> read = new ArrayList<>();
    values.forEach(
        (sought, column) ->
            read.add(
                name(Objects.requireNonNull(sources.get(sought)).position())
                    + " as "
                    + sought.word()
                    + (column.unit() == Unit.NONE ? "" : " in " + column.unit().symbol())));
    SheetCells sheet = header.cells();
    String where =
        sheet.name().isEmpty()
            ? ""
            : " of the "
                + (sheet.hidden() ? "hidden " : "")
                + "sheet "
                + Spelling.quote(sheet.name());
    List<Integer> span =
        IntStream.rangeClosed(body.rows().getFirst().number(), body.rows().getLast().number())
            .boxed()
            .toList();
    List<String> remarks =
        new ArrayList<>(
            List.of(
                "Read %s, from %s%s."
                    .formatted(SheetRemarks.list(read), SheetRemarks.lines(span, turned), where)));
    if (!unused.isEmpty()) {
      remarks.add(
          "Passed over " + SheetRemarks.list(unused.stream().map(this::name).toList()) + ".");
    }
    if (!body.notes().isEmpty()) {
      remarks.add(
          "Passed over the notes, totals or other tables in "
              + SheetRemarks.lines(body.notes(), turned)
              + ".");
    }
    List<Integer> hidden =
        body.rows().stream().filter(SheetCells.Line::hidden).map(SheetCells.Line::number).toList();
    if (!hidden.isEmpty()) {
      remarks.add(
          "The workbook hides or strikes through "
              + SheetRemarks.lines(hidden, turned)
              + ", whose values were read too.");
    }
    remarks.addAll(body.remarks(turned));
    remarks.addAll(cautions);
    return List.copyOf(remarks);
  }
}
