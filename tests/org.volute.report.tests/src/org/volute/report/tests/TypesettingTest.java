package org.volute.report.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.charts.ChartColor;
import org.volute.presentation.math.Equation;
import org.volute.presentation.math.Expression;
import org.volute.report.ReportOptions;
import org.volute.report.internal.document.Block;
import org.volute.report.internal.document.Cell;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.document.Orientation;
import org.volute.report.internal.document.UnitPowers;
import org.volute.report.internal.html.HtmlWriter;
import org.volute.report.internal.pdf.PdfWriter;

/** How documents that are made up for the purpose fall on the page. */
class TypesettingTest {
  private static final ReportOptions OPTIONS =
      new ReportOptions(UnitSystem.US, ReportOptions.Paper.LETTER, Optional.empty(), false);

  /** The lines of a page between its header and its footer, and their letters. */
  private record Page(List<String> lines, List<TextPosition> letters) {
    String text() {
      return String.join(" ", lines).replaceAll("\\s+", " ");
    }

    TextPosition at(String letter) {
      return letters.stream().filter(each -> each.getUnicode().equals(letter)).findFirst().get();
    }
  }

  private static Document document(Document.Form form, List<Document.Chapter> chapters) {
    return new Document(
        "Mill",
        new LinkedHashMap<>(Map.of("Client", "City")),
        List.of(new Cell.Words("No check fails", "", ChartColor.TEXT)),
        "stamp",
        "",
        chapters,
        "Design report",
        form);
  }

  private static Document sheet(List<? extends Block> blocks) {
    return document(
        Document.Form.SHEET, List.of(new Document.Chapter("Flows", List.copyOf(blocks))));
  }

