package org.volute.exchange.internal.epanet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.volute.exchange.internal.epanet.model.Link;

/**
 * A run of links from end to end.
 *
 * @param nodes one more than the links
 */
record Way(List<String> nodes, List<Link> links) {
  /** Follows links from a node for as long as one leads on. */
  static Way from(String start, Function<String, Optional<Link>> onward) {
    List<String> nodes = new ArrayList<>(List.of(start));
    List<Link> links = new ArrayList<>();
    for (Optional<Link> next = onward.apply(start);
        next.isPresent();
        next = onward.apply(nodes.getLast())) {
      links.add(next.get());
      nodes.add(next.get().across(nodes.getLast()));
    }
    return new Way(nodes, links);
  }

  String start() {
    return nodes.getFirst();
  }

  String end() {
    return nodes.getLast();
  }

  double length() {
    return links.stream().mapToDouble(Link::length).sum();
  }

  Way upTo(String node) {
    int index = nodes.indexOf(node);
    return new Way(nodes.subList(0, index + 1), links.subList(0, index));
  }

  Way onFrom(String node) {
    int index = nodes.indexOf(node);
    return new Way(nodes.subList(index, nodes.size()), links.subList(index, links.size()));
  }

  /** Whether water can flow from its start to its end. */
  boolean admitsFlow() {
    return IntStream.range(0, links.size()).allMatch(i -> links.get(i).admitsAt(nodes.get(i)));
  }
}
