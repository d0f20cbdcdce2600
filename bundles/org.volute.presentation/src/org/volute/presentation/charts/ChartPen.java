package org.volute.presentation.charts;

import java.util.List;

/**
 * The look of a line, with its width in pixels. No two lines of a legend differ by color alone, so
 * a gray print can be read.
 */
public record ChartPen(ChartColor color, Dash dash, int width) {
  private static final List<ChartColor> COLORS =
      List.of(
          ChartColor.BLUE,
          ChartColor.VERMILION,
          ChartColor.GREEN,
          ChartColor.PURPLE,
          ChartColor.ORANGE);
  private static final List<Dash> BROKEN =
      List.of(
          Dash.DASH, Dash.DASH_DOT, Dash.DASH_DOT_DOT, Dash.DOT, Dash.LONG_DASH, Dash.SHORT_DASH);

  /** The patterns of lines. */
  public enum Dash {
    SOLID,
    DASH,
    DASH_DOT,
    DASH_DOT_DOT,
    DOT,
    LONG_DASH,
    SHORT_DASH
  }

  public static ChartPen solid(ChartColor color, int width) {
    return new ChartPen(color, Dash.SOLID, width);
  }

  /** A distinct dashed pen for each item of a list, such as the operating cases. */
  static ChartPen nth(int index) {
    return new ChartPen(
        COLORS.get(index % COLORS.size()),
        BROKEN.get(index % BROKEN.size()),
        2 + index / BROKEN.size());
  }

  ChartPen thin() {
    return new ChartPen(color, dash, 1);
  }

  /** The lengths of the dashes and gaps in turn, in pixels. A solid line has none. */
  public int[] pattern() {
    return switch (dash) {
      case SOLID -> new int[0];
      case DASH -> new int[] {12, 5};
      case DASH_DOT -> new int[] {10, 4, 2, 4};
      case DASH_DOT_DOT -> new int[] {10, 3, 2, 3, 2, 3};
      case DOT -> new int[] {2, 4};
      case LONG_DASH -> new int[] {30, 7};
      case SHORT_DASH -> new int[] {6, 6};
    };
  }
}
