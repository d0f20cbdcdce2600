package org.volute.analysis.internal.gravity;

import static org.volute.model.lift.LiftPackage.Literals.REACH__CLEANSING_FLOW;
import static org.volute.model.lift.LiftPackage.Literals.SEWER__SHEAR;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pipe.Manning;
import org.volute.hydraulics.system.RootFinder;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Reach;

/**
 * The shear stress that a reach's cleansing flow puts on its wall: the unit weight of water, times
 * the hydraulic radius at normal depth, times the slope. It holds for uniform gravity flow.
 */
final class TractiveForce {
  private static final Figure WATER =
      Figure.cited("Unit weight of water", Kind.UNIT_WEIGHT.of(62.4, Unit.PCF), "fresh water");
  private static final Quantity MOVES_SAND = Kind.SHEAR.of(0.0181, Unit.PSF);
  private static final List<Text> UNIFORM =
      List.of(
          Text.of(
              "The tractive stress is for uniform flow. It is less under backwater, and doubtful where few homes drain to a reach."));
  private static final double STEEPEST = 1;

  private TractiveForce() {}

  /** Empty for a siphon, and unless the reach or its sewer asks for the stress. */
  static Optional<ReachResults.Cleansing> of(
      StatedValues reach, String name, ReachResults.Hydraulics pipe, Figure peak) {
    StatedValues sewer = reach.context().read(reach.element().eContainer(), "");
    if (((Reach) reach.element()).getSiphon() != null
        || !sewer.has(SEWER__SHEAR) && !reach.has(REACH__CLEANSING_FLOW)) {
      return Optional.empty();
    }
    Figure flow = believable(reach.get(REACH__CLEANSING_FLOW), peak, name);
    Figure target =
        sewer.orAssume(
            SEWER__SHEAR, MOVES_SAND, "A stress of {}, which moves 1 mm sand, cleans a sewer.");
    Figure radius =
        Formula.of("Hydraulic radius in " + name, Kind.LENGTH, "the value at normal depth for {Q}")
            .with("Q", flow)
            .withAll(List.of(pipe.diameter(), pipe.slope(), pipe.roughness()))
            .compute(
                () -> {
                  Result.require(ReachDoubts.ofFall((Reach) reach.element(), reach.place()));
                  return radiusM(pipe, flow, pipe.slope().si());
                });
    Figure stress =
        Formula.of("Tractive stress in " + name, Kind.SHEAR, "w R S")
            .with("S", pipe.slope())
            .with("R", radius)
            .with("w", WATER)
            .assuming(UNIFORM)
            .compute(() -> WATER.si() * radius.si() * pipe.slope().si());
    Figure leastSlope =
        Formula.of(
                "Least slope of " + name,
                Kind.SLOPE,
                "the slope at which {Q} gives a tractive stress of {t}")
            .with("t", target)
            .with("Q", flow)
            .with("w", WATER)
            .withAll(List.of(pipe.diameter(), pipe.roughness()))
            .assuming(UNIFORM)
            .compute(() -> leastSlope(pipe, flow, target));
    if (stress.isKnown() && target.isKnown() && stress.value().compareWith(target.value()) < 0) {
      String warning =
          sewer.has(SEWER__SHEAR)
              ? "The cleansing flow of %s gives less than the sewer's 'shear'."
              : "The cleansing flow of %s gives less than the stress that moves 1 mm sand.";
      reach.context().remark(Diagnostic.warning(reach.place(), warning.formatted(name)));
    }
    return Optional.of(new ReachResults.Cleansing(flow, stress, target, leastSlope));
  }

  /** A cleansing flow above the peak would overstate the stress. */
  private static Figure believable(Figure flow, Figure peak, String name) {
    if (!flow.isKnown() || !peak.isKnown() || flow.value().compareWith(peak.value()) <= 0) {
      return flow;
    }
    String why =
        "The cleansing flow of {} is {}, which is more than its peak flow of {}. Correct one.";
    return Figure.unknown(
        flow.label(),
        flow.kind(),
        Result.missing(flow.place().orElseThrow(), why, name, flow, peak).gaps());
  }

  private static double leastSlope(ReachResults.Hydraulics pipe, Figure flow, Figure target) {
    DoublePredicate cleans =
        slope -> slope > 0 && WATER.si() * radiusM(pipe, flow, slope) * slope >= target.si();
    return cleans.test(STEEPEST)
        ? RootFinder.least(cleans, 0, STEEPEST)
        : Gaps.<Double>failMissing(
            flow.place().orElseThrow(), "No slope gives {} at a flow of {}.", target, flow);
  }

  private static double radiusM(ReachResults.Hydraulics pipe, Figure flow, double slope) {
    double diameterM = pipe.diameter().si();
    double n = pipe.roughness().si();
    return new RoundSection(diameterM, n)
        .hydraulicRadiusM(new Manning(diameterM, slope, n).depthRatio(flow.si()) * diameterM);
  }
}
