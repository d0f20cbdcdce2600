package org.volute.analysis.internal.lowpressure;

import static org.volute.model.lift.LiftPackage.Literals.BEND__ANGLE;
import static org.volute.model.lift.LiftPackage.Literals.BEND__AT;
import static org.volute.model.lift.LiftPackage.Literals.POSITION__AT;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__PIPE;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.pipe.PipeResolver;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.results.NetworkResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ZoneLine;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.catalog.FittingCatalog;
import org.volute.hydraulics.catalog.PipeFamily;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Main;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Position;
import org.volute.model.lift.Zone;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;

/** What lies along each zone of a network. */
final class ZoneLines {
  private static final Quantity START = new Quantity(0, Kind.STATIONING);

  private final AnalysisContext context;
  private final NetworkHomes homes;
  private final ZoneProfiles profiles;
  private final ZoneRuns unvented;
  private final ZoneRuns unflushed;
  private final Map<Zone, Result<PipeWithFittings>> pipes = new HashMap<>();
  private final Map<Zone, ZoneLine> lines = new HashMap<>();
  private final Map<Zone, Integer> served = new HashMap<>();
  private final Map<Zone, List<Profile.Point>> crests = new ConcurrentHashMap<>();

  /** The zones with an incomplete profile in them or upstream; the next set looks downstream. */
  private final Set<Zone> unsurveyedAbove = new HashSet<>();

  private final Set<Zone> unsurveyedBelow = new HashSet<>();

  /** Takes the zones in flow order, each after the zones that feed it. */
  ZoneLines(List<Zone> zones, NetworkHomes homes, AnalysisContext context) {
    this.context = context;
    this.homes = homes;
    profiles = new ZoneProfiles(context, this::pipe);
    unvented = new ZoneRuns(context);
    unflushed = new ZoneRuns(context);
    for (Zone zone : zones) {
      pipes.put(
          zone,
          zone.getPipe() == null
              ? context.readNamed(zone, "zone").missing(ZONE__PIPE)
              : Result.of(PipeResolver.of(zone.getPipe(), zone.getName(), List.of(), context)));
      served.put(
          zone, brought(zone) + homes.in(zone).stream().mapToInt(NetworkHomes.Group::count).sum());
    }
    boolean oneStation =
        !zones.isEmpty()
            && served(zones.getLast()) == 1
            && zones.stream().noneMatch(this::takesForceMain)
            && zones.stream().noneMatch(zone -> feeders(zone).isEmpty() && isUncounted(zone));
    for (Zone zone : zones) {
      lines.put(zone, read(zone, oneStation ? Optional.empty() : mainFrom(zone)));
      if (!of(zone).profile().isKnown()
          || feeders(zone).stream().anyMatch(unsurveyedAbove::contains)) {
        unsurveyedAbove.add(zone);
      }
    }
    for (Zone zone : zones.reversed()) {
      if (!of(zone).profile().isKnown() || unsurveyedBelow.contains(zone.getTo())) {
        unsurveyedBelow.add(zone);
      }
    }
  }

  ZoneLine of(Zone zone) {
    return Objects.requireNonNull(lines.get(zone));
  }

  Result<PipeWithFittings> pipe(Zone zone) {
    return Objects.requireNonNull(pipes.get(zone));
  }

  double lengthM(Zone zone) {
    return pipe(zone).get().lengthM();
  }

  /**
   * The points that the water may have to reach: those that are surveyed, and on a falling grade
   * those where a home joins.
   */
  List<Profile.Point> crests(Zone zone) {
    return crests.computeIfAbsent(zone, this::findCrests);
  }

  private List<Profile.Point> findCrests(Zone zone) {
    List<Profile.Point> surveyed = profiles.surveyed(zone);
    if (surveyed.isEmpty()) {
      return surveyed;
    }
    Profile known = new Profile(surveyed, List.of(), List.of());
    Stream<Profile.Point> joints =
        homes.in(zone).stream()
            .flatMap(home -> home.at().stream())
            .filter(at -> fallsThrough(surveyed, at.si()))
            .map(at -> known.at(at.si()));
    return Stream.concat(surveyed.stream(), joints).toList();
  }

  private static boolean fallsThrough(List<Profile.Point> points, double atM) {
    return IntStream.range(1, points.size())
        .anyMatch(
            i ->
                points.get(i - 1).at().si() < atM
                    && atM < points.get(i).at().si()
                    && points.get(i).elevation().si() < points.get(i - 1).elevation().si());
  }

  /** What a head assumes about the way from a zone to the outlet. */
  List<Text> assumptionsBelow(Zone zone) {
    return unsurveyedBelow.contains(zone) ? List.of(NetworkResults.NO_HIGH_POINT) : List.of();
  }

