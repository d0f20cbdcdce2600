package org.volute.robustness.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.dsl.format.LiftFormatter;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** What must hold for any design, tried on seeded variants of each standard's example. */
class PropertiesTest {
  private static final int TIMES = Integer.getInteger("volute.fuzz.times", 1);

  /** A property or a fact, alone on its line or beside others. */
  private static final Pattern VALUE =
      Pattern.compile(
          "(?m)(?<=^ |[ {] )[a-z][\\w.-]* (= [^\\s,}]+( [\\w/%]+)?|-?[\\d,.]+ ?[\\w/%]*)(?=  | }|$)");

  /**
   * These add to a sum or a list, so a design without one is another design, and not an incomplete
   * one.
   */
  private static final Pattern ITEM =
      Pattern.compile("(load|infiltration|homes|pumps|target|reserve-factor) .*");

  private static Stream<String> examples() {
    return Stream.of("cedar-run", "hickory-flats", "canyon-crest", "mesa-verde", "juniper-ridge");
  }

  /** The example with a number of its values changed, each as far as the checks allow. */
  private static String flawed(String example, Random random) {
    String text = Samples.example(example);
    for (int i = 0; i < 12 || Fixtures.valid(text).count(Verdict.FAIL) == 0; i++) {
      String changed = new Mutations(random).scaled(text, 0.7);
      text = Fixtures.evaluate(changed).hasErrors() ? text : changed;
    }
    return text;
  }

  private static List<String> verdicts(Evaluation evaluation) {
    return evaluation.findings().stream()
        .map(each -> each.rule().id() + ": " + each.verdict())
        .sorted()
        .toList();
  }

  private static String key(Finding finding) {
    return finding.rule().id() + " of " + finding.subject();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void removingAValueNeverTurnsAFailureIntoAPass(String example) {
    List<String> passes = new ArrayList<>();
    int undecided = 0;
    for (int seed = 0; seed < TIMES; seed++) {
      String text = flawed(example, new Random(seed));
      List<Finding> failures =
          Fixtures.valid(text).findings().stream()
              .filter(each -> each.verdict() == Verdict.FAIL)
              .toList();
      for (MatchResult value : VALUE.matcher(text).results().toList()) {
        if (ITEM.matcher(value.group()).matches()) {
          continue;
        }
        Evaluation lesser =
            Fixtures.evaluate(text.substring(0, value.start()) + text.substring(value.end()));
        for (Finding failure : lesser.hasErrors() ? List.<Finding>of() : failures) {
          List<Verdict> now =
              Fixtures.findings(lesser, failure.rule().id()).stream()
                  .map(Finding::verdict)
                  .toList();
          undecided += now.contains(Verdict.NEEDS_DATA) ? 1 : 0;
          if (!now.contains(Verdict.FAIL) && !now.contains(Verdict.NEEDS_DATA)) {
            passes.add(
                "seed %d: %s is %s without '%s'".formatted(seed, key(failure), now, value.group()));
          }
        }
      }
    }
    assertThat(passes).isEmpty();
    assertThat(undecided).as("failures that came to need data").isPositive();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void convertingToSiChangesNoVerdict(String example) {
    for (int seed = 0; seed <= 2 * TIMES; seed++) {
      String text = seed == 0 ? Samples.example(example) : flawed(example, new Random(seed));
      String metric = Metric.of(text);
      assertThat(metric.replaceAll("\"[^\"]*\"|//.*", "")).doesNotContainPattern(" (ft|gpm)\\b");
      assertThat(verdicts(Fixtures.valid(metric)))
          .as("seed " + seed)
          .isEqualTo(verdicts(Fixtures.valid(text)));
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void formattingChangesNoResultAndIsDoneAtOnce(String example) {
    for (int seed = 0; seed < 2 * TIMES; seed++) {
      Random random = new Random(seed);
      List<String> gaps = List.of(" ", "  ", "\t", " /* a */ ", "\n", "\r\n", " // b\n", "\n\n\n");
      String messy =
          Pattern.compile("\"[^\"]*\"|//.*|( +)")
              .matcher(flawed(example, random))
              .replaceAll(
                  gap ->
                      gap.group(1) == null || random.nextInt(6) > 0
                          ? "$0"
                          : gaps.get(random.nextInt(gaps.size())));
      String neat = LiftFormatter.format(messy);
      assertThat(LiftFormatter.format(neat)).as("seed " + seed).isEqualTo(neat);
      assertThat(results(neat)).as("seed " + seed).isNotEmpty().isEqualTo(results(messy));
    }
  }

  private static List<String> results(String text) {
    return Fixtures.valid(text).findings().stream()
        .map(each -> key(each) + " " + each.verdict() + " " + each.message())
        .toList();
  }
}
