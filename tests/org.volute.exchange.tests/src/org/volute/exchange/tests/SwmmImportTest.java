package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.dsl.sheet.SheetException;
import org.volute.engine.Evaluation;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ExportTarget;
import org.volute.exchange.ImportRequest;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/** What a SWMM model becomes. A section may be repeated, so a test adds its own to the end. */
class SwmmImportTest {
  /** MH1 drains to the well, whose pumps lift through J1 and J2 to MH2, which drains to Plant. */
  private static final String MODEL =
      """
      [OPTIONS]
      FLOW_UNITS GPM
      [JUNCTIONS]
      MH1 104 8
      J1 105 0 0 500
      J2 120 0 0 500
      MH2 130 6
      [OUTFALLS]
      Plant 128 FREE
      [STORAGE]
      Well 95 17 0 CYLINDRICAL 6 6 0
      [CONDUITS]
      G1 MH1 Well 200 0.012 0.5 7
      F1 J1 J2 600 0.011 0 0
      F2 J2 MH2 400 0.011 0 1
      G2 MH2 Plant 300 0.013 0 0
      [PUMPS]
      P1 Well J1 Curve OFF 5 3
      P2 Well J1 Curve OFF 6 3
      [XSECTIONS]
      G1 CIRCULAR 0.6667 0 0 0 1
      F1 FORCE_MAIN 0.5 120 0 0 1
      F2 FORCE_MAIN 0.5 120 0 0 1
      G2 CIRCULAR 1 0 0 0 1
      [DWF]
      MH1 FLOW 40
      [CURVES]
      Curve Pump3 10 600 35 350
      Curve 70 0
      """;

  @TempDir Path folder;

  private String imported(String model, UnaryOperator<ImportRequest> options)
      throws IOException, SheetException {
    Path file = Files.writeString(folder.resolve("model.inp"), model);
    return DesignImport.read(options.apply(ImportRequest.of(file))).text();
  }

  /** The design on one line, without the comments that name its pipes and pumps. */
  private String design(String model) throws IOException, SheetException {
    return flat(imported(model, request -> request));
  }

  private static String flat(String design) {
    return design.replaceAll("(?m)(?<=\\S) +//.*", "").replaceAll("\\s+", " ");
  }

  /** The flow of the first station's first pump in the design case. */
  private static Figure duty(Evaluation evaluation) {
    StationResults station = evaluation.analysis().orElseThrow().stations().getFirst();
    return station.in(SystemCase.Role.DESIGN).duties().get().getFirst().flow();
  }

  private static double dutyGpm(Evaluation evaluation) {
    return duty(evaluation).value().in(Unit.GPM);
  }

  @Test
  void aModelBecomesASewerAStationAndAMain() throws Exception {
    assertThat(design(MODEL + "[LOSSES]\nF2 0.5 1 2\n"))
        .contains(
            "4 junctions, 1 storage unit, 1 outfall, 2 gravity conduits of 500.0 ft, 2 force main conduits of 1,000.0 ft, 2 pumps, and 1 load of 40 gpm",
            "manhole MH1 { rim 112 ft load 40 gpm }",
            "reach MH1 to Well { label \"G1\" pipe 200 ft of 8 in ? inverts 104.5 ft to 102 ft roughness 0.012 }",
            "| 0 | 70 | | 350 | 35 | | 600 | 10 |",
            "diameter 6 ft top 112 ft lag-on 101 ft lead-on 100 ft off 98 ft floor 95 ft",
            "pumps 2 x Curve",
            "pipe 400 ft of 6 in ? bore 6 in c 120 { fitting \"losses of F2\" k 3.5 }",
            "| 0 | 105 | | 600 | 120 | | 1000 | 131 | } outlet 131 ft discharge to MH2");
  }

  /** The curve is H = 70 - Q / 10. At 285.6 gpm, 33 ft of lift and 8.43 ft of friction match it. */
  @Test
  void theDutyPointIsThatOfAHandCalculation() throws Exception {
    assertThat(dutyGpm(Fixtures.valid(imported(MODEL, request -> request))))
        .isCloseTo(285.6, withinPercentage(0.3));
  }

  @ParameterizedTest
  @CsvSource({
    "CFS, 40 cfs, ft",
    "MGD, 40000000 gpd, ft",
    "LPS, 40 L/s, m",
    "CMS, 40000 L/s, m",
    "MLD, 40000 m3/d, m"
  })
  void theUnitOfFlowSetsEveryUnit(String keyword, String load, String length) throws Exception {
    String model = MODEL.replace("GPM", keyword).replace("10 600 35 350", "10 6 35 3");
    assertThat(design(model))
        .contains(
            "rim 112 " + length + " load " + load,
            length.equals("m") ? "bore 500 mm" : "bore 6 in");
  }

