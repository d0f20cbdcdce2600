package org.volute.report;

import java.util.Optional;
import org.volute.hydraulics.units.UnitSystem;

/**
 * How a package looks.
 *
 * @param units those of every number
 * @param paper the size of its pages
 * @param logo the firm's, for the cover
 * @param dynamics whether it has the chapters of the simulation and the surge analysis
 */
public record ReportOptions(UnitSystem units, Paper paper, Optional<Logo> logo, boolean dynamics) {
  /** The sizes of paper. */
  public enum Paper {
    LETTER,
    A4
  }
}
