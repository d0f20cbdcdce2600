package org.volute.exchange.internal.epanet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.volute.exchange.internal.epanet.model.Network;

/**
 * Divides the stations' ways into mains. Each runs from a station or a confluence to the next
 * confluence.
 */
final class MainPlan {
  /**
   * A main.
   *
   * @param way has no links if the pumps discharge straight into a network
   * @param receiver the main that it joins
   * @param stations those whose flow leaves by its end
   */
  record Main(String name, Way way, Optional<String> receiver, List<Station> stations) {}

  private final List<Main> mains = new ArrayList<>();
  private final Map<String, List<String>> byStation = new HashMap<>();

  /** The name of each main, by the id of its first link. */
  private final Map<String, String> byFirstLink = new HashMap<>();

  MainPlan(List<Station> stations, Network network, Drainage drainage) {
    Names names = new Names("Main");
    Map<String, Way> starts = new LinkedHashMap<>();
    Map<String, List<Station>> users = new HashMap<>();
    for (Station station : stations) {
      Way way = station.way();
      List<Way> own = station.twins();
      if (own.isEmpty() && !way.links().isEmpty()) {
        own = List.of(way);
      }
      for (Way each : own) {
        starts.putIfAbsent(each.links().getFirst().id(), each);
        IntStream.range(0, each.links().size())
            .filter(i -> users.containsKey(each.links().get(i).id()))
            .findFirst()
            .ifPresent(
                i ->
                    starts.putIfAbsent(each.links().get(i).id(), each.onFrom(each.nodes().get(i))));
        each.links()
            .forEach(
                link -> users.computeIfAbsent(link.id(), id -> new ArrayList<>()).add(station));
      }
      List<String> named =
          own.stream().map(each -> nameOf(each.links().getFirst().id(), names)).toList();
      if (own.isEmpty()
          && !network.hasFreeSurface(way.end())
          && !drainage.leftAt(way.end()).isEmpty()) {
        named = List.of(names.of("Into-" + way.end()));
        mains.add(new Main(named.getFirst(), way, Optional.empty(), List.of(station)));
      }
      byStation.put(station.name(), named);
    }
    starts.forEach(
        (id, way) -> {
          int count =
              IntStream.range(1, way.links().size())
                  .filter(i -> starts.containsKey(way.links().get(i).id()))
                  .findFirst()
                  .orElse(way.links().size());
          mains.add(
              new Main(
                  nameOf(id, names),
                  way.upTo(way.nodes().get(count)),
                  way.links().stream()
                      .skip(count)
                      .findFirst()
                      .map(link -> nameOf(link.id(), names)),
                  users.getOrDefault(way.links().get(count - 1).id(), List.of())));
        });
  }

  private String nameOf(String firstLink, Names names) {
    return byFirstLink.computeIfAbsent(firstLink, names::of);
  }

  List<Main> mains() {
    return mains;
  }

  /** The names of the mains into which a station discharges. */
  List<String> mainsOf(Station station) {
    return byStation.getOrDefault(station.name(), List.of());
  }
}
