package org.volute.report.internal.pdf;

import org.volute.analysis.charts.Ink;

/**
 * The look of some text.
 *
 * @param size in points
 * @param bold whether it is heavy
 * @param rgb its color
 */
record Style(double size, boolean bold, int rgb) {
  static final int ACCENT = 0x17406B;
  static final int RULE = 0xC9CFD6;
  static final int TINT = 0xEDF1F5;
  static final int MUTED = 0x4A525B;

  static final Style BODY = new Style(10, false, Ink.TEXT.rgb(false));
  static final Style NOTE = new Style(8, false, MUTED);
  static final Style CHAPTER = new Style(18, true, ACCENT);
  static final Style SECTION = new Style(12, true, ACCENT);

  /** The distance from one line to the next. */
  double leading() {
    return 1.25 * size;
  }

  Style sized(double points) {
    return new Style(points, bold, rgb);
  }
}
