package org.volute.exchange.internal;

import java.util.stream.Stream;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;

/** Writes wet wells as SWMM storage nodes. */
public final class SwmmWells {
  /** Over the highest level of a well that has neither a top nor a ground level. */
  private static final double FREEBOARD_M = 1.524;

  private final SwmmModel model;

  /** Takes the model to write to. */
  public SwmmWells(SwmmModel model) {
    this.model = model;
  }

  /** The figures without which a station cannot be written. */
  public static Stream<Figure> needs(StationResults station) {
    WellResults.Levels levels = station.well().levels();
    return Stream.of(
        station.well().area(),
        levels.floor(),
        levels.off(),
        levels.leadOn(),
        station.inflow().average());
  }

  /** Writes a well that starts at its off level, and its inflow. */
  public void well(StationResults station) {
    WellResults.Levels levels = station.well().levels();
    double floorM = levels.floor().si();
    model.row(
        "STORAGE",
        model.node(station.name()),
        model.length(floorM),
        model.length(topM(station) - floorM),
        model.length(levels.off().si() - floorM),
        "FUNCTIONAL",
        0,
        0,
        station.well().area().value().in(model.units));
    model.addInflow(model.node(station.name()), station.inflow().average().si());
    station
        .storage()
        .tankFloor()
        .ifPresent(
            floor -> model.remark("The overflow tank of " + station.name() + " is not written."));
  }

  private double topM(StationResults station) {
    WellResults.Levels levels = station.well().levels();
    if (levels.top().isKnown()) {
      return levels.top().si();
    }
    double topM =
        station
            .site()
            .ground()
            .result()
            .map(Quantity::si)
            .orElse(
                Stream.concat(levels.starts().stream(), Stream.of(levels.alarm(), levels.inlet()))
                        .filter(Figure::isKnown)
                        .mapToDouble(Figure::si)
                        .max()
                        .orElseThrow()
                    + FREEBOARD_M);
    model.remark(
        "Assumed: the well of "
            + station.name()
            + " floods at "
            + new Quantity(topM, Kind.ELEVATION).format(model.units)
            + ", since it states no 'top'.");
    return topM;
  }
}