  /** Reads the PDF, and requires every letter to lie between the margins. */
  private static List<Page> pages(Document document) throws IOException {
    List<TextPosition> letters = new ArrayList<>();
    PDFTextStripper stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            assertThat(letter.getX()).isBetween(53f, 612f - 53);
            if (letter.getY() > 45 && letter.getY() < 792 - 53) {
              letters.add(letter);
              super.processTextPosition(letter);
            }
          }
        };
    List<Page> pages = new ArrayList<>();
    try (PDDocument pdf = Loader.loadPDF(PdfWriter.write(document, OPTIONS).bytes())) {
      for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        pages.add(new Page(stripper.getText(pdf).lines().toList(), List.copyOf(letters)));
        letters.clear();
      }
    }
    return pages;
  }

  private static Expression.Number number(int value) {
    return new Expression.Number(Integer.toString(value), value, "");
  }

  private static Block.Working working(Expression formula) {
    Expression.Symbol symbol = new Expression.Symbol("Q", "z");
    return new Block.Working(
        new Equation(
            "Peak <b>",
            symbol,
            formula,
            Optional.empty(),
            new Expression.Number("4", 4, "ft³"),
            List.of(),
            ""),
        "1",
        List.of(new Block.Where(symbol, "the peak")));
  }

  private static Block.Table table(int rows) {
    return Block.Table.of(
            List.of("Name"), IntStream.range(0, rows).mapToObj(i -> Block.Row.ofWords("row" + i)))
        .captioned("Pipes");
  }

  @Test
  void aFractionIsStackedAndScriptsLeaveTheLine() throws IOException {
    Expression power = new Expression.Power(new Expression.Root(number(9)), number(2));
    Document document = sheet(List.of(working(new Expression.Fraction(number(7), power))));
    Page page = pages(document).getFirst();
    float line = page.at("=").getY();
    assertThat(page.at("7").getY()).isLessThan(line - 4);
    assertThat(page.at("9").getY()).isGreaterThan(line + 4);
    assertThat(page.at("2").getY()).isLessThan(page.at("9").getY() - 2);
    assertThat(page.at("z").getY()).isGreaterThan(line + 1);
    assertThat(page.at("4").getY()).isCloseTo(line, within(0.01f));
    assertThat(page.at(")").getEndX()).isCloseTo(612f - 54, within(0.1f));
    assertThat(page.text()).contains("Peak <b>", "4 ft³", "= the peak");
    assertThat(HtmlWriter.write(document, OPTIONS))
        .contains(
            "<msub><mi>Q</mi><mtext>z</mtext></msub>",
            "<mfrac><mn>7</mn><msup><msqrt><mn>9</mn></msqrt><mn>2</mn></msup></mfrac>")
        .doesNotContain("<b>");
  }

  @Test
  void aLongEquationBreaksAndKeepsEveryTermAtFullSize() throws IOException {
    List<Expression> terms =
        IntStream.range(500, 560).<Expression>mapToObj(i -> number(i)).toList();
    Expression sum =
        new Expression.Sum(terms.stream().map(term -> new Expression.Addend(false, term)).toList());
    for (Expression formula :
        List.of(
            sum,
            new Expression.Product(terms),
            new Expression.Call("max", terms),
            new Expression.Fraction(sum, number(2)),
            new Expression.Root(sum),
            new Expression.Power(new Expression.Group(sum), number(2)))) {
      Document document = sheet(List.of(working(formula)));
      List<String> digits = terms.stream().map(Expression::plainText).toList();
      Page page = pages(document).getFirst();
      assertThat(page.text()).containsSubsequence(digits);
      assertThat(page.at("5").getXScale()).isCloseTo(page.at("4").getXScale(), within(0.01f));
      assertThat(HtmlWriter.write(document, OPTIONS))
          .containsSubsequence(digits.stream().map(text -> "<mn>" + text + "</mn>").toList());
    }
  }

  @Test
  void arithmeticInATableHasRaisedPowersButWordsStayAsTyped() throws IOException {
    Block.Row row =
        Block.Row.of(Cell.Arithmetic.of("sqrt(9) × 7^1.85 × 6^(2 / 3)"), Cell.of("a^4"));
    Document document = sheet(List.of(Block.Table.of(List.of("Sum", "Name"), Stream.of(row))));
    Page page = pages(document).getFirst();
    assertThat(page.at("8").getY()).isLessThan(page.at("7").getY() - 2);
    assertThat(page.text()).containsOnlyOnce("^").contains("a^4");
    assertThat(HtmlWriter.write(document, OPTIONS))
        .contains("√(9) × 7<sup>1.85</sup> × 6<sup>2/3</sup>", "a^4");
  }

  @Test
  void aUnitsPowersAreRaisedOnThePageButNotInTheWorkbook() {
    Block.Table table =
        new Block.Table(List.of(new Block.Column("Flow", "m3/d", "", Block.Medium.ANY)), List.of());
    assertThat(table.on(Block.Medium.PAGE).columns().getFirst().title()).isEqualTo("Flow (m³/d)");
    assertThat(table.on(Block.Medium.WORKBOOK).columns().getFirst().unit()).isEqualTo("m3/d");
    assertThat(UnitPowers.inSentence("Manhole m3 has 2 ft2 at 9.8 kN/m3."))
        .isEqualTo("Manhole m3 has 2 ft² at 9.8 kN/m³.");
  }

  /** Sections of growing length bring the page's foot to every place in a section. */
  @Test
  void noHeadingOrLoneRowIsStranded() throws IOException {
    List<Block> blocks = new ArrayList<>();
    for (int rows = 2; rows < 50; rows++) {
      blocks.addAll(
          List.of(new Block.Heading("Part"), new Block.Subheading("Lesser"), table(rows)));
    }
    List<Page> pages = pages(sheet(blocks));
    for (Page page : pages) {
      assertThat(page.text()).matches(".*row\\d+ row\\d+").doesNotContainPattern("Name row\\d+ P");
    }
    for (Page page : pages.subList(1, pages.size())) {
      assertThat(page.text()).containsPattern("^(Part|Table \\d+, continued Name)");
    }
    String text = pages.stream().map(Page::text).collect(joining(" "));
    assertThat(text).contains("continued", "Table 48. Pipes");
    assertThat(text.split("row\\d+", -1)).hasSize(IntStream.range(2, 50).sum() + 1);
  }

  @Test
  void longTextsOfEveryKindAreWhole() throws IOException {
    String text = IntStream.range(0, 1200).mapToObj(i -> "w" + i + ";").collect(joining(" "));
    for (Block block :
        List.of(
            new Block.Bullets(List.of(text)),
            new Block.Facts(List.of(new Block.Fact("Note", text))),
            new Block.Requirement(text, "2", "1", "4.1", "Fails", ChartColor.VERMILION),
            working(new Expression.Words(text)))) {
      assertThat(pages(sheet(List.of(block))).stream().map(Page::text).collect(joining(" ")))
          .containsSubsequence(text.split(" "));
    }
  }

  @Test
  void theContentsKeepToOnePageAndAppendicesAreLettered() throws IOException {
    for (int sections : List.of(1, 12, 40)) {
      List<Block> blocks =
          Stream.generate(() -> List.of(new Block.Heading("Part"), new Block.Paragraph("A", false)))
              .limit(sections)
              .<Block>flatMap(List::stream)
              .toList();
      List<Document.Chapter> chapters = new ArrayList<>();
      IntStream.range(0, 6).forEach(i -> chapters.add(new Document.Chapter("Flows", blocks)));
      chapters.add(new Document.Chapter("Inputs", blocks).asAppendix());
      List<Page> pages = pages(document(Document.Form.REPORT, chapters));
      assertThat(pages.get(2).text()).startsWith("1 Flows");
      int appendix =
          IntStream.range(2, pages.size())
              .filter(i -> pages.get(i).text().contains("Appendix A Inputs A.1 Part"))
              .findFirst()
              .orElseThrow();
      assertThat(pages.get(1).text()).contains("1 Flows 3", "Appendix A Inputs " + (appendix + 1));
      assertThat(pages.get(1).text().contains("6.1 Part")).isEqualTo(sections < 40);
    }
  }

  private static byte[] picture(String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(300, 900, BufferedImage.TYPE_INT_RGB), format, bytes);
    return bytes.toByteArray();
  }

  @Test
  void textFillsTheGapBeforeAPhotoThatWaitsForTheNextPage() throws IOException {
    Document document =
        sheet(
            List.of(
                new Block.Photo(picture("png"), "Site"),
                new Block.Photo(picture("jpeg"), "Well \"1\""),
                new Block.Paragraph("Afterward", false)));
    List<Page> pages = pages(document);
    assertThat(pages.getFirst().text()).endsWith("Figure 1. Site Afterward");
    assertThat(pages.getLast().text()).isEqualTo("Figure 2. Well \"1\"");
    assertThat(HtmlWriter.write(document, OPTIONS))
        .contains("data:image/png", "alt=\"Well &quot;1&quot;\" src=\"data:image/jpeg")
        .doesNotContain("<nav>");
  }

  /** The bytes are a JPEG file's start, with one Exif entry in either order of bytes. */
  @Test
  void readsHowTheCameraWasHeld() throws IOException {
    String start = "FFD8FFE10022457869660000";
    assertThat(orientation(start + "4D4D002A000000080001011200030000000100060000"))
        .isEqualTo(new Orientation(90, false));
    assertThat(orientation(start + "49492A00080000000100120103000100000008000000"))
        .isEqualTo(new Orientation(270, false));
    assertThat(List.of(orientation(start + "4D4D002A7F"), Orientation.of(picture("jpeg"))))
        .containsOnly(new Orientation(0, false));
  }

  private static Orientation orientation(String hex) {
    return Orientation.of(HexFormat.of().parseHex(hex));
  }
}
