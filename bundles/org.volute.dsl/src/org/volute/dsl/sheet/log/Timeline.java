package org.volute.dsl.sheet.log;

import static org.volute.dsl.sheet.log.WrittenTime.DAY_S;
import static org.volute.dsl.sheet.log.WrittenTime.HOUR_S;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.cells.SheetCells.Line;
import org.volute.dsl.sheet.log.WrittenTime.Order;

/**
 * Puts a log's rows in order, and counts their times from the midnight that begins the first day.
 */
final class Timeline {
  /** A row and its time as written. */
  record Entry(Line line, WrittenTime time) {}

  /**
   * A row and its place in time.
   *
   * @param elapsedS the seconds that have passed since the first midnight
   * @param clockS the same by the log's own clock, which may have been changed meanwhile
   */
  record Moment(Entry entry, double elapsedS, double clockS) {}

  /** A clock that falls by less than this is out of order, and has not passed midnight. */
  private static final double LEAST_WRAP_S = 6 * HOUR_S;

  private final Remarks remarks;
  private Order order = Order.MONTH_FIRST;
  private Optional<LocalDate> firstDay = Optional.empty();
  private final List<Moment> moments = new ArrayList<>();

  /** Takes one row or more, and the order of their dates if the user has stated it. */
  Timeline(List<Entry> entries, Optional<Order> stated, Remarks remarks) throws SheetException {
    this.remarks = remarks;
    if (entries.stream().anyMatch(entry -> entry.time().date().isPresent())) {
      order = stated.isPresent() ? stated.get() : orderOf(entries);
      dated(entries);
    } else {
      undated(entries);
    }
  }

  List<Moment> moments() {
    return moments;
  }

  Optional<LocalDate> firstDay() {
    return firstDay;
  }

  /** The seconds from a row's time to a later one in the same row, such as a pump's stop. */
  double secondsTo(Moment from, WrittenTime to) throws SheetException {
    double clockS = to.clockS().orElse(0.0);
    double fromS = from.clockS();
    double spanS =
        to.date().isPresent() && firstDay.isPresent()
            ? (day(new Entry(from.entry().line(), to)).toEpochDay() - firstDay.get().toEpochDay())
                    * DAY_S
                + clockS
                - fromS
            : clockS - (clockS > DAY_S ? fromS : fromS % DAY_S);
    if (to.zoneS().isPresent() && from.entry().time().zoneS().isPresent()) {
      spanS += from.entry().time().zoneS().get() - to.zoneS().get();
    } else if (spanS < 0 && spanS > -HOUR_S && changesClocks(fromS, false)) {
      return spanS + HOUR_S;
    }
    return spanS <= -LEAST_WRAP_S && spanS > -DAY_S ? spanS + DAY_S : spanS;
  }

  /**
   * Tells 3/4/2026 in March from that in April. If the calendar allows both, the days of a log with
   * several rows a day follow each other in one order, and lie months apart in the other.
   */
  private Order orderOf(List<Entry> entries) throws SheetException {
    List<WrittenTime.Date> dates =
        entries.stream().flatMap(entry -> entry.time().date().stream()).distinct().toList();
    long monthFirst = dates.stream().filter(date -> date.in(Order.MONTH_FIRST).isPresent()).count();
    long dayFirst = dates.stream().filter(date -> date.in(Order.DAY_FIRST).isPresent()).count();
    if (monthFirst != dayFirst
        || monthFirst < dates.size()
        || dates.stream().allMatch(date -> date.order().isPresent())) {
      return dayFirst > monthFirst ? Order.DAY_FIRST : Order.MONTH_FIRST;
    }
    long longer = spanDays(dates, Order.DAY_FIRST) - spanDays(dates, Order.MONTH_FIRST);
    boolean dotted =
        entries.getFirst().line().cells().stream()
            .anyMatch(cell -> cell.text().matches("\\d\\d?\\.\\d\\d?\\.\\d\\d.*"));
    boolean firstsOfMonths =
        dates.stream().allMatch(date -> date.first() == 1)
            || dates.stream().allMatch(date -> date.second() == 1);
    if (longer != 0
        && !dotted
        && dates.size() == entries.size()
        && firstsOfMonths
        && entries.stream().allMatch(entry -> entry.time().clockS().orElse(0.0) == 0)) {
      throw new SheetException(
          entries.getFirst().line().number(),
          "These dates may have the month or the day first. Write the year first, as in 2026-03-04, or give the column the meaning 'time' with the unit 'mdy' or 'dmy'.");
    }
    Order chosen =
        longer < 0 || dotted && (longer == 0 || dates.size() == entries.size())
            ? Order.DAY_FIRST
            : Order.MONTH_FIRST;
    remarks.add(
        "The dates are read with the %s first.", chosen == Order.DAY_FIRST ? "day" : "month");
    return chosen;
  }

