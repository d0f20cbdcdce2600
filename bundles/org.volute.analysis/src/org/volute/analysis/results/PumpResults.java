package org.volute.analysis.results;

import java.util.function.UnaryOperator;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.units.Kind;

/**
 * The installed pumps of one model.
 *
 * @param model its data sheet
 * @param count how many are installed
 * @param greatestPower the most shaft power between its least and greatest flow of any case
 * @param npshAvailable with the well at off, at its greatest flow
 * @param npshRequired at that flow
 * @param npshAvailableAt with the well at off, for any flow of one pump
 */
public record PumpResults(
    PumpModel model,
    Figure count,
    Figure greatestPower,
    Figure npshAvailable,
    Figure npshRequired,
    UnaryOperator<Figure> npshAvailableAt) {
  /** NPSH available over NPSH required. */
  public Figure npshRatio() {
    return Formula.quotient(
        "NPSH available over required for " + model.name(),
        Kind.RATIO,
        npshAvailable,
        npshRequired);
  }
}
