package org.volute.dsl.internal.checks;

import java.util.List;
import org.jspecify.annotations.NonNull;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Chapter;
import org.volute.model.lift.Design;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Named;
import org.volute.model.lift.Study;

/** Checks that the engineer's own paragraphs are for something that the design has. */
final class ChapterChecks {
  private ChapterChecks() {}

  static void check(Chapter chapter, ErrorCollector errors) {
    Design design = (Design) chapter.eContainer();
    List<String> known =
        switch (chapter.getTopic()) {
          case SUMMARY, PROJECT, SIMULATION, VARIANCES -> List.of();
          case SEWER -> names(design.getSewers());
          case LOW_PRESSURE -> names(design.getNetworks());
          case STUDY -> design.getStudies().stream().map(Study::getTitle).toList();
          default -> names(design.getStations());
        };
    String subject = chapter.getSubject();
    if (subject != null && !known.contains(subject) && errors.textIsWhole()) {
      errors.unknown(
          chapter,
          LiftPackage.Literals.CHAPTER__SUBJECT,
          "The report has no such chapter for " + Spelling.quote(subject) + ".",
          subject,
          known);
    }
  }

  private static List<String> names(List<? extends @NonNull Named> elements) {
    return elements.stream().map(Named::getName).toList();
  }
}
