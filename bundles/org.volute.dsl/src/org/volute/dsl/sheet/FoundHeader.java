package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.model.diagnostics.Spelling;

/**
 * The first header of a sheet, from which all the sheet's tables are read.
 *
 * @param turned whether the tables run across the sheet, so that its cells were turned
 */
record FoundHeader(HeaderRow header, HeaderSearch search, boolean turned) {
  /** Looks for a table that runs down the sheet. */
  static Optional<FoundHeader> down(
      SheetCells cells, List<SoughtColumn> wanted, ColumnChoices choices) {
    HeaderSearch search = new HeaderSearch(cells, wanted, choices);
    return search.first().map(header -> new FoundHeader(header, search, false));
  }

  /** Looks for a table of numbers that runs across the sheet, and has two points or more. */
  static Optional<FoundHeader> across(
      SheetCells cells, List<SoughtColumn> wanted, ColumnChoices choices) {
    if (hasNames(wanted)) {
      return Optional.empty();
    }
    SheetCells turned = turn(cells);
    HeaderSearch search = new HeaderSearch(turned, wanted, choices);
    return search
        .first()
        .filter(
            header ->
                header.end() > header.index()
                    && turned.lines().stream()
                            .skip(header.end())
                            .filter(header::hasNumberIn)
                            .count()
                        > 1)
        .map(header -> new FoundHeader(header, search, true));
  }

  private static boolean hasNames(List<SoughtColumn> wanted) {
    return wanted.stream().anyMatch(sought -> sought.kind().isEmpty());
  }

  /** Makes a line of each column. A sheet that is longer than a header is wide gives none. */
  private static SheetCells turn(SheetCells cells) {
    int height = cells.lines().isEmpty() ? 0 : cells.lines().getLast().number();
    int width = cells.lines().stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    List<SheetCells.Line> lines = new ArrayList<>();
    boolean fits = height <= HeaderSearch.MOST_COLUMNS && (long) height * width <= 1_000_000;
    for (int column = 0; fits && column < width; column++) {
      List<SheetCells.Cell> across =
          new ArrayList<>(Collections.nCopies(height, SheetCells.Cell.typed("")));
      for (SheetCells.Line line : cells.lines()) {
        across.set(line.number() - 1, line.at(column));
      }
      if (across.stream().anyMatch(cell -> !cell.text().isEmpty())) {
        lines.add(new SheetCells.Line(column + 1, across));
      }
    }
    return cells.with(lines);
  }

  /** Reads each table. If the user's choices single some out, the others are left unread. */
  List<SheetTable> tables(List<SoughtColumn> wanted, ColumnChoices choices) throws SheetException {
    List<StackedTables.Section> sections = StackedTables.of(header, search, hasNames(wanted));
    ColumnChoices.Placed placed = choices.in(header.cells());
    for (ColumnChoice choice : choices.all()) {
      if (sections.stream().noneMatch(section -> placed.reaches(choice, section.header()))) {
        throw new SheetException(
            turned ? 1 : header.number(),
            "There is no column "
                + Spelling.quote(choice.heading())
                + ". "
                + ColumnChoices.seen(header));
      }
    }
    long mostChosen =
        sections.stream()
            .flatMap(section -> SideBySide.of(section.header(), wanted).stream())
            .mapToLong(FoundHeader::chosenIn)
            .max()
            .orElse(0);
    List<SheetTable> tables = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    for (StackedTables.Section section : sections) {
      List<SideBySide.Part> parts =
          SideBySide.of(section.header(), wanted).stream()
              .filter(part -> chosenIn(part) == mostChosen)
              .toList();
      StackedTables.requireFew(
          tables.size() + parts.size(), turned ? 1 : section.header().number());
      if (parts.isEmpty()) {
        others.add(section.header().number());
      }
      try {
        tables.addAll(read(parts, section.lines(), choices));
      } catch (SheetException e) {
        throw turned
            ? new SheetException(
                header.columns().getFirst().position() + 1,
                "In " + SheetRemarks.lines(List.of(e.line()), true) + ": " + e.getMessage())
            : e;
      }
    }
    if (tables.isEmpty()) {
      throw new SheetException(header.number(), "There are no rows under the header.");
    }
    String passed = "Passed over what is headed in " + SheetRemarks.lines(others, turned) + ".";
    return tables.stream()
        .map(table -> others.isEmpty() ? table : table.withRemark(passed))
        .toList();
  }

  private static long chosenIn(SideBySide.Part part) {
    return part.header().columns().stream()
        .filter(HeaderRow.Column::chosen)
        .map(HeaderRow.Column::sought)
        .distinct()
        .count();
  }

  private List<SheetTable> read(
      List<SideBySide.Part> parts, List<SheetCells.Line> lines, ColumnChoices choices)
      throws SheetException {
    Map<SheetReader, String> titles = new LinkedHashMap<>();
    for (SideBySide.Part part : parts) {
      TableBody body = new TableBody(part.header(), lines);
      if (!body.rows().isEmpty()) {
        SheetReader reader = new SheetReader(part.header(), body, choices, turned);
        if (titles.keySet().stream().noneMatch(earlier -> earlier.agreesWith(reader))) {
          titles.put(reader, turned ? titleAcross(part) : part.title());
        }
      }
    }
    Set<Integer> used =
        titles.keySet().stream().flatMap(SheetReader::positions).collect(Collectors.toSet());
    return titles.entrySet().stream()
        .map(each -> each.getKey().table(each.getValue(), used))
        .toList();
  }

  /** In a turned sheet, the line over a table has become the heading before its first. */
  private static String titleAcross(SideBySide.Part part) {
    int first = part.header().columns().getFirst().position();
    return part.title().isEmpty() && first > 0 ? part.header().heading(first - 1) : part.title();
  }
}
