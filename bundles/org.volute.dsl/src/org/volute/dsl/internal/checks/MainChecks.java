package org.volute.dsl.internal.checks;

import java.util.List;
import java.util.Optional;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.internal.Heading;
import org.volute.model.internal.Measures;
import org.volute.model.internal.Pipes;
import org.volute.model.lift.AirValve;
import org.volute.model.lift.Main;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Table;

/** Whatever is placed along a main lies on it. */
final class MainChecks {
  private MainChecks() {}

  static void check(Main main, Problems problems) {
    List<Optional<Quantity>> lengths =
        main.getPipes().stream().map(pipe -> Measures.readIfValid(pipe.getLength())).toList();
    if (lengths.isEmpty() || lengths.contains(Optional.empty())) {
      return;
    }
    double lengthM = lengths.stream().mapToDouble(length -> length.orElseThrow().si()).sum();
    for (AirValve valve : main.getAirValves()) {
      Measures.readIfValid(valve.getAt())
          .ifPresent(at -> requireOnMain(valve.getAt(), at, lengthM, problems));
    }
    Table profile = main.getProfile();
    if (profile == null || profile.getRows().isEmpty()) {
      return;
    }
    List<Measure> lastRow = profile.getRows().getLast().getCells();
    Optional<Unit> unit = Heading.AT.unitIn(profile);
    if (unit.isPresent() && lastRow.size() == profile.getColumns().size()) {
      Measure cell = lastRow.get(Heading.AT.indexIn(profile));
      problems
          .attempt(cell, () -> Heading.AT.read(cell, unit.get()))
          .flatMap(at -> at)
          .ifPresent(at -> requireOnMain(cell, at, lengthM, problems));
    }
  }

  private static void requireOnMain(
      Measure measure, Quantity at, double lengthM, Problems problems) {
    if (at.si() > lengthM + Pipes.stationingSlackM(lengthM)) {
      Quantity length = new Quantity(lengthM, Kind.STATIONING);
      problems.incomplete(
          measure,
          "This lies past the end of the main, whose pipes add up to %s (%s)."
              .formatted(length.format(UnitSystem.US), length.format(UnitSystem.SI)));
    }
  }
}
