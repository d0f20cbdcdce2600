package org.volute.report.internal.station;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.HydraulicProfile;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.Requirements;
import org.volute.report.internal.narrative.Topic;
import org.volute.rules.Rule;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;

/** The chapters of the stations and their force mains. */
public final class StationChapters {
  private final ReportContext context;
  private final Ledger ledger;
  private final Set<String> describedMains = new HashSet<>();

  private final List<String> profileTitles;

  private StationChapters(ReportContext context) {
    this.context = context;
    ledger = new Ledger(context);
    profileTitles =
        HydraulicProfile.all(context.analysis(), context.units()).stream()
            .map(Chart::title)
            .toList();
  }

  /**
   * The chapters from the design flows to power. If the design has several stations, each has one
   * chapter, with those as its sections.
   */
  public static List<Document.Chapter> of(ReportContext context) {
    StationChapters writer = new StationChapters(context);
    List<StationResults> stations = context.analysis().stations();
    List<Document.Chapter> chapters = new ArrayList<>();
    for (StationResults station : stations) {
      List<Document.Chapter> topics = writer.chapters(station);
      chapters.addAll(
          stations.size() == 1 ? topics : List.of(joined("Station " + station.name(), topics)));
    }
    return chapters;
  }

  private static Document.Chapter joined(String title, List<Document.Chapter> sections) {
    List<Block> blocks = new ArrayList<>();
    for (Document.Chapter section : sections) {
      blocks.add(new Block.Heading(section.title()));
      blocks.addAll(section.blocks());
    }
    return new Document.Chapter(title, blocks);
  }

  private List<Document.Chapter> chapters(StationResults station) {
    ledger.nextStation();
    OperatingPoints.enter(ledger, station);
    // An earlier chapter may use the active volume, but the wet well's works it out.
    ledger.addTabulated(station.well().activeVolume());
    List<MainResults> mains =
        Stream.concat(
                station.main().map(MainResults::toOutlet).orElse(List.of()).stream(),
                station.secondMain().stream())
            .filter(main -> describedMains.add(main.name()))
            .toList();
    List<String> names =
        Stream.concat(Stream.of(station.name()), mains.stream().map(MainResults::name)).toList();
    return List.of(
        chapter(Topic.FLOWS, names, sheet -> FlowChapters.designFlows(sheet, station)),
        chapter(
            Topic.RECEIVING_SYSTEM, names, sheet -> FlowChapters.receivingSystem(sheet, station)),
        chapter(
            Topic.FORCE_MAIN,
            names,
            sheet -> {
              new MainChapter(sheet, station).write(mains);
              hydraulicProfile(sheet, station);
            }),
        chapter(Topic.PUMPS, names, sheet -> new PumpChapter(sheet, station).write()),
        chapter(Topic.WET_WELL, names, sheet -> WellChapters.wetWell(sheet, station)),
        chapter(Topic.FLOTATION, names, sheet -> WellChapters.flotation(sheet, station)),
        chapter(Topic.SURGE, names, sheet -> SurgeChapter.write(sheet, station, mains)),
        chapter(Topic.POWER, names, sheet -> PowerChapter.write(sheet, station)));
  }

  /** Draws the whole system from a station down, unless the drawing of one upstream has it. */
  private void hydraulicProfile(Worksheet sheet, StationResults station) {
    Chart chart = HydraulicProfile.of(station, context.analysis(), context.units());
    if (profileTitles.contains(chart.title())) {
      sheet.picture(chart, "Hydraulic profile");
    }
  }

