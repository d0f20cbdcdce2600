package org.volute.analysis.internal.lowpressure;

import static org.volute.model.lift.LiftPackage.Literals.ZONE__COUNT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.results.HomeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.lift.Zone;

/** What each zone of a network serves, at build-out or at the start. */
final class ZoneLoads {
  /**
   * The homes and flows upstream of a zone's downstream end.
   *
   * @param connected how many homes; unknown if a dead end does not say
   * @param average their daily flow
   * @param peak their peak daily flow
   */
  record Load(Result<Integer> connected, Figure average, Figure peak) {}

  /**
   * A length of a zone with no connection along it. A home that does not say where it is joins at
   * the zone's upstream end.
   *
   * @param toM equal to {@code fromM} if homes join at the zone's very end
   * @param joining the homes at its start
   * @param connected how many it serves
   * @param peak their peak daily flow
   */
  record Stretch(
      Zone zone,
      double fromM,
      double toM,
      List<NetworkHomes.Group> joining,
      int connected,
      Figure peak) {
    boolean hasLength() {
      return Tolerance.compare(toM, fromM) > 0;
    }
  }

  private final NetworkLayout layout;
  private final boolean initial;
  private final Map<Zone, List<NetworkHomes.Group>> homes = new HashMap<>();
  private final Map<Zone, Load> loads = new HashMap<>();
  private final Map<Zone, Result<List<Stretch>>> stretches = new HashMap<>();

  ZoneLoads(NetworkLayout layout, boolean initial) {
    this.layout = layout;
    this.initial = initial;
    layout.zones.forEach(zone -> loads.put(zone, add(zone)));
    layout.zones.forEach(zone -> stretches.put(zone, Result.attempt(() -> divide(zone))));
  }

  Load of(Zone zone) {
    return Objects.requireNonNull(loads.get(zone));
  }

  int count(NetworkHomes.Group home) {
    return initial ? home.initial() : home.count();
  }

  /** The homes on a zone that are connected in this phase. */
  List<NetworkHomes.Group> homes(Zone zone) {
    return homes.computeIfAbsent(
        zone, key -> layout.homes.in(zone).stream().filter(home -> count(home) > 0).toList());
  }

  Figure running(Zone zone) {
    return Figure.attempt(
        "Pumps running", Kind.RATIO, () -> layout.running.of(of(zone).connected().get()));
  }

  /** A zone's stretches, from its upstream end; never empty. */
  List<Stretch> stretches(Zone zone) {
    return Objects.requireNonNull(stretches.get(zone)).get();
  }

  /** How many homes the zones upstream bring to a zone. */
  int brought(Zone zone) {
    return of(zone).connected().get() - homes(zone).stream().mapToInt(this::count).sum();
  }

  private List<Stretch> divide(Zone zone) {
    double lengthM = layout.lines.lengthM(zone);
    NavigableMap<Double, List<NetworkHomes.Group>> joining =
        new TreeMap<>(Map.of(0.0, new ArrayList<>()));
    for (NetworkHomes.Group home : homes(zone)) {
      joining.computeIfAbsent(layout.atM(zone, home), at -> new ArrayList<>()).add(home);
    }
    List<Stretch> found = new ArrayList<>();
    int connected = of(zone).connected().get();
    Figure peak = of(zone).peak();
    double toM = lengthM;
    for (Map.Entry<Double, List<NetworkHomes.Group>> place : joining.reversed().entrySet()) {
      List<NetworkHomes.Group> here = place.getValue();
      found.add(new Stretch(zone, place.getKey(), toM, here, connected, peak));
      toM = place.getKey();
      connected -= here.stream().mapToInt(this::count).sum();
      peak = without(zone, peak, here);
    }
    return List.copyOf(found.reversed());
  }

  private Figure without(Zone zone, Figure peak, List<NetworkHomes.Group> joining) {
    return Formula.of(
            "Peak daily flow in a part of " + zone.getName(),
            Kind.FLOW,
            "the zone's {P}, less that of the homes that join below")
        .with("P", of(zone).peak())
        .compute(
            () ->
                Math.max(
                    0,
                    peak.si()
                        - joining.stream()
                            .mapToDouble(home -> count(home) * home.kind().results().peak().si())
                            .sum()));
  }

  private Load add(Zone zone) {
    List<Load> feeding = layout.feeders(zone).stream().map(this::of).toList();
    Result<Integer> connected =
        feeding.isEmpty()
                && zone.getCount() == null
                && zone.getHomes().isEmpty()
                && layout.context.paths().upstreamOf(zone).isEmpty()
            ? layout.context.readNamed(zone, "zone").missing(ZONE__COUNT)
            : Result.attempt(
                () ->
                    feeding.stream().mapToInt(load -> load.connected().get()).sum()
                        + homes(zone).stream().mapToInt(this::count).sum());
    Map<NetworkHomes.Installation, Integer> kinds = new IdentityHashMap<>();
    List<NetworkHomes.Installation> order =
        homes(zone).stream()
            .filter(home -> kinds.merge(home.kind(), count(home), Integer::sum) == count(home))
            .map(NetworkHomes.Group::kind)
            .toList();
    BiFunction<Function<Load, Figure>, Function<HomeResults, Figure>, Stream<Figure>> parts =
        (brought, each) ->
            Stream.concat(
                feeding.stream().map(brought),
                order.stream()
                    .map(kind -> times(kinds.getOrDefault(kind, 0), each.apply(kind.results()))));
    return new Load(
        connected,
        sum(
            "Average flow in " + zone.getName(),
            Kind.DAILY_FLOW,
            parts.apply(Load::average, HomeResults::average),
            connected),
        sum(
            "Peak daily flow in " + zone.getName(),
            Kind.FLOW,
            parts.apply(Load::peak, HomeResults::peak),
            connected));
  }

  static Figure times(int count, Figure each) {
    return count == 1
        ? each
        : Formula.of(each.label() + " of " + count + " homes", each.kind(), count + " x q")
            .with("q", each)
            .compute(() -> count * each.si());
  }

  private static Figure sum(
      String label, Kind kind, Stream<Figure> parts, Result<Integer> connected) {
    return connected.isKnown()
        ? Figures.gathered(Figures.sum(label, kind, parts.toList()))
        : Figure.unknown(label, kind, connected.gaps());
  }
}
