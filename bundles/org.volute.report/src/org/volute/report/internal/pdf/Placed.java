package org.volute.report.internal.pdf;

import java.io.IOException;

/**
 * A block that is measured and ready to draw. Heights are in points.
 *
 * @param gap the space above it, except at the top of a page
 * @param leadHeight how much of it must fit on the page where it begins
 */
record Placed(double gap, double leadHeight, Drawing drawing) {
  /** Draws from the present position, and moves the position down. */
  interface Drawing {
    void run() throws IOException;
  }

  /** This block as a heading, which stays on one page with the start of the next block. */
  Placed keptWith(Placed next, PageLayout layout) {
    double between = Math.min(next.gap, Math.max(PageLayout.GAP / 2, next.gap / 2));
    return new Placed(
        gap,
        leadHeight + between + next.leadHeight,
        () -> {
          drawing.run();
          layout.skip(between);
          next.drawing.run();
        });
  }

  boolean fits(PageLayout layout) {
    return layout.isAtTop() || gap + leadHeight <= layout.room();
  }

  void draw(PageLayout layout) throws IOException {
    layout.skip(gap);
    layout.ensureRoom(leadHeight);
    drawing.run();
  }
}
