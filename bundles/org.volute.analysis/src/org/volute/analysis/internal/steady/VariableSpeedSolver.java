package org.volute.analysis.internal.steady;

import static org.volute.model.lift.LiftPackage.Literals.TARGET__FLOW;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.pump.PumpsAtSpeed;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.results.DriveResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pump.MonotoneCubic;
import org.volute.hydraulics.system.ParallelPumps;
import org.volute.hydraulics.system.PumpGroup;
import org.volute.hydraulics.system.Resistance;
import org.volute.hydraulics.system.RootFinder;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Drives;

/**
 * Solves a station's pumps on their drives. They start in the order of the text, and all driven
 * pumps share one speed.
 */
public final class VariableSpeedSolver {
  /** No search goes below this fraction of full speed. */
  private static final double SLOWEST_SEARCHED = 0.01;

  private static final int CURVE_STEPS = 40;
  private static final Figure SCOUR =
      Figure.assumed(
          "Scouring velocity",
          Kind.VELOCITY.of(2, Unit.FOOT_PER_SECOND),
          "A useful speed keeps {} in the main.");
  private static final Text HANDOVER =
      Text.of("A further pump stops once the rest can carry the flow at full speed.");

  private final StationInput station;

  public VariableSpeedSolver(StationInput station) {
    this.station = station;
  }

  public DriveResults results(
      StationSystem design, StationSystem highHead, List<StationSystem> usual) {
    Drives drives = (Drives) station.drives.element();
    int pumps = station.installed.map(lines -> station.pumpCount()).orElse(0);
    return new DriveResults(
        station.drives.place(),
        station.installed.map(lines -> station.driven()).orElse(0),
        station.leastSpeed(),
        Figure.attempt("Speed of no flow", Kind.PERCENT, () -> stall(highHead)),
        IntStream.rangeClosed(1, pumps).mapToObj(count -> sequence(highHead, count)).toList(),
        drives.getTargets().stream()
            .map(target -> steady(design, station.context.read(target, "").get(TARGET__FLOW)))
            .toList(),
        Result.attempt(() -> usual.stream().flatMap(this::ranges).toList()));
  }

  private DriveResults.Sequence sequence(StationSystem highHead, int pumps) {
    String label = "Lowest useful speed of " + OperatingPointSolver.counted(pumps);
    return new DriveResults.Sequence(
        pumps,
        Figure.attempt(label, Kind.PERCENT, () -> lowestUseful(label, highHead, pumps)),
        speed -> Result.attempt(() -> curve(pumps, speed)));
  }

  private Stream<DriveResults.SpeedRange> ranges(StationSystem system) {
    return IntStream.rangeClosed(1, station.pumpCount()).mapToObj(pumps -> range(system, pumps));
  }

  private DriveResults.SpeedRange range(StationSystem system, int pumps) {
    // Several rules make the same search.
    Map<Double, Duty> solved = new ConcurrentHashMap<>();
    DoubleFunction<Figure> speed =
        share ->
            Formula.of("Speed within the range", Kind.PERCENT, "found by iteration")
                .compute(() -> share);
    return new DriveResults.SpeedRange(
        system.systemCase,
        duty(system, pumps, slowest(system, pumps)),
        share -> solved.computeIfAbsent(share, key -> duty(system, pumps, speed.apply(share))));
  }

  /** Some pumps at a speed; at full speed and off their drives if none is given. */
  Duty duty(StationSystem system, int pumps, Optional<Figure> speed) {
    return new OperatingPointSolver(system, station.sequence(pumps, speed)).solve();
  }

  private Duty duty(StationSystem system, int pumps, Figure speed) {
    return duty(system, pumps, Optional.of(speed));
  }

  private Figure stall(StationSystem system) {
    Figure none = Figures.zero("Flow", Kind.FLOW, "shut-off");
    Figure lift = system.at(none, 1);
    Figure shutOff = station.installed.get().getFirst().curve().get().headAt(none);
    return Formula.of(
            "Speed of no flow (" + system.description() + ")", Kind.PERCENT, "sqrt(max(0, h / H))")
        .with("h", lift)
        .with("H", shutOff)
        .compute(
            () -> Math.sqrt(Math.max(0, Formula.quotient("", Kind.RATIO, lift, shutOff).si())));
  }

