package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.internal.swmm.PumpedLayout.Station;
import org.volute.exchange.internal.text.LiftText;

/** Writes the stations of a SWMM model, each after the models of its pumps. */
final class StationWriter {
  /** What sets one line of pumps apart from another. */
  private record Kind(String model, List<List<Object>> suction, List<List<Object>> branch) {}

  private final SwmmNetwork network;
  private final FlowTree tree;
  private final PumpedLayout layout;
  private final NodeLoads loads;
  private final ConduitLines pipes;
  private final SwmmMap map;
  private final LiftText text;
  private final ListedRemarks remarks;
  private final PumpControls controls;
  private final PumpModels models;

  StationWriter(
      SwmmNetwork network,
      FlowTree tree,
      PumpedLayout layout,
      NodeLoads loads,
      ConduitLines pipes,
      SwmmMap map)
      throws SheetException {
    this.network = network;
    this.tree = tree;
    this.layout = layout;
    this.loads = loads;
    this.pipes = pipes;
    this.map = map;
    text = pipes.text();
    remarks = pipes.remarks();
    controls = new PumpControls(network, tree, remarks);
    models = new PumpModels(network, text, remarks);
  }

  void write(Station station) throws SheetException {
    SwmmNode well = station.well();
    List<SwmmLink> pumps =
        station.branches().keySet().stream()
            .sorted(
                Comparator.comparingDouble(
                    (SwmmLink pump) -> controls.start(pump).orElse(Double.MAX_VALUE)))
            .toList();
    Map<Kind, List<SwmmLink>> lines = new LinkedHashMap<>();
    for (SwmmLink pump : pumps) {
      Kind kind =
          new Kind(models.modelOf(pump), sizes(suction(pump)), sizes(branch(station, pump)));
      lines.computeIfAbsent(kind, none -> new ArrayList<>()).add(pump);
    }
    text.from(well.row.line()).line("station %s {", Quoting.quoteIfNeeded(well.name()));
    map.place(well).ifPresent(place -> text.line("%s", place.text()));
    inflow(well);
    if (MainWriter.isBooster(well, tree)) {
      remarks.add(
          "These stations have no wet well, since other pumps feed them in line", well.name());
    } else {
      wetWell(well, pumps);
      spill(well);
    }
    for (Map.Entry<Kind, List<SwmmLink>> line : lines.entrySet()) {
      pumps(station, line.getKey().model(), line.getValue());
    }
    piping("header", station.header());
    List<SwmmLink> own =
        pumps.stream()
            .flatMap(pump -> Stream.concat(suction(pump).stream(), branch(station, pump).stream()))
            .toList();
    if (Set.copyOf(own).size() < own.size()) {
      remarks.add(
          "Pumps that share a suction or branch pipe are each given one of their own, at these stations",
          well.name());
    }
    layout
        .mainOf(station)
        .ifPresentOrElse(
            main -> {
              text.line("discharge to %s", Quoting.quoteIfNeeded(main.name()));
              layout
                  .twinOf(main)
                  .ifPresent(
                      twin -> text.line("second-main %s", Quoting.quoteIfNeeded(twin.name())));
            },
            () ->
                remarks.add(
                    "These stations have no main, since their flow returns to them", well.name()));
    text.line("}").line("");
  }

  private List<SwmmLink> suction(SwmmLink pump) {
    return tree.suction(pump).stream().toList();
  }

  private static List<SwmmLink> branch(Station station, SwmmLink pump) {
    return station.branches().getOrDefault(pump, List.of());
  }

  private static List<List<Object>> sizes(List<SwmmLink> conduits) {
    return conduits.stream()
        .map(each -> List.<Object>of(each.length, each.barrel, each.manningN, each.k))
        .toList();
  }

  private void pumps(Station station, String model, List<SwmmLink> alike) throws SheetException {
    SwmmLink first = alike.getFirst();
    boolean piped = !suction(first).isEmpty() || !branch(station, first).isEmpty();
    text.from(first.row.line())
        .line(
            "pumps %d x %s%s // %s",
            alike.size(),
            Quoting.quoteIfNeeded(model),
            piped ? " {" : "",
            String.join(", ", alike.stream().map(SwmmLink::name).toList()));
    if (piped) {
      piping("suction", suction(first));
      piping("branch", branch(station, first));
      text.line("}");
    }
  }

