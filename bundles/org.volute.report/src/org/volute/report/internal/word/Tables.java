package org.volute.report.internal.word;

import static java.util.stream.Collectors.joining;
import static org.volute.report.internal.word.Markup.KEEP_WITH_NEXT;
import static org.volute.report.internal.word.Markup.element;
import static org.volute.report.internal.word.Markup.run;
import static org.volute.report.internal.word.Markup.valued;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;

/** Sets tables across the page. Their headers repeat, and their rows stay whole. */
record Tables(Styles styles, Typeface typeface, int width) {
  /** The size of the style Table Text, in twips, with an allowance for bold letters. */
  private static final double EM = 1.12 * 8 * Markup.TWIPS_PER_POINT;

  /** The margins of a cell on both sides, in twips. */
  private static final double PADDING = 150;

  /** In ems. A longer word is broken, so that it cannot squeeze the other columns. */
  private static final double LONGEST_WORD = 13;

  /** A table of no more rows than this stays on one page. */
  private static final int SHORT = 8;

  /** A row with a cell of more characters may be taller than a page, so it may split. */
  private static final int LONGEST_WHOLE = 1000;

  String table(Block.Table table) {
    int count = table.columns().size();
    double[] least = IntStream.range(0, count).mapToDouble(i -> least(table, i)).toArray();
    String size = DoubleStream.of(least).sum() > width ? "Small" : "";
    List<String> columnStyles =
        IntStream.range(0, count)
            .mapToObj(i -> (table.isNumeric(i) ? "TableNumber" : "TableText") + size)
            .toList();
    int[] widths = widths(table, least);
    StringBuilder header = new StringBuilder();
    for (int i = 0; i < count; i++) {
      String title = run(table.columns().get(i).title());
      header.append(
          cell(widths[i], "", styles.paragraph(columnStyles.get(i), KEEP_WITH_NEXT, title)));
    }
    StringBuilder rows = new StringBuilder(row("<w:cantSplit/><w:tblHeader/>", header.toString()));
    int last = table.rows().size() - 1;
    for (int i = 0; i <= last; i++) {
      boolean kept = i < last && (last < SHORT || i == 0 || i == last - 1);
      rows.append(row(table.rows().get(i), widths, columnStyles, kept ? KEEP_WITH_NEXT : ""));
    }
    return frame("ReportTable", widths, rows.toString());
  }

  private String row(Block.Row row, int[] widths, List<String> columnStyles, String keep) {
    if (row.isGroup()) {
      String heading = styles.paragraph("TableGroup", run(row.group()));
      return row("<w:cantSplit/>", cell(width, valued("gridSpan", widths.length), heading));
    }
    StringBuilder cells = new StringBuilder();
    for (int i = 0; i < widths.length; i++) {
      Cell cell = row.cells().get(i);
      String text = styles.paragraph(columnStyles.get(i), keep, runs(cell));
      String detail =
          cell.detail().isEmpty() ? "" : styles.paragraph("TableDetail", keep, run(cell.detail()));
      cells.append(cell(widths[i], "", text + detail));
    }
    boolean whole =
        row.cells().stream()
            .allMatch(cell -> cell.text().length() + cell.detail().length() <= LONGEST_WHOLE);
    return row(whole ? "<w:cantSplit/>" : "", cells.toString());
  }

  private String runs(Cell cell) {
    if (!(cell instanceof Cell.Arithmetic arithmetic)) {
      return styles.run(cell.color(), cell.text());
    }
    List<String> parts = arithmetic.parts();
    return IntStream.range(0, parts.size())
        .mapToObj(
            i -> i % 2 == 0 ? run(parts.get(i)) : styles.run("EquationExponent", parts.get(i)))
        .collect(joining());
  }

