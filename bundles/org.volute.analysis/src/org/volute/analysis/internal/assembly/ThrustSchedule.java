package org.volute.analysis.internal.assembly;

import static org.volute.model.lift.LiftPackage.Literals.JUNCTION__AT;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__JOINS;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.internal.steady.PumpingNetwork;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.FittingResults;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.WaterHammer;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Junction;
import org.volute.model.lift.Main;
import org.volute.model.lift.Station;
import org.volute.model.lift.Zone;
import org.volute.model.source.Place;

/**
 * Finds each bend, tee, reducer and dead end of a main, and of the stations at its upstream end.
 */
final class ThrustSchedule {
  /** Outside diameters this close are one size. */
  private static final double SAME_SIZE_M = 0.001;

  /** A pipe, with its working pressure plus occasional surge. */
  private record Loaded(PipeResults pipe, String name, Figure pressure, boolean buried) {
    static Loaded inSoil(PipeResults pipe, Figure pressure) {
      return new Loaded(pipe, pipe.name(), pressure, true);
    }
  }

  private final MainLayout main;
  private final PumpingNetwork pumping;
  private final MainGrades grades;
  private final Function<MainLayout, List<MainResults.PipePressure>> pressures;
  private final ThrustCalculator thrust;
  private final List<MainResults.FittingThrust> rows = new ArrayList<>();
  private final Set<String> otherFittings = new LinkedHashSet<>();

  /** How many changes of size each pipe has at its ends that no listed reducer has claimed. */
  private final Map<PipeResults, Integer> changes = new IdentityHashMap<>();

  private final List<Runnable> reducers = new ArrayList<>();

  /** The function gives the pressures in the pipes of any main that a station feeds. */
  ThrustSchedule(
      MainLayout main,
      PumpingNetwork pumping,
      MainGrades grades,
      Function<MainLayout, List<MainResults.PipePressure>> pressures) {
    this.main = main;
    this.pumping = pumping;
    this.grades = grades;
    this.pressures = pressures;
    thrust = new ThrustCalculator(main, pumping.context);
  }

  MainResults.Thrust results() {
    Result<List<MainResults.FittingThrust>> fittings = Result.attempt(this::find);
    return new MainResults.Thrust(thrust.testPressure(), fittings, List.copyOf(otherFittings));
  }

  private List<MainResults.FittingThrust> find() {
    List<Loaded> own = loaded(main);
    for (Station station : pumping.context.paths().upstreamOf(main.element, Station.class)) {
      addStation(pumping.station(station), own.getFirst());
    }
    addRun(own, Optional.empty());
    for (Main spur : pumping.context.paths().upstreamOf(main.element, Main.class)) {
      addJunction(pumping.layout(spur), main);
    }
    pumping.context.paths().upstreamOf(main.element, Zone.class).forEach(this::addZone);
    main.downstream.ifPresent(next -> addJunction(main, next));
    if (main.zones.isPresent()) {
      Junction junction = main.element.getJoins();
      String name = "tee from " + main.name() + " into " + junction.getReceiver().getName();
      rows.add(
          thrust.tee(
              site(name, pumping.context.place(junction), own.getLast()), own.getLast().pipe));
    }
    if (main.element.getTieIn() != null) {
      Place place = pumping.context.place(main.element.getTieIn());
      rows.add(
          thrust.tee(site("tie-in of " + main.name(), place, own.getLast()), own.getLast().pipe));
    }
    reducers.forEach(Runnable::run);
    return List.copyOf(rows);
  }

  private List<Loaded> loaded(MainLayout layout) {
    return pressures.apply(layout).stream()
        .map(each -> Loaded.inSoil(each.pipe(), each.occasional().pressure()))
        .toList();
  }

