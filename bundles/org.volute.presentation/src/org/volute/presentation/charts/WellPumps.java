package org.volute.presentation.charts;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.PumpModel.Type;
import org.volute.analysis.results.PumpResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;

/**
 * The pumps, guide rails and piping in the section of a wet well. Their number, the impeller's
 * level and the pipes' sizes are the design's. Their shapes and their places in plan are schematic.
 */
final class WellPumps {
  /** The size at which a pipe is drawn if the design gives none, in meters. */
  private static final double SCHEMATIC_PIPE_M = 0.1;

  /** How far above the well's top a main may start and still be drawn there, in meters. */
  private static final double HIGHEST_START_M = 3;

  private final StationResults station;
  private final ChartBuilder builder;
  private final double outsideM;
  private final double floorM;
  private final double topM;
  private final Optional<Figure> branch;
  private final double pipeM;

  /** The center of each pump's discharge riser, at its foot. */
  private final List<Chart.Point> risersM = new ArrayList<>();

  private double rightM;
  private double lowestHeaderM;

  WellPumps(StationResults station, ChartBuilder builder, double outsideM, double topM) {
    this.station = station;
    this.builder = builder;
    this.outsideM = outsideM;
    floorM = station.well().levels().floor().si();
    this.topM = topM;
    branch = sizeOf(station.pipework().branch());
    pipeM = branch.map(Figure::si).orElse(SCHEMATIC_PIPE_M);
    rightM = outsideM;
    lowestHeaderM = floorM;
  }

  private static Optional<Figure> sizeOf(List<PipeResults> pipes) {
    return pipes.stream().map(PipeResults::nominal).filter(Figure::isKnown).findFirst();
  }

  /** Draws them all, and returns the right edge of any structure beside the well, in meters. */
  double draw() {
    builder.explain(station.pumps().gaps());
    station.pumps().orElse(List.of()).stream()
        .filter(set -> set.count().isKnown())
        .collect(groupingBy(WellPumps::mounting, TreeMap::new, toList()))
        .forEach(this::addPumps);
    if (!risersM.isEmpty()) {
      addDischarge();
      builder.note(
          "The shapes of the pumps and the routes of their pipes are schematic. Levels and pipe sizes that are labeled are to scale.");
    }
    return rightM;
  }

  private static Type mounting(PumpResults set) {
    Type type = set.model().type().orElse(Type.SUBMERSIBLE);
    return type == Type.GRINDER ? Type.SUBMERSIBLE : type;
  }

  private void addPumps(Type type, List<PumpResults> sets) {
    List<PumpResults> pumps =
        sets.stream()
            .flatMap(set -> Collections.nCopies((int) set.count().si(), set).stream())
            .toList();
    if (pumps.isEmpty()) {
      return;
    }
    boolean isTyped = sets.stream().allMatch(set -> set.model().type().isKnown());
    if (!isTyped) {
      builder.note("A pump whose type is not stated is drawn in the well.");
    }
    Chart.Point motor = type == Type.SUBMERSIBLE ? addInWell(pumps, isTyped) : addDry(type, pumps);
    String kind =
        switch (type) {
          case DRY_PIT -> "dry-pit ";
          case SUCTION_LIFT -> "suction-lift ";
          default -> isTyped ? "submersible " : "";
        };
    String models = sets.stream().map(set -> set.model().name()).distinct().collect(joining(", "));
    String count = pumps.size() + " " + kind + (pumps.size() == 1 ? "pump, " : "pumps, ");
    callOut(count + models, motor.x(), motor.y());
  }

