package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.dsl.sheet.SheetException;
import org.volute.engine.Evaluation;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ExportTarget;
import org.volute.exchange.ImportRequest;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

class ModelsTest {
  /** The pump and first pipe of the US EPA's tutorial network, whose flow is 1,049.81 gpm. */
  private static final String ONE_MAIN =
      """
      [JUNCTIONS]
      2 0 ; a comment
      [RESERVOIRS]
      1 700
      3 879.67
      [PIPES]
      1 3 2 3000 12 100
      [PUMPS]
      7 1 2 HEAD 1
      [CURVES]
      1 1000 200
      """;

  @TempDir Path folder;

  private ExchangedText read(String model) throws IOException, SheetException {
    return DesignImport.read(ImportRequest.of(Files.writeString(folder.resolve("a.inp"), model)));
  }

  private static Result<ExchangedText> write(ExportTarget target, String text) {
    Evaluation design = Fixtures.valid(text);
    return target.write(
        design,
        design.analysis().orElseThrow().basis().caseFor(SystemCase.Role.DESIGN),
        UnitSystem.US);
  }

  private static double gpm(StationResults station) {
    Figure flow = station.in(SystemCase.Role.DESIGN).leastSingleFlow();
    assertThat(flow.result().gaps()).isEmpty();
    return flow.value().in(Unit.GPM);
  }

  private static String flat(ExchangedText model) {
    return model.text().replaceAll("\\s+", " ");
  }

  @Test
  void aOnePointCurveGivesThePublishedFlow() throws Exception {
    assertThat(gpm(Fixtures.station(read(ONE_MAIN).text())))
        .isCloseTo(1049.81, withinPercentage(0.02));
  }

  @Test
  void aValveOfAHugeDiameterStillHoldsItsFlow() throws Exception {
    String model =
        ONE_MAIN.replace("1 3 2 3000", "1 3 4 3000")
            + "[JUNCTIONS]\n4 0\n[VALVES]\nV 2 4 1000 FCV 100\n";
    assertThat(gpm(Fixtures.station(read(model).text()))).isCloseTo(100, withinPercentage(0.5));
  }

  @Test
  void aStationOfTooManyPumpsIsLeftOutAndTheOthersAreKept() throws Exception {
    StringBuilder model = new StringBuilder(ONE_MAIN + "[RESERVOIRS]\nBig 700\n[PUMPS]\n");
    for (int i = 0; i < 13; i++) {
      model.append("P").append(i).append(" Big 3 HEAD 1\n");
    }
    ExchangedText design = read(model.toString());
    assertThat(gpm(Fixtures.station(design.text()))).isCloseTo(1049.81, withinPercentage(0.02));
    assertThat(String.join("\n", design.remarks())).containsPattern("up to 12 pumps.*: Big");
  }

  /** Q = 3,956 P / H, in gpm, hp and ft, and the pipes are too wide to lose any head. */
  @Test
  void pumpsOfOnePowerEachGetACurveAboutTheirOwnFlow() throws Exception {
    String model =
        """
        [JUNCTIONS]
        A 0
        B 0
        [RESERVOIRS]
        Well 100
        Low 120
        High 300
        [PIPES]
        1 A Low 10 48 140
        2 B High 10 48 140
        [PUMPS]
        P Well A POWER 5
        Q Well B POWER 5
        """;
    List<StationResults> stations =
        Fixtures.unadvised(read(model).text()).analysis().orElseThrow().stations();
    assertThat(gpm(stations.getFirst())).isCloseTo(989, withinPercentage(0.5));
    assertThat(gpm(stations.getLast())).isCloseTo(98.9, withinPercentage(0.5));
  }

  @Test
  void listsWhatItCouldNotCarry() throws Exception {
    ExchangedText design =
        read(
            ONE_MAIN.replace("1 3 2 3000", "1 4 2 3000")
                + """
        [JUNCTIONS]
        4 0 50
        5 0
        [PIPES]
        A 4 3 100 8 100
        B 4 5 100 8 100
        C 5 3 100 8 100
        [CONTROLS]
        LINK 7 CLOSED AT TIME 3
        [PATTERNS]
        1 1.0 0.5
        [LABELS]
        1 2 Hill
        """);
    assertThat(String.join("\n", design.remarks()))
        .contains(
            "junction 4, where a demand draws",
            "equivalent outlet",
            "to an outlet (3): A, B, C.",
            "well: line 20.",
            "no material",
            "left out: [LABELS].");
    assertThat(flat(design)).contains("the network beyond 4", "} continues");
  }

  @Test
  void aTanksControlsBecomeLevels() throws Exception {
    assertThat(
            flat(
                read(
                    ONE_MAIN.replace("1 700\n", "")
                        + "[TANKS]\n1 690 4 0 20 8 0\n[CONTROLS]\nLINK 7 OPEN IF NODE 1 ABOVE 6\nLINK 7 CLOSED IF NODE 1 BELOW 3\n[OPTIONS]\nUnits LPS")))
        .contains(
            "wet-well { diameter 8 m floor 690 m off 693 m lead-on 696 m }",
            "| flow L/s | head m |",
            "of 12 mm");
  }

