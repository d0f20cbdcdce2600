package org.volute.dsl.sheet.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.dsl.sheet.cells.SheetCells.Cell;
import org.volute.dsl.sheet.cells.SheetCells.Type;
import org.volute.hydraulics.units.Unit;

/**
 * What a workbook's number format says of a number. The codes are those of ECMA-376, part 1,
 * sections 18.8.30 and 18.8.31.
 *
 * @param text the unit that follows the number, or the start of a name
 * @param zeros the least count of a name's digits, or of a number's decimal places
 */
record CellFormat(Meaning meaning, String text, int zeros) {
  enum Meaning {
    NUMBER,
    PERCENT,
    /** As in 7+00. */
    HUNDREDS,
    /** As in 1+250. */
    THOUSANDS,
    /** As in MH-3. */
    NAME,
    TIME,
    DURATION
  }

  static final CellFormat GENERAL = new CellFormat(Meaning.NUMBER, "");

  /** The 15 digits that a spreadsheet shows. Any further digits are noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int LONGEST_CODE = 255;
  private static final int MOST_PLACES = 99;
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final long DAY_S = 86_400;

  /** A count of days under this is a span of time, since no log dates from before 1927. */
  private static final double FIRST_DATE = 10_000;

  private static final double LAST_DATE = 2_900_000;
  private static final Pattern TOKEN =
      Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^\\]]*]|[_*].|(?i:general)|.");
  private static final Pattern STATIONING = Pattern.compile("(?i).*[0#]\\+(00|000)(\\.[0#]*)?\\D*");

  CellFormat(Meaning meaning, String text) {
    this(meaning, text, 0);
  }

  /** The format of a number. The code is empty if the workbook leaves it to the id. */
  static CellFormat of(int id, String code) {
    if (!code.isEmpty()) {
      return code.length() > LONGEST_CODE ? GENERAL : parse(code);
    }
    boolean time = id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47;
    if (time || id >= 50 && id <= 58) {
      return new CellFormat(id == 46 ? Meaning.DURATION : Meaning.TIME, "");
    }
    if (id == 2) {
      return parse("0.00");
    }
    return id == 9 || id == 10 ? new CellFormat(Meaning.PERCENT, "") : GENERAL;
  }

  private static CellFormat parse(String code) {
    StringBuilder codes = new StringBuilder();
    StringBuilder shown = new StringBuilder();
    for (Matcher token = TOKEN.matcher(code); token.find() && !";".equals(token.group()); ) {
      String text = token.group();
      if (text.matches("(?i)\\[(h+|m+|s+)]")) {
        return new CellFormat(Meaning.DURATION, "");
      } else if (token.group(1) != null || token.group(2) != null) {
        shown.append(token.group(token.group(1) == null ? 2 : 1));
      } else if (text.length() == 1 || "general".equalsIgnoreCase(text)) {
        codes.append(text.length() == 1 ? text : "0");
        shown.append(text.length() == 1 ? text : "0");
      }
    }
    String bare = codes.toString().toLowerCase(Locale.ROOT).replaceAll("s[.,]0+", "s");
    if (!bare.matches(".*[0#?].*")) {
      return bare.matches(".*[ymdhs].*") ? new CellFormat(Meaning.TIME, "") : GENERAL;
    }
    // A format that quotes or escapes its percent sign does not scale the number.
    return bare.contains("%") ? new CellFormat(Meaning.PERCENT, "") : ofNumber(shown.toString());
  }

  private static CellFormat ofNumber(String shown) {
    Matcher stationing = STATIONING.matcher(shown);
    if (stationing.matches()) {
      return new CellFormat(
          stationing.group(1).length() == 2 ? Meaning.HUNDREDS : Meaning.THOUSANDS, "");
    }
    if (shown.matches("\\p{L}+-(#|0+)")) {
      int digits = shown.indexOf('-') + 1;
      return new CellFormat(Meaning.NAME, shown.substring(0, digits), shown.length() - digits);
    }
    if (shown.matches("[#0]+\\.0{1,9}")) {
      return new CellFormat(Meaning.NUMBER, "", shown.length() - shown.indexOf('.') - 1);
    }
    String unit = shown.replaceFirst("^.*[0#?]", "").strip();
    boolean known =
        unit.matches("[\"'%]")
            || Unit.parse(unit.toLowerCase(Locale.ROOT).replaceFirst("(?<=\\p{L})\\.$", ""))
                .isPresent();
    return new CellFormat(Meaning.NUMBER, known ? unit.replaceFirst("^(?=\\p{L})", " ") : "");
  }

  /** The cell that shows a number. A workbook counts its days from 1900 or from 1904. */
  Cell cell(BigDecimal number, boolean from1904) {
    if (Math.abs(number.scale()) > MOST_PLACES) {
      return Cell.typed(number.toString());
    }
    BigDecimal shown = number.round(SHOWN);
    return switch (meaning) {
      case NUMBER -> new Cell(plain(shown) + text, Type.NUMBER, false, false, (byte) zeros);
      case PERCENT -> Cell.of(plain(shown.movePointRight(2)) + "%", Type.NUMBER);
      case HUNDREDS -> stationing(shown, 2);
      case THOUSANDS -> stationing(shown, 3);
      case NAME ->
          Cell.typed(text + "0".repeat(Math.max(0, zeros - plain(shown).length())) + plain(shown));
      case TIME, DURATION -> time(number.doubleValue(), from1904);
    };
  }

  /** The cell for a date or a time that is saved as ISO 8601 text, as Strict Open XML has it. */
  Cell isoCell(String iso) {
    try {
      if (iso.startsWith("P")) {
        return Cell.of(clock(Duration.parse(iso).plusMillis(500).toSeconds()), Type.DURATION);
      }
      String dated = iso.contains("-") ? iso : "1899-12-30T" + iso.replace("T", "");
      LocalDateTime time =
          LocalDateTime.parse(dated.contains("T") ? dated.replace("Z", "") : dated + "T00:00");
      double days =
          Duration.between(DAY_ZERO.atStartOfDay(), time).plusMillis(500).toSeconds()
              / (double) DAY_S;
      // Programs disagree by a day on the dates of early 1900, which stand for spans of time.
      return days >= 1 && days < FIRST_DATE
          ? Cell.typed(iso)
          : new CellFormat(Meaning.TIME, "").time(days, false);
    } catch (DateTimeException | ArithmeticException e) {
      return Cell.typed(iso);
    }
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static Cell stationing(BigDecimal number, int places) {
    if (number.signum() < 0) {
      return Cell.of(plain(number), Type.NUMBER);
    }
    BigDecimal station = BigDecimal.TEN.pow(places);
    String plus = plain(number.remainder(station).add(station)).substring(1);
    return Cell.of(plain(number.divideToIntegralValue(station)) + "+" + plus, Type.NUMBER);
  }

  private Cell time(double days, boolean from1904) {
    if (days < 0 || days > LAST_DATE) {
      return Cell.of("#NUM!", Type.ERROR);
    }
    long seconds = Math.round(days * DAY_S);
    if (days < FIRST_DATE) {
      boolean clock = meaning == Meaning.TIME && seconds < DAY_S;
      return Cell.of(clock(seconds), clock ? Type.CLOCK : Type.DURATION);
    }
    LocalDate dayZero = from1904 ? LocalDate.of(1904, 1, 1) : DAY_ZERO;
    String clock = clock(seconds % DAY_S);
    return Cell.of(
        dayZero.plusDays(seconds / DAY_S) + (clock.indexOf(':') == 1 ? " 0" : " ") + clock,
        Type.DATE);
  }

  private static String clock(long seconds) {
    return seconds / 3600 + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
  }

  private static String twoDigits(long number) {
    return (number < 10 ? "0" : "") + number;
  }
}
