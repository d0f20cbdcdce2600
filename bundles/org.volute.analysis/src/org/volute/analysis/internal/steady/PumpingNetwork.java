package org.volute.analysis.internal.steady;

import static org.volute.model.lift.LiftPackage.Literals.JUNCTION__AT;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__JOINS;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EObject;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.internal.pipe.MainRoute;
import org.volute.analysis.internal.pipe.MainStretch;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.station.StationInput;
import org.volute.analysis.internal.station.WetWellCalculator;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Company;
import org.volute.analysis.results.OpenMains;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.model.lift.Design;
import org.volute.model.lift.Junction;
import org.volute.model.lift.Main;
import org.volute.model.lift.Named;
import org.volute.model.lift.Station;
import org.volute.model.lift.Zone;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.DistinctLists;

/** All the stations and mains of a design, and the systems that they make together. */
public final class PumpingNetwork {
  private static final Result<Optional<FieldTestShortfall>> NO_SHORTFALL =
      Result.of(Optional.empty());

  public final AnalysisContext context;

  /** The stations, in the order of the text. */
  public final List<StationInput> stations;

  private final Map<List<Object>, Result<Optional<FieldTestShortfall>>> shortfalls =
      new ConcurrentHashMap<>();
  private final Map<Main, MainLayout> layouts = new HashMap<>();
  private final Map<Station, StationInput> inputs = new HashMap<>();
  private final Map<List<Object>, Result<OtherStationsRunning.Running>> running =
      new ConcurrentHashMap<>();
  private final Map<List<Object>, List<Text>> assumptions = new ConcurrentHashMap<>();

  private final Map<StationInput, List<CaseResults>> solved = new ConcurrentHashMap<>();

  private final List<JoiningZone> zones = new ArrayList<>();

  /**
   * For a calculation that cannot follow a low-pressure sewer into a force main, and so refuses
   * one.
   */
  public PumpingNetwork(Design design, AnalysisContext context) {
    this(design, context, new Refusal(context));
  }

  public PumpingNetwork(Design design, AnalysisContext context, JoiningZone.Supplies supplies) {
    this.context = context;
    for (EObject element : context.paths().downstreamOrder().reversed()) {
      if (element instanceof Main main) {
        Optional<Main> joined = FlowPaths.mainsFrom(main).stream().skip(1).findFirst();
        layouts.put(main, new MainLayout(main, joined.map(this::layout), context));
      }
    }
    for (Station station : design.getStations()) {
      Optional<MainLayout> first = Optional.ofNullable(station.getDischarge()).map(this::layout);
      Optional<MainLayout> second = Optional.ofNullable(station.getSecondMain()).map(this::layout);
      inputs.put(station, new StationInput(station, first, second, context));
    }
    stations = design.getStations().stream().map(this::station).toList();
    for (Main main : design.getMains()) {
      for (Zone zone : context.paths().upstreamOf(main, Zone.class)) {
        Figure at =
            context.readBlock(zone, ZONE__JOINS, "zone " + zone.getName()).get(JUNCTION__AT);
        Result<MainStretch> stretch =
            Result.attempt(() -> layout(main).stretchFrom(at.si()).orElseThrow());
        zones.add(
            new JoiningZone(zone, main, stretch, supplies.feeding(zone, lowestGradeAt(zone))));
      }
      List<Zone> way = FlowPaths.zonesAfter(main);
      if (!way.isEmpty()) {
        Result<MainStretch> first =
            layout(main).stretches.map(own -> own.getLast().next.orElseThrow());
        zones.add(new JoiningZone(way.getFirst(), main, first, supplies.sharing(way)));
      }
    }
  }

  /** Supplies that are unknown, and say why. */
  private record Refusal(AnalysisContext context) implements JoiningZone.Supplies {
    @Override
    public JoiningZone.Supply feeding(Zone zone, Figure lowestGrade) {
      return refuse(zone, zone.getJoins());
    }

    @Override
    public JoiningZone.Supply sharing(List<Zone> way) {
      Main main = context.paths().upstreamOf(way.getFirst(), Main.class).getFirst();
      return refuse(main, main.getJoins());
    }

