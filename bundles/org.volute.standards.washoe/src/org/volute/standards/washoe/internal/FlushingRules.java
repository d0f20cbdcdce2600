package org.volute.standards.washoe.internal;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.Scope.NETWORK;
import static org.volute.rules.Scope.ZONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.volute.analysis.results.ZoneLine;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;
import org.volute.rules.ZoneSubject;

/** 5.02.08.01: what lies along a main. */
final class FlushingRules {
  private static final Figure NEAR =
      Figure.assumed(
          "Reach of a flushing station",
          Kind.STATIONING.of(25, Unit.FOOT),
          "A flushing station serves a bend, a junction or a dead end within {} of it.");

  static final List<Rule> ALL =
      List.of(
          Rule.shall(
                  "WC-air-valves-significant-high-points",
                  "5.02.08.01",
                  "Each high point that matters has an air valve.")
              .reading("5.02.09.03 asks for one at every high point, and governs.")
              .on(ZONE)
              .when(
                  z -> !z.results().line().profile().get().summits().isEmpty(),
                  "The zone has no high point.")
              .computed(ValveRules::ventsItsSummits),
          Rule.shall(
                  "WC-thrust-blocks",
                  "5.02.08.01",
                  "Bends and fittings have the thrust blocks that the engineer calls for.")
              .on(NETWORK)
              .manual(),
          Rule.shall(
                  "WC-flushing-spacing",
                  "5.02.08.01",
                  "Flushing stations are at most 1,000 ft apart.")
              .reading("The distance runs on from zone to zone, and to the outlet.")
              .on(ZONE)
              .computed(
                  z -> spaced(z, z.results().line().unflushed().get(), 1000, "a flushing station")),
          Rule.shall("WC-flushing-before-bends", "5.02.08.01", "One stands before each bend.")
              .reading(
                  "Every elbow counts, but no joint's deflection. A miss warns under 45 degrees, and fails from there up.")
              .on(ZONE)
              .computed(FlushingRules::flushesItsBends),
          Rule.shall(
                  "WC-flushing-before-junctions",
                  "5.02.08.01",
                  "One stands before a main joins another.")
              .reading("At a junction, the zone with the most homes is the one that runs through.")
              .on(ZONE)
              .when(FlushingRules::isBranch, "The zone joins no other main.")
              .computed(
                  z ->
                      near(
                          z,
                          z.results().line().pipe().get().length().si(),
                          "before it joins " + z.next().orElseThrow().name())),
          Rule.shall(
                  "WC-flushing-at-terminal-ends",
                  "5.02.08.01",
                  "One stands at the upstream end of each main.")
              .on(ZONE)
              .when(z -> z.feeders().isEmpty(), "The zone has no dead end.")
              .computed(FlushingRules::flushesItsEnd),
          Rule.shall(
                  "WC-flushing-station-parts",
                  "5.02.08.01",
                  "Each has an isolation valve, and a capped wye that points downstream.")
              .on(ZONE)
              .declared(ZoneFacts.PIPE.includes("flushing-valve-and-wye")),
          Rule.shall("WC-main-tracer-wire", "5.02.08.01", "A main has tracer wire.")
              .on(ZONE)
              .declared(ZoneFacts.PIPE.includes("tracer-wire")),
          Rule.shall(
                  "WC-main-max-bend", "5.02.08.01", "No elbow in it turns by more than 45 degrees.")
              .on(ZONE)
              .declared(FlushingRules::hasGentleBends),
          Rule.shall("WC-main-no-serpentine", "5.02.08.01", "It does not snake.")
              .on(ZONE)
              .declared(ZoneFacts.PIPE.includes("straight-runs")));

  private FlushingRules() {}

  /** Of feeders that are equally large, the first runs through. */
  static boolean isBranch(ZoneSubject zone) {
    return zone.next()
        .filter(
            next ->
                Collections.max(
                        next.feeders(),
                        Comparator.comparingDouble(
                            feeder -> feeder.results().buildOut().connected().si()))
                    != zone)
        .isPresent();
  }

