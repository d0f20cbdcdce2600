package org.volute.dsl.sheet;

/** A sheet cannot be read without guessing. The message gives the cause, and the cure. */
public final class SheetException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int line;

  /** Takes the line or row, counted from 1. */
  public SheetException(int line, String message) {
    super(message);
    this.line = line;
  }

  /** The line or row, counted from 1. */
  public int line() {
    return line;
  }

  /** The message after the file's name and the line. */
  public String in(String file) {
    return file + ":" + line + ": " + getMessage();
  }
}
