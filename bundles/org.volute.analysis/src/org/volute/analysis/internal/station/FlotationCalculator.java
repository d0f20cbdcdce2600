package org.volute.analysis.internal.station;

import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__BASE_SLAB;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__CONCRETE;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__GROUNDWATER;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__OVERHANG;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__RESTRAINT;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__SOIL;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__TOP_SLAB;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__WALL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.GroundBasis;
import org.volute.analysis.basis.Method;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.Subsoil;
import org.volute.model.lift.WetWell;

/**
 * The forces on an empty well. By gross weights, uplift covers the whole outside volume, so
 * concrete counts at its full weight. By buoyant weights, the water that the concrete displaces is
 * taken from both. Soil lies outside that volume, so it always counts net of water.
 */
final class FlotationCalculator {
  private static final String METHOD =
      "%s: the well is empty, the ground is saturated to %s or to a higher flood, soil counts only straight over the base overhang, and there is no side friction.";

  private static final String SHAPED =
      " The walls are taken to be upright down to the base slab. Fill inside them counts only if it is stated as 'restraint'.";

  private final StatedValues well;
  private final WellResults.Levels levels;
  private final StationResults.Site site;
  private final Figure inside;
  private final Figure outside;
  private final Figure base;
  private final boolean shaped;
  private final List<Gap> refusal;

  FlotationCalculator(
      StatedValues well,
      WellPlan plan,
      CellShape shape,
      WellResults.Levels levels,
      StationResults.Site site) {
    this.well = well;
    this.levels = levels;
    this.site = site;
    Figure wall = well.get(WET_WELL__WALL);
    shaped = !(shape instanceof CellShape.Upright);
    refusal = Result.attempt(() -> refusal(shape)).orElse(shape.planArea().result().gaps());
    inside = unlessRefused(plan.area("Plan area", List.of()), refusal);
    outside = unlessRefused(plan.area("Outside area", List.of(wall)), refusal);
    base =
        unlessRefused(plan.area("Base area", List.of(wall, well.get(WET_WELL__OVERHANG))), refusal);
  }

  /** Why the structure is not one upright box or barrel; empty if it is. */
  private List<Gap> refusal(CellShape shape) {
    String reason =
        WellInterior.cellsOf(well) > 1
            ? "The design does not say which walls the cells share"
            : shape instanceof CellShape.Tabulated table && table.narrows()
                ? "The well narrows toward its top"
                : "";
    return reason.isEmpty()
        ? List.of()
        : Result.missing(
                well.place(), "{}, so its flotation is not calculated. Check it by hand.", reason)
            .gaps();
  }

  private static Figure unlessRefused(Figure size, List<Gap> refusal) {
    return refusal.isEmpty() ? size : Figure.unknown(size.label(), size.kind(), refusal);
  }

