package org.volute.report.internal.document;

import java.util.List;
import java.util.SequencedMap;

/**
 * A whole package.
 *
 * @param title the project's
 * @param particulars labelled lines for the cover
 * @param status what the cover says of the verdicts, the most pressing first; never empty
 * @param stamp the program and the start of the input's checksum, for each page
 * @param revision or empty
 * @param chapters in order
 */
public record Document(
    String title,
    SequencedMap<String, String> particulars,
    List<Cell.Words> status,
    String stamp,
    String revision,
    List<Chapter> chapters) {
  /** What the document is. */
  public static final String KIND = "Calculation package";

  /**
   * One chapter.
   *
   * @param title without its number
   * @param blocks from the top
   */
  public record Chapter(String title, List<Block> blocks) {}
}
