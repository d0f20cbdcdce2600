package org.volute.rules;

import static org.volute.rules.Comparison.require;

import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;

/** Tests of the velocity in a pressure pipe, whose misses say which flow or bore would do. */
public final class Velocities {
  private Velocities() {}

  /** Met at the limit, in ft/s, and above. */
  public static Outcome atLeast(PipeResults pipe, MainResults.Passage passage, double leastFps) {
    return require(passage.velocity())
        .atLeast(leastFps, Unit.FOOT_PER_SECOND)
        .fixedBy(
            () ->
                passage.flow().si() == 0
                    ? Text.of("The check valve stays shut.")
                    : Text.of(
                        "Raise the flow to {} or use a bore of at most {}.",
                        Text.roundedUp(flowFor(passage, leastFps)),
                        Text.roundedDown(boreFor(pipe, passage, leastFps))));
  }

  /** Met at the limit, in ft/s, and below. */
  public static Outcome atMost(PipeResults pipe, MainResults.Passage passage, double greatestFps) {
    return require(passage.velocity())
        .atMost(greatestFps, Unit.FOOT_PER_SECOND)
        .fixedBy(
            () ->
                Text.of(
                    "Lower the flow to {} or use a bore of at least {}.",
                    Text.roundedDown(flowFor(passage, greatestFps)),
                    Text.roundedUp(boreFor(pipe, passage, greatestFps))));
  }

  private static Quantity flowFor(MainResults.Passage passage, double fps) {
    return passage.flow().value().times(1 / share(passage, fps));
  }

  private static Quantity boreFor(PipeResults pipe, MainResults.Passage passage, double fps) {
    return pipe.bore().value().times(Math.sqrt(share(passage, fps)));
  }

  private static double share(MainResults.Passage passage, double fps) {
    return passage.velocity().value().in(Unit.FOOT_PER_SECOND) / fps;
  }
}