  WellResults.Flotation results() {
    DesignBasis basis = well.context().basis();
    GroundBasis weights = basis.ground();
    Figure concrete =
        well.find(WET_WELL__CONCRETE)
            .map(
                own ->
                    weights.concrete().origin() instanceof Origin.Cited
                        ? Figure.least(List.of(weights.concrete(), own))
                        : own)
            .orElse(weights.concrete());
    Figure soil = well.find(WET_WELL__SOIL).orElse(weights.soil());
    boolean quicksand = ((WetWell) well.element()).getSubsoil() == Subsoil.QUICKSAND;
    Figure fluid = quicksand ? weights.quicksand() : weights.water();
    Optional<Figure> lowWater =
        well.find(WET_WELL__GROUNDWATER).filter(level -> weights.creditsLowWater());
    Figure water = waterLevel(lowWater);
    Figure topSlab = unlessRefused(well.get(WET_WELL__TOP_SLAB), refusal);
    Figure baseSlab = unlessRefused(well.get(WET_WELL__BASE_SLAB), refusal);
    Figure depth =
        Formula.difference("Depth of the well", Kind.LENGTH, levels.top(), levels.floor());
    Figure underside =
        Formula.difference("Underside of the base", Kind.ELEVATION, levels.floor(), baseSlab);
    Figure soffit =
        Formula.difference("Underside of the top slab", Kind.ELEVATION, levels.top(), topSlab);
    Figure walls = Formula.difference("Area of the walls", Kind.AREA, outside, inside);
    Figure height = Formula.difference("Height of the walls", Kind.LENGTH, depth, topSlab);
    boolean buoyant = weights.weighing() == GroundBasis.Weighing.BUOYANT;
    Concrete structure = new Concrete(concrete, fluid, water, buoyant);
    List<Figure> forces =
        List.of(
            structure.weightOf("walls", walls, levels.floor(), height),
            structure.weightOf("top slab", outside, soffit, topSlab),
            structure.weightOf("base slab", base, underside, baseSlab),
            weight(
                "Net weight of soil on the overhang",
                Formula.difference("Area of the overhang", Kind.AREA, base, outside),
                Formula.difference("Height of soil", Kind.LENGTH, site.ground(), levels.floor()),
                Formula.of("Net unit weight of soil", Kind.UNIT_WEIGHT, "max(0, a - b)")
                    .with("a", soil)
                    .with("b", fluid)
                    .compute(() -> Math.max(0, soil.si() - fluid.si()))),
            well.orZero(WET_WELL__RESTRAINT));
    Figure resistance =
        Formula.of("Resisting force", Kind.FORCE, "sum(...)")
            .withAll(forces)
            .citing(basis.clause(Method.RESISTANCE))
            .sum();
    List<Figure> displaced =
        buoyant
            ? List.of(
                weight(
                    "Water displaced by the empty space",
                    inside,
                    submerged("Submerged height", water, levels.floor(), height),
                    fluid))
            : List.of(
                weight(
                    "Water displaced by the barrel",
                    outside,
                    submerged("Submerged height", water, levels.floor(), depth),
                    fluid),
                weight(
                    "Water displaced by the base slab",
                    base,
                    submerged("Submerged part of the base slab", water, underside, baseSlab),
                    fluid));
    Figure uplift =
        Formula.of("Uplift", Kind.FORCE, "sum(...)")
            .withAll(displaced)
            .citing(basis.clause(Method.UPLIFT))
            .sum();
    Figure factor = Formula.quotient("Flotation safety factor", Kind.RATIO, resistance, uplift);
    return new WellResults.Flotation(
        method(buoyant, lowWater.isPresent()),
        forces,
        resistance,
        uplift,
        factor.at(well.find(WET_WELL__OVERHANG).flatMap(Figure::place).orElse(well.place())),
        well.find(WET_WELL__GROUNDWATER),
        quicksand);
  }

  private String method(boolean buoyant, boolean lowWater) {
    if (!refusal.isEmpty()) {
      return refusal.getFirst().message().render(UnitSystem.US);
    }
    return METHOD.formatted(
            buoyant
                ? "Buoyant weight over the displacement of the empty space"
                : "Weight over displacement",
            lowWater ? "the stated groundwater level" : "grade")
        + (shaped ? SHAPED : "");
  }

  /** Weighs the parts of the structure, which stands in a fluid up to a level. */
  private record Concrete(Figure unitWeight, Figure fluid, Figure water, boolean buoyant) {
    Figure weightOf(String part, Figure area, Figure bottom, Figure height) {
      Figure gross = weight("Weight of the " + part, area, height, unitWeight);
      if (!buoyant) {
        return gross;
      }
      Figure wet = submerged("Submerged part of the " + part, water, bottom, height);
      return Formula.difference(
          "Buoyant weight of the " + part,
          Kind.FORCE,
          gross,
          weight("Water displaced by the " + part, area, wet, fluid));
    }
  }

  private Figure waterLevel(Optional<Figure> lowWater) {
    List<Text> assumptions =
        !site.flood100Year().isLeftOut()
            ? List.of()
            : List.of(
                Text.of(
                    "No 100-year flood level is stated, so none is taken to stand over the site."));
    return Formula.of("Outside water level", Kind.ELEVATION, "max(...)")
        .withAll(List.of(lowWater.orElse(site.ground())))
        .withAll(
            well.find(WET_WELL__GROUNDWATER).filter(level -> lowWater.isEmpty()).stream().toList())
        .withAll(
            Stream.of(site.flood25Year(), site.flood100Year())
                .filter(flood -> !flood.isLeftOut())
                .toList())
        .assuming(assumptions)
        .greatest();
  }

  private static Figure submerged(String label, Figure water, Figure bottom, Figure height) {
    return Formula.of(label, Kind.LENGTH, "min(h, max(0, w - z))")
        .with("w", water)
        .with("z", bottom)
        .with("h", height)
        .compute(() -> Math.clamp(water.si() - bottom.si(), 0, height.si()));
  }

  private static Figure weight(String label, Figure area, Figure height, Figure unitWeight) {
    return Formula.of(label, Kind.FORCE, "A h w")
        .with("A", area)
        .with("h", height)
        .with("w", unitWeight)
        .compute(() -> area.si() * height.si() * unitWeight.si());
  }
}
