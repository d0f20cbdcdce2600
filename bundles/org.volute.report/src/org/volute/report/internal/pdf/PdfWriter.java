package org.volute.report.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.volute.model.diagnostics.Spelling;
import org.volute.presentation.drawing.ChartPage;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.document.PlainBlocks;

/** Writes a package as PDF. The file holds no date and no random number, so it is reproducible. */
public final class PdfWriter {
  private static final double GAP = 9;

  /** A chart may shrink to this fraction of its size, to stay on a page. */
  private static final double LEAST_SCALE = 0.8;

  private final PageLayout layout;
  private final TableOfContents contents;

  private PdfWriter(PageLayout layout) {
    this.layout = layout;
    contents = new TableOfContents(layout);
  }

  /** Returns the file, with a remark for any text that no font could draw. */
  public static ReportFormat.Written write(Document document, ReportOptions options)
      throws IOException {
    PDRectangle paper =
        options.paper() == ReportOptions.Paper.A4 ? PDRectangle.A4 : PDRectangle.LETTER;
    try (PDDocument pdf = new PDDocument();
        PageLayout layout = new PageLayout(pdf, paper)) {
      new PdfWriter(layout).layOut(document, options);
      pdf.getDocumentInformation().setTitle(document.title() + ": " + Document.KIND);
      pdf.getDocumentInformation().setCreator(document.stamp());
      pdf.getDocumentCatalog().setLanguage("en-US");
      pdf.setDocumentId(0L); // otherwise the id is made from the clock
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      pdf.save(bytes);
      return new ReportFormat.Written(
          bytes.toByteArray(),
          layout.undrawn.stream()
              .map(
                  text ->
                      "No font on this machine has "
                          + Spelling.quote(text)
                          + ", so the PDF shows boxes for it. Install one for that script.")
              .toList());
    }
  }

  private void layOut(Document document, ReportOptions options) throws IOException {
    CoverPage.draw(layout, document, options.logo());
    PDPage cover = layout.canvas().page;
    for (int i = 0; i < document.chapters().size(); i++) {
      chapter(document.numberOf(i), document.chapters().get(i));
    }
    contents.insertAfter(cover);
    int number = 0;
    for (PDPage page : layout.document.getPages()) {
      if (++number > 1) {
        layout.resume(page);
        drawHeaderAndFooter(document, number);
      }
    }
    layout.close();
  }

  private void drawHeaderAndFooter(Document document, int number) {
    double right = PageLayout.MARGIN + layout.width();
    double footer = layout.bottom() + 16;
    TextStyle style = TextStyle.NOTE;
    String kind =
        Document.KIND + (document.revision().isEmpty() ? "" : ", revision " + document.revision());
    String title = layout.fonts.clip(document.title(), style, layout.width() * 0.6);
    layout.write(title, PageLayout.MARGIN, 32, style);
    layout.writeRight(layout.fonts.clip(kind, style, layout.width() * 0.38), right, 32, style);
    layout.rule(45, TextStyle.RULE, 0.5);
    layout.write(document.stamp(), PageLayout.MARGIN, footer, style);
    layout.writeRight(
        "Page " + number + " of " + layout.document.getNumberOfPages(), right, footer, style);
  }

  private void chapter(String number, Document.Chapter chapter) throws IOException {
    layout.newPage();
    contents.add(number, chapter.title(), true);
    layout.text(number + "  " + chapter.title(), TextStyle.CHAPTER);
    int section = 0;
    Optional<Block.Heading> heading = Optional.empty();
    for (Block block : PlainBlocks.of(chapter.blocks())) {
      if (block instanceof Block.Heading next) {
        heading = Optional.of(next);
        continue;
      }
      Placed placed = place(block);
      boolean aside = block instanceof Block.Paragraph paragraph && paragraph.aside();
      layout.skip(heading.isPresent() ? 2 * GAP : aside ? GAP / 3 : GAP);
      if (block instanceof Block.Picture picture
          && picture.filler()
          && placed.leadHeight() > layout.room()) {
        continue;
      }
      if (heading.isPresent()) {
        layout.ensureRoom(2 * TextStyle.SECTION.leading() + placed.leadHeight());
        contents.add(number + "." + ++section, heading.get().text(), false);
        layout.text(number + "." + section + "  " + heading.get().text(), TextStyle.SECTION);
        layout.y += GAP / 2;
        heading = Optional.empty();
      }
      placed.drawing().run();
    }
  }

  private interface Drawing {
    void run() throws IOException;
  }

  /** A block that is ready to be drawn. Its lead height must fit on the page of its heading. */
  private record Placed(double leadHeight, Drawing drawing) {}

  private Placed place(Block block) {
    return switch (block) {
      case Block.Paragraph paragraph ->
          new Placed(
              2 * TextStyle.BODY.leading(),
              () ->
                  layout.text(
                      paragraph.text(), paragraph.aside() ? TextStyle.NOTE : TextStyle.BODY));
      case Block.Table table -> {
        PdfTable set = new PdfTable(layout, table.on(Block.Medium.PAGE));
        yield new Placed(set.leadHeight(), set::draw);
      }
      case Block.Picture picture -> picture(picture);
      default -> throw new IllegalArgumentException("A heading goes with the block after it");
    };
  }

  /** Places a chart, with room under it for the start of its notes. */
  private Placed picture(Block.Picture picture) {
    double pixels =
        ChartPage.draw(picture.chart(), new ChartSurface(Optional.empty(), layout.fonts));
    double full = layout.width() / ChartPage.WIDTH;
    double notes = picture.filler() ? 0 : 3 * TextStyle.NOTE.leading();
    double least = LEAST_SCALE * full * pixels + notes;
    return new Placed(
        least,
        () -> {
          layout.ensureRoom(least);
          // Two charts share a page if each takes no more than half of it.
          double half = (layout.bottom() - PageLayout.TOP) / 2 - 2 * GAP;
          double room =
              picture.filler() || half < least ? layout.room() : Math.min(half, layout.room());
          float scale = (float) Math.min(full, (room - notes) / pixels);
          double left = PageLayout.MARGIN + (layout.width() - scale * ChartPage.WIDTH) / 2;
          Matrix place = PdfCanvas.placement(scale, scale, left, layout.y);
          ChartSurface surface = new ChartSurface(Optional.of(layout.canvas()), layout.fonts);
          layout.canvas().within(place, () -> ChartPage.draw(picture.chart(), surface));
          layout.y += scale * pixels;
        });
  }
}
