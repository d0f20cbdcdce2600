package org.volute.exchange.internal;

import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/**
 * The units of an EPANET file, which its unit of flow decides.
 *
 * @param system that of its lengths and diameters
 * @param flow the unit in which flows are written out
 * @param flowFactor that unit in one of the file's
 */
public record EpanetUnits(UnitSystem system, Unit flow, double flowFactor) {
  /** Those that a file names; gpm if it names none, as in EPANET. */
  public static EpanetUnits of(InpFile file) throws SheetException {
    Optional<InpFile.Row> option = file.option("UNITS");
    return switch (option.map(row -> row.keyword(1)).orElse("GPM")) {
      case "GPM" -> new EpanetUnits(UnitSystem.US, Unit.GPM, 1);
      case "CFS" -> new EpanetUnits(UnitSystem.US, Unit.CFS, 1);
      case "MGD" -> new EpanetUnits(UnitSystem.US, Unit.MGD, 1);
      case "IMGD" -> new EpanetUnits(UnitSystem.US, Unit.MGD, 4.54609 / 3.785411784);
      case "AFD" -> new EpanetUnits(UnitSystem.US, Unit.CFS, 43_560.0 / 86_400);
      case "LPS" -> new EpanetUnits(UnitSystem.SI, Unit.LITRE_PER_SECOND, 1);
      case "LPM" -> new EpanetUnits(UnitSystem.SI, Unit.LITRE_PER_MINUTE, 1);
      case "MLD" -> new EpanetUnits(UnitSystem.SI, Unit.CUBIC_METRE_PER_DAY, 1000);
      case "CMS" -> new EpanetUnits(UnitSystem.SI, Unit.CUBIC_METRE_PER_SECOND, 1);
      case "CMH" -> new EpanetUnits(UnitSystem.SI, Unit.CUBIC_METRE_PER_HOUR, 1);
      case "CMD" -> new EpanetUnits(UnitSystem.SI, Unit.CUBIC_METRE_PER_DAY, 1);
      default ->
          throw new SheetException(
              option.orElseThrow().line(), "This is not one of EPANET's units of flow.");
    };
  }

  /** The symbol for lengths and levels. */
  public String lengthSymbol() {
    return Kind.LENGTH.unit(system).symbol();
  }

  /** A length or a level, as the language writes it. */
  public String length(double value) {
    return LiftText.number(value) + " " + lengthSymbol();
  }

  /** A pipe's diameter, likewise. */
  public String bore(double value) {
    return LiftText.number(value) + " " + Kind.DIAMETER.unit(system).symbol();
  }
}
