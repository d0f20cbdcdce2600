package org.volute.dsl.ide.assist;

import java.util.Collection;
import java.util.List;

/**
 * Something that can be written at some point.
 *
 * @param text as a field shows it
 * @param help a line about it, or empty
 */
public record Choice(String text, String help) {
  static List<Choice> plain(Collection<String> texts) {
    return texts.stream().map(text -> new Choice(text, "")).toList();
  }
}
