package org.volute.analysis.internal.steady;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.basis.Method;
import org.volute.analysis.internal.pipe.MainStretch;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.pipe.PumpLines;
import org.volute.analysis.internal.pipe.StationPiping;
import org.volute.analysis.internal.pump.InstalledPumps;
import org.volute.analysis.internal.pump.PumpsAtSpeed;
import org.volute.analysis.internal.pump.TabulatedCurve;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Company;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.HazenWilliams;
import org.volute.hydraulics.system.DarcyWeisbach;
import org.volute.hydraulics.system.ParallelPumps;
import org.volute.hydraulics.system.PumpGroup;
import org.volute.hydraulics.system.PumpSolution;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.source.Place;
import org.volute.model.values.DistinctLists;

/** Solves every combination of running pumps in one case. */
public final class OperatingPointSolver {
  private final StationSystem system;
  private final List<PumpsAtSpeed> running;
  private final int total;
  private String description;

  /** A cache of the duties with no other station running, which a search asks for repeatedly. */
  private @Nullable Duty alone;

  OperatingPointSolver(StationSystem system, List<PumpsAtSpeed> running) {
    this.system = system;
    this.running = running;
    total = running.stream().mapToInt(PumpsAtSpeed::count).sum();
    description =
        running.stream().map(this::describe).collect(joining(" + ")) + ", " + system.description();
  }

  private String describe(PumpsAtSpeed alike) {
    boolean oneModel = system.station.installed.get().size() == 1;
    InstalledPumps line = alike.pumps();
    return (oneModel ? counted(alike.count()) : alike.count() + " x " + name(line))
        + line.speed()
            .map(speed -> " at " + speed.value().format(UnitSystem.US) + " speed")
            .orElse("");
  }

  /** Lines of one model that differ in their piping are told apart by number. */
  private String name(InstalledPumps line) {
    return system.station.piping.isAlike()
        ? line.model().name()
        : PumpLines.name(system.station.element.getPumps().get(line.line()));
  }

  /** A number of pumps in words, such as "2 pumps". */
  public static String counted(int pumps) {
    return pumps + (pumps == 1 ? " pump" : " pumps");
  }

  /** Puts the station's name before the description, if the station shares its main. */
  OperatingPointSolver namingStation() {
    description =
        system.others.words().isEmpty() ? description : system.station.name() + ": " + description;
    return this;
  }

  static CaseResults solve(StationSystem system, Company company) {
    Result<List<Duty>> duties =
        system.station.installed.map(
            lines ->
                combinations(lines).stream()
                    .map(system.station::running)
                    .map(running -> new OperatingPointSolver(system, running).solve())
                    .toList());
    return new CaseResults(
        system.systemCase, company, system.open, system.description(), duties, system);
  }

  /** Each way to run some of the pumps, as a count for each line; fewest pumps first. */
  private static List<List<Integer>> combinations(List<InstalledPumps> lines) {
    List<List<Integer>> all = List.of(List.of());
    for (InstalledPumps line : lines) {
      List<List<Integer>> longer = new ArrayList<>();
      for (int count = 0; count <= line.count().si(); count++) {
        for (List<Integer> before : all) {
          longer.add(Stream.concat(before.stream(), Stream.of(count)).toList());
        }
      }
      all = longer;
    }
    return all.stream()
        .filter(counts -> total(counts) > 0)
        .sorted(Comparator.comparingInt(OperatingPointSolver::total))
        .toList();
  }

  private static int total(List<Integer> counts) {
    return counts.stream().mapToInt(Integer::intValue).sum();
  }

  private List<Gap> gaps() {
    return DistinctLists.of(
        system.gaps(), DistinctLists.ofAll(running, alike -> alike.pumps().curve().gaps()));
  }

