package org.volute.analysis.results;

import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.model.source.Place;

/**
 * A pump's data sheet, as it is installed.
 *
 * @param name as the design gives it
 * @param place where it is named
 * @param type how it is installed
 * @param motor nameplate output
 * @param motorEfficiency as the data sheet states it
 * @param solids the largest sphere that passes
 * @param suction the suction opening
 * @param discharge the discharge opening
 * @param minDepth the least water over the floor
 * @param bestEfficiencyFlow stated, or at the curve's highest efficiency
 * @param curve the maker's, for the installed impeller and full speed; of a whole train in series
 * @param speed the full speed
 * @param inSeries how many of it make one train; power and NPSH are those of one
 * @param maxHead the most that the maker allows in continuous running
 * @param cutOut the most pressure that it can give
 * @param impellers what it has and can take
 * @param preferred the shares of the best-efficiency flow between which it runs best
 * @param allowable those between which it may run without a break
 */
public record PumpModel(
    String name,
    Place place,
    Result<Type> type,
    Figure motor,
    Figure motorEfficiency,
    Figure solids,
    Figure suction,
    Figure discharge,
    Figure minDepth,
    Figure bestEfficiencyFlow,
    Result<PumpCurve> curve,
    Figure speed,
    int inSeries,
    Figure maxHead,
    Figure cutOut,
    ImpellerRange impellers,
    DesignBasis.Band preferred,
    DesignBasis.Band allowable) {
  /** How a pump is installed. */
  public enum Type {
    /** A solids-handling pump that stands in the wet well. */
    SUBMERSIBLE,
    GRINDER,
    DRY_PIT,
    SUCTION_LIFT
  }
}
