package org.volute.dsl.sheet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.dsl.files.TextFile;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.dsl.sheet.cells.SheetFile;
import org.volute.dsl.sheet.cells.SplitStrategy;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Spelling;

/** Opens a text file or a workbook, and finds the tables in it. */
public final class SheetFinder {
  /** A column that a kind of table needs says more of the kind than one that it may have. */
  private static final int REQUIRED_SCORE = 12;

  private final List<SplitStrategy> strategies;
  private final boolean workbook;
  private final ColumnChoices choices;

  private SheetFinder(List<SplitStrategy> strategies, boolean workbook, ColumnChoices choices) {
    this.strategies = strategies;
    this.workbook = workbook;
    this.choices = choices;
  }

  /** Opens a file, and detects its format from its bytes. A name picks one sheet of a workbook. */
  public static SheetFinder open(Path file, Optional<String> sheet) throws SheetException {
    try {
      return of(TextFile.bytesOfOrdinary(file), sheet);
    } catch (IOException e) {
      throw new SheetException(1, e.getMessage());
    }
  }

  /** As {@link #open}, for bytes that have been read already. */
  public static SheetFinder of(byte[] bytes, Optional<String> sheet) throws SheetException {
    SheetFile file = SheetFile.of(bytes, sheet);
    for (SplitStrategy strategy : file.strategies()) {
      if (!strategy.cells().lines().isEmpty()) {
        return new SheetFinder(
            file.strategies(), file.workbook(), new ColumnChoices(List.of(), false));
      }
    }
    throw new SheetException(1, "The file is empty.");
  }

  /** Looks in cells that are at hand. */
  public static SheetFinder of(SheetCells cells) {
    return new SheetFinder(
        List.of(SplitStrategy.of(cells)), false, new ColumnChoices(List.of(), false));
  }

  /** The same file, with what the user says of its columns. */
  public SheetFinder choosing(List<ColumnChoice> chosen) {
    return new SheetFinder(strategies, workbook, new ColumnChoices(chosen, choices.inDesign()));
  }

  /** The same file, whose messages give choices as a design has them, and not as options. */
  public SheetFinder inDesign() {
    return new SheetFinder(strategies, workbook, new ColumnChoices(choices.all(), true));
  }

  /** The words with which the user would give a column a meaning. */
  public String choice(String heading, SoughtColumn meaning) {
    return choices.typed(heading, meaning.meaning(), "");
  }

  /** Whether some header has these columns, and the user's choices are among them. */
  public boolean has(List<SoughtColumn> wanted) throws SheetException {
    return choices.withoutMeaning(wanted).isEmpty() && !headers(wanted).isEmpty();
  }

  /** The header in each sheet, or the first one in a text file. Hidden sheets come last. */
  private List<FoundHeader> headers(List<SoughtColumn> wanted) throws SheetException {
    List<FoundHeader> found = new ArrayList<>();
    for (int pass = 0; pass < 4 && found.isEmpty(); pass++) {
      boolean hidden = pass >= 2;
      boolean across = pass % 2 == 1;
      for (SplitStrategy strategy : strategies) {
        if ((workbook || found.isEmpty()) && strategy.cells().hidden() == hidden) {
          (across
                  ? FoundHeader.across(strategy.cells(), wanted, choices)
                  : FoundHeader.down(strategy.cells(), wanted, choices))
              .ifPresent(found::add);
        }
      }
    }
    return found;
  }

  /** The one table that has these columns. */
  public SheetTable read(List<SoughtColumn> wanted) throws SheetException {
    return only(readAll(wanted), wanted);
  }

  /** Each table that has these columns. They must all be in one sheet. */
  public List<SheetTable> readAll(List<SoughtColumn> wanted) throws SheetException {
    requireMeanings(wanted);
    List<FoundHeader> headers = headers(wanted);
    if (headers.isEmpty()) {
      List<String> required =
          wanted.stream()
              .filter(SoughtColumn::required)
              .map(sought -> Spelling.quote(sought.word()))
              .toList();
      throw noHeader(
          "No line is a header with the columns " + SheetRemarks.list(required) + ".",
          List.of(wanted));
    }
    if (headers.size() > 1) {
      List<String> names =
          headers.stream().map(each -> Spelling.quote(each.header().cells().name())).toList();
      throw new SheetException(
          1, "Several sheets hold such a table. Name the sheet: " + Spelling.either(names) + ".");
    }
    return headers.getFirst().tables(wanted, choices);
  }

  /** The only one of some tables. If there are several, the refusal says how to choose one. */
  public SheetTable only(List<SheetTable> tables, List<SoughtColumn> wanted) throws SheetException {
    if (tables.size() == 1) {
      return tables.getFirst();
    }
    List<String> names =
        tables.stream()
            .map(
                table ->
                    (table.title().isEmpty() ? "one" : Spelling.quote(table.title()))
                        + " from "
                        + table.linesOf(List.of(table.rows().getFirst())))
            .toList();
    SoughtColumn last = wanted.stream().filter(SoughtColumn::required).toList().getLast();
    String advice =
        Stream.of(
                each(tables, SheetTable.Origin::headings, last),
                each(tables, SheetTable.Origin::cells, last))
            .filter(columns -> Set.copyOf(columns).size() == tables.size())
            .findFirst()
            .map(
                columns ->
                    "Choose one, with "
                        + Spelling.either(
                            columns.stream().map(column -> choice(column, last)).toList())
                        + ".")
            .orElse("Give each its own header or its own sheet.");
    throw tables
        .get(1)
        .refusal(
            tables.get(1).rows().getFirst(),
            "The sheet has more than one such table: " + SheetRemarks.list(names) + ". " + advice);
  }

