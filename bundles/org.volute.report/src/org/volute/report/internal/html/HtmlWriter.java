package org.volute.report.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.drawing.SvgWriter;
import org.volute.report.Logo;
import org.volute.report.ReportOptions;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Captions;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.document.PlainBlocks;

/** Writes a package as one file, which loads nothing and runs nothing. */
public final class HtmlWriter {
  private final StringBuilder body = new StringBuilder();
  private final StringBuilder contents = new StringBuilder();
  private final Captions captions = new Captions();

  private HtmlWriter() {}

  /** Returns the text of the HTML file. */
  public static String write(Document document, ReportOptions options) throws IOException {
    HtmlWriter html = new HtmlWriter();
    for (int i = 0; i < document.chapters().size(); i++) {
      html.chapter(document.numberOf(i), document.chapters().get(i));
    }
    boolean sheet = document.form() == Document.Form.SHEET;
    try (InputStream styleSheet =
        Objects.requireNonNull(HtmlWriter.class.getResourceAsStream("package.css"))) {
      return """
          <!DOCTYPE html>
          <html lang="en">
          <head>
          <meta charset="utf-8">
          <meta name="viewport" content="width=device-width, initial-scale=1">
          <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
          <title>%s: %s</title>
          <style>
          @page { size: %s; margin: 19mm; @bottom-right { content: "Page " counter(page) " of " counter(pages); font: 8pt sans-serif; } }
          %s</style>
          </head>
          <body class="%s">
          %s%s%s<footer>%s</footer>
          </body>
          </html>
          """
          .formatted(
              escaped(document.title()),
              escaped(document.kind()),
              options.paper(),
              new String(styleSheet.readAllBytes(), UTF_8),
              sheet ? "sheet" : "report",
              cover(document, options.logo()),
              sheet ? "" : "<nav>\n<h2>Contents</h2>\n" + html.contents + "</nav>\n",
              html.body,
              escaped(document.stamp()));
    }
  }

  private static String cover(Document document, Optional<Logo> logo) {
    return """
        <header>
        %s<div class="band"><p class="kind">%s</p>
        <h1>%s</h1></div>
        %s<div class="foot"><div class="status"%s>
        %s</div>%s</div>
        </header>
        """
        .formatted(
            logo.map(HtmlWriter::image).orElse(""),
            escaped(document.kind()),
            escaped(document.title()),
            facts(document.facts()),
            styleOf(document.status().getFirst().color()),
            document.status().stream()
                .map(line -> "<p" + styleOf(line.color()) + ">" + escaped(line.text()) + "</p>\n")
                .collect(joining()),
            document.form() == Document.Form.SHEET
                ? ""
                : "<div class=\"seal\">Engineer's seal, signature and date</div>");
  }

  private static String facts(Block.Facts list) {
    return list.facts().stream()
        .map(
            fact ->
                "<div><dt>%s</dt><dd>%s</dd></div>\n"
                    .formatted(escaped(fact.label()), escaped(fact.value())))
        .collect(joining("", "<dl>\n", "</dl>\n"));
  }

  private static String image(Logo logo) {
    return image(logo.bytes(), logo.mediaType(), "Logo");
  }

  private static String image(byte[] bytes, String mediaType, String description) {
    return "<img alt=\"%s\" src=\"data:%s;base64,%s\">\n"
        .formatted(
            SvgWriter.escaped(description).replace("\"", "&quot;"),
            mediaType,
            Base64.getEncoder().encodeToString(bytes));
  }

