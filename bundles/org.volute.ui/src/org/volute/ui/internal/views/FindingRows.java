package org.volute.ui.internal.views;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.volute.engine.Evaluation;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/**
 * The rows of the Compliance view. A row's key outlasts a calculation, and so does its selection.
 */
final class FindingRows {
  private static final String REST = "\nrest";

  private static final int MOST_IN_VIEW = 100;

  private final Map<String, List<String>> folded = new HashMap<>();
  private final Map<String, List<String>> sections = new LinkedHashMap<>();
  private final Map<String, Finding> findings = new HashMap<>();
  private final Map<String, List<Verdict>> verdicts = new HashMap<>();

  FindingRows(Optional<Evaluation> evaluation, Predicate<Finding> wanted) {
    Map<String, Integer> repeats = new HashMap<>();
    for (Finding finding : evaluation.map(Evaluation::findings).orElse(List.of())) {
      String section = evaluation.orElseThrow().pack().orElseThrow().sectionOf(finding.rule());
      String name = finding.rule().id() + "\n" + finding.subject();
      String key = name + "\n" + repeats.merge(name, 1, Integer::sum);
      verdicts.computeIfAbsent(section, title -> new ArrayList<>()).add(finding.verdict());
      if (wanted.test(finding)) {
        findings.put(key, finding);
        sections.computeIfAbsent(section, title -> new ArrayList<>()).add(key);
      }
    }
    sections.values().forEach(keys -> keys.sort(Comparator.comparing(this::verdict)));
    sections.forEach(this::foldTheRest);
  }

  /**
   * Under a failure or a warning, the other findings go behind one row, so as not to bury the next.
   */
  private void foldTheRest(String section, List<String> keys) {
    List<String> rest =
        List.copyOf(keys.subList(Math.min(keys.size(), pressing(keys)), keys.size()));
    if (rest.size() > 1 && rest.size() < keys.size()) {
      String row = section + REST;
      keys.subList(keys.size() - rest.size(), keys.size()).clear();
      keys.add(row);
      folded.put(row, rest);
      verdicts.put(row, rest.stream().map(this::verdict).toList());
    }
  }

  /** How many rows of a section stay in view; a long list is slow to draw at every edit. */
  private int pressing(List<String> keys) {
    int pressing =
        (int) keys.stream().filter(key -> verdict(key).compareTo(Verdict.WARN) <= 0).count();
    return pressing == 0 ? MOST_IN_VIEW : Math.min(pressing, MOST_IN_VIEW);
  }

  String name(String key) {
    return finding(key)
        .map(finding -> finding.rule().id())
        .orElse(key.endsWith(REST) ? "The rest" : key);
  }

  List<String> sections() {
    return List.copyOf(sections.keySet());
  }

  List<String> children(String key) {
    return sections.getOrDefault(key, folded.getOrDefault(key, List.of()));
  }

  Optional<Finding> finding(String key) {
    return Optional.ofNullable(findings.get(key));
  }

  /** A finding's verdict, or the most pressing of a section's, shown or not. */
  Verdict verdict(String key) {
    return finding(key)
        .map(Finding::verdict)
        .orElseGet(
            () -> Collections.min(verdicts.getOrDefault(key, List.of(Verdict.NOT_APPLICABLE))));
  }

  /** Such as "1 fail, 6 pass". */
  String counts(String section) {
    return verdicts.getOrDefault(section, List.of()).stream()
        .collect(groupingBy(verdict -> verdict, TreeMap::new, counting()))
        .entrySet()
        .stream()
        .map(count -> count.getValue() + " " + count.getKey().id())
        .collect(joining(", "));
  }
}
