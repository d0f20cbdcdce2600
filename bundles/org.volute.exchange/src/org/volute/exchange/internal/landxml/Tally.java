package org.volute.exchange.internal.landxml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.volute.exchange.internal.text.LiftText;

/** Gathers the names of the things to which one remark applies. */
final class Tally {
  private final Map<String, List<String>> names = new LinkedHashMap<>();

  /** Adds a name to the remark whose sentence ends in a list of them. */
  void add(String sentence, String name) {
    names.computeIfAbsent(sentence, key -> new ArrayList<>()).add(name);
  }

  void remark(LiftText text, String subject) {
    names.forEach(
        (sentence, list) ->
            text.list("In " + subject + ", " + sentence, new LinkedHashSet<>(list)));
  }
}
