package org.volute.analysis.internal.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.internal.pipe.MainStretch;
import org.volute.analysis.internal.pump.PumpsAtSpeed;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.results.Company;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.OpenMains;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.GapException;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Main;
import org.volute.model.lift.Station;
import org.volute.model.lift.Zone;
import org.volute.model.topology.FlowPaths;

/**
 * The least and the greatest flow in each stretch of a main. One more pump upstream of a stretch
 * can only add to its flow, and one more elsewhere can only take from it, so no other combination
 * has to be tried.
 */
public final class MainFlowRanges {
  public static final Text BOTH_OPEN =
      Text.of(
          "Twin mains may be open together. State 'main.twin-kept-shut = yes' if one is always shut.");

  private final PumpingNetwork pumping;
  private final AnalysisContext context;

  /** A cache that is filled on demand, since most rules ask about one role only. */
  private final Map<List<Object>, Result<Duty>> weakest = new ConcurrentHashMap<>();

  private final Map<List<Object>, Result<Duty>> strongest = new HashMap<>();

  public MainFlowRanges(PumpingNetwork pumping) {
    this.pumping = pumping;
    context = pumping.context;
  }

  /** The stations whose flow passes through a stretch. */
  public List<StationInput> upstreamOf(MainStretch stretch) {
    if (stretch.leg.isPresent()) {
      return pumping.stationsOn(stretch.main.element);
    }
    Stream<StationInput> atHead =
        context.paths().upstreamOf(stretch.main.element, Station.class).stream()
            .map(pumping::station);
    return Stream.concat(
            atHead,
            stretch.main.junctions().headMap(stretch.startM, true).values().stream()
                .flatMap(List::stream)
                .flatMap(spur -> pumping.stationsOn(spur).stream()))
        .toList();
  }

  /**
   * The sections of a main that carry a flow. It throws {@link GapException} if they are not known.
   */
  public List<MainResults.Section> of(
      MainLayout main, Function<Station, StationResults.Flows> inflows, boolean twinOpen) {
    // A spur that does not say where it joins could load any stretch.
    for (Main spur : context.paths().upstreamOf(main.element, Main.class)) {
      Result.require(pumping.layout(spur).joinsAt.result().gaps());
    }
    List<MainResults.Section> sections = new ArrayList<>();
    for (MainStretch stretch : main.stretches.get()) {
      List<StationInput> upstream = upstreamOf(stretch);
      if (upstream.isEmpty()) {
        String warning =
            "No station feeds the upstream end of %s, so that stretch carries nothing.";
        context.remark(Diagnostic.warning(main.place, warning.formatted(main.name())));
        continue;
      }
      sections.add(section(stretch, inflows, twinOpen));
    }
    return sections.isEmpty()
        ? Gaps.failMissing(main.place, "Have a station feed {} upstream of its end.", main.name())
        : List.copyOf(sections);
  }

  /** The flows in a stretch, which a station must feed. */
  public MainResults.Section section(
      MainStretch stretch, Function<Station, StationResults.Flows> inflows, boolean twinOpen) {
    List<StationInput> upstream = upstreamOf(stretch);
    return new MainResults.Section(
        stretch.pipe.results(),
        greatest(stretch, upstream, false),
        greatest(stretch, upstream, true),
        role ->
            twinOpen ? leastBeside(stretch, upstream, role) : leastAlone(stretch, upstream, role),
        role -> leastAlone(stretch, upstream, role),
        upstream.stream().map(station -> inflows.apply(station.element)).toList(),
        zonesBeside(stretch, upstream, true).stream()
            .map(zone -> zone.supply().greatest())
            .toList());
  }

  /** The most that leaves a main or the zones that it joins, with every pump on it running. */
  public Figure pumpedRate(MainLayout main) {
    String label = "Pumped rate of " + main.name();
    return Figure.attempt(label, Kind.FLOW, () -> pumpedRate(label, main));
  }

  private Figure pumpedRate(String label, MainLayout main) {
    List<StationInput> stations = pumping.stationsOn(main.element);
    if (stations.getFirst().secondMain.isPresent()) {
      StationInput first = stations.getFirst();
      Duty both = strongest(stations, OpenMains.BOTH);
      return withAllPumps(
          label + " and its twin",
          stations.size() == 1
              ? List.of(both.flow())
              : Stream.of(first.main.get(), first.secondMain.orElseThrow())
                  .map(twin -> flowIn(twin.stretches.get().getFirst(), both))
                  .toList());
    }
    List<JoiningZone> zones = pumping.zonesBeside(stations.getFirst());
    Figure inLastPipe =
        strongest(stations, zones, OpenMains.FIRST, true)
            .get()
            .point()
            .get()
            .pipes()
            .getLast()
            .flow();
    if (upstreamOf(main.stretches.get().getLast()).size() == stations.size()) {
      return withAllPumps(label, List.of(inLastPipe));
    }
    return withAllPumps(
        label,
        Stream.concat(
                stations.stream()
                    .map(station -> strongest(List.of(station), OpenMains.FIRST).flow()),
                zones.stream().map(zone -> zone.supply().greatest()))
            .toList());
  }

