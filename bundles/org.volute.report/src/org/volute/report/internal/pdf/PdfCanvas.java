package org.volute.report.internal.pdf;

import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.drawing.PixelBox;

/** One page to draw on. Coordinates are in points from its top left. */
final class PdfCanvas {
  /** The distance from the top of a line to its baseline, as a fraction of the font size. */
  private static final double ASCENT = 0.94;

  private interface Drawing {
    void on(PDPageContentStream stream) throws IOException;
  }

  final PDPage page;
  private final Fonts fonts;
  private final PDPageContentStream stream;
  private final Set<String> undrawn;
  private final Map<Double, PDExtendedGraphicsState> opacities = new HashMap<>();

  /** Draws over what the page has. Text that no font can show is added to {@code undrawn}. */
  PdfCanvas(PDDocument document, PDPage page, Fonts fonts, Set<String> undrawn) throws IOException {
    this.page = page;
    this.fonts = fonts;
    this.undrawn = undrawn;
    stream = new PDPageContentStream(document, page, PDPageContentStream.AppendMode.APPEND, true);
    stream.saveGraphicsState();
    stream.transform(placement(1, -1, 0, page.getMediaBox().getHeight()));
  }

  private void draw(Drawing drawing) {
    try {
      stream.saveGraphicsState();
      drawing.on(stream);
      stream.restoreGraphicsState();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Draws with the origin moved, and then scaled or turned. */
  void within(Matrix matrix, Runnable drawing) {
    draw(
        out -> {
          out.transform(matrix);
          drawing.run();
        });
  }

  void clipped(List<Chart.Point> corners, Runnable drawing) {
    draw(
        out -> {
          trace(corners);
          out.closePath();
          out.clip();
          drawing.run();
        });
  }

  void line(List<Chart.Point> points, int rgb, double width, int... dashes) {
    draw(
        out -> {
          color(rgb);
          out.setLineWidth((float) width);
          out.setLineJoinStyle(1);
          float[] pattern = new float[dashes.length];
          IntStream.range(0, dashes.length).forEach(i -> pattern[i] = dashes[i]);
          out.setLineDashPattern(pattern, 0);
          trace(points);
          out.stroke();
        });
  }

  void rule(double left, double y, double width, int rgb, double thickness) {
    fill(new PixelBox(left, y - thickness / 2, width, thickness).corners(), rgb, 1);
  }

  void fill(List<Chart.Point> corners, int rgb, double opacity) {
    draw(
        out -> {
          if (opacity < 1) {
            out.setGraphicsStateParameters(
                opacities.computeIfAbsent(opacity, PdfCanvas::translucent));
          }
          color(rgb);
          trace(corners);
          out.fill();
        });
  }

  private static PDExtendedGraphicsState translucent(double opacity) {
    PDExtendedGraphicsState state = new PDExtendedGraphicsState();
    state.setNonStrokingAlphaConstant((float) opacity);
    return state;
  }

  /** A transformation that scales, and then moves the origin. A negative scale mirrors. */
  static Matrix placement(double scaleX, double scaleY, double x, double y) {
    return new Matrix((float) scaleX, 0, 0, (float) scaleY, (float) x, (float) y);
  }

  private void trace(List<Chart.Point> points) throws IOException {
    stream.moveTo((float) points.getFirst().x(), (float) points.getFirst().y());
    for (Chart.Point point : points.subList(1, points.size())) {
      stream.lineTo((float) point.x(), (float) point.y());
    }
  }

  private void color(int rgb) throws IOException {
    float red = (rgb >> 16) / 255f;
    float green = (rgb >> 8 & 0xFF) / 255f;
    float blue = (rgb & 0xFF) / 255f;
    stream.setNonStrokingColor(red, green, blue);
    stream.setStrokingColor(red, green, blue);
  }

  void image(PDImageXObject image, PixelBox box) {
    Matrix place = placement(box.width(), -box.height(), box.left(), box.top() + box.height());
    draw(out -> out.drawImage(image, place));
  }

  /** Writes one line from its top left corner. */
  void text(String line, double left, double top, TextStyle style) {
    textOnBaseline(line, left, top + ASCENT * style.size(), style);
  }

  /** Writes one line from the left end of its baseline. */
  void textOnBaseline(String line, double left, double baseline, TextStyle style) {
    if (line.isEmpty()) {
      return;
    }
    draw(
        out -> {
          color(style.rgb());
          double x = left;
          for (Fonts.Run run : fonts.runs(line, style.bold())) {
            switch (run) {
              case Fonts.Plain plain ->
                  show(plain.text(), plain.font(), placement(1, -1, x, baseline), style.size());
              case Fonts.Outlined outlined -> outline(outlined, x, baseline, style.size());
            }
            x += run.width() * style.size();
          }
        });
  }

  private void show(String text, PDType0Font font, Matrix place, double size) throws IOException {
    stream.beginText();
    stream.setFont(font, (float) size);
    stream.setTextMatrix(place);
    stream.showText(text);
    stream.endText();
  }

  /**
   * Draws a run as outlines. Under them lies one invisible letter of the same width, which carries
   * the text for searching and copying.
   */
  private void outline(Fonts.Outlined run, double x, double baseline, double size) {
    draw(
        out -> {
          beginActualText(run.text());
          out.setRenderingMode(RenderingMode.NEITHER);
          double stretch = run.width() * 1000 / fonts.plain().getStringWidth("M");
          show("M", fonts.plain(), placement(stretch, -1, x, baseline), size);
          out.endMarkedContent();
        });
    if (run.glyphs().isPresent()) {
      float scale = (float) size / SystemGlyphs.EM;
      PathIterator path = run.glyphs().get().outline().getPathIterator(null, 1);
      within(placement(scale, scale, x, baseline), () -> draw(out -> fill(path)));
    } else {
      undrawn.add(run.text());
      double side = 0.7 * size;
      for (int i = 0; i < (int) run.width(); i++) {
        PixelBox box = new PixelBox(x + (i + 0.15) * size, baseline - side, side, side);
        line(box.outline(), TextStyle.MUTED, 0.4);
      }
    }
  }

  /**
   * Uses raw commands, since PDFBox would put the text among the page's resources, where Poppler
   * does not look for it.
   */
  @SuppressWarnings("deprecation")
  private void beginActualText(String text) throws IOException {
    stream.appendRawCommands(
        "/Span <</ActualText <"
            + HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16))
            + ">>> BDC\n");
  }

  private void fill(PathIterator path) throws IOException {
    for (float[] at = new float[6]; !path.isDone(); path.next()) {
      switch (path.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> stream.moveTo(at[0], at[1]);
        case PathIterator.SEG_LINETO -> stream.lineTo(at[0], at[1]);
        default -> stream.closePath();
      }
    }
    stream.fill();
  }

  /** Ends the drawing. */
  void finish() throws IOException {
    stream.restoreGraphicsState();
    stream.close();
  }
}