    private JoiningZone.Supply refuse(Named line, Junction junction) {
      Result<Double> none =
          Result.missing(
              context.place(junction),
              "{} joins {}. A pipe that stations share with grinders is solved only in steady flow, so it has no simulation, surge analysis or export.",
              line.getName(),
              junction.getReceiver().getName());
      return new JoiningZone.Feeding(
          Figure.unknown("Flow", Kind.FLOW, none.gaps()), gradeM -> none.get());
    }
  }

  /** The lowest grade that a zone can meet in the main that it joins: that at the main's outlet. */
  public Figure lowestGradeAt(Zone zone) {
    return discharge(
        layout(FlowPaths.mainJoinedBy(zone)), context.basis().caseFor(SystemCase.Role.LOW_HEAD));
  }

  /** The low-pressure sewers that share an outlet with a station. */
  List<JoiningZone> zonesBeside(StationInput station) {
    return zones.stream()
        .filter(
            zone ->
                station.main.isKnown() && layout(zone.main()).last() == station.main.get().last())
        .toList();
  }

  public MainLayout layout(Main main) {
    return Objects.requireNonNull(layouts.get(main));
  }

  public StationInput station(Station element) {
    return Objects.requireNonNull(inputs.get(element));
  }

  /** The stations that feed a main, directly or through other mains. */
  public List<StationInput> stationsOn(Main main) {
    return context.paths().stationsOn(main).stream().map(this::station).toList();
  }

  /** The mains in use that join a main at its upstream end, and so make one line with it. */
  public List<MainLayout> feeders(MainLayout main) {
    return main.junctions().getOrDefault(0.0, List.of()).stream()
        .filter(feeder -> !stationsOn(feeder).isEmpty())
        .map(this::layout)
        .toList();
  }

  /** The stations that share an outlet with this one, itself included. */
  List<StationInput> sharing(StationInput station) {
    return station.main.map(main -> stationsOn(main.last().element)).orElse(List.of(station));
  }

  /** A station's system in a case, through some of its mains and with others running. */
  StationSystem system(
      StationInput station, SystemCase systemCase, OtherStationsRunning others, OpenMains open) {
    return system(station, systemCase, others, open, shortfall(station, systemCase));
  }

  /** The loss that field tests add. It applies only to the cases of low flow. */
  private Result<Optional<FieldTestShortfall>> shortfall(
      StationInput station, SystemCase systemCase) {
    if (station.element.getTests().isEmpty()
        || systemCase.role() != SystemCase.Role.DESIGN
            && systemCase.role() != SystemCase.Role.HIGH_HEAD) {
      return NO_SHORTFALL;
    }
    // Once the design case is calibrated to the tests, the high-head case must not outdo it.
    SystemCase design = context.basis().caseFor(SystemCase.Role.DESIGN);
    boolean held =
        design.role() != systemCase.role()
            && design.role() == SystemCase.Role.DESIGN
            && shortfall(station, design).orElse(Optional.empty()).isPresent();
    return shortfalls.computeIfAbsent(
        List.of(station, systemCase.id()),
        key ->
            Result.attempt(
                () -> {
                  StationSystem untested =
                      system(station, systemCase, resting(station), OpenMains.FIRST, NO_SHORTFALL)
                          .atLowestPressure();
                  return FieldTestShortfall.of(
                      untested,
                      new FieldTestCalculator(station, this).deliveries(untested),
                      held ? 0 : FieldTestShortfall.AGREEMENT);
                }));
  }

  private StationSystem system(
      StationInput station,
      SystemCase systemCase,
      OtherStationsRunning others,
      OpenMains open,
      Result<Optional<FieldTestShortfall>> shortfall) {
    List<Result<MainLayout>> mains =
        switch (open) {
          case FIRST -> List.of(station.main);
          case SECOND -> List.of(Result.of(station.secondMain.orElseThrow()));
          case BOTH -> List.of(station.main, Result.of(station.secondMain.orElseThrow()));
        };
    return new StationSystem(
        station,
        systemCase,
        station.well.level(systemCase.level()),
        others,
        open,
        mains.stream()
            .map(
                main ->
                    new MainRoute(main, discharge(main, systemCase), systemCase, context.basis()))
            .toList(),
        shortfall);
  }

  /**
   * The other stations, running in a case. If {@code high}, their wells are at their highest start
   * levels, and not at the case's level.
   */
  OtherStationsRunning others(
      List<StationInput> others, SystemCase systemCase, Company company, boolean high) {
    return others.isEmpty()
        ? OtherStationsRunning.none(true)
        : OtherStationsRunning.of(
            others,
            station ->
                running.computeIfAbsent(
                    List.of(station, systemCase.id(), company, high),
                    key -> Result.attempt(() -> run(station, systemCase, company, high))),
            company == Company.ALL_PUMPS,
            station -> assumptions(station, systemCase));
  }

