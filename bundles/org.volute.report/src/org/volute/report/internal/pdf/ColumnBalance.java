package org.volute.report.internal.pdf;

import java.util.List;

/** Moves width from one column of a table to another, wherever the table then takes fewer lines. */
final class ColumnBalance {
  /** In points. */
  private static final List<Integer> STEPS = List.of(6, 14, 30, 60);

  private static final int MOST_MOVES = 12;

  /** A wrapped line falls short of its column by about this many points. */
  private static final double RAGGED = 14;

  private final double[][][] rows;
  private final double[] least;
  private final double[] widths;

  private ColumnBalance(double[][][] rows, double[] least, double[] widths) {
    this.rows = rows;
    this.least = least;
    this.widths = widths;
  }

  /**
   * Changes the widths, and keeps their sum.
   *
   * @param rows for each row and column, the widths of the cell's lines before they are wrapped
   * @param least the width below which each column may not go
   */
  static void improve(double[][][] rows, double[] least, double[] widths) {
    ColumnBalance balance = new ColumnBalance(rows, least, widths);
    int moves = 0;
    while (moves < MOST_MOVES && balance.move()) {
      moves++;
    }
  }

  /** Makes the first move that saves a line, and says whether there was one. */
  private boolean move() {
    int before = lineCount();
    if (before <= rows.length) {
      return false;
    }
    for (int step : STEPS) {
      for (int from = 0; from < widths.length; from++) {
        for (int to = 0; to < widths.length && widths[from] - step >= least[from]; to++) {
          shift(from, to, step);
          if (from != to && lineCount() < before) {
            return true;
          }
          shift(to, from, step);
        }
      }
    }
    return false;
  }

  private void shift(int from, int to, int points) {
    widths[from] -= points;
    widths[to] += points;
  }

  private int lineCount() {
    int count = 0;
    for (double[][] row : rows) {
      int tallest = 1;
      for (int column = 0; column < widths.length; column++) {
        double width = widths[column];
        int lines = 0;
        for (double line : row[column]) {
          lines +=
              line <= width + 1e-6
                  ? 1
                  : 2 + (int) ((line - width + RAGGED) / Math.max(RAGGED, width - RAGGED));
        }
        tallest = Math.max(tallest, lines);
      }
      count += tallest;
    }
    return count;
  }
}
