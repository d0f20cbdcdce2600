package org.volute.exchange.internal.epanet;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.volute.exchange.internal.epanet.model.Link;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.epanet.model.Node;

/**
 * The ways in which one flow runs to each pump and on from it. A way ends at a tank or a reservoir,
 * or else where the flow divides, meets a demand or a check valve, or reaches another pump.
 */
final class Drainage {
  /** The side of a pump on which a junction lies. */
  private enum Side {
    SUCTION,
    DISCHARGE
  }

  private final Network network;
  private final List<Train> trains;
  private final Map<String, Link> onward = new HashMap<>();
  private final Map<String, Set<Side>> sides = new HashMap<>();

  /** The links at each node that belong to no way and to no dead end. */
  private final Map<String, List<Link>> left;

  /** Works in from the ends of the network's branches. */
  Drainage(Network network) {
    this.network = network;
    trains = Train.of(network);
    Set<String> inner =
        trains.stream().flatMap(train -> train.between().stream()).map(Link::id).collect(toSet());
    left = byNode(network.links().stream().filter(link -> !inner.contains(link.id())).toList());
    for (Train train : trains) {
      sidesOf(train.first().from()).add(Side.SUCTION);
      sidesOf(train.last().to()).add(Side.DISCHARGE);
    }
    Deque<String> open = new ArrayDeque<>(network.nodes().keySet());
    while (!open.isEmpty()) {
      String node = open.poll();
      if (leftAt(node).size() == 1 && isPlain(node) && admits(leftAt(node).getFirst(), node)) {
        Link link = leftAt(node).removeFirst();
        String next = link.across(node);
        onward.put(node, link);
        leftAt(next).removeIf(each -> each.id().equals(link.id()));
        sidesOf(next).addAll(sidesOf(node));
        open.add(next);
      }
    }
  }

  static Map<String, List<Link>> byNode(List<Link> links) {
    Map<String, List<Link>> byNode = new HashMap<>();
    for (Link link : links) {
      List.of(link.from(), link.to())
          .forEach(end -> byNode.computeIfAbsent(end, node -> new ArrayList<>()).add(link));
    }
    return byNode;
  }

  private Set<Side> sidesOf(String node) {
    return sides.computeIfAbsent(node, key -> EnumSet.noneOf(Side.class));
  }

  /** Whether a node is a junction through which all of the water passes on. */
  private boolean isPlain(String node) {
    return network.node(node) instanceof Node.Junction junction
        && !junction.exchangesWater()
        && sidesOf(node).size() < 2;
  }

  /** Whether a link lets the pumps' water pass its end at this node. */
  boolean admits(Link link, String node) {
    return sidesOf(node).stream()
        .allMatch(side -> link.admitsAt(side == Side.DISCHARGE ? node : link.across(node)));
  }

  List<Train> trains() {
    return trains;
  }

  /** The links at a node that lead into the rest of the network. */
  List<Link> leftAt(String node) {
    return left.computeIfAbsent(node, key -> new ArrayList<>());
  }

  /** The way from a train back to its source. */
  Way suction(Train train) {
    return wayFrom(train.first().from());
  }

  Way discharge(Train train) {
    return wayFrom(train.last().to());
  }

  private Way wayFrom(String start) {
    return Way.from(start, node -> Optional.ofNullable(onward.get(node)));
  }

  /** The two mains into which the way divides here, if both run alone to one water level. */
  List<Way> twinsFrom(String fork) {
    if (!isPlain(fork) || leftAt(fork).size() != 2) {
      return List.of();
    }
    Set<String> taken = new HashSet<>();
    List<Way> twins = new ArrayList<>();
    while (twins.size() < 2) {
      twins.add(
          Way.from(
              fork,
              node ->
                  node.equals(fork)
                          || isPlain(node) && sidesOf(node).isEmpty() && leftAt(node).size() == 2
                      ? leftAt(node).stream().filter(link -> taken.add(link.id())).findFirst()
                      : Optional.empty()));
    }
    double level = network.node(twins.getFirst().end()).level();
    return twins.stream()
            .allMatch(
                way ->
                    way.admitsFlow()
                        && network.hasFreeSurface(way.end())
                        && network.node(way.end()).level() == level)
        ? twins
        : List.of();
  }

  /** The mean flow into a well from the junctions that can send their inflow nowhere else. */
  double inflowTo(String well) {
    double inflow = 0;
    Set<String> seen = new HashSet<>(Set.of(well));
    for (Link inlet : leftAt(well)) {
      Deque<String> open = new ArrayDeque<>(List.of(inlet.across(well)));
      double sum = 0;
      boolean alone = true;
      while (!open.isEmpty()) {
        String id = open.poll();
        if (id.equals(well)) {
          continue;
        }
        if (!(network.node(id) instanceof Node.Junction junction)) {
          alone = false;
        } else if (seen.add(id)) {
          alone &= sidesOf(id).isEmpty();
          sum -= junction.meanDemand();
          leftAt(id).forEach(link -> open.add(link.across(id)));
        }
      }
      inflow += alone ? sum : 0;
    }
    return inflow;
  }
}
