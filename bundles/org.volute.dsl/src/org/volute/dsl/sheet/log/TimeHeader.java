package org.volute.dsl.sheet.log;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.dsl.sheet.cells.SheetCells.Line;

/**
 * A line that names columns of time, with dates or clock times below it.
 *
 * @param index the line's position among the sheet's lines
 * @param firstRow the position of the first row of data
 * @param times the columns of each row's time; for pump runs, those of the start and of the stop
 */
record TimeHeader(int index, int firstRow, List<TimeColumns> times) {
  private static final int MOST_LINES_ABOVE = 200;
  private static final int MOST_HEADER_LINES = 4;
  private static final int MOST_COLUMNS = 200;
  private static final Pattern START = Pattern.compile("\\b(start(ed)?|on|begin)\\b");
  private static final Pattern STOP = Pattern.compile("\\b(stop(ped)?|off|end)\\b");
  private static final Set<String> MEANINGS =
      Set.of("time", "date", "year", "month", "day", "hour", "minute", "second", "start", "stop");

  /** The lines of a sheet that may be such a header, from the top. */
  static List<TimeHeader> in(SheetCells cells, boolean runs, List<ColumnChoice> choices) {
    List<TimeHeader> headers = new ArrayList<>();
    List<Line> lines = cells.lines();
    for (int index = 0; index < Math.min(lines.size(), MOST_LINES_ABOVE); index++) {
      Line header = lines.get(index);
      Map<Integer, String> headings = headings(header, choices);
      List<Map<Integer, String>> groups =
          runs ? List.of(of(START, STOP, headings), of(STOP, START, headings)) : List.of(headings);
      int end =
          groups.getFirst().values().stream().anyMatch(TimeColumns::names)
              ? Math.min(lines.size(), index + 1 + MOST_HEADER_LINES)
              : 0;
      for (int row = index + 1; row < end; row++) {
        Line sample = lines.get(row);
        List<TimeColumns> times =
            groups.stream().map(group -> new TimeColumns(header, sample, group)).toList();
        if (times.stream()
            .allMatch(
                time ->
                    time.read(sample)
                        .filter(read -> !runs || read.clockS().isPresent())
                        .isPresent())) {
          headers.add(new TimeHeader(index, row, times));
          break;
        }
      }
    }
    return headers.isEmpty() && !runs ? overStamps(lines) : headers;
  }

  /**
   * The lines just above a first column of dates with clock times, whose heading may be anything or
   * blank.
   */
  private static List<TimeHeader> overStamps(List<Line> lines) {
    for (int row = 1; row + 1 < Math.min(lines.size(), MOST_LINES_ABOVE); row++) {
      Line sample = lines.get(row);
      if (isStamp(sample) && isStamp(lines.get(row + 1))) {
        int firstRow = row;
        return IntStream.range(Math.max(0, row - MOST_HEADER_LINES), row)
            .mapToObj(
                index ->
                    new TimeHeader(
                        index,
                        firstRow,
                        List.of(new TimeColumns(lines.get(index), sample, Map.of(0, "time")))))
            .toList();
      }
    }
    return List.of();
  }

  private static boolean isStamp(Line line) {
    return WrittenTime.parse(line.at(0).text())
        .filter(time -> time.date().isPresent() && time.clockS().isPresent())
        .isPresent();
  }

  /** Whether the first rows have times of day, as a log's do and a schedule's dates do not. */
  boolean hasClocks(SheetCells cells) {
    return cells.lines().stream()
        .skip(firstRow)
        .limit(2)
        .anyMatch(line -> times.getFirst().read(line).flatMap(WrittenTime::clockS).orElse(0.0) > 0);
  }

  /** The heading of each column in plain words, or the meaning that the user has given it. */
  private static Map<Integer, String> headings(Line header, List<ColumnChoice> choices) {
    Map<Integer, String> headings = new TreeMap<>();
    boolean timeChosen = choices.stream().anyMatch(choice -> "time".equals(choice.meaning()));
    for (int i = 0; i < Math.min(header.cells().size(), MOST_COLUMNS); i++) {
      String text = header.at(i).text();
      int position = i;
      Optional<ColumnChoice> chosen =
          choices.stream().filter(choice -> heads(choice, header, position)).findFirst();
      String words = chosen.map(ColumnChoice::meaning).orElseGet(() -> TimeColumns.words(text));
      boolean overruled = timeChosen && chosen.isEmpty() && words.matches(".*(time|stamp).*");
      if (!overruled && WrittenTime.parse(text).isEmpty()) {
        headings.put(i, words);
      }
    }
    return headings;
  }

  /** Whether a choice names a column by its letter, or by its heading with or without its unit. */
  static boolean heads(ColumnChoice choice, Line header, int position) {
    String heading = header.at(position).text();
    return choice.heading().equals(Character.toString('A' + position))
        || choice.heading().equalsIgnoreCase(heading)
        || choice.heading().equalsIgnoreCase(heading.replaceFirst(" ?[(\\[].*", ""));
  }

  /** Whether a choice makes a column a time, or a part of one. */
  static boolean isOfTime(ColumnChoice choice) {
    return MEANINGS.contains(choice.meaning());
  }

  /** The headings of one end of a run, and a date that both ends share. */
  private static Map<Integer, String> of(
      Pattern end, Pattern other, Map<Integer, String> headings) {
    Map<Integer, String> own = new LinkedHashMap<>();
    headings.forEach(
        (position, words) -> {
          if (end.matcher(words).find()) {
            own.put(
                position,
                words.matches(".*\\b(date|day)\\b.*") && !words.contains("time") ? "date" : "time");
          }
        });
    headings.forEach(
        (position, words) -> {
          if (!own.isEmpty()
              && words.matches("date|day|month|year")
              && !other.matcher(words).find()) {
            own.putIfAbsent(position, words);
          }
        });
    return own;
  }
}
