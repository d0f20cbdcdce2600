package org.volute.analysis.results;

import java.util.List;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.model.source.Place;

/**
 * One lift station.
 *
 * @param name as the design gives it
 * @param place where it is named
 * @param site ground and flood levels
 * @param inflow what reaches it
 * @param well its wet well
 * @param pumps one entry for each {@code pumps} line; never an empty list
 * @param cases one entry for each case of the basis
 * @param main the force main that it feeds
 */
public record StationResults(
    String name,
    Place place,
    Site site,
    Flows inflow,
    WellResults well,
    Result<List<PumpResults>> pumps,
    List<CaseResults> cases,
    Result<MainResults> main) {
  /**
   * Levels at the site.
   *
   * @param ground finished grade at the wet well
   * @param flood25Year the water surface in the 25-year flood
   * @param flood100Year the water surface in the 100-year flood
   */
  public record Site(Figure ground, Figure flood25Year, Figure flood100Year) {}

  /**
   * Flows into the station.
   *
   * @param average the daily average at build-out, loads included
   * @param initial the daily average when it opens
   * @param infiltration zero unless stated
   * @param peak the peak hourly flow at build-out, infiltration included
   */
  public record Flows(Figure average, Figure initial, Figure infiltration, Figure peak) {}

  /** The results of the case that has a role. */
  public CaseResults in(SystemCase.Role role) {
    return cases.stream()
        .filter(each -> each.systemCase().role() == role)
        .findFirst()
        .orElseThrow();
  }
}
