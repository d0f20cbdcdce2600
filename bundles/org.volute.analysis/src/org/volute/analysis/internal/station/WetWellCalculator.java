package org.volute.analysis.internal.station;

import static org.volute.model.lift.LiftPackage.Literals.STATION__WET_WELL;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__ALARM;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__BASE_SLAB;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__FLOOR;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__LAG_ON;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__LEAD_ON;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__OFF;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__OVERHANG;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__TOP;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__TOP_SLAB;
import static org.volute.model.lift.LiftPackage.Literals.WET_WELL__WALL;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.volute.analysis.basis.Method;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Station;
import org.volute.model.lift.WetWell;
import org.volute.model.source.Place;
import org.volute.model.values.MeasureReader;

/** A wet well's levels, volumes and cycle. */
public final class WetWellCalculator {
  private final StatedValues stated;
  private final WellInlets inlets;
  private final WellResults.Levels levels;
  private final WellPlan plan;
  private final WellInterior interior;

  WetWellCalculator(Station station, AnalysisContext context) {
    stated = context.readBlock(station, STATION__WET_WELL, "station " + station.getName());
    inlets = new WellInlets(station, stated);
    plan = WellPlan.of(stated);
    interior = WellInterior.of(stated, plan);
    Figure off = stated.get(WET_WELL__OFF);
    List<Figure> starts = starts(station);
    levels =
        new WellResults.Levels(
            stated.get(WET_WELL__FLOOR),
            off,
            starts,
            stated.get(WET_WELL__ALARM),
            inlets.lowest(),
            stated.get(WET_WELL__TOP),
            stops(off, starts.size()));
  }

  private List<Figure> stops(Figure off, int pumps) {
    List<Measure> own = ((WetWell) stated.element()).getLagOff();
    return IntStream.range(0, pumps)
        .mapToObj(i -> i == 0 || i > own.size() ? off : stated.figure(own.get(i - 1)))
        .toList();
  }

  private List<Figure> starts(Station station) {
    List<Figure> starts = new ArrayList<>(List.of(stated.get(WET_WELL__LEAD_ON)));
    ((WetWell) stated.element()).getLagOn().forEach(level -> starts.add(stated.figure(level)));
    // Until the pumps are stated, the number of start levels is open, and at least two are
    // expected.
    double pumps =
        station.getPumps().isEmpty()
            ? 2
            : station.getPumps().stream()
                .mapToDouble(set -> MeasureReader.read(set.getCount()).si())
                .sum();
    Result<Quantity> lacking =
        stated.missing(
            WET_WELL__LAG_ON,
            Text.of("Add a 'lag-on' line for each pump after the first to {}.", stated.where()));
    while (starts.size() < pumps) {
      starts.add(Figure.unknown("Lag-on level", Kind.ELEVATION, lacking.gaps()));
    }
    return List.copyOf(starts);
  }

  public Figure level(SystemCase.Level level) {
    return switch (level) {
      case OFF -> levels.off();
      case LEAD_ON -> levels.leadOn();
      case HIGHEST_START -> Figure.greatest(levels.starts());
    };
  }

  public WellResults results(
      StationResults.Site site, StationResults.Flows inflow, GoverningFlows governing) {
    WellResults.Flotation flotation =
        new FlotationCalculator(stated, plan, interior.shape(), levels, site).results();
    return results(
        interior,
        inflow,
        governing,
        flotation,
        interior
            .withCellShut()
            .map(rest -> results(rest, inflow, governing, flotation, Optional.empty())));
  }

  private WellResults results(
      WellInterior open,
      StationResults.Flows inflow,
      GoverningFlows governing,
      WellResults.Flotation flotation,
      Optional<WellResults> withCellShut) {
    Figure drawdown = Formula.difference("Drawdown", Kind.LENGTH, levels.leadOn(), levels.off());
    Figure active =
        open.volume(open.labeled("Active volume"), levels.off(), levels.leadOn(), drawdown);
    Figure depth = Formula.difference("Depth at off", Kind.LENGTH, levels.off(), levels.floor());
    Figure dead = open.volume(open.labeled("Dead volume"), levels.floor(), levels.off(), depth);
    String clause = stated.context().basis().clause(Method.CYCLE);
    return new WellResults(
        stated.place(),
        plan.shape(),
        structure(),
        open.soleArea(),
        levels,
        drawdown,
        active,
        dead,
        new CycleCalculator(open, levels, inflow, governing, clause).results(active, dead),
        flotation,
        open,
        withCellShut);
  }

  private WellResults.Structure structure() {
    return new WellResults.Structure(
        plan.sizes().getFirst(),
        stated.get(WET_WELL__WALL),
        stated.get(WET_WELL__TOP_SLAB),
        stated.get(WET_WELL__BASE_SLAB),
        stated.get(WET_WELL__OVERHANG),
        plan.sizes().getLast(),
        WellInterior.cellsOf(stated),
        interior.shape() instanceof CellShape.Hoppered hopper
            ? Optional.of(hopper.results())
            : Optional.empty());
  }

  /** The space for water, with all cells open. */
  public WellInterior interior() {
    return interior;
  }

  public WellResults.Levels levels() {
    return levels;
  }

  /** Where each pipe that enters is written. */
  public List<Place> inlets() {
    return inlets.places();
  }

  public Figure area() {
    return interior.soleArea();
  }

  /**
   * The level at which all pumps run. A start that is not stated could lie as high as the alarm.
   */
  public Figure lastStart() {
    Figure highest = highestStart();
    if (!levels.starts().getLast().isLeftOut() || levels.starts().size() == 1) {
      return highest;
    }
    boolean alarmed = !levels.alarm().isLeftOut();
    return Formula.of("Highest start level", Kind.ELEVATION, "max(...)")
        .withAll(alarmed ? List.of(highest, levels.alarm()) : List.of(highest))
        .assuming(
            List.of(
                Text.of(
                    alarmed
                        ? "A pump that has no 'lag-on' starts at the alarm."
                        : "A pump that has no 'lag-on' starts with the one before it.")))
        .greatest();
  }

  /** The highest start level that is stated. */
  public Figure highestStart() {
    return Figure.greatest(
        levels.starts().stream()
            .filter(level -> !level.isLeftOut() || level == levels.leadOn())
            .toList());
  }
}
