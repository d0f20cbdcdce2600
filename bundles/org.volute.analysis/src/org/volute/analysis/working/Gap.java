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
   * @param place the element that lacks it
   * @param factKey the key, if it is a fact
   * @param keyword the keyword, if it is a line of the element
   */
  record Missing(Text message, Place place, Optional<String> factKey, Optional<String> keyword)
      implements Gap {}

  /**
   * The design as stated has no usable operating point.
   *
   * @param cause what kind of trouble it is
   * @param message the trouble, with its numbers
   * @param place the pumps concerned
   */
  record Unsolved(Cause cause, Text message, Place place) implements Gap {}

  /** The ways in which pumps and a system can fail to meet at one point. */
  enum Cause {
    NO_FLOW,
    BEYOND_CURVE,
    UNSTEADY,
    /** No speed, impeller or roughness in range gives what is wanted. */
    OUT_OF_REACH
  }
}
