package org.volute.standards.washoe.internal;

import static org.volute.rules.Scope.NETWORK;
import static org.volute.rules.Scope.ZONE;

import java.util.List;
import java.util.stream.Stream;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.AmountFact;
import org.volute.rules.ChoiceFact;
import org.volute.rules.Fact;
import org.volute.rules.FactGroup;
import org.volute.rules.SetFact;

/** The facts about the mains, and where they end. */
final class ZoneFacts {
  private static final FactGroup MAINS = new FactGroup("Low-pressure mains", ZONE, NETWORK);
  private static final FactGroup END = new FactGroup("Low-pressure outlet", NETWORK);

  static final ChoiceFact ROUTE =
      MAINS.choice(
          "zone.route",
          "Route",
          "Where the main lies; an easement counts once the County allows it.",
          "right-of-way approved-easement other");
  static final SetFact PIPE =
      MAINS.set(
          "zone.features",
          "Main",
          "What it, its valves and its flushing stations are or have.",
          "fused-joints solvent-joints flushing-valve-and-wye tracer-wire straight-runs plug-or-ball-valves upright-valves flushing-in-right-of-way");
  static final ChoiceFact CONNECTIONS =
      MAINS.choice(
          "zone.connections",
          "Connections",
          "How laterals and branches join it; say saddle-tap if any does so.",
          "electrofusion butt-fusion solvent-weld saddle-tap other");
  static final AmountFact DEFLECTION =
      MAINS.quantity(
          "zone.joint-deflection",
          Kind.ANGLE,
          "Joint deflection",
          "The most, on any curve.",
          0,
          45,
          Unit.DEGREE);
  static final AmountFact DEFLECTION_LIMIT =
      MAINS.quantity(
          "zone.joint-deflection-limit",
          Kind.ANGLE,
          "Maker's deflection limit",
          "For this pipe.",
          0,
          15,
          Unit.DEGREE);
  static final ChoiceFact AIR_VALVES =
      MAINS.choice(
          "zone.air-valves",
          "Air valve type",
          "Whether they release air, admit it, or do both.",
          "release combination vacuum");
  static final AmountFact FLUSH_FLOW =
      MAINS.quantity(
          "zone.flushing-flow",
          Kind.FLOW,
          "Flushing flow",
          "What the source can put through a flushing station.",
          0,
          2500,
          Unit.GPM);
  static final SetFact LINED =
      END.set(
          "outlet.lined",
          "Protected from corrosion",
          "What has epoxy, or a lining, below the outlet.",
          "transition-manhole next-manhole outgoing-sewer");

  static final List<Fact> ALL =
      Stream.of(MAINS, END).flatMap(group -> group.declared().stream()).toList();

  private ZoneFacts() {}
}
