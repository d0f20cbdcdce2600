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
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.OpenMains;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Result;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ImportRequest;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Unit;

/** An EPANET model is read as EPANET reads it. */
class EpanetRulesTest {
  private static final String MODEL =
      """
      [JUNCTIONS]
      J1 100
      [RESERVOIRS]
      MH 140
      [TANKS]
      WW 95 5.5 1 12 8 0
      [PIPES]
      FM J1 MH 2000 6 120
      [PUMPS]
      P1 WW J1 HEAD C1
      [CURVES]
      C1 300 60
      """;

  @TempDir Path folder;

  private ImportRequest request(String model) throws IOException {
    return ImportRequest.of(Files.writeString(folder.resolve("a.inp"), model));
  }

  private String read(String model) throws IOException, SheetException {
    return DesignImport.read(request(model)).text().replaceAll("\\s+", " ");
  }

  @Test
  void modelsInManySpellingsGiveTheFlowsOfEpanet() throws Exception {
    Map<String, SpelledModel> models = new LinkedHashMap<>();
    Map<String, String> texts = new LinkedHashMap<>();
    for (int seed = 0; seed < Integer.getInteger("epanet.models", 48); seed++) {
      SpelledModel model = new SpelledModel(seed);
      models.put(model.layout + "-" + seed, model);
      texts.put(model.layout + "-" + seed, model.text());
    }
    Map<String, Double> flows = Epanet.solve(texts, folder);
    SoftAssertions softly = new SoftAssertions();
    for (Map.Entry<String, String> text : texts.entrySet()) {
      String name = text.getKey();
      SpelledModel model = models.get(name);
      StationResults station = Fixtures.station(DesignImport.read(request(text.getValue())).text());
      Result<OperatingPoint> point =
          (model.layout == SpelledModel.Layout.TWINS
                  ? station.in(SystemCase.Role.DESIGN, OpenMains.BOTH)
                  : station.in(SystemCase.Role.DESIGN))
              .duties()
              .get()
              .getLast()
              .point();
      softly.assertThat(point.gaps()).as(name).isEmpty();
      if (point.gaps().isEmpty()) {
        softly
            .assertThat(point.get().flow().value().in(Unit.GPM))
            .as(name)
            .isCloseTo(
                (flows.get(name + " P1") + flows.getOrDefault(name + " P2", 0.0)) / model.gpm,
                withinPercentage(1));
      }
    }
    softly.assertAll();
  }

  /** By hand, 3 kW lifts 15 L/s of water by 20.4 m. */
  @Test
  void aMetricPowerIsInKilowatts() throws Exception {
    String model =
        "[JUNCTIONS]\nJ 1\n[RESERVOIRS]\nW 1\nE 21.4\n[PIPES]\nM J E 1 500 140\n[PUMPS]\nP W J POWER 3\n[OPTIONS]\nUnits LPS";
    StationResults station = Fixtures.station(DesignImport.read(request(model)).text());
    assertThat(
            station.in(SystemCase.Role.DESIGN).leastSingleFlow().value().in(Unit.LITRE_PER_SECOND))
        .isCloseTo(15, withinPercentage(0.2));
  }

  @Test
  void aSectionMayBeShortened() throws Exception {
    assertThat(read(MODEL.replaceAll("\\[(....)\\w*]", "[$1]"))).isEqualTo(read(MODEL));
  }

  /** The curve holds 50 ft3 in each of its first 2 ft, and 120 ft3 in each foot above. */
  @Test
  void aVolumeCurveTakesThePlaceOfTheDiameter() throws Exception {
    assertThat(read(MODEL.replace("8 0\n", "50 0 V\n") + "V 0 0\nV 2 100\nV 12 1300"))
        .contains("| 95 | 50 | | 96.999 | 50 | | 97.001 | 120 | | 107 | 120 |")
        .doesNotContain("diameter 50");
  }

