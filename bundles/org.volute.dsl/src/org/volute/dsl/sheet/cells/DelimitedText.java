package org.volute.dsl.sheet.cells;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.volute.dsl.sheet.SheetException;
import org.volute.model.values.MarkedLength;

/** Splits text into cells, in each of the ways in which it may have been saved. */
final class DelimitedText {
  private DelimitedText() {}

  /** A strategy for each delimiter that occurs, and then two that split at spaces. */
  static List<SplitStrategy> strategies(String text, SheetSizeLimit.Size size) {
    List<SplitStrategy> strategies = new ArrayList<>();
    for (char delimiter : new char[] {'\t', ';', ',', '|'}) {
      if (text.indexOf(delimiter) >= 0) {
        SheetCells.Mark mark = delimiter == ',' ? SheetCells.Mark.POINT : SheetCells.Mark.UNKNOWN;
        strategies.add(
            new SplitStrategy(() -> new SheetCells("", split(text, delimiter, size), mark)));
      }
    }
    strategies.add(new SplitStrategy(() -> bySpaces(text, "\\h{2,}", size)));
    strategies.add(new SplitStrategy(() -> bySpaces(text, "\\h+(?![\\h(\\[%])", size)));
    return strategies;
  }

  private static List<SheetCells.Line> split(String text, char delimiter, SheetSizeLimit.Size size)
      throws SheetException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    List<SheetCells.Line> lines = new ArrayList<>();
    SheetSizeLimit limit = new SheetSizeLimit(size);
    int number = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        limit.keep(
            new SheetCells.Line(number, row.stream().map(SheetCells.Cell::typed).toList()), lines);
        number = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new SheetException(number, "The quotation marks of this line do not pair up.");
    }
    return lines;
  }

  private static SheetCells bySpaces(String text, String gap, SheetSizeLimit.Size size)
      throws SheetException {
    Pattern splitter = Pattern.compile(gap);
    List<SheetCells.Line> lines = new ArrayList<>();
    SheetSizeLimit limit = new SheetSizeLimit(size);
    Iterator<String> typed = text.lines().iterator();
    for (int number = 1; typed.hasNext(); number++) {
      Stream<String> cells =
          splitter.splitAsStream(MarkedLength.withoutSpaces(typed.next().strip()));
      limit.keep(new SheetCells.Line(number, cells.map(SheetCells.Cell::typed).toList()), lines);
    }
    return new SheetCells("", lines, SheetCells.Mark.UNKNOWN);
  }
}
