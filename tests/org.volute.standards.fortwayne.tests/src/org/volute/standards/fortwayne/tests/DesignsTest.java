package org.volute.standards.fortwayne.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.ReviewedDesign;
import org.volute.fixtures.Variant;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Cure;
import org.volute.rules.findings.Finding;

/** Whole designs, each with what a plan reviewer would find in it. */
class DesignsTest {
  static List<ReviewedDesign> designs() throws IOException {
    return ReviewedDesign.of("org.volute.standards.fortwayne.tests");
  }

  @ParameterizedTest
  @MethodSource("designs")
  void findsWhatAReviewerWould(ReviewedDesign design) {
    assertThatCode(design::verify).doesNotThrowAnyException();
  }

  private static String text(String name) throws IOException {
    return designs().stream()
        .filter(each -> each.toString().equals(name + ".lift"))
        .findFirst()
        .orElseThrow()
        .text();
  }

  private static Finding miss(String text, String rule) {
    return Collections.min(
        Fixtures.findings(Fixtures.valid(text), rule), Comparator.comparing(Finding::verdict));
  }

  private static Set<String> failures(Evaluation evaluation) {
    return evaluation.findings().stream()
        .filter(each -> each.verdict() == Verdict.FAIL)
        .map(each -> each.rule().id())
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource({
    "advice-smaller-bore, FW-force-main-velocity",
    "advice-lead-on-too-high, FW-wet-well-volume",
    "advice-lead-on-over-lag, FW-starts-per-hour",
    "advised-diameter, FW-starts-per-hour",
    "capacity-at-a-pinned-c, FW-pump-capacity"
  })
  void eachCureClearsItsFindingAndBreaksNothing(String name, String rule) throws IOException {
    String text = text(name);
    List<Cure> cures = miss(text, rule).cures();
    assertThat(cures).isNotEmpty();
    for (Cure cure : cures) {
      StringBuilder mended = new StringBuilder(text);
      for (Cure.Replacement edit : cure.replacements().reversed()) {
        mended.replace(
            edit.place().offset(), edit.place().offset() + edit.place().length(), edit.text());
      }
      assertThat(failures(Fixtures.valid(mended.toString())))
          .as(cure.action())
          .doesNotContain(rule)
          .isSubsetOf(failures(Fixtures.valid(text)));
    }
  }

  @Test
  void aMainOfTheLeastSizeIsToldOnlyTheFlowThatItLacks() throws IOException {
    Finding slow = miss(text("advice-bore-under-4-in"), "FW-force-main-velocity");
    assertThat(slow.cures()).isEmpty();
    assertThat(slow.message().toString()).contains("78.4 gpm");
  }

  @Test
  void aLargerMainIsNotOfferedWhereTheWellWouldThenCycleTooFast() throws IOException {
    Finding fast = miss(text("advice-larger-bore"), "FW-force-main-velocity");
    assertThat(fast.cures()).isEmpty();
    assertThat(fast.message().toString()).contains("FW-starts-per-hour");
  }

  @Test
  void aGoalIsNotCalledAMinimum() throws IOException {
    assertThat(
            miss(text("goal-called-a-minimum"), "FW-force-main-velocity-goal").message().toString())
        .contains("the goal is at least 3 ft/s")
        .doesNotContain("minimum");
  }

  @Test
  void aMainThatEntersAWetWellHasNoFlowLine() throws IOException {
    assertThat(
            Fixtures.findings(
                Fixtures.valid(text("well-floor-taken-for-a-flow-line")),
                "FW-force-main-discharge-height"))
        .filteredOn(each -> each.subject().equals("FM1"))
        .extracting(Finding::verdict)
        .containsExactly(Verdict.NOT_APPLICABLE);
  }

  @Test
  void aTwinThatIsKeptShutLeavesTheOtherItsVelocity() throws IOException {
    Variant standby =
        new Variant(text("velocity-with-both-twins-open")).with("main.twin-kept-shut = yes");
    assertThat(miss(standby.text(), "FW-force-main-velocity").verdict()).isEqualTo(Verdict.PASS);
  }
}
