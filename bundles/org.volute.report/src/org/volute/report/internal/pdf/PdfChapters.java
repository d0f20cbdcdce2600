package org.volute.report.internal.pdf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Captions;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.document.PlainBlocks;
import org.volute.report.internal.pdf.TableOfContents.Level;

/**
 * Runs the chapters onto the pages. A heading stays with what follows it. A numbered figure that
 * does not fit waits for the next page, and the rest of its chapter fills the gap.
 */
final class PdfChapters {
  private static final double GAP = PageLayout.GAP;

  /** In points. With less room than this, a chapter begins on the next page. */
  private static final double LEAST_START = 80;

  private final PageLayout layout;
  private final TableOfContents contents;
  private final Captions captions = new Captions();
  private final PdfProse prose;
  private final Deque<Block> blocks = new ArrayDeque<>();
  private Optional<Placed> waiting = Optional.empty();
  private int sections;

  /** The number of the present chapter, which is empty in a sheet. */
  private String number = "";

  PdfChapters(PageLayout layout, TableOfContents contents) {
    this.layout = layout;
    this.contents = contents;
    prose = new PdfProse(layout);
  }

  void draw(Document document) throws IOException {
    for (int i = 0; i < document.chapters().size(); i++) {
      number = document.numberOf(i);
      sections = 0;
      if (document.form() == Document.Form.SHEET && i > 0) {
        // Each station's sheet goes to a supplier by itself.
        drawWaiting();
        layout.ensureRoom(layout.height());
      }
      draw(document.chapters().get(i));
    }
    drawWaiting();
  }

  private void draw(Document.Chapter chapter) throws IOException {
    blocks.addAll(PlainBlocks.withRequirementTables(chapter.blocks()));
    Placed start = withNext(title(chapter));
    drawWaiting();
    if (!number.isEmpty()) {
      layout.ensureRoom(chapter.appendix() ? layout.height() / 2 : LEAST_START);
    }
    drawInTurn(start);
    while (!blocks.isEmpty()) {
      Block block = blocks.getFirst();
      boolean figure = block instanceof Block.Picture || block instanceof Block.Photo;
      if (figure) {
        drawWaiting();
      }
      Placed placed = next();
      if (!figure) {
        drawInTurn(placed);
      } else if (!placed.fits(layout) && mayWait(block)) {
        waiting = Optional.of(placed);
      } else if (placed.fits(layout) || !(block instanceof Block.Picture each && each.filler())) {
        placed.draw(layout);
      }
    }
  }

  /** Draws a block, but first a waiting figure if that now fits or the page is full. */
  private void drawInTurn(Placed placed) throws IOException {
    if (waiting.isPresent() && (waiting.get().fits(layout) || !placed.fits(layout))) {
      drawWaiting();
    }
    placed.draw(layout);
  }

  private static boolean mayWait(Block block) {
    return block instanceof Block.Picture picture && !picture.caption().isEmpty()
        || block instanceof Block.Photo photo && !photo.caption().isEmpty();
  }

  private void drawWaiting() throws IOException {
    if (waiting.isPresent()) {
      waiting.get().draw(layout);
      waiting = Optional.empty();
    }
  }

  private Placed withNext(Placed heading) throws IOException {
    if (blocks.peekFirst() instanceof Block.Picture || blocks.peekFirst() instanceof Block.Photo) {
      drawWaiting(); // figures keep their order
    }
    return blocks.isEmpty() ? heading : heading.keptWith(next(), layout);
  }

  private Placed next() throws IOException {
    return switch (blocks.removeFirst()) {
      case Block.Heading heading -> withNext(section(heading.text()));
      case Block.Subheading heading ->
          withNext(prose.paragraph(heading.text(), TextStyle.SUBSECTION, 1.6 * GAP));
      case Block.Paragraph paragraph -> paragraph(paragraph);
      case Block.Bullets bullets -> prose.bullets(bullets.items());
      case Block.Facts facts -> prose.facts(facts.facts());
      case Block.Working working -> PdfEquation.place(layout, working);
      case Block.Table table -> table(table.on(Block.Medium.PAGE));
      case Block.Picture picture ->
          new PdfFigures(layout)
              .chart(picture.chart(), underFigure(picture.filler() ? "" : picture.caption()));
      case Block.Photo photo -> new PdfFigures(layout).photo(photo, underFigure(photo.caption()));
      case Block.Requirement requirement ->
          throw new IllegalArgumentException("A requirement is set as a row of a table");
    };
  }

