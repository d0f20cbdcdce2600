package org.volute.report.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.drawing.SvgWriter;
import org.volute.report.Logo;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;
import org.volute.report.ReportOptions.Depth;
import org.volute.rules.Rule;

class PackageTest {
  private static final String NAME =
      "<b>\u0141\u00F3d\u017A</b> \u041D\u0421 \u6CF5\u7AD9 & _x0041_";

  @TempDir Path folder;

  private Evaluation saved(String text) throws IOException {
    return Fixtures.engine()
        .evaluate(Files.writeString(folder.resolve("a.lift"), text), Optional.empty());
  }

  private static Evaluation example(String name) {
    return Fixtures.engine().evaluate(Fixtures.EXAMPLES.resolve(name + ".lift"), Optional.empty());
  }

  private static byte[] write(ReportFormat format, Evaluation design) throws IOException {
    return write(format, design, Depth.STANDARD);
  }

  private static byte[] write(ReportFormat format, Evaluation design, Depth depth)
      throws IOException {
    ReportOptions options =
        new ReportOptions(UnitSystem.US, ReportOptions.Paper.LETTER, Optional.empty(), true);
    return format.write(design, options.at(depth), share -> {}).bytes();
  }

  private static List<String> pages(PDDocument pdf) throws IOException {
    PDFTextStripper stripper =
        new PDFTextStripper() {
          @Override
          protected void processTextPosition(TextPosition letter) {
            if (letter.getDir() == 0) {
              assertThat(letter.getEndX())
                  .as("page %d", getCurrentPageNo())
                  .isLessThan(letter.getPageWidth() - 50);
            }
            super.processTextPosition(letter);
          }
        };
    stripper.setPageEnd("\f");
    return Stream.of(stripper.getText(pdf).split("\f"))
        .map(page -> page.replaceAll("\\s+", " "))
        .toList();
  }

