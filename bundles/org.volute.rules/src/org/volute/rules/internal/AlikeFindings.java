package org.volute.rules.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.volute.rules.Subject;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** Makes one finding of those that say the very same of many parts of one element. */
final class AlikeFindings {
  private AlikeFindings() {}

  /** Misses are joined only if every part has the same, so that each can be waived by itself. */
  static List<Finding> joined(List<Finding> findings, Subject whole) {
    Map<List<Object>, List<Finding>> groups = new LinkedHashMap<>();
    findings.forEach(
        each ->
            groups
                .computeIfAbsent(
                    List.of(
                        each.verdict(), each.message(), each.outcome().place(), each.assumptions()),
                    key -> new ArrayList<>())
                .add(each));
    return groups.values().stream()
        .flatMap(
            group -> {
              Finding first = group.getFirst();
              boolean all = group.size() == findings.size();
              if (group.size() == 1 || !all && first.verdict().compareTo(Verdict.WARN) <= 0) {
                return group.stream();
              }
              return Stream.of(
                  new Finding(
                      first.rule(),
                      all ? whole.name() : first.subject() + " and " + (group.size() - 1) + " more",
                      all ? whole.place() : first.subjectPlace(),
                      group.stream().map(Finding::subjectPlace).toList(),
                      first.verdict(),
                      first.outcome(),
                      first.ruling()));
            })
        .toList();
  }
}
