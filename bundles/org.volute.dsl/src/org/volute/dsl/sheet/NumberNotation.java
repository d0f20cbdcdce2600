package org.volute.dsl.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.hydraulics.units.Kind;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.values.BadValueException;
import org.volute.model.values.MarkedLength;

/** How one sheet writes its numbers. An ambiguous comma or point is an error, never a guess. */
final class NumberNotation {
  private static final Pattern NUMBER =
      Pattern.compile(
          "([-+]?(?:\\d[\\d.,' \u2019]*\\d|\\d|[.,]\\d+)\\.?)([eE][-+]?\\d{1,2})? ?(\\D.*)?");
  private static final Pattern STATIONING =
      Pattern.compile("(?i)(?:sta\\.? ?)?(\\d+\\+\\d{2,3})(?:[.,](\\d+))?");

  /** In 1'200", the first mark groups thousands. */
  private static final Pattern SWISS_THOUSANDS = Pattern.compile(".*\\d['\u2019]\\d{3}.*");

  private static final Pattern FRACTION =
      Pattern.compile("(?:(\\d{1,6})(?: ?- ?| ))?(\\d?[13579])[/\\u2044](2|4|8|16|32|64) ?(\\D*)");

  /** An invert with the side of the manhole that its pipe is on, as in 100.30 (8" NE). */
  private static final Pattern WITH_SIDE =
      Pattern.compile("(-?\\d{1,5}\\.\\d{1,4}'?) ?\\((\\d{1,3}[\"\\u201D] ?)?([NS][EW]?|[EW])\\)");

  private static final int FEET_PLACES = 6;

  private static final Pattern BLANK =
      Pattern.compile("(?i)[-\u2212\u2013\u2014]*|#?n/?a|null|nan");
  private static final Pattern WITH_POINT = grouped(",", "\\.");
  private static final Pattern WITH_COMMA = grouped("\\.", ",");

  /** A number as the language writes it, and the unit that follows it in the cell, if any. */
  record CellNumber(String digits, String unit) {}

  private final Optional<Pattern> form;

  /** Learns the decimal mark from the numbers that can be read in only one way. */
  NumberNotation(List<SheetCells.Cell> cells, SheetCells.Mark usual) {
    List<String> typed =
        cells.stream()
            .filter(cell -> !cell.stored() && !isWhole(cell.text()))
            .map(cell -> NUMBER.matcher(plain(cell)))
            .filter(Matcher::matches)
            .map(number -> number.group(1))
            .toList();
    long points = only(typed, WITH_POINT, WITH_COMMA);
    long commas = only(typed, WITH_COMMA, WITH_POINT);
    form =
        commas > points
            ? Optional.of(WITH_COMMA)
            : points > 0 || usual == SheetCells.Mark.POINT
                ? Optional.of(WITH_POINT)
                : Optional.empty();
  }

  private static Pattern grouped(String thousands, String decimal) {
    return Pattern.compile(
        "[-+]?(\\d*|[1-9]\\d{0,2}([" + thousands + "' \u2019]\\d{3})+)(" + decimal + "\\d*)?");
  }

  private static long only(List<String> typed, Pattern one, Pattern other) {
    return typed.stream()
        .filter(one.asMatchPredicate().and(other.asMatchPredicate().negate()))
        .count();
  }

  /** Whether the text is only digits, which can be read without a pattern. */
  private static boolean isWhole(String typed) {
    for (int i = 0; i < typed.length(); i++) {
      if (typed.charAt(i) < '0' || typed.charAt(i) > '9') {
        return false;
      }
    }
    return !typed.isEmpty();
  }

  private static String plain(SheetCells.Cell cell) {
    String text = cell.text();
    return text.startsWith("\u2212") || text.startsWith("\u2013") ? "-" + text.substring(1) : text;
  }

  /** Whether a cell says that there is no value. */
  static boolean isBlank(SheetCells.Cell cell) {
    return BLANK.matcher(cell.text()).matches();
  }

  static boolean startsWithDigit(SheetCells.Cell cell) {
    return cell.type() == SheetCells.Type.UNSAVED
        || cell.type() == SheetCells.Type.ERROR
        || cell.text()
            .matches("(?i)(sta\\.? ?)?[-+\u2212\u2013(]?[.,]?[\\d\u00BC-\u00BE\u215B-\u215E].*");
  }

