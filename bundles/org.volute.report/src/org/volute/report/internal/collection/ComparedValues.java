package org.volute.report.internal.collection;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.presentation.math.Equation;
import org.volute.presentation.math.Equations;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.narrative.FindingWords;
import org.volute.report.internal.narrative.Requirements;
import org.volute.report.internal.narrative.TradeNames;
import org.volute.rules.Rule;
import org.volute.rules.findings.Finding;

/** Works out, a line each, the values that the requirements compare and that no table gives. */
final class ComparedValues {
  /** Deeper working only leads back to the chapter's tables. */
  private static final int DEEPEST = 2;

  private final ChapterDraft draft;
  private final Set<Block.Row> lines = new LinkedHashSet<>();

  private ComparedValues(ChapterDraft draft) {
    this.draft = draft;
  }

  /** The table for the element of each rule that is nearest its limit, or farthest past it. */
  static List<Block> of(List<Finding> findings, ChapterDraft draft) {
    ComparedValues values = new ComparedValues(draft);
    findings.stream()
        .filter(
            each -> each.rule().kind() == Rule.Kind.COMPUTED && each.outcome().actual().isPresent())
        .collect(groupingBy(Finding::rule, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .flatMap(ofRule -> Requirements.nearestLimit(ofRule).stream())
        .map(Finding::outcome)
        .flatMap(outcome -> Stream.concat(outcome.limit().stream(), outcome.actual().stream()))
        .forEach(figure -> values.add(figure, DEEPEST));
    return values.lines.isEmpty()
        ? List.of()
        : List.of(
            Block.Table.of(List.of("Quantity", "Calculation", "Result"), values.lines.stream()));
  }

  /** Says where distances start, if one of them is negative because it lies in a zone upstream. */
  private static String origin(Figure step) {
    return Terms.of(step).stream()
            .anyMatch(term -> term.kind() == Kind.STATIONING && Terms.isNegative(term))
        ? ", with distances from that zone's upstream end"
        : "";
  }

  /** The figure that a rule only gave a new name. */
  private static Figure original(Figure figure) {
    List<Figure> terms = Terms.of(figure);
    return terms.size() == 1 && terms.getFirst().si() == figure.si()
        ? original(terms.getFirst())
        : figure;
  }

  private void add(Figure figure, int levels) {
    if (levels == 0 || !figure.isKnown() || draft.hasShown(figure)) {
      return;
    }
    Figure step = original(figure);
    if (Terms.of(step).isEmpty()) {
      return;
    }
    Equation equation = Equations.of(step, draft.units);
    if (levels == DEEPEST
        && step.kind() == Kind.FLOW
        && equation.substituted().isEmpty()
        && equation.terms().size() == 1
        && equation.formula().plainText().endsWith("at this head")) {
      // A flow that is read from a curve has no arithmetic, so its line gives the value looked up.
      lines.add(
          Block.Row.ofWords(
              TradeNames.in(FindingWords.plain(figure.label())),
              equation.formula().plainText()
                  + ": "
                  + equation.terms().getFirst().value().plainText(),
              equation.result().plainText()));
    }
    equation
        .substituted()
        .ifPresent(
            arithmetic -> {
              Terms.of(step).forEach(term -> add(term, levels - 1));
              lines.add(
                  Block.Row.of(
                      Cell.of(TradeNames.in(FindingWords.plain(figure.label())) + origin(step)),
                      Cell.Arithmetic.of(arithmetic.plainText()),
                      Cell.of(equation.result().plainText())));
            });
  }
}
