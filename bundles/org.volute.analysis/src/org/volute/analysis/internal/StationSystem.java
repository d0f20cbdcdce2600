package org.volute.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.Method;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.Profile;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.internal.system.Resistance;
import org.volute.hydraulics.internal.system.SystemCurve;
import org.volute.hydraulics.units.Kind;

/** The path from a station's well to its outlet, in one case. */
final class StationSystem implements CaseResults.SystemHead {
  /**
   * The head that one pump must give, with what makes it up.
   *
   * @param head the total dynamic head
   * @param pipes the losses on the way to the outlet
   * @param siphon the crest that lies over the grade line, if the flow is credited past one
   * @param notes what a crest does to it
   */
  record Need(
      Figure head,
      List<OperatingPoint.PipeDuty> pipes,
      Optional<Profile.Point> siphon,
      List<Text> notes) {}

  /** The outlet is the first control of the curve, and the crests follow in their order. */
  private record Route(MainLayout main, List<Profile.Point> crests, SystemCurve overCrests) {}

  private final DesignBasis basis;
  private final SystemCase systemCase;
  private final Figure level;
  private final StationPiping piping;
  private final Result<Route> route;

  StationSystem(
      DesignBasis basis,
      SystemCase systemCase,
      Figure level,
      StationPiping piping,
      Result<MainLayout> main) {
    this.basis = basis;
    this.systemCase = systemCase;
    this.level = level;
    this.piping = piping;
    List<Gap> gaps = new ArrayList<>(level.result().gaps());
    gaps.addAll(main.isKnown() ? main.get().segments().gaps() : main.gaps());
    gaps.addAll(main.isKnown() ? main.get().outlet().result().gaps() : List.of());
    route = gaps.isEmpty() ? Result.of(route(main.get())) : new Result.Unknown<>(gaps);
  }

  private Route route(MainLayout main) {
    List<Profile.Point> crests = main.crests();
    List<SystemCurve.Control> controls = new ArrayList<>();
    controls.add(control(main.outlet(), main.segments().get()));
    crests.forEach(crest -> controls.add(control(crest.elevation(), main.upTo(crest))));
    return new Route(main, crests, new SystemCurve(controls));
  }

  private SystemCurve.Control control(Figure elevation, List<Segment> inMain) {
    return new SystemCurve.Control(
        elevation.si() - level.si(), resistance(piping.header()).plus(resistance(inMain)));
  }

  private Resistance resistance(List<Segment> segments) {
    return segments.stream()
        .map(segment -> segment.resistance(systemCase, basis))
        .reduce(Resistance.NONE, Resistance::plus);
  }

  SystemCase systemCase() {
    return systemCase;
  }

  DesignBasis basis() {
    return basis;
  }

  List<Gap> gaps() {
    return route.gaps();
  }

  /** The curve that the pumps are solved against. */
  SystemCurve curve() {
    SystemCurve overCrests = route.get().overCrests();
    return siphons() ? new SystemCurve(overCrests.controls().subList(0, 1)) : overCrests;
  }

  Resistance ownPiping() {
    return resistance(piping.own());
  }

  private boolean siphons() {
    return systemCase.role() == SystemCase.Role.LOW_HEAD;
  }

  Figure suctionLoss(Figure flowEach) {
    return Formula.of(
            "Suction loss",
            Kind.HEAD,
            piping.suction().isEmpty() ? "nothing, without suction piping" : "the sum of these")
        .withAll(losses(duties(piping.suction(), flowEach)))
        .sum();
  }

  @Override
  public Figure at(Figure stationFlow, int pumps) {
    Figure flowEach =
        pumps == 1
            ? stationFlow
            : Formula.of("Flow of each pump", Kind.FLOW, "Q / " + pumps)
                .with("Q", stationFlow)
                .compute(() -> stationFlow.si() / pumps);
    return Figure.attempt(headLabel(), Kind.HEAD, () -> need(stationFlow, flowEach).head());
  }

  Need need(Figure stationFlow, Figure flowEach) {
    Route known = route.get();
    MainLayout main = known.main();
    List<OperatingPoint.PipeDuty> inStation = new ArrayList<>(duties(piping.own(), flowEach));
    inStation.addAll(duties(piping.header(), stationFlow));
    List<OperatingPoint.PipeDuty> toOutlet = new ArrayList<>(inStation);
    toOutlet.addAll(duties(main.segments().get(), stationFlow));
    Figure head = head(main.outlet(), toOutlet, main, Method.TOTAL_HEAD);
    int governing = known.overCrests().governing(stationFlow.si());
    if (governing == 0) {
      return new Need(head, toOutlet, Optional.empty(), List.of());
    }
    Profile.Point crest = known.crests().get(governing - 1);
    if (siphons()) {
      Text note =
          Text.of(
              "The grade line lies below {} at {}: this flow needs a full siphon.",
              main.name(),
              crest.at());
      return new Need(head, toOutlet, Optional.of(crest), List.of(note));
    }
    inStation.addAll(duties(main.upTo(crest), stationFlow));
    Figure overCrest = head(crest.elevation(), inStation, main, Method.HIGH_POINT);
    Text note =
        Text.of(
            "The crest of {} at {} governs; no siphon beyond it is credited.",
            main.name(),
            crest.at());
    return new Need(overCrest, toOutlet, Optional.empty(), List.of(note));
  }

  private Figure head(
      Figure elevation, List<OperatingPoint.PipeDuty> pipes, MainLayout main, Method method) {
    Figure lift =
        Formula.of("Static head", Kind.HEAD, "a - b")
            .with("a", elevation)
            .with("b", level)
            .citing(basis.clause(Method.STATIC_HEAD))
            .compute(() -> elevation.si() - level.si());
    return Formula.of(headLabel(), Kind.HEAD, "static head + friction + minor losses")
        .withAll(List.of(lift))
        .withAll(losses(pipes))
        .citing(basis.clause(method))
        .assuming(piping.assumptions())
        .assuming(main.assumptions())
        .sum();
  }

  private String headLabel() {
    return "Total dynamic head (" + systemCase.description() + ")";
  }

  private List<OperatingPoint.PipeDuty> duties(List<Segment> segments, Figure flow) {
    return segments.stream().map(segment -> segment.at(flow, systemCase, basis)).toList();
  }

  private static List<Figure> losses(List<OperatingPoint.PipeDuty> pipes) {
    return pipes.stream().flatMap(pipe -> Stream.of(pipe.friction(), pipe.minorLoss())).toList();
  }
}
