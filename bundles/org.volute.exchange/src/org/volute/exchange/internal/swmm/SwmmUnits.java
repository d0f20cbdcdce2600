package org.volute.exchange.internal.swmm;

import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.hydraulics.units.Unit;

/**
 * The units of a SWMM model, which all follow from its unit of flow.
 *
 * @param keyword SWMM's word for the unit of flow
 * @param flowUnit the unit in which flows are written
 * @param flowFactor how many of those make one of the model's
 */
record SwmmUnits(String keyword, Unit lengthUnit, Unit flowUnit, double flowFactor) {
  static SwmmUnits of(SwmmFile file) throws SheetException {
    String word = file.option("FLOW_UNITS", "CFS", "GPM", "MGD", "CMS", "LPS", "MLD");
    return switch (word) {
      case "CFS" -> new SwmmUnits(word, Unit.FOOT, Unit.CFS, 1);
      case "GPM" -> new SwmmUnits(word, Unit.FOOT, Unit.GPM, 1);
      case "MGD" -> new SwmmUnits(word, Unit.FOOT, Unit.GPD, 1e6);
      case "CMS" -> new SwmmUnits(word, Unit.METRE, Unit.LITRE_PER_SECOND, 1e3);
      case "LPS" -> new SwmmUnits(word, Unit.METRE, Unit.LITRE_PER_SECOND, 1);
      default -> new SwmmUnits(word, Unit.METRE, Unit.CUBIC_METRE_PER_DAY, 1e3);
    };
  }

  boolean isMetric() {
    return lengthUnit == Unit.METRE;
  }

  /** A length or an elevation. */
  Amount length(double value) {
    return new Amount(value, lengthUnit);
  }

  Amount flow(double value) {
    return new Amount(value * flowFactor, flowUnit);
  }

  /** The unit of a pipe's size, and of a roughness height. */
  Unit sizeUnit() {
    return isMetric() ? Unit.MILLIMETRE : Unit.INCH;
  }

  Unit areaUnit() {
    return isMetric() ? Unit.SQUARE_METRE : Unit.SQUARE_FOOT;
  }

  /** A diameter to two decimals of its unit, so that 0.6667 ft is 8 in. */
  Amount size(double diameter) {
    return new Amount(
        Math.rint(100 * sizeUnit().fromSi(lengthUnit.toSi(diameter))) / 100, sizeUnit());
  }

  /** Converts a length in feet to the model's unit. */
  double ofFeet(double feet) {
    return lengthUnit.fromSi(Unit.FOOT.toSi(feet));
  }
}
