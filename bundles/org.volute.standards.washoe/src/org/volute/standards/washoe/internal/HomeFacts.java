package org.volute.standards.washoe.internal;

import static org.volute.rules.Scope.HOME;
import static org.volute.rules.Scope.NETWORK;

import java.util.List;
import java.util.stream.Stream;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.AmountFact;
import org.volute.rules.ChoiceFact;
import org.volute.rules.Fact;
import org.volute.rules.FactGroup;
import org.volute.rules.SetFact;

/** The facts about each grinder installation. They are asked once, of the network. */
final class HomeFacts {
  private static final FactGroup PLACE = new FactGroup("Grinder site", HOME, NETWORK);
  private static final FactGroup TANK = new FactGroup("Grinder basin", HOME, NETWORK);
  private static final FactGroup MACHINE = new FactGroup("Grinder pump and panel", HOME, NETWORK);
  private static final FactGroup SERVICE = new FactGroup("Laterals", HOME, NETWORK);

  static final SetFact SITE =
      PLACE.set(
          "grinder.site",
          "Site conditions",
          "What is near or holds; list low-groundwater only if it never reaches the basin.",
          "large-trees septic-tank surface-water traffic flooding low-groundwater");
  static final ChoiceFact OWNER =
      PLACE.choice(
          "grinder.owner", "Owner", "Who owns the station.", "homeowner association other");
  static final SetFact LAYOUT =
      PLACE.set(
          "grinder.layout",
          "Layout",
          "Where the station, its panel and its disconnect stand.",
          "on-its-property panel-in-view panel-on-building disconnect-on-dwelling");
  static final AmountFact TO_LINE =
      PLACE.quantity(
          "grinder.to-property-line",
          Kind.LENGTH,
          "Distance to the property line",
          "The least, from the edge of the excavation.",
          0,
          52_800,
          Unit.FOOT);
  static final AmountFact TO_BUILDING =
      PLACE.quantity(
          "grinder.to-building",
          Kind.LENGTH,
          "Distance to a building",
          "The least, from the edge of the excavation.",
          0,
          52_800,
          Unit.FOOT);
  static final AmountFact TO_TREES =
      PLACE.quantity(
          "grinder.to-trees",
          Kind.LENGTH,
          "Distance to a large tree",
          "The least, from the edge of the excavation to that of the canopy.",
          0,
          52_800,
          Unit.FOOT);
  static final AmountFact TO_SEPTIC =
      PLACE.quantity(
          "grinder.to-septic-tank",
          Kind.LENGTH,
          "Distance to a septic tank",
          "The least, from the edge of the excavation.",
          0,
          52_800,
          Unit.FOOT);
  static final AmountFact TO_WATER =
      PLACE.quantity(
          "grinder.to-surface-water",
          Kind.LENGTH,
          "Distance to surface water",
          "The least, from the edge of the excavation.",
          0,
          52_800,
          Unit.FOOT);
  static final SetFact BASIN =
      TANK.set(
          "basin.features",
          "Basin",
          "What it is or holds.",
          "corrosion-resistant watertight dry-and-wet-sections no-entry-needed flapper-check-valve anti-siphon-valve isolation-valve pvc-or-stainless-valves discharge-pipe-304 pvc-inlet-flange pvc-discharge-socket");
  static final SetFact COVER =
      TANK.set(
          "basin.cover",
          "Cover",
          "What it is.",
          "h-20 non-metallic watertight lockable factory-made flood-proof");
  static final AmountFact WALL_RATING =
      TANK.quantity(
          "basin.wall-rating",
          Kind.PRESSURE,
          "Rating of the wall and floor",
          "The outside pressure that they withstand.",
          0.5,
          500,
          Unit.PSI);
  static final AmountFact PART_RATING =
      TANK.quantity(
          "basin.component-rating",
          Kind.PRESSURE,
          "Rating of the components",
          "The outside pressure under which all of them still work.",
          0.5,
          500,
          Unit.PSI);
  static final AmountFact SAFETY =
      TANK.quantity(
          "basin.safety-factor",
          Kind.RATIO,
          "Flotation safety factor",
          "The one that the engineer requires; the section gives none.",
          0.5,
          10,
          Unit.NONE);
  static final AmountFact INLET_SIZE =
      TANK.quantity(
          "basin.inlet-size",
          Kind.DIAMETER,
          "Inlet size",
          "The outside diameter that its flange takes.",
          1,
          16,
          Unit.INCH);
  static final AmountFact OUTLET_SIZE =
      TANK.nominalSize(
          "basin.discharge-size", "Discharge size", "The nominal size of its socket.", 0.5, 6);
  static final SetFact VENT =
      TANK.set(
          "basin.vent",
          "Vent",
          "What it is or has; none if there is no vent.",
          "from-wet-section through-side-wall on-nearest-building steady-fall upright-end rain-cap mesh-20");
  static final AmountFact VENT_SIZE =
      TANK.nominalSize("basin.vent-diameter", "Vent diameter", "The nominal size.", 0.5, 12);
  static final AmountFact VENT_COVER =
      TANK.quantity(
          "basin.vent-cover",
          Kind.DIAMETER,
          "Cover over the vent",
          "The least, where it is buried.",
          0,
          180,
          Unit.INCH);
  static final AmountFact VENT_HEIGHT =
      TANK.quantity(
          "basin.vent-over-roof",
          Kind.DIAMETER,
          "Vent over the roof",
          "From the nearest roof up to its end.",
          0,
          120,
          Unit.INCH);
  static final ChoiceFact KIND =
      MACHINE.choice(
          "grinder.kind",
          "Kind of grinder",
          "How the pump moves the water.",
          "semi-positive centrifugal");
  static final SetFact PUMP =
      MACHINE.set(
          "grinder.features",
          "Grinder pump",
          "What it and its motor are or have; an approved maker is one on the County's list.",
          "direct-drive parallel-duty cutters-400 approved-maker alike-in-one-basin safe-at-negative-head air-cooled-induction thermal-protector quick-disconnect disconnect-in-dry-section lifting-harness");
  static final AmountFact CURRENT =
      MACHINE.quantity(
          "grinder.current",
          Kind.CURRENT,
          "Greatest current",
          "At no head and at 185 ft.",
          1,
          100,
          Unit.AMPERE);
  static final AmountFact VOLTAGE =
      MACHINE.quantity(
          "grinder.voltage",
          Kind.VOLTAGE,
          "Voltage",
          "Of the motor and its breaker.",
          100,
          600,
          Unit.VOLT);
  static final ChoiceFact PHASE =
      MACHINE.choice("grinder.phase", "Phase", "Of the motor.", "single three");
  static final SetFact PANEL =
      MACHINE.set(
          "grinder.panel",
          "Control panel",
          "What it is or has. The generator's parts may stand beside it.",
          "one-maker wired-from-below nema-4x hinged-lockable-cover one-pole-alarm-breaker terminal-blocks power-bus push-to-run alarm-circuit pressure-switches generator-receptacle transfer-switch");
  static final AmountFact BREAKER =
      MACHINE.quantity(
          "grinder.breaker", Kind.CURRENT, "Power breaker", "Its rating.", 1, 200, Unit.AMPERE);
  static final AmountFact POLES =
      MACHINE.count(
          "grinder.breaker-poles", "Number of breaker poles", "Of the power breaker.", 1, 4);
  static final AmountFact ALARM_BREAKER =
      MACHINE.quantity(
          "grinder.alarm-breaker",
          Kind.CURRENT,
          "Alarm breaker",
          "Its rating.",
          0.5,
          100,
          Unit.AMPERE);
  static final SetFact ALARM =
      MACHINE.set(
          "grinder.alarm",
          "High-level alarm",
          "What it is or has.",
          "outdoor visual audible silence-button red-fluted-lens sealed-on-top");
  static final SetFact LATERAL =
      SERVICE.set(
          "lateral.features",
          "Lateral",
          "What it is or has.",
          "within-parcel one-for-each-station fused-joints solvent-joints tracer-wire straight-runs valves-at-property-line one-connection");
  static final AmountFact LATERAL_COVER =
      SERVICE.quantity(
          "lateral.cover",
          Kind.LENGTH,
          "Cover over the lateral",
          "At the curb and at the property line.",
          0,
          30,
          Unit.FOOT);
  static final ChoiceFact ENCLOSURE =
      SERVICE.choice(
          "lateral.valve-enclosure",
          "Enclosure of its valves",
          "What houses the isolation and check valves.",
          "manhole valve-box none");
  static final SetFact CHECK =
      SERVICE.set(
          "lateral.check-valve",
          "Check valve",
          "Where it is and what it has; count a vault if direct burial is approved.",
          "customer-side in-vault valved-bypass flushing-device");
  static final SetFact ASKED =
      SERVICE.set(
          "lateral.county-asks",
          "Asked for by the County",
          "Its further demands on the check valve.",
          "check-valve-bypass check-valve-flushing");

  static final List<Fact> ALL =
      Stream.of(PLACE, TANK, MACHINE, SERVICE).flatMap(group -> group.declared().stream()).toList();

  private HomeFacts() {}
}
