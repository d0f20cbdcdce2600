package org.volute.exchange.internal.epanet;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives the elements of one kind names that differ, after the ids of a model. */
final class Names {
  private final String kind;
  private final Set<String> taken = new HashSet<>();

  /** The kind, such as "Main", is put before an id that is only a number. */
  Names(String kind) {
    this.kind = kind;
  }

  String of(String id) {
    String base = id.matches("\\d*") ? kind + id : id;
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> i == 1 ? base : base + "-" + i)
        .filter(taken::add)
        .findFirst()
        .orElseThrow();
  }
}
