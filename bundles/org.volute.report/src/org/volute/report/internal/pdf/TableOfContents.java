package org.volute.report.internal.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PageMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.volute.presentation.charts.Chart;

/**
 * The table of contents and the bookmarks. They are set last, and moved to the front. The contents
 * list as much as fits one page, and the bookmarks list every chapter and section.
 */
final class TableOfContents {
  private static final TextStyle CHAPTER = new TextStyle(9.5, true, TextStyle.ACCENT);
  private static final TextStyle LESSER = TextStyle.BODY.sized(8.5);
  private static final double GUTTER = 24;
  private static final double PAGE_NUMBER_WIDTH = 22;
  private static final double TOP = PageLayout.TOP + 32;

  /** The space between the lines may grow by this factor, to fill the page. */
  private static final double LOOSEST = 1.4;

  /** What an entry leads to. A short page leaves out the last of these first. */
  enum Level {
    CHAPTER,
    SECTION,
    FIGURE,
    TABLE
  }

  private record Entry(Level level, String label, String title, PDPage page, double y) {
    PDPageXYZDestination destination() {
      PDPageXYZDestination destination = new PDPageXYZDestination();
      destination.setPage(page);
      destination.setTop((int) (page.getMediaBox().getHeight() - y + 8));
      return destination;
    }

    TextStyle style() {
      return level == Level.CHAPTER ? CHAPTER : LESSER;
    }

    /** Chapters and sections are one list. Figures and tables each have their own. */
    int list() {
      return Math.max(level.ordinal(), Level.SECTION.ordinal());
    }

    double indent() {
      return level == Level.SECTION ? 18 : 0;
    }
  }

  /** An entry in its place. The columns are counted through all pages. */
  private record Line(Entry entry, List<String> title, int column, double y) {}

  private final PageLayout layout;
  private final List<Entry> entries = new ArrayList<>();

  TableOfContents(PageLayout layout) {
    this.layout = layout;
  }

  /** Lists a heading or a caption that is about to be written. */
  void add(Level level, String label, String title) {
    entries.add(new Entry(level, label, title, layout.canvas().page, layout.y));
  }

  /** Writes the contents and the bookmarks, and puts the contents behind the cover's last page. */
  void insertAfter(PDPage cover) throws IOException {
    bookmarks();
    for (Level deepest : List.of(Level.values()).reversed()) {
      for (int columns = 1; columns <= (deepest.compareTo(Level.SECTION) > 0 ? 1 : 2); columns++) {
        List<Line> lines = arrange(deepest, columns, 1);
        if (lines.isEmpty() || lines.getLast().column() < columns) {
          draw(loosened(deepest, columns), columns, cover);
          return;
        }
      }
    }
    draw(arrange(Level.CHAPTER, 2, 1), 2, cover);
  }

  private List<Line> loosened(Level deepest, int columns) {
    for (double spacing = LOOSEST; spacing > 1; spacing -= 0.05) {
      List<Line> lines = arrange(deepest, columns, spacing);
      if (lines.stream().allMatch(line -> line.column() < columns)) {
        return lines;
      }
    }
    return arrange(deepest, columns, 1);
  }

  private List<Line> arrange(Level deepest, int columns, double spacing) {
    List<Line> lines = new ArrayList<>();
    int column = 0;
    double y = TOP;
    for (Entry entry :
        entries.stream()
            .filter(each -> each.level().compareTo(deepest) <= 0)
            .sorted(Comparator.comparingInt(Entry::list))
            .toList()) {
      double room = columnWidth(columns) - titleIndent(entry) - PAGE_NUMBER_WIDTH;
      List<String> title = layout.fonts.wrap(entry.title(), entry.style(), room);
      double leading = entry.style().leading();
      boolean chapter = entry.level() == Level.CHAPTER;
      boolean newList = !lines.isEmpty() && lines.getLast().entry().list() != entry.list();
      y += spacing * (newList ? 12 : chapter && y > TOP ? 3 : 0);
      if (y + leading * (title.size() + (chapter ? 1 : 0)) > layout.bottom()) {
        column++;
        y = TOP;
      }
      lines.add(new Line(entry, title, column, y));
      y += leading * (title.size() - 1 + spacing);
    }
    return lines;
  }

  private double columnWidth(int columns) {
    return (layout.width() - GUTTER * (columns - 1)) / columns;
  }

  private double titleIndent(Entry entry) {
    double usual =
        switch (entry.level()) {
          case CHAPTER -> 18;
          case SECTION -> 26;
          case FIGURE, TABLE -> 44;
        };
    return entry.indent() + Math.max(usual, layout.fonts.width(entry.label(), entry.style()) + 6);
  }

  private void draw(List<Line> lines, int columns, PDPage cover) throws IOException {
    List<PDPage> pages = new ArrayList<>();
    int last = lines.isEmpty() ? 0 : lines.getLast().column() / columns;
    for (int i = 0; i <= last; i++) {
      PDPage page = new PDPage(cover.getMediaBox());
      layout.document.getPages().insertAfter(page, i == 0 ? cover : pages.getLast());
      pages.add(page);
    }
    for (int i = 0; i <= last; i++) {
      layout.resume(pages.get(i));
      layout.write("Contents", PageLayout.MARGIN, PageLayout.TOP, TextStyle.CHAPTER);
      layout.rule(PageLayout.TOP + TextStyle.CHAPTER.leading() + 1, TextStyle.ACCENT, 0.8);
      double width = columnWidth(columns);
      for (Line line : lines) {
        if (line.column() / columns == i) {
          draw(line, PageLayout.MARGIN + line.column() % columns * (width + GUTTER), width);
        }
      }
    }
  }

  private void draw(Line line, double left, double width) throws IOException {
    Entry entry = line.entry();
    TextStyle style = entry.style();
    layout.write(entry.label(), left + entry.indent(), line.y(), style);
    double y = line.y() - style.leading();
    double end = left;
    for (String part : line.title()) {
      y += style.leading();
      layout.write(part, left + titleIndent(entry), y, style);
      end = left + titleIndent(entry) + layout.fonts.width(part, style);
    }
    int page = layout.document.getPages().indexOf(entry.page()) + 1;
    layout.writeRight(Integer.toString(page), left + width, y, style);
    double baseline = y + style.size() * 0.9;
    List<Chart.Point> leader =
        List.of(new Chart.Point(left + width - 17, baseline), new Chart.Point(end + 4, baseline));
    layout.canvas().line(leader, TextStyle.RULE, 0.7, 1, 2);
    PDAnnotationLink link = new PDAnnotationLink();
    PDBorderStyleDictionary border = new PDBorderStyleDictionary();
    border.setWidth(0);
    link.setBorderStyle(border);
    link.setDestination(entry.destination());
    PDPage own = layout.canvas().page;
    double foot = y + style.leading();
    link.setRectangle(
        new PDRectangle(
            (float) left,
            (float) (own.getMediaBox().getHeight() - foot),
            (float) width,
            (float) (foot - line.y())));
    own.getAnnotations().add(link);
  }

  private void bookmarks() {
    PDDocumentOutline outline = new PDDocumentOutline();
    for (Entry entry : entries) {
      if (entry.level().compareTo(Level.SECTION) <= 0) {
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(entry.label() + " " + entry.title());
        item.setDestination(entry.destination());
        (entry.level() == Level.CHAPTER ? outline : outline.getLastChild()).addLast(item);
      }
    }
    layout.document.getDocumentCatalog().setDocumentOutline(outline);
    layout.document.getDocumentCatalog().setPageMode(PageMode.USE_OUTLINES);
  }
}
