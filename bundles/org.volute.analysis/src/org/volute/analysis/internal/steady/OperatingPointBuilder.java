package org.volute.analysis.internal.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.volute.analysis.basis.Method;
import org.volute.analysis.internal.pipe.MainStretch;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.pipe.StationPiping;
import org.volute.analysis.internal.pump.InstalledPumps;
import org.volute.analysis.internal.pump.PumpsAtSpeed;
import org.volute.analysis.internal.pump.TabulatedCurve;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.HazenWilliams;
import org.volute.hydraulics.system.DarcyWeisbach;
import org.volute.hydraulics.system.PumpGroup;
import org.volute.hydraulics.system.PumpSolution;
import org.volute.hydraulics.units.Kind;
import org.volute.model.values.DistinctLists;

/** Builds an operating point, with its working, from the flows that a solver found. */
final class OperatingPointBuilder {
  private final StationSystem system;
  private final List<PumpsAtSpeed> running;
  private final int total;
  private final String description;

  OperatingPointBuilder(StationSystem system, List<PumpsAtSpeed> running, String description) {
    this.system = system;
    this.running = running;
    this.description = description;
    total = running.stream().mapToInt(PumpsAtSpeed::count).sum();
  }

  /** The point of a station that shares its main. */
  OperatingPoint point(SharedMainBalance.Flows flows) {
    List<Double> eachM3s =
        IntStream.range(0, running.size())
            .mapToObj(i -> flows.groupFlowsM3s()[i] / running.get(i).count())
            .toList();
    return point(eachM3s, Optional.of(flows.totalM3s()));
  }

  /** The point of a station that runs alone. */
  OperatingPoint point(PumpSolution.Steady steady) {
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
            .at(running.getFirst().pumps().place());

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
