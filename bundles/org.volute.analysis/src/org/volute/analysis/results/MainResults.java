package org.volute.analysis.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.source.Place;

/**
 * A force main.
 *
 * @param name as the design gives it
 * @param place where it is named
 * @param pipes from its upstream end; never an empty list
 * @param sections its pipes, cut where other mains join, without any stretch that no station feeds
 * @param sectionsToOutlet its own sections, and then those that its sewage passes in mains and
 *     zones downstream
 * @param outlet the elevation at which it, or the last main or zone downstream of it, discharges
 * @param end what it ends in
 * @param profile its invert elevations; unknown unless they cover its whole length
 * @param airValves in the order of the text
 * @param volume what it holds
 * @param initialDetention the time to pass through its whole line at the initial average flow: any
 *     main that joins its upstream end, itself, and the way on to the outlet
 * @param buildOutDetention the time to pass through that line at the average flow at build-out
 * @param staticHead the greatest static head on any point of that line, with the highest tie-in
 *     pressure
 * @param surge the water hammer when a flow stops at once
 * @param twinShut for a twin main, its results if only one of the two is ever open
 * @param surgePeriod the time 2L/a in which a pressure wave reaches the outlet and returns
 * @param pressures the pressures in each of its pipes, beside what the pipe's class allows
 * @param temperatureFactors gives the {@linkplain #temperatureFactor factor} on a pipe's class
 * @param thrust present if it has a {@code thrust} block
 * @param firstStation the station of its upstream end on the plans; zero unless stated
 */
