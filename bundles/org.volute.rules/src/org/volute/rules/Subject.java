package org.volute.rules;

import java.util.Set;
import org.volute.analysis.working.Figure;
import org.volute.model.source.Place;

/**
 * An element under test, with its facts. A fact is sought in the element's own {@code details},
 * then in those of what it belongs to, up to the project. Packs use this type and do not implement
 * it.
 */
public interface Subject {
  /** As the design gives it. */
  String name();

  /** Where it is named. */
  Place place();

  /**
   * Whether the fact has a value, if only a question mark. Use it only for a fact that a design may
   * leave out.
   */
  boolean states(Fact fact);

  /** Where the fact's value is written, or else this element. */
  Place placeOf(Fact fact);

  /** The amount; unknown if it is not stated. */
  Figure figure(AmountFact fact);

  /**
   * The answer.
   *
   * @throws GapException if it is not stated
   */
  boolean isYes(YesNoFact fact);

  /**
   * The choice made.
   *
   * @throws GapException if it is not stated
   */
  String choice(ChoiceFact fact);

  /**
   * The members listed.
   *
   * @throws GapException if it is not stated
   */
  Set<String> members(SetFact fact);

  /**
   * The text as typed.
   *
   * @throws GapException if it is not stated
   */
  String text(TextFact fact);
}
