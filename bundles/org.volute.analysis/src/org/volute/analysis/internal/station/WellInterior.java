package org.volute.analysis.internal.station;

import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__CELLS;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.well.WellProfile;
import org.volute.model.lift.WetWell;
import org.volute.model.values.MeasureReader;

/** The space for water in the open cells of a well. */
public final class WellInterior implements WellResults.Interior {
  private final StatedValues well;
  private final CellShape shape;

  /** The number of open cells, if the well has more than one. */
  private final Optional<Figure> open;

  private WellInterior(StatedValues well, CellShape shape, Optional<Figure> open) {
    this.well = well;
    this.shape = shape;
    this.open = open;
  }

  /** The well with all its cells open. */
  static WellInterior of(StatedValues well, WellPlan walls) {
    return new WellInterior(
        well,
        CellShape.of(well, walls),
        cellsOf(well) == 1
            ? Optional.empty()
            : Optional.of(
                openCells(well, 0, "All cells of the wet well are open, and stand at one level.")));
  }

  static int cellsOf(StatedValues well) {
    return (int) MeasureReader.siOr(((WetWell) well.element()).getCells(), 1);
  }

  private static Figure openCells(StatedValues well, int shut, String assumption) {
    Figure cells = well.get(WET_WELL__CELLS);
    return Formula.of("Open cells", Kind.RATIO, shut == 0 ? "n" : "n - " + shut)
        .with("n", cells)
        .assuming(List.of(Text.of(assumption)))
        .compute(() -> cells.si() - shut);
  }

  /** The well with one cell shut, if it has several. */
  Optional<WellInterior> withCellShut() {
    String assumption = "One cell of the wet well is shut, and any pump can draw from the rest.";
    return open.map(
        all -> new WellInterior(well, shape, Optional.of(openCells(well, 1, assumption))));
  }

  CellShape shape() {
    return shape;
  }

  /** A label, which says so if a cell is shut. */
  String labeled(String label) {
    return open.filter(cells -> cells.isKnown() && cells.si() < cellsOf(well)).isPresent()
        ? label + ", with one cell shut"
        : label;
  }

  /** The area that gives any volume from its depth; unknown if no one area does. */
  Figure soleArea() {
    if (shape instanceof CellShape.Upright && open.isEmpty()) {
      return shape.planArea();
    }
    return Figure.unknown(
        "Plan area",
        Kind.AREA,
        Result.missing(
                well.place(),
                "This calculation is for a wet well of one cell with one plan area, but this well has {}.",
                open.isPresent() ? "several cells" : "an area that changes with depth")
            .gaps());
  }

  @Override
  public Figure planArea() {
    Figure one = shape.planArea();
    return open.map(
            cells ->
                Figures.product(
                    one.label() + " of the open cells", Kind.AREA, "A", one, "n", cells))
        .orElse(one);
  }

  @Override
  public Figure areaAt(Figure level) {
    return shape instanceof CellShape.Upright
        ? planArea()
        : withShape(
                Formula.of("Area of the water", Kind.AREA, ofCells("the area at {z}, "))
                    .with("z", level),
                level,
                level)
            .compute(() -> count() * shape.profile().areaM2(statedM(level.si())));
  }

  @Override
  public Figure volumeBetween(String label, Figure lower, Figure upper) {
    return volume(label, lower, upper, Formula.difference("Depth", Kind.LENGTH, upper, lower));
  }

  /** The volume between two levels, whose difference has a name of its own. */
  Figure volume(String label, Figure lower, Figure upper, Figure depth) {
    if (shape instanceof CellShape.Upright) {
      return inUprightWalls(label, depth, planArea());
    }
    Formula formula =
        Formula.of(label, Kind.VOLUME, ofCells("the volume from {b} up to {a}, with the area "))
            .with("a", upper)
            .with("b", lower);
    return withShape(formula, lower, upper)
        .compute(
            () -> count() * shape.profile().volumeM3(statedM(lower.si()), statedM(upper.si())));
  }

  @Override
  public Figure levelHolding(String label, Figure from, Figure volume) {
    if (shape instanceof CellShape.Upright) {
      Figure area = planArea();
      return Formula.of(label, Kind.ELEVATION, "z + V / A")
          .with("z", from)
          .with("V", volume)
          .with("A", area)
          .compute(() -> from.si() + volume.si() / area.si());
    }
    return Formula.of(
            label,
            Kind.ELEVATION,
            "the level that {V} fills to from {z}, with the area " + shape.law())
        .with("z", from)
        .with("V", volume)
        .withAll(shape.terms(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
        .withAll(open.stream().toList())
        .compute(() -> statedM(shape.profile().levelM(statedM(from.si()), volume.si() / count())));
  }

  @Override
  public List<Figure> shapeLevels() {
    return switch (shape) {
      case CellShape.Upright upright -> List.of();
      case CellShape.Hoppered hopper -> List.of(hopper.floor(), hopper.top());
      case CellShape.Tabulated table -> table.levels();
    };
  }

  /** The volume in m³ up to a level in m. Beyond a table's rows, the nearest row's area is used. */
  public DoubleUnaryOperator volumeAbove(double fromM) {
    WellProfile profile = shape.profile();
    double cells = count();
    if (shape instanceof CellShape.Upright) {
      double areaM2 = planArea().si();
      return levelM -> areaM2 * (levelM - fromM);
    }
    return levelM -> cells * profile.volumeM3(fromM, levelM);
  }

  private static Figure inUprightWalls(String label, Figure depth, Figure area) {
    return Formula.of(label, Kind.VOLUME, "A h")
        .with("h", depth)
        .with("A", area)
        .compute(() -> depth.si() * area.si());
  }

  private String ofCells(String words) {
    return words + shape.law() + (open.isPresent() ? ", in each of {n} cells" : "");
  }

  private Formula withShape(Formula formula, Figure one, Figure other) {
    boolean known = one.isKnown() && other.isKnown();
    open.ifPresent(cells -> formula.with("n", cells));
    return formula.withAll(
        shape.terms(
            known ? Math.min(one.si(), other.si()) : Double.NEGATIVE_INFINITY,
            known ? Math.max(one.si(), other.si()) : Double.POSITIVE_INFINITY));
  }

  private double count() {
    return open.map(Figure::si).orElse(1.0);
  }

  private double statedM(double levelM) {
    if (shape instanceof CellShape.Tabulated table) {
      table.requireStatedAt(levelM);
    }
    return levelM;
  }
}
