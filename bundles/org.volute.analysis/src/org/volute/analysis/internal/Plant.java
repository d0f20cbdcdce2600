package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.STATION__DISCHARGE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.internal.system.PumpGroup;
import org.volute.hydraulics.internal.system.Resistance;
import org.volute.model.lift.Station;

/** What a design states about a station, before any flow is known. It is compared by identity. */
final class Plant {
  final Station station;
  final Stated stated;
  final Wells wells;
  final StationPiping piping;
  final Result<List<InstalledPumps>> installed;
  final Result<MainLayout> main;

  Plant(Station station, Optional<MainLayout> feeds, Context context) {
    this.station = station;
    stated = context.read(station, "station " + station.getName());
    wells = new Wells(station, context);
    piping = StationPiping.of(station, context);
    installed = InstalledPumps.of(station, stated);
    main = feeds.map(Result::of).orElseGet(() -> stated.missing(STATION__DISCHARGE));
  }

  String name() {
    return station.getName();
  }

  /** A count for each line of pumps. */
  List<Integer> allPumps() {
    return installed.get().stream().map(line -> (int) line.count().si()).toList();
  }

  /**
   * All but one, unless there is only one. The pump that rests is the one with the least output.
   */
  List<Integer> dutyPumps() {
    List<Integer> counts = new ArrayList<>(allPumps());
    int weakest =
        Collections.min(
                installed.get(),
                Comparator.comparingDouble(line -> line.curve().get().greatestOutput()))
            .line();
    if (counts.size() > 1 || counts.getFirst() > 1) {
      counts.set(weakest, counts.get(weakest) - 1);
    }
    return counts;
  }

  /** The running pumps of each line that has any. */
  List<PumpGroup> groups(List<Integer> counts, SystemCase systemCase, DesignBasis basis) {
    Resistance own = Segment.inSeries(piping.own(), systemCase, basis);
    return running(counts).stream()
        .map(line -> new PumpGroup(line.curve().get().head(), counts.get(line.line()), own))
        .toList();
  }

  List<InstalledPumps> running(List<Integer> counts) {
    return installed.get().stream().filter(line -> counts.get(line.line()) > 0).toList();
  }
}
