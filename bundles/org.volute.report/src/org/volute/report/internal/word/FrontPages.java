package org.volute.report.internal.word;

import static java.util.stream.Collectors.joining;
import static org.volute.report.internal.word.Markup.TAB;
import static org.volute.report.internal.word.Markup.element;
import static org.volute.report.internal.word.Markup.run;

import java.util.List;
import org.volute.presentation.charts.ChartColor;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;

/** What comes before the chapters: a cover and the contents, or a data sheet's title block. */
record FrontPages(Document document, Styles styles, Tables tables) {
  /** The side of the square for the engineer's seal, in twips. */
  private static final int SEAL = 3200;

  private static final int LABEL_WIDTH = 1900;

  /** The title block of a data sheet. The logo is a run, or empty. */
  String titleBlock(String logo) {
    return (logo.isEmpty() ? "" : styles.paragraph("BodyText", logo))
        + title()
        + tables.facts(document.facts().facts())
        + status("BodyText");
  }

  /** The cover. The logo is a run, or empty. */
  String cover(String logo) {
    int rest = tables.width() - LABEL_WIDTH;
    String particulars =
        document.particulars().entrySet().stream()
            .map(
                line ->
                    Tables.row(
                        "",
                        Tables.cell(LABEL_WIDTH, "", coverText(line.getKey()))
                            + Tables.cell(rest, "", coverText(line.getValue()))))
            .collect(joining());
    int seal = Math.min(SEAL, tables.width() / 2);
    String boxes =
        Tables.row(
            "<w:cantSplit/>" + Markup.valued("trHeight", seal),
            Tables.cell(tables.width() - seal, "", status("CoverText"))
                + Tables.cell(
                    seal,
                    Markup.valued("vAlign", "bottom"),
                    styles.paragraph("ReportNote", run("Engineer's seal, signature and date"))));
    return styles.paragraph("CoverSpace", logo)
        + title()
        + tables.frame("ReportFacts", new int[] {LABEL_WIDTH, rest}, particulars)
        + styles.paragraph("CoverSpace", "")
        + tables.frame("ReportBoxes", new int[] {tables.width() - seal, seal}, boxes)
        + styles.paragraph("ReportNote", run(document.stamp()));
  }

  private String coverText(String text) {
    return styles.paragraph("CoverText", run(text));
  }

  private String title() {
    return styles.paragraph("Title", run(document.title()))
        + styles.paragraph("Subtitle", run(document.kind()));
  }

  /** The first line has its color, and so has any that tells of a failure or an unknown. */
  private String status(String style) {
    StringBuilder xml = new StringBuilder();
    for (Cell.Words line : document.status()) {
      boolean pressing =
          xml.isEmpty() || line.color() == ChartColor.VERMILION || line.color() == ChartColor.BLUE;
      xml.append(
          styles.paragraph(
              style, styles.run(pressing ? line.color() : ChartColor.TEXT, line.text())));
    }
    return xml.toString();
  }

  /**
   * The contents field, filled with a link to each heading. Where pages break is known only to the
   * program that opens the file, so the page numbers appear when the field is first updated. A
   * field that asked for that on opening would make Word show a warning.
   */
  String contents(List<Chapters.Entry> entries) {
    StringBuilder xml =
        new StringBuilder(styles.paragraph("TOCHeading", "<w:pageBreakBefore/>", run("Contents")));
    for (int i = 0; i < entries.size(); i++) {
      Chapters.Entry entry = entries.get(i);
      String gap = entry.number().contains(" ") ? run("  ") : TAB;
      xml.append(
          styles.paragraph(
              "TOC" + (entry.level() + 1),
              (i == 0 ? Markup.fieldStart("TOC \\o \"1-2\" \\h \\z") : "")
                  + "<w:hyperlink w:anchor=\"%s\" w:history=\"1\">%s</w:hyperlink>"
                      .formatted(entry.bookmark(), run(entry.number()) + gap + run(entry.text()))
                  + (i + 1 == entries.size() ? Markup.FIELD_END : "")));
    }
    String gallery = Markup.valued("docPartGallery", "Table of Contents") + "<w:docPartUnique/>";
    return element(
        "w:sdt",
        element("w:sdtPr", element("w:docPartObj", gallery))
            + element("w:sdtContent", xml.toString()));
  }
}
