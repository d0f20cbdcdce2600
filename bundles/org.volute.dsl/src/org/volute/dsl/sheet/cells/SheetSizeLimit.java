package org.volute.dsl.sheet.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.volute.dsl.sheet.SheetException;

/** Limits the rows, cells and characters read, since a small file can hold a great many cells. */
final class SheetSizeLimit {
  /** How large a file may be. A log has room for a year of rows, one each minute. */
  enum Size {
    TABLE(200_000, 1_000_000, 16_000_000, 64),
    LOG(600_000, 6_000_000, 64_000_000, 256);

    private final int rows;
    private final int cells;
    private final int characters;
    private final int unpackedMb;

    Size(int rows, int cells, int characters, int unpackedMb) {
      this.rows = rows;
      this.cells = cells;
      this.characters = characters;
      this.unpackedMb = unpackedMb;
    }
  }

  private static final int MOST_SHARED = 50_000;

  private final Size size;
  private final Map<SheetCells.Cell, SheetCells.Cell> shared = new HashMap<>();
  private int rows;
  private long cells;
  private long characters;
  private long held;

  SheetSizeLimit(Size size) {
    this.size = size;
  }

  int unpackedMb() {
    return size.unpackedMb;
  }

  /** Adds a line to the list unless it is blank, and throws if a limit is passed. */
  void keep(SheetCells.Line line, List<SheetCells.Line> lines) throws SheetException {
    if (line.isBlank()) {
      return;
    }
    rows++;
    SheetCells.Cell[] kept = new SheetCells.Cell[line.cells().size()];
    for (int i = 0; i < kept.length; i++) {
      count(line.at(i), line.number());
      kept[i] = share(line.at(i));
    }
    lines.add(new SheetCells.Line(line.number(), List.of(kept)));
  }

  /** A log repeats few values very often, so equal cells are held once. */
  private SheetCells.Cell share(SheetCells.Cell cell) {
    if (shared.size() == MOST_SHARED) {
      shared.clear();
    }
    return shared.computeIfAbsent(cell, Function.identity());
  }

  /** Counts a cell of a sheet. */
  void count(SheetCells.Cell cell, int line) throws SheetException {
    cells++;
    characters += cell.text().length();
    if (rows > size.rows || cells > size.cells || characters > size.characters) {
      throw exceeded(line);
    }
  }

  /** Counts something else that a workbook makes its reader hold, such as a text or a style. */
  void hold() throws SheetException {
    if (++held > size.cells) {
      throw exceeded(1);
    }
  }

  private SheetException exceeded(int line) {
    return new SheetException(
        line,
        String.format(
            Locale.US,
            "The file is too large: it may hold %,d rows, %,d cells and %,d characters.",
            size.rows,
            size.cells,
            size.characters));
  }
}
