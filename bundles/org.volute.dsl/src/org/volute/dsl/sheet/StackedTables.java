package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.cells.SheetCells;

/** Divides a sheet among the tables that stand one under another in it. */
final class StackedTables {
  private static final int MOST_TABLES = 100;
  private static final Pattern PAGE =
      Pattern.compile(
          "(?i)\\b(page|sheet|pg|p)\\.? ?\\d|\\bcont(inued|'d|d)\\b|\\bcont\\.|\\bprinted\\b|^-? ?\\d+ ?(of \\d+|-)$");

  /** A header and the lines under it. A header that is only repeated is not among the lines. */
  record Section(HeaderRow header, List<SheetCells.Line> lines) {}

  private StackedTables() {}

  static void requireFew(int tables, int line) throws SheetException {
    if (tables > MOST_TABLES) {
      throw new SheetException(line, "A sheet may hold " + MOST_TABLES + " tables. Divide it.");
    }
  }

  /** The tables from the first header on. {@code named} says that their rows have names. */
  static List<Section> of(HeaderRow first, HeaderSearch search, boolean named)
      throws SheetException {
    List<SheetCells.Line> lines = first.cells().lines();
    List<Section> sections = new ArrayList<>(List.of(new Section(first, new ArrayList<>())));
    Set<String> known = new HashSet<>(titlesAbove(first, 0));
    int afterRows = first.end();
    int index = first.end();
    while (index < lines.size()) {
      Section current = sections.getLast();
      SheetCells.Line line = lines.get(index);
      boolean row =
          current.header().hasNumberIn(line)
              && (HeaderSearch.filled(line).size() > 1 || !HeaderSearch.isWordy(line));
      Optional<HeaderRow> next =
          row || !hasRowsSoon(lines, index)
              ? Optional.empty()
              : search.at(index).filter(HeaderRow::hasSeveralHeadings);
      if (next.isEmpty()) {
        current.lines().add(line);
        index++;
        afterRows = row ? index : afterRows;
        continue;
      }
      HeaderRow header = next.get();
      current.lines().addAll(lines.subList(index, header.index()));
      List<String> titles = titlesAbove(header, afterRows);
      if (!repeats(header, current.header()) || !named && hasNewTitle(titles, known)) {
        current
            .lines()
            .subList(Math.max(0, current.lines().size() - titles.size()), current.lines().size())
            .clear();
        sections.add(new Section(header, new ArrayList<>()));
        requireFew(sections.size(), line.number());
        known = new HashSet<>(titles);
      }
      index = header.end();
      afterRows = index;
    }
    return sections;
  }

  /** Whether a number follows within the height of a header. Long notes are then not searched. */
  private static boolean hasRowsSoon(List<SheetCells.Line> lines, int index) {
    return lines
        .subList(index + 1, Math.min(lines.size(), index + HeaderSearch.MOST_ROWS + 3))
        .stream()
        .anyMatch(line -> line.cells().stream().anyMatch(NumberNotation::startsWithDigit));
  }

  private static List<String> titlesAbove(HeaderRow header, int from) {
    return header.cells().lines().subList(from, header.index()).stream()
        .map(
            line ->
                String.join(
                    " ", HeaderSearch.filled(line).stream().map(SheetCells.Cell::text).toList()))
        .toList();
  }

  /** Whether a title is new. What comes before a page's number is the foot of the page before. */
  private static boolean hasNewTitle(List<String> titles, Set<String> known) {
    return titles.reversed().stream()
        .takeWhile(title -> !PAGE.matcher(title).find())
        .anyMatch(
            title -> !known.contains(title) && title.chars().anyMatch(Character::isLetterOrDigit));
  }

  /** Whether a header says what an earlier one said. It may leave the units out. */
  private static boolean repeats(HeaderRow header, HeaderRow earlier) {
    return header.columns().size() == earlier.columns().size()
        && IntStream.range(0, header.columns().size())
            .allMatch(i -> repeats(header.columns().get(i), earlier.columns().get(i)));
  }

  private static boolean repeats(HeaderRow.Column column, HeaderRow.Column earlier) {
    return column.position() == earlier.position()
        && column.sought().equals(earlier.sought())
        && column.label().equals(earlier.label())
        && column.chosen() == earlier.chosen()
        && (column.units().isEmpty() || column.units().equals(earlier.units()));
  }
}
