package org.volute.exchange.internal.gis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.volute.exchange.internal.layer.Vertex;
import org.volute.exchange.internal.text.LiftText;

/** Gives each end of a pipe its node: by its name if it has one, and otherwise by its position. */
final class NodeJoiner {
  /** Ends without a name are one node if they lie within this distance, which is 1 ft. */
  static final double TOLERANCE_M = 0.3048;

  /** An end that is drawn farther than this, 50 ft, from the node that it names is in doubt. */
  private static final double FAR_M = 15.24;

  private static final int MOST_COMPARED = 4;

  private final List<MapPipe> pipes;
  private final LiftText text;
  private final Map<String, Vertex> places = new HashMap<>();
  private final Map<String, MapPoint> points = new HashMap<>();
  private final NearbyPlaces<MapPoint> nearPoints = new NearbyPlaces<>(TOLERANCE_M);
  private final Set<String> taken = new HashSet<>();
  private int madeUp;

  NodeJoiner(List<MapPipe> pipes, List<MapPoint> layer, LiftText text) {
    this.pipes = pipes;
    this.text = text;
    Set<String> repeated = new HashSet<>();
    for (MapPoint point : layer) {
      nearPoints.add(point.place(), point);
      point.name().filter(name -> points.putIfAbsent(name, point) != null).ifPresent(repeated::add);
    }
    taken.addAll(points.keySet());
    points.keySet().removeAll(repeated);
    pipes.forEach(pipe -> pipe.ends().forEach(end -> end.name.ifPresent(taken::add)));
  }

  Optional<Vertex> place(String node) {
    return Optional.ofNullable(places.get(node));
  }

  /** The point that has a node's name, or else the one that lies there. */
  Optional<MapPoint> point(String node) {
    return Optional.ofNullable(points.get(node)).or(() -> place(node).flatMap(nearPoints::nearest));
  }

  void join() {
    points.forEach((name, point) -> places.put(name, point.place()));
    placeSharedNames();
    drawFromFirstName();
    dropMisplacedNames();
    NearbyPlaces<String> nodes = new NearbyPlaces<>(TOLERANCE_M);
    for (MapPipe pipe : pipes) {
      for (MapPipe.End end : pipe.ends()) {
        end.name.ifPresent(
            name -> {
              end.node = name;
              pipe.place(end).ifPresent(place -> nodes.add(place, name));
            });
      }
    }
    int unnamed = 0;
    for (MapPipe pipe : pipes) {
      for (MapPipe.End end : pipe.ends()) {
        if (end.name.isEmpty()) {
          Vertex place = pipe.place(end).orElseThrow();
          end.node = nodes.nearest(place).orElseGet(() -> newNode(place, nodes));
          unnamed++;
        }
      }
    }
    if (unnamed > 0) {
      text.remark(
          "Assumed: ends that lie within 1 ft (0.3 m) of each other meet. That joined the %d ends that name no node.%s",
          unnamed, madeUp == 0 ? "" : " Nodes that have no name are numbered from N-1.");
    }
  }

  private String newNode(Vertex place, NearbyPlaces<String> nodes) {
    Optional<MapPoint> point = nearPoints.nearest(place);
    String name = point.flatMap(MapPoint::name).filter(points::containsKey).orElse("");
    while (name.isEmpty()) {
      madeUp++;
      name = taken.add("N-" + madeUp) ? "N-" + madeUp : "";
    }
    places.putIfAbsent(name, place);
    nodes.add(place, name);
    return name;
  }

  /** A node that two pipes name lies where their lines meet, whichever way each is drawn. */
  private void placeSharedNames() {
    Map<String, List<MapPipe>> seen = new HashMap<>();
    for (MapPipe pipe : pipes) {
      for (MapPipe.End end : pipe.ends()) {
        if (end.name.isPresent() && !pipe.path.isEmpty() && !places.containsKey(end.name.get())) {
          List<MapPipe> earlier = seen.computeIfAbsent(end.name.get(), key -> new ArrayList<>());
          Stream.of(end, end == pipe.from ? pipe.to : pipe.from)
              .map(either -> pipe.place(either).orElseThrow())
              .filter(
                  place ->
                      earlier.stream()
                          .limit(MOST_COMPARED)
                          .anyMatch(
                              other ->
                                  Math.min(
                                          place.distance(other.path.getFirst()),
                                          place.distance(other.path.getLast()))
                                      < TOLERANCE_M))
              .findFirst()
              .ifPresent(place -> places.put(end.name.get(), place));
          earlier.add(pipe);
        }
      }
    }
  }

  /** Makes each line run from its first named end. A pipe that shows nothing follows the rest. */
  private void drawFromFirstName() {
    int backward = pipes.stream().mapToInt(pipe -> (int) Math.signum(backwardnessM(pipe))).sum();
    for (MapPipe pipe : pipes) {
      double backwardnessM = backwardnessM(pipe);
      if (backwardnessM > 0 || backwardnessM == 0 && backward > 0) {
        pipe.path = pipe.path.reversed();
      }
    }
  }

  /** How much nearer its ends would be to their nodes if the line were reversed. */
  private double backwardnessM(MapPipe pipe) {
    if (pipe.path.isEmpty()) {
      return 0;
    }
    ToDoubleFunction<MapPipe.End> nearerLastM =
        end ->
            end.name
                .flatMap(this::place)
                .map(
                    node ->
                        node.distance(pipe.path.getFirst()) - node.distance(pipe.path.getLast()))
                .orElse(0.0);
    return nearerLastM.applyAsDouble(pipe.from) - nearerLastM.applyAsDouble(pipe.to);
  }

  /** A word such as CAP, which stands at several places, names no node. */
  private void dropMisplacedNames() {
    Map<String, Integer> farEnds = new HashMap<>();
    for (MapPipe pipe : pipes) {
      for (MapPipe.End end : pipe.ends()) {
        end.name.ifPresent(
            name -> pipe.place(end).ifPresent(place -> places.putIfAbsent(name, place)));
        end.name
            .filter(name -> isFar(pipe, end))
            .ifPresent(name -> farEnds.merge(name, 1, Integer::sum));
      }
    }
    for (MapPipe pipe : pipes) {
      for (MapPipe.End end : pipe.ends()) {
        if (isFar(pipe, end)
            && (pipe.from.name.equals(pipe.to.name)
                || farEnds.getOrDefault(end.name.orElseThrow(), 0) > 1)) {
          pipe.notes.add("Joined by position, since the name of an end stands at several places");
          end.name = Optional.empty();
        } else if (isFar(pipe, end)) {
          pipe.notes.add("Joined by name, though an end is drawn over 50 ft (15 m) from its node");
        }
      }
    }
  }

  private boolean isFar(MapPipe pipe, MapPipe.End end) {
    return end.name
            .flatMap(this::place)
            .flatMap(node -> pipe.place(end).map(node::distance))
            .orElse(0.0)
        > FAR_M;
  }
}
