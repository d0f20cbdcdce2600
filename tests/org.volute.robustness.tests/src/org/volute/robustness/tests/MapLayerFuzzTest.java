package org.volute.robustness.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.fixtures.Shapefiles;

/** A damaged map layer is imported or refused, and never breaks the command. */
class MapLayerFuzzTest {
  private static final int CASES = 100 * Integer.getInteger("volute.fuzz.times", 1);
  private static final List<String> VALUES =
      List.of(
          "null",
          "0",
          "-9999",
          "1e308",
          "1e-9",
          "NaN",
          "\"\"",
          "\"8 in\"",
          "\"1,050\"",
          "\"A\"",
          "\"B\"",
          "\"} // \\\" \\n\"",
          "[]",
          "{}",
          "true",
          "12",
          "250",
          "-118.2",
          "89.99",
          "\"Force\"");
  private static final Pattern VALUE = Pattern.compile("(?<=[:\\[,])(-?[\\d.]+|\"[^\"]*\"(?!:))");
  private static final String LAYER =
      """
      {"type":"FeatureCollection","features":[
      {"type":"Feature","properties":{"ID":"P1","FROMMH":"A","TOMH":"B","LENGTH":302,"DIAMETER":8,"MATERIAL":"PVC","UPELEV":104,"DOWNELEV":102,"SLOPE":0.66},"geometry":{"type":"LineString","coordinates":[[-118.2,34.1],[-118.199,34.1]]}},
      {"type":"Feature","properties":{"ID":"P2","LENGTH":302,"DIAMETER":8,"UPELEV":101.9,"DOWNELEV":100,"STATUS":"Active"},"geometry":{"type":"MultiLineString","coordinates":[[[-118.199,34.1],[-118.1985,34.1]],[[-118.1985,34.1],[-118.198,34.1]]]}},
      {"type":"Feature","properties":{"ID":"F1","TOMH":"A","LENGTH":302,"DIAMETER":6,"TYPE":"Force","MATERIAL":"C900 DR18"},"geometry":{"type":"LineString","coordinates":[[-118.201,34.1],[-118.2,34.1]]}},
      {"type":"Feature","properties":{"ID":"A","RIM":110,"DIAMETER":48},"geometry":{"type":"Point","coordinates":[-118.2,34.1]}}]}
      """;

  @TempDir Path folder;

  @Test
  void damagedLayersAreImportedOrRefused() throws IOException {
    int[] exits = new int[Run.BAD_INPUT + 1];
    for (int i = 0; i < CASES; i++) {
      long seed = Long.getLong("volute.fuzz.seed", 0) * CASES + i;
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Run run =
          Run.of(
              "import",
              Files.write(
                  folder.resolve("layer"), i % 5 == 0 ? shapefile(random) : geoJson(random)));
      assertThat(run.exit()).as("seed %d: %s", seed, run.printed()).isIn(0, Run.BAD_INPUT);
      assertThat(run.printed()).as("seed %d", seed).doesNotContain("Exception", "Infinity");
      exits[run.exit()]++;
    }
    assertThat(exits[0]).isGreaterThan(CASES / 5);
    assertThat(exits[Run.BAD_INPUT]).isGreaterThan(CASES / 10);
  }

  private static byte[] geoJson(Random random) {
    Mutations mutate = new Mutations(random);
    String text =
        VALUE
            .matcher(LAYER)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        random.nextInt(25) == 0 ? mutate.oneOf(VALUES) : found.group()));
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return random.nextInt(4) == 0 ? mutate.of(bytes) : bytes;
  }

  private static byte[] shapefile(Random random) throws IOException {
    Mutations mutate = new Mutations(random);
    Map<String, byte[]> files =
        new HashMap<>(
            Map.of(
                "s.shp",
                    Shapefiles.shapes(
                        new double[] {6500000, 1900000, 6500300, 1900400},
                        new double[] {6500300, 1900400, 6500400, 1900400}),
                "s.dbf", Shapefiles.table("FROM_MH,TO_MH,DIAMETER", "A,B,8", "B,C,8"),
                "s.prj", Shapefiles.CALIFORNIA_5.getBytes(StandardCharsets.US_ASCII)));
    files.computeIfPresent(
        mutate.oneOf(List.of("s.shp", "s.dbf", "s.prj", "none")),
        (name, bytes) -> mutate.of(bytes));
    return random.nextInt(5) == 0 ? mutate.of(Shapefiles.zip(files)) : Shapefiles.zip(files);
  }
}
