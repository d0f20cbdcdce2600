package org.volute.exchange.internal.epanet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.internal.epanet.model.Link;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.text.LiftText;

/** Writes a station: its inflow, its well, and its pumps with their piping. */
final class StationBlock {
  private static final int MOST_PUMPS = 12;
  private static final int MOST_MODELS = 4;

  private final Network network;
  private final Drainage drainage;
  private final PumpBlocks models;
  private final WellBlock well;
  private final PipeLines pipes;
  private final LiftText text;

  /** The links of the suctions and branches that are written so far. */
  private final Set<String> taken = new HashSet<>();

  StationBlock(
      Network network,
      Drainage drainage,
      PumpBlocks models,
      WellBlock well,
      PipeLines pipes,
      LiftText text) {
    this.network = network;
    this.drainage = drainage;
    this.models = models;
    this.well = well;
    this.pipes = pipes;
    this.text = text;
  }

  /** Whether a station has no more pumps, and no more models of pump, than the language takes. */
  static boolean fits(Station station) {
    return station.trains().size() <= MOST_PUMPS
        && station.trains().stream()
                .map(train -> train.stages().stream().map(PumpBlocks::modelOf).toList())
                .distinct()
                .count()
            <= MOST_MODELS;
  }

  /** Writes a station that discharges to these mains: none, one, or twins. */
  void write(Station station, List<String> mains, PlanMap map) throws SheetException {
    text.from(station.trains().getFirst().first().row().line())
        .line("station %s {", Quoting.quoteIfNeeded(station.name()));
    map.place(station);
    pipes.temperature();
    double inflow =
        network.hasFreeSurface(station.source()) ? drainage.inflowTo(station.source()) : 0;
    if (inflow > 0) {
      text.line("inflow { average %s }", network.units().rate(inflow));
      text.remark(
          "The average inflow of %s is from the negative demands that drain to %s, over their patterns. State its peak.",
          station.name(), station.source());
    }
    well.write(station);
    pumps(station);
    if (!station.twins().isEmpty()) {
      pipes.block("header", station.way().links());
    }
    for (int i = 0; i < mains.size(); i++) {
      text.line(
          "%s %s", i == 0 ? "discharge to" : "second-main", Quoting.quoteIfNeeded(mains.get(i)));
    }
    text.line("}").line("");
  }

  private List<Link> suction(Train train) {
    return drainage.suction(train).links().reversed();
  }

  private List<Link> branch(Train train, Station station) {
    return Stream.concat(
            train.between().stream(),
            drainage.discharge(train).upTo(station.way().start()).links().stream())
        .toList();
  }

  /**
   * Writes a line for each kind of train. If the trains' pipes differ, each line states its own.
   */
  private void pumps(Station station) throws SheetException {
    Map<List<Object>, List<Train>> kinds = new LinkedHashMap<>();
    Set<Object> pipings = new HashSet<>();
    for (Train train : station.trains()) {
      Object piping = List.of(pipes.sizes(suction(train)), pipes.sizes(branch(train, station)));
      pipings.add(piping);
      kinds
          .computeIfAbsent(
              List.of(train.stages().stream().map(models::nameOf).toList(), piping),
              key -> new ArrayList<>())
          .add(train);
      List<String> own =
          Stream.concat(suction(train).stream(), branch(train, station).stream())
              .map(Link::id)
              .toList();
      if (own.stream().anyMatch(taken::contains)) {
        text.remark(
            "Pump %s shares a pipe with another pump. Each is given one of its own, so they lose too little when they run together.",
            train.first().id());
      }
      taken.addAll(own);
    }
    boolean alike = pipings.size() == 1;
    for (List<Train> kind : kinds.values()) {
      Train train = kind.getFirst();
      boolean braced = !alike || train.stages().size() > 1;
      String model = models.nameOf(train.first());
      text.from(train.first().row().line())
          .line("pumps %s x %s%s", kind.size(), model, braced ? " {" : "");
      if (!models.nameOf(train.last()).equals(model)) {
        text.line("booster %s", models.nameOf(train.last()));
      } else if (train.stages().size() > 1) {
        text.line("in-series %s", train.stages().size());
      }
      if (!alike) {
        piping(train, station);
      }
      if (braced) {
        text.line("}");
      }
    }
    if (alike) {
      piping(station.trains().getFirst(), station);
    }
  }

  private void piping(Train train, Station station) throws SheetException {
    pipes.block("suction", suction(train));
    pipes.block("branch", branch(train, station));
  }
}