  @ParameterizedTest
  @CsvSource({
    "3000, 3k, 7, not a number",
    "1 3 2, 1 9 2, 7, no node '9'",
    "HEAD 1, HEAD 2, 9, no curve '2'",
    "3000, -3, 7, more than",
    "[PUMPS], [X], 1, no pump"
  })
  void aBadModelIsRefusedAtItsLine(String good, String bad, int line, String cause) {
    assertThatThrownBy(() -> read(ONE_MAIN.replace(good, bad)))
        .isInstanceOfSatisfying(
            SheetException.class,
            e -> assertThat(e.in("f")).startsWith("f:" + line + ": ").contains(cause));
  }

  @Test
  void aSpeedThatOverflowsTheHeadIsRefused() {
    assertThatThrownBy(() -> read(ONE_MAIN.replace("HEAD 1", "HEAD 1 SPEED " + "9".repeat(200))))
        .isInstanceOf(SheetException.class)
        .hasMessageContaining("out of range");
  }

  @Test
  void anImportedModelGivesTheFlowsThatEpanetFindsInIt() throws Exception {
    Map<String, String> models = new LinkedHashMap<>();
    for (int seed = 0; models.size() < 25; seed++) {
      String text = RandomSystem.of(seed);
      if (!text.contains("profile")
          && Fixtures.valid(text).analysis().orElseThrow().stations().stream()
              .allMatch(
                  station -> station.in(SystemCase.Role.DESIGN).leastSingleFlow().isKnown())) {
        models.put("seed" + seed, write(ExportTarget.EPANET, text).get().text());
      }
    }
    Map<String, Double> flows = Epanet.solve(models, folder);
    for (Map.Entry<String, String> model : models.entrySet()) {
      List<StationResults> stations =
          Fixtures.valid(read(model.getValue()).text()).analysis().orElseThrow().stations();
      assertThat(stations)
          .hasSameSizeAs(
              flows.keySet().stream()
                  .filter(pump -> pump.matches(model.getKey() + " .*-P1"))
                  .toList());
      stations.forEach(
          station ->
              assertThat(gpm(station))
                  .as(model.getKey())
                  .isCloseTo(
                      flows.get(model.getKey() + " " + station.name() + "-P1"),
                      withinPercentage(0.1)));
    }
  }

  @Test
  void anyNameGivesAModelThatRuns() throws Exception {
    String design =
        Fixtures.example("epanet-tutorial")
            .replace(
                "station Source",
                "station \"\u6CF5 [END]; a name that is far too long for EPANET\"")
            .replaceFirst("project \"", "project \"[PIPES] ");
    assertThat(
            Epanet.solve(Map.of("a", write(ExportTarget.EPANET, design).get().text()), folder)
                .values())
        .anySatisfy(flow -> assertThat(flow).isCloseTo(1049.81, withinPercentage(0.02)));
  }

  @Test
  void anIncompleteDesignIsNotWritten() {
    assertThat(
            write(
                    ExportTarget.EPANET,
                    Fixtures.example("maple-ridge").replace("outlet 826.0 ft", ""))
                .gaps())
        .anyMatch(gap -> gap.message().toString().contains("Add 'outlet'"));
  }

  @Test
  void swmmGetsEachLoadOnceAndTheLevelsAsRules() {
    String model =
        flat(
            write(
                    ExportTarget.SWMM,
                    """
        pump P { curve { | flow gpm | head ft | | 0 | 60 | | 400 | 20 | } }
        station S { inflow { average 30 gpm } pumps 2 x P discharge to M
          wet-well { length 8 ft width 5 ft floor 80 ft off 83 ft lead-on 85 ft top 100 ft } }
        main M { pipe 500 ft of 4 in pvc bore 4 in c 130 { exit } outlet 110 ft discharge to A }
        sewer G { manhole A { rim 118 ft } manhole B { rim 117 ft load 10 lots at 1,440 gpd } outfall End
          reach A to B { pipe 200 ft of 8 in pvc inverts 109 ft to 108 ft }
          reach B to End { pipe 100 ft of 8 in pvc inverts 107.9 ft to 107 ft } }
        """)
                .get());
    assertThat(model)
        .contains(
            "A 109 9 0 0 0",
            "B 107.9 9.1 0 0 0",
            "S 80 20 3 FUNCTIONAL 0 0 40",
            "A_B A B 200 0.013 109 108",
            "M FORCE_MAIN 0.3333333333 130",
            "M-end 108 0 2 ", // six bores below the outlet, and full
            "M-end M-end A 6 0.013 * 110",
            "FlapGate M-end 0 0 0 YES M 0 0 1 YES",
            "MIN_SURFAREA 1",
            "S-P Pump3 20 400",
            "IF NODE S HEAD > 85 THEN PUMP S-P1 STATUS = ON",
            "IF NODE S HEAD < 83 THEN PUMP S-P1 STATUS = OFF",
            "Baseline S FLOW 30 B FLOW 10 [CURVES]",
            "S-P2 has no start level");
  }
}
