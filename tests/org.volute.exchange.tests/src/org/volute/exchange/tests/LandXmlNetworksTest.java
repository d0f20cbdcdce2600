package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.volute.exchange.tests.LandXmlFiles.FEET;
import static org.volute.exchange.tests.LandXmlFiles.INCHES;
import static org.volute.exchange.tests.LandXmlFiles.METERS;
import static org.volute.exchange.tests.LandXmlFiles.flat;
import static org.volute.exchange.tests.LandXmlFiles.read;
import static org.volute.exchange.tests.LandXmlFiles.said;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;

/** Pipe networks, as design programs write them. */
class LandXmlNetworksTest {
  private static final String ELM =
      """
      <PipeNetworks><PipeNetwork name="Elm" pipeNetType="sanitary"><Structs>
      <Struct name="MH-2 (Elm)" elevRim="110." elevSump="100."><Center>1000. 2000.</Center>
        <CircStruct diameter="48."/><Invert elev="102." flowDir="out" refPipe="Pipe - (1) (Elm)"/></Struct>
      <Struct name="MH-1 (Elm)" elevRim="109." elevSump="98.4"><Center>1180. 2240.</Center>
        <CircStruct diameter="48."/><Invert elev="100.5" flowDir="in" refPipe="Pipe - (1) (Elm)"/>
        <Invert elev="100.4" flowDir="out" refPipe="Pipe - (2) (Elm)"/></Struct>
      <Struct name="EndNullStruct0" desc="Dummy Null Structure for LandXML purposes" elevRim="0.">
        <Center>1180. 2340.</Center><Connection/><Invert elev="99.9" flowDir="in" refPipe="Pipe - (2) (Elm)"/></Struct>
      </Structs><Pipes>
      <Pipe name="Pipe - (1) (Elm)" refStart="MH-2 (Elm)" refEnd="MH-1 (Elm)" desc="PVC SDR 35"><CircPipe diameter="8."/></Pipe>
      <Pipe name="Pipe - (2) (Elm)" refStart="MH-1 (Elm)" refEnd="EndNullStruct0" length="100.001" slope="0.005">
        <CircPipe diameter="8." material="Vitrified Clay" mannings="0.014"/></Pipe>
      </Pipes></PipeNetwork></PipeNetworks>
      """;
  private static final String FIRST_REACH =
      "reach MH-2 to MH-1 { label \"Pipe - (1)\" pipe 300 ft of 8 in pvc-d3034 sdr-35 inverts 102 ft to 100.5 ft }";

  private final LandXmlFiles files;

  LandXmlNetworksTest(@TempDir Path folder) {
    files = new LandXmlFiles(folder);
  }

  @Test
  void aNetworkThatIsCalledAForceMainGetsNoCapacityAndIsNotTurned() throws Exception {
    String rising =
        ELM.replace("Elm", "Force Main")
            .replace("\"102.\"", "\"95.\"")
            .replace("\"99.9\"", "\"104.\"");
    assertThat(flat(read(files.of(INCHES, rising))))
        .contains("reach MH-2 to MH-1", "300 ft of ? ", "load ?")
        .doesNotContain("of 8 in");
  }

  @ParameterizedTest
  @CsvSource({
    "1180. 2240., 101, reach B to MH-1 {",
    "1090. 2120., 101.5, 'rim 110 ft diameter 48 in load ?'",
    "1180. 2240., 95, outfall NullStruct9"
  })
  void aBranchOfAnotherNetworkIsNotLost(String center, String invert, String expected)
      throws Exception {
    String branch =
        """
    <PipeNetwork name="Oak" pipeNetType="sanitary"><Structs>
    <Struct name="B"><Center>1500. 2240.</Center><Invert elev="105" flowDir="out" refPipe="P"/></Struct>
    <Struct name="NullStruct9"><Center>%s</Center><Invert elev="%s" flowDir="in" refPipe="P"/></Struct>
    </Structs><Pipes><Pipe name="P" refStart="B" refEnd="NullStruct9"><CircPipe diameter="8."/></Pipe></Pipes>
    </PipeNetwork></PipeNetworks>
    """
            .formatted(center, invert);
    assertThat(flat(read(files.of(INCHES, ELM.replace("</PipeNetworks>", branch)))))
        .contains(expected);
  }

