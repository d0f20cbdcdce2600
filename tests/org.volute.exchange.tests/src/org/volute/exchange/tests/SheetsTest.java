package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.PumpCurve;
import org.volute.analysis.working.Figure;
import org.volute.dsl.sheet.SheetException;
import org.volute.engine.Evaluation;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Unit;
import org.volute.model.values.TableColumn;

class SheetsTest {
  private static final String CURVE =
      "| flow gpm | head ft | | 0 | 72.5 | | 500 | 60 | | 1200 | 33 |";

  @TempDir Path folder;

  private static ExchangedText read(Path file) throws SheetException {
    return DesignImport.read(ImportRequest.of(file));
  }

  /** A slash with spaces around it ends a line. */
  private Path csv(String lines) throws IOException {
    return Files.writeString(
        folder.resolve("sp4.csv"), lines.replace(" / ", "\r\n").replace("~", "\t"));
  }

  private static String flat(ExchangedText design) {
    return design.text().replaceAll("\\s+", " ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Flow (GPM),Head (ft) / 0,72.5 / 500,60 / \"1,200\",33",
        "Q;H / gpm;ft / 0;72,5 / 500;60 / 1.200;33",
        "Acme pumps, model SP4 /  / ,Q [US gpm],TDH [feet], / ,0,72.5, / ,,, / ,500,60, / ,1200,33, / Subject to change",
        "head_ft~flow_gpm / 33~1 200 / 60~500 / 72.5~0",
        "sep=; / Capacity in gpm;Total head, ft;Notes / 0;72.5;shut-off / 500;60; / 1.2E3;33;",
        "| Flow gpm | Head ft | / |---|---| / | 0 | 72.5 | / | 500 | 60 | / | 1200 | 33 |",
        "Flow (gpm)   Total Head (ft) / 0   72.5 / 500   60 / 1200   33",
        "Flow \uFF08gpm\uFF09,Head (ft) / \uFF10,72.5 / 500,60 / 1200,33 / Total,165.5",
        "Flow,Head / 0 gpm,72.5 ft / 500 gpm,60 ft / Flow,Head / 1200 gpm,33 ft",
        "Flow (gpm),Flow (L/s),Head (ft),Eff (%) / 0,0,72.5,- / 500,31.5,60,n/a / 1200,75.7,33,"
      })
  void readsACurveHoweverItWasSaved(String lines) throws Exception {
    assertThat(flat(read(csv(lines)))).contains("pump sp4 { curve { " + CURVE + " } }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
  void readsOtherEncodings(String charset) throws Exception {
    Path file =
        Files.write(
            folder.resolve("a.csv"),
            "Pumpe f\u00FCr Abwasser\nQ (m\u00B3/h);H (m)\n0;22,5\n90;12".getBytes(charset));
    assertThat(flat(read(file))).contains("| flow m3/h | head m | | 0 | 22.5 | | 90 | 12 |");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      value = {
        "Flow,Head (ft) / 0,72 / 500,60 => 1 => 'Flow' has no unit",
        "Flow (gpm x 100),Head (ft) / 0,72 / 5,60 => 1 => 'gpm x 100' is not a known unit",
        "Flow (gpm),Head (psi) / 0,72 ft / 500,60 => 2 => A column has one unit",
        "Q (gpm);H (ft) / 0;72 / 1,200;33 => 3 => can be 1200 or 1.200",
        "Q (gpm);H (ft) / 0;72,5 / 5;70,5 / 9;33.5 => 4 => with a decimal comma",
        "Q (gpm),H (ft) / 0,72,5 / 500,60 => 2 => more cells than the header",
        "Q (gpm),H (ft) / 0,72 /  / 5OO,60 => 4 => '5OO' under 'flow' is not a number",
        "Q (gpm),H (ft) / 0,72 / 500,60 / 400,65 => 4 => must all rise or all fall",
        "Q (gpm),H (ft) / 0,72 / ,60 => 3 => Every row needs a value",
        "Q (gpm),H (ft) / 0,72 / 500,-60 => 3 => under 'head'",
        "Q (gpm),H (ft),H (ft) / 0,72,80 / 500,60,66 => 1 => More than one column",
        "Q (gpm),H (ft) / L/s,ft / 0,72 => 2 => A column has one unit",
        "Q (gpm),H (ft),Eff (%) / 0,72,0 / 500,60,0.7 => 1 => may be fractions",
        "Q (gpm),H (ft) => 1 => no rows",
        "0,72 / 500,60 => 1 => No line is a header",
        "MH,Rim (ft) / A,10 / A,11 => 3 => here twice"
      })
  void namesTheCauseAndNeverGuesses(String lines, int line, String cause) throws IOException {
    Path file = csv(lines);
    assertThatThrownBy(() -> read(file))
        .isInstanceOfSatisfying(
            SheetException.class,
            e -> assertThat(e.in("f")).startsWith("f:" + line + ": ").contains(cause));
  }

  @Test
  void readsAProfileInStationing() throws Exception {
    assertThat(
            flat(
                read(
                    csv(
                        "Sta.,Invert Elev (ft),Existing Grade (ft) / 7+50.5,815,820 / 0+00,806.5,"))))
        .contains(
            "profile { | at ft | elevation ft | ground ft | | 0+00 | 806.5 | - | | 7+50.5 | 815 | 820 | }");
  }

  @Test
  void readsManholesWithTheirPipes() throws Exception {
    ExchangedText design =
        read(
            csv(
                "MH No.,Rim (ft),Inv In (ft),Inv Out (ft),To MH,Length (ft),Size (in),Material,Lots / MH 2,110,,102,MH 1,200,8,PVC D3034 SDR 35,40 / MH 1,109,101,100.9,End,100,8,pvc-d3034 sdr-35,0"));
    assertThat(flat(design))
        .contains("manhole \"MH 2\" { rim 110 ft load 40 lots }", "outfall End");
    assertThat(
            Fixtures.valid(design.text())
                .analysis()
                .orElseThrow()
                .sewers()
                .getFirst()
                .reaches()
                .getFirst()
                .hydraulics()
                .slope()
                .si())
        .isCloseTo(0.005, within(1e-9));
  }

  @Test
  void readsAMakersZoneTable() throws Exception {
    assertThat(
            flat(
                read(
                    csv(
                        "Zone Number;Connects to Zone;Homes;Length (m);Size (mm);Material;Outlet (m) / 1;2;3;97,5;40;HDPE IPS DR11; / 2;2;8;270;50;HDPE IPS DR11;41"))))
        .contains(
            "zone \"1\" { homes 3 pipe 97.5 m of 40 mm hdpe-ips dr-11 to \"2\" }",
            "dr-11 outlet 41 m }");
  }

  private Path workbook(String... sheets) throws IOException {
    Path file = folder.resolve("sp4.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "Test", null)) {
      book.newWorksheet("Notes").value(0, 0, "Nothing here");
      for (String name : sheets) {
        Worksheet sheet = book.newWorksheet(name);
        List<String> headings = List.of("Flow (gpm)", "Head (ft)", "Efficiency");
        double[][] rows = {{1.125, 72, 0.1}, {500, 60 + name.length(), 0.625}};
        for (int column = 0; column < headings.size(); column++) {
          sheet.value(2, column + 1, headings.get(column));
          sheet.value(3, column + 1, rows[0][column]);
          sheet.value(4, column + 1, rows[1][column]);
        }
        sheet.range(3, 3, 4, 3).style().format("0.0%").set();
      }
    }
    return file;
  }

  @Test
  void aRowThatIsStruckThroughIsNamed() throws Exception {
    Path file = folder.resolve("struck.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "Test", null)) {
      Worksheet sheet = book.newWorksheet("Curve");
      sheet.value(0, 0, "Flow (gpm)");
      sheet.value(0, 1, "Head (ft)");
      for (int row = 1; row <= 4; row++) {
        sheet.value(row, 0, 100 * row);
        sheet.value(row, 1, 80 - 10 * row);
      }
      sheet.range(2, 0, 2, 1).style().strikethrough().set();
    }
    assertThat(read(file).remarks()).anyMatch(remark -> remark.contains("strikes through line 3,"));
  }

  @Test
  void aWorkbooksNumbersAndPercentagesAreTakenAsStored() throws Exception {
    assertThat(flat(read(workbook("A"))))
        .contains("| efficiency % | | 1.125 | 72 | 10 | | 500 | 61 | 62.5 |");
  }

  @Test
  void aRunLogTakesAWorkbooksDatesAndTimes() throws IOException {
    LocalDateTime start = LocalDateTime.of(2026, 2, 28, 23, 40);
    try (OutputStream out = Files.newOutputStream(folder.resolve("log.xlsx"));
        Workbook book = new Workbook(out, "Test", null)) {
      Worksheet sheet = book.newWorksheet("Log");
      sheet.value(0, 0, "Start time");
      sheet.value(0, 1, "Stop time");
      for (int run = 1; run <= 2; run++) {
        sheet.value(run, 0, start.plusMinutes(15L * run));
        sheet.value(run, 1, start.plusMinutes(15L * run + 3));
      }
      sheet.range(1, 0, 2, 1).style().format("m/d/yyyy h:mm").set();
    }
    Evaluation evaluation = evaluate("station S { run-log from \"log.xlsx\" }");
    assertThat(evaluation.hasErrors()).as(evaluation.diagnostics().toString()).isFalse();
    assertThat(
            TableColumn.STOP.readSi(
                evaluation.design().model().getStations().getFirst().getRunLog()))
        .containsExactly(new double[] {1438 * 60, 1453 * 60}, within(0.1));
  }

  @Test
  void aDesignNamesTheSheetIfSeveralFit() throws IOException {
    workbook("A", "BB");
    String design = "pump P { curve from \"sp4.xlsx\" %s } station S { pumps 2 x P }";
    assertThat(evaluate(design.formatted("")).diagnostics())
        .singleElement()
        .matches(error -> error.message().contains("Name the sheet: 'A' or 'BB'"));
    PumpCurve curve =
        evaluate(design.formatted("sheet \"BB\""))
            .analysis()
            .orElseThrow()
            .stations()
            .getFirst()
            .pumps()
            .get()
            .getFirst()
            .model()
            .curve()
            .get();
    assertThat(
            curve
                .headAt(Figure.cited("Flow", curve.flows().getLast(), "test"))
                .value()
                .in(Unit.FOOT))
        .isCloseTo(62, within(1e-9));
  }

  @Test
  void aWorkbookThatInflatesIsRefused() throws IOException {
    Path file = folder.resolve("big.xlsx");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      out.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int i = 0; i < 65; i++) {
        out.write(new byte[1 << 20]);
      }
    }
    assertThatThrownBy(() -> read(file)).hasMessageContaining("too large");
  }

