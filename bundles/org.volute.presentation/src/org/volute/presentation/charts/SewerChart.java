package org.volute.presentation.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.Profile;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Gap;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;

/** A sewer along its length: ground, manholes, pipes and the depth of flow. */
public final class SewerChart {
  private static final int GRADE_STEPS = 12;

  private final ChartBuilder builder;
  private final Map<String, ManholeResults> manholes = new HashMap<>();
  private final List<Chart.Point> ground = new ArrayList<>();
  private final List<Chart.Point> gradeLine = new ArrayList<>();
  private double atM;
  private boolean showsGradeLine;

  /** Whether the sewer is a part of a hydraulic profile, which has room for few labels. */
  private boolean isSketch;

  private SewerChart(Analysis analysis, ChartBuilder builder) {
    this.builder = builder;
    analysis.sewers().stream()
        .flatMap(sewer -> sewer.manholes().stream())
        .forEach(manhole -> manholes.put(manhole.name(), manhole));
  }

  /**
   * The whole line through a manhole. It follows the inlet with the greatest peak flow upstream,
   * and runs down to the end of the sewer.
   */
  public static Chart through(String manhole, Analysis analysis, UnitSystem units) {
    return new SewerChart(analysis, new ChartBuilder(Kind.STATIONING, Kind.ELEVATION, units))
        .draw(manhole);
  }

  /** The line that brings the greatest peak flow to some inlets, from its upper end down. */
  static List<ReachResults> above(List<ReachResults> inlets, Analysis analysis) {
    return new SewerChart(
            analysis, new ChartBuilder(Kind.STATIONING, Kind.ELEVATION, UnitSystem.SI))
        .above(inlets);
  }

  private List<ReachResults> above(List<ReachResults> inlets) {
    List<ReachResults> line = new ArrayList<>();
    List<ReachResults> next = inlets;
    while (!next.isEmpty()) {
      line.add(
          Collections.max(
              next,
              Comparator.comparingDouble(
                  inlet -> inlet.flows().peak().isKnown() ? inlet.flows().peak().si() : 0)));
      next = manhole(line.getLast().from()).inlets();
    }
    return line.reversed();
  }

  private ManholeResults manhole(String name) {
    return Objects.requireNonNull(manholes.get(name));
  }

  /** Draws a line of reaches as a part of a hydraulic profile. */
  static void sketch(List<ReachResults> reaches, Analysis analysis, ChartBuilder builder) {
    SewerChart chart = new SewerChart(analysis, builder);
    chart.isSketch = true;
    chart.showsGradeLine = true;
    boolean isWhole = true;
    for (ReachResults reach : reaches) {
      isWhole = isWhole && chart.add(chart.manhole(reach.from()));
    }
    builder.addLine(
        HydraulicProfile.GRADE_NAME, List.copyOf(chart.gradeLine), HydraulicProfile.GRADE);
    builder.addLine("Ground", List.copyOf(chart.ground), ProfileChart.GROUND);
    ReachResults last = reaches.getLast();
    boolean entersWell =
        analysis.stations().stream().anyMatch(each -> each.name().equals(last.to()));
    if (isWhole && !entersWell) {
      builder.addLabel(
          "To " + last.to(), List.of(builder.point(chart.atM, last.downstream().si())));
    }
  }

  private Chart draw(String name) {
    List<ReachResults> upstream = above(manhole(name).inlets());
    ManholeResults head = manhole(upstream.isEmpty() ? name : upstream.getFirst().from());
    String end = head.name();
    showsGradeLine = head.outlet().grade().restricted();
    for (ManholeResults each = head; each != null && add(each); each = manholes.get(end)) {
      end = each.outlet().to();
    }
    builder.addLine(
        "Grade line at peak flow",
        List.copyOf(gradeLine),
        new ChartPen(ChartColor.BLUE, ChartPen.Dash.DASH_DOT, 2));
    builder.addLine("Ground", List.copyOf(ground), ProfileChart.GROUND);
    return builder.profile(
        "Sewer from " + head.name() + (end.equals(head.name()) ? "" : " to " + end),
        "Distance along the sewer");
  }

