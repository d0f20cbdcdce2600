package org.volute.report.internal.collection;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.volute.analysis.results.NetworkResults;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.results.StudyResults;
import org.volute.model.lift.Design;
import org.volute.model.lift.Named;
import org.volute.model.lift.Network;
import org.volute.model.lift.Sewer;
import org.volute.model.lift.Study;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.ReportContext;

/** The chapters of the sewers, the cost studies and the simulation. */
public final class CollectionReport {
  private CollectionReport() {}

  /** The chapters that come before those of the stations: the low-pressure and gravity sewers. */
  public static List<Document.Chapter> before(ReportContext context) {
    Design design = context.evaluation().design().model();
    Map<String, Network> networks = byName(design.getNetworks());
    Map<String, Sewer> sewers = byName(design.getSewers());
    List<Document.Chapter> chapters = new ArrayList<>();
    for (NetworkResults network : context.analysis().networks()) {
      Network model = Objects.requireNonNull(networks.get(network.name()));
      chapters.add(new NetworkChapter(network, model, new ChapterDraft(context)).compose());
    }
    for (SewerResults sewer : context.analysis().sewers()) {
      Sewer model = Objects.requireNonNull(sewers.get(sewer.name()));
      chapters.add(new SewerChapter(sewer, model, new ChapterDraft(context)).compose());
    }
    return chapters;
  }

  /** The chapters that come after those of the stations: the simulation and the cost studies. */
  public static List<Document.Chapter> after(ReportContext context) {
    List<Document.Chapter> chapters = new ArrayList<>();
    context
        .runs()
        .map(
            runs ->
                new SimulationChapter(new ChapterDraft(context).withoutEarlierAssumptions())
                    .compose(runs.simulation()))
        .ifPresent(chapters::add);
    List<StudyResults> studies = context.analysis().studies();
    for (int i = 0; i < studies.size(); i++) {
      Study model = context.evaluation().design().model().getStudies().get(i);
      chapters.add(
          new StudyChapter(
                  studies.get(i), model, new ChapterDraft(context).withoutEarlierAssumptions())
              .compose());
    }
    return chapters;
  }

  private static <T extends Named> Map<String, T> byName(List<T> elements) {
    return elements.stream().collect(toMap(Named::getName, each -> each));
  }
}
