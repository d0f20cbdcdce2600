package org.volute.dsl.sheet.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of every cell of a sheet, before it is interpreted.
 *
 * @param name the sheet's name in a workbook, or empty
 * @param lines the lines that are not blank
 * @param hidden whether the workbook hides the whole sheet
 * @param merged the merged ranges; each cell of one holds the range's value
 */
public record SheetCells(
    String name, List<Line> lines, Mark mark, boolean hidden, List<Range> merged) {
  /** The decimal mark to assume for a number such as 1,800, if no other number shows it. */
  public enum Mark {
    /** Commas separate the columns, so the decimal mark must be a point. */
    POINT,
    UNKNOWN
  }

  /** What a cell holds. */
  public enum Type {
    /** Anything typed, which includes every number of a text file. */
    TEXT,
    /** A workbook's number, with a decimal point and whatever unit its format shows. */
    NUMBER,
    /** A workbook's date, as in 2026-03-14 01:00:00. */
    DATE,
    /** A workbook's time of day, as in 1:00:00. */
    CLOCK,
    /** A workbook's span of time, as in 31:00:00. */
    DURATION,
    /** An error value, such as #DIV/0!. */
    ERROR,
    /** A formula that was saved without its value. */
    UNSAVED
  }

  /** A block of cells with both its ends. Lines count from 1, and columns from 0. */
  public record Range(int firstLine, int lastLine, int firstColumn, int lastColumn) {}

  /** A visible sheet with no merged cells. */
  public SheetCells(String name, List<Line> lines, Mark mark) {
    this(name, lines, mark, false, List.of());
  }

  /** The same sheet with other lines. */
  public SheetCells with(List<Line> others) {
    return new SheetCells(name, others, mark, hidden, merged);
  }

  /** One line or row, numbered from 1. */
  public record Line(int number, List<Cell> cells) {
    public Cell at(int column) {
      return column < cells.size() ? cells.get(column) : Cell.BLANK;
    }

    public boolean isBlank() {
      return cells.stream().allMatch(cell -> cell.text().isEmpty());
    }

    /** Whether the workbook hides or strikes through all of the line. */
    public boolean hidden() {
      return !isBlank() && cells.stream().allMatch(cell -> cell.hidden() || cell.text().isEmpty());
    }
  }

  /**
   * One cell.
   *
   * @param text trimmed, with single spaces
   * @param copy whether it repeats the first cell of a merged range
   * @param hidden whether the workbook hides its row or its column, or strikes it through
   * @param places the decimal places that a workbook's format fills with zeros
   */
  public record Cell(String text, Type type, boolean copy, boolean hidden, byte places) {
    public static final Cell BLANK = of("", Type.TEXT);
    private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF01-\\uFF5E]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\u001A]");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final Pattern TEXT_FORMULA = Pattern.compile("^=\"(.*)\"$");
    private static final Pattern TEXT_MARK = Pattern.compile("^'(?=[-+.\\d])");
    private static final Pattern ERROR_VALUE =
        Pattern.compile("#(DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|ERROR!)");

    /** A visible cell whose text needs no cleaning. */
    public static Cell of(String text, Type type) {
      return new Cell(text, type, false, false, (byte) 0);
    }

    /** The same value, in a merged range or out of sight. */
    Cell placed(boolean asCopy, boolean asHidden) {
      return asCopy == copy && asHidden == hidden
          ? this
          : new Cell(text, type, asCopy, asHidden, places);
    }

    /** The text as a name, in which 1.10 is not 1.1. A whole number gains no places. */
    public String asName() {
      int point = text.indexOf('.');
      return point < 0
          ? text
          : text + "0".repeat(Math.max(0, places - (text.length() - point - 1)));
    }

    static Cell unsaved(String formula) {
      return of(typed("=" + formula).text(), Type.UNSAVED);
    }

    /** Cleans up a cell's text, and removes the ' or ="..." that spreadsheets use to mark text. */
    public static Cell typed(String text) {
      if (text.isEmpty()) {
        return BLANK;
      }
      if (isPlain(text)) {
        return of(text, Type.TEXT);
      }
      String clean =
          FULL_WIDTH
              .matcher(text)
              .replaceAll(
                  wide ->
                      Matcher.quoteReplacement(
                          Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
      clean = SPACES.matcher(INVISIBLE.matcher(clean).replaceAll("")).replaceAll(" ").strip();
      clean = TEXT_MARK.matcher(TEXT_FORMULA.matcher(clean).replaceFirst("$1")).replaceFirst("");
      return of(clean, ERROR_VALUE.matcher(clean).matches() ? Type.ERROR : Type.TEXT);
    }

    /** Whether there is nothing to clean. A long log has millions of such cells. */
    private static boolean isPlain(String text) {
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        boolean singleSpace = c == ' ' && i > 0 && i + 1 < text.length() && text.charAt(i - 1) != c;
        if (!singleSpace && (c < '(' || c > '~' || c == '=')) {
          return false;
        }
      }
      return true;
    }

    /** Whether a workbook holds it as a number, which is then written with a point. */
    public boolean stored() {
      return type == Type.NUMBER;
    }
  }
}
