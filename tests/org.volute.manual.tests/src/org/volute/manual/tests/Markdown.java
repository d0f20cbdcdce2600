package org.volute.manual.tests;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The text of a generated page. */
final class Markdown {
  private final StringBuilder text = new StringBuilder();

  /** Starts a page that says where its words are kept. */
  Markdown(String title, String source) {
    text.append("<!-- ReferenceTest writes this page from " + source + ". -->\n");
    heading(1, title);
  }

  Markdown heading(int level, String title) {
    return paragraph("#".repeat(level) + " " + title);
  }

  Markdown paragraph(String words) {
    text.append('\n').append(words.strip()).append('\n');
    return this;
  }

  /** Adds a table, unless it has no rows. */
  Markdown table(List<String> header, Stream<List<String>> rows) {
    String body = rows.map(Markdown::row).collect(joining());
    return body.isEmpty()
        ? this
        : paragraph(
            row(header)
                + "|"
                + String.join("", Collections.nCopies(header.size(), "---|"))
                + "\n"
                + body);
  }

  private static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.strip().replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |\n"));
  }

  /** The product's own words, so that none is taken for markup. */
  static String plain(String words) {
    return words.replaceAll("[*<$]", "\\\\$0");
  }

  static String code(String words) {
    return words.isEmpty() ? "" : "`" + words + "`";
  }

  static String codes(Stream<String> words) {
    return words.map(Markdown::code).collect(joining(", "));
  }

  static String capital(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  /** The anchor that GitHub gives a heading. */
  static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
  }

  /** A link to a heading of the same page. */
  static String link(String heading) {
    return "[" + heading + "](#" + anchor(heading) + ")";
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
