package org.volute.dsl.sheet;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user says that a column holds. It overrules the column's heading.
 *
 * @param heading the column's heading, as the file has it
 * @param meaning the word for what it holds, or {@link #IGNORE}
 * @param unit the unit of its numbers, as typed
 */
public record ColumnChoice(String heading, String meaning, Optional<String> unit) {
  /** The meaning of a column that is to be passed over. */
  public static final String IGNORE = "ignore";

  /** Reads {@code NAME=MEANING[:UNIT]}. A name may itself hold an equals sign or a colon. */
  public static Optional<ColumnChoice> parse(String typed) {
    int equals = typed.lastIndexOf('=');
    String[] rest = typed.substring(equals + 1).split(":", 2);
    if (equals < 1 || rest[0].isBlank()) {
      return Optional.empty();
    }
    Optional<String> unit =
        Stream.of(rest).skip(1).map(String::strip).filter(text -> !text.isEmpty()).findFirst();
    return Optional.of(new ColumnChoice(typed.substring(0, equals).strip(), rest[0].strip(), unit));
  }
}
