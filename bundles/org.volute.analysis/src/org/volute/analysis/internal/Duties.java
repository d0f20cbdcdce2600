package org.volute.analysis.internal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.basis.Method;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.results.PumpModel;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.internal.system.ParallelPumps;
import org.volute.hydraulics.internal.system.PumpGroup;
import org.volute.hydraulics.internal.system.Resistance;
import org.volute.hydraulics.internal.system.Solution;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.HazenWilliams;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.source.Place;

/** Solves every combination of running pumps in one case. */
final class Duties {
  private final StationSystem system;
  private final List<Integer> counts;
  private final List<InstalledPumps> running;
  private final String description;

  private Duties(StationSystem system, List<InstalledPumps> installed, List<Integer> counts) {
    this.system = system;
    this.counts = counts;
    running = installed.stream().filter(pumps -> counts.get(pumps.line()) > 0).toList();
    int total = total(counts);
    String which =
        installed.size() == 1
            ? total + (total == 1 ? " pump" : " pumps")
            : running.stream()
                .map(pumps -> counts.get(pumps.line()) + " x " + pumps.model().name())
                .collect(joining(" + "));
    description = which + ", " + system.systemCase().description();
  }

  static CaseResults solve(StationSystem system, Result<List<InstalledPumps>> installed) {
    Result<List<Duty>> duties =
        installed.map(
            lines ->
                combinations(lines).stream()
                    .map(counts -> new Duties(system, lines, counts).solve())
                    .toList());
    return new CaseResults(system.systemCase(), duties, system);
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
        .sorted(Comparator.comparingInt(Duties::total))
        .toList();
  }

  private static int total(List<Integer> counts) {
    return counts.stream().mapToInt(Integer::intValue).sum();
  }