  /** The station's flow, without the cost of its working where the main is shared. */
  double flowM3s() {
    Result.require(gaps());
    return system.isAlone()
        ? solveAlone().flow().si()
        : Arrays.stream(
                system.solveShared(running, description).get().groupFlowsM3s(), 0, running.size())
            .sum();
  }

  Duty solve() {
    if (!gaps().isEmpty()) {
      return duty(new Result.Unknown<>(gaps()), List.of());
    }
    if (system.isAlone()) {
      return solveAlone();
    }
    Result<OperatingPoint> point = system.solveShared(running, description).map(this::point);
    return duty(point, point.map(List::of).orElse(List.of()));
  }

  private Duty solveAlone() {
    Duty duty = alone;
    if (duty == null) {
      duty = crossCurves();
      alone = duty;
    }
    return duty;
  }

  private Duty crossCurves() {
    return switch (ParallelPumps.solve(system.groups(running), system.curve())) {
      case PumpSolution.Steady steady -> {
        OperatingPoint point = point(steady);
        yield duty(Result.of(point), List.of(point));
      }
      case PumpSolution.Several several ->
          several(several.crossings().stream().map(this::point).toList());
      case PumpSolution.NoFlow none ->
          unsolved(
              Gap.Cause.NO_FLOW,
              Text.of(
                  "No flow ({}): the lift is {}, and the shut-off head is only {}.",
                  description,
                  new Quantity(none.liftM(), Kind.HEAD),
                  new Quantity(none.shutOffHeadM(), Kind.HEAD)),
              List.of());
      case PumpSolution.BeyondCurve beyond -> offCurve(beyond, running.get(beyond.group()).pumps());
      case PumpSolution.Unsteady unsteady ->
          offCurve(unsteady, running.get(unsteady.group()).pumps());
    };
  }

  private Duty several(List<OperatingPoint> crossings) {
    Text flows =
        crossings.stream()
            .map(point -> Text.of("{}", point.flow()))
            .reduce((a, b) -> Text.of("{} and {}", a, b))
            .orElseThrow();
    Text message =
        Text.of(
            "No single operating point ({}): the hump in the curve meets the system at {}.",
            description,
            flows);
    return unsolved(Gap.Cause.UNSTEADY, message, crossings);
  }

  private Duty offCurve(PumpSolution trouble, InstalledPumps pumps) {
    return duty(
        new Result.Unknown<>(List.of(offCurve(trouble, pumps, pumps.model().name(), description))),
        List.of());
  }

  /** Why pumps that are beyond their curve or unsteady have no duty. */
  static Gap offCurve(PumpSolution trouble, InstalledPumps pumps, String name, String description) {
    if (!(trouble instanceof PumpSolution.BeyondCurve beyond)) {
      return new Gap.Unsolved(
          Gap.Cause.UNSTEADY,
          Text.of(
              "No steady point ({}): {} is held on a hump or a flat of its curve.",
              description,
              name),
          pumps.place());
    }
    List<Quantity> flows = pumps.curve().get().flows();
    Text message =
        Text.of(
            "The duty point ({}) is beyond the curve of {}, which {} at {}. Extend the table from the maker's data, or choose another pump.",
            description,
            name,
            beyond.pastLastPoint() ? "ends" : "begins",
            beyond.pastLastPoint() ? flows.getLast() : flows.getFirst());
    return new Gap.Unsolved(Gap.Cause.BEYOND_CURVE, message, pumps.place());
  }

  private Duty unsolved(Gap.Cause cause, Text message, List<OperatingPoint> crossings) {
    return duty(
        new Result.Unknown<>(List.of(new Gap.Unsolved(cause, message, place()))), crossings);
  }

  private Duty duty(Result<OperatingPoint> point, List<OperatingPoint> crossings) {
    List<Integer> counts =
        system.station.installed.get().stream()
            .map(
                line ->
                    running.stream()
                        .filter(alike -> alike.pumps().line() == line.line())
                        .mapToInt(PumpsAtSpeed::count)
                        .sum())
            .toList();
    return new Duty(description, place(), counts, point, crossings);
  }

