package org.volute.report.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.math.Equation;
import org.volute.presentation.math.Expression;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.word.WordWriter;

/** Reads the Word report's parts as plain XML, without the library that wrote them. */
class WordTest {
  private static final String BODY = "word/document.xml";
  private static final String LINKS =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String PREFIXES =
      " xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main' xmlns:r='"
          + LINKS
          + "'";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.wordprocessingml.";
  private static final Block TEXT = new Block.Paragraph("Text.", false);

  @TempDir Path folder;

  private static ReportOptions options(Optional<Path> template) {
    return new ReportOptions(
        UnitSystem.US,
        ReportOptions.Paper.A4,
        Optional.empty(),
        false,
        ReportOptions.Depth.STANDARD,
        template,
        Optional.empty());
  }

  private static Map<String, String> write(Optional<Path> template, Block... blocks)
      throws IOException {
    List<Document.Chapter> chapters =
        List.of(
            new Document.Chapter("Flows", List.of(blocks)),
            new Document.Chapter("Inputs", List.of(new Block.Heading("Pumps"), TEXT)).asAppendix());
    List<Cell.Words> status = List.of(new Cell.Words("No check fails.", "", ChartColor.GREEN));
    Document document =
        new Document("Mill \u0007Run", new LinkedHashMap<>(), status, "stamp", "B", chapters);
    return parts(WordWriter.write(document, options(template)));
  }

  private static String body(Block... blocks) throws IOException {
    return Objects.requireNonNull(write(Optional.empty(), blocks).get(BODY));
  }