  private void chapter(String number, Document.Chapter chapter) {
    body.append(chapter.appendix() ? "<section class=\"appendix\">\n" : "<section>\n");
    heading("h2", chapter.appendix() ? "Appendix " : "", number, chapter.title());
    int section = 0;
    for (Block block : PlainBlocks.withRequirementTables(chapter.blocks())) {
      switch (block) {
        case Block.Heading heading ->
            heading("h3", "", number.isEmpty() ? "" : number + "." + ++section, heading.text());
        case Block.Subheading heading -> body.append("<h4>" + escaped(heading.text()) + "</h4>\n");
        case Block.Paragraph paragraph ->
            body.append(paragraph.aside() ? "<p class=\"note\">" : "<p>")
                .append(escaped(paragraph.text()))
                .append("</p>\n");
        case Block.Bullets list ->
            body.append(
                list.items().stream()
                    .map(item -> "<li>" + escaped(item) + "</li>\n")
                    .collect(joining("", "<ul>\n", "</ul>\n")));
        case Block.Facts list -> body.append(facts(list));
        case Block.Working working -> body.append(MathMl.of(working));
        case Block.Picture picture ->
            figure(
                SvgWriter.element(picture.chart(), "chart" + body.length()),
                picture.filler() ? "" : picture.caption());
        case Block.Photo photo ->
            figure(image(photo.bytes(), photo.mediaType(), photo.caption()), photo.caption());
        case Block.Table table -> table(table.on(Block.Medium.PAGE));
        case Block.Requirement requirement ->
            throw new IllegalArgumentException("A requirement is set as a row of a table");
      }
    }
    body.append("</section>\n");
  }

  /** A heading with no number is left out of the contents. */
  private void heading(String tag, String prefix, String number, String title) {
    if (number.isEmpty()) {
      body.append("<%1$s>%2$s</%1$s>\n".formatted(tag, escaped(title)));
      return;
    }
    String text = prefix + number + " " + escaped(title);
    body.append("<%1$s id=\"s%2$s\">%3$s</%1$s>\n".formatted(tag, number, text));
    contents.append("<a class=\"%s\" href=\"#s%s\">%s</a>\n".formatted(tag, number, text));
  }

  private void figure(String picture, String caption) {
    body.append("<figure>")
        .append(picture)
        .append(caption("figcaption", captions.figure(caption)))
        .append("</figure>\n");
  }

  private static String caption(String tag, Captions.Caption caption) {
    return caption.isEmpty()
        ? ""
        : "<%1$s>%2$s. %3$s</%1$s>".formatted(tag, caption.label(), escaped(caption.text()));
  }

  private void table(Block.Table table) {
    List<String> classes =
        IntStream.range(0, table.columns().size())
            .mapToObj(i -> table.isNumeric(i) ? " class=\"number\"" : "")
            .toList();
    body.append("<div class=\"table\"><table>")
        .append(caption("caption", captions.table(table.caption())))
        .append("\n<thead><tr>");
    for (int i = 0; i < classes.size(); i++) {
      body.append("<th" + classes.get(i) + ">" + escaped(table.columns().get(i).title()) + "</th>");
    }
    body.append("</tr></thead>\n<tbody>\n");
    for (Block.Row row : table.rows()) {
      body.append(
          row.isGroup()
              ? "<tr><th colspan=\"" + classes.size() + "\">" + escaped(row.group()) + "</th>"
              : "<tr>");
      for (int i = 0; i < row.cells().size(); i++) {
        Cell cell = row.cells().get(i);
        String text =
            cell.color() == ChartColor.TEXT
                ? textOf(cell)
                : "<strong" + styleOf(cell.color()) + ">" + escaped(cell.text()) + "</strong>";
        String detail =
            cell.detail().isEmpty() ? "" : "<small>" + escaped(cell.detail()) + "</small>";
        body.append("<td" + classes.get(i) + ">" + text + detail + "</td>");
      }
      body.append("</tr>\n");
    }
    body.append("</tbody>\n</table></div>\n");
  }

  private static String textOf(Cell cell) {
    List<String> parts = cell instanceof Cell.Arithmetic sum ? sum.parts() : List.of(cell.text());
    return IntStream.range(0, parts.size())
        .mapToObj(i -> (i % 2 == 0 ? "%s" : "<sup>%s</sup>").formatted(escaped(parts.get(i))))
        .collect(joining());
  }

  private static String styleOf(ChartColor color) {
    return " style=\"color: #%06X\"".formatted(Cell.inkOf(color));
  }

  static String escaped(String text) {
    return text.lines().map(SvgWriter::escaped).collect(joining("<br>"));
  }
}
