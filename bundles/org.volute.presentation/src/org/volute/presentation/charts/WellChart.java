package org.volute.presentation.charts;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Gap;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.UnitSystem;

/** A wet well in section and to scale, with its pumps, pipes, levels and volumes. */
public final class WellChart {
  /** The outline of a part whose size the design does not give. */
  static final ChartPen SCHEMATIC = new ChartPen(ChartColor.GRAY, ChartPen.Dash.DOT, 2);

  /** The size at which such a wall, slab or inlet is drawn, in meters. */
  private static final double SCHEMATIC_M = 0.25;

  /** How far the ground and the inlet are drawn past the structure, in meters. */
  private static final double SURROUND_M = 0.8;

  private static final double SCHEMATIC_HEADROOM_M = 1.5;
  private static final double CONCRETE_OPACITY = 0.32;

  private final StationResults station;
  private final WellResults well;
  private final WellResults.Levels levels;
  private final WellSection section;
  private final ChartBuilder builder;

  private WellChart(StationResults station, UnitSystem units) {
    this.station = station;
    well = station.well();
    levels = well.levels();
    section = new WellSection(well);
    builder = new ChartBuilder(Kind.LENGTH, Kind.ELEVATION, units);
  }

  /** The chart, with as much as the station's data allows. */
  public static Chart of(StationResults station, UnitSystem units) {
    return new WellChart(station, units).draw();
  }

  private Chart draw() {
    WellResults.Structure structure = well.structure();
    List<Gap> essential =
        Figure.gapsOf(section.needs().stream().filter(need -> need != levels.top()).toList());
    builder.explain(essential);
    if (essential.isEmpty()) {
      double insideM = section.wallsM();
      double outsideM = insideM + thicknessM(structure.wall());
      double edgeM = outsideM + (structure.overhang().isKnown() ? structure.overhang().si() : 0);
      double leftM = -Math.max(edgeM, outsideM + SURROUND_M);
      addWater();
      addConcrete(structure, outsideM, edgeM);
      addInlet(leftM, insideM);
      double rightM = new WellPumps(station, builder, outsideM, topM()).draw();
      addLevels(insideM, outsideM, edgeM);
      addGround(leftM, outsideM, rightM);
      explainShape();
    }
    return builder.chart(
        "Wet well of " + station.name(),
        around(builder.x("Distance from the center of the well"), Chart.Point::x, 0),
        around(builder.y("Elevation"), Chart.Point::y, 0.04),
        Chart.Style.TO_SCALE);
  }

  /** Fits an axis to the drawing, with a share of its size to spare at each end. */
  private Axis around(Axis axis, ToDoubleFunction<Chart.Point> coordinate, double spare) {
    DoubleSummaryStatistics extent = builder.extent(coordinate);
    double size = extent.getMax() - extent.getMin();
    return size > 0
        ? axis.over(extent.getMin() - spare * size, extent.getMax() + spare * size)
        : axis;
  }

  /** The top of the well. If it is not stated, it is drawn at the ground, above every level. */
  private double topM() {
    if (levels.top().isKnown()) {
      return levels.top().si();
    }
    builder.note("The design does not give the top of the well, so its height is schematic.");
    double highestM =
        Stream.concat(
                Stream.of(levels.floor(), levels.off(), levels.alarm(), levels.inlet()),
                levels.starts().stream())
            .filter(Figure::isKnown)
            .mapToDouble(Figure::si)
            .max()
            .orElseThrow();
    Figure ground = station.site().ground();
    return Math.max(highestM + SCHEMATIC_HEADROOM_M, ground.isKnown() ? ground.si() : highestM);
  }

  private double thicknessM(Figure thickness) {
    if (!thickness.isKnown()) {
      builder.note("A dotted outline is schematic, since the design does not give its size.");
    }
    return thickness.isKnown() ? thickness.si() : SCHEMATIC_M;
  }

  private void explainShape() {
    if (section.isTabulated()) {
      builder.note(
          "The sides are drawn to match the table of areas. Their true outline may differ.");
    }
    if (well.structure().cells() > 1) {
      builder.note(
          "The section shows one of {} cells. The volumes are those of all the cells.",
          well.structure().cells());
    }
  }

