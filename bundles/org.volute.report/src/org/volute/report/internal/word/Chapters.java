package org.volute.report.internal.word;

import static java.util.stream.Collectors.joining;
import static org.volute.report.internal.word.Markup.KEEP_WITH_NEXT;
import static org.volute.report.internal.word.Markup.TAB;
import static org.volute.report.internal.word.Markup.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.volute.presentation.math.Equation;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Captions;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.document.PlainBlocks;

/** Sets the chapters of a document, and lists their headings for the table of contents. */
final class Chapters {
  /** LibreOffice sets all equations in 12 points, which is larger than Word does. */
  private static final double EQUATION_POINTS = 12;

  private static final double EQUATION_INDENT_POINTS = 18;

  /** At this width, the lettering of a chart is 6.5 points tall. */
  private static final double WIDEST_CHART_POINTS = 450;

  /** The share of a page's height that a picture may take. */
  private static final double TALLEST_PICTURE = 0.6;

  /** A heading: its level from 0, its number and text, and the name of its bookmark. */
  record Entry(int level, String number, String text, String bookmark) {}

  private final Styles styles;
  private final PageSetup page;
  private final Tables tables;
  private final Pictures pictures;
  private final OfficeMath math;
  private final Captions captions = new Captions();
  private final List<Entry> entries = new ArrayList<>();

  Chapters(Template template, Tables tables, Pictures pictures) {
    styles = template.styles();
    page = template.page();
    this.tables = tables;
    this.pictures = pictures;
    math =
        new OfficeMath(
            tables.typeface(), (page.widthInPoints() - EQUATION_INDENT_POINTS) / EQUATION_POINTS);
  }

  /** The headings that have been set so far. */
  List<Entry> entries() {
    return entries;
  }

  String of(Document document) throws IOException {
    StringBuilder xml = new StringBuilder();
    for (int i = 0; i < document.chapters().size(); i++) {
      Document.Chapter chapter = document.chapters().get(i);
      String number = document.numberOf(i);
      boolean newPage = number.isEmpty() ? i > 0 : i == 0 || chapter.appendix();
      xml.append(heading(0, number, chapter.title(), chapter.appendix(), newPage));
      int section = 0;
      List<Block> blocks = new ArrayList<>(PlainBlocks.withRequirementTables(chapter.blocks()));
      if (document.form() == Document.Form.SHEET) {
        // Word leaves a gap before a chart that does not fit, which could cost a sheet a third
        // page.
        blocks.sort(Comparator.comparing(Block.Picture.class::isInstance));
      }
      for (Block block : blocks) {
        xml.append(
            block instanceof Block.Heading heading
                ? heading(
                    1,
                    number.isEmpty() ? "" : number + "." + ++section,
                    heading.text(),
                    chapter.appendix(),
                    false)
                : block(block));
      }
    }
    return xml.toString();
  }

  private String heading(int level, String number, String text, boolean appendix, boolean newPage) {
    String pageBreak = newPage ? "<w:pageBreakBefore/>" : "";
    if (number.isEmpty()) {
      return styles.paragraph(
          "Heading" + (level + 2), pageBreak + Markup.numbered(0, 0), run(text));
    }
    int id = 900_000_001 + entries.size();
    String bookmark = "_Toc" + id;
    entries.add(
        new Entry(level, appendix && level == 0 ? "Appendix " + number : number, text, bookmark));
    return styles.paragraph(
        "Heading" + (level + 1),
        pageBreak + styles.headingNumber(level, appendix),
        "<w:bookmarkStart w:id=\"%1$s\" w:name=\"%2$s\"/>%3$s<w:bookmarkEnd w:id=\"%1$s\"/>"
            .formatted(id, bookmark, run(text)));
  }

  private String block(Block block) throws IOException {
    double tallest = TALLEST_PICTURE * page.heightInPoints();
    return switch (block) {
      case Block.Paragraph paragraph ->
          styles.paragraph(
              paragraph.aside() ? "ReportNote" : "BodyText",
              paragraph.text().endsWith(":") ? KEEP_WITH_NEXT : "",
              run(paragraph.text()));
      case Block.Subheading heading ->
          styles.paragraph("Heading3", styles.subheadingNumber(), run(heading.text()));
      case Block.Bullets list ->
          list.items().stream()
              .map(item -> styles.paragraph("ListBullet", styles.bullet(), run(item)))
              .collect(joining());
      case Block.Facts list -> tables.facts(list.facts());
      case Block.Working working -> working(working);
      case Block.Table table ->
          caption(captions.table(table.caption()), KEEP_WITH_NEXT)
              + tables.table(table.on(Block.Medium.PAGE));
      // A filler repeats another chart, to use up room that only a fixed page has.
      case Block.Picture picture when picture.filler() -> "";
      case Block.Picture picture -> {
        String text = picture.caption().isEmpty() ? picture.chart().title() : picture.caption();
        yield figure(
            pictures.chart(
                picture.chart(),
                text,
                Math.min(WIDEST_CHART_POINTS, page.widthInPoints()),
                tallest),
            picture.caption());
      }
      case Block.Photo photo ->
          figure(
              pictures.photo(photo.bytes(), photo.caption(), page.widthInPoints(), tallest),
              photo.caption());
      default -> throw new IllegalArgumentException("Headings and requirements are set earlier");
    };
  }

  private String figure(String drawing, String caption) {
    return styles.paragraph("ReportFigure", caption.isEmpty() ? "" : KEEP_WITH_NEXT, drawing)
        + caption(captions.figure(caption), "");
  }

  /** A caption whose number is a field, so that Word renumbers it and can list it. */
  private String caption(Captions.Caption caption, String properties) {
    if (caption.isEmpty()) {
      return "";
    }
    String[] label = caption.label().split(" ");
    return styles.paragraph(
        "Caption",
        properties,
        run(label[0] + " ")
            + Markup.field("SEQ " + label[0] + " \\* ARABIC", label[1])
            + run(". " + caption.text()));
  }

  private String working(Block.Working working) {
    Equation equation = working.equation();
    String clause = equation.clause().isEmpty() ? "" : " (" + equation.clause() + ")";
    String number = working.number().isEmpty() ? "" : TAB + run("(" + working.number() + ")");
    StringBuilder xml =
        new StringBuilder(
            styles.paragraph("EquationLabel", run(equation.label() + clause) + number));
    List<String> lines = math.lines(working);
    for (int i = 0; i < lines.size(); i++) {
      boolean kept =
          i + 1 < lines.size() || !working.where().isEmpty() || !working.method().isEmpty();
      xml.append(styles.paragraph("Equation", kept ? KEEP_WITH_NEXT : "", lines.get(i)));
    }
    if (!working.method().isEmpty()) {
      xml.append(styles.paragraph("EquationTerms", run(working.method())));
    }
    if (!working.where().isEmpty()) {
      xml.append(
          styles.paragraph(
              "EquationTerms",
              working.where().stream()
                  .map(this::where)
                  .collect(joining(run("; "), run("where "), ""))));
    }
    return xml.toString();
  }

  private String where(Block.Where where) {
    return styles.run("EquationSymbol", where.symbol().base())
        + styles.run("EquationSubscript", where.symbol().subscript())
        + run("\u00A0= " + where.meaning());
  }
}
