package org.volute.report.internal.pdf;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.drawing.PixelBox;
import org.volute.report.Logo;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;

/** The first page: the project's particulars, the verdicts in short, and a space for the seal. */
final class CoverPage {
  private static final double SEAL_SIZE = 170;
  private static final double LABEL_WIDTH = 84;
  private static final double BAND_TOP = 140;
  private static final int STRIPE = 0x5B9BD0;
  private static final int PALE = 0xCFE0F0;

  private CoverPage() {}

  static void draw(PageLayout layout, Document document, Optional<Logo> logo) throws IOException {
    layout.newPage();
    if (logo.isPresent()) {
      drawLogo(layout, logo.get(), new PixelBox(PageLayout.MARGIN, 52, 200, 64), false);
    }
    layout.y = BAND_TOP;
    band(layout, 44, TextStyle.ACCENT);
    inBand(layout, document.kind().toUpperCase(Locale.ROOT), new TextStyle(13, true, PALE));
    band(layout, 6, TextStyle.ACCENT);
    double size = document.title().length() > 90 ? 16 : 30;
    inBand(layout, document.title(), new TextStyle(size, true, 0xFFFFFF));
    band(layout, 42, TextStyle.ACCENT);
    band(layout, 4, STRIPE);
    layout.y += 30;
    TextStyle style = TextStyle.BODY.sized(10.5);
    TextStyle labelStyle = new TextStyle(style.size(), false, TextStyle.MUTED);
    double labels = LABEL_WIDTH;
    for (String label : document.particulars().keySet()) {
      labels = Math.max(labels, layout.fonts.width(label, labelStyle) + 12);
    }
    for (Map.Entry<String, String> line : document.particulars().entrySet()) {
      layout.ensureRoom(style.leading());
      layout.write(line.getKey(), PageLayout.MARGIN, layout.y, labelStyle);
      for (String part : layout.fonts.wrap(line.getValue(), style, layout.width() - labels)) {
        layout.ensureRoom(style.leading());
        layout.write(part, PageLayout.MARGIN + labels, layout.y, style);
        layout.y += style.leading();
      }
      layout.y += 5;
    }
    drawStatusAndSeal(layout, document.status());
  }

  /** The head of a sheet, which has no cover. */
  static void drawTitleBlock(PageLayout layout, Document document, Optional<Logo> logo)
      throws IOException {
    layout.newPage();
    layout.y = 36;
    PixelBox corner = new PixelBox(PageLayout.MARGIN + layout.width() - 120, layout.y, 120, 34);
    if (logo.isPresent()) {
      drawLogo(layout, logo.get(), corner, true);
    }
    layout.text(document.kind().toUpperCase(Locale.ROOT), new TextStyle(9, true, TextStyle.MUTED));
    TextStyle style = TextStyle.CHAPTER.sized(18);
    double room = layout.width() - (logo.isPresent() ? corner.width() + 12 : 0);
    for (String line : layout.fonts.wrap(document.title(), style, room)) {
      layout.ensureRoom(style.leading());
      layout.write(line, PageLayout.MARGIN, layout.y, style);
      layout.y += style.leading();
    }
    layout.y += 3;
    layout.rule(layout.y, TextStyle.ACCENT, 2);
    PdfProse prose = new PdfProse(layout);
    prose.facts(document.facts().facts()).draw(layout);
    layout.y += PageLayout.GAP / 2;
    for (Cell.Words line : document.status()) {
      prose.paragraph(line.text(), styleOf(line, document.status()).sized(9), 2).draw(layout);
    }
  }

  private static void drawLogo(PageLayout layout, Logo logo, PixelBox room, boolean atRight)
      throws IOException {
    PDImageXObject image =
        PDImageXObject.createFromByteArray(layout.document, logo.bytes(), "logo");
    double scale = Math.min(room.width() / image.getWidth(), room.height() / image.getHeight());
    double width = scale * image.getWidth();
    double left = atRight ? room.left() + room.width() - width : room.left();
    layout.canvas().image(image, new PixelBox(left, room.top(), width, scale * image.getHeight()));
  }

  /** Fills the page from edge to edge. Strips overlap, so that no seam shows between them. */
  private static void band(PageLayout layout, double height, int rgb) {
    double width = layout.width() + 2 * PageLayout.MARGIN;
    layout.canvas().fill(new PixelBox(0, layout.y, width, height + 1).corners(), rgb, 1);
    layout.y += height;
  }

  private static void inBand(PageLayout layout, String text, TextStyle style) throws IOException {
    for (String line : layout.fonts.wrap(text, style, layout.width())) {
      layout.ensureRoom(style.leading());
      double top = layout.y;
      band(layout, style.leading(), TextStyle.ACCENT);
      layout.write(line, PageLayout.MARGIN, top, style);
    }
  }

  /** The box of verdicts stands beside the seal's box, and is as tall as its text. */
  private static void drawStatusAndSeal(PageLayout layout, List<Cell.Words> status)
      throws IOException {
    double width = layout.width() - SEAL_SIZE - 24;
    double textHeight = 20;
    for (Cell.Words line : status) {
      TextStyle style = styleOf(line, status);
      textHeight += layout.fonts.wrap(line.text(), style, width - 28).size() * style.leading() + 4;
    }
    double height = Math.max(SEAL_SIZE, textHeight);
    layout.ensureRoom(height + 30);
    double top = layout.bottom() - height - 16;
    PixelBox seal =
        new PixelBox(PageLayout.MARGIN + layout.width() - SEAL_SIZE, top, SEAL_SIZE, SEAL_SIZE);
    layout.canvas().line(seal.outline(), TextStyle.MUTED, 0.6, 3, 3);
    layout.write(
        "Engineer's seal, signature and date", seal.left(), top + SEAL_SIZE + 4, TextStyle.NOTE);
    int rgb = status.getFirst().color().rgb(false);
    layout
        .canvas()
        .fill(new PixelBox(PageLayout.MARGIN, top, width, textHeight).corners(), rgb, 0.08);
    layout.canvas().fill(new PixelBox(PageLayout.MARGIN, top, 4, textHeight).corners(), rgb, 1);
    double y = top + 12;
    for (Cell.Words line : status) {
      TextStyle style = styleOf(line, status);
      for (String part : layout.fonts.wrap(line.text(), style, width - 28)) {
        layout.write(part, PageLayout.MARGIN + 16, y, style);
        y += style.leading();
      }
      y += 4;
    }
  }

  private static TextStyle styleOf(Cell.Words line, List<Cell.Words> status) {
    boolean pressing =
        line == status.getFirst()
            || line.color() == ChartColor.VERMILION
            || line.color() == ChartColor.BLUE;
    return pressing ? new TextStyle(12, true, Cell.inkOf(line.color())) : TextStyle.BODY;
  }
}
