package org.volute.exchange.internal.epanet;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.exchange.internal.epanet.model.Link;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.epanet.model.Pump;
import org.volute.exchange.internal.epanet.model.Snapshots;

/**
 * The pumps that share a source and a main.
 *
 * @param source the node from which they draw
 * @param way from the node where their pipes meet
 * @param twins the two mains at the end of that way, which is then the header; or none
 */
record Station(String name, List<Train> trains, String source, Way way, List<Way> twins) {
  /** A longer way to where a main divides is a main in its own right, and no header. */
  private static final double LONGEST_HEADER_FT = 200;

  /** The stations of a model, in the order of their first pumps. */
  static List<Station> of(Network network, Drainage drainage) {
    Map<List<String>, List<Train>> groups = new LinkedHashMap<>();
    for (Train train : drainage.trains()) {
      Way way = drainage.discharge(train);
      // Pumps that meet only in a tank or reservoir have mains of their own.
      String main =
          network.hasFreeSurface(way.end()) && !way.links().isEmpty()
              ? way.links().getLast().id()
              : "";
      groups
          .computeIfAbsent(
              List.of(drainage.suction(train).end(), way.end(), main), key -> new ArrayList<>())
          .add(train);
    }
    Names names = new Names("Station");
    List<Station> stations = new ArrayList<>();
    groups.forEach(
        (key, trains) -> {
          Way first = drainage.discharge(trains.getFirst());
          Set<String> common = new LinkedHashSet<>(first.nodes());
          trains.forEach(train -> common.retainAll(Set.copyOf(drainage.discharge(train).nodes())));
          stations.add(
              new Station(
                  names.of(key.getFirst()),
                  trains,
                  key.getFirst(),
                  first.onFrom(common.iterator().next()),
                  List.of()));
        });
    Map<String, List<Station>> byEnd =
        stations.stream().collect(groupingBy(each -> each.way.end()));
    return stations.stream()
        .map(
            each ->
                haveHeaders(byEnd.getOrDefault(each.way.end(), List.of()), network)
                    ? new Station(
                        each.name,
                        each.trains,
                        each.source,
                        each.way,
                        drainage.twinsFrom(each.way.end()))
                    : each)
        .toList();
  }

  /** Whether each of these stations has a short way that it shares with no other. */
  private static boolean haveHeaders(List<Station> stations, Network network) {
    Set<String> taken = new HashSet<>();
    return stations.stream()
        .map(Station::way)
        .allMatch(
            way ->
                way.length() <= LONGEST_HEADER_FT * network.units().foot()
                    && way.links().stream().map(Link::id).allMatch(taken::add));
  }

  Stream<Pump> pumps() {
    return trains.stream().flatMap(train -> train.stages().stream());
  }

  /** The speeds of time zero. If none of its own trains runs then, its first is started. */
  Map<String, Double> speeds(Snapshots snapshots) {
    Map<String, Double> speeds = snapshots.speedsAtStart();
    if (trains.stream().noneMatch(Train::runs)) {
      trains.getFirst().run(speeds, 1);
    }
    return speeds;
  }
}
