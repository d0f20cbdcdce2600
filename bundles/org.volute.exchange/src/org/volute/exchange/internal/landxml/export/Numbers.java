package org.volute.exchange.internal.landxml.export;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volute.exchange.internal.plan.LayoutPoint;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.Measure;
import org.volute.model.values.MeasureReader;

/** Writes values in the units of the file: feet and inches, or meters and millimeters. */
record Numbers(UnitSystem system) {
  /** The schema's number for a value that it requires and the design lacks. */
  static final String UNKNOWN = "NaN";

  String length(double meters) {
    return LiftText.number((system == UnitSystem.US ? Unit.FOOT : Unit.METRE).fromSi(meters));
  }

  Optional<String> length(@Nullable Measure measure) {
    return MeasureReader.readIfValid(measure).map(value -> length(value.si()));
  }

  Optional<String> diameter(@Nullable Measure measure) {
    return MeasureReader.readIfValid(measure)
        .map(
            value ->
                LiftText.number(value.in(system == UnitSystem.US ? Unit.INCH : Unit.MILLIMETRE)));
  }

  /** LandXML writes the northing first. */
  String point(LayoutPoint point) {
    return length(point.northM()) + " " + length(point.eastM());
  }

  /** A value with its unit, as a design states it. */
  String stated(Measure measure) {
    return MeasureReader.readIfValid(measure)
        .map(
            value -> {
              Unit unit =
                  Unit.parse(Objects.requireNonNullElse(measure.getUnit(), ""))
                      .filter(typed -> typed.dimension() == value.kind().unit(system).dimension())
                      .orElse(value.kind().unit(system));
              return (LiftText.number(value.in(unit)) + " " + unit.symbol()).strip();
            })
        .orElse("?");
  }
}
