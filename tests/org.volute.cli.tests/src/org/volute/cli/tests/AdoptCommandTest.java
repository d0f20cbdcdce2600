package org.volute.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdoptCommandTest {
  private static final String DESIGN =
      "project \"p\" {\r\n  standard fort-wayne\r\n  usual-details \"usual.lift\"\r\n}\r\nstation A {\r\n}\r\n";
  private static final String USUAL =
      "usual-details {\n  guide-rail.material = stainless-steel\n}\n";
  @TempDir Path folder;
  private Path design = Path.of("");

  @BeforeEach
  void writeTheJob() throws IOException {
    Files.writeString(folder.resolve("usual.lift"), USUAL);
    design = Files.writeString(folder.resolve("job.lift"), DESIGN);
  }

  @Test
  void nothingIsWrittenUnasked() throws IOException {
    assertThat(Run.of("adopt", design).out()).contains("site.parking-spaces = 2", "left to answer");
    for (Path existing : List.of(design, folder.resolve("usual.lift"))) {
      assertThat(Run.of("adopt", design, "-o", existing).exit()).isEqualTo(2);
    }
    assertThat(Files.readString(design)).isEqualTo(DESIGN);
    assertThat(folder.resolve("usual.lift")).hasContent(USUAL);
  }

  @Test
  void writingKeepsTheLineEndsAndASecondRunAddsNothing() throws IOException {
    assertThat(Run.of("adopt", design, "--write", "--format", "json").array("adopted"))
        .extracting(each -> each.get("fact").getAsString())
        .contains("site.parking-spaces")
        .doesNotContain("guide-rail.material", "power.voltage");
    String once = Files.readString(design);
    assertThat(once).contains("details adopted {\r\n").doesNotContainPattern("[^\r]\n");
    assertThat(Run.of("adopt", design, "--write").out()).contains("No detail takes");
    assertThat(Files.readString(design)).isEqualTo(once);
    assertThat(Run.of("format", "--check", design).exit()).isZero();
  }

  @Test
  void thePackageListsTheCommitmentsAndTheUsualDetails() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("b")).resolve("job.lift");
    Path page = folder.resolve("package.html");
    Run.of("adopt", design, "-o", copy);
    Run.of("report", copy, "-o", page);
    assertThat(Files.readString(page))
        .containsSubsequence(
            "Some passes rest on details that were adopted",
            "These details come from ../usual.lift",
            "Guide rail material",
            "Stainless steel",
            "Commitments for the drawings",
            "Number of parking spaces");
    Run.of("report", copy, "-o", page, "--full", "--steady-only");
    assertThat(page).content().contains("usual.lift line 2");
  }

  @Test
  void aDesignWithoutAStandardIsRefused() throws IOException {
    Files.writeString(design, "station A { }");
    assertThat(Run.of("adopt", design, "--write"))
        .matches(run -> run.exit() == 2 && run.err().contains("no standard"));
  }
}
