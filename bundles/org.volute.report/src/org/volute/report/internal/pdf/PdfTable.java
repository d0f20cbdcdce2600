package org.volute.report.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.presentation.charts.ChartColor;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.PlainBlocks;

/**
 * Sets a table across the page. Its header is repeated on each page, and nothing is ever clipped.
 */
final class PdfTable {
  private static final double PAD = 3.5;
  private static final double PAD_Y = 1.7;
  private static final double USUAL_SIZE = 8;
  private static final double LEAST_SIZE = 6;

  /** In ems. A longer word is broken, so that it cannot squeeze the other columns. */
  private static final double LONGEST_WORD = 13;

  /** In points. A taller row may be split between pages. */
  private static final double TALLEST_WHOLE = 200;

  /** In points. A table that is no taller is not split between pages. */
  private static final double SHORT_TABLE = 100;

  /** The columns' usual shares in a table of requirements, so that all such tables look alike. */
  private static final double[] SHARES = {0.33, 0.32, 0.14, 0.11, 0.10};

  /** The columns of a longer table are balanced on a sample of its rows. */
  private static final int SAMPLED_ROWS = 250;

  private record Line(String text, TextStyle style, boolean arithmetic) {
    Line(String text, TextStyle style) {
      this(text, style, false);
    }

    Line with(String other) {
      return new Line(other, style, arithmetic);
    }
  }

  private final PageLayout layout;
  private final Block.Table table;
  private final boolean[] numeric;
  private double size = USUAL_SIZE;
  private final double[] widths;
  private final String label;
  private final List<List<List<Line>>> rows;

  /** The label, such as "Table 3", is repeated on each further page unless it is empty. */
  PdfTable(PageLayout layout, Block.Table table, String label) {
    this.label = label;
    this.layout = layout;
    this.table = table;
    numeric = new boolean[table.columns().size()];
    double[] least = new double[numeric.length];
    widths = new double[numeric.length];
    for (int i = 0; i < numeric.length; i++) {
      numeric[i] = table.isNumeric(i);
      measure(i, least);
    }
    double room =
        layout.width() - IntStream.range(0, numeric.length).mapToDouble(this::padding).sum();
    double scale = Math.min(1, room / DoubleStream.of(least).sum());
    size = Math.max(LEAST_SIZE, USUAL_SIZE * scale);
    double[] scaled = DoubleStream.of(least).map(width -> width * scale).toArray();
    distributeWidth(scaled, room);
    if (PlainBlocks.holdsRequirements(table)
        && IntStream.range(0, widths.length).allMatch(i -> scaled[i] <= room * SHARES[i])) {
      Arrays.setAll(widths, i -> room * SHARES[i]);
    }
    ColumnBalance.improve(lineWidths(), scaled, widths);
    rows = table.rows().stream().map(this::lines).toList();
  }

  /**
   * Finds a column's least width, which is its longest word, and its preferred width. The preferred
   * width is its longest line, but at most twice its average line.
   */
  private void measure(int column, double[] least) {
    List<Line> lines =
        table.rows().stream()
            .filter(row -> !row.isGroup())
            .flatMap(row -> parts(row.cells().get(column)).stream())
            .flatMap(part -> part.text().lines().map(part::with))
            .toList();
    least[column] =
        Math.min(
            LONGEST_WORD * size,
            Stream.concat(lines.stream(), Stream.of(heading(column)))
                .flatMapToDouble(
                    line ->
                        Stream.of(line.text().split(" "))
                            .mapToDouble(word -> layout.fonts.width(word, line.style())))
                .max()
                .orElse(0));
    DoubleSummaryStatistics wanted =
        lines.stream()
            .mapToDouble(line -> layout.fonts.width(line.text(), line.style()))
            .summaryStatistics();
    widths[column] = Math.max(least[column], Math.min(wanted.getMax(), 2 * wanted.getAverage()));
  }

  /** Sets the column widths. All columns share spare room; those that can wrap bear a shortage. */
  private void distributeWidth(double[] least, double room) {
    double wanted = DoubleStream.of(widths).sum();
    double needed = DoubleStream.of(least).sum();
    for (int i = 0; i < widths.length; i++) {
      widths[i] =
          wanted <= room
              ? widths[i] + (room - wanted) * (widths[i] + size) / (wanted + size * widths.length)
              : least[i] + (widths[i] - least[i]) * (room - needed) / (wanted - needed);
    }
  }

  /** For the header and a sample of the rows, the width of each cell's lines before wrapping. */
  private double[][][] lineWidths() {
    List<double[][]> sample = new ArrayList<>();
    sample.add(
        IntStream.range(0, widths.length)
            .mapToObj(i -> widthsOf(List.of(heading(i))))
            .toArray(double[][]::new));
    for (int i = 0; i < table.rows().size(); i += 1 + table.rows().size() / SAMPLED_ROWS) {
      List<Cell> cells = table.rows().get(i).cells();
      if (!cells.isEmpty()) {
        sample.add(cells.stream().map(cell -> widthsOf(parts(cell))).toArray(double[][]::new));
      }
    }
    return sample.toArray(double[][][]::new);
  }

  private double[] widthsOf(List<Line> parts) {
    return parts.stream()
        .flatMapToDouble(
            part -> part.text().lines().mapToDouble(text -> layout.fonts.width(text, part.style())))
        .toArray();
  }

  /** Numbers that stand at their column's right edge need more space before the next words. */
  private double padding(int column) {
    boolean beforeWords = numeric[column] && column + 1 < numeric.length && !numeric[column + 1];
    return (beforeWords ? 4 : 2) * PAD;
  }

