package org.volute.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.ReachResults;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.source.Place;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** Networks as a city's records give them: with gaps, flat pipes and coordinates. */
class ExistingSewerTest {
  private static final String SEWER =
      """
      sewer Mill {
        peaking 4
        manhole A { rim 110 ft  load 36,000 gpd }
        manhole B { rim 110 ft }
        outfall C { ground 110 ft }
        reach A to B { label "P-1"  pipe 300 ft of 8 in vitrified-clay  inverts 103 ft to 101.5 ft }
        reach B to C { pipe 200 ft of 10 in concrete  inverts 101.4 ft to 100.4 ft }
      }
      """;

  private static final String OWASSO = "project \"Mill\" { standard owasso }\n";

  private static final String ROUTED =
      """
      station LS1 { easting 1,000 ft  northing 5,000 ft  discharge to FM1 }
      main FM1 {
        pipe 700 ft of 6 in pvc-c900 dr-18
        first-station 10+00
        route {
          | at ft | easting ft | northing ft |
          | 0+00  | 1,000      | 5,000       |
          | 7+00  | 1,700      | 5,000       |
        }
      }
      """;

  private static List<ReachResults> reaches(String text) {
    return Fixtures.unadvised(text).analysis().orElseThrow().sewers().getFirst().reaches();
  }

  private static List<String> messages(String text) {
    return Fixtures.evaluate(text).diagnostics().stream()
        .map(Diagnostic::message)
        .filter(message -> !message.contains("exit loss") && !message.contains("standard"))
        .toList();
  }

  /** The verdicts on the first reach of the rules that have a word in their id. */
  private static List<Verdict> verdicts(String sewer, String word) {
    Evaluation evaluation = Fixtures.unadvised(OWASSO + sewer);
    Place reach =
        evaluation.analysis().orElseThrow().sewers().getFirst().reaches().getFirst().place();
    return evaluation.findings().stream()
        .filter(each -> each.rule().id().contains(word) && each.elements().contains(reach))
        .map(Finding::verdict)
        .toList();
  }

  /** By hand, 1.486 / n x 0.349 ft2 x (1/6 ft)^(2/3) x 0.005^(1/2) is 383.5 gpm at n = 0.013. */
  @ParameterizedTest
  @CsvSource({
    "?, 383.5",
    "abs, 383.5",
    "cured-in-place, 383.5",
    "brick, 332.4",
    "corrugated-metal, 207.7"
  })
  void aReachHasItsCapacityThoughItsFlowIsUnknown(String material, double gpm) {
    ReachResults reach =
        reaches(SEWER.replace("vitrified-clay", material).replace("36,000 gpd", "?")).getFirst();
    assertThat(reach.capacity().value().in(Unit.GPM)).isCloseTo(gpm, within(0.2));
    assertThat(reach.label()).contains("P-1");
    assertThat(reach.flows().peak().result().gaps())
        .extracting(gap -> gap.message().toString())
        .containsExactly("The load of A is not known. State it in place of its '?'.");
  }

  @ParameterizedTest
  @CsvSource({"203 mm, 8", "457 mm, 18", "533 mm, 21", "204 mm, 8.031", "'1,050 mm', 41.339"})
  void aSizeRoundedToMillimetersNamesItsInches(String size, double inches) {
    assertThat(
            reaches(SEWER.replace("8 in", size))
                .getFirst()
                .pipe()
                .get()
                .nominal()
                .value()
                .in(Unit.INCH))
        .isCloseTo(inches, within(0.001));
  }

  @Test
  void anAssumedBoreCanFailButNotPass() {
    String unknown = SEWER.replace("vitrified-clay", "?");
    assertThat(verdicts(SEWER, "velocity")).contains(Verdict.PASS);
    assertThat(verdicts(unknown, "velocity"))
        .contains(Verdict.NEEDS_DATA)
        .doesNotContain(Verdict.PASS);
    assertThat(verdicts(unknown.replace("8 in ?", "8 in ? bore 8 in"), "velocity"))
        .contains(Verdict.PASS);
    assertThat(verdicts(unknown.replace("103 ft", "101.6 ft"), "velocity")).contains(Verdict.FAIL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"101.5 ft", "101.2 ft"})
  void aReachThatDoesNotFallCarriesItsFlowButPassesNothing(String upper) {
    String designed = SEWER.replace("103 ft", upper);
    assertThat(messages(designed)).singleElement().asString().contains("add 'as-built'");
    String built = designed.replace("label", "as-built label");
    assertThat(messages(built)).singleElement().asString().contains("lies flat or rises");
    List<ReachResults> reaches = reaches(built);
    assertThat(reaches.getFirst().hydraulics().slope().si()).isNotPositive();
    assertThat(reaches.getFirst().capacity().isKnown()).isFalse();
    assertThat(reaches.getFirst().grade().upstream().isKnown()).isFalse();
    assertThat(reaches.getLast().flows().peak().value().in(Unit.GPM)).isCloseTo(100, within(1e-6));
    assertThat(reaches.getLast().grade().upstream().isKnown()).isTrue();
    for (String word : List.of("slope", "velocity", "capacity")) {
      assertThat(verdicts(built, word)).as(word).doesNotContain(Verdict.PASS, Verdict.ERROR);
    }
    assertThat(verdicts(built, "slope")).contains(Verdict.FAIL);
  }

