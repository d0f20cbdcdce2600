package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The one way out of each node of a SWMM model, since a design neither divides nor loops. It also
 * tells which conduits the pumps keep under pressure.
 */
final class FlowTree {
  private final Predicate<SwmmNode> loaded;
  private final Map<SwmmNode, List<SwmmLink>> pumps = new LinkedHashMap<>();
  private final Map<SwmmLink, SwmmLink> suctions = new HashMap<>();
  private final Set<SwmmNode> intakes = new HashSet<>();
  private final Map<SwmmNode, SwmmLink> onward = new HashMap<>();
  private final Set<SwmmLink> pressed = new HashSet<>();
  private final Set<SwmmNode> traced = new HashSet<>();

  /** The predicate tells where flow enters the model. */
  FlowTree(SwmmNetwork network, Predicate<SwmmNode> loaded) {
    this.loaded = loaded;
    network.nodes().forEach(this::gatherPumps);
    for (SwmmNode node : network.nodes()) {
      wayOut(node).ifPresent(link -> onward.put(node, link));
    }
    cutLoops(network);
    List<SwmmLink> feeds =
        new ArrayList<>(network.links().stream().filter(SwmmLink::isPump).toList());
    for (int i = 0; i < feeds.size(); i++) {
      feeds.addAll(trace(feeds.get(i)));
    }
  }

  /**
   * Pumps that draw from a junction belong to a well, if one conduit from it is all that enters.
   */
  private void gatherPumps(SwmmNode node) {
    List<SwmmLink> own = node.pumps();
    if (own.isEmpty()) {
      return;
    }
    SwmmNode well = node;
    if (node.isJunction()
        && node.in.size() == 1
        && own.size() == node.out.size()
        && !loaded.test(node)) {
      SwmmLink pipe = node.in.getFirst();
      if (pipe.isConduit() && pipe.from().isStorage()) {
        well = pipe.from();
        intakes.add(node);
        own.forEach(pump -> suctions.put(pump, pipe));
      }
    }
    pumps.computeIfAbsent(well, none -> new ArrayList<>()).addAll(own);
  }

  /** Of several conduits, dry-weather flow takes the lowest . */
  private Optional<SwmmLink> wayOut(SwmmNode node) {
    if (isWell(node)) {
      return Optional.of(pumpsOf(node).getFirst());
    }

    return node.out.stream()
        .filter(link -> link.isConduit() && !node.isOutfall())
        .min(
            Comparator.comparingDouble(SwmmLink::startInvert)
                .thenComparingDouble(link -> -link.barrel.height()));
  }

  private void cutLoops(SwmmNetwork network) {
    Map<SwmmNode, SwmmNode> reachedFrom = new HashMap<>();
    for (SwmmNode start : network.nodes()) {
      SwmmNode last = start;
      SwmmNode node = start;
      while (onward.containsKey(node) && !reachedFrom.containsKey(node)) {
        reachedFrom.put(node, start);
        last = node;
        node = onward(node).orElseThrow().to();
      }
      if (reachedFrom.get(node) == start) {
        onward.remove(last);
      }
    }
  }

  /**
   * Marks the conduits that a link keeps under pressure, and returns those that branch from them. A
   * closed conduit that falls counts only if a rising one or a force main follows it.
   */
  private List<SwmmLink> trace(SwmmLink feed) {
    List<SwmmLink> run = new ArrayList<>();
    int sure = 0;
    for (SwmmLink last = feed;
        !pumps.containsKey(last.to()) && last.to().isJunction();
        last = run.getLast()) {
      SwmmNode node = last.to();
      SwmmLink next = onward.get(node);
      if (next == null || next.barrel.isOpen()) {
        break;
      }
      if (!traced.add(node)) {
        sure = pressed.contains(next) ? run.size() : sure;
        break;
      }
      boolean manhole = isManhole(node, last);
      boolean holds = holdsPressure(next, manhole, run.size() == sure);
      if (!holds && (manhole || loaded.test(node) || !node.sealed && node.depth > 0)) {
        break;
      }
      run.add(next);
      sure = holds ? run.size() : sure;
    }
    List<SwmmLink> branches = new ArrayList<>();
    for (SwmmLink conduit : run.subList(0, sure)) {
      pressed.add(conduit);
      conduit.from().out.stream()
          .filter(other -> other.isConduit() && pressed.add(other))
          .forEach(branches::add);
    }
    return branches;
  }

