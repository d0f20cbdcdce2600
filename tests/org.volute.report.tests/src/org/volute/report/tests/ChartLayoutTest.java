package org.volute.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.dynamics.SimulationResults;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.analysis.results.StationResults;
import org.volute.engine.DynamicRuns;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.charts.ChartPen;
import org.volute.presentation.charts.CycleChart;
import org.volute.presentation.charts.HydraulicProfile;
import org.volute.presentation.charts.ProfileChart;
import org.volute.presentation.charts.SewerChart;
import org.volute.presentation.charts.StationCharts;
import org.volute.presentation.charts.SurgeCharts;
import org.volute.presentation.charts.WellChart;
import org.volute.presentation.charts.ZoneChart;
import org.volute.presentation.drawing.ChartPage;
import org.volute.presentation.drawing.PixelBox;
import org.volute.presentation.drawing.Schematic;
import org.volute.presentation.drawing.Surface;

/** Lays out every chart of every example, and examines the boxes of its texts. */
class ChartLayoutTest {
  /** The mean width of a letter, in pixels, in a narrow font and in a wide one. */
  private static final List<Double> LETTER_WIDTHS = List.of(6.2, 7.8);

  /**
   * Three stations: the first pumps into the second's well, and that one into the third's sewer.
   */
  static final String SERIES =
      """
      pump P { type submersible curve { | flow gpm | head ft | | 0 | 80 | | 500 | 20 | } }
      pump S { type suction-lift curve { | flow gpm | head ft | | 0 | 80 | | 500 | 20 | } }
      station First {
        ground 115 ft
        inflow { average 50,000 gpd }
        wet-well {
          diameter 8 ft wall 8 in top-slab 8 in base-slab 12 in groundwater 110 ft
          top 115.5 ft inlet 105 ft lead-on 103 ft off 100 ft floor 96 ft
          hopper { top 98 ft diameter 5 ft }
        }
        pumps 2 x P
        discharge to FM1
      }
      main FM1 { pipe 900 ft of 6 in pvc-c900 dr-18 outlet 126 ft discharge to Second }
      station Second {
        ground 133 ft
        wet-well { diameter 6 ft top 133.5 ft lead-on 123 ft off 120 ft floor 117 ft }
        pumps 2 x S { eye 136 ft }
        discharge to FM2
      }
      main FM2 { pipe 1,200 ft of 6 in pvc-c900 dr-18 outlet 145 ft discharge to MH-1 }
      sewer Link {
        manhole MH-1 { rim 152 ft }
        reach MH-1 to Third { pipe 400 ft of 10 in pvc-d3034 sdr-35 inverts 144 ft to 141 ft }
      }
      station Third {
        wet-well { diameter 8 ft lead-on 138 ft off 135 ft floor 132 ft }
        pumps 4 x P
        discharge to FM3
      }
      main FM3 { pipe 700 ft of 8 in pvc-c900 dr-18 outlet 170 ft }
      """;

  private record Written(String text, Rectangle2D box) {}

  /** A surface that keeps the box of each text, and the plot's frame. */
  private static final class Recorder implements Surface {
    private final double letterWidth;
    private final List<Written> texts = new ArrayList<>();
    private final Rectangle2D frame = new Rectangle2D.Double();

    Recorder(double letterWidth) {
      this.letterWidth = letterWidth;
    }

    @Override
    public void line(List<Chart.Point> points, ChartPen pen) {
      assertThat(points).allMatch(point -> Double.isFinite(point.x() + point.y()));
    }

    @Override
    public void fill(List<Chart.Point> corners, ChartColor color, double opacity) {
      line(corners, ChartPen.solid(color, 1));
    }

    @Override
    public void text(String text, Chart.Point at, ChartColor color, boolean upright) {
      double length = width(text);
      // A hair less than a line, so that two rows of one label do not count as overlapping.
      double height = lineHeight() - 0.01;
      texts.add(
          new Written(
              text,
              upright
                  ? new Rectangle2D.Double(at.x(), at.y() - length, height, length)
                  : new Rectangle2D.Double(at.x(), at.y(), length, height)));
    }

    @Override
    public double width(String text) {
      return letterWidth * text.length();
    }

    @Override
    public double lineHeight() {
      return 18.5;
    }

