package org.volute.robustness.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.fixtures.Sampling;

/** A SWMM model of any layout imports and calculates, and a damaged one is at worst refused. */
class SwmmFuzzTest {
  private static final int CASES = 30;
  private static final String[] SHAPES = {
    "CIRCULAR 1 0",
    "CIRCULAR 0.5 0",
    "FORCE_MAIN 0.5 120",
    "FORCE_MAIN 0.5 120",
    "RECT_OPEN 1 2",
    "DUMMY 0 0"
  };

  @TempDir Path folder;

  @Test
  void everyLayoutImportsAndCalculates() throws IOException {
    for (int i = 0; i < CASES * Sampling.TIMES; i++) {
      String model = model(random(i));
      Run run = imported(model.getBytes(UTF_8));
      assertThat(run.exit()).as("%s%s", model, run.err()).isZero();
      Run calculated = Run.of("calc", Files.writeString(folder.resolve("case.lift"), run.out()));
      assertThat(calculated.exit()).as("%s%s", run.out(), calculated.printed()).isZero();
    }
  }

  @Test
  void damageIsNeverACrash() throws IOException {
    for (int i = 0; i < 2 * CASES * Sampling.TIMES; i++) {
      Random random = random(i);
      Mutations mutate = new Mutations(random);
      String model = model(random);
      byte[] damaged =
          i % 8 == 0 ? mutate.of(model.getBytes(UTF_8)) : mutate.of(model).getBytes(UTF_8);
      Run run = imported(damaged);
      assertThat(run.exit())
          .as("%s%s", new String(damaged, UTF_8), run.err())
          .isIn(0, Run.BAD_INPUT);
    }
  }

  private static Random random(int number) {
    return new Random(new SplittableRandom(Sampling.SEED * 1_000_000 + number).nextLong());
  }

  private Run imported(byte[] model) throws IOException {
    return Run.of("import", Files.write(folder.resolve("case.inp"), model));
  }

  /** Most links lead on toward the outfall, and a few make splits and loops. */
  private static String model(Random random) {
    int last = 3 + random.nextInt(10);
    StringBuilder model =
        new StringBuilder(
            """
            [OPTIONS]
            FLOW_UNITS GPM
            [CURVES]
            H Pump3 5 600 60 300 90 0
            [PATTERNS]
            Day HOURLY 0.5 1.5 2
            [OUTFALLS]
            N%d 90 FIXED 95
            """
                .formatted(last));
    for (int node = 0; node < last; node++) {
      boolean well = node == 0 || random.nextInt(5) == 0;
      int invert = 90 + random.nextInt(20);
      model.append(
          well && random.nextInt(6) > 0
              ? "[STORAGE]\nN%d %d 12 0 CONICAL 6 6 0.%d\n"
                  .formatted(node, invert, random.nextInt(2))
              : "[JUNCTIONS]\nN%d %d %d 0 %d\n"
                  .formatted(node, invert, random.nextInt(8), 50 * random.nextInt(2)));
      model.append("[COORDINATES]\nN%d %d %d\n".formatted(node, 60 * node, 80 * node));
      if (random.nextInt(4) == 0) {
        model.append("[DWF]\nN%d FLOW 20 Day\n".formatted(node));
      }
      for (int link = random.nextInt(4) == 0 ? 2 : 1; link > 0; link--) {
        int to = random.nextInt(4) == 0 ? random.nextInt(last + 1) : node + 1;
        model.append(
            link(
                random,
                "L%d-%d".formatted(node, link),
                "N%d N%d".formatted(node, to),
                well && link == 1 || random.nextInt(12) == 0));
      }
    }
    return model.toString();
  }

  private static String link(Random random, String name, String ends, boolean pump) {
    if (pump) {
      return "[PUMPS]\n%s %s H ON %d %d\n[CONTROLS]\nRULE %1$s\nIF NODE %s DEPTH > %d\nTHEN PUMP %1$s STATUS = ON\n"
          .formatted(
              name,
              ends,
              random.nextInt(8),
              random.nextInt(4),
              ends.split(" ")[0],
              random.nextInt(15));
    }
    return random.nextInt(10) == 0
        ? "[WEIRS]\n%s %s TRANSVERSE 2 3.3\n".formatted(name, ends)
        : "[CONDUITS]\n%s %s 100 0.013 0 %d\n[XSECTIONS]\n%1$s %s 0 0 %d\n"
            .formatted(
                name,
                ends,
                random.nextInt(3),
                SHAPES[random.nextInt(SHAPES.length)],
                1 + random.nextInt(8) / 7);
  }
}