  /**
   * Whether a pumped flow must fill a conduit. One that leaves a manhole must rise over its crown.
   */
  private static boolean holdsPressure(
      SwmmLink conduit, boolean fromManhole, boolean fedUnderPressure) {
    double rise = conduit.endInvert() - conduit.startInvert();
    if (fromManhole) {
      return rise > conduit.barrel.height();
    }
    return conduit.barrel.isForceMain()
        || rise > 0
        || rise == 0 && conduit.from().sealed && fedUnderPressure;
  }

  /** Whether a junction can flood, and takes sewage of its own or from a gravity pipe. */
  private boolean isManhole(SwmmNode node, SwmmLink feed) {
    return !node.sealed
        && (loaded.test(node)
            || node.in.stream()
                .anyMatch(
                    other ->
                        other != feed
                            && other.isConduit()
                            && !other.barrel.isForceMain()
                            && other.endInvert() < other.startInvert()));
  }

  /** The nodes that pumps draw from. */
  Set<SwmmNode> wells() {
    return pumps.keySet();
  }

  boolean isWell(SwmmNode node) {
    return pumps.containsKey(node);
  }

  List<SwmmLink> pumpsOf(SwmmNode well) {
    return pumps.getOrDefault(well, List.of());
  }

  /** The conduit from a pump's well to the junction that it draws from. */
  Optional<SwmmLink> suction(SwmmLink pump) {
    return Optional.ofNullable(suctions.get(pump));
  }

  /** The conduit that leaves a node, or the first pump of a well. */
  Optional<SwmmLink> onward(SwmmNode node) {
    return Optional.ofNullable(onward.get(node));
  }

  boolean isPressed(SwmmLink conduit) {
    return pressed.contains(conduit);
  }

  /** Whether a node lies within a main or a suction pipe, and so is no manhole. */
  boolean isWithinPipe(SwmmNode node) {
    return intakes.contains(node) || onward(node).filter(pressed::contains).isPresent();
  }

  /** Whether a link is a further gravity pipe that leaves a manhole. */
  boolean isDiversion(SwmmLink link) {
    return link.isConduit()
        && onward(link.from()).filter(first -> first != link && isReach(first)).isPresent();
  }

  /** Whether a link is the lowest gravity pipe that leaves its manhole. */
  boolean isReach(SwmmLink link) {
    return link.isConduit() && onward.get(link.from()) == link && !pressed.contains(link);
  }

  /** The conduits under pressure from a node on, to the first open water. */
  List<SwmmLink> pressureRun(SwmmNode start) {
    List<SwmmLink> run = new ArrayList<>();
    for (SwmmLink next = onward.get(start);
        next != null && pressed.contains(next);
        next = onward.get(next.to())) {
      run.add(next);
    }
    return run;
  }

  /** The open node at which the flow into a node comes out. */
  SwmmNode outletOf(SwmmNode node) {
    List<SwmmLink> run = pressureRun(node);
    return run.isEmpty() ? node : run.getLast().to();
  }

  /** Some nodes, and all that drain to them through the links that are accepted. */
  Set<SwmmNode> upstreamOf(List<SwmmNode> ends, Predicate<SwmmLink> through) {
    Set<SwmmNode> found = new LinkedHashSet<>(ends);
    List<SwmmNode> open = new ArrayList<>(found);
    while (!open.isEmpty()) {
      for (SwmmLink link : open.removeLast().in) {
        SwmmNode above = suction(link).orElse(link).from();
        if (onward.get(above) == link && through.test(link) && found.add(above)) {
          open.add(above);
        }
      }
    }
    return found;
  }
}