  @Test
  void namesAndKeywordsIgnoreCaseAndSectionsMayBeShortened() throws Exception {
    String conduits = MODEL.substring(MODEL.indexOf("[CONDUITS]"), MODEL.indexOf("[PUMPS]"));
    String typed =
        MODEL
            .replace(conduits, conduits.toLowerCase(Locale.ROOT))
            .replace("[XSECTIONS]", "[XSECT]");
    assertThat(design(typed)).isEqualToIgnoringCase(design(MODEL)).contains("reach MH1 to Well");
  }

  @Test
  void offsetsMayBeElevationsAndNeverLieBelowTheirNode() throws Exception {
    String model =
        MODEL.replace("0.012 0.5 7", "0.012 * 101").replace("GPM", "GPM\nLINK_OFFSETS ELEVATION");
    assertThat(design(model))
        .contains("inverts 104 ft to 101 ft", "outlet 130 ft", "raised to it (3): F1, F2, G2");
  }

  /** At a depth of 17 ft: 2 x 17 + 10; a cone of 4 + 2 x 0.5 x 17 across; 21 by 19; and so on. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "FUNCTIONAL 12.6 0 0; | 95 | 12.6 | | 112 | 12.6 |",
        "FUNCTIONAL 2 1 10; | 112 | 44 |",
        "FUNCTIONAL 0 0 0; the size of these wells is unknown: Well",
        "CYLINDRICAL 8 4 0; | 112 | 25.132741 |",
        "CONICAL 4 4 0.5; | 112 | 346.36059 |",
        "PARABOLIC 4 4 17; | 112 | 12.566371 |",
        "PYRAMIDAL 4 2 0.5; | 112 | 399 |",
        "PYRAMIDAL 10 6 0; length 10 ft width 6 ft",
        "TABULAR Areas; | 95 | 20 | | 97 | 50 | | 107 | 60 | | 112 | 65 |"
      })
  void storageKeepsItsShape(String shape, String expected) throws Exception {
    assertThat(
            design(MODEL.replace("CYLINDRICAL 6 6 0", shape) + "Areas Storage 0 20 2 50 12 60\n"))
        .contains(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "Pump1 10 200 35 350, up to 350 gpm by the volume",
    "Pump2 2 200 4 350, up to 350 gpm by the depth",
    "Pump4 2 200 4 350, up to 350 gpm by the depth",
    "Pump3 1 175 9000 175, a fixed flow of 175 gpm",
    "Pump3 40 175, a fixed flow of 175 gpm"
  })
  void aCurveThatGivesNoHeadIsNotMadeUp(String curve, String remark) throws Exception {
    assertThat(design(MODEL.replace("Pump3 10 600 35 350\nCurve 70 0", curve)))
        .contains(remark, "pump Curve { }");
  }

  @Test
  void aVariableSpeedPumpKeepsItsCurveAndAnIdealPumpHasNone() throws Exception {
    assertThat(design(MODEL.replace("Pump3", "Pump5").replace("Curve OFF 6", "* OFF 6")))
        .contains(
            "| 350 | 35 |",
            "at full speed: P1",
            "pump Ideal { }",
            "pumps 1 x Curve pumps 1 x Ideal");
  }

  @Test
  void simpleRulesGiveTheLevelsAndOthersAreListed() throws Exception {
    String rules =
        """
        [CONTROLS]
        RULE LagOn
        IF NODE well HEAD > 103
        AND PUMP P1 STATUS = OFF
        THEN PUMP P1 STATUS = ON
        RULE LagOff
        IF NODE Well DEPTH <= 4
        THEN PUMP P1 SETTING = 0
        PRIORITY 2
        RULE LeadOn
        IF NODE Well DEPTH >= 6
        THEN PUMP p2 STATUS = ON
        RULE AllOff
        IF NODE Well DEPTH < 2
        THEN PUMP P1 STATUS = OFF
        AND PUMP P2 STATUS = OFF
        RULE Night
        IF NODE Well DEPTH > 3
        AND SIMULATION CLOCKTIME < 6:00
        THEN PUMP P2 STATUS = ON
        RULE Elsewhere
        IF NODE MH1 DEPTH > 1
        THEN PUMP P2 STATUS = ON
        """;
    assertThat(design(MODEL.replaceAll("OFF \\d 3", "OFF 0 0") + rules))
        .contains(
            "lag-on 103 ft lead-on 101 ft lag-off 99 ft off 97 ft",
            "in its well: Night, Elsewhere.");
  }

  @Test
  void roughnessFollowsTheModelsFormula() throws Exception {
    String heights = MODEL.replace("0.5 120", "0.5 0.013");
    assertThat(design(heights)).contains("0.013 is not a Hazen-Williams C").doesNotContain("in c ");
    assertThat(design(heights + "[OPTIONS]\nFORCE_MAIN_EQUATION D-W"))
        .contains("bore 6 in roughness 0.013 in");
  }

  /** At 4 ft/s, n = 0.011 loses 1.403% in a 6 in pipe, and so does C = 113. */
  @Test
  void aCircularConduitThatRisesFromAPumpIsAMain() throws Exception {
    assertThat(design(MODEL.replace("FORCE_MAIN 0.5 120", "CIRCULAR 0.5 0")))
        .contains("pipe 600 ft of 6 in ? bore 6 in c 113", "reach MH2 to Plant");
  }

