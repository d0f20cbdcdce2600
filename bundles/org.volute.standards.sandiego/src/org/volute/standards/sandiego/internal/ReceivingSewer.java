package org.volute.standards.sandiego.internal;

import static org.volute.rules.Comparison.require;

import java.util.ArrayList;
import java.util.List;
import org.volute.analysis.results.GravityLinks;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.Manning;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.rules.Change;
import org.volute.rules.Outcome;
import org.volute.rules.StationSubject;

/** 10.1.5.J.1: routes a station's flow down the sewer that receives it. */
final class ReceivingSewer {
  private ReceivingSewer() {}

  static Outcome isCarried(StationSubject station) {
    GravityLinks.Downstream downstream = station.results().gravity().downstream().get();
    Figure routed =
        Formula.of("Flow of the station", Kind.FLOW, "max(...)")
            .withAll(List.of(downstream.pumpedRate(), station.results().inflow().capacity()))
            .greatest();
    List<Outcome> parts = new ArrayList<>();
    for (ReachResults reach : downstream.reaches()) {
      Figure peak = reach.flows().peak();
      Figure flow =
          Formula.of("Flow in " + reach.name(), Kind.FLOW, "Q - p + s")
              .with("Q", peak)
              .with("p", downstream.pumpedRate())
              .with("s", routed)
              .compute(() -> peak.si() - downstream.pumpedRate().si() + routed.si());
      parts.add(
          Outcome.attempt(() -> carries(station, reach, flow))
              .fixedByTrying(() -> Change.largerPipe(reach.pipe().get())));
      if (flow.isKnown() && Tolerance.compare(routed.si(), flow.si() / 10) <= 0) {
        return Outcome.governing(parts, part -> part);
      }
    }
    if (!downstream.endsAtStation()) {
      parts.add(
          Outcome.attempt(
              () ->
                  station.isYes(OwnFacts.ENDS_AT_WORKS)
                      ? Outcome.met("The sewer ends at a treatment works.")
                      : Calculations.needsData(
                          station,
                          "Extend the sewer below {} to a reach that carries {}.",
                          station.name(),
                          Text.roundedUp(routed.value().times(10)))));
    }
    return Outcome.governing(parts, part -> part);
  }

  private static Outcome carries(StationSubject station, ReachResults reach, Figure flow) {
    if (reach.siphon().isPresent()) {
      return require(flow)
          .atMost(reach.siphon().orElseThrow().capacity())
          .warnUnless(
              () ->
                  Outcome.referred(
                      "The inverted siphon {} carries the flow, but is always full. The Agency must accept that.",
                      reach.name()));
    }
    ReachResults.Hydraulics pipe = reach.hydraulics();
    Outcome full = require(flow).atMost(pipe.capacity());
    if (full.status() != Outcome.Status.MET) {
      return full;
    }
    Manning manning = new Manning(pipe.diameter().si(), pipe.slope().si(), pipe.roughness().si());
    Figure depthRatio =
        Formula.of(
                "Depth ratio (d/D) in " + reach.name(),
                Kind.RATIO,
                "the value at normal depth, for {Q} in a pipe that carries {Qf} when full")
            .with("Q", flow)
            .with("Qf", pipe.capacity())
            .compute(() -> manning.depthRatio(flow.si()));
    Figure limit = station.figure(OwnFacts.DEPTH_RATIO);
    Outcome uniform = require(depthRatio).atMost(limit);
    return reach.grade().restricted()
        ? uniform.warnUnless(
            () ->
                require(reach.grade().depthRatio())
                    .atMost(limit)
                    .orReferred("The water is held back from downstream."))
        : uniform;
  }
}