  private Place place() {
    return running.getFirst().pumps().place();
  }

  private OperatingPoint point(SharedMainBalance.Flows flows) {
    List<Double> eachM3s =
        IntStream.range(0, running.size())
            .mapToObj(i -> flows.groupFlowsM3s()[i] / running.get(i).count())
            .toList();
    return point(eachM3s, Optional.of(flows.totalM3s()));
  }

  private OperatingPoint point(PumpSolution.Steady steady) {
    return point(steady.flowsEachM3s(), Optional.empty());
  }

  private OperatingPoint point(
      List<Double> flows, Optional<ToDoubleFunction<MainStretch>> sharedM3s) {
    double totalM3s =
        IntStream.range(0, flows.size())
            .mapToDouble(i -> flows.get(i) * running.get(i).count())
            .sum();
    int leader = leader(flows);
    int line = running.get(leader).pumps().line();
    Figure trialTotal = trial("Flow", totalM3s);
    Figure trialEach =
        total == 1
            ? trialTotal
            : trial("Flow of one " + running.get(leader).pumps().model().name(), flows.get(leader));
    StationSystem.RequiredHead required =
        system.requiredHead(trialTotal, line, trialEach, sharedM3s.orElse(stretch -> totalM3s));
    List<Text> notes = new ArrayList<>(required.notes());
    List<OperatingPoint.PipeDuty> pipes = besideLeader(line, flows);
    StationPiping piping = system.station.piping;
    int stationPipes = pipes.size() + piping.own(line).size() + piping.header().size();
    pipes.addAll(required.pipes());
    notes.addAll(outOfRange(pipes));
    Figure flow =
        Formula.of(
                "Flow (" + description + ")",
                Kind.FLOW,
                totalM3s > 0
                    ? "the flow at which the pump's head equals the system's"
                    : "0, since the pump's head is below the system's")
            .withAll(
                List.of(
                    running.get(leader).pumps().curve().get().headAt(trialEach), required.head()))
            .citing(system.basis.clause(Method.OPERATING_POINT))
            .assuming(notes)
            .assuming(
                DistinctLists.ofAll(running, alike -> alike.pumps().curve().get().assumptions()))
            .compute(() -> totalM3s)
            .at(place());

    List<OperatingPoint.PumpDuty> pumps = new ArrayList<>();
    for (int i = 0; i < running.size(); i++) {
      pumps.add(pumpDuty(running.get(i), flows.get(i), flow));
      if (flows.get(i) == 0) {
        String model = running.get(i).pumps().model().name();
        notes.add(Text.of("{} cannot open its check valve, and gives no flow.", model));
      }
    }
    return new OperatingPoint(
        flow,
        required.head(),
        List.copyOf(pumps),
        List.copyOf(pipes),
        required.discharge(),
        required.siphon(),
        List.copyOf(notes),
        stationPipes);
  }

  /**
   * The running pump that gives the most head. All branches end at one head, so it loses the most.
   */
  private int leader(List<Double> flows) {
    if (system.station.piping.isAlike()) {
      return flows.indexOf(Collections.max(flows));
    }
    List<PumpGroup> groups = system.groups(running);
    return IntStream.range(0, flows.size())
        .boxed()
        .max(
            Comparator.comparingDouble((Integer i) -> groups.get(i).ownPiping().lossM(flows.get(i)))
                .thenComparing(flows::get))
        .orElseThrow();
  }

