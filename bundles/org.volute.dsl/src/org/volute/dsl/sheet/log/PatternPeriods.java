package org.volute.dsl.sheet.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.UnitSpelling;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.dsl.sheet.cells.SheetCells.Cell;
import org.volute.dsl.sheet.cells.SheetCells.Line;
import org.volute.model.diagnostics.Spelling;

/**
 * A pattern whose periods were ranges, or were named for their ends. Each now has the clock time at
 * which it starts.
 *
 * @param choices the user's choices, and one that names the column of times
 */
record PatternPeriods(SheetCells cells, List<ColumnChoice> choices, String remark) {
  private static final int MOST_LINES_ABOVE = 200;
  private static final int MOST_COLUMNS = 200;
  private static final int DAY_MIN = 1440;
  private static final int NOON_MIN = 720;
  private static final Pattern ENDING =
      Pattern.compile("(?i).{0,30}\\b((hour|hr)\\.?[ _-]?end(ing)?|end(ing)? hour)\\b.{0,30}|he");
  private static final Pattern OF_PERIODS =
      Pattern.compile("(?i).{0,30}\\b(time|hours?|hrs?|period|interval)\\b.{0,30}");
  private static final String CLOCK =
      "(\\d\\d?(?::?[0-5]\\d(?::00|:59)?)?(?: ?[ap]\\.?(?: ?m\\.?)?)?|(?:12 )?(?:noon|midnight))";
  private static final Pattern RANGE =
      Pattern.compile("(?i)" + CLOCK + " ?(?:[-\u2013\u2014]|to) ?" + CLOCK);
  private static final Pattern HOUR = Pattern.compile("(?i)(?:he ?)?" + CLOCK);
  private static final Pattern PARTS =
      Pattern.compile("(\\d\\d??):?(\\d\\d)?(?::\\d\\d)?(?: ?([ap]).*)?");

  /** Rewrites the first such column of a sheet, if it has one. */
  static Optional<PatternPeriods> in(SheetCells cells, List<ColumnChoice> choices)
      throws SheetException {
    List<Line> lines = cells.lines();
    for (int index = 0; index + 2 < Math.min(lines.size(), MOST_LINES_ABOVE); index++) {
      Line header = lines.get(index);
      for (int column = 0; column < Math.min(header.cells().size(), MOST_COLUMNS); column++) {
        int position = column;
        String heading = header.at(column).text();
        Optional<ColumnChoice> chosen =
            choices.stream().filter(each -> TimeHeader.heads(each, header, position)).findFirst();
        boolean ofTime =
            chosen.isPresent()
                ? TimeHeader.isOfTime(chosen.get())
                : choices.stream().noneMatch(TimeHeader::isOfTime)
                    && (OF_PERIODS.matcher(heading).matches() || ENDING.matcher(heading).matches());
        if (!ofTime || heading.isEmpty()) {
          continue;
        }
        boolean unitBelow = UnitSpelling.unit(lines.get(index + 1).at(column).text()).isPresent();
        int firstRow = index + (unitBelow ? 2 : 1);
        String first = lines.get(firstRow).at(column).text();
        List<Line> rewritten = new ArrayList<>(lines);
        List<Line> rows = rewritten.subList(firstRow, lines.size());
        String remark;
        if (RANGE.matcher(first).matches()) {
          startRanges(rows, column);
          remark = "Each share holds from the start of its range under %s.";
        } else if (ENDING.matcher(heading).matches() && HOUR.matcher(first).matches()) {
          startHours(rows, column);
          remark = "Each share holds for the hour before its time under %s.";
        } else {
          continue;
        }
        return Optional.of(
            new PatternPeriods(
                cells.with(rewritten),
                Stream.concat(
                        Stream.of(new ColumnChoice(heading, "time", Optional.empty())),
                        choices.stream())
                    .toList(),
                remark.formatted(Spelling.quote(heading))));
      }
    }
    return Optional.empty();
  }

  private static void startHours(List<Line> rows, int column) throws SheetException {
    for (int i = 0; i < rows.size(); i++) {
      Line row = rows.get(i);
      String text = row.at(column).text();
      Matcher hour = HOUR.matcher(text);
      if (hour.matches() && minutes(hour.group(1), row) % 60 == 0) {
        rows.set(i, startingAt(minutes(hour.group(1), row) - 60, row, column));
      } else if (text.matches("\\d.*")) {
        throw new SheetException(
            row.number(), Spelling.quote(text) + " is not the end of an hour. Write 1 to 24.");
      }
    }
  }

  /** The ranges must follow each other through one day, so that no time is left to a guess. */
  private static void startRanges(List<Line> rows, int column) throws SheetException {
    int coveredMin = 0;
    int reachedMin = -1;
    int lastLine = 1;
    for (int i = 0; i < rows.size(); i++) {
      Line row = rows.get(i);
      Matcher range = RANGE.matcher(row.at(column).text());
      if (!range.matches()) {
        continue;
      }
      int startMin = minutes(range.group(1), row);
      int endMin = minutes(range.group(2), row);
      endMin += endMin % 60 == 59 ? 1 : 0;
      int spanMin = Math.floorMod(endMin - startMin - 1, DAY_MIN) + 1;
      if (!namesHalfOfDay(range.group(1)) && namesHalfOfDay(range.group(2))) {
        spanMin = (spanMin - 1) % NOON_MIN + 1;
        // People write "11-12 PM" for the hour before noon, and for the hour before midnight.
        boolean open =
            endMin % NOON_MIN == 0 && reachedMin >= 0 && (startMin - reachedMin) % NOON_MIN == 0;
        startMin = open ? reachedMin : endMin - spanMin;
      }
      if (reachedMin >= 0 && (startMin - reachedMin) % DAY_MIN != 0) {
        throw new SheetException(
            row.number(),
            Spelling.quote(range.group()) + " does not start where the range before it ends.");
      }
      rows.set(i, startingAt(startMin, row, column));
      reachedMin = Math.floorMod(startMin + spanMin, DAY_MIN);
      coveredMin += spanMin;
      lastLine = row.number();
    }
    if (coveredMin != DAY_MIN) {
      throw new SheetException(
          lastLine,
          "The ranges of a pattern must cover 24 hours. Write them from 0:00 to 24:00, or with AM and PM.");
    }
  }

  private static boolean namesHalfOfDay(String clock) {
    return clock.chars().anyMatch(Character::isLetter);
  }

  /** The minutes after midnight. */
  private static int minutes(String clock, Line row) throws SheetException {
    String text = clock.toLowerCase(Locale.ROOT);
    Matcher parts = PARTS.matcher(text);
    if (!parts.matches()) {
      return text.endsWith("noon") ? NOON_MIN : 0;
    }
    int hour = Integer.parseInt(parts.group(1));
    if (hour > (parts.group(3) == null ? 24 : 12)) {
      throw new SheetException(row.number(), Spelling.quote(clock) + " is not a time of day.");
    }
    if (parts.group(3) != null) {
      hour = hour % 12 + ("p".equals(parts.group(3)) ? 12 : 0);
    }
    return hour * 60 + (parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2)));
  }

  private static Line startingAt(int minutes, Line row, int column) {
    int ofDay = Math.floorMod(minutes, DAY_MIN);
    List<Cell> cells = new ArrayList<>(row.cells());
    cells.set(column, Cell.typed(String.format(Locale.ROOT, "%d:%02d", ofDay / 60, ofDay % 60)));
    return new Line(row.number(), cells);
  }
}
