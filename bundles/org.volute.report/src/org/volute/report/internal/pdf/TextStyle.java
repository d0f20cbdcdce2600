package org.volute.report.internal.pdf;

import org.volute.presentation.charts.ChartColor;

/** The look of some text. The size is in points, and the color is 0xRRGGBB. */
record TextStyle(double size, boolean bold, int rgb) {
  static final int ACCENT = 0x17406B;
  static final int RULE = 0xC9CFD6;
  static final int HEADER = 0xDFE8F2;
  static final int TINT = 0xF1F3F5;
  static final int MUTED = 0x4A525B;

  static final TextStyle BODY = new TextStyle(9.5, false, ChartColor.TEXT.rgb(false));
  static final TextStyle RESULT = new TextStyle(9.5, true, BODY.rgb);
  static final TextStyle LABEL = new TextStyle(8.5, true, BODY.rgb);
  static final TextStyle CAPTION = new TextStyle(8.5, true, ACCENT);
  static final TextStyle NOTE = new TextStyle(8, false, MUTED);
  static final TextStyle CHAPTER = new TextStyle(14, true, ACCENT);
  static final TextStyle SECTION = new TextStyle(11, true, ACCENT);
  static final TextStyle SUBSECTION = new TextStyle(9.5, true, ACCENT);

  /** The distance from one line to the next. */
  double leading() {
    return 1.25 * size;
  }

  TextStyle sized(double points) {
    return new TextStyle(points, bold, rgb);
  }
}
