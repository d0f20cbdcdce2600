package org.volute.report;

import java.nio.file.Path;
import java.util.Optional;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.units.UnitSystem;

/**
 * The user's choices for a report.
 *
 * @param dynamics whether to include the simulation and the surge analysis
 * @param template a Word document whose styles, header and footer a DOCX report takes
 * @param since an earlier version of the design, without errors, for a page of revisions
 */
public record ReportOptions(
    UnitSystem units,
    Paper paper,
    Optional<Logo> logo,
    boolean dynamics,
    Depth depth,
    Optional<Path> template,
    Optional<Evaluation> since) {
  /** The choices for a report of the standard depth, with no template and no revisions. */
  public ReportOptions(UnitSystem units, Paper paper, Optional<Logo> logo, boolean dynamics) {
    this(units, paper, logo, dynamics, Depth.STANDARD, Optional.empty(), Optional.empty());
  }

  /** The sizes of paper. */
  public enum Paper {
    LETTER,
    A4
  }

  /** How much a report holds. */
  public enum Depth {
    /** Only a data sheet for each station. */
    SUMMARY,
    /** The design report with its compliance checklist. */
    STANDARD,
    /** The design report, with the complete working, inputs and readings as appendices. */
    FULL
  }

  /** These choices at another depth. */
  public ReportOptions at(Depth other) {
    return new ReportOptions(units, paper, logo, dynamics, other, template, since);
  }
}
