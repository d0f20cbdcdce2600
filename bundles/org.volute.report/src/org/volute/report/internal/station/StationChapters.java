package org.volute.report.internal.station;

import java.util.List;
import java.util.stream.Stream;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.ReportContext;
import org.volute.report.internal.narrative.Requirements;
import org.volute.report.internal.narrative.Topic;

/** The chapters of the stations and their force mains. */
public final class StationChapters {
  private StationChapters() {}

  /** The chapters from the design flows to power; none if the design has no station. */
  public static List<Document.Chapter> of(ReportContext context) {
    return Stream.of(
            Topic.FLOWS,
            Topic.RECEIVING_SYSTEM,
            Topic.FORCE_MAIN,
            Topic.PUMPS,
            Topic.WET_WELL,
            Topic.FLOTATION,
            Topic.SURGE,
            Topic.POWER)
        .map(
            topic ->
                new Document.Chapter(
                    topic.title(), Requirements.of(context.findings(topic), context)))
        .filter(chapter -> !chapter.blocks().isEmpty())
        .toList();
  }
}