  private Duty solve() {
    List<Gap> gaps = new ArrayList<>(system.gaps());
    running.forEach(pumps -> gaps.addAll(pumps.curve().gaps()));
    if (!gaps.isEmpty()) {
      return duty(new Result.Unknown<>(gaps), List.of());
    }
    Resistance ownPiping = system.ownPiping();
    List<PumpGroup> groups =
        running.stream()
            .map(
                pumps ->
                    new PumpGroup(pumps.curve().get().head(), counts.get(pumps.line()), ownPiping))
            .toList();
    return switch (ParallelPumps.solve(groups, system.curve())) {
      case Solution.Steady steady -> {
        OperatingPoint point = point(steady);
        yield duty(Result.of(point), List.of(point));
      }
      case Solution.Several several ->
          several(several.crossings().stream().map(this::point).toList());
      case Solution.NoFlow none ->
          unsolved(
              Gap.Cause.NO_FLOW,
              Text.of(
                  "No flow ({}): the lift is {}, and the shut-off head is only {}.",
                  description,
                  new Quantity(none.liftM(), Kind.HEAD),
                  new Quantity(none.shutOffHeadM(), Kind.HEAD)),
              List.of());
      case Solution.BeyondCurve beyond ->
          beyondCurve(running.get(beyond.group()), beyond.pastLastPoint());
      case Solution.Unsteady unsteady ->
          unsolved(
              Gap.Cause.UNSTEADY,
              Text.of(
                  "No steady point ({}): {} is held on a hump or a flat of its curve.",
                  description,
                  running.get(unsteady.group()).model().name()),
              List.of());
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

  private Duty beyondCurve(InstalledPumps pumps, boolean pastLastPoint) {
    List<Quantity> flows = pumps.curve().get().flows();
    Text message =
        Text.of(
            "The duty point ({}) is beyond the curve of {}, which {} at {}. Extend the table from the maker's data, or choose another pump.",
            description,
            pumps.model().name(),
            pastLastPoint ? "ends" : "begins",
            pastLastPoint ? flows.getLast() : flows.getFirst());
    return unsolved(Gap.Cause.BEYOND_CURVE, message, List.of());
  }

  private Duty unsolved(Gap.Cause cause, Text message, List<OperatingPoint> crossings) {
    return duty(
        new Result.Unknown<>(List.of(new Gap.Unsolved(cause, message, place()))), crossings);
  }

  private Duty duty(Result<OperatingPoint> point, List<OperatingPoint> crossings) {
    return new Duty(description, place(), counts, point, crossings);
  }

  private Place place() {
    return running.getFirst().place();
  }

  private OperatingPoint point(Solution.Steady steady) {
    List<Double> flows = steady.flowsEachM3s();
    double totalM3s =
        IntStream.range(0, flows.size())
            .mapToDouble(i -> flows.get(i) * counts.get(running.get(i).line()))
            .sum();
    // All branches are alike and end at one head, so the pump with the most flow gives the most
    // head.
    int leader = flows.indexOf(Collections.max(flows));
    Figure trialTotal = trial("Flow", totalM3s);
    Figure trialEach =
        total(counts) == 1
            ? trialTotal
            : trial("Flow of one " + running.get(leader).model().name(), flows.get(leader));
    StationSystem.Need need = system.need(trialTotal, trialEach);
    List<Text> notes = new ArrayList<>(need.notes());
    notes.addAll(outOfRange(need.pipes()));
    Figure flow =
        Formula.of(
                "Flow (" + description + ")",
                Kind.FLOW,
                "the flow at which these two heads are equal")
            .withAll(List.of(running.get(leader).curve().get().headAt(trialEach), need.head()))
            .citing(system.basis().clause(Method.OPERATING_POINT))
            .assuming(notes)
            .compute(() -> totalM3s)
            .at(place());

    List<OperatingPoint.PumpDuty> pumps = new ArrayList<>();
    for (int i = 0; i < running.size(); i++) {
      pumps.add(pumpDuty(running.get(i), flows.get(i), flow));
      if (flows.get(i) == 0) {
        notes.add(
            Text.of(
                "{} cannot open its check valve, and gives no flow.",
                running.get(i).model().name()));
      }
    }
    return new OperatingPoint(
        flow,
        need.head(),
        List.copyOf(pumps),
        List.copyOf(need.pipes()),
        need.siphon(),
        List.copyOf(notes));
  }

  private static List<Text> outOfRange(List<OperatingPoint.PipeDuty> pipes) {
    return pipes.stream()
        .filter(
            pipe ->
                FullPipe.reynoldsNumber(pipe.velocity().si(), pipe.pipe().bore().si())
                    < HazenWilliams.LEAST_REYNOLDS_NUMBER)
        .map(
            pipe ->
                Text.of(
                    "Flow in {} is not fully turbulent, so Hazen-Williams is out of its range.",
                    pipe.pipe().name()))
        .toList();
  }

  private static Figure trial(String label, double flowM3s) {
    return Formula.of(label, Kind.FLOW, "found by iteration").compute(() -> flowM3s);
  }

  private OperatingPoint.PumpDuty pumpDuty(
      InstalledPumps pumps, double flowM3s, Figure stationFlow) {
    PumpModel model = pumps.model();
    Figure flow =
        total(counts) == 1
            ? stationFlow
            : Formula.of(
                    "Flow of one " + model.name() + " (" + description + ")",
                    Kind.FLOW,
                    "its share of Q")
                .with("Q", stationFlow)
                .compute(() -> flowM3s);
    PumpCurve curve = pumps.curve().get();
    Figure shareOfBest =
        Formula.quotient(
            "Flow over best-efficiency flow (" + description + ")",
            Kind.RATIO,
            flow,
            model.bestEfficiencyFlow());
    return new OperatingPoint.PumpDuty(
        pumps.line(),
        model.name(),
        flow,
        curve.headAt(flow),
        curve.efficiencyAt(flow),
        curve.powerAt(flow),
        shareOfBest);
  }
}
