package org.volute.exchange.internal.epanet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.epanet.model.Snapshots;

/**
 * The rest of a network as a main feels it at its end: a head that rises with the square of the
 * flow. It is exact at the two flows at which the network was solved.
 *
 * @param head at no flow
 * @param k the loss coefficient in the main's last pipe
 * @param flows the flow of time zero, and the second flow if the head rises with the flow
 */
record TieIn(double head, double k, List<Double> flows) {
  private static final double GREATEST_K = 100_000;

  /** The share of its speed at which a lone pump gives the second flow. */
  private static final double SLOWER = 0.95;

  /** Fits the end of these stations' main. Empty if nothing flows, or if there is no solution. */
  static Optional<TieIn> of(
      List<Station> stations, double bore, Network network, Snapshots snapshots) {
    List<Train> trains = stations.stream().flatMap(station -> station.trains().stream()).toList();
    Station first = stations.getFirst();
    List<Train> running = trains.stream().filter(Train::runs).toList();
    Map<String, Double> speeds =
        running.isEmpty() ? first.speeds(snapshots) : snapshots.speedsAtStart();
    Optional<Snapshots.Snapshot> start =
        snapshots.with(speeds).filter(each -> flow(trains, each) > 0);
    if (start.isEmpty()) {
      return Optional.empty();
    }
    if (running.size() > 1) {
      running.stream().skip(1).forEach(train -> train.run(speeds, 0));
    } else {
      trains.forEach(train -> train.run(speeds, trains.size() > 1 ? 1 : SLOWER));
    }
    Snapshots.Snapshot one = start.get();
    Snapshots.Snapshot other = snapshots.with(speeds).orElse(one);
    String end = first.way().end();
    double flow = flow(trains, one);
    double otherFlow = flow(trains, other);
    // A source that is a junction is written as a fixed level, so its fall counts here too.
    double rise =
        one.head(end)
            - other.head(end)
            - (stations.size() == 1 ? one.head(first.source()) - other.head(first.source()) : 0);
    double velocityHead = network.friction().velocityHead(flow, bore);
    double k = rise / (velocityHead - network.friction().velocityHead(otherFlow, bore));
    return Optional.of(
        k > 0 && k < GREATEST_K && Math.abs(flow - otherFlow) > flow / 1000
            ? new TieIn(one.head(end) - k * velocityHead, k, List.of(flow, otherFlow))
            : new TieIn(one.head(end), 0, List.of(flow)));
  }

  private static double flow(List<Train> trains, Snapshots.Snapshot snapshot) {
    return trains.stream().mapToDouble(train -> snapshot.flow(train.last().id())).sum();
  }
}
