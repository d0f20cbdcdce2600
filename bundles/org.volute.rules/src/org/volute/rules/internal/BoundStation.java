package org.volute.rules.internal;

import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Result;
import org.volute.model.lift.Station;
import org.volute.rules.Scope;
import org.volute.rules.StationSubject;

/** A station as rules see it. */
final class BoundStation extends BoundSubject implements StationSubject {
  private final StationResults results;
  private final Result<BoundMain> main;

  BoundStation(
      Station station, StationResults results, Statements statements, Surroundings around) {
    super(Scope.STATION, results.name(), results.place(), statements.of(station), around);
    this.results = results;
    main = results.main().map(fed -> new BoundMain(station.getDischarge(), fed, statements, this));
  }

  @Override
  public StationResults results() {
    return results;
  }

  @Override
  public BoundMain main() {
    return main.get();
  }
}
