package org.volute.standards.sandiego.internal;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.volute.analysis.results.FittingResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.StationResults;
import org.volute.rules.Outcome;
import org.volute.rules.StationSubject;

/** The fittings that a station's pipes list, which say what its valves and joints are. */
final class DrawnFittings {
  private DrawnFittings() {}

  /** Those of its suction, branch and header. */
  static Stream<FittingResults> inStation(StationSubject station) {
    StationResults.Pipework own = station.results().pipework();
    return of(List.of(own.suction(), own.branch(), own.header()));
  }

  /** Those where the pumps' flows come together. */
  static Stream<FittingResults> inManifold(StationSubject station) {
    StationResults.Pipework own = station.results().pipework();
    return of(List.of(own.branch(), own.header()));
  }

  /** Those of the station and of its own mains. */
  static Stream<FittingResults> withMains(StationSubject station) {
    return Stream.concat(
        inStation(station),
        of(
            Pumps.knownMains(station).stream()
                .map(main -> main.pipes().orElse(List.of()))
                .toList()));
  }

  /** A sluice gate is not counted, since it stands in the wet well. */
  static boolean isGateValve(FittingResults fitting) {
    return fitting.mentions("gate") && !fitting.mentions("sluice", "slide");
  }

  static boolean isBarredValve(FittingResults fitting) {
    return fitting.mentions("butterfly")
        || fitting.mentions("angle") && fitting.mentions("valve")
        || isGateValve(fitting) && fitting.mentions("double");
  }

  /** A check that misses at the first of some fittings, and is otherwise another check. */
  static Outcome unlessAny(Stream<FittingResults> barred, Supplier<Outcome> otherwise) {
    return barred
        .findFirst()
        .map(
            fitting ->
                Outcome.notMet("The piping lists '{}', which is not allowed.", fitting.name())
                    .at(fitting.place()))
        .orElseGet(otherwise);
  }

  private static Stream<FittingResults> of(List<List<PipeResults>> runs) {
    return runs.stream().flatMap(List::stream).flatMap(pipe -> pipe.fittings().stream());
  }
}
