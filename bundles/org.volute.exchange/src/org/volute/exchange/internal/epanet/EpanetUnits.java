package org.volute.exchange.internal.epanet;

import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/**
 * The units of an EPANET file, which its unit of flow decides.
 *
 * @param system the system of the file's lengths and diameters
 * @param flow the unit in which the design states flows
 * @param flowFactor converts a flow of the file to that unit
 */
record EpanetUnits(UnitSystem system, Unit flow, double flowFactor) {
  /** Reads a file's units. Like EPANET, this takes gpm if the file names none. */
  static EpanetUnits of(InpFile file) throws SheetException {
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
      default -> throw option.orElseThrow().error("This is not one of EPANET's units of flow.");
    };
  }

  /** The symbol for lengths and levels. */
  String lengthSymbol() {
    return Kind.LENGTH.unit(system).symbol();
  }

  /** A length or a level, as the language writes it. */
  String length(double value) {
    return LiftText.number(value) + " " + lengthSymbol();
  }

  /** A roughness height, which the file gives in thousandths of its unit of length. */
  String height(double value) {
    return bore(system == UnitSystem.US ? value * 12 / 1000 : value);
  }

  /** A pipe's diameter, as the language writes it. */
  String bore(double value) {
    return LiftText.number(value) + " " + Kind.DIAMETER.unit(system).symbol();
  }
}
