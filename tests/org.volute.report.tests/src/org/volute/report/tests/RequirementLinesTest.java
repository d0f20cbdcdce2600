package org.volute.report.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.volute.engine.Evaluation;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;

/** What a requirement's line says must agree with the rest of the report, and hide nothing. */
class RequirementLinesTest {
  private static final String REACH =
      "reach M%d to O { pipe 300 ft of %s pvc-d3034 sdr-35 inverts 100.%02d ft to 100 ft }\n";

  private static ReportText report(String design, UnitSystem units) throws IOException {
    ReportOptions options =
        new ReportOptions(units, ReportOptions.Paper.LETTER, Optional.empty(), false)
            .at(ReportOptions.Depth.STANDARD);
    Evaluation evaluation = Fixtures.engine().evaluate(Fixtures.EXAMPLES.resolve("a.lift"), design);
    return new ReportText(
        new String(ReportFormat.HTML.write(evaluation, options, share -> {}).bytes(), UTF_8));
  }

  /** Reaches of 300 ft. The one from manhole n falls n hundredths of a foot, which is too flat. */
  private static String sewer(int reaches, String size) {
    StringBuilder text =
        new StringBuilder("project \"A\" { standard owasso }\nsewer G {\n outfall O\n");
    for (int n = reaches; n > 0; n--) {
      text.append("manhole M%d { rim 110 ft load 100 gpd }\n".formatted(n))
          .append(REACH.formatted(n, size, n));
    }
    return text + "}\n";
  }

  /** The lift of 120 ft exceeds the shut-off head of 100 ft. */
  @Test
  void aWaiverDoesNotHideThatNothingWasCalculated() throws IOException {
    ReportText report =
        report(
            """
            project "A" { standard fort-wayne }
            pump P { curve { | flow gpm | head ft | | 0 | 100 | | 400 | 60 | | 800 | 20 | } }
            station S {
              inflow { average 90,000 gpd }
              wet-well { diameter 8 ft lead-on 103 ft off 100 ft }
              pumps 2 x P
              discharge to FM
              waive FW-cycle-time-range "Letter 7"
            }
            main FM { pipe 3,000 ft of 6 in ductile-iron pc-350 outlet 220 ft }
            """,
            UnitSystem.US);
    for (String chapter : new String[] {"Summary and", "Wet well", "Variances", "checklist"}) {
      assertThat(report.chapter(chapter)).contains("Nothing could be calculated");
    }
  }

  @Test
  void aMetricReportNamesTheSizeAndGivesTheBoreApart() throws IOException {
    assertThat(report(sewer(1, "300 mm"), UnitSystem.SI).all())
        .contains("of 300 mm PVC", "Bore used", " 300 304.8 ")
        .doesNotContain("304.8 mm PVC");
    assertThat(report(sewer(1, "12 in"), UnitSystem.US).all()).doesNotContain("Bore used");
    assertThat(report(Fixtures.example("cedar-run"), UnitSystem.SI).all())
        .contains("Force main, 150 mm");
  }

  @Test
  void aValueHasTheDigitsOfItsEquationUnlessItIsCloseToItsLimit() throws IOException {
    String design = Fixtures.example("cedar-run");
    assertThat(report(design, UnitSystem.US).all())
        .contains("214,300 lb SA8.07.2", "1.37 SA8.07.2")
        .doesNotContain("214,348", "1.375");
    // A fall of 1.197 ft in 300 ft is within 1% of the least slope, 0.40%.
    String close = sewer(1, "8 in").replace("100.01", "101.197");
    assertThat(report(close, UnitSystem.US).chapter("Summary and")).contains("is 0.399%");
  }

  @Test
  void ofManyFailuresTheWorstHaveRowsAndTheRestAreNamed() throws IOException {
    ReportText report = report(sewer(28, "8 in"), UnitSystem.US);
    for (String chapter : new String[] {"Summary and", " G"}) {
      assertThat(report.chapter(chapter))
          .contains("\"Fails\" also holds for M26 to O, M27 to O and M28 to O.");
    }
    assertThat(report(sewer(25, "8 in"), UnitSystem.US).all()).doesNotContain("also holds for");
  }
}
