package org.volute.exchange.internal.dxf;

import java.util.Locale;

/** The text of a DXF file: pairs of lines, each with a group code and its value. */
final class DxfTags {
  /** The longest string that the DXF reference allows in extended data. Labels keep to it too. */
  private static final int LONGEST = 255;

  private static final String CUT = "...";
  private static final int UNICODE_ESCAPE = 7;

  private final StringBuilder text = new StringBuilder();

  /** Writes a value that is already safe, such as a keyword or a handle. */
  DxfTags tag(int code, String value) {
    text.append(code < 10 ? "  " : code < 100 ? " " : "").append(code).append('\n');
    text.append(value).append('\n');
    return this;
  }

  DxfTags tag(int code, int value) {
    return tag(code, Integer.toString(value));
  }

  DxfTags real(int code, double value) {
    String plain = DrawingUnits.plain(value);
    return tag(code, plain.indexOf('.') < 0 ? plain + ".0" : plain);
  }

  /** Writes the two coordinates of a point. */
  DxfTags flat(int code, Xy point) {
    return real(code, point.x()).real(code + 10, point.y());
  }

  /** Writes a point with a third coordinate of zero. */
  DxfTags point(int code, Xy point) {
    return flat(code, point).real(code + 20, 0);
  }

  /**
   * Writes any words as one line of ASCII that no reader takes for a code. Readers disagree on how
   * to escape the %% or the backslash that starts a code, so a space is put into each.
   */
  DxfTags words(int code, String words) {
    return tag(code, safe(words, ""));
  }

  /** As {@link #words}, for an MTEXT entity, in which backslashes and braces are codes too. */
  DxfTags paragraph(int code, String words) {
    return tag(code, safe(words, "\\{}"));
  }

  private static String safe(String words, String reserved) {
    StringBuilder safe = new StringBuilder();
    int before = 0;
    for (int point : words.codePoints().toArray()) {
      if (safe.length() > LONGEST - UNICODE_ESCAPE - CUT.length()) {
        safe.append(CUT);
        break;
      }
      boolean startsCode =
          point == '%' && before == '%' || before == '\\' && "UuMm".indexOf(point) >= 0;
      safe.append(startsCode ? " " : "")
          .append(reserved.indexOf(point) >= 0 ? "\\" : "")
          .append(escaped(point));
      before = point;
    }
    return safe.toString();
  }

  private static String escaped(int point) {
    int type = Character.getType(point);
    if (type == Character.CONTROL
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR) {
      return " ";
    }
    if (point == '^') {
      return "^ ";
    }
    if (point <= '~') {
      return Character.toString(point);
    }
    boolean fits = Character.isBmpCodePoint(point) && type != Character.SURROGATE;
    return fits ? String.format(Locale.ROOT, "\\U+%04X", point) : "?";
  }

  DxfTags append(DxfTags other) {
    text.append(other.text);
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
