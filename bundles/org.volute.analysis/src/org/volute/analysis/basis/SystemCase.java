package org.volute.analysis.basis;

import static java.util.stream.Collectors.toMap;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.units.UnitSystem;

/**
 * One condition of pipe and well, which gives one system curve.
 *
 * @param id its name in JSON
 * @param role what it is for
 * @param condition the state of the pipe in words, such as "C = 120"
 * @param c the Hazen-Williams coefficient of each material that has one, unless a pipe states its
 *     own. If a standard gives it, the pipe's counts only where it is less favorable
 * @param level the water level in the well
 */
public record SystemCase(
    String id, Role role, String condition, Map<Material, Figure> c, Level level) {
  /** A case with one C for every material. */
  public SystemCase(String id, Role role, Figure c, Level level) {
    this(
        id,
        role,
        "C = " + c.value().format(UnitSystem.US),
        Stream.of(Material.values()).collect(toMap(material -> material, material -> c)),
        level);
  }

  /** The C of all materials, if they have the same. */
  public Optional<Figure> commonC() {
    return c.values().stream()
        .findAny()
        .filter(any -> c.size() == Material.values().length && Set.copyOf(c.values()).size() == 1);
  }

  /** Whether its flow is helped over a crest by the siphon beyond it, where one can stand. */
  public boolean siphons() {
    return role == Role.LOW_HEAD;
  }

  /**
   * What a case is for. A basis has one of high head, one of low head, at most one for design, and
   * any number of the next two.
   */
  public enum Role {
    /** The nominal duty. Without such a case, that of high head stands in. */
    DESIGN,
    /** The least flow. */
    HIGH_HEAD,
    /** The most flow. It alone is helped over a crest by the siphon beyond it. */
    LOW_HEAD,
    /** Between the extremes, and checked as they are. */
    INTERMEDIATE,
    /** Shown, but no extreme is taken from it. */
    INFORMATION,
    /** The C that fits field tests, which overrides every pipe's own. No basis has one. */
    FITTED
  }

  /** A water level in the well. */
  public enum Level {
    OFF("off"),
    LEAD_ON("lead-on"),
    /** That at which the last pump starts. */
    HIGHEST_START("highest start");

    private final String keyword;

    Level(String keyword) {
      this.keyword = keyword;
    }

    /** As a design or a sentence names it. */
    public String keyword() {
      return keyword;
    }
  }

  /** Such as "C = 120, off level". */
  public String description() {
    return condition + ", " + level.keyword() + " level";
  }
}
