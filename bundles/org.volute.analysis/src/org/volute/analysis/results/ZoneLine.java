package org.volute.analysis.results;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.source.Place;

/**
 * A zone's pipe, and what lies along it. Each distance is from its upstream end.
 *
 * @param pipe its length, size and material
 * @param fittings those that have a name
 * @param sizes the bore of each nominal size in its family and class, rising
 * @param profile its inverts; the summits are those of the network that lie in this zone
 * @param mainFrom where it is a main from; before that, or all along if this is empty, it is the
 *     lateral of one station
 * @param airValves where they are
 * @param flushing where the flushing stations are
 * @param bends where the elbows are
 * @param upright where the profile turns, and by how much; at its start, from its feeders
 * @param unvented each stretch between air valves that lies at least partly in this zone
 * @param unflushed the same between flushing stations, or from where the main begins
 */
public record ZoneLine(
    Result<PipeResults> pipe,
    List<Part> fittings,
    List<Size> sizes,
    Result<Profile> profile,
    Optional<Quantity> mainFrom,
    List<Figure> airValves,
    List<Figure> flushing,
    List<Bend> bends,
    Result<List<Bend>> upright,
    Result<List<Run>> unvented,
    Result<List<Run>> unflushed) {
  /**
   * Like fittings.
   *
   * @param kind their id in the catalogue
   * @param count how many
   * @param place where they are stated
   */
  public record Part(String kind, int count, Place place) {}

  /**
   * A size that is on offer.
   *
   * @param nominal as it is ordered
   * @param bore its inside diameter
   */
  public record Size(Quantity nominal, Quantity bore) {}

  /**
   * An elbow, or a turn of the profile.
   *
   * @param at its distance
   * @param angle its turn
   */
  public record Bend(Figure at, Figure angle) {}

  /**
   * From one device or a dead end, to the next or to the end of this zone. Of several branches, the
   * worst counts.
   *
   * @param from where it starts; negative if that is in a zone upstream
   * @param to where it ends
   * @param relief its highest invert less its lowest; unknown without profiles
   * @param reaching where, in this zone, the relief first passes a height
   */
  public record Run(Quantity from, Quantity to, Figure relief, UnaryOperator<Quantity> reaching) {}
}
