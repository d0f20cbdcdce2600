package org.volute.report.internal.content;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.catalog.NetworkKeys;
import org.volute.analysis.catalog.SewerKeys;
import org.volute.analysis.catalog.StationKeys;
import org.volute.analysis.catalog.WellKeys;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.NetworkResults;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.results.StationResults;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.units.Quantity;
import org.volute.presentation.charts.StationCharts;
import org.volute.presentation.charts.ZoneChart;
import org.volute.presentation.tables.ResultColumn;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.FindingWords;
import org.volute.report.internal.narrative.ReportedRuns;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** The verdicts and the main figures. Each list is cut short, so that all of it fits one page. */
final class SummaryChapter {
  private static final int MOST_ROWS = 3;
  private static final int MOST_FINDINGS = 4;
  private static final int LONGEST_NAME = 30;
  private static final int LONGEST_MESSAGE = 170;

  private final StepNumbering steps;
  private final List<Block> blocks = new ArrayList<>();

  /** The warnings also take the rows that the findings leave. */
  private int rowsForWarnings = MOST_ROWS + MOST_FINDINGS;

  private SummaryChapter(StepNumbering steps) {
    this.steps = steps;
  }

  static Document.Chapter of(
      Evaluation evaluation, Optional<ReportedRuns> runs, StepNumbering steps) {
    SummaryChapter summary = new SummaryChapter(steps);
    summary.verdicts(evaluation);
    runs.ifPresent(summary::harm);
    summary.cautions(Caution.allOf(evaluation, runs, steps::where));
    summary.results(evaluation.analysis().orElseThrow());
    return new Document.Chapter("Summary", summary.blocks);
  }

  private void verdicts(Evaluation evaluation) {
    blocks.add(
        new Block.Paragraph(
            evaluation.pack().map(pack -> "Checked against " + pack.title() + ". ").orElse("")
                + VerdictStatus.of(evaluation).stream().map(Cell::text).collect(joining(" ")),
            false));
    if (evaluation.findings().isEmpty()) {
      return;
    }
    List<Verdict> verdicts =
        Stream.of(Verdict.values())
            .filter(verdict -> verdict != Verdict.ERROR || evaluation.count(verdict) > 0)
            .toList();
    Stream<Cell> counts =
        verdicts.stream().map(each -> steps.amount(Quantity.of(evaluation.count(each)), 0));
    Block.Row row = Block.Row.of(counts.toArray(Cell[]::new));
    blocks.add(Block.Table.of(verdicts.stream().map(Verdict::id).toList(), Stream.of(row)));
    List<Finding> pressing =
        evaluation.findings().stream()
            .filter(
                finding ->
                    finding.verdict().compareTo(Verdict.WARN) <= 0
                        || finding.verdict() == Verdict.WAIVED)
            .sorted(Comparator.comparing(Finding::verdict))
            .toList();
    rowsForWarnings -= Math.min(pressing.size(), MOST_FINDINGS);
    if (!pressing.isEmpty()) {
      Stream<Block.Row> rows = pressing.stream().limit(MOST_FINDINGS).map(this::row);
      blocks.add(Block.Table.of(List.of("Verdict", "Clause", "Subject", "Finding"), rows));
      more(pressing.size() - MOST_FINDINGS, "the compliance matrix");
    }
  }

  /**
   * States an overflow or a column separation outright, since the list of warnings may be cut
   * short.
   */
  private void harm(ReportedRuns runs) {

    String harm =
        naming("OVERFLOW: in the simulation, sewage spills at ", runs.overflowing())
            + naming("COLUMN SEPARATION: the surge falls to vapor pressure in ", runs.separating());
    if (!harm.isEmpty()) {
      blocks.add(new Block.Paragraph(harm + "The verdicts do not rest on these runs.", false));
    }
  }

  private static String naming(String opening, List<String> names) {
    return names.isEmpty() ? "" : cut(opening + String.join(", ", names), LONGEST_MESSAGE) + ". ";
  }

  private void cautions(List<Caution> cautions) {
    if (cautions.isEmpty()) {
      return;
    }
    Stream<Block.Row> rows = cautions.stream().limit(rowsForWarnings).map(this::row);
    blocks.add(Block.Table.of(List.of("Where", "Warning"), rows));
    more(cautions.size() - rowsForWarnings, "the later chapters");
  }

  private Block.Row row(Finding finding) {
    return Block.Row.of(
        VerdictStatus.cell(finding.verdict()),
        Cell.of(cut(finding.rule().clause(), LONGEST_NAME)),
        Cell.of(cut(finding.subject(), LONGEST_NAME)),
        Cell.of(
            cut(
                FindingWords.withCaveat(finding, finding.message().render(steps.units)),
                LONGEST_MESSAGE)));
  }

  private Block.Row row(Caution caution) {
    String warning = caution.warning().render(steps.units);
    return Block.Row.ofWords(cut(caution.where(), LONGEST_NAME), cut(warning, LONGEST_MESSAGE));
  }

  private void results(Analysis analysis) {
    schedule(
        analysis.stations(),
        StationResults::name,
        new ResultSchedule<>(
            steps,
            List.of("Station"),
            ResultColumn.via(
                StationResults::inflow,
                ResultColumn.of(StationKeys.INFLOW, "average-flow", "peak-flow")),
            ResultColumn.of(StationKeys.STATION, "firm-capacity", "duty-flow", "duty-head"),
            ResultColumn.via(
                StationResults::well,
                ResultColumn.of(WellKeys.WET_WELL, "active-volume", "shortest-cycle"))));
    schedule(
        analysis.sewers().stream().filter(sewer -> !sewer.reaches().isEmpty()).toList(),
        SewerResults::name,
        new ResultSchedule<>(steps, List.of("Sewer"), ResultColumn.listed(SewerKeys.SEWER)));
    schedule(
        analysis.networks().stream().filter(network -> !network.zones().isEmpty()).toList(),
        NetworkResults::name,
        new ResultSchedule<>(
            steps, List.of("Low-pressure sewer"), ResultColumn.listed(NetworkKeys.NETWORK)));
    blocks.add(
        new Block.Paragraph(
            "These figures rest on the assumptions that the design basis lists.", true));
    Stream.concat(
            analysis.stations().stream()
                .map(station -> StationCharts.HEAD.of(station, analysis.basis(), steps.units)),
            analysis.networks().stream()
                .flatMap(
                    network ->
                        ZoneChart.governing(network).stream()
                            .map(zone -> ZoneChart.from(zone, network, steps.units))))
        .findFirst()
        .map(chart -> steps.picture(chart).getFirst())
        .filter(Block.Picture.class::isInstance)
        .ifPresent(
            picture -> blocks.add(new Block.Picture(((Block.Picture) picture).chart(), true)));
  }

  private <T> void schedule(List<T> items, Function<T, String> name, ResultSchedule<T> schedule) {
    items.stream()
        .limit(MOST_ROWS)
        .forEach(item -> schedule.add(item, cut(name.apply(item), LONGEST_NAME)));
    blocks.addAll(schedule.table());
    more(items.size() - MOST_ROWS, "their own chapters");
  }

  private void more(int count, String where) {
    if (count > 0) {
      blocks.add(new Block.Paragraph("And " + count + " more, in " + where + ".", true));
    }
  }

  private static String cut(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest)).replaceFirst(" \\S*$", "")
            + " \u2026";
  }
}
