package org.volute.report.internal.pdf;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.volute.analysis.charts.Ink;
import org.volute.report.Logo;
import org.volute.report.chart.Box;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;

/** The first page: whose work it is, how it fares, and a space for the seal. */
final class Cover {
  private static final double SEAL = 170;
  private static final double LABELS = 72;
  private static final Box LOGO = new Box(Flow.MARGIN, 60, 200, 64);

  private Cover() {}

  static void draw(Flow flow, Document document, Optional<Logo> logo) throws IOException {
    flow.newPage();
    flow.canvas().rule(0, 9, flow.width() + 2 * Flow.MARGIN, Style.ACCENT, 18);
    if (logo.isPresent()) {
      PDImageXObject image =
          PDImageXObject.createFromByteArray(flow.document, logo.get().bytes(), "logo");
      double scale = Math.min(LOGO.width() / image.getWidth(), LOGO.height() / image.getHeight());
      flow.canvas()
          .image(
              image,
              new Box(
                  LOGO.left(), LOGO.top(), scale * image.getWidth(), scale * image.getHeight()));
    }
    flow.y = 170;
    flow.text(Document.KIND.toUpperCase(Locale.ROOT), new Style(13, true, Style.MUTED));
    flow.y += 4;
    flow.text(document.title(), Style.CHAPTER.sized(document.title().length() > 90 ? 16 : 30));
    flow.y += 10;
    flow.canvas().rule(Flow.MARGIN, flow.y, flow.width(), Style.ACCENT, 1.5);
    flow.y += 18;
    for (Map.Entry<String, String> line : document.particulars().entrySet()) {
      Style style = Style.BODY.sized(10.5);
      flow.write(line.getKey(), Flow.MARGIN, flow.y, new Style(style.size(), false, Style.MUTED));
      for (String part : flow.fonts.wrap(line.getValue(), style, flow.width() - LABELS)) {
        flow.need(style.leading());
        flow.write(part, Flow.MARGIN + LABELS, flow.y, style);
        flow.y += style.leading();
      }
      flow.y += 4;
    }
    foot(flow, document.status());
  }

  /** The box of the verdicts is as high as the seal's, or as its words need. */
  private static void foot(Flow flow, List<Cell.Words> status) throws IOException {
    double width = flow.width() - SEAL - 24;
    double words = 20;
    for (Cell.Words line : status) {
      Style style = styleOf(line, status);
      words += flow.fonts.wrap(line.text(), style, width - 28).size() * style.leading() + 4;
    }
    double height = Math.max(SEAL, words);
    flow.need(height + 30);
    double top = flow.bottom() - height - 16;
    Box seal = new Box(Flow.MARGIN + flow.width() - SEAL, top, SEAL, SEAL);
    flow.canvas().frame(seal, Style.MUTED, 0.6, 3, 3);
    flow.write("Engineer's seal, signature and date", seal.left(), top + SEAL + 4, Style.NOTE);
    int color = status.getFirst().ink().rgb(false);
    flow.canvas().fill(new Box(Flow.MARGIN, top, width, height).corners(), color, 0.08);
    flow.canvas().fill(new Box(Flow.MARGIN, top, 4, height).corners(), color, 1);
    double y = top + 12;
    for (Cell.Words line : status) {
      Style style = styleOf(line, status);
      for (String part : flow.fonts.wrap(line.text(), style, width - 28)) {
        flow.write(part, Flow.MARGIN + 16, y, style);
        y += style.leading();
      }
      y += 4;
    }
  }

  private static Style styleOf(Cell.Words line, List<Cell.Words> status) {
    boolean pressing =
        line == status.getFirst() || line.ink() == Ink.VERMILION || line.ink() == Ink.BLUE;
    return pressing ? new Style(12, true, line.ink().rgb(false)) : Style.BODY;
  }
}
