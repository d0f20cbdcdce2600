package org.volute.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;

/** The chapters on sewers, studies and the simulation, against values worked by hand. */
class CollectionReportTest {
  /** An 8 in pipe at 0.4% with n = 0.013 carries 343 gpm at 2.19 ft/s when full. */
  private static final String SEWER =
      """
      sewer S {
        peaking 4
        manhole A { rim 110 ft load 200 homes at 300 gpd infiltration 4.83 gpm }
        manhole B { rim 106 ft load 14,400 gpd peak-rate 50 gpm future }
        outfall O
        reach A to B { pipe 400 ft of 8 in pvc-d3034 sdr-35 inverts 102 ft to 100.4 ft }
        reach B to O { pipe 400 ft of 8 in pvc-d3034 sdr-35 inverts 100.3 ft to 98.7 ft }
      }
      """;

  private static final String STATION =
      """
      pump P { curve { | flow gpm | head ft | | 0 | 100 | | 400 | 60 | | 800 | 20 | } }
      station S {
        inflow { average 90,000 gpd }
        spill 110 ft
        wet-well { diameter 8 ft lead-on 103 ft off 100 ft }
        pumps 2 x P
        discharge to FM
      }
      main FM { pipe 3,000 ft of 6 in ductile-iron pc-350 outlet 120 ft }
      surge { power stays-on duration 1 s }
      """;

  private static final String STUDY =
      """
      study "Lining" {
        period 10 years
        discount-rate 5%
        alternative "Line" { capital "Liner" $100,000 }
        alternative "Patch" {
          capital "Patches" $20,000
          annual "Cleaning" $10,000
          renewal "Grout" $10,000 every 5 years
        }
      }
      """;

  /** The report's words, with one space between the cells of a table. */
  private static String report(String design, UnitSystem units, boolean dynamics)
      throws IOException {
    byte[] bytes =
        ReportFormat.HTML
            .write(
                Fixtures.unadvised(design),
                new ReportOptions(
                    units,
                    ReportOptions.Paper.LETTER,
                    Optional.empty(),
                    dynamics,
                    ReportOptions.Depth.STANDARD,
                    Optional.empty(),
                    Optional.empty()),
                share -> {})
            .bytes();
    return new String(bytes, StandardCharsets.UTF_8)
        .replaceAll("<[^>]*>", " ")
        .replace("&#39;", "'")
        .replaceAll("[\\s\u00a0]+", " ");
  }

  private static String report(String design) throws IOException {
    return report(design, UnitSystem.US, false);
  }

  /** 60,000 gpd times 4 is 166.7 gpm, and the infiltration makes that half of the capacity. */
  @Test
  void tabulatesEachPartOfThePeakFlow() throws IOException {
    assertThat(report(SEWER))
        .contains(
            "Sewer S has two reaches, with 800 ft of 8 in PVC pipe, and drains to O.",
            "its average flow there is 74,400 gpd, and its peak flow is 221.5 gpm.",
            "Every reach has the capacity for its peak flow.",
            "No reach is surcharged",
            "A 200 homes 300 the design 60,000 A Infiltration 4.83 B Stated flow 14,400 50.00 future",
            "B to O 60,000 74,400 60,000 4 166.7 54.83 221.5",
            "A to B 400 8 102.00 100.40 0.40 0.013 2.19 343 171.5 0.500 2.19",
            "Assumed: Manning's n is 0.013.");
  }

  /** Half full, the angle is pi, and the hydraulic radius is that of the full pipe. */
  @Test
  void showsHowTheDepthIsChecked() throws IOException {
    assertThat(report(SEWER.replace("load 14,400 gpd peak-rate 50 gpm future", "")))
        .contains("d/D) = 3.14 radians", "2π = 0.500 of the area", "θ = 1.000 times");
  }

  /** 343 gpm is 21.64 L/s, and the 8 in size is named 200 mm and has a bore of 203.2 mm. */
  @Test
  void convertsTheDesignTable() throws IOException {
    assertThat(report(SEWER, UnitSystem.SI, false))
        .contains("A to B 121.92 200 203.2 31.090 30.602 0.40 0.013 0.667 21.64 10.82 0.500 0.667");
  }

  /** At 888 gpm the friction slope is 2.68%, so the water in B stands at 110.1 ft. */
  @Test
  void saysThatAReachIsOverloadedAndSpills() throws IOException {
    assertThat(report(SEWER.replace("200 homes", "1,000 homes")))
        .contains(
            "The peak flow exceeds the capacity of two reaches: A to B and B to O.",
            "carries 888.2 gpm against a capacity of 343.0 gpm.",
            "sewage spills from A and B.",
            "Over capacity")
        .doesNotContain("Every reach has", "No reach is surcharged");
  }

  /** Owasso allows an 8 in pipe to run half full, and clause 0302.1.B.2 says so. */
  @Test
  void namesTheClauseThatAPipeWithCapacityFails() throws IOException {
    assertThat(report("project \"P\" { standard owasso }\n" + SEWER))
        .contains(
            "Every reach has the capacity",
            "It fails clause",
            "171.5 gpm, the half-full capacity 221.5 gpm 0302.1.B.2 Fails");
  }