  /** What a flow assumes about the ways from the homes that a zone serves. */
  List<Text> assumptionsAbove(Zone zone) {
    return unsurveyedAbove.contains(zone) ? List.of(NetworkResults.NO_HIGH_POINT) : List.of();
  }

  static List<ZoneLine.Part> parts(List<Pipe> pipes, AnalysisContext context) {
    return pipes.stream()
        .flatMap(pipe -> pipe.getFittings().stream())
        .filter(fitting -> fitting.getKind() != null)
        .map(
            fitting ->
                new ZoneLine.Part(
                    FittingCatalog.find(fitting.getKind()).orElseThrow().id(),
                    fitting.getCount() == null
                        ? 1
                        : (int) MeasureReader.read(fitting.getCount()).si(),
                    context.place(fitting)))
        .toList();
  }

  private static boolean isUncounted(Zone zone) {
    return zone.getCount() == null && zone.getHomes().isEmpty();
  }

  private boolean takesForceMain(Zone zone) {
    return !context.paths().upstreamOf(zone, Main.class).isEmpty();
  }

  private int served(Zone zone) {
    return Objects.requireNonNull(served.get(zone));
  }

  private int brought(Zone zone) {
    return feeders(zone).stream().mapToInt(this::served).sum();
  }

  /**
   * Where a zone becomes a main. A pipe that starts at a grinder station is a lateral until a
   * second station joins. A dead end that runs past its last station is a main, and so is any pipe
   * that may be one.
   */
  private Optional<Quantity> mainFrom(Zone zone) {
    List<NetworkHomes.Group> own = homes.in(zone);
    boolean runsOn =
        feeders(zone).isEmpty()
            ? own.isEmpty() || own.getFirst().at().filter(at -> at.si() > 0).isPresent()
            : feeders(zone).stream().anyMatch(feeder -> of(feeder).mainFrom().isPresent());
    if (runsOn || brought(zone) > 1 || takesForceMain(zone)) {
      return Optional.of(START);
    }
    if (served(zone) == 1) {
      return Optional.empty();
    }
    if (own.stream().anyMatch(home -> home.at().isEmpty())) {
      return Optional.of(START);
    }
    return own.get(1 - brought(zone))
        .at()
        .filter(
            at ->
                pipe(zone)
                    .map(known -> at.compareWith(known.results().length().value()) < 0)
                    .orElse(true));
  }

  private ZoneLine read(Zone zone, Optional<Quantity> mainFrom) {
    Optional<Pipe> written = Optional.ofNullable(zone.getPipe());
    Result<PipeWithFittings> pipe = pipe(zone);
    Result<Double> lengthM = pipe.map(PipeWithFittings::lengthM);
    Result<Profile> profile = profiles.read(zone);
    List<Figure> valves = places(zone.getAirValves());
    List<Figure> flushing = places(zone.getFlushing());
    return new ZoneLine(
        pipe.map(PipeWithFittings::results),
        parts(written.stream().toList(), context),
        written.map(ZoneLines::sizes).orElse(List.of()),
        profile,
        mainFrom,
        valves,
        flushing,
        zone.getBends().stream()
            .map(bend -> context.read(bend, ""))
            .map(bend -> new ZoneLine.Bend(bend.get(BEND__AT), bend.get(BEND__ANGLE)))
            .toList(),
        profile.map(
            known ->
                ZoneProfiles.turns(
                    known, feeders(zone).stream().map(each -> of(each).profile().get()).toList())),
        unvented.of(zone, Optional.of(START), valves, lengthM, profile),
        unflushed.of(zone, mainFrom, flushing, lengthM, profile));
  }

  private List<Figure> places(List<Position> positions) {
    return positions.stream()
        .map(each -> context.read(each, "").get(POSITION__AT))
        .sorted(Comparator.comparingDouble(at -> at.isKnown() ? at.si() : 0))
        .toList();
  }

  private static List<ZoneLine.Size> sizes(Pipe pipe) {
    if (PipeLookup.lacksMaterial(pipe)) {
      return List.of();
    }
    PipeFamily family = PipeLookup.family(pipe).orElseThrow();
    return PipeLookup.wallClass(pipe, family).stream()
        .flatMap(name -> family.classes().get(name).entrySet().stream())
        .map(
            size ->
                new ZoneLine.Size(
                    Kind.DIAMETER.of(size.getKey(), Unit.INCH),
                    Kind.DIAMETER.of(
                        size.getValue().outsideIn()
                            - 2 * (size.getValue().wallIn() + size.getValue().liningIn()),
                        Unit.INCH)))
        .toList();
  }

  private List<Zone> feeders(Zone zone) {
    return context.paths().upstreamOf(zone, Zone.class);
  }
}
