package org.volute.dsl.sheet;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.dsl.files.TextFile;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.dsl.sheet.cells.SheetFile;
import org.volute.dsl.sheet.cells.SplitStrategy;
import org.volute.model.diagnostics.Spelling;

/** Opens a CSV or XLSX file, and finds the table in it. */
public final class SheetFinder {
  private final List<SplitStrategy> strategies;
  private final boolean workbook;

  private SheetFinder(List<SplitStrategy> strategies, boolean workbook) throws SheetException {
    this.strategies = strategies;
    this.workbook = workbook;
    for (SplitStrategy strategy : strategies) {
      if (!strategy.cells().lines().isEmpty()) {
        return;
      }
    }
    throw new SheetException(1, "The file is empty.");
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
    return new SheetFinder(file.strategies(), file.workbook());
  }

  private static String names(List<SheetCells> sheets) {
    return Spelling.either(sheets.stream().map(sheet -> Spelling.quote(sheet.name())).toList());
  }

  /** Whether some line is a header with these columns. */
  public boolean has(List<SoughtColumn> wanted) throws SheetException {
    return !headers(wanted).isEmpty();
  }

  /** The header in each sheet of a workbook, or the first header found in a text file. */
  private List<HeaderRow> headers(List<SoughtColumn> wanted) throws SheetException {
    List<HeaderRow> headers = new ArrayList<>();
    for (SplitStrategy strategy : strategies) {
      if (workbook || headers.isEmpty()) {
        HeaderRow.find(strategy.cells(), wanted).ifPresent(headers::add);
      }
    }
    boolean visible = headers.stream().anyMatch(header -> !header.cells().hidden());
    return headers.stream().filter(header -> !visible || !header.cells().hidden()).toList();
  }

  /** The one table that has these columns. */
  public SheetTable read(List<SoughtColumn> wanted) throws SheetException {
    List<HeaderRow> headers = headers(wanted);
    if (headers.isEmpty()) {
      String required =
          wanted.stream()
              .filter(SoughtColumn::required)
              .map(sought -> Spelling.quote(sought.word()))
              .collect(joining(" and "));
      throw new SheetException(
          1, "No line is a header with the columns " + required + ". Add one, with the units.");
    }
    if (headers.size() > 1) {
      String names = names(headers.stream().map(HeaderRow::cells).toList());
      throw new SheetException(
          1, "Several sheets hold such a table. Name the sheet: " + names + ".");
    }
    return new SheetReader(headers.getFirst()).read();
  }
}
