package org.volute.exchange.internal.swmm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.swmm.PumpedLayout.Main;
import org.volute.exchange.internal.swmm.PumpedLayout.Place;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.fluid.Water;
import org.volute.hydraulics.units.Unit;

/**
 * Writes the mains of a SWMM model.
 *
 * @param receivers the names of the manholes, outfalls and stations that the design holds
 * @param fedWithin the nodes of mains at which a flow enters that no pump of the design gives
 */
record MainWriter(
    SwmmNetwork network,
    FlowTree tree,
    PumpedLayout layout,
    ConduitLines pipes,
    SwmmMap map,
    Set<String> receivers,
    Set<SwmmNode> fedWithin) {
  void write() throws SheetException {
    for (Main main : layout.mains()) {
      List<Main> pair = Stream.concat(Stream.of(main), layout.twinOf(main).stream()).toList();
      for (Main each : pair) {
        write(each, pair);
      }
    }
  }

  /** Writes a main. The pair holds it, with its twin if it has one, since twins end alike. */
  private void write(Main main, List<Main> pair) throws SheetException {
    SwmmNode end = pair.getFirst().end();
    LiftText text = pipes.text();
    text.from(main.start().row.line()).line("main %s {", Quoting.quoteIfNeeded(main.name()));
    pipes.write(main.conduits(), pair.getLast().barrels());
    if (main.conduits().isEmpty()) {
      pipes
          .remarks()
          .add(
              "The model's pumps discharge straight into a manhole, a well or an outfall. Add the pipes of these mains",
              main.name());
    } else {
      if (isBooster(end, tree) || goesOn(end)) {
        text.line("pipe ? of ? ? // the way on from %s", end.name());
      }
      profile(main.conduits());
    }
    map.route(main.name(), main.conduits(), text);
    Optional<Place> junction = layout.junction(main);
    Optional<String> doubt = pair.stream().flatMap(each -> doubt(each, end).stream()).findFirst();
    text.from(end.row.line());
    if (doubt.isPresent()) {
      text.remark(
          "Main %s has no outlet, so that no wrong head is calculated: %s.",
          main.name(), doubt.get());
      receiver(end);
    } else if (junction.isPresent()) {
      text.line(
          "joins %s at %s",
          Quoting.quoteIfNeeded(junction.get().main().name()),
          network.units.length(junction.get().at()).text());
    } else if (network.stage(end).isPresent()) {
      outlet(Math.max(pair.getFirst().outlet(), pair.getLast().outlet()), end);
    } else {
      outlet(main.outlet(), end);
    }
    text.line("}").line("");
  }

  /** Why the head at the end of a main would not be the model's, if so. */
  private Optional<String> doubt(Main main, SwmmNode end) {
    for (SwmmLink conduit : main.conduits()) {
      SwmmNode node = conduit.from();
      if (node.out.stream().anyMatch(other -> other.isConduit() && !layout.holds(other))) {
        return Optional.of("it divides at node " + node.name());
      }
      if (fedWithin.contains(node)) {
        return Optional.of("another flow enters it at node " + node.name());
      }
    }
    if (isBooster(end, tree)) {
      return Optional.of("it feeds the pumps at node " + end.name() + " under pressure");
    }
    if (end.isOutfall() && end.row.keyword(2).equals("TIMESERIES")) {
      return Optional.of("the level at " + end.name() + " is a time series");
    }
    return goesOn(end)
        ? Optional.of("it goes on from node " + end.name() + " by a link that is left out")
        : Optional.empty();
  }

  /** Whether the flow stays under pressure past a main's end, in a link that is left out. */
  private boolean goesOn(SwmmNode end) {
    return end.isJunction()
        && !tree.isWell(end)
        && tree.onward(end).isEmpty()
        && !end.out.isEmpty()
        && end.sealed;
  }

  /** Whether pumps draw from a junction that other pumps feed, with no well between them. */
  static boolean isBooster(SwmmNode node, FlowTree tree) {
    return tree.isWell(node)
        && node.isJunction()
        && node.in.stream().anyMatch(link -> link.isPump() || tree.isPressed(link));
  }

  /** Where the inverts of two conduits differ at a node, the higher is taken. */
  private void profile(List<SwmmLink> conduits) {
    Map<String, Double> rows = new LinkedHashMap<>();
    double at = 0;
    for (SwmmLink conduit : conduits) {
      rows.merge(LiftText.number(at), conduit.startInvert(), Math::max);
      at += conduit.length;
      rows.merge(LiftText.number(at), conduit.endInvert(), Math::max);
    }
    LiftText text = pipes.text();
    text.line("profile {")
        .line("| at %1$s | elevation %1$s |", network.units.lengthUnit().symbol());
    rows.forEach((distance, invert) -> text.line("| %s | %s |", distance, LiftText.number(invert)));
    text.line("}");
  }

  /** The water that an outfall holds over the outlet becomes a pressure there. */
  private void outlet(double invert, SwmmNode end) throws SheetException {
    pipes.text().line("outlet %s", network.units.length(invert).text());
    double headM = network.units.length(network.stage(end).orElse(invert) - invert).si();
    if (headM > 0) {
      Unit unit = network.units.isMetric() ? Unit.KILOPASCAL : Unit.PSI;
      pipes
          .text()
          .line("pressure %s", new Amount(unit.fromSi(headM * Water.UNIT_WEIGHT_NM3), unit).text());
      pipes
          .remarks()
          .add(
              "The level of these outfalls is written as a pressure at the outlet of their main",
              end.name());
    } else {
      receiver(end);
    }
  }

  private void receiver(SwmmNode end) {
    if (receivers.contains(end.name()) && !tree.isWithinPipe(end)) {
      pipes.text().line("discharge to %s", Quoting.quoteIfNeeded(end.name()));
    }
  }
}
