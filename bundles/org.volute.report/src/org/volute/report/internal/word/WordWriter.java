package org.volute.report.internal.word;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.volute.report.internal.word.Markup.TAB;
import static org.volute.report.internal.word.Markup.run;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ooxml.POIXMLDocumentPart;
import org.apache.poi.ooxml.util.POIXMLUnits;
import org.apache.poi.openxml4j.opc.PackageProperties;
import org.apache.poi.xwpf.model.XWPFHeaderFooterPolicy;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFHeaderFooter;
import org.apache.xmlbeans.XmlException;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTOnOff;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTP;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSettings;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.DocumentDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.HdrDocument;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STHdrFtr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.SettingsDocument;
import org.volute.report.Logo;
import org.volute.report.ReportOptions;
import org.volute.report.internal.document.Document;

/** Writes a report as DOCX. The file holds no date and no random number, so it is reproducible. */
public final class WordWriter {
  private static final LocalDateTime NO_DATE = LocalDateTime.of(2000, 1, 1, 0, 0);
  private static final String HEADER = "ReportHeader";
  private static final String FOOTER = "ReportFooter";
  private static final double LOGO_WIDTH_POINTS = 200;
  private static final double LOGO_HEIGHT_POINTS = 64;

  /** Without this, Word opens the file in the compatibility mode of Word 2007. */
  private static final String PRESENT_DAY_WORD =
      """
      <w:compat><w:compatSetting w:name="compatibilityMode" \
      w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>""";

  static {
    // POI's logger would otherwise complain on the console that nothing is set up to receive it.
    System.getProperties()
        .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
    System.getProperties().putIfAbsent("log4j2.simplelogLevel", "OFF");
  }

  private final Document document;
  private final Template template;
  private final XWPFDocument word;

  private WordWriter(Document document, Template template) {
    this.document = document;
    this.template = template;
    word = template.document();
  }

  /**
   * Returns the bytes of the file.
   *
   * @throws IOException with a message for the user, if the template cannot be used
   */
  public static byte[] write(Document document, ReportOptions options) throws IOException {
    try {
      Template template =
          options.template().isPresent()
              ? Template.read(options.template().get(), options.paper())
              : Template.blank(options.paper());
      WordWriter writer = new WordWriter(document, template);
      writer.setBody(options.logo());
      boolean facing = writer.setSettings();
      writer.setHeaderAndFooter(facing);
      writer.setProperties();
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      template.document().write(bytes);
      return reproducible(bytes.toByteArray());
    } catch (XmlException e) {
      throw new IllegalStateException("The report's own XML is malformed", e);
    }
  }

  private void setBody(Optional<Logo> logo) throws IOException, XmlException {
    Typeface typeface = new Typeface();
    Tables tables = new Tables(template.styles(), typeface, template.page().width());
    Pictures pictures = new Pictures(word.getPackagePart(), typeface);
    String mark =
        logo.isEmpty()
            ? ""
            : pictures.photo(logo.get().bytes(), "Logo", LOGO_WIDTH_POINTS, LOGO_HEIGHT_POINTS);
    Chapters chapters = new Chapters(template, tables, pictures);
    String text = chapters.of(document);
    FrontPages pages = new FrontPages(document, template.styles(), tables);
    String front =
        document.form() == Document.Form.SHEET
            ? pages.titleBlock(mark)
            : pages.cover(mark) + pages.contents(chapters.entries());
    String xml = part("document", Markup.element("w:body", front + text));
    word.getDocument().set(DocumentDocument.Factory.parse(xml).getDocument());
    word.getDocument().getBody().setSectPr(template.section());
  }

