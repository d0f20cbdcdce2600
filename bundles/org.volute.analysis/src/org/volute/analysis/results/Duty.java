package org.volute.analysis.results;

import java.util.List;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.model.source.Place;

/**
 * One combination of running pumps in one case.
 *
 * @param description such as "1 pump, C = 120, off level"
 * @param place the station's pumps
 * @param running how many of each {@code pumps} line run
 * @param point where they run; unknown unless there is exactly one such point
 * @param crossings every point at which they could run: none, one, or more on a humped curve
 */
public record Duty(
    String description,
    Place place,
    List<Integer> running,
    Result<OperatingPoint> point,
    List<OperatingPoint> crossings) {
  /** How many pumps run. */
  public int pumps() {
    return running.stream().mapToInt(Integer::intValue).sum();
  }

  /** The station's total flow. */
  public Figure flow() {
    return Figure.attempt("Flow (" + description + ")", Kind.FLOW, () -> point.get().flow());
  }

  /** The head of the pump that gives the most. */
  public Figure head() {
    return Figure.attempt("Head (" + description + ")", Kind.HEAD, () -> point.get().head());
  }
}
