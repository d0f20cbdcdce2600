package org.volute.dsl.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.hydraulics.units.Unit;
import org.volute.model.values.MeasureReader;

/**
 * What a sheet holds and how it would be read, for a user who is to assign its columns.
 *
 * @param sheet the name of the sheet that is shown, or empty
 * @param turned whether the table runs across the sheet, and is shown turned
 * @param rows the first rows that are not blank, each with a cell for every column
 * @param meanings what a column may be said to hold, apart from {@link ColumnChoice#IGNORE}
 */
public record SheetPreview(
    String sheet, boolean turned, List<Row> rows, List<Column> columns, List<Meaning> meanings) {
  private static final int ROWS_UNDER_HEADER = 100;

  /** A line's number from 1, its cells, and whether it is part of the header. */
  public record Row(int line, List<String> cells, boolean header) {}

  /**
   * One column.
   *
   * @param name its heading or its letter, whichever singles it out in a {@link ColumnChoice}
   * @param meaning the word of the meaning that was chosen or guessed
   * @param unit the unit that was chosen, or that the header gives
   */
  public record Column(
      String letter,
      String heading,
      String name,
      Optional<String> meaning,
      Optional<String> unit) {}

  /** A meaning, and the units that may go with it. Text and counts have none. */
  public record Meaning(String word, List<String> units, boolean required) {}

  static SheetPreview of(
      SheetCells cells, Optional<HeaderRow> header, boolean turned, List<SoughtColumn> wanted) {
    int start = header.map(HeaderRow::index).orElse(0);
    int end = header.map(HeaderRow::end).orElse(0);
    List<SheetCells.Line> lines = cells.lines().stream().limit(end + ROWS_UNDER_HEADER).toList();
    int width =
        Math.min(
            HeaderSearch.MOST_COLUMNS,
            lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0));
    List<HeaderRow.Column> read =
        header.filter(found -> !found.columns().isEmpty()).stream()
            .flatMap(found -> SideBySide.of(found, wanted).stream())
            .flatMap(part -> part.header().columns().stream())
            .toList();
    return new SheetPreview(
        cells.name(),
        turned,
        IntStream.range(0, lines.size())
            .mapToObj(
                i ->
                    new Row(
                        lines.get(i).number(),
                        IntStream.range(0, width)
                            .mapToObj(at -> lines.get(i).at(at).text())
                            .toList(),
                        i >= start && i < end))
            .toList(),
        IntStream.range(0, width).mapToObj(position -> column(position, header, read)).toList(),
        wanted.stream()
            .map(
                sought ->
                    new Meaning(
                        sought.meaning(),
                        sought.kind().map(MeasureReader::symbols).orElse(List.of()),
                        sought.required()))
            .distinct()
            .toList());
  }

  private static Column column(
      int position, Optional<HeaderRow> header, List<HeaderRow.Column> read) {
    Optional<HeaderRow.Column> column =
        read.stream().filter(each -> each.position() == position).findFirst();
    String heading = header.map(found -> found.heading(position)).orElse("");
    List<String> units =
        column
            .map(HeaderRow.Column::units)
            .orElse(List.of(Heading.of(heading, false).withUnit().unit()));
    return new Column(
        HeaderRow.letter(position),
        heading,
        header
            .map(found -> ColumnChoices.nameOf(found, position))
            .orElse(HeaderRow.letter(position)),
        column.map(each -> each.sought().meaning()),
        units.stream()
            .filter(UnitSpelling::isUnit)
            .flatMap(typed -> UnitSpelling.unit(typed).stream())
            .map(Unit::symbol)
            .findFirst());
  }
}
