package org.volute.analysis.internal.steady;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.internal.pipe.PumpLines;
import org.volute.analysis.internal.pump.InstalledPumps;
import org.volute.analysis.internal.pump.PumpsAtSpeed;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Company;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.system.ParallelPumps;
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
  private String description;

  /** A cache of the duties with no other station running, which a search asks for repeatedly. */
  private @Nullable Duty alone;

  OperatingPointSolver(StationSystem system, List<PumpsAtSpeed> running) {
    this.system = system;
    this.running = running;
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
    Result<OperatingPoint> point = system.solveShared(running, description).map(builder()::point);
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
        OperatingPoint point = builder().point(steady);
        yield duty(Result.of(point), List.of(point));
      }
      case PumpSolution.Several several ->
          several(several.crossings().stream().map(builder()::point).toList());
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

  private OperatingPointBuilder builder() {
    return new OperatingPointBuilder(system, running, description);
  }
}
