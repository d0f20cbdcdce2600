package org.volute.standards.owasso.internal;

import static org.volute.rules.Scope.MAIN;
import static org.volute.rules.Scope.STATION;

import java.util.List;
import java.util.stream.Stream;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.AmountFact;
import org.volute.rules.ChoiceFact;
import org.volute.rules.Fact;
import org.volute.rules.FactGroup;
import org.volute.rules.SetFact;
import org.volute.rules.YesNoFact;

/** The facts about a station's structures, and about its main. */
final class StationFacts {
  private static final FactGroup WELL = new FactGroup("Wet well fittings", STATION);
  private static final FactGroup DRY_WELL = new FactGroup("Dry well", STATION);
  private static final FactGroup FENCING = new FactGroup("Fence and gates", STATION);
  private static final FactGroup VAULT = new FactGroup("Valve vault layout", STATION);
  private static final FactGroup LINE = new FactGroup("Force main route and pipe", MAIN);

  static final YesNoFact FILLETS =
      WELL.yesNo(
          "wet-well.concrete-fillets",
          "Concrete fillets",
          "Whether fillets of concrete run from the wall down to the pumps.");
  static final ChoiceFact GROUNDWATER =
      WELL.choice(
          "wet-well.groundwater",
          "Groundwater",
          "What borings and the area's records show.",
          "present absent not-investigated");
  static final SetFact ANCHORAGE =
      WELL.set(
          "wet-well.anti-flotation",
          "Measures against flotation",
          "What is enlarged to hold the well down.",
          "oversized-base oversized-walls");
  static final SetFact WELL_HATCH =
      WELL.set(
          "wet-well.hatch",
          "Wet well hatch",
          "What it is or has; the switch must suit the SCADA system.",
          "aluminum locking one-or-two-leaves entry-switch");
  static final SetFact VENT =
      WELL.set(
          "vent.features",
          "Vent pipe",
          "What it and its elbows are, and whether a screen lies between their flanges.",
          "flanged-ductile-iron insect-screen");
  static final SetFact FLANGED =
      WELL.set(
          "piping.flanged-ductile-iron",
          "Flanged ductile iron",
          "The structures in which all piping is of that kind.",
          "wet-well valve-vault");
  static final AmountFact INFLUENT_DISTANCE =
      WELL.quantity(
          "influent.distance",
          Kind.LENGTH,
          "Distance to the influent manhole",
          "Asked only if no reach of the design enters the well.",
          0,
          5_000,
          Unit.FOOT);
  static final SetFact INFLUENT =
      WELL.set(
          "influent.features",
          "Influent manhole and valve",
          "Whether every branch drains to the manhole, and what the pipe from it has.",
          "collects-all gate-valve stem-riser inside-fence locking-lid");
  static final ChoiceFact VENTILATION =
      DRY_WELL.choice(
          "dry-well.ventilation",
          "Dry well ventilation",
          "How its fan runs.",
          "continuous intermittent none");
  static final AmountFact ROOM =
      DRY_WELL.quantity(
          "dry-well.volume",
          Kind.SPACE,
          "Dry well volume",
          "The air space of the room.",
          0,
          1_000_000,
          Unit.CUBIC_FOOT);
  static final AmountFact FAN =
      DRY_WELL.quantity(
          "dry-well.fan",
          Kind.AIR_FLOW,
          "Fan capacity",
          "Its flow, at the high speed if it has two.",
          0,
          500_000,
          Unit.CFM);
  static final AmountFact FAN_LOW =
      DRY_WELL.quantity(
          "dry-well.fan-low",
          Kind.AIR_FLOW,
          "Fan capacity at low speed",
          "The flow to which a two-speed fan drops.",
          0,
          500_000,
          Unit.CFM);
  static final SetFact FAN_FEATURES =
      DRY_WELL.set(
          "dry-well.fan-features",
          "Fan",
          "What the fan and its controls are or do.",
          "marked-switch-at-entrance light-interlock low-speed-after-10-min non-sparking");
  static final AmountFact FENCE_HEIGHT =
      FENCING.quantity(
          "fence.height", Kind.LENGTH, "Fence height", "Above the ground.", 0, 20, Unit.FOOT);
  static final SetFact FENCE =
      FENCING.set(
          "fence.features",
          "Fence",
          "What it is or has; each alarm must suit the SCADA system.",
          "chain-link two-leaf-vehicle-gate walk-gate-alarm vehicle-gate-alarm");
  static final AmountFact WALK_GATE =
      FENCING.quantity(
          "fence.walk-gate",
          Kind.LENGTH,
          "Walk gate width",
          "The clear width; 0 ft if there is none.",
          0,
          20,
          Unit.FOOT);
  static final AmountFact VEHICLE_GATE =
      FENCING.quantity(
          "fence.vehicle-gate",
          Kind.LENGTH,
          "Vehicle gate width",
          "The clear width; 0 ft if there is none.",
          0,
          60,
          Unit.FOOT);
  static final AmountFact VAULT_DIAMETER =
      VAULT.quantity(
          "valve-vault.diameter", Kind.LENGTH, "Valve vault diameter", "Inside.", 2, 40, Unit.FOOT);
  static final AmountFact VAULT_SPACING =
      VAULT.quantity(
          "valve-vault.pipe-spacing",
          Kind.DIAMETER,
          "Gap between pipes",
          "The least, outside to outside.",
          0,
          240,
          Unit.INCH);
  static final AmountFact VAULT_CLEARANCE =
      VAULT.quantity(
          "valve-vault.wall-clearance",
          Kind.DIAMETER,
          "Gap to the wall",
          "The least from a pipe to the inside of the wall.",
          0,
          120,
          Unit.INCH);
  static final AmountFact DRAIN_DIAMETER =
      VAULT.nominalSize(
          "valve-vault.drain-diameter", "Vault drain size", "The nominal size.", 0, 12);
  static final SetFact VAULT_HATCH =
      VAULT.set(
          "valve-vault.hatch",
          "Valve vault hatch",
          "What it is or has; the switch must suit the SCADA system.",
          "aluminum locking one-or-two-leaves entry-switch");
  static final SetFact VAULT_PIPING =
      VAULT.set(
          "valve-vault.piping",
          "Vault piping",
          "What it has; the emergency connection is for a portable pump.",
          "plug-and-check-per-pump taps-and-gauges emergency-connection isolation-valve through-top male-cam-lock magnetic-meter");
  static final AmountFact COUPLING =
      VAULT.nominalSize(
          "valve-vault.coupling", "Emergency coupling size", "The nominal size.", 0, 16);
  static final YesNoFact OTHER_STATIONS =
      LINE.yesNo(
          "main.other-stations",
          "Other stations pump into it",
          "Whether any station that is not in this design shares the main.");
  static final SetFact MAIN_NEAR =
      LINE.set(
          "main.near",
          "Lies near",
          "The water lines along its route.",
          "parallel-water-line water-crossing");
  static final AmountFact MAIN_HORIZONTAL =
      LINE.quantity(
          "main.water-horizontal",
          Kind.LENGTH,
          "Distance to a parallel water main",
          "The least in plan, outside to outside.",
          0,
          100_000,
          Unit.FOOT);
  static final AmountFact MAIN_VERTICAL =
      LINE.quantity(
          "main.water-vertical",
          Kind.LENGTH,
          "Height to a parallel water main",
          "The least in section, outside to outside.",
          0,
          50,
          Unit.FOOT);
  static final AmountFact MAIN_CROSSING =
      LINE.quantity(
          "main.water-crossing",
          Kind.LENGTH,
          "Clearance at a water main crossing",
          "The least, outside to outside.",
          0,
          50,
          Unit.FOOT);
  static final ChoiceFact PAVING =
      LINE.choice(
          "main.under-paving",
          "Under paving",
          "How it is laid where it passes under a paved area.",
          "nowhere sleeved unsleeved");
  static final SetFact IRON =
      LINE.set(
          "main.iron-pipe",
          "Ductile iron",
          "What the pipe and its fittings meet or have. The pipe line states the 'lining'.",
          "awwa-c151 protecto-401 bituminous-coating");

  static final List<Fact> ALL =
      Stream.of(WELL, DRY_WELL, FENCING, VAULT, LINE)
          .flatMap(group -> group.declared().stream())
          .toList();

  private StationFacts() {}
}