  private static List<String> pages(Evaluation design) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(ReportFormat.PDF, design))) {
      return pages(pdf);
    }
  }

  private static List<Row> rows(Evaluation design) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(write(ReportFormat.XLSX, design)))) {
      for (var sheet : book.getSheets().toList()) {
        rows.addAll(sheet.read());
      }
    }
    return rows;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cedar-run",
        "hickory-flats",
        "canyon-crest",
        "juniper-ridge",
        "flawed",
        "epanet-tutorial"
      })
  void theContentsAndBookmarksLeadToTheirPages(String example) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(ReportFormat.PDF, example(example)))) {
      List<String> pages = pages(pdf);
      assertThat(pages).hasSize(pdf.getNumberOfPages()).allMatch(page -> page.length() > 150);
      List<Integer> starts = new ArrayList<>();
      for (PDOutlineItem chapter : pdf.getDocumentCatalog().getDocumentOutline().children()) {
        starts.add(pdf.getPages().indexOf(chapter.findDestinationPage(pdf)));
        assertThat(pages.get(starts.getLast())).contains(chapter.getTitle());
        assertThat(pages.get(1)).contains(chapter.getTitle() + " " + (starts.getLast() + 1));
      }
      assertThat(starts).startsWith(2).isSorted();
      pdf.getPages()
          .forEach(
              page -> assertThat(page.getResources().getXObjectNames()).as("bitmaps").isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "flawed, DOES NOT COMPLY",
    "maple-ridge, INCOMPLETE",
    "epanet-tutorial, NOT CHECKED",
    "cedar-run, No check fails"
  })
  void theCoverSaysHowTheDesignFares(String example, String words) throws Exception {
    byte[] sum =
        MessageDigest.getInstance("SHA-256")
            .digest(Files.readAllBytes(Fixtures.EXAMPLES.resolve(example + ".lift")));
    String cover = pages(example(example)).getFirst();
    assertThat(cover).contains(words, HexFormat.of().formatHex(sum));
    assertThat(!example.equals("cedar-run") || cover.contains("finds column separation")).isTrue();
    assertThat(cover.contains("No check fails")).isEqualTo(example.equals("cedar-run"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cedar-run", "elm-street", "mesa-verde", "pine-hills"})
  void theFullReportHoldsEveryRuleAssumptionAndStepThatIsCited(String example) throws IOException {
    Evaluation design = example(example);
    String html = new String(write(ReportFormat.HTML, design, Depth.FULL), UTF_8);
    assertThat(html).contains(design.pack().orElseThrow().rules().stream().map(Rule::id).toList());
    assertThat(html)
        .contains(
            design.findings().stream()
                .flatMap(finding -> finding.assumptions().stream())
                .map(text -> SvgWriter.escaped(text.toString()))
                .distinct()
                .toList());
    assertThat(html)
        .contains(
            design.findings().stream()
                .map(finding -> SvgWriter.escaped(finding.rule().reading()))
                .distinct()
                .toList());
    assertThat(html)
        .contains(
            Pattern.compile("step (\\d+)")
                .matcher(html)
                .results()
                .map(step -> "<tr><td class=\"number\">" + step.group(1) + "</td><td>")
                .distinct()
                .toList());
    assertThat(html).doesNotContainPattern("<script|<link|src=\"(?!data:)|href=\"(?!#)");
  }

  @ParameterizedTest
  @EnumSource
  void theSameInputGivesTheSameBytesInAnyFolder(ReportFormat format) throws IOException {
    Path copy =
        Files.copy(Fixtures.EXAMPLES.resolve("cedar-run.lift"), folder.resolve("cedar-run.lift"));
    Files.copy(Fixtures.EXAMPLES.resolve("pumps.lift"), folder.resolve("pumps.lift"));
    assertThat(write(format, Fixtures.engine().evaluate(copy, Optional.empty())))
        .isEqualTo(write(format, example("cedar-run")));
  }

  @ParameterizedTest
  @CsvSource({
    "cedar-run, STANDARD, 20",
    "mesa-verde, STANDARD, 45",
    "cedar-run, SUMMARY, 2",
    "mesa-verde, SUMMARY, 2",
    "elm-street, SUMMARY, 4"
  })
  void keepsToItsLength(String example, Depth depth, int mostPages) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(ReportFormat.PDF, example(example), depth))) {
      assertThat(pdf.getNumberOfPages()).isLessThanOrEqualTo(mostPages);
    }
  }

  @Test
  void usersTextComesOutAsTyped() throws IOException {
    Evaluation design =
        saved(
            Fixtures.example("maple-ridge")
                .replace("Maple Ridge lift station\" {", NAME + "\" { revision \"=1+1\""));
    assertThat(pages(design).getFirst())
        .contains("<b>\u0141\u00F3d\u017A</b> \u041D\u0421", "\u6CF5\u7AD9", "=1+1");
    assertThat(new String(write(ReportFormat.HTML, design), UTF_8))
        .contains(
            "<h1>&lt;b&gt;\u0141\u00F3d\u017A&lt;/b&gt; \u041D\u0421 \u6CF5\u7AD9 &amp; _x0041_")
        .doesNotContain("<b>");
    List<Cell> cells = rows(design).stream().flatMap(Row::stream).filter(Objects::nonNull).toList();
    assertThat(cells)
        .noneMatch(cell -> cell.getType() == CellType.FORMULA && cell.getFormula().equals("1+1"))
        .filteredOn(cell -> cell.getType() == CellType.STRING)
        .extracting(Cell::getText)
        .contains("=1+1", NAME.replace("_x0041_", "_x005F_x0041_"));
  }

  @Test
  void theWorkbookHasNumbersUnderUnitHeaders() throws IOException {
    List<Row> rows = rows(example("maple-ridge"));
    int header =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).getCellText(0).equals("Running"))
            .findFirst()
            .orElseThrow();
    assertThat(rows.get(header).getCellText(2)).isEqualTo("Flow (gpm)");
    assertThat(rows.get(header + 1).getCell(2).asNumber().doubleValue())
        .isCloseTo(296.8, within(0.05));
  }

  @Test
  void aTextLongerThanAPageIsNotCutOff() throws IOException {
    String reference =
        IntStream.range(0, 1500).mapToObj(i -> "word" + i).collect(joining(" "))
            + " "
            + "X".repeat(300);
    assertThat(
            String.join(
                " ",
                pages(saved(Fixtures.example("maple-ridge").replace("Sheet C-101", reference)))))
        .contains(reference.replace("X", "").split(" "));
  }

  @Test
  void takesPaperUnitsAndALogo() throws IOException {
    Path picture = folder.resolve("logo.png");
    ImageIO.write(new BufferedImage(30, 10, BufferedImage.TYPE_INT_RGB), "png", picture.toFile());
    ReportOptions options =
        new ReportOptions(
            UnitSystem.SI, ReportOptions.Paper.A4, Optional.of(Logo.read(picture)), false);
    try (PDDocument pdf =
        Loader.loadPDF(
            ReportFormat.PDF.write(example("maple-ridge"), options, share -> {}).bytes())) {
      assertThat(pdf.getPage(0).getMediaBox().getHeight()).isCloseTo(841.9f, within(0.1f));
      assertThat(pdf.getPage(0).getResources().getXObjectNames()).hasSize(1);
      assertThat(pages(pdf).get(2)).contains("L/s", "18.7").doesNotContain("gpm");
    }
    assertThatThrownBy(() -> Logo.read(Fixtures.EXAMPLES.resolve("pumps.lift")))
        .hasMessageContaining("PNG or JPEG");
  }

  @Test
  void theChecksumsAreOfTheBytesThatWereCalculated() throws Exception {
    Map<String, byte[]> files =
        Map.of(
            "a.lift", "\uFEFFimport \"b.lift\"\r\n".getBytes(StandardCharsets.UTF_16LE),
            "b.lift", "pump P { curve from \"c.csv\" }".getBytes(UTF_8),
            "c.csv", "Flow (gpm),Head (ft)\n0,60\n400,20\n".getBytes(UTF_8));
    for (var file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    Evaluation design = Fixtures.engine().evaluate(folder.resolve("a.lift"), Optional.empty());
    for (String name : files.keySet()) {
      Files.writeString(folder.resolve(name), "saved meanwhile");
    }
    String html = new String(write(ReportFormat.HTML, design), UTF_8);
    for (byte[] bytes : files.values()) {
      assertThat(html)
          .contains(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
    }
  }
}
