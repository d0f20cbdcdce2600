package org.volute.analysis.results;

import java.util.List;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.model.source.Place;

/**
 * A force main.
 *
 * @param name as the design gives it
 * @param place where it is named
 * @param pipes from the station to the outlet; never an empty list
 * @param outlet the elevation at which it discharges
 * @param profile its invert elevations; unknown unless they cover all of it
 * @param airValves in the order of the text
 * @param volume what it holds
 * @param initialDetention its volume over the initial average flow
 * @param buildOutDetention its volume over the average flow at build-out
 * @param greatestFlow of any case, with any pumps running
 * @param staticHead the most water that stands over any point of it
 * @param surge what follows when a flow stops dead
 */
public record MainResults(
    String name,
    Place place,
    Result<List<PipeResults>> pipes,
    Figure outlet,
    Result<Profile> profile,
    List<AirValveResults> airValves,
    Figure volume,
    Figure initialDetention,
    Figure buildOutDetention,
    Figure greatestFlow,
    Figure staticHead,
    SurgeModel surge) {
  /** The pressure wave in a pipe of this main. */
  public interface SurgeModel {
    /** The wave when this flow stops at once. */
    Surge of(PipeResults pipe, Figure flow);
  }

  /**
   * A pressure wave.
   *
   * @param waveSpeed how fast it travels
   * @param rise the pressure that it adds
   * @param total that and the static pressure
   */
  public record Surge(Figure waveSpeed, Figure rise, Figure total) {}

  /**
   * An air valve.
   *
   * @param name its main and its stationing as typed
   * @param at its distance from the upstream end
   * @param place its keyword
   */
  public record AirValveResults(String name, Figure at, Place place) {}
}