  @Test
  void aNetworkKeepsItsStructuresPipesAndPlaces() throws Exception {
    ExchangedText design = read(files.of(INCHES, "<CoordinateSystem epsgCode='2965'/>" + ELM));
    assertThat(flat(design))
        .contains(
            "coordinate-system \"EPSG:2965\"",
            "manhole MH-2 { rim 110 ft diameter 48 in easting 2000 ft northing 1000 ft }",
            "outfall EndNullStruct0 { easting 2340 ft northing 1180 ft }",
            FIRST_REACH,
            "pipe 100.001 ft of 8 in vitrified-clay inverts 100.4 ft to 99.9 ft roughness 0.014");
    assertThat(said(design))
        .contains("3 structures and 2 pipes, of 400.00 ft", "read in inches", "US survey foot")
        .doesNotContain("turned", "assumed");
  }

  @ParameterizedTest
  @CsvSource({"'', as their flowDir says", "' flowDir=\"\\w+\"', to run downhill"})
  void aPipeThatIsDrawnUpstreamIsTurned(String dropped, String reason) throws Exception {
    ExchangedText design =
        read(
            files.of(
                INCHES,
                ELM.replace(
                        "refStart=\"MH-2 (Elm)\" refEnd=\"MH-1 (Elm)\"",
                        "refEnd=\"MH-2 (Elm)\" refStart=\"MH-1 (Elm)\"")
                    .replaceAll(dropped, "")));
    assertThat(flat(design)).contains(FIRST_REACH);
    assertThat(said(design)).containsPattern(reason + ".*: Pipe - \\(1\\)\\.");
  }

  @Test
  void oneRisingPipeKeepsItsDirectionButAWholeRisingNetworkIsTurned() throws Exception {
    String oneRises = ELM.replace("99.9", "100.9");
    assertThat(flat(read(files.of(INCHES, oneRises))))
        .contains(FIRST_REACH, "inverts 100.4 ft to 100.9 ft as-built");
    ExchangedText allRise = read(files.of(INCHES, oneRises.replace("\"102.\"", "\"99\"")));
    assertThat(flat(allRise))
        .contains("reach MH-1 to MH-2", "inverts 100.5 ft to 99 ft")
        .doesNotContain("as-built");
    assertThat(said(allRise)).contains("All are turned");
  }

  @Test
  void aBranchThatIsDrawnUpFromItsTrunkIsTurned() throws Exception {
    String branch =
        ELM.replace(
                "refStart=\"MH-2 (Elm)\" refEnd=\"MH-1 (Elm)\"",
                "refEnd=\"MH-2 (Elm)\" refStart=\"MH-1 (Elm)\"")
            .replace("102.\" flowDir=\"out", "102.\" flowDir=\"in")
            .replace("100.5\" flowDir=\"in", "100.5\" flowDir=\"out");
    ExchangedText design = read(files.of(INCHES, branch));
    assertThat(flat(design)).contains(FIRST_REACH).doesNotContain("load ?");
    assertThat(said(design)).contains("divide to flow up them: Pipe - (1).");
  }

  @ParameterizedTest
  @CsvSource({
    "Inverted siphon, of ? vitrified-clay, are siphons",
    "8 in force main, load ?, called force mains",
    "8 inch PVC Pipe, of 8 in ?, names another"
  })
  void aDescriptionCanPutAPipeInDoubt(String description, String written, String remark)
      throws Exception {
    ExchangedText design =
        read(files.of(INCHES, ELM.replace("slope=", "desc='" + description + "' slope=")));
    assertThat(flat(design)).contains(FIRST_REACH, written).doesNotContain("8 in vitrified-clay");
    assertThat(said(design)).contains(remark);
  }

  @Test
  void aSumpIsNotAnInvertAndABoxHasNoDiameter() throws Exception {
    String gaps =
        ELM.replaceFirst("<Invert [^>]*>", "")
            .replaceFirst("<CircPipe [^>]*>", "<RectPipe height='2' width='3'/>");
    assertThat(flat(read(files.of(INCHES, gaps))))
        .containsPattern("pipe 300 ft of \\? .*? inverts \\? to 100.5 ft");
  }