  private Line heading(int column) {
    return new Line(
        table.columns().get(column).title(), new TextStyle(size, true, TextStyle.ACCENT));
  }

  private List<Line> parts(Cell cell) {
    return List.of(
        new Line(
            cell.text(),
            new TextStyle(size, cell.color() != ChartColor.TEXT, Cell.inkOf(cell.color())),
            cell instanceof Cell.Arithmetic),
        new Line(cell.detail(), TextStyle.NOTE.sized(size - 0.7)));
  }

  private List<Line> wrapped(List<Line> parts, double width) {
    return parts.stream()
        .flatMap(
            part -> layout.fonts.wrap(part.text(), part.style(), width).stream().map(part::with))
        .toList();
  }

  private List<List<Line>> header() {
    return IntStream.range(0, widths.length)
        .mapToObj(i -> wrapped(List.of(heading(i)), widths[i]))
        .toList();
  }

  private List<List<Line>> lines(Block.Row row) {
    return row.isGroup()
        ? List.of(
            wrapped(
                List.of(new Line(row.group(), TextStyle.LABEL.sized(size))),
                layout.width() - 2 * PAD))
        : IntStream.range(0, widths.length)
            .mapToObj(i -> wrapped(parts(row.cells().get(i)), widths[i]))
            .toList();
  }

  private static double height(List<List<Line>> cells) {
    return 2 * PAD_Y
        + cells.stream()
            .mapToDouble(lines -> lines.stream().mapToDouble(line -> line.style().leading()).sum())
            .max()
            .orElse(0);
  }

  /** The height to keep with a heading: all of a short table, or the start of a long one. */
  double leadHeight() {
    double whole = rows.stream().mapToDouble(PdfTable::height).sum();
    return height(header()) + (whole <= SHORT_TABLE ? whole : keptFrom(0));
  }

  /** The height of a row and of those that must follow it on its page. */
  private double keptFrom(int row) {
    double height = 0;
    for (int i = row; i < rows.size(); i++) {
      height += height(rows.get(i));
      boolean first = i == 0 || i == 1 && table.rows().getFirst().isGroup();
      if (!first && !table.rows().get(i).isGroup() && i != rows.size() - 2) {
        break;
      }
    }
    return Math.min(TALLEST_WHOLE, height);
  }

  void draw() throws IOException {
    layout.ensureRoom(leadHeight());
    drawHeader();
    double kept = layout.y + keptFrom(0) - 1;
    for (int i = 0; i < rows.size(); i++) {
      List<List<Line>> cells = rows.get(i);
      boolean group = table.rows().get(i).isGroup();
      if (layout.y > kept && keptFrom(i) > layout.room() + 1e-6) {
        turnPage();
        repeatGroup(i);
        kept = layout.y + keptFrom(i) - 1;
      }
      while (height(cells) > layout.room() + 1e-6) {
        int count = (int) ((layout.room() - 2 * PAD_Y) / TextStyle.BODY.sized(size).leading());
        if (count > 0) {
          drawRow(
              cells.stream().map(lines -> lines.stream().limit(count).toList()).toList(), group);
          cells = cells.stream().map(lines -> lines.stream().skip(count).toList()).toList();
        }
        turnPage();
        kept = layout.y;
      }
      drawRow(cells, group);
    }
    layout.rule(layout.y, TextStyle.ACCENT, 0.5);
    layout.y += 2;
  }

  private void turnPage() throws IOException {
    layout.newPage();
    if (!label.isEmpty()) {
      layout.text(label + ", continued", TextStyle.CAPTION);
      layout.y += 2;
    }
    drawHeader();
  }

  /** Repeats the heading of the group in which a page begins, since its rows may not name it. */
  private void repeatGroup(int row) {
    int heading = row;
    while (heading >= 0 && !table.rows().get(heading).isGroup()) {
      heading--;
    }
    if (heading >= 0 && heading < row) {
      drawRow(lines(Block.Row.heading(table.rows().get(heading).group() + ", continued")), true);
    }
  }

  private void drawHeader() {
    List<List<Line>> header = header();
    double top = layout.y;
    if (!header.stream().allMatch(List::isEmpty)) {
      layout.shade(height(header), TextStyle.HEADER);
      drawRow(header, false);
    }
    layout.rule(top, TextStyle.ACCENT, 0.7);
  }

  private void writeWithPowers(Line line, double left, double top) {
    List<String> parts = new Cell.Arithmetic(line.text()).parts();
    double x = left;
    for (int i = 0; i < parts.size(); i++) {
      boolean raised = i % 2 == 1;
      TextStyle style = raised ? line.style().sized(0.75 * size) : line.style();
      layout.write(parts.get(i), x, raised ? top - 0.12 * size : top, style);
      x += layout.fonts.width(parts.get(i), style);
    }
  }

  private void drawRow(List<List<Line>> cells, boolean group) {
    if (group) {
      layout.shade(height(cells), TextStyle.TINT);
    }
    double left = PageLayout.MARGIN + PAD;
    for (int i = 0; i < cells.size(); i++) {
      double top = layout.y + PAD_Y;
      for (Line line : cells.get(i)) {
        if (numeric[i] && !group) {
          layout.writeRight(line.text(), left + widths[i], top, line.style());
        } else if (line.arithmetic()) {
          writeWithPowers(line, left, top);
        } else {
          layout.write(line.text(), left, top, line.style());
        }
        top += line.style().leading();
      }
      left += widths[i] + padding(i);
    }
    layout.y += height(cells);
    layout.rule(layout.y, TextStyle.RULE, 0.4);
  }
}
