package org.volute.exchange.internal.landxml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.SheetException;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/**
 * An unbroken profile: straight grades between points, and the curves that round them. Distances
 * are from the alignment's start, and all is in the design's unit.
 */
final class GradeLine {
  /** A chord between two samples stays this close to a curve, in meters. It is 0.01 ft. */
  private static final double CHORD_ERROR_M = 0.003;

  private static final int MOST_SAMPLES_OF_A_CURVE = 200;
  private static final int MOST_CURVES_AT_A_POINT = 8;

  /** The length over which a slope is measured, and by which curves may overlap unremarked. */
  private static final double HAIR = 0.001;

  /** A corner that no curve rounds, with the angles of its grades in radians. */
  record Corner(double at, double angleIn, double angleOut) {}

  private final double[] at;
  private final double[] levels;
  private final List<VerticalCurve> curves = new ArrayList<>();
  private final List<Corner> corners = new ArrayList<>();

  /** The curves that act from each distance on. */
  private final NavigableMap<Double, List<VerticalCurve>> acting = new TreeMap<>();

  private GradeLine(double[] at, double[] levels) {
    this.at = at;
    this.levels = levels;
  }

  /** Reads a ProfAlign, or each unbroken part of a ProfSurf. A lone point makes no part. */
  static List<GradeLine> read(XmlElement profile, Stationing stationing, FileUnits units)
      throws SheetException {
    List<XmlElement> points =
        profile.children().stream().filter(child -> child.tag().matches("PVI|\\w*Curve")).toList();
    List<double[]> parts = new ArrayList<>();
    for (XmlElement list : profile.all("PntList2D")) {
      parts.add(list.numbers());
      if (parts.getLast().length % 2 != 0) {
        throw list.error("This PntList2D needs a station and an elevation for each point.");
      }
    }
    if (!points.isEmpty()) {
      parts = List.of(pairs(points));
    }
    double[] stations =
        parts.stream()
            .flatMapToDouble(
                part ->
                    IntStream.range(0, part.length / 2).mapToDouble(i -> units.length(part[2 * i])))
            .toArray();
    double[] distances =
        stationing.distances(
            stations, stations.length > 0 && stationing.isEquated(stations[stations.length - 1]));
    for (int i = 1; i < distances.length; i++) {
      if (distances[i] < distances[i - 1] - HAIR) {
        throw (points.isEmpty() ? profile : points.get(i))
            .error(
                "The stations of the profile %s go back, from %s to %s.",
                Spelling.quote(profile.name()),
                units.station(stations[i - 1]),
                units.station(stations[i]));
      }
      distances[i] = Math.max(distances[i], distances[i - 1]);
    }
    List<GradeLine> lines = new ArrayList<>();
    int used = 0;
    for (double[] part : parts) {
      int count = part.length / 2;
      if (count > 1) {
        lines.add(
            new GradeLine(
                Arrays.copyOfRange(distances, used, used + count),
                IntStream.range(0, count)
                    .mapToDouble(i -> units.elevation(part[2 * i + 1]))
                    .toArray()));
      }
      used += count;
    }
    if (points.size() > 1) {
      lines.getFirst().round(points, units);
    }
    return lines;
  }

