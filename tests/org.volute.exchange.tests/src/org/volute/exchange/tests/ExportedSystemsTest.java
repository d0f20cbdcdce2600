package org.volute.exchange.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.working.Result;
import org.volute.dsl.sheet.SheetException;
import org.volute.engine.Evaluation;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ExportTarget;
import org.volute.exchange.ImportRequest;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;

/** Tie-ins, roughness heights, own branches, boosters and shared twins, exported and imported. */
class ExportedSystemsTest {
  /** H = 100 - Q²/4000 in ft and gpm, on 1,000 ft of 6 in bore. */
  private static final String STATION =
      """
      pump P { curve { | flow gpm | head ft | | 0 | 100 | | 300 | 77.5 | | 600 | 10 | } }
      station S { inflow { average 100 gpm } pumps 2 x P discharge to M
        wet-well { diameter 8 ft floor 97 ft off 100 ft lead-on 103 ft lag-on 104 ft top 112 ft } }
      main M { pipe 1,000 ft of 6 in pvc bore 6 in c 120 outlet 140 ft }
      """;

  private static final String ROUGH = STATION.replace("c 120", "roughness 0.06 in");

  @TempDir Path folder;

  private static Result<ExchangedText> write(
      ExportTarget target, String text, SystemCase.Role role, UnitSystem units) {
    Evaluation design = Fixtures.valid(text);
    return target.write(design, design.analysis().orElseThrow().basis().caseFor(role), units);
  }

  private static String swmm(String text, UnitSystem units) {
    return write(ExportTarget.SWMM, text, SystemCase.Role.HIGH_HEAD, units)
        .get()
        .text()
        .replaceAll("\\s+", " ");
  }

  private ExchangedText read(String model) throws IOException, SheetException {
    return DesignImport.read(ImportRequest.of(Files.writeString(folder.resolve("a.inp"), model)));
  }

  /** Both models use EPANET's own friction, so they must agree however it differs from ours. */
  @Test
  void anExportGivesTheFlowsOfAModelThatWasWrittenApart() throws Exception {
    Map<String, String> models = new LinkedHashMap<>();
    Map<String, PairedSystem> systems = new LinkedHashMap<>();
    for (int seed = 0; seed < 60; seed++) {
      PairedSystem system = new PairedSystem(seed);
      // An export opens both twins only in the low-head case.
      if (system.lowHead || !system.hasTwins()) {
        SystemCase.Role role =
            system.lowHead ? SystemCase.Role.LOW_HEAD : SystemCase.Role.HIGH_HEAD;
        String exported =
            write(ExportTarget.EPANET, system.design(), role, UnitSystem.values()[seed % 2])
                .get()
                .text();
        models.put("ours" + seed, exported.replaceAll("(?m)^(S0-P\\d +)Closed", "$1Open"));
        models.put("apart" + seed, system.model(pipe -> 1));
        systems.put("" + seed, system);
      }
    }
    Map<String, Double> flows = Epanet.solve(models, folder);
    Set<PairedSystem.Feature> compared = new HashSet<>();
    systems.forEach(
        (seed, system) -> {
          double apart = flows.get("apart" + seed + " " + system.watched.getLast());
          String lastPump =
              Collections.max(
                  flows.keySet().stream()
                      .filter(link -> link.matches("ours" + seed + " S0-P\\d"))
                      .toList());
          Unit unit = Kind.FLOW.unit(UnitSystem.values()[Integer.parseInt(seed) % 2]);
          if (apart >= PairedComparison.LEAST_GPM) {
            compared.addAll(system.features);
            assertThat(Unit.GPM.fromSi(unit.toSi(flows.get(lastPump))))
                .as(lastPump)
                .isCloseTo(apart, withinPercentage(0.2));
          }
        });
    assertThat(compared).containsExactlyInAnyOrder(PairedSystem.Feature.values());
  }

