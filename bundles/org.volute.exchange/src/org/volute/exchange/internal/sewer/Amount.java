package org.volute.exchange.internal.sewer;

import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.LiftFactory;
import org.volute.model.lift.Measure;
import org.volute.model.values.BadValueException;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.Property;

/** A number with the unit that its file gave it. */
public record Amount(double value, Unit unit) {
  /** The value in SI units, as it is written. */
  public double si() {
    return unit.toSi(Double.parseDouble(LiftText.number(value)));
  }

  /** Whether the language accepts this as the value of a property. */
  public boolean suits(Property property) {
    try {
      Measure measure = LiftFactory.eINSTANCE.createMeasure();
      measure.setNumber(LiftText.number(value));
      measure.setUnit(unit == Unit.NONE ? null : unit.symbol());
      Quantity read = MeasureReader.read(measure, property.kind().orElseThrow());
      property.range().require(read, property.label());
      property.possible().ifPresent(range -> range.require(read, property.label()));
      return true;
    } catch (BadValueException e) {
      return false;
    }
  }

  /** As the language writes it, such as {@code 8 in}. */
  public String text() {
    return (LiftText.number(value) + " " + unit.symbol()).strip();
  }
}
