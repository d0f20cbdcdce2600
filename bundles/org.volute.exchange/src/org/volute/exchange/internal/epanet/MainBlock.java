package org.volute.exchange.internal.epanet;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.internal.epanet.model.EpanetUnits;
import org.volute.exchange.internal.epanet.model.Link;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.epanet.model.Node;
import org.volute.exchange.internal.epanet.model.Snapshots;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;

/** Writes a main: its pipes, its profile, its route, and what it ends in. */
final class MainBlock {
  /** A junction at zero is believed if another junction of its main is this near to zero. */
  private static final double NEAR_ZERO_FT = 50;

  /** A higher pressure at a tie-in is written as the level to which it would lift the water. */
  private static final double GREATEST_PRESSURE_HEAD_FT = 690;

  private final Network network;
  private final EpanetUnits units;
  private final Drainage drainage;
  private final Snapshots snapshots;
  private final PipeLines pipes;
  private final LiftText text;

  MainBlock(
      Network network, Drainage drainage, Snapshots snapshots, PipeLines pipes, LiftText text) {
    this.network = network;
    units = network.units();
    this.drainage = drainage;
    this.snapshots = snapshots;
    this.pipes = pipes;
    this.text = text;
  }

  void write(MainPlan.Main main, PlanMap map) throws SheetException {
    Node end = network.node(main.way().end());
    text.line("main %s {", Quoting.quoteIfNeeded(main.name()));
    if (main.receiver().isEmpty() && end instanceof Node.Junction junction) {
      intoNetwork(main, junction);
    } else {
      pipes.write(main.way().links(), List.of());
      profile(main);
      text.from(end.row().line());
      main.receiver()
          .ifPresentOrElse(
              receiver ->
                  text.line("joins %s at %s", Quoting.quoteIfNeeded(receiver), units.length(0)),
              () -> text.line("outlet %s", units.length(end.level())));
    }
    if (end instanceof Node.Tank) {
      text.remark(
          "The outlet of main %s is the water level of tank %s at time zero. The pumps give less as it fills.",
          main.name(), end.id());
    }
    map.route(main.way());
    text.line("}").line("");
  }

  /** Ends a main at a junction, beyond which the language cannot follow the flow. */
  private void intoNetwork(MainPlan.Main main, Node.Junction end) throws SheetException {
    List<Link> links = main.way().links();
    Link last =
        links.isEmpty()
            ? Collections.max(drainage.leftAt(end.id()), Comparator.comparingDouble(Link::bore))
            : links.getLast();
    Optional<TieIn> tieIn = TieIn.of(main.stations(), pipes.bore(last), network, snapshots);

    List<PipeLines.Fitting> rest =
        List.of(
            new PipeLines.Fitting(
                "the network beyond " + end.id(),
                Math.round(1000 * tieIn.map(TieIn::k).orElse(0.0)) / 1000.0));
    if (links.isEmpty()) {
      pipes.stub(last, rest);
      text.remark(
          "Main %s is no real pipe, but a stub as wide as %s. Set aside its velocity, detention and surge.",
          main.name(), last.id());
    } else {
      pipes.write(links, rest);
    }
    text.line("continues");
    if (tieIn.isEmpty()) {
      text.remark(
          "Main %s has no outlet: at junction %s %s, and %s.",
          main.name(),
          end.id(),
          cause(end),
          snapshots.with(snapshots.speedsAtStart()).isPresent()
              ? "the model gives its pumps no flow"
              : "the network could not be solved");
      profile(main);
      return;
    }
    double head = tieIn.get().head();
    double pressureHeadFt = (head - end.level()) / units.foot();
    if (end.level() != 0 && pressureHeadFt > 0.01 && pressureHeadFt < GREATEST_PRESSURE_HEAD_FT) {
      Unit unit = Kind.PRESSURE.unit(units.system());
      profile(main);
      text.from(end.row().line())
          .line(
              "outlet %s pressure %s %s",
              units.length(end.level()),
              LiftText.number(
                  Math.round(1000 * unit.fromSi(pressureHeadFt * 0.3048 * Water.UNIT_WEIGHT_NM3))
                      / 1000.0),
              unit.symbol());
    } else {
      text.from(end.row().line()).line("outlet %s", units.length(Math.round(100 * head) / 100.0));
      text.remark(
          "The outlet of main %s is a head and no real elevation, so the main has no profile.",
          main.name());
    }
    text.remark(
        "Main %s ends at junction %s, where %s. The network beyond was solved with its levels and demands of time zero. It is replaced by an equivalent outlet, which is exact at %s and approximate at other flows. No clause that rests on this main can pass.",
        main.name(),
        end.id(),
        cause(end),
        tieIn.get().flows().stream().map(units::rate).collect(joining(" and at ")));
    if (tieIn.get().flows().size() == 1) {
      text.remark(
          "The outlet of main %s matches the network at only one flow, as where the demands alone set the flow. Set aside any operating point at another flow.",
          main.name());
    }
  }

  private String cause(Node.Junction end) {
    List<Link> onward = drainage.leftAt(end.id());
    if (end.exchangesWater()) {
      return end.emitter() != 0 ? "an emitter draws water" : "a demand draws or adds water";
    }
    if (onward.isEmpty()) {
      return "no open pipe leads on";
    }
    if (onward.stream().noneMatch(link -> link.admitsAt(end.id()))) {
      return "the check valve of %s faces against the flow".formatted(onward.getFirst().id());
    }
    return onward.size() > 1 ? "the way divides" : "another pump draws water";
  }

  private void profile(MainPlan.Main main) {
    Way way = main.way();
    Map<String, Double> points = new LinkedHashMap<>();
    double at = 0;
    for (int i = 0; i < way.nodes().size(); i++) {
      points.put(LiftText.number(at), network.node(way.nodes().get(i)).level());
      at += i < way.links().size() ? way.links().get(i).length() : 0;
    }
    if (points.size() < 2) {
      return;
    }
    List<Double> junctions =
        way.nodes().stream()
            .filter(id -> !network.hasFreeSurface(id))
            .map(id -> network.node(id).level())
            .toList();
    if (junctions.contains(0.0)
        && junctions.stream()
            .noneMatch(level -> level != 0 && Math.abs(level) <= NEAR_ZERO_FT * units.foot())) {
      text.remark(
          "The profile of main %s is left out: a junction's elevation is 0, which here seems to mean that none was given.",
          main.name());
      return;
    }
    text.remark("The elevations of the junctions are taken as the inverts of the mains.");
    if (network.hasFreeSurface(way.end())
        && Collections.max(points.values()) > network.node(way.end()).level()) {
      text.remark(
          "The profile of main %s rises above its outlet. EPANET lets a pipe siphon over a crest, so its flow may be more than Volute's.",
          main.name());
    }
    text.line("profile {").line("| at %1$s | elevation %1$s |", units.lengthSymbol());
    points.forEach(
        (distance, elevation) -> text.line("| %s | %s |", distance, LiftText.number(elevation)));
    text.line("}");
  }
}
