package org.volute.analysis.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.Method;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.internal.pipe.MainRoute;
import org.volute.analysis.internal.pipe.MainStretch;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.pump.PumpsAtSpeed;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.OpenMains;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.system.PumpGroup;
import org.volute.hydraulics.system.Resistance;
import org.volute.hydraulics.system.TwinMains;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.values.DistinctLists;

/** The path from a station's well to the outlet, in one case and with certain others running. */
public final class StationSystem implements CaseResults.SystemHead {
  /**
   * The head that one pump must give, with what makes it up.
   *
   * @param head the total dynamic head
   * @param pipes the losses on the way to the outlet
   * @param siphon the crest that lies over the grade line, if the flow is credited past one
   * @param notes what a crest does to it
   * @param discharge the level that the water must reach at the outlet
   */
  record RequiredHead(
      Figure head,
      List<OperatingPoint.PipeDuty> pipes,
      Optional<Profile.Point> siphon,
      List<Text> notes,
      Figure discharge) {}

  final StationInput station;
  final SystemCase systemCase;
  final OtherStationsRunning others;
  final OpenMains open;
  final DesignBasis basis;
  final Figure level;
  private final List<MainRoute> routes;
  private final Result<Optional<FieldTestShortfall>> shortfall;
  private final List<Gap> gaps;

  /** The system curve, made on first use. A race is harmless, since the result is always equal. */
  private volatile @Nullable DoubleUnaryOperator curve;

  /** Takes a route for each open main, and any loss that field tests add. */
  StationSystem(
      StationInput station,
      SystemCase systemCase,
      Figure level,
      OtherStationsRunning others,
      OpenMains open,
      List<MainRoute> routes,
      Result<Optional<FieldTestShortfall>> shortfall) {
    List<PipeWithFittings> inStation = station.piping.all();
    this.station = station;
    this.systemCase =
        PipeWithFittings.namingEachC(
            systemCase,
            Stream.concat(
                    inStation.stream(),
                    routes.stream()
                        .flatMap(route -> route.stretches.orElse(List.of()).stream())
                        .map(stretch -> stretch.pipe))
                .toList());
    this.level = level;
    this.others = others;
    this.open = open;
    this.routes = routes;
    this.shortfall = shortfall;
    basis = station.context.basis();
    gaps =
        Gaps.all(
            level.result().gaps(),
            DistinctLists.ofAll(routes, MainRoute::gaps),
            DistinctLists.ofAll(inStation, pipe -> pipe.gaps(systemCase)),
            others.running().gaps(),
            shortfall.gaps());
  }

  /** This system with the well at another level, which {@code named} names. */
  StationSystem withLevel(Figure other, SystemCase.Level named) {
    return other == level ? this : copy(systemCase.id(), named, other, routes);
  }

  /** This system at a start after a rest, if more than {@code leastM3} of a main has emptied. */
  Optional<StationSystem> drained(double leastM3) {
    List<MainRoute> atRest =
        routes.stream()
            .map(route -> route.emptiedM3() > leastM3 ? route.drained() : route)
            .toList();
    return atRest.stream().noneMatch(MainRoute::isDrained)
        ? Optional.empty()
        : Optional.of(copy(CaseResults.DRAINED_START, systemCase.level(), level, atRest));
  }

  /** This system against the lowest tie-in pressure, where a field test falls the most short. */
  StationSystem atLowestPressure() {
    return !hasPressureRange()
        ? this
        : copy(
            systemCase.id(),
            systemCase.level(),
            level,
            routes.stream().map(MainRoute::atLowestPressure).toList());
  }

  boolean hasPressureRange() {
    return routes.stream().anyMatch(MainRoute::hasPressureRange);
  }

  private StationSystem copy(String id, SystemCase.Level named, Figure at, List<MainRoute> ways) {
    SystemCase changed =
        new SystemCase(id, systemCase.role(), systemCase.condition(), systemCase.c(), named);
    return new StationSystem(station, changed, at, others, open, ways, shortfall);
  }

  /** Running pumps, each behind its own piping and any loss that a field test shows. */
  List<PumpGroup> groups(List<PumpsAtSpeed> pumpSets) {
    Resistance tested = testedLoss(true);
    return station.groups(pumpSets, systemCase).stream()
        .map(group -> new PumpGroup(group.curve(), group.count(), group.ownPiping().plus(tested)))
        .toList();
  }

  private Resistance header() {
    return PipeWithFittings.inSeries(station.piping.header(), systemCase, basis)
        .plus(testedLoss(false));
  }

  /** The loss that a field test adds, either in each pump or in the header. */
  private Resistance testedLoss(boolean inEachPump) {
    return shortfall
        .get()
        .filter(loss -> loss.inEachPump() == inEachPump)
        .map(FieldTestShortfall::resistance)
        .orElse(Resistance.NONE);
  }

