package org.volute.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.dsl.edit.DesignMerge;
import org.volute.dsl.edit.DesignSource;
import org.volute.dsl.edit.Edit;
import org.volute.dsl.load.DesignLoader;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Pump;
import org.volute.model.lift.Table;

class DesignMergeTest {
  private static final String CURVE =
      """
      volute 1

      // Imported from q.csv.

      pump P1 {
        curve {
          | flow gpm | head ft |
          | 0        | 80      |
          | 500      | 30      |
        }
      }
      """;

  private static final String SEWER =
      """
      volute 1

      // Imported from map.json.

      project "map" {
        coordinate-system "EPSG:2965"
      }

      sewer S {
        manhole A { easting 1 ft northing 2 ft }
        outfall B
        reach A to B { pipe 100 ft of 8 in ? }
      }
      """;

  private static final String LOG =
      """
      volute 1

      // Imported from log.csv.

      station log {
        inflow {
          average 15 gpm
          series from "log.csv"
        }
      }

      simulation {
        period 2 h
      }
      """;

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("a.lift");
  }

  private DesignMerge merge(String design, String imported) {
    return new DesignMerge(DesignSource.of(file(), design), imported);
  }

  private DesignMerge.Merged fill(String design, String imported, String label) {
    DesignMerge merge = merge(design, imported);
    assertThat(merge.slots()).extracting(DesignMerge.Slot::label).contains(label);
    return merge.fill(
        merge.slots().stream()
            .filter(slot -> slot.label().equals(label))
            .findFirst()
            .orElseThrow());
  }

  private String valid(String design, DesignMerge.Merged merged) {
    String text = Edit.apply(design, merged.edits());
    assertThat(DesignLoader.load(file(), text).diagnostics())
        .as(text)
        .noneMatch(Diagnostic::isError);
    return text;
  }

  @Test
  void aReplacedCurveStaysAsAComment() {
    String design =
        "pump X {\n\tcurve {\n\t\t| flow gpm | head ft |\n\t\t| 0 | 9 | // tested\n\t\t| 5 | 1 |\n\t} // old\n\tmotor 5 hp\n}\n"
            .replace("\n", "\r\n");
    assertThat(valid(design, fill(design, CURVE, "Replace the curve of pump X")))
        .isEqualTo(
            """
            pump X {
            \t// Before the import:
            \t// curve {
            \t// \t| flow gpm | head ft |
            \t// \t| 0 | 9 | // tested
            \t// \t| 5 | 1 |
            \t// } // old
            \t// Imported from q.csv.
            \tcurve {
            \t\t| flow gpm | head ft |
            \t\t| 0        | 80      |
            \t\t| 500      | 30      |
            \t}
            \tmotor 5 hp
            }
            """
                .replace("\n", "\r\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pump X {}",
        "pump X { motor 5 hp }",
        "pump X { // none yet\n}",
        "pump X { curve { | flow gpm | head ft | | 0 | 9 | | 5 | 1 | } motor 5 hp }",
        "pump X { impeller 8 in { } }"
      })
  void aCurveFitsAnyLayout(String design) {
    DesignMerge merge = merge(design, CURVE);
    assertThat(merge.slots()).hasSize(1);
    String text = valid(design, merge.fill(merge.slots().getFirst()));
    Pump pump = DesignSource.of(file(), text).model().getPumps().getFirst();
    Table curve =
        pump.getImpellers().isEmpty() ? pump.getCurve() : pump.getImpellers().getFirst().getCurve();
    assertThat(curve.getRows().getFirst().getCells().getLast().getNumber()).isEqualTo("80");
    assertThat(pump.getMotor() != null).isEqualTo(design.contains("motor"));
  }

  @Test
  void aProfileBringsItsFirstStationAndNothingElse() {
    String imported =
        "main M {\n  first-station 10+00\n  outlet 20 ft\n  profile {\n    | at ft | elevation ft |\n    | 0 | 10 |\n    | 100 | 20 |\n  }\n}\n";
    String design = "main FM {\n  outlet 20.0 ft\n}\n";
    DesignMerge.Merged merged = fill(design, imported, "Fill in the profile of main FM");
    assertThat(valid(design, merged))
        .contains("first-station 10+00", "| 100 | 20 |", "20.0 ft")
        .containsOnlyOnce("outlet");
    assertThat(merged.cautions()).containsExactly("These imported lines are not taken: 'outlet'.");
  }

  @Test
  void namesThatClashAreChangedWithTheirUses() {
    String design =
        "volute 1\nproject \"Mine\" {\n}\nstation A {}\nsewer S { outfall B outfall B-2 } // last";
    DesignMerge.Merged merged = merge(design, SEWER).add();
    assertThat(valid(design, merged))
        .startsWith("volute 1\nproject \"Mine\" {\n  coordinate-system \"EPSG:2965\"\n}\n")
        .contains("// last\n\n// Imported from map.json.\n\nsewer S-2 {", "reach A-2 to B-3")
        .containsOnlyOnce("volute 1")
        .containsOnlyOnce("project");
    assertThat(merged.cautions())
        .singleElement()
        .asString()
        .endsWith("S becomes S-2, A becomes A-2, B becomes B-3.");
  }

  @Test
  void aNameInAnImportedFileClashesToo() throws IOException {
    Files.writeString(folder.resolve("pumps.lift"), CURVE);
    String design = "import \"pumps.lift\"\n";
    assertThat(valid(design, merge(design, CURVE).add()))
        .startsWith(design)
        .contains("pump P1-2 {");
  }

  @Test
  void anEmptyDesignTakesTheProject() {
    assertThat(valid("", merge("", SEWER).add())).contains("project \"map\"", "EPSG:2965");
  }

  @Test
  void coordinateSystemsMustAgree() {
    String design = "project \"Mine\" { coordinate-system \"epsg:2965\" }\n";
    assertThat(valid(design, merge(design, SEWER).add())).containsOnlyOnce("coordinate-system");
    assertThatThrownBy(() -> merge(design.replace("2965", "2229"), SEWER).add())
        .hasMessageContainingAll("epsg:2229", "EPSG:2965");
    assertThat(merge(design, SEWER.replace("coordinate-system", "job")).add().cautions())
        .singleElement()
        .asString()
        .contains("names no coordinate system", "epsg:2965");
    assertThat(merge("station L { easting 1 ft northing 1 ft }", SEWER).add().cautions())
        .singleElement()
        .asString()
        .contains("its own coordinates", "EPSG:2965");
  }

  @Test
  void aLogFillsTheSeriesOrTheWholeInflow() throws IOException {
    Files.writeString(folder.resolve("log.csv"), "time (h),flow (gpm)\n0,10\n1,20\n2,15\n");
    String design = "station L {\n  inflow {\n    average 99 gpm\n  }\n}\n";
    assertThat(valid(design, fill(design, LOG, "Fill in only the flow series of station L")))
        .contains("\n    average 99 gpm", "\n    series from \"log.csv\"", "period 2 h")
        .doesNotContain("15 gpm");
    assertThat(fill(design, LOG, "Fill in only the flow series of station L").cautions())
        .anyMatch(caution -> caution.contains("gains a simulation"));
    String simulated = design + "simulation { period 9 h }\n";
    DesignMerge.Merged whole = fill(simulated, LOG, "Replace the whole inflow of station L");
    assertThat(valid(simulated, whole))
        .contains("//   average 99 gpm", "\n    average 15 gpm")
        .doesNotContain("2 h");
    assertThat(whole.cautions()).anyMatch(caution -> caution.endsWith("set its period to 2 h."));
    assertThat(valid(simulated, merge(simulated, LOG).add())).containsOnlyOnce("simulation");
    assertThat(
            valid(
                "station L {}",
                fill("station L {}", LOG, "Fill in only the flow series of station L")))
        .contains("inflow {", "series from");
  }

  @Test
  void anErrorThatTheImportWouldBringIsTold() {
    String design = "pump X { motor -5 hp }\nmain FM { pipe 900 ft of 6 in pvc-c900 dr-18 }";
    String imported =
        "main M {\n  profile {\n    | at ft | elevation ft |\n    | 0 | 10 |\n    | 5000 | 20 |\n  }\n}\n";
    assertThat(fill(design, imported, "Fill in the profile of main FM").cautions())
        .singleElement()
        .asString()
        .startsWith("The design will have an error to correct: ");
  }

  @Test
  void aDesignWithASyntaxErrorIsNotChanged() {
    assertThatThrownBy(() -> merge("pump X {", CURVE).add())
        .hasMessageContaining("syntax error on line 1");
  }
}
