package org.volute.presentation.drawing;

import java.util.ArrayList;
import java.util.List;
import org.volute.presentation.charts.ChartColor;

/** A text that is broken into rows, with its size in pixels. */
record TextBlock(List<String> rows, double width, double height) {
  /** Breaks a text at its own line ends, and between words wherever a row would be too wide. */
  static TextBlock of(String text, double mostWidth, Surface surface) {
    List<String> rows = new ArrayList<>();
    for (String line : text.split("\n")) {
      int first = rows.size();
      // A unit stays with its number.
      for (String word : line.split("(?<!\\d) | (?!(?:ft|m|in|mm|gal|gpm|L/s|L|m3)\\b)")) {
        boolean fits =
            rows.size() > first && surface.width(rows.getLast() + " " + word) <= mostWidth;
        rows.add(fits ? rows.removeLast() + " " + word : word);
      }
    }
    return new TextBlock(
        List.copyOf(rows),
        rows.stream().mapToDouble(surface::width).max().orElse(0),
        rows.size() * surface.lineHeight());
  }

  /** Writes the rows. The alignment is 0 for flush left, 0.5 for centered and 1 for flush right. */
  void write(Surface surface, double x, double top, double alignment, ChartColor color) {
    for (int i = 0; i < rows.size(); i++) {
      double left = x - alignment * surface.width(rows.get(i));
      surface.text(rows.get(i), left, top + i * surface.lineHeight(), color);
    }
  }
}
