package org.volute.standards.washoe.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.volute.engine.Engine;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

class SplitZoneTest {
  private static final Engine ENGINE = Fixtures.engine().withoutAdvice();
  private static final int NETWORKS = 40 * Integer.getInteger("volute.fuzz.times", 1);

  /** The most pressing verdict of each rule. */
  private static Map<String, Verdict> verdicts(String design) {
    Evaluation evaluation = ENGINE.evaluate(Fixtures.EXAMPLES.resolve("random.lift"), design);
    assertThat(evaluation.hasErrors()).as(design).isFalse();
    Map<String, Verdict> worst = new TreeMap<>();
    for (Finding finding : evaluation.findings()) {
      worst.computeIfAbsent(finding.rule().id(), id -> Fixtures.verdict(evaluation, id));
    }
    return worst;
  }

  @Test
  void neitherSplittingAZoneNorReorderingThemChangesAVerdict() {
    Set<Verdict> ofHeads = EnumSet.noneOf(Verdict.class);
    for (int seed = 0; seed < NETWORKS; seed++) {
      Random random = new Random(new Random(seed).nextLong());
      RandomNetwork network = new RandomNetwork(random);
      Map<String, Verdict> whole = verdicts(network.whole());
      assertThat(whole).as(network.whole()).doesNotContainValue(Verdict.ERROR);
      ofHeads.add(whole.get("WC-max-system-head"));
      for (String other :
          List.of(network.split(random), network.split(random), network.reversed())) {
        Map<String, Verdict> changed = verdicts(other);
        changed.entrySet().removeAll(whole.entrySet());
        assertThat(changed).as("Seed %d:%n%s", seed, other).isEmpty();
      }
    }
    assertThat(ofHeads).contains(Verdict.PASS, Verdict.WARN, Verdict.FAIL);
  }
}
