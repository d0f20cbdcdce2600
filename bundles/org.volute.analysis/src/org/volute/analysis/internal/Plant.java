package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.DRIVES__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.DRIVES__MIN_SPEED;
import static org.volute.model.lift.LiftPackage.Literals.STATION__DISCHARGE;
import static org.volute.model.lift.LiftPackage.Literals.STATION__DRIVES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.internal.system.PumpGroup;
import org.volute.hydraulics.internal.system.Resistance;
import org.volute.hydraulics.units.Kind;
import org.volute.model.lift.Station;

/** What a design states about a station, before any flow is known. It is compared by identity. */
final class Plant {
  final Station station;
  final Stated stated;
  final Wells wells;
  final StationPiping piping;
  final Result<List<InstalledPumps>> installed;
  final Result<MainLayout> main;

  final Optional<MainLayout> secondMain;
  final Suction suction;

  /** Empty of values if it has none. */
  final Stated drives;

  Plant(
      Station station,
      Optional<MainLayout> feeds,
      Optional<MainLayout> secondMain,
      Context context) {
    this.secondMain = secondMain;
    this.station = station;
    stated = context.read(station, "station " + station.getName());
    wells = new Wells(station, context);
    piping = StationPiping.of(station, context);
    suction = new Suction(stated, piping.suction());
    drives = context.readBlock(station, STATION__DRIVES, stated.where());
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

  int pumpCount() {
    return allPumps().stream().mapToInt(Integer::intValue).sum();
  }

  /** All but one, unless there is only one. */
  int dutyCount() {
    return Math.max(1, pumpCount() - 1);
  }

  boolean hasDrives() {
    return station.getDrives() != null;
  }

  /** How many pumps have a drive. */
  int driven() {
    return hasDrives()
        ? drives.find(DRIVES__COUNT).map(count -> (int) count.si()).orElseGet(this::pumpCount)
        : 0;
  }

  /** The slowest that the drives run, as a share of the first line's full speed. */
  Figure leastSpeed() {
    return Figure.attempt(
        "Lowest speed",
        Kind.PERCENT,
        () ->
            Formula.quotient(
                "Lowest speed",
                Kind.PERCENT,
                drives.get(DRIVES__MIN_SPEED),
                installed.get().getFirst().model().speed()));
  }

  List<PumpGroup> groups(List<Share> running, SystemCase systemCase) {
    Resistance own = Segment.inSeries(piping.own(), systemCase, stated.context().basis());
    return running.stream()
        .map(share -> new PumpGroup(share.pumps().curve().get().head(), share.count(), own))
        .toList();
  }

  /** So many of each line, at full speed. */
  List<Share> running(List<Integer> counts) {
    return installed.get().stream()
        .filter(line -> counts.get(line.line()) > 0)
        .map(line -> new Share(line, counts.get(line.line())))
        .toList();
  }

  /** The first pumps to start. Those that have a drive take the speed, if one is given. */
  List<Share> sequence(int pumps, Optional<Figure> speed) {
    List<Share> shares = new ArrayList<>();
    int started = 0;
    for (InstalledPumps line : installed.get()) {
      int count = Math.min((int) line.count().si(), pumps - started);
      int onDrives = speed.isPresent() ? Math.clamp(driven() - started, 0, count) : 0;
      if (onDrives > 0) {
        shares.add(new Share(line.atSpeed(speed.orElseThrow()), onDrives));
      }
      if (count > onDrives) {
        shares.add(new Share(line, count - onDrives));
      }
      started += count;
    }
    return shares;
  }

  /** One pump of each kind, at its slowest. */
  List<Share> singles() {
    return sequence(pumpCount(), Optional.of(this).filter(Plant::hasDrives).map(Plant::leastSpeed))
        .stream()
        .map(share -> new Share(share.pumps(), 1))
        .toList();
  }
}
