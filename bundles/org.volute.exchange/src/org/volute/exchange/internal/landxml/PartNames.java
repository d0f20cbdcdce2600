package org.volute.exchange.internal.landxml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The design's names for the parts of pipe networks. Civil 3D ends each name with its network's, as
 * in "MH-1 (Elm)". That ending is kept, or added, only where two structures would share a name.
 */
final class PartNames {
  /** The places of the structures that have each short name. */
  private final Map<String, Set<Object>> places = new HashMap<>();

  PartNames(List<XmlElement> networks) {
    for (XmlElement network : networks) {
      for (XmlElement structure : NetworkStructures.of(network)) {
        Object place =
            structure
                .first("Center")
                .map(center -> center.text().strip())
                .filter(text -> !text.isEmpty())
                .<Object>map(text -> List.of(structure.name(), text))
                .orElse(List.of(structure.name(), network.name()));
        places
            .computeIfAbsent(shortened(network, structure.name()), name -> new HashSet<>())
            .add(place);
      }
    }
  }

  /** A structure that two networks list at one place gets the same name in both. */
  String ofStructure(XmlElement network, XmlElement structure) {
    String name = shortened(network, structure.name());
    return places.getOrDefault(name, Set.of()).size() > 1
        ? structure.name() + (name.equals(structure.name()) ? ending(network) : "")
        : name;
  }

  static String shortened(XmlElement network, String name) {
    return name.endsWith(ending(network))
        ? name.substring(0, name.length() - ending(network).length()).strip()
        : name;
  }

  private static String ending(XmlElement network) {
    return " (" + network.name() + ")";
  }
}
