package org.volute.analysis.working;

import java.util.Optional;
import org.volute.model.source.Place;

/** Why something has no value. Whatever depends on it cannot pass. */
public sealed interface Gap {
  /** A sentence for the engineer. */
  Text message();

  /** The element to look at. */
  Place place();

  /**
   * The design does not state something.
   *
   * @param message what to add, and where
   * @param place the element that lacks the value
   * @param factKey the key of the missing fact, if a fact is missing
   * @param keyword the keyword of the missing line, if a line is missing
   * @param acknowledged whether the design itself says that the value cannot be had, as a {@code ?}
   *     does. The thing then exists, so a rule may not pass over it
   */
  record Missing(
      Text message,
      Place place,
      Optional<String> factKey,
      Optional<String> keyword,
      boolean acknowledged)
      implements Gap {
    /** A gap that the design does not acknowledge. */
    public Missing(Text message, Place place, Optional<String> factKey, Optional<String> keyword) {
      this(message, place, factKey, keyword, false);
    }
  }

  /**
   * The design as stated has no usable operating point.
   *
   * @param cause the kind of trouble
   * @param message the trouble, with its numbers
   * @param place the pumps concerned
   */
  record Unsolved(Cause cause, Text message, Place place) implements Gap {}

  /** The ways in which pumps and a system can fail to meet at one point. */
  enum Cause {
    /** The lift exceeds the shut-off head or the cut-out. */
    NO_FLOW,
    /** The curves would cross outside the maker's data. */
    BEYOND_CURVE,
    /** A hump or a flat in the pump curve leaves no single steady point. */
    UNSTEADY,
    /** No speed, impeller or roughness in range gives what is wanted. */
    OUT_OF_REACH
  }
}
