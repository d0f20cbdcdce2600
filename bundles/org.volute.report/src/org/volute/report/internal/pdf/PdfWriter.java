package org.volute.report.internal.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.volute.model.diagnostics.Spelling;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;
import org.volute.report.internal.document.Document;

/** Writes a package as PDF. The file holds no date and no random number, so it is reproducible. */
public final class PdfWriter {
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
      pdf.getDocumentInformation().setTitle(document.title() + ": " + document.kind());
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
    boolean sheet = document.form() == Document.Form.SHEET;
    if (sheet) {
      CoverPage.drawTitleBlock(layout, document, options.logo());
    } else {
      CoverPage.draw(layout, document, options.logo());
    }
    PDPage cover = layout.canvas().page;
    if (!sheet) {
      layout.newPage();
    }
    new PdfChapters(layout, contents).draw(document);
    if (!sheet) {
      contents.insertAfter(cover);
    }
    int number = 0;
    for (PDPage page : layout.document.getPages()) {
      layout.resume(page);
      if (++number > 1) {
        drawHeader(document);
      }
      if (number > 1 || sheet) {
        drawFooter(document, number);
      }
    }
    layout.close();
  }

  /** A title that is too long for the header is shortened, since the first page has it whole. */
  private void drawHeader(Document document) {
    TextStyle style = TextStyle.NOTE;
    String revision = document.revision().isEmpty() ? "" : ", revision " + document.revision();
    String kind = layout.fonts.clip(document.kind() + revision, style, layout.width() / 2);
    double room = layout.width() - layout.fonts.width(kind, style) - 12;
    layout.write(layout.fonts.clip(document.title(), style, room), PageLayout.MARGIN, 30, style);
    layout.writeRight(kind, PageLayout.MARGIN + layout.width(), 30, style);
    layout.rule(43, TextStyle.RULE, 0.5);
  }

  private void drawFooter(Document document, int number) {
    double top = layout.bottom() + 14;
    String page = "Page " + number + " of " + layout.document.getNumberOfPages();
    layout.write(document.stamp(), PageLayout.MARGIN, top, TextStyle.NOTE);
    layout.writeRight(page, PageLayout.MARGIN + layout.width(), top, TextStyle.NOTE);
  }
}