    @Override
    public void clipped(PixelBox box, Runnable drawing) {
      frame.setRect(box.left(), box.top(), box.width(), box.height());
      drawing.run();
    }
  }

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Fixtures.EXAMPLES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".lift") && !name.equals("pumps.lift"))
          .map(name -> name.replace(".lift", ""))
          .sorted()
          .toList();
    }
  }

  static List<Chart> chartsOf(String example) {
    Evaluation evaluation = Fixtures.evaluate(Fixtures.example(example));
    Analysis analysis = evaluation.analysis().orElseThrow();
    List<SurgeResults.Main> surges =
        DynamicRuns.surge(evaluation, share -> {}).map(SurgeResults::mains).orElse(List.of());
    var simulation = DynamicRuns.simulate(evaluation, share -> {});
    List<Chart> charts = new ArrayList<>();
    for (UnitSystem units : UnitSystem.values()) {
      analysis.stations().forEach(station -> addStation(charts, station, analysis, units));
      charts.addAll(HydraulicProfile.all(analysis, units));
      analysis.sewers().stream()
          .flatMap(sewer -> sewer.manholes().stream())
          .filter(manhole -> manhole.inlets().isEmpty())
          .forEach(head -> charts.add(SewerChart.through(head.name(), analysis, units)));
      analysis
          .networks()
          .forEach(
              all -> all.zones().forEach(zone -> charts.add(ZoneChart.from(zone, all, units))));
      for (SurgeResults.Main main : surges) {
        charts.add(SurgeCharts.envelope(main, Optional.empty(), units));
        charts.add(SurgeCharts.history(main, units));
      }
      for (SimulationResults.Station station :
          simulation.map(SimulationResults::stations).orElse(List.of())) {
        charts.add(CycleChart.close(station, simulation.get().period(), units));
        charts.add(CycleChart.whole(station, simulation.get().period(), units));
      }
    }
    charts.add(
        Schematic.of(
                evaluation.design().model(), evaluation.design().locator(), evaluation.findings())
            .chart());
    return charts;
  }

  private static void addStation(
      List<Chart> charts, StationResults station, Analysis analysis, UnitSystem units) {
    Stream.of(StationCharts.values())
        .filter(kind -> kind.concerns(station))
        .forEach(kind -> charts.add(kind.of(station, analysis.basis(), units)));
    charts.add(WellChart.of(station, units));
    charts.add(ProfileChart.of(station, units));
    ProfileChart.ofSecond(station, units).ifPresent(charts::add);
  }

  /** What is wrong with a chart's texts: any that overlap, cross the frame, are cut or are lost. */
  private static List<String> faultsOf(Chart chart, double letterWidth) {
    Recorder surface = new Recorder(letterWidth);
    Rectangle2D page =
        new Rectangle2D.Double(0, 0, ChartPage.WIDTH, ChartPage.draw(chart, surface));
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < surface.texts.size(); i++) {
      Written one = surface.texts.get(i);
      if (!page.contains(one.box())) {
        faults.add("cut: " + one.text());
      }
      if (surface.frame.intersects(one.box()) && !surface.frame.contains(one.box())) {
        faults.add("crosses the frame: " + one.text());
      }
      surface.texts.subList(0, i).stream()
          .filter(other -> other.box().intersects(one.box()))
          .forEach(other -> faults.add(one.text() + " overlaps " + other.text()));
    }
    String inFrame =
        surface.texts.stream()
            .filter(each -> surface.frame.contains(each.box()))
            .map(Written::text)
            .collect(Collectors.joining(" ", " ", " "));
    chart.items().stream()
        .map(item -> labelOf(item).replace('\n', ' '))
        .filter(label -> !label.isEmpty() && !inFrame.contains(" " + label + " "))
        .forEach(label -> faults.add("left out: " + label));
    return faults.stream().map(fault -> chart.title() + ", " + fault).toList();
  }

  private static String labelOf(Chart.Item item) {
    return switch (item) {
      case Chart.Mark mark -> mark.label();
      case Chart.Label label -> label.text();
      case Chart.Callout callout -> callout.text();
      case Chart.Area area -> area.label();
      case Chart.Line line -> "";
    };
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyLabelIsWholeAndClearAndNoLegendNeedsColor(String example) {
    List<Chart> charts = chartsOf(example);
    assertThat(charts).isNotEmpty();
    for (double width : LETTER_WIDTHS) {
      assertThat(charts.stream().flatMap(chart -> faultsOf(chart, width).stream())).isEmpty();
    }
    for (Chart chart : charts) {
      assertThat(
              chart.all(Chart.Line.class).stream()
                  .filter(Chart.Line::inLegend)
                  .map(line -> line.pen().dash() + " " + line.pen().width()))
          .as(chart.title())
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void theHydraulicProfileFollowsTheFlowThroughStationsInSeries() {
    Analysis analysis = Fixtures.evaluate(SERIES).analysis().orElseThrow();
    List<Chart> charts = HydraulicProfile.all(analysis, UnitSystem.US);
    assertThat(charts)
        .extracting(Chart::title)
        .containsExactly("Hydraulic profile through First, Second and Third");
    Chart chart = charts.getFirst();
    assertThat(faultsOf(chart, LETTER_WIDTHS.getLast())).isEmpty();
    // Each lift starts at its well's off level, and the last grade line ends at the outlet.
    List<Chart.Line> lines = chart.all(Chart.Line.class);
    assertThat(
            lines.stream()
                .filter(line -> line.name().equals("Pump lift"))
                .map(line -> Math.round(line.points().getFirst().y())))
        .containsExactly(100L, 120L, 135L);
    assertThat(lines.getLast().points().getLast().y()).isCloseTo(170, within(1e-6));
    for (StationResults station : analysis.stations()) {
      assertThat(faultsOf(WellChart.of(station, UnitSystem.US), LETTER_WIDTHS.getLast())).isEmpty();
    }
  }

  @Test
  void levelsAnInchApartKeepTheirLabelsApart() {
    String text =
        Fixtures.complete()
            .with("797.90 ft => 794.24 ft; 796.90 ft => 794.16 ft; 795.90 ft => 794.08 ft")
            .text();
    Chart chart = WellChart.of(Fixtures.station(text), UnitSystem.US);
    assertThat(chart.all(Chart.Callout.class))
        .extracting(Chart.Callout::text)
        .contains("Pump-off 794.00 ft", "Lead-on 794.08 ft");
    assertThat(faultsOf(chart, LETTER_WIDTHS.getLast())).isEmpty();
  }
}
