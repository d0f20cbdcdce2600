package org.volute.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.rules.Verdict;

/** A main whose last fitting stands for the pipes beyond it. */
class PartialMainTest {
  private static final String DESIGN =
      """
      pump P { curve {
        | flow gpm | head ft |
        | 0 | 100 |
        | 200 | 90 |
        | 400 | 70 |
        | 600 | 35 |
      } }
      station S { inflow { load 60 gpm } wet-well { diameter 8 ft off 95 ft } pumps 2 x P discharge to M }
      main M { pipe 300 ft of 6 in pvc-c900 dr-18 { fitting "the rest" k 96 } outlet 142 ft %s }
      """;

  private static List<String> passes(String mark) {
    Evaluation evaluation =
        Fixtures.unadvised("project \"P\" { standard fort-wayne }\n" + DESIGN.formatted(mark));
    assertThat(
            evaluation
                .analysis()
                .orElseThrow()
                .stations()
                .getFirst()
                .main()
                .get()
                .volume()
                .isKnown())
        .isTrue();
    return evaluation.findings().stream()
        .filter(finding -> finding.verdict() == Verdict.PASS)
        .map(finding -> finding.rule().id())
        .toList();
  }

  @Test
  void itIsCalculatedButNoClausePassesOnIt() {
    List<String> onTheMain =
        List.of("FW-force-main-velocity", "FW-force-main-diameter", "FW-firm-capacity");
    assertThat(passes("")).containsAll(onTheMain);
    assertThat(passes("continues"))
        .contains("FW-pump-count")
        .doesNotContainAnyElementsOf(onTheMain);
  }
}
