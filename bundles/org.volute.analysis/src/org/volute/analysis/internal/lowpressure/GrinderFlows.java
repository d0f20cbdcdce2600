package org.volute.analysis.internal.lowpressure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.pump.MonotoneCubic;
import org.volute.hydraulics.system.GrinderTree;
import org.volute.hydraulics.system.PumpGroup;
import org.volute.hydraulics.system.Resistance;
import org.volute.hydraulics.system.RootFinder;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Zone;

/**
 * A network's flows with each pump on its curve. If any pump is off its curve, no flow is known.
 */
final class GrinderFlows {
  private static final double BALANCE_M = 1e-6;
  private static final int MOST_GAPS = 6;

  private final NetworkLayout layout;
  private final ZoneLoads loads;
  private final NetworkLayout.Extreme extreme;
  private final Map<ZoneLoads.Stretch, Integer> stretchIndex = new IdentityHashMap<>();

  /** The index of the feed of each group's lowest home. Its highest home has the next index. */
  private final Map<NetworkHomes.Group, Integer> feedIndex = new IdentityHashMap<>();

  private final Map<Zone, Resistance> toOutlet = new HashMap<>();
  private final Result<GrinderTree.Balance> balance;

  GrinderFlows(NetworkLayout layout, ZoneLoads loads, NetworkLayout.Extreme extreme) {
    this.layout = layout;
    this.loads = loads;
    this.extreme = extreme;
    List<Gap> gaps =
        Stream.concat(
                layout.discharge(extreme).result().gaps().stream(),
                layout.zones.stream().flatMap(this::gaps))
            .distinct()
            .limit(MOST_GAPS)
            .toList();
    balance = gaps.isEmpty() ? Result.attempt(this::solve) : new Result.Unknown<>(gaps);
  }

  private Stream<Gap> gaps(Zone zone) {
    List<Gap> gaps = new ArrayList<>(layout.lines.pipe(zone).gaps());
    gaps.addAll(Figure.gapsOf(List.of(loads.running(zone), loads.of(zone).peak())));
    layout.stationFlow(zone, extreme).ifPresent(rate -> gaps.addAll(rate.result().gaps()));
    for (NetworkHomes.Group home : loads.homes(zone)) {
      gaps.addAll(home.off().result().gaps());
      gaps.addAll(home.kind().curve().gaps());
      gaps.addAll(home.kind().lateral().gaps());
    }
    return gaps.stream();
  }

  private int indexOf(ZoneLoads.Stretch stretch) {
    return Objects.requireNonNull(stretchIndex.get(stretch));
  }

  private GrinderTree.Zone branch(ZoneLoads.Stretch stretch) {
    Zone zone = stretch.zone();
    double lengthM = loads.stretches(zone).getLast().toM();
    double share = (stretch.toM() - stretch.fromM()) / lengthM;

    int next =
        stretch != loads.stretches(zone).getLast()
            ? indexOf(stretch) + 1
            : zone.getTo() == null
                ? GrinderTree.OUTLET
                : indexOf(loads.stretches(zone.getTo()).getFirst());
    return new GrinderTree.Zone(
        next,
        stretch.toM() - stretch.fromM(),
        layout.resistance(zone, extreme).times(share),
        layout.lines.crests(zone).stream()
            .filter(point -> point.at().si() >= stretch.fromM())
            .filter(point -> Math.min(lengthM, point.at().si()) <= stretch.toM())
            .map(
                point ->
                    new GrinderTree.Crest(
                        Math.min(lengthM, point.at().si()) - stretch.fromM(),
                        point.elevation().si()))
            .toList(),
        (int) layout.running.of(stretch.connected()).si(),
        stretch.peak().si(),
        stationM3s(zone));
  }

  private double stationM3s(Zone zone) {
    return layout.stationFlow(zone, extreme).map(Figure::si).orElse(0.0);
  }

