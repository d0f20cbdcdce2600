package org.volute.testkit;

import java.util.Comparator;
import java.util.List;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** The findings on one design. */
public final class Checked {
  private final List<Finding> findings;

  Checked(List<Finding> findings) {
    this.findings = findings;
  }

  /** The most pressing of a rule's verdicts. */
  public Verdict verdict(String ruleId) {
    return worst(ruleId).verdict();
  }

  /** Asserts that this is the most pressing of a rule's verdicts. */
  public Checked assertVerdict(String ruleId, Verdict expected) {
    if (verdict(ruleId) != expected) {
      throw new AssertionError(
          "%s should give %s, but gives %s: %s"
              .formatted(ruleId, expected.id(), verdict(ruleId).id(), worst(ruleId).message()));
    }
    return this;
  }

  /** Asserts that the message of that verdict, in US units, holds some words. */
  public Checked assertMessage(String ruleId, String words) {
    if (!worst(ruleId).message().toString().contains(words)) {
      throw new AssertionError(
          "%s should say '%s', but says: %s".formatted(ruleId, words, worst(ruleId).message()));
    }
    return this;
  }

  private Finding worst(String ruleId) {
    return findings.stream()
        .filter(finding -> finding.rule().id().equals(ruleId))
        .min(Comparator.comparing(Finding::verdict))
        .orElseThrow(
            () ->
                new AssertionError(
                    ruleId
                        + " gave no finding. Check its id, and that the design has a station or a sewer."));
  }
}
