package org.volute.standards.sandiego.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
  private static final int HALVINGS = 24;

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
    Function<Figure, PumpDuty> at = speed -> onEdge(line, full.pumps(), speed);
    double low = slowest.si();
    double high = 1;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      PumpDuty trial = at.apply(speed(middle));
      Figure total = Figure.cited("Flow", trial.flow().value().times(full.pumps()), "the search");
      if (trial.head().si() < results.systemHead().at(total, full.pumps()).si()) {
        low = middle;
      } else {
        high = middle;
      }
    }
    Figure speed = speed(low);
    String description = full.description() + ", slowed to " + speed.value().format(UnitSystem.US);
    return new Pumps.Point(line.model(), description, at.apply(speed));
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
