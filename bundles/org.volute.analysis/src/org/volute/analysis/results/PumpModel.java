package org.volute.analysis.results;

import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.model.source.Place;

/**
 * A pump's data sheet.
 *
 * @param name as the design gives it
 * @param place where it is named
 * @param type how it is installed
 * @param motor nameplate output
 * @param solids the largest sphere that passes
 * @param suction the suction opening
 * @param discharge the discharge opening
 * @param minDepth the least water over the floor
 * @param bestEfficiencyFlow stated, or at the curve's highest efficiency
 * @param curve the maker's curve
 */
public record PumpModel(
    String name,
    Place place,
    Result<Type> type,
    Figure motor,
    Figure solids,
    Figure suction,
    Figure discharge,
    Figure minDepth,
    Figure bestEfficiencyFlow,
    Result<PumpCurve> curve) {
  /** How a pump is installed. */
  public enum Type {
    /** A solids-handling pump that stands in the wet well. */
    SUBMERSIBLE,
    GRINDER,
    DRY_PIT,
    SUCTION_LIFT
  }
}
