package org.volute.report.internal.narrative;

import java.util.regex.Pattern;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.drawing.Schematic;
import org.volute.report.internal.document.Cell;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** Findings in the words of a report, whose reader does not have the design's text. */
public final class FindingWords {
  /** A detail's key after its label, such as " (light.pole)". */
  private static final Pattern KEY = Pattern.compile(" \\([a-z][a-z0-9-]*(\\.[a-z][a-z0-9-]*)+\\)");

  private FindingWords() {}

  /** What was found, without the keys of details. */
  public static String message(Finding finding, UnitSystem units) {
    return plain(finding.message().render(units));
  }

  /** A message without the keys of details. */
  public static String plain(String message) {
    return KEY.matcher(message).replaceAll("");
  }

  /** A label without its capital, unless it starts with an abbreviation or a symbol. */
  public static String inSentence(String label) {
    return label.matches("\\p{Lu}\\p{Ll}.*")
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
