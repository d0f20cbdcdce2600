package org.volute.analysis.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.source.Place;

/**
 * One length of low-pressure main, and the homes on it.
 *
 * @param name as the design gives it
 * @param place where it is named
 * @param next the zone that it feeds; empty for the one with the outlet
 * @param feeders the zones that feed its upstream end
 * @param line its pipe, and what lies along it
 * @param buildOut with every home connected
 * @param initial with only those of the start, if the network has any that come later
 */
public record ZoneResults(
    String name,
    Place place,
    Optional<String> next,
    List<String> feeders,
    ZoneLine line,
    Row buildOut,
    Optional<Row> initial) {
  /**
   * A row of the zone table, for the zone's downstream end.
   *
   * @param connected the pumps upstream of it
   * @param running how many of them run at once
   * @param peak the peak daily flow that it serves
   * @param table by the design flow if there is one, and otherwise by the curves
   * @param retention from its upstream end to the outlet, at the average flow
   * @param steps each number of running pumps along the zone, from the upstream end; none while it
   *     serves under two
   * @param alone the homes that feed some length of it by themselves, or may do so; two of a dead
   *     end's counted homes are taken to join at its very end
   * @param greatest the most that it carries: one entry for the design flow if there is one, and
   *     one for the curves
   * @param homes each listed home, and those that are counted as one
   */
  public record Row(
      Figure connected,
      Figure running,
      Figure peak,
      Columns table,
      Figure retention,
      Result<List<Step>> steps,
      Result<List<Alone>> alone,
      List<MainResults.Passage> greatest,
      List<HomeDuty> homes) {}

  /**
   * The flow and the heads of a zone.
   *
   * @param flow that of the running pumps, and no less than the peak daily flow
   * @param velocity of that flow
   * @param friction along the zone, with its fittings
   * @param accumulated from its upstream end to the outlet
   * @param staticHead for the home with the most head, up to the high point that governs
   * @param totalHead that home's, with its lateral
   * @param grades the hydraulic grade at each end, and at each point of the profile
   */
  public record Columns(
      Figure flow,
      Figure velocity,
      Figure friction,
      Figure accumulated,
      Figure staticHead,
      Figure totalHead,
      Supplier<List<Grade>> grades) {}

  /**
   * A point of the grade line.
   *
   * @param at its distance from the zone's upstream end
   * @param elevation to which the water would rise
   */
  public record Grade(Quantity at, Quantity elevation) {}

  /**
   * A stretch with one number of running pumps.
   *
   * @param connected the pumps upstream of its start
   * @param running how many of them run
   * @param at where it starts, if the zone's homes say where they are
   * @param least its flow: one entry for the design flow if there is one, and one for the weakest
   *     pump's curve
   */
  public record Step(
      int connected, int running, Optional<Quantity> at, List<MainResults.Passage> least) {}

  /**
   * A home whose flow is all that some length of a zone carries.
   *
   * @param home on this zone or upstream of it
   * @param unless what the design must state to show whether that is so; empty if it is certain
   */
  public record Alone(HomeDuty home, List<Gap> unless) {}

  /**
   * The pump of one home, or of the lowest of some that are counted.
   *
   * @param name such as "12 Pine Street" or "the lowest home in Z1"
   * @param place where it is stated
   * @param kind its installation
   * @param at how far along the zone it joins, if it says
   * @param off its pump-off level
   * @param highestOff the same for the highest of those that are counted
   * @param head the more that it needs, by the design flow or by the curves
   * @param leastFlow from its curve, while the design number of pumps run
   * @param greatestFlow from its curve, for the highest of them running alone
   */
  public record HomeDuty(
      String name,
      Place place,
      HomeResults kind,
      Optional<Quantity> at,
      Figure off,
      Figure highestOff,
      Figure head,
      Figure leastFlow,
      Figure greatestFlow) {}
}
