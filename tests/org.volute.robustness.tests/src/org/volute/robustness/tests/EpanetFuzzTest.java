package org.volute.robustness.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ImportRequest;

/** A damaged EPANET model is imported or refused, and never crashes the reader. */
class EpanetFuzzTest {
  private static final String MODEL =
      """
      [JUNCTIONS]
      A 100
      B 105 20 D
      C 110
      S 99
      [RESERVOIRS]
      E 140 D
      [TANKS]
      W 95 5 1 12 8 0 V
      [PIPES]
      1 A B 900 6 120 2 CV
      2 C E 800 6 120
      3 B E 2000 4 100 0 Open
      [PUMPS]
      P W S HEAD K SPEED 1
      Q S A POWER 3 PATTERN D
      [VALVES]
      4 B C 6 PSV 20 1
      [EMITTERS]
      C 2
      [STATUS]
      P 0.9
      [PATTERNS]
      D 1 1.1
      [CURVES]
      K 0 80
      K 300 60
      K 500 20
      V 0 0
      V 12 900
      [CONTROLS]
      LINK P OPEN IF NODE W ABOVE 7
      LINK 3 CLOSED AT CLOCKTIME 3 AM
      [RULES]
      RULE 1
      IF TANK W LEVEL < 3
      THEN PUMP P STATUS IS CLOSED
      [ENERGY]
      PUMP P EFFIC K
      [OPTIONS]
      UNITS GPM
      HEADLOSS H-W
      VISCOSITY 1
      [COORDINATES]
      A 0 0
      B 900 0
      """;

  private static final List<String> ODD =
      List.of(
          "",
          "",
          "0",
          "0",
          "-1",
          "1e99",
          "1e-99",
          "\"\"",
          "\"a } //\"",
          "%s",
          "\n",
          ";",
          "[",
          "\u6CF5",
          "D-W",
          "C-M",
          "CLOSED",
          "A",
          "W",
          "E",
          "S");

  @Test
  void onlyARefusalEscapes(@TempDir Path folder) throws IOException {
    Random random = new Random(20);
    int imported = 0;
    int refused = 0;
    for (int run = 0; run < Integer.getInteger("epanet.runs", 200); run++) {
      String[] words = MODEL.split("(?<=\\s)|(?=\\s)");
      for (int edit = random.nextInt(3); edit >= 0; edit--) {
        words[random.nextInt(words.length / 2) * 2] =
            random.nextInt(4) > 0
                ? ODD.get(random.nextInt(ODD.size()))
                : words[random.nextInt(words.length)];
      }
      String model = String.join("", words);
      try {
        assertThat(
                DesignImport.read(
                        ImportRequest.of(Files.writeString(folder.resolve("a.inp"), model)))
                    .text())
            .contains("station ");
        imported++;
      } catch (SheetException e) {
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(model, e);
      }
    }
    assertThat(imported).isGreaterThan(20);
    assertThat(refused).isGreaterThan(20);
  }
}
