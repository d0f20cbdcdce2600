package org.volute.standards.fortwayne.internal;

import static org.volute.rules.Scope.STATION;
import static org.volute.rules.facts.ElectricalFacts.EMERGENCY;
import static org.volute.standards.fortwayne.internal.LocalFacts.ATS;
import static org.volute.standards.fortwayne.internal.LocalFacts.MANUAL_SWITCH;

import java.util.List;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Rule;
import org.volute.rules.StationSubject;
import org.volute.rules.facts.ElectricalFacts;

/** SA8.14: running without the normal supply. */
final class EmergencyRules {
  private static final String AUTOMATIC = "SA8.14.2";
  private static final String MANUAL = "SA8.14.3";

  static final List<Rule> ALL =
      List.of(
          Rule.shall(
                  "FW-emergency-provisions",
                  "SA8.14.1",
                  "The station has two of the five means to keep pumping in an emergency.")
              .on(STATION)
              .declared(
                  EMERGENCY.includesAtLeast(
                      2,
                      "dual-feed",
                      "standby-generator",
                      "generator-receptacle",
                      "standby-pump",
                      "portable-pump-connection")),
          Rule.should(
                  "FW-generator-fuel",
                  "SA8.14.1",
                  "A standby generator burns natural gas for preference.")
              .on(STATION)
              .when(EMERGENCY.lists("standby-generator"), "There is no standby generator.")
              .declared(ElectricalFacts.GENERATOR_FUEL.is("natural-gas")),
          automatic(
                  "FW-ats-listing",
                  "An automatic transfer switch is rated for service entrance and listed to UL 891.")
              .declared(ATS.includes("service-entrance", "ul-891")),
          automatic("FW-ats-breaker", "Its breaker is of 100, 200 or 400 A, with a solid neutral.")
              .declared(
                  LocalFacts.ATS_BREAKER.oneOf(Unit.AMPERE, 100, 200, 400),
                  ATS.includes("solid-neutral")),
          automatic("FW-ats-enclosure", "Its enclosure is NEMA 3R, with a strip heater.")
              .declared(ATS.includes("nema-3r", "strip-heater")),
          automatic(
                  "FW-ats-controller",
                  "Its microprocessor transfers in phase, exercises the generator weekly, sheds load and has a serial port.")
              .declared(
                  ATS.includes(
                      "microprocessor",
                      "in-phase-monitor",
                      "weekly-exerciser",
                      "load-disconnect",
                      "serial-port")),
          manual(
                  "FW-manual-switch-type",
                  MANUAL,
                  "A manual transfer switch is double-throw and rated for service entrance, with dual-element fuses.")
              .declared(
                  MANUAL_SWITCH.includes("service-entrance", "double-throw", "dual-element-fuses")),
          manual("FW-manual-switch-fuse-size", MANUAL, "Its fuses are of 100, 200 or 400 A.")
              .declared(LocalFacts.FUSE.oneOf(Unit.AMPERE, 100, 200, 400)),
          manual("FW-manual-switch-enclosure", MANUAL, "The manual switch has a NEMA 3R enclosure.")
              .declared(MANUAL_SWITCH.includes("nema-3r")),
          manual(
                  "FW-generator-receptacle-position",
                  MANUAL,
                  "The generator receptacle hangs under the manual switch.")
              .declared(MANUAL_SWITCH.includes("receptacle-underneath")),
          manual(
                  "FW-generator-receptacle-type",
                  "SA8.14.4",
                  "The receptacle is male with reversed contacts, to fit the City's plugs.")
              .declared(LocalFacts.RECEPTACLE.includes("male", "reversed-contacts")));

  private EmergencyRules() {}

  private static Rule.Builder<StationSubject> automatic(String id, String summary) {
    return Rule.shall(id, AUTOMATIC, summary)
        .on(STATION)
        .when(
            EMERGENCY.lists("dual-feed", "standby-generator"),
            "There is no automatic transfer switch.");
  }

  private static Rule.Builder<StationSubject> manual(String id, String clause, String summary) {
    return Rule.shall(id, clause, summary)
        .on(STATION)
        .when(
            EMERGENCY.lists("generator-receptacle"),
            "There is no receptacle for a portable generator.");
  }
}