  private static Figure withAllPumps(String label, List<Figure> flows) {
    return Formula.of(label, Kind.FLOW, "sum(...), with all pumps running").withAll(flows).sum();
  }

  private MainResults.Passage greatest(
      MainStretch stretch, List<StationInput> upstream, boolean high) {
    List<JoiningZone> zones = zonesBeside(stretch, upstream, true);
    Result<Duty> duty = strongest(upstream, zones, opening(stretch, upstream), high);
    Figure flow =
        Figure.attempt(
            "Greatest flow",
            Kind.FLOW,
            () ->
                upstream.size() == 1 && zones.isEmpty()
                    ? duty.get().flow()
                    : flowIn(stretch, duty.get()));
    return passage(stretch, flow, duty);
  }

  /** Which main of a station is open when this stretch is in service and any twin is shut. */
  private static OpenMains opening(MainStretch stretch, List<StationInput> upstream) {
    return upstream.getFirst().secondMain.filter(stretch.main::equals).isPresent()
        ? OpenMains.SECOND
        : OpenMains.FIRST;
  }

  private Duty strongest(List<StationInput> upstream, OpenMains open) {
    return strongest(upstream, List.of(), open, true).get();
  }

  /** All pumps upstream running. If {@code high}, each well is where its last pump starts. */
  private Result<Duty> strongest(
      List<StationInput> upstream, List<JoiningZone> zones, OpenMains open, boolean high) {
    SystemCase lowHead = context.basis().caseFor(SystemCase.Role.LOW_HEAD);
    boolean raised = high && lowHead.level() != SystemCase.Level.HIGHEST_START;
    return strongest.computeIfAbsent(
        List.of(upstream, zones, open, raised),
        key ->
            Result.attempt(
                () -> {
                  StationInput first = upstream.getFirst();
                  return new OperatingPointSolver(
                          allRunning(upstream, zones, open, lowHead, raised),
                          first.running(first.allPumps()))
                      .namingStation()
                      .solve();
                }));
  }

  /** The first station's system while the others run all their pumps. */
  private StationSystem allRunning(
      List<StationInput> stations,
      List<JoiningZone> zones,
      OpenMains open,
      SystemCase systemCase,
      boolean raised) {
    StationInput first = stations.getFirst();
    List<StationInput> rest = stations.subList(1, stations.size());
    OtherStationsRunning others =
        rest.isEmpty()
            ? pumping.resting(first)
            : pumping.others(rest, systemCase, Company.ALL_PUMPS, raised);
    StationSystem system = pumping.system(first, systemCase, others.with(zones), open);
    return raised
        ? system.withLevel(first.well.lastStart(), SystemCase.Level.HIGHEST_START)
        : system;
  }

  /** The grade that a zone meets in the main that it joins, while every pump on that main runs. */
  public Figure highestGradeAt(Zone zone) {
    String label = "Highest grade where " + zone.getName() + " joins";
    return withGrinders(
        Formula.of(
            label,
            Kind.ELEVATION,
            "the grade in the force main at this flow, with all pumps balanced at once"),
        FlowPaths.mainJoinedBy(zone),
        context.basis().caseFor(SystemCase.Role.HIGH_HEAD),
        flows -> gradeM(zone, flows));
  }

  /** The grade that a zone meets in the main that it joins, while only grinders run. */
  public Figure stoppedGradeAt(Zone zone) {
    StationInput first = pumping.stationsOn(FlowPaths.mainJoinedBy(zone)).getFirst();
    OtherStationsRunning grinders = pumping.resting(first).with(pumping.zonesBeside(first));
    StationSystem system =
        pumping.system(
            first, context.basis().caseFor(SystemCase.Role.HIGH_HEAD), grinders, OpenMains.FIRST);
    return Formula.of(
            "Grade where " + zone.getName() + " joins, with the stations stopped",
            Kind.ELEVATION,
            "the grade in the force main at the grinders' flow, by iteration")
        .assuming(grinders.assumptions())
        .compute(() -> gradeM(zone, system.solveStopped().get()));
  }

  private double gradeM(Zone zone, SharedMainBalance.Flows flows) {
    StationInput first = pumping.stationsOn(FlowPaths.mainJoinedBy(zone)).getFirst();
    JoiningZone own =
        pumping.zonesBeside(first).stream()
            .filter(each -> each.element() == zone)
            .findFirst()
            .orElseThrow();
    return flows.gradeM().applyAsDouble(own.stretch().get());
  }

  /** The flow of a main into the zone that it joins, while every pump runs against the grinders. */
  public Figure flowIntoZone(Main main, SystemCase systemCase) {
    return withGrinders(
        Formula.of(
            "Flow from " + main.getName(),
            Kind.FLOW,
            "the sum of this flow and that of any other station, with all pumps balanced at once"),
        main,
        systemCase,
        flows -> Arrays.stream(flows.groupFlowsM3s()).sum());
  }

