package org.volute.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.fixtures.Fixtures;
import org.volute.rules.Verdict;

class FilesInAndOutTest {
  @TempDir Path folder;

  @Test
  void aPackageIsWrittenForAFailingDesignButNotForABrokenOne() throws IOException {
    Path html = folder.resolve("a.html");
    assertThat(Run.of("report", Run.example("flawed"), "-o", html).exit()).isEqualTo(1);
    assertThat(
            Run.of("report", Files.writeString(folder.resolve("b.lift"), "station {"), "-o", html)
                .exit())
        .isEqualTo(2);
    assertThat(html).content().contains("DOES NOT COMPLY");
    assertThat(Run.of("report", Run.example("flawed"), "-o", folder.resolve("a.doc")).err())
        .contains(".pdf, .docx, .html or .xlsx");
  }

  @Test
  void aReportRefusesFlagsThatWouldHaveNoEffect() {
    Path design = Run.example("cedar-run");
    Path pdf = folder.resolve("a.pdf");
    assertThat(
            List.of(
                Run.of("report", design, "-o", pdf, "--summary", "--full"),
                Run.of("report", design, "-o", pdf, "--template", "firm.docx"),
                Run.of("report", design, "-o", folder.resolve("a.xlsx"), "--summary")))
        .allMatch(run -> run.exit() == 2);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void noCommandOverwritesASheetThatIsRead() throws IOException {
    String curve = "Q (gpm),H (ft)\n0,72\n500,33\n";
    Path sheet = Files.writeString(folder.resolve("sp4.csv"), curve);
    Path design = Files.writeString(folder.resolve("a.lift"), "pump P { curve from \"sp4.csv\" }");
    assertThat(
            List.of(
                Run.of("check", design, "--format", "csv", "-o", sheet),
                Run.of("export", design, "-o", sheet),
                Run.of("import", sheet, "-o", sheet),
                Run.of("import", sheet, "-o", design)))
        .allMatch(run -> run.exit() == 2 && run.err().contains("will not be overwritten"));
    assertThat(sheet).hasContent(curve);
  }

  @Test
  void exportTakesACaseAndSuggestsOne() {
    assertThat(Run.of("export", Run.example("cedar-run"), "--case", "low-head").out())
        .contains("The case is low-head");
    assertThat(Run.of("export", Run.example("epanet-tutorial"), "--case", "lowhead").err())
        .contains("Did you mean 'low-head'?");
  }

  @Test
  void importNamesTheFileAndLineOfAFault() throws IOException {
    Path sheet = Files.writeString(folder.resolve("a.csv"), "Pump\nQ,H (ft)\n0,72\n");
    assertThat(Run.of("import", sheet).err())
        .startsWith(sheet + ":2:1: error: The column 'Q' has no unit.");
  }

  @Test
  void csvHasEveryFindingAndNoFormula() throws IOException {
    Path design =
        Files.writeString(
            folder.resolve("a.lift"),
            Fixtures.example("maple-ridge").replace("station MapleRidge", "station \"=1+1\""));
    Run run = Run.of("check", design, "--format", "csv");
    assertThat(run.out().lines())
        .hasSize(Run.of("check", design, "--format", "json").array("findings").size() + 1)
        .noneMatch(line -> line.contains(",=1+1") || line.contains(",\"=1+1"))
        .anyMatch(line -> line.contains(",'=1+1,pass,"));
  }

  @Test
  void sarifLocatesEachFailure() {
    Run run = Run.of("check", Run.example("flawed"), "--format", "sarif");
    List<JsonObject> errors =
        run.array("runs").getFirst().getAsJsonArray("results").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(result -> result.get("level").getAsString().equals("error"))
            .toList();
    assertThat(run.exit()).isEqualTo(1);
    assertThat(errors)
        .hasSize((int) Fixtures.valid(Fixtures.example("flawed")).count(Verdict.FAIL))
        .anyMatch(
            result ->
                result
                    .toString()
                    .matches(".*FW-force-main-velocity.*flawed.lift.*\"startLine\":54,.*"));
  }

  @Test
  void aContradictionAloneFailsTheCheckAndThePackage(@TempDir Path here) throws IOException {
    String text =
        """
        project "A" { standard owasso }
        station S {
          wet-well { floor 632 ft groundwater 646 ft }
          details { wet-well.groundwater = absent }
        }
        """;
    Path design = Files.writeString(folder.resolve("a.lift"), text);
    assertThat(Fixtures.engine().evaluate(design, text).count(Verdict.FAIL)).isZero();
    assertThat(Run.of("check", design).exit()).isEqualTo(1);
    assertThat(Run.of("report", design, "-o", folder.resolve("a.html")).exit()).isEqualTo(1);
    Files.writeString(design, text.replace("absent", "present"));
    assertThat(Run.of("check", design).exit()).isZero();
  }
}
