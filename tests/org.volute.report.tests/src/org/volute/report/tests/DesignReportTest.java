package org.volute.report.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.report.ReportOptions.Depth;
import org.volute.rules.Fact;
import org.volute.rules.Rule;
import org.volute.rules.packs.InstalledPack;

/** What the report holds at each depth, and that a reader needs nothing but the report. */
class DesignReportTest {
  private static Evaluation example(String name) {
    return Fixtures.engine().evaluate(Fixtures.EXAMPLES.resolve(name + ".lift"), Optional.empty());
  }

  private static ReportText report(String example) throws IOException {
    return ReportText.of(example(example), Depth.STANDARD);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cedar-run", "hickory-flats", "mesa-verde", "juniper-ridge", "flawed"})
  void namesEveryClauseAndPrintsNoKeyOrLineNumber(String example) throws IOException {
    Evaluation design = example(example);
    InstalledPack pack = design.pack().orElseThrow();
    ReportText report = ReportText.of(design, Depth.STANDARD);
    assertThat(report.chapter("Compliance checklist"))
        .contains(pack.rules().stream().map(Rule::clause).distinct().toList());
    String text = report.all();
    assertThat(
            Stream.concat(pack.rules().stream().map(Rule::id), pack.facts().stream().map(Fact::key))
                .filter(text::contains))
        .isEmpty();
    assertThat(
            Pattern.compile(
                    "needs-data|not-applicable|two-21-led-bars|generator-receptacle|pvc-c900|(?<!grade |flow )\\bline \\d+\\b|to override this|written like")
                .matcher(text)
                .results()
                .map(found -> found.group()))
        .isEmpty();
  }

  @Test
  void theChecklistIsInClauseOrderAndTellsHowEachVerdictWasReached() throws IOException {
    assertThat(report("cedar-run").chapter("Compliance checklist"))
        .containsSubsequence(
            "SA8.06.3 Each pump has two guide rails. 2 Declared Met",
            "SA8.07.1 The wet well's drawdown is at most 4 ft. 1.9 ft Calculated Met",
            "Path study, appendix C Review Reviewed",
            "SA8.14.3 Not needed: The station has no receptacle for a portable generator. Does not apply",
            "SA8.15.1 The force main is restrained against thrust. Review To review");
    assertThat(report("hickory-flats").chapter("Compliance checklist"))
        .containsSubsequence(" 0303.3.A ", " 0303.9.A ", " 0303.12 ", " 0304.2 ");
  }

  /** The velocity is under the minimum, and also under the maximum that the same rule sets. */
  @Test
  void aRequirementThatIsPartlyMetFails() throws IOException {
    ReportText report = report("flawed");
    assertThat(report.chapter("Compliance checklist"))
        .contains(
            "stays between 2 ft/s and 8 ft/s. 1.9 ft/s Calculated Fails", "Declared Not known");
    assertThat(report.chapter("Variances"))
        .contains(
            "Parking entrance width is 9 ft; the minimum is 10 ft. Variance 2026-014",
            "No variance covers the 12 failures");
  }

  /** San Diego's clauses 10.1.5.B, E.5 and E.6 are met by what the report shows. */
  @Test
  void showsWhatTheStandardAsksOfASubmittal() throws IOException {
    assertThat(report("mesa-verde").all())
        .contains(
            "at constant speed. At the lowest speed",
            "Pump curves at reduced speeds",
            ". Efficiency",
            ". Shaft power",
            ". NPSH required and available");
  }

  @Test
  void statesTheAssumptionsOfTheChecksAndOfTheRuns() throws IOException {
    assertThat(report("cedar-run").all())
        .contains(
            "Saturated soil weighs 120 pcf.",
            "A cycle within 0.5 min of 15 min counts as the ideal one.",
            "A main scours at 2 ft/s.");
  }

  /** The static head is the outlet at 829.5 ft less the off level at 794 ft. */
  @Test
  void theDataSheetHoldsWhatASupplierQuotesFrom() throws IOException {
    assertThat(ReportText.of(example("cedar-run"), Depth.SUMMARY).all())
        .contains(
            "Peak flow 236.1 gpm",
            "C = 120, off level 35.5",
            "NPSH available",
            "Solids passed 3 in",
            "Motor 10 hp",
            "Supply voltage 480 V",
            "Supply phase three-phase",
            "10 ft in diameter",
            "Pumps off 794",
            "6 in PVC DR 18",
            "60.8% of best-efficiency flow")
        .doesNotContain("Compliance checklist");
  }

  @Test
  void refusesADataSheetWithoutAStation() {
    assertThatThrownBy(() -> ReportText.of(example("juniper-ridge"), Depth.SUMMARY))
        .hasMessageContaining("no lift station");
  }
}
