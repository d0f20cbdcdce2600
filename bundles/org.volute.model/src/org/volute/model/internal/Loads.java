package org.volute.model.internal;

import java.util.List;

/** What a {@code load} line can count. */
public final class Loads {
  /** Each in the plural. */
  public static final List<String> SOURCES = List.of("lots", "homes", "people", "acres");

  private static final List<String> SINGLE_SOURCES = List.of("lot", "home", "person", "acre");

  private Loads() {}

  /** Whether a word names a source, in the singular or the plural. */
  public static boolean isSource(String word) {
    return SOURCES.contains(word) || SINGLE_SOURCES.contains(word);
  }
}
