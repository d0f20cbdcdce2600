package org.volute.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.volute.analysis.dynamics.SimulationResults;
import org.volute.analysis.dynamics.SurgeResults;
import org.volute.engine.Evaluation;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.Topic;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** The chapters of variances and of assumptions. */
final class ClosingChapters {
  private ClosingChapters() {}

  /** The waivers and the rules that are switched off; no chapter if nothing was checked. */
  static List<Document.Chapter> variances(ReportContext context) {
    Evaluation evaluation = context.evaluation();
    if (evaluation.findings().isEmpty()) {
      return List.of();
    }
    List<Finding> waived =
        evaluation.findings().stream().filter(each -> each.verdict() == Verdict.WAIVED).toList();
    long failures = evaluation.count(Verdict.FAIL);
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            (waived.isEmpty()
                    ? "The design claims no variance."
                    : "The design departs from the standard as follows. Each departure rests on the approval that the designer cites.")
                + (failures == 0
                    ? ""
                    : " No variance covers the "
                        + (failures == 1 ? "failure" : failures + " failures")
                        + " that the summary lists."),
            false));
    blocks.addAll(context.notes().blocks(Topic.VARIANCES, ""));
    if (!waived.isEmpty()) {
      blocks.add(
          Block.Table.of(
                  List.of("Clause", "Subject", "Required", "Provided", "Approval"),
                  waived.stream()
                      .map(
                          each ->
                              Block.Row.ofWords(
                                  each.rule().clause(),
                                  each.subject(),
                                  each.rule().summary(),
                                  context.found(each),
                                  each.reference().orElse(""))))
              .captioned("Variances"));
    }
    BasisChapter.table(
        blocks,
        "Rules that are switched off",
        List.of("Clause", "Requirement", "Reason"),
        evaluation.findings().stream()
            .filter(evaluation::isSwitchedOff)
            .map(
                each ->
                    Block.Row.ofWords(
                        each.rule().clause(), each.rule().summary(), context.message(each))));
    return List.of(new Document.Chapter(Topic.VARIANCES.title(), blocks));
  }

  /** What the results and the verdicts take for granted, if the earlier chapters do not say it. */
  static List<Document.Chapter> assumptions(ReportContext context, List<Document.Chapter> earlier) {
    context.evaluation().findings().forEach(finding -> context.assume(finding.assumptions()));
    context
        .runs()
        .ifPresent(
            runs -> {
              context.assume(
                  runs.simulation().map(SimulationResults::assumptions).orElse(List.of()));
              context.assume(runs.surge().map(SurgeResults::assumptions).orElse(List.of()));
            });
    String said =
        earlier.stream()
            .flatMap(chapter -> chapter.blocks().stream())
            .map(ClosingChapters::prose)
            .collect(Collectors.joining(" "));
    List<String> unsaid =
        context.assumptions().stream().filter(each -> !said.contains(each)).toList();
    List<Block> blocks =
        List.of(
            new Block.Paragraph(
                "The chapters state the assumptions on which their calculations rest. These also bear on a result or a verdict, and neither the standard nor the design gives them:",
                false),
            new Block.Bullets(unsaid));
    return unsaid.isEmpty()
        ? List.of()
        : List.of(new Document.Chapter("Further assumptions", blocks));
  }

  private static String prose(Block block) {
    return switch (block) {
      case Block.Paragraph paragraph -> paragraph.text();
      case Block.Bullets list -> String.join(" ", list.items());
      default -> "";
    };
  }
}
