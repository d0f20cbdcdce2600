package org.volute.rules.internal;

import java.util.function.Function;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.StationResults;
import org.volute.model.lift.Station;
import org.volute.rules.Scope;
import org.volute.rules.StationSubject;

/** A station as rules see it. */
final class BoundStation extends BoundSubject implements StationSubject {
  private final StationResults results;
  private final Function<MainResults, BoundMain> mains;

  BoundStation(
      Station station,
      StationResults results,
      Statements statements,
      Surroundings around,
      Function<MainResults, BoundMain> mains) {
    super(Scope.STATION, results.name(), results.place(), statements.of(station), around);
    this.results = results;
    this.mains = mains;
  }

  @Override
  public StationResults results() {
    return results;
  }

  @Override
  public BoundMain main() {
    return mains.apply(results.main().get());
  }
}
