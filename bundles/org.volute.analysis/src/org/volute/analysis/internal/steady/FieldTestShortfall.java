package org.volute.analysis.internal.steady;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.pump.InstalledPumps;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.system.ParallelPumps;
import org.volute.hydraulics.system.PumpGroup;
import org.volute.hydraulics.system.PumpSolution;
import org.volute.hydraulics.system.Resistance;
import org.volute.hydraulics.system.RootFinder;
import org.volute.hydraulics.units.Kind;

/**
 * The loss that brings a case down to what its pumps gave in a field test. Wear, a blockage and
 * trapped air all look alike to a flow meter, so the loss stands for any of them.
 *
 * @param head what is lost at the tested flow
 * @param flow the tested flow
 * @param inEachPump whether the loss is in each pump, at its own flow, and not in the header
 */
record FieldTestShortfall(Figure head, Figure flow, boolean inEachPump) {
  /** A test within this fraction of the calculated flow agrees with the calculation. */
  static final double AGREEMENT = 0.02;

  private static final Text METHOD =
      Text.of(
          "A field test ran the first pumps at full speed, through the first main alone. Its shortfall is taken as a loss that grows with the square of the flow.");

  private static final Text LOWEST_PRESSURE =
      Text.of(
          "A field test ran against the lowest tie-in pressure, which makes its shortfall the greatest.");

  /**
   * How many pumps ran in one test, their total flow, and the level in the well.
   *
   * @param gauged the head that a gauge showed, for pumps on drives, whose speed is not known
   */
  record Delivery(int pumps, Figure flow, Figure level, Optional<Figure> gauged) {}

  /**
   * The greatest shortfall that any test shows. It is placed where it most harms an untested number
   * of pumps: in the header if one pump was tested alone, and otherwise in each pump.
   */
  static Optional<FieldTestShortfall> of(
      StationSystem untested, List<Delivery> tests, double agreement) {
    Result<List<InstalledPumps>> lines = untested.station.installed;
    if (!untested.gaps().isEmpty()
        || !lines.isKnown()
        || lines.get().stream().anyMatch(line -> !line.curve().isKnown())) {
      return Optional.empty();
    }
    Result.require(
        Figure.gapsOf(tests.stream().flatMap(test -> Stream.of(test.flow, test.level)).toList()));
    // Even a run that does not govern here may decide a rule, once its gauge can be read.
    Result.require(Figure.gapsOf(tests.stream().flatMap(test -> test.gauged.stream()).toList()));
    boolean inEachPump = tests.stream().allMatch(test -> test.pumps > 1 && test.gauged.isEmpty());
    // A gauge's error would grow with the square of the flow, so only the fastest gauged run
    // counts.
    Optional<Delivery> fastest =
        tests.stream()
            .filter(test -> test.gauged.isPresent())
            .max(Comparator.comparingDouble(test -> test.flow.si()));
    return Stream.concat(tests.stream().filter(test -> test.gauged.isEmpty()), fastest.stream())
        .flatMap(test -> of(untested, test, inEachPump, agreement).stream())
        .max(Comparator.comparingDouble(each -> each.resistance().minor()));
  }

  private static Optional<FieldTestShortfall> of(
      StationSystem untested, Delivery test, boolean inEachPump, double agreement) {
    StationSystem system = untested.withLevel(test.level, untested.systemCase.level());
    List<PumpGroup> groups = system.groups(system.station.sequence(test.pumps, Optional.empty()));
    double testedM3s = test.flow.si();
    if (testedM3s <= 0) {
      return Gaps.failOutOfReach(
          test.flow.place().orElseThrow(),
          "{} is {}, so the pumps give nothing.",
          test.flow.label(),
          test.flow);
    }
    if (test.gauged.isPresent()) {
      return inSystem(system, groups, test, agreement);
    }
    DoubleUnaryOperator flowWith =
        lossM -> flowM3s(groups, flow -> system.curve().applyAsDouble(flow) + lossM);
    if (flowWith.applyAsDouble(0) * (1 - agreement) <= testedM3s) {
      return Optional.empty();
    }
    double mostM = 1;
    while (flowWith.applyAsDouble(mostM) > testedM3s) {
      mostM *= 2;
    }
    double lostM = RootFinder.least(lossM -> flowWith.applyAsDouble(lossM) <= testedM3s, 0, mostM);
    Figure head =
        Formula.of(
                "Head shortfall in the field test",
                Kind.HEAD,
                "the loss with which the pumps give {Q} from a level of {z}")
            .with("Q", test.flow)
            .with("z", test.level)
            .assuming(
                system.hasPressureRange() ? List.of(METHOD, LOWEST_PRESSURE) : List.of(METHOD))
            .compute(() -> lostM);
    return Optional.of(
        new FieldTestShortfall(
            head, inEachPump ? Figures.flowOfEach(test.flow, test.pumps) : test.flow, inEachPump));
  }

  /** The shortfall that the gauge shows in the piping, for a test at an unknown pump speed. */
  private static Optional<FieldTestShortfall> inSystem(
      StationSystem system, List<PumpGroup> groups, Delivery test, double agreement) {
    Figure head =
        Formula.difference(
            "Measured head less calculated head",
            Kind.HEAD,
            test.gauged.orElseThrow(),
            system.at(test.flow, test.pumps, 0));
    FieldTestShortfall found = new FieldTestShortfall(head, test.flow, false);
    DoubleUnaryOperator tested =
        flow -> system.curve().applyAsDouble(flow) + found.resistance().lossM(flow);
    boolean fallsShort =
        head.si() > 0
            && flowM3s(groups, tested) < (1 - agreement) * flowM3s(groups, system.curve());
    return fallsShort ? Optional.of(found) : Optional.empty();
  }

  /** The pumps' total flow. Off the curve it is zero or infinite, since only the side is known. */
  private static double flowM3s(List<PumpGroup> groups, DoubleUnaryOperator headM) {
    return switch (ParallelPumps.solve(groups, headM)) {
      case PumpSolution.Steady steady -> totalM3s(groups, steady);
      case PumpSolution.Several several ->
          several.crossings().stream()
              .mapToDouble(each -> totalM3s(groups, each))
              .max()
              .orElseThrow();
      case PumpSolution.BeyondCurve beyond when beyond.pastLastPoint() -> Double.POSITIVE_INFINITY;
      default -> 0;
    };
  }

  private static double totalM3s(List<PumpGroup> groups, PumpSolution.Steady steady) {
    return IntStream.range(0, groups.size())
        .mapToDouble(i -> groups.get(i).count() * steady.flowsEachM3s().get(i))
        .sum();
  }

  Resistance resistance() {
    return new Resistance(0, 2, head.si() / (flow.si() * flow.si()));
  }

  Figure at(Figure other) {
    return Formula.of("Loss that the field test shows", Kind.HEAD, "h (Q / q)^2")
        .with("h", head)
        .with("Q", other)
        .with("q", flow)
        .compute(() -> resistance().lossM(other.si()));
  }
}