  private void addStation(StationInput station, Loaded first) {
    Figure pressure = pressureIn(station);
    boolean alone = pumping.context.paths().upstreamOf(main.element, Station.class).size() == 1;
    String owner = alone ? "" : station.name() + " ";
    Function<List<PipeResults>, List<Loaded>> load =
        pipes ->
            pipes.stream()
                .map(pipe -> new Loaded(pipe, owner + pipe.name(), pressure, false))
                .toList();
    StationResults.Pipework pipework = station.piping.results();
    List<Loaded> header = load.apply(pipework.header());
    Loaded common = header.isEmpty() ? first : header.getFirst();
    pipework.pumpPiping().stream()
        .map(StationResults.PumpPiping::branch)
        .distinct()
        .forEach(branch -> addRun(load.apply(branch), Optional.of(common)));
    addRun(header, Optional.of(first));
  }

  /** The greatest pressure in a station's pipes, whose levels are not known. */
  private Figure pressureIn(StationInput station) {
    String label = "Working pressure plus surge in station " + station.name();
    return Figure.attempt(
        label,
        Kind.PRESSURE,
        () -> {
          Figure pumped =
              Figures.sum(
                  "Grade at the pumps of " + station.name(),
                  Kind.ELEVATION,
                  station.well.highestStart(),
                  greatestHead(station));
          // The main can hold the check valves shut with more pressure than the pumps can give.
          Figure grade = Figure.greatest(List.of(pumped, grades.highestAtInlet()));
          Figure floor = station.well.levels().floor();
          MainResults.PipePressure first = pressures.apply(main).getFirst();
          Figure surge =
              Formula.difference(
                  "Surge in " + first.pipe().name(),
                  Kind.PRESSURE,
                  first.occasional().pressure(),
                  first.steady().pressure());
          return Formula.of(label, Kind.PRESSURE, "(G - z) / 2.31 ft/psi + P")
              .with("G", grade, Unit.FOOT)
              .with("z", floor, Unit.FOOT)
              .with("P", surge, Unit.PSI)
              .assuming(
                  List.of(
                      Text.of(
                          "For thrust, a station's pipes lie at the floor of its well, and bear the surge of the main.")))
              .compute(() -> WaterHammer.pressurePa(grade.si() - floor.si()) + surge.si());
        });
  }

  /** The greatest head in any case. Pumps that give no flow stand at their shut-off head. */
  private Figure greatestHead(StationInput station) {
    List<Figure> heads = new ArrayList<>();
    for (CaseResults results : pumping.solve(station)) {
      List<Figure> found =
          MainGrades.crossings(results.duties().get().getLast()).map(OperatingPoint::head).toList();
      heads.addAll(found.isEmpty() ? List.of(MainGrades.shutOffHead(station)) : found);
    }
    return Figure.greatest(heads);
  }

  private void addRun(List<Loaded> run, Optional<Loaded> next) {
    for (int i = 0; i < run.size(); i++) {
      Loaded loaded = run.get(i);
      loaded.pipe.fittings().forEach(fitting -> addFitting(fitting, loaded));
      (i + 1 < run.size() ? Optional.of(run.get(i + 1)) : next)
          .ifPresent(after -> addChangeOfSize(loaded, after));
    }
  }

  private void addFitting(FittingResults fitting, Loaded in) {
    String count =
        fitting.count().isKnown() && fitting.count().si() > 1
            ? (int) fitting.count().si() + " x "
            : "";
    ThrustCalculator.Site site =
        site(count + fitting.name() + " in " + in.name, fitting.place(), in);
    if (fitting.isBend()) {
      rows.add(thrust.bend(site, in.pipe, angle(fitting)));
    } else if (fitting.mentions("valve")) {
      otherFittings.add(fitting.name());
    } else if (fitting.mentions("tee", "wye", "cross", "lateral")) {
      rows.add(thrust.tee(site, in.pipe));
    } else if (fitting.mentions("dead end", "cap", "blind flange", "bulkhead")) {
      rows.add(thrust.deadEnd(site, in.pipe));
    } else if (fitting.mentions("reducer", "increaser")) {
      reducers.add(() -> addReducer(fitting, site, in.pipe));
    } else if (!fitting.mentions("exit", "entrance")) {
      otherFittings.add(fitting.name());
    }
  }