  private static Map<String, String> parts(byte[] file) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(file))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), new String(in.readAllBytes(), UTF_8));
      }
    }
    return parts;
  }

  private static List<String> all(String pattern, String xml) {
    return Pattern.compile(pattern).matcher(xml).results().map(found -> found.group(1)).toList();
  }

  private static void assertEveryReferenceLeadsSomewhere(Map<String, String> parts) {
    String body = parts.getOrDefault(BODY, "");
    String styles = parts.getOrDefault("word/styles.xml", "");
    String links = parts.getOrDefault("word/_rels/document.xml.rels", "");
    assertThat(all("w:styleId=\"(.*?)\"", styles))
        .doesNotHaveDuplicates()
        .containsAll(all("<w:(?:[pr]Style|tblStyle|basedOn|next) w:val=\"(.*?)\"", body + styles));
    assertThat(all(" Id=\"(.*?)\"", links)).containsAll(all(" r:(?:id|embed)=\"(.*?)\"", body));
    assertThat(parts.keySet())
        .containsAll(all("Target=\"(.*?)\"", links).stream().map(name -> "word/" + name).toList());
    assertThat(all("<w:num w:numId=\"(.*?)\"", parts.getOrDefault("word/numbering.xml", "")))
        .containsAll(all("<w:numId w:val=\"([1-9].*?)\"", body + styles));
    assertThat(all("w:anchor=\"(.*?)\"", body))
        .isNotEmpty()
        .isEqualTo(all("w:name=\"(_Toc.*?)\"", body));
  }

  @Test
  void anExampleHasFiguresAsVectorsAndAsDots() throws IOException {
    Path design = Fixtures.EXAMPLES.resolve("hickory-flats.lift");
    Map<String, String> parts =
        parts(
            ReportFormat.DOCX
                .write(
                    Fixtures.engine().evaluate(design, Optional.empty()),
                    options(Optional.empty()),
                    share -> {})
                .bytes());
    assertEveryReferenceLeadsSomewhere(parts);
    List<String> figures = all("descr=\"(.+?)\"", parts.getOrDefault(BODY, ""));
    assertThat(figures).isNotEmpty();
    assertThat(parts.keySet()).filteredOn(name -> name.endsWith(".svg")).hasSameSizeAs(figures);
    assertThat(parts.keySet()).filteredOn(name -> name.endsWith(".png")).hasSameSizeAs(figures);
    assertThat(parts.get(BODY)).contains("w:w=\"11906\"").doesNotContain("w:dirty");
    assertThat(parts.get("word/settings.xml")).doesNotContain("updateFields", "evenAndOdd");
    assertThat(parts.get("word/footer1.xml")).contains(" PAGE ", " NUMPAGES ");
    assertThat(parts.get("docProps/core.xml")).doesNotContain("created", "modified");
  }

  @Test
  void theContentsListTheHeadingsAndTablesAreCaptioned() throws IOException {
    Block.Table table = Block.Table.of(List.of("Flow"), Stream.of(Block.Row.ofWords("1")));
    String body = body(new Block.Heading("Peak"), table.captioned("Low"), table.captioned("High"));
    assertThat(all("<w:hyperlink(.*?)</w:hyperlink>", body))
        .map(link -> String.join(" ", all("\"preserve\">(\\S.*?)<", link)))
        .containsExactly("1 Flows", "1.1 Peak", "Appendix A Inputs", "A.1 Pumps");
    assertThat(all("SEQ Table .*?\"preserve\">(\\d)<", body)).containsExactly("1", "2");
    assertThat(all("(<w:cantSplit/><w:tblHeader/>)", body)).hasSize(2);
  }

  @Test
  void typedTextStaysText() throws IOException {
    String body =
        body(new Block.Paragraph("</w:t>{ DATE }\u0013 & \uD835\uDC44\u6CF5 %s\nnext", false));
    assertThat(body).contains("&lt;/w:t>{ DATE }\uFFFD &amp; \uD835\uDC44\u6CF5 %s</w:t><w:br/>");
    assertThat(all("<w:instrText.*?> (\\w+)", body)).containsExactly("TOC");
  }

  private static Block working(Expression formula) {
    Expression.Number result = new Expression.Number("2", 2, "ft");
    return new Block.Working(
        new Equation(
            "Head",
            new Expression.Symbol("h", "f"),
            formula,
            Optional.empty(),
            result,
            List.of(),
            ""),
        "4",
        List.of());
  }

  @Test
  void anEquationKeepsItsStructure() throws IOException {
    Expression squared =
        new Expression.Power(new Expression.Symbol("V", ""), new Expression.Number("2", 2, ""));
    String body =
        body(
            working(
                new Expression.Fraction(
                    squared, new Expression.Root(new Expression.Symbol("g", "")))));
    assertThat(all("<m:(sSub|sSup|f|num|den|rad)>", body))
        .containsExactly("sSub", "f", "num", "sSup", "den", "rad");
    assertThat(all("<m:t .*?>(.*?)<", body))
        .containsExactly("h", "f", "=", "V", "2", "g", "=", "2", " ft");
  }

  @Test
  void aLongFractionIsBrokenIntoLinesThatMeanTheSame() throws IOException {
    Expression.Addend term =
        new Expression.Addend(true, new Expression.Number("1,234.5", 1234.5, "gpm"));
    Expression sum = new Expression.Sum(Collections.nCopies(12, term));
    String body = body(working(new Expression.Fraction(sum, new Expression.Symbol("n", ""))));
    assertThat(all("(<m:oMath>)", body)).hasSizeBetween(3, 4);
    assertThat(String.join("", all("<m:t .*?>(.*?)<", body)).replace(" ", ""))
        .isEqualTo("hf=[" + "\u22121,234.5gpm".repeat(12) + "]\u00F7[n]=2ft");
  }

  @Test
  void aPhotoTakenOnItsSideStandsUpright() throws IOException {
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(80, 40, BufferedImage.TYPE_3BYTE_BGR), "jpeg", plain);
    // An Exif segment with the orientation 6 goes after the 20 bytes of the file's header.
    ByteArrayOutputStream photo = new ByteArrayOutputStream();
    photo.write(plain.toByteArray(), 0, 20);
    photo.write(
        HexFormat.of()
            .parseHex("ffe100224578696600004d4d002a00000008000101120003000000010006000000000000"));
    photo.write(plain.toByteArray(), 20, plain.size() - 20);
    assertThat(body(new Block.Photo(photo.toByteArray(), "The \"site\"")))
        .contains("<wp:extent cx=\"381000\" cy=\"762000\"/>", "descr=\"The &quot;site&quot;\"");
  }

  private static String links(String... typesAndTargets) {
    StringBuilder xml =
        new StringBuilder(
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>");
    for (String link : typesAndTargets) {
      String[] words = link.split(" ");
      xml.append(
          "<Relationship Id='%1$s' Type='%2$s/%1$s' Target='%3$s'/>"
              .formatted(words[0], LINKS, words[1]));
    }
    return xml + "</Relationships>";
  }

  /** A German template of two sections, whose second takes over the header of the first. */
  private Optional<Path> template(String mainType, String oldText) throws IOException {
    String override = "<Override PartName='/word/%s.xml' ContentType='%s+xml'/>";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + "<Default Extension='png' ContentType='image/png'/>"
                + override.formatted("document", mainType)
                + override.formatted("styles", TYPES + "styles")
                + override.formatted("header1", TYPES + "header")
                + "</Types>",
            "_rels/.rels",
            links("officeDocument word/document.xml"),
            "word/_rels/document.xml.rels",
            links("styles styles.xml", "header header1.xml", "image media/old.png"),
            "word/_rels/header1.xml.rels",
            links("image media/image1.png"),
            "word/media/image1.png",
            "the logo",
            "word/media/old.png",
            "an earlier job's map",
            "word/header1.xml",
            "<w:hdr" + PREFIXES + "><w:p><w:r><w:t>The firm</w:t></w:r></w:p></w:hdr>",
            "word/styles.xml",
            """
        <w:styles%s><w:style w:type='paragraph' w:styleId='Standard'><w:name w:val='Normal'/></w:style>
        <w:style w:type='paragraph' w:styleId='berschrift1'><w:name w:val='heading 1'/>
        <w:rPr><w:color w:val='7A1F1F'/></w:rPr></w:style>
        <w:style w:type='character' w:styleId='Caption'><w:name w:val='Another'/></w:style></w:styles>"""
                .formatted(PREFIXES),
            BODY,
            """
        <w:document%s><w:body><w:p><w:pPr><w:sectPr><w:headerReference w:type='default' r:id='header'/>
        </w:sectPr></w:pPr><w:r><w:t>%s</w:t></w:r></w:p>
        <w:sectPr><w:pgSz w:w='12240' w:h='20160'/></w:sectPr></w:body></w:document>"""
                .formatted(PREFIXES, oldText));
    Path file = folder.resolve("firm.dotx");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(UTF_8));
      }
    }
    return Optional.of(file);
  }

  @Test
  void aTemplateGivesItsLookAndNoneOfItsText() throws IOException {
    Optional<Path> template = template(TYPES + "template.main", "an earlier job's text");
    Map<String, String> parts = write(template, TEXT);
    assertEveryReferenceLeadsSomewhere(parts);
    assertThat(parts.get(BODY)).contains("\"berschrift1\"", "w:h=\"20160\"", "r:id=\"header\"");
    assertThat(parts.get("word/styles.xml"))
        .containsOnlyOnce("\"heading 1\"")
        .doesNotContain("17406B");
    assertThat(parts.get("word/header1.xml")).contains("The firm");
    assertThat(parts)
        .containsEntry("word/media/image1.png", "the logo")
        .isEqualTo(write(template, TEXT));
    assertThat(parts.values()).noneMatch(part -> part.contains("an earlier job"));
    assertThat(parts.get("[Content_Types].xml"))
        .contains("document.main")
        .doesNotContain("template");
  }

  @Test
  void anEarlierReportAsTheTemplateLeavesNoTraceOfItsJob() throws IOException {
    List<Document.Chapter> chapters = List.of(new Document.Chapter("Earlier flows", List.of(TEXT)));
    List<Cell.Words> status = List.of(new Cell.Words("Earlier status", "", ChartColor.GREEN));
    Document earlier =
        new Document("Earlier title", new LinkedHashMap<>(), status, "Earlier stamp", "", chapters);
    Path file =
        Files.write(folder.resolve("a.docx"), WordWriter.write(earlier, options(Optional.empty())));
    Map<String, String> parts = write(Optional.of(file), TEXT);
    assertEveryReferenceLeadsSomewhere(parts);
    assertThat(parts.values()).noneMatch(part -> part.contains("Earlier"));
    assertThat(parts.get("word/header1.xml")).containsOnlyOnce("revision B");
  }

  private static void assertRefused(Optional<Path> template, String reason) {
    assertThatIOException()
        .isThrownBy(() -> write(template, TEXT))
        .withMessageContainingAll("The template", reason);
  }

  @Test
  void aTemplateThatCannotBeUsedIsRefused() throws IOException {
    assertRefused(template("application/vnd.ms-word.document.macroEnabled.main", ""), "macros");
    assertRefused(template(TYPES + "document.main", "<"), "damaged");
    assertRefused(template(TYPES + "document.main", "a".repeat(17 << 20)), "too much");
    assertRefused(Optional.of(Files.writeString(folder.resolve("empty.docx"), "")), "damaged");
    byte[] old = HexFormat.of().parseHex("d0cf11e0a1b11ae1" + "00".repeat(512));
    assertRefused(Optional.of(Files.write(folder.resolve("old.doc"), old)), "Word 2003");
  }
}
