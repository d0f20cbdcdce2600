package org.volute.standards.washoe.internal;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.Scope.HOME;
import static org.volute.rules.Scope.NETWORK;
import static org.volute.rules.Scope.ZONE;

import java.util.ArrayList;
import java.util.List;
import org.volute.analysis.results.FittingResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;
import org.volute.rules.ZoneSubject;

/** 5.02.09 to 5.04: valves, easements, tests and the worked example. */
final class ValveRules {
  static final List<Rule> ALL =
      List.of(
          Rule.shall("WC-main-valve-type", "5.02.09.01", "Each main has plug or ball valves.")
              .on(ZONE)
              .when(MainPath::isMain, MainPath.LATERAL)
              .declared(
                  ZoneFacts.PIPE.includes("plug-or-ball-valves"), ValveRules::listsNoOtherValve),
          Rule.shall("WC-main-valves-vertical", "5.02.09.01", "They stand upright.")
              .on(ZONE)
              .when(MainPath::isMain, MainPath.LATERAL)
              .declared(ZoneFacts.PIPE.includes("upright-valves")),
          Rule.shall(
                  "WC-valve-boxes",
                  "5.02.09.02",
                  "The drawings give each buried valve an adjustable box.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-air-valves-high-points",
                  "5.02.09.03",
                  "Each high point has a valve that releases air.")
              .on(ZONE)
              .when(AirValveChecks::hasSummit, "The zone has no high point.")
              .computed(AirValveChecks::ventsItsSummits),
          Rule.shall("WC-air-valves-grade-changes", "5.02.09.03", "So has a change of grade.")
              .reading("No threshold is given, so the other breaks of slope are listed for review.")
              .on(ZONE)
              .computed(AirValveChecks::ventsItsBreaks),
          Rule.shall(
                  "WC-air-valve-sizing",
                  "5.02.09.03",
                  "The engineer sizes and details them, by W-504.")
              .on(NETWORK)
              .manual(),
          Rule.shall("WC-air-valve-spacing", "5.02.09.03", "They are at most 2,000 ft apart.")
              .reading("The distance runs on from zone to zone, from each dead end to the outlet.")
              .on(ZONE)
              .computed(AirValveChecks::areCloseEnough),
          Rule.shall(
                  "WC-air-valve-elevation-change",
                  "5.02.09.03",
                  "Between two, the main rises or falls by 25 ft at most.")
              .on(ZONE)
              .computed(AirValveChecks::shareTheRise),
          Rule.shall(
                  "WC-flush-valve-dead-ends",
                  "5.02.09.04",
                  "Each lasting dead end has a flush valve.")
              .on(ZONE)
              .when(MainPath::beginsMain, "No main has its dead end in this zone.")
              .computed(FlushingRules::flushesItsEnd),
          Rule.shall("WC-flush-velocity", "5.02.09.04", "Flushing gives 2.5 ft/s in the main.")
              .reading(
                  "The flow that is at hand is an input. It must serve the largest bore down to the next flushing station.")
              .on(ZONE)
              .when(MainPath::isMain, MainPath.LATERAL)
              .computed(ValveRules::flushesFastEnough),
          Rule.shall(
                  "WC-flush-valve-right-of-way",
                  "5.02.09.04",
                  "Flush valves lie in the right of way, if they can.")
              .on(ZONE)
              .when(MainPath::isMain, MainPath.LATERAL)
              .declared(
                  ZoneFacts.PIPE
                      .includes("flushing-in-right-of-way")
                      .orReferred("Show the Department that this cannot be done.")),
          Rule.shall(
                  "WC-flush-valve-details",
                  "5.02.09.04",
                  "They follow the construction standards and W-505.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-check-valve-position",
                  "5.02.09.05",
                  "A check valve is on the customer's side of the shut-off.")
              .on(HOME)
              .declared(HomeFacts.CHECK.includes("customer-side")),
          Rule.shall("WC-check-valve-vault", "5.02.09.05", "It is in a vault, by W-501.")
              .on(HOME)
              .declared(HomeFacts.CHECK.includes("in-vault")),
          Rule.shall(
                  "WC-check-valve-bypass",
                  "5.02.09.05",
                  "If the Department asks, it has isolation valves and a bypass.")
              .on(HOME)
              .when(
                  HomeFacts.ASKED.lists("check-valve-bypass"), "The County has not asked for this.")
              .declared(HomeFacts.CHECK.includes("valved-bypass")),
          Rule.shall(
                  "WC-check-valve-flushing",
                  "5.02.09.05",
                  "If it asks, the checked side can be flushed.")
              .on(HOME)
              .when(
                  HomeFacts.ASKED.lists("check-valve-flushing"),
                  "The County has not asked for this.")
              .declared(HomeFacts.CHECK.includes("flushing-device")),
          Rule.shall(
                  "WC-check-valve-materials",
                  "5.02.09.05",
                  "Its materials are those that the Department sets for the site.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-main-right-of-way",
                  "5.02.10",
                  "A main lies in a public right of way, or an easement that the Department allows.")
              .reading("5.02.07.01 says wherever possible; this clause is the stricter.")
              .on(ZONE)
              .when(MainPath::isMain, MainPath.LATERAL)
              .declared(ZoneFacts.ROUTE.is("right-of-way", "approved-easement")),
          Rule.shall(
                  "WC-hydrostatic-test",
                  "5.02.11",
                  "The main is tested under pressure, by ASTM F2164.")
              .reading(
                  "That method is for polyethylene. For PVC, agree on one with the Department.")
              .on(NETWORK)
              .manual(),
          Rule.shall("WC-test-witnessed", "5.02.11", "County staff watch the test.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-test-gauge-calibration",
                  "5.02.11",
                  "Its gauges were calibrated within a year.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-flush-before-acceptance",
                  "5.02.11",
                  "The whole main is flushed before it is accepted.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-om-manual-submitted",
                  "5.02.11",
                  "The owner and the Department get manuals from the designer.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-om-manual-schedule", "5.02.11", "These schedule the upkeep and the flushing.")
              .on(NETWORK)
              .manual(),
          Rule.shall("WC-om-manual-with-application", "5.02.11", "The application includes one.")
              .on(NETWORK)
              .manual(),
          Rule.info("WC-residential-flow", "5.03.01", "A dwelling gives 270 gal in a day.")
              .method(),
          Rule.info(
                  "WC-non-residential-flow-basis",
                  "5.03.01",
                  "Other flows come from fixture units or past use, or else by the acre.")
              .method(),
          Rule.info("WC-parks-flow", "5.03.01.1", "An acre of park gives 664 gal in a day.")
              .method(),
          Rule.info(
                  "WC-commercial-flow",
                  "5.03.01.2",
                  "One of commerce gives 780 if general, 2,536 if of a neighborhood, and 3,245 if for tourists.")
              .method(),
          Rule.info("WC-industrial-flow", "5.03.01.3", "One of industry gives 457.").method(),
          Rule.info("WC-example-pump-sizing", "5.03.02", "A pump is sized for the peak daily flow.")
              .method(),
          Rule.info(
                  "WC-min-operational-volume",
                  "5.03.03",
                  "The least operational volume is a fifth of the average flow in an hour.")
              .method(),
          Rule.info(
                  "WC-starts-method",
                  "5.03.03",
                  "The starts in an hour are that flow over the operational volume.")
              .method(),
          Rule.info("WC-standard-details", "5.04.00", "The standard details are W-501 to W-509.")
              .advice());

