package org.volute.rules.internal;

/** Fits the labels of values into sentences. */
public final class Labels {
  private Labels() {}

  /** A label without its capital, unless it starts with an abbreviation or a symbol. */
  public static String inSentence(String label) {
    return label.length() > 1
            && Character.isUpperCase(label.charAt(0))
            && Character.isLowerCase(label.charAt(1))
        ? Character.toLowerCase(label.charAt(0)) + label.substring(1)
        : label;
  }
}
