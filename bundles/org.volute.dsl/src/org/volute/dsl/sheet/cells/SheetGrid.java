package org.volute.dsl.sheet.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.cells.SheetCells.Cell;
import org.volute.dsl.sheet.cells.SheetCells.Line;
import org.volute.dsl.sheet.cells.SheetCells.Range;

/** Gathers one sheet of a workbook, row by row, and then fills in its merged ranges. */
final class SheetGrid {
  static final int MOST_COLUMNS = 200;

  private final SheetSizeLimit limit;
  private final List<Line> lines = new ArrayList<>();
  private final List<Range> merged = new ArrayList<>();
  private final BitSet hiddenColumns = new BitSet();
  private final List<Cell> row = new ArrayList<>();

  SheetGrid(SheetSizeLimit limit) {
    this.limit = limit;
  }

  /** Hides a column of the rows that are still to come. */
  void hideColumn(int column) {
    hiddenColumns.set(column);
  }

  /** Puts a cell into the present row. */
  void put(int column, Cell cell) {
    if (column < MOST_COLUMNS && !cell.text().isEmpty()) {
      set(row, column, cell);
    }
  }

  void endRow(int number, boolean hidden) throws SheetException {
    for (int column = 0; column < row.size(); column++) {
      if (hidden || hiddenColumns.get(column)) {
        row.set(column, row.get(column).placed(false, true));
      }
    }
    limit.keep(new Line(number, row), lines);
    row.clear();
  }

  void merge(Range range) throws SheetException {
    limit.hold();
    merged.add(range);
  }

  SheetCells finish(String name, boolean hidden) throws SheetException {
    lines.sort(Comparator.comparingInt(Line::number));
    for (Range range : merged) {
      fill(range);
    }
    return new SheetCells(name, lines, SheetCells.Mark.UNKNOWN, hidden, List.copyOf(merged));
  }

  /** A line that has nothing but a part of the range stays blank, as it is no row of its own. */
  private void fill(Range range) throws SheetException {
    int first =
        Collections.binarySearch(
            lines, new Line(range.firstLine(), List.of()), Comparator.comparingInt(Line::number));
    Cell value = first < 0 ? Cell.BLANK : lines.get(first).at(range.firstColumn());
    if (value.text().isEmpty() || range.lastColumn() < range.firstColumn()) {
      return;
    }
    Cell copy = value.placed(true, value.hidden());
    int lastColumn = Math.min(range.lastColumn(), MOST_COLUMNS - 1);
    for (int i = first; i < lines.size() && lines.get(i).number() <= range.lastLine(); i++) {
      List<Cell> cells = new ArrayList<>(lines.get(i).cells());
      for (int column = range.firstColumn(); column <= lastColumn; column++) {
        limit.count(copy, lines.get(i).number());
        set(cells, column, i == first && column == range.firstColumn() ? value : copy);
      }
      lines.set(i, new Line(lines.get(i).number(), List.copyOf(cells)));
    }
  }

  private static void set(List<Cell> cells, int column, Cell cell) {
    while (cells.size() <= column) {
      cells.add(Cell.BLANK);
    }
    cells.set(column, cell);
  }
}
