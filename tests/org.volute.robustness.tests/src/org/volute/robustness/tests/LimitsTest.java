package org.volute.robustness.tests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.dsl.format.LiftFormatter;
import org.volute.dsl.load.DesignLoader;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.HardCases;
import org.volute.fixtures.Variant;

/** Input past a limit is refused with its place and its cause. */
class LimitsTest {
  @TempDir Path folder;

  private static String repeated(int count, IntFunction<String> each) {
    return IntStream.range(0, count).mapToObj(each).collect(joining());
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void assertRefused(Run run, String cause) {
    assertThat(run.exit()).as(run.err()).isEqualTo(Run.BAD_INPUT);
    assertThat(run.printed()).containsPattern(":\\d+:\\d+: error: .*" + Pattern.quote(cause));
  }

  private static Stream<Arguments> designs() {
    Variant willow = new Variant(Fixtures.example("willow-creek"));
    return Stream.of(
        Arguments.of("the limit is 4 MB", " ".repeat((4 << 20) + 1)),
        Arguments.of("the limit is 500,000 words", "|".repeat(4 << 20)),
        Arguments.of("the limit is 32", "station S " + "{".repeat(33)),
        Arguments.of("round in a circle", "import \"a.lift\""),
        Arguments.of("too many errors", "$\n".repeat(102)),
        Arguments.of("up to 12 pumps", HardCases.PUMP + "station S { pumps 7 x P  pumps 6 x P }"),
        Arguments.of(
            "up to 4 'pumps' lines",
            HardCases.PUMP + "station S {" + " pumps 1 x P".repeat(5) + " }"),
        Arguments.of("up to 200 stations", repeated(201, i -> "station S" + i + " { }\n")),
        Arguments.of("up to 200 mains", repeated(201, i -> "main M" + i + " { }\n")),
        Arguments.of(
            "up to 5,000 manholes",
            "sewer S {" + repeated(5001, i -> " manhole M" + i + " { }\n") + "}"),
        Arguments.of(
            "up to 2,000 zones",
            "low-pressure L {" + repeated(2001, i -> " zone Z" + i + " { }\n") + "}"),
        Arguments.of("50,000 homes", "low-pressure L { zone Z { homes 50,001 } }"),
        Arguments.of("is out of range", willow.with("average 1,000,000,001 gpd").text()),
        Arguments.of("is out of range", willow.with("average 0.0000009 gpd").text()),
        Arguments.of("at most 3,660 days", willow.with("period 3,661 days").text()),
        Arguments.of("at most 1 h", willow.with("duration 3,601 s").text()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("designs")
  void aDesignPastALimitIsRefused(String cause, String text) throws IOException {
    assertRefused(Run.of("check", write("a.lift", text)), cause);
  }

  @Test
  void aDesignCanHave64FilesAndNoMore() throws IOException {
    for (int i = 0; i < 64; i++) {
      write(i + ".lift", "import \"" + (i + 1) + ".lift\"");
    }
    write("64.lift", HardCases.PUMP);
    assertThat(DesignLoader.load(folder.resolve("1.lift")).diagnostics()).isEmpty();
    assertRefused(Run.of("check", folder.resolve("0.lift")), "up to 64 files");
  }

  @Test
  void importsShareTheLimitsOfOneFile() throws IOException {
    write("long.lift", "| ".repeat(499_999));
    write("large.lift", " ".repeat(4 << 20));
    assertRefused(
        Run.of("check", write("a.lift", "import \"long.lift\"")),
        "the design and its imports are too long");
    assertRefused(Run.of("check", write("a.lift", "import \"large.lift\"")), "4 MB together");
  }

  @Test
  void theSheetsOfADesignShareALimit() throws IOException {
    write("a.csv", "Flow (gpm),Head (ft)\n" + "1,2\n1,1\n".repeat(37_501));
    String pumps = repeated(10, i -> "pump P" + i + " { curve from \"a.csv\" }\n");
    assertRefused(Run.of("check", write("a.lift", pumps)), "up to 1,500,000 values");
  }

  @Test
  void aSheetOrAModelOfTooManyLinesIsRefused() throws IOException {
    assertRefused(
        Run.of("import", write("a.csv", "a,b\n" + "1\n".repeat(200_000))), "200,000 rows");
    assertRefused(
        Run.of("import", write("a.inp", "[PIPES]\n" + "\n".repeat(1_000_000))), "1,000,000 lines");
  }

  private static Stream<Arguments> workbooks() {
    return Stream.of(
        Arguments.of("unpack to 64 MB", " ", 64 << 20),
        Arguments.of("1,000,000 cells", "<mergeCell ref=\"A1\"/>", 1_000_001),
        Arguments.of("1,000,000 cells", "<row r=\"1\"><c r=\"GR1\"><v>1</v></c></row>", 5001),
        Arguments.of(
            "16,000,000 characters", "<row r=\"1\"><c r=\"A1\" t=\"s\"><v>0</v></c></row>", 501),
        Arguments.of("it is damaged", "<row r=\"1\"><c r=\"ZZZZZZ1\"><v>1</v></c></row>", 1));
  }

  @ParameterizedTest
  @MethodSource("workbooks")
  void aSmallWorkbookThatStandsForTooMuchIsRefused(String cause, String xml, int times)
      throws IOException {
    Map<String, String> parts = Samples.workbookOfRows(xml.repeat(times));
    parts.put("xl/sharedStrings.xml", "<sst><si><t>" + "a".repeat(32_000) + "</t></si></sst>");
    assertRefused(
        Run.of("import", Files.write(folder.resolve("a.xlsx"), Samples.zip(parts))), cause);
  }

  @Test
  void oneLongCellDoesNotWidenEveryRow() {
    String text =
        "pump P { curve {\n| 0." + "0".repeat(5000) + " |\n" + "| 1 |\n".repeat(100) + "} }";
    assertThat(LiftFormatter.format(text)).hasSizeLessThan(2 * text.length());
  }
}
