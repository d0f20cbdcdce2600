package org.volute.report.internal.narrative;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.volute.analysis.working.Gap;
import org.volute.model.lift.LiftPackage;
import org.volute.model.values.Property;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.drawing.Schematic;
import org.volute.report.internal.document.Cell;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** Findings in the words of a report, whose reader does not have the design's text. */
public final class FindingWords {
  /** A detail's key after its label, such as " (light.pole)". */
  private static final Pattern KEY = Pattern.compile(" \\([a-z][a-z0-9-]*(\\.[a-z][a-z0-9-]*)+\\)");

  private FindingWords() {}

  /** A message without the keys of details. */
  public static String plain(String message) {
    return KEY.matcher(message).replaceAll("");
  }

  /** Whether a verdict rests on what the designer declares, even if its rule also calculates. */
  public static boolean isDeclared(Finding finding) {
    return finding.rule().kind() == Rule.Kind.DECLARED || namesDetails(finding);
  }

  /** Whether a finding's message repeats details that the design states. */
  public static boolean namesDetails(Finding finding) {
    return KEY.matcher(finding.outcome().message().toString()).find();
  }

  /** Whether a waiver covers a check for which the pumps have no operating point. */
  public static boolean isWaivedUnsolved(Finding finding) {
    return finding.verdict() == Verdict.WAIVED
        && finding.outcome().gaps().stream().anyMatch(Gap.Unsolved.class::isInstance);
  }

  /** A finding's message, which also says so if its waiver covers something not calculated. */
  public static String withCaveat(Finding finding, String message) {
    if (!isWaivedUnsolved(finding)) {
      return message;
    }
    String why = ", since the pumps have no operating point. The waiver does not change that.";
    return finding.outcome().actual().isPresent() && finding.outcome().limit().isPresent()
        ? message + " Part of this check could not be calculated" + why
        : "Nothing could be calculated for this check" + why + " " + message;
  }

  /** A message's sentences. */
  public static List<String> sentences(String message) {
    return List.of(message.split("(?<=\\.) (?=[A-Z])"));
  }

  /** Joins one or more items as in "a, b and c". */
  public static String listed(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.getFirst()
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /**
   * The name of a line of the design. A keyword may name several, which their examples tell apart.
   */
  public static String lineLabel(String keyword, String example) {
    return LiftPackage.eINSTANCE.getEClassifiers().stream()
        .filter(EClass.class::isInstance)
        .flatMap(type -> Property.allOf((EClass) type).stream())
        .filter(each -> each.keyword().equals(keyword) && each.example().equals(example))
        .map(each -> inSentence(each.label()))
        .findFirst()
        .orElse(keyword.replace('-', ' '));
  }

  /** A kind of fitting in words, such as "long 90° elbow". The designer's own label stays. */
  public static String fitting(String name) {
    return name.matches("[a-z0-9.-]+")
        ? name.replaceFirst("^(elbow|bend)-([\\d.]+)-([a-z]+)$", "$3-$1-$2")
            .replaceFirst("(elbow|bend)-([\\d.]+)", "$2\u00B0 $1")
            .replace('-', ' ')
        : name;
  }

  /** A label without its capital, unless it starts with an abbreviation or a symbol. */
  public static String inSentence(String label) {
    return !label.matches(
                "(Manning|Harmon|Babbitt|Hazen|Darcy|Reynolds|Joukowsky|Chezy|Colebrook)\\b.*")
            && label.matches("\\p{Lu}\\p{Ll}.*")
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }

  /** A verdict in a word or two. */
  public static String verdict(Verdict verdict) {
    return switch (verdict) {
      case ERROR -> "Not checked";
      case FAIL -> "Fails";
      case WARN -> "Warning";
      case NEEDS_DATA -> "Not known";
      case WAIVED -> "Waived";
      case REVIEW -> "To review";
      case REVIEWED -> "Reviewed";
      case PASS -> "Met";
      case NOT_APPLICABLE -> "Does not apply";
    };
  }

  /** The color in which a verdict is printed. */
  public static ChartColor tone(Verdict verdict) {
    return Schematic.colorOf(verdict);
  }

  /** A verdict as a cell of a table. */
  public static Cell cell(Verdict verdict) {
    return new Cell.Words(verdict(verdict), "", tone(verdict));
  }
}