  private static long spanDays(List<WrittenTime.Date> dates, Order order) {
    var days =
        dates.stream()
            .mapToLong(date -> date.in(order).orElseThrow().toEpochDay())
            .summaryStatistics();
    return days.getMax() - days.getMin();
  }

  private LocalDate day(Entry entry) throws SheetException {
    return entry
        .time()
        .date()
        .flatMap(date -> date.in(order))
        .orElseThrow(
            () ->
                new SheetException(
                    entry.line().number(),
                    "This row needs a date that is in the calendar, written as the others are."));
  }

  private void dated(List<Entry> entries) throws SheetException {
    List<Moment> rows = new ArrayList<>();
    long day = 0;
    for (Entry entry : entries) {
      double clockS = entry.time().clockS().orElse(0.0);
      // A report may write the date only in the first row of each day.
      if (entry.time().date().isPresent() || rows.isEmpty()) {
        day = day(entry).toEpochDay();
      } else if (day * DAY_S + clockS <= rows.getLast().clockS() - LEAST_WRAP_S) {
        day++;
      }
      rows.add(new Moment(entry, 0, day * DAY_S + clockS));
    }
    double[] clocksS = rows.stream().mapToDouble(Moment::clockS).toArray();
    if (rises(
            rows.stream()
                .mapToDouble(row -> row.clockS() - row.entry().time().zoneS().orElse(0))
                .toArray())
        < 0) {
      remarks.add("The newest row comes first, so the rows are reversed.");
      Collections.reverse(rows);
    }
    double zeroS = Math.floor(Arrays.stream(clocksS).min().orElseThrow() / DAY_S) * DAY_S;
    firstDay = Optional.of(LocalDate.ofEpochDay(Math.round(zeroS / DAY_S)));
    rows.replaceAll(row -> new Moment(row.entry(), 0, row.clockS() - zeroS));
    if (entries.stream().allMatch(entry -> entry.time().zoneS().isPresent())) {
      byZones(rows);
    } else {
      acrossClockChanges(rows);
    }
    long early =
        IntStream.range(1, moments.size())
            .filter(i -> moments.get(i).elapsedS() < moments.get(i - 1).elapsedS())
            .count();
    if (early > 0) {
      remarks.add(
          "The rows are out of order in %s, and are sorted by time.",
          Remarks.count(early, "place"));
      moments.sort(Comparator.comparingDouble(Moment::elapsedS));
    }
  }

  private void byZones(List<Moment> rows) {
    int firstS = rows.getFirst().entry().time().zoneS().orElseThrow();
    if (rows.stream().allMatch(row -> row.entry().time().zoneS().orElseThrow() == 0)) {
      remarks.add("The times are in UTC, so midnight and the hours of the day are those of UTC.");
    }
    for (Moment row : rows) {
      double elapsedS = row.clockS() + firstS - row.entry().time().zoneS().orElseThrow();
      moments.add(new Moment(row.entry(), elapsedS, row.clockS()));
    }
  }

