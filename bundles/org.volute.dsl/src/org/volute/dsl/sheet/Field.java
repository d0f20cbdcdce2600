package org.volute.dsl.sheet;

import java.util.Optional;
import org.volute.hydraulics.units.Kind;
import org.volute.model.internal.Heading;

/**
 * A column that is looked for.
 *
 * @param word its name in messages
 * @param names what people call it, as a pattern for lower-case words
 * @param kind what it measures; absent for text
 * @param required whether a header must have it
 */
public record Field(String word, String names, Optional<Kind> kind, boolean required) {
  /** A column of one of the language's tables. */
  public static Field of(Heading heading) {
    return new Field(
        heading.word(), heading.names(), Optional.of(heading.kind()), heading.required());
  }
}
