package org.volute.analysis.internal.steady;

import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__BELL;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__EYE;
import static org.volute.model.lift.LiftPackage.Literals.PUMP_SET__INTAKE;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.pump.InstalledPumps;
import org.volute.analysis.internal.station.GoverningFlows;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.ImpellerRange;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.fluid.Gravity;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pump.PumpFormulas;
import org.volute.hydraulics.system.RootFinder;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;

/**
 * The most that a station asks of each line of pumps, and the impeller that would meet its duty.
 *
 * @param capacity the flow that it must deliver
 * @param governing the flows of all cases
 */
public record PumpDemands(StationInput station, Figure capacity, GoverningFlows governing) {

  public PumpResults of(InstalledPumps pumps) {
    Result<List<Figure>> flows = Result.attempt(() -> governing.flowsOf(pumps));
    Figure greatest =
        Figure.attempt("Flow of one pump", Kind.FLOW, () -> Figure.greatest(flows.get()));
    Figure off = station.well.level(SystemCase.Level.OFF);
    SystemCase highHead = station.context.basis().caseFor(SystemCase.Role.HIGH_HEAD);
    UnaryOperator<Figure> available = flow -> station.suction.available(pumps, flow, off, highHead);
    Figure bell = pumps.stated().get(PUMP_SET__BELL);
    return new PumpResults(
        pumps.model(),
        pumps.count(),
        greatestPower(pumps, flows),
        available.apply(greatest),
        Figure.attempt(
            "NPSH required", Kind.HEAD, () -> pumps.curve().get().npshRequiredAt(greatest)),
        available,
        pumps.stated().get(PUMP_SET__EYE),
        Formula.difference(
            "Submergence of the bell", Kind.LENGTH, off, pumps.stated().get(PUMP_SET__INTAKE)),
        submergence(bell, greatest),
        Figure.attempt("Head reserve", Kind.PERCENT, () -> headReserve(pumps)),
        results -> trimFor(pumps, results),
        pumps.stages().stream().map(stage -> stage(stage, flows)).toList());
  }

  private static Figure submergence(Figure bell, Figure flow) {
    Figure velocity =
        Formula.of("Velocity at the bell", Kind.VELOCITY, "4 Q / (pi D^2)")
            .with("D", bell)
            .with("Q", flow)
            .compute(() -> FullPipe.velocityMs(flow.si(), bell.si()));
    Figure froude =
        Formula.of("Intake Froude number", Kind.RATIO, "V / sqrt(gravity D)")
            .with("V", velocity)
            .with("D", bell)
            .compute(() -> velocity.si() / Math.sqrt(Gravity.STANDARD_MS2 * bell.si()));
    return Formula.of("Submergence that keeps air out", Kind.LENGTH, "D (1 + 2.3 Fr)")
        .with("D", bell)
        .with("Fr", froude)
        .citing("ANSI/HI 9.8")
        .compute(() -> PumpFormulas.submergenceM(bell.si(), flow.si()));
  }

  private static Figure greatestPower(InstalledPumps pumps, Result<List<Figure>> flows) {
    return Figure.attempt(
        "Greatest shaft power",
        Kind.POWER,
        () ->
            pumps
                .curve()
                .get()
                .power()
                .greatest(Figure.least(flows.get()), Figure.greatest(flows.get())));
  }

  private static PumpResults.Stage stage(InstalledPumps stage, Result<List<Figure>> flows) {
    return new PumpResults.Stage(
        stage.model(),
        greatestPower(stage, flows),
        shareOfBest("Least", stage, flows.map(Figure::least)),
        shareOfBest("Greatest", stage, flows.map(Figure::greatest)));
  }

  private static Figure shareOfBest(String which, InstalledPumps stage, Result<Figure> flow) {
    String label = which + " ratio of flow to best-efficiency flow of " + stage.model().name();
    return Figure.attempt(
        label, Kind.RATIO, () -> stage.curve().get().shareOfBest(label, flow.get()));
  }

  private Figure headReserve(InstalledPumps pumps) {
    ImpellerRange range = pumps.model().impellers();
    PumpCurve largest = range.curves().apply(range.greatest()).get();
    Figure rated = governing.ratedFlow(pumps, station.dutyCount());
    Figure onLargest = largest.headAt(rated);
    Figure most =
        Formula.of("Head with the largest impeller", Kind.HEAD, "H")
            .with("H", onLargest)
            .compute(onLargest::si);
    Figure now = pumps.curve().get().tabulated().headAt(rated);
    return Formula.of(
            "Head reserve of " + pumps.model().name(),
            Kind.PERCENT,
            "H / h - 1, with the largest impeller")
        .with("h", now)
        .with("H", most)
        .withAll(List.of(range.greatest()))
        .compute(() -> Formula.quotient("", Kind.RATIO, most, now).si() - 1)
        .at(range.installed().place().orElse(pumps.place()));
  }

  /**
   * The smallest impeller that delivers the capacity, as though every duty pump were this model.
   */
  private Figure trimFor(InstalledPumps pumps, CaseResults results) {
    PumpModel model = pumps.model();
    int duty = station.dutyCount();
    ImpellerRange range = model.impellers();
    Figure each = Figures.flowOfEach(capacity, duty);
    Figure head = ((StationSystem) results.systemHead()).at(capacity, duty, pumps.line());
    DoublePredicate suffices =
        sizeM -> {
          Figure size =
              Figure.cited("Trial impeller", new Quantity(sizeM, Kind.DIAMETER), "the search");
          PumpCurve curve = range.curves().apply(size).get();
          // Short of its first point a curve is not known, and that point's head is all that is
          // sure.
          Figure given =
              curve.headAt(
                  each.si() < curve.flows().getFirst().si()
                      ? Figure.cited("Flow", curve.flows().getFirst(), "the curve")
                      : each);
          return given.isKnown() && given.value().compareWith(head.value()) >= 0;
        };
    return Formula.of(
            "Smallest impeller of "
                + model.name()
                + " for the capacity ("
                + results.description()
                + ")",
            Kind.DIAMETER,
            "the least diameter on offer that gives {H} at {q}")
        .withAll(List.of(range.least(), range.greatest()))
        .with("q", each)
        .with("H", head)
        .compute(
            () ->
                suffices.test(range.greatest().si())
                    ? RootFinder.least(suffices, range.least().si(), range.greatest().si())
                    : Gaps.failOutOfReach(
                        model.place(),
                        "Even the largest impeller of {}, {}, does not give {} at {} ({}).",
                        model.name(),
                        range.greatest(),
                        each,
                        head,
                        results.description()));
  }
}