  String description() {
    return systemCase.description()
        + tieInWords()
        + (routes.stream().anyMatch(MainRoute::isDrained) ? ", main drained" : "")
        + shortfall
            .orElse(Optional.empty())
            .map(loss -> ", calibrated to the field test")
            .orElse("")
        + others.words()
        + station.secondMain.map(this::opening).orElse("");
  }

  private String tieInWords() {
    if (!hasPressureRange()) {
      return "";
    }
    return MainLayout.meetsLowestPressure(systemCase) ? ", lowest pressure" : ", highest pressure";
  }

  private String opening(MainLayout second) {
    return switch (open) {
      case FIRST -> ", " + station.main.get().name() + " alone";
      case SECOND -> ", " + second.name() + " alone";
      case BOTH -> ", both mains";
    };
  }

  List<Gap> gaps() {
    return gaps;
  }

  boolean isAlone() {
    return others.running().get().isEmpty() && others.zones().isEmpty();
  }

  /** The head in meters at the header against the flow, while no other station runs. */
  DoubleUnaryOperator curve() {
    DoubleUnaryOperator known = curve;
    if (known == null) {
      known = resolveCurve();
      curve = known;
    }
    return known;
  }

  private DoubleUnaryOperator resolveCurve() {
    Resistance header = header();
    DoubleUnaryOperator mains =
        routes.size() == 1 ? routes.getFirst().curve(level.si())::headM : twins()::headM;
    return flowM3s -> header.lossM(flowM3s) + mains.applyAsDouble(flowM3s);
  }

  private TwinMains twins() {
    return new TwinMains(routes.getFirst().curve(level.si()), routes.getLast().curve(level.si()));
  }

  /** This station with some of its pumps running, and its well at a level. */
  OtherStationsRunning.Running running(List<PumpsAtSpeed> pumpSets, Figure at) {
    Result.require(gaps());
    return new OtherStationsRunning.Running(station, groups(pumpSets), pumpSets, header(), at.si());
  }

  /** Solves these pumps together with the others. This station's groups come first. */
  Result<SharedMainBalance.Flows> solveShared(List<PumpsAtSpeed> pumpSets, String description) {
    return solve(shared -> shared.add(running(pumpSets, level)), description);
  }

  /** Solves the others while this station is stopped. */
  Result<SharedMainBalance.Flows> solveStopped() {
    Result.require(gaps());
    return solve(shared -> shared.add(station, 0), description());
  }

  private Result<SharedMainBalance.Flows> solve(
      Consumer<SharedMainBalance> own, String description) {
    SharedMainBalance shared = new SharedMainBalance(systemCase, basis, routes);
    own.accept(shared);
    others.running().get().forEach(shared::add);
    others.zones().forEach(shared::add);
    return shared.solve(description);
  }

  @Override
  public Figure at(Figure stationFlow, int pumps) {
    if (station.piping.isAlike()) {
      return at(stationFlow, pumps, 0);
    }
    return Figure.greatest(
        IntStream.range(0, station.piping.lines().size())
            .mapToObj(line -> at(stationFlow, pumps, line))
            .toList());
  }

  /**
   * The total dynamic head of a pump of one {@code pumps} line, if the pumps share a flow equally.
   */
  Figure at(Figure stationFlow, int pumps, int line) {
    Figure flowEach = pumps == 1 ? stationFlow : Figures.flowOfEach(stationFlow, pumps);
    return Figure.attempt(
        headLabel(),
        Kind.HEAD,
        () -> {
          Result.require(gaps());
          ToDoubleFunction<MainStretch> totalM3s =
              isAlone()
                  ? stretch -> stationFlow.si()
                  : solve(shared -> shared.add(station, stationFlow.si()), description())
                      .get()
                      .totalM3s();
          return requiredHead(stationFlow, line, flowEach, totalM3s).head();
        });
  }

  RequiredHead requiredHead(
      Figure stationFlow, int line, Figure flowEach, ToDoubleFunction<MainStretch> totalM3s) {
    RequiredHead required = inPipes(stationFlow, line, flowEach, totalM3s);
    if (shortfall.get().isEmpty()) {
      return required;
    }
    FieldTestShortfall tested = shortfall.get().get();
    Figure loss = tested.at(tested.inEachPump() ? flowEach : stationFlow);
    Figure head = Figures.sum(headLabel(), Kind.HEAD, required.head(), loss);
    return new RequiredHead(
        head, required.pipes(), required.siphon(), required.notes(), required.discharge());
  }

