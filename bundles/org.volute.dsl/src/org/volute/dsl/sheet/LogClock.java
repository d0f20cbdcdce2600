package org.volute.dsl.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.model.values.TableColumn;

/**
 * Turns the dates and times of a run log into minutes since the midnight that began its first day.
 */
final class LogClock {
  /** The day from which spreadsheets count. */
  private static final LocalDateTime EPOCH = LocalDateTime.of(1899, 12, 30, 0, 0);

  /** Only this order is read as text, since 3/4/2026 can be either of two days. */
  private static final Pattern YEAR_FIRST =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d[ T]\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,9})?)?");

  private static final double SECONDS_IN_A_DAY = 86_400;
  private static final double MINUTES_IN_A_DAY = 1440;

  private final double firstDay;

  /** Takes the cells of the log's starts and stops. */
  LogClock(List<SheetCells.Cell> cells) {
    firstDay =
        Math.floor(
            cells.stream().flatMap(cell -> days(cell).stream()).min(Double::compare).orElse(0.0));
  }

  /** Whether a column may hold dates and times. */
  static boolean reads(SoughtColumn column) {
    return column.equals(SoughtColumn.of(TableColumn.START))
        || column.equals(SoughtColumn.of(TableColumn.STOP));
  }

  /** The minutes, if the cell holds a date and a time. */
  Optional<NumberNotation.CellNumber> read(SheetCells.Cell cell) {
    return days(cell)
        .map(
            days ->
                BigDecimal.valueOf((days - firstDay) * MINUTES_IN_A_DAY)
                    .setScale(3, RoundingMode.HALF_UP))
        .map(
            minutes ->
                new NumberNotation.CellNumber(minutes.stripTrailingZeros().toPlainString(), "min"));
  }

  private static Optional<Double> days(SheetCells.Cell cell) {

    if (!YEAR_FIRST.matcher(cell.text()).matches()) {
      return Optional.empty();
    }
    try {
      LocalDateTime time = LocalDateTime.parse(cell.text().replace(' ', 'T'));
      return Optional.of(Duration.between(EPOCH, time).toMillis() / 1000.0 / SECONDS_IN_A_DAY);
    } catch (DateTimeException e) {
      return Optional.empty(); // there is no such day, so the cell is reported as not a number
    }
  }
}
