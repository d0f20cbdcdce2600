package org.volute.standards.owasso.tests;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.ReviewedDesign;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Cure;

/** Each fix that a rule offers clears its failure, and brings no other. */
class AdviceTest {
  @ParameterizedTest
  @CsvSource({
    "backup, OW-manhole-no-backup",
    "bore-too-slow, OW-force-main-min-velocity",
    "cycle-time, OW-cycle-time",
    "drawdown, OW-wet-well-min-drawdown",
    "drop-makes-reach-adverse, OW-manhole-drop-large-deflection",
    "off-over-volute, OW-min-level-above-volute"
  })
  void worksWhereOneValueAloneWouldNot(String name, String rule) {
    String file = "tests/org.volute.standards.owasso.tests/designs/advice-" + name + ".lift";
    assertCured(new ReviewedDesign(Fixtures.ROOT.resolve(file)).text(), rule);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "OW-sewer-half-capacity | deflection 30 deg => deflection 30 deg load 260 lots",
        "OW-sewer-min-velocity | to 640.90 ft => to 641.70 ft",
        "OW-pump-capacity | ground 649.0 ft inflow { peak 300 gpm }",
        "OW-buoyancy-safety-factor | overhang 6 in",
        "OW-valve-vault-wall-clearance | valve-vault.pipe-spacing = 40 in",
        "OW-force-main-pvc-small | dr-18 => dr-25"
      })
  void worksOnTheExample(String rule, String edits) {
    assertCured(OwassoTest.COMPLETE.with(edits).text(), rule);
  }

  private static void assertCured(String text, String rule) {
    Evaluation before = Fixtures.valid(text);
    List<Cure> cures =
        Fixtures.findings(before, rule).stream()
            .flatMap(finding -> finding.cures().stream())
            .toList();
    assertThat(cures).isNotEmpty();
    for (Cure cure : cures) {
      StringBuilder mended = new StringBuilder(text);
      for (Cure.Replacement edit : cure.replacements().reversed()) {
        int start = edit.place().offset();
        mended.replace(start, start + edit.place().length(), edit.text());
      }
      assertThat(failing(Fixtures.valid(mended.toString())))
          .as(cure.action())
          .doesNotContain(rule)
          .isSubsetOf(failing(before));
    }
  }

  private static Set<String> failing(Evaluation evaluation) {
    return evaluation.findings().stream()
        .filter(finding -> finding.verdict() == Verdict.FAIL)
        .map(finding -> finding.rule().id())
        .collect(toSet());
  }
}
