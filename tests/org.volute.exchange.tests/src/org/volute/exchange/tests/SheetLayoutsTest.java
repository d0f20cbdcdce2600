package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.dsl.load.DesignLoader;
import org.volute.dsl.load.LoadedDesign;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetFinder;
import org.volute.dsl.sheet.SheetPreview;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ImportPreview;
import org.volute.exchange.ImportRequest;
import org.volute.hydraulics.units.Kind;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Table;

/** Finds the table in sheets of many layouts. A slash with spaces around it ends a line. */
class SheetLayoutsTest {
  private static final String CURVE =
      "| flow gpm | head ft | | 0 | 90 | | 200 | 82 | | 400 | 58 | }";
  private static final String PROFILE =
      "| at ft | elevation ft | | 0+00 | 104 | | 7+00 | 156 | | 20+00 | 135 | }";
  private static final String MAIN =
      "main FM { pipe 2000 ft of 6 in pvc-c900 dr-18  profile from \"t.csv\" %s }";

  @TempDir Path folder;

  private ImportRequest request(String lines, String... choices) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), lines.replace(" / ", "\n"));
    return ImportRequest.of(file)
        .withColumns(
            Stream.of(choices).map(each -> ColumnChoice.parse(each).orElseThrow()).toList());
  }

  private String imported(String lines, String... choices) throws IOException, SheetException {
    return DesignImport.read(request(lines, choices)).text().replaceAll("\\s+", " ");
  }

  private LoadedDesign load(String lines, String design) throws IOException {
    request(lines);
    return DesignLoader.load(folder.resolve("a.lift"), design);
  }

  private static String cells(Table table) {
    return String.join(
        " ",
        table.getRows().stream()
            .flatMap(row -> row.getCells().stream())
            .map(Measure::getNumber)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Flow,Total Dynamic / (gpm),Head (ft) / 0,90 / 200,82 / 400,58",
        "Model A6, / ,Total / Flow,Dynamic / Rate,Head / USgpm,ft / 0,90 / 200,82 / 400,58",
        "Pump Curve, / Capacity (U.S. GPM),Pump TDH (ft of water) / 0,90 / 200,82 / 400,58",
        "GPM,Feet of Head / Shut-off,90 / 200,82 / 400,58",
        "FlowRate_gpm,Head (TDH) [ft] / 0,90 / 200,82 / 400,58",
        "Model A6 / Flow (gpm),0,200,400 / Head (ft),90,82,58",
        "Point,,1,2,3 / Flow,gpm,0,200,400 / Head,ft,90,82,58",
        "Flow (gpm),Static (ft),TDH (ft),Pump Curve (ft) / 0,35,35,90 / 200,35,44,82 / 400,35,66,58",
        ",System,Pump / Flow (gpm),Head (ft),Head (ft) / 0,35,90 / 200,44,82 / 400,66,58",
        "Flow (gpm),TDH (ft),Pump A (ft) / 0,35,90 / 200,44,82 / 400,66,58",
        "Flow (gpm),Head (ft),,Flow (gpm),System Head (ft) / 0,90,,0,35 / 200,82,,100,38 / 400,58,,300,50 / ,,,500,80",
        "System / Flow (gpm),TDH (ft) / 0,35 / 300,50 /  / Pump / Flow (gpm),TDH (ft) / 0,90 / 200,82 / 400,58",
        "Flow (gpm),Head (ft) / 0,90 / 200,82 / 400,58 /  / Flow (gpm),Loss (ft) / 500,45 / 600,55",
        "Flow (gpm),Head (ft),Flow (L/s),Head (m) / 0,90,0,27.4 / 200,82,12.6,25 / 400,58,25.2,17.7",
        "Flow (gpm),Head (psi),Head (ft) / 0,39,90 / 200,35.5,82 / 400,25,58",
        "A6 / Flow,Head / gpm,ft / 0,90 / 200,82 / Acme / Page 1 of 2 / A6 / Flow,Head / gpm,ft / 200,82 / 400,58",
        "Flow (gpm),Head (ft),Eff (%) / 0,90,#DIV/0! / 200,82, / 300,#N/A, / 400,58, / 500,, / Speed:,1750 rpm",
        "Flow (gpm),Head (ft),Note / 0,90, / 200,82, / 400,58, /  / 310,71,duty point"
      })
  void findsTheOneCurve(String lines) throws Exception {
    assertThat(imported(lines)).containsOnlyOnce("curve {").contains(CURVE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Station,Elevation (ft),Pipe I.E. (ft) / 0+00,109,104 / 7+00,165,156 / 20+00,140,135",
        "Sta,Distance (ft),Flowline (ft NAVD88),Grade (%) / 0+00,0,104,7.4 / 7+00,700,156,-1.6 / 20+00,1300,135,",
        ",Elevation (ft), / Station,Top of Pipe,Invert / 0+00,105,104 / 7+00,157,156 / 20+00,136,135",
        "Station,\"Invert Elev., ft NGVD 29\" / 30+50,135 / 17+50,156 / 10+50,104",
        "Ground / Sta,Elevation (ft) / 0+00,109 / 7+00,160 /  / Pipe / Sta,Elevation / 0+00',104' / 7+00',156' / 20+00',135'",
        "Station,0+00,7+00,20+00 / Invert (ft),104,156,135"
      })
  void findsTheInverts(String lines) throws Exception {
    assertThat(imported(lines)).contains(PROFILE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A4 / Flow (gpm),Head (ft) / 0,62 / 100,58 /  / B6 / Flow (gpm),Head (ft) / 400,55 / 600,48",
        "Flow (gpm),Head (ft) / 0,62 / 100,58 / Flow (gpm),Head (ft) / 400,88 / 600,48",
        "Flow (gpm),Head (ft) / A4 / 0,62 / 100,58 / B6 / 50,55 / 600,48",
        "Head (ft),Model A (gpm),Model B (gpm) / 62,0,0 / 58,100,300 / 48,,600",
        "Flow (gpm),Head (ft) / 0,62 / 100,58 / Model B6 / 400,55 / 600,48",
        ",Head (ft), / Flow (gpm),1150,1750 / 0,62,70 / 100,58,66 / 600,,48",
        "Model,Flow (gpm),Head (ft) / A4,0,62 / A4,100,58 / B6,0,55 / B6,600,48",
        "A4,,,B6, / Flow (gpm),Head (ft),,Flow (gpm),Head (ft) / 0,62,,400,55 / 100,58,,500,52 / ,,,600,48",
        "Flow (gpm),Head 1150 rpm (ft),Head 1750 rpm (ft) / 0,62,70 / 100,58,66 / 600,,48",
        "A4 / Flow (gpm),0,100 / Head (ft),62,58 /  / B6 / Flow (gpm),400,600 / Head (ft),55,48"
      })
  void keepsTwoCurvesApart(String lines) throws Exception {
    assertThat(imported(lines))
        .containsPattern("pump .*\\| 100 \\| 58 \\| } } pump .*\\| 600 \\| 48 \\| } }");
    assertThat(load(lines, "pump P { curve from \"t.csv\" }").diagnostics())
        .singleElement()
        .matches(error -> error.isError() && error.message().contains("more than one such table"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Flow (gpm),Head 9.0 in (ft),Head 9.5 in (ft),Eff 9.5 in (%) / 0,73,81, / 300,55,63,70",
        ",9 in impeller,9.5 in impeller, / Flow (gpm),Head (ft),Head (ft),Eff (%) / 0,73,81, / 300,55,63,70",
        "Flow,Head (ft),,Eff (%) / (gpm),9 in,9.5 in,9.5 in / 0,73,81, / 300,55,63,70"
      })
  void curvesNamedByDiametersAreImpellers(String lines) throws Exception {
    assertThat(imported(lines))
        .contains(
            "impeller 9 in { curve { | flow gpm | head ft | | 0 | 73 | | 300 | 55 | } }",
            "impeller 9.5 in { curve { | flow gpm | head ft | efficiency % | | 0 | 81 | - | | 300 | 63 | 70 | } }");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      value = {
        "Flow (gpm),Head 9 in (ft),Head 10 in (ft) / 0,73,90 / 300,55,72 => column \"Head 10 in (ft)\" = head",
        "Q (gpm),H (ft),,Q (gpm),H (ft) / 0,73,,0,90 / 300,55,,300,72 => column \"E\" = head",
        "A / Q (gpm),H (ft) / 0,73 / 300,55 / B / Q (gpm),H (ft) / 0,90 / 300,72 => column \"B6\" = head",
        "Flow (gpm),TDH (ft),NP 3127 / 0,35,90 ft / 300,53,72 ft => column \"NP 3127\" = head",
        "Flow,Head (ft) / 0,90 / 300,72 => column \"Flow\" = flow gpm"
      })
  void theChoiceThatARefusalOffersSettlesIt(String lines, String choice) throws IOException {
    String design = "pump P { curve from \"t.csv\" %s }";
    assertThat(load(lines, design.formatted("")).diagnostics().getFirst().message())
        .contains(choice);
    LoadedDesign settled = load(lines, design.formatted(choice));
    assertThat(settled.diagnostics()).noneMatch(Diagnostic::isError);
    assertThat(cells(settled.model().getPumps().getFirst().getCurve())).isEqualTo("0 90 300 72");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      value = {
        "0,90 / 200,82 / 400,58 => A=flow:gpm;2=head:ft",
        "Pompe / Debit,Hauteur / 0,90 / 200,82 / 400,58 => a=flow:gpm;b=head:ft",
        "Debit (gpm),Hauteur (ft) / 0,90 / 200,82 / 400,58 => debit=flow;Hauteur (ft)=tdh",
        "Q (L/s),H (ft),Eff (%) / 0,90,0 / 200,82,0.6 / 400,58,0.7 => Q=flow:gpm;Eff=ignore"
      })
  void choicesOverruleTheHeadings(String lines, String choices) throws Exception {
    assertThat(imported(lines, choices.split(";"))).contains(CURVE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      value = {
        "Q (gpm),H (ft) / 0,90 / 9,80 => Lift=head => no column 'Lift'. The columns are 'Q (gpm)' and 'H (ft)'",
        "Q (gpm),H (ft) / 0,90 / 9,80 => F=power:hp => no column 'F'",
        "Q (gpm),H (ft) / 0,90 / 9,80 => H=height => cannot mean 'height' here. Use flow, head,",
        "Q (gpm),H (ft) / 0,90 / 9,80 => H=head:gpm => measures a flow",
        "Q (gpm),Lift (ft) / 0,90 / 9,80 => => The columns are 'Q (gpm)' and 'Lift (ft)'",
        ",Static / Flow (gpm),Head (ft) / 0,35 / 9,34 => => 'Static Head (ft)'",
        "Flow (gpm),Discharge Head (ft) / 0,90 / 9,80 => => and 'Discharge Head (ft)'",
        "Existing Ground / Sta,Elev (ft) / 0+00,109 / 7+00,165 => => the pipe's invert or the ground",
        "Sta,Elev (ft),Depth (ft) / 0+00,109,5 / 7+00,165,9 => => the pipe's invert or the ground",
        "Sta,Invert (ft),Proposed Invert (ft) / 0+00,109,105 / 7+00,165,160 => => --column \"Invert (ft)=elevation\"",
        "Sta,Invert (ft NAVD88),Ground (ft NGVD29) / 0+00,100,105 / 7+00,155,160 => => different datums",
        "Flow (gpm),0,200,400 / Head (ft),90,8x,58 => => In column C: '8x'"
      })
  void refusesAndSaysWhy(String lines, @Nullable String choice, String cause) {
    assertThatThrownBy(() -> imported(lines, Stream.ofNullable(choice).toArray(String[]::new)))
        .hasMessageContaining(cause);
  }

  @Test
  void oneHintSaysWhatWasReadAndPassedOver() throws IOException {
    LoadedDesign design =
        load(
            "Time (h),Pump Flow (gpm),Influent Flow (gpm) / 0,0,40 / 1,350,60 / Total,350,100",
            "station S { inflow { series from \"t.csv\" } }");
    assertThat(design.diagnostics())
        .singleElement()
        .extracting(Diagnostic::message)
        .asString()
        .contains(
            "'Influent Flow (gpm)' as flow in gpm", "Passed over 'Pump Flow (gpm)'", "line 4");
  }

  @Test
  void aRiserKeepsBothItsInverts() throws Exception {
    assertThat(imported("Station,Invert (ft) / 20+00,135 / 0+00,104 / 0+00,98"))
        .contains("vertical riser", "| 0+00 | 98 | | 0+00.01 | 104 | | 20+00 | 135 |");
  }

  @Test
  void aProfileIsCountedFromItsFirstStationIfItSpansTheMain() throws Exception {
    String lines = "Station,Invert (ft) / 10+00,104 / 17+00,156 / 30+00,135";
    assertThat(imported(lines)).contains("first-station 10+00 ft", PROFILE);
    LoadedDesign design = load(lines, MAIN.formatted("air-valve at 7+00  air-valve at 17+00"));
    assertThat(cells(design.model().getMains().getFirst().getProfile()))
        .isEqualTo("0+00 104 7+00 156 20+00 135");
    assertThat(design.diagnostics())
        .extracting(Diagnostic::message)
        .satisfiesExactly(
            hint -> assertThat(hint).contains("The stationing starts at 10+00"),
            warning -> assertThat(warning).contains("If it is a station of the plans, write 700"));
    assertThat(
            load(lines.replace("30+00", "28+00"), MAIN.formatted(""))
                .diagnostics()
                .getFirst()
                .message())
        .contains("spans 1,800");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aGroupsNameReachesItsColumnsMergedOrNot(boolean merged) throws Exception {
    Path file = folder.resolve("t.xlsx");
    List<String> rows =
        List.of(
            "From,To,Rim (ft),Invert (ft),,Length (ft)",
            ",,,Upstream,Downstream,",
            "A,B,112,104,102.5,300");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "Test", null)) {
      Worksheet sheet = book.newWorksheet("Pipes");
      for (int row = 0; row < rows.size(); row++) {
        String[] cells = rows.get(row).split(",");
        for (int column = 0; column < cells.length; column++) {
          sheet.value(row, column, cells[column]);
        }
      }
      if (merged) {
        sheet.range(0, 3, 0, 4).merge();
        IntStream.of(0, 1, 2, 5).forEach(column -> sheet.range(0, column, 1, column).merge());
      }
    }
    SoughtColumn from = new SoughtColumn("from", "from", Optional.empty(), true);
    List<SoughtColumn> levels =
        Stream.of("rim", "upstream invert", "downstream invert", "length")
            .map(name -> new SoughtColumn(name, name, Optional.of(Kind.LENGTH), true))
            .toList();
    SheetTable table =
        SheetFinder.open(file, Optional.empty())
            .read(Stream.concat(Stream.of(from), levels.stream()).toList());
    assertThat(
            levels.stream()
                .flatMap(level -> table.measure(table.rows().getFirst(), level).stream()))
        .containsExactly("112 ft", "104 ft", "102.5 ft", "300 ft");
  }

  @Test
  void aRefusedSheetStillHasAPreview() throws Exception {
    ImportPreview preview =
        ImportPreview.of(request("Model A6 / Flow (gpm),Lift (m) / 0,27 / 200,25")).orElseThrow();
    assertThat(preview.contents()).isEqualTo(ImportRequest.Contents.CURVE);
    assertThat(preview.grid().rows())
        .extracting(SheetPreview.Row::header)
        .containsExactly(false, true, false, false);
    assertThat(preview.grid().columns())
        .extracting(
            SheetPreview.Column::name, SheetPreview.Column::meaning, SheetPreview.Column::unit)
        .containsExactly(
            tuple("Flow (gpm)", Optional.of("flow"), Optional.of("gpm")),
            tuple("Lift (m)", Optional.empty(), Optional.of("m")));
    assertThat(preview.grid().meanings().get(1).units()).contains("ft", "m");
  }
}