  /** Reads a value from the balance of all the pumps and grinders that share a main's outlet. */
  private Figure withGrinders(
      Formula formula,
      Main main,
      SystemCase systemCase,
      ToDoubleFunction<SharedMainBalance.Flows> value) {
    List<StationInput> stations = pumping.sharing(pumping.stationsOn(main).getFirst());
    StationInput first = stations.getFirst();
    StationSystem system =
        allRunning(stations, pumping.zonesBeside(first), OpenMains.FIRST, systemCase, true);
    Result<List<PumpsAtSpeed>> all = Result.attempt(() -> first.running(first.allPumps()));
    Result<Duty> duty =
        all.map(pumps -> new OperatingPointSolver(system, pumps).namingStation().solve());
    return formula
        .withAll(List.of(Figure.attempt("Flow", Kind.FLOW, () -> duty.get().flow())))
        .compute(
            () ->
                value.applyAsDouble(system.solveShared(all.get(), duty.get().description()).get()));
  }

  /**
   * The low-pressure sewers on a stretch's outlet whose flow passes through it, or else the rest.
   */
  private List<JoiningZone> zonesBeside(
      MainStretch stretch, List<StationInput> upstream, boolean through) {
    return pumping.zonesBeside(upstream.getFirst()).stream()
        .filter(zone -> zone.feeds(stretch) == through)
        .toList();
  }

  /** The least flow in a twin main, which shares one pump's flow while both are open. */
  private MainResults.Passage leastBeside(
      MainStretch stretch, List<StationInput> upstream, SystemCase.Role role) {
    Result<Duty> duty = weakest(upstream, List.of(), role, OpenMains.BOTH);
    return passage(
        stretch,
        Figure.attempt(
            "Least flow",
            Kind.FLOW,
            () ->
                Formula.of(
                        "Least flow in " + stretch.main.name(),
                        Kind.FLOW,
                        "the main's share of {Q}")
                    .with("Q", duty.get().flow())
                    .assuming(List.of(BOTH_OPEN))
                    .compute(() -> flowIn(stretch, duty.get()).si())),
        duty);
  }

  /** The share of one pump's design flow that a twin main takes while both are open. */
  public Figure shareOfTwin(String label, MainLayout main) {
    MainStretch stretch = main.stretches.get().getFirst();
    Duty duty =
        weakest(upstreamOf(stretch), List.of(), SystemCase.Role.DESIGN, OpenMains.BOTH).get();
    return Formula.quotient(label, Kind.RATIO, flowIn(stretch, duty), duty.flow());
  }

  private static Figure flowIn(MainStretch stretch, Duty duty) {
    return duty.point().get().pipes().stream()
        .filter(each -> each.pipe() == stretch.pipe.results())
        .findFirst()
        .orElseThrow()
        .flow();
  }

  private MainResults.Passage leastAlone(
      MainStretch stretch, List<StationInput> upstream, SystemCase.Role role) {
    Result<Duty> duty =
        weakest(upstream, zonesBeside(stretch, upstream, false), role, opening(stretch, upstream));
    return passage(stretch, Figure.attempt("Least flow", Kind.FLOW, () -> duty.get().flow()), duty);
  }

  private Result<Duty> weakest(
      List<StationInput> upstream, List<JoiningZone> zones, SystemCase.Role role, OpenMains open) {
    return weakest.computeIfAbsent(
        List.of(upstream, zones, role, open),
        key -> Result.attempt(() -> weakest(upstream, zones, context.basis().caseFor(role), open)));
  }

  private Duty weakest(
      List<StationInput> upstream, List<JoiningZone> zones, SystemCase systemCase, OpenMains open) {
    List<StationInput> elsewhere =
        pumping.sharing(upstream.getFirst()).stream()
            .filter(station -> !upstream.contains(station))
            .toList();
    boolean worst = systemCase.role() == SystemCase.Role.HIGH_HEAD;
    OtherStationsRunning others =
        elsewhere.isEmpty()
            ? pumping.resting(upstream.getFirst())
            : pumping.others(
                elsewhere, systemCase, worst ? Company.ALL_PUMPS : Company.DUTY_PUMPS, worst);
    Map<OperatingPointSolver, Double> flows = new LinkedHashMap<>();
    for (StationInput station : upstream) {
      StationSystem system = pumping.system(station, systemCase, others.with(zones), open);
      for (PumpsAtSpeed one : station.singles()) {
        OperatingPointSolver single =
            new OperatingPointSolver(system, List.of(one)).namingStation();
        flows.put(single, single.flowM3s());
      }
    }
    return Collections.min(flows.entrySet(), Map.Entry.comparingByValue()).getKey().solve();
  }

  private static MainResults.Passage passage(MainStretch stretch, Figure flow, Result<Duty> duty) {
    return new MainResults.Passage(
        flow,
        stretch
            .pipe
            .results()
            .velocityAt(flow, duty.map(Duty::description).orElse("while pumps run")));
  }
}
