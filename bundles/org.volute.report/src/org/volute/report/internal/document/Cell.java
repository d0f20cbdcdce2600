package org.volute.report.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.volute.presentation.charts.ChartColor;

/** One cell of a table. */
public sealed interface Cell {
  /** The text as it is printed. */
  String text();

  /** Smaller lines under the text, or empty. */
  default String detail() {
    return "";
  }

  /** The color of the text. Any color but the plain one also makes the text bold. */
  default ChartColor color() {
    return ChartColor.TEXT;
  }

  /** A chart's color as 0xRRGGBB, darkened so that small type in it reads well on white paper. */
  static int inkOf(ChartColor color) {
    int rgb = color.rgb(false);
    return color == ChartColor.TEXT ? rgb : rgb - (rgb >> 2 & 0x3F3F3F);
  }

  /** A cell of plain text. */
  static Cell of(String text) {
    return new Words(text, "", ChartColor.TEXT);
  }

  /** A cell of text, with optional smaller lines of detail under it. */
  record Words(String text, String detail, ChartColor color) implements Cell {}

  /** Arithmetic on one line, as an expression's plain text gives it. Its powers are set raised. */
  record Arithmetic(String text) implements Cell {
    private static final Pattern POWER =
        Pattern.compile("\\^(?:(−?\\d+(?:\\.\\d+)?)|\\(([^() ]+)\\))");

    /** Writes a root with its sign, and closes up an exponent so that no line breaks in it. */
    public static Arithmetic of(String plain) {
      return new Arithmetic(
          plain.replace("sqrt(", "√(").replaceAll("\\^\\(([\\d.]+) / ([\\d.]+)\\)", "^($1/$2)"));
    }

    /** The parts of the text, which stand on the line and above it by turns. */
    public List<String> parts() {
      List<String> parts = new ArrayList<>();
      int end = 0;
      for (Matcher power = POWER.matcher(text); power.find(); end = power.end()) {
        parts.add(text.substring(end, power.start()));
        parts.add(power.group().replaceAll("[()^]", ""));
      }
      parts.add(text.substring(end));
      return parts;
    }
  }

  /** A number: its unrounded value, and its rounded text with commas between the thousands. */
  record Amount(double value, String text) implements Cell {
    /** How many decimal places the text shows. */
    public int places() {
      return text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
    }
  }
}
