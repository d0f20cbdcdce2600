package org.volute.exchange.internal.landxml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;

/**
 * The bends of a main. An angle point, a break in grade or a tight curve becomes the standard
 * elbows that come nearest to its angle. A pipe follows a gentler curve at its joints.
 */
final class Bends {
  /** The catalog's elbows. Each turns twice as far as the one before it. */
  private static final List<String> ELBOWS =
      List.of("elbow-11.25", "elbow-22.5", "elbow-45", "elbow-90");

  private static final double SMALLEST_ELBOW_DEG = 11.25;

  /** About the radius that pipes of 18 ft make with 5 degrees at each joint. */
  private static final double TIGHTEST_LAID_RADIUS_M = Unit.FOOT.toSi(200);

  /** A smaller turn is the rounding of coordinates. */
  private static final double NOTICED_DEG = 0.5;

  /** A turn in plan, if {@code radius} is that of its curve, and a break in grade at one place. */
  private record Bend(double at, double planRad, double radius, double angleIn, double angleOut) {
    /** The angle between two directions in space. */
    double degrees() {
      return Math.toDegrees(
          radius > 0
              ? Math.abs(planRad)
              : Math.acos(
                  Math.clamp(
                      Math.cos(angleIn) * Math.cos(angleOut) * Math.cos(planRad)
                          + Math.sin(angleIn) * Math.sin(angleOut),
                      -1,
                      1)));
    }
  }

  private final FileUnits units;
  private final List<Bend> bends = new ArrayList<>();

  Bends(Centerline line, Optional<GradeLine> invert, double length, FileUnits units) {
    this.units = units;
    Map<Long, Bend> angles = new HashMap<>();
    for (Centerline.Turn turn : line.turns()) {
      Bend bend = new Bend(turn.at(), turn.radians(), turn.radius(), 0, 0);
      if (turn.radius() > 0 || angles.putIfAbsent(place(turn.at()), bend) != null) {
        bends.add(bend);
      }
    }
    for (GradeLine.Corner corner : invert.map(GradeLine::corners).orElse(List.of())) {
      if (corner.at() > 0 && corner.at() < length) {
        Bend inPlan = angles.remove(place(corner.at()));
        bends.add(
            new Bend(
                corner.at(),
                inPlan == null ? 0 : inPlan.planRad(),
                0,
                corner.angleIn(),
                corner.angleOut()));
      }
    }
    bends.addAll(angles.values());
    bends.removeIf(bend -> !(bend.degrees() >= NOTICED_DEG) || isSlightBreak(bend));
    bends.sort(Comparator.comparingDouble(Bend::at).thenComparingDouble(Bend::radius));
  }

  /** Turns within a tenth of a foot or a meter of each other are mostly at one place. */
  private static long place(double at) {
    return Math.round(at * 10);
  }

  private static boolean isSlightBreak(Bend bend) {
    return Math.toDegrees(Math.abs(bend.planRad())) < NOTICED_DEG
        && bend.degrees() < SMALLEST_ELBOW_DEG / 2;
  }

  /** The lines of a pipe's block: a comment for each bend, and its elbows. */
  List<String> lines(double firstStation) {
    List<String> lines = new ArrayList<>();
    for (Bend bend : bends) {
      List<String> elbows = elbows(bend);
      String side =
          Math.toDegrees(Math.abs(bend.planRad())) < NOTICED_DEG
              ? "in grade"
              : bend.planRad() > 0 ? "to the left" : "to the right";
      lines.add(
          String.format(
              Locale.ROOT,
              "// %s: %s of %.1f deg %s%s%s.",
              units.station(firstStation + bend.at()),
              bend.radius() > 0 ? "a curve" : "a bend",
              bend.degrees(),
              side,
              bend.radius() > 0 && Double.isFinite(bend.radius())
                  ? ", on a radius of " + units.describe(bend.radius())
                  : "",
              elbows.isEmpty() ? ", with no fitting" : ""));
      lines.addAll(elbows);
    }
    return lines;
  }

  void remark(String main, LiftText text) {
    int fitted = (int) bends.stream().filter(bend -> !elbows(bend).isEmpty()).count();
    if (fitted > 0) {
      text.remark(
          "Assumed: %s has the nearest standard elbows at %s. Its pipe lists each with its station and angle.",
          main, Listing.count(fitted, "bend"));
    }
    if (fitted < bends.size()) {
      text.remark(
          "Assumed: %s takes %s at its joints, with no fitting. Its pipe lists each with its station and angle.",
          main, Listing.count(bends.size() - fitted, "gentle turn"));
    }
  }

  private List<String> elbows(Bend bend) {
    long steps =
        units.written().toSi(bend.radius()) >= TIGHTEST_LAID_RADIUS_M
            ? 0
            : Math.round(Math.min(bend.degrees(), 360) / SMALLEST_ELBOW_DEG);
    List<String> elbows = new ArrayList<>();
    for (int size = ELBOWS.size() - 1; size >= 0; size--) {
      for (; steps >= 1L << size; steps -= 1L << size) {
        elbows.add(ELBOWS.get(size));
      }
    }
    return elbows;
  }
}
