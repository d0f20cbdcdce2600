package org.volute.analysis.internal.assembly;

import static org.volute.model.lift.LiftPackage.Literals.INVERTS__UPSTREAM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.Method;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.gravity.InflowCalculator;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.pipe.JoinedZones;
import org.volute.analysis.internal.pipe.MainLayout;
import org.volute.analysis.internal.pipe.MainStretch;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.pipe.ProfileReader;
import org.volute.analysis.internal.steady.JointSummits;
import org.volute.analysis.internal.steady.MainFlowRanges;
import org.volute.analysis.internal.steady.PumpingNetwork;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.pipe.WaterHammer;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Main;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Node;
import org.volute.model.lift.Station;
import org.volute.model.values.MeasureReader;

/** A force main's volume, detention, pressures, thrust and air flows. */
final class ForceMainCalculator {
  private final PumpingNetwork pumping;
  private final MainFlowRanges ranges;
  private final InflowCalculator inflows;
  private final AnalysisContext context;
  private final Map<Main, MainResults> results = new HashMap<>();
  private final Map<MainLayout, MainGrades> grades = new HashMap<>();
  private final Map<MainLayout, Result<List<MainResults.PipePressure>>> pressures = new HashMap<>();

  ForceMainCalculator(PumpingNetwork pumping, MainFlowRanges ranges, InflowCalculator inflows) {
    this.pumping = pumping;
    this.ranges = ranges;
    this.inflows = inflows;
    context = pumping.context;
    for (EObject element : context.paths().downstreamOrder().reversed()) {
      if (element instanceof Main main && !pumping.stationsOn(main).isEmpty()) {
        MainLayout layout = pumping.layout(main);
        MainResults alone = results(layout, Optional.empty());
        results.put(
            main,
            pumping.stationsOn(main).getFirst().secondMain.isPresent()
                ? results(layout, Optional.of(alone))
                : alone);
      }
    }
  }

  MainResults of(Main main) {
    return Objects.requireNonNull(results.get(main));
  }

  /** A main's results. If {@code twinShut} is present, these are the results with the twin open. */
  private MainResults results(MainLayout main, Optional<MainResults> twinShut) {
    boolean twinOpen = twinShut.isPresent();
    Result<List<PipeResults>> pipes =
        main.pipes.map(all -> all.stream().map(PipeWithFittings::results).toList());
    Result<List<MainResults.Section>> own =
        Result.attempt(() -> ranges.of(main, inflows::at, twinOpen));
    Figure staticHead =
        Figure.attempt("Static head on " + main.name(), Kind.HEAD, () -> staticHead(main));
    return new MainResults(
        main.name(),
        main.place,
        pipes,
        own,
        Result.attempt(() -> toOutlet(main, own.get())),
        main.outlet,
        end(main),
        main.profile.map(profile -> new JointSummits(pumping).withSummits(main)),
        main.element.getAirValves().stream()
            .map(new AirValveCalculator(main, own, grades(main), pumping)::of)
            .toList(),
        main.volume(),
        new DetentionCalculator(pumping, ranges, inflows, StationResults.Flows::initial, twinOpen)
            .of(main, " at the initial flow"),
        new DetentionCalculator(pumping, ranges, inflows, StationResults.Flows::average, twinOpen)
            .of(main, " at build-out"),
        staticHead,
        (pipe, flow) -> surge(pipe, flow, staticHead, context.basis()),
        twinShut,
        surgePeriod(main),
        pressures(main),
        new PressureClass(main, pumping)::temperatureFactor,
        Optional.ofNullable(main.element.getThrust())
            .map(
                block ->
                    new ThrustSchedule(main, pumping, grades(main), each -> pressures(each).get())
                        .results()),
        new Quantity(MeasureReader.siOr(main.element.getFirstStation(), 0), Kind.STATIONING));
  }

  private MainGrades grades(MainLayout main) {
    return grades.computeIfAbsent(main, key -> new MainGrades(main, pumping));
  }

