package org.volute.exchange.internal.epanet;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.volute.exchange.internal.epanet.model.Control;
import org.volute.exchange.internal.epanet.model.Curve;
import org.volute.exchange.internal.epanet.model.EpanetUnits;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.epanet.model.Node;
import org.volute.exchange.internal.epanet.model.Pump;
import org.volute.exchange.internal.epanet.model.Snapshots;
import org.volute.exchange.internal.text.LiftText;

/** Writes a station's wet well, with the levels at which its controls start and stop its pumps. */
final class WellBlock {
  private static final double LEAST_DIAMETER_FT = 1.5;
  private static final double GREATEST_DIAMETER_FT = 300;

  /** A table cannot step, so its area changes within this much on either side of a step. */
  private static final double HALF_STEP = 0.001;

  /** The levels at which one train starts and stops. */
  private record Band(double start, OptionalDouble stop) {}

  private final Network network;
  private final EpanetUnits units;
  private final Snapshots snapshots;
  private final LiftText text;

  WellBlock(Network network, Snapshots snapshots, LiftText text) {
    this.network = network;
    units = network.units();
    this.snapshots = snapshots;
    this.text = text;
  }

  /** The controls that start a station's pumps as its well fills, or stop them as it empties. */
  static List<Control> switches(Station station, Network network) {
    Set<String> pumps = station.pumps().map(Pump::id).collect(toSet());
    return network.controls().stream()
        .filter(control -> pumps.contains(control.link()))
        .filter(
            control ->
                control
                    .trigger()
                    .filter(
                        at ->
                            at.tank().equals(station.source())
                                && at.rising() == control.setting().value() > 0)
                    .isPresent())
        .toList();
  }

  void write(Station station) {
    Node source = network.node(station.source());
    text.from(source.row().line());
    switch (source) {
      case Node.Junction junction -> junction(station);
      case Node.Reservoir reservoir -> {
        text.line("wet-well {").line("off %s", units.length(reservoir.level())).line("}");
        text.remark("The water level of %s is taken as its off level.", reservoir.id());
      }
      case Node.Tank tank -> {
        text.line("wet-well {");
        shape(tank);
        levels(station, tank);
        text.line("}");
      }
    }
  }

  private void junction(Station station) {
    Optional<Snapshots.Snapshot> state =
        snapshots
            .with(station.speeds(snapshots))
            .filter(each -> station.pumps().anyMatch(pump -> each.flow(pump.id()) > 0));
    if (state.isEmpty()) {
      text.remark(
          "Station %s has no wet well: it draws from junction %s, and the model gives no flow there.",
          station.name(), station.source());
      return;
    }
    String level = units.length(Math.round(100 * state.get().head(station.source())) / 100.0);
    text.line("wet-well {").line("off %s", level).line("}");
    text.remark(
        "Station %s draws from junction %s, and has no real wet well. Its off level is the head there at time zero, %s, which holds only for the pumps that run then.",
        station.name(), station.source(), level);
  }

  private void shape(Node.Tank tank) {
    double diameterFt = tank.diameter() / units.foot();
    if (tank.volumes().isPresent()) {
      areas(tank, tank.volumes().get());
    } else if (diameterFt >= LEAST_DIAMETER_FT && diameterFt <= GREATEST_DIAMETER_FT) {
      text.line("diameter %s", units.length(tank.diameter()));
    } else {
      text.remark(
          "The diameter of tank %s, %s, is left out, since no wet well has it.",
          tank.id(), units.length(tank.diameter()));
    }
    text.from(tank.row().line()).line("floor %s", units.length(tank.floor()));
  }

  /** EPANET joins the volumes by straight lines, so the area is constant between two points. */
  private void areas(Node.Tank tank, Curve volumes) {
    List<Curve.Point> points = volumes.points();
    if (points.size() < 2) {
      text.remark("The volume curve of tank %s has one point, so the well has no size.", tank.id());
      return;
    }
    text.remark(
        "The areas of well %s are from its volume curve %s. As in EPANET, its diameter is passed over; state the size of its walls.",
        tank.id(), volumes.id());
    text.from(volumes.row().line())
        .line("areas {")
        .line("| elevation %1$s | area %1$s2 |", units.lengthSymbol());
    for (int i = 1; i < points.size(); i++) {
      Curve.Point low = points.get(i - 1);
      Curve.Point high = points.get(i);
      String area = LiftText.number((high.y() - low.y()) / (high.x() - low.x()));
      double margin = Math.min(HALF_STEP, (high.x() - low.x()) / 4);
      text.line("| %s | %s |", LiftText.number(tank.floor() + low.x() + (i > 1 ? margin : 0)), area)
          .line(
              "| %s | %s |",
              LiftText.number(tank.floor() + high.x() - (i < points.size() - 1 ? margin : 0)),
              area);
    }
    text.line("}");
  }

  private void levels(Station station, Node.Tank tank) {
    List<Control> switches = switches(station, network);
    List<Band> bands = new ArrayList<>();
    for (Train train : station.trains()) {
      List<Control> own =
          switches.stream()
              .filter(
                  control ->
                      train.stages().stream().anyMatch(pump -> pump.id().equals(control.link())))
              .toList();
      levels(own, true)
          .min()
          .ifPresent(start -> bands.add(new Band(start, levels(own, false).max())));
      if (levels(own, true).distinct().count() > 1 || levels(own, false).distinct().count() > 1) {
        text.remark(
            "Pump %s is switched at several levels. It is taken to start at the lowest, and to run at one speed.",
            train.first().id());
      }
    }
    bands.sort(Comparator.comparingDouble(Band::start));
    OptionalDouble lowestStop = levels(switches, false).min();
    double off = lowestStop.orElse(bands.isEmpty() ? tank.level() : tank.lowest());
    if (lowestStop.isEmpty()) {
      text.remark(
          "The %s level of %s is taken as its off level.",
          bands.isEmpty() ? "water" : "minimum", tank.id());
    }
    text.line("off %s", units.length(off));
    if (bands.removeIf(band -> band.start() <= band.stop().orElse(off))) {
      text.remark(
          "A start level of %s is left out, since it is not above its stop level.", tank.id());
    }
    if (bands.isEmpty()) {
      return;
    }
    Band lead = bands.removeFirst();
    text.line("lead-on %s", units.length(lead.start()));
    if (lead.stop().orElse(off) > off) {
      text.remark("The lead pump of %s is taken to stop at the lowest off level.", tank.id());
    }
    boolean ownStops = bands.stream().anyMatch(band -> band.stop().orElse(off) > off);
    for (Band lag : bands) {
      text.line("lag-on %s", units.length(lag.start()));
      if (ownStops) {
        text.line("lag-off %s", units.length(lag.stop().orElse(off)));
      }
    }
  }

  private static DoubleStream levels(List<Control> controls, boolean rising) {
    return controls.stream()
        .flatMap(control -> control.trigger().stream())
        .filter(trigger -> trigger.rising() == rising)
        .mapToDouble(Control.Trigger::level);
  }
}