  /** Draws a manhole and its outlet reach. Returns false if the reach lacks the data. */
  private boolean add(ManholeResults manhole) {
    ReachResults reach = manhole.outlet();
    List<Gap> gaps =
        Stream.concat(
                reach.pipe().map(pipe -> pipe.length().value()).gaps().stream(),
                Figure.gapsOf(List.of(reach.upstream(), reach.downstream())).stream())
            .toList();
    builder.explain(gaps);
    if (!gaps.isEmpty()) {
      return false;
    }
    double endM = atM + reach.pipe().get().length().si();
    Figure diameter = reach.hydraulics().diameter();
    builder.addLine(
        isSketch ? "Pipe invert" : "Pipe",
        along(reach, endM, 0),
        ChartPen.solid(ChartColor.TEXT, 2));
    builder.explain(diameter);
    if (diameter.isKnown() && !isSketch) {
      builder.addUnlistedLine(
          "Crown of " + reach.name(),
          along(reach, endM, diameter.si()),
          ChartPen.solid(ChartColor.TEXT, 1));
    }
    if (reach.siphon().isPresent()) {
      markSiphon(reach, reach.siphon().get(), endM);
    } else {
      addWater(reach, endM);
    }
    if (showsGradeLine) {
      addGradeLine(reach, endM);
    }
    if (manhole.rim().isKnown()) {
      addManhole(manhole);
    }
    atM = endM;
    return true;
  }

  /** Draws the normal depth in a sloping pipe, and the ground over it. */
  private void addWater(ReachResults reach, double endM) {
    Figure depth = reach.hydraulics().depthRatio();
    builder.explain(depth);
    builder.disclose(depth);
    if (depth.isKnown() && !isSketch) {
      List<Chart.Point> surface =
          along(reach, endM, depth.si() * reach.hydraulics().diameter().si());
      builder.add(
          new Chart.Area(
              "",
              Stream.concat(along(reach, endM, 0).stream(), surface.reversed().stream()).toList(),
              ChartColor.BLUE));
      builder.addLine(
          showsGradeLine ? "Normal depth at peak flow" : "Water at peak flow",
          surface,
          new ChartPen(ChartColor.BLUE, ChartPen.Dash.DASH, 1));
      boolean full = depth.si() >= 1;
      Figure surcharge = reach.grade().surcharge();
      boolean surcharged = surcharge.isKnown() && surcharge.si() > 0;
      builder.addMark(
          builder.words(
              "{}, {} at {}", reach.name(), reach.flows().peak(), reach.hydraulics().slope()),
          full ? "Over capacity" : surcharged ? "Surcharged" : builder.words("d/D {}", depth),
          builder.point((atM + endM) / 2, (reach.upstream().si() + reach.downstream().si()) / 2),
          Chart.Symbol.DIAMOND,
          full || surcharged ? ChartColor.VERMILION : ChartColor.BLUE);
    }
    builder.explain(reach.profile().gaps());
    for (Profile.Point point : reach.profile().orElse(List.of())) {
      ground.add(builder.point(atM + point.at().si(), point.ground().orElseThrow().si()));
    }
  }

  private void markSiphon(ReachResults reach, ReachResults.Siphon siphon, double endM) {
    builder.note(
        "{} is an inverted siphon. Its course and the ground over it are not to scale.",
        reach.name());
    double middleM =
        siphon.lowPoint().isKnown()
            ? siphon.lowPoint().si()
            : (reach.upstream().si() + reach.downstream().si()) / 2;
    builder.addMark(
        reach.name(),
        "Inverted siphon",
        builder.point((atM + endM) / 2, middleM),
        Chart.Symbol.DIAMOND,
        ChartColor.BLUE);
  }

  private void addGradeLine(ReachResults reach, double endM) {
    ReachResults.Grade grade = reach.grade();
    builder.explain(grade.upstream());
    builder.disclose(grade.upstream());
    for (int step = 0; step <= GRADE_STEPS && grade.upstream().isKnown(); step++) {
      Quantity at = new Quantity((endM - atM) * step / GRADE_STEPS, Kind.STATIONING);
      gradeLine.add(builder.point(atM + at.si(), grade.levelAt().apply(at).si()));
    }
  }

  private void addManhole(ManholeResults manhole) {
    Chart.Point rim = builder.point(atM, manhole.rim().si());
    builder.addUnlistedLine(
        manhole.name(),
        List.of(builder.point(atM, manhole.outlet().upstream().si()), rim),
        ChartPen.solid(ChartColor.GRAY, 4));
    boolean spills = manhole.freeboard().isKnown() && manhole.freeboard().si() < 0;
    builder.addMark(
        "Rim of " + manhole.name(),
        spills ? manhole.name() + " spills" : isSketch && atM > 0 ? "" : manhole.name(),
        rim,
        Chart.Symbol.SQUARE,
        spills ? ChartColor.VERMILION : ChartColor.TEXT);
  }

  private List<Chart.Point> along(ReachResults reach, double endM, double overInvertM) {
    List<Chart.Point> points = new ArrayList<>();
    points.add(builder.point(atM, reach.upstream().si() + overInvertM));
    reach
        .siphon()
        .map(ReachResults.Siphon::lowPoint)
        .filter(Figure::isKnown)
        .ifPresent(low -> points.add(builder.point((atM + endM) / 2, low.si() + overInvertM)));
    points.add(builder.point(endM, reach.downstream().si() + overInvertM));
    return List.copyOf(points);
  }
}
