package org.volute.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Unit;

/** What reaches a wet well, and by which pipes. */
class InflowPathTest {
  /** 100 gpm enters the upper sewer, and 50 gpm the lower one. */
  private static final String SEWERS =
      """
      %s
      sewer Upper { %s
        manhole A { load 100 gpm  infiltration 7 gpm }
        reach A to B { pipe 100 ft of 12 in pvc-d3034 sdr-35  inverts 12 ft to 11 ft }
      }
      sewer Lower { %s
        manhole B { load 50 gpm }
        reach B to S { pipe 100 ft of 12 in pvc-d3034 sdr-35  inverts 11 ft to 10 ft }
      }
      station S { inflow { %s } }
      """;

  private static final String PUMPED =
      """
      station Upper { inflow { average 10 gpm }  discharge to M  %s }
      main M { pipe 100 ft of 6 in pvc-c900 dr-18  outlet %s ft  discharge to S }
      station S { %s  wet-well { floor 0 ft  %s } }
      """;

  private static StationResults last(String text) {
    return Fixtures.valid(text).analysis().orElseThrow().stations().getLast();
  }

  private static double gpm(Figure flow) {
    return flow.value().in(Unit.GPM);
  }

  @ParameterizedTest
  @CsvSource({
    "'', peaking 6, '', '', 807, 807",
    "'', peaking 5, peaking 5, peaking 5, 757, 757",
    "'', peaking 6, peaking 3, peaking 2, 757, 757",
    "'', peaking 3, '', peaking 5, 507, 757",
    "'', peaking 3, peaking 3, '', 457, 457",
    "fort-wayne, peaking 3, peaking 3, '', 457, 607",
    "owasso, peaking 6, '', '', 807, 807"
  })
  void aStatedFactorFollowsItsSewageAndCountsOnce(
      String standard, String upper, String lower, String own, double reachGpm, double stationGpm) {
    String project = standard.isEmpty() ? "" : "project \"P\" { standard " + standard + " }";
    StationResults station = last(SEWERS.formatted(project, upper, lower, own));
    assertThat(gpm(station.sewers().getFirst().flows().peak())).isCloseTo(reachGpm, within(1e-6));
    assertThat(gpm(station.inflow().peak())).isCloseTo(stationGpm, within(1e-6));
    assertThat(gpm(station.inflow().infiltration())).isCloseTo(7, within(1e-6));
    assertThat(station.inflow().peakingFactor().si())
        .isCloseTo((stationGpm - 7) / 150, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"60, 400", "100, 400", "150, 600"})
  void thePeakCoversAnInitialFlowAboveBuildOut(int initialGpm, double peakGpm) {
    StationResults station =
        last("station S { inflow { average 100 gpm  initial %d gpm } }".formatted(initialGpm));
    assertThat(gpm(station.inflow().capacity())).isCloseTo(peakGpm, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "4, '', inlet 7 ft, 4, 1",
    "4, '', '', 4, 1",
    "4, inflow { average 5 gpm }, inlet 7 ft, 4, 2",
    "9, inflow { average 5 gpm }, inlet 7 ft, 7, 2",
    "7, inflow { average 5 gpm }, inlet 7 ft, 7, 1"
  })
  void aMainIsAnInletAtItsOwnLevel(
      int outletFt, String inflow, String inlet, double lowestFt, int inlets) {
    StationResults station = last(PUMPED.formatted("", outletFt, inflow, inlet));
    assertThat(station.well().levels().inlet().value().in(Unit.FOOT))
        .isCloseTo(lowestFt, within(1e-9));
    assertThat(station.inlets()).hasSize(inlets);
  }

  @Test
  void aTwinMainIsAnInletToo() {
    StationResults station =
        last(
            PUMPED.formatted("second-main N", 9, "", "")
                + "main N { pipe 100 ft of 6 in pvc-c900 dr-18  outlet 5 ft  discharge to S }");
    assertThat(station.well().levels().inlet().value().in(Unit.FOOT)).isCloseTo(5, within(1e-9));
    assertThat(station.inlets()).hasSize(2);
  }

  @Test
  void aMainDoesNotStandInForASewerWhoseLevelIsNotStated() {
    assertThat(
            last(PUMPED.formatted("", 9, "inflow { average 5 gpm }", ""))
                .well()
                .levels()
                .inlet()
                .isKnown())
        .isFalse();
  }

  @Test
  void theFloorOfAWellIsNoFlowLine() {
    MainResults.Outlet outlet =
        (MainResults.Outlet) Fixtures.station(PUMPED.formatted("", 9, "", "")).main().get().end();
    assertThat(outlet.floor()).isEmpty();
    assertThat(outlet.well()).isPresent();
  }
}
