package org.volute.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Gap;
import org.volute.engine.Evaluation;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.drawing.Schematic;
import org.volute.report.internal.document.Cell;
import org.volute.rules.Verdict;

/** What the cover and the summary say of the verdicts. */
final class VerdictStatus {
  private VerdictStatus() {}

  static List<Cell.Words> of(Evaluation evaluation) {
    List<Cell.Words> lines = new ArrayList<>();
    addCount(lines, evaluation, Verdict.ERROR, "NOT FULLY CHECKED: %s broke.", "%s broke");
    int contradictions = evaluation.contradictions().size();
    if (contradictions > 0) {
      lines.add(
          new Cell.Words(
              "INPUTS CONTRADICT EACH OTHER"
                  + (contradictions == 1 ? "" : " in " + contradictions + " ways")
                  + ": what rests on them is withheld.",
              "",
              ChartColor.VERMILION));
    }
    addCount(lines, evaluation, Verdict.FAIL, "DOES NOT COMPLY: %s fails.", "%s fail");
    List<String> stalled = stalledStations(evaluation);
    if (!stalled.isEmpty()) {
      lines.add(
          new Cell.Words(
              "NO FLOW: in the design case, a pump cannot lift the sewage at "
                  + (stalled.size() == 1 ? stalled.getFirst() : stalled.size() + " stations")
                  + ".",
              "",
              ChartColor.VERMILION));
    }
    String lacking = contradictions == 0 ? "missing" : "missing or contradicted";
    addCount(
        lines,
        evaluation,
        Verdict.NEEDS_DATA,
        "INCOMPLETE: %s needs data that is " + lacking + ".",
        "%s need data that is " + lacking);
    if (evaluation.findings().stream()
        .allMatch(finding -> finding.verdict() == Verdict.NOT_APPLICABLE)) {
      lines.add(
          new Cell.Words(
              "NOT CHECKED: no clause of a standard was applied.", "", ChartColor.ORANGE));
    } else if (evaluation.diagnostics().stream()
            .filter(each -> each.severity() == Diagnostic.Severity.WARNING)
            .count()
        > contradictions) {
      lines.add(
          new Cell.Words(
              "The input draws warnings that no verdict counts. The summary lists them.",
              "",
              ChartColor.ORANGE));
    }
    if (lines.isEmpty()) {
      lines.add(new Cell.Words("No check fails, and none needs data.", "", ChartColor.GREEN));
    }
    addCount(lines, evaluation, Verdict.WARN, "%s gives a warning.", "%s give a warning");
    addCount(
        lines,
        evaluation,
        Verdict.WAIVED,
        "%s is not met, under a waiver.",
        "%s are not met, under a waiver");
    addCount(
        lines,
        evaluation,
        Verdict.REVIEW,
        "%s awaits review by a person.",
        "%s await review by a person");
    evaluation.caveats().forEach(each -> lines.add(new Cell.Words(each, "", ChartColor.ORANGE)));
    return List.copyOf(lines);
  }

  /**
   * A standard that only advises, or a waiver, gives no failure even to pumps that move nothing.
   */
  private static List<String> stalledStations(Evaluation evaluation) {
    return evaluation.analysis().stream()
        .flatMap(analysis -> analysis.stations().stream())
        .filter(
            station ->
                station.in(SystemCase.Role.DESIGN).duties().orElse(List.of()).stream()
                    .flatMap(duty -> duty.point().gaps().stream())
                    .anyMatch(
                        gap ->
                            gap instanceof Gap.Unsolved unsolved
                                && unsolved.cause() == Gap.Cause.NO_FLOW))
        .map(StationResults::name)
        .toList();
  }

  private static void addCount(
      List<Cell.Words> lines, Evaluation evaluation, Verdict verdict, String one, String many) {
    long count = evaluation.count(verdict);
    String sentence =
        count == 1
            ? one.formatted("1 check")
            : one.substring(0, one.indexOf("%s")) + many.formatted(count + " checks") + ".";
    if (count > 0) {
      lines.add(new Cell.Words(sentence, "", Schematic.colorOf(verdict)));
    }
  }

  static Cell cell(Verdict verdict) {
    return new Cell.Words(verdict.id(), "", Schematic.colorOf(verdict));
  }
}
