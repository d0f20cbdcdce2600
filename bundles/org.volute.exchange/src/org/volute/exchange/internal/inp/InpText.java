package org.volute.exchange.internal.inp;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.exchange.ExchangedText;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.UnitSystem;

/**
 * An EPANET or SWMM input file that is being written. Both programs use bracketed sections of
 * aligned columns.
 */
public class InpText {
  private static final MathContext DIGITS = new MathContext(10);

  /** Both programs refuse a line that is much longer than this many characters. */
  private static final int LONGEST_COMMENT = 200;

  public final ExportIds nodeIds = new ExportIds();
  public final ExportIds linkIds = new ExportIds();
  public final ExportIds curveIds = new ExportIds();
  public final MapLayout map = new MapLayout();
  public final UnitSystem units;
  private final Map<String, List<List<String>>> sections = new LinkedHashMap<>();
  private final Set<String> remarks = new LinkedHashSet<>();

  public InpText(UnitSystem units) {
    this.units = units;
  }

  /** Declares a section and the headings of its columns. A section without rows is left out. */
  public final void section(String name, String headings) {
    sections.put(name, new ArrayList<>(List.of(List.of((";" + headings).split(" ")))));
  }

  /** Adds a row of words and numbers. */
  public void row(String section, Object... cells) {
    Objects.requireNonNull(sections.get(section))
        .add(
            Stream.of(cells)
                .map(cell -> cell instanceof Double number ? number(number) : cell.toString())
                .toList());
  }

  /** Notes something that was left out or assumed. */
  public void remark(String sentence, Object... arguments) {
    remarks.add(sentence.formatted(arguments));
  }

  /** A length or an elevation in the file's unit. */
  public double length(double lengthM) {
    return Kind.LENGTH.unit(units).fromSi(lengthM);
  }

  /** A flow in the file's unit. */
  public double flow(double flowM3s) {
    return Kind.FLOW.unit(units).fromSi(flowM3s);
  }

  /** The keyword by which both programs name the file's unit of flow. */
  public String flowUnit() {
    return units == UnitSystem.US ? "GPM" : "LPS";
  }

  /** Formats a number without an exponent. */
  public static String number(double value) {
    return Math.abs(value) < 1e-9
        ? "0"
        : new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
  }

  /** Returns the whole file: the title, the remarks as comments, the sections and the ending. */
  public ExchangedText finish(String title, String ending) {
    map.writeTo(this);
    StringBuilder text = new StringBuilder("[TITLE]\nVolute: " + oneLine(title) + "\n\n");
    remarks.forEach(remark -> text.append("; ").append(oneLine(remark)).append('\n'));
    sections.forEach(
        (name, rows) -> {
          if (rows.size() > 1) {
            text.append("\n[").append(name).append("]\n");
            append(rows, text);
          }
        });
    return new ExchangedText(text + ending, List.copyOf(remarks));
  }

  /** Keeps a title or a remark from starting a line or a section of its own. */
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
