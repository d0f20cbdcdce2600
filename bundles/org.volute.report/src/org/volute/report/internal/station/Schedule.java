package org.volute.report.internal.station;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Equations;
import org.volute.presentation.math.Expression;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;

/** A captioned table, in which each row has a few words and then figures. */
final class Schedule {
  private static final String UNKNOWN = "\u2013";

  private record Numbers(String title, Kind kind) {}

  private record Line(String group, List<String> words, List<Optional<Figure>> figures) {}

  private final String caption;
  private final List<String> wordTitles;
  private final List<Numbers> columns = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private String group = "";

  Schedule(String caption, String... wordTitles) {
    this.caption = caption;
    this.wordTitles = List.of(wordTitles);
  }

  /** Adds a column of figures. It is left out if none of them is known. */
  Schedule column(String title, Kind kind) {
    columns.add(new Numbers(title, kind));
    return this;
  }

  /** Sets the heading over the rows that are added next. */
  void group(String heading) {
    group = heading;
  }

  void row(List<String> words, Figure... figures) {
    row(words, Stream.of(figures).map(Optional::of).toList());
  }

  /** Adds a row. A figure that does not apply is empty. */
  void row(List<String> words, List<Optional<Figure>> figures) {
    lines.add(new Line(group, words, figures));
  }

  List<Figure> figures() {
    return lines.stream()
        .flatMap(line -> line.figures().stream())
        .flatMap(Optional::stream)
        .toList();
  }

  /** The table; empty if it would hold no number. */
  Optional<Block> table(UnitSystem units) {
    List<Block.Column> heads = new ArrayList<>(wordTitles.stream().map(Block.Column::of).toList());
    List<List<Cell>> numbers = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      int index = i;
      Numbers column = columns.get(i);
      List<Optional<Figure>> figures =
          lines.stream().map(line -> line.figures().get(index)).toList();
      if (figures.stream().flatMap(Optional::stream).anyMatch(Figure::isKnown)) {
        String unit = printed(1, column.kind(), units).unit();
        heads.add(new Block.Column(column.title(), unit, "", Block.Medium.ANY));
        numbers.add(cells(figures, column.kind(), units));
      }
    }
    List<Block.Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (!line.group().equals(i == 0 ? "" : lines.get(i - 1).group())) {
        rows.add(Block.Row.heading(line.group()));
      }
      List<Cell> cells = new ArrayList<>(line.words().stream().map(Cell::of).toList());
      for (List<Cell> column : numbers) {
        cells.add(column.get(i));
      }
      rows.add(Block.Row.of(cells.toArray(Cell[]::new)));
    }
    return numbers.isEmpty()
        ? Optional.empty()
        : Optional.of(new Block.Table(heads, rows, caption));
  }

  private static Expression.Number printed(double si, Kind kind, UnitSystem units) {
    return Equations.value(Figure.cited("", new Quantity(si, kind), ""), units);
  }

  /** The cells of a column, each with as many decimal places as the finest has. */
  private static List<Cell> cells(List<Optional<Figure>> figures, Kind kind, UnitSystem units) {
    int places =
        figures.stream()
            .flatMap(Optional::stream)
            .filter(Figure::isKnown)
            .mapToInt(
                figure -> new Cell.Amount(0, printed(figure.si(), kind, units).text()).places())
            .max()
            .orElse(0);
    return figures.stream()
        .map(figure -> figure.map(each -> cell(each, kind, units, places)).orElse(Cell.of("")))
        .toList();
  }

  private static Cell cell(Figure figure, Kind kind, UnitSystem units, int places) {
    if (!figure.isKnown()) {
      return Cell.of(UNKNOWN);
    }
    double value = new Quantity(figure.si(), kind).in(units);
    String text = Decimals.format(value, places, RoundingMode.HALF_UP);
    int lacking = places - new Cell.Amount(value, text).places();
    return new Cell.Amount(
        value,
        text + (lacking > 0 && lacking == places ? "." : "") + "0".repeat(Math.max(0, lacking)));
  }
}