  @Test
  void twoFrictionFormulasAreRefusedWhereTheProgramWouldNeedBoth() {
    String pipe = " { pipe 20 ft of 4 in pvc bore 4 in } discharge to";
    String branch = ROUGH.replace("discharge to", "branch" + pipe);
    String header = ROUGH.replace("discharge to", "header" + pipe);
    assertThat(
            write(ExportTarget.EPANET, branch, SystemCase.Role.DESIGN, UnitSystem.US)
                .gaps()
                .toString())
        .contains("one friction formula");
    assertThat(
            write(ExportTarget.SWMM, header, SystemCase.Role.DESIGN, UnitSystem.US)
                .gaps()
                .toString())
        .contains("one friction formula");
    assertThat(swmm(branch, UnitSystem.US)).contains("FORCE_MAIN_EQUATION D-W");
  }

  @Test
  void swmmGetsARoughnessHeightInInchesOrMillimeters() {
    assertThat(swmm(ROUGH, UnitSystem.US)).contains("M FORCE_MAIN 0.5 0.06 ").doesNotContain("NaN");
    assertThat(swmm(ROUGH, UnitSystem.SI)).contains("M FORCE_MAIN 0.1524 1.524 ");
  }

  /** 26 psi is 60 ft of water. */
  @Test
  void swmmGetsATieInAsAFixedOutfallUnderAFullMain() {
    assertThat(
            swmm(
                STATION.replace("outlet 140 ft", "outlet 110 ft pressure 10 psi to 26 psi"),
                UnitSystem.US))
        .contains("M-outlet 110 FIXED 170", "M-end 110 0 60 ");
  }

  /** At 600 gpm, a K of 10 in 6 in takes 7.20 ft from the pump's 10 ft. */
  @Test
  void swmmGetsEachPumpsOwnBranchInItsCurve() {
    String own =
        "pumps 1 x P pumps 1 x P { branch { pipe 0.001 ft of 6 in pvc bore 6 in { fitting \"all\" k 10 } } }";
    assertThat(swmm(STATION.replace("pumps 2 x P", own), UnitSystem.US))
        .contains("Pump3 10 600")
        .containsPattern("Pump3 2\\.79\\d* 600");
  }

  /** By hand, with Colebrook's formula, the flow is 385.8 gpm. */
  @Test
  void anImportKeepsRoughnessHeights() throws Exception {
    for (UnitSystem units : UnitSystem.values()) {
      String text =
          read(write(ExportTarget.EPANET, ROUGH, SystemCase.Role.HIGH_HEAD, units).get().text())
              .text();
      assertThat(text)
          .contains(units == UnitSystem.US ? "roughness 0.06 in" : "roughness 1.524 mm");
      assertThat(
              Fixtures.station(text)
                  .in(SystemCase.Role.HIGH_HEAD)
                  .leastSingleFlow()
                  .value()
                  .in(Unit.GPM))
          .isCloseTo(385.8, withinPercentage(0.1));
    }
  }

  /** By hand, the two pumps give 305.7 and 265.9 gpm. */
  @Test
  void anImportKeepsUnequalBranches() throws Exception {
    String text =
        read("""
        [JUNCTIONS]
        A 0
        B 0
        J 0
        [RESERVOIRS]
        Well 100
        End 140
        [PIPES]
        Near A J 20 4 120 5
        Far B J 60 4 120 12
        M J End 1000 6 120
        [PUMPS]
        P1 Well A HEAD C
        P2 Well B HEAD C
        [CURVES]
        C 0 100
        C 300 77.5
        C 600 10
        """)
            .text();
    List<OperatingPoint.PumpDuty> pumps =
        Fixtures.station(text)
            .in(SystemCase.Role.HIGH_HEAD)
            .duties()
            .get()
            .getLast()
            .point()
            .get()
            .pumps();
    assertThat(pumps.getFirst().flow().value().in(Unit.GPM))
        .isCloseTo(305.7, withinPercentage(0.1));
    assertThat(pumps.getLast().flow().value().in(Unit.GPM)).isCloseTo(265.9, withinPercentage(0.1));
  }
}
