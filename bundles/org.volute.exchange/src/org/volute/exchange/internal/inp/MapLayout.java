package org.volute.exchange.internal.inp;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lays out a tree of pipes as a schematic map. Each branch has a row, and each node lies as far
 * from its outlet as the pipes between them are long.
 */
public final class MapLayout {
  private record Link(String from, double lengthM) {}

  private final Map<String, List<Link>> inflows = new LinkedHashMap<>();
  private final Set<String> sources = new HashSet<>();

  /** Records that one node flows into another. */
  public void link(String from, String to, double lengthM) {
    inflows.computeIfAbsent(from, node -> new ArrayList<>());
    inflows.computeIfAbsent(to, node -> new ArrayList<>()).add(new Link(from, lengthM));
    sources.add(from);
  }

  /** Writes the coordinates. A short link is drawn longer than it is, so that it can be seen. */
  void writeTo(InpText text) {
    double longestM =
        inflows.values().stream().flatMap(List::stream).mapToDouble(Link::lengthM).max().orElse(0);
    double leastM = Math.max(1, longestM / 10);
    Deque<Link> open =
        inflows.keySet().stream()
            .filter(node -> !sources.contains(node))
            .map(node -> new Link(node, 0))
            .collect(toCollection(ArrayDeque::new));
    Set<String> placed = new HashSet<>();
    int row = 0;
    while (!open.isEmpty()) {
      Link each = open.pop();
      placed.add(each.from());
      text.row(
          "COORDINATES",
          each.from(),
          Math.round(text.length(-each.lengthM())),
          Math.round(text.length(-row * leastM)));
      List<Link> above =
          inflows.getOrDefault(each.from(), List.of()).stream()
              .filter(link -> placed.add(link.from()))
              .toList();
      for (Link link : above.reversed()) {
        open.push(new Link(link.from(), each.lengthM() + Math.max(leastM, link.lengthM())));
      }
      row += above.isEmpty() ? 1 : 0;
    }
  }
}