  private static List<String> each(
      List<SheetTable> tables,
      Function<SheetTable.Origin, Map<SoughtColumn, String>> names,
      SoughtColumn column) {
    return tables.stream()
        .map(table -> names.apply(table.origin()).getOrDefault(column, ""))
        .toList();
  }

  /** Refuses a choice whose meaning is none of these. */
  public void requireMeanings(List<SoughtColumn> wanted) throws SheetException {
    Optional<ColumnChoice> unknown = choices.withoutMeaning(wanted);
    if (unknown.isPresent()) {
      List<String> words = wanted.stream().map(SoughtColumn::meaning).distinct().toList();
      throw new SheetException(
          1,
          "A column cannot mean %s here. Use %s or %s."
              .formatted(
                  Spelling.quote(unknown.get().meaning()),
                  String.join(", ", words),
                  ColumnChoice.IGNORE));
    }
  }

  /** The header that comes closest to one of some kinds of table, and the kind's position. */
  private record Closest(HeaderRow header, int kind, int score) {}

  private Optional<Closest> closest(List<List<SoughtColumn>> kinds) throws SheetException {
    Optional<Closest> best = Optional.empty();
    for (SplitStrategy strategy : strategies) {
      if (!workbook && best.isPresent()) {
        break;
      }
      for (int kind = 0; kind < kinds.size(); kind++) {
        HeaderSearch search = new HeaderSearch(strategy.cells(), kinds.get(kind), choices);
        Optional<HeaderRow> header = search.closest();
        if (header.isPresent()) {
          long required =
              header.get().columns().stream()
                  .map(HeaderRow.Column::sought)
                  .filter(SoughtColumn::required)
                  .distinct()
                  .count();
          int score = search.score(header.get()) + REQUIRED_SCORE * (int) required;
          if (score > best.map(Closest::score).orElse(-1)) {
            best = Optional.of(new Closest(header.get(), kind, score));
          }
        }
      }
    }
    return best;
  }

  /** Which of some kinds of table the sheet comes closest to, as a position among them. */
  public int closestOf(List<List<SoughtColumn>> kinds) throws SheetException {
    return closest(kinds).map(Closest::kind).orElse(0);
  }

  /** The refusal of a sheet that is none of these kinds. It adds the columns that were seen. */
  public SheetException noHeader(String problem, List<List<SoughtColumn>> kinds)
      throws SheetException {
    Optional<Closest> closest = closest(kinds);
    List<SoughtColumn> wanted = kinds.get(closest.map(Closest::kind).orElse(0));
    Optional<HeaderRow> header = closest.map(Closest::header);
    for (ColumnChoice choice : choices.all()) {
      if (header.filter(found -> !choices.in(found.cells()).reaches(choice, found)).isPresent()) {
        return new SheetException(
            header.get().number(),
            "There is no column "
                + Spelling.quote(choice.heading())
                + ". "
                + ColumnChoices.seen(header.get()));
      }
    }
    SoughtColumn lacking =
        header
            .flatMap(found -> found.lacking(wanted).stream().findFirst())
            .orElse(wanted.getFirst());
    String unit = lacking.kind().map(kind -> kind.unit(UnitSystem.US).symbol()).orElse("");
    String example = choices.typed(header.isPresent() ? "HEADING" : "A", lacking.meaning(), unit);
    return new SheetException(
        header.map(HeaderRow::number).orElse(1),
        problem
            + header.map(found -> " " + ColumnChoices.seen(found)).orElse("")
            + " Say what each column holds, by its heading or its letter, as in "
            + example
            + ".");
  }

  /** Shows the sheet as it would be read for these columns, even if it would be refused. */
  public SheetPreview preview(List<SoughtColumn> wanted) throws SheetException {
    Optional<FoundHeader> found = headers(wanted).stream().findFirst();
    Optional<HeaderRow> header =
        found.isPresent()
            ? found.map(FoundHeader::header)
            : closest(List.of(wanted)).map(Closest::header);
    SheetCells cells = header.isPresent() ? header.get().cells() : strategies.getFirst().cells();
    return SheetPreview.of(cells, header, found.filter(FoundHeader::turned).isPresent(), wanted);
  }

  /** The names of the sheets that were opened; empty for a text file. */
  public List<String> sheetNames() throws SheetException {
    List<String> names = new ArrayList<>();
    for (SplitStrategy strategy : workbook ? strategies : List.<SplitStrategy>of()) {
      names.add(strategy.cells().name());
    }
    return names;
  }
}
