package org.volute.exchange.internal.swmm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.Conduit;
import org.volute.exchange.internal.sewer.SewerSurvey;
import org.volute.exchange.internal.sewer.Structure;

/** Gathers the gravity pipes of a SWMM model, and the nodes that they meet, as a survey. */
record GravitySurvey(
    SwmmNetwork network, FlowTree tree, NodeLoads loads, ConduitLines pipes, SwmmMap map) {

  SewerSurvey of(String name, List<SwmmLink> reaches) throws SheetException {
    Set<SwmmNode> upper = reaches.stream().map(SwmmLink::from).collect(Collectors.toSet());
    Set<SwmmNode> lower = reaches.stream().map(SwmmLink::to).collect(Collectors.toSet());
    List<Structure> structures = new ArrayList<>();
    for (SwmmNode node : network.nodes()) {
      if (upper.contains(node)) {
        structures.add(manhole(node, lower.contains(node)));
      } else if (lower.contains(node)) {
        structures.add(end(node));
      }
    }
    Set<SwmmLink> legs = siphonLegs(reaches);
    return new SewerSurvey(
        name,
        structures,
        reaches.stream().map(link -> conduit(link, legs.contains(link))).toList());
  }

  /**
   * The conduits of inverted siphons. Each has a leg that rises by more than its height, and takes
   * in the pipes above that leg that end wholly under its top.
   */
  private static Set<SwmmLink> siphonLegs(List<SwmmLink> reaches) {
    Set<SwmmLink> gravity = Set.copyOf(reaches);
    Set<SwmmLink> legs = new HashSet<>();
    // The highest leg goes first, so that no pipe need be visited twice.
    for (SwmmLink rising :
        reaches.stream()
            .filter(
                link ->
                    link.barrel.height() > 0
                        && link.endInvert() > link.startInvert() + link.barrel.height())
            .sorted(Comparator.comparingDouble(SwmmLink::endInvert).reversed())
            .toList()) {
      Deque<SwmmLink> open = new ArrayDeque<>(List.of(rising));
      while (!open.isEmpty()) {
        for (SwmmLink above : open.pop().from().in) {
          if (gravity.contains(above)
              && above.endInvert() + above.barrel.height() < rising.endInvert()
              && legs.add(above)) {
            legs.add(rising);
            open.push(above);
          }
        }
      }
    }
    return legs;
  }

  private Structure manhole(SwmmNode node, boolean hasInlet) {
    List<String> lines = new ArrayList<>(loads.lines(node));
    if (lines.isEmpty() && !hasInlet) {
      lines.add(loads.hasFlows() ? "load " + network.units.flow(0).text() : "load ?");
    }
    if (node.isStorage()) {
      pipes
          .remarks()
          .add(
              "These storage units have no pump. They become manholes, and their volume is left out",
              node.name());
    }
    Optional<Amount> rim =
        node.depth > 0
            ? Optional.of(network.units.length(node.invert + node.depth))
            : Optional.empty();
    return structure(node, Structure.Role.MANHOLE, rim, lines);
  }

  private Structure end(SwmmNode node) throws SheetException {
    if (tree.isWell(node)) {
      return structure(node, Structure.Role.STATION, Optional.empty(), List.of());
    }
    if (!node.isOutfall()) {
      pipes
          .remarks()
          .add(
              "No gravity pipe of the design leaves these nodes, so they become outfalls",
              node.name());
    } else if (node.row.keyword(2).equals("TIMESERIES")) {
      pipes
          .remarks()
          .add(
              "The level of these outfalls is a time series, and is left out, so state their 'tailwater'",
              node.name());
    }
    List<String> lines =
        network.stage(node).stream()
            .map(level -> "tailwater " + network.units.length(level).text())
            .toList();
    return structure(node, Structure.Role.OUTFALL, Optional.empty(), lines);
  }

  private Structure structure(
      SwmmNode node, Structure.Role role, Optional<Amount> rim, List<String> lines) {
    return new Structure(
        node.name(), node.row.line(), role, rim, Optional.empty(), map.place(node), lines);
  }

  private Conduit conduit(SwmmLink link, boolean siphon) {
    ListedRemarks remarks = pipes.remarks();
    if (link.barrel.isForceMain()) {
      pipes.hasRoughness(link);
      remarks.add(
          "These conduits are force mains in SWMM, but no pump keeps them under pressure. They become gravity pipes with their Manning's n",
          link.name());
    }
    if (link.k > 0) {
      remarks.add("The minor losses of these gravity pipes are left out", link.name());
    }

    Optional<Amount> size = pipes.size(link, 1);
    if (siphon) {
      remarks.add(
          "These conduits dip and rise again, as an inverted siphon does. Their size is left unknown, so that they get no capacity by their slope. Write each dip as one reach with an 'inverted-siphon' block",
          link.name() + size.map(known -> " (" + known.text() + ")").orElse(""));
    }
    SwmmUnits units = network.units;
    return new Conduit(
        Optional.of(link.name()),
        link.row.line(),
        link.from().name(),
        link.to().name(),
        Optional.of(units.length(link.length)),
        size.filter(known -> !siphon),
        Optional.empty(),
        Optional.of(units.length(link.startInvert())),
        Optional.of(units.length(link.endInvert())),
        OptionalDouble.of(link.manningN));
  }
}
