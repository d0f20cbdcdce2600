package org.volute.standards.sandiego.internal;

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

/** The facts about electrical work and instruments. */
final class PowerFacts {
  private static final FactGroup SUPPLY = new FactGroup("Electrical work", STATION);
  private static final FactGroup SENSING = new FactGroup("Instruments", STATION);

  static final AmountFact SERVICE =
      SUPPLY.quantity(
          "power.service",
          Kind.CURRENT,
          "Service size",
          "The rating of the incoming service.",
          15,
          10_000,
          Unit.AMPERE);
  static final SetFact PROTECTION =
      SUPPLY.set(
          "power.protection",
          "Protection",
          "What the panels, breakers and stops are or have.",
          "removable-disconnects lockout-handles emergency-stops phase-sequence phase-loss imbalance high-and-low-voltage fault-blocks-power");
  static final ChoiceFact BREAKER =
      SUPPLY.choice(
          "motor.breaker", "Motor breaker", "Its type.", "thermal-magnetic magnetic-only");
  static final AmountFact TRIP =
      SUPPLY.quantity(
          "motor.breaker-trip",
          Kind.RATIO,
          "Magnetic trip setting",
          "As a multiple of the full-load current.",
          2,
          30,
          Unit.NONE);
  static final SetFact GROUNDING =
      SUPPLY.set(
          "power.grounding",
          "Grounding",
          "What the ground system and its fault protection have.",
          "main-protection fault-meter feeder-protection rod-in-locked-box no-water-pipe exothermic-welds");
  static final AmountFact ROD =
      SUPPLY.quantity(
          "power.ground-rod",
          Kind.LENGTH,
          "Ground rod length",
          "Of the copper-clad rod.",
          1,
          60,
          Unit.FOOT);
  static final SetFact STARTERS =
      SUPPLY.set(
          "starter.features",
          "Starters",
          "What each pump's starter or drive is or has; a make includes an approved equal.",
          "programmable allen-bradley bypass-contactor current-limit adjustable-ramp heat-protection undervoltage-release three-phase-overloads fault-log fused-transformer nema vertical-auxiliaries");
  static final SetFact OVERLOADS =
      SUPPLY.set(
          "starter.overloads",
          "Overload relays",
          "What each is or has.",
          "eutectic-block trip-free trip-flag set-by-heater manual-reset-at-door snap-contact");
  static final SetFact WIRING =
      SUPPLY.set(
          "power.wiring",
          "Motor control center and wiring",
          "What they are or have; a make includes an approved equal.",
          "gear-above-grade factory-built allen-bradley nema-approved stranded-copper tinned-copper-bus class-ii-b seismic-zone-4 lighting-transformer");
  static final AmountFact HEAVIEST =
      SUPPLY.quantity(
          "panel.heaviest-phase",
          Kind.ELECTRIC_POWER,
          "Heaviest phase",
          "Its load, on the lighting and auxiliary panel.",
          0.05,
          500,
          Unit.KILOWATT);
  static final AmountFact LIGHTEST =
      SUPPLY.quantity(
          "panel.lightest-phase",
          Kind.ELECTRIC_POWER,
          "Lightest phase",
          "Its load, on the same panel.",
          0,
          500,
          Unit.KILOWATT);
  static final SetFact CONDUIT =
      SUPPLY.set(
          "power.conduit",
          "Conduit",
          "What the buried and the exposed runs are.",
          "buried-pvc-40 encased glued-joints long-bends coated-steel-stub-ups exposed-rigid-steel green-pvc-40-mil phenolic-2-mil");
  static final SetFact OUTLETS =
      SUPPLY.set(
          "power.outlets",
          "Outlets",
          "What the station has.",
          "tools-120-v gfci-breakers two-for-breathing-gear in-use-covers");
  static final SetFact DRY_WELL_GAS =
      SENSING.set(
          "gas.dry-well",
          "Dry well gas detectors",
          "What they sense.",
          "methane hydrogen-sulfide low-oxygen carbon-monoxide");
  static final SetFact PLANT_GAS =
      SENSING.set(
          "gas.power-plant",
          "Power plant gas detectors",
          "What they sense.",
          "methane low-oxygen carbon-monoxide");
  static final AmountFact LEL =
      SENSING.quantity(
          "gas.combustible-alarm",
          Kind.PERCENT,
          "Combustible gas alarm",
          "As a share of the lower explosive limit.",
          1,
          100,
          Unit.PERCENT);
  static final AmountFact H2S =
      SENSING.quantity(
          "gas.h2s-alarm",
          Kind.CONCENTRATION,
          "Hydrogen sulfide alarm",
          "Its set point.",
          0.1,
          1000,
          Unit.PPM);
  static final AmountFact CO =
      SENSING.quantity(
          "gas.co-alarm",
          Kind.CONCENTRATION,
          "Carbon monoxide alarm",
          "Its set point.",
          1,
          2000,
          Unit.PPM);
  static final AmountFact O2_LOW =
      SENSING.quantity(
          "gas.low-oxygen-alarm",
          Kind.PERCENT,
          "Low oxygen alarm",
          "Its set point.",
          1,
          30,
          Unit.PERCENT);
  static final AmountFact O2_HIGH =
      SENSING.quantity(
          "gas.high-oxygen-alarm",
          Kind.PERCENT,
          "High oxygen alarm",
          "Its set point.",
          1,
          30,
          Unit.PERCENT);
  static final SetFact INSTRUMENTS =
      SENSING.set(
          "instruments.features",
          "Instruments",
          "What the methane sensors, flow meters and level transducers are.",
          "infrared-methane transit-time-meter meter-display ksi-700");

  static final List<Fact> ALL =
      Stream.of(SUPPLY, SENSING).flatMap(group -> group.declared().stream()).toList();

  private PowerFacts() {}
}
