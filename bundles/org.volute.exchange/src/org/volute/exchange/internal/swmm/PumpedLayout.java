package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Divides the conduits under pressure into the pumps' own pipes and the mains that they feed. */
final class PumpedLayout {
  /**
   * A well and its pumps.
   *
   * @param branches each pump's own conduits, up to the node where they all meet
   * @param header the conduits from there to where twin mains part
   * @param start the start of the main; empty if the flow only returns to the well
   */
  record Station(
      SwmmNode well,
      Map<SwmmLink, List<SwmmLink>> branches,
      List<SwmmLink> header,
      Optional<SwmmNode> start) {}

  /**
   * A main. It has no conduits if its pumps discharge straight into open water.
   *
   * @param barrels how many barrels of each conduit the design holds, as twin mains
   */
  record Main(String name, SwmmNode start, List<SwmmLink> conduits, int barrels) {
    SwmmNode end() {
      return conduits.isEmpty() ? start : conduits.getLast().to();
    }

    double outlet() {
      return conduits.isEmpty() ? start.invert : conduits.getLast().endInvert();
    }
  }

  /** A point of a main, by its distance from the start. */
  record Place(Main main, double at) {}

  private static final double LONGEST_HEADER_FT = 100;

  private final FlowTree tree;
  private final double longestHeader;
  private final List<Station> stations = new ArrayList<>();
  private final Map<SwmmNode, Main> byWell = new LinkedHashMap<>();
  private final Map<SwmmNode, Place> places = new HashMap<>();
  private final Map<String, Main> twins = new HashMap<>();
  private final Set<String> names = new HashSet<>();
  private final Set<SwmmLink> used = new HashSet<>();

  PumpedLayout(FlowTree tree, List<SwmmNode> wells, SwmmUnits units) {
    this.tree = tree;
    longestHeader = units.ofFeet(LONGEST_HEADER_FT);
    wells.forEach(well -> stations.add(station(well)));
    Set<SwmmNode> starts = new HashSet<>();
    Map<SwmmNode, Double> lengths = new HashMap<>();
    for (Station station : stations) {
      station.start().ifPresent(starts::add);
      lengths.put(
          station.well(),
          station.start().stream()
              .flatMap(start -> tree.pressureRun(start).stream())
              .mapToDouble(link -> link.length)
              .sum());
    }
    // The longest way is laid first, so that it becomes the trunk which the others join.
    stations.stream()
        .sorted(
            Comparator.comparingDouble(
                (Station station) -> -lengths.getOrDefault(station.well(), 0.0)))
        .forEach(
            station ->
                station
                    .start()
                    .ifPresent(
                        start -> byWell.put(station.well(), main(station.well(), start, starts))));
    Set<Main> joined =
        mains().stream()
            .flatMap(main -> junction(main).stream())
            .map(Place::main)
            .collect(Collectors.toSet());
    for (Main main : mains()) {
      if (!main.conduits().isEmpty() && !joined.contains(main) && junction(main).isEmpty()) {
        twin(main).ifPresent(twin -> twins.put(main.name(), twin));
      }
    }
    mains().forEach(main -> used.addAll(main.conduits()));
    twins.values().forEach(twin -> used.addAll(twin.conduits()));
  }

  /** A pump whose pipes do not meet those of the first pump is left out. */
  private Station station(SwmmNode well) {
    List<SwmmLink> pumps = tree.pumpsOf(well);
    SwmmNode first = pumps.getFirst().to();
    List<SwmmNode> trunk = tree.pressureRun(first).stream().map(SwmmLink::from).toList();
    int meeting = 0;
    List<SwmmLink> kept = new ArrayList<>();
    for (SwmmLink pump : pumps) {
      Set<SwmmNode> passed =
          tree.pressureRun(pump.to()).stream().map(SwmmLink::from).collect(Collectors.toSet());
      int meets =
          IntStream.range(0, trunk.size())
              .filter(i -> passed.contains(trunk.get(i)))
              .findFirst()
              .orElse(-1);
      // SWMM lets only one link enter an outfall, so each pump may have its own.
      if (meets >= 0
          || pump.to() == first
          || first.isOutfall() && pump.to().isOutfall() && first.invert == pump.to().invert) {
        kept.add(pump);
        meeting = Math.max(meeting, meets);
      }
    }
    SwmmNode start = trunk.isEmpty() ? first : trunk.get(meeting);
    Map<SwmmLink, List<SwmmLink>> branches = new LinkedHashMap<>();
    for (SwmmLink pump : kept) {
      List<SwmmLink> branch =
          tree.pressureRun(pump.to()).stream().takeWhile(link -> link.from() != start).toList();
      branches.put(pump, branch);
      used.add(pump);
      used.addAll(branch);
      tree.suction(pump).ifPresent(used::add);
    }
    List<SwmmLink> header = header(start);
    used.addAll(header);
    return new Station(
        well,
        branches,
        header,
        tree.onward(well).map(pump -> header.isEmpty() ? start : header.getLast().to()));
  }

