package org.volute.dsl.sheet.log;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date, a clock time or both, as a cell writes them.
 *
 * @param clockS seconds on the clock, which may run past a day as in 24:00; empty if there is none
 * @param zoneS the seconds by which the clock is ahead of UTC, if the cell says
 */
record WrittenTime(Optional<Date> date, Optional<Double> clockS, Optional<Integer> zoneS) {
  static final int HOUR_S = 3600;
  static final int DAY_S = 86_400;

  /** Whether the month or the day comes first. */
  enum Order {
    MONTH_FIRST,
    DAY_FIRST
  }

  /**
   * A date whose first two numbers may yet be swapped, as in 3/4/2026.
   *
   * @param order empty if the text leaves it open
   */
  record Date(int year, int first, int second, Optional<Order> order) {
    static Date of(int year, int month, int day) {
      return new Date(year, month, day, Optional.of(Order.MONTH_FIRST));
    }

    /** The day, if the calendar has it. */
    Optional<LocalDate> in(Order usual) {
      // Spreadsheets take 00 to 29 for this century.
      int whole = year >= 100 ? year : year + (year < 30 ? 2000 : 1900);
      try {
        return Optional.of(
            order.orElse(usual) == Order.MONTH_FIRST
                ? LocalDate.of(whole, first, second)
                : LocalDate.of(whole, second, first));
      } catch (DateTimeException e) {
        return Optional.empty();
      }
    }
  }

  private static final int LONGEST = 60;
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
  private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
  private static final String THEN = "(?:[t ,_]+|$)";
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          WEEKDAY + "((?:19|20)\\d\\d)(?:[-/.](\\d\\d?)[-/.](\\d\\d?)|([01]\\d)([0-3]\\d))" + THEN);
  private static final Pattern YEAR_LAST =
      Pattern.compile(WEEKDAY + "(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4}|\\d\\d)" + THEN);
  private static final Pattern DAY_AND_NAME =
      Pattern.compile(WEEKDAY + "(\\d\\d?)[-/ ]?" + MONTH + "[-/ ,]*(\\d{4}|\\d\\d)" + THEN);
  private static final Pattern NAME_AND_DAY =
      Pattern.compile(WEEKDAY + MONTH + "[-/ ](\\d\\d?)[-/ ,]+(\\d{4})" + THEN);
  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d{1,5})(?::([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?)? ?(?:([ap])\\.? ?m\\.?)? ?"
              + "(z|utc|gmt|[ecmp][sd]t)?([-+]\\d\\d(?::?\\d\\d)?)?");

  /** A clock without colons, as in 0615. It is read only after a date. */
  private static final Pattern MILITARY =
      Pattern.compile("([0-2]\\d)([0-5]\\d)([0-5]\\d)?(\\D.*)?");

  static Optional<WrittenTime> parse(String written) {
    if (written.length() > LONGEST) {
      return Optional.empty();
    }
    String text = written.toLowerCase(Locale.ROOT);
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.lookingAt()) {
      int month = date.group(2) == null ? 4 : 2;
      return dated(
          Date.of(number(date, 1), number(date, month), number(date, month + 1)),
          text.substring(date.end()));
    }
    if (date.usePattern(YEAR_LAST).lookingAt()) {
      return dated(
          new Date(number(date, 4), number(date, 1), number(date, 3), Optional.empty()),
          text.substring(date.end()));
    }
    if (date.usePattern(DAY_AND_NAME).lookingAt()) {
      return dated(
          Date.of(number(date, 3), month(date.group(2)), number(date, 1)),
          text.substring(date.end()));
    }
    if (date.usePattern(NAME_AND_DAY).lookingAt()) {
      return dated(
          Date.of(number(date, 3), month(date.group(1)), number(date, 2)),
          text.substring(date.end()));
    }
    return clock(Optional.empty(), text);
  }

  /** The number of a month that is named in English, or 0. */
  static int month(String name) {
    int at = name.length() < 3 ? -1 : MONTHS.indexOf(name.substring(0, 3).toLowerCase(Locale.ROOT));
    return at % 3 == 0 ? at / 3 + 1 : 0;
  }

  private static Optional<WrittenTime> dated(Date date, String rest) {
    if (rest.isEmpty()) {
      return Optional.of(new WrittenTime(Optional.of(date), Optional.empty(), Optional.empty()));
    }
    Matcher military = MILITARY.matcher(rest);
    String clock = rest;
    if (military.matches()) {
      clock = military.replaceFirst(military.group(3) == null ? "$1:$2$4" : "$1:$2:$3$4");
    }
    return clock(Optional.of(date), clock);
  }

  private static Optional<WrittenTime> clock(Optional<Date> date, String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches() || clock.group(2) == null && clock.group(4) == null) {
      return Optional.empty();
    }
    int hours = number(clock, 1);
    if (clock.group(4) != null && hours > 12 || date.isPresent() && hours > 24) {
      return Optional.empty();
    } else if (clock.group(4) != null) {
      hours = hours % 12 + ("p".equals(clock.group(4)) ? 12 : 0);
    }
    double seconds =
        clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3).replace(',', '.'));
    try {
      return Optional.of(
          new WrittenTime(
              date, Optional.of(hours * HOUR_S + number(clock, 2) * 60 + seconds), zone(clock)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The zone as an offset, as UTC, or as one of the four of the contiguous United States. */
  private static Optional<Integer> zone(Matcher clock) {
    if (clock.group(6) != null) {
      return Optional.of(ZoneOffset.of(clock.group(6)).getTotalSeconds());
    }
    return Optional.ofNullable(clock.group(5))
        .map(
            name ->
                name.matches(".[sd]t")
                    ? ((name.charAt(1) == 'd' ? -4 : -5) - "ecmp".indexOf(name.charAt(0))) * HOUR_S
                    : 0);
  }

  private static int number(Matcher matcher, int group) {
    return matcher.group(group) == null ? 0 : Integer.parseInt(matcher.group(group));
  }
}
