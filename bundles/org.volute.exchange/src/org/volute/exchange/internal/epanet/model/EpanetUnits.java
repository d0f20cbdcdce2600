package org.volute.exchange.internal.epanet.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Spelling;

/**
 * The units of an EPANET file, which its unit of flow decides.
 *
 * @param name EPANET's keyword for the unit of flow
 * @param system the system of the file's lengths and diameters
 * @param flow the unit in which the design states flows
 * @param flowFactor converts a flow of the file to that unit
 */
public record EpanetUnits(String name, UnitSystem system, Unit flow, double flowFactor) {
  static final EpanetUnits GPM = new EpanetUnits("GPM", UnitSystem.US, Unit.GPM, 1);

  private static final List<EpanetUnits> ALL =
      List.of(
          GPM,
          new EpanetUnits("CFS", UnitSystem.US, Unit.CFS, 1),
          new EpanetUnits("MGD", UnitSystem.US, Unit.MGD, 1),
          new EpanetUnits("IMGD", UnitSystem.US, Unit.MGD, 4.54609 / 3.785411784),
          new EpanetUnits("AFD", UnitSystem.US, Unit.CFS, 43_560.0 / 86_400),
          new EpanetUnits("LPS", UnitSystem.SI, Unit.LITRE_PER_SECOND, 1),
          new EpanetUnits("SI", UnitSystem.SI, Unit.LITRE_PER_SECOND, 1),
          new EpanetUnits("LPM", UnitSystem.SI, Unit.LITRE_PER_MINUTE, 1),
          new EpanetUnits("MLD", UnitSystem.SI, Unit.CUBIC_METRE_PER_DAY, 1000),
          new EpanetUnits("CMS", UnitSystem.SI, Unit.LITRE_PER_SECOND, 1000),
          new EpanetUnits("CMH", UnitSystem.SI, Unit.CUBIC_METRE_PER_HOUR, 1),
          new EpanetUnits("CMD", UnitSystem.SI, Unit.CUBIC_METRE_PER_DAY, 1));

  /** Reads the option that names the unit of flow. */
  static EpanetUnits of(InpFile.Row option) throws SheetException {
    return ALL.stream()
        .filter(units -> option.matches(1, units.name))
        .findFirst()
        .orElseThrow(
            () ->
                option.error(
                    "%s is not one of EPANET's units of flow. Write %s.",
                    Spelling.quote(option.words().get(1)),
                    Spelling.either(ALL.stream().map(EpanetUnits::name).toList())));
  }

  public boolean isMetric() {
    return system == UnitSystem.SI;
  }

  /** One foot, in the file's unit of length. */
  public double foot() {
    return isMetric() ? 0.3048 : 1;
  }

  /** One foot, in the file's unit of diameter. */
  public double boreFoot() {
    return isMetric() ? 304.8 : 12;
  }

  /** One cubic foot a second, in the file's unit of flow. */
  public double cfs() {
    return flow.fromSi(Unit.CFS.toSi(1)) / flowFactor;
  }

  /** The symbol for lengths and levels. */
  public String lengthSymbol() {
    return Kind.LENGTH.unit(system).symbol();
  }

  /** A length or a level, as the language writes it. */
  public String length(double value) {
    return LiftText.number(value) + " " + lengthSymbol();
  }

  /** A roughness height, which the file gives in thousandths of its unit of length. */
  public String height(double value) {
    return bore(isMetric() ? value : value * 12 / 1000);
  }

  /** A pipe's diameter, as the language writes it. */
  public String bore(double value) {
    return LiftText.number(value) + " " + Kind.DIAMETER.unit(system).symbol();
  }

  /** A flow of the file to four figures, as the language writes it. */
  public String rate(double value) {
    return rounded(value * flowFactor) + " " + flow.symbol();
  }

  /** A calculated number, to four figures. */
  public static String rounded(double value) {
    return LiftText.number(
        Double.isFinite(value)
            ? BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue()
            : value);
  }
}