  @Test
  void aMainOfUnknownMaterialHasTheDutyOfItsBoreAndC() {
    String known =
        Fixtures.complete()
            .text()
            .replaceAll("pvc-c900 dr-18", "pvc-c900 dr-18 bore 6.09 in c 120");
    String unknown = known.replace("pvc-c900 dr-18", "?");
    assertThat(unknown).isNotEqualTo(known);
    assertThat(Fixtures.station(unknown).in(SystemCase.Role.DESIGN).firmCapacity().si())
        .isEqualTo(Fixtures.station(known).in(SystemCase.Role.DESIGN).firmCapacity().si());
  }

  @Test
  void aMainOfUnknownBoreHasNoDuty() {
    String text = Fixtures.complete().text().replace("pvc-c900 dr-18", "hdpe bore ?");
    assertThat(Fixtures.valid(text).count(Verdict.ERROR)).isZero();
    assertThat(Fixtures.station(text).in(SystemCase.Role.DESIGN).firmCapacity().result().gaps())
        .singleElement()
        .asString()
        .contains("The bore of");
  }

  @Test
  void aLongLineListsOnlyTheFirstOfItsLikeFaults() {
    StringBuilder text = new StringBuilder("sewer City { outfall M0\n");
    for (int i = 1; i <= 60; i++) {
      text.append(
          "manhole M%d { load ? } reach M%1$d to M%d { pipe ? of ? ? inverts 9 m to 9 m as-built }\n"
              .formatted(i, i - 1));
    }
    String city = text + "}";
    assertThat(messages(city)).hasSize(11).last().asString().contains("50 more reaches");
    assertThat(reaches(city).getFirst().flows().average().result().gaps())
        .hasSize(11)
        .last()
        .asString()
        .contains("More of the design");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "manhole B {; manhole B { easting 5 ft; needs its 'northing'",
        "outfall C {; outfall C { northing 5 ft; needs its 'easting'",
        "36,000 gpd; lots; This load has no number",
        "36,000 gpd; 5 ?; Write only: load ?",
        "8 in vitrified-clay; ? pvc dr-99; no class",
        "8 in vitrified-clay; 8 in ? bore 80 in; This bore cannot belong"
      })
  void aFaultySewerIsExplained(String written, String instead, String message) {
    assertThat(messages(SEWER.replace(written, instead)))
        .singleElement()
        .asString()
        .contains(message);
  }

  @Test
  void coordinatesInTheWrongUnitAreDoubted() {
    String placed =
        SEWER
            .replace("manhole A {", "manhole A { easting 0 ft northing 0 ft")
            .replace("manhole B {", "manhole B { easting -180 ft northing 240 ft");
    assertThat(messages(placed)).isEmpty();
    assertThat(messages(placed.replace("-180 ft northing 240 ft", "-180 m northing 240 m")))
        .singleElement()
        .asString()
        .contains("300 ft", "(300 m) apart");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1,700; 1,100; its coordinates make a line of 100 ft",
        "700 ft of; 2,700 ft of; This route ends at 700 ft",
        "easting 1,000 ft; easting 2,000 ft; This route starts 1,000 ft",
        "7+00; 0+00; must rise from row to row",
        "1,700; -; each with an easting and a northing",
        "pvc-c900 dr-18; brick bore 6 in; Only a gravity sewer can be of brick"
      })
  void aFaultyMainIsExplained(String written, String instead, String message) {
    assertThat(messages(ROUTED)).isEmpty();
    assertThat(messages(ROUTED.replace(written, instead)))
        .singleElement()
        .asString()
        .contains(message);
  }
}
