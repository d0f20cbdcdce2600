package org.volute.exchange.internal.epanet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.epanet.model.EpanetUnits;
import org.volute.exchange.internal.epanet.model.Link;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.text.LiftText;

/**
 * The map of a model. It is often a sketch, so it is used only if it agrees with the pipes'
 * lengths.
 */
final class PlanMap {
  /** A pipe is to scale if its drawn length is within this share of its own, or this many feet. */
  private static final double TOLERANCE = 0.03;

  private static final double TOLERANCE_FT = 10;

  /** The share of all the pipe that must be to scale. */
  private static final double LEAST_SHARE = 0.8;

  private record Point(double east, double north) {
    double distanceTo(Point other) {
      return Math.hypot(east - other.east, north - other.north);
    }
  }

  private final EpanetUnits units;
  private final LiftText text;
  private final Map<String, List<Point>> nodes;
  private final Map<String, List<Point>> vertices;
  private final boolean toScale;

  PlanMap(InpFile file, Network network, LiftText text) throws SheetException {
    units = network.units();
    this.text = text;
    nodes = points(file.rows("COORDINATES"));
    vertices = points(file.rows("VERTICES"));
    double all = network.links().stream().mapToDouble(Link::length).sum();
    double agreeing =
        network.links().stream().filter(link -> agrees(link, 0)).mapToDouble(Link::length).sum();
    // A schematic may draw each pipe to its length, but it draws them from left to right.
    double level =
        network.links().stream()
            .filter(link -> line(link).stream().map(Point::north).distinct().count() == 1)
            .mapToDouble(Link::length)
            .sum();
    toScale = agreeing > LEAST_SHARE * all && level < LEAST_SHARE * all;
    if (toScale) {
      text.remark(
          "The map agrees with the lengths of the pipes, so it is taken as eastings and northings in %s.",
          units.lengthSymbol());
    } else if (!nodes.isEmpty()) {
      text.remark(
          "The coordinates are left out, since the map is a schematic, or is not to the scale of the pipes' lengths.");
    }
  }

  /** Like EPANET, this passes over a line that holds no point. */
  private static Map<String, List<Point>> points(List<InpFile.Row> rows) throws SheetException {
    Map<String, List<Point>> points = new HashMap<>();
    for (InpFile.Row row : rows) {
      if (row.isNumber(1) && row.isNumber(2)) {
        points
            .computeIfAbsent(row.id(), id -> new ArrayList<>())
            .add(new Point(row.number(1, "X"), row.number(2, "Y")));
      }
    }
    return points;
  }

  private Optional<Point> at(String node) {
    return Optional.ofNullable(nodes.get(node)).map(List::getLast);
  }

  /** A link's points from its first node to its second, or none if either is not on the map. */
  private List<Point> line(Link link) {
    return at(link.from()).isEmpty() || at(link.to()).isEmpty()
        ? List.of()
        : Stream.of(
                at(link.from()).stream(),
                vertices.getOrDefault(link.id(), List.of()).stream(),
                at(link.to()).stream())
            .flatMap(points -> points)
            .toList();
  }

  private static double length(List<Point> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i).distanceTo(line.get(i - 1)))
        .sum();
  }

  private boolean agrees(Link link, double slack) {
    List<Point> line = line(link);
    return !line.isEmpty()
        && Math.abs(length(line) - link.length()) <= Math.max(slack, TOLERANCE * link.length());
  }

  /** Writes where a station's well is. */
  void place(Station station) {
    at(station.source())
        .filter(point -> toScale)
        .ifPresent(
            point ->
                text.line("easting %s", units.length(point.east()))
                    .line("northing %s", units.length(point.north())));
  }

  /** Writes a main's route. Its stationing follows the lengths of the pipes. */
  void route(Way way) {
    if (!toScale || way.length() == 0) {
      return;
    }
    Optional<Link> astray =
        way.links().stream().filter(link -> !agrees(link, TOLERANCE_FT * units.foot())).findFirst();
    if (astray.isPresent()) {
      text.remark(
          "The route of the main through %s is left out, since that link is not drawn to scale.",
          astray.get().id());
      return;
    }
    Map<String, Point> rows = new LinkedHashMap<>();
    double start = 0;
    for (int i = 0; i < way.links().size(); i++) {
      Link link = way.links().get(i);
      List<Point> line =
          link.from().equals(way.nodes().get(i)) ? line(link) : line(link).reversed();
      double whole = length(line);
      double drawn = 0;
      for (int j = 0; j < line.size(); j++) {
        drawn += line.get(j).distanceTo(line.get(Math.max(0, j - 1)));
        double at = start + link.length() * (whole > 0 ? drawn / whole : 1);
        rows.putIfAbsent(LiftText.number(Math.round(1000 * at) / 1000.0), line.get(j));
      }
      start += link.length();
    }
    text.line("route {").line("| at %1$s | easting %1$s | northing %1$s |", units.lengthSymbol());
    rows.forEach(
        (at, point) ->
            text.line(
                "| %s | %s | %s |",
                at, LiftText.number(point.east()), LiftText.number(point.north())));
    text.line("}");
  }
}
