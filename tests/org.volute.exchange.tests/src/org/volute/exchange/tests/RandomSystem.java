package org.volute.exchange.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A design without a standard: one to five stations on a tree of mains, some of them over hills.
 */
final class RandomSystem {
  private static final double OUTLET_FT = 140;

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final List<Integer> lengthsFt = new ArrayList<>();

  private RandomSystem(long seed) {
    random = new Random(new Random(seed).nextLong());
  }

  static String of(long seed) {
    RandomSystem system = new RandomSystem(seed);
    int stations = system.between(1, 5);
    for (int i = 0; i < stations; i++) {
      system.station(i, stations == 1 && system.random.nextInt(3) == 0);
    }
    return system.text.toString();
  }

  private int between(int least, int greatest) {
    return random.nextInt(least, greatest + 1);
  }

  private void add(String format, Object... arguments) {
    text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  private void station(int index, boolean twins) {
    int shutOff = between(110, 220);
    int runOut = between(600, 1500);
    add("pump P%d { curve { | flow gpm | head ft |", index);
    double bend = 1.3 + random.nextDouble();
    int pieces = between(3, 7);
    for (int i = 0; i <= pieces; i++) {
      add(
          "| %d | %.1f |",
          runOut * i / pieces, shutOff * (1 - Math.pow((double) i / pieces, bend)));
    }
    int off = between(85, 125);
    add(
        "} } station S%d { wet-well { off %d ft lead-on %d ft lag-on %d ft }",
        index, off, off + 2, off + 3);
    add(
        "pumps %d x P%d discharge to M%d %s",
        between(1, 2), index, index, twins ? "second-main T" : "");
    for (String block : List.of("suction", "branch", "header")) {
      add(
          "%s",
          random.nextBoolean()
              ? block + " { " + pipe(between(8, 60), between(4, 8), "") + " }"
              : "");
    }
    add("}");
    main("M" + index, index);
    if (twins) {
      main("T", 0);
    }
  }

  private void main(String name, int index) {
    add("main %s {", name);
    int length = 0;
    for (int left = between(1, 3); left > 0; left--) {
      int piece = between(2, 15) * 100;
      add(
          "%s",
          pipe(
              piece,
              index == 0 ? between(6, 14) : between(4, 8),
              index == 0 && left == 1 ? "exit" : ""));
      length += piece;
    }
    if (index == 0) {
      add("outlet %.0f ft", OUTLET_FT);
    } else {
      int trunk = random.nextInt(index);
      add("joins M%d at %d ft", trunk, 100 * between(0, lengthsFt.get(trunk) / 100));
    }
    if (index == 0 && random.nextBoolean()) {
      add(
          "profile { | at ft | elevation ft | | 0 | 120 | | %d | %d | | %d | %d | | %d | %.0f | }",
          length / 2, between(125, 165), length * 4 / 5, between(125, 160), length, OUTLET_FT);
    }
    add("}");
    lengthsFt.add(length);
  }

  private String pipe(int lengthFt, int boreIn, String last) {
    return "pipe %d ft of %d in pvc bore %d in %s { %d x elbow-90 %s %s }"
        .formatted(
            lengthFt,
            boreIn,
            boreIn,
            random.nextBoolean() ? "c " + between(90, 150) : "",
            between(1, 4),
            random.nextBoolean() ? "fitting \"meter\" length " + between(5, 40) + " ft" : "",
            last);
  }
}
