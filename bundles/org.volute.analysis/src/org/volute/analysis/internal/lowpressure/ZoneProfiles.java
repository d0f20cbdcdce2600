package org.volute.analysis.internal.lowpressure;

import static org.volute.model.lift.LiftPackage.Literals.ZONE__OUTLET;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__PROFILE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.pipe.ProfileReader;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ZoneLine;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Table;
import org.volute.model.lift.Zone;

/** The profiles of a network's zones, read as one line through their joints. */
final class ZoneProfiles {
  /** Two profiles that meet with a larger step are not one line. */
  private static final double GREATEST_STEP_M = Unit.FOOT.toSi(1);

  /** The most by which two roundings of one elevation may differ. */
  private static final double ROUNDING_M = Unit.FOOT.toSi(0.05);

  private final AnalysisContext context;
  private final Function<Zone, Result<PipeWithFittings>> pipes;
  private final Map<Zone, List<Profile.Point>> surveys = new ConcurrentHashMap<>();
  private final Set<Zone> arrivesFalling = new HashSet<>();

  ZoneProfiles(AnalysisContext context, Function<Zone, Result<PipeWithFittings>> pipes) {
    this.context = context;
    this.pipes = pipes;
  }

  /** The known points of a zone's profile, even if they do not cover the whole zone. */
  List<Profile.Point> surveyed(Zone zone) {
    return surveys.computeIfAbsent(
        zone, key -> ProfileReader.points(zone.getProfile(), zone.getName(), context));
  }

  /** Reads a zone's profile. Call it for each zone after those that feed it. */
  Result<Profile> read(Zone zone) {
    Table table = zone.getProfile();
    if (table == null) {
      return context.readNamed(zone, "zone").missing(ZONE__PROFILE);
    }
    return pipes
        .apply(zone)
        .map(PipeWithFittings::lengthM)
        .map(
            lengthM ->
                ProfileReader.covering(surveyed(zone), table, zone.getName(), lengthM, context))
        .map(points -> profile(zone, points));
  }

  /** A zone's profile. A falling start is a summit, unless every feeder falls into it. */
  private Profile profile(Zone zone, List<Profile.Point> points) {
    requireJoined(zone, points.getLast().elevation());
    double[] levelsM =
        Stream.concat(points.stream(), pastStep(zone, points.getLast()).stream())
            .mapToDouble(point -> point.elevation().si())
            .toArray();
    List<Zone> feeders = context.paths().upstreamOf(zone, Zone.class);
    boolean entersFalling = !feeders.isEmpty() && arrivesFalling.containsAll(feeders);
    boolean falling = entersFalling;
    for (int i = 1; i < levelsM.length; i++) {
      int step = Tolerance.compare(levelsM[i], levelsM[i - 1]);
      falling = step == 0 ? falling : step < 0;
    }
    if (falling) {
      arrivesFalling.add(zone);
    }
    List<Profile.Stretch> summits = ProfileReader.summits(points, levelsM);
    return new Profile(
        points,
        summits.stream()
            .filter(summit -> summit.from() != points.getFirst() || !entersFalling)
            .toList(),
        List.of());
  }

  /** The next zone's start, if it lies higher or lower than a change of size explains. */
  private Optional<Profile.Point> pastStep(Zone zone, Profile.Point end) {
    if (zone.getTo() == null) {
      return Optional.empty();
    }
    return surveyed(zone.getTo()).stream()
        .findFirst()
        .filter(
            start -> {
              double dropM = end.elevation().si() - start.elevation().si();
              if (Tolerance.compare(Math.abs(dropM), ROUNDING_M) <= 0) {
                return false;
              }
              // With matched crowns the invert drops by as much as the bore grows.
              double growthM = boreM(zone.getTo()) - boreM(zone);
              return dropM > Math.max(0, growthM) + ROUNDING_M
                  || dropM < Math.min(0, growthM) - ROUNDING_M;
            });
  }

  private double boreM(Zone zone) {
    return pipes.apply(zone).get().boreM();
  }

  /** Requires a profile to meet what follows it, since a step could hide a summit or a climb. */
  private void requireJoined(Zone zone, Figure end) {
    Optional<Figure> next =
        zone.getTo() == null
            ? context.readNamed(zone, "zone").find(ZONE__OUTLET)
            : surveyed(zone.getTo()).stream().findFirst().map(Profile.Point::elevation);
    if (next.isPresent()
        && Tolerance.compare(Math.abs(next.get().si() - end.si()), GREATEST_STEP_M) > 0) {
      String advice = "Join up the profile of {}: it ends at {}, and {} at {}.";
      String follows = zone.getTo() == null ? "its outlet is" : zone.getTo().getName() + " begins";
      Gaps.failMissing(end.place().orElseThrow(), advice, zone.getName(), end, follows, next.get());
    }
  }

  /** The vertical bends of a profile: the sharpest from any feeder, and then one at each row. */
  static List<ZoneLine.Bend> turns(Profile profile, List<Profile> feeders) {
    List<ZoneLine.Bend> turns = new ArrayList<>();
    List<Profile.Point> points = profile.points();
    feeders.stream()
        .map(feeder -> feeder.points().reversed())
        .map(end -> turn(pitch(end.get(1), end.get(0)), points.get(0), points.get(1)))
        .max(Comparator.comparingDouble(turn -> turn.angle().si()))
        .ifPresent(turns::add);
    for (int i = 1; i < points.size() - 1; i++) {
      turns.add(turn(pitch(points.get(i - 1), points.get(i)), points.get(i), points.get(i + 1)));
    }
    return List.copyOf(turns);
  }

  /** The angle of a slope above the horizontal, in radians. */
  private static double pitch(Profile.Point from, Profile.Point to) {
    return Math.atan2(to.elevation().si() - from.elevation().si(), to.at().si() - from.at().si());
  }

  private static ZoneLine.Bend turn(double pitchBefore, Profile.Point at, Profile.Point next) {
    return new ZoneLine.Bend(
        Formula.of("Stationing of a vertical bend", Kind.STATIONING, "the stationing of this row")
            .withAll(List.of(at.elevation()))
            .compute(() -> at.at().si()),
        Formula.of(
                "Angle of a vertical bend",
                Kind.ANGLE,
                "the angle between the grades at these rows")
            .withAll(List.of(at.elevation(), next.elevation()))
            .compute(
                () -> Unit.DEGREE.toSi(Math.toDegrees(Math.abs(pitch(at, next) - pitchBefore)))));
  }
}
