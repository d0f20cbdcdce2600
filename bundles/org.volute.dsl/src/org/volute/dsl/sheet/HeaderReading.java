package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.dsl.sheet.cells.SheetCells;

/**
 * Reads some lines of a sheet as a header: the wording, the meaning and the unit of each column.
 */
final class HeaderReading {
  private static final int WITHOUT_GROUP = 2;

  /** The names of groups that change the meaning of the headings under them. */
  static final String QUALIFIER =
      "(up|down) ?stream( mh| manhole| structure| end)?|[ud] ?s|(from|to)( mh| manhole)?|system( curve)?|static|friction"
          + "|(existing |finished )?(ground|grade)|top of pipe|crown|motor|effluent|influent|cum(ulative)?|accum(ulated)?";

  private final SheetCells cells;
  private final List<SoughtColumn> wanted;
  private final ColumnChoices.Placed choices;
  private final boolean curve;
  private final Map<List<String>, Optional<Heading.Meaning>> meanings = new HashMap<>();
  private final Map<String, Heading> headings = new HashMap<>();

  HeaderReading(
      SheetCells cells, List<SoughtColumn> wanted, ColumnChoices.Placed choices, boolean curve) {
    this.cells = cells;
    this.wanted = wanted;
    this.choices = choices;
    this.curve = curve;
  }

  /** Whether a cell means something alone. Rows with no such cell are not worth joining. */
  boolean hasKnownHeading(SheetCells.Line line) {
    return HeaderSearch.filled(line).stream()
        .limit(HeaderSearch.MOST_COLUMNS)
        .anyMatch(cell -> meaning(cell.text(), "").isPresent());
  }

  /** The header that the lines from one index up to another would make. */
  HeaderRow header(int index, int end) {
    List<SheetCells.Line> rows = cells.lines().subList(index, end);
    Optional<SheetCells.Line> units =
        cells.lines().stream().skip(end).findFirst().filter(HeaderReading::givesUnits);
    int width =
        Math.min(
            HeaderSearch.MOST_COLUMNS,
            rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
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
        cells,
        index,
        end + (units.isPresent() ? 1 : 0),
        texts,
        columns,
        0,
        HeaderSearch.MOST_COLUMNS);
  }

  /** Whether a wording has lost a part that stands over its own column. */
  private static boolean isBare(String wording, List<SheetCells.Line> rows, int position) {
    return rows.stream().anyMatch(row -> !wording.contains(row.at(position).text()));
  }

  private static boolean givesUnits(SheetCells.Line line) {
    return line.cells().stream().noneMatch(cell -> HeaderSearch.isNumber(cell))
        && HeaderSearch.filled(line).stream().limit(2).noneMatch(NumberNotation::startsWithDigit)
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
            .limit(HeaderSearch.MOST_COLUMNS)
            .filter(cell -> cell.text().equals(own.getLast()))
            .count();
    if (alike == 1
        || !join(own).equals(own.getLast())
        || full.stream().noneMatch(HeaderReading::qualifies)) {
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

  Optional<HeaderRow.Column> column(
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
