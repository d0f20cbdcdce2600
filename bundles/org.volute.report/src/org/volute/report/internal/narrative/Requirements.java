package org.volute.report.internal.narrative;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.report.internal.document.Block;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/**
 * Turns findings into lines of "required, provided, clause". The values are taken from a finding's
 * message, which has the digits that tell a value from its limit.
 */
public final class Requirements {
  private static final Pattern COMPARISON =
      Pattern.compile(
          "(?<subject>[^;]+) is (?<provided>-?\\$?\\d[^;]*); (?<bound>the minimum is|the maximum is|it must be|the requirement is|the goal is|the recommendation is) (?<limit>.+)\\.");

  private static final Map<String, String> BOUNDS =
      Map.of(
          "the minimum is", "at least %s",
          "the maximum is", "at most %s",
          "the goal is", "%s (a goal)",
          "the recommendation is", "%s (advised)");

  private Requirements() {}

  /**
   * A line for each calculated comparison that is met, and for each finding that is not met or not
   * known. Declared details that are met, and items for review, are left to the checklist.
   */
  public static List<Block> of(List<Finding> findings, UnitSystem units) {
    return findings.stream().flatMap(finding -> lines(finding, units)).distinct().toList();
  }

  private static Stream<Block> lines(Finding finding, UnitSystem units) {
    boolean met = finding.verdict() == Verdict.PASS;
    if (met
        ? finding.rule().kind() != Rule.Kind.COMPUTED
        : finding.verdict().compareTo(Verdict.WAIVED) > 0) {
      return Stream.empty();
    }
    String message = FindingWords.message(finding, units);
    // The later sentences of a miss give advice, or tell of the parts of the clause that are met.
    List<Block> compared =
        Stream.of(message.split("(?<=\\.) (?=[A-Z])"))
            .limit(met ? Long.MAX_VALUE : 1)
            .map(COMPARISON::matcher)
            .filter(Matcher::matches)
            .map(sentence -> compared(finding, sentence))
            .toList();
    return met || !compared.isEmpty()
        ? compared.stream()
        : Stream.of(line(finding, finding.subject(), finding.rule().summary(), message));
  }

  private static Block compared(Finding finding, Matcher sentence) {
    String required =
        BOUNDS.getOrDefault(sentence.group("bound"), "%s").formatted(sentence.group("limit"));
    return line(
        finding,
        Objects.requireNonNull(sentence.group("subject")),
        required,
        Objects.requireNonNull(sentence.group("provided")));
  }

  private static Block line(Finding finding, String subject, String required, String provided) {
    return new Block.Requirement(
        subject,
        required,
        provided,
        finding.rule().clause(),
        FindingWords.verdict(finding.verdict()),
        FindingWords.tone(finding.verdict()));
  }
}
