package org.volute.report.internal.document;

import java.util.List;
import java.util.SequencedMap;

/**
 * The content of a whole package.
 *
 * @param particulars labeled lines for the cover
 * @param status what the cover says of the verdicts, the worst first; never empty
 * @param stamp the program and the start of the input's checksum, for the foot of each page
 * @param revision the project's revision, or empty
 * @param kind what the cover and the page headers call the document, such as "Design report"
 */
public record Document(
    String title,
    SequencedMap<String, String> particulars,
    List<Cell.Words> status,
    String stamp,
    String revision,
    List<Chapter> chapters,
    String kind,
    Form form) {
  /** The kind of the complete working, as the workbook holds it. */
  public static final String KIND = "Calculation package";

  private static final int LETTERS = 26;

  /** How a document begins. */
  public enum Form {
    /** A cover and a table of contents come before the numbered chapters. */
    REPORT,
    /** A title block with the particulars and the status comes before chapters with no numbers. */
    SHEET
  }

  /** A calculation package, with a cover and contents. */
  public Document(
      String title,
      SequencedMap<String, String> particulars,
      List<Cell.Words> status,
      String stamp,
      String revision,
      List<Chapter> chapters) {
    this(title, particulars, status, stamp, revision, chapters, KIND, Form.REPORT);
  }

  /** One chapter. Its title has no number. An appendix is lettered. */
  public record Chapter(String title, List<Block> blocks, boolean appendix) {
    /** A chapter that is no appendix. */
    public Chapter(String title, List<Block> blocks) {
      this(title, blocks, false);
    }

    /** This chapter as an appendix. */
    public Chapter asAppendix() {
      return new Chapter(title, blocks, true);
    }
  }

  /** The particulars as a block, for the head of a sheet. */
  public Block.Facts facts() {
    return new Block.Facts(
        particulars.entrySet().stream()
            .map(line -> new Block.Fact(line.getKey(), line.getValue()))
            .toList());
  }

  /** The number of the chapter at an index, such as "3" or "B". A sheet's is empty. */
  public String numberOf(int index) {
    if (form == Form.SHEET) {
      return "";
    }
    boolean appendix = chapters.get(index).appendix();
    int earlier =
        (int) chapters.stream().limit(index).filter(each -> each.appendix() == appendix).count();
    return appendix
        ? Character.toString('A' + earlier % LETTERS).repeat(1 + earlier / LETTERS)
        : Integer.toString(earlier + 1);
  }
}
