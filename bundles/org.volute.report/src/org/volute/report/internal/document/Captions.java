package org.volute.report.internal.document;

/** Numbers the tables and the figures of one document, in the order in which they are met. */
public final class Captions {
  private int tables;
  private int figures;

  /** A caption, with a label such as "Table 3". Both parts are empty if there is no caption. */
  public record Caption(String label, String text) {
    /** Whether there is nothing to print. */
    public boolean isEmpty() {
      return text.isEmpty();
    }
  }

  /** The caption of the next table. */
  public Caption table(String text) {
    return new Caption(text.isEmpty() ? "" : "Table " + ++tables, text);
  }

  /** The caption of the next chart or photo. */
  public Caption figure(String text) {
    return new Caption(text.isEmpty() ? "" : "Figure " + ++figures, text);
  }
}
