package org.volute.report.internal.content;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.CaseResults;
import org.volute.engine.Engine;
import org.volute.engine.Evaluation;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Document;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;
import org.volute.rules.packs.InstalledPack;

/**
 * The chapter of the design basis: input files, cases, assumptions, and readings of the standard.
 */
final class BasisChapter {
  private static final String CONVERSIONS =
      "A formula holds in any consistent units, unless it names its own. 1 ft3 = 7.4805 gal; 1 cfs = 448.83 gpm; 1 gpm = 1,440 gpd; 1 psi = 144 lb/ft2; 1 hp = 550 ft lb/s = 0.7457 kW; 1 m3/s = 1,000 L/s.";

  private BasisChapter() {}

  static Document.Chapter of(
      Evaluation evaluation, StepNumbering steps, Map<String, String> checksums) {
    Analysis analysis = evaluation.analysis().orElseThrow();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Paragraph(
            evaluation
                    .pack()
                    .map(pack -> "The design is calculated and checked by " + pack.title() + ".")
                    .orElse(
                        "The design names no standard, so it is calculated on general assumptions and is not checked. Where no local standard is installed, Volute can check it against common-practice.")
                + " Each calculation is a numbered step, with its formula and the values put in. Each value names its source: an earlier step, a line of the input, a clause or an assumption. Verdicts compare unrounded values.",
            false));
    blocks.add(new Block.Paragraph(CONVERSIONS, true));
    table(
        blocks,
        "Program and input",
        List.of("File", "SHA-256"),
        checksums.entrySet().stream()
            .map(file -> Block.Row.ofWords(file.getKey(), file.getValue())));
    blocks.add(new Block.Paragraph("Calculated by Volute " + Engine.version() + ".", true));
    if (!analysis.stations().isEmpty()) {
      table(
          blocks,
          "Cases",
          List.of("Case", "Pipe", "Level in the well", "Purpose"),
          cases(analysis)
              .map(
                  each ->
                      Block.Row.ofWords(
                          each.id(),
                          condition(each, analysis),
                          each.level().keyword(),
                          purpose(each))));
    }
    List<String> assumed = steps.assumptions();
    table(
        blocks,
        "Assumptions",
        List.of("No.", "Taken for granted, and not given by the standard or the input"),
        IntStream.range(0, assumed.size())
            .mapToObj(i -> Block.Row.ofWords("A" + (i + 1), assumed.get(i))));
    List<Rule> rules = evaluation.pack().map(InstalledPack::rules).orElse(List.of());
    Set<Rule> applied = evaluation.findings().stream().map(Finding::rule).collect(toSet());
    Set<Rule> decided =
        evaluation.findings().stream()
            .filter(finding -> finding.verdict() != Verdict.NOT_APPLICABLE)
            .map(Finding::rule)
            .collect(toSet());
    table(
        blocks,
        "Methods and advice of the standard",
        List.of("Clause", "Rule", "What it says"),
        rules.stream()
            .filter(rule -> rule.scope().isEmpty())
            .map(rule -> Block.Row.ofWords(rule.clause(), rule.id(), rule.summary())));
    // A reading can also be the reason that a clause does not apply.
    List<Block.Row> readings = new ArrayList<>();
    for (Rule rule : rules) {
      if (!rule.reading().isEmpty() && (applied.contains(rule) || rule.scope().isEmpty())) {
        String note =
            decided.contains(rule) || rule.scope().isEmpty() ? "" : " (Not applicable here.)";
        readings.add(Block.Row.ofWords(rule.clause(), rule.id(), rule.reading() + note));
      }
    }
    List<String> headings = List.of("Clause", "Rule", "How it is read");
    table(blocks, "Readings of unclear clauses", headings, readings.stream());
    return new Document.Chapter("Design basis", blocks);
  }

  static Stream<SystemCase> cases(Analysis analysis) {
    List<SystemCase> ofBasis = analysis.basis().cases();
    Stream<String> added =
        Stream.concat(
            ofBasis.stream().map(each -> each.atLowPressure().id()),
            Stream.of(SystemCase.DARCY_WEISBACH));
    return Stream.concat(ofBasis.stream(), added.flatMap(id -> solved(id, analysis).limit(1)));
  }

  /** What the pipes really follow in a case, where that is not the case's C. */
  static String condition(SystemCase systemCase, Analysis analysis) {
    List<String> used =
        solved(systemCase.id(), analysis).map(SystemCase::condition).distinct().toList();
    return used.stream().anyMatch(each -> each.startsWith("Darcy-Weisbach"))
        ? String.join("; ", used)
        : systemCase.condition();
  }

  private static Stream<SystemCase> solved(String id, Analysis analysis) {
    return analysis.stations().stream()
        .flatMap(station -> station.cases().stream())
        .map(CaseResults::systemCase)
        .filter(each -> each.id().equals(id));
  }

  static String purpose(SystemCase systemCase) {
    return purpose(systemCase.role())
        + (systemCase.isRepeatAtLowPressure() ? ", at the lowest tie-in pressure" : "");
  }

  private static String purpose(SystemCase.Role role) {
    return switch (role) {
      case DESIGN -> "The nominal duty";
      case HIGH_HEAD -> "The least flow";
      case LOW_HEAD -> "The most flow";
      case INTERMEDIATE -> "Between the extremes, and checked as they are";
      case INFORMATION, FITTED -> "For information";
    };
  }

  /** A section that is one table; nothing if it has no rows. */
  static void table(
      List<Block> blocks, String title, List<String> headings, Stream<Block.Row> rows) {
    List<Block.Row> all = rows.toList();
    if (!all.isEmpty()) {
      blocks.add(new Block.Heading(title));
      blocks.add(new Block.Table(headings.stream().map(Block.Column::of).toList(), all));
    }
  }
}
