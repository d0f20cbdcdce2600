package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.BEND__ANGLE;
import static org.volute.model.lift.LiftPackage.Literals.BEND__AT;
import static org.volute.model.lift.LiftPackage.Literals.POSITION__AT;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__OUTLET;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__PIPE;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__PROFILE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ZoneLine;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.internal.catalogue.FittingCatalogue;
import org.volute.hydraulics.internal.catalogue.PipeFamily;
import org.volute.hydraulics.internal.system.Roots;
import org.volute.hydraulics.internal.system.Summits;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.internal.Measures;
import org.volute.model.internal.Pipes;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Position;
import org.volute.model.lift.Zone;

/**
 * What lies along each zone of a network, with the stretches that run on from one zone to the next.
 */
final class ZoneLines {
  /**
   * What has gone by since the last device. The levels and the relief are unknown without profiles.
   */
  private record Carried(double lengthM, Result<Span> levels) {}

  private record Span(double lowM, double highM, double reliefM) {
    Span with(double levelM) {
      return new Span(
          Math.min(lowM, levelM),
          Math.max(highM, levelM),
          Math.max(reliefM, Math.max(levelM - lowM, highM - levelM)));
    }

    Span or(Span branch) {
      return new Span(
          Math.min(lowM, branch.lowM),
          Math.max(highM, branch.highM),
          Math.max(reliefM, branch.reliefM));
    }
  }

  /** Inverts differ a little where the size changes. */
  private static final double GREATEST_STEP_M = Unit.FOOT.toSi(1);

  private final Context context;
  private final Map<Zone, Result<Segment>> segments = new HashMap<>();
  private final Map<Zone, ZoneLine> lines = new HashMap<>();
  private final Map<Zone, List<Profile.Point>> surveys = new ConcurrentHashMap<>();
  private final Map<Zone, Result<Carried>> sinceValve = new HashMap<>();
  private final Map<Zone, Result<Carried>> sinceFlushing = new HashMap<>();
  private final Set<Zone> arrivesFalling = new HashSet<>();

  /** Takes the zones with each after those that feed it. */
  ZoneLines(List<Zone> zones, Context context) {
    this.context = context;
    zones.forEach(zone -> lines.put(zone, read(zone)));
  }

  ZoneLine of(Zone zone) {
    return Objects.requireNonNull(lines.get(zone));
  }

  Result<Segment> segment(Zone zone) {
    return Objects.requireNonNull(segments.get(zone));
  }

  /** The known points of its profile, even if they do not cover it. */
  List<Profile.Point> surveyed(Zone zone) {
    return surveys.computeIfAbsent(
        zone, key -> Profiles.points(zone.getProfile(), zone.getName(), context));
  }

  static Stated stated(Zone zone, Context context) {
    return context.read(zone, "zone " + zone.getName()).of(zone.getName());
  }

  static List<ZoneLine.Part> parts(List<Pipe> pipes, Context context) {
    return pipes.stream()
        .flatMap(pipe -> pipe.getFittings().stream())
        .filter(fitting -> fitting.getKind() != null)
        .map(
            fitting ->
                new ZoneLine.Part(
                    FittingCatalogue.find(fitting.getKind()).orElseThrow().id(),
                    fitting.getCount() == null ? 1 : (int) Measures.read(fitting.getCount()).si(),
                    context.place(fitting)))
        .toList();
  }

  private ZoneLine read(Zone zone) {
    Stated stated = stated(zone, context);
    Optional<Pipe> pipe = Optional.ofNullable(zone.getPipe());
    Result<Segment> segment =
        pipe.map(own -> Result.of(Segments.of(own, zone.getName(), List.of(), context)))
            .orElseGet(() -> stated.missing(ZONE__PIPE));
    segments.put(zone, segment);
    Result<Double> lengthM = segment.map(known -> known.pipe().length().si());
    Result<Profile> profile =
        zone.getProfile() == null
            ? stated.missing(ZONE__PROFILE)
            : lengthM.map(
                length ->
                    profile(
                        zone,
                        Profiles.covering(
                            surveyed(zone), zone.getProfile(), zone.getName(), length, context)));
    List<Figure> valves = places(zone.getAirValves());
    List<Figure> flushing = places(zone.getFlushing());
    return new ZoneLine(
        segment.map(Segment::pipe),
        parts(pipe.stream().toList(), context),
        pipe.map(ZoneLines::sizes).orElse(List.of()),
        profile,
        valves,
        flushing,
        zone.getBends().stream()
            .map(
                bend ->
                    new ZoneLine.Bend(
                        context.read(bend, "").get(BEND__AT),
                        context.read(bend, "").get(BEND__ANGLE)))
            .toList(),
        runs(zone, valves, lengthM, profile, sinceValve),
        runs(zone, flushing, lengthM, profile, sinceFlushing));
  }

