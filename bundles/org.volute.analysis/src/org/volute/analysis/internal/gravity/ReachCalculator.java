package org.volute.analysis.internal.gravity;

import static org.volute.model.lift.LiftPackage.Literals.INVERTS__DOWNSTREAM;
import static org.volute.model.lift.LiftPackage.Literals.INVERTS__UPSTREAM;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__DEFLECTION;
import static org.volute.model.lift.LiftPackage.Literals.REACH__AS_BUILT;
import static org.volute.model.lift.LiftPackage.Literals.REACH__DEFLECTION;
import static org.volute.model.lift.LiftPackage.Literals.REACH__PIPE;
import static org.volute.model.lift.LiftPackage.Literals.REACH__ROUGHNESS;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.FlowComponents;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.internal.pipe.PipeResolver;
import org.volute.analysis.internal.pipe.ProfileReader;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.catalog.PipeSize;
import org.volute.hydraulics.pipe.Manning;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Node;
import org.volute.model.lift.Reach;
import org.volute.model.source.Place;
import org.volute.model.values.PipeLookup;

/** The flows and the hydraulics of one reach. */
final class ReachCalculator {
  /** The catalog's outside diameters are rounded by less than this. */
  private static final double ROUNDING_IN = 0.05;

  private static final Text NOMINAL_BORE =
      Text.of(
          "A reach that is lined, or whose material is not known, is as wide inside as its size. State its 'bore' to override this.");

  private final Reach reach;
  private final AnalysisContext context;
  private final String name;
  private final StatedValues stated;
  private final Result<PipeResults> pipe;
  private final Figure length;
  private final Figure upstream;
  private final Figure downstream;
  private final ReachShape shape;
  private final Optional<SiphonCalculator> siphon;
  private final ReachResults.Flows flows;
  private final GradeCalculator grade;

  ReachCalculator(
      Reach reach, InflowCalculator inflows, ReceivingWater below, AnalysisContext context) {
    this.reach = reach;
    this.context = context;
    name = reach.getFrom().getName() + " to " + reach.getTo().getName();
    stated = context.read(reach, "reach " + name).of(name);
    pipe =
        reach.getPipe() == null
            ? stated.missing(REACH__PIPE)
            : Result.of(PipeResolver.resolve(reach.getPipe(), name, context));
    length = Figure.attempt("Length of " + name, Kind.LENGTH, () -> pipe.get().length());
    upstream = ProfileReader.invert(reach, INVERTS__UPSTREAM, context);
    downstream = ProfileReader.invert(reach, INVERTS__DOWNSTREAM, context);
    Figure n = stated.find(REACH__ROUGHNESS).orElseGet(this::usualRoughness);
    shape = new ReachShape(upstream, downstream, length, diameter(), n);
    siphon =
        reach.getSiphon() == null
            ? Optional.empty()
            : Optional.of(new SiphonCalculator(reach, name, shape, context));
    flows = flows(inflows);
    grade =
        new GradeCalculator(
            reach,
            shape,
            siphon.map(SiphonCalculator::terms).orElseGet(shape::terms),
            Result.<Conveyance>attempt(
                () -> siphon.isPresent() ? siphon.get().barrels() : fallingPipe()),
            flows.peak(),
            below);
  }

  /**
   * The usual n, or for a rough material the normal value in Chow, Open-Channel Hydraulics, table
   * 5-6.
   */
  private Figure usualRoughness() {
    Figure usual = context.basis().roughness();
    return switch (pipe.map(PipeResults::material).orElse(Material.PVC)) {
      case CORRUGATED_METAL ->
          Figure.assumed(
              usual.label(),
              Quantity.of(0.024),
              "Manning's n of corrugated metal is {}. State 'roughness' to override this.");
      case BRICK ->
          Figure.assumed(
              usual.label(),
              Quantity.of(0.015),
              "Manning's n of brick is {}. State 'roughness' to override this.");
      default -> usual;
    };
  }

  private SlopingPipe fallingPipe() {
    Result.require(ReachDoubts.ofFall(reach, context.place(reach)));
    return shape.pipe();
  }

  GradeCalculator grade() {
    return grade;
  }

  ReachResults results() {
    ReachResults.Hydraulics hydraulics =
        siphon.map(each -> each.hydraulics(flows)).orElseGet(this::hydraulics);
    ReachResults.Grade line = grade.results(name);
    ReachLevels levels = new ReachLevels(reach, name, shape, siphon, context);
    return new ReachResults(
        name,
        stated.place(),
        reach.getFrom().getName(),
        reach.getTo().getName(),
        pipe,
        upstream,
        downstream,
        deflection(),
        flows,
        hydraulics,
        Result.attempt(levels::profile),
        reach.getCrossings().stream().map(levels::crossing).toList(),
        reach.getServices().stream().map(levels::service).toList(),
        line,
        siphon.map(each -> each.results(flows.peak(), hydraulics.peakVelocity(), line)),
        TractiveForce.of(stated, name, hydraulics, flows.peak()),
        Optional.ofNullable(reach.getLabel()));
  }