  /**
   * Counts the hour that the clocks repeat in the fall, and not the one that they skip in spring.
   */
  private void acrossClockChanges(List<Moment> rows) {
    double stepS = Steps.usualS(rows.stream().mapToDouble(Moment::clockS).toArray());
    double shiftS = 0;
    double changedS = -DAY_S;
    Moment last = rows.getFirst();
    for (Moment row : rows) {
      double jumpS = row.clockS() - last.clockS();
      boolean repeats =
          jumpS < 0 && jumpS > -HOUR_S || jumpS == 0 && stepS == HOUR_S && row != last;
      boolean skips = stepS <= HOUR_S && jumpS == stepS + HOUR_S;
      if ((repeats || skips)
          && row.clockS() - changedS >= DAY_S
          && changesClocks(row.clockS(), skips)) {
        changedS = row.clockS();
        shiftS += skips ? -HOUR_S : HOUR_S;
        remarks.add(
            skips
                ? "At line %d the clocks go forward for daylight saving, so that hour is not a gap."
                : "At line %d the clocks go back from daylight saving, so both of the repeated hours count.",
            row.entry().line().number());
      }
      moments.add(new Moment(row.entry(), row.clockS() + shiftS, row.clockS()));
      last = row;
    }
  }

  /**
   * Whether a time follows a change of the clocks: on the second Sunday of March or the first of
   * November in North America, or on the last Sunday of March or of October in Europe.
   */
  private boolean changesClocks(double clockS, boolean spring) {
    if (firstDay.isEmpty()) {
      return false;
    }
    LocalDate day = firstDay.get().plusDays((long) (clockS / DAY_S));
    int hour = (int) (clockS % DAY_S / HOUR_S);
    int date = day.getMonthValue() * 100 + day.getDayOfMonth();
    boolean changes =
        spring
            ? date >= 308 && date <= 314 && hour == 3
                || date >= 325 && date <= 331 && (hour == 2 || hour == 3)
            : date >= 1025 && date <= 1107 && (hour == 1 || hour == 2);
    return changes && day.getDayOfWeek() == DayOfWeek.SUNDAY;
  }

  private void undated(List<Entry> entries) throws SheetException {
    double[] clocksS =
        entries.stream().mapToDouble(entry -> entry.time().clockS().orElseThrow()).toArray();
    boolean wraps = Arrays.stream(clocksS).allMatch(clockS -> clockS <= DAY_S);
    // From 22:00 to 1:00 is three hours forward, sooner than 21 hours back.
    boolean reversed =
        wraps ? rises(clocksS) <= 0 && spanS(clocksS, -1) < spanS(clocksS, 1) : rises(clocksS) < 0;
    if (reversed) {
      remarks.add("The newest row comes first, so the rows are reversed.");
    }
    double midnightS = 0;
    for (Entry entry : reversed ? entries.reversed() : entries) {
      double clockS = entry.time().clockS().orElseThrow();
      double fallS = moments.isEmpty() ? 0 : moments.getLast().clockS() - midnightS - clockS;
      if (fallS > 0 && (!wraps || fallS < LEAST_WRAP_S)) {
        throw new SheetException(
            entry.line().number(),
            "This time is earlier than the one before it. Put the rows in order, or give each its date.");
      }
      midnightS += fallS > 0 ? DAY_S : 0;
      moments.add(new Moment(entry, midnightS + clockS, midnightS + clockS));
      if (fallS > 0 && isHalfDayClock(clocksS, fallS)) {
        throw new SheetException(
            entry.line().number(),
            "The clock starts again after 12, so this may be noon or midnight. Add AM and PM, or use the 24-hour clock.");
      }
    }
    if (midnightS > 0) {
      remarks.add(
          "The clock passes midnight %s.", Remarks.count(Math.round(midnightS / DAY_S), "time"));
    }
  }

  private static boolean isHalfDayClock(double[] clocksS, double fallS) {
    return fallS >= 11 * HOUR_S
        && fallS < 12 * HOUR_S
        && Arrays.stream(clocksS).allMatch(clockS -> clockS >= HOUR_S && clockS < 13 * HOUR_S);
  }

  /** The time that a clock takes through its readings, running forward (1) or backward (-1). */
  private static double spanS(double[] clocksS, int direction) {
    return IntStream.range(1, clocksS.length)
        .mapToDouble(i -> (direction * (clocksS[i] - clocksS[i - 1]) + DAY_S) % DAY_S)
        .sum();
  }

  /** How many more of the steps rise than fall. */
  private static int rises(double[] timesS) {
    return IntStream.range(1, timesS.length)
        .map(i -> Double.compare(timesS[i], timesS[i - 1]))
        .sum();
  }
}
