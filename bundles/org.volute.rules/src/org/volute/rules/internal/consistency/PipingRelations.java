package org.volute.rules.internal.consistency;

import static org.volute.rules.internal.consistency.LocatedValue.stated;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Piping;
import org.volute.model.lift.Pump;
import org.volute.model.lift.PumpSet;
import org.volute.model.lift.PumpType;
import org.volute.model.lift.Station;
import org.volute.model.values.PipeLookup;

/** A station's own piping is long enough for the height that it climbs. */
final class PipingRelations {
  /** The least length of piping, as a share of its rise. Some designs list only the valve vault. */
  private static final double LEAST_SHARE = 0.25;

  /** A bell, an elbow and the pump's own inlet may climb this far with no pipe between them. */
  private static final double FITTINGS_FT = 5;

  private PipingRelations() {}

  static void checkDischarge(Station station, RelationTester relations) {
    if (station.getPumps().isEmpty()) {
      checkDischarge(station, station.getBranch(), relations);
    }
    if (station.getPumps().stream().noneMatch(set -> mayStandHigh(set.getPump()))) {
      station.getPumps().stream()
          .flatMap(
              set ->
                  Stream.ofNullable(
                      set.getBranch() == null ? station.getBranch() : set.getBranch()))
          .distinct()
          .forEach(branch -> checkDischarge(station, branch, relations));
    }
  }

  private static void checkDischarge(
      Station station, @Nullable Piping branch, RelationTester relations) {
    if (branch == null || branch.getPipes().isEmpty() || station.getDischarge() == null) {
      return;
    }
    Optional<LocatedValue> off = stated(StationRelations.wellOf(station).getOff());
    Optional<LocatedValue> start =
        PressureLine.of(station.getDischarge()).invertAt(0, "at its start");
    List<Pipe> pipes =
        Stream.of(branch, station.getHeader())
            .filter(Objects::nonNull)
            .flatMap(piping -> piping.getPipes().stream())
            .toList();
    if (off.isEmpty() || start.isEmpty() || !hasTrueLength(pipes)) {
      return;
    }
    double lengthM = PipeLookup.lengthM(pipes);
    double riseM = start.get().si() - off.get().si();
    if (Tolerance.compare(lengthM, LEAST_SHARE * riseM) < 0) {
      relations.add(
          Text.of(
              "The main starts {} above the pump-off level, but the station's piping up to it has a length of only {}. Count the riser too.",
              new Quantity(riseM, Kind.LENGTH),
              new Quantity(lengthM, Kind.LENGTH)),
          List.of(pipes.getFirst().getLength(), start.get().written()));
    }
  }

  static void checkSuction(Station station, RelationTester relations) {
    for (PumpSet pumps : station.getPumps()) {
      Piping suction = pumps.getSuction() == null ? station.getSuction() : pumps.getSuction();
      if (suction == null || !hasTrueLength(suction.getPipes())) {
        continue;
      }
      List<Pipe> pipes = suction.getPipes();
      double lengthM = PipeLookup.lengthM(pipes);
      Optional<LocatedValue> eye = stated(pumps.getEye());
      Optional<LocatedValue> intake = stated(pumps.getIntake());
      if (RelationTester.exceeds(eye, intake, Unit.FOOT.fromSi(lengthM) + FITTINGS_FT)) {
        relations.add(
            Text.of(
                "The impeller eye is {} above the suction bell, but the suction piping has a length of only {}.",
                new Quantity(eye.orElseThrow().si() - intake.orElseThrow().si(), Kind.LENGTH),
                new Quantity(lengthM, Kind.LENGTH)),
            List.of(pipes.getFirst().getLength(), intake.orElseThrow().written()));
      }
    }
  }

  private static boolean mayStandHigh(Pump pump) {
    return !pump.isSetType() || pump.getType() == PumpType.SUCTION_LIFT;
  }

  /** Whether the pipes have some length, and no equivalent length that could stand for a riser. */
  private static boolean hasTrueLength(List<Pipe> pipes) {
    return PipeLookup.hasLengths(pipes)
        && PipeLookup.lengthM(pipes) > 0
        && pipes.stream()
            .flatMap(pipe -> pipe.getFittings().stream())
            .allMatch(fitting -> fitting.getLength() == null);
  }
}
