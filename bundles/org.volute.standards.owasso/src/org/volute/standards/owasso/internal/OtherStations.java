package org.volute.standards.owasso.internal;

import java.util.Optional;
import org.volute.analysis.working.Result;
import org.volute.rules.MainSubject;
import org.volute.rules.Outcome;

/** 0303.4.C: stations that share a main, but are not in the design. */
final class OtherStations {
  private OtherStations() {}

  /** Withholds a pass on a flow, if the design says that it leaves out a station on the way. */
  static Outcome unlessLeftOut(MainSubject first, Outcome outcome) {
    if (outcome.status() != Outcome.Status.MET) {
      return outcome;
    }
    for (Optional<MainSubject> on = Optional.of(first);
        on.isPresent();
        on = on.get().downstream()) {
      MainSubject main = on.get();
      if (main.states(StationFacts.OTHER_STATIONS) && main.isYes(StationFacts.OTHER_STATIONS)) {
        return Outcome.of(
            Result.missing(
                    main.placeOf(StationFacts.OTHER_STATIONS),
                    "Add the other stations that pump into {} to the design, since they change its flows.",
                    main.name())
                .gaps());
      }
    }
    return outcome;
  }
}