public record MainResults(
    String name,
    Place place,
    Result<List<PipeResults>> pipes,
    Result<List<Section>> sections,
    Result<List<Section>> sectionsToOutlet,
    Figure outlet,
    End end,
    Result<Profile> profile,
    List<AirValveResults> airValves,
    Figure volume,
    Figure initialDetention,
    Figure buildOutDetention,
    Figure staticHead,
    SurgeModel surge,
    Optional<MainResults> twinShut,
    Figure surgePeriod,
    Result<List<PipePressure>> pressures,
    Function<PipeResults, Figure> temperatureFactors,
    Optional<Thrust> thrust,
    Quantity firstStation) {
  /** The downstream end of a main: an outlet, or a junction with another main or a zone. */
  public sealed interface End {}

  /**
   * An outlet, which is either open or tied into a pressure main.
   *
   * @param floor the flow line of the receiving manhole, if the design has one
   * @param well the levels of the receiving wet well, if there is one
   * @param tieIn present if the outlet is in a pressure main, and so has no manhole or well
   */
  public record Outlet(
      Optional<Figure> floor, Optional<WellResults.Levels> well, Optional<TieIn> tieIn)
      implements End {}

  /**
   * The range of pressure in the main that an outlet ties into.
   *
   * @param least governs run-out, power and suction
   * @param greatest governs capacity and the pressure in the pipes
   * @param lowestGrade the elevation of the grade line at the outlet, against the least pressure
   * @param highestGrade that elevation against the greatest pressure
   */
  public record TieIn(Figure least, Figure greatest, Figure lowestGrade, Figure highestGrade) {}

  /**
   * A junction with another main.
   *
   * @param main the main that is joined
   * @param at the junction's distance along that main
   */
  public record Tee(MainResults main, Figure at) implements End {}

  /**
   * A junction with the upstream end of a low-pressure zone.
   *
   * @param zones that zone, and each after it on the way to the outlet
   * @param tieIn present if the last of them ends in a pressure main
   */
  public record ZoneEntry(List<SharedZone> zones, Optional<TieIn> tieIn) implements End {}

  /**
   * A low-pressure zone that carries the flow of a force main.
   *
   * @param name as the design gives it
   * @param pipe its one pipe
   * @param profile its invert elevations, without its summits; unknown unless they cover its whole
   *     length
   * @param airValves how many it has
   */
  public record SharedZone(
      String name, Result<PipeResults> pipe, Result<Profile> profile, int airValves) {}

  /**
   * A stretch of one pipe that carries one flow.
   *
   * @param pipe the stretch
   * @param lowHead the flow in the low-head case, with all pumps upstream running and the rest idle
   * @param greatest as {@code lowHead}, but with each well at the level at which its last pump
   *     starts
   * @param least gives the flow for a role, with the weakest single pump upstream running against
   *     the stations that are not upstream. Twin mains are both open unless one is kept shut
   * @param leastAlone as {@code least}, but with any twin shut
   * @param inflows the inflows of the stations upstream
   * @param grinderFlows the greatest flow of each low-pressure sewer that joins upstream
   */
  public record Section(
      PipeResults pipe,
      Passage lowHead,
      Passage greatest,
      Function<SystemCase.Role, Passage> least,
      Function<SystemCase.Role, Passage> leastAlone,
      List<StationResults.Flows> inflows,
      List<Figure> grinderFlows) {}

  /**
   * A flow through a section.
   *
   * @param flow the total
   * @param velocity the mean velocity, whose label names the pumps that run
   */
  public record Passage(Figure flow, Figure velocity) {}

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
   * @param total the rise plus the static pressure
   */
  public record Surge(Figure waveSpeed, Figure rise, Figure total) {}

  /**
   * An air valve.
   *
   * @param name its main and its stationing as typed
   * @param at its distance from the upstream end
   * @param place its keyword
   * @param airToRelease the free air that it must release while the pumps run
   * @param airToExhaust the air that it must exhaust while the main fills
   * @param airToAdmit the air that it must admit while the main drains
   * @param orifice present if it states its release orifice
   * @param inletCapacity the free air that its stated inlet admits at a vacuum of 5 psi
   * @param outletCapacity the free air that its stated outlet exhausts at 2 psi
   */
  public record AirValveResults(
      String name,
      Figure at,
      Place place,
      Figure airToRelease,
      Figure airToExhaust,
      Figure airToAdmit,
      Optional<ReleaseOrifice> orifice,
      Optional<Figure> inletCapacity,
      Optional<Figure> outletCapacity) {}

  /**
   * The small orifice of an air valve.
   *
   * @param pressure the least pressure at the valve while pumps run at full speed
   * @param capacity the free air that it passes at that pressure; unknown unless the flow is choked
   */
  public record ReleaseOrifice(Figure pressure, Figure capacity) {}

  /**
   * The pressures in one pipe.
   *
   * @param pipe the pipe
   * @param shutOff the pressure at its lowest point, while a pump runs against a shut main
   * @param temperatureFactor the share of its class that it keeps in the warmest sewage
   * @param steady the greatest steady pressure anywhere in it, in any case
   * @param recurring that pressure plus the surge of a routine stop
   * @param occasional that pressure plus the surge when the greatest flow stops at once
   * @param statesRecurringSurge whether the design states the recurring surge, or a sudden stop is
   *     taken
   */
  public record PipePressure(
      PipeResults pipe,
      Figure shutOff,
      Figure temperatureFactor,
      PressureCheck steady,
      PressureCheck recurring,
      PressureCheck occasional,
      boolean statesRecurringSurge) {}

  /**
   * A pressure, and the limit on it.
   *
   * @param pressure what the pipe carries
   * @param limit what its class allows
   */
  public record PressureCheck(Figure pressure, Figure limit) {
    /** Whether both are known and the pressure is over the limit. False does not mean safe. */
    public boolean isKnownToExceed() {
      return pressure.isKnown()
          && limit.isKnown()
          && pressure.value().compareWith(limit.value()) > 0;
    }
  }

  /**
   * The thrust in a main, and in the piping of the stations at its upstream end.
   *
   * @param testPressure as the design states it
   * @param fittings each bend, tee, reducer and dead end
   * @param otherFittings the names of those for which no thrust is calculated, such as valves
   */
  public record Thrust(
      Figure testPressure, Result<List<FittingThrust>> fittings, List<String> otherFittings) {}

  /**
   * The thrust at one fitting.
   *
   * @param name the fitting and its pipe
   * @param place where it is written
   * @param surgePressure the working pressure plus the occasional surge
   * @param atTest the thrust at the test pressure
   * @param atSurge the thrust at {@code surgePressure}
   * @param bearingArea for the greater thrust; empty within a station, and if the design states
   *     only the soil's hold on restrained joints
   * @param restrainedLength for a buried dead end, or each side of a buried bend of up to 90
   *     degrees; empty unless the design states the soil's hold on the pipe
   */
  public record FittingThrust(
      String name,
      Place place,
      Figure surgePressure,
      Figure atTest,
      Figure atSurge,
      Optional<Figure> bearingArea,
      Optional<Figure> restrainedLength) {}

  /** The pressure main that this main, or the last one downstream of it, ties into. */
  public Optional<TieIn> tieIn() {
    End last = toOutlet().getLast().end;
    return last instanceof ZoneEntry entry ? entry.tieIn() : ((Outlet) last).tieIn();
  }

  /** The low-pressure zones that follow the last main on the way to the outlet. */
  public List<SharedZone> zonesToOutlet() {
    return toOutlet().getLast().end instanceof ZoneEntry entry ? entry.zones() : List.of();
  }

  /** The pipes of this main, of each that it runs into, and of the zones after them. */
  public List<Result<List<PipeResults>>> pipesToOutlet() {
    return Stream.concat(
            toOutlet().stream().map(MainResults::pipes),
            zonesToOutlet().stream().map(zone -> zone.pipe().map(pipe -> List.of(pipe))))
        .toList();
  }

  /**
   * The share of its rating that a pipe keeps in this main's warmest sewage. The pipe may be in
   * this main, in one downstream, or in a station that feeds it.
   */
  public Figure temperatureFactor(PipeResults pipe) {
    return temperatureFactors.apply(pipe);
  }

  /** This main, and each that it runs into on the way to the outlet. */
  public List<MainResults> toOutlet() {
    List<MainResults> mains = new ArrayList<>(List.of(this));
    while (mains.getLast().end instanceof Tee tee) {
      mains.add(tee.main());
    }
    return List.copyOf(mains);
  }

  /** What the pipes hold from its upstream end to the outlet. */
  public Figure volumeToOutlet() {
    String label = "Volume from " + name + " to the outlet";
    return end instanceof Outlet
        ? volume
        : Figure.attempt(
            label,
            Kind.VOLUME,
            () ->
                Formula.of(label, Kind.VOLUME, "sum(...)")
                    .withAll(
                        sectionsToOutlet.get().stream()
                            .map(section -> section.pipe().volume())
                            .toList())
                    .sum());
  }

  /** The most pressure that a surge adds in any pipe from its upstream end to the outlet. */
  public Figure greatestSurge() {
    return Figure.attempt(
        "Surge",
        Kind.PRESSURE,
        () ->
            Figure.greatest(
                sectionsToOutlet.get().stream()
                    .map(section -> surge.of(section.pipe(), section.lowHead().flow()).rise())
                    .toList()));
  }

  /** The greatest flow in one of this main's pipes in the low-head case, for its surge. */
  public Figure greatestFlow(PipeResults pipe) {
    return Figure.attempt(
        "Greatest flow",
        Kind.FLOW,
        () ->
            sections.get().stream()
                .filter(section -> section.pipe().nominal() == pipe.nominal())
                .map(section -> section.lowHead().flow())
                .reduce((upstream, downstream) -> downstream)
                .orElseGet(
                    () ->
                        Figure.cited(
                            "Greatest flow", new Quantity(0, Kind.FLOW), "no station feeds it")));
  }

  /**
   * The cover at each point of the profile, and on both sides of each change of pipe.
   *
   * @throws GapException unless every point has its ground
   */
  public List<Figure> covers() {
    List<Figure> covers = new ArrayList<>();
    double startM = 0;
    for (PipeResults pipe : pipes.get()) {
      double endM =
          pipe == pipes.get().getLast() ? Double.POSITIVE_INFINITY : startM + pipe.length().si();
      for (Profile.Point point : profile.get().between(startM, endM)) {
        Figure ground =
            point
                .ground()
                .orElseGet(
                    () ->
                        Result.<Figure>missing(
                                place, "Add 'ground' to every row of the profile of {}.", name)
                            .get());
        covers.add(
            pipe.cover(
                "of " + name + " at " + point.at().format(UnitSystem.US),
                ground,
                point.elevation()));
      }
      startM = endM;
    }
    return covers;
  }
}
