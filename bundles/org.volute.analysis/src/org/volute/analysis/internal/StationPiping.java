package org.volute.analysis.internal;

import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Text;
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
    List<Segment> header = Segments.of(station.getHeader(), "header", List.of(), context);
    if (!context.usesStandIns()) {
      return new StationPiping(
          Segments.of(station.getSuction(), "suction", List.of(), context),
          Segments.of(station.getBranch(), "branch", List.of(), context),
          header);
    }
    return new StationPiping(
        StandIns.suction(station)
            .map(standIn -> Segments.of(standIn, "suction", List.of(), context))
            .orElseGet(
                () ->
                    Segments.of(
                        station.getSuction(),
                        "suction",
                        StandIns.suctionValves(station, context),
                        context)),
        StandIns.branch(station)
            .map(standIn -> Segments.of(standIn, "branch", List.of(), context))
            .orElseGet(
                () ->
                    Segments.of(
                        station.getBranch(), "branch", StandIns.valves(station, context), context)),
        header);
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
