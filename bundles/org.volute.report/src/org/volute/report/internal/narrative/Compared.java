package org.volute.report.internal.narrative;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/**
 * A value and its limit, as a finding's message gives them. The message is the source because it
 * has the digits that tell a value from its limit.
 */
public record Compared(String subject, String required, String provided) {
  static final Pattern SENTENCE =
      Pattern.compile(
          "(.+?) is (-?\\$?\\d[^;]*); (the minimum is|the maximum is|it must be|the requirement is|the goal is|the recommendation is) (.+)\\.");

  /** A sentence that says where the comparison before it was made. */
  private static final Pattern OPERATING_POINT = Pattern.compile("The operating point is (.+)\\.");

  private static final Map<String, String> BOUNDS =
      Map.of(
          "the minimum is", "at least %s",
          "the maximum is", "at most %s",
          "the goal is", "%s (a goal)",
          "the recommendation is", "%s (advised)");

  /**
   * The comparisons to which a finding's verdict applies. Of a miss that is only the first
   * sentence, since the later ones give advice, or tell of the parts of the clause that are met.
   */
  public static List<Compared> in(Finding finding, ReportContext context) {
    List<String> sentences = FindingWords.sentences(context.found(finding));
    List<Compared> found = new ArrayList<>();
    int count =
        finding.verdict() == Verdict.PASS ? sentences.size() : Math.min(1, sentences.size());
    for (int i = 0; i < count; i++) {
      Matcher parts = SENTENCE.matcher(sentences.get(i));
      Matcher point = OPERATING_POINT.matcher(i + 1 < sentences.size() ? sentences.get(i + 1) : "");
      if (parts.matches()) {
        found.add(
            new Compared(
                parts.group(1) + (point.matches() ? " at " + point.group(1) : ""),
                BOUNDS.getOrDefault(parts.group(3), "%s").formatted(parts.group(4)),
                parts.group(2)));
      }
    }
    return found;
  }
}