  private Document.Chapter chapter(Topic topic, List<String> names, Consumer<Worksheet> content) {
    Worksheet sheet = new Worksheet(context, ledger);
    content.accept(sheet);
    List<Finding> findings = context.findings(topic, names);
    List<Block> requirements = context.requirements(topic, names);
    if (!requirements.isEmpty()) {
      sheet.closingPart("Further values for the requirements");
      sheet.lines(compared(findings));
      if (topic == Topic.POWER) {
        // A standard's check may be the only calculation of the load.
        sheet.lines(
            findings.stream()
                .flatMap(finding -> finding.outcome().working().stream())
                .filter(figure -> figure.isKnown() && figure.kind() == Kind.ELECTRIC_POWER)
                .toList());
      }
    }
    List<Block> blocks = new ArrayList<>(sheet.blocks());
    List<Block> opening = new ArrayList<>();
    Optional.of((misses(findings) + (blocks.size() > 1 ? caveat() : "")).strip())
        .filter(text -> !text.isEmpty())
        .ifPresent(text -> opening.add(new Block.Paragraph(text, false)));
    names.forEach(name -> opening.addAll(context.notes().blocks(topic, name)));

    blocks.addAll(
        !blocks.isEmpty() && blocks.getFirst() instanceof Block.Paragraph ? 1 : 0, opening);
    blocks.addAll(requirements);
    return new Document.Chapter(topic.title(), blocks);
  }

  /**
   * The calculation takes every input as stated, although the checks believe no contradicted one.
   */
  private String caveat() {
    return context.evaluation().contradictions().isEmpty()
        ? ""
        : " Some inputs contradict each other, as the summary says. They are taken as stated here, so a result that rests on them cannot be relied on.";
  }

  /** The calculated values and limits of the findings. */
  private List<Figure> compared(List<Finding> findings) {
    Set<Finding> shown = new HashSet<>();
    findings.stream()
        .filter(finding -> finding.verdict() == Verdict.PASS)
        .collect(Collectors.groupingBy(Finding::rule))
        .values()
        .forEach(ofRule -> shown.addAll(Requirements.nearestLimit(ofRule)));
    return findings.stream()
        .filter(
            finding ->
                finding.rule().kind() == Rule.Kind.COMPUTED
                    && finding.verdict() != Verdict.NOT_APPLICABLE)
        .flatMap(
            finding ->
                Stream.concat(
                    finding.outcome().limit().stream(),
                    finding
                        .outcome()
                        .actual()
                        .filter(
                            actual ->
                                finding.verdict() != Verdict.PASS
                                    || shown.contains(finding) && needsWorking(actual))
                        .stream()))
        .filter(figure -> figure.isKnown() && !Steps.termsOf(Steps.original(figure)).isEmpty())
        .toList();
  }

  /** Whether a value is in no table of operating points or of reaches, even as a plain ratio. */
  private boolean needsWorking(Figure value) {
    List<Figure> terms = Steps.termsOf(value);
    Figure plain = value.kind() == Kind.PERCENT && terms.size() == 1 ? terms.getFirst() : value;
    return value.isKnown()
        && (Steps.isSystemHead(value)
            || value.label().startsWith("NPSH")
            || !ledger.isOperating(plain) && !value.label().startsWith("Depth ratio"));
  }

  /** Names the clauses that are not met or not decided, for a reader who skips the calculation. */
  private static String misses(List<Finding> findings) {
    return Stream.of(
            clauses(findings, Verdict.FAIL, "The design does not meet %s."),
            clauses(findings, Verdict.WAIVED, "A waiver covers its departure from %s."),
            clauses(findings, Verdict.WARN, "There is a warning under %s."),
            clauses(findings, Verdict.NEEDS_DATA, "Data is lacking to decide %s."),
            clauses(findings, Verdict.ERROR, "The check of %s could not be run."))
        .flatMap(Optional::stream)
        .collect(joining(" "));
  }

  private static Optional<String> clauses(
      List<Finding> findings, Verdict verdict, String template) {
    List<String> clauses =
        findings.stream()
            .filter(finding -> finding.verdict() == verdict)
            .map(finding -> finding.rule().clause())
            .distinct()
            .toList();
    return Optional.of(clauses)
        .filter(all -> !all.isEmpty())
        .map(
            all ->
                template.formatted(
                    (all.size() == 1 ? "clause " : "clauses ") + Wording.listed(all)));
  }
}
