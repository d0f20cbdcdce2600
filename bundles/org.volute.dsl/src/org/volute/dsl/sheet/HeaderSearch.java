package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.model.values.TableColumn;

/** Finds the headers in one sheet. A header has up to three rows, and then perhaps one of units. */
final class HeaderSearch {
  static final int MOST_LINES_ABOVE = 200;
  static final int MOST_COLUMNS = 500;

  static final int MOST_ROWS = 3;

  private static final int MOST_WORDS_ABOVE = 2000;
  private static final int WIDEST_OF_SEVERAL_ROWS = 100;
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+\u2212]?[.,]?\\d[\\d.,' +:/-]*");

  private static final Pattern UNSPLIT = Pattern.compile("[^ ]*\\d[,;|][^ ]*");

  /** Values of a table that runs across the sheet, which have stuck to their heading. */
  private static final Pattern ROW_OF_VALUES = Pattern.compile("([,;|])\\d[\\d.]{0,20}\\1\\d");

  private final SheetCells cells;
  private final List<SoughtColumn> wanted;
  private final ColumnChoices.Placed choices;
  private final boolean curve;
  private final HeaderReading reading;

  HeaderSearch(SheetCells cells, List<SoughtColumn> wanted, ColumnChoices choices) {
    this.cells = cells;
    this.wanted = wanted;
    this.choices = choices.in(cells);
    curve = wanted.contains(SoughtColumn.of(TableColumn.HEAD));
    reading = new HeaderReading(cells, wanted, this.choices, curve);
  }

  /** Whether a line has no cell that is only a number. */
  static boolean isWordy(SheetCells.Line line) {
    return line.cells().stream().noneMatch(HeaderSearch::isNumber);
  }

  static boolean isNumber(SheetCells.Cell cell) {
    return PLAIN_NUMBER.matcher(cell.text()).matches();
  }

  /** The cells of a line that hold something. Merged cells count once. */
  static List<SheetCells.Cell> filled(SheetCells.Line line) {
    return line.cells().stream().filter(cell -> !cell.text().isEmpty() && !cell.copy()).toList();
  }

  private IntStream upperLines() {
    int end = 0;
    for (long words = 0;
        end < Math.min(cells.lines().size(), MOST_LINES_ABOVE) && words < MOST_WORDS_ABOVE;
        end++) {
      words += filled(cells.lines().get(end)).stream().filter(cell -> !isNumber(cell)).count();
    }
    return IntStream.range(0, end);
  }

  /** The first header that names every required column. Choices by letter need no header. */
  Optional<HeaderRow> first() {
    for (int index : upperLines().toArray()) {
      Optional<HeaderRow> header = at(index).or(() -> withoutHeadings(index));
      if (header.isPresent()) {
        return header;
      }
    }
    return Optional.empty();
  }

  /** The best header that takes in this line or follows it closely, if one starts here. */
  Optional<HeaderRow> at(int index) {
    Optional<HeaderRow> found = best(startingAt(index).filter(this::isWhole));
    // A title can pass for the top row of a header, so the header without it competes too.
    return found.flatMap(
        header ->
            best(
                IntStream.range(index, header.end())
                    .boxed()
                    .flatMap(this::startingAt)
                    .filter(this::isWhole)));
  }

  /** The lines that look most like a header, for a message or a preview. */
  Optional<HeaderRow> closest() {
    return best(
        upperLines()
            .boxed()
            .flatMap(this::startingAt)
            .filter(
                header ->
                    header.hasSeveralHeadings()
                        && !isQualifiedAbove(header)
                        && !isSplitWrongly(header)));
  }

  private Optional<HeaderRow> withoutHeadings(int index) {
    SheetCells.Line line = cells.lines().get(index);
    if (!choices.hasPlaces() || isWordy(line) && filled(line).size() < 2) {
      return Optional.empty();
    }
    List<HeaderRow.Column> columns =
        IntStream.range(0, Math.min(line.cells().size(), MOST_COLUMNS))
            .boxed()
            .flatMap(position -> reading.column(position, List.of(), List.of(), "").stream())
            .toList();
    return Optional.of(new HeaderRow(cells, index, index, List.of(), columns, 0, MOST_COLUMNS))
        .filter(header -> header.lacking(wanted).isEmpty() && header.hasNumberIn(line));
  }

  /** The header with the highest score; of equals the lowest in rows, and then the first. */
  private Optional<HeaderRow> best(Stream<HeaderRow> headers) {
    return headers.min(
        Comparator.comparingInt((HeaderRow header) -> -score(header))
            .thenComparingInt(header -> header.end() - header.index()));
  }

  /** Counts the meanings first, then those that have a unit, and then whether rows follow. */
  int score(HeaderRow header) {
    long found = header.columns().stream().map(HeaderRow.Column::sought).distinct().count();
    long units =
        header.columns().stream()
            .filter(HeaderRow.Column::hasSuitableUnit)
            .map(HeaderRow.Column::sought)
            .distinct()
            .count();
    boolean followed =
        header.end() < cells.lines().size() && !isWordy(cells.lines().get(header.end()));
    boolean onlyUnits =
        header.headings().stream().allMatch(text -> UnitSpelling.unit(text).isPresent());
    return (int) (8 * found + 2 * units) + (followed ? 1 : 0) - (onlyUnits ? 1 : 0);
  }

  private boolean isWhole(HeaderRow header) {
    boolean byName = header.columns().stream().anyMatch(column -> column.rank() > 0);
    boolean followed =
        header.end() < cells.lines().size() && header.hasNumberIn(cells.lines().get(header.end()));
    boolean isRow = choices.hasPlaces() && header.hasNumberIn(cells.lines().get(header.index()));
    return header.lacking(wanted).isEmpty()
        && (byName || followed && !isRow)
        && !isQualifiedAbove(header)
        && !isSplitWrongly(header);
  }

  /** Whether the first row is still in one piece, so that the text was split at the wrong marks. */
  private boolean isSplitWrongly(HeaderRow header) {
    return cells.name().isEmpty()
        && (header.headings().stream().anyMatch(ROW_OF_VALUES.asPredicate())
            || cells.lines().stream()
                .skip(header.end())
                .limit(1)
                .anyMatch(
                    line ->
                        line.cells().size() == 1 && UNSPLIT.matcher(line.at(0).text()).matches()));
  }

  /** Whether the line above changes what a column means, as "Static" does over "Head". */
  private boolean isQualifiedAbove(HeaderRow header) {
    if (header.index() == 0 || header.columns().isEmpty() || !adjoins(header.index())) {
      return false;
    }
    SheetCells.Line above = cells.lines().get(header.index() - 1);
    boolean title =
        filled(above).size() == 1
            && !above.at(header.columns().getFirst().position()).text().isEmpty();
    return !title
        && isWordy(above)
        && header.columns().stream()
            .anyMatch(
                column ->
                    Heading.matches(
                        HeaderReading.QUALIFIER,
                        Heading.words(above.at(column.position()).text())));
  }

  private boolean adjoins(int index) {
    return index < cells.lines().size()
        && cells.lines().get(index).number() - cells.lines().get(index - 1).number() == 1;
  }

  /** The headers of one, two and three rows that could start at a line. */
  private Stream<HeaderRow> startingAt(int index) {
    SheetCells.Line top = cells.lines().get(index);
    List<SheetCells.Cell> filled = filled(top);
    long numbers =
        filled.stream().filter(cell -> isNumber(cell) && !choices.names(cell.text())).count();
    if (filled.isEmpty() || 2 * numbers >= filled.size()) {
      return Stream.empty();
    }

    int rows = filled.size() > WIDEST_OF_SEVERAL_ROWS ? 1 : MOST_ROWS;
    List<HeaderRow> headers = new ArrayList<>(List.of(reading.header(index, index + 1)));
    for (int last = index + 1; last < index + rows && adjoins(last); last++) {
      SheetCells.Line line = cells.lines().get(last);
      // Impellers or speeds may be bare numbers, beside the heading of the flows.
      boolean sizes =
          curve
              && (top.at(0).text().isEmpty() || line.at(0).copy())
              && !line.at(0).text().isEmpty();
      if (!isWordy(line) && !sizes || NumberNotation.startsWithDigit(line.at(0))) {
        break;
      }
      if (choices.hasAny()
          || cells.lines().subList(index, last + 1).stream().anyMatch(reading::hasKnownHeading)) {
        headers.add(reading.header(index, last + 1));
      }
    }
    return headers.stream();
  }
}