  private OtherStationsRunning.Running run(
      StationInput station, SystemCase systemCase, Company company, boolean high) {
    List<Integer> counts = company == Company.ALL_PUMPS ? station.allPumps() : station.dutyPumps();
    Figure level = high ? station.well.lastStart() : station.well.level(systemCase.level());
    return alone(station, systemCase).running(station.running(counts), level);
  }

  /** What a station's system curve and pump curves take for granted. */
  public List<Text> assumptions(StationInput station, SystemCase systemCase) {
    return assumptions.computeIfAbsent(
        List.of(station, systemCase.id()),
        key ->
            DistinctLists.of(
                alone(station, systemCase)
                    .at(Figures.zero("Flow", Kind.FLOW, "at rest"), 1)
                    .assumptions(),
                station.assumedCurves()));
  }

  /** Stops with all that the stations' pumps and mains lack in a case, if they lack anything. */
  void requireComplete(SystemCase systemCase) {
    List<Gap> gaps = new ArrayList<>(DistinctLists.ofAll(zones, JoiningZone::gaps));
    for (StationInput station : stations) {
      OpenMains all = station.secondMain.isPresent() ? OpenMains.BOTH : OpenMains.FIRST;
      gaps.addAll(system(station, systemCase, resting(station), all).gaps());
      gaps.addAll(station.installed.gaps());
      station.installed.orElse(List.of()).forEach(line -> gaps.addAll(line.curve().gaps()));
    }
    Result.require(gaps);
  }

  /** A station's system through its first main, with every other station at rest. */
  StationSystem alone(StationInput station, SystemCase systemCase) {
    return system(station, systemCase, resting(station), OpenMains.FIRST);
  }

  OtherStationsRunning resting(StationInput station) {
    return OtherStationsRunning.none(isShared(station));
  }

  boolean isShared(StationInput station) {
    return sharing(station).size() > 1 || !zonesBeside(station).isEmpty();
  }

  /**
   * The level that a main must lift to. An outlet may be under pressure, or submerged in a well.
   */
  private Figure discharge(Result<MainLayout> main, SystemCase systemCase) {
    return Figure.attempt("Outlet invert", Kind.ELEVATION, () -> discharge(main.get(), systemCase));
  }

  public Figure discharge(MainLayout main, SystemCase systemCase) {
    MainLayout last = main.last();
    if (!(last.element.getDischarge() instanceof Station receiver)) {
      return MainLayout.meetsLowestPressure(systemCase) ? last.lowestGrade() : last.highestGrade();
    }
    WetWellCalculator well = station(receiver).well;
    Figure water = systemCase.siphons() ? well.level(SystemCase.Level.OFF) : well.highestStart();
    return Figures.larger(
        "Level at the outlet into " + receiver.getName(), Kind.ELEVATION, last.outlet, water);
  }

  /**
   * Solves a station in each case: alone, then against the other stations on its main, and through
   * each opening of twin mains.
   */
  public List<CaseResults> solve(StationInput station) {
    return solved.computeIfAbsent(station, key -> new StationCases(this, station).solve());
  }

  /** A case whose condition names only the C and the formulas that the design's pipes use in it. */
  public SystemCase described(SystemCase systemCase) {
    List<PipeWithFittings> pipes = stations.stream().flatMap(StationInput::pipes).toList();
    return pipes.stream().anyMatch(pipe -> pipe.usesDarcy(systemCase))
        ? PipeWithFittings.namingEachC(systemCase, pipes)
        : systemCase;
  }

  List<StationInput> othersSharing(StationInput station) {
    return sharing(station).stream().filter(other -> other != station).toList();
  }

  /** A station's system through its first main, against the other stations' duty pumps. */
  public StationSystem againstDutyPumps(StationInput station, SystemCase systemCase) {
    List<StationInput> others = othersSharing(station);
    return !isShared(station)
        ? alone(station, systemCase)
        : system(
            station,
            systemCase,
            others(others, systemCase, Company.DUTY_PUMPS, false).with(zonesBeside(station)),
            OpenMains.FIRST);
  }
}
