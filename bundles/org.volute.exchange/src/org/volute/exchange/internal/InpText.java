package org.volute.exchange.internal;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the bracketed sections that EPANET and SWMM share, with aligned columns. */
public final class InpText {
  private static final MathContext DIGITS = new MathContext(10);

  /** Both programs stop at a longer line. */
  private static final int LONGEST_COMMENT = 200;

  private final Map<String, List<List<String>>> sections = new LinkedHashMap<>();

  /** Declares a section, and the headings of its columns. One that gets no row is left out. */
  public InpText section(String name, String headings) {
    sections.put(name, new ArrayList<>(List.of(List.of((";" + headings).split(" ")))));
    return this;
  }

  /** Adds a row of words and numbers. */
  public void row(String section, Object... cells) {
    Objects.requireNonNull(sections.get(section))
        .add(
            Stream.of(cells)
                .map(cell -> cell instanceof Double number ? number(number) : cell.toString())
                .toList());
  }

  /** A number in plain digits. */
  public static String number(double value) {
    return Math.abs(value) < 1e-9
        ? "0"
        : new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  /** The file. The title and the remarks cannot start a section or a line of their own. */
  public String text(String title, List<String> remarks) {
    StringBuilder text = new StringBuilder("[TITLE]\nVolute: " + oneLine(title) + "\n\n");
    remarks.forEach(remark -> text.append("; ").append(oneLine(remark)).append('\n'));
    sections.forEach(
        (name, rows) -> {
          if (rows.size() > 1) {
            text.append("\n[").append(name).append("]\n");
            append(rows, text);
          }
        });
    return text.toString();
  }

  private static String oneLine(String text) {
    String line = text.replaceAll("[\\p{Cc}\\v]", " ");
    return line.codePointCount(0, line.length()) > LONGEST_COMMENT
        ? line.substring(0, line.offsetByCodePoints(0, LONGEST_COMMENT)) + "..."
        : line;
  }

  private static void append(List<List<String>> rows, StringBuilder text) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElseThrow()];
    rows.forEach(
        row ->
            IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
    for (List<String> row : rows) {
      String line =
          IntStream.range(0, row.size())
              .mapToObj(i -> row.get(i) + " ".repeat(widths[i] - row.get(i).length()))
              .collect(joining("  "))
              .stripTrailing();
      text.append(line.equals(";") ? "" : line + "\n");
    }
  }
}
