package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.model.values.TableColumn;

/**
 * The lines of a profile whose notes say that their inverts may be another utility's.
 *
 * @param leftOut those whose notes name only the other utility
 * @param kept those that may as well give the main's own invert at the crossing
 */
record CrossingRows(List<Integer> leftOut, List<Integer> kept) {
  private static final Pattern UTILITY =
      Pattern.compile(
          "\\b(water(line|main)?|wm|gas(line|main)?|storm(water)?|sd|culvert|electric(al)?|duct ?bank|fiber|telephone|utility)\\b");
  private static final Pattern CROSSING = Pattern.compile("\\b(cross(ing|es)?|x ?ing)\\b");
  private static final Pattern OF_THE_MAIN =
      Pattern.compile(
          "\\b(fm|force ?main|under|over|below|above|clear(ance)?|deflect\\w*|bend|lower\\w*|casing|begin|end|high|low|valve|arv|pvi|creek|stream|river|table|level)\\b");

  /** Sorts the rows. Those that start or end a table stay, since they set the main's length. */
  static CrossingRows in(HeaderRow header, List<SheetCells.Line> rows, Set<Integer> starts) {
    List<HeaderRow.Column> inverts = header.columnsOf(SoughtColumn.of(TableColumn.ELEVATION));
    if (inverts.isEmpty() || header.columnsOf(SoughtColumn.of(TableColumn.AT)).isEmpty()) {
      return new CrossingRows(List.of(), List.of());
    }
    List<Integer> leftOut = new ArrayList<>();
    List<Integer> kept = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      SheetCells.Line row = rows.get(i);
      String note = note(header, row);
      boolean utility = UTILITY.matcher(note).find();
      if ((utility || CROSSING.matcher(note).find())
          && !NumberNotation.isBlank(row.at(inverts.getFirst().position()))) {
        boolean inner =
            i > 0
                && i < rows.size() - 1
                && !starts.contains(row.number())
                && !starts.contains(rows.get(i + 1).number());
        (utility && inner && !OF_THE_MAIN.matcher(note).find() ? leftOut : kept).add(row.number());
      }
    }
    // A word that most rows share, such as "Water", names the main itself or its street.
    if (2 * (leftOut.size() + kept.size()) > rows.size() + 1) {
      kept.addAll(leftOut);
      return new CrossingRows(List.of(), kept.stream().sorted().toList());
    }
    return new CrossingRows(leftOut, kept);
  }

  private static String note(HeaderRow header, SheetCells.Line row) {
    return IntStream.range(header.from(), Math.min(header.to(), row.cells().size()))
        .mapToObj(row::at)
        .filter(cell -> !HeaderSearch.isNumber(cell))
        .map(cell -> Heading.words(cell.text()))
        .collect(Collectors.joining(" "));
  }

  List<String> remarks(boolean turned) {
    List<String> remarks = new ArrayList<>();
    if (!leftOut.isEmpty()) {
      remarks.add(
          "Passed over "
              + SheetRemarks.lines(leftOut, turned)
              + ", where a note names another utility. If the invert is the main's own, remove that note.");
    }
    if (!kept.isEmpty()) {
      remarks.add(
          "A note names a crossing or another utility in "
              + SheetRemarks.lines(kept, turned)
              + ". The invert there is taken as the main's own. If it is not, remove the row.");
    }
    return remarks;
  }
}
