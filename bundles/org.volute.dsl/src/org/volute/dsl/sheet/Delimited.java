package org.volute.dsl.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into cells, in each of the ways in which it may have been saved. */
final class Delimited {
  private Delimited() {}

  /**
   * A reading for each delimiter that occurs, and then two by spaces. The header decides among
   * them.
   */
  static List<Reading> readings(String text) {
    List<Reading> readings = new ArrayList<>();
    for (char delimiter : new char[] {'\t', ';', ',', '|'}) {
      if (text.indexOf(delimiter) >= 0) {
        Cells.Mark mark = delimiter == ',' ? Cells.Mark.POINT : Cells.Mark.UNKNOWN;
        readings.add(new Reading(() -> new Cells("", split(text, delimiter), mark)));
      }
    }
    readings.add(new Reading(() -> bySpaces(text, "\\h{2,}")));
    readings.add(new Reading(() -> bySpaces(text, "\\h+(?![\\h(\\[%])")));
    return readings;
  }

  private static List<Cells.Line> split(String text, char delimiter) throws SheetException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .setLenientEof(true)
            .get();
    List<Cells.Line> lines = new ArrayList<>();
    Allowance allowance = new Allowance();
    int number = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord row : parser) {
        allowance.keep(new Cells.Line(number, row.stream().map(Cells.Cell::typed).toList()), lines);
        number = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new SheetException(number, "The quotation marks of this line do not pair up.");
    }
    return lines;
  }

  private static Cells bySpaces(String text, String gap) throws SheetException {
    Pattern splitter = Pattern.compile(gap);
    List<Cells.Line> lines = new ArrayList<>();
    Allowance allowance = new Allowance();
    Iterator<String> typed = text.lines().iterator();
    for (int number = 1; typed.hasNext(); number++) {
      allowance.keep(
          new Cells.Line(
              number, splitter.splitAsStream(typed.next().strip()).map(Cells.Cell::typed).toList()),
          lines);
    }
    return new Cells("", lines, Cells.Mark.UNKNOWN);
  }
}
