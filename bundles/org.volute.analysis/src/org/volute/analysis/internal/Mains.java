package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.AIR_VALVE__AT;
import static org.volute.model.lift.LiftPackage.Literals.INVERTS__UPSTREAM;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.Method;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.WaterHammer;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.model.internal.Measures;
import org.volute.model.lift.AirValve;
import org.volute.model.lift.Main;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Node;
import org.volute.model.lift.Station;

/** A force main's volume, detention and surge. */
final class Mains {
  private final Pumping pumping;
  private final Sections sections;
  private final Inflows inflows;
  private final Context context;
  private final Map<Main, MainResults> results = new HashMap<>();

  Mains(Pumping pumping, Sections sections, Inflows inflows, Context context) {
    this.pumping = pumping;
    this.sections = sections;
    this.inflows = inflows;
    this.context = context;
    for (EObject element : context.paths().downstreamOrder().reversed()) {
      if (element instanceof Main main && !pumping.plantsOn(main).isEmpty()) {
        results.put(main, results(pumping.layout(main)));
      }
    }
  }

  MainResults of(Main main) {
    return Objects.requireNonNull(results.get(main));
  }

  private MainResults results(MainLayout main) {
    Result<List<PipeResults>> pipes =
        main.segments.map(segments -> segments.stream().map(Segment::pipe).toList());
    String label = "Volume of " + main.name();
    Figure volume =
        Figure.attempt(
            label,
            Kind.VOLUME,
            () ->
                Formula.of(label, Kind.VOLUME, "the sum over its pipes")
                    .withAll(pipes.get().stream().map(Mains::volume).toList())
                    .sum());
    Figure staticHead =
        Figure.attempt("Static head on " + main.name(), Kind.HEAD, () -> staticHead(main));
    return new MainResults(
        main.name(),
        main.place,
        pipes,
        sections.of(main),
        main.outlet,
        end(main),
        main.profile,
        main.main.getAirValves().stream().map(valve -> airValve(valve, main)).toList(),
        volume,
        detention(main, volume, " at the initial flow", StationResults.Flows::initial),
        detention(main, volume, " at build-out", StationResults.Flows::average),
        staticHead,
        (pipe, flow) -> surge(pipe, flow, staticHead, context.basis()));
  }

  private MainResults.End end(MainLayout main) {
    if (main.downstream.isPresent()) {
      return new MainResults.Tee(of(main.downstream.get().main), main.joinsAt);
    }
    Node receiver = main.main.getDischarge();
    return new MainResults.Outlet(
        receiver instanceof Station station
            ? Optional.of(pumping.plant(station).wells.floor())
            : receiver instanceof Manhole manhole
                ? context
                    .paths()
                    .outletOf(manhole)
                    .map(reach -> Reaches.invert(reach, INVERTS__UPSTREAM, context))
                : Optional.empty());
  }

  private MainResults.AirValveResults airValve(AirValve valve, MainLayout main) {
    String name = main.name() + " air valve at " + Measures.text(valve.getAt());
    Stated stated = context.read(valve, name);
    return new MainResults.AirValveResults(name, stated.get(AIR_VALVE__AT), stated.place());
  }

  /** Where other mains join, each stretch has a flow of its own. */
  private Figure detention(
      MainLayout main, Figure volume, String when, Function<StationResults.Flows, Figure> flow) {
    String label = "Detention in " + main.name() + when;
    Function<List<Plant>, Figure> total =
        plants ->
            Tally.total(
                    "Average flow",
                    Kind.DAILY_FLOW,
                    plants.stream()
                        .map(plant -> Optional.of(flow.apply(inflows.at(plant.station)))))
                .orElseThrow();
    if (context.paths().upstreamOf(main.main, Main.class).isEmpty()) {
      return Formula.quotient(label, Kind.HOURS, volume, total.apply(pumping.plantsOn(main.main)));
    }
    return Figure.attempt(
        label,
        Kind.HOURS,
        () ->
            Formula.of(label, Kind.HOURS, "the sum over its stretches")
                .withAll(
                    main.pieces.get().stream()
                        .filter(piece -> !sections.upstreamOf(piece).isEmpty())
                        .map(
                            piece ->
                                Formula.quotient(
                                    "Detention in " + piece.segment.pipe().name(),
                                    Kind.HOURS,
                                    volume(piece.segment.pipe()),
                                    total.apply(sections.upstreamOf(piece))))
                        .toList())
                .sum());
  }

  static Figure volume(PipeResults pipe) {
    return Formula.of("Volume in " + pipe.name(), Kind.VOLUME, "L pi D^2 / 4")
        .with("D", pipe.bore())
        .with("L", pipe.length())
        .compute(() -> pipe.length().si() * FullPipe.areaM2(pipe.bore().si()));
  }

  /**
   * A dip in the main carries more than the lift, and a main that falls still holds its own height.
   */
  private Figure staticHead(MainLayout main) {
    List<Figure> own =
        Stream.concat(main.surveyed.stream().map(Profile.Point::elevation), Stream.of(main.outlet))
            .toList();
    Figure off =
        Figure.least(
            pumping.plantsOn(main.main).stream()
                .map(plant -> plant.wells.level(SystemCase.Level.OFF))
                .toList());
    Figure lift = Formula.difference("Static lift", Kind.HEAD, main.outlet, off);
    Figure relief =
        Formula.difference(
            "Highest less lowest point",
            Kind.HEAD,
            Figure.greatest(Stream.concat(own.stream(), main.beyond().stream()).toList()),
            Figure.least(own));
    return Formula.of("Static head on " + main.name(), Kind.HEAD, "the larger of these")
        .withAll(List.of(lift, relief))
        .assuming(main.assumptions())
        .greatest();
  }

  private static MainResults.Surge surge(
      PipeResults pipe, Figure flow, Figure staticHead, DesignBasis basis) {
    Figure waveSpeed = waveSpeed(pipe, basis);
    Figure velocity = pipe.velocityAt(flow, "stopped at once");
    Figure rise =
        Formula.of("Surge in " + pipe.name(), Kind.PRESSURE, "a V / (2.31 x 32.2), in psi")
            .with("a", waveSpeed, Unit.FOOT_PER_SECOND)
            .with("V", velocity, Unit.FOOT_PER_SECOND)
            .citing(basis.clause(Method.SURGE))
            .compute(() -> WaterHammer.surgePa(waveSpeed.si(), velocity.si()));
    Figure total =
        Formula.of(
                "Surge plus static pressure in " + pipe.name(),
                Kind.PRESSURE,
                "P + hs / 2.31, in psi")
            .with("P", rise, Unit.PSI)
            .with("hs", staticHead, Unit.FOOT)
            .citing(basis.clause(Method.TOTAL_PRESSURE))
            .compute(() -> rise.si() + WaterHammer.pressurePa(staticHead.si()));
    return new MainResults.Surge(waveSpeed, rise, total);
  }

  static Figure waveSpeed(PipeResults pipe, DesignBasis basis) {
    Figure modulus = basis.modulus(pipe.material());
    return Formula.of(
            "Wave speed in " + pipe.name(),
            Kind.WAVE_SPEED,
            "4660 / sqrt(1 + 300,000 d / (E t)), in ft/s")
        .with("d", pipe.bore(), Unit.INCH)
        .with("t", pipe.wall(), Unit.INCH)
        .with("E", modulus, Unit.PSI)
        .citing(basis.clause(Method.WAVE_SPEED))
        .compute(() -> WaterHammer.waveSpeedMs(pipe.bore().si(), pipe.wall().si(), modulus.si()));
  }
}