  /** Stands the pumps on the floor, and returns a point on the last one's motor, in meters. */
  private Chart.Point addInWell(List<PumpResults> pumps, boolean onRails) {
    double halfM = new WellSection(station.well()).halfWidthM(floorM);
    double pitchM = Math.min(2 * halfM / (pumps.size() + 0.3), 4 * usualSizeM());
    double sizeM = Math.min(usualSizeM(), pitchM / 2.1);
    Chart.Point motor = new Chart.Point(0, floorM);
    for (int i = 0; i < pumps.size(); i++) {
      double centerM = (i - (pumps.size() - 1) / 2.0) * pitchM - 0.3 * sizeM;
      double eyeM = eyeM(pumps, i, centerM, floorM + 0.6 * sizeM);
      motor = addPump(centerM, eyeM, sizeM);
      double riserM = risersM.getLast().x();
      pipe(riserM, floorM + pipeM / 4, riserM, eyeM, pipeM / 2);
      for (double share : onRails ? List.of(0.52, 0.68) : List.<Double>of()) {
        double railM = centerM + share * sizeM;
        builder.addUnlistedLine(
            "Guide rail",
            List.of(builder.point(railM, eyeM), builder.point(railM, topM)),
            ChartPen.solid(ChartColor.TEXT, 1));
      }
      if (onRails && i == pumps.size() - 1) {
        callOut("Guide rails", centerM + 0.68 * sizeM, topM - 0.1 * (topM - floorM));
      }
    }
    lowestHeaderM = Math.max(lowestHeaderM, floorM + 0.5 * (topM - floorM));
    return motor;
  }

  /** Sets the pumps beside the well, in a dry well or at grade, with a suction into the well. */
  private Chart.Point addDry(Type type, List<PumpResults> pumps) {
    double sizeM = usualSizeM();
    double leftM = rightM;
    double usualEyeM = type == Type.DRY_PIT ? floorM + 1.4 * sizeM : topM + 1.4 * sizeM;
    double suctionM = sizeOf(station.pipework().suction()).map(Figure::si).orElse(pipeM);
    double runM =
        pumps.stream()
                .mapToDouble(pump -> pump.eye().isKnown() ? pump.eye().si() : usualEyeM)
                .min()
                .orElseThrow()
            - 0.3 * sizeM
            - suctionM;
    Chart.Point motor = new Chart.Point(0, floorM);
    for (int i = 0; i < pumps.size(); i++) {
      double centerM = leftM + suctionM + (1 + 2.1 * i) * sizeM;
      double eyeM = eyeM(pumps, i, centerM, usualEyeM);
      pipe(centerM, runM, centerM, eyeM - suctionM / 2, suctionM);
      motor = addPump(centerM, eyeM, sizeM);
    }
    rightM = motor.x() + 1.7 * sizeM;
    addSuction(pumps.getFirst(), runM, motor.x(), suctionM);
    if (type == Type.DRY_PIT) {
      List<Chart.Point> pit = builder.box(leftM, Math.min(floorM, runM - suctionM), rightM, topM);
      builder.addOutline("Dry well", pit, WellChart.SCHEMATIC);
      callOut("Dry well (schematic)", rightM, topM - 0.05 * (topM - floorM));
    } else {
      double roofM = Math.max(topM, lowestHeaderM + sizeM);
      builder.addOutline(
          "Pump enclosure",
          builder.box(leftM, Math.min(topM, runM - suctionM), rightM, roofM),
          WellChart.SCHEMATIC);
      callOut("Enclosure (schematic)", rightM, roofM);
    }
    return motor;
  }

  private void addSuction(PumpResults pump, double runM, double toM, double suctionM) {
    Figure off = station.well().levels().off();
    boolean isStated = pump.submergence().isKnown() && off.isKnown();
    double intakeM = isStated ? off.si() - pump.submergence().si() : floorM + suctionM;
    double atM = Math.max(0, new WellSection(station.well()).halfWidthM(intakeM) - 3 * suctionM);
    double bendM = Math.max(runM, intakeM + 1.5 * suctionM);
    double wallM = outsideM + suctionM;
    pipe(atM, intakeM + suctionM, atM, bendM, suctionM);
    pipe(atM, bendM, wallM, bendM, suctionM);
    pipe(wallM, bendM, wallM, runM, suctionM);
    pipe(wallM, runM, toM, runM, suctionM);
    builder.addSolid(
        List.of(
            builder.point(atM - 0.8 * suctionM, intakeM),
            builder.point(atM + 0.8 * suctionM, intakeM),
            builder.point(atM + suctionM / 2, intakeM + suctionM / 2),
            builder.point(atM - suctionM / 2, intakeM + suctionM / 2)),
        ChartColor.GRAY);
    if (isStated) {
      builder.add(
          new Chart.Callout(
              "Intake " + builder.elevation(intakeM), builder.point(atM, intakeM), false));
    }
    callOut(named("Suction", sizeOf(station.pipework().suction())), toM, runM);
  }

