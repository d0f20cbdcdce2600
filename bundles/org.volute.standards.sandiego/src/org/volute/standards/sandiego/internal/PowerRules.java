package org.volute.standards.sandiego.internal;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.Scope.STATION;

import java.util.List;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Check;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;
import org.volute.rules.StationSubject;
import org.volute.rules.facts.ElectricalFacts;

/** 10.1.8.A to B.7: protection, grounding and starters. */
final class PowerRules {

  static final List<Rule> ALL =
      List.of(
          Rule.shall(
                  "WAS-agency-electrical-standards",
                  "10.1.8.A.1",
                  "The agency's own electrical and control standards are built in.")
              .on(STATION)
              .manual(),
          Rule.shall(
                  "WAS-main-removable-disconnects",
                  "10.1.8.B.1.a",
                  "The main panel's disconnects can be removed.")
              .on(STATION)
              .declared(PowerFacts.PROTECTION.includes("removable-disconnects")),
          Rule.shall("WAS-breaker-lockout", "10.1.8.B.1.b", "The breakers can be locked out.")
              .on(STATION)
              .declared(PowerFacts.PROTECTION.includes("lockout-handles")),
          Rule.shall(
                  "WAS-emergency-stop",
                  "10.1.8.B.1.c",
                  "Each pump has an emergency stop with a NEMA 6P lockout switch.")
              .on(STATION)
              .declared(PowerFacts.PROTECTION.includes("emergency-stops")),
          Rule.shall(
                  "WAS-breaker-type-by-hp",
                  "10.1.8.B.2",
                  "A magnetic-only breaker serves only under 150 hp, and trips at 13 times the full load or less.")
              .reading("At exactly 150 hp it must be thermal-magnetic.")
              .on(STATION)
              .declared(PowerRules::suitsTheMotor),
          Rule.should(
                  "WAS-breaker-type-soft-start",
                  "10.1.8.B.2",
                  "Solid-state starters have thermal-magnetic breakers.")
              .on(STATION)
              .when(
                  ElectricalFacts.STARTER.chosen("soft-start", "vfd"),
                  "Its starters are not solid-state.")
              .declared(PowerFacts.BREAKER.is("thermal-magnetic")),
          Rule.shall(
                  "WAS-breaker-coordination",
                  "10.1.8.B.3.a",
                  "An overload downstream does not trip the main.")
              .on(STATION)
              .manual(),
          Rule.shall(
                  "WAS-short-circuit-study",
                  "10.1.8.B.3.b",
                  "The ratings follow a study of fault currents, by the IEEE Red Book.")
              .on(STATION)
              .manual(),
          Rule.shall(
                  "WAS-power-monitoring",
                  "10.1.8.B.4",
                  "A wrong sequence, a lost phase, an imbalance or a bad voltage cuts the power.")
              .on(STATION)
              .declared(
                  PowerFacts.PROTECTION.includes(
                      "phase-sequence",
                      "phase-loss",
                      "imbalance",
                      "high-and-low-voltage",
                      "fault-blocks-power")),
          Rule.shall(
                  "WAS-ground-fault-testing",
                  "10.1.8.B.5.a",
                  "An independent firm certifies the ground fault tests.")
              .on(STATION)
              .manual(),
          Rule.shall(
                  "WAS-ground-fault-main",
                  "10.1.8.B.5.b",
                  "From 800 A, the main breakers have ground fault protection.")
              .on(STATION)
              .when(
                  s ->
                      s.figure(PowerFacts.SERVICE)
                              .value()
                              .compareWith(Kind.CURRENT.of(800, Unit.AMPERE))
                          >= 0,
                  "Its service is under 800 A.")
              .declared(PowerFacts.GROUNDING.includes("main-protection")),
          Rule.shall(
                  "WAS-ground-fault-meter",
                  "10.1.8.B.5.c",
                  "If the Agency asks, the panel has a ground fault meter.")
              .on(STATION)
              .when(
                  PlanningFacts.DIRECTIONS.lists("ground-fault-meter"),
                  "The Agency has not asked for this.")
              .declared(PowerFacts.GROUNDING.includes("fault-meter")),
          Rule.shall(
                  "WAS-ground-fault-feeders",
                  "10.1.8.B.5.d",
                  "Each motor feeder has ground fault protection.")
              .on(STATION)
              .declared(PowerFacts.GROUNDING.includes("feeder-protection")),
          Rule.shall(
                  "WAS-ground-rod",
                  "10.1.8.B.6",
                  "The ground is a 10 ft copper-clad rod in a locked box, and never a water pipe.")
              .on(STATION)
              .declared(
                  PowerFacts.GROUNDING.includes("rod-in-locked-box", "no-water-pipe"),
                  PowerFacts.ROD.atLeast(10, Unit.FOOT)),
          Rule.shall(
                  "WAS-ground-bonding",
                  "10.1.8.B.6",
                  "Everything is bonded to the buried ground, which is kept from corroding.")
              .on(STATION)
              .manual(),
          Rule.shall("WAS-ground-connections-welded", "10.1.8.B.6", "Its buried joints are welded.")
              .reading("The text has ungrounded for underground.")
              .on(STATION)
              .declared(PowerFacts.GROUNDING.includes("exothermic-welds")),
          Rule.shall(
                  "WAS-reduced-voltage-starters",
                  "10.1.8.B.7.a",
                  "The starters are solid-state, with a manual bypass.")
              .on(STATION)
              .declared(MotorRules.startsSoftly(PowerFacts.STARTERS.includes("bypass-contactor"))),
          Rule.shall(
                  "WAS-starter-adjustments",
                  "10.1.8.B.7.a",
                  "Their current limit runs from 50 to 150%, their ramp can be set, and they guard against heat.")
              .on(STATION)
              .declared(
                  MotorRules.startsSoftly(
                      PowerFacts.STARTERS.includes(
                          "current-limit", "adjustable-ramp", "heat-protection"))),
          Rule.shall(
                  "WAS-starter-protection",
                  "10.1.8.B.7.b",
                  "They drop out on low voltage, guard all three phases, and log faults.")
              .on(STATION)
              .declared(
                  PowerFacts.STARTERS.includes(
                      "undervoltage-release", "three-phase-overloads", "fault-log")),
          Rule.shall(
                  "WAS-starter-serviceability",
                  "10.1.8.B.7.b",
                  "Coils and contacts can be changed in place.")
              .on(STATION)
              .manual(),
          Rule.shall(
                  "WAS-control-transformers",
                  "10.1.8.B.7.b",
                  "Each has a control transformer, fused on both sides.")
              .on(STATION)
              .declared(PowerFacts.STARTERS.includes("fused-transformer")),
          Rule.shall(
                  "WAS-starter-type",
                  "10.1.8.B.7.b",
                  "All starters meet NEMA, and the small ones act vertically.")
              .on(STATION)
              .declared(PowerFacts.STARTERS.includes("nema", "vertical-auxiliaries")),
          Rule.shall(
                  "WAS-overload-relays",
                  "10.1.8.B.7.b",
                  "The overload relays are eutectic blocks, trip-free, flagged, and reset only by hand through the door.")
              .on(STATION)
              .declared(
                  PowerFacts.OVERLOADS.includes(
                      "eutectic-block",
                      "trip-free",
                      "trip-flag",
                      "set-by-heater",
                      "manual-reset-at-door",
                      "snap-contact")));

  private PowerRules() {}

  private static Outcome suitsTheMotor(StationSubject station) {
    return PowerFacts.BREAKER.chosen("thermal-magnetic").test(station)
        ? Outcome.met("The breakers are thermal-magnetic.")
        : Check.<StationSubject>all(
                Pumps.each(
                    line ->
                        require(line.model().motor())
                            .below(150, Unit.HORSEPOWER)
                            .fixedBy(() -> Text.of("Use thermal-magnetic breakers."))),
                PowerFacts.TRIP.atMost(13, Unit.NONE))
            .test(station);
  }
}