  private static Figure angle(FittingResults bend) {
    String label = "Angle of " + bend.name();
    return Figure.attempt(
        label,
        Kind.ANGLE,
        () ->
            Figure.stated(
                label,
                bend.turn()
                    .orElseGet(
                        () ->
                            Gaps.failMissing(
                                bend.place(),
                                "Put the angle in the name of '{}', such as \"45 deg bend\", for its thrust.",
                                bend.name())),
                bend.place()));
  }

  /** A listed reducer is the change of size at an end of its pipe. Any other has unknown sizes. */
  private void addReducer(FittingResults fitting, ThrustCalculator.Site site, PipeResults pipe) {
    int count = fitting.count().isKnown() ? (int) fitting.count().si() : 1;
    if (changes.merge(pipe, -count, Integer::sum) < 0) {
      rows.add(
          thrust.unknown(
              site,
              Result.missing(
                      fitting.place(),
                      "Give the pipe on each side of '{}' its own pipe line, for its thrust.",
                      fitting.name())
                  .gaps()));
    }
  }

  private void addChangeOfSize(Loaded before, Loaded after) {
    Figure one = before.pipe.product().outside();
    Figure other = after.pipe.product().outside();
    if (one.isKnown() && other.isKnown() && Math.abs(one.si() - other.si()) < SAME_SIZE_M) {
      return;
    }
    changes.merge(before.pipe, 1, Integer::sum);
    changes.merge(after.pipe, 1, Integer::sum);
    String name = "reducer from " + before.name + " to " + after.name;
    rows.add(
        thrust.reducer(
            joint(name, after.pipe.product().place(), before, after), before.pipe, after.pipe));
  }

  /** A joining main is a tee, unless it is all that enters the other's upstream end. */
  private void addJunction(MainLayout spur, MainLayout trunk) {
    Loaded run = pipeAt(trunk, spur.joinsAt.si());
    Loaded branch =
        pumping.stationsOn(spur.element).isEmpty()
            ? Loaded.inSoil(spur.pipes.get().getLast().results(), run.pressure)
            : loaded(spur).getLast();
    boolean continues =
        pumping.context.paths().upstreamOf(trunk.element, Station.class).isEmpty()
            && trunk.junctions().getOrDefault(0.0, List.of()).equals(List.of(spur.element));
    if (continues) {
      addChangeOfSize(branch, run);
    } else {
      String name = "tee from " + spur.name() + " into " + trunk.name();
      Place place = pumping.context.place(spur.element.getJoins());
      rows.add(thrust.tee(joint(name, place, branch, run), branch.pipe));
    }
  }

  /** A joining low-pressure sewer is taken as a tee with a branch of the main's size. */
  private void addZone(Zone zone) {
    Figure at =
        pumping.context.readBlock(zone, ZONE__JOINS, "zone " + zone.getName()).get(JUNCTION__AT);
    Loaded run = pipeAt(main, at.si());
    String name = "tee from " + zone.getName() + " into " + main.name();
    rows.add(thrust.tee(site(name, pumping.context.place(zone.getJoins()), run), run.pipe));
  }

  /** The pipe at a stationing. At a joint, it is the one downstream. */
  private Loaded pipeAt(MainLayout layout, double atM) {
    double startM = 0;
    Loaded found = loaded(layout).getFirst();
    for (Loaded each : loaded(layout)) {
      found = Tolerance.compare(startM, atM) <= 0 ? each : found;
      startM += each.pipe.length().si();
    }
    return found;
  }

  private static ThrustCalculator.Site site(String name, Place place, Loaded in) {
    return new ThrustCalculator.Site(name, place, in.pressure, in.buried);
  }

  private static ThrustCalculator.Site joint(String name, Place place, Loaded one, Loaded other) {
    return new ThrustCalculator.Site(
        name,
        place,
        Figure.greatest(List.of(one.pressure, other.pressure)),
        one.buried || other.buried);
  }
}