  CellNumber read(SheetCells.Cell cell, SoughtColumn sought, int line) throws SheetException {
    if (isWhole(cell.text())) {
      return new CellNumber(new BigDecimal(cell.text()).toPlainString(), "");
    }
    Matcher stationing = STATIONING.matcher(cell.text());
    if (sought.kind().orElseThrow() == Kind.STATIONING && stationing.matches()) {
      return new CellNumber(
          stationing.group(1) + (stationing.group(2) == null ? "" : "." + stationing.group(2)), "");
    }
    Supplier<String> what =
        () -> Spelling.quote(cell.text()) + " under " + Spelling.quote(sought.word());
    requireValue(cell, what, line);
    if (cell.stored() && stationing.matches()) {
      return new CellNumber(new BigDecimal(cell.text().replace("+", "")).toPlainString(), "");
    }
    Matcher sided = WITH_SIDE.matcher(cell.text());
    if (sought.kind().orElseThrow() == Kind.ELEVATION && sided.matches()) {
      return read(SheetCells.Cell.typed(sided.group(1)), sought, line);
    }
    Optional<CellNumber> fraction = fraction(cell.text(), sought);
    if (fraction.isPresent()) {
      return fraction.get();
    }
    if (MarkedLength.hasFeetAndInches(cell.text())
        && !SWISS_THOUSANDS.matcher(cell.text()).matches()) {
      return inFeet(cell.text(), what, line);
    }
    Matcher number = NUMBER.matcher(plain(cell));
    String unit = number.matches() ? Objects.requireNonNullElse(number.group(3), "") : "";
    if (!number.matches() || UnitSpelling.unit(unit).isEmpty()) {
      throw new SheetException(line, what.get() + " is not a number.");
    }
    String digits = cell.stored() ? number.group(1) : digits(number.group(1), what, line);
    return new CellNumber(
        new BigDecimal(digits + Objects.requireNonNullElse(number.group(2), "")).toPlainString(),
        unit);
  }

  private static void requireValue(SheetCells.Cell cell, Supplier<String> what, int line)
      throws SheetException {
    String problem =
        switch (cell.type()) {
          case TEXT, NUMBER -> "";
          case ERROR -> " is an error value. Mend its formula, or clear the cell.";
          case UNSAVED ->
              " is a formula that was saved without its value. Open the workbook in a spreadsheet program, recalculate it, and save it.";
          case DATE, CLOCK, DURATION ->
              " is a date or a time, and not a number. Format the cell as a number, and type its value again.";
        };
    if (!problem.isEmpty()) {
      throw new SheetException(line, what.get() + problem);
    }
  }

  /** A fraction such as 1-1/4 or 3/4. Only a power of two divides, since 8/10 may be two sizes. */
  private static Optional<CellNumber> fraction(String typed, SoughtColumn sought) {
    if (typed.indexOf('/') < 0 && typed.chars().allMatch(c -> c < 128)) {
      return Optional.empty();
    }
    String spaced = typed.replaceAll("(?<=\\d)(?=[\\u00BC-\\u00BE\\u215B-\\u215E])", " ");
    Matcher parts = FRACTION.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFKC));
    if (!parts.matches() || UnitSpelling.unit(parts.group(4)).isEmpty()) {
      return Optional.empty();
    }
    BigDecimal part = new BigDecimal(parts.group(2)).divide(new BigDecimal(parts.group(3)));
    boolean bare = parts.group(1) == null;
    // Outside a size, a bare 3/4 is as likely a date.
    if (part.compareTo(BigDecimal.ONE) >= 0
        || bare && !sought.kind().equals(Optional.of(Kind.DIAMETER))) {
      return Optional.empty();
    }
    return Optional.of(
        new CellNumber(
            part.add(new BigDecimal(bare ? "0" : parts.group(1))).toPlainString(), parts.group(4)));
  }

  private static CellNumber inFeet(String typed, Supplier<String> what, int line)
      throws SheetException {
    try {
      BigDecimal feet = BigDecimal.valueOf(MarkedLength.parse(typed).orElseThrow().number());
      return new CellNumber(
          feet.setScale(FEET_PLACES, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString(),
          "ft");
    } catch (BadValueException e) {
      throw new SheetException(line, what.get() + ": " + e.getMessage());
    }
  }

  private String digits(String typed, Supplier<String> what, int line) throws SheetException {
    if (isWhole(typed)) {
      return typed;
    }
    if (form.isEmpty() && typed.matches(".*[.,].*")) {
      throw new SheetException(
          line,
          "%s can be %s or %s, and no other number shows which mark is the decimal one. Save the file without thousands separators, or add a decimal place."
              .formatted(what.get(), typed.replaceAll("[.,]", ""), typed.replace(',', '.')));
    }
    Pattern pattern = form.orElse(WITH_POINT);
    if (!pattern.matcher(typed).matches()) {
      throw new SheetException(
          line,
          what.get()
              + " is not written as the other numbers are, with a decimal "
              + (pattern == WITH_COMMA ? "comma." : "point."));
    }
    String ungrouped = typed.replace("'", "").replace(" ", "").replace("\u2019", "");
    return pattern == WITH_COMMA
        ? ungrouped.replace(".", "").replace(',', '.')
        : ungrouped.replace(",", "");
  }
}
