package org.volute.analysis.results;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.GapException;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.source.Place;

/**
 * One pipe of a gravity sewer.
 *
 * @param name such as "MH-2 to MH-1"
 * @param place its keyword
 * @param from the name of the manhole that it leaves
 * @param to the name of the manhole, station or outfall that it enters
 * @param pipe its length, size and material
 * @param upstream the invert at its upstream end
 * @param downstream the invert at its downstream end
 * @param deflection its turn in plan into the outlet of the manhole that it enters
 * @param flows what it carries
 * @param hydraulics its slope, capacity, depth and velocities
 * @param profile its invert and the ground, at its ends and wherever the ground is stated
 * @param crossings in the order of the text
 * @param services in the order of the text
 * @param grade its grade line at peak flow
 * @param siphon present if it is an inverted siphon, whose slope, profile and full-pipe results are
 *     unknown
 * @param cleansing present if the design asks for its tractive stress
 * @param label its name on the plans or in the city's records, if the design gives one
 */
public record ReachResults(
    String name,
    Place place,
    String from,
    String to,
    Result<PipeResults> pipe,
    Figure upstream,
    Figure downstream,
    Figure deflection,
    Flows flows,
    Hydraulics hydraulics,
    Result<List<Profile.Point>> profile,
    List<CrossingResults> crossings,
    List<ServiceResults> services,
    Grade grade,
    Optional<Siphon> siphon,
    Optional<Cleansing> cleansing,
    Optional<String> label) {
  /**
   * The flows in a reach.
   *
   * @param initial the daily average without future loads
   * @param average the daily average at build-out, with that of any station upstream
   * @param sustained the gravity average, with upstream stations at their pumped rate
   * @param peakingFactor the peaking factor that is used
   * @param standardFactor the peaking factor that the basis gives for this pipe
   * @param peak the sum of the peaked gravity flow, loads' own peaks, infiltration and pumped rates
   * @param area the land that drains or is pumped to the reach, counting only loads given in acres
   */
  public record Flows(
      Figure initial,
      Figure average,
      Figure sustained,
      Figure peakingFactor,
      Figure standardFactor,
      Figure peak,
      Optional<Figure> area) {}

  /**
   * Uniform flow in a reach.
   *
   * @param diameter the stated bore, or else the nominal size; the catalog's bore, if that is
   *     smaller, for a siphon, for polyethylene or for a pipe that is named by its outside diameter
   * @param slope the fall divided by the length
   * @param roughness Manning's n
   * @param capacity its flow when just full; unknown for an inverted siphon, and for a reach that
   *     lies flat or rises
   * @param fullVelocity the velocity when just full
   * @param depthRatio d/D at peak flow; 1 if the flow exceeds the capacity
   * @param peakVelocity the velocity at peak flow
   * @param averageVelocity the velocity at the sustained flow
   */
  public record Hydraulics(
      Figure diameter,
      Figure slope,
      Figure roughness,
      Figure capacity,
      Figure fullVelocity,
      Figure depthRatio,
      Figure peakVelocity,
      Figure averageVelocity) {}

  /**
   * The hydraulic grade line at peak flow, with backwater and surcharge.
   *
   * @param upstream its elevation at the upper end
   * @param downstream its elevation at the lower end
   * @param surcharge its height over the crown at the worse end; negative if the pipe is part full
   * @param backwater how far the water downstream raises it at the lower end; zero if that is free
   * @param depthRatio its height over the invert at the deeper end, divided by the diameter
   * @param velocity the mean velocity at that depth; for an inverted siphon, that in its barrels
   * @param tailwater the level that is stated for the outfall that the reach enters
   * @param restricted whether a tailwater, a high wet well, a siphon or a surcharge lies in the
   *     reach or downstream of it, or a disputed value may hide one
   * @param levelAt its elevation at a distance from the upper end, if both ends are known
   */
  public record Grade(
      Figure upstream,
      Figure downstream,
      Figure surcharge,
      Figure backwater,
      Figure depthRatio,
      Figure velocity,
      Optional<Figure> tailwater,
      boolean restricted,
      UnaryOperator<Quantity> levelAt) {}

  /**
   * An inverted siphon.
   *
   * @param barrels how many like pipes share the flow
   * @param lowPoint their lowest invert
   * @param lossCoefficient the K of one barrel's fittings
   * @param frictionLength the length of one barrel, with its fittings' equivalent lengths
   * @param loss the head that the peak flow loses
   * @param availableHead from the crown at the inlet down to the grade line at the outlet
   * @param capacity the flow that loses the available head
   * @param lowPointHead from the water at the inlet down to the low point
   */
  public record Siphon(
      Figure barrels,
      Figure lowPoint,
      Figure lossCoefficient,
      Figure frictionLength,
      Figure loss,
      Figure availableHead,
      Figure capacity,
      Figure lowPointHead) {}

  /**
   * The tractive force in a reach.
   *
   * @param flow the greatest hourly flow in the week of least flow
   * @param stress the shear stress on the wall at that flow
   * @param target the stress that cleans the pipe
   * @param leastSlope the slope at which that flow gives the target
   */
  public record Cleansing(Figure flow, Figure stress, Figure target, Figure leastSlope) {}

  /**
   * A stream crossing.
   *
   * @param name its reach and its stationing as typed
   * @param place its keyword
   * @param aerial whether it is on piers, and not buried
   * @param at its distance from the upstream end
   * @param invert the pipe's invert there
   * @param bed the lowest point of the stream
   * @param flood50Year the water surface in the 50-year flood
   * @param footing the top of the piers' footings
   */
  public record CrossingResults(
      String name,
      Place place,
      boolean aerial,
      Figure at,
      Figure invert,
      Figure bed,
      Figure flood50Year,
      Figure footing) {}

  /**
   * A building sewer.
   *
   * @param slope from the foundation to the main
   * @param drop from its invert at the main down to the main's own
   */
  public record ServiceResults(Figure slope, Figure drop) {}

  /**
   * Its capacity flowing full. For an inverted siphon, that is the flow under the available head.
   */
  public Figure capacity() {
    return siphon.map(Siphon::capacity).orElse(hydraulics.capacity());
  }

  /**
   * The cover at each point of its profile.
   *
   * @throws GapException if the profile or the pipe is not known
   */
  public List<Figure> covers() {
    return profile.get().stream()
        .map(
            point ->
                pipe.get().cover(where(point), point.ground().orElseThrow(), point.elevation()))
        .toList();
  }

  /** The greatest depth of the invert below the ground. */
  public Figure greatestDepth() {
    return Figure.attempt(
        "Depth of " + name,
        Kind.LENGTH,
        () ->
            Figure.greatest(
                profile.get().stream()
                    .map(
                        point ->
                            Formula.difference(
                                "Depth " + where(point),
                                Kind.LENGTH,
                                point.ground().orElseThrow(),
                                point.elevation()))
                    .toList()));
  }

  private String where(Profile.Point point) {
    List<Profile.Point> points = profile.get();
    return "of "
        + name
        + (point == points.getFirst()
            ? " at " + from
            : point == points.getLast() ? " at " + to : " between its ends");
  }

  /** The elevation of the water surface at peak flow, at one of the reach's inverts. */
  public Figure waterLevel(Figure invert) {
    if (siphon.isPresent()) {
      return Figure.unknown("Peak water level in " + name, Kind.ELEVATION, profile.gaps());
    }
    return Formula.of("Peak water level in " + name, Kind.ELEVATION, "z + r D")
        .with("z", invert)
        .with("r", hydraulics.depthRatio())
        .with("D", hydraulics.diameter())
        .compute(() -> invert.si() + hydraulics.depthRatio().si() * hydraulics.diameter().si());
  }
}