  private RequiredHead inPipes(
      Figure stationFlow, int line, Figure flowEach, ToDoubleFunction<MainStretch> totalM3s) {
    List<OperatingPoint.PipeDuty> inStation =
        new ArrayList<>(PipeWithFittings.at(station.piping.own(line), flowEach, systemCase, basis));
    inStation.addAll(PipeWithFittings.at(station.piping.header(), stationFlow, systemCase, basis));
    if (routes.size() == 1) {
      return requiredHead(routes.getFirst(), inStation, stationFlow, totalM3s);
    }
    TwinMains twins = twins();
    Figure inBoth =
        isAlone()
            ? stationFlow
            : joined(
                "both mains",
                stationFlow,
                totalM3s.applyAsDouble(routes.getFirst().stretches.get().getFirst()));
    double firstM3s = twins.firstFlowM3s(inBoth.si());
    boolean firstLeads =
        inBoth.si() > 0
            ? 2 * firstM3s >= inBoth.si()
            : twins.first().headM(0) <= twins.second().headM(0);
    List<MainRoute> byFlow = firstLeads ? routes : routes.reversed();
    Figure first = twinFlow(routes.getFirst(), inBoth, firstM3s);
    Figure second = twinFlow(routes.getLast(), inBoth, inBoth.si() - firstM3s);
    List<Figure> flows = firstLeads ? List.of(first, second) : List.of(second, first);
    RequiredHead lead =
        requiredHead(
            byFlow.getFirst(), inStation, flows.getFirst(), stretch -> flows.getFirst().si());
    Stream<OperatingPoint.PipeDuty> beside =
        byFlow.getLast().stretches.get().stream()
            .map(stretch -> stretch.pipe.at(flows.getLast(), systemCase, basis));
    return new RequiredHead(
        lead.head(),
        Stream.concat(lead.pipes().stream(), beside).toList(),
        lead.siphon(),
        lead.notes(),
        lead.discharge());
  }

  private static Figure twinFlow(MainRoute route, Figure inBoth, double flowM3s) {
    return Formula.of(
            "Flow in " + route.name(),
            Kind.FLOW,
            "the part of {Q} at which both mains need the same head")
        .with("Q", inBoth)
        .compute(() -> flowM3s);
  }

  private RequiredHead requiredHead(
      MainRoute route,
      List<OperatingPoint.PipeDuty> inStation,
      Figure ownFlow,
      ToDoubleFunction<MainStretch> totalM3s) {
    List<OperatingPoint.PipeDuty> toOutlet = new ArrayList<>(inStation);
    Figure flow = ownFlow;
    for (MainStretch stretch : route.stretches.get()) {
      flow =
          Tolerance.compare(totalM3s.applyAsDouble(stretch), flow.si()) == 0
              ? flow
              : joined(stretch.pipe.name(), ownFlow, totalM3s.applyAsDouble(stretch));
      toOutlet.add(stretch.pipe.at(flow, systemCase, basis));
    }
    Optional<MainRoute.Governing> governing = route.governing(totalM3s);
    Optional<MainRoute.Governing> siphoned = route.siphoned(totalM3s);
    List<Text> notes = route.notes(governing, siphoned);
    Optional<Profile.Point> siphon = siphoned.map(found -> found.crest().point());
    if (governing.isEmpty()) {
      Figure head = head(route, route.discharge, toOutlet, Method.TOTAL_HEAD);
      return new RequiredHead(head, toOutlet, siphon, notes, route.discharge);
    }
    int passed = inStation.size() + governing.get().stretch();
    List<OperatingPoint.PipeDuty> toCrest = new ArrayList<>(toOutlet.subList(0, passed));
    MainStretch.Crest crest = governing.get().crest();
    Figure carried = toOutlet.get(passed).flow();
    crest.before().ifPresent(part -> toCrest.add(part.at(carried, systemCase, basis)));
    Figure head = head(route, crest.grade(), toCrest, Method.HIGH_POINT);
    return new RequiredHead(head, toOutlet, siphon, notes, route.discharge);
  }

  private Figure joined(String where, Figure stationFlow, double totalM3s) {
    Figure rest =
        Formula.of(
                others.zones().isEmpty() ? "Flow of the other stations" : "Flow of the other pumps",
                Kind.FLOW,
                "found by iteration, with all of them balanced at once")
            .assuming(others.assumptions())
            .compute(() -> totalM3s - stationFlow.si());
    return Formula.of("Flow in " + where, Kind.FLOW, "Q + q")
        .with("Q", stationFlow)
        .with("q", rest)
        .sum();
  }

  private Figure head(
      MainRoute route, Figure elevation, List<OperatingPoint.PipeDuty> pipes, Method method) {
    Figure lift =
        Formula.of("Static head", Kind.HEAD, "a - b")
            .with("a", elevation)
            .with("b", level)
            .citing(basis.clause(Method.STATIC_HEAD))
            .compute(() -> elevation.si() - level.si());
    return Formula.of(headLabel(), Kind.HEAD, "sum(...)")
        .withAll(List.of(lift))
        .withAll(PipeWithFittings.losses(pipes))
        .citing(basis.clause(method))
        .assuming(station.piping.assumptions())
        .assuming(route.assumptions())
        .sum();
  }

  private String headLabel() {
    return "Total dynamic head (" + description() + ")";
  }
}
