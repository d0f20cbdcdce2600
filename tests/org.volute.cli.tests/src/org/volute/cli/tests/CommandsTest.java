package org.volute.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.volute.cli.tests.Run.example;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.fixtures.Fixtures;
import org.volute.rules.packs.PackContribution;

class CommandsTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theExitCodeTellsHowTheCheckEnded() throws IOException {
    assertThat(Run.of("check", "--strict", example("cedar-run")).exit()).isZero();
    assertThat(Run.of("check", example("maple-ridge")).exit()).isZero();
    assertThat(Run.of("check", "--strict", example("maple-ridge")).exit()).isEqualTo(1);
    assertThat(Run.of("check", "--strict", example("epanet-tutorial")).exit()).isEqualTo(1);
    Run folder = Run.of("check", Fixtures.EXAMPLES);
    assertThat(folder.exit()).as(folder.err() + folder.out()).isEqualTo(1);
    Path bad = write("bad.lift", "\npump P { motor 5 ft }");
    Run both = Run.of("check", bad, example("flawed"));
    assertThat(both.exit()).isEqualTo(2);
    assertThat(both.err()).startsWith(bad + ":2:16: error: ");
    assertThat(both.out()).contains("fail FW-parking-spaces");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "chek x",
        "check",
        "check --units metric x",
        "check --frobnicate x",
        "check no-such.lift",
        "calc .",
        "rules --standard nowhere",
        "check --explain FW-nope x",
        "new"
      })
  void badUsageExitsWithTwoAndNoStackTrace(String line) {
    Run run = Run.of(line.isEmpty() ? new Object[0] : line.split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).isNotBlank().doesNotContain("Exception", "\tat ");
  }

  @Test
  void aBrokenPackIsNamedAndExitsWithThree() {
    List<PackContribution> packs = new ArrayList<>(Fixtures.contributions());
    packs.add(new PackContribution("acme", "acme.jar", Object::new));
    Run run = Run.with(packs, "check", example("cedar-run"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("'acme' in acme.jar failed to load");
  }

  @Test
  void checkKeepsOpenItemsToACountUnlessAsked() {
    assertThat(Run.of("check", example("maple-ridge")).out())
        .contains(" needs-data,")
        .doesNotContain(": needs-data FW-", ": pass FW-");
    assertThat(Run.of("check", "--all", example("maple-ridge")).out())
        .contains(": needs-data FW-", ": pass FW-", ": review FW-");
    assertThat(Run.of("check", "--explain", "FW-npsh-ratio", example("maple-ridge")).out())
        .contains("Reading:", "H_atm - H_vp + H_z - h_Ls", "The sewage is at 80 F");
  }

  @Test
  void aFindingInJsonHasItsPlaceAndUnroundedValues() {
    JsonObject finding =
        Run.of("check", "--format", "json", "--units", "si", example("flawed"))
            .array("findings")
            .stream()
            .filter(each -> each.get("rule").getAsString().equals("FW-start-level-spacing"))
            .findFirst()
            .orElseThrow();
    assertThat(
            Stream.of("line", "clause", "level", "subject", "verdict")
                .map(key -> finding.get(key).getAsString()))
        .containsExactly("27", "SA8.10.1", "shall", "QuarryRoad", "fail");
    assertThat(Run.value(finding, "actual", "m")).isCloseTo(0.2286, within(1e-9));
    assertThat(Run.value(finding, "limit", "m")).isCloseTo(0.3048, within(1e-9));
  }

  @Test
  void jsonStaysJsonWhenTheInputIsBad() throws IOException {
    Path bad = write("bad.lift", "pump");
    for (String command : List.of("check", "calc")) {
      assertThat(Run.of(command, "--format", "json", bad).array("diagnostics"))
          .singleElement()
          .asString()
          .contains("\"severity\":\"error\"");
    }
  }

  @Test
  void calcSaysWhatItCouldNotSolve() throws IOException {
    Path high = write("high.lift", Fixtures.complete().with("outlet 900 ft").text());
    Run run = Run.of("calc", "--format", "json", high);
    assertThat(run.array("operatingPoints")).isEmpty();
    assertThat(run.array("unsolved"))
        .hasSize(8)
        .allMatch(each -> each.get("cause").getAsString().equals("no-flow"));
    assertThat(Run.of("calc", "--working", high).out())
        .contains(
            "the lift is 106 ft, and the shut-off head is only 72 ft",
            "= A_wall x h_wall x gamma_c");
  }

  @Test
  void theMissingLinesCanBePastedIntoTheDesign() throws IOException {
    String lines = Run.of("check", "--missing", example("maple-ridge")).out();
    assertThat(lines)
        .contains("\nsite.features = ?\n", "Add 'min-depth'")
        .doesNotContain("site.parking-spaces");
    Path pasted =
        write(
            "a.lift", Fixtures.example("maple-ridge").replace("details {", "details {\n" + lines));
    assertThat(Run.of("check", pasted)).extracting(Run::exit, Run::err).containsExactly(0, "");
  }

  @Test
  void rulesListsEveryRule() {
    List<JsonObject> rules =
        Run.of("rules", "--standard", "fort-wayne", "--format", "json").array("rules");
    assertThat(rules)
        .hasSize(182)
        .allMatch(
            rule -> rule.keySet().containsAll(List.of("id", "clause", "level", "kind", "summary")));
    assertThat(Run.of("rules", "--facts").out())
        .contains("site.parking-spaces (station): a whole number");
  }

  @Test
  void noInputIsOverwrittenUnasked() throws IOException {
    Path library = write("pumps.txt", "pump P {}");
    Path design = write("a.lift", "import \"pumps.txt\"\n   station S {}");
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), design);
    for (String command : List.of("check", "calc", "format")) {
      for (Path output : List.of(design, library, link)) {
        assertThat(Run.of(command, design, "-o", output).exit()).isEqualTo(2);
      }
    }
    assertThat(Run.of("new", "--standard", "fort-wayne", design).exit()).isEqualTo(2);
    assertThat(Run.of("format", design).out()).isEqualTo("import \"pumps.txt\"\nstation S {}\n");
    assertThat(design).hasContent("import \"pumps.txt\"\n   station S {}");
    assertThat(library).hasContent("pump P {}");
  }

  @Test
  void formatTakesTheStandardsOfAFolderAndLeavesABrokenOneAlone() throws IOException {
    Path sound = Files.writeString(folder.resolve("a.standard"), "part-of a\ntest t {\nreview\n}");
    Path broken = Files.writeString(folder.resolve("b.standard"), "part-of a\n  test t {");
    assertThat(Run.of("format", "--check", sound).exit()).isEqualTo(1);
    Run run = Run.of("format", "--write", folder);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("b.standard:2:10", "never closed");
    assertThat(sound).hasContent("part-of a\ntest t {\n  review\n}\n");
    assertThat(broken).hasContent("part-of a\n  test t {");
  }

  @Test
  void formatRewritesOnlyWhenAskedAndOnlySoundText() throws IOException {
    Path design = write("a.lift", "  pump P {}\r\n");
    Path broken = write("b.lift", "  pump {");
    assertThat(Run.of("format", "--check", design).exit()).isEqualTo(1);
    assertThat(Run.of("format", "--write", folder).exit()).isEqualTo(2);
    assertThat(Files.readString(design)).isEqualTo("pump P {}\r\n");
    assertThat(broken).hasContent("  pump {");
  }

  @Test
  void aNewDesignChecksWithoutErrors() {
    Path file = folder.resolve("new.lift");
    assertThat(Run.of("new", "--standard", "fort-wayne", "-o", file).exit()).isZero();
    assertThat(Run.of("check", file)).extracting(Run::exit, Run::err).containsExactly(0, "");
    assertThat(Run.of("format", "--check", file).exit()).isZero();
  }

  @Test
  void aNameCannotDriveTheTerminal() throws IOException {
    Path file = write("a.lift", "station \"\u001B[2J{}%s\" {}");
    assertThat(Run.of("calc", file).out()).contains("[2J{}%s").doesNotContain("\u001B");
  }
}
