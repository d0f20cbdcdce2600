package org.volute.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.Text;
import org.volute.engine.Evaluation;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.presentation.charts.ChartColor;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.FindingWords;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.Topic;
import org.volute.report.internal.narrative.WorstMisses;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/**
 * The report's first chapter: what is proposed, whether it complies, and all that is still open.
 */
final class ConclusionsChapter {
  private static final Pattern NOT_STATED = Pattern.compile("Not stated for ([^:]+): ([^:]+)");

  private final ReportContext context;
  private final Evaluation evaluation;
  private final List<Block> blocks = new ArrayList<>();

  private ConclusionsChapter(ReportContext context) {
    this.context = context;
    evaluation = context.evaluation();
  }

  static Document.Chapter of(ReportContext context) {
    ConclusionsChapter chapter = new ConclusionsChapter(context);
    chapter.proposal();
    chapter.conclusions();
    chapter.misses();
    chapter.cautions();
    chapter.missingData();
    chapter.reviews();
    chapter.remarks();
    return new Document.Chapter(Topic.SUMMARY.title(), chapter.blocks);
  }

  private void say(String text) {
    blocks.add(new Block.Paragraph(text, false));
  }

  private void proposal() {
    ProposedWorks proposal = new ProposedWorks(context);
    say(
        "This report gives the design of "
            + proposal.works()
            + evaluation
                .pack()
                .map(pack -> ", and checks it against " + pack.title() + ".")
                .orElse(
                    ". The design names no standard, so it is calculated on general assumptions and is not checked."));
    blocks.addAll(proposal.paragraphs());
    blocks.addAll(context.notes().blocks(Topic.SUMMARY, ""));
  }

  private void conclusions() {
    List<Cell.Words> status = VerdictStatus.of(evaluation);
    String complies =
        status.getFirst().color() != ChartColor.GREEN
            ? ""
            : evaluation.count(Verdict.WAIVED) > 0
                ? "Apart from its variances, the design"
                : "The design";
    List<String> points = new ArrayList<>();
    context
        .runs()
        .ifPresent(
            runs ->
                runs.harm()
                    .forEach(
                        each ->
                            points.add(
                                each
                                    + " No verdict takes this into account, so the engineer must judge it.")));
    if (context.runs().isEmpty() && !context.analysis().stations().isEmpty()) {
      points.add(
          "The simulation and the surge analysis were not run, so this report cannot warn of an overflow or of column separation.");
    }
    notCalculated().ifPresent(points::add);
    long passes = evaluation.count(Verdict.PASS);
    if (passes > 0) {
      long declared =
          withVerdict(EnumSet.of(Verdict.PASS)).filter(FindingWords::isDeclared).count();
      points.add(
          declared == 0
              ? "Every check that is met is calculated."
              : "Of the checks that are met, %d %s calculated and %d %s on details that the designer declares. The drawings and specifications must show those details."
                  .formatted(
                      passes - declared,
                      passes - declared == 1 ? "is" : "are",
                      declared,
                      declared == 1 ? "rests" : "rest"));
    }
    points.add("The results rest on the assumptions that this report states.");
    blocks.add(new Block.Heading("Conclusions"));
    say(
        (complies.isEmpty() ? "" : complies + " meets the standard as far as it could be checked. ")
            + status.stream().map(Cell::text).collect(joining(" ")));
    blocks.add(new Block.Bullets(points));
  }

