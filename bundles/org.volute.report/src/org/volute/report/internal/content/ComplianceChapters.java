package org.volute.report.internal.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.engine.Evaluation;
import org.volute.presentation.charts.ChartColor;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.FindingWords;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;
import org.volute.rules.packs.InstalledPack;

/** The compliance matrix with its steps, and then the waivers and the open items. */
record ComplianceChapters(Evaluation evaluation, StepNumbering steps) {
  /**
   * If a rule has more findings than this that need no action, a page shows the one nearest its
   * limit.
   */
  private static final int MOST_ALIKE = 12;

  private static final List<Block.Column> MATRIX =
      Stream.concat(
              Stream.of(
                  Block.Column.of("Clause"),
                  new Block.Column("Requirement", "", "Rule", Block.Medium.ANY),
                  Block.Column.of("Subject"),
                  Block.Column.of("Verdict"),
                  new Block.Column("Finding", "", "From", Block.Medium.ANY)),
              Stream.of("Actual", "Actual unit", "Limit", "Limit unit")
                  .map(heading -> new Block.Column(heading, "", "", Block.Medium.WORKBOOK)))
          .toList();

  /** The compliance matrix, or nothing if the design names no standard. */
  List<Document.Chapter> checks() {
    return evaluation.pack().map(this::matrix).stream().toList();
  }

  private Document.Chapter matrix(InstalledPack pack) {
    Map<Rule, List<Finding>> byRule =
        evaluation.findings().stream().collect(groupingBy(Finding::rule));
    List<Block.Row> rows = new ArrayList<>();
    pack.rules().stream()
        .filter(byRule::containsKey)
        .collect(groupingBy(pack::sectionOf, LinkedHashMap::new, toList()))
        .forEach(
            (section, rules) -> {
              rows.add(Block.Row.heading(section));
              rules.forEach(rule -> rows.addAll(rows(byRule.getOrDefault(rule, List.of()))));
            });
    List<Block> blocks =
        new ArrayList<>(
            rows.isEmpty()
                ? List.of()
                : List.of(new Block.Heading("Findings"), new Block.Table(MATRIX, rows)));
    BasisChapter.table(
        blocks,
        "Rules for elements that the design does not have",
        List.of("Element", "Rules"),
        pack.rules().stream()
            .filter(rule -> rule.scope().isPresent() && !byRule.containsKey(rule))
            .collect(
                groupingBy(
                    rule -> rule.scope().orElseThrow().keyword(),
                    LinkedHashMap::new,
                    mapping(Rule::id, joining(", "))))
            .entrySet()
            .stream()
            .map(each -> Block.Row.ofWords(each.getKey(), each.getValue())));
    blocks.addAll(steps.takeSteps("Further calculations for the checks"));
    return new Document.Chapter("Compliance matrix", blocks);
  }

  private List<Block.Row> rows(List<Finding> ofRule) {
    List<Block.Row> rows = new ArrayList<>();
    ofRule.stream()
        .collect(groupingBy(Finding::verdict, TreeMap::new, toList()))
        .forEach(
            (verdict, alike) -> {
              boolean folded =
                  alike.size() > MOST_ALIKE && verdict.compareTo(Verdict.REVIEWED) >= 0;
              Finding nearest =
                  Collections.min(alike, Comparator.comparingDouble(ComplianceChapters::margin));
              for (Finding finding : alike) {
                boolean shown = !folded || finding == nearest;
                if (shown) {
                  steps.work(finding.rule().id() + ": " + finding.subject(), deciding(finding));
                }
                String more =
                    " This verdict also holds "
                        + (alike.size() - 1)
                        + " more times; the workbook lists each.";
                Block.Medium medium = shown ? Block.Medium.ANY : Block.Medium.WORKBOOK;
                rows.add(new Block.Row(cells(finding, folded && shown ? more : ""), "", medium));
              }
            });
    return rows;
  }

  /**
   * The figures whose steps are written out. If a check has many, only those that govern it are.
   */
  private static List<Figure> deciding(Finding finding) {
    List<Figure> all = finding.outcome().working();
    List<Figure> governing =
        Stream.of(finding.outcome().actual(), finding.outcome().limit())
            .flatMap(Optional::stream)
            .toList();
    return all.size() <= MOST_ALIKE
        ? all
        : governing.isEmpty() ? all.subList(0, MOST_ALIKE) : governing;
  }

