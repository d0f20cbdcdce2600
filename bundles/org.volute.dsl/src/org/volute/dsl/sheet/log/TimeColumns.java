package org.volute.dsl.sheet.log;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.dsl.sheet.cells.SheetCells.Line;

/**
 * The columns that together give one time in each row: a stamp, a date and a clock, or the parts of
 * each.
 */
final class TimeColumns {
  /** The parts of a time, with the headings that name them. */
  private enum Part {
    YEAR("year|yr|yyyy"),
    MONTH("month|mon?|mm"),
    DAY("day|dd"),
    HOUR("hours?|hr|hh|hour of (the )?day"),
    MINUTE("minutes?|min"),
    SECOND("seconds?|sec|ss"),
    DATE("(\\w+ )?(date|day|datum|fecha)"),
    TIME(
        "(.* )?(date ?time|time ?stamp|time|clock|elapsed|stamp)( .*)?|t|ts|hours?|zeit|uhrzeit|hora");

    private final Pattern names;

    Part(String names) {
      this.names = Pattern.compile(names);
    }
  }

  private static final Pattern OTHER_TIME =
      Pattern.compile(".*\\b(run|running|total|zone|lag|travel)\\b.*");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,4}");

  /** A spreadsheet's count of days from 1982 to 2064, whose format was lost. */
  private static final Pattern SERIAL = Pattern.compile("[345]\\d{4}([.,]\\d+)?");

  /** Seconds or milliseconds since 1970, from 2001 to 2065. */
  private static final Pattern UNIX = Pattern.compile("[12]\\d{9}(\\d{3})?");

  private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

  private final Line header;
  private final boolean hasDates;
  private final Map<Part, Integer> positions = new EnumMap<>(Part.class);

  /** Finds the columns by their headings, among those that are allowed, and by a row of data. */
  TimeColumns(Line header, Line sample, Map<Integer, String> headings) {
    this.header = header;
    hasDates =
        headings.entrySet().stream()
            .anyMatch(
                each ->
                    "date".equals(each.getValue()) && !sample.at(each.getKey()).text().isEmpty());
    headings.forEach(
        (position, heading) -> {
          String text = sample.at(position).text();
          Optional<WrittenTime> time = written(position, text);
          Stream.of(Part.values())
              .filter(
                  part ->
                      part.names.matcher(heading).matches()
                          && !OTHER_TIME.matcher(heading).matches())
              .filter(part -> part.compareTo(Part.DATE) < 0 ? isPart(part, text) : time.isPresent())
              .map(
                  part ->
                      part == Part.TIME && time.orElseThrow().clockS().isEmpty() ? Part.DATE : part)
              .findFirst()
              .ifPresent(part -> positions.putIfAbsent(part, position));
        });
    if (!positions.keySet().containsAll(List.of(Part.YEAR, Part.MONTH, Part.DAY))
        || positions.containsKey(Part.DATE)) {
      positions.keySet().removeAll(List.of(Part.YEAR, Part.MONTH, Part.DAY));
    }
    boolean dated = positions.containsKey(Part.DATE) || positions.containsKey(Part.YEAR);
    boolean stamped = at(Part.DATE, sample).flatMap(WrittenTime::clockS).orElse(0.0) > 0;
    if (positions.containsKey(Part.TIME)
        || stamped
        || !positions.containsKey(Part.HOUR)
        || !dated && !positions.containsKey(Part.MINUTE)) {
      positions.keySet().removeAll(List.of(Part.HOUR, Part.MINUTE, Part.SECOND));
    }
  }

  /** A heading in lower case, without its brackets and marks. */
  static String words(String heading) {
    return heading.length() > 200
        ? ""
        : heading
            .toLowerCase(Locale.ROOT)
            .replaceAll("[(\\[].*", "")
            .replaceAll("[^\\p{L}\\d]+", " ")
            .strip();
  }

  /** Whether a heading, as {@link #words} gives it, may name a time or a part of one. */
  static boolean names(String heading) {
    return Stream.of(Part.values()).anyMatch(part -> part.names.matcher(heading).matches());
  }

  private static boolean isPart(Part part, String text) {
    return WHOLE.matcher(text).matches() || part == Part.MONTH && WrittenTime.month(text) > 0;
  }

  /** The positions of the columns, from left to right. */
  List<Integer> positions() {
    return positions.values().stream().sorted().toList();
  }

  /** The word for the part of the time that a column holds. */
  Optional<String> meaningAt(int position) {
    return positions.entrySet().stream()
        .filter(part -> part.getValue() == position)
        .map(part -> part.getKey().name().toLowerCase(Locale.ROOT))
        .findFirst();
  }

  /** The words for all the parts of a time. */
  static List<String> meanings() {
    return Stream.of(Part.values()).map(part -> part.name().toLowerCase(Locale.ROOT)).toList();
  }

  /** The time of a row, if it can be read. The date is absent where its cell is blank. */
  Optional<WrittenTime> read(Line line) {
    Optional<WrittenTime> date = at(Part.DATE, line);
    if (positions.containsKey(Part.YEAR)) {
      date = inParts(line);
    }
    Optional<WrittenTime> clock = at(Part.TIME, line);
    if (positions.containsKey(Part.HOUR)) {
      clock = clockInParts(line);
    } else if (!positions.containsKey(Part.TIME)) {
      return date;
    }
    boolean badDate = date.isEmpty() && !(text(Part.DATE, line) + text(Part.DAY, line)).isEmpty();
    Optional<WrittenTime.Date> day = date.flatMap(WrittenTime::date);
    return clock
        .filter(time -> !badDate)
        .map(time -> new WrittenTime(time.date().or(() -> day), time.clockS(), time.zoneS()));
  }

  /** The row's cells in these columns. */
  String text(Line line) {
    return positions().stream()
        .map(i -> line.at(i).text())
        .collect(Collectors.joining(" "))
        .strip();
  }

  private String text(Part part, Line line) {
    Integer position = positions.get(part);
    return position == null ? "" : line.at(position).text();
  }

  private Optional<WrittenTime> at(Part part, Line line) {
    return Optional.ofNullable(positions.get(part)).flatMap(i -> written(i, line.at(i).text()));
  }

  private Optional<WrittenTime> written(int position, String text) {
    return WrittenTime.parse(text)
        .or(() -> counted(header.at(position).text(), text))
        .or(() -> withoutColon(header.at(position).text(), text));
  }

  /** A clock such as 0615 beside a date. A spreadsheet drops the zeros, so 615 needs "hhmm". */
  private Optional<WrittenTime> withoutColon(String heading, String text) {
    boolean clock =
        hasDates
            && WHOLE.matcher(text).matches()
            && (text.length() == 4 && "time".equalsIgnoreCase(heading)
                || heading.toLowerCase(Locale.ROOT).contains("hhmm"));
    if (!clock) {
      return Optional.empty();
    }
    String padded = "0".repeat(4 - text.length()) + text;
    return WrittenTime.parse(padded.substring(0, 2) + ":" + padded.substring(2));
  }

  private static Optional<WrittenTime> counted(String heading, String text) {
    if (SERIAL.matcher(text).matches() && heading.matches("(?i)(date|time ?stamp)[^(\\[]*")) {
      double days = Double.parseDouble(text.replace(',', '.'));
      return Optional.of(
          after(SERIAL_ZERO, Math.round(days * WrittenTime.DAY_S), Optional.empty()));
    }
    return UNIX.matcher(text).matches()
        ? Optional.of(after(LocalDate.EPOCH, Long.parseLong(text.substring(0, 10)), Optional.of(0)))
        : Optional.empty();
  }

  private static WrittenTime after(LocalDate zero, long seconds, Optional<Integer> zoneS) {
    LocalDate day = zero.plusDays(seconds / WrittenTime.DAY_S);
    return new WrittenTime(
        Optional.of(WrittenTime.Date.of(day.getYear(), day.getMonthValue(), day.getDayOfMonth())),
        Optional.of((double) (seconds % WrittenTime.DAY_S)),
        zoneS);
  }

  private Optional<WrittenTime> inParts(Line line) {
    int year = whole(Part.YEAR, line);
    int month = Math.max(whole(Part.MONTH, line), WrittenTime.month(text(Part.MONTH, line)));
    WrittenTime.Date date = WrittenTime.Date.of(year, month, whole(Part.DAY, line));
    return year < 0
        ? Optional.empty()
        : Optional.of(new WrittenTime(Optional.of(date), Optional.empty(), Optional.empty()));
  }

  private Optional<WrittenTime> clockInParts(Line line) {
    int hour = whole(Part.HOUR, line);
    int minute = whole(Part.MINUTE, line);
    int second = whole(Part.SECOND, line);
    if (hour < 0 || hour > 24 || minute < 0 || minute > 59 || second < 0 || second > 59) {
      return Optional.empty();
    }
    double clockS = hour * WrittenTime.HOUR_S + minute * 60 + second;
    return Optional.of(new WrittenTime(Optional.empty(), Optional.of(clockS), Optional.empty()));
  }

  /** A part's number: 0 if it has no column, and -1 if it is no number. */
  private int whole(Part part, Line line) {
    if (!positions.containsKey(part)) {
      return 0;
    }
    return WHOLE.matcher(text(part, line)).matches() ? Integer.parseInt(text(part, line)) : -1;
  }
}
