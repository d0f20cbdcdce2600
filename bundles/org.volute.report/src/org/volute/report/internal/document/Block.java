package org.volute.report.internal.document;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.math.Equation;
import org.volute.presentation.math.Expression;

/** One part of a chapter. */
public sealed interface Block {
  /** The heading of a section, without its number. The table of contents lists it. */
  record Heading(String text) implements Block {}

  /** A heading within a section. It has no number, and the table of contents leaves it out. */
  record Subheading(String text) implements Block {}

  /** A list whose items have no order. */
  record Bullets(List<String> items) implements Block {}

  /** Labels with their values. Short pairs are set in two columns, the left one first. */
  record Facts(List<Fact> facts) implements Block {}

  /** A label with its value. */
  record Fact(String label, String value) {}

  /**
   * A typeset equation under its label.
   *
   * @param number what stands in brackets at its right, such as "12", or empty
   * @param where what its symbols stand for; a symbol that the reader has just met may be left out
   */
  record Working(Equation equation, String number, List<Where> where) implements Block {
    /** What stands between the symbol and the result: the formula, and then its values. */
    public List<Expression> sides() {
      return Stream.concat(Stream.of(equation.formula()), equation.substituted().stream())
          .filter(side -> !(side instanceof Expression.Words))
          .filter(side -> !side.plainText().equals(equation.result().plainText()))
          .toList();
    }

    /** The method as a line under the result, if it has no formula. Otherwise it is empty. */
    public String method() {
      return equation.formula() instanceof Expression.Words(String text) && !text.isEmpty()
          ? "Method: " + text + (text.endsWith(".") ? "" : ".")
          : "";
    }
  }

  /** A symbol and its meaning, such as "peak flow (Eq. 3)". */
  record Where(Expression.Symbol symbol, String meaning) {}

  /**
   * What a clause requires and what the design provides. Those in a row are set as one table.
   *
   * @param verdict the verdict in words, since color alone must not tell it
   */
  record Requirement(
      String subject,
      String required,
      String provided,
      String clause,
      String verdict,
      ChartColor tone)
      implements Block {}

  /** The engineer's own picture: the bytes of a PNG or JPEG file that is known to be readable. */
  record Photo(byte[] bytes, String caption) implements Block {
    /** Either {@code image/png} or {@code image/jpeg}. */
    public String mediaType() {
      return bytes[0] == (byte) 0xFF ? "image/jpeg" : "image/png";
    }
  }

  /** One paragraph of running text. An aside is set in smaller type. */
  record Paragraph(String text, boolean aside) implements Block {}

  /**
   * A chart. Its notes follow as paragraphs.
   *
   * @param filler whether it repeats another chart, and is left out if the page has no room
   * @param caption without its number; if it is empty, the chart has no number
   */
  record Picture(Chart chart, boolean filler, String caption) implements Block {
    /** A chart with no caption. */
    public Picture(Chart chart, boolean filler) {
      this(chart, filler, "");
    }
  }

  /**
   * A table, with its columns from the left and its rows from the top.
   *
   * @param caption without its number; if it is empty, the table has no number
   */
  record Table(List<Column> columns, List<Row> rows, String caption) implements Block {
    /** A table with no caption. */
    public Table(List<Column> columns, List<Row> rows) {
      this(columns, rows, "");
    }

    /** This table under a caption. */
    public Table captioned(String text) {
      return new Table(columns, rows, text);
    }

    /** A table whose columns have plain headings. */
    public static Table of(List<String> headings, Stream<Row> rows) {
      return new Table(headings.stream().map(Column::of).toList(), rows.toList());
    }

    /** This table without the rows and columns that belong only to another medium. */
    public Table on(Medium medium) {
      int[] shown =
          IntStream.range(0, columns.size())
              .filter(i -> columns.get(i).medium().includes(medium))
              .toArray();
      return new Table(
          IntStream.of(shown).mapToObj(i -> columns.get(i).on(medium)).toList(),
          rows.stream()
              .filter(row -> row.medium().includes(medium))
              .map(row -> row.only(shown))
              .toList(),
          caption);
    }

    /** Whether a column holds numbers, which are aligned to the right. */
    public boolean isNumeric(int column) {
      return rows.stream()
          .anyMatch(row -> !row.isGroup() && row.cells().get(column) instanceof Cell.Amount);
    }
  }

  /**
   * The heading of a column.
   *
   * @param unit the unit of all its numbers, or empty
   * @param detailHeading the heading of its cells' details, which a workbook gives their own column
   */
  record Column(String heading, String unit, String detailHeading, Medium medium) {
    /** A column of words, or of numbers whose unit stands beside them. */
    public static Column of(String heading) {
      return new Column(heading, "", "", Medium.ANY);
    }

    /** A page has the unit's powers raised. A workbook keeps the plain unit, for scripts. */
    private Column on(Medium shownOn) {
      return shownOn == Medium.PAGE
          ? new Column(heading, UnitPowers.inSymbol(unit), detailHeading, medium)
          : this;
    }

    /** The heading with its unit. */
    public String title() {
      return unit.isEmpty() ? heading : heading + " (" + unit + ")";
    }
  }

  /**
   * One row of a table.
   *
   * @param cells one for each column; none if the row heads a group
   * @param group the heading of the rows below, or empty
   */
  record Row(List<Cell> cells, String group, Medium medium) {
    public static Row of(Cell... cells) {
      return new Row(List.of(cells), "", Medium.ANY);
    }

    /** A row of plain words. */
    public static Row ofWords(String... cells) {
      return of(Stream.of(cells).map(Cell::of).toArray(Cell[]::new));
    }

    /** A heading across the table. */
    public static Row heading(String group) {
      return new Row(List.of(), group, Medium.ANY);
    }

    /** Whether the row is the heading of a group. */
    public boolean isGroup() {
      return cells.isEmpty();
    }

    private Row only(int[] columns) {
      return isGroup()
          ? this
          : new Row(IntStream.of(columns).mapToObj(cells::get).toList(), "", medium);
    }
  }

  /** Where a row or a column is shown. */
  enum Medium {
    ANY,
    /** Only in the PDF and the HTML file. */
    PAGE,
    WORKBOOK;

    boolean includes(Medium medium) {
      return this == ANY || this == medium;
    }
  }
}
