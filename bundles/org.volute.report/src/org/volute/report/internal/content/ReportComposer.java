package org.volute.report.internal.content;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.volute.analysis.results.StationResults;
import org.volute.engine.Evaluation;
import org.volute.presentation.charts.ChartColor;
import org.volute.report.ReportOptions;
import org.volute.report.internal.collection.CollectionReport;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.ReportedRuns;
import org.volute.report.internal.narrative.RevisionsChapter;
import org.volute.report.internal.station.StationChapters;

/** Puts the design report together, at the depth that the user asks for. */
public final class ReportComposer {
  private ReportComposer() {}

  /**
   * The report of a design that has no errors.
   *
   * @throws IOException with a message for the user, if data sheets are asked of a design with no
   *     station, or a picture cannot be read
   */
  public static Document compose(
      Evaluation evaluation, ReportOptions options, DoubleConsumer progress) throws IOException {
    if (options.depth() == ReportOptions.Depth.SUMMARY) {
      return PackageComposer.document(
          evaluation,
          dataSheets(evaluation, options),
          "Pump station data sheet",
          Document.Form.SHEET);
    }
    try {
      return report(evaluation, options, progress);
    } catch (UncheckedIOException e) {
      throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
    }
  }

  private static Document report(
      Evaluation evaluation, ReportOptions options, DoubleConsumer progress) {
    Optional<ReportedRuns> runs = PackageComposer.runs(evaluation, options, progress);
    ReportContext context = new ReportContext(evaluation, options.units(), runs);
    List<Document.Chapter> chapters = new ArrayList<>();
    chapters.add(ConclusionsChapter.of(context));
    options
        .since()
        .ifPresent(
            earlier -> chapters.add(RevisionsChapter.of(earlier, evaluation, options.units())));
    chapters.add(ProjectChapter.of(context));
    chapters.addAll(CollectionReport.before(context));
    chapters.addAll(StationChapters.of(context));
    chapters.addAll(CollectionReport.after(context));
    chapters.addAll(ClosingChapters.variances(context));
    context.notes().rest().ifPresent(chapters::add);
    // The assumptions come after every chapter that can add to them.
    chapters.addAll(ClosingChapters.assumptions(context, chapters));
    evaluation.pack().ifPresent(pack -> chapters.add(new Checklist(context, pack).chapter()));
    if (options.depth() == ReportOptions.Depth.FULL) {
      PackageComposer.chapters(evaluation, options, runs).stream()
          .skip(1)
          .map(Document.Chapter::asAppendix)
          .forEach(chapters::add);
    }
    Document report =
        PackageComposer.document(evaluation, chapters, "Design report", Document.Form.REPORT);
    List<Cell.Words> status = new ArrayList<>(report.status());
    if (runs.filter(each -> !each.overflowing().isEmpty()).isPresent()) {
      status.add(new Cell.Words("The simulation finds an overflow.", "", ChartColor.ORANGE));
    }
    if (runs.filter(each -> !each.separating().isEmpty()).isPresent()) {
      status.add(
          new Cell.Words("The surge analysis finds column separation.", "", ChartColor.ORANGE));
    }
    return new Document(
        report.title(),
        report.particulars(),
        status,
        report.stamp(),
        report.revision(),
        chapters,
        report.kind(),
        report.form());
  }

  private static List<Document.Chapter> dataSheets(Evaluation evaluation, ReportOptions options)
      throws IOException {
    List<StationResults> stations = evaluation.analysis().orElseThrow().stations();
    if (stations.isEmpty()) {
      throw new IOException("The design has no lift station, so it has no data sheet.");
    }
    return stations.stream()
        .map(
            station ->
                new DataSheet(
                        new ReportContext(evaluation, options.units(), Optional.empty()), station)
                    .chapter())
        .toList();
  }
}
