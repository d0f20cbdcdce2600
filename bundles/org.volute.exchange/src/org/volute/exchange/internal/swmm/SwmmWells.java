package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;

/** Writes wet wells as SWMM storage nodes. */
record SwmmWells(SwmmModel model) {
  /** The height of the top above the highest level, if neither the top nor the ground is stated. */
  private static final double FREEBOARD_M = 1.524;

  /** SWMM takes the area as linear between points. With this many, a cone gains under 0.2%. */
  private static final int HOPPER_STEPS = 20;

  /** The figures without which a station cannot be written. */
  static List<Figure> needs(StationResults station) {
    WellResults.Levels levels = station.well().levels();
    return List.of(
        station.well().interior().planArea(),
        station.well().deadVolume(),
        station.well().activeVolume(),
        levels.floor(),
        levels.off(),
        levels.leadOn(),
        station.inflow().average());
  }

  /** Writes a well that starts at its off level, and its inflow. */
  void well(StationResults station) {
    WellResults.Levels levels = station.well().levels();
    double floorM = levels.floor().si();
    double topM = topM(station);
    List<Object> row =
        new ArrayList<>(
            List.of(
                model.node(station.name()),
                model.length(floorM),
                model.length(topM - floorM),
                model.length(levels.off().si() - floorM)));
    WellResults.Interior interior = station.well().interior();
    row.addAll(
        interior.shapeLevels().isEmpty()
            ? List.of("FUNCTIONAL", 0, 0, interior.planArea().value().in(model.units))
            : List.of("TABULAR", curve(station, topM)));
    model.row("STORAGE", row.toArray());
    if (station.well().structure().cells() > 1) {
      model.remark(
          "The cells of %s are written as one well, with all of them open.", station.name());
    }
    model.addInflow(model.node(station.name()), station.inflow().average().si());
    if (station.storage().tankFloor().isPresent()) {
      model.remark("The overflow tank of %s is not written.", station.name());
    }
  }

  /** Writes the area against the depth, and returns the curve's name. */
  private String curve(StationResults station, double topM) {
    WellResults well = station.well();
    double floorM = well.levels().floor().si();
    double lastM = well.interior().shapeLevels().getLast().si();
    boolean hopper = well.structure().hopper().isPresent();
    if (!hopper && Tolerance.compare(lastM, topM) < 0) {
      model.remark(
          "Assumed: above its table of areas, the well of %s keeps the area of the last row.",
          station.name());
    }
    DoubleStream bendsM =
        hopper
            ? IntStream.rangeClosed(1, HOPPER_STEPS)
                .mapToDouble(i -> floorM + (lastM - floorM) * i / HOPPER_STEPS)
            : well.interior().shapeLevels().stream().mapToDouble(Figure::si);
    double[] levelsM =
        DoubleStream.concat(
                DoubleStream.of(floorM, topM),
                bendsM.filter(
                    atM -> Tolerance.compare(atM, floorM) > 0 && Tolerance.compare(atM, topM) < 0))
            .sorted()
            .toArray();
    String id = model.curveIds.of(station.name(), "-areas");
    for (int i = 0; i < levelsM.length; i++) {
      Figure level =
          Figure.cited("Level", new Quantity(Math.min(levelsM[i], lastM), Kind.ELEVATION), "");
      model.row(
          "CURVES",
          id,
          i == 0 ? "Storage" : "",
          model.length(levelsM[i] - floorM),
          well.interior().areaAt(level).value().in(model.units));
    }
    return id;
  }

  private double topM(StationResults station) {
    WellResults.Levels levels = station.well().levels();
    if (levels.top().isKnown()) {
      return levels.top().si();
    }
    double highestM =
        Stream.concat(levels.starts().stream(), Stream.of(levels.alarm(), levels.inlet()))
            .filter(Figure::isKnown)
            .mapToDouble(Figure::si)
            .max()
            .orElseThrow();
    Figure ground = station.site().ground();
    double topM = ground.isKnown() ? ground.si() : highestM + FREEBOARD_M;
    model.remark(
        "Assumed: the well of %s floods at %s, since it states no 'top'.",
        station.name(), new Quantity(topM, Kind.ELEVATION).format(model.units));
    return topM;
  }
}
