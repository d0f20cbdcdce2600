package org.volute.model.source;

/**
 * A stretch of text in a design file.
 *
 * @param file the path as the user gave it
 * @param line counted from 1
 * @param column counted from 1, in characters
 * @param offset characters before it in the decoded text
 * @param length characters in it
 */
public record Place(String file, int line, int column, int offset, int length) {
  /** The start of a file, for what concerns all of it. */
  public static Place startOf(String file) {
    return new Place(file, 1, 1, 0, 0);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