  private ReachResults.Flows flows(InflowCalculator inflows) {
    FlowComponents components = inflows.in(reach);
    Figure standard =
        Figure.attempt(
            "Peaking factor",
            Kind.RATIO,
            () -> context.basis().sewerPeaking(pipe.get().nominal().value()));
    Figure factor = inflows.factorIn(reach, standard);
    Figure peak =
        FlowComponents.labeled(
            "Peak flow in " + name,
            Kind.FLOW,
            Stream.of(
                components.peakable().peak("Peaked gravity flow", factor, context.basis()),
                components.unpeaked(),
                components.pumped()));
    Figure average =
        FlowComponents.labeled(
            "Average flow in " + name, Kind.DAILY_FLOW, Stream.of(components.average()));
    Figure sustained =
        components.pumped().isEmpty()
            ? average
            : FlowComponents.labeled(
                "Sustained flow in " + name,
                Kind.FLOW,
                Stream.of(
                    components.peakable().average(), components.unpeaked(), components.pumped()));
    return new ReachResults.Flows(
        FlowComponents.labeled(
            "Initial flow in " + name, Kind.DAILY_FLOW, Stream.of(components.initial())),
        average,
        sustained,
        components.peakable().factor(factor, context.basis()),
        standard,
        peak.at(sizePlace()),
        components.area());
  }

  private Place sizePlace() {
    return pipe.map(known -> known.nominal().place().orElseThrow()).orElse(stated.place());
  }

  private Figure diameter() {
    return Figure.attempt("Diameter of " + name, Kind.DIAMETER, () -> diameterOf(pipe.get()));
  }

  /**
   * Sewers are calculated on their nominal size by custom. That would overstate the capacity of a
   * pipe that is named by its outside diameter, and of polyethylene or a siphon, whose walls are
   * thick.
   */
  private Figure diameterOf(PipeResults known) {
    Figure bore = known.bore();
    Figure nominal = known.nominal();

    if (ReachDoubts.hasDoubtfulBore(reach)) {
      Figure assumed =
          Formula.of("Diameter of " + name, Kind.DIAMETER, "the nominal size")
              .withAll(List.of(nominal))
              .assuming(List.of(NOMINAL_BORE))
              .sum();
      return context.disputed().ifBelieved(assumed, context.place(reach.getPipe()));
    }
    if (bore.origin() instanceof Origin.Stated || !nominal.isKnown()) {
      return bore;
    }
    Optional<PipeSize> listed = PipeLookup.listed(reach.getPipe());
    if (listed.isEmpty()) {
      return PipeLookup.family(reach.getPipe()).orElseThrow().metric()
          ? Gaps.<Figure>failMissing(
              known.product().place(),
              "The size of {} is its outside diameter. Add its class, such as sdr-17, or its 'bore'.",
              name)
          : nominal;
    }
    boolean namedByOutside =
        known.material() != Material.PVC
            && listed.get().outsideIn() < PipeLookup.nominalIn(reach.getPipe()) + ROUNDING_IN;
    return namedByOutside || known.material() == Material.POLYETHYLENE || reach.getSiphon() != null
        ? Figure.least(List.of(bore, nominal))
        : nominal;
  }

  private ReachResults.Hydraulics hydraulics() {
    Figure diameter = shape.diameter();
    Figure slope =
        Formula.of("Slope of " + name, Kind.SLOPE, "(a - b) / L")
            .with("b", downstream)
            .with("a", upstream)
            .with("L", length)
            .compute(
                () -> {
                  Result.require(
                      reach.isAsBuilt()
                          ? context.disputed().gapsAt(context.place(reach, REACH__AS_BUILT))
                          : List.of());
                  return (upstream.si() - downstream.si()) / length.si();
                });
    Figure n = shape.n();
    Supplier<Manning> manning =
        () -> new Manning(fallingPipe().section().diameterM(), slope.si(), n.si());
    Figure velocity =
        Formula.of(
                "Full-pipe velocity in " + name,
                Kind.VELOCITY,
                "(1.486 / n) (D / 4)^(2/3) S^(1/2), in ft/s")
            .with("S", slope)
            .with("D", diameter, Unit.FOOT)
            .with("n", n)
            .compute(() -> manning.get().fullVelocityMs());
    Figure capacity =
        Formula.of("Capacity of " + name, Kind.FLOW, "V pi D^2 / 4")
            .with("V", velocity)
            .with("D", diameter)
            .compute(() -> manning.get().capacityM3s());
    Figure depth =
        partFull("Depth ratio at peak flow", Kind.RATIO, flows.peak(), capacity)
            .compute(() -> manning.get().depthRatio(flows.peak().si()));
    return new ReachResults.Hydraulics(
        diameter,
        slope,
        n,
        capacity,
        velocity,
        depth,
        partFull("Velocity at peak flow", Kind.VELOCITY, flows.peak(), capacity)
            .compute(() -> manning.get().velocityMs(flows.peak().si())),
        partFull("Velocity at average flow", Kind.VELOCITY, flows.sustained(), capacity)
            .compute(() -> manning.get().velocityMs(flows.sustained().si())));
  }

  private Formula partFull(String label, Kind kind, Figure flow, Figure capacity) {
    return Formula.of(
            label + " in " + name,
            kind,
            "the value at normal depth, for {Q} in a pipe that carries {Qf} when full")
        .with("Qf", capacity)
        .with("Q", flow);
  }

  /** The change of direction at a manhole. Of several inlets, none is assumed to run straight. */
  private Figure deflection() {
    Node end = reach.getTo();
    Optional<Figure> atManhole =
        end instanceof Manhole
            ? context.read(end, "").of(end.getName()).find(MANHOLE__DEFLECTION)
            : Optional.empty();
    return stated
        .find(REACH__DEFLECTION)
        .or(() -> atManhole)
        .orElseGet(
            () ->
                context.paths().upstreamOf(end, Reach.class).size() > 1
                    ? stated.absent(REACH__DEFLECTION)
                    : Figure.assumed(
                            "Deflection at " + end.getName(),
                            new Quantity(0, Kind.ANGLE),
                            "A manhole with one inlet and no 'deflection' turns by {}.")
                        .at(context.place(end)));
  }
}
