package org.volute.analysis.internal.input;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.working.Gap;
import org.volute.analysis.working.GapException;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.model.source.Place;
import org.volute.model.values.DistinctLists;

/**
 * Stops a calculation that cannot go on. Each {@code fail} method always throws a {@link
 * GapException}. Its return type only lets it stand in an expression.
 */
public final class Gaps {
  private Gaps() {}

  /** Stops because the design must state or change something. */
  public static <T> T failMissing(Place place, String template, Object... arguments) {
    return Result.<T>missing(place, template, arguments).get();
  }

  /** Stops because the pumps have no usable operating point. */
  public static <T> T failUnsolved(
      Gap.Cause cause, Place place, String template, Object... arguments) {
    Gap gap = new Gap.Unsolved(cause, Text.of(template, arguments), place);
    return new Result.Unknown<T>(List.of(gap)).get();
  }

  /** Stops because no speed, impeller or roughness in range gives what is wanted. */
  public static <T> T failOutOfReach(Place place, String template, Object... arguments) {
    return failUnsolved(Gap.Cause.OUT_OF_REACH, place, template, arguments);
  }

  /** The gap of a value that the design itself says cannot be had. */
  public static Gap acknowledged(Place place, String template, Object... arguments) {
    return new Gap.Missing(
        Text.of(template, arguments), place, Optional.empty(), Optional.empty(), true);
  }

  /** Joins lists of gaps, without repeats. */
  @SafeVarargs
  public static List<Gap> all(List<Gap>... lists) {
    return DistinctLists.ofAll(List.of(lists), gaps -> gaps);
  }
}
