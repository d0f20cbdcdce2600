package org.volute.analysis.results;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.source.Place;

/**
 * A station's pumps on variable-frequency drives. Each speed is a share of the full one.
 *
 * @param place the block that states the drives
 * @param driven how many pumps have one; they start first, and share one speed
 * @param leastSpeed the slowest that the controls allow
 * @param stallSpeed that at which the first pump just lifts the water, in the high-head case
 * @param sequences one for each number of running pumps, from one up
 * @param targets the steady state for each stated flow, in the design case
 * @param ranges in each usual case, the speeds that each number of pumps runs through
 */
public record DriveResults(
    Place place,
    int driven,
    Figure leastSpeed,
    Figure stallSpeed,
    List<Sequence> sequences,
    List<Steady> targets,
    Result<List<SpeedRange>> ranges) {
  /**
   * Some pumps in one case, from their slowest up to full speed.
   *
   * @param systemCase the case
   * @param slowest where they run at the least speed
   * @param dutyAt where they run at any share of the full speed
   */
  public record SpeedRange(SystemCase systemCase, Duty slowest, DoubleFunction<Duty> dutyAt) {}

  /**
   * Some pumps running together.
   *
   * @param pumps how many
   * @param lowestUseful the least speed that keeps each driven pump in its region and scours the
   *     main, in the high-head case
   * @param curveAt their flow together against one pump's head, for a speed
   */
  public record Sequence(
      int pumps, Figure lowestUseful, Function<Figure, Result<List<CurvePoint>>> curveAt) {}

  /**
   * A point of a combined curve.
   *
   * @param flow of all the pumps
   * @param head of each that delivers
   */
  public record CurvePoint(Quantity flow, Quantity head) {}

  /**
   * The fewest pumps that hold a flow.
   *
   * @param flow the one that is wanted
   * @param speed unknown if no allowed speed gives it
   * @param duty where they then run
   */
  public record Steady(Figure flow, Figure speed, Result<Duty> duty) {}
}