  private static double[] pairs(List<XmlElement> points) throws SheetException {
    double[] pairs = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      double[] pair = points.get(i).numbers();
      if (pair.length != 2) {
        throw points.get(i).error("This %s needs a station and an elevation.", points.get(i).tag());
      }
      System.arraycopy(pair, 0, pairs, 2 * i, 2);
    }
    return pairs;
  }

  private void round(List<XmlElement> points, FileUnits units) throws SheetException {
    for (int i = 1; i < at.length - 1; i++) {
      double angleIn = Math.atan2(levels[i] - levels[i - 1], at[i] - at[i - 1]);
      double angleOut = Math.atan2(levels[i + 1] - levels[i], at[i + 1] - at[i]);
      Optional<VerticalCurve> curve =
          at[i] > at[i - 1] && at[i + 1] > at[i]
              ? curve(points.get(i), at[i], angleIn, angleOut, units)
              : Optional.empty();
      if (curve.isPresent()) {
        add(curve.get(), points.get(i));
      } else if (isApart(i - 1) && isApart(i)) {
        corners.add(new Corner(at[i], angleIn, angleOut));
      }
    }
  }

  private boolean isApart(int i) {
    return Math.hypot(at[i + 1] - at[i], levels[i + 1] - levels[i]) > HAIR;
  }

  private static Optional<VerticalCurve> curve(
      XmlElement point, double corner, double angleIn, double angleOut, FileUnits units)
      throws SheetException {
    double change = Math.tan(angleOut) - Math.tan(angleIn);
    VerticalCurve curve =
        switch (point.tag()) {
          case "PVI" -> new VerticalCurve.Parabola(corner, 0, 0, change);
          case "ParaCurve" ->
              new VerticalCurve.Parabola(
                  corner,
                  size(point, "length", units) / 2,
                  size(point, "length", units) / 2,
                  change);
          case "UnsymParaCurve" ->
              new VerticalCurve.Parabola(
                  corner, size(point, "lengthIn", units), size(point, "lengthOut", units), change);
          case "CircCurve" ->
              new VerticalCurve.Circle(corner, size(point, "radius", units), angleIn, angleOut);
          default -> throw point.error("A profile's %s is not read.", Spelling.quote(point.tag()));
        };
    return corner - curve.start() > HAIR && curve.end() - corner > HAIR
        ? Optional.of(curve)
        : Optional.empty();
  }

  private static double size(XmlElement point, String key, FileUnits units) throws SheetException {
    return units.length(
        Math.abs(
            point
                .number(key)
                .orElseThrow(() -> point.error("This %s lacks its %s.", point.tag(), key))));
  }

  private void add(VerticalCurve curve, XmlElement point) throws SheetException {
    curves.add(curve);
    acting.putIfAbsent(curve.start(), new ArrayList<>(actingAt(curve.start())));
    acting.putIfAbsent(curve.end(), new ArrayList<>(actingAt(curve.end())));
    for (List<VerticalCurve> together : acting.subMap(curve.start(), curve.end()).values()) {
      together.add(curve);
      if (together.size() > MOST_CURVES_AT_A_POINT) {
        throw point.error("This vertical curve overlaps many others. Check their lengths.");
      }
    }
  }

  private List<VerticalCurve> actingAt(double distance) {
    Map.Entry<Double, List<VerticalCurve>> entry = acting.floorEntry(distance);
    return entry == null ? List.of() : entry.getValue();
  }

  double start() {
    return at[0];
  }

  double end() {
    return at[at.length - 1];
  }

  int curveCount() {
    return curves.size();
  }

  List<Corner> corners() {
    return corners;
  }

  /** Where each stretch starts in which curves overlap. */
  List<Double> overlaps() {
    return acting.entrySet().stream()
        .filter(
            entry ->
                entry.getValue().size() > 1
                    && acting.higherKey(entry.getKey()) - entry.getKey() > 10 * HAIR)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The elevation at a distance; beyond an end, that of the end. Overlapping curves add up. */
  double level(double distance) {
    double within = Math.clamp(distance, start(), end());
    int found = Arrays.binarySearch(at, within);
    int after = -found - 1;
    double level =
        found >= 0
            ? levels[found]
            : levels[after - 1]
                + (levels[after] - levels[after - 1])
                    * (within - at[after - 1])
                    / (at[after] - at[after - 1]);
    return level + actingAt(within).stream().mapToDouble(curve -> curve.offset(within)).sum();
  }

  /**
   * The distances that describe it, in order: its points, samples of its curves, and their high and
   * low points. A vertical step gets a distance on each side.
   */
  NavigableSet<Double> samples(Unit unit) {
    NavigableSet<Double> samples = new TreeSet<>();
    for (int i = 0; i < at.length; i++) {
      samples.add(at[i]);
      if (i > 0 && at[i] == at[i - 1] && levels[i] != levels[i - 1]) {
        samples.addAll(List.of(at[i] - HAIR, at[i] + HAIR));
      }
    }
    for (VerticalCurve curve : curves) {
      // A chord of length c departs from a curve by c^2 k / 8. An even count puts a sample midway.
      double chord = Math.sqrt(8 * unit.fromSi(CHORD_ERROR_M) / curve.curvature());
      double length = curve.end() - curve.start();
      int count =
          2 * (int) Math.clamp(Math.ceil(length / chord / 2), 1, MOST_SAMPLES_OF_A_CURVE / 2);
      IntStream.rangeClosed(0, count).forEach(i -> samples.add(curve.start() + length * i / count));
    }
    double before = start();
    for (double after : List.copyOf(samples)) {
      if (after - before > 4 * HAIR
          && slope(before + HAIR) * slope(after - HAIR) < 0
          && !actingAt((before + after) / 2).isEmpty()) {
        samples.add(turningPoint(before + HAIR, after - HAIR));
      }
      before = after;
    }
    return samples.subSet(start(), true, end(), true);
  }

  private double slope(double distance) {
    return (level(distance + HAIR) - level(distance - HAIR)) / (2 * HAIR);
  }

  /** Bisects a stretch whose ends slope in opposite ways. */
  private double turningPoint(double from, double to) {
    double middle = (from + to) / 2;
    if (to - from < HAIR / 10 || middle == from || middle == to) {
      return middle;
    }
    return slope(from) * slope(middle) > 0 ? turningPoint(middle, to) : turningPoint(from, middle);
  }
}
