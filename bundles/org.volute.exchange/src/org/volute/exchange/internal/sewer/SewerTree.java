package org.volute.exchange.internal.sewer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A surveyed network as a tree, since one reach leaves each manhole of a sewer. No pipe is lost to
 * that: a second pipe out of a manhole gets its own copy of the manhole, and a loop is opened. The
 * flow below such a place is unknown.
 */
final class SewerTree {
  private final NetworkRemarks remarks;
  private final Map<String, Structure> structures = new LinkedHashMap<>();
  private final Map<String, Conduit> outlets = new LinkedHashMap<>();
  private final Set<String> unknownFlows = new HashSet<>();
  private final Map<String, Integer> copies = new HashMap<>();

  SewerTree(SewerSurvey survey, NetworkRemarks remarks) {
    this.remarks = remarks;
    for (Structure structure : survey.structures()) {
      if (structures.putIfAbsent(structure.name(), structure) != null) {
        remarks.add(NetworkRemarks.Kind.NAMED_TWICE, structure.name());
      }
    }
    for (Conduit conduit : survey.conduits()) {
      for (String end : List.of(conduit.from(), conduit.to())) {
        structures.computeIfAbsent(end, name -> Structure.named(name, conduit.line()));
      }
    }
    Set<String> fed = survey.conduits().stream().map(Conduit::to).collect(Collectors.toSet());
    Map<String, List<Conduit>> leaving = new LinkedHashMap<>();
    for (Conduit conduit : survey.conduits()) {
      if (conduit.from().equals(conduit.to())) {
        remarks.add(NetworkRemarks.Kind.ENDS_AT_ITS_START, conduit.name());
      } else if (structure(conduit.from()).role() == Structure.Role.STATION) {
        remarks.add(NetworkRemarks.Kind.LEAVES_A_STATION, conduit.name());
      } else {
        leaving.computeIfAbsent(conduit.from(), name -> new ArrayList<>()).add(conduit);
      }
    }
    leaving.forEach((name, conduits) -> leave(structure(name), conduits, fed.contains(name)));
    openLoops();
  }

  /** The lowest pipe, or else the largest, stays with the manhole. */
  private void leave(Structure manhole, List<Conduit> conduits, boolean fed) {
    List<Conduit> ranked =
        conduits.stream()
            .sorted(
                Comparator.comparingDouble(
                        (Conduit each) ->
                            each.upstreamInvert().map(Amount::si).orElse(Double.MAX_VALUE))
                    .thenComparingDouble(each -> -each.size().map(Amount::si).orElse(0.0)))
            .toList();
    outlets.put(manhole.name(), ranked.getFirst());
    for (Conduit other : ranked.subList(1, ranked.size())) {
      String copy = copy(manhole, Structure.Role.MANHOLE);
      outlets.put(copy, other.between(copy, other.to()));
      unknownFlows.add(copy);
      if (fed || !manhole.more().isEmpty()) {
        unknownFlows.add(manhole.name());
      }
      remarks.add(NetworkRemarks.Kind.DIVIDES, other.name() + " from " + copy);
    }
  }

  private void openLoops() {
    Map<String, String> walkedFrom = new HashMap<>();
    for (String start : List.copyOf(outlets.keySet())) {
      String at = start;
      while (outlets.containsKey(at) && walkedFrom.putIfAbsent(at, start) == null) {
        Conduit conduit = Objects.requireNonNull(outlets.get(at));
        at = conduit.to();
        if (start.equals(walkedFrom.get(at))) {
          String copy = copy(structure(at), Structure.Role.OUTFALL);
          outlets.put(conduit.from(), conduit.between(conduit.from(), copy));
          unknownFlows.add(at);
          remarks.add(NetworkRemarks.Kind.CLOSES_A_LOOP, conduit.name() + " at " + copy);
        }
      }
    }
  }

  private String copy(Structure original, Structure.Role role) {
    String name;
    do {
      name = original.name() + " (" + (copies.merge(original.name(), 1, Integer::sum) + 1) + ")";
    } while (structures.containsKey(name));
    structures.put(
        name,
        new Structure(
            name,
            original.line(),
            role,
            original.rim(),
            original.diameter(),
            original.place(),
            List.of()));
    return name;
  }

  private Structure structure(String name) {
    return Objects.requireNonNull(structures.get(name));
  }

  Collection<Structure> structures() {
    return structures.values();
  }

  Collection<Conduit> conduits() {
    return outlets.values();
  }

  boolean hasOutlet(Structure structure) {
    return outlets.containsKey(structure.name());
  }

  boolean hasUnknownFlow(Structure structure) {
    return unknownFlows.contains(structure.name());
  }
}
