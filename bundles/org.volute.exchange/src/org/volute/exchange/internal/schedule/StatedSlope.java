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

  /** As in 1:150 or "1 in 150". */
  private static final Pattern ONE_IN = Pattern.compile("(?i)(?<![\\d.,])1 ?(:|in\\b) ?");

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
    String written = schedule.text(row, ScheduleColumn.SLOPE).orElse("");
    Matcher stated = NUMBER.matcher(ONE_IN.matcher(written).replaceFirst(""));
    if (fallM.isEmpty() || length.isEmpty() || !stated.find()) {
      return Optional.empty();
    }
    double number = Double.parseDouble(stated.group().replace(',', '.'));
    boolean oneIn = ONE_IN.matcher(written + " " + schedule.heading(ScheduleColumn.SLOPE)).find();
    double product = (oneIn ? 1 / number : number) * length.get().si();
    double fall = Math.abs(fallM.get());
    return Optional.of(
        DoubleStream.of(1, 100, 1000)
            .anyMatch(per -> Math.abs(product / per - fall) <= ROUNDING_M + ROUNDING_SHARE * fall));
  }
}
