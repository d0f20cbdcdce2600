package org.volute.report.internal.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.volute.analysis.design.Analysis;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.Chart;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.document.PlainBlocks;

/**
 * Writes a sheet for each chapter, the live sheets, and one with the points of the charts. Numbers
 * are unrounded, and only the live sheets hold formulas.
 */
public final class WorkbookWriter {
  private static final int LONGEST_NAME = 31;

  private static final int WIDEST = 60;
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final Worksheet sheet;
  private final Map<Integer, Integer> widths = new TreeMap<>();
  private int row;

  private WorkbookWriter(Worksheet sheet) {
    this.sheet = sheet;
  }

  /** Returns the bytes of the XLSX file. */
  public static byte[] write(Document document, Analysis analysis, UnitSystem units)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "Volute", null)) {
      new WorkbookWriter(workbook.newWorksheet("Cover")).fill(document.title(), cover(document));
      List<Block> chartData = new ArrayList<>();
      for (int i = 0; i < document.chapters().size(); i++) {
        Document.Chapter chapter = document.chapters().get(i);
        new WorkbookWriter(workbook.newWorksheet(sheetName(i + 1 + " " + chapter.title())))
            .fill(chapter.title(), chapter.blocks());
        for (Block block : chapter.blocks()) {
          if (block instanceof Block.Picture picture && !picture.filler()) {
            chartData.addAll(points(picture.chart()));
          }
        }
      }
      for (LiveCalculation live : LiveCalculation.of(analysis, units)) {
        new LiveSheet(workbook.newWorksheet(sheetName(live.title())), units).fill(live);
      }
      new WorkbookWriter(workbook.newWorksheet("Chart data")).fill("Chart data", chartData);
    }
    return undated(bytes.toByteArray());
  }

  private static String sheetName(String title) {
    return title
        .replaceAll("[\\\\/?*:\\[\\]'\\p{Cc}\\p{Cs}\\x{10000}-\\x{10FFFF}]", " ")
        .replaceFirst("(?<=^.{" + LONGEST_NAME + "}).*", "")
        .strip();
  }

  private static List<Block> cover(Document document) {
    List<Block> blocks = new ArrayList<>();
    document.status().forEach(line -> blocks.add(new Block.Paragraph(line.text(), false)));
    Stream<Block.Row> rows =
        document.particulars().entrySet().stream()
            .map(line -> Block.Row.ofWords(line.getKey(), line.getValue()));
    blocks.add(Block.Table.of(List.of(Document.KIND, ""), rows));
    return blocks;
  }

  /** A table of the points of a graph's lines. Lines on the second vertical axis are left out. */
  private static List<Block> points(Chart chart) {
    if (chart.style() != Chart.Style.GRAPH) {
      return List.of();
    }
    List<Block.Row> rows = new ArrayList<>();
    for (Chart.Line line : chart.all(Chart.Line.class)) {
      if (!line.onSecondAxis() && !line.name().isEmpty()) {
        for (Chart.Point point : line.points()) {
          Cell x = new Cell.Amount(point.x(), "0.00");
          rows.add(Block.Row.of(Cell.of(line.name()), x, new Cell.Amount(point.y(), "0.00")));
        }
      }
    }
    List<String> headings = List.of("Line", chart.x().title(), chart.y().title());
    return List.of(new Block.Heading(chart.title()), Block.Table.of(headings, rows.stream()));
  }

  private void fill(String title, List<Block> blocks) {
    text(0, title).bold().fontSize(15).set();
    row++;
    for (Block block : PlainBlocks.of(blocks)) {
      switch (block) {
        case Block.Heading heading -> {
          row++;
          text(0, heading.text()).bold().fontSize(12).set();
          row++;
        }
        case Block.Paragraph paragraph -> {
          text(0, paragraph.text());
          row++;
        }
        case Block.Table table -> table(table.on(Block.Medium.WORKBOOK));
        default -> {}
      }
    }
    widths.forEach((column, width) -> sheet.width(column, Math.min(WIDEST, width + 2)));
  }

  private void table(Block.Table table) {
    int column = 0;
    for (Block.Column each : table.columns()) {
      for (String heading :
          each.detailHeading().isEmpty()
              ? List.of(each.title())
              : List.of(each.title(), each.detailHeading())) {
        cell(column++, heading).bold().fontColor("FFFFFF").fillColor("17406B").set();
      }
    }
    row++;
    for (Block.Row each : table.rows()) {
      if (each.isGroup()) {
        text(0, each.group()).bold().set();
      }
      column = 0;
      for (int i = 0; i < each.cells().size(); i++) {
        put(column++, each.cells().get(i));
        if (!table.columns().get(i).detailHeading().isEmpty()) {
          put(column++, Cell.of(each.cells().get(i).detail()));
        }
      }
      row++;
    }
    row++;
  }

  private void put(int column, Cell cell) {
    if (cell instanceof Cell.Amount amount) {
      widths.merge(column, amount.text().length(), Math::max);
      sheet.value(row, column, amount.value());
      sheet
          .style(row, column)
          .format(amount.places() == 0 ? "#,##0" : "#,##0." + "0".repeat(amount.places()))
          .verticalAlignment("top")
          .set();
    } else if (!cell.text().isEmpty()) {
      cell(column, cell.text()).fontColor("%06X".formatted(cell.color().rgb(false))).set();
    }
  }

  private StyleSetter cell(int column, String text) {
    widths.merge(column, text.lines().mapToInt(String::length).max().orElse(0), Math::max);
    return text(column, text).wrapText(true).verticalAlignment("top");
  }

  private StyleSetter text(int column, String text) {
    return CellText.put(sheet, row, column, text);
  }

  /** Repacks the workbook without the library's time stamps, so that the file is reproducible. */
  private static byte[] undated(byte[] workbook) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry read : Collections.list(in.getEntries())) {
        ZipEntry entry = new ZipEntry(read.getName());
        entry.setTimeLocal(NO_DATE);
        out.putNextEntry(entry);
        try (InputStream part = in.getInputStream(read)) {
          byte[] content = part.readAllBytes();
          out.write(
              read.getName().equals("docProps/core.xml")
                  ? new String(content, UTF_8)
                      .replaceAll("<dcterms:created.*?</dcterms:created>", "")
                      .getBytes(UTF_8)
                  : content);
        }
      }
    }
    return bytes.toByteArray();
  }
}