  @ParameterizedTest
  @CsvSource({
    "foot, 8, 48, of 8 in, diameter 48 in",
    "foot, 0.666667, 4, of 8 in, diameter 4 ft",
    "foot, 8, 4, of 8 in, diameter 4 ft",
    "meter, 0.2, 1.2, of 200 mm, diameter 1.2 m",
    "meter, 200, 1200, of 200 mm, diameter 1200 mm"
  })
  void diametersWithNoUnitAreALabeledAssumption(
      String linear, String pipe, String manhole, String size, String diameter) throws Exception {
    ExchangedText design =
        read(
            files.of(
                linear.equals("foot") ? FEET : METERS,
                ELM.replace("\"8.\"", '"' + pipe + '"').replace("\"48.\"", '"' + manhole + '"')));
    assertThat(flat(design)).contains(size, diameter);
    assertThat(said(design)).contains("They are assumed to be in");
  }

  @Test
  void aDoubtfulUnitOfDiametersIsRefusedUntilTheUserStatesIt() throws Exception {
    ImportRequest request = files.of(METERS, ELM.replace("\"8.\"", "\"30\""));
    assertThatThrownBy(() -> read(request))
        .hasMessageContainingAll("diameters of 30", "--column diameter=size:mm");
    assertThat(flat(read(request, "diameter=size:cm"))).contains("of 300 mm");
    assertThatThrownBy(() -> read(request, "diameter=flow:gpm"))
        .hasMessageContaining("does not fit");
    assertThatThrownBy(() -> read(files.of(INCHES, ELM.replace("\"8.\"", "\"0.667\""))))
        .hasMessageContaining("cannot be in inches");
  }

  @Test
  void elevationsInMetersBesideFeetMustBeConfirmed() throws Exception {
    ImportRequest request =
        files.of(INCHES.replace("/>", " elevationUnit='meter'/>"), ELM.replace("110.", "121.92"));
    assertThatThrownBy(() -> read(request)).hasMessageContaining("--column elevation=elevation:ft");
    assertThat(flat(read(request, "elevation=elevation:m"))).contains("rim 400 ft", "pipe 300 ft");
  }

  @Test
  void aPipeMayEndInAnotherNetwork() throws Exception {
    String oak =
        "<PipeNetworks><PipeNetwork name='Oak'><Structs><Struct name='A'><Center>1000 1900</Center><Invert elev='104' flowDir='out' refPipe='Q'/></Struct></Structs><Pipes><Pipe name='Q' refStart='A' refEnd='MH-2 (Elm)'><CircPipe diameter='8'/></Pipe></Pipes></PipeNetwork></PipeNetworks>";
    ExchangedText design =
        read(
            files.of(
                INCHES,
                oak
                    + ELM.replaceFirst(
                        "<Invert ", "<Invert elev='103' flowDir='in' refPipe='Q'/>$0")));
    assertThat(flat(design))
        .contains(
            FIRST_REACH,
            "reach A to MH-2 { label \"Q\" pipe 100 ft of 8 in ? inverts 104 ft to 103 ft }");
    assertThat(said(design)).contains("make one sewer: Oak, Elm");
  }

  @Test
  void pipesMayStateTheirOwnUnits() throws Exception {
    String own =
        ELM.replace(
                "<Pipes>",
                "<Pipes><Units><Imperial linearUnit='foot' diameterUnit='foot'/></Units>")
            .replace("\"8.\"", "\"1.5\"");
    assertThat(flat(read(files.of(INCHES, own)))).contains("of 18 in", "diameter 48 in");
  }

  @Test
  void aCenterMayBeASurveyPointThatComesLater() throws Exception {
    String referring = ELM.replace("<Center>1000. 2000.</Center>", "<Center pntRef='7'/>");
    assertThat(
            flat(
                read(
                    files.of(
                        INCHES,
                        referring
                            + "<CgPoints><CgPoints><CgPoint name='7'>1000 2000 110</CgPoint></CgPoints></CgPoints>"))))
        .contains(FIRST_REACH);
    assertThatThrownBy(() -> read(files.of(INCHES, referring)))
        .isInstanceOfSatisfying(
            SheetException.class,
            e -> assertThat(e.in("f")).startsWith("f:4: This Center refers to the point '7'"));
  }

