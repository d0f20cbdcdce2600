package org.volute.report.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.volute.fixtures.Fixtures;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;

/** The chapters of a station say what was found, with numbers that are worked by hand here. */
class StationChaptersTest {
  /** The pump gives 100 ft less 0.1 ft for each gpm, and so 60 ft at 400 gpm. */
  private static final String PUMP =
      """
      pump P {
        motor 5 hp
        curve {
          | flow gpm | head ft | efficiency % | npshr ft |
          | 0 | 100 | 50 | 20 | | 400 | 60 | 50 | 20 | | 800 | 20 | 50 | 20 |
        }
      }
      """;

  /** The main is so wide and short that it loses nothing, and the lift is 60 ft. */
  private static final String WEAK =
      PUMP
          + """
          station S {
            ground 120 ft
            inflow { average 180,000 gpd peaking 4 }
            wet-well {
              diameter 10 ft wall 1 in top-slab 4 in base-slab 4 in overhang 0 in
              top 120 ft lead-on 103 ft off 100 ft floor 97 ft
            }
            pumps 2 x P { eye 120 ft }
            discharge to FM
          }
          main FM { pipe 50 ft of 24 in ductile-iron bore 24 in wall 0.4 in rating 20 psi outlet 160 ft }
          """;

  /** The report as one line of text, with a bar after each cell. */
  private static String report(String design, UnitSystem units) throws IOException {
    byte[] html =
        ReportFormat.HTML
            .write(
                Fixtures.engine().evaluate(Fixtures.EXAMPLES.resolve("a.lift"), design),
                new ReportOptions(units, ReportOptions.Paper.LETTER, Optional.empty(), false),
                share -> {})
            .bytes();
    return new String(html, UTF_8)
        .replaceAll("(?s)<(svg|style|nav).*?</\\1>", "")
        .replaceAll("</(td|dt|dd)>", "|")
        .replaceAll("<[^>]*>", "")
        .replace("&#39;", "'")
        .replaceAll("[\\s\u00A0]+", " ");
  }

  private static String report(String design) throws IOException {
    return report(design, UnitSystem.US);
  }

  private static String example(String name, UnitSystem units) throws IOException {
    return report(Files.readString(Fixtures.EXAMPLES.resolve(name + ".lift")), units);
  }

  @Test
  void statesCedarRunsResultsInTheOrderOfADesignReport() throws IOException {
    assertThat(example("cedar-run", UnitSystem.US))
        .containsSubsequence(
            // 4 x 85,000 / 1,440
            "The peak flow is 236.1 gpm.",
            "The flow discharges at elevation 829.50 ft.",
            "1,400 ft of 6 in PVC C900 DR 18",
            // 829.5 - 794
            "35.50 ft is static head",
            // 2 x 0.3 + 2.5 + 1.5 + 0.9
            "Branch|4 in ductile iron|30|4.040|5.5|",
            "which covers the 236.1 gpm required",
            "There is a warning under clause SA8.05.4.",
            // 78.54 ft2 x 1.9 ft x 7.4805
            "an active volume of 1,116 gal",
            // 1,116.3 x 1,440 / 60,000
            "fills the active volume in 26.8 min",
            // 62.4 x (106.90 x 21 + 168.95 x 1.5)
            "an uplift of 155,900 lb",
            "Assumed: Concrete weighs 150 pcf.",
            // 4,660 / sqrt(1 + 300,000 x 6.134 / (400,000 x 0.383)), and 2 x 1,400 / 1,292
            "The wave travels at 1,292 ft/s, and any stop within 2.17 s",
            "no load study has been made");
  }

  @Test
  void statesThemInSiUnits() throws IOException {
    // 236.11 gpm x 0.06309, and 35.5 ft x 0.3048
    assertThat(example("cedar-run", UnitSystem.SI))
        .containsPattern("The peak flow is 14\\.90? L/s")
        .containsPattern("10\\.820? m is static head");
  }

