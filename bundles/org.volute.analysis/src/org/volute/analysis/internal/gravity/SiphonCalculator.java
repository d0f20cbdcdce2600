package org.volute.analysis.internal.gravity;

import static org.volute.model.lift.LiftPackage.Literals.SIPHON__BARRELS;
import static org.volute.model.lift.LiftPackage.Literals.SIPHON__LOW_POINT;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.internal.pipe.PipeResolver;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Reach;

/** The velocity, loss and capacity of a reach that is an inverted siphon. */
final class SiphonCalculator {
  private static final Figure USUAL_K =
      Figure.assumed(
          "K of the siphon",
          Quantity.of(1.5),
          "An inverted siphon with no fittings has a K of {}, for its entrance and its exit. List its pipe's fittings to override this.");
  private static final Text SHARED =
      Text.of(
          "The barrels of an inverted siphon are all open and clean, and share the flow equally.");

  private final String name;
  private final ReachShape shape;
  private final StatedValues stated;
  private final Figure barrels;
  private final Figure k;
  private final Figure length;

  SiphonCalculator(Reach reach, String name, ReachShape shape, AnalysisContext context) {
    this.name = name;
    this.shape = shape;
    stated = context.read(reach.getSiphon(), "the 'inverted-siphon' block of " + name).of(name);
    barrels = stated.orAssume(SIPHON__BARRELS, Quantity.of(1), "An inverted siphon has {} barrel.");
    Optional<PipeWithFittings> fitted =
        Optional.ofNullable(reach.getPipe())
            .filter(pipe -> !pipe.getFittings().isEmpty())
            .map(pipe -> PipeResolver.of(pipe, name, List.of(), context));
    k = fitted.map(PipeWithFittings::totalK).orElse(USUAL_K);
    // A fitting in the designer's own words may stand for the ends.
    if (fitted.filter(pipe -> pipe.exits().isEmpty()).isPresent()
        && reach.getPipe().getFittings().stream().allMatch(fitting -> fitting.getKind() != null)) {
      String warning =
          "The fittings of the siphon %s include no 'exit', so its loss is understated. List its 'entrance' and its 'exit' too.";
      context.remark(Diagnostic.warning(context.place(reach.getPipe()), warning.formatted(name)));
    }
    length =
        Figures.total(
                "Friction length of " + name,
                Kind.LENGTH,
                Stream.concat(
                    Stream.of(shape.length()),
                    fitted.stream().flatMap(pipe -> pipe.equivalentLengths().stream())))
            .orElseThrow();
  }

  /** An unknown figure, for a result that only a pipe of even slope has. */
  Figure lacking(String label, Kind kind) {
    String why =
        "{} is an inverted siphon, so it has no slope, normal depth or cover. Check its course on the drawings.";
    return Figure.unknown(label, kind, Result.missing(stated.place(), why, name).gaps());
  }

  /** The figures that {@link #barrels} reads. */
  List<Figure> terms() {
    return List.of(
        shape.upstream(), shape.downstream(), shape.diameter(), shape.n(), length, k, barrels);
  }

  SiphonBarrels barrels() {
    return new SiphonBarrels(
        shape.section(),
        barrels.si(),
        length.si(),
        k.si(),
        shape.upstream().si(),
        shape.downstream().si());
  }

  ReachResults.Hydraulics hydraulics(ReachResults.Flows flows) {
    return new ReachResults.Hydraulics(
        shape.diameter(),
        lacking("Slope of " + name, Kind.SLOPE),
        shape.n(),
        lacking("Capacity of " + name, Kind.FLOW),
        lacking("Full-pipe velocity in " + name, Kind.VELOCITY),
        Figure.cited("Depth ratio in " + name, Quantity.of(1), "an inverted siphon flows full")
            .at(stated.place()),
        velocity("Velocity at peak flow", flows.peak()),
        velocity("Velocity at average flow", flows.sustained()));
  }

  private Figure velocity(String label, Figure flow) {
    Figure diameter = shape.diameter();
    return Formula.of(label + " in " + name, Kind.VELOCITY, "4 Q / (N pi D^2)")
        .with("D", diameter)
        .with("Q", flow)
        .with("N", barrels)
        .assuming(List.of(SHARED))
        .compute(() -> FullPipe.velocityMs(flow.si() / barrels.si(), diameter.si()));
  }

  ReachResults.Siphon results(Figure peak, Figure velocity, ReachResults.Grade grade) {
    Figure loss =
        Formula.of(
                "Loss in " + name,
                Kind.HEAD,
                "L (n V / 1.486)^2 / (D / 4)^(4/3) + K V^2 / (2 gravity), in ft")
            .with("V", velocity, Unit.FOOT_PER_SECOND)
            .with("L", length, Unit.FOOT)
            .with("n", shape.n())
            .with("D", shape.diameter(), Unit.FOOT)
            .with("K", k)
            .compute(() -> barrels().lossM(peak.si()));
    Figure head =
        Formula.of("Available head of " + name, Kind.HEAD, "z + D - w")
            .with("z", shape.upstream())
            .with("D", shape.diameter())
            .with("w", grade.downstream())
            .compute(() -> shape.upstream().si() + shape.diameter().si() - grade.downstream().si());
    Figure capacity =
        Formula.of("Capacity of " + name, Kind.FLOW, "the flow at which the loss is {H}")
            .with("H", head)
            .withAll(List.of(length, shape.n(), shape.diameter(), k, barrels))
            .assuming(List.of(SHARED))
            .compute(() -> barrels().capacityM3s(head.si()));
    Figure lowPoint = stated.get(SIPHON__LOW_POINT);
    return new ReachResults.Siphon(
        barrels,
        lowPoint,
        k,
        length,
        loss,
        head,
        capacity,
        Formula.difference(
            "Head on the low point of " + name, Kind.HEAD, grade.upstream(), lowPoint));
  }
}
