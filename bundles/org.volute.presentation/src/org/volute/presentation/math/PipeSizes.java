package org.volute.presentation.math;

import org.volute.analysis.working.Figure;
import org.volute.hydraulics.catalog.PipeCatalog;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/** The sizes by which pipes are named in reports and drawings. */
public final class PipeSizes {
  private PipeSizes() {}

  /** In SI a 12 in pipe is named 300 mm, and not 304.8 mm. Never calculate with the result. */
  public static Figure named(Figure nominal, UnitSystem units) {
    if (units == UnitSystem.US || !nominal.isKnown()) {
      return nominal;
    }
    double millimeters = PipeCatalog.nominalMm(PipeCatalog.nominalIn(nominal.si()));
    return Figure.cited(
        nominal.label(), Kind.DIAMETER.of(Math.rint(millimeters), Unit.MILLIMETRE), "the design");
  }
}
