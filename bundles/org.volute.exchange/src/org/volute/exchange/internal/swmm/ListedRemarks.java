package org.volute.exchange.internal.swmm;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.volute.exchange.internal.text.LiftText;

/** Gathers the elements to which one remark applies, so that a large model gets it only once. */
final class ListedRemarks {
  private final Map<String, Set<String>> names = new LinkedHashMap<>();

  /** Notes an element. The lead is the words before the list of names. */
  void add(String lead, String name) {
    names.computeIfAbsent(lead, none -> new LinkedHashSet<>()).add(name);
  }

  void writeTo(LiftText text) {
    names.forEach(text::list);
  }
}
