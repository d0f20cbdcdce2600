package org.volute.standards.owasso.internal;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.Scope.STATION;

import java.util.List;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Check;
import org.volute.rules.Rule;
import org.volute.rules.StationSubject;
import org.volute.rules.facts.ElectricalFacts;

/** 0303.10 to 0303.15: the hoist, the generator and the alarms. */
final class StandbyRules {
  private static final String LARGE = "A pump is of 20 hp or more.";

  static final List<Rule> ALL =
      List.of(
          Rule.shall("OW-hoist-electric", "0303.10", "An electric hoist lifts the pumps out.")
              .on(STATION)
              .declared(ControlFacts.HOIST.includes("electric")),
          Rule.shall("OW-hoist-capacity", "0303.10", "It can lift twice the heaviest pump.")
              .on(STATION)
              .computed(
                  s ->
                      require(s.figure(ControlFacts.HOIST_CAPACITY))
                          .atLeast(twice(s.figure(ControlFacts.PUMP_WEIGHT)))),
          Rule.shall(
                  "OW-hoist-voltage",
                  "0303.10",
                  "It suits the site's supply, and its controls run on at most 115 V of one phase at 60 Hz.")
              .reading("The limit of 115 V is read as that of the controls.")
              .on(STATION)
              .declared(
                  ControlFacts.HOIST.includes(
                      "suits-service-voltage", "single-phase-60-hz-control"),
                  ControlFacts.HOIST_VOLTAGE.atMost(115, Unit.VOLT)),
          Rule.shall(
                  "OW-hoist-jib-crane",
                  "0303.10",
                  "For pumps of under 20 hp it is on a pedestal jib, which turns fully and has stops and a hand trolley.")
              .on(STATION)
              .when(s -> !hasLargePump(s), LARGE)
              .declared(
                  ControlFacts.HOIST.includes(
                      "pedestal-jib", "full-rotation", "rotation-stops", "manual-trolley")),
          Rule.shall(
                  "OW-hoist-jib-reach",
                  "0303.10",
                  "The jib is high and long enough for every pump.")
              .on(STATION)
              .when(s -> !hasLargePump(s), LARGE)
              .manual(),
          Rule.shall(
                  "OW-hoist-monorail",
                  "0303.10",
                  "For larger pumps it has a motorized trolley, on a monorail over the middle of the work area.")
              .reading("A pump's size is its nameplate, or its shaft power if that is more.")
              .on(STATION)
              .when(StandbyRules::hasLargePump, "Every pump is under 20 hp.")
              .declared(ControlFacts.HOIST.includes("monorail", "motorized-trolley", "centered")),
          Rule.shall(
                  "OW-hoist-outdoor-equal",
                  "0303.10",
                  "It is made for outdoors, and is as good as the makes that the clause names.")
              .on(STATION)
              .manual(),
          Rule.shall("OW-generator-required", "0303.11.A", "The station has a standby generator.")
              .on(STATION)
              .declared(ElectricalFacts.EMERGENCY.includes("standby-generator")),
          Rule.shall("OW-generator-fuel", "0303.11.B", "It burns natural gas, if that can be had.")
              .on(STATION)
              .when(
                  s ->
                      ElectricalFacts.GENERATOR_FUEL.chosen("natural-gas").test(s)
                          || s.isYes(ControlFacts.GAS),
                  "The site has no natural gas.")
              .declared(ElectricalFacts.GENERATOR_FUEL.is("natural-gas")),
          Rule.shall("OW-generator-auto-start", "0303.11.C", "It starts by itself.")
              .on(STATION)
              .declared(ControlFacts.GENERATOR.includes("automatic-start")),
          Rule.shall(
                  "OW-generator-capacity",
                  "0303.11.C",
                  "It can start and run the pumps that the design flow needs, and all else.")
              .reading(
                  "No method is given. The load is that of the largest motors at their nameplates, or at their shaft power if that is more, as many as deliver the peak flow, and at least 200 gpm, at the highest head. The largest starts last, while all the rest run.")
              .on(STATION)
              .computed(
                  Check.<StationSubject>all(GeneratorLoad::runsAll, GeneratorLoad::startsLast)),
          Rule.shall(
                  "OW-generator-cover", "0303.11.D", "It has a weather-tight cover that comes off.")
              .on(STATION)
              .declared(ControlFacts.GENERATOR.includes("removable-weather-cover")),
          Rule.shall(
                  "OW-generator-contacts",
                  "0303.11.E",
                  "It has contacts for a power failure and for running.")
              .on(STATION)
              .declared(ControlFacts.GENERATOR.includes("power-fail-contact", "run-contact")),
          Rule.shall(
                  "OW-screens-comminutors",
                  "0303.12",
                  "Any screen or comminutor that the City asks for is provided.")
              .on(STATION)
              .manual(),
          Rule.info(
                  "OW-vfd-review",
                  "0303.13",
                  "The City decides for each larger station whether it needs variable-speed drives.")
              .advice(),
          Rule.shall(
                  "OW-vfd-scada-status",
                  "0303.13",
                  "A drive reports its status to the SCADA system.")
              .on(STATION)
              .when(StandbyRules::hasDrives, "The motors have no drives.")
              .declared(ControlFacts.SCADA.includes("vfd-status")),
          Rule.shall(
                  "OW-alarm-visual-audible",
                  "0303.14.A",
                  "The station's alarm can be seen and heard.")
              .on(STATION)
              .declared(ControlFacts.ALARM.includes("visual", "audible")),
          Rule.shall(
                  "OW-alarm-high-water",
                  "0303.14.B.1",
                  "It goes off when the water tops the lowest sewer's invert.")
              .on(STATION)
              .declared(ControlFacts.ALARM.includes("on-high-water"), WellRules::tripsByInvert),
          Rule.shall(
                  "OW-alarm-lead-pump-fail",
                  "0303.14.B.2",
                  "It goes off when the lead pump does not start.")
              .on(STATION)
              .declared(ControlFacts.ALARM.includes("on-lead-pump-fail")),
          Rule.shall(
                  "OW-scada-compatible-equipment",
                  "0303.15.A",
                  "The SCADA system can read the alarms and the status of all equipment.")
              .on(STATION)
              .declared(ControlFacts.SCADA.includes("all-equipment")),
          Rule.shall(
                  "OW-scada-coordination",
                  "0303.15.B",
                  "Public Works has been asked to set up the alerts at the treatment plant.")
              .on(STATION)
              .manual(),
          Rule.shall(
                  "OW-scada-alert-high-water",
                  "0303.15.B.1",
                  "The plant is alerted when the water tops the lowest sewer's invert.")
              .on(STATION)
              .declared(ControlFacts.ALERTS.includes("high-water"), WellRules::tripsByInvert),
          Rule.shall(
                  "OW-scada-alert-lead-pump-fail",
                  "0303.15.B.2",
                  "It is alerted when the lead pump does not start.")
              .on(STATION)
              .declared(ControlFacts.ALERTS.includes("lead-pump-fail")),
          Rule.shall(
                  "OW-scada-alert-lag-pump-fail",
                  "0303.15.B.3",
                  "It is alerted when a lag pump does not start.")
              .on(STATION)
              .declared(ControlFacts.ALERTS.includes("lag-pump-fail")),
          Rule.shall(
                  "OW-scada-alert-panel-intrusion",
                  "0303.15.B.4",
                  "It is alerted when the panel is broken into.")
              .on(STATION)
              .declared(ControlFacts.ALERTS.includes("panel-intrusion")),
          Rule.shall(
                  "OW-scada-alert-power-loss", "0303.15.B.5", "It is alerted when the power fails.")
              .on(STATION)
              .declared(ControlFacts.ALERTS.includes("power-loss")),
          Rule.shall(
                  "OW-scada-alert-generator-fail",
                  "0303.15.B.6",
                  "It is alerted when the generator does not start.")
              .on(STATION)
              .declared(ControlFacts.ALERTS.includes("generator-fail")));

  private StandbyRules() {}

  private static Figure twice(Figure weight) {
    return Formula.of("Pump weight times 2", Kind.FORCE, "2 W")
        .with("W", weight)
        .compute(() -> 2 * weight.si());
  }

  static Figure largestMotor(StationSubject station) {
    return Figure.greatest(
        station.results().pumps().get().stream().map(pumps -> pumps.model().motor()).toList());
  }

  private static boolean hasLargePump(StationSubject station) {
    List<Figure> outputs =
        station.results().pumps().get().stream().map(GeneratorLoad::motorOutput).toList();
    return Figure.greatest(outputs).value().compareWith(Kind.POWER.of(20, Unit.HORSEPOWER)) >= 0;
  }

  static boolean hasDrives(StationSubject station) {
    return station.results().drives().isPresent()
        || ElectricalFacts.STARTER.chosen("vfd").test(station);
  }
}
