package org.volute.robustness.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static java.util.stream.Collectors.joining;
import static java.nio.charset.StandardCharsets.UTF_8;


import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ArrayList;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.IntStream;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.Arguments;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Variant;
import org.volute.fixtures.Large;
import org.volute.fixtures.HardCases;
import org.volute.engine.Evaluation;
import org.volute.rules.Verdict;
import org.volute.rules.findings.Finding;
import org.volute.dsl.format.LiftFormatter;
import org.volute.dsl.load.AtomicFiles;

/** Legal numbers that once broke a solver. */
class ExtremesTest {
  @TempDir Path folder;

  private Run surge(String edits) throws IOException {
    String text = new Variant(Fixtures.example("willow-creek")).with(edits).text();
    return Run.of("surge", Files.writeString(folder.resolve("a.lift"), text), "--reaches", 30);
  }

  @Test
  void aSurgeWhoseFrictionTheGridCannotHoldIsRefused() throws IOException {
    Run run = surge("6 x elbow-45 => 1,000,000,000 x elbow-45");
    assertThat(run.exit()).as(run.err()).isEqualTo(Run.BAD_INPUT);
    assertThat(run.err()).contains("a.lift:", "FM1 loses more head in one reach");
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000, 100_000, 10_000_000, 30_000_000})
  void heavyFrictionThatItCanHoldStaysFinite(int elbows) throws IOException {
    Run run = surge("6 x elbow-45 => " + elbows + " x elbow-45");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).doesNotContain("NaN", "Infinity");
  }
}
