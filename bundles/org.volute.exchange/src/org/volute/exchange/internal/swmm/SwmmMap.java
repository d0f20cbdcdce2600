package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile.Row;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.PlanPoint;
import org.volute.exchange.internal.swmm.SwmmFile.Section;
import org.volute.exchange.internal.swmm.SwmmNetwork.Point;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;

/**
 * The coordinates of a SWMM model, if they are to scale. SWMM does not use its map, so many maps
 * are only sketches.
 */
final class SwmmMap {
  /** How far a conduit's length on the map may differ from its stated length. */
  private static final double TOLERANCE = 0.1;

  private final SwmmNetwork network;
  private final Map<SwmmNode, Point> places = new HashMap<>();
  private final Map<String, List<Point>> vertices = new HashMap<>();

  /** The unit of the coordinates, if they are to scale. */
  private final Optional<Unit> unit;

  SwmmMap(SwmmNetwork network, LiftText text) throws SheetException {
    this.network = network;
    for (Row row : network.file.rows(Section.COORDINATES)) {
      Point place = point(row);
      network.findNode(row.id()).ifPresent(node -> places.put(node, place));
    }
    for (Row row : network.file.rows(Section.VERTICES)) {
      vertices.computeIfAbsent(SwmmFile.key(row.id()), none -> new ArrayList<>()).add(point(row));
    }
    List<SwmmLink> drawn =
        network.links().stream().filter(link -> link.isConduit() && !line(link).isEmpty()).toList();
    // A schematic may have true lengths, but it runs most of its pipes along the axes.
    boolean schematic = 2 * drawn.stream().filter(this::runsAlongAnAxis).count() > drawn.size();
    unit =
        Stream.of(Unit.FOOT, Unit.METRE)
            .filter(
                each ->
                    !schematic
                        && 2 * drawn.stream().filter(link -> agrees(link, each)).count()
                            > drawn.size())
            .findFirst();
    if (unit.isPresent()) {
      text.remark(
          "The coordinates are read in %s, in which most conduits are drawn at their stated length.",
          unit.get().symbol());
    } else if (!places.isEmpty()) {
      text.remark("The coordinates are left out, since the map is a schematic or is not to scale.");
    }
  }

  private static Point point(Row row) throws SheetException {
    return new Point(row.number(1, "x coordinate"), row.number(2, "y coordinate"));
  }

  /** A link's points in the order of its flow, or none if an end has no place. */
  private List<Point> line(SwmmLink link) {
    Point start = places.get(link.from());
    Point end = places.get(link.to());
    if (start == null || end == null) {
      return List.of();
    }
    List<Point> between = vertices.getOrDefault(SwmmFile.key(link.name()), List.of());
    List<Point> line = new ArrayList<>(link.isTurned() ? between.reversed() : between);
    line.addFirst(start);
    line.add(end);
    return line;
  }

  private boolean runsAlongAnAxis(SwmmLink link) {
    List<Point> line = line(link);
    return line.size() == 2
        && (line.getFirst().x() == line.getLast().x() || line.getFirst().y() == line.getLast().y());
  }

  /** The distance on the map from a line's start to each of its points. */
  private static double[] distances(List<Point> line) {
    double[] distances = new double[line.size()];
    for (int i = 1; i < line.size(); i++) {
      distances[i] =
          distances[i - 1]
              + Math.hypot(
                  line.get(i).x() - line.get(i - 1).x(), line.get(i).y() - line.get(i - 1).y());
    }
    return distances;
  }

  private boolean agrees(SwmmLink conduit, Unit mapUnit) {
    double[] distances = distances(line(conduit));
    return distances.length > 0
        && Math.abs(
                mapUnit.toSi(distances[distances.length - 1])
                        / network.units.length(conduit.length).si()
                    - 1)
            <= TOLERANCE;
  }

  Optional<PlanPoint> place(SwmmNode node) {
    Point place = places.get(node);
    return place == null
        ? Optional.empty()
        : unit.map(each -> new PlanPoint(new Amount(place.x(), each), new Amount(place.y(), each)));
  }

  /** Writes a main's route, if all of its conduits are drawn to scale. */
  void route(String main, List<SwmmLink> conduits, LiftText text) {
    if (unit.isEmpty() || conduits.isEmpty()) {
      return;
    }
    if (!conduits.stream().allMatch(conduit -> agrees(conduit, unit.get()))) {
      text.remark("The route of main %s is left out, since not all of it is drawn to scale.", main);
      return;
    }
    Map<String, Point> rows = new LinkedHashMap<>();
    double at = 0;
    for (SwmmLink conduit : conduits) {
      List<Point> line = line(conduit);
      double[] distances = distances(line);
      for (int i = 0; i < distances.length; i++) {
        rows.put(
            LiftText.number(
                Math.rint(
                        1e3
                            * (at
                                + conduit.length
                                    * (distances[i] / distances[distances.length - 1])))
                    / 1e3),
            line.get(i));
      }
      at += conduit.length;
    }
    text.line("route {")
        .line(
            "| at %s | easting %2$s | northing %2$s |",
            network.units.lengthUnit().symbol(), unit.get().symbol());
    rows.forEach(
        (distance, point) ->
            text.line(
                "| %s | %s | %s |",
                distance, LiftText.number(point.x()), LiftText.number(point.y())));
    text.line("}");
  }
}
