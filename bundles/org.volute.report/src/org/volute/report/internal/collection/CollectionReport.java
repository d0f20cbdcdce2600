package org.volute.report.internal.collection;

import java.util.List;
import java.util.stream.Stream;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.Requirements;
import org.volute.report.internal.narrative.Topic;

/** The chapters of the sewers, the cost studies and the simulation. */
public final class CollectionReport {
  private CollectionReport() {}

  /** The chapters that come before those of the stations: the gravity and low-pressure sewers. */
  public static List<Document.Chapter> before(ReportContext context) {
    return of(context, Topic.SEWERS, Topic.LOW_PRESSURE);
  }

  /** The chapters that come after those of the stations: the simulation and the cost studies. */
  public static List<Document.Chapter> after(ReportContext context) {
    return of(context, Topic.SIMULATION, Topic.STUDIES);
  }

  private static List<Document.Chapter> of(ReportContext context, Topic... topics) {
    return Stream.of(topics)
        .map(
            topic ->
                new Document.Chapter(
                    topic.title(), Requirements.of(context.findings(topic), context.units())))
        .filter(chapter -> !chapter.blocks().isEmpty())
        .toList();
  }
}
