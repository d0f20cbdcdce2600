package org.volute.standards.sandiego.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.DriveResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.OperatingPoint.PumpDuty;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.rules.StationSubject;

/**
 * Where a slowing pump drops under 85% of its best-efficiency flow. The higher NPSH ratio applies
 * from there down, and is hardest to meet there.
 */
final class BandEdge {
  private static final Figure SHARE =
      Figure.cited("Share just outside the band", Quantity.of(0.85 - 1e-7), "10.1.5.F.1");
  private static final int MOST_TRIALS = 60;
  private static final double CLOSE_M = 1e-6;

  private BandEdge() {}

  /** For like pumps on drives, with the well at off: one for each duty that crosses the edge. */
  static List<Pumps.Point> points(StationSubject station) {
    Optional<DriveResults> drives = station.results().drives();
    if (drives.isEmpty() || Pumps.lines(station).size() > 1) {
      return List.of();
    }
    int count = (int) Pumps.count(station).si();
    List<CaseResults> cases = station.results().usualCases();
    List<Pumps.Point> points = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      CaseResults each = cases.get(i);
      for (Duty full : each.duties().get()) {
        Duty slowest = drives.get().slowest().get().get(i * count + full.pumps() - 1);
        if (each.systemCase().level() == SystemCase.Level.OFF
            && full.pumps() <= drives.get().driven()
            && pump(slowest).shareOfBest().si() < SHARE.si()
            && pump(full).shareOfBest().si() > SHARE.si()) {
          points.add(
              between(
                  Pumps.lines(station).getFirst(),
                  each,
                  full,
                  pump(slowest).speed().orElseThrow()));
        }
      }
    }
    return points;
  }

  private static PumpDuty pump(Duty duty) {
    return duty.point().get().pumps().getFirst();
  }

  private static Pumps.Point between(
      PumpResults line, CaseResults results, Duty full, Figure slowest) {
    PumpDuty fastest = onEdge(line, full.pumps(), speed(1));
    // By the affinity laws, the edge's flow goes with the speed and its head with the square.
    DoubleUnaryOperator spareM =
        square -> {
          Quantity total = fastest.flow().value().times(full.pumps() * Math.sqrt(square));
          return fastest.head().si() * square
              - results
                  .systemHead()
                  .at(Figure.cited("Flow", total, "the search"), full.pumps())
                  .si();
        };
    Figure speed = speed(Math.sqrt(zeroOf(spareM, slowest.si() * slowest.si(), 1)));
    String description = full.description() + ", slowed to " + speed.value().format(UnitSystem.US);
    return new Pumps.Point(line.model(), description, onEdge(line, full.pumps(), speed));
  }

  /**
   * Where a rising and nearly straight function is zero, or else the nearer end. It is the method
   * of false position, in which an end that stays has its weight halved (the Illinois rule).
   */
  private static double zeroOf(DoubleUnaryOperator function, double from, double to) {
    double older = from;
    double atOlder = function.applyAsDouble(from);
    double latest = to;
    double atLatest = function.applyAsDouble(to);
    if (atOlder >= 0 || atLatest <= 0) {
      return atOlder >= 0 ? from : to;
    }
    for (int i = 0; i < MOST_TRIALS && Math.abs(atLatest) > CLOSE_M; i++) {
      double next = latest - atLatest * (latest - older) / (atLatest - atOlder);
      double atNext = function.applyAsDouble(next);
      boolean crossed = atNext * atLatest < 0;
      older = crossed ? latest : older;
      atOlder = crossed ? atLatest : atOlder / 2;
      latest = next;
      atLatest = atNext;
    }
    return latest;
  }

  private static Figure speed(double share) {
    return Formula.of("Speed at the edge of the band", Kind.PERCENT, "found by iteration")
        .compute(() -> share);
  }

  private static PumpDuty onEdge(PumpResults line, int count, Figure speed) {
    PumpCurve curve = line.model().curve().get().atSpeed(speed);
    Figure best = curve.bestEfficiencyFlow();
    Figure flow =
        Formula.of("Flow at the edge of the band", Kind.FLOW, "s Q")
            .with("s", SHARE)
            .with("Q", best)
            .compute(() -> SHARE.si() * best.si());
    return new PumpDuty(
        0,
        line.model().name(),
        count,
        Optional.of(speed),
        flow,
        curve.headAt(flow),
        curve.efficiencyAt(flow),
        curve.powerAt(flow),
        SHARE,
        line.npshAvailableAt().apply(flow),
        curve.npshRequiredAt(flow));
  }
}
