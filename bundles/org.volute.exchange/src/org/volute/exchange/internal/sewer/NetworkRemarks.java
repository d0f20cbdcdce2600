package org.volute.exchange.internal.sewer;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.volute.exchange.internal.text.LiftText;

/** What the import of a network left out or changed, with the name of each thing. */
final class NetworkRemarks {
  private final Map<Kind, Set<String>> names = new EnumMap<>(Kind.class);

  /** A kind of remark, with the words that lead its list. */
  enum Kind {
    MATERIAL("Materials are read as follows"),
    STRANGE_MATERIAL("These materials are not in the catalog, so they are unknown"),
    NO_MATERIAL(
        "The file gives no material for these pipes, so it is unknown unless --material names one"),
    NO_LENGTH("The length of these pipes is unknown"),
    NO_SIZE("The diameter of these pipes is unknown"),
    NO_INVERT("An invert of these pipes is unknown"),
    IMPOSSIBLE("These values are not possible, and are left out"),
    RIM_TOO_LOW("These rims are not above their inverts, and are left out"),
    FLAT("These pipes are flat. They are marked 'as-built', and have no capacity"),
    RISING("These pipes rise. They are marked 'as-built', and have no capacity"),
    DIVIDES(
        "A sewer cannot divide, so each of these pipes leaves a copy of its manhole, and the flow below there is unknown"),
    CLOSES_A_LOOP(
        "These pipes close a loop, so each ends at a copy of its manhole, and the flow below there is unknown"),
    ENDS_AT_ITS_START("These pipes start and end at one manhole, and are left out"),
    LEAVES_A_STATION("These gravity pipes leave a station, and are left out"),
    NAMED_TWICE("Several structures have each of these names, and only the first is kept"),
    OUTFALL(
        "No pipe leaves these manholes, so each is an outfall. If one is a station, remove its line"),
    LOAD_GOES_NOWHERE("No pipe carries the loads of these manholes, so the loads are left out");

    private final String lead;

    Kind(String lead) {
      this.lead = lead;
    }
  }

  void add(Kind kind, String name) {
    names.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(name);
  }

  void tell(LiftText text) {
    names.forEach((kind, listed) -> text.list(kind.lead, listed));
  }
}
