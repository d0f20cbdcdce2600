package org.volute.report.internal.collection;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.text.Decimals;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.ChartColor;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;

/**
 * A table with a row for each item, such as each reach. A column that would hold no value at all is
 * left out.
 *
 * @param <R> what makes a row
 */
final class ItemTable<R> {
  private static final Cell UNKNOWN = Cell.of("\u2013");

  /** Small values get more than their usual places, so that a row can be recomputed from them. */
  private static final int DIGITS = 3;

  /** In feet or meters. Depths and drops are shorter, and keep their places as elevations do. */
  private static final double SHORT = 20;

  private final List<R> rows;
  private final UnitSystem units;
  private final List<Block.Column> columns = new ArrayList<>();
  private final List<List<Cell>> cells = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();

  ItemTable(List<R> rows, UnitSystem units) {
    this.rows = rows;
    this.units = units;
  }

  ItemTable<R> words(String heading, Function<R, String> read) {
    return marked(heading, read, ChartColor.TEXT);
  }

  /** A column that names what is wrong with a row, if anything is. */
  ItemTable<R> faults(Function<R, String> read) {
    return marked("Remark", read, ChartColor.VERMILION);
  }

  private ItemTable<R> marked(String heading, Function<R, String> read, ChartColor color) {
    List<Cell> column =
        rows.stream().map(read).<Cell>map(text -> new Cell.Words(text, "", color)).toList();
    if (column.stream().anyMatch(cell -> !cell.text().isEmpty())) {
      columns.add(Block.Column.of(heading));
      cells.add(column);
    }
    return this;
  }

  ItemTable<R> count(String heading, ToLongFunction<R> read) {
    return figure(heading, row -> Terms.plain(Quantity.of(read.applyAsLong(row))));
  }

  ItemTable<R> figure(String heading, Function<R, Figure> read) {
    return optional(heading, row -> Optional.of(read.apply(row)));
  }

  /** A column whose cell is blank where the value does not apply. */
  ItemTable<R> optional(String heading, Function<R, Optional<Figure>> read) {
    List<Optional<Figure>> column = rows.stream().map(read).toList();
    List<Figure> present = column.stream().flatMap(Optional::stream).toList();
    List<Figure> known = present.stream().filter(Figure::isKnown).toList();
    figures.addAll(present);
    if (!known.isEmpty()) {
      Kind kind = known.getFirst().kind();
      int places = places(known, kind);
      columns.add(new Block.Column(heading, unitOf(kind), "", Block.Medium.ANY));
      cells.add(
          column.stream()
              .map(each -> each.map(figure -> cell(figure, kind, places)).orElse(Cell.of("")))
              .toList());
    }
    return this;
  }

  private String unitOf(Kind kind) {
    return kind.unit(units).symbol().replace("3", "\u00b3").replace("2", "\u00b2");
  }

  /** A column of {@link #optional} that is left out unless some value in it is not zero. */
  ItemTable<R> unlessZero(String heading, Function<R, Optional<Figure>> read) {
    return rows.stream()
            .flatMap(row -> read.apply(row).stream())
            .anyMatch(figure -> figure.isKnown() && figure.si() != 0)
        ? optional(heading, read)
        : this;
  }

  /** The places of a column. Those that would be zero in every row are mostly dropped. */
  private int places(List<Figure> known, Kind kind) {
    double[] sizes =
        known.stream().mapToDouble(each -> Math.abs(each.value().in(kind.unit(units)))).toArray();
    double greatest = DoubleStream.of(sizes).max().orElse(0);
    int usual = kind.decimals(units);
    double smallest = DoubleStream.of(sizes).filter(size -> size > 0).min().orElse(0);
    int needed =
        switch (kind) {
          case FLOW, DAILY_FLOW, VOLUME, FORCE, SLOPE -> DIGITS - 1 - magnitude(smallest);
          case RATIO -> DIGITS - 1 - magnitude(greatest);
          default -> usual;
        };
    int most = Math.clamp(needed, usual, usual + 2);
    int least =
        switch (kind) {
          case ELEVATION, HEAD, VELOCITY -> most;
          case SLOPE -> 2;
          case LENGTH -> greatest < SHORT ? most : 0;
          default -> 0;
        };
    return IntStream.range(least, most)
        .filter(
            places ->
                DoubleStream.of(sizes)
                    .allMatch(size -> rounded(size, places).compareTo(rounded(size, most)) == 0))
        .findFirst()
        .orElse(most);
  }

  private static int magnitude(double size) {
    return size > 0 ? (int) Math.floor(Math.log10(size)) : 0;
  }

  private static BigDecimal rounded(double value, int places) {
    return new BigDecimal(value, new MathContext(12)).setScale(places, RoundingMode.HALF_UP);
  }

  private Cell cell(Figure figure, Kind kind, int places) {
    if (!figure.isKnown()) {
      return UNKNOWN;
    }
    double value = figure.value().in(kind.unit(units));
    String text =
        Decimals.format(rounded(value, places).doubleValue(), places, RoundingMode.HALF_UP);
    int shown = Math.min(places, new Cell.Amount(value, text).places());
    return new Cell.Amount(
        value, text + (shown == 0 && places > 0 ? "." : "") + "0".repeat(places - shown));
  }

  /** Every figure that was asked for, even in a column that is left out. */
  List<Figure> figures() {
    return figures;
  }

  /** The table; empty if it has no rows, or no column beside its first. */
  Optional<Block.Table> table(String caption) {
    if (columns.size() < 2) {
      return Optional.empty();
    }
    List<Block.Row> lines =
        IntStream.range(0, rows.size())
            .mapToObj(
                row ->
                    Block.Row.of(
                        cells.stream().map(column -> column.get(row)).toArray(Cell[]::new)))
            .toList();
    return Optional.of(new Block.Table(List.copyOf(columns), lines, caption));
  }
}