  private Evaluation evaluate(String text) {
    return Fixtures.engine().evaluate(folder.resolve("a.lift"), text);
  }

  @Test
  void aCurveFromAFileGivesTheFlowOfTheSameCurveInTheText() throws IOException {
    Path file = csv("Q;H / gpm;ft / 500;33 / 400;44 / 300;53,4 / 200;61,2 / 100;67,4 / 0;72");
    Evaluation design =
        evaluate(
            Fixtures.example("maple-ridge")
                .replaceFirst("(?s)curve \\{.*?}", "curve from \"sp4.csv\""));
    assertThat(
            design
                .analysis()
                .orElseThrow()
                .stations()
                .getFirst()
                .in(SystemCase.Role.DESIGN)
                .leastSingleFlow()
                .value()
                .in(Unit.GPM))
        .isCloseTo(296.8, within(0.05));
    assertThat(design.design().files()).contains(file.toRealPath());
  }

  @Test
  void aFaultInAFileIsAnErrorWithBothPlaces() throws IOException {
    csv("Title / Flow,Head (ft) / 0,72");
    assertThat(
            evaluate("pump P {\n curve from \"sp4.csv\" }\npump Q { curve from \"none.csv\" }")
                .diagnostics())
        .extracting(error -> error.place().line() + " " + error.message())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("2 sp4.csv:2: The column 'Flow' has no unit"),
            second -> assertThat(second).startsWith("3 none.csv:1: There is no such file"));
  }

  @Test
  void aFileNameWithoutQuotesIsExplained() {
    assertThat(evaluate("pump P { curve from sp4.csv }").diagnostics())
        .singleElement()
        .matches(error -> error.message().endsWith("curve from \"table.csv\""));
  }
}
