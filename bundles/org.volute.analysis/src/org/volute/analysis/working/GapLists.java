package org.volute.analysis.working;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.volute.model.values.DistinctLists;

/**
 * Joins the gaps of several figures. A trunk sewer may wait for the loads of thousands of manholes.
 * To list them all in every figure would take time in the square of the network's size, so only the
 * first few of each kind are kept.
 */
final class GapLists {
  private static final int MOST_ALIKE = 10;
  private static final Text MORE =
      Text.of("More of the design lacks the same data. Only the first few places are listed.");

  /** Gaps are alike if they differ only in the element that they name. */
  private record Likeness(String template, Optional<String> keyword) {}

  private GapLists() {}

  static <O> List<Gap> ofAll(List<O> owners, Function<O, List<Gap>> gapsOf) {
    List<Gap> all = DistinctLists.ofAll(owners, gapsOf);
    if (all.size() <= MOST_ALIKE) {
      return all;
    }
    Map<Likeness, Integer> counts = new HashMap<>();
    Map<Optional<String>, Gap> more = new LinkedHashMap<>();
    List<Gap> kept = new ArrayList<>();
    for (Gap gap : all) {
      if (gap instanceof Gap.Missing missing
          && missing.factKey().isEmpty()
          && (missing.message() == MORE
              || counts.merge(
                      new Likeness(missing.message().template(), missing.keyword()),
                      1,
                      Integer::sum)
                  > MOST_ALIKE)) {
        more.computeIfAbsent(
            missing.keyword(),
            keyword -> new Gap.Missing(MORE, gap.place(), Optional.empty(), keyword));
      } else {
        kept.add(gap);
      }
    }
    kept.addAll(more.values());
    return kept.equals(all) ? all : List.copyOf(kept);
  }
}