  private static double margin(Finding finding) {
    Optional<Figure> actual = known(finding.outcome().actual());
    Optional<Figure> limit = known(finding.outcome().limit());
    if (actual.isEmpty() || limit.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double limitSi = limit.get().si();
    return Math.abs(actual.get().si() - limitSi) / Math.max(Math.abs(limitSi), Double.MIN_NORMAL);
  }

  private static Optional<Figure> known(Optional<Figure> figure) {
    return figure.filter(Figure::isKnown);
  }

  private List<Cell> cells(Finding finding, String more) {
    Rule rule = finding.rule();
    String sources =
        deciding(finding).stream()
            .filter(figure -> figure.isKnown() && !(figure.origin() instanceof Origin.Cited))
            .map(steps::source)
            .distinct()
            .collect(joining(", "));
    String assumes = steps.cite(finding.assumptions());
    String message = FindingWords.withCaveat(finding, finding.message().render(steps.units));
    String text =
        message.equals(rule.summary())
            ? "A person must judge this."
            : message.replace(rule.summary() + " ", "");
    String from = sources.isEmpty() ? "" : "From " + sources + ".";
    String detail = from + (assumes.isEmpty() ? "" : " Assumes " + assumes + ".") + more;
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                Cell.of(rule.clause()),
                new Cell.Words(rule.summary(), rule.id(), ChartColor.TEXT),
                Cell.of(finding.subject()),
                VerdictStatus.cell(finding.verdict()),
                new Cell.Words(text, detail.strip(), ChartColor.TEXT)));
    for (Optional<Figure> figure :
        List.of(known(finding.outcome().actual()), known(finding.outcome().limit()))) {
      cells.add(figure.map(steps::amount).orElse(Cell.of("")));
      cells.add(figure.map(each -> steps.unit(each.kind())).orElse(Cell.of("")));
    }
    return cells;
  }

  /** The chapter of all that a reviewer must still look at. */
  Document.Chapter openItems() {
    List<Block> blocks = new ArrayList<>();
    list(blocks, "Waivers", EnumSet.of(Verdict.WAIVED));
    BasisChapter.table(
        blocks,
        "Rules that are switched off",
        List.of("Clause", "Rule", "Reason"),
        evaluation.findings().stream()
            .filter(evaluation::isSwitchedOff)
            .map(
                finding ->
                    Block.Row.ofWords(
                        finding.rule().clause(),
                        finding.rule().id(),
                        FindingWords.withCaveat(finding, finding.message().render(steps.units)))));
    list(blocks, "Open items: not met", EnumSet.of(Verdict.ERROR, Verdict.FAIL, Verdict.WARN));
    list(blocks, "Open items: data that is missing", EnumSet.of(Verdict.NEEDS_DATA));
    list(blocks, "Open items: for review", EnumSet.of(Verdict.REVIEW));
    BasisChapter.table(
        blocks,
        "Remarks on the input",
        List.of("Where", "Kind", "Remark"),
        evaluation.diagnostics().stream()
            .map(
                each ->
                    Block.Row.ofWords(
                        steps.where(each.place()),
                        each.severity().name().toLowerCase(Locale.ROOT),
                        each.message())));
    return new Document.Chapter("Waivers and open items", blocks);
  }

  private void list(List<Block> blocks, String title, Set<Verdict> verdicts) {
    List<Block.Row> rows =
        evaluation.findings().stream()
            .filter(finding -> verdicts.contains(finding.verdict()))
            .map(
                finding ->
                    Block.Row.of(
                        Cell.of(finding.rule().clause()),
                        Cell.of(finding.rule().id()),
                        Cell.of(finding.subject()),
                        VerdictStatus.cell(finding.verdict()),
                        Cell.of(
                            FindingWords.withCaveat(
                                finding, finding.message().render(steps.units)))))
            .toList();
    if (rows.isEmpty()) {
      String none = evaluation.findings().isEmpty() ? "Nothing was checked." : "None.";
      blocks.addAll(List.of(new Block.Heading(title), new Block.Paragraph(none, false)));
    }
    BasisChapter.table(
        blocks, title, List.of("Clause", "Rule", "Subject", "Verdict", "Finding"), rows.stream());
  }
}