  private Figure slowest(StationSystem system, int pumps) {
    if (pumps == 1) {
      return station.leastSpeed();
    }
    return Formula.of(
            "Slowest speed of " + OperatingPointSolver.counted(pumps), Kind.PERCENT, "max(...)")
        .withAll(
            List.of(
                station.leastSpeed(),
                speedFor(system, pumps, duty(system, pumps - 1, Optional.empty()).flow())))
        .assuming(List.of(HANDOVER))
        .greatest();
  }

  /** The fewest pumps that deliver a flow at full speed. */
  int pumpsFor(StationSystem system, Figure flow) {
    for (int pumps = 1; pumps <= station.pumpCount(); pumps++) {
      if (Tolerance.compare(
              deliveryM3s(groups(system, pumps).apply(1), headM(system, flow.si())), flow.si())
          >= 0) {
        return pumps;
      }
    }
    Figure most = duty(system, station.pumpCount(), Optional.empty()).flow();
    return Gaps.failOutOfReach(
        flow.place().orElse(station.stated.place()),
        "{} is out of reach: all pumps at full speed give {} ({}).",
        new Quantity(flow.si(), Kind.FLOW),
        most,
        system.description());
  }

  private DriveResults.Steady steady(StationSystem system, Figure flow) {
    Result<Integer> pumps = Result.attempt(() -> pumpsFor(system, flow));
    Figure found =
        Figure.attempt(
            "Speed for a target flow", Kind.PERCENT, () -> speedFor(system, pumps.get(), flow));
    Result<Duty> duty = Result.attempt(() -> dutyAtTarget(system, pumps.get(), flow, found));
    return new DriveResults.Steady(
        flow,
        duty.isKnown()
            ? found
            : Figure.unknown("Speed for a target flow", Kind.PERCENT, duty.gaps()),
        duty);
  }

  private Duty dutyAtTarget(StationSystem system, int pumps, Figure flow, Figure speed) {
    Figure least = station.leastSpeed();
    if (least.isKnown() && speed.value().compareWith(least.value()) < 0) {
      return Gaps.failOutOfReach(
          flow.place().orElseThrow(),
          "{} is out of reach: it needs {} of full speed, and the lowest is {}. A pump would cycle.",
          flow,
          speed,
          least);
    }
    Duty solved = duty(system, pumps, speed);
    Result.require(solved.point().gaps());
    return solved;
  }

  /** The least speed at which some pumps deliver a flow that they reach at full speed. */
  Figure speedFor(StationSystem system, int pumps, Figure flow) {
    Figure need = system.at(flow, pumps);
    return Formula.of(
            "Speed of " + OperatingPointSolver.counted(pumps),
            Kind.PERCENT,
            "by the affinity laws, the speed at which the curve gives {H} at {Q}")
        .with("Q", flow)
        .with("H", need)
        .compute(
            () -> {
              double headM = headM(system, flow.si());
              DoubleFunction<List<PumpGroup>> at = groups(system, pumps);
              return RootFinder.leastNotNegative(
                  speed -> deliveryM3s(at.apply(speed), headM) - flow.si(), SLOWEST_SEARCHED, 1);
            });
  }

  /** The head that a flow needs where the pumps' branches meet. */
  private double headM(StationSystem system, double flowM3s) {
    Result.require(system.gaps());
    if (system.isAlone()) {
      return system.curve().applyAsDouble(flowM3s);
    }
    return system
            .at(Figure.cited("Flow", new Quantity(flowM3s, Kind.FLOW), "the search"), 1, 0)
            .si()
        - PipeWithFittings.inSeries(station.piping.own(0), system.systemCase, system.basis)
            .lossM(flowM3s);
  }

  /** Some pumps at any speed that a search tries, without the working of their curves. */
  private DoubleFunction<List<PumpGroup>> groups(StationSystem system, int pumps) {
    Figure full = Figure.cited("Trial speed", new Quantity(1, Kind.PERCENT), "the search");
    List<PumpsAtSpeed> pumpSets = station.sequence(pumps, Optional.of(full));
    List<PumpGroup> atFull = station.groups(pumpSets, system.systemCase);
    return speed -> {
      List<PumpGroup> groups = new ArrayList<>(atFull);
      for (int i = 0; i < groups.size(); i++) {
        PumpGroup group = groups.get(i);
        if (pumpSets.get(i).pumps().speed().isPresent()) {
          MonotoneCubic slowed = group.curve().scaled(speed, speed * speed);
          groups.set(i, new PumpGroup(slowed, group.count(), group.ownPiping()));
        }
      }
      return groups;
    };
  }

