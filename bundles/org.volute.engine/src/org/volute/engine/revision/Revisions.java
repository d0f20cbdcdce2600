package org.volute.engine.revision;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/**
 * What changed from one revision of a design to the next.
 *
 * @param inputs the stated values, with those of the pumps, sheets and usual details that are used
 * @param results the calculated values that differ in their printed digits
 */
public record Revisions(List<Change> inputs, List<Change> results, List<VerdictChange> verdicts) {
  /**
   * One value that was changed, added or removed.
   *
   * @param subject what it belongs to, such as "Station LS1, wet well"
   * @param key a result's key in the catalog, or a fact's; empty for any other input
   * @param major whether it is among the results that a report lists; true of every input
   */
  public record Change(
      String subject,
      String item,
      String key,
      boolean major,
      Optional<Shown> before,
      Optional<Shown> after) {}

  /** A value as it is printed, with its quantity if it is a number. */
  public record Shown(String text, Optional<Quantity> quantity) {}

  /** A finding whose verdict changed, or which only one revision has. */
  public record VerdictChange(Optional<Finding> before, Optional<Finding> after) {
    /** The newer finding, if there is one. */
    public Finding latest() {
      return after.or(() -> before).orElseThrow();
    }
  }

  /** Compares two designs that have no errors. */
  public static Revisions between(Evaluation before, Evaluation after, UnitSystem units) {
    return new Revisions(
        DesignInputs.of(before, units).changesTo(DesignInputs.of(after, units), true),
        CalculatedResults.of(before, units).changesTo(CalculatedResults.of(after, units), false),
        verdicts(findings(before), findings(after)));
  }

  public boolean isEmpty() {
    return inputs.isEmpty() && results.isEmpty() && verdicts.isEmpty();
  }

  /** How much changed, in a sentence. */
  public String summary() {
    return isEmpty()
        ? "No input, result or verdict has changed."
        : "%s, %s and %s have changed."
            .formatted(
                count(inputs, "input"), count(results, "result"), count(verdicts, "verdict"));
  }

  private static String count(List<?> changes, String noun) {
    return String.format(
        Locale.ROOT, "%,d %s%s", changes.size(), noun, changes.size() == 1 ? "" : "s");
  }

  private static Map<List<Object>, Finding> findings(Evaluation evaluation) {
    Map<List<Object>, Integer> repeats = new HashMap<>();
    Map<List<Object>, Finding> findings = new LinkedHashMap<>();
    for (Finding finding : evaluation.findings()) {
      List<Object> check = List.of(finding.rule().id(), finding.subject());
      findings.put(List.of(check, repeats.merge(check, 1, Integer::sum)), finding);
    }
    return findings;
  }

  /** The most pressing of the new verdicts come first. */
  private static List<VerdictChange> verdicts(
      Map<List<Object>, Finding> before, Map<List<Object>, Finding> after) {
    return Stream.concat(after.keySet().stream(), before.keySet().stream())
        .distinct()
        .map(
            key ->
                new VerdictChange(
                    Optional.ofNullable(before.get(key)), Optional.ofNullable(after.get(key))))
        .filter(change -> verdictOf(change.before()) != verdictOf(change.after()))
        .sorted(Comparator.comparing(change -> verdictOf(change.after())))
        .toList();
  }

  private static Verdict verdictOf(Optional<Finding> finding) {
    return finding.map(Finding::verdict).orElse(Verdict.NOT_APPLICABLE);
  }
}
