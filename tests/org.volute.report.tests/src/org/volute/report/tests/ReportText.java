package org.volute.report.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.engine.Evaluation;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;

/** The words of a report as a reader sees them, taken from its HTML. */
record ReportText(String html) {
  static ReportText of(Evaluation design, ReportOptions.Depth depth) throws IOException {
    ReportOptions options =
        new ReportOptions(UnitSystem.US, ReportOptions.Paper.LETTER, Optional.empty(), true)
            .at(depth);
    return new ReportText(
        new String(ReportFormat.HTML.write(design, options, share -> {}).bytes(), UTF_8));
  }

  String all() {
    return words(html.substring(html.indexOf("<body")));
  }

  String chapter(String title) {
    return Stream.of(html.split("(?=<h2)"))
        .skip(1)
        .filter(chapter -> chapter.substring(0, chapter.indexOf("</h2>")).contains(title))
        .map(ReportText::words)
        .findFirst()
        .orElseThrow();
  }

  private static String words(String markup) {
    return markup
        .replaceAll("<[^>]*>", " ")
        .replace("&#39;", "'")
        .replace("&quot;", "\"")
        .replace("&amp;", "&")
        .replaceAll("[\\s\\u00A0]+", " ");
  }
}