  @Test
  void aSealedManholeDoesNotMakeAMainOfItsSewer() throws Exception {
    assertThat(design(MODEL.replace("MH2 130 6", "MH2 130 6 0 50"))).contains("reach MH2 to Plant");
  }

  @Test
  void boxesAndBarrelsHaveNoSize() throws Exception {
    String model =
        MODEL
            .replace("CIRCULAR 0.6667 0", "RECT_CLOSED 1 2")
            .replace("CIRCULAR 1 0 0 0 1", "CIRCULAR 1 0 0 0 3");
    assertThat(design(model))
        .contains(
            "pipe 200 ft of ? ?", "pipe 300 ft of ? ?", "G1 (RECT_CLOSED)", "G2 (3 of 12 in)");
    assertThat(design(MODEL.replace("120 0 0 1", "120 0 0 2"))).contains("second-main FM-Well-B");
  }

  private static String secondStation(String end) {
    return """
        [STORAGE]
        East 100 12 0 CYLINDRICAL 4 4 0
        [JUNCTIONS]
        E1 108 0 0 500
        [PUMPS]
        P3 East E1 Curve OFF 4 2
        [CONDUITS]
        F3 E1 %s 250 0.011 0 0
        [XSECTIONS]
        F3 FORCE_MAIN 0.3333 130 0 0
        """
        .formatted(end);
  }

  @Test
  void aMainJoinsAnotherOrEndsInAWell() throws Exception {
    assertThat(design(MODEL + secondStation("J2"))).contains("joins FM-Well at 600 ft");
    assertThat(design(MODEL + secondStation("Well"))).contains("outlet 95 ft discharge to Well");
  }

  @Test
  void aPartOfTheModelKeepsTheStationsThatShareItsMain() throws Exception {
    assertThat(
            flat(
                imported(
                    MODEL + secondStation("J2"), request -> request.withParts(List.of("east")))))
        .contains("station East", "station Well", "manhole MH1")
        .doesNotContain("manhole MH2");
    assertThat(
            flat(imported(MODEL + secondStation("MH2"), request -> request.withDrainsTo("Well"))))
        .contains("station Well", "manhole MH1")
        .doesNotContain("station East");
  }

  @Test
  void aMainThatDividesOrTakesOtherFlowHasNoDutyPoint() throws Exception {
    String fork = "[CONDUITS]\nF3 J2 MH2 400 0.011 0 1\n[XSECTIONS]\nF3 FORCE_MAIN 0.5 120 0 0\n";
    assertThat(design(MODEL + fork))
        .contains("it divides at node J2", "rim 136 ft load ?")
        .doesNotContain("outlet 131");
    String fed = imported(MODEL + "[DWF]\nJ2 FLOW 90", request -> request);
    assertThat(flat(fed)).contains("another flow enters it at node J2", "rim 136 ft load 90 gpm");
    assertThat(duty(Fixtures.valid(fed)).isKnown()).isFalse();
  }

  /** 23.077 ft of water is 10 psi. */
  @Test
  void aFixedStageIsATailwaterOrAPressure() throws Exception {
    assertThat(design(MODEL.replace("FREE", "FIXED 129.5")))
        .contains("outfall Plant { tailwater 129.5 ft }");
    assertThat(design(MODEL.replace("J2 MH2", "J2 Tie") + "[OUTFALLS]\nTie 130 FIXED 154.077"))
        .contains("outlet 131 ft pressure 10.0");
  }