  /** The conduits up to a fork, if that is near enough to be within the station. */
  private List<SwmmLink> header(SwmmNode start) {
    List<SwmmLink> run = tree.pressureRun(start);
    List<SwmmLink> single =
        run.stream()
            .takeWhile(link -> link.from().out.stream().filter(SwmmLink::isConduit).count() == 1)
            .toList();
    return single.size() < run.size()
            && single.stream().mapToDouble(link -> link.length).sum() <= longestHeader
        ? single
        : List.of();
  }

  /** A main runs until it meets one that is laid, or the start of another. */
  private Main main(SwmmNode well, SwmmNode start, Set<SwmmNode> starts) {
    Place laid = places.get(start);
    if (laid != null) {
      return laid.main();
    }
    List<SwmmLink> conduits =
        tree.pressureRun(start).stream()
            .takeWhile(
                link ->
                    link.from() == start
                        || !starts.contains(link.from()) && !places.containsKey(link.from()))
            .toList();
    Main main = new Main(unique("FM-" + well.name()), start, conduits, 1);
    double at = 0;
    for (SwmmLink conduit : conduits) {
      places.put(conduit.from(), new Place(main, at));
      at += conduit.length;
    }
    return main;
  }

  private String unique(String wanted) {
    String name = wanted;
    while (!names.add(name)) {
      name += "-2";
    }
    return name;
  }

  /** A twin is the second barrel of a main, or the one other line between its two ends. */
  private Optional<Main> twin(Main main) {
    if (main.conduits().stream().allMatch(link -> link.barrel.count() == 2)) {
      return Optional.of(new Main(unique(main.name() + "-B"), main.start(), main.conduits(), 2));
    }
    List<SwmmLink> others =
        main.start().out.stream()
            .filter(link -> link.isConduit() && link != main.conduits().getFirst())
            .toList();
    if (others.size() != 1) {
      return Optional.empty();
    }
    List<SwmmLink> line = new ArrayList<>(others);
    line.addAll(tree.pressureRun(line.getFirst().to()));
    SwmmNode end = line.getLast().to();
    boolean apart = line.stream().skip(1).noneMatch(link -> places.containsKey(link.from()));
    return apart
            && (end == main.end()
                || end.isOutfall()
                    && main.end().isOutfall()
                    && end.row.words().stream()
                        .skip(2)
                        .toList()
                        .equals(main.end().row.words().stream().skip(2).toList()))
        ? Optional.of(new Main(unique(main.name() + "-B"), main.start(), line, 1))
        : Optional.empty();
  }

  List<Station> stations() {
    return stations;
  }

  /** The mains, without their twins. */
  List<Main> mains() {
    return stations.stream().flatMap(station -> mainOf(station).stream()).distinct().toList();
  }

  Optional<Main> mainOf(Station station) {
    return Optional.ofNullable(byWell.get(station.well()));
  }

  Optional<Main> twinOf(Main main) {
    return Optional.ofNullable(twins.get(main.name()));
  }

  /** Where a main ends in another. */
  Optional<Place> junction(Main main) {
    return Optional.ofNullable(places.get(main.end()));
  }

  /** Whether a link is a pump or a pipe of the stations or their mains. */
  boolean holds(SwmmLink link) {
    return used.contains(link);
  }
}
