package org.volute.exchange.internal.sewer;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.model.values.MeasureReader;

/**
 * A node of a sewer, as a file gives it.
 *
 * @param line the line of the file that gives it
 * @param more further lines of its block, in the language, such as {@code load 30 gpm}
 */
public record Structure(
    String name,
    int line,
    Role role,
    Optional<Amount> rim,
    Optional<Amount> diameter,
    Optional<PlanPoint> place,
    List<String> more) {
  /** What a structure is. */
  public enum Role {
    /** It becomes an outfall if no pipe leaves it. */
    MANHOLE,
    OUTFALL,
    /** The reader writes a station of this name itself. */
    STATION
  }

  /** A manhole of which only the name is known. */
  public static Structure named(String name, int line) {
    return new Structure(
        name, line, Role.MANHOLE, Optional.empty(), Optional.empty(), Optional.empty(), List.of());
  }

  /** This structure, where the flow that goes on is not known. */
  public Structure withUnknownLoad() {
    String load = "load " + MeasureReader.UNKNOWN;
    return more.contains(load)
        ? this
        : new Structure(
            name,
            line,
            role,
            rim,
            diameter,
            place,
            Stream.concat(more.stream(), Stream.of(load)).toList());
  }
}