  /** The running pumps' pipes that one line does not have, each at its greatest flow. */
  private List<OperatingPoint.PipeDuty> besideLeader(int leadingLine, List<Double> flows) {
    StationPiping piping = system.station.piping;
    List<OperatingPoint.PipeDuty> pipes = new ArrayList<>();
    if (piping.isAlike()) {
      return pipes;
    }
    Map<PipeWithFittings, Double> beside = new LinkedHashMap<>();
    for (int i = 0; i < running.size(); i++) {
      for (PipeWithFittings pipe : piping.own(running.get(i).pumps().line())) {
        beside.merge(pipe, flows.get(i), Math::max);
      }
    }
    piping.own(leadingLine).forEach(beside::remove);
    beside.forEach(
        (pipe, flowM3s) ->
            pipes.add(
                pipe.at(
                    trial("Flow in " + pipe.name(), flowM3s), system.systemCase, system.basis)));
    return pipes;
  }

  private static List<Text> outOfRange(List<OperatingPoint.PipeDuty> pipes) {
    return pipes.stream()
        .filter(pipe -> pipe.flow().si() > 0)
        .flatMap(pipe -> outOfRange(pipe).stream())
        .toList();
  }

  private static Optional<Text> outOfRange(OperatingPoint.PipeDuty pipe) {
    String name = pipe.pipe().name();
    double boreM = pipe.pipe().bore().si();
    if (pipe.darcy().isEmpty()) {
      return FullPipe.reynoldsNumber(pipe.velocity().si(), boreM)
              < HazenWilliams.LEAST_REYNOLDS_NUMBER
          ? Optional.of(
              Text.of(
                  "Flow in {} is not fully turbulent, so Hazen-Williams is out of its range.",
                  name))
          : Optional.empty();
    }
    double reynolds = pipe.darcy().get().reynolds().si();
    if (reynolds < DarcyWeisbach.TURBULENT) {
      return Optional.of(
          Text.of(
              reynolds <= DarcyWeisbach.LAMINAR
                  ? "Flow in {} is laminar, so its friction factor is 64 / Re."
                  : "Flow in {} is between laminar and turbulent, so its friction factor is interpolated.",
              name));
    }
    return pipe.pipe().roughness().orElseThrow().si() > DarcyWeisbach.ROUGHEST * boreM
        ? Optional.of(
            Text.of(
                "The roughness of {} is over 5% of its bore, so Colebrook-White is out of its range.",
                name))
        : Optional.empty();
  }

  private static Figure trial(String label, double flowM3s) {
    return Formula.of(label, Kind.FLOW, "found by iteration").compute(() -> flowM3s);
  }

  private OperatingPoint.PumpDuty pumpDuty(PumpsAtSpeed alike, double flowM3s, Figure stationFlow) {
    InstalledPumps pumps = alike.pumps();
    PumpModel model = pumps.model();
    Figure flow =
        total == 1
            ? stationFlow
            : Formula.of(
                    "Flow of one " + model.name() + " (" + description + ")",
                    Kind.FLOW,
                    alike.count() == total ? "Q / " + total : "the pump's share of {Q}")
                .with("Q", stationFlow)
                .compute(() -> flowM3s);
    TabulatedCurve curve = pumps.curve().get();

    return new OperatingPoint.PumpDuty(
        pumps.line(),
        model.name(),
        alike.count(),
        pumps.speed(),
        flow,
        curve.headAt(flow),
        curve.efficiencyAt(flow),
        curve.powerAt(flow),
        shareOfBest(curve, flow),
        system.station.suction.available(pumps, flow, system.level, system.systemCase),
        curve.npshRequiredAt(flow),
        pumps.stages().stream().map(stage -> stageDuty(stage, flow)).toList());
  }

  private OperatingPoint.StageDuty stageDuty(InstalledPumps stage, Figure flow) {
    TabulatedCurve curve = stage.curve().get();
    return new OperatingPoint.StageDuty(
        stage.model().name(),
        curve.headAt(flow),
        curve.efficiencyAt(flow),
        curve.powerAt(flow),
        shareOfBest(curve, flow));
  }

  private Figure shareOfBest(TabulatedCurve curve, Figure flow) {
    return curve.shareOfBest("Ratio of flow to best-efficiency flow (" + description + ")", flow);
  }
}