  @Test
  void controlsAndSimpleRulesBecomeLevels() throws Exception {
    assertThat(
            read(
                MODEL
                    + """
        [PUMPS]
        P2 WW J1 HEAD C1
        [CONTROLS]
        LINK P1 1.0 IF NODE WW ABOVE 7
        LINK P1 0 IF NODE WW BELOW 4
        LINK P1 OPEN IF NODE WW ABOVE 6 DISABLED
        [RULES]
        RULE 1
        IF TANK WW LEVEL >= 8
        THEN PUMP P2 STATUS IS OPEN
        PRIORITY 1
        RULE 2
        IF TANK WW HEAD BELOW 100
        THEN PUMP P2 STATUS IS CLOSED
        RULE 3
        IF TANK WW LEVEL BELOW 2
        AND SYSTEM CLOCKTIME > 6 AM
        THEN PUMP P2 STATUS IS CLOSED
        """))
        .contains(
            "off 99 ft lead-on 102 ft lag-on 103 ft lag-off 100 ft", "well: line 18, line 27.");
  }

  @Test
  void aNegativeDemandThatDrainsToTheWellIsItsInflow() throws Exception {
    assertThat(
            read(
                MODEL
                    + "[JUNCTIONS]\nIn 104 -50 Day\n[PIPES]\nS In WW 20 8 120\n[PATTERNS]\nDay 0.5 1.9"))
        .contains("inflow { average 60 gpm }");
  }

  @Test
  void aCheckValveAgainstTheFlowGivesNoOutlet() throws Exception {
    assertThat(read(MODEL.replace("J1 MH 2000 6 120", "MH J1 2000 6 120 0 CV")))
        .contains("check valve of FM faces against the flow")
        .doesNotContain("outlet 1");
  }

  @Test
  void aCurveOfEfficiencyJoinsTheCurveOfHead() throws Exception {
    assertThat(
            read(
                MODEL.replace("C1 300 60", "C1 0 80\nC1 400 40")
                    + "E 100 40\nE 300 70\nE 500 60\n[ENERGY]\nPump P1 Effic E"))
        .contains("| 0 | 80 | - | | 100 | 70 | 40 | | 300 | 50 | 70 | | 400 | 40 | 65 |");
  }

  @Test
  void aJunctionAtZeroIsBelievedOnlyNearSeaLevel() throws Exception {
    String model = MODEL.replace("FM J1 MH", "A J1 J2 500 6 120\nFM J2 MH") + "[JUNCTIONS]\nJ2 0";
    assertThat(read(model)).contains("profile of main A is left out").doesNotContain("profile {");
    assertThat(read(model.replace("J1 100", "J1 -4"))).contains("| 0 | -4 | | 500 | 0 |");
  }

  @Test
  void aMapIsKeptOnlyIfItIsToScale() throws Exception {
    String model =
        MODEL + "[COORDINATES]\nWW 995 1000\nJ1 1000 1000\nMH 2200 1800\n[VERTICES]\nFM 2200 1000";
    assertThat(read(model))
        .contains(
            "easting 995 ft northing 1000 ft",
            "| 0 | 1000 | 1000 | | 1200 | 2200 | 1000 | | 2000 | 2200 | 1800 |");
    assertThat(read(model.replace("2000 6", "5000 6")))
        .contains("not to the scale")
        .doesNotContain("easting");
    assertThat(read(MODEL + "[COORDINATES]\nJ1 0 0\nMH 2000 0"))
        .contains("schematic")
        .doesNotContain("route {");
  }

  @Test
  void theMaterialIsUnknownUnlessItIsNamed() throws Exception {
    assertThat(read(MODEL)).contains("of 6 in ? bore 6 in");
    assertThat(DesignImport.read(request(MODEL).withMaterial("ductile iron")).text())
        .contains("of 6 in ductile-iron");
  }

  @Test
  void oneStationMayBeChosen() throws Exception {
    ImportRequest two = request(MODEL + "[RESERVOIRS]\nLow 90\n[PUMPS]\nP2 Low J1 HEAD C1");
    assertThat(DesignImport.read(two.withParts(List.of("P2"))).text())
        .contains("station Low")
        .doesNotContain("station WW");
    assertThatThrownBy(() -> DesignImport.read(two.withParts(List.of("P3"))))
        .hasMessageContaining("no station or pump 'P3'");
  }
}
