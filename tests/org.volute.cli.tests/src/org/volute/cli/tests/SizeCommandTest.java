package org.volute.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Variant;

class SizeCommandTest {
  @TempDir Path folder;

  private Path spoiled(String edits) throws IOException {
    Files.copy(Run.example("pumps"), folder.resolve("pumps.lift"));
    return Files.writeString(
        folder.resolve("a.lift"), new Variant(Fixtures.example("cedar-run")).with(edits).text());
  }

  @Test
  void theBestIsWrittenElsewhereWithItsImportsAndCheckConfirmsIt() throws IOException {
    Path design = spoiled("1,400 ft of 6 in => 1,400 ft of 12 in; diameter 10 ft => diameter 5 ft");
    Path sized = Files.createDirectory(folder.resolve("out")).resolve("b.lift");
    assertThat(Run.of("check", design).exit()).isOne();
    Run run = Run.of("size", design, "-o", sized, "--format", "json");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.array("alternatives").getFirst().get("passes").getAsBoolean()).isTrue();
    assertThat(run.array("simulation").getFirst().get("status").getAsString())
        .isEqualTo("confirmed");
    assertThat(run.out()).contains("\"assumptions\"", "above the last start");
    assertThat(sized).content().contains("import \"../pumps.lift\"", "// at build-out");
    assertThat(Run.of("check", sized).exit()).isZero();
    assertThat(Run.of("size", design, "-o", design).err()).contains("is an input");
    assertThat(Run.of("size", design, "-o", sized).err()).contains("--force");
    assertThat(Run.of("size", design, "-o", folder.resolve("pumps.lift"), "--force").exit())
        .isEqualTo(2);
    assertThat(Run.of("size", design, "-o", design, "--force", "--best", "1").exit()).isZero();
    assertThat(Run.of("check", design).exit()).isZero();
  }

  @Test
  void whenNothingPassesItSaysWhyAndWritesNothing() throws IOException {
    Run run = Run.of("size", spoiled("initial 15,000 gpd"), "-o", folder.resolve("b.lift"));
    assertThat(run.exit()).isOne();
    assertThat(run.out())
        .contains(
            "none passes",
            "Assumptions:",
            "No levels in its well meet these together",
            "FW-cycle-time-range",
            "FW-wet-well-detention");
    assertThat(folder.resolve("b.lift")).doesNotExist();
  }
}
