package org.volute.report.internal.narrative;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.volute.report.internal.document.Block;
import org.volute.rules.findings.Finding;

/**
 * Keeps a list of misses readable when one rule has very many. The worst keep their rows, and a
 * paragraph names the elements of the others.
 *
 * @param rows the findings of each row that is printed
 * @param others a paragraph for each rule and verdict that has more rows than are printed
 */
public record WorstMisses(List<List<Finding>> rows, List<Block> others) {
  private static final int MOST_ROWS = 25;

  /** Chooses among rows, each of which holds findings of one rule with one verdict. */
  public static WorstMisses of(List<List<Finding>> rows, ReportContext context) {
    List<List<Finding>> shown = new ArrayList<>();
    List<Block> others = new ArrayList<>();
    for (List<List<Finding>> ofRule :
        rows.stream()
            .collect(
                groupingBy(
                    row -> Map.entry(row.getFirst().rule(), row.getFirst().verdict()),
                    LinkedHashMap::new,
                    toList()))
            .values()) {
      if (ofRule.size() <= MOST_ROWS) {
        shown.addAll(ofRule);
      } else {
        List<List<Finding>> worstFirst =
            ofRule.stream()
                .sorted(Comparator.comparingDouble(row -> Requirements.margin(row.getFirst())))
                .toList();
        shown.addAll(worstFirst.subList(0, MOST_ROWS));
        others.add(named(worstFirst.subList(MOST_ROWS, worstFirst.size()), context));
      }
    }
    return new WorstMisses(shown, others);
  }

  private static Block named(List<List<Finding>> rest, ReportContext context) {
    Finding first = rest.getFirst().getFirst();
    List<String> names =
        rest.stream().flatMap(List::stream).map(context::subjectOf).distinct().toList();
    return new Block.Paragraph(
        "Clause %s: %s The table shows %d rows for this, with those farthest past any limit first. The verdict \"%s\" also holds for %s. The workbook gives every finding."
            .formatted(
                first.rule().clause(),
                first.rule().summary(),
                MOST_ROWS,
                FindingWords.verdict(first.verdict()),
                FindingWords.listed(names)),
        false);
  }
}
