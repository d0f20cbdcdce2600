package org.volute.dsl.sheet.cells;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.cells.SheetCells.Cell;
import org.volute.dsl.sheet.cells.SheetCells.Type;

/**
 * Reads the cells of an XLSX or XLSM file, by ECMA-376. A formula gives the value that was saved
 * with it. The parts are streamed, since a library's model of a year's log would fill the memory.
 */
final class XlsxReader {
  private static final int LAST_COLUMN = 16_383;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A link from one part to another. The type is the last word of its address. */
  private record Link(String type, String part) {}

  private record Sheet(String name, boolean hidden, String part) {}

  private final ZipFile zip;
  private final SheetSizeLimit limit;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
  private final List<Cell> sharedTexts = new ArrayList<>();
  private final List<CellFormat> styles = new ArrayList<>();
  private final BitSet struckStyles = new BitSet();
  private boolean from1904;
  private boolean recalculates;

  /** Whether the values of the present sheet's formulas can be believed. */
  private boolean calculated;

  private XlsxReader(ZipFile zip, SheetSizeLimit limit) {
    this.zip = zip;
    this.limit = limit;
  }

  static List<SheetCells> sheets(byte[] bytes, SheetSizeLimit limit) throws SheetException {
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      return new XlsxReader(zip, limit).read();
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw new SheetException(
          1, "This is not an XLSX workbook, or it is damaged. Save it again, or as CSV.");
    }
  }

  private List<SheetCells> read() throws IOException, XMLStreamException, SheetException {
    listParts();
    String workbook = linked(links(""), "officeDocument").orElse("xl/workbook.xml");
    requireWorkbook(workbook);
    Map<String, Link> links = links(workbook);
    String texts = linked(links, "sharedStrings").orElse("xl/sharedstrings.xml");
    if (parts.containsKey(texts)) {
      readSharedTexts(open(texts));
    }
    String stylesPart = linked(links, "styles").orElse("xl/styles.xml");
    if (parts.containsKey(stylesPart)) {
      readStyles(open(stylesPart));
    }
    List<SheetCells> sheets = new ArrayList<>();
    for (Sheet sheet : listSheets(open(workbook), links)) {
      calculated = !recalculates || hasResult(open(sheet.part()));
      sheets.add(readSheet(open(sheet.part())).finish(sheet.name(), sheet.hidden()));
    }
    return sheets;
  }

  /** Unpacks each part to measure it, since the size that a file states may be false. */
  private void listParts() throws IOException, SheetException {
    long room = (long) limit.unpackedMb() << 20;
    byte[] buffer = new byte[1 << 16];
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      parts.put(entry.getName().toLowerCase(Locale.ROOT).replaceFirst("^/", ""), entry);
      try (InputStream in = zip.getInputStream(entry)) {
        for (int read = 0; read >= 0 && room >= 0; read = in.read(buffer)) {
          room -= read;
        }
      }
      if (room < 0) {
        throw new SheetException(
            1, "The workbook is too large: it may unpack to " + limit.unpackedMb() + " MB.");
      }
    }
  }

  private void requireWorkbook(String workbook) throws SheetException {
    if (parts.containsKey("content.xml")) {
      throw SheetFile.unread("an OpenDocument file, such as ODS");
    } else if (workbook.endsWith(".bin")) {
      throw SheetFile.unread("a binary workbook, XLSB");
    } else if (parts.containsKey("index/document.iwa")) {
      throw SheetFile.unread("a file of Apple Numbers");
    } else if (workbook.startsWith("word/")) {
      throw new SheetException(
          1,
          "This is a Word document. Copy its table into a workbook, and save that as XLSX or CSV.");
    }
  }

  private XmlPart open(String part) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = parts.get(part);
    if (entry == null) {
      throw new IOException("A part is missing.");
    }
    return new XmlPart(zip.getInputStream(entry));
  }

  /** The links of a part by their ids; those of the whole file for an empty name. */
  private Map<String, Link> links(String part)
      throws IOException, XMLStreamException, SheetException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (parts.containsKey(list)) {
      for (XmlPart xml = open(list); xml.next(); ) {
        String type = xml.attribute("Type");
        String target = xml.attribute("Target").toLowerCase(Locale.ROOT).replace('\\', '/');
        limit.hold();
        links.put(
            xml.attribute("Id"),
            new Link(
                type.substring(type.lastIndexOf('/') + 1),
                target.startsWith("/")
                    ? target.substring(1)
                    : folder + target.replaceFirst("^\\./", "")));
      }
    }
    return links;
  }

  private static Optional<String> linked(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().equals(type))
        .map(Link::part)
        .findFirst();
  }

  /** Each part is listed once, so that no part can be unpacked over and over. */
  private List<Sheet> listSheets(XmlPart xml, Map<String, Link> links) throws XMLStreamException {
    Map<String, Sheet> sheets = new LinkedHashMap<>();
    while (xml.next()) {
      if ("workbookPr".equals(xml.name())) {
        from1904 |= xml.isSet("date1904");
      } else if ("calcPr".equals(xml.name())) {
        recalculates = xml.isSet("fullCalcOnLoad");
      } else if ("sheet".equals(xml.name())) {
        Link link = links.get(xml.attribute("id"));
        if (link == null) {
          throw new XMLStreamException("A sheet has no part.");
        } else if (!link.type().matches("(chart|dialog|.*[Mm]acro)sheet")) {
          boolean hidden = xml.attribute("state").endsWith("idden");
          sheets.putIfAbsent(link.part(), new Sheet(xml.attribute("name"), hidden, link.part()));
        }
      }
    }
    return List.copyOf(sheets.values());
  }

  private void readSharedTexts(XmlPart xml) throws XMLStreamException, SheetException {
    while (xml.next()) {
      if ("si".equals(xml.name())) {
        limit.hold();
        sharedTexts.add(richText(xml));
      }
    }
  }

  /** Joins the runs of a text, without its phonetic guide. */
  private static Cell richText(XmlPart xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if ("t".equals(xml.name())) {
        text.append(xml.text());
      } else if ("rPh".equals(xml.name())) {
        xml.skip();
      }
    }
    return Cell.typed(
        ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16)))));
  }

  private void readStyles(XmlPart xml) throws XMLStreamException, SheetException {
    Map<Integer, CellFormat> formats = new HashMap<>();
    BitSet struckFonts = new BitSet();
    while (xml.next()) {
      if ("fonts".equals(xml.name())) {
        readFonts(xml, struckFonts);
        continue;
      }
      boolean ofCells = "cellXfs".equals(xml.name());
      if (ofCells || "numFmts".equals(xml.name())) {
        for (int depth = xml.depth(); xml.nextWithin(depth); xml.skip()) {
          int id = xml.number("numFmtId", 0);
          limit.hold();
          if (ofCells) {
            struckStyles.set(styles.size(), struckFonts.get(Math.max(0, xml.number("fontId", 0))));
            styles.add(formats.computeIfAbsent(id, key -> CellFormat.of(key, "")));
          } else {
            formats.put(id, CellFormat.of(id, xml.attribute("formatCode")));
          }
        }
      }
    }
  }

  private void readFonts(XmlPart xml, BitSet struck) throws XMLStreamException, SheetException {
    int font = -1;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if ("font".equals(xml.name())) {
        limit.hold();
        font++;
      } else if ("strike".equals(xml.name()) && font >= 0) {
        struck.set(font, !xml.attribute("val").matches("0|false"));
      }
    }
  }

  /** A program that cannot calculate may save a zero for every formula, and ask to recalculate. */
  private static boolean hasResult(XmlPart xml) throws XMLStreamException {
    for (String last = ""; xml.next(); ) {
      String name = xml.name();
      if ("f".equals(last) && "v".equals(name) && !xml.text().matches("0?")) {
        return true;
      }
      last = name;
    }
    return false;
  }

  private SheetGrid readSheet(XmlPart xml) throws XMLStreamException, SheetException {
    SheetGrid grid = new SheetGrid(limit);
    int line = 0;
    while (xml.next()) {
      if ("row".equals(xml.name())) {
        line = xml.number("r", line + 1);
        readRow(xml, Math.max(line, 1), grid);
      } else if ("col".equals(xml.name()) && xml.isSet("hidden")) {
        IntStream.range(
                xml.number("min", 1) - 1, Math.min(xml.number("max", 0), SheetGrid.MOST_COLUMNS))
            .forEach(grid::hideColumn);
      } else if ("mergeCell".equals(xml.name())) {
        String[] ends = xml.attribute("ref").split(":");
        String last = ends[ends.length - 1];
        grid.merge(new SheetCells.Range(line(ends[0]), line(last), column(ends[0]), column(last)));
      }
    }
    return grid;
  }

  private void readRow(XmlPart xml, int line, SheetGrid grid)
      throws XMLStreamException, SheetException {
    boolean hidden = xml.isSet("hidden");
    int column = -1;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if ("c".equals(xml.name())) {
        String address = xml.attribute("r");
        column = address.isEmpty() ? column + 1 : column(address);
        boolean struck = struckStyles.get(Math.max(0, xml.number("s", 0)));
        grid.put(column, readCell(xml).placed(false, struck));
      }
    }
    grid.endRow(line, hidden);
  }

  private Cell readCell(XmlPart xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    Optional<String> formula = Optional.empty();
    Optional<String> value = Optional.empty();
    Cell inline = Cell.BLANK;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "v" -> value = Optional.of(xml.text().strip());
        case "f" -> formula = Optional.of(xml.text());
        case "is" -> inline = richText(xml);
        default -> xml.skip();
      }
    }
    if (formula.isPresent() && !calculated) {
      return Cell.unsaved(formula.get());
    }
    // A formula whose result is an empty text has been calculated.
    if (value.filter(text -> !text.isEmpty() || "str".equals(type)).isPresent()) {
      return cell(
          value.get(), type, style < styles.size() ? styles.get(style) : CellFormat.GENERAL);
    }
    return formula.isPresent() && inline.text().isEmpty() ? Cell.unsaved(formula.get()) : inline;
  }

  private Cell cell(String value, String type, CellFormat format) {
    return switch (type) {
      case "s" -> sharedTexts.get(Integer.parseInt(value));
      case "b" -> Cell.typed(Boolean.toString("1".equals(value) || "true".equals(value)));
      case "e" -> Cell.of(value, Type.ERROR);
      case "d" -> format.isoCell(value);
      case "str", "inlineStr" -> Cell.typed(value);
      default -> number(value, format);
    };
  }

  private Cell number(String value, CellFormat format) {
    try {
      return value.length() > 99 ? Cell.typed(value) : format.cell(new BigDecimal(value), from1904);
    } catch (NumberFormatException e) {
      return Cell.typed(value); // some programs write NaN or INF
    }
  }

  private static int line(String address) {
    return Integer.parseInt(address.replaceAll("\\D", ""));
  }

  private static int column(String address) {
    int number = 0;
    for (int i = 0; i < address.length() && number <= LAST_COLUMN + 1; i++) {
      char letter = Character.toUpperCase(address.charAt(i));
      number = letter >= 'A' && letter <= 'Z' ? number * 26 + letter - 'A' + 1 : number;
    }
    return Objects.checkIndex(number - 1, LAST_COLUMN + 1);
  }
}