  /** The level of a pump's impeller. Each stated level is labeled at the last pump that has it. */
  private double eyeM(List<PumpResults> pumps, int index, double centerM, double usualM) {
    Figure eye = pumps.get(index).eye();
    if (!eye.isKnown()) {
      return usualM;
    }
    if (pumps.stream()
        .skip(index + 1L)
        .noneMatch(later -> later.eye().isKnown() && later.eye().si() == eye.si())) {
      callOut("Impeller eye " + builder.elevation(eye.si()), centerM, eye.si());
    }
    return eye.si();
  }

  private double usualSizeM() {
    return Math.max(0.5, 2.6 * pipeM);
  }

  /** Draws a casing, a motor and a nozzle, and returns the middle of the motor, in meters. */
  private Chart.Point addPump(double centerM, double eyeM, double sizeM) {
    double riserM = centerM + 0.8 * sizeM + pipeM / 2;
    pipe(centerM, eyeM, riserM, eyeM, pipeM);
    risersM.add(new Chart.Point(riserM, eyeM));
    double[][] half = {
      {0.2, -0.3},
      {0.42, -0.2},
      {0.48, 0},
      {0.42, 0.2},
      {0.2, 0.3},
      {0.2, 0.42},
      {0.3, 0.48},
      {0.3, 1.45},
      {0.16, 1.62}
    };
    List<Chart.Point> outline = new ArrayList<>();
    for (double[] corner : half) {
      outline.addLast(builder.point(centerM + corner[0] * sizeM, eyeM + corner[1] * sizeM));
      outline.addFirst(builder.point(centerM - corner[0] * sizeM, eyeM + corner[1] * sizeM));
    }
    builder.addSolid(List.copyOf(outline), ChartColor.TEXT);
    lowestHeaderM = Math.max(lowestHeaderM, eyeM + 2 * sizeM + pipeM);
    return new Chart.Point(centerM, eyeM + sizeM);
  }

  /** Joins the risers, and leads them out at the level at which the main starts. */
  private void addDischarge() {
    Result<Double> start =
        station.main().map(main -> main.profile().get().points().getFirst().elevation().si());
    boolean isToScale =
        start.isKnown() && start.get() >= floorM && start.get() <= topM + HIGHEST_START_M;
    Optional<Figure> main =
        sizeOf(station.main().map(known -> known.pipes().get()).orElse(List.of()));
    double mainM = main.map(Figure::si).orElse(pipeM);
    double leavesM = isToScale ? start.get() + mainM / 2 : topM - 0.25 * (topM - floorM);
    double headerM = Math.max(leavesM, lowestHeaderM);
    double turnM = rightM + 0.3 + mainM;
    risersM.forEach(foot -> pipe(foot.x(), foot.y(), foot.x(), headerM, pipeM));
    pipe(risersM.getFirst().x(), headerM, turnM, headerM, pipeM);
    pipe(turnM, headerM, turnM, leavesM, pipeM);
    pipe(turnM, leavesM, turnM + 0.5, leavesM, mainM);
    Chart.Point last = risersM.getLast();
    callOut(named("Discharge pipe", branch), last.x(), headerM - 0.2 * (headerM - last.y()));
    callOut(
        main.map(size -> "Force main, " + builder.size(size)).orElse("Force main")
            + start.map(level -> "\nInvert " + builder.elevation(level)).orElse("")
            + (isToScale ? "" : "\n(level is schematic)"),
        turnM + 0.5,
        leavesM);
  }

  private String named(String pipe, Optional<Figure> size) {
    return size.map(known -> pipe + ", " + builder.size(known)).orElse(pipe + " (schematic)");
  }

  /** A level or upright pipe between the centers of its two ends. */
  private void pipe(double fromX, double fromY, double toX, double toY, double sizeM) {
    builder.addSolid(
        builder.box(
            Math.min(fromX, toX) - sizeM / 2,
            Math.min(fromY, toY) - sizeM / 2,
            Math.max(fromX, toX) + sizeM / 2,
            Math.max(fromY, toY) + sizeM / 2),
        ChartColor.GRAY);
  }

  private void callOut(String text, double xM, double levelM) {
    builder.add(new Chart.Callout(text, builder.point(xM, levelM), true));
  }
}
