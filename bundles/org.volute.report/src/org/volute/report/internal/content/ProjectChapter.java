package org.volute.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.StationResults;
import org.volute.engine.Engine;
import org.volute.engine.Evaluation;
import org.volute.model.lift.Design;
import org.volute.model.topology.FlowPaths;
import org.volute.presentation.drawing.Schematic;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.FindingWords;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.Requirements;
import org.volute.report.internal.narrative.Topic;

/** The chapter that says where the sewage goes, by what criteria, and from which files. */
final class ProjectChapter {
  private ProjectChapter() {}

  static Document.Chapter of(ReportContext context) {
    Evaluation evaluation = context.evaluation();
    Analysis analysis = context.analysis();
    List<Block> blocks = new ArrayList<>();
    List<String> sentences =
        new ArrayList<>(List.of("The project has " + new ProposedWorks(context).works() + "."));
    analysis.stations().forEach(station -> sentences.addAll(site(station, context)));
    blocks.add(new Block.Paragraph(String.join(" ", sentences), false));
    blocks.addAll(context.notes().blocks(Topic.PROJECT, ""));
    Design design = evaluation.design().model();
    if (new FlowPaths(design).elements().size() > 2) {
      blocks.addAll(
          context.picture(
              Schematic.of(design, evaluation.design().locator(), evaluation.findings()).chart(),
              "How the parts of the system connect"));
    }

    blocks.add(new Block.Heading("Design criteria"));
    blocks.add(
        new Block.Paragraph(
            evaluation
                    .pack()
                    .map(
                        pack ->
                            "The criteria are those of "
                                + pack.title()
                                + ". The compliance checklist lists them, and each chapter cites the clauses that it follows.")
                    .orElse(
                        "The design names no standard, so general assumptions take the place of criteria. Where no local standard is installed, Volute can check a design against common practice.")
                + " Verdicts compare unrounded values, so a requirement may show more digits than its calculation."
                + (analysis.stations().isEmpty()
                    ? ""
                    : " The pumps are calculated in each of these cases, which bound the pipe's roughness and the water level."),
            false));
    if (!analysis.stations().isEmpty()) {
      blocks.add(
          Block.Table.of(
                  List.of("Pipe", "Level in the well", "Purpose"),
                  BasisChapter.cases(analysis).map(each -> row(each, context)).distinct())
              .captioned("Operating cases"));
    }
    List<Block> others = Requirements.of(context.findings(Topic.PROJECT), context);
    if (!others.isEmpty()) {
      blocks.add(
          new Block.Paragraph(
              "These requirements for the site and the equipment belong to no later chapter:",
              false));
      blocks.addAll(others);
    }
    blocks.addAll(InputChapter.takenDetails(evaluation, context.units()));

    blocks.add(new Block.Heading("Program and input"));
    blocks.add(
        new Block.Paragraph(
            "Volute " + Engine.version() + " calculated this report from these files.", false));
    blocks.add(
        Block.Table.of(
                List.of("File", "SHA-256"),
                PackageComposer.checksums(evaluation).entrySet().stream()
                    .map(file -> Block.Row.ofWords(file.getKey(), file.getValue())))
            .captioned("Input files"));
    return new Document.Chapter(Topic.PROJECT.title(), blocks);
  }

  private static Block.Row row(SystemCase systemCase, ReportContext context) {
    Analysis analysis = context.analysis();
    boolean alsoNominal =
        systemCase.role() != SystemCase.Role.DESIGN
            && systemCase.equals(analysis.basis().caseFor(SystemCase.Role.DESIGN));
    return Block.Row.ofWords(
        BasisChapter.condition(systemCase, analysis),
        systemCase.level().keyword(),
        BasisChapter.purpose(systemCase) + (alsoNominal ? ", and the nominal duty" : ""));
  }

  private static List<String> site(StationResults station, ReportContext context) {
    List<String> sentences = new ArrayList<>();
    station
        .main()
        .map(MainResults::name)
        .map(
            main ->
                sentences.add(
                    "Station %s pumps into force main %s.".formatted(station.name(), main)));
    station
        .secondMain()
        .ifPresent(main -> sentences.add("Its second main is %s.".formatted(main.name())));
    StationResults.Site site = station.site();
    List<String> levels =
        Stream.of(
                Map.entry("the ground", site.ground()),
                Map.entry("the 25-year flood", site.flood25Year()),
                Map.entry("the 100-year flood", site.flood100Year()))
            .filter(level -> level.getValue().isKnown())
            .map(level -> level.getKey() + " is at " + context.value(level.getValue()))
            .toList();
    if (!levels.isEmpty()) {
      sentences.add("At %s, %s.".formatted(station.name(), FindingWords.listed(levels)));
    }
    return sentences;
  }
}
