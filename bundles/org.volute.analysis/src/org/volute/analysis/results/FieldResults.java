package org.volute.analysis.results;

import java.util.List;
import org.volute.analysis.working.Figure;

/**
 * What runs of the existing pumps show.
 *
 * @param readings in the order of the text
 * @param fittedC the one C for all pipes that comes nearest to every measured head, by least
 *     squares
 * @param system the system curve with that C, and the well at off
 */
public record FieldResults(List<Reading> readings, Figure fittedC, CaseResults.SystemHead system) {
  /**
   * One run.
   *
   * @param title as the design gives it
   * @param pumps how many ran
   * @param flow of them all
   * @param head the total dynamic head that the gauge shows
   * @param headAtOff what the system would need for that flow with the well at off, as on the chart
   * @param shareOfCurve the head over the maker's at that flow, which shows wear; unknown on a
   *     drive
   */
  public record Reading(
      String title, int pumps, Figure flow, Figure head, Figure headAtOff, Figure shareOfCurve) {}
}
