package org.volute.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.analysis.basis.SystemCase.Role;
import org.volute.analysis.results.Duty;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Text;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Variant;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.text.WorkingText;
import org.volute.rules.Verdict;

/** One station on one main, against independent and hand calculations. */
class AnalysisTest {
  /** Pump H = 100 - Q²/4000 over a well at 100 ft, through 1,000 ft of 6 in bore. */
  private static final Variant PLAIN =
      new Variant(
          """
          project "Plain" {
          }
          pump P {
            curve {
              | flow gpm | head ft | efficiency % | npshr ft |
              | 0 | 100 | 0 | 5 | | 300 | 77.5 | 70 | 5 | | 600 | 10 | 40 | 5 |
            }
          }
          station S {
            ground 0 ft
            inflow { average 50 gpm }
            wet-well { off 100 ft lead-on 101 ft }
            pumps 2 x P { eye 110 ft }
            discharge to M
          }
          main M {
            pipe 1,000 ft of 6 in pvc bore 6 in c 120
            outlet 140 ft
          }
          """);

  /** Hazen-Williams as the EPANET manual prints it, for the plain main's bore and C. */
  private static double frictionFt(double lengthFt, double gpm) {
    return 4.727 * lengthFt * Math.pow(gpm / 448.831 / 120, 1.852) / Math.pow(0.5, 4.871);
  }

  private static double pumpHeadFt(double gpm) {
    return 100 - gpm * gpm / 4000;
  }

  private static double us(Figure figure) {
    return figure.value().in(UnitSystem.US);
  }

