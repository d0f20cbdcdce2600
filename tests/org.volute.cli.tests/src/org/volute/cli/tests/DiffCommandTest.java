package org.volute.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCommandTest {
  private static final String DESIGN =
      """
      project "p" { standard fort-wayne }
      pump P { curve { | flow gpm | head ft | | 0 | 72 | | 300 | 53 | | 500 | 33 | } }
      station A {
        wet-well { diameter 10 ft  lead-on 103 ft  off 100 ft }
        pumps 2 x P
        discharge to M
        details { site.parking-spaces = 2 }
      }
      main M { pipe 1,000 ft of 6 in pvc-c900 dr-18 { 2 x elbow-45  exit }  outlet 130 ft }
      """;

  @TempDir Path folder;

  private Path edited(String... replacements) throws IOException {
    String text = DESIGN;
    for (int i = 0; i < replacements.length; i += 2) {
      assertThat(text).contains(replacements[i]);
      text = text.replace(replacements[i], replacements[i + 1]);
    }
    return Files.writeString(
        folder.resolve(replacements.length == 0 ? "old.lift" : "new.lift"), text);
  }

  @Test
  void orderUnitsCommentsAndThePlaceOfATableAreNoChange() throws IOException {
    Files.writeString(folder.resolve("p.csv"), "Q (gpm),H (ft)\n0,72\n300,53\n500,33\n");
    Path same =
        edited(
            "diameter 10 ft  lead-on 103 ft",
            "lead-on 103.00 ft // as built\n diameter 3.048 m",
            "2 x elbow-45  exit",
            "1 x exit  2 x elbow-45",
            "{ | flow gpm | head ft | | 0 | 72 | | 300 | 53 | | 500 | 33 | }",
            "from \"p.csv\"");
    Run run = Run.of("diff", edited(), same);
    assertThat(run.out().strip()).isEqualTo("No input, result or verdict has changed.");
    assertThat(run.exit()).isZero();
  }

  /** A well of 10 ft holds 587.5 gal in a foot. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lead-on 103 ft; lead-on 101 ft; Active volume: 1,763 gal -> 588 gal",
        "lead-on 103 ft; lead-on 103.00001 ft; Lead-on level: 103 ft -> 103.00001 ft",
        "| 300 | 53 |; | 300 | 55 |; Head at 300 gpm: 53 ft -> 55 ft",
        "2 x elbow-45; 3 x elbow-45; Number: 2 -> 3",
        "spaces = 2; spaces = 1; pass -> fail",
        "outlet 130 ft; outlet 131 ft; Operating point A, C = 100, off level, 2 pumps",
        "outlet 130 ft; ; 130 ft -> not stated",
        "pumps 2 x P; pumps 2 x P  waive FW-pump-count \"Letter\"; not stated -> Letter"
      })
  void saysWhatChanged(String before, String after, String said) throws IOException {
    Run run = Run.of("diff", edited(), edited(before, Objects.requireNonNullElse(after, "")));
    assertThat(run.out()).contains(said);
    assertThat(run.exit()).isEqualTo(1);
  }

  @Test
  void aLoadIsComparedAsAFlowWhateverItsUnit() throws IOException {
    String sewer =
        "sewer S { manhole H { load %s }  reach H to A { pipe 90 ft of 8 in pvc-d3034 sdr-35 } } main M";
    Path old = Files.move(edited("main M", sewer.formatted("0.05 mgd")), folder.resolve("a.lift"));
    assertThat(Run.of("diff", old, edited("main M", sewer.formatted("50,000 gpd"))).exit())
        .isZero();
    assertThat(Run.of("diff", old, edited("main M", sewer.formatted("0.06 mgd"))).out())
        .contains("Flow: 50,000 gpd -> 60,000 gpd");
  }

  @Test
  void aDesignWithErrorsIsNotCompared() throws IOException {
    Run run = Run.of("diff", edited(), edited("10 ft", "10 gpm"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("new.lift:4:");
  }

  @Test
  void theReportHasTheRevisionsAndTheEngineersOwnWords() throws IOException {
    String notes =
        "chapter wet-well of A { paragraph \"Lined <b> with epoxy.\" } chapter sewer { paragraph \"No sewer is built.\" }";
    Path page = folder.resolve("r.html");
    Run.of(
        "report",
        edited("lead-on 103 ft", "lead-on 101 ft", "main M", notes + " main M"),
        "--since",
        edited(),
        "--steady-only",
        "-o",
        page);
    assertThat(Files.readString(page))
        .contains(
            "compared with old.lift",
            "1,763 gal",
            "Lined &lt;b&gt; with epoxy.",
            "No sewer is built.");
  }

  @Test
  void aPictureThatCannotBeReadStopsTheReportAtItsLine() throws IOException {
    Files.writeString(folder.resolve("map.png"), "not a picture");
    Run run =
        Run.of(
            "report",
            edited("main M", "chapter project { picture \"map.png\" } main M"),
            "--steady-only",
            "-o",
            folder.resolve("r.html"));
    assertThat(run.err()).contains("new.lift:9:", "PNG or JPEG");
    assertThat(folder.resolve("r.html")).doesNotExist();
  }
}
