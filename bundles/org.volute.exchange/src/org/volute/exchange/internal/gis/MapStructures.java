package org.volute.exchange.internal.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.Structure;
import org.volute.exchange.internal.text.LiftText;

/** Gathers what the points and the pipes say of each node of a gravity sewer. */
final class MapStructures {
  /** Rims that differ by less than this, about 0.1 ft, are the same. */
  private static final double SAME_RIM_M = 0.03;

  /** A usual depth beyond this, 100 ft, shows that rims and inverts are in different units. */
  private static final double DEEPEST_M = 30;

  private final NodeJoiner nodes;
  private final Map<String, List<MapPipe>> meeting = new LinkedHashMap<>();

  MapStructures(List<MapPipe> gravity, NodeJoiner nodes) {
    this.nodes = nodes;
    for (MapPipe pipe : gravity) {
      pipe.ends()
          .forEach(end -> meeting.computeIfAbsent(end.node, key -> new ArrayList<>()).add(pipe));
    }
  }

  /** Gives pipes the inverts of their manholes, which are read only if the pipes have none. */
  static void takeInverts(List<MapPipe> gravity, NodeJoiner nodes, LiftText text) {
    for (MapPipe pipe : gravity) {
      Optional<Amount> upper = nodes.point(pipe.from.node).flatMap(MapPoint::invert);
      Optional<Amount> lower = nodes.point(pipe.to.node).flatMap(MapPoint::invert);
      if ((upper.isPresent() || lower.isPresent())
          && pipe.upper.invert().isEmpty()
          && pipe.lower.invert().isEmpty()) {
        text.remark(
            "Assumed: each pipe meets its manholes at their inverts, since the pipes have none. A pipe that enters above the invert is flatter than it seems.");
        pipe.upper = new MapPipe.Levels(upper, pipe.upper.rim());
        pipe.lower = new MapPipe.Levels(lower, pipe.lower.rim());
      }
    }
  }

  List<Structure> structures(PlanFrame frame, ForceMains mains) throws SheetException {
    double depthM =
        NumberColumn.median(
            meeting.keySet().stream()
                .mapToDouble(
                    node ->
                        nodes.point(node).flatMap(MapPoint::rim).map(Amount::si).orElse(Double.NaN)
                            - highestInvertM(node)));
    if (depthM < 0 || depthM > DEEPEST_M) {
      throw new SheetException(
          1,
          "Most rims lie below the inverts or over 100 ft above them, so one of the two is in another unit or holds something else. Settle it with an option such as --column \"NAME=rim:ft\".");
    }
    List<Structure> structures = new ArrayList<>();
    meeting.forEach(
        (node, pipes) ->
            structures.add(
                new Structure(
                    node,
                    pipes.getFirst().line,
                    Structure.Role.MANHOLE,
                    rim(node, pipes),
                    nodes.point(node).flatMap(MapPoint::diameter),
                    nodes.place(node).map(frame::point),
                    mains.dischargesTo(node) ? List.of("load ?") : List.of())));
    return structures;
  }

  private static MapPipe.Levels levels(MapPipe pipe, String node) {
    return pipe.from.node.equals(node) ? pipe.upper : pipe.lower;
  }

  private double highestInvertM(String node) {
    return meeting.getOrDefault(node, List.of()).stream()
        .mapToDouble(pipe -> levels(pipe, node).invertM())
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  /** The point's rim, or else the lowest that the pipes give, since that spills first. */
  private Optional<Amount> rim(String node, List<MapPipe> pipes) {
    List<Amount> given =
        nodes
            .point(node)
            .flatMap(MapPoint::rim)
            .map(List::of)
            .orElseGet(
                () -> pipes.stream().flatMap(pipe -> levels(pipe, node).rim().stream()).toList());
    double invertM = highestInvertM(node);
    List<Amount> rims =
        given.stream()
            .filter(rim -> !(rim.si() <= invertM))
            .sorted(Comparator.comparingDouble(Amount::si))
            .toList();
    MapPipe noted =
        pipes.stream()
            .filter(pipe -> pipe.from.node.equals(node))
            .findFirst()
            .orElse(pipes.getFirst());
    if (!rims.isEmpty() && rims.getLast().si() - rims.getFirst().si() > SAME_RIM_M) {
      noted.notes.add("The pipes at a manhole give different rims, and the lowest was taken");
    }
    // If all are too low, the writer lists one as left out.
    return (rims.isEmpty() ? given : rims).stream().findFirst();
  }
}