  private static Duty duty(StationResults station, Role role, int pumps) {
    return station.in(role).duties().get().stream()
        .filter(each -> each.pumps() == pumps)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "DESIGN, 1, 296.8, 53.7, 3.22",
    "HIGH_HEAD, 1, 270.7, 55.9, 2.94",
    "LOW_HEAD, 1, 334.2, 50.4, 3.63",
    "DESIGN, 2, 399.6, 61.2, 4.34",
    "LOW_HEAD, 2, 476.4, 58.4, 5.17"
  })
  void mapleRidgeRunsWhereItWasIndependentlyCalculatedTo(
      Role role, int pumps, double gpm, double headFt, double fps) {
    OperatingPoint point =
        duty(Fixtures.station(Fixtures.example("maple-ridge")), role, pumps).point().get();
    assertThat(us(point.flow())).isCloseTo(gpm, within(0.06));
    assertThat(us(point.head())).isCloseTo(headFt, within(0.06));
    assertThat(us(point.pipes().getLast().velocity())).isCloseTo(fps, within(0.006));
  }

  @Test
  void mapleRidgeHasItsIndependentlyCalculatedWellAndSurge() {
    StationResults station = Fixtures.station(Fixtures.example("maple-ridge"));
    assertThat(us(station.inflow().peak())).isCloseTo(250, within(1e-9));
    assertThat(us(station.well().activeVolume())).isCloseTo(1028, within(0.5));
    assertThat(us(station.well().cycle().shortest())).isCloseTo(13.9, within(0.05));
    assertThat(us(station.well().flotation().safetyFactor())).isCloseTo(1.375, within(0.0005));
    MainResults main = station.main().get();
    MainResults.Surge surge =
        main.surge()
            .of(main.pipes().get().getFirst(), main.greatestFlow(main.pipes().get().getFirst()));
    assertThat(us(surge.waveSpeed())).isCloseTo(1292, within(0.5));
    assertThat(us(surge.total())).isCloseTo(103.7, within(0.05));
  }

  @Test
  void aCrestLimitsCapacityAndASiphonSetsRunOut() {
    StationResults station =
        Fixtures.station(
            PLAIN
                .with(
                    "outlet 95 ft profile { | at ft | elevation ft | | 0 | 105 | | 300 | 130 | | 1000 | 95 | }")
                .text());
    double capacity = us(duty(station, Role.DESIGN, 1).flow());
    assertThat(pumpHeadFt(capacity)).isCloseTo(30 + frictionFt(300, capacity), within(1e-6));
    OperatingPoint runOut = duty(station, Role.LOW_HEAD, 1).point().get();
    assertThat(pumpHeadFt(us(runOut.flow())))
        .isCloseTo(-6 + frictionFt(1000, us(runOut.flow())), within(1e-6));
    assertThat(runOut.siphon()).isPresent();
    assertThat(runOut.flow().assumptions().toString()).contains("grade line lies below");
    assertThat(station.main().get().profile().get().draining())
        .singleElement()
        .satisfies(
            stretch -> assertThat(stretch.from().at().in(Unit.FOOT)).isCloseTo(300, within(1e-9)));
  }

  @Test
  void anEquivalentLengthActsAsMorePipe() {
    double gpm =
        us(
            duty(
                    Fixtures.station(
                        PLAIN.with("c 120 => c 120 { 2 x elbow-90 length 25 ft }").text()),
                    Role.DESIGN,
                    1)
                .flow());
    assertThat(pumpHeadFt(gpm)).isCloseTo(40 + frictionFt(1050, gpm), within(1e-6));
  }

  @Test
  void suctionAndBranchCarryOnePumpsFlowAndTheHeaderAll() {
    String pipe = " { pipe %d ft of 6 in pvc bore 6 in c 120 } ";
    String piping =
        "suction"
            + pipe.formatted(50)
            + "branch"
            + pipe.formatted(70)
            + "header"
            + pipe.formatted(200);
    StationResults station =
        Fixtures.station(PLAIN.with("discharge => " + piping + " discharge").text());
    double gpm = us(duty(station, Role.DESIGN, 2).flow());
    assertThat(pumpHeadFt(gpm / 2))
        .isCloseTo(40 + frictionFt(120, gpm / 2) + frictionFt(1200, gpm), within(1e-6));
    // Sea level gives 33.91 ft, water at 80 F takes 1.17 ft, and the eye is 10 ft over the water.
    double fastest = us(duty(station, Role.LOW_HEAD, 1).flow());
    assertThat(us(station.pumps().get().getFirst().npshAvailable()))
        .isCloseTo(33.91 - 1.17 - 10 - frictionFt(50, fastest), within(0.01));
  }

  @Test
  void firmCapacityLosesTheLargestPump() {
    String small = "pump Q { curve { | flow gpm | head ft | | 0 | 70 | | 400 | 30 | } } station S";
    StationResults station =
        Fixtures.station(
            PLAIN
                .with("station S => " + small + "; pumps 2 x P => pumps 1 x Q pumps 1 x P")
                .text());
    double gpm = us(station.in(Role.DESIGN).firmCapacity());
    assertThat(70 - gpm / 10).isCloseTo(40 + frictionFt(1000, gpm), within(1e-6));
  }

  @Test
  void anExitLossIsNeverAddedUnseen() {
    assertThat(Fixtures.valid(PLAIN.text()).diagnostics())
        .singleElement()
        .asString()
        .contains("no exit loss");
    StationResults inCity =
        Fixtures.station(PLAIN.with("\"Plain\" { => \"Plain\" { standard fort-wayne").text());
    assertThat(duty(inCity, Role.DESIGN, 1).flow().assumptions().toString())
        .contains("states no exit loss");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      outlet 210 ft                         ¦ the lift is 110 ft, and the shut-off head is only 100 ft
      | 600 | 10 => | 350 | 69.375          ¦ beyond the curve of P, which ends at 350 gpm
      | 300 | 77.5 => | 200 | 105; outlet 201 ft ¦ the hump in the curve meets the system at
      """)
  void nothingThatDependsOnAnUnsolvedDutyPasses(String edits, String cause) {
    Evaluation evaluation =
        Fixtures.valid(
            PLAIN.with("\"Plain\" { => \"Plain\" { standard fort-wayne;" + edits).text());
    assertThat(Fixtures.findings(evaluation, "FW-pump-capacity").getFirst().message().toString())
        .contains(cause);
    for (String rule :
        List.of(
            "FW-pump-capacity",
            "FW-force-main-velocity",
            "FW-bep-range",
            "FW-npsh-ratio",
            "FW-starts-per-hour",
            "FW-non-overloading")) {
      assertThat(Fixtures.verdict(evaluation, rule)).as(rule).isEqualTo(Verdict.FAIL);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cedar-run", "flawed"})
  void aDesignTypedInSiHasTheSameFindings(String name) {
    Map<String, Unit> metric =
        Map.of(
            "ft",
            Unit.METRE,
            "in",
            Unit.MILLIMETRE,
            "gpd",
            Unit.CUBIC_METRE_PER_DAY,
            "psi",
            Unit.KILOPASCAL,
            "F",
            Unit.CELSIUS);
    String text = Fixtures.example(name);
    String converted =
        Pattern.compile("(?<= )([\\d,.]+) (ft|in|gpd|psi|F)\\b")
            .matcher(text)
            .replaceAll(
                match -> {
                  Unit to = metric.get(match.group(2));
                  double si =
                      Unit.parse(match.group(2))
                          .orElseThrow()
                          .toSi(Double.parseDouble(match.group(1).replace(",", "")));
                  return Fixtures.exact(to.fromSi(si)) + " " + to.symbol();
                });
    assertThat(converted).contains(" mm", " m3/d");
    assertThat(findingsOf(converted)).isEqualTo(findingsOf(text));
  }

  /** Without the advice, which is given in the design's own units. */
  private static List<String> findingsOf(String text) {
    return Fixtures.valid(text).findings().stream()
        .map(each -> each.verdict() + " " + each.outcome().messageWith(Text.of("")))
        .toList();
  }

  @Test
  void theWorkingShowsFormulaValuesAndClause() {
    Figure cycle = Fixtures.station(Fixtures.example("maple-ridge")).well().cycle().shortest();
    assertThat(
            String.join(
                "\n",
                WorkingText.lines(
                    List.of(cycle),
                    UnitSystem.US,
                    Fixtures.EXAMPLES.resolve("test.lift").toString())))
        .contains(
            "= 4 x V / Q_c  [SA8.07.1]",
            "D_w: Inside diameter = 10 ft  (line 33)",
            "= 10.44 x L x (Q / C)^1.85 / D^4.8655");
  }
}
