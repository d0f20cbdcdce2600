package org.volute.rules.internal.consistency;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Main;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Table;
import org.volute.model.lift.Zone;
import org.volute.model.values.PipeLookup;
import org.volute.model.values.TableColumn;

/** The pipes and levels of a force main or a low-pressure zone, from its upstream end. */
record PressureLine(
    String name, List<Pipe> pipes, @Nullable Table profile, SurveyedPoints inverts) {
  static PressureLine of(Main main) {
    return of(main.getName(), main.getPipes(), main.getProfile());
  }

  static PressureLine of(Zone zone) {
    return of(zone.getName(), Stream.ofNullable(zone.getPipe()).toList(), zone.getProfile());
  }

  private static PressureLine of(String name, List<Pipe> pipes, @Nullable Table profile) {
    return new PressureLine(
        name,
        pipes,
        profile,
        new SurveyedPoints(profile, TableColumn.ELEVATION, "Invert of " + name));
  }

  /** The length of its pipes; empty if that of any is not known. */
  Optional<Double> lengthM() {
    return PipeLookup.hasLengths(pipes) ? Optional.of(PipeLookup.lengthM(pipes)) : Optional.empty();
  }

  double widestBoreM() {
    return pipes.stream().mapToDouble(PipeRelations::boreM).max().orElse(0);
  }

  /** Returns the invert at a distance along the line, if the profile reaches that far. */
  Optional<LocatedValue> invertAt(double atM, String where) {
    return inverts
        .at(atM)
        .or(() -> inverts.rowAt(atM, PipeLookup.stationingSlackM(lengthM().orElse(0.0))))
        .map(invert -> invert.named("Invert of " + name + " " + where));
  }

  /** The ground in the row at a distance, if the profile has one there. */
  Optional<LocatedValue> groundAt(double atM) {
    return new SurveyedPoints(profile, TableColumn.GROUND, "Ground over " + name)
        .rowAt(atM, Unit.FOOT.toSi(1));
  }

  Optional<LocatedValue> lastInvert() {
    return pipes.isEmpty()
        ? Optional.empty()
        : lengthM().flatMap(endM -> invertAt(endM, "at its end"));
  }
}
