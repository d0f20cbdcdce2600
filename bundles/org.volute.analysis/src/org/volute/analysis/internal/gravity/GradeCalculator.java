package org.volute.analysis.internal.gravity;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.lift.Outfall;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Station;

/**
 * The grade line of one reach at peak flow.
 *
 * @param reach the reach
 * @param shape its inverts, size and roughness
 * @param terms the figures that the conveyance is made from
 * @param conveyance how the water stands in it
 * @param peak its peak flow
 * @param below the water that it discharges against
 */
record GradeCalculator(
    Reach reach,
    ReachShape shape,
    List<Figure> terms,
    Result<Conveyance> conveyance,
    Figure peak,
    ReceivingWater below) {
  private static final List<Text> METHOD =
      List.of(
          Text.of(
              "The grade line is for steady flow, with every reach at its peak at once and no flow lost at a spill."),
          Text.of(
              "No head is lost in a manhole or at the entrance of a pipe, so a real surcharge stands somewhat higher."));

  ReachResults.Grade results(String name) {
    Figure lower =
        withTerms(
                Formula.of(
                    "Grade line at the lower end of " + name,
                    Kind.ELEVATION,
                    reach.getSiphon() == null
                        ? "the highest of any water below, the normal depth and the critical depth"
                        : "the higher of any water below and the crown"),
                below.level())
            .assuming(below.assumptions())
            .assuming(METHOD)
            .compute(() -> levelM(0));
    Figure upper =
        Figures.gathered(
            withTerms(
                    Formula.of(
                        "Water level in " + reach.getFrom().getName(),
                        Kind.ELEVATION,
                        reach.getSiphon() == null
                            ? "from {w} at the lower end, up the friction slope where full and the backwater curve where part full"
                            : "the level of {w} below plus the loss in the barrels, and at least the critical depth"),
                    Optional.of(lower))
                .compute(() -> levelM(1)));
    Figure surcharge =
        Formula.of("Surcharge of " + name, Kind.LENGTH, "max(wa - a, wb - b) - D")
            .with("D", shape.diameter())
            .with("wa", upper)
            .with("a", shape.upstream())
            .with("wb", lower)
            .with("b", shape.downstream())
            .compute(
                () ->
                    Math.max(
                        overCrownM(upper, shape.upstream()),
                        overCrownM(lower, shape.downstream())));
    Figure depthRatio =
        Formula.of("Depth ratio (d/D) in " + name + " with backwater", Kind.RATIO, "1 + s / D")
            .with("s", surcharge)
            .with("D", shape.diameter())
            .compute(() -> 1 + surcharge.si() / shape.diameter().si());
    return new ReachResults.Grade(
        upper,
        lower,
        surcharge,
        backwater(name, lower),
        depthRatio,
        velocity(name, depthRatio),
        reach.getTo() instanceof Outfall ? below.level() : Optional.empty(),
        below.restricted()
            || reach.getSiphon() != null
            || maySurcharge(surcharge)
            || isBackedUpByWell(),
        at -> new Quantity(levelM(1 - at.si() / shape.length().si()), Kind.ELEVATION));
  }

  private Figure backwater(String name, Figure lower) {
    return Formula.of(
            "Backwater in " + name,
            Kind.LENGTH,
            "the height of {w} above the level of a free discharge")
        .with("w", lower)
        .compute(() -> lower.si() - freeLevelM());
  }

  private double freeLevelM() {
    return conveyance.get().levelM(peak.si(), Double.NEGATIVE_INFINITY, 0);
  }

  private Figure velocity(String name, Figure depthRatio) {
    return Formula.of(
            "Velocity in " + name + " with backwater",
            Kind.VELOCITY,
            "the flow of {Q} over the wetted area, at a depth of {r} of {D}")
        .with("Q", peak)
        .with("r", depthRatio)
        .with("D", shape.diameter())
        .compute(
            () -> conveyance.get().velocityMs(peak.si(), depthRatio.si() * shape.diameter().si()));
  }

  /** A value that is in dispute may hide a surcharge. */
  private static boolean maySurcharge(Figure surcharge) {
    return surcharge.isKnown()
        ? surcharge.si() > 0
        : !surcharge.isLeftOut()
            && surcharge.result().gaps().stream().allMatch(Gap.Missing.class::isInstance);
  }

  private double overCrownM(Figure level, Figure invert) {
    double crownM = invert.si() + shape.diameter().si();
    return Tolerance.compare(level.si(), crownM) == 0 ? 0 : level.si() - crownM;
  }

  private boolean isBackedUpByWell() {
    return reach.getTo() instanceof Station
        && Result.attempt(() -> below.levelM() > freeLevelM()).orElse(false);
  }

  private Formula withTerms(Formula formula, Optional<Figure> water) {
    formula.with("Q", peak);
    water.ifPresent(level -> formula.with("w", level));
    return formula.withAll(terms);
  }

  private double levelM(double share) {
    return conveyance.get().levelM(peak.si(), below.levelM(), share);
  }
}
