package org.volute.dsl.sheet.cells;

import java.util.Optional;
import org.volute.dsl.sheet.SheetException;

/** One way to split a file into cells. It runs only if the earlier ways find no table. */
public final class SplitStrategy {
  interface Splitter {
    SheetCells split() throws SheetException;
  }

  private final Splitter splitter;
  private Optional<SheetCells> cells = Optional.empty();

  SplitStrategy(Splitter splitter) {
    this.splitter = splitter;
  }

  public SheetCells cells() throws SheetException {
    if (cells.isEmpty()) {
      cells = Optional.of(splitter.split());
    }
    return cells.get();
  }

  /** For cells that are at hand. */
  public static SplitStrategy of(SheetCells cells) {
    return new SplitStrategy(() -> cells);
  }
}