  /** Names the usual calculations that the design gives no data for, even if no clause asks. */
  private Optional<String> notCalculated() {
    List<StationResults> stations = context.analysis().stations();
    List<String> subjects = new ArrayList<>();
    name(
        "flotation",
        stations.stream()
            .filter(each -> !each.well().flotation().safetyFactor().isKnown())
            .map(StationResults::name),
        subjects);
    name(
        "thrust",
        context.analysis().mains().stream()
            .filter(each -> each.thrust().isEmpty())
            .map(MainResults::name),
        subjects);
    return subjects.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Not calculated, since the design lacks the data: "
                + String.join("; ", subjects)
                + ".");
  }

  private static void name(String subject, Stream<String> elements, List<String> subjects) {
    List<String> names = elements.toList();
    if (!names.isEmpty()) {
      subjects.add(subject + " for " + FindingWords.listed(names));
    }
  }

  private Stream<Finding> withVerdict(Set<Verdict> verdicts) {
    return evaluation.findings().stream().filter(finding -> verdicts.contains(finding.verdict()));
  }

  /** Every miss. Those that differ only in their subject share a row, which names them all. */
  private void misses() {
    Map<List<String>, List<Finding>> alike = new LinkedHashMap<>();
    withVerdict(EnumSet.of(Verdict.ERROR, Verdict.FAIL, Verdict.WARN, Verdict.WAIVED))
        .sorted(Comparator.comparing(Finding::verdict))
        .forEach(
            finding ->
                alike
                    .computeIfAbsent(
                        List.of(
                            finding.verdict().id(),
                            finding.rule().id(),
                            context.message(finding).replace(finding.subject(), "")),
                        key -> new ArrayList<>())
                    .add(finding));
    WorstMisses worst = WorstMisses.of(List.copyOf(alike.values()), context);
    BasisChapter.table(
        blocks,
        "Failures, warnings and waivers",
        List.of("Verdict", "Clause", "Subject", "Finding"),
        worst.rows().stream().map(this::miss));
    blocks.addAll(worst.others());
  }

  private Block.Row miss(List<Finding> alike) {
    Finding first = alike.getFirst();
    List<String> others = alike.stream().map(Finding::subject).distinct().skip(1).toList();
    return Block.Row.of(
        FindingWords.cell(first.verdict()),
        Cell.of(first.rule().clause()),
        Cell.of(first.subject() + (others.isEmpty() ? "" : " and " + others.size() + " more")),
        new Cell.Words(
            context.message(first),
            others.isEmpty() ? "" : "The same holds for " + FindingWords.listed(others) + ".",
            ChartColor.TEXT));
  }

  private void cautions() {
    BasisChapter.table(
        blocks,
        "Other warnings",
        List.of("Where", "Warning"),
        Caution.allOf(evaluation, context.runs(), context::elementAt).stream()
            .map(
                caution ->
                    Block.Row.ofWords(
                        caution.where().equals(Caution.INPUTS)
                            ? "Commitments for the drawings"
                            : caution.where(),
                        context.words(caution.warning())))
            .distinct());
  }

  /**
   * Each missing value once, with all the elements that lack it and the clauses that wait for it.
   */
  private void missingData() {
    Map<String, Lack> lacks = new LinkedHashMap<>();
    Map<Text, String> worded = new HashMap<>();
    for (Finding finding : withVerdict(EnumSet.of(Verdict.NEEDS_DATA)).toList()) {
      List<Text> needs = finding.outcome().gaps().stream().map(Gap::message).toList();
      for (Text need : needs.isEmpty() ? List.of(finding.message()) : needs) {
        String words = worded.computeIfAbsent(need, context::words);
        Matcher unstated = NOT_STATED.matcher(words);
        Lack lack =
            lacks.computeIfAbsent(
                unstated.matches() ? unstated.group(2) : words,
                what ->
                    new Lack(what, new LinkedHashSet<>(), new TreeSet<>(Checklist.CLAUSE_ORDER)));
        lack.clauses().add(finding.rule().clause());
        if (unstated.matches()) {
          lack.elements().add(unstated.group(1));
        }
      }
    }
    BasisChapter.table(
        blocks,
        "Open items: data that is missing",
        List.of("What is missing", "Clauses that cannot be checked"),
        lacks.values().stream().map(Lack::row));
  }

  private record Lack(String what, Set<String> elements, Set<String> clauses) {
    Block.Row row() {
      return Block.Row.ofWords(
          elements.isEmpty()
              ? what
              : "Not stated for " + FindingWords.listed(List.copyOf(elements)) + ": " + what,
          String.join(", ", clauses));
    }
  }

  /** Each item once, with its subjects if the design has several that it could concern. */
  private void reviews() {
    Map<List<String>, List<String>> subjects = new LinkedHashMap<>();
    Map<Rule, Set<String>> tested =
        evaluation.findings().stream()
            .collect(
                Collectors.groupingBy(
                    Finding::rule, Collectors.mapping(Finding::subject, Collectors.toSet())));
    withVerdict(EnumSet.of(Verdict.REVIEW))
        .forEach(
            finding -> {
              List<String> named =
                  subjects.computeIfAbsent(
                      List.of(finding.rule().clause(), context.message(finding)),
                      key -> new ArrayList<>());
              String owner = context.ownerOf(finding);
              if (tested.getOrDefault(finding.rule(), Set.of()).size() > 1
                  || !owner.isEmpty() && !owner.equals(finding.subject())) {
                named.add(context.subjectOf(finding));
              }
            });
    BasisChapter.table(
        blocks,
        "Open items: for a person to review",
        List.of("Clause", "What is to be confirmed"),
        subjects.entrySet().stream()
            .map(
                each ->
                    Block.Row.ofWords(
                        each.getKey().getFirst(),
                        each.getKey().getLast()
                            + (!each.getValue().isEmpty()
                                ? each.getValue().stream()
                                    .distinct()
                                    .collect(joining(", ", " (", ")"))
                                : ""))));
  }

  private void remarks() {
    BasisChapter.table(
        blocks,
        "Open items: remarks on the input",
        List.of("Where", "Remark"),
        evaluation.diagnostics().stream()
            .filter(each -> each.severity() == Diagnostic.Severity.HINT)
            .map(
                each ->
                    Block.Row.ofWords(
                        context.elementAt(each.place()),
                        context.words(Text.of("{}", each.message()))))
            .distinct());
  }
}
