package org.volute.exchange.internal.landxml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.volute.dsl.sheet.SheetException;
import org.volute.model.diagnostics.Spelling;

/** An alignment in plan: its points by distance, and where it turns. Lengths are the design's. */
final class Centerline {
  /** A curve gets a point each time that it has turned this far. */
  private static final double STEP_RAD = Math.toRadians(2);

  private static final int SLICES_PER_STEP = 16;

  /** Two places this close, in feet or meters, are the same. */
  private static final double SAME = 0.01;

  /** The share by which a stated length may differ from that of the coordinates. */
  private static final double SLACK = 0.01;

  /** A point, and its distance from the start. */
  record Vertex(double at, Point point) {}

  /**
   * A change of direction, which is positive to the left.
   *
   * @param radius the least radius of a curve; 0 at an angle point
   */
  record Turn(double at, double radians, double radius) {}

  private final LandXmlFile file;
  private final FileUnits units;
  private final List<Vertex> vertices = new ArrayList<>();
  private final List<Turn> turns = new ArrayList<>();
  private OptionalDouble heading = OptionalDouble.empty();
  private double gaps;
  private double length;

  Centerline(XmlElement alignment, LandXmlFile file, FileUnits units) throws SheetException {
    this.file = file;
    this.units = units;
    for (XmlElement geometry : alignment.all("CoordGeom")) {
      for (XmlElement piece : geometry.children()) {
        switch (piece.tag()) {
          case "Line" -> line(piece);
          case "Curve" -> arc(piece);
          case "Spiral" -> spiral(piece);
          case "IrregularLine" -> irregularLine(piece);
          case "Chain" -> chain(piece);
          case "Feature" -> {}
          default ->
              throw piece.error(
                  "An alignment's %s is not read. It may hold lines, curves and spirals.",
                  Spelling.quote(piece.tag()));
        }
      }
    }
  }

  List<Vertex> vertices() {
    return vertices;
  }

  List<Turn> turns() {
    return turns;
  }

  /** The length of its pieces, which is 0 if it has none. */
  double length() {
    return length;
  }

  /** The sum of the gaps between pieces that should meet. */
  double gaps() {
    return gaps;
  }

  private void line(XmlElement line) throws SheetException {
    Point start = end(line, "Start");
    Point end = end(line, "End");
    double chord = start.distanceTo(end);
    double stated = size(line, "length").orElse(chord);
    straight(start, end, stated < chord * (1 - SLACK) ? chord : stated);
  }

  private void irregularLine(XmlElement line) throws SheetException {
    List<Point> points = new ArrayList<>();
    point(line, "Start").ifPresent(points::add);
    for (XmlElement list : line.children()) {
      int width = list.tag().equals("PntList3D") ? 3 : 2;
      double[] numbers = list.tag().startsWith("PntList") ? list.numbers() : new double[0];
      if (numbers.length % width != 0) {
        throw list.error("This %s needs %d numbers for each point.", list.tag(), width);
      }
      for (int i = 0; i < numbers.length; i += width) {
        points.add(units.place(new Point(numbers[i + 1], numbers[i])));
      }
    }
    point(line, "End").ifPresent(points::add);
    polyline(points);
  }

  private void chain(XmlElement chain) throws SheetException {
    List<Point> points = new ArrayList<>();
    for (String name : chain.text().strip().split("\\s+")) {
      points.add(units.place(file.named(name, chain)));
    }
    polyline(points);
  }

  private void polyline(List<Point> points) {
    for (int i = 1; i < points.size(); i++) {
      straight(points.get(i - 1), points.get(i), points.get(i - 1).distanceTo(points.get(i)));
    }
  }

  private void straight(Point start, Point end, double pieceLength) {
    if (start.distanceTo(end) >= SAME) {
      begin(start, start.headingTo(end));
    }
    length += pieceLength;
    vertices.add(new Vertex(length, end));
  }

  private void arc(XmlElement curve) throws SheetException {
    Point start = end(curve, "Start");
    Point end = end(curve, "End");
    Optional<Point> center = point(curve, "Center");
    Optional<Double> stated = size(curve, "length");
    double radius =
        center.isPresent() ? center.get().distanceTo(start) : size(curve, "radius").orElse(0.0);
    if (radius < SAME) {
      throw curve.error("This Curve needs a center or a radius.");
    }
    double side = side(curve);
    double minor = 2 * Math.asin(Math.min(1, start.distanceTo(end) / (2 * radius)));
    boolean major = stated.map(along -> along > Math.PI * radius).orElse(false);
    if (center.isPresent() && Math.PI - minor > STEP_RAD) {
      double minorSide =
          Math.signum(Point.turn(center.get().headingTo(start), center.get().headingTo(end)));
      // Programs disagree on the sense of "cw", so it counts only where no length settles the arc.
      major = stated.isPresent() ? major : minorSide == -side;
      side = major ? -minorSide : minorSide;
    }
    double sweep = major ? 2 * Math.PI - minor : minor;
    double along = stated.orElse(sweep * radius);
    curved(curve, along, side * sweep / along, side * sweep / along);
  }