  private List<Figure> places(List<Position> positions) {
    return positions.stream()
        .map(each -> context.read(each, "").get(POSITION__AT))
        .sorted(Comparator.comparingDouble(Figure::si))
        .toList();
  }

  private static List<ZoneLine.Size> sizes(Pipe pipe) {
    PipeFamily family = Pipes.family(pipe).orElseThrow();
    return Pipes.wallClass(pipe, family).stream()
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

  /** A zone that falls from its start has a summit there, unless all its feeders fall into it. */
  private Profile profile(Zone zone, List<Profile.Point> points) {
    requireJoined(zone, points.getLast().elevation());
    double[] levelsM = points.stream().mapToDouble(point -> point.elevation().si()).toArray();
    boolean entersFalling = !feeders(zone).isEmpty() && arrivesFalling.containsAll(feeders(zone));
    boolean falling = entersFalling;
    for (int i = 1; i < levelsM.length; i++) {
      int step = Tolerance.compare(levelsM[i], levelsM[i - 1]);
      falling = step == 0 ? falling : step < 0;
    }
    if (falling) {
      arrivesFalling.add(zone);
    }
    return new Profile(
        points,
        Summits.of(levelsM).stream()
            .filter(summit -> summit.first() > 0 || !entersFalling)
            .map(
                summit ->
                    new Profile.Stretch(points.get(summit.first()), points.get(summit.last())))
            .toList(),
        List.of());
  }

  /** A step between the end of a profile and what follows would hide a summit or a climb. */
  private void requireJoined(Zone zone, Figure end) {
    Optional<Figure> next =
        zone.getTo() == null
            ? stated(zone, context).find(ZONE__OUTLET)
            : surveyed(zone.getTo()).stream().findFirst().map(Profile.Point::elevation);
    next.filter(level -> Tolerance.compare(Math.abs(level.si() - end.si()), GREATEST_STEP_M) > 0)
        .ifPresent(
            level ->
                Result.require(
                    Result.missing(
                            end.place().orElseThrow(),
                            "Join up the profile of {}: it ends at {}, and {} at {}.",
                            zone.getName(),
                            end,
                            zone.getTo() == null
                                ? "its outlet is"
                                : zone.getTo().getName() + " begins",
                            level)
                        .gaps()));
  }

  private Result<List<ZoneLine.Run>> runs(
      Zone zone,
      List<Figure> devices,
      Result<Double> lengthM,
      Result<Profile> profile,
      Map<Zone, Result<Carried>> ends) {
    List<ZoneLine.Run> runs = new ArrayList<>();
    Result<Carried> end =
        Result.attempt(
            () -> {
              Carried carried =
                  feeders(zone).stream()
                      .map(feeder -> Objects.requireNonNull(ends.get(feeder)).get())
                      .reduce(
                          (a, b) ->
                              new Carried(
                                  Math.max(a.lengthM(), b.lengthM()),
                                  a.levels().map(span -> span.or(b.levels().get()))))
                      .orElseGet(() -> fresh(profile, 0));
              double fromM = 0;
              for (Figure device : devices) {
                double atM = Math.min(device.si(), lengthM.get());
                extend(zone, carried, fromM, atM, profile, runs);
                carried = fresh(profile, atM);
                fromM = atM;
              }
              return extend(zone, carried, fromM, lengthM.get(), profile, runs);
            });
    ends.put(zone, end);
    return end.map(known -> List.copyOf(runs));
  }

  private static Carried fresh(Result<Profile> profile, double atM) {
    return new Carried(
        0,
        profile
            .map(known -> known.at(atM).elevation().si())
            .map(levelM -> new Span(levelM, levelM, 0)));
  }

  private static Carried extend(
      Zone zone,
      Carried before,
      double fromM,
      double toM,
      Result<Profile> profile,
      List<ZoneLine.Run> runs) {
    DoubleFunction<Span> upTo =
        atM -> {
          Span span = before.levels().get();
          for (Profile.Point point : profile.get().between(fromM, atM)) {
            span = span.with(point.elevation().si());
          }
          return span;
        };
    Result<Span> after = Result.attempt(() -> upTo.apply(toM));
    Figure relief =
        Formula.of(
                "Rise or fall without an air valve in " + zone.getName(),
                Kind.LENGTH,
                "the highest invert less the lowest")
            .compute(() -> after.get().reliefM());
    runs.add(
        new ZoneLine.Run(
            new Quantity(fromM - before.lengthM(), Kind.STATIONING),
            new Quantity(toM, Kind.STATIONING),
            relief,
            height ->
                new Quantity(
                    Roots.least(atM -> upTo.apply(atM).reliefM() >= height.si(), fromM, toM),
                    Kind.STATIONING)));
    return new Carried(before.lengthM() + toM - fromM, after);
  }
}
