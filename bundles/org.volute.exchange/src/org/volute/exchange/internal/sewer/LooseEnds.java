package org.volute.exchange.internal.sewer;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.volute.exchange.internal.text.LiftText;

/**
 * Finds the branches that end on a sewer in plan, though the file does not join them to it. Left as
 * outfalls, they would let the sewer below pass without their flow.
 */
public final class LooseEnds {
  /**
   * An end lies on a manhole or a pipe if it is within this distance, 1 ft, and no farther below.
   */
  private static final double TOLERANCE_M = 0.3048;

  private static final double SQUARE_M = 50;

  /** These two keep the work linear: the squares searched for a pipe, and the ends in a square. */
  private static final int MOST_SQUARES = 2500;

  private static final int MOST_IN_SQUARE = 100;

  private record Square(long column, long row) {}

  private final Map<String, Point2D> placesM = new HashMap<>();
  private final Map<String, Double> lowestInletsM = new HashMap<>();
  private final Map<Square, List<Structure>> ends = new HashMap<>();

  /** The manhole that takes the place of each end that lies on one. */
  private final Map<String, String> joined = new LinkedHashMap<>();

  /** The pipe on which each other end lies. */
  private final Map<String, Conduit> tapped = new LinkedHashMap<>();

  private final Set<String> unknownLoads = new HashSet<>();

  /** Searches networks that lie on one grid, and remarks on what it finds. The outlet is kept. */
  public LooseEnds(List<SewerSurvey> surveys, Optional<String> outlet, LiftText text) {
    List<Conduit> pipes = surveys.stream().flatMap(each -> each.conduits().stream()).toList();
    for (Conduit pipe : pipes) {
      lowestInletsM.merge(
          pipe.to(), pipe.downstreamInvert().map(Amount::si).orElse(Double.MAX_VALUE), Math::min);
    }
    pipes.forEach(pipe -> lowestInletsM.remove(pipe.from()));
    lowestInletsM.keySet().removeIf(name -> name.equalsIgnoreCase(outlet.orElse("")));
    surveys.forEach(survey -> survey.structures().forEach(this::place));
    pipes.forEach(this::search);
    tapped.keySet().removeAll(joined.keySet());
    tapped.values().forEach(pipe -> unknownLoads.add(pipe.from()));
    text.list(
        "Assumed: these ends, which no pipe leaves, are the manholes on which they lie",
        joined.entrySet().stream().map(end -> end.getKey() + " as " + end.getValue()).toList());
    text.list(
        "These ends lie on another pipe and are not joined to it, so the manhole above that pipe gets 'load ?'",
        tapped.entrySet().stream()
            .map(end -> end.getKey() + " on " + end.getValue().name())
            .toList());
  }

  /** The name that a node has once the ends are joined. */
  public String node(String name) {
    return joined.getOrDefault(name, name);
  }

  /** One of the networks, with its ends joined and its unknown flows marked. */
  public SewerSurvey mended(SewerSurvey survey) {
    return new SewerSurvey(
        survey.name(),
        survey.structures().stream()
            .filter(each -> !joined.containsKey(each.name()))
            .map(each -> unknownLoads.contains(each.name()) ? each.withUnknownLoad() : each)
            .toList(),
        survey.conduits().stream()
            .map(pipe -> pipe.between(pipe.from(), node(pipe.to())))
            .toList());
  }

  private void place(Structure structure) {
    if (structure.place().isEmpty()) {
      return;
    }
    PlanPoint point = structure.place().get();
    Point2D place = new Point2D.Double(point.easting().si(), point.northing().si());
    placesM.putIfAbsent(structure.name(), place);
    if (lowestInletsM.containsKey(structure.name())) {
      List<Structure> held =
          ends.computeIfAbsent(
              new Square(square(place.getX()), square(place.getY())), key -> new ArrayList<>());
      if (held.size() < MOST_IN_SQUARE) {
        held.add(structure);
      }
    }
  }

  private static long square(double coordinateM) {
    return (int) Math.floor(coordinateM / SQUARE_M);
  }

  private void search(Conduit pipe) {
    Point2D upper = placesM.get(pipe.from());
    Point2D lower = placesM.get(pipe.to());
    if (upper == null || lower == null) {
      return;
    }
    long west = square(Math.min(upper.getX(), lower.getX()) - TOLERANCE_M);
    long east = square(Math.max(upper.getX(), lower.getX()) + TOLERANCE_M);
    long south = square(Math.min(upper.getY(), lower.getY()) - TOLERANCE_M);
    long north = square(Math.max(upper.getY(), lower.getY()) + TOLERANCE_M);
    if ((east - west + 1.0) * (north - south + 1.0) > MOST_SQUARES) {
      return;
    }
    Line2D line = new Line2D.Double(upper, lower);
    for (long column = west; column <= east; column++) {
      for (long row = south; row <= north; row++) {
        ends.getOrDefault(new Square(column, row), List.of()).forEach(end -> meet(end, pipe, line));
      }
    }
  }

  private void meet(Structure end, Conduit pipe, Line2D line) {
    Point2D place = placesM.getOrDefault(end.name(), line.getP2());
    if (place.distance(line.getP2()) < TOLERANCE_M || !(line.ptSegDist(place) < TOLERANCE_M)) {
      return;
    }
    if (place.distance(line.getP1()) < TOLERANCE_M
        && end.more().isEmpty()
        && canDrain(end, pipe.upstreamInvert())) {
      joined.putIfAbsent(end.name(), pipe.from());
    } else if (canDrain(end, pipe.downstreamInvert())) {
      tapped.putIfAbsent(end.name(), pipe);
    }
  }

  private boolean canDrain(Structure end, Optional<Amount> invert) {
    double inletM = lowestInletsM.getOrDefault(end.name(), Double.MAX_VALUE);
    return invert.filter(level -> inletM < level.si() - TOLERANCE_M).isEmpty();
  }
}
