package org.volute.analysis.working;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.volute.model.source.Place;
import org.volute.model.values.DistinctLists;

/**
 * A value, or the reasons that there is none.
 *
 * @param <T> the type of the value
 */
public sealed interface Result<T> {
  /**
   * There is a value.
   *
   * @param <T> its type
   * @param value the value
   */
  record Known<T>(T value) implements Result<T> {}

  /**
   * There is no value.
   *
   * @param <T> the type it would have
   * @param gaps why; never empty
   */
  record Unknown<T>(List<Gap> gaps) implements Result<T> {
    /** Drops repeats, since one gap often spoils several inputs. */
    public Unknown {
      gaps = DistinctLists.distinct(gaps);
      if (gaps.isEmpty()) {
        throw new IllegalArgumentException("An unknown result needs a reason");
      }
    }
  }

  /** A known result. */
  static <T> Result<T> of(T value) {
    return new Known<>(value);
  }

  /** A result that waits for the design to state something; see {@link Text#of}. */
  static <T> Result<T> missing(Place place, String template, Object... arguments) {
    return new Unknown<>(
        List.of(
            new Gap.Missing(
                Text.of(template, arguments), place, Optional.empty(), Optional.empty())));
  }

  /**
   * Stops a calculation if there are gaps, so that it can report all that it lacks at once.
   *
   * @throws GapException if there are any
   */
  static void require(List<Gap> gaps) {
    if (!gaps.isEmpty()) {
      throw new GapException(DistinctLists.distinct(gaps));
    }
  }

  /** Runs a calculation, which may ask for values that are not known. */
  static <T> Result<T> attempt(Supplier<T> calculation) {
    try {
      return of(calculation.get());
    } catch (GapException e) {
      return new Unknown<>(e.gaps());
    }
  }

  /**
   * The value.
   *
   * @throws GapException if there is none
   */
  default T get() {
    if (this instanceof Known<T> known) {
      return known.value();
    }
    throw new GapException(gaps());
  }

  /** Why there is no value; empty if there is one. */
  default List<Gap> gaps() {
    return List.of();
  }

  /** Whether there is a value. */
  default boolean isKnown() {
    return this instanceof Known;
  }

  /**
   * Whether there is a value, for a caller that takes its absence to mean that there is no such
   * thing.
   *
   * @throws GapException if a gap is {@linkplain Gap.Missing#acknowledged acknowledged}
   */
  default boolean isPresent() {
    require(
        gaps().stream()
            .filter(gap -> gap instanceof Gap.Missing missing && missing.acknowledged())
            .toList());
    return isKnown();
  }

  /** The value, or {@code other} if there is none. A rule must never pass on a substitute. */
  default T orElse(T other) {
    return isKnown() ? get() : other;
  }

  /**
   * Calculates from the value. The result is unknown if this one is, or if a gap stops the work.
   */
  default <R> Result<R> map(Function<T, R> calculation) {
    return isKnown() ? attempt(() -> calculation.apply(get())) : new Unknown<>(gaps());
  }
}