  /** Labels with their values. Short pairs stand in two columns, the left one first. */
  String facts(List<Block.Fact> facts) {
    double label = widest(facts.stream().map(Block.Fact::label));
    double value = widest(facts.stream().map(Block.Fact::value));
    int columns = facts.size() > 3 && label + value <= 0.6 * width ? 2 : 1;
    int pair = width / columns;
    int left = (int) (columns == 2 ? pair * label / (label + value) : Math.min(label, 0.4 * pair));
    int[] widths =
        IntStream.range(0, 2 * columns).map(i -> i % 2 == 0 ? left : pair - left).toArray();
    int count = Math.ceilDiv(facts.size(), columns);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < count; i++) {
      StringBuilder cells = new StringBuilder();
      for (int at = i; at < columns * count; at += count) {
        Block.Fact fact = at < facts.size() ? facts.get(at) : new Block.Fact("", "");
        String keep = i + 1 < count && count <= SHORT ? KEEP_WITH_NEXT : "";
        cells.append(cell(left, "", styles.paragraph("TableLabel", keep, run(fact.label()))));
        cells.append(cell(pair - left, "", styles.paragraph("TableText", run(fact.value()))));
      }
      rows.append(row("<w:cantSplit/>", cells.toString()));
    }
    return frame("ReportFacts", widths, rows.toString());
  }

  /** A table around its rows, and a gap that keeps it apart from whatever follows. */
  String frame(String style, int[] widths, String rows) {
    String properties =
        valued("tblStyle", styles.id(style))
            + "<w:tblW w:w=\"5000\" w:type=\"pct\"/>"
            + "<w:tblLook w:val=\"0620\" w:firstRow=\"1\" w:noHBand=\"1\" w:noVBand=\"1\"/>";
    String grid =
        IntStream.of(widths)
            .mapToObj(each -> "<w:gridCol w:w=\"" + each + "\"/>")
            .collect(joining());
    return rows.isEmpty()
        ? ""
        : element("w:tbl", element("w:tblPr", properties) + element("w:tblGrid", grid) + rows)
            + styles.paragraph("TableGap", "");
  }

  static String row(String properties, String cells) {
    return element("w:tr", element("w:trPr", properties) + cells);
  }

  static String cell(int twips, String properties, String paragraphs) {
    String size = "<w:tcW w:w=\"" + twips + "\" w:type=\"dxa\"/>";
    return element("w:tc", element("w:tcPr", size + properties) + paragraphs);
  }

  /** All columns share spare room, and those that can wrap bear a shortage. */
  private int[] widths(Block.Table table, double[] least) {
    double[] wanted = new double[least.length];
    for (int i = 0; i < wanted.length; i++) {
      DoubleSummaryStatistics lines = lines(table, i).mapToDouble(this::twips).summaryStatistics();
      wanted[i] = Math.max(least[i], Math.min(lines.getMax(), 2 * lines.getAverage()));
    }
    double needed = DoubleStream.of(least).sum();
    double all = DoubleStream.of(wanted).sum();
    return IntStream.range(0, least.length)
        .mapToDouble(
            i ->
                all <= width
                    ? wanted[i] * width / all
                    : needed >= width
                        ? least[i] * width / needed
                        : least[i] + (wanted[i] - least[i]) * (width - needed) / (all - needed))
        .mapToInt(twips -> (int) twips)
        .toArray();
  }

  /** The width of a column's longest word. */
  private double least(Block.Table table, int column) {
    return Math.min(
        LONGEST_WORD * EM,
        widest(
            Stream.concat(lines(table, column), Stream.of(table.columns().get(column).title()))
                .flatMap(line -> Stream.of(line.split(" ")))));
  }

  private static Stream<String> lines(Block.Table table, int column) {
    return table.rows().stream()
        .filter(row -> !row.isGroup())
        .map(row -> row.cells().get(column))
        .flatMap(cell -> Stream.concat(cell.text().lines(), cell.detail().lines()));
  }

  private double widest(Stream<String> lines) {
    return lines.mapToDouble(this::twips).max().orElse(PADDING);
  }

  private double twips(String line) {
    return EM * typeface.width(line) + PADDING;
  }
}
