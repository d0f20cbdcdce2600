package org.volute.dsl.sheet.log;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What is said of the reading of a log. Like rows are counted in one sentence. */
final class Remarks {
  private static final int MOST_LINES = 5;

  private final List<String> sentences = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  static String count(long number, String noun) {
    return String.format(Locale.US, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Counts rows and names the first few, as in "2 rows (lines 4, 9)". */
  static String rows(List<Integer> lines) {
    return count(lines.size(), "row")
        + (lines.size() == 1 ? " (line " : " (lines ")
        + lines.stream().limit(MOST_LINES).map(String::valueOf).collect(Collectors.joining(", "))
        + (lines.size() > MOST_LINES ? " and more)" : ")");
  }

  void add(String format, Object... arguments) {
    sentences.add(String.format(Locale.US, format, arguments));
  }

  /** Tells of flows that are not as the meter gave them. */
  void warn(String format, Object... arguments) {
    warnings.add(String.format(Locale.US, format, arguments));
  }

  /** Warns of some rows, if there are any. They take the place of %s. */
  void warnOf(List<Integer> lines, String format) {
    if (!lines.isEmpty()) {
      warn(format, rows(lines));
    }
  }

  List<String> sentences() {
    return List.copyOf(sentences);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }
}