  /** Every spiral is traced as a clothoid. The other types differ from it by little. */
  private void spiral(XmlElement spiral) throws SheetException {
    double along =
        spiral
            .number("length")
            .map(units::length)
            .orElseThrow(() -> spiral.error("This Spiral needs a length."));
    double side = side(spiral);
    Point start = end(spiral, "Start");
    Optional<Point> corner = point(spiral, "PI");
    if (corner.isPresent()) {
      side =
          Math.copySign(
              1,
              Point.turn(
                  start.headingTo(corner.get()), corner.get().headingTo(end(spiral, "End"))));
    }
    curved(
        spiral,
        along,
        side * size(spiral, "radiusStart").map(radius -> 1 / radius).orElse(0.0),
        side * size(spiral, "radiusEnd").map(radius -> 1 / radius).orElse(0.0));
  }

  /**
   * Traces a piece whose curvature changes evenly, by summing short chords from a heading of zero.
   * The trace is then swung about its start to meet the piece's end.
   */
  private void curved(XmlElement piece, double along, double firstCurvature, double lastCurvature)
      throws SheetException {
    Point start = end(piece, "Start");
    Point end = end(piece, "End");
    if (along < SAME) {
      straight(start, end, start.distanceTo(end));
      return;
    }
    double sweep = along * (firstCurvature + lastCurvature) / 2;
    int steps = (int) Math.clamp(Math.ceil(Math.abs(sweep) / STEP_RAD), 1, 2 * Math.PI / STEP_RAD);
    double slice = along / (steps * SLICES_PER_STEP);
    Point origin = new Point(0, 0);
    Point reached = origin;
    List<Point> trace = new ArrayList<>();
    for (int i = 1; i <= steps * SLICES_PER_STEP; i++) {
      double at = (i - 0.5) * slice;
      reached =
          reached.moved(
              at * (firstCurvature + (lastCurvature - firstCurvature) * at / (2 * along)), slice);
      if (i % SLICES_PER_STEP == 0) {
        trace.add(reached);
      }
    }
    if (Math.abs(origin.distanceTo(reached) - start.distanceTo(end)) > SAME + SLACK * along) {
      throw piece.error(
          "The length and the radius of this %s do not lead from its Start to its End.",
          piece.tag());
    }
    double swing = start.headingTo(end) - origin.headingTo(reached);
    begin(start, swing);
    turns.add(
        new Turn(length, sweep, 1 / Math.max(Math.abs(firstCurvature), Math.abs(lastCurvature))));
    for (int i = 1; i < steps; i++) {
      Point traced = trace.get(i - 1);
      vertices.add(
          new Vertex(
              length + along * i / steps,
              start.moved(swing + origin.headingTo(traced), origin.distanceTo(traced))));
    }
    length += along;
    vertices.add(new Vertex(length, end));
    heading = OptionalDouble.of(swing + sweep);
  }

  private void begin(Point start, double newHeading) {
    if (vertices.isEmpty()) {
      vertices.add(new Vertex(0, start));
    }
    double gap = vertices.getLast().point().distanceTo(start);
    gaps += gap > SAME ? gap : 0;
    heading.ifPresent(old -> turns.add(new Turn(length, Point.turn(old, newHeading), 0)));
    heading = OptionalDouble.of(newHeading);
  }

  private static double side(XmlElement piece) {
    return piece.has("rot", "cw") ? -1 : 1;
  }

  /** A length or a radius. Some programs give a radius a sign, and write 0 for a straight end. */
  private Optional<Double> size(XmlElement piece, String key) throws SheetException {
    return piece.number(key).map(Math::abs).map(units::length).filter(value -> value > 0);
  }

  private Point end(XmlElement piece, String tag) throws SheetException {
    return point(piece, tag)
        .orElseThrow(() -> piece.error("This %s lacks its %s.", piece.tag(), tag));
  }

  private Optional<Point> point(XmlElement piece, String tag) throws SheetException {
    return file.point(piece, tag).map(units::place);
  }
}
