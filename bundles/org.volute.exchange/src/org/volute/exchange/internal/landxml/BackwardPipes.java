package org.volute.exchange.internal.landxml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.volute.exchange.internal.sewer.Conduit;

/**
 * Finds the pipes that were drawn against their flow. Civil 3D's flowDir follows the order in which
 * a pipe's ends were picked, so a branch that is drawn from its trunk seems to leave it uphill.
 */
final class BackwardPipes {
  private BackwardPipes() {}

  /** Each group of rising pipes at which the sewer divides, and would not if they were turned. */
  static Set<Conduit> of(List<Conduit> pipes) {
    Map<String, Integer> outlets = new HashMap<>();
    Map<String, List<Conduit>> rising = new HashMap<>();
    for (Conduit pipe : pipes) {
      outlets.merge(pipe.from(), 1, Integer::sum);
      if (rises(pipe)) {
        rising.computeIfAbsent(pipe.from(), key -> new ArrayList<>()).add(pipe);
        rising.computeIfAbsent(pipe.to(), key -> new ArrayList<>()).add(pipe);
      }
    }
    Set<Conduit> backward = new HashSet<>();
    for (String start : List.copyOf(rising.keySet())) {
      Set<Conduit> group = takeGroup(start, rising);
      Map<String, Integer> turned = new HashMap<>();
      for (Conduit pipe : group) {
        turned.put(
            pipe.from(),
            turned.getOrDefault(pipe.from(), outlets.getOrDefault(pipe.from(), 0)) - 1);
        turned.put(
            pipe.to(), turned.getOrDefault(pipe.to(), outlets.getOrDefault(pipe.to(), 0)) + 1);
      }
      if (turned.keySet().stream().anyMatch(node -> outlets.getOrDefault(node, 0) > 1)
          && turned.values().stream().allMatch(count -> count <= 1)) {
        backward.addAll(group);
      }
    }
    return backward;
  }

  /** Removes and returns the rising pipes that are joined to a structure through one another. */
  private static Set<Conduit> takeGroup(String start, Map<String, List<Conduit>> rising) {
    Set<Conduit> group = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      String node = open.pop();
      for (Conduit pipe : rising.getOrDefault(node, List.of())) {
        if (group.add(pipe)) {
          open.addAll(List.of(pipe.from(), pipe.to()));
        }
      }
      rising.remove(node);
    }
    return group;
  }

  static boolean rises(Conduit pipe) {
    return pipe.fallM().filter(fall -> fall < 0).isPresent();
  }
}