  @Test
  void saysEachFailureWithoutAStandard() throws IOException {
    assertThat(report(WEAK))
        .containsPattern("is (400\\.0|399\\.\\d) gpm, which falls short of the 500 gpm required")
        .contains("which overloads its motor of 5 hp")
        .contains("which is less than the 20.00 ft required, so the pump will cavitate")
        .contains("the empty well would float")
        .contains("FM is overloaded")
        .doesNotContain("Every pressure is within");
  }

  @Test
  void warnsOfResultsThatRestOnContradictedInputs() throws IOException {
    String caveat = "a result that rests on them cannot be relied on";
    // A pipe of 1 ft cannot rise by 40 ft.
    assertThat(report(WEAK.replace("pipe 50 ft", "pipe 1 ft"))).contains(caveat);
    assertThat(report(WEAK)).doesNotContain(caveat);
  }

  @Test
  void saysWhatAnEmptyChapterLacks() throws IOException {
    assertThat(report("station S { wet-well { diameter 6 ft } }"))
        .containsSubsequence(
            "The design flows are not known.",
            "What receives the flow is not known.",
            "The system head is not known.",
            "No pump has been selected.",
            "Flotation has not been calculated. The design does not give the",
            "wall thickness")
        .doesNotContain("written like");
  }

  @Test
  void passesNothingOnAMainOfUnknownLength() throws IOException {
    assertThat(report(WEAK.replace("pipe 50 ft", "pipe ?")))
        .contains("an unknown length of 24 in ductile iron", "The firm capacity is not known.")
        .doesNotContain("which covers", "Every pressure is within");
  }

  @Test
  void worksASharedMainAndEachMethodOnce() throws IOException {
    String station =
        "station %s { inflow { average 9,000 gpd } wet-well { diameter 6 ft lead-on 103 ft off 100 ft } pumps 2 x P discharge to %s }\n";
    String text =
        report(
            PUMP
                + station.formatted("A", "F1")
                + station.formatted("B", "F2")
                + """
                main F1 { pipe 1,000 ft of 8 in pvc-c900 dr-18 { 3 x elbow-90 k 0.5 exit k 1 } outlet 150 ft }
                main F2 { pipe 100 ft of 6 in pvc-c900 dr-18 joins F1 at 200 ft }
                """);
    assertThat(text)
        .containsOnlyOnce("The system head is the static head plus")
        .containsOnlyOnce("Velocity and detention in F1")
        .contains("F2 joins F1.", "surge in F1 are given with an earlier station")
        // The junction cuts the pipe in two, and its K is still 3 x 0.5 + 1.
        .containsPattern("Pipes of A.*?F1\\|8 in PVC C900 DR 18\\|1,000\\|[\\d.]+\\|2\\.5\\|");
  }

  @Test
  void putsTheEngineersParagraphAfterTheOpening() throws IOException {
    assertThat(report(WEAK + "chapter flotation { paragraph \"Anchors will be added.\" }"))
        .containsSubsequence("would float", "Anchors will be added.", "Weight of the walls");
  }

  @Test
  void drawsTheCurvesThatSanDiegoAsksFor() throws IOException {
    assertThat(example("mesa-verde", UnitSystem.US))
        .contains("NPSH required and available", "Pump curves at reduced speeds")
        .contains("The field test shows more head than is calculated")
        // 1.5 ft x 720 ft2 x 7.4805 = 8,079 gal, over 6 min and again over 9 min
        .containsPattern("one pump gave 2,244(\\.2)? gpm");
  }

  @Test
  void worksOutWhatARequirementComparesAndNamesItsCase() throws IOException {
    assertThat(example("mesa-verde", UnitSystem.US))
        // 24,400 gal at 400 gpm
        .containsPattern("Longest retention time in FM1 [^|]*\\|[^|]*\\|61.0 min")
        // 18,310 gal / (2,874 gpm - 400 gpm)
        .containsPattern("Run time at the minimum inflow [^|]*\\|[^|]*\\|7.40 min")
        .contains("Head with the largest impeller", "with the other main shut, FM1 carries")
        .doesNotContain("/ 1 yr");
  }
}
