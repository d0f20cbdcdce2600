package org.volute.presentation.charts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.StationResults;
import org.volute.presentation.charts.HeadChart.KeyedPoint;

/** Letters the operating points of a curve chart, and finds the three that govern. */
final class KeyedPoints {
  private static final int LETTERS = 26;

  private KeyedPoints() {}

  /** The weakest combination in the design case that leaves one pump on standby. */
  static Optional<Duty> designDuty(StationResults station) {
    List<Duty> duties = station.in(SystemCase.Role.DESIGN).duties().orElse(List.of());
    return duties.stream()
        .filter(duty -> duty.pumps() == Math.max(1, duties.getLast().pumps() - 1))
        .min(Comparator.comparingDouble(duty -> duty.flow().isKnown() ? duty.flow().si() : 0));
  }

  /**
   * Every crossing of the given duties, lettered in the order of rising flow. The extremes are
   * those "shown", since a well at another level can give more or less.
   */
  static List<KeyedPoint> of(StationResults station, Stream<Duty> duties) {
    List<KeyedPoint> plain =
        duties
            .flatMap(
                duty -> duty.crossings().stream().map(point -> new KeyedPoint("", "", duty, point)))
            .sorted(Comparator.comparingDouble(each -> each.point().flow().si()))
            .toList();
    Optional<OperatingPoint> design =
        designDuty(station).filter(duty -> duty.point().isKnown()).map(duty -> duty.point().get());
    List<KeyedPoint> keyed = new ArrayList<>();
    for (KeyedPoint each : plain) {
      int index = keyed.size();
      boolean isDesign = design.filter(point -> isAt(point, each.point())).isPresent();
      design = isDesign ? Optional.empty() : design;
      String extreme =
          plain.size() == 1
              ? ""
              : index == 0
                  ? "least flow shown"
                  : index == plain.size() - 1 ? "greatest flow shown" : "";
      keyed.add(new KeyedPoint(key(index), role(isDesign, extreme), each.duty(), each.point()));
    }
    return List.copyOf(keyed);
  }

  /** Compared by place, since a case that repeats another is drawn only once. */
  private static boolean isAt(OperatingPoint one, OperatingPoint other) {
    return one.flow().value().compareWith(other.flow().value()) == 0
        && one.head().value().compareWith(other.head().value()) == 0;
  }

  private static String role(boolean isDesign, String extreme) {
    if (extreme.isEmpty()) {
      return isDesign ? "Design duty" : "";
    }
    return isDesign
        ? "Design duty and " + extreme
        : Character.toUpperCase(extreme.charAt(0)) + extreme.substring(1);
  }

  /** A to Z, and then A2 to Z2. */
  private static String key(int index) {
    return (char) ('A' + index % LETTERS) + (index < LETTERS ? "" : "" + (index / LETTERS + 1));
  }
}