  /** Adds our header or our footer, where the template has none. The cover then stays bare. */
  private void setHeaderAndFooter(boolean facing) throws XmlException {
    CTSectPr section = word.getDocument().getBody().getSectPr();
    boolean noHeader = section.sizeOfHeaderReferenceArray() == 0;
    boolean noFooter = section.sizeOfFooterReferenceArray() == 0;
    if (noHeader && noFooter) {
      if (section.isSetTitlePg()) {
        section.unsetTitlePg();
      }
      if (document.form() == Document.Form.REPORT) {
        section.addNewTitlePg();
      }
    }
    XWPFHeaderFooterPolicy margins = new XWPFHeaderFooterPolicy(word, section);
    List<STHdrFtr.Enum> types =
        facing ? List.of(STHdrFtr.DEFAULT, STHdrFtr.EVEN) : List.of(STHdrFtr.DEFAULT);
    if (noHeader) {
      types.forEach(
          type ->
              margins.createHeader(type).createParagraph().setStyle(template.styles().id(HEADER)));
    }
    if (noFooter) {
      types.forEach(
          type ->
              margins.createFooter(type).createParagraph().setStyle(template.styles().id(FOOTER)));
    }
    String revision = document.revision().isEmpty() ? "" : ", revision " + document.revision();
    fill(HEADER, run(document.title()) + TAB + run(document.kind() + revision));
    String pages =
        run("Page ") + Markup.field("PAGE", "1") + run(" of ") + Markup.field("NUMPAGES", "1");
    fill(FOOTER, run(document.stamp()) + TAB + pages);
  }

  /**
   * Writes each paragraph of a header or footer that has one of our styles. A template that was
   * made from an earlier report would otherwise show that report's title and checksum.
   */
  private void fill(String style, String line) throws XmlException {
    String xml = part("hdr", template.styles().paragraph(style, line));
    CTP written = HdrDocument.Factory.parse(xml).getHdr().getPArray(0);
    for (POIXMLDocumentPart part : word.getRelations()) {
      if (part instanceof XWPFHeaderFooter margin) {
        margin.getParagraphs().stream()
            .filter(paragraph -> template.styles().id(style).equals(paragraph.getStyle()))
            .forEach(paragraph -> paragraph.getCTP().set(written));
      }
    }
  }

  /**
   * Keeps a template's facing pages, but not its protection, tracking or links to other files.
   *
   * @return whether the even pages have a header and a footer of their own
   */
  private boolean setSettings() throws XmlException {
    if (word.getSettings() == null) {
      return false;
    }
    CTSettings settings = word.getSettings().getCTSettings();
    CTSectPr section = template.section();
    boolean facing =
        isOn(settings.getEvenAndOddHeaders())
            && section.sizeOfHeaderReferenceArray() + section.sizeOfFooterReferenceArray() > 0;
    String kept =
        (isOn(settings.getMirrorMargins()) ? "<w:mirrorMargins/>" : "")
            + (facing ? "<w:evenAndOddHeaders/>" : "");
    settings.set(
        SettingsDocument.Factory.parse(part("settings", kept + PRESENT_DAY_WORD)).getSettings());
    return facing;
  }

  private static boolean isOn(@Nullable CTOnOff flag) {
    return flag != null && POIXMLUnits.parseOnOff(flag);
  }

  private void setProperties() {
    PackageProperties core = word.getProperties().getCoreProperties().getUnderlyingProperties();
    core.setTitleProperty(document.title().replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " "));
    core.setSubjectProperty(document.kind());
    core.setDescriptionProperty(document.stamp());
    core.setLanguageProperty("en-US");
    core.setCreatorProperty(Optional.empty());
    core.setKeywordsProperty(Optional.empty());
    core.setLastModifiedByProperty(Optional.empty());
    core.setRevisionProperty(Optional.empty());
    core.setCreatedProperty(Optional.empty());
    core.setModifiedProperty(Optional.empty());
    core.setLastPrintedProperty(Optional.empty());
    word.getProperties().getExtendedProperties().setApplication("Volute");
  }

  private static String part(String root, String content) {
    return "<w:" + root + Markup.NAMESPACES + ">" + content + "</w:" + root + ">";
  }

  /** Packs the parts again, in a fixed order and without the clock or the system's line ends. */
  private static byte[] reproducible(byte[] file) throws IOException {
    Map<String, byte[]> parts = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), in.readAllBytes());
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTimeLocal(NO_DATE);
        out.putNextEntry(entry);
        out.write(
            part.getKey().endsWith(".xml")
                ? new String(part.getValue(), ISO_8859_1)
                    .replace("?>\r\n", "?>\n")
                    .getBytes(ISO_8859_1)
                : part.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
