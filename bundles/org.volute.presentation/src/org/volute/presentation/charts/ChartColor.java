package org.volute.presentation.charts;

/**
 * The colors of charts. The hues are Okabe and Ito's, which stay apart under color blindness. The
 * pale ones are darkened for a gray print.
 */
public enum ChartColor {
  TEXT(0x1F2328, 0xE6E6E6),
  GRAY(0x6E7781, 0xA0A6AD),
  GRID(0xE3E6EA, 0x41464C),
  PAPER(0xFFFFFF, 0x24272B),
  BLUE(0x0072B2, 0x56B4E9),
  VERMILION(0xD55E00, 0xF0813A),
  GREEN(0x009E73, 0x2CC79B),
  PURPLE(0xA8508A, 0xE29CC3),
  ORANGE(0xB87F00, 0xE69F00);

  private final int onLight;
  private final int onDark;

  ChartColor(int onLight, int onDark) {
    this.onLight = onLight;
    this.onDark = onDark;
  }

  /** The color as 0xRRGGBB, for the dark theme or the light one. */
  public int rgb(boolean dark) {
    return dark ? onDark : onLight;
  }
}