  private void piping(String keyword, List<SwmmLink> conduits) throws SheetException {
    if (!conduits.isEmpty()) {
      text.line("%s {", keyword);
      pipes.write(conduits, 1);
      text.line("}");
    }
  }

  private void inflow(SwmmNode well) {
    List<String> lines = loads.lines(well);
    List<Double> shares = loads.pattern(tree.upstreamOf(List.of(well), tree::isReach));
    if (lines.isEmpty() && shares.isEmpty()) {
      return;
    }
    text.line("inflow {");
    lines.forEach(line -> text.line("%s", line));
    if (!shares.isEmpty()) {
      text.line("pattern {").line("| time h | share %% |");
      for (int hour = 0; hour < shares.size(); hour++) {
        // Rounding up could put an hour above the peak flow.
        text.line(
            "| %d | %s |", hour, LiftText.number(Math.floor(1e4 * shares.get(hour) + 1e-6) / 100));
      }
      text.line("}");
    }
    text.line("}");
  }

  /** The pumps come in the order of their start levels. */
  private void wetWell(SwmmNode well, List<SwmmLink> pumps) throws SheetException {
    List<SwmmLink> started =
        pumps.stream()
            .filter(pump -> controls.start(pump).filter(on -> on > well.invert).isPresent())
            .toList();
    List<Double> starts = started.stream().flatMap(pump -> controls.start(pump).stream()).toList();
    Optional<Double> off =
        pumps.stream()
            .flatMap(pump -> stop(well, pump).stream())
            .min(Double::compare)
            .filter(level -> starts.isEmpty() || level < starts.getFirst());
    double highest = starts.isEmpty() ? off.orElse(well.invert) : starts.getLast();
    double top = well.invert + well.depth;
    text.from(well.row.line()).line("wet-well {");
    new StorageShape(network, text, remarks).write(well, Math.max(top, highest) - well.invert);
    if (top > highest) {
      level("top", top);
    }
    starts.stream().skip(1).forEach(on -> level("lag-on", on));
    starts.stream().limit(1).forEach(on -> level("lead-on", on));
    if (off.isPresent()) {
      lagOffs(well, started, off.get());
      level("off", off.get());
    } else {
      remarks.add(
          "The model gives no level above the floor that stops the pumps. State 'off' for these stations",
          well.name());
    }
    level("floor", well.invert);
    text.line("}");
    pumps.stream()
        .filter(pump -> !started.contains(pump))
        .forEach(
            pump -> remarks.add("The model gives no level that starts these pumps", pump.name()));
  }

  /** A pump's stop level, if it lies between the floor and its start level. */
  private Optional<Double> stop(SwmmNode well, SwmmLink pump) {
    return controls
        .stop(pump)
        .filter(
            level -> level > well.invert && level < controls.start(pump).orElse(Double.MAX_VALUE));
  }

  private void lagOffs(SwmmNode well, List<SwmmLink> started, double off) {
    List<Double> stops = started.stream().map(pump -> stop(well, pump).orElse(off)).toList();
    for (int i = 0; i < started.size(); i++) {
      if (stop(well, started.get(i)).isEmpty() || i == 0 && stops.getFirst() > off) {
        remarks.add(
            "These pumps are taken to stop at the lowest stop level of their station",
            started.get(i).name());
      }
    }
    if (stops.stream().skip(1).anyMatch(stop -> stop > off)) {
      stops.stream().skip(1).forEach(stop -> level("lag-off", stop));
    }
  }

  /** The lowest overflow to an outfall is where the well first spills. */
  private void spill(SwmmNode well) {
    well.out.stream()
        .filter(link -> !link.isPump() && link.to().isOutfall())
        .map(SwmmLink::startInvert)
        .min(Double::compare)
        .ifPresent(crest -> level("spill", crest));
  }

  private void level(String keyword, double elevation) {
    text.line("%s %s", keyword, network.units.length(elevation).text());
  }
}
