package org.volute.report.internal.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.analysis.working.Text;
import org.volute.presentation.charts.ChartColor;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.Compared;
import org.volute.report.internal.narrative.FindingWords;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.Requirements;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;
import org.volute.rules.packs.InstalledPack;

/** The compliance checklist: a row for each requirement, with its worst verdict. */
record Checklist(ReportContext context, InstalledPack pack) {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  /** Orders clauses by the values of their numbers, so that 8.9 comes before 8.10. */
  static final Comparator<String> CLAUSE_ORDER =
      Comparator.comparing(
          (String clause) ->
              NUMBER
                  .matcher(clause)
                  .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group()));

  /** A message that gives one short value, such as "Parking surface is stone." */
  private static final Pattern ONE_VALUE = Pattern.compile("(?!No )[^.:;]+ is ([^.:;]{1,24})\\.");

  private static final String KEY =
      "Each row gives the worst verdict of its requirement, and the value that governs. A calculated verdict follows from the calculations. A declared one rests on what the designer states, and holds only if the drawings and specifications show it. A review is a person's judgment. A method or a note says how the work is done, and has no verdict.";

  Document.Chapter chapter() {
    Map<Rule, List<Finding>> byRule =
        context.evaluation().findings().stream().collect(groupingBy(Finding::rule));
    List<Block.Row> rows = new ArrayList<>();
    String heading = "";
    for (Rule rule : inClauseOrder()) {
      if (byRule.containsKey(rule) || rule.scope().isEmpty()) {
        String section = pack.sectionOf(rule);
        if (!section.equals(heading) && !section.equals(rule.clause())) {
          rows.add(Block.Row.heading(section));
        }
        heading = section;
        Block.Row row = row(rule, byRule.getOrDefault(rule, List.of()));
        if (rows.isEmpty() || !rows.getLast().equals(row)) {
          rows.add(row);
        }
      }
    }
    List<Block> blocks = new ArrayList<>(List.of(new Block.Paragraph(KEY, false)));
    blocks.add(
        Block.Table.of(
                List.of("Clause", "Requirement", "Provided", "Basis", "Verdict"), rows.stream())
            .captioned("Compliance with " + pack.title()));
    String absent =
        pack.rules().stream()
            .filter(rule -> rule.scope().isPresent() && !byRule.containsKey(rule))
            .map(Rule::clause)
            .distinct()
            .sorted(CLAUSE_ORDER)
            .collect(joining(", "));
    if (!absent.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "These clauses have requirements for kinds of work that the design does not have, and those are not listed: "
                  + absent
                  + ".",
              true));
    }
    if (pack.rules().stream().anyMatch(rule -> !rule.reading().isEmpty())) {
      blocks.add(
          new Block.Paragraph(
              "Some clauses can be read in more than one way. The appendices of the full report say how each is read, and list every finding.",
              true));
    }
    return new Document.Chapter("Compliance checklist", blocks);
  }

  /**
   * The rules of each standard in turn. With several, a section's title begins with its standard.
   */
  private List<Rule> inClauseOrder() {
    return pack.rules().stream()
        .collect(
            groupingBy(
                rule -> pack.sectionOf(rule).replaceFirst("[^:]*$", ""),
                LinkedHashMap::new,
                toList()))
        .values()
        .stream()
        .flatMap(rules -> rules.stream().sorted(Comparator.comparing(Rule::clause, CLAUSE_ORDER)))
        .toList();
  }

  private Block.Row row(Rule rule, List<Finding> findings) {
    if (findings.isEmpty()) {
      return Block.Row.ofWords(
          rule.clause(),
          rule.summary(),
          "",
          rule.kind() == Rule.Kind.COMPUTED ? "Method" : "Note",
          "");
    }
    Verdict worst = Collections.min(findings, Comparator.comparing(Finding::verdict)).verdict();
    List<Finding> asBad = findings.stream().filter(each -> each.verdict() == worst).toList();
    List<Finding> unsolved = asBad.stream().filter(FindingWords::isWaivedUnsolved).toList();
    List<Finding> governing = Requirements.nearestLimit(unsolved.isEmpty() ? asBad : unsolved);
    Finding first = governing.getFirst();
    if (context.evaluation().isSwitchedOff(first)) {
      return Block.Row.ofWords(rule.clause(), rule.summary(), "", "", "Switched off");
    }
    if (worst == Verdict.NOT_APPLICABLE) {
      // The reason stands for the requirement, so that all the rules with one reason share a row.

      return Block.Row.of(
          Cell.of(rule.clause()),
          Cell.of(exemption(findings)),
          Cell.of(""),
          Cell.of(""),
          Cell.of(FindingWords.verdict(worst)));
    }
    boolean several = findings.stream().map(Finding::subject).distinct().count() > 1;
    String values = governing.stream().flatMap(this::provided).distinct().collect(joining("; "));
    return Block.Row.of(
        Cell.of(rule.clause()),
        new Cell.Words(rule.summary(), grounds(first, !values.isEmpty()), ChartColor.TEXT),
        Cell.of(
            several && !values.isEmpty() ? values + " (" + context.subjectOf(first) + ")" : values),
        Cell.of(basis(first)),
        FindingWords.cell(worst));
  }

  /** What was found, where the requirement and the value would not tell it. */
  private String grounds(Finding finding, boolean hasValue) {
    String found = context.found(finding);
    if (FindingWords.isWaivedUnsolved(finding)) {
      return found;
    }
    if (finding.verdict() != Verdict.PASS) {
      return hasValue || finding.verdict().compareTo(Verdict.WARN) > 0 ? "" : found;
    }
    List<String> sentences = FindingWords.sentences(found);
    List<Compared> compared = Compared.in(finding, context);
    if (compared.size() > 1
        && compared.stream().anyMatch(each -> each.provided().matches("[\\d.,]+"))) {
      // A bare number among others does not say what it is.
      return compared.stream()
          .map(each -> each.subject() + ": " + each.provided() + ".")
          .collect(joining(" "));
    }
    boolean remarks =
        sentences.size() > Math.max(1, compared.size()) && !FindingWords.namesDetails(finding);
    return remarks || !hasValue && !FindingWords.isDeclared(finding) ? found : "";
  }

  /** Why a requirement does not apply. If the elements differ, it is the commonest reason. */
  private String exemption(List<Finding> findings) {
    Map<Text, Long> reasons =
        findings.stream()
            .collect(groupingBy(Finding::message, LinkedHashMap::new, Collectors.counting()));
    Text commonest = Collections.max(reasons.entrySet(), Map.Entry.comparingByValue()).getKey();
    return "Not needed: "
        + context.words(commonest)
        + (reasons.size() > 1 ? " Some elements are exempt for another reason." : "");
  }

  private Stream<String> provided(Finding finding) {
    if (finding.verdict() == Verdict.REVIEWED) {
      return finding.reference().stream();
    }
    if (finding.verdict() == Verdict.REVIEW || finding.verdict() == Verdict.NEEDS_DATA) {
      return Stream.empty();
    }
    List<Compared> compared = Compared.in(finding, context);
    Matcher one = ONE_VALUE.matcher(context.found(finding));
    return compared.isEmpty() && finding.rule().kind() == Rule.Kind.DECLARED && one.matches()
        ? Stream.of(one.group(1))
        : compared.stream().map(Compared::provided);
  }

  private static String basis(Finding finding) {
    if (finding.verdict() == Verdict.REVIEW || finding.verdict() == Verdict.REVIEWED) {
      return "Review";
    }
    return FindingWords.isDeclared(finding) ? "Declared" : "Calculated";
  }
}
