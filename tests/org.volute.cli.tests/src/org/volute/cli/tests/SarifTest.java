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

/** What SARIF 2.1.0 requires beyond its schema. The numbers are its sections. */
class SarifTest {
  @TempDir Path folder;

  private static JsonObject run(Path design) {
    return Run.of("check", design, "--format", "sarif").array("runs").getFirst();
  }

  private static List<JsonObject> results(JsonObject run) {
    return run.getAsJsonArray("results").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** 3.14.20 and 3.14.27. */
  @Test
  void aRunSaysHowItCountsLinesAndColumns() throws IOException {
    JsonObject run =
        run(
            Files.writeString(
                folder.resolve("a.lift"), "station S {\r/*\uD83C\uDF0A*/ground 9 fx }"));
    assertThat(run.get("columnKind").getAsString()).isEqualTo("utf16CodeUnits");
    assertThat(run.getAsJsonArray("newlineSequences"))
        .extracting(JsonElement::getAsString)
        .containsExactly("\r\n", "\n", "\r");
    assertThat(results(run).getFirst().toString()).contains("\"startLine\":2,\"startColumn\":14");
  }

  /** 3.27.23. */
  @Test
  void everyResultHasSuppressionsAndOnlyAWaiverHasAny() {
    assertThat(results(run(Run.example("mesa-verde"))))
        .allMatch(
            result ->
                result.getAsJsonArray("suppressions").isEmpty()
                    != result.toString().contains("\"verdict\":\"waived\""))
        .anyMatch(result -> !result.getAsJsonArray("suppressions").isEmpty());
  }

  /** 3.11.5 and 3.10.2. */
  @Test
  void bracesAreDoubledAndAFileUriDoesNotClimb() throws IOException {
    Files.writeString(folder.resolve("a.lift"), "station S { } }");
    Path roundabout = Files.createDirectory(folder.resolve("b")).resolve("../a.lift");
    JsonObject result = results(run(roundabout)).getFirst();
    assertThat(result.getAsJsonObject("message").get("text").getAsString()).contains("'}}'");
    assertThat(result.toString()).contains(folder.resolve("a.lift").toUri().toString());
    assertThat(result.getAsJsonArray("suppressions")).isEmpty();
  }
}