  @Test
  void aFlowThatIsLeftOutIsUnknown() throws Exception {
    assertThat(
            design(MODEL + "[WEIRS]\nW1 MH1 MH2 TRANSVERSE 2 3.3\nW2 Well Plant TRANSVERSE 14 3.3"))
        .contains("W1 (MH1 to MH2)", "rim 136 ft load ?", "spill 109 ft");
    assertThat(design(MODEL + "[INFLOWS]\nWell FLOW Storm FLOW 1 1 25"))
        .contains("inflow { load 25 gpm load ? }");
    assertThat(design(MODEL + "[RDII]\nMH1 Basin 12")).contains("load 40 gpm load ?");
    assertThat(design(MODEL.replace("MH1 FLOW 40", "MH1 BOD 200"))).contains("rim 112 ft load ?");
  }

  /** Half of the hours have a factor of 1 and half of 3, so the mean is 2. */
  @Test
  void patternsGiveTheAverageThePeakAndTheHours() throws Exception {
    String pattern = "[PATTERNS]\nDay HOURLY" + " 1".repeat(12) + "\nDay" + " 3".repeat(12);
    assertThat(design(MODEL.replace("FLOW 40", "FLOW 40 \"\" \"\" \"Day\"") + pattern))
        .contains("load 80 gpm peak-rate 120 gpm", "| 11 | 50 | | 12 | 150 |");
  }

  @Test
  void conduitsThatAreDrawnBackwardAreTurned() throws Exception {
    String model =
        MODEL
            .replace("MH1 Well 200 0.012 0.5 7", "Well MH1 200 0.012 7 0.5")
            .replace("J1 J2", "J2 J1");
    assertThat(design(model))
        .contains(
            "turned around: G1, F1", "inverts 104.5 ft to 102 ft", "| 0 | 105 | | 600 | 120 |");
  }

  @Test
  void eachPumpKeepsItsOwnPipes() throws Exception {
    String pipes =
        "[JUNCTIONS]\nS2 96 0 0 50\nD2 97 0 0 500\n[CONDUITS]\nA Well S2 8 0.011 1 0\nB D2 J1 15 0.011 0 0\n[XSECTIONS]\nA FORCE_MAIN 0.5 110 0 0\nB FORCE_MAIN 0.25 110 0 0";
    assertThat(design(MODEL.replace("P2 Well J1", "P2 S2 D2") + pipes))
        .contains(
            "suction { pipe 8 ft of 6 in",
            "branch { pipe 15 ft of 3 in",
            "lag-on 102 ft lead-on 100 ft lag-off 99 ft");
  }

  @Test
  void coordinatesAreKeptOnlyIfTheyAreToScale() throws Exception {
    String map =
        "[COORDINATES]\nMH1 -120 -160\nWell 0 0\nJ1 0 0\nJ2 300 300\nMH2 540 620\nPlant 720 860\n[VERTICES]\nF1 300 0\n";
    assertThat(design(MODEL + map))
        .contains(
            "easting -120 ft northing -160 ft",
            "| 300 | 300 | 0 | | 600 | 300 | 300 | | 1000 | 540 | 620 |");
    assertThat(design(MODEL + map.replace("0", "00")))
        .contains("not to scale")
        .doesNotContain("easting");
  }

  @ParameterizedTest
  @CsvSource({
    "G2 MH2 Plant, G2 MH2 Plan, 16, no node 'Plan'",
    "MH2 130, mh1 130, 7, Two nodes are named 'mh1'",
    "200 0.012, '200,5 0.012', 13, length of 'G1' is not a number",
    "G2 CIRCULAR, G3 CIRCULAR, 16, no row in [XSECTIONS]",
    "GPM, GPD, 2, FLOW_UNITS must be",
    "Curve 70, Curve 20, 29, must rise"
  })
  void aFaultIsReportedAtItsLine(String good, String bad, int line, String cause) {
    assertThatThrownBy(() -> design(MODEL.replace(good, bad)))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(SheetException.class, e -> assertThat(e.line()).isEqualTo(line));
  }

  @ParameterizedTest
  @CsvSource({"maple-ridge, US", "lakeside, SI", "old-mill, US", "canyon-crest, SI"})
  void anExportComesBackWithItsDutyPoint(String example, UnitSystem units) throws Exception {
    Evaluation original = Fixtures.unadvised(Fixtures.example(example));
    SystemCase usual = original.analysis().orElseThrow().basis().caseFor(SystemCase.Role.DESIGN);
    String design =
        imported(ExportTarget.SWMM.write(original, usual, units).get().text(), request -> request);
    assertThat(dutyGpm(Fixtures.valid(design))).isCloseTo(dutyGpm(original), withinPercentage(1));
    assertThat(design).doesNotContain("easting");
  }
}
