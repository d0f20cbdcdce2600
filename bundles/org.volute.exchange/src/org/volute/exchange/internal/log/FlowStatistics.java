package org.volute.exchange.internal.log;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.log.Steps;
import org.volute.dsl.sheet.log.TimedSheet;

/** The figures of a flow log, in SI units. Each flow holds until the next row. */
final class FlowStatistics {
  static final int HOUR_S = 3600;
  static final int HOURS = 24;

  /** The hour in which the most flows: the row in which it starts, and its mean flow. */
  record PeakHour(int row, double flowM3s) {}

  private final double[] timesS;
  private final double[] clocksS;
  private final double[] flowsM3s;
  private final Steps steps;

  /** The volume that has passed at the time of each row. */
  private final double[] passedM3;

  FlowStatistics(TimedSheet log) {
    timesS = log.timesS();
    clocksS = log.clocksS();
    flowsM3s = log.flowsM3s();
    steps = log.steps();
    passedM3 = new double[timesS.length];
    for (int row = 1; row < timesS.length; row++) {
      passedM3[row] = passedM3[row - 1] + flowsM3s[row - 1] * steps.afterS(row - 1);
    }
  }

  Steps steps() {
    return steps;
  }

  double spanS() {
    return lastS() - timesS[0];
  }

  private double lastS() {
    return timesS[timesS.length - 1];
  }

  /** The time at which the last row's step ends. */
  double endS() {
    return lastS() + steps.usualS();
  }

  /** The volume from the first row to the last, across any gaps. */
  double volumeM3() {
    return passedM3[passedM3.length - 1];
  }

  /** The mean over the time that was measured, so that no flow counts for the gap after it. */
  double meanM3s() {
    return rows().mapToDouble(row -> flowsM3s[row] * steps.measuredS(row)).sum()
        / rows().mapToDouble(steps::measuredS).sum();
  }

  int greatestRow() {
    return rows().reduce((best, row) -> flowsM3s[row] > flowsM3s[best] ? row : best).orElseThrow();
  }

  double flowM3s(int row) {
    return flowsM3s[row];
  }

  /**
   * The greatest mean of any 60 minutes, which start or end at a row. A log that is shorter than an
   * hour has none, and nor has one whose rows are further apart.
   */
  Optional<PeakHour> peakHour() {
    if (!isHourly()) {
      return Optional.empty();
    }
    return DoubleStream.concat(
            Arrays.stream(timesS),
            DoubleStream.concat(Arrays.stream(timesS), DoubleStream.of(endS()))
                .map(timeS -> timeS - HOUR_S))
        .filter(startS -> startS >= timesS[0] && startS + HOUR_S <= endS())
        .mapToObj(
            startS ->
                new PeakHour(
                    rowAt(startS), (passedM3(startS + HOUR_S) - passedM3(startS)) / HOUR_S))
        .max(Comparator.comparingDouble(PeakHour::flowM3s));
  }

  /** A logger's clock may run a little slow. */
  private boolean isHourly() {
    return steps.usualS() <= 1.05 * HOUR_S;
  }

  /** The mean flow in each hour of the day by the log's clock, if every hour was measured. */
  Optional<double[]> hourlyMeansM3s() {
    double[] volumesM3 = new double[HOURS];
    double[] measuredS = new double[HOURS];
    for (int row = 0; row < timesS.length && isHourly(); row++) {
      double fromS = clocksS[row];
      double endS = fromS + steps.measuredS(row);
      for (long hour = (long) Math.floor(fromS / HOUR_S); hour * HOUR_S < endS; hour++) {
        double partS = Math.min(endS, (hour + 1) * HOUR_S) - Math.max(fromS, hour * HOUR_S);
        volumesM3[Math.floorMod(hour, HOURS)] += flowsM3s[row] * partS;
        measuredS[Math.floorMod(hour, HOURS)] += partS;
      }
    }
    return Arrays.stream(measuredS).allMatch(seconds -> seconds > 0)
        ? Optional.of(
            IntStream.range(0, HOURS)
                .mapToDouble(hour -> volumesM3[hour] / measuredS[hour])
                .toArray())
        : Optional.empty();
  }

  private double passedM3(double timeS) {
    int row = rowAt(timeS);
    return passedM3[row] + flowsM3s[row] * (timeS - timesS[row]);
  }

  private int rowAt(double timeS) {
    int found = Arrays.binarySearch(timesS, timeS);
    return found >= 0 ? found : -found - 2;
  }

  private IntStream rows() {
    return IntStream.range(0, timesS.length);
  }
}
