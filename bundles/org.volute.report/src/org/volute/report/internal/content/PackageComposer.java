package org.volute.report.internal.content;

import static org.volute.model.lift.LiftPackage.Literals.PROJECT__CLIENT;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__DATE;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__ENGINEER;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__FIRM;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__JOB;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__REVISION;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.DoubleConsumer;
import org.eclipse.emf.ecore.EAttribute;
import org.volute.analysis.design.Analysis;
import org.volute.engine.Engine;
import org.volute.engine.Evaluation;
import org.volute.model.lift.Project;
import org.volute.model.values.Property;
import org.volute.report.ReportOptions;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.ReportedRuns;
import org.volute.rules.packs.InstalledPack;

/** Puts together the complete working, which the workbook and the appendices hold. */
public final class PackageComposer {
  private static final int STAMP_DIGITS = 12;

  private PackageComposer() {}

  /** The complete working of a design that has no errors, as the workbook holds it. */
  public static Document working(
      Evaluation evaluation, ReportOptions options, DoubleConsumer progress) {
    return document(
        evaluation,
        chapters(evaluation, options, runs(evaluation, options, progress)),
        Document.KIND,
        Document.Form.REPORT);
  }

  static Optional<ReportedRuns> runs(
      Evaluation evaluation, ReportOptions options, DoubleConsumer progress) {
    return options.dynamics() && !evaluation.analysis().orElseThrow().stations().isEmpty()
        ? Optional.of(ReportedRuns.of(evaluation, progress))
        : Optional.empty();
  }

  /** The chapters of the complete working. The first is its one-page summary. */
  static List<Document.Chapter> chapters(
      Evaluation evaluation, ReportOptions options, Optional<ReportedRuns> runs) {
    Analysis analysis = evaluation.analysis().orElseThrow();
    StepNumbering steps = new StepNumbering(evaluation, options.units());
    List<Document.Chapter> results = new ArrayList<>();
    CollectionChapters collection = new CollectionChapters(analysis, steps);
    analysis.networks().forEach(network -> results.add(collection.of(network)));
    analysis.sewers().forEach(sewer -> results.add(collection.of(sewer)));
    analysis
        .stations()
        .forEach(
            station -> results.add(new StationChapter(station, analysis.basis(), steps).compose()));
    results.addAll(MainAndStudyChapters.of(analysis, steps));

    runs.ifPresent(found -> results.addAll(new DynamicsChapters(steps).compose(found)));
    ComplianceChapters compliance = new ComplianceChapters(evaluation, steps);
    results.addAll(compliance.checks());
    SequencedMap<String, String> sums = checksums(evaluation);
    // The basis is composed last, since it lists the assumptions that the others have numbered.
    List<Document.Chapter> chapters =
        new ArrayList<>(
            List.of(
                SummaryChapter.of(evaluation, runs, steps), InputChapter.of(evaluation, steps)));
    chapters.add(1, BasisChapter.of(evaluation, steps, sums));
    chapters.addAll(results);
    chapters.add(compliance.openItems());
    return chapters;
  }

  /** The chapters with a cover and a stamp. */
  static Document document(
      Evaluation evaluation, List<Document.Chapter> chapters, String kind, Document.Form form) {
    Optional<Project> project = Optional.ofNullable(evaluation.design().model().getProject());
    String sum = checksums(evaluation).firstEntry().getValue();
    return new Document(
        evaluation.title(),
        particulars(evaluation, project, sum),
        VerdictStatus.of(evaluation),
        "Volute " + Engine.version() + ", input " + sum.substring(0, STAMP_DIGITS),
        project.map(Project::getRevision).orElse(""),
        List.copyOf(chapters),
        kind,
        form);
  }

  private static SequencedMap<String, String> particulars(
      Evaluation evaluation, Optional<Project> project, String sum) {
    SequencedMap<String, String> lines = new LinkedHashMap<>();
    for (EAttribute feature :
        List.of(
            PROJECT__CLIENT,
            PROJECT__JOB,
            PROJECT__FIRM,
            PROJECT__ENGINEER,
            PROJECT__REVISION,
            PROJECT__DATE)) {
      project
          .map(each -> (String) each.eGet(feature))
          .or(() -> Optional.of("Not stated").filter(text -> feature == PROJECT__REVISION))
          .ifPresent(text -> lines.put(new Property(feature).label(), text));
    }
    lines.put("Standard", evaluation.pack().map(InstalledPack::title).orElse("None"));
    lines.put("Program", "Volute " + Engine.version());
    lines.put("Input", evaluation.file().getFileName().toString());
    lines.put("SHA-256", sum);
    return lines;
  }

  /** The checksum of each input file, by its path from the design's folder. The design is first. */
  static SequencedMap<String, String> checksums(Evaluation evaluation) {
    SequencedMap<Path, String> loaded = evaluation.design().checksums();
    Path design = loaded.firstEntry().getKey();
    SequencedMap<String, String> sums = new LinkedHashMap<>();
    loaded.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparing((Path each) -> !each.equals(design))
                    .thenComparing(Path::toString)))
        .forEach(file -> sums.put(StepNumbering.nameOf(file.getKey(), design), file.getValue()));
    return sums;
  }
}