  private Result<List<MainResults.PipePressure>> pressures(MainLayout main) {
    return pressures.computeIfAbsent(main, key -> main.pipes.map(pipes -> pressures(main, pipes)));
  }

  private List<MainResults.PipePressure> pressures(MainLayout main, List<PipeWithFittings> pipes) {
    PressureClass limits = new PressureClass(main, pumping);
    Result<List<MainResults.Section>> sections =
        Result.attempt(() -> ranges.of(main, inflows::at, false));
    List<MainResults.PipePressure> found =
        pipes.stream()
            .map(PipeWithFittings::results)
            .map(
                pipe ->
                    limits.of(
                        pipe,
                        grades(main).working(pipe),
                        grades(main).shutOff(pipe),
                        Figure.attempt(
                            "Surge in " + pipe.name(),
                            Kind.PRESSURE,
                            () -> suddenStop(pipe, sections.get()))))
            .toList();
    found.forEach(limits::warnIfOverloaded);
    pipes.forEach(pipe -> limits.warnIfTestOverloads(pipe.results()));
    return found;
  }

  /** The surge when a pipe's greatest flow stops. A pipe with no flow takes that of the next. */
  private Figure suddenStop(PipeResults pipe, List<MainResults.Section> sections) {
    MainResults.Section fullest =
        sections.stream()
            .filter(section -> section.pipe().nominal() == pipe.nominal())
            .reduce((upstream, downstream) -> downstream)
            .orElse(sections.getFirst());
    return rise(
        fullest.pipe(), fullest.greatest().flow(), " at its greatest flow", context.basis());
  }

  /** The sum of 2L/a over each stretch from the main's upstream end to the outlet. */
  private Figure surgePeriod(MainLayout main) {
    return Figures.attemptSum(
        "Surge period of " + main.name(),
        Kind.SECONDS,
        "sum(...)",
        () ->
            main.stretches.get().getFirst().route().stream()
                .map(stretch -> roundTrip(stretch.pipe.results()))
                .toList());
  }

  private Figure roundTrip(PipeResults pipe) {
    Figure waveSpeed = PipeWithFittings.waveSpeed(pipe, context.basis());
    return Formula.of("Round trip of a wave in " + pipe.name(), Kind.SECONDS, "2 L / a")
        .with("L", pipe.length())
        .with("a", waveSpeed)
        .compute(() -> 2 * pipe.length().si() / waveSpeed.si());
  }

  private List<MainResults.Section> toOutlet(MainLayout main, List<MainResults.Section> own) {
    List<MainStretch> route = main.stretches.get().getFirst().route();
    if (main.downstream.isEmpty()) {
      return Stream.concat(
              own.stream(),
              route.stream()
                  .filter(stretch -> stretch.leg.isPresent())
                  .map(stretch -> ranges.section(stretch, inflows::at, false)))
          .toList();
    }
    return Stream.concat(
            own.stream(),
            of(main.downstream.get().element).sectionsToOutlet().get().stream()
                .filter(
                    section ->
                        route.stream()
                            .anyMatch(stretch -> stretch.pipe.results() == section.pipe())))
        .toList();
  }

  private MainResults.End end(MainLayout main) {
    if (main.downstream.isPresent()) {
      return new MainResults.Tee(of(main.downstream.get().element), main.joinsAt);
    }
    if (main.zones.isPresent()) {
      String warning =
          "%s joins zone %s. The pressure classes and some clauses for force mains cover only the mains, so check the zones that carry this flow against them.";
      context.remark(
          Diagnostic.warning(
              context.place(main.element.getJoins()),
              warning.formatted(main.name(), main.element.getJoins().getReceiver().getName())));
      return new MainResults.ZoneEntry(
          main.legs().stream().map(ForceMainCalculator::sharedZone).toList(), tieIn(main));
    }
    Node receiver = main.element.getDischarge();
    return new MainResults.Outlet(
        receiver instanceof Manhole manhole
            ? context
                .paths()
                .outletOf(manhole)
                .map(reach -> ProfileReader.invert(reach, INVERTS__UPSTREAM, context))
            : Optional.empty(),
        receiver instanceof Station station
            ? Optional.of(pumping.station(station).well.levels())
            : Optional.empty(),
        tieIn(main));
  }