  private ValveRules() {}

  private static Outcome listsNoOtherValve(ZoneSubject zone) {
    return zone.results().line().pipe().map(PipeResults::fittings).orElse(List.of()).stream()
        .filter(ValveRules::isOtherValve)
        .findFirst()
        .map(
            valve ->
                Outcome.notMet("The pipe lists \"{}\". Use a plug or a ball valve.", valve.name())
                    .at(valve.place()))
        .orElseGet(() -> Outcome.notApplicable("The pipe lists no other valve."));
  }

  /** Drawings shorten a gate valve to GV, and a butterfly valve to BFV. */
  private static boolean isOtherValve(FittingResults fitting) {
    return fitting.mentions(
        "gate", "gv", "rwgv", "butterfly", "bfv", "globe", "knife", "pinch", "diaphragm valve");
  }

  private static Outcome flushesFastEnough(ZoneSubject zone) {
    List<ZoneSubject> flushed = new ArrayList<>(List.of(zone));
    boolean runsOn = !zone.results().line().flushing().isEmpty();
    while (runsOn && flushed.getLast().next().isPresent()) {
      ZoneSubject next = flushed.getLast().next().orElseThrow();
      if (!FlushingRules.startsWithStation(next)) {
        flushed.add(next);
      }
      runsOn = next.results().line().flushing().isEmpty();
    }
    return Outcome.governing(
        flushed,
        each ->
            require(zone.figure(ZoneFacts.FLUSH_FLOW))
                .atLeast(flushingFlow(each.results().line().pipe().get())));
  }

  private static Figure flushingFlow(PipeResults pipe) {
    return Formula.of("Flow for 2.5 ft/s in " + pipe.name(), Kind.FLOW, "2.5 ft/s x pi D^2 / 4")
        .with("D", pipe.bore())
        .compute(() -> Unit.FOOT_PER_SECOND.toSi(2.5) * FullPipe.areaM2(pipe.bore().si()));
  }
}