  private GrinderTree.Balance solve() {
    List<ZoneLoads.Stretch> stretches =
        layout.zones.stream().flatMap(zone -> loads.stretches(zone).stream()).toList();
    stretches.forEach(stretch -> stretchIndex.put(stretch, stretchIndex.size()));
    List<GrinderTree.Feed> feeds = new ArrayList<>();
    Map<NetworkHomes.Installation, PumpGroup> pumps = new IdentityHashMap<>();
    for (ZoneLoads.Stretch stretch : stretches) {
      for (NetworkHomes.Group home : stretch.joining()) {
        PumpGroup pump = pumps.computeIfAbsent(home.kind(), kind -> layout.pump(kind, extreme));
        feedIndex.put(home, feeds.size());
        feeds.add(
            new GrinderTree.Feed(indexOf(stretch), 0, home.off().si(), loads.count(home), pump));
        if (home.highestOff().isKnown()) {
          boolean placed = home.at().isPresent();
          ZoneLoads.Stretch at = placed ? stretch : loads.stretches(stretch.zone()).getLast();
          feeds.add(
              new GrinderTree.Feed(
                  indexOf(at),
                  placed ? 0 : at.toM() - at.fromM(),
                  home.highestOff().si(),
                  0,
                  pump));
        }
      }
    }
    for (Zone zone : layout.zones.reversed()) {
      toOutlet.put(zone, layout.resistance(zone, extreme).plus(beyond(zone)));
    }
    GrinderTree.Balance solved =
        new GrinderTree(
                stretches.stream().map(this::branch).toList(),
                feeds,
                layout.discharge(extreme).si())
            .solve();
    layout.zones.forEach(
        zone -> loads.homes(zone).forEach(home -> onCurve(home, solved, feedOf(home))));
    return solved;
  }

  private Resistance beyond(Zone zone) {
    return toOutlet.getOrDefault(zone.getTo(), Resistance.NONE);
  }

  private int feedOf(NetworkHomes.Group home) {
    return Objects.requireNonNull(feedIndex.get(home));
  }

  /** A pump's flow in m³/s. It stops the calculation if the pump is off its curve. */
  private static double onCurve(NetworkHomes.Group home, GrinderTree.Balance solved, int feed) {
    double flowM3s = solved.feedFlowsM3s()[feed];
    double excessM = solved.excessHeadsM()[feed];
    MonotoneCubic curve = home.kind().curve().get();
    Quantity needed = new Quantity(curve.at(flowM3s) - excessM, Kind.HEAD);
    requireBelowCutOut(home, needed);
    if (Math.abs(excessM) <= BALANCE_M && flowM3s > 0 && !curve.rises()) {
      return flowM3s;
    }
    Quantity given = new Quantity(curve.at(flowM3s), Kind.HEAD);
    if (flowM3s == 0) {
      String why = "No flow from {}: it needs {}, and the shut-off head is only {}.";
      return Gaps.failUnsolved(Gap.Cause.NO_FLOW, home.place(), why, home.name(), needed, given);
    }
    if (flowM3s == curve.firstX() || flowM3s == curve.lastX()) {
      String why =
          "The pump of {} is beyond its curve: it meets about {}, and the table ends at {}.";
      return Gaps.failUnsolved(
          Gap.Cause.BEYOND_CURVE, home.place(), why, home.name(), needed, given);
    }
    String why = "No steady point for {}: its pump's curve has a hump or a flat.";
    return Gaps.failUnsolved(Gap.Cause.UNSTEADY, home.place(), why, home.name());
  }

  /** Whatever its curve shows, a pump stops at its cut-out. */
  private static void requireBelowCutOut(NetworkHomes.Group home, Quantity needed) {
    Optional<Figure> most = home.kind().results().cutOutHead();
    if (most.isPresent() && needed.compareWith(most.get().value()) > 0) {
      String why = "No flow from {}: it needs {}, and its pump's cut-out allows only {}.";
      Gaps.failUnsolved(Gap.Cause.NO_FLOW, home.place(), why, home.name(), needed, most.get());
    }
  }