  /** A single line before a table, or a paragraph that ends in a colon, stays with what follows. */
  private Placed paragraph(Block.Paragraph paragraph) throws IOException {
    Placed placed =
        paragraph.aside()
            ? prose.paragraph(paragraph.text(), TextStyle.NOTE, GAP / 2)
            : prose.paragraph(paragraph.text(), TextStyle.BODY, GAP);
    boolean leadsIn =
        paragraph.text().endsWith(":")
            || !paragraph.aside()
                && blocks.peekFirst() instanceof Block.Table
                && placed.leadHeight() <= TextStyle.BODY.leading();
    boolean introduces = leadsIn && !(blocks.peekFirst() instanceof Block.Paragraph);
    return introduces ? withNext(placed) : placed;
  }

  private Placed title(Document.Chapter chapter) {
    String label = chapter.appendix() && !number.isEmpty() ? "Appendix " + number : number;
    Placed text =
        number.isEmpty()
            ? prose.paragraph(chapter.title(), TextStyle.SECTION, 1.5 * GAP)
            : prose.paragraph(label + "  " + chapter.title(), TextStyle.CHAPTER, 3 * GAP);
    return new Placed(
        text.gap(),
        text.leadHeight() + 3,
        () -> {
          contents.add(Level.CHAPTER, label, chapter.title());
          text.drawing().run();
          layout.rule(layout.y + 1, TextStyle.ACCENT, 0.8);
          layout.y += 3;
        });
  }

  private Placed section(String title) {
    if (number.isEmpty()) {
      return prose.paragraph(title, TextStyle.SUBSECTION, 1.5 * GAP);
    }
    String label = number + "." + ++sections;
    Placed text = prose.paragraph(label + "  " + title, TextStyle.SECTION, 2 * GAP);
    return listed(text, Level.SECTION, label, title);
  }

  private Placed listed(Placed placed, Level level, String label, String title) {
    return new Placed(
        placed.gap(),
        placed.leadHeight(),
        () -> {
          contents.add(level, label, title);
          placed.drawing().run();
        });
  }

  private Placed caption(Captions.Caption caption, Level level, double gap) {
    String text = caption.label() + ". " + caption.text();
    return listed(
        prose.paragraph(text, TextStyle.CAPTION, gap), level, caption.label(), caption.text());
  }

  private Placed table(Block.Table table) {
    Captions.Caption caption = captions.table(table.caption());
    PdfTable set = new PdfTable(layout, table, caption.label());
    Placed placed = new Placed(caption.isEmpty() ? 1.3 * GAP : 2, set.leadHeight(), set::draw);
    return caption.isEmpty()
        ? placed
        : caption(caption, Level.TABLE, 1.3 * GAP).keptWith(placed, layout);
  }

  /** A figure's caption, and the notes that follow it. */
  private Placed underFigure(String text) {
    Captions.Caption caption = captions.figure(text);
    List<Placed> parts = new ArrayList<>();
    if (!caption.isEmpty()) {
      parts.add(caption(caption, Level.FIGURE, 2));
    }
    while (blocks.peekFirst() instanceof Block.Paragraph note && note.aside()) {
      blocks.removeFirst();
      parts.add(prose.paragraph(note.text(), TextStyle.NOTE, 1.5));
    }
    return new Placed(
        1,
        parts.stream().mapToDouble(part -> part.gap() + part.leadHeight()).sum(),
        () -> {
          for (Placed part : parts) {
            part.draw(layout);
          }
        });
  }
}
