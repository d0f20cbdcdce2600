package org.volute.exchange.internal.schedule;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.volute.dsl.sheet.SheetTable;
import org.volute.exchange.internal.sewer.Amount;

/** Compares the slope that a schedule states with the one that its inverts give. */
final class StatedSlope {
  private static final Pattern NUMBER = Pattern.compile("\\d{0,6}[.,]?\\d{1,20}");

  /** Plans round inverts to 0.01 ft, and slopes to two figures. */
  private static final double ROUNDING_M = 0.01;

  private static final double ROUNDING_SHARE = 0.05;

  private StatedSlope() {}

  /**
   * Whether a fall is that of the row's slope, as a ratio, in percent or per thousand. Empty if a
   * value is missing.
   */
  static Optional<Boolean> agrees(Schedule schedule, SheetTable.Row row, Optional<Double> fallM) {
    Optional<Amount> length = schedule.pipe(row, ScheduleColumn.SIZE).length();
    Matcher stated = NUMBER.matcher(schedule.text(row, ScheduleColumn.SLOPE).orElse(""));
    if (fallM.isEmpty() || length.isEmpty() || !stated.find()) {
      return Optional.empty();
    }
    double product = Double.parseDouble(stated.group().replace(',', '.')) * length.get().si();
    double fall = Math.abs(fallM.get());
    return Optional.of(
        DoubleStream.of(1, 100, 1000)
            .anyMatch(per -> Math.abs(product / per - fall) <= ROUNDING_M + ROUNDING_SHARE * fall));
  }
}
