package org.volute.dsl.sheet;

import java.util.Optional;

/** One way to split a file into cells. It is carried out only if those before it find no table. */
final class Reading {
  /** Does the splitting. */
  interface Splitter {
    Cells split() throws SheetException;
  }

  private final Splitter splitter;
  private Optional<Cells> cells = Optional.empty();

  Reading(Splitter splitter) {
    this.splitter = splitter;
  }

  Cells cells() throws SheetException {
    if (cells.isEmpty()) {
      cells = Optional.of(splitter.split());
    }
    return cells.get();
  }
}
