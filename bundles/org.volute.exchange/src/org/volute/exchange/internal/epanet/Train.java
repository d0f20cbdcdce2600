package org.volute.exchange.internal.epanet;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.volute.exchange.internal.epanet.model.Link;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.epanet.model.Node;
import org.volute.exchange.internal.epanet.model.Pump;

/**
 * One pump, or several that stand in series.
 *
 * @param between the links from each stage to the next
 */
record Train(List<Pump> stages, List<Link> between) {
  /** A pump that lies farther than this beyond another is a station of its own. */
  private static final double MOST_APART_FT = 100;

  private static final int MOST_ALIKE = 4;

  /** Puts the pumps of a model in trains, as far as the language can describe those. */
  static List<Train> of(Network network) {
    Map<String, List<Link>> links = Drainage.byNode(network.links());
    Map<String, List<Pump>> pumps = new HashMap<>();
    for (Pump pump : network.pumps()) {
      List.of(pump.from(), pump.to())
          .forEach(end -> pumps.computeIfAbsent(end, node -> new ArrayList<>()).add(pump));
    }
    Predicate<String> passes =
        node ->
            network.node(node) instanceof Node.Junction junction
                && !junction.exchangesWater()
                && links.getOrDefault(node, List.of()).size()
                        + pumps.getOrDefault(node, List.of()).size()
                    == 2;
    Map<String, Train> pairs = new HashMap<>();
    for (Pump pump : network.pumps()) {
      Set<String> taken = new HashSet<>();
      Way way =
          Way.from(
              pump.to(),
              node ->
                  passes.test(node)
                      ? links.getOrDefault(node, List.of()).stream()
                          .filter(link -> taken.add(link.id()))
                          .findFirst()
                      : Optional.empty());
      if (passes.test(way.end())
          && way.admitsFlow()
          && way.length() <= MOST_APART_FT * network.units().foot()) {
        pumps.getOrDefault(way.end(), List.of()).stream()
            .filter(next -> next.from().equals(way.end()) && !next.id().equals(pump.id()))
            .forEach(next -> pairs.put(pump.id(), new Train(List.of(pump, next), way.links())));
      }
    }
    return joined(network.pumps(), pairs);
  }

  /** Joins the pairs, each of which is found under its first pump. */
  private static List<Train> joined(List<Pump> pumps, Map<String, Train> pairs) {
    Set<String> followers = pairs.values().stream().map(pair -> pair.last().id()).collect(toSet());
    Set<String> placed = new HashSet<>();
    List<Train> trains = new ArrayList<>();
    for (Pump pump :
        pumps.stream()
            .sorted(Comparator.comparing(each -> followers.contains(each.id())))
            .toList()) {
      List<Pump> stages = new ArrayList<>(List.of(pump));
      List<Link> between = new ArrayList<>();
      if (!placed.add(pump.id())) {
        continue;
      }
      for (Train pair = pairs.get(pump.id()); pair != null; pair = pairs.get(pair.last().id())) {
        Pump next = pair.last();
        boolean fits =
            stages.size() == 1
                || stages.size() < MOST_ALIKE
                    && stages.stream()
                        .allMatch(
                            each -> PumpBlocks.modelOf(each).equals(PumpBlocks.modelOf(next)));
        if (!fits || !placed.add(next.id())) {
          break;
        }
        stages.add(next);
        between.addAll(pair.between());
      }
      trains.add(new Train(stages, between));
    }
    return trains;
  }

  Pump first() {
    return stages.getFirst();
  }

  Pump last() {
    return stages.getLast();
  }

  boolean runs() {
    return stages.stream().allMatch(Pump::runs);
  }

  /** Sets its pumps among the speeds of a snapshot, at a share of their own speeds. */
  void run(Map<String, Double> speeds, double share) {
    stages.forEach(pump -> speeds.put(pump.id(), pump.speed() * share));
  }
}