  @Test
  void claimsNoCapacityBelowAnUnknownLoad() throws IOException {
    assertThat(report(SEWER.replace("load 14,400 gpd peak-rate 50 gpm future", "load ?")))
        .contains(
            "Whether the pipe can carry its flow is not known for one reach: B to O.",
            "a surcharge cannot be ruled out",
            "The load of B is not known.")
        .doesNotContain("Every reach has", "No reach is surcharged");
  }

  @Test
  void namesAReachThatRises() throws IOException {
    assertThat(
            report(
                SEWER.replace(
                    "inverts 100.3 ft to 98.7 ft", "as-built inverts 100.3 ft to 100.5 ft")))
        .contains("The pipe lies flat or rises in one reach: B to O.", "No fall")
        .doesNotContain("Every reach has");
  }

  /**
   * In A1, 22 gpm in 230 ft of 1.554 in pipe lose 8.03 ft at C = 150, and 33 gpm in 20 ft lose 1.48
   * ft. Its lowest pump lifts from 4,597 to 4,650 ft. T1 holds 502 gal, and gets 27,761 gpd.
   */
  @Test
  void givesEveryValueOfAZonesRow() throws IOException {
    assertThat(report(Fixtures.example("juniper-ridge")))
        .contains(
            "serves 101 grinder stations through seven zones, with 4,400 ft of 1.5 to 3 in polyethylene",
            "with eight pumps running at once, the flow at the outlet is 88 gpm.",
            "A1 230 22 8.03 A1 20 33 1.48",
            "T1 outlet 39 101 8 88 3.0 2.864 4.38 1,500 150 0.0 34.74 34.74",
            "A1 4,650.00 4,597.00 53.00 95.38 2.90 151.28",
            "T1 502.0 27,761 0.43 0.43")
        .doesNotContain("The head exceeds");
  }

  /** Four pumps of 9.51 gpm make 38.1 gpm. The highest pump is 48 ft, or 20.8 psi, over A1. */
  @Test
  void showsWhereTheComparedValuesComeFrom() throws IOException {
    assertThat(report(Fixtures.example("juniper-ridge")))
        .contains(
            "A3 4 9.51 38.1 2.81",
            "Greatest pressure in A1 150 psi + (4,648.00 ft − 4,600.00 ft)",
            "The longest retention is 2.13 h at build-out, and 2.22 h at the start.");
  }

  /** At 66 gpm, 900 ft of 1.358 in pipe lose 464 ft, whatever the levels on the other branch. */
  @Test
  void aGapInOneZoneHidesNoExcessiveHeadInAnother() throws IOException {
    String design =
        Fixtures.example("juniper-ridge")
            .replace("900 ft of 2.5 in", "900 ft of 1.25 in")
            .replace("lowest-off 4,614 ft", "");
    assertThat(report(design))
        .contains(
            "The head exceeds the pump's limit for continuous running in A1, A2 and A3.",
            "Fails 5.02.03.02 A1 Total head of Lot 1",
            "are the same as at build-out, as far as they are known.")
        .doesNotContain("volute size", "No single change");
  }

  /** The lift from A1 is 53 ft, which is more than this pump is allowed. */
  @Test
  void saysThatAGrinderPumpHasTooMuchHead() throws IOException {
    assertThat(report(Fixtures.example("pine-hills").replace("max-head 185 ft", "max-head 52 ft")))
        .contains("The head exceeds the pump's limit for continuous running in Z1");
  }

  @Test
  void saysThatAZonesHeadIsNotKnown() throws IOException {
    assertThat(report(Fixtures.example("pine-hills").replace("lowest-off 4,602 ft", "")))
        .contains(
            "The head is not known in Z1.",
            "Whether the basin would float is not known for 17 homes.");
  }

  /** Ten years at 5% are worth 7.7217 years, and the one renewal is worth 0.78353 of its cost. */
  @Test
  void comparesPresentWorths() throws IOException {
    assertThat(report(SEWER + STUDY))
        .contains(
            "“Line” costs the least, at $100,000. That is $5,053 less than “Patch”.",
            "Cleaning 10,000 each year 77,217",
            "7,835 Total 105,053");
  }

  @Test
  void drawsNoConclusionFromAnUnknownCost() throws IOException {
    assertThat(report(SEWER + STUDY.replace("capital \"Patches\" $20,000", "")))
        .contains("The present worth of Patch is not known, so no conclusion is drawn.")
        .doesNotContain("costs the least");
  }

  /** With the pumps stopped, all 62.5 gpm spill once the well is full. */
  @Test
  void saysThatAWellOverflowsInAnOutage() throws IOException {
    assertThat(
            report(
                STATION + "simulation { period 1 days outage at 2 h { lasts 6 h } }",
                UnitSystem.US,
                true))
        .contains(
            "All pumps are out of service from 2 h into the run, for 6 h.",
            "Sewage overflows at S once, at up to 62.5 gpm.")
        .doesNotContain("does not overflow");
  }

  @Test
  void rulesOutNoOverflowWithoutASpillLevel() throws IOException {
    assertThat(
            report(
                STATION.replace("spill 110 ft", "") + "simulation { period 1 days }",
                UnitSystem.US,
                true))
        .contains("so an overflow cannot be ruled out.")
        .doesNotContain("does not overflow");
  }
}
