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
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.document.PlainBlocks;

/** Writes a package as one file, which loads nothing and runs nothing. */
public final class HtmlWriter {
  private final StringBuilder body = new StringBuilder();
  private final StringBuilder contents = new StringBuilder();

  private HtmlWriter() {}

  /** Returns the text of the HTML file. */
  public static String write(Document document, ReportOptions options) throws IOException {
    HtmlWriter html = new HtmlWriter();
    for (int i = 0; i < document.chapters().size(); i++) {
      html.chapter(document.numberOf(i), document.chapters().get(i));
    }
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
          @page { size: %s; margin: 19mm; }
          %s</style>
          </head>
          <body>
          %s<nav>
          <h2>Contents</h2>
          %s</nav>
          %s<footer>%s</footer>
          </body>
          </html>
          """
          .formatted(
              escaped(document.title()),
              Document.KIND,
              options.paper(),
              new String(styleSheet.readAllBytes(), UTF_8),
              cover(document, options.logo()),
              html.contents,
              html.body,
              escaped(document.stamp()));
    }
  }

  private static String cover(Document document, Optional<Logo> logo) {
    return """
        <header>
        %s<p class="kind">%s</p>
        <h1>%s</h1>
        <dl>
        %s</dl>
        <div class="foot"><div class="status"%s>
        %s</div><div class="seal">Engineer's seal, signature and date</div></div>
        </header>
        """
        .formatted(
            logo.map(HtmlWriter::image).orElse(""),
            Document.KIND,
            escaped(document.title()),
            document.particulars().entrySet().stream()
                .map(
                    line ->
                        "<dt>" + line.getKey() + "</dt><dd>" + escaped(line.getValue()) + "</dd>\n")
                .collect(joining()),
            styleOf(document.status().getFirst().color()),
            document.status().stream()
                .map(line -> "<p" + styleOf(line.color()) + ">" + escaped(line.text()) + "</p>\n")
                .collect(joining()));
  }

  private static String image(Logo logo) {
    String data = Base64.getEncoder().encodeToString(logo.bytes());
    return "<img alt=\"Logo\" src=\"data:%s;base64,%s\">\n".formatted(logo.mediaType(), data);
  }

  private void chapter(String number, Document.Chapter chapter) {
    body.append("<section>\n");
    heading("h2", number, chapter.title());
    int section = 0;
    for (Block block : PlainBlocks.of(chapter.blocks())) {
      switch (block) {
        case Block.Heading heading -> heading("h3", number + "." + ++section, heading.text());
        case Block.Paragraph paragraph ->
            body.append(paragraph.aside() ? "<p class=\"note\">" : "<p>")
                .append(escaped(paragraph.text()))
                .append("</p>\n");
        case Block.Picture picture ->
            body.append("<figure>")
                .append(SvgWriter.element(picture.chart(), "chart" + body.length()))
                .append("</figure>\n");
        case Block.Table table -> table(table.on(Block.Medium.PAGE));
        default -> {}
      }
    }
    body.append("</section>\n");
  }

  private void heading(String tag, String number, String title) {
    body.append("<%1$s id=\"s%2$s\">%2$s %3$s</%1$s>\n".formatted(tag, number, escaped(title)));
    contents.append(
        "<a class=\"%1$s\" href=\"#s%2$s\">%2$s %3$s</a>\n".formatted(tag, number, escaped(title)));
  }

  private void table(Block.Table table) {
    List<String> classes =
        IntStream.range(0, table.columns().size())
            .mapToObj(i -> table.isNumeric(i) ? " class=\"number\"" : "")
            .toList();
    body.append("<div class=\"table\"><table>\n<thead><tr>");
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
                ? escaped(cell.text())
                : "<strong" + styleOf(cell.color()) + ">" + escaped(cell.text()) + "</strong>";
        String detail =
            cell.detail().isEmpty() ? "" : "<small>" + escaped(cell.detail()) + "</small>";
        body.append("<td" + classes.get(i) + ">" + text + detail + "</td>");
      }
      body.append("</tr>\n");
    }
    body.append("</tbody>\n</table></div>\n");
  }

  private static String styleOf(ChartColor color) {
    return " style=\"color: #%06X\"".formatted(color.rgb(false));
  }

  private static String escaped(String text) {
    return text.lines().map(SvgWriter::escaped).collect(joining("<br>"));
  }
}
