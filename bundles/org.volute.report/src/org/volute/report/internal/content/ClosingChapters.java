package org.volute.report.internal.content;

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

  /**
   * All that the printed results and the verdicts take for granted; no chapter if that is nothing.
   */
  static List<Document.Chapter> assumptions(ReportContext context) {
    context.evaluation().findings().forEach(finding -> context.assume(finding.assumptions()));
    context
        .runs()
        .ifPresent(
            runs -> {
              context.assume(
                  runs.simulation().map(SimulationResults::assumptions).orElse(List.of()));
              context.assume(runs.surge().map(SurgeResults::assumptions).orElse(List.of()));
            });
    List<Block> blocks =
        List.of(
            new Block.Paragraph(
                "Neither the standard nor the design gives these values and methods. Each bears on a result or a verdict of this report.",
                false),
            new Block.Bullets(context.assumptions()));
    return context.assumptions().isEmpty()
        ? List.of()
        : List.of(new Document.Chapter("Assumptions", blocks));
  }
}