  /** The flow against a head, for a search. A pump whose curve starts below the head gives none. */
  private static double deliveryM3s(List<PumpGroup> groups, double headM) {
    return ParallelPumps.flowM3s(
        groups.stream()
            .filter(
                group -> group.curve().rises() || group.netHeadM(group.curve().firstX()) >= headM)
            .toList(),
        headM);
  }

  private Figure lowestUseful(String label, StationSystem system, int pumps) {
    Result.require(system.gaps());
    PumpModel model = station.firstModel();
    Figure share =
        model.allowable().least().isKnown() ? model.allowable().least() : model.preferred().least();
    Figure best = model.bestEfficiencyFlow();
    Figure bore =
        Figure.greatest(
            station.main.get().pipes.get().stream().map(pipe -> pipe.results().bore()).toList());
    return Formula.of(
            label + " (" + system.description() + ")",
            Kind.PERCENT,
            "the least at which a driven pump gives {s} of its best-efficiency flow, and the main has {V}")
        .with("s", share)
        .withAll(List.of(best, bore))
        .with("V", SCOUR)
        .compute(
            () -> {
              double scourM3s = SCOUR.si() * FullPipe.areaM2(bore.si());
              double scourHeadM = headM(system, scourM3s);
              DoubleFunction<List<PumpGroup>> at = groups(system, pumps);
              DoublePredicate useful =
                  speed -> {
                    List<PumpGroup> groups = at.apply(speed);
                    PumpGroup driven = groups.getFirst();
                    MonotoneCubic curve = driven.curve();
                    double edgeM3s = share.si() * best.si() * speed;
                    double atEdgeM =
                        driven.netHeadM(Math.clamp(edgeM3s, curve.firstX(), curve.lastX()));
                    return headM(system, deliveryM3s(groups, atEdgeM)) <= atEdgeM
                        && deliveryM3s(groups, scourHeadM) >= scourM3s;
                  };
              return useful.test(1)
                  ? RootFinder.least(useful, SLOWEST_SEARCHED, 1)
                  : Gaps.failOutOfReach(
                      station.drives.place(),
                      "No speed of {} is useful: even at full speed, a pump gives under {} of its best-efficiency flow, or the main stays under {} ({}).",
                      OperatingPointSolver.counted(pumps),
                      share,
                      SCOUR,
                      system.description());
            });
  }

  /** The combined curve: flows are added at equal head, down to where the first curve ends. */
  private List<DriveResults.CurvePoint> curve(int pumps, Figure speed) {
    List<PumpGroup> groups =
        station.sequence(pumps, Optional.of(speed)).stream()
            .map(
                alike ->
                    new PumpGroup(
                        alike.pumps().curve().get().head(), alike.count(), Resistance.NONE))
            .toList();
    double topM = groups.stream().mapToDouble(VariableSpeedSolver::topM).max().orElseThrow();
    double bottomM =
        groups.stream()
            .mapToDouble(group -> group.netHeadM(group.curve().lastX()))
            .max()
            .orElseThrow();
    return IntStream.rangeClosed(0, CURVE_STEPS)
        .mapToDouble(step -> topM + (bottomM - topM) * Math.pow((double) step / CURVE_STEPS, 1.5))
        .mapToObj(headM -> point(groups, headM))
        .toList();
  }

  private static DriveResults.CurvePoint point(List<PumpGroup> groups, double headM) {
    List<PumpGroup> delivering = groups.stream().filter(group -> topM(group) >= headM).toList();
    Quantity flow = new Quantity(ParallelPumps.flowM3s(delivering, headM), Kind.FLOW);
    return new DriveResults.CurvePoint(flow, new Quantity(headM, Kind.HEAD));
  }

  private static double topM(PumpGroup group) {
    return group.curve().y(group.curve().highestPoint());
  }
}