  @Test
  void networksKeepTheirNamesApartAndCanBeChosen() throws Exception {
    ImportRequest request =
        files.of(
            INCHES,
            ELM
                + ELM.replace("Elm", "Oak")
                    .replace("<Center>1", "<Center>5")
                    .replace("sanitary", "storm")
                + ELM.replace("Elm", "Tap").replace("sanitary", "water"));
    ExchangedText all = read(request);
    assertThat(flat(all))
        .contains(
            "manhole \"MH-2 (Elm)\"", "manhole \"MH-2 (Oak)\"", "outfall \"EndNullStruct0 (Oak)\"")
        .doesNotContain("Tap");
    assertThat(said(all)).contains("type of Oak is storm", "Tap is left out");
    assertThat(flat(read(request.withParts(List.of("oak")))))
        .contains("sewer Oak", FIRST_REACH)
        .doesNotContain("Elm");
    assertThat(flat(read(request.withDrainsTo("MH-1 (Oak)"))))
        .contains("Pipe - (1)")
        .doesNotContain("Elm", "Pipe - (2)");
    assertThatThrownBy(() -> read(request.withParts(List.of("Ash"))))
        .hasMessageContaining("It has: Elm, Oak, Tap.");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true",
    "ISO-8859-1, ISO-8859-1, false",
    "windows-1252, UTF-8, false",
    "UTF-8, ISO-8859-1, false",
    "UTF-8, UTF-16, false",
    "UTF-16LE, UTF-8, true",
    "UTF-16BE, UTF-16, false",
    "UTF-32LE, UTF-8, true"
  })
  void theBytesTellTheEncoding(String saved, String declared, boolean marked) throws Exception {
    String text =
        (marked ? "\uFEFF" : "")
            + "\r\n<?xml version='1.0' encoding='"
            + declared
            + "'?>"
            + LandXmlFiles.xml(INCHES, ELM.replace("MH-2", "K\u00E4 &quot;2&quot; } //&#10;x"));
    assertThat(flat(read(files.of(text.getBytes(Charset.forName(saved))))))
        .contains("manhole \"K\u00E4 \"\"2\"\" } // x\" { rim 110 ft");
  }

  @Test
  void surfacesArePassedOverWithProgress() throws Exception {
    List<Double> shares = new ArrayList<>();
    Path file =
        files
            .of(
                INCHES,
                "<Surfaces><Surface><PntList3D>"
                    + "1 2 3 ".repeat(800_000)
                    + "</PntList3D></Surface></Surfaces>"
                    + ELM)
            .file();
    ExchangedText design =
        read(
            new ImportRequest(
                List.of(file),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                shares::add));
    assertThat(flat(design)).contains(FIRST_REACH);
    assertThat(said(design)).contains("Passed over: 1 surface.");
    assertThat(shares).hasSizeGreaterThan(50).isSorted().endsWith(1.0);
  }

  @Test
  void whatPassesALimitOrIsDamagedIsRefusedWithItsCause() throws Exception {
    String entity =
        "<!DOCTYPE LandXML [<!ENTITY name SYSTEM 'other.txt'>]>"
            + LandXmlFiles.xml(INCHES, ELM + "<Project>&name;</Project>");
    assertThatThrownBy(() -> read(files.of(entity.getBytes(StandardCharsets.UTF_8))))
        .hasMessageContaining("DOCTYPE");
    assertThatThrownBy(() -> read(files.of(INCHES, "<a>".repeat(64))))
        .hasMessageContaining("nested 64 deep");
    assertThatThrownBy(() -> read(files.of(INCHES, "<!--" + "x".repeat(4_100_000) + "-->")))
        .hasMessageContaining("longer than 4,000,000");
    assertThatThrownBy(() -> read(files.of(INCHES, ELM.replace("</Pipes>", ""))))
        .isInstanceOfSatisfying(
            SheetException.class,
            e -> assertThat(e.in("f")).startsWith("f:15: The XML is damaged"));
    assertThatThrownBy(() -> read(files.of(INCHES, ELM.replace("100.5", "100,5"))))
        .hasMessageContaining("'100,5', which is not a number");
    assertThatThrownBy(() -> read(files.of("", ELM))).hasMessageContaining("no unit of length");
    assertThatThrownBy(() -> read(files.of(INCHES, "<Surfaces><Surface/></Surfaces>")))
        .hasMessageContaining("It holds 1 surface.");
  }
}