  private void addWater() {
    addVolume(well.deadVolume(), levels.floor(), levels.off(), ChartColor.GRAY);
    addVolume(well.activeVolume(), levels.off(), levels.leadOn(), ChartColor.BLUE);
  }

  private void addVolume(Figure volume, Figure bottom, Figure top, ChartColor color) {
    if (volume.isKnown() && volume.si() > 0) {
      List<Chart.Point> corners = new ArrayList<>(side(1, bottom.si(), top.si()));
      corners.addAll(side(-1, bottom.si(), top.si()).reversed());
      corners.addFirst(corners.removeLast());
      builder.add(new Chart.Area("", List.copyOf(corners), color));
      builder.add(
          new Chart.Callout(
              volume.label() + " " + builder.value(volume),
              builder.point(
                  0.92 * section.halfWidthM((bottom.si() + top.si()) / 2),
                  (bottom.si() + top.si()) / 2),
              true));
    }
  }

  /** The edge of the water from one level up to another, on the left (-1) or the right (1). */
  private List<Chart.Point> side(int sign, double bottomM, double topM) {
    return section.levelsM(bottomM, topM).stream()
        .map(levelM -> builder.point(sign * section.halfWidthM(levelM), levelM))
        .toList();
  }

  /** A wall, with any fill that slopes in from it. */
  private List<Chart.Point> wall(int sign, double outsideM, double floorM, double soffitM) {
    List<Chart.Point> corners = new ArrayList<>(side(sign, floorM, soffitM));
    corners.add(builder.point(sign * outsideM, soffitM));
    corners.add(builder.point(sign * outsideM, floorM));
    return List.copyOf(corners);
  }

  private void addConcrete(WellResults.Structure structure, double outsideM, double edgeM) {
    double floorM = levels.floor().si();
    double topM = topM();
    double soffitM = topM - thicknessM(structure.topSlab());
    double baseM = floorM - thicknessM(structure.baseSlab());
    addPart(builder.box(-edgeM, baseM, edgeM, floorM), structure.baseSlab());
    addPart(wall(-1, outsideM, floorM, soffitM), structure.wall());
    addPart(wall(1, outsideM, floorM, soffitM), structure.wall());
    addPart(
        builder.box(-outsideM, soffitM, outsideM, topM),
        levels.top().isKnown() ? structure.topSlab() : levels.top());
    String sizes =
        Stream.of(
                structure.span(),
                structure.width(),
                structure.wall(),
                structure.topSlab(),
                structure.baseSlab())
            .filter(Figure::isKnown)
            .map(size -> builder.words("{} {}", size.label().toLowerCase(Locale.ROOT), size))
            .distinct()
            .collect(Collectors.joining(", "));
    if (!sizes.isEmpty()) {
      builder.note("The well is drawn with these sizes: {}.", sizes);
    }
  }

  private void addPart(List<Chart.Point> corners, Figure thickness) {
    if (thickness.isKnown()) {
      builder.add(new Chart.Area("", corners, ChartColor.TEXT, CONCRETE_OPACITY));
    }
    builder.addOutline(
        "Structure", corners, thickness.isKnown() ? ChartPen.solid(ChartColor.TEXT, 1) : SCHEMATIC);
  }

  /** The lowest pipe that enters. Its size is known only if its sewer is in the design. */
  private void addInlet(double leftM, double insideM) {
    Figure inlet = levels.inlet();
    builder.explain(inlet);
    if (inlet.isKnown()) {
      Optional<Figure> size =
          station.sewers().stream()
              .filter(
                  reach ->
                      reach.downstream().isKnown()
                          && reach.downstream().value().compareWith(inlet.value()) == 0)
              .map(
                  reach ->
                      reach.pipe().map(PipeResults::nominal).orElse(reach.hydraulics().diameter()))
              .filter(Figure::isKnown)
              .findFirst();
      List<Chart.Point> pipe =
          builder.box(
              leftM,
              inlet.si(),
              -insideM + SCHEMATIC_M / 2,
              inlet.si() + size.map(Figure::si).orElse(SCHEMATIC_M));
      builder.addSolid(pipe, size.isPresent() ? ChartColor.GRAY : ChartColor.GRID);
      builder.addOutline(
          "Inlet", pipe, size.isPresent() ? ChartPen.solid(ChartColor.TEXT, 1) : SCHEMATIC);
      builder.addUnlistedLine(
          inlet.label(), pipe.subList(0, 2), ChartPen.solid(ChartColor.TEXT, 2));
      builder.add(
          new Chart.Callout(
              size.map(known -> "Inlet, " + builder.size(known) + ", invert ")
                      .orElse("Inlet invert ")
                  + builder.elevation(inlet.si()),
              pipe.getFirst(),
              false));
    }
  }

