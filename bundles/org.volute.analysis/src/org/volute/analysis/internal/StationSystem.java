package org.volute.analysis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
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
import org.volute.hydraulics.units.Tolerance;

/** The path from a station's well to the outlet, in one case and with certain others running. */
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

  private record Governing(int piece, Piece.Crest crest) {}

  final Plant plant;
  final SystemCase systemCase;
  final Others others;
  final DesignBasis basis;
  final Figure discharge;
  private final Figure level;
  private final Result<List<Piece>> route;

  /** Takes the level that the water must reach at the outlet. */
  StationSystem(Plant plant, SystemCase systemCase, Others others, Figure discharge) {
    this.plant = plant;
    this.systemCase = systemCase;
    this.others = others;
    this.discharge = discharge;
    basis = plant.stated.context().basis();
    level = plant.wells.level(systemCase.level());
    Result<List<Piece>> pieces = plant.main.map(main -> main.pieces.get().getFirst().route());
    Stream<Segment> segments =
        Stream.of(
                plant.piping.own(),
                plant.piping.header(),
                pieces.orElse(List.of()).stream().map(piece -> piece.segment).toList())
            .flatMap(List::stream);
    List<Gap> gaps =
        Stream.of(
                level.result().gaps(),
                pieces.gaps(),
                discharge.result().gaps(),
                Figure.gapsOf(segments.map(segment -> segment.c(systemCase)).toList()),
                others.running().gaps())
            .flatMap(List::stream)
            .toList();
    route = gaps.isEmpty() ? pieces : new Result.Unknown<>(gaps);
  }

  String description() {
    return systemCase.description() + others.words();
  }

  List<Gap> gaps() {
    return route.gaps();
  }

  boolean isAlone() {
    return others.running().get().isEmpty();
  }

  /** The curve that the pumps are solved against while no other station runs. */
  SystemCurve curve() {
    List<SystemCurve.Control> controls = new ArrayList<>();
    Resistance passed = Segment.inSeries(plant.piping.header(), systemCase, basis);
    for (Piece piece : route.get()) {
      for (SystemCurve.Control crest :
          systemCase.siphons()
              ? List.<SystemCurve.Control>of()
              : piece.controls(systemCase, basis)) {
        controls.add(
            new SystemCurve.Control(crest.liftM() - level.si(), passed.plus(crest.resistance())));
      }
      passed = passed.plus(piece.resistance(systemCase, basis));
    }
    controls.add(new SystemCurve.Control(discharge.si() - level.si(), passed));
    return new SystemCurve(controls);
  }

  /** This station with some of its pumps running, and its well at a level. */
  Others.Running running(List<Integer> counts, Figure at) {
    Result.require(gaps());
    return new Others.Running(
        plant,
        plant.groups(counts, systemCase, basis),
        counts,
        Segment.inSeries(plant.piping.header(), systemCase, basis),
        at.si());
  }

  /** Solves these pumps together with the others. This station's groups come first. */
  Result<SharedFlow.Flows> solveShared(List<Integer> counts, String description) {
    return solve(shared -> shared.add(running(counts, level)), description);
  }

  private Result<SharedFlow.Flows> solve(Consumer<SharedFlow> own, String description) {
    SharedFlow shared = new SharedFlow(systemCase, basis, discharge.si());
    own.accept(shared);
    others.running().get().forEach(shared::add);
    return shared.solve(description);
  }

  Figure suctionLoss(Figure flowEach) {
    List<Segment> suction = plant.piping.suction();
    return Formula.of(
            "Suction loss",
            Kind.HEAD,
            suction.isEmpty() ? "nothing, without suction piping" : "the sum of these")
        .withAll(losses(duties(suction, flowEach)))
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
    return Figure.attempt(
        headLabel(),
        Kind.HEAD,
        () -> {
          Result.require(gaps());
          ToDoubleFunction<Piece> totalM3s =
              isAlone()
                  ? piece -> stationFlow.si()
                  : solve(shared -> shared.add(plant, stationFlow.si()), description())
                      .get()
                      .totalM3s();
          return need(stationFlow, flowEach, totalM3s).head();
        });
  }

  Need need(Figure stationFlow, Figure flowEach, ToDoubleFunction<Piece> totalM3s) {
    List<OperatingPoint.PipeDuty> toOutlet = new ArrayList<>(duties(plant.piping.own(), flowEach));
    toOutlet.addAll(duties(plant.piping.header(), stationFlow));
    int inStation = toOutlet.size();
    Figure flow = stationFlow;
    for (Piece piece : route.get()) {
      flow =
          Tolerance.compare(totalM3s.applyAsDouble(piece), flow.si()) == 0
              ? flow
              : joined(piece, stationFlow, totalM3s.applyAsDouble(piece));
      toOutlet.add(piece.segment.at(flow, systemCase, basis));
    }
    Optional<Governing> governing = governing(totalM3s);
    if (governing.isEmpty()) {
      return new Need(
          head(discharge, toOutlet, Method.TOTAL_HEAD), toOutlet, Optional.empty(), List.of());
    }
    Profile.Point crest = governing.get().crest().point();
    String main = route.get().get(governing.get().piece()).main.name();
    if (systemCase.siphons()) {
      Text note =
          Text.of(
              "The grade line lies below {} at {}: this flow needs a full siphon.",
              main,
              crest.at());
      return new Need(
          head(discharge, toOutlet, Method.TOTAL_HEAD),
          toOutlet,
          Optional.of(crest),
          List.of(note));
    }
    int passed = inStation + governing.get().piece();
    List<OperatingPoint.PipeDuty> toCrest = new ArrayList<>(toOutlet.subList(0, passed));
    governing
        .get()
        .crest()
        .before()
        .ifPresent(part -> toCrest.add(part.at(toOutlet.get(passed).flow(), systemCase, basis)));
    Text note =
        Text.of(
            "The crest of {} at {} governs; no siphon beyond it is credited.", main, crest.at());
    return new Need(
        head(crest.elevation(), toCrest, Method.HIGH_POINT),
        toOutlet,
        Optional.empty(),
        List.of(note));
  }

  private Figure joined(Piece piece, Figure stationFlow, double totalM3s) {
    Figure rest =
        Formula.of(
                "Flow of the other stations",
                Kind.FLOW,
                "found by iteration, with all of them balanced at once")
            .assuming(others.assumptions())
            .compute(() -> totalM3s - stationFlow.si());
    return Formula.of("Flow in " + piece.segment.pipe().name(), Kind.FLOW, "Q + q")
        .with("Q", stationFlow)
        .with("q", rest)
        .sum();
  }

  /** The crest that needs more head than the outlet and every other crest, if one does. */
  private Optional<Governing> governing(ToDoubleFunction<Piece> totalM3s) {
    Optional<Governing> governing = Optional.empty();
    double gradeM = discharge.si();
    for (int i = route.get().size() - 1; i >= 0; i--) {
      Piece piece = route.get().get(i);
      gradeM += piece.resistance(systemCase, basis).lossM(totalM3s.applyAsDouble(piece));
      List<SystemCurve.Control> controls = piece.controls(systemCase, basis);
      for (int crest = 0; crest < controls.size(); crest++) {
        double overCrestM = controls.get(crest).headM(totalM3s.applyAsDouble(piece));
        if (Tolerance.compare(overCrestM, gradeM) > 0) {
          gradeM = overCrestM;
          governing = Optional.of(new Governing(i, piece.crests.get(crest)));
        }
      }
    }
    return governing;
  }

  private Figure head(Figure elevation, List<OperatingPoint.PipeDuty> pipes, Method method) {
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
        .assuming(plant.piping.assumptions())
        .assuming(
            route.get().stream()
                .map(piece -> piece.main)
                .distinct()
                .flatMap(main -> main.assumptions().stream())
                .toList())
        .sum();
  }

  private String headLabel() {
    return "Total dynamic head (" + description() + ")";
  }

  private List<OperatingPoint.PipeDuty> duties(List<Segment> segments, Figure flow) {
    return segments.stream().map(segment -> segment.at(flow, systemCase, basis)).toList();
  }

  private static List<Figure> losses(List<OperatingPoint.PipeDuty> pipes) {
    return pipes.stream().flatMap(pipe -> Stream.of(pipe.friction(), pipe.minorLoss())).toList();
  }
}
