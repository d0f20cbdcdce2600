package org.volute.benchmarks;

/** A program that does nothing, for the time that Java itself takes to start. */
public final class Bare {
  private Bare() {}

  /** Returns at once. */
  public static void main(String[] arguments) {
    // Nothing, on purpose.
  }
}