  Figure flow(ZoneLoads.Stretch stretch) {
    Figure grinders =
        Formula.of(
                "Flow in " + stretch.zone().getName() + " by the curves",
                Kind.FLOW,
                "found by iteration: {n} times the mean flow of the pumps upstream, and at least {P}")
            .with("n", layout.running.of(stretch.connected()))
            .with("P", stretch.peak())
            .compute(
                () -> balance.get().zoneFlowsM3s()[indexOf(stretch)] - stationM3s(stretch.zone()));
    return layout.withStations(stretch.zone(), grinders, extreme);
  }

  /** The flow of a group's lowest home, while the design number of pumps run. */
  Figure trialFlow(NetworkHomes.Group home) {
    return Formula.of("Flow of " + home.name(), Kind.FLOW, "found by iteration")
        .assuming(home.kind().standIn())
        .compute(() -> balance.get().feedFlowsM3s()[feedOf(home)]);
  }

  /**
   * The flow of a group's highest home, at the zone's end, while the design number of pumps run.
   */
  Figure highFlow(NetworkHomes.Group home) {
    return upperBound(
        home,
        "Flow of the highest pump",
        "the pump's curve at its own head",
        () -> onCurve(home, balance.get(), feedOf(home) + 1));
  }

  /** The flow of a group's highest home running alone, with a siphon over any crest. */
  Figure soleFlow(Zone zone, NetworkHomes.Group home) {
    return upperBound(
        home,
        "Flow of one pump alone",
        "the pump's curve at the lift to the outlet, with the losses of its own flow",
        () -> soleFlowM3s(zone, home));
  }

  private double soleFlowM3s(Zone zone, NetworkHomes.Group home) {
    Result.require(balance.gaps());
    PumpGroup pump = layout.pump(home.kind(), extreme);
    double share =
        home.at().isPresent() ? 1 - layout.atM(zone, home) / layout.lines.lengthM(zone) : 0;
    Resistance own = layout.resistance(zone, extreme);
    double liftM = layout.discharge(extreme).si() - home.highestOff().si();
    DoubleUnaryOperator excess =
        flow ->
            pump.netHeadM(flow)
                - Math.max(0, liftM + share * own.lossM(flow) + beyond(zone).lossM(flow));
    double lastM3s = pump.curve().lastX();
    if (excess.applyAsDouble(lastM3s) > BALANCE_M) {
      String why =
          "Running alone, the pump of {} is beyond its curve, which ends at {}. Extend the table.";
      Quantity last = new Quantity(lastM3s, Kind.FLOW);
      return Gaps.failUnsolved(Gap.Cause.BEYOND_CURVE, home.place(), why, home.name(), last);
    }
    return RootFinder.least(
        flow -> excess.applyAsDouble(flow) <= 0, pump.curve().firstX(), lastM3s);
  }

  /** An upper bound on a flow. It needs the maker's curve, since an assumed one is the weakest. */
  private Figure upperBound(
      NetworkHomes.Group home, String label, String method, DoubleSupplier flowM3s) {
    return Figure.attempt(
        label,
        Kind.FLOW,
        () -> {
          home.kind().results().pump().get().curve().get();
          MonotoneCubic curve = home.kind().curve().get();
          return !home.highestOff().isKnown() && curve.y(curve.size() - 1) == 0
              ? Figure.assumed(
                  label,
                  new Quantity(curve.lastX(), Kind.FLOW),
                  "In a zone with no 'highest-off', a pump may give {}, its flow against no head.")
              : Formula.of(label, Kind.FLOW, method)
                  .withAll(List.of(home.highestOff()))
                  .withAll(
                      layout.tieIn.map(pressure -> layout.discharge(extreme)).stream().toList())
                  .compute(flowM3s);
        });
  }
}