  /** The ground on both sides, with hatching under it, and any groundwater. */
  private void addGround(double leftM, double outsideM, double rightM) {
    Figure ground = station.site().ground();
    addLevel(ground, leftM, -outsideM, ChartPen.solid(ChartColor.TEXT, 2));
    if (ground.isKnown()) {
      builder.addUnlistedLine(
          ground.label(),
          List.of(
              builder.point(rightM, ground.si()), builder.point(rightM + SURROUND_M, ground.si())),
          ChartPen.solid(ChartColor.TEXT, 2));
      double stepM = SURROUND_M / 4;
      for (double fromM : List.of(-outsideM - SURROUND_M, rightM)) {
        List<Chart.Point> hatching = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
          Chart.Point top = builder.point(fromM + (i + 1) * stepM, ground.si());
          hatching.addAll(List.of(top, builder.point(fromM + i * stepM, ground.si() - stepM), top));
        }
        builder.addUnlistedLine(
            ground.label(), List.copyOf(hatching), ChartPen.solid(ChartColor.GRAY, 1));
      }
    }
    well.flotation()
        .groundwater()
        .filter(Figure::isKnown)
        .ifPresent(
            water -> {
              addLevel(
                  water,
                  leftM,
                  -outsideM,
                  new ChartPen(ChartColor.BLUE, ChartPen.Dash.DASH_DOT, 2));
              builder.addMark(
                  water.label(),
                  "",
                  builder.point((leftM - outsideM) / 2, water.si()),
                  Chart.Symbol.INVERTED_TRIANGLE,
                  ChartColor.BLUE);
            });
  }

  private void addLevels(double insideM, double outsideM, double edgeM) {
    List<Figure> setPoints = new ArrayList<>(List.of(levels.off(), levels.alarm()));
    setPoints.addAll(levels.starts());
    setPoints.addAll(levels.lagOffs());
    for (Figure level : setPoints) {
      ChartColor color = level == levels.alarm() ? ChartColor.VERMILION : ChartColor.BLUE;
      double halfM = level.isKnown() ? section.halfWidthM(level.si()) : insideM;
      addLevel(level, -halfM, halfM, new ChartPen(color, ChartPen.Dash.DASH, 1));
    }
    well.structure()
        .hopper()
        .ifPresent(
            hopper ->
                addLevel(hopper.top(), -outsideM, -insideM, ChartPen.solid(ChartColor.GRAY, 1)));

    if (station.storage().well().isKnown() && levels.top().isKnown()) {
      Figure start = Figure.greatest(levels.starts());
      Figure spill = station.storage().spill();
      Figure soffit =
          Formula.difference("", Kind.ELEVATION, levels.top(), well.structure().topSlab());
      Figure full = Figure.least(List.of(spill, soffit));
      addVolume(station.storage().well(), start, full, ChartColor.ORANGE);
      if (spill.si() < levels.top().si()) {
        ChartPen pen = new ChartPen(ChartColor.VERMILION, ChartPen.Dash.DOT, 2);
        addLevel(spill, -insideM, insideM, pen);
      }
    }
    addLevel(levels.floor(), -edgeM, -insideM, ChartPen.solid(ChartColor.TEXT, 1));
    if (levels.top().isKnown()) {
      addLevel(levels.top(), -outsideM, outsideM, ChartPen.solid(ChartColor.TEXT, 1));
    }
  }

  private void addLevel(Figure level, double fromM, double toM, ChartPen pen) {
    builder.explain(level);
    if (level.isKnown()) {
      builder.addUnlistedLine(
          level.label(),
          List.of(builder.point(fromM, level.si()), builder.point(toM, level.si())),
          pen);
      builder.add(new Chart.Callout(builder.level(level), builder.point(fromM, level.si()), false));
    }
  }
}
