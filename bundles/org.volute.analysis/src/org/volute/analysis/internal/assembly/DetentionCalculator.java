package org.volute.analysis.internal.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.internal.gravity.InflowCalculator;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.internal.pipe.MainStretch;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.internal.steady.MainFlowRanges;
import org.volute.analysis.internal.steady.PumpingNetwork;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;

/**
 * How long sewage stays under pressure.
 *
 * @param ranges which stations feed each stretch
 * @param flow selects the initial or the build-out flow of a station
 * @param twinOpen whether a main's twin is open beside it
 */
record DetentionCalculator(
    PumpingNetwork pumping,
    MainFlowRanges ranges,
    InflowCalculator inflows,
    Function<StationResults.Flows, Figure> flow,
    boolean twinOpen) {
  /** The time through the slowest main that feeds this one, this main, and on to the outlet. */
  Figure of(MainLayout main, String when) {
    boolean joined = !main.hasOutlet() || !pumping.feeders(main).isEmpty();
    String label =
        "Detention in "
            + main.name()
            + (joined ? " and the rest of its line" : "")
            + (main.tieIn.isPresent() ? " up to the tie-in" : "")
            + when;
    if (main.hasOutlet() && !main.isJoined()) {
      return Figure.attempt(label, Kind.HOURS, () -> ofLoneMain(label, main));
    }
    return Figure.attempt(
        label,
        Kind.HOURS,
        () -> along(label, before(main), main.stretches.get().getFirst().route()));
  }

  private Figure ofLoneMain(String label, MainLayout main) {
    List<StationInput> stations = pumping.stationsOn(main.element);
    StationInput first = stations.getFirst();
    Figure average = total(stations);
    if (!twinOpen || first.secondMain.isEmpty()) {
      return Formula.quotient(label, Kind.HOURS, main.volume(), average);
    }
    Figure share = shareOfTwin(main, first.main.get(), first.secondMain.get());
    Figure own =
        Formula.of("Average flow in " + main.name(), Kind.DAILY_FLOW, "s Q")
            .with("s", share)
            .with("Q", average)
            .assuming(List.of(MainFlowRanges.BOTH_OPEN))
            .compute(() -> share.si() * average.si());
    return Formula.quotient(label, Kind.HOURS, main.volume(), own);
  }

  /**
   * Open twins divide the flow by their losses and not by their volumes, so the narrower or longer
   * one holds its sewage longer. Twins of one size and length need no operating point.
   */
  private Figure shareOfTwin(MainLayout main, MainLayout first, MainLayout second) {
    String label = "Share of the flow in " + main.name();
    Figure solved = Figure.attempt(label, Kind.RATIO, () -> ranges.shareOfTwin(label, main));
    return solved.isKnown() || !sizes(first).equals(sizes(second))
        ? solved
        : Formula.of(label, Kind.RATIO, "1 / 2, since the twins are alike").compute(() -> 0.5);
  }

  /** The length and the bore of each pipe, in meters. */
  private static List<Double> sizes(MainLayout main) {
    return main.pipes.get().stream()
        .flatMap(pipe -> Stream.of(pipe.results().length(), pipe.results().bore()))
        .map(size -> size.result().get().si())
        .toList();
  }

  private List<Figure> before(MainLayout main) {
    List<Figure> ways =
        pumping.feeders(main).stream()
            .map(
                feeder ->
                    along(
                        "Detention to the end of " + feeder.name(),
                        before(feeder),
                        feeder.stretches.get()))
            .toList();
    return ways.isEmpty() ? ways : List.of(Figure.greatest(ways));
  }

  /** The detention along a main, whose stretches carry different flows where other mains join. */
  private Figure along(String label, List<Figure> before, List<MainStretch> stretches) {
    List<Figure> times = new ArrayList<>(before);
    for (MainStretch stretch : stretches) {
      List<StationInput> upstream = ranges.upstreamOf(stretch);
      if (!upstream.isEmpty()) {
        PipeResults pipe = stretch.pipe.results();
        times.add(
            Formula.quotient(
                "Detention in " + pipe.name(), Kind.HOURS, pipe.volume(), total(upstream)));
      }
    }
    return Formula.of(label, Kind.HOURS, "sum(...)").withAll(times).sum();
  }

  private Figure total(List<StationInput> stations) {
    Stream<Figure> flows = stations.stream().map(station -> inflows.at(station.element)).map(flow);
    return Figures.total("Average flow", Kind.DAILY_FLOW, flows).orElseThrow();
  }
}
