package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.volute.exchange.tests.LandXmlFiles.flat;
import static org.volute.exchange.tests.LandXmlFiles.read;
import static org.volute.exchange.tests.LandXmlFiles.said;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.analysis.basis.SystemCase;
import org.volute.engine.Evaluation;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ExportTarget;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** LandXML that Volute writes, as the JDK's parser and as the import read it. */
class LandXmlExportTest {
  private static final String SEWER =
      """
      sewer "Elm <&> ""East\"\"" {
        manhole MH-2 { rim 110 ft  diameter 48 in  easting 2000 ft  northing 1000 ft }
        manhole "\u4E95 1" { rim 109 ft  easting 2240 ft  northing 1180 ft }
        outfall Creek { ground 104 ft  easting 2340 ft  northing 1180 ft }
        reach MH-2 to "\u4E95 1" { label "P-1"  pipe 300 ft of 8 in pvc-d3034 sdr-35  inverts 102 ft to 100.5 ft  roughness 0.012 }
        reach "\u4E95 1" to Creek { pipe ? of ? ?  inverts ? to 99.9 ft }
      }
      """;
  private static final String MAIN =
      """
      main FM1 {
        first-station 10+00.00
        pipe 100 ft of 6 in ductile-iron bore 6.1 in c 120 { 2 x elbow-45  check-valve k 2 }
        pipe 600 ft of 6 in pvc-c900 dr-18 { fitting "a } b" length 12 ft }
        outlet 112 ft
        profile { | at ft | elevation ft | ground ft |
          | 0 | 100 | 105 |
          | 250.5 | 114.25 | 119 |
          | 700 | 112 | 116 | }
        route { | at ft | easting ft | northing ft |
          | 0 | 0 | 0 |
          | 300 | 300 | 0 |
          | 700 | 300 | 400 | }
      }
      """;

  private final LandXmlFiles files;

  LandXmlExportTest(@TempDir Path folder) {
    files = new LandXmlFiles(folder);
  }

  private static ExchangedText exported(String design, UnitSystem units) {
    Evaluation evaluation = Fixtures.unadvised(design);
    return ExportTarget.LANDXML
        .write(
            evaluation,
            evaluation.analysis().orElseThrow().basis().caseFor(SystemCase.Role.DESIGN),
            units)
        .get();
  }

  private ExchangedText back(ExchangedText xml) throws Exception {
    return read(files.of(xml.text().getBytes(StandardCharsets.UTF_8)));
  }

  private static List<Element> elements(ExchangedText xml, String tag) throws Exception {
    NodeList found =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.text().getBytes(StandardCharsets.UTF_8)))
            .getElementsByTagNameNS("http://www.landxml.org/schema/LandXML-1.2", tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }

  @Test
  void aDesignComesBackWordForWord() throws Exception {
    String project = "project \"Elm\" { coordinate-system \"EPSG:2965\" }\n";
    ExchangedText xml = exported(project + SEWER + MAIN, UnitSystem.US);
    ExchangedText design = back(xml);
    assertThat(flat(design).strip())
        .isEqualTo(("volute 1 " + project + SEWER + MAIN).replaceAll("\\s+", " ").strip());
    assertThat(exported(design.text(), UnitSystem.US).text()).isEqualTo(xml.text());
    assertThat(elements(xml, "Imperial").getFirst().getAttribute("linearUnit"))
        .isEqualTo("USSurveyFoot");
    assertThat(said(xml)).contains("written as NaN").doesNotContain("schematic");
  }

  @Test
  void anotherReaderFindsTheValuesWhereTheSchemaPutsThem() throws Exception {
    ExchangedText xml = exported(SEWER + MAIN, UnitSystem.SI);
    assertThat(elements(xml, "PipeNetwork").getFirst().getAttribute("name"))
        .isEqualTo("Elm <&> \"East\"");
    assertThat(elements(xml, "Center").getFirst().getTextContent()).isEqualTo("304.8 609.6");
    assertThat(elements(xml, "CircPipe").getFirst().getAttribute("diameter")).isEqualTo("203.2");
    assertThat(elements(xml, "Pipe").getFirst().getAttribute("slope")).isEqualTo("0.005");
    assertThat(elements(xml, "Invert"))
        .extracting(invert -> invert.getAttribute("flowDir") + " " + invert.getAttribute("elev"))
        .containsExactly("out 31.0896", "in 30.6324", "out NaN", "in 30.44952");
    assertThat(elements(xml, "PVI"))
        .extracting(Element::getTextContent)
        .containsExactly("304.8 30.48", "381.1524 34.8234", "518.16 34.1376");
  }

  @Test
  void aSchematicSaysSoAndGivesNoCoordinatesBack() throws Exception {
    ExchangedText xml =
        exported(
            (SEWER + MAIN).replaceAll("easting \\d+ ft  northing \\d+ ft|route \\{[^}]*}", ""),
            UnitSystem.US);
    assertThat(xml.remarks().getFirst()).contains("lacks coordinates for FM1, Elm", "schematic");
    assertThat(elements(xml, "Alignment").getFirst().getAttribute("desc")).startsWith("Schematic");
    assertThat(flat(back(xml)))
        .contains("pipe 300 ft of 8 in", "pipe ? of ? ?", "| 250.5 | 114.25 | 119 |")
        .doesNotContain("easting");
  }

  @Test
  void aSewerThatDrainsIntoAnotherStaysConnected() throws Exception {
    String branch =
        "sewer Oak { manhole A { rim 112 ft  easting 1900 ft  northing 1000 ft }  reach A to MH-2 { pipe 100 ft of 8 in pvc  inverts 104 ft to 103 ft } }";
    ExchangedText xml = exported(SEWER + branch, UnitSystem.US);
    assertThat(elements(xml, "Struct"))
        .extracting(structure -> structure.getAttribute("name"))
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertThat(flat(back(xml)))
        .contains("reach A to MH-2 {", "reach MH-2 to")
        .containsOnlyOnce("manhole MH-2");
  }

  @Test
  void anAlignmentThatAnotherProgramLengthenedLosesItsOldPipes() throws Exception {
    ExchangedText xml = exported(MAIN, UnitSystem.US);
    ExchangedText design =
        back(new ExchangedText(xml.text().replace("<End>400 300", "<End>500 300"), List.of()));
    assertThat(flat(design)).contains("pipe 800 ft of ? ? { elbow-90 }");
    assertThat(said(design)).contains("has changed since");
  }
}
