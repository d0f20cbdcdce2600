package org.volute.analysis.basis;

import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.UnitSystem;

/**
 * One condition of pipe and well, which gives one system curve.
 *
 * @param id its name in JSON
 * @param role what it is for
 * @param c the Hazen-Williams coefficient of every pipe that does not pin its own
 * @param level the water level in the well
 */
public record SystemCase(String id, Role role, Figure c, Level level) {
  /** What a case is for. A basis has one case of each role, and any number for information. */
  public enum Role {
    /** The nominal duty. */
    DESIGN,
    /** The least flow. */
    HIGH_HEAD,
    /** The most flow. It alone is helped over a crest by the siphon beyond it. */
    LOW_HEAD,
    /** Shown, but no extreme is taken from it. */
    INFORMATION
  }

  /** A water level in the well. */
  public enum Level {
    OFF("off"),
    LEAD_ON("lead-on");

    private final String keyword;

    Level(String keyword) {
      this.keyword = keyword;
    }

    /** As it is written in a design. */
    public String keyword() {
      return keyword;
    }
  }

  /** Such as "C = 120, off level". */
  public String description() {
    return "C = " + c.value().format(UnitSystem.US) + ", " + level.keyword() + " level";
  }
}
