package org.volute.report.internal.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.volute.presentation.drawing.PixelBox;

/** The pages of a document as they are filled, from the top of each. */
final class PageLayout implements Closeable {
  static final double MARGIN = 54;
  static final double TOP = 56;

  /** The usual space between two blocks. */
  static final double GAP = 6;

  final PDDocument document;
  final Fonts fonts;
  final Set<String> undrawn = new TreeSet<>();
  private final PDRectangle paper;
  private Optional<PdfCanvas> canvas = Optional.empty();

  /** The present position, in points from the top of the page. */
  double y;

  PageLayout(PDDocument document, PDRectangle paper) throws IOException {
    this.document = document;
    this.paper = paper;
    fonts = new Fonts(document);
  }

  double width() {
    return paper.getWidth() - 2 * MARGIN;
  }

  double bottom() {
    return paper.getHeight() - MARGIN;
  }

  /** The height that a page has for text. */
  double height() {
    return bottom() - TOP;
  }

  boolean isAtTop() {
    return y <= TOP;
  }

  double room() {
    return bottom() - y;
  }

  PdfCanvas canvas() {
    return canvas.orElseThrow();
  }

  void newPage() throws IOException {
    PDPage page = new PDPage(paper);
    document.addPage(page);
    resume(page);
    y = TOP;
  }

  /** Goes back to a page, to add to it. */
  void resume(PDPage page) throws IOException {
    close();
    canvas = Optional.of(new PdfCanvas(document, page, fonts, undrawn));
  }

  /** Starts a new page, unless this one has room for the height or is still empty. */
  void ensureRoom(double height) throws IOException {
    if (height > room() + 1e-6 && !isAtTop()) {
      newPage();
    }
  }

  /** Leaves a gap, but not at the top of a page. */
  void skip(double height) {
    y += isAtTop() ? 0 : height;
  }

  /** Fills the full width of the page from the present position down. */
  void shade(double height, int rgb) {
    canvas().fill(new PixelBox(MARGIN, y, width(), height).corners(), rgb, 1);
  }

  /** Draws a horizontal rule between the margins. */
  void rule(double at, int rgb, double thickness) {
    canvas().rule(MARGIN, at, width(), rgb, thickness);
  }

  void text(String text, TextStyle style) throws IOException {
    for (String line : fonts.wrap(text, style, width())) {
      ensureRoom(style.leading());
      write(line, MARGIN, y, style);
      y += style.leading();
    }
  }

  void write(String line, double left, double top, TextStyle style) {
    canvas().text(line, left, top, style);
  }

  void writeRight(String line, double right, double top, TextStyle style) {
    write(line, right - fonts.width(line, style), top, style);
  }

  @Override
  public void close() throws IOException {
    if (canvas.isPresent()) {
      canvas.get().finish();
      canvas = Optional.empty();
    }
  }
}
