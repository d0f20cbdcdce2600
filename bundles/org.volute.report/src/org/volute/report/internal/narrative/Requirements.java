package org.volute.report.internal.narrative;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.report.internal.document.Block;
import org.volute.rules.Outcome;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** Turns findings into lines of "required, provided, clause". */
public final class Requirements {
  private Requirements() {}

  /**
   * A line for each finding that is not met or not known, and for each calculated comparison that
   * is met. If a rule is met by several elements, only the one nearest its limit is shown. Declared
   * details that are met or not stated, and items for review, are left to the checklist.
   */
  public static List<Block> of(List<Finding> findings, ReportContext context) {
    List<Block.Requirement> lines = new ArrayList<>();
    List<Block> others = new ArrayList<>();
    for (List<Finding> ofRule :
        findings.stream()
            .collect(groupingBy(Finding::rule, LinkedHashMap::new, toList()))
            .values()) {
      boolean several = ofRule.stream().map(Finding::subject).distinct().count() > 1;
      WorstMisses open =
          WorstMisses.of(
              ofRule.stream()
                  .filter(Requirements::isOpen)
                  .map(finding -> List.of(finding))
                  .toList(),
              context);
      open.rows().forEach(row -> lines.addAll(lines(row.getFirst(), several, context)));
      others.addAll(open.others());
      nearestLimit(
              ofRule.stream()
                  .filter(each -> each.verdict() == Verdict.PASS && isCalculated(each))
                  .toList())
          .forEach(finding -> lines.addAll(lines(finding, several, context)));
    }
    Map<Block.Requirement, Set<String>> clauses = new LinkedHashMap<>();
    lines.forEach(
        line ->
            clauses
                .computeIfAbsent(under("", line), key -> new LinkedHashSet<>())
                .add(line.clause()));
    return Stream.concat(
            clauses.entrySet().stream()
                .<Block>map(each -> under(String.join(", ", each.getValue()), each.getKey())),
            others.stream())
        .toList();
  }

  /** A line under other clauses. Lines that differ only in their clause become one. */
  private static Block.Requirement under(String clauses, Block.Requirement line) {
    return new Block.Requirement(
        line.subject(), line.required(), line.provided(), clauses, line.verdict(), line.tone());
  }

  /** Of one rule's findings, those on the element that has the least margin. */
  public static List<Finding> nearestLimit(List<Finding> ofRule) {
    return ofRule.stream()
        .min(Comparator.comparingDouble(Requirements::margin))
        .map(
            nearest ->
                ofRule.stream().filter(each -> each.subject().equals(nearest.subject())).toList())
        .orElse(List.of());
  }

  static double margin(Finding finding) {
    return finding.outcome().margins().stream()
        .mapToDouble(Outcome.Margin::share)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean isCalculated(Finding finding) {
    return finding.rule().kind() == Rule.Kind.COMPUTED;
  }

  private static boolean isOpen(Finding finding) {
    return finding.verdict() == Verdict.NEEDS_DATA
        ? isCalculated(finding)
        : finding.verdict().compareTo(Verdict.WAIVED) <= 0;
  }

  private static List<Block.Requirement> lines(
      Finding finding, boolean named, ReportContext context) {
    List<Compared> compared = Compared.in(finding, context);
    if (compared.isEmpty() && finding.verdict() != Verdict.PASS) {
      compared =
          List.of(
              new Compared(
                  finding.subject(),
                  finding.rule().summary(),
                  finding.verdict() == Verdict.NEEDS_DATA
                      ? "Data is missing; see the open items."
                      : context.found(finding)));
    }
    return compared.stream()
        .map(
            each ->
                new Block.Requirement(
                    named && !each.subject().contains(finding.subject())
                        ? context.subjectOf(finding)
                            + ": "
                            + FindingWords.inSentence(each.subject())
                        : each.subject(),
                    each.required(),
                    each.provided(),
                    finding.rule().clause(),
                    FindingWords.verdict(finding.verdict()),
                    FindingWords.tone(finding.verdict())))
        .toList();
  }
}