  static boolean startsWithStation(ZoneSubject zone) {
    return zone.results().line().flushing().stream()
        .anyMatch(at -> at.value().compareWith(NEAR.value()) <= 0);
  }

  static Outcome flushesItsEnd(ZoneSubject zone) {
    return (startsWithStation(zone)
            ? Outcome.met("Its dead end has a flushing station.")
            : Outcome.notMet("The dead end has no flushing station. Add one at 0+00."))
        .showing(NEAR);
  }

  /** It may stand at the end of a feeder, if the place is that close to the zone's start. */
  private static Outcome near(ZoneSubject zone, double atM, String where) {
    BiPredicate<ZoneSubject, Double> has =
        (own, placeM) ->
            own.results().line().flushing().stream()
                .anyMatch(
                    at ->
                        Tolerance.compare(
                                    Math.min(
                                        at.si(), own.results().line().pipe().get().length().si()),
                                    placeM)
                                <= 0
                            && Tolerance.compare(at.si(), placeM - NEAR.si()) >= 0);
    boolean found =
        has.test(zone, atM)
            || zone.feeders().stream()
                .anyMatch(
                    feeder ->
                        has.test(feeder, feeder.results().line().pipe().get().length().si() + atM));
    return (found
            ? Outcome.met("There is a flushing station {}.", where)
            : Outcome.notMet(
                "There is no flushing station {}. Add one at {}.", where, PipeChecks.station(atM)))
        .showing(NEAR);
  }

  static Outcome spaced(ZoneSubject zone, List<ZoneLine.Run> runs, double mostFt, String device) {
    double mostM = Unit.FOOT.toSi(mostFt);
    return Outcome.governing(
        runs,
        run ->
            require(
                    Formula.of(
                            "Length without " + device + " in " + zone.name(),
                            Kind.LENGTH,
                            "from the last one, or from the dead end")
                        .compute(() -> run.to().si() - run.from().si()))
                .atMost(mostFt, Unit.FOOT)
                .fixedBy(
                    () ->
                        run.from().si() + mostM < 0
                            ? Text.of("Add one upstream of this zone.")
                            : Text.of(
                                "Add one by {}.", PipeChecks.station(run.from().si() + mostM))));
  }

  private static Outcome flushesItsBends(ZoneSubject zone) {
    ZoneLine line = zone.results().line();
    Result.require(line.pipe().gaps());
    int elbows =
        line.fittings().stream()
            .filter(part -> part.kind().startsWith("elbow"))
            .mapToInt(ZoneLine.Part::count)
            .sum();
    List<Outcome> parts =
        new ArrayList<>(
            line.bends().stream()
                .map(
                    bend -> {
                      Outcome outcome =
                          near(zone, bend.at().si(), "before the bend")
                              .at(bend.at().place().orElseThrow());
                      return bend.angle().value().compareWith(Kind.ANGLE.of(45, Unit.DEGREE)) < 0
                          ? outcome.orReferred("Under 45 degrees, the Department may do without.")
                          : outcome;
                    })
                .toList());
    if (elbows > line.bends().size()) {
      parts.add(
          Outcome.of(
              Result.missing(
                      zone.place(),
                      "Say where each of the {} elbows of zone {} is, like: bend 45 deg at 3+00.",
                      elbows,
                      zone.name())
                  .gaps()));
    }
    return parts.isEmpty() ? Outcome.notApplicable("The zone has no elbow.") : Outcome.all(parts);
  }

  private static Outcome hasGentleBends(ZoneSubject zone) {
    ZoneLine line = zone.results().line();
    Result.require(line.pipe().gaps());
    return Outcome.governing(
        Stream.concat(
                Stream.of(PipeChecks.hasGentleBends(line.fittings())),
                line.bends().stream().map(bend -> require(bend.angle()).atMost(45, Unit.DEGREE)))
            .toList(),
        part -> part);
  }
}
