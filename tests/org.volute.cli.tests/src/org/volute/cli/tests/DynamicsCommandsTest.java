package org.volute.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.volute.fixtures.HardCases;

class DynamicsCommandsTest {
  @TempDir Path folder;

  /** 1,028 gal at 62.5 gpm in and about 301 gpm out is a cycle of 20.8 min. */
  @Test
  void simulateCountsTheStartsAndWritesTheSeries() throws IOException {
    Path series = folder.resolve("series.csv");
    Run run =
        Run.of(
            "simulate",
            Run.example("maple-ridge"),
            "--days",
            "1",
            "--format",
            "json",
            "--series",
            series);
    assertThat(run.exit()).as(run.err()).isZero();
    JsonObject station = run.array("stations").getFirst();
    assertThat(station.get("station").getAsString()).isEqualTo("MapleRidge");
    assertThat(station.get("starts").getAsInt()).isEqualTo(69);
    assertThat(Run.value(station, "inflowVolume", "gal")).isCloseTo(90_000, within(0.01));
    List<String> rows = Files.readAllLines(series);
    assertThat(rows.getFirst())
        .startsWith("time (h),MapleRidge level (ft),MapleRidge pumps running,");
    assertThat(rows.get(1)).matches("0\\.2741\\d*,795.75,0,62.5,0,0");
    assertThat(rows.getLast()).startsWith("24,");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "3661", "1e300", "NaN", "Infinity", "week"})
  void aPeriodPastTheLimitIsRefused(String days) {
    Run run = Run.of("simulate", Run.example("maple-ridge"), "--days=" + days);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--days");
  }

  @Test
  void anImportedLogIsNamedFromTheFolderOfItsDesign() throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "Time (h),Flow (gpm)\n0,50\n12,150\n");
    Path design = Files.createDirectory(folder.resolve("job")).resolve("d.lift");
    assertThat(Run.of("import", log, "-o", design).exit()).isZero();
    assertThat(design)
        .content()
        .contains("// Imported from log.csv.", "series from \"../log.csv\"");
    assertThat(Run.of("calc", design).err()).doesNotContain("error");
  }

  @Test
  void theSeriesNeverReplacesAnInputAndARunThatFailsLeavesTheOldOne() throws IOException {
    Path inflow =
        Files.writeString(folder.resolve("inflow.csv"), "Time (h),Inflow (gpm)\n0,50\n12,150\n");
    Path design =
        Files.writeString(
            folder.resolve("a.lift"),
            HardCases.STATION.with("average 100 gpm series from \"inflow.csv\"").text());
    assertThat(
            Run.value(
                Run.of("simulate", design, "--days", "1", "--format", "json")
                    .array("stations")
                    .getFirst(),
                "inflowVolume",
                "gal"))
        .isCloseTo(144_000, within(0.01));
    assertThat(Run.of("simulate", design, "--series", inflow).err()).contains("is an input");
    assertThat(Run.of("simulate", Run.example("epanet-tutorial"), "--series", inflow).exit())
        .isEqualTo(2);
    assertThat(inflow).content().startsWith("Time (h),Inflow");
    assertThat(folder.toFile().list()).hasSize(2);
  }

  @Test
  void surgeGivesGaugePressuresBesideTheFormula() {
    Run run = Run.of("surge", Run.example("maple-ridge"), "--format", "json", "--units", "si");
    JsonObject main = run.array("mains").getFirst();
    assertThat(main.get("main").getAsString()).isEqualTo("FM1");
    // The air at 826 ft has 98.3 kPa, and water at 80 F boils at 3.5.
    assertThat(Run.value(main, "minPressure", "kPa")).isCloseTo(-94.8, within(0.1));
    assertThat(Run.value(main, "maxPressure", "kPa")).isPositive();
    assertThat(Run.of("surge", Run.example("maple-ridge")).out())
        .contains("by the standard's formula", "The column separates", "stops at once");
    assertThat(Run.of("surge", Run.example("maple-ridge"), "--reaches", "1").exit()).isEqualTo(2);
  }

  @Test
  void thePackageHasBothChaptersUnlessAskedNotTo() throws IOException {
    Path file = folder.resolve("package.html");
    Run.of("report", Run.example("willow-creek"), "-o", file);
    assertThat(file).content().contains("Starts in the worst hour", "Surge envelope of FM1");
    Run.of("report", Run.example("willow-creek"), "-o", file, "--steady-only");
    assertThat(file).content().doesNotContain("Starts in the worst hour", "Surge envelope of FM1");
  }
}
