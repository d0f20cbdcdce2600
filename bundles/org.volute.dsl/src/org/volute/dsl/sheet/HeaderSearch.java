package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private static final int WITHOUT_GROUP = 2;
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[-+\u2212]?[.,]?\\d[\\d.,' +:/-]*");

  private static final Pattern UNSPLIT = Pattern.compile("[^ ]*\\d[,;|][^ ]*");

  /** Values of a table that runs across the sheet, which have stuck to their heading. */
  private static final Pattern ROW_OF_VALUES = Pattern.compile("([,;|])\\d[\\d.]{0,20}\\1\\d");

  /** The names of groups that change the meaning of the headings under them. */
  private static final String QUALIFIER =
      "(up|down) ?stream( mh| manhole| structure| end)?|[ud] ?s|(from|to)( mh| manhole)?|system( curve)?|static|friction"
          + "|(existing |finished )?(ground|grade)|top of pipe|crown|motor|effluent|influent|cum(ulative)?|accum(ulated)?";

  private final SheetCells cells;
  private final List<SoughtColumn> wanted;
  private final ColumnChoices.Placed choices;
  private final boolean curve;
  private final Map<List<String>, Optional<Heading.Meaning>> meanings = new HashMap<>();
  private final Map<String, Heading> headings = new HashMap<>();

  HeaderSearch(SheetCells cells, List<SoughtColumn> wanted, ColumnChoices choices) {
    this.cells = cells;
    this.wanted = wanted;
    this.choices = choices.in(cells);
    curve = wanted.contains(SoughtColumn.of(TableColumn.HEAD));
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
            .flatMap(position -> column(position, List.of(), List.of(), "").stream())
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
                    Heading.matches(QUALIFIER, Heading.words(above.at(column.position()).text())));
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
    List<HeaderRow> headers = new ArrayList<>(List.of(header(index, index + 1)));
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
          || cells.lines().subList(index, last + 1).stream().anyMatch(this::hasKnownHeading)) {
        headers.add(header(index, last + 1));
      }
    }
    return headers.stream();
  }

  /** Whether a cell means something alone. Rows with no such cell are not worth joining. */
  private boolean hasKnownHeading(SheetCells.Line line) {
    return filled(line).stream()
        .limit(MOST_COLUMNS)
        .anyMatch(cell -> meaning(cell.text(), "").isPresent());
  }

  private HeaderRow header(int index, int end) {
    List<SheetCells.Line> rows = cells.lines().subList(index, end);
    Optional<SheetCells.Line> units =
        cells.lines().stream().skip(end).findFirst().filter(HeaderSearch::givesUnits);
    int width =
        Math.min(MOST_COLUMNS, rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    List<Integer> numbers = rows.stream().map(SheetCells.Line::number).toList();
    List<String> texts = new ArrayList<>();
    List<HeaderRow.Column> columns = new ArrayList<>();
    for (int position = 0; position < Math.max(width, choices.width()); position++) {
      int at = position;
      List<String> wordings = wordings(rows, position);
      String below =
          units
              .map(line -> line.at(at))
              .filter(cell -> !cell.copy() || UnitSpelling.isUnit(cell.text()))
              .map(SheetCells.Cell::text)
              .orElse("");
      texts.add(
          wordings.stream()
              .filter(text -> meaning(text, below).isPresent() && !isBare(text, rows, at))
              .findFirst()
              .orElse(wordings.isEmpty() ? "" : wordings.getFirst()));
      column(position, wordings, numbers, below).ifPresent(columns::add);
    }
    return new HeaderRow(
        cells, index, end + (units.isPresent() ? 1 : 0), texts, columns, 0, MOST_COLUMNS);
  }

  /** Whether a wording has lost a part that stands over its own column. */
  private static boolean isBare(String wording, List<SheetCells.Line> rows, int position) {
    return rows.stream().anyMatch(row -> !wording.contains(row.at(position).text()));
  }

  private static boolean givesUnits(SheetCells.Line line) {
    return line.cells().stream().noneMatch(cell -> isNumber(cell))
        && filled(line).stream().limit(2).noneMatch(NumberNotation::startsWithDigit)
        && line.cells().stream()
            .anyMatch(
                cell ->
                    cell.text().length() <= Heading.LONGEST && UnitSpelling.isUnit(cell.text()));
  }

  /**
   * The ways to read the rows over one column, the fullest first. A group's name may stand only
   * over its first column. A column does without it if its own heading is the only one of its kind.
   */
  private static List<String> wordings(List<SheetCells.Line> rows, int position) {
    List<String> own = rows.stream().map(row -> row.at(position).text()).toList();
    List<String> full =
        IntStream.range(0, rows.size()).mapToObj(row -> groupOver(rows, row, position)).toList();
    Set<String> wordings = new LinkedHashSet<>(List.of(join(full)));
    long alike =
        rows.getLast().cells().stream()
            .limit(MOST_COLUMNS)
            .filter(cell -> cell.text().equals(own.getLast()))
            .count();
    if (alike == 1
        || !join(own).equals(own.getLast())
        || full.stream().noneMatch(HeaderSearch::qualifies)) {
      wordings.add(join(own));
      for (int row = 1; row < rows.size() && !qualifies(own.get(row - 1)); row++) {
        String rest = join(own.subList(row, own.size()));
        if (!UnitSpelling.isUnit(rest)) {
          wordings.add(rest);
        }
      }
    }
    return wordings.stream().filter(text -> !text.isEmpty()).toList();
  }

  private static boolean qualifies(String group) {
    return Heading.matches(".*\\b(" + QUALIFIER + ")\\b.*", Heading.words(group));
  }

  /** The cell of a row over a column, or else the group's name that reaches it from the left. */
  private static String groupOver(List<SheetCells.Line> rows, int row, int position) {
    List<SheetCells.Line> under = rows.subList(row + 1, rows.size());
    for (int i = position; i >= 0; i--) {
      int at = i;
      String text = rows.get(row).at(i).text();
      boolean hasPart =
          under.stream()
              .map(line -> line.at(at))
              .anyMatch(
                  cell ->
                      !cell.text().isEmpty()
                          && !cell.text().equals(text)
                          && !UnitSpelling.isUnit(cell.text()));
      if (!text.isEmpty() || !hasPart) {
        return i == position || hasPart ? text : "";
      }
    }
    return "";
  }

  private static String join(List<String> parts) {
    return String.join(" ", parts.stream().filter(part -> !part.isEmpty()).distinct().toList());
  }

  private Optional<Heading.Meaning> meaning(String text, String below) {
    return meanings.computeIfAbsent(
        List.of(text, below), key -> heading(text).meaning(wanted, below));
  }

  private Heading heading(String text) {
    return headings.computeIfAbsent(text, key -> Heading.of(key, curve));
  }

  private Optional<HeaderRow.Column> column(
      int position, List<String> wordings, List<Integer> lines, String below) {
    Optional<HeaderRow.Column> guessed = guess(position, wordings, below);
    Optional<ColumnChoice> choice = choices.of(position, wordings, lines);
    if (choice.isEmpty()) {
      return guessed;
    }
    Heading heading = heading(wordings.isEmpty() ? "" : wordings.getFirst());
    return ColumnChoices.meaning(choice.get(), wanted)
        .map(
            sought -> {
              Optional<HeaderRow.Column> same =
                  guessed.filter(column -> column.sought().equals(sought));
              List<String> units =
                  choice
                      .get()
                      .unit()
                      .map(List::of)
                      .or(() -> same.map(HeaderRow.Column::units))
                      .orElse(given(heading.withUnit().unit(), below));
              String label =
                  heading.variant().isEmpty() ? heading.withUnit().words() : heading.variant();
              return new HeaderRow.Column(
                  position,
                  sought,
                  units,
                  same.map(HeaderRow.Column::rank).orElse(0),
                  true,
                  same.map(HeaderRow.Column::label).orElse(label));
            });
  }

  private Optional<HeaderRow.Column> guess(int position, List<String> wordings, String below) {
    for (String wording : wordings) {
      Heading heading = heading(wording);
      Optional<Heading.Meaning> found = meaning(wording, below);
      if (found.isPresent()) {
        Heading.Meaning meaning = found.get();
        String label =
            heading.variant().isEmpty() && meaning.loose()
                ? Heading.withoutBrackets(wording)
                : heading.variant();
        // A group's name may hold the unit, as "Elevations (ft)" does over "Rim".
        String unit =
            meaning.reading().unit().isEmpty()
                    && below.isEmpty()
                    && !wording.equals(wordings.getFirst())
                ? Optional.of(heading(wordings.getFirst()).withUnit().unit())
                    .filter(typed -> UnitSpelling.suits(typed, meaning.sought().kind()))
                    .orElse("")
                : meaning.reading().unit();
        int rank =
            meaning.rank()
                - (wording.equals(wordings.getFirst()) || meaning.sought().kind().isPresent()
                    ? 0
                    : WITHOUT_GROUP);
        return Optional.of(
            new HeaderRow.Column(
                position, meaning.sought(), given(unit, below), rank, false, label));
      }
    }
    return Optional.empty();
  }

  private static List<String> given(String inHeading, String below) {
    return Stream.of(inHeading, below).filter(unit -> !unit.isEmpty()).toList();
  }
}
