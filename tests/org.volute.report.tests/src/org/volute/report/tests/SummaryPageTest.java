package org.volute.report.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.report.ReportOptions;
import org.volute.rules.Verdict;

/** A reviewer who reads only the summary must learn what the later chapters warn of. */
class SummaryPageTest {
  private static final String QUIET_SURGE = "surge { power stays-on duration 1 s }\n";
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
      main FM {
        pipe 3,000 ft of 6 in ductile-iron pc-350
        profile { | at ft | elevation ft | | 0 | 100 | | 3000 | 120 | }
        outlet 120 ft
      }
      """;

  /** Six hours bring 22,500 gal, and the well holds 3,760 gal up to its spill. */
  private static final String OUTAGE = "simulation { period 1 days outage at 2 h { lasts 6 h } }\n";

  private static String summary(String design) throws IOException {
    return ReportText.of(
            Fixtures.engine().evaluate(Fixtures.EXAMPLES.resolve("a.lift"), design),
            ReportOptions.Depth.STANDARD)
        .chapter("Summary and conclusions");
  }

  @Test
  void saysThatTheWellOverflows() throws IOException {
    assertThat(summary(STATION + OUTAGE + QUIET_SURGE))
        .contains("OVERFLOW: in the simulation, sewage spills at S.", "S overflows at")
        .doesNotContain("SEPARATION", "falls short");
  }

  /** A stop from 5 ft/s in iron drops the head by 600 ft, and there are about 100 ft to lose. */
  @Test
  void saysThatTheColumnSeparates() throws IOException {
    assertThat(summary(STATION))
        .contains("COLUMN SEPARATION: the surge falls to vapor pressure in FM.")
        .doesNotContain("OVERFLOW");
  }

  /** The lift of 20 ft alone is 8.7 psi. */
  @Test
  void saysThatAPipeIsOverloadedAndWhere() throws IOException {
    assertThat(summary(STATION.replace("pc-350", "pc-350 rating 5 psi") + QUIET_SURGE))
        .containsPattern("Input, FM .*FM is overloaded");
  }

  @Test
  void saysThatThePumpsGiveNoFlow() throws IOException {
    assertThat(summary(STATION.replace("120", "220")))
        .containsPattern("Station S .*shut-off")
        .contains("NO FLOW: in the design case, a pump cannot lift the sewage at S.");
    assertThat(summary(STATION + QUIET_SURGE)).doesNotContain("NO FLOW");
  }

  @Test
  void saysThatInputsContradictEachOtherAndWhere() throws IOException {
    String design =
        """
        project "A" { standard owasso }
        station S {
          wet-well { floor 632 ft groundwater 646 ft }
          details { wet-well.groundwater = absent }
        }
        """;
    assertThat(summary(design))
        .containsPattern("INPUTS CONTRADICT EACH OTHER: .* Input, S .*groundwater")
        .doesNotContain("draws warnings");
    assertThat(summary(design.replace("absent", "present"))).doesNotContain("CONTRADICT");
  }

  @Test
  void givesEveryFailureWarningWaiverAndOpenItemInFull() throws IOException {
    String design = Fixtures.example("flawed") + OUTAGE.replace("6 h", "20 h");
    String summary = summary(design);
    assertThat(summary)
        .contains(
            "DOES NOT COMPLY",
            "OVERFLOW",
            "Waived: Variance 2026-014",
            "Or raise the wall thickness to 19 in.",
            "Not stated for QuarryRoad: parking surface. SA8.03.3",
            "25-year flood level")
        .doesNotContain("\u2026", "meets the standard");
    Evaluation evaluation = Fixtures.engine().evaluate(Fixtures.EXAMPLES.resolve("a.lift"), design);
    assertThat(summary.split("Fails SA8")).hasSize(1 + (int) evaluation.count(Verdict.FAIL));
    assertThat(summary.split("Warning SA8")).hasSize(1 + (int) evaluation.count(Verdict.WARN));
    assertThat(summary)
        .contains(
            evaluation.findings().stream()
                .filter(each -> each.verdict() == Verdict.REVIEW)
                .map(each -> each.rule().clause())
                .toList());
  }

  @Test
  void namesEveryElementThatHasTheSameFailureOrLacksTheSameValue() throws IOException {
    String station = "station %s { details { site.parking-spaces = 1 } }\n";
    assertThat(
            summary(
                "project \"A\" { standard fort-wayne }\n"
                    + station.formatted("East")
                    + station.formatted("West")))
        .contains(
            "East and 1 more Number of parking spaces is 1; the minimum is 2. The same holds for West.",
            "Not stated for East and West: parking surface.");
  }

  /** Four times 900,000 gpd is 2,500 gpm, and the pump's curve ends at 800 gpm. */
  @Test
  void saysThatThePumpsAreTooSmallWithoutAStandard() throws IOException {
    assertThat(summary(STATION.replace("90,000", "900,000") + QUIET_SURGE))
        .contains("the firm capacity falls short of the 2,500 gpm required");
  }

  /**
   * The pump gives 100 - Q / 10 ft against a lift of 20 ft. By Hazen-Williams, that is about 408
   * gpm at C = 120 and 361 gpm at C = 100. Four times 138,600 gpd is 385 gpm.
   */
  @Test
  void saysThatThePumpsAreTooSmallInTheHighHeadCaseAlone() throws IOException {
    ReportText report =
        ReportText.of(
            Fixtures.engine()
                .evaluate(
                    Fixtures.EXAMPLES.resolve("a.lift"),
                    STATION.replace("90,000", "138,600") + QUIET_SURGE),
            ReportOptions.Depth.STANDARD);
    assertThat(report.chapter("Summary and conclusions"))
        .containsPattern("In the high-head case the firm capacity is .* short of the 385 gpm");
    assertThat(report.chapter("Pump selection"))
        .containsSubsequence("which covers the 385", "In the high-head case it is only");
  }

  @Test
  void namesTheZonesOfAJoinedFinding() throws IOException {
    assertThat(summary(Fixtures.example("juniper-ridge")))
        .contains("Judge whether an air valve is needed. (A2, A3, B2 and B3)");
  }

  @Test
  void saysWhatIsNotKnown() throws IOException {
    assertThat(summary("station S { }"))
        .contains("the peak flow is not known", "Its pumps are not known.", "NOT CHECKED")
        .doesNotContain("meets the standard");
  }
}
