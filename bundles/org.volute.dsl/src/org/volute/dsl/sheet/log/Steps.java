package org.volute.dsl.sheet.log;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.volute.hydraulics.units.Unit;

/** The spacing of a log's rows. */
public final class Steps {
  /** In an even log, a step this many times the usual one has lost a row. */
  private static final double EVEN_GAP = 1.5;

  /**
   * A log that writes a row when the flow changes has no usual step, so its gaps are far longer.
   */
  private static final double UNEVEN_GAP = 10;

  private static final double JITTER = 0.1;

  private final double[] timesS;
  private final double usualS;
  private final double longestS;

  /** Takes rising times in seconds. */
  Steps(double[] timesS) {
    this.timesS = timesS.clone();
    usualS = usualS(timesS);
    long even =
        IntStream.range(1, timesS.length)
            .filter(i -> Math.abs(timesS[i] - timesS[i - 1] - usualS) <= JITTER * usualS)
            .count();
    longestS = usualS * (2 * even >= timesS.length - 1 ? EVEN_GAP : UNEVEN_GAP);
  }

  static double usualS(double[] timesS) {
    double[] stepsS =
        IntStream.range(1, timesS.length)
            .mapToDouble(i -> timesS[i] - timesS[i - 1])
            .filter(stepS -> stepS > 0)
            .sorted()
            .toArray();
    return stepsS.length == 0 ? 0 : stepsS[(stepsS.length - 1) / 2];
  }

  /** The median step; 0 for a single row. */
  public double usualS() {
    return usualS;
  }

  /** The time from a row to the next. The last row is given the usual step. */
  public double afterS(int row) {
    return row + 1 < timesS.length ? timesS[row + 1] - timesS[row] : usualS;
  }

  /** The time for which a row's flow was measured, which leaves out a gap after it. */
  public double measuredS(int row) {
    return afterS(row) > longestS ? usualS : afterS(row);
  }

  /** The rows that a gap follows. */
  public List<Integer> gaps() {
    return IntStream.range(0, timesS.length).filter(row -> afterS(row) > longestS).boxed().toList();
  }

  /** A span of time in words, such as "15 min" or "75 days". */
  public static String inWords(double seconds) {
    Unit unit = Unit.DAY;
    if (seconds < 60) {
      unit = Unit.SECOND;
    } else if (seconds < 2 * WrittenTime.HOUR_S && seconds != WrittenTime.HOUR_S) {
      unit = Unit.MINUTE;
    } else if (seconds < 3 * WrittenTime.DAY_S) {
      unit = Unit.HOUR;
    }
    return String.format(Locale.US, "%,.2f", seconds / unit.toSi(1)).replaceFirst("\\.?0+$", "")
        + " "
        + unit.symbol();
  }
}
