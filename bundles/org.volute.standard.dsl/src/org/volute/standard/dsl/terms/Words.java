package org.volute.standard.dsl.terms;

/** Turns the names of the language into words for people. */
public final class Words {
  private Words() {}

  /** A name as it opens a sentence: "Active volume" for {@code active-volume}. */
  public static String label(String name) {
    return capitalized(name.replace('-', ' '));
  }

  /** Words with a capital first. */
  public static String capitalized(String words) {
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
