package org.volute.report.internal.word;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.charts.ChartPen;
import org.volute.presentation.drawing.ChartPage;
import org.volute.presentation.drawing.PixelBox;
import org.volute.presentation.drawing.Surface;

/** Draws a chart as a PNG picture, for the programs that cannot show its SVG. */
record ChartRaster(Graphics2D graphics, Typeface typeface) implements Surface {
  /** Dots to each pixel of the chart, which gives about 240 dpi across a page. */
  private static final double DOTS = 1.8;

  private static final double FONT_SIZE = 13;

  /** The picture of a chart that is {@code height} pixels tall as SVG. */
  static byte[] png(Chart chart, int height, Typeface typeface) throws IOException {
    // The SVG only estimates the widths of text, so here a legend may take one more line.
    Graphics2D trial = new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR).createGraphics();
    int needed = ChartPage.draw(chart, new ChartRaster(trial, typeface));
    trial.dispose();
    double scale = DOTS * Math.min(1, (double) height / needed);
    BufferedImage image =
        new BufferedImage(
            (int) (DOTS * ChartPage.WIDTH), (int) (DOTS * height), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(scale, scale);
    ChartPage.draw(chart, new ChartRaster(graphics, typeface));
    graphics.dispose();
    return Pictures.encoded(image, "png");
  }

  @Override
  public void line(List<Chart.Point> points, ChartPen pen) {
    int[] pattern = pen.pattern();
    float[] dashes = new float[pattern.length];
    for (int i = 0; i < dashes.length; i++) {
      dashes[i] = pattern[i];
    }
    graphics.setStroke(
        new BasicStroke(
            pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length == 0 ? null : dashes,
            0));
    graphics.setColor(new Color(pen.color().rgb(false)));
    graphics.draw(path(points));
  }

  @Override
  public void fill(List<Chart.Point> corners, ChartColor color, double opacity) {
    graphics.setColor(new Color((int) Math.round(255 * opacity) << 24 | color.rgb(false), true));
    graphics.fill(path(corners));
  }

  @Override
  public void text(String text, Chart.Point corner, ChartColor color, boolean upright) {
    AffineTransform place = AffineTransform.getTranslateInstance(corner.x(), corner.y());
    place.quadrantRotate(upright ? -1 : 0);
    place.scale(FONT_SIZE, FONT_SIZE);
    place.translate(0, 1);
    graphics.setColor(new Color(color.rgb(false)));
    graphics.fill(place.createTransformedShape(typeface.outline(text)));
  }

  @Override
  public double width(String text) {
    return FONT_SIZE * typeface.width(text);
  }

  @Override
  public double lineHeight() {
    return 1.3 * FONT_SIZE;
  }

  @Override
  public void clipped(PixelBox box, Runnable drawing) {
    Shape before = graphics.getClip();
    graphics.clip(path(box.corners()));
    drawing.run();
    graphics.setClip(before);
  }

  private static Path2D path(List<Chart.Point> points) {
    Path2D path = new Path2D.Double();
    points.stream().limit(1).forEach(point -> path.moveTo(point.x(), point.y()));
    points.stream().skip(1).forEach(point -> path.lineTo(point.x(), point.y()));
    return path;
  }
}
