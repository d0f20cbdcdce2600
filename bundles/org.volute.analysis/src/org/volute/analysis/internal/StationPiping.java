package org.volute.analysis.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Text;
import org.volute.model.lift.Piping;
import org.volute.model.lift.Station;

/**
 * The pipes within a station.
 *
 * @param suction each pump's own, before it
 * @param branch each pump's own, after it
 * @param header shared by all pumps
 */
record StationPiping(List<Segment> suction, List<Segment> branch, List<Segment> header) {
  static StationPiping of(Station station, Context context) {
    Optional<Piping> suction =
        context.usesStandIns() ? StandIns.suction(station) : Optional.empty();
    Optional<Piping> branch = context.usesStandIns() ? StandIns.branch(station) : Optional.empty();
    List<Figure> valves =
        context.usesStandIns() && branch.isEmpty() ? StandIns.valves(station, context) : List.of();
    return new StationPiping(
        Segments.of(
            suction.isPresent() ? suction.get() : station.getSuction(),
            "suction",
            List.of(),
            context),
        Segments.of(
            branch.isPresent() ? branch.get() : station.getBranch(), "branch", valves, context),
        Segments.of(station.getHeader(), "header", List.of(), context));
  }

  /** The pipes that carry one pump's flow. */
  List<Segment> own() {
    return Stream.concat(suction.stream(), branch.stream()).toList();
  }

  List<Text> assumptions() {
    return branch.isEmpty() && header.isEmpty()
        ? List.of(
            Text.of("No 'branch' or 'header' piping is stated, so none of its losses are counted."))
        : List.of();
  }

  StationResults.Pipework results() {
    return new StationResults.Pipework(pipes(suction), pipes(branch), pipes(header));
  }

  private static List<PipeResults> pipes(List<Segment> segments) {
    return segments.stream().map(Segment::pipe).toList();
  }
}
