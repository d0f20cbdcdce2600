package org.volute.exchange.internal.epanet;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.epanet.model.Control;
import org.volute.exchange.internal.epanet.model.Link;
import org.volute.exchange.internal.epanet.model.Network;
import org.volute.exchange.internal.epanet.model.Node;
import org.volute.exchange.internal.epanet.model.Pump;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.text.LiftText;

/** Lists what a model holds and the design does not. */
final class Omissions {
  private Omissions() {}

  static void list(
      InpFile file, Network network, Drainage drainage, List<Station> stations, LiftText text)
      throws SheetException {
    Set<String> written = new HashSet<>();
    Set<Control> switches = new HashSet<>();
    for (Station station : stations) {
      station.trains().stream()
          .flatMap(
              train ->
                  Stream.of(
                      train.between(),
                      drainage.suction(train).links(),
                      drainage.discharge(train).links()))
          .forEach(links -> links.forEach(link -> written.add(link.id())));
      station.twins().forEach(way -> way.links().forEach(link -> written.add(link.id())));
      switches.addAll(WellBlock.switches(station, network));
    }
    text.list(
        "These pumps are off at time zero, and are written as they would run",
        stations.stream()
            .flatMap(Station::pumps)
            .filter(pump -> !pump.runs())
            .map(Pump::id)
            .toList());
    text.list(
        "These links are closed at time zero, and are left out",
        network.closed().stream().map(Link::id).toList());
    text.list(
        "These links are left out, since they are not on the one way from a pump to an outlet",
        network.links().stream().map(Link::id).filter(id -> !written.contains(id)).toList());
    text.list(
        "The demands and emitters at these junctions count only toward an inflow or an equivalent outlet",
        network.nodes().values().stream()
            .filter(node -> node instanceof Node.Junction junction && junction.exchangesWater())
            .map(Node::id)
            .toList());
    controls(file, network, switches, text);
    if (network.options().specificGravity() != 1) {
      text.remark(
          "The specific gravity of %s is left out. Heads and flows do not depend on it, but pressures and powers are those of water.",
          LiftText.number(network.options().specificGravity()));
    }
    if (!file.rows("ENERGY").isEmpty()) {
      text.remark("Of the section [ENERGY], only the pumps' own curves of efficiency are read.");
    }
    if (!file.rows("LEAKAGE").isEmpty()) {
      text.remark(
          "The leakage of the pipes is left out, so the pumps' flows may differ from EPANET's.");
    }
    text.list(
        "These sections are left out",
        file.sectionNames().stream()
            .filter(name -> !EpanetImport.SECTIONS.contains(name))
            .map(name -> "[" + name + "]")
            .toList());
  }

  private static void controls(
      InpFile file, Network network, Set<Control> switches, LiftText text) {
    Map<Integer, List<Control>> byLine =
        network.controls().stream().collect(groupingBy(control -> control.row().line()));
    List<String> once = new ArrayList<>();
    List<String> never = new ArrayList<>();
    Stream.concat(
            file.rows("CONTROLS").stream(),
            file.rows("RULES").stream().filter(row -> row.matches(0, "RULE")))
        .forEach(
            row -> {
              List<Control> actions = byLine.getOrDefault(row.line(), List.of());
              if (actions.isEmpty() || !switches.containsAll(actions)) {
                (actions.stream().anyMatch(Control::actsAtStart) ? once : never)
                    .add("line " + row.line());
              }
            });
    text.list("These controls are applied at time zero only", once);
    text.list(
        "These controls and rules are left out, except where they give a level of a wet well",
        never);
  }
}
