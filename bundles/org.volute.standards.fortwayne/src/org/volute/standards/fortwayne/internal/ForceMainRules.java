package org.volute.standards.fortwayne.internal;

import static org.volute.rules.Comparison.require;
import static org.volute.rules.Scope.MAIN;

import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase.Role;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.MainSubject;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;
import org.volute.rules.facts.MainFacts;

/** SA8.15.1: the force main's velocity, size and ends. */
final class ForceMainRules {
  private static final String CLAUSE = "SA8.15.1";
  private static final double GREATEST_FPS = 8;

  static final List<Rule> ALL =
      List.of(
          Rule.shall(
                  "FW-force-main-velocity",
                  CLAUSE,
                  "The velocity in the main stays between 2 and 8 ft/s.")
              .reading(
                  "The least is one pump at C = 100 in the largest bore, and the greatest is all pumps at C = 150 in the smallest. Station piping gets no verdict.")
              .on(MAIN)
              .computed(
                  m ->
                      Outcome.governing(
                          m.stations(),
                          s -> scours(m.results(), s.results().in(Role.HIGH_HEAD), 2)),
                  m ->
                      Outcome.governing(
                          m.stations(),
                          s ->
                              isNotTooFast(
                                  m.results(),
                                  s.results().in(Role.LOW_HEAD).fullFlow(),
                                  "all pumps, "
                                      + s.results().in(Role.LOW_HEAD).systemCase().description()))),
          Rule.should(
                  "FW-force-main-velocity-goal", CLAUSE, "The design velocity is 3 ft/s or more.")
              .reading("This is one pump at C = 120.")
              .on(MAIN)
              .computed(
                  m ->
                      Outcome.governing(
                          m.stations(), s -> scours(m.results(), s.results().in(Role.DESIGN), 3))),
          Rule.shall("FW-force-main-diameter", CLAUSE, "The main is 4 in or larger.")
              .on(MAIN)
              .declared(
                  m ->
                      Outcome.governing(
                          m.results().pipes().get(),
                          pipe -> require(pipe.nominal()).atLeast(4, Unit.INCH))),
          Rule.shall("FW-force-main-no-draining", CLAUSE, "The main stays full between cycles.")
              .reading(
                  "The text gives no test. Any point above the outlet is flagged, and so is an outlet below the water in the well.")
              .on(MAIN)
              .computed(ForceMainRules::staysFull),
          Rule.shall("FW-force-main-thrust", CLAUSE, "The main is restrained against thrust.")
              .on(MAIN)
              .manual(),
          Rule.shall("FW-force-main-surge-design", CLAUSE, "The main is designed for surge.")
              .reading("The test is that of SA8.15.2.")
              .on(MAIN)
              .computed(m -> SurgeRules.pipesWithstand(m.results(), m.results().greatestFlow())),
          Rule.shall(
                  "FW-force-main-discharge-height",
                  CLAUSE,
                  "The main enters its manhole at most 2 ft above the flow line.")
              .on(MAIN)
              .computed(ForceMainRules::entersLow),
          Rule.shall("FW-tracer-wire", CLAUSE, "The main has tracer wire.")
              .on(MAIN)
              .declared(MainFacts.TRACER_WIRE.isYes()));

  private ForceMainRules() {}

  private static Outcome scours(MainResults main, CaseResults results, double leastFps) {
    Figure flow = results.leastSingleFlow();
    return Outcome.governing(
        main.pipes().get(),
        pipe -> {
          Figure velocity = pipe.velocityAt(flow, "1 pump, " + results.systemCase().description());
          return require(velocity)
              .atLeast(leastFps, Unit.FOOT_PER_SECOND)
              .fixedBy(
                  () ->
                      Text.of(
                          "Raise the flow to {} or use a bore of at most {}.",
                          Text.roundedUp(flow.value().times(1 / share(velocity, leastFps))),
                          Text.roundedDown(
                              pipe.bore().value().times(Math.sqrt(share(velocity, leastFps))))));
        });
  }

  static Outcome isNotTooFast(MainResults main, Figure flow, String description) {
    return Outcome.governing(
        main.pipes().get(),
        pipe -> {
          Figure velocity = pipe.velocityAt(flow, description);
          return require(velocity)
              .atMost(GREATEST_FPS, Unit.FOOT_PER_SECOND)
              .fixedBy(
                  () ->
                      Text.of(
                          "Lower the flow to {} or use a bore of at least {}.",
                          Text.roundedDown(flow.value().times(1 / share(velocity, GREATEST_FPS))),
                          Text.roundedUp(
                              pipe.bore()
                                  .value()
                                  .times(Math.sqrt(share(velocity, GREATEST_FPS))))));
        });
  }

  private static double share(Figure velocity, double limitFps) {
    return velocity.value().in(Unit.FOOT_PER_SECOND) / limitFps;
  }

  private static Outcome staysFull(MainSubject m) {
    Profile profile = m.results().profile().get();
    Figure outlet = m.results().outlet();
    if (profile.draining().isEmpty()) {
      return Outcome.met("No point of the main is above its outlet at {}.", outlet)
          .showing(profile.highest(), outlet)
          .advisedBy(
              () ->
                  Outcome.governing(
                      m.stations(),
                      s ->
                          require(outlet)
                              .atLeast(s.results().well().levels().leadOn())
                              .fixedBy(
                                  () ->
                                      Text.of("The well can empty through the main by gravity."))));
    }
    Stream<Outcome> stretches =
        profile.draining().stream()
            .map(
                stretch ->
                    Outcome.referred(
                        "The main drains from {} to {}.", stretch.from().at(), stretch.to().at()));
    Outcome height =
        require(profile.highest())
            .atMost(outlet)
            .orReferred("Raise the outlet or lower the pipe, or have the City accept it.");
    return Outcome.all(Stream.concat(Stream.of(height), stretches).toList());
  }

  private static Outcome entersLow(MainSubject m) {
    Figure outlet = m.results().outlet();
    Figure flowLine = m.figure(MainFacts.MANHOLE_FLOW_LINE);
    return require(
            Formula.difference(
                "Height of the outlet over the flow line", Kind.LENGTH, outlet, flowLine))
        .atMost(2, Unit.FOOT)
        .fixedByLowering(outlet, () -> flowLine.si() + Unit.FOOT.toSi(2))
        .advisedBy(
            () ->
                require(outlet)
                    .atLeast(flowLine)
                    .fixedBy(
                        () ->
                            Text.of(
                                "The pumps must lift to the flow line, so their head is understated.")));
  }
}