  private static MainResults.SharedZone sharedZone(JoinedZones.Leg leg) {
    return new MainResults.SharedZone(
        leg.zone().getName(),
        leg.pipe().map(PipeWithFittings::results),
        leg.profile(),
        leg.zone().getAirValves().size());
  }

  private static Optional<MainResults.TieIn> tieIn(MainLayout main) {
    return main.tieIn.map(
        range ->
            new MainResults.TieIn(
                range.least(), range.greatest(), main.lowestGrade(), main.highestGrade()));
  }

  /** The static head on the pipe. It exceeds the lift at a dip, and in a main that falls. */
  private Figure staticHead(MainLayout main) {
    List<MainLayout> line = new ArrayList<>(List.of(main));
    for (int i = 0; i < line.size(); i++) {
      line.addAll(pumping.feeders(line.get(i)));
    }
    Figure end = main.highestGrade();
    List<Figure> inverts =
        Stream.concat(
                line.stream().flatMap(each -> each.surveyed.stream()).map(Profile.Point::elevation),
                main.beyond().stream())
            .collect(Collectors.toCollection(ArrayList::new));
    inverts.add(end);
    for (MainLayout each = main; each.downstream.isPresent(); each = each.downstream.get()) {
      line.add(each.downstream.get());
    }
    Figure off =
        Figure.least(
            pumping.stationsOn(main.element).stream()
                .map(station -> station.well.level(SystemCase.Level.OFF))
                .toList());
    Figure lift = Formula.difference("Static lift", Kind.HEAD, end, off);
    Figure relief =
        Formula.difference(
            main.tieIn.isEmpty()
                ? "Height of the highest invert above the lowest"
                : "Height of the water at rest above the lowest invert",
            Kind.HEAD,
            Figure.greatest(inverts),
            Figure.least(inverts));
    return Formula.of("Static head on " + main.name(), Kind.HEAD, "max(...)")
        .withAll(List.of(lift, relief))
        .assuming(line.stream().flatMap(each -> each.assumptions().stream()).toList())
        .greatest();
  }

  private static Figure rise(PipeResults pipe, Figure flow, String when, DesignBasis basis) {
    Figure waveSpeed = PipeWithFittings.waveSpeed(pipe, basis);
    Figure velocity = pipe.velocityAt(flow, "stopped at once" + when);
    return Formula.of(
            "Surge in " + pipe.name() + when, Kind.PRESSURE, "a V / (2.31 ft/psi x 32.2 ft/s2)")
        .with("a", waveSpeed, Unit.FOOT_PER_SECOND)
        .with("V", velocity, Unit.FOOT_PER_SECOND)
        .citing(basis.clause(Method.SURGE))
        .compute(() -> WaterHammer.surgePa(waveSpeed.si(), velocity.si()));
  }

  private static MainResults.Surge surge(
      PipeResults pipe, Figure flow, Figure staticHead, DesignBasis basis) {
    Figure rise = rise(pipe, flow, "", basis);
    Figure total =
        Formula.of(
                "Surge plus static pressure in " + pipe.name(),
                Kind.PRESSURE,
                "P + hs / 2.31 ft/psi")
            .with("P", rise, Unit.PSI)
            .with("hs", staticHead, Unit.FOOT)
            .citing(basis.clause(Method.TOTAL_PRESSURE))
            .compute(() -> rise.si() + WaterHammer.pressurePa(staticHead.si()));
    return new MainResults.Surge(PipeWithFittings.waveSpeed(pipe, basis), rise, total);
  }
}
