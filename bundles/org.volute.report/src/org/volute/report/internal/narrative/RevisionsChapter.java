package org.volute.report.internal.narrative;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.engine.Evaluation;
import org.volute.engine.revision.Revisions;
import org.volute.engine.revision.Revisions.Change;
import org.volute.engine.revision.Revisions.Shown;
import org.volute.engine.revision.Revisions.VerdictChange;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.lift.Project;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** The page of revisions, for a resubmittal. It lists every input and verdict that has changed. */
public final class RevisionsChapter {
  private static final int MOST_RESULTS = 30;

  private RevisionsChapter() {}

  public static Document.Chapter of(Evaluation earlier, Evaluation now, UnitSystem units) {
    Revisions revisions = Revisions.between(earlier, now, units);
    String revision =
        Optional.ofNullable(earlier.design().model().getProject())
            .map(Project::getRevision)
            .map(name -> "revision " + name + " in ")
            .orElse("");
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            "This design is compared with %s%s. %s"
                .formatted(revision, earlier.file().getFileName(), revisions.summary()),
            false));

    if (!revisions.verdicts().isEmpty()) {
      blocks.add(
          Block.Table.of(
                  List.of("Clause", "Subject", "Requirement", "Before", "Now"),
                  revisions.verdicts().stream().map(RevisionsChapter::row))
              .captioned("Verdicts that have changed"));
    }
    Map<String, String> clauses = new HashMap<>();
    Stream.concat(earlier.findings().stream(), now.findings().stream())
        .forEach(each -> clauses.put(each.rule().id(), "clause " + each.rule().clause()));
    table("Inputs that have changed", revisions.inputs(), "Not stated", clauses)
        .ifPresent(blocks::add);
    List<Change> main = revisions.results().stream().filter(Change::major).toList();
    // Twin mains and like cases would fill a short list with the same few numbers.
    Set<List<Object>> seen = new HashSet<>();
    Set<Change> greatest =
        main.stream()
            .filter(
                each ->
                    main.size() <= MOST_RESULTS
                        || seen.add(
                            List.of(each.item(), text(each.before(), ""), text(each.after(), ""))))
            .sorted(Comparator.comparingDouble(RevisionsChapter::share).reversed())
            .limit(MOST_RESULTS)
            .collect(Collectors.toSet());
    table(
            main.size() > greatest.size()
                ? "The " + greatest.size() + " main results that have changed the most"
                : "Main results that have changed",
            main.stream().filter(greatest::contains).toList(),
            "None",
            Map.of())
        .ifPresent(blocks::add);
    return new Document.Chapter("Revisions", blocks);
  }

  /**
   * The size of a change, as a share of the larger value. One that is no number counts for nothing.
   */
  private static double share(Change change) {
    return change
        .before()
        .flatMap(Shown::quantity)
        .flatMap(
            before ->
                change
                    .after()
                    .flatMap(Shown::quantity)
                    .map(
                        after ->
                            Math.abs(after.si() - before.si())
                                / Math.max(Math.abs(after.si()), Math.abs(before.si()))))
        .orElse(0.0);
  }

  private static String text(Optional<Shown> value, String absent) {
    return value.map(Shown::text).map(TradeNames::in).orElse(absent);
  }

  /** A heading that ends in a rule's id, as a waiver's does, names its clause instead. */
  private static Optional<Block> table(
      String caption, List<Change> changes, String absent, Map<String, String> clauses) {
    List<Block.Row> rows = new ArrayList<>();
    String subject = "";
    for (Change change : changes) {
      if (!change.subject().equals(subject)) {
        subject = change.subject();
        String last = subject.substring(subject.lastIndexOf(' ') + 1);
        String titled =
            subject.substring(0, subject.length() - last.length())
                + clauses.getOrDefault(last, last);
        rows.add(Block.Row.heading(TradeNames.in(titled)));
      }
      rows.add(
          Block.Row.ofWords(
              change.item(), text(change.before(), absent), text(change.after(), absent)));
    }
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Block.Table.of(List.of("Item", "Before", "Now"), rows.stream()).captioned(caption));
  }

  private static Block.Row row(VerdictChange change) {
    Finding finding = change.latest();
    return Block.Row.of(
        Cell.of(finding.rule().clause()),
        Cell.of(finding.subject()),
        Cell.of(finding.rule().summary()),
        verdict(change.before()),
        verdict(change.after()));
  }

  private static Cell verdict(Optional<Finding> finding) {
    return FindingWords.cell(finding.map(Finding::verdict).orElse(Verdict.NOT_APPLICABLE));
  }
}
