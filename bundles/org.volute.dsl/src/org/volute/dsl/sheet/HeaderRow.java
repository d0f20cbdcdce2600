package org.volute.dsl.sheet;

import java.util.List;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.model.values.TableColumn;

/**
 * The lines that name a table's columns.
 *
 * @param index the position of the first of them among the sheet's lines
 * @param end the position of the line after them, and after any line of units
 * @param headings the text over each column, with the rows of the header joined
 * @param columns the columns that have a meaning, from left to right
 * @param from the first column that belongs to the table, counted from 0
 * @param to the column after its last
 */
record HeaderRow(
    SheetCells cells,
    int index,
    int end,
    List<String> headings,
    List<Column> columns,
    int from,
    int to) {
  private static final int LETTERS = 26;

  /**
   * A column that has a meaning.
   *
   * @param units the unit in its heading and the unit in the row below, where they are given
   * @param rank of two columns with one meaning, the higher rank wins; 0 if only a choice names it
   * @param chosen whether the user gave the meaning
   * @param label what sets it apart from others of its meaning, such as "9.5 in", or empty
   */
  record Column(
      int position,
      SoughtColumn sought,
      List<String> units,
      int rank,
      boolean chosen,
      String label) {
    boolean hasSuitableUnit() {
      return units.stream().anyMatch(unit -> UnitSpelling.suits(unit, sought.kind()));
    }
  }

  /** A column's name in a spreadsheet: A for 0, and AA for 26. */
  static String letter(int position) {
    return (position < LETTERS ? "" : letter(position / LETTERS - 1))
        + (char) ('A' + position % LETTERS);
  }

  /** The number of the header's first line, or of the first row if there is no header. */
  int number() {
    return cells.lines().get(index).number();
  }

  String heading(int position) {
    return position < headings.size() ? headings.get(position) : "";
  }

  boolean hasSeveralHeadings() {
    return headings.stream().filter(text -> !text.isEmpty()).count() > 1;
  }

  /** The same header, with only some of its columns. */
  HeaderRow with(List<Column> kept) {
    return new HeaderRow(cells, index, end, headings, kept, from, to);
  }

  /** The part of the header from one column up to another. */
  HeaderRow between(int first, int after) {
    List<Column> kept =
        columns.stream()
            .filter(each -> each.position() >= first && each.position() < after)
            .toList();
    return new HeaderRow(cells, index, end, headings, kept, first, after);
  }

  List<Column> columnsOf(SoughtColumn sought) {
    return columns.stream().filter(column -> column.sought().equals(sought)).toList();
  }

  boolean isOfCurve() {
    return !columnsOf(SoughtColumn.of(TableColumn.HEAD)).isEmpty();
  }

  /** The required columns that the header lacks. */
  List<SoughtColumn> lacking(List<SoughtColumn> wanted) {
    return wanted.stream()
        .filter(sought -> sought.required() && columnsOf(sought).isEmpty())
        .toList();
  }

  /** Whether the line has a number in one of the columns of numbers. */
  boolean hasNumberIn(SheetCells.Line line) {
    for (Column column : columns) {
      if (column.sought().kind().isPresent()
          && NumberNotation.startsWithDigit(line.at(column.position()))) {
        return true;
      }
    }
    return false;
  }

  /** The nearest text over a column or to its left, in the line above the header. */
  String titleOver(int position) {
    for (int i = position; index > 0 && i >= from; i--) {
      String text = cells.lines().get(index - 1).at(i).text();
      if (!text.isEmpty()) {
        SheetCells.Line higher = cells.lines().get(Math.max(0, index - 2));
        // A speed may stand under the model's name.
        boolean speed = index > 1 && text.matches("(?i)\\d+ ?rpm") && HeaderSearch.isWordy(higher);
        return HeaderSearch.isWordy(cells.lines().get(index - 1))
            ? ((speed ? higher.at(i).text() : "") + " " + text).strip()
            : "";
      }
    }
    return "";
  }
}
