package org.volute.report.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.StationResults;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.Axis;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.HeadChart;
import org.volute.presentation.charts.HydraulicProfile;
import org.volute.presentation.charts.ProfileChart;
import org.volute.presentation.charts.StationCharts;
import org.volute.presentation.charts.Stationing;
import org.volute.presentation.charts.WellChart;
import org.volute.presentation.drawing.PixelBox;
import org.volute.presentation.drawing.PlotFrame;
import org.volute.presentation.drawing.ReadOut;
import org.volute.presentation.drawing.SvgWriter;

class ChartsTest {
  private static final DesignBasis BASIS =
      Fixtures.engine().packs().byId().get("fort-wayne").basis();
  private static final StationResults MAPLE_RIDGE =
      Fixtures.station(Fixtures.example("maple-ridge"));

  private static Chart.Line line(Chart chart, String name) {
    return chart.all(Chart.Line.class).stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double valueAt(Chart.Line line, double x) {
    int next =
        IntStream.range(1, line.points().size())
            .filter(i -> line.points().get(i).x() >= x)
            .findFirst()
            .orElseThrow();
    Chart.Point a = line.points().get(next - 1);
    Chart.Point b = line.points().get(next);
    return a.y() + (b.y() - a.y()) * (x - a.x()) / (b.x() - a.x());
  }

  private static List<Chart> all(StationResults station, UnitSystem units) {

    return List.of(
        HeadChart.of(station, BASIS, units),
        StationCharts.EFFICIENCY.of(station, BASIS, units),
        StationCharts.POWER.of(station, BASIS, units),
        StationCharts.NPSH.of(station, BASIS, units),
        ProfileChart.of(station, units),
        WellChart.of(station, units));
  }

  @Test
  void everyOperatingPointLiesOnBothOfItsCurves() {
    Chart chart = HeadChart.of(MAPLE_RIDGE, BASIS, UnitSystem.US);
    List<Chart.Mark> duties =
        chart.all(Chart.Mark.class).stream().filter(mark -> mark.name().contains("C = ")).toList();
    assertThat(duties).hasSize(8);
    assertThat(duties.getFirst().at().x()).isCloseTo(296.8, within(0.05));
    for (Chart.Mark duty : duties) {
      String[] parts = duty.name().split(" pumps?, ");
      assertThat(valueAt(line(chart, parts[0] + " x SP4-10"), duty.at().x()))
          .isCloseTo(duty.at().y(), within(0.02));
      assertThat(
              valueAt(
                  line(chart, parts[1] + (parts[0].equals("1") ? "" : ", 2 pumps")), duty.at().x()))
          .isCloseTo(duty.at().y(), within(0.02));
    }
  }

  @Test
  void showsTheRequiredFlowAndTheBandInEitherSystem() {
    // 4 x 90,000 gpd is 250 gpm, or 15.773 L/s; the best efficiency is at 300 gpm.
    Chart us = HeadChart.of(MAPLE_RIDGE, BASIS, UnitSystem.US);
    assertThat(
            us.all(Chart.Area.class).getFirst().points().stream()
                .map(point -> Math.round(point.x())))
        .containsOnly(210L, 360L);
    assertThat(
            line(HeadChart.of(MAPLE_RIDGE, BASIS, UnitSystem.SI), "Required flow, 15.77 L/s")
                .points()
                .getFirst()
                .x())
        .isCloseTo(15.773, within(0.001));
  }

  @Test
  void aPumpAndItsBoosterEachHaveACurveOfEfficiency() {
    StationResults station =
        Fixtures.station(
            """
            pump A { curve { | flow gpm | head ft | efficiency % | | 100 | 80 | 40 | | 400 | 40 | 70 | } }
            pump B { curve { | flow gpm | head ft | efficiency % | | 100 | 60 | 50 | | 400 | 20 | 60 | } }
            station S { pumps 1 x A { booster B } }
            """);
    Chart chart = StationCharts.EFFICIENCY.of(station, BASIS, UnitSystem.US);
    assertThat(valueAt(line(chart, "A"), 250)).isCloseTo(55, within(0.01));
    assertThat(valueAt(line(chart, "B"), 400 - 1e-6)).isCloseTo(60, within(0.01));
  }

  /**
   * A roughness height leaves the design and high-head cases alike, since they differ only in C.
   */
  @Test
  void aCaseThatRepeatsAnotherIsDrawnOnce() {
    Chart chart =
        HeadChart.of(Fixtures.station(Fixtures.example("lakeside")), BASIS, UnitSystem.SI);
    assertThat(chart.all(Chart.Line.class))
        .extracting(Chart.Line::name)
        .containsOnlyOnce("Darcy-Weisbach, off level", "Darcy-Weisbach, lead-on level");
  }

  @Test
  void addsTheFlowsOfDifferentPumpsAtEqualHead() {
    StationResults station =
        Fixtures.station(
            """
        pump A { curve { | flow gpm | head ft | | 0 | 80 | | 400 | 40 | } }
        pump B { curve { | flow gpm | head ft | | 0 | 60 | | 200 | 20 | } }
        station S { pumps 1 x A pumps 1 x B }
        """);
    // At 50 ft, A gives 300 gpm and B gives 50; at 70 ft, only A delivers.
    Chart.Line both = line(HeadChart.of(station, BASIS, UnitSystem.US), "1 x A + 1 x B");
    assertThat(valueAt(both, 350)).isCloseTo(50, within(0.01));
    assertThat(valueAt(both, 100)).isCloseTo(70, within(0.01));
  }

  @Test
  void theGradeLineStartsAtThePumpsHeadLessTheStationsLosses() {
    for (String edits : List.of("", "| 5+00  | 818.0 => | 5+00  | 845.0")) {
      StationResults station =
          Fixtures.station(
              Fixtures.complete()
                  .with("exit => fitting \"exit\" k 0; k 0.3 => k 0; 4 x elbow-45 =>;" + edits)
                  .text());
      OperatingPoint point =
          station.in(SystemCase.Role.DESIGN).duties().get().getFirst().point().get();
      OperatingPoint.PipeDuty branch = point.pipes().getFirst();
      double startFt =
          794
              + Unit.FOOT.fromSi(
                  point.head().si() - branch.friction().si() - branch.minorLoss().si());
      Chart.Line grade =
          line(ProfileChart.of(station, UnitSystem.US), "Grade: 1 pump, C = 120, off level");
      assertThat(grade.points().getFirst().y()).isCloseTo(startFt, within(0.05));
      assertThat(grade.points().getLast().y()).isCloseTo(829.5, within(1e-9));
      assertThat(valueAt(grade, 500)).isGreaterThanOrEqualTo(edits.isEmpty() ? 818 : 845 - 1e-9);
    }
  }

  @Test
  void drawsTheWellToScaleWithItsVolumes() {
    Chart chart = WellChart.of(Fixtures.station(Fixtures.complete().text()), UnitSystem.US);
    // pi x 25 ft2 x 1.9 ft x 7.4805 gal/ft3
    assertThat(chart.all(Chart.Callout.class))
        .extracting(Chart.Callout::text)
        .contains("Active volume 1,116 gal", "Lead-on 795.90 ft");
    PlotFrame frame = PlotFrame.of(chart, new PixelBox(0, 0, 700, 300));
    assertThat(frame.x().span() / 700).isCloseTo(frame.y().span() / 300, within(1e-12));
  }

  @Test
  void onlyTheGoverningPointsAreLabeledAndTheRestAreLettered() {
    List<HeadChart.KeyedPoint> points = HeadChart.points(MAPLE_RIDGE, BASIS);
    assertThat(points).extracting(each -> each.point().flow().si()).isSorted();
    assertThat(
            points.stream()
                .filter(each -> !each.role().isEmpty())
                .map(each -> each.key() + " " + each.role() + ": " + each.duty().description()))
        .containsExactly(
            "A Least flow shown: 1 pump, C = 100, off level",
            "B Design duty: 1 pump, C = 120, off level",
            "H Greatest flow shown: 2 pumps, C = 150, lead-on level");
    assertThat(HeadChart.of(MAPLE_RIDGE, BASIS, UnitSystem.US).all(Chart.Mark.class))
        .extracting(Chart.Mark::label)
        .contains("C", "D", "E", "F", "G")
        .anyMatch(label -> label.startsWith("B: Design duty\n29"));
  }

  @Test
  void profilesAreStationedFromTheFirstStation() {
    assertThat(new Stationing(0, UnitSystem.US).format(Unit.FOOT.toSi(750))).isEqualTo("7+50");
    assertThat(new Stationing(0, UnitSystem.US).format(Unit.FOOT.toSi(99.96))).isEqualTo("1+00");
    assertThat(new Stationing(0, UnitSystem.SI).format(750)).isEqualTo("0+750");
    assertThat(new Stationing(-10, UnitSystem.SI).format(4.5)).isEqualTo("-0+005.5");
    StationResults station =
        Fixtures.station(
            Fixtures.complete()
                .with("outlet 829.5 ft => first-station 10+00 outlet 829.5 ft")
                .text());
    Chart chart = ProfileChart.of(station, UnitSystem.US);
    assertThat(chart.x().labels())
        .extracting(Axis.Tick::label)
        .startsWith("10+00")
        .endsWith("24+00");
    assertThat(valueAt(line(chart, "Pipe invert"), 1500)).isCloseTo(818, within(1e-6));
    assertThat(chart.all(Chart.Mark.class))
        .extracting(Chart.Mark::label)
        .contains("Air valve at 15+00");
  }

  @Test
  void theSectionShowsEachPumpWithItsRailsAndPipes() {
    Chart chart =
        WellChart.of(
            Fixtures.station(
                Fixtures.complete()
                    .with("pumps 2 x => pumps 3 x; wall 10 in => wall 10 in groundwater 805 ft")
                    .text()),
            UnitSystem.US);
    assertThat(chart.all(Chart.Line.class))
        .filteredOn(line -> line.name().equals("Guide rail"))
        .hasSize(6);
    assertThat(chart.all(Chart.Callout.class))
        .extracting(Chart.Callout::text)
        .contains(
            "3 submersible pumps, SP4-10",
            "Inlet invert 798.00 ft",
            "Discharge pipe, 4 in",
            "Force main, 6 in\nInvert 806.50 ft",
            "Highest groundwater 805.00 ft");
  }

  @Test
  void readsOutMarksAndLines() {
    Chart chart = HeadChart.of(MAPLE_RIDGE, BASIS, UnitSystem.US);
    PlotFrame frame = PlotFrame.of(chart, new PixelBox(0, 0, 4000, 4000));
    assertThat(ReadOut.at(chart, frame, frame.pixel(new Chart.Point(296.8, 53.67))))
        .startsWith("1 pump, C = 120, off level: 296.8 gpm");
    assertThat(ReadOut.at(chart, frame, frame.pixel(new Chart.Point(400, 44))))
        .isEqualTo("1 x SP4-10: 400 gpm, 44 ft");
  }

  @Test
  void anyHalfWrittenDesignGivesWellFormedSvgInWhichNamesStayText() throws Exception {
    Random random = new Random(11);
    String whole = Fixtures.complete().with("station CedarRun => station \"<b>&\u0007\"").text();
    for (int round = 0; round < 12; round++) {
      int odds = round;
      String text =
          whole
              .lines()
              .filter(
                  line -> !line.matches(" +[a-z][a-z-]+ +\\d[^{=]*") || random.nextInt(12) >= odds)
              .collect(joining("\n"));
      Analysis analysis = Fixtures.evaluate(text).analysis().orElseThrow();
      UnitSystem units = UnitSystem.values()[round % 2];
      List<Chart> charts = new ArrayList<>(all(analysis.stations().getFirst(), units));
      charts.addAll(HydraulicProfile.all(analysis, units));
      for (Chart chart : charts) {
        assertThat(chart.items().size() + chart.notes().size()).isPositive();
        org.w3c.dom.Document svg =
            DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(
                    new ByteArrayInputStream(SvgWriter.of(chart).getBytes(StandardCharsets.UTF_8)));
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent())
            .isEqualTo(chart.title().replace('\u0007', '\uFFFD'));
      }
    }
  }

  @Test
  void noTwoLinesOfALegendDifferByColorAlone() {
    for (Chart chart : all(MAPLE_RIDGE, UnitSystem.US)) {
      assertThat(
              chart.all(Chart.Line.class).stream()
                  .filter(Chart.Line::inLegend)
                  .map(line -> line.pen().dash() + " " + line.pen().width()))
          .doesNotHaveDuplicates();
    }
  }
}
