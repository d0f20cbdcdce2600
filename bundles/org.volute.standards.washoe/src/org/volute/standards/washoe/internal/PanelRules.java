package org.volute.standards.washoe.internal;

import static org.volute.rules.Scope.HOME;
import static org.volute.rules.Scope.NETWORK;

import java.util.List;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Rule;

/** 5.02.04 and 5.02.05: controls and power. */
final class PanelRules {
  private static final String OTHER = "The Department must accept another breaker.";

  static final List<Rule> ALL =
      List.of(
          Rule.shall(
                  "WC-panel-single-manufacturer",
                  "5.02.04.01",
                  "The panel's main parts come from one maker.")
              .on(HOME)
              .declared(HomeFacts.PANEL.includes("one-maker")),
          Rule.shall("WC-panel-bottom-wiring", "5.02.04.01", "Its wiring leaves from below.")
              .on(HOME)
              .declared(HomeFacts.PANEL.includes("wired-from-below")),
          Rule.shall("WC-panel-nema-4x", "5.02.04.01", "Its enclosure is NEMA 4X.")
              .on(HOME)
              .declared(HomeFacts.PANEL.includes("nema-4x")),
          Rule.shall("WC-panel-cover", "5.02.04.01", "Its cover is hinged, and locks.")
              .on(HOME)
              .declared(HomeFacts.PANEL.includes("hinged-lockable-cover")),
          Rule.shall(
                  "WC-power-breaker",
                  "5.02.04.01",
                  "The power breaker is of 12 A and 240 V, with two poles.")
              .reading("The text has 12 A or 240 V; both are meant.")
              .on(HOME)
              .declared(
                  HomeFacts.BREAKER.exactly(12, Unit.AMPERE).orReferred(OTHER),
                  HomeFacts.VOLTAGE.exactly(240, Unit.VOLT).orReferred(OTHER),
                  HomeFacts.POLES.atLeast(2),
                  HomeFacts.POLES.atMost(2, Unit.NONE).orReferred(OTHER)),
          Rule.shall(
                  "WC-alarm-breaker",
                  "5.02.04.01",
                  "The alarm has a breaker of 12 A, with one pole.")
              .on(HOME)
              .declared(
                  HomeFacts.PANEL.includes("one-pole-alarm-breaker"),
                  HomeFacts.ALARM_BREAKER.exactly(12, Unit.AMPERE)),
          Rule.shall(
                  "WC-panel-components",
                  "5.02.04.01",
                  "The panel has terminal blocks, a power bus, push-to-run and a whole alarm circuit.")
              .on(HOME)
              .declared(
                  HomeFacts.PANEL.includes(
                      "terminal-blocks", "power-bus", "push-to-run", "alarm-circuit")),
          Rule.info(
                  "WC-panel-generator-option",
                  "5.02.04.01",
                  "The generator's receptacle and switch need not be on the panel.")
              .method(),
          Rule.shall("WC-panel-in-view", "5.02.04.01", "The panel is in plain view of the station.")
              .on(HOME)
              .declared(HomeFacts.LAYOUT.includes("panel-in-view")),
          Rule.should("WC-panel-on-structure", "5.02.04.01", "It is on the nearest building.")
              .on(HOME)
              .declared(HomeFacts.LAYOUT.includes("panel-on-building")),
          Rule.shall(
                  "WC-level-pressure-switches", "5.02.04.02", "Pressure switches sense the level.")
              .on(HOME)
              .declared(HomeFacts.PANEL.includes("pressure-switches")),
          Rule.shall(
                  "WC-high-level-alarm", "5.02.04.02", "An outdoor alarm is both seen and heard.")
              .on(HOME)
              .declared(HomeFacts.ALARM.includes("outdoor", "visual", "audible")),
          Rule.shall("WC-alarm-silence-button", "5.02.04.02", "A button silences it.")
              .on(HOME)
              .declared(HomeFacts.ALARM.includes("silence-button")),
          Rule.shall("WC-alarm-red-lens", "5.02.04.02", "Its lens is red and fluted.")
              .on(HOME)
              .declared(HomeFacts.ALARM.includes("red-fluted-lens")),
          Rule.should("WC-alarm-visible-to-owner", "5.02.04.02", "The owner can see the lamp.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-alarm-lamp-mounting",
                  "5.02.04.02",
                  "The lamp is on top of the panel, which stays NEMA 4X.")
              .on(HOME)
              .declared(HomeFacts.ALARM.includes("sealed-on-top")),
          Rule.shall(
                  "WC-electrical-codes",
                  "5.02.05.01",
                  "The work meets the NEC, the building code and the flood ordinance.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-disconnect-location",
                  "5.02.05.01",
                  "The disconnect is on the dwelling, on the station's side and near it.")
              .on(HOME)
              .declared(HomeFacts.LAYOUT.includes("disconnect-on-dwelling")),
          Rule.shall("WC-generator-provision", "5.02.05.02", "The owner can connect a generator.")
              .on(HOME)
              .declared(HomeFacts.PANEL.includes("generator-receptacle")),
          Rule.shall(
                  "WC-generator-receptacle",
                  "5.02.05.02",
                  "Each station has a receptacle and a transfer switch for that.")
              .reading("5.02.04.01 calls them optional; this clause is the stricter.")
              .on(HOME)
              .declared(HomeFacts.PANEL.includes("generator-receptacle", "transfer-switch")));

  private PanelRules() {}
}
