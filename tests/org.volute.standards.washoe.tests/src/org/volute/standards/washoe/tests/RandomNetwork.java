package org.volute.standards.washoe.tests;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A random tree of zones on a hillside, which can be written with one zone split in two. */
final class RandomNetwork {
  /** A line of a zone, which is written for its distance from that zone's start. */
  private record Item(int atFt, String fitting, IntFunction<String> line) {}

  /** Its inverts are 100 ft apart. The first zone has the outlet, and so no next. */
  private record Zone(int next, String pipe, double[] invertsFt, double depthFt, List<Item> items) {
    int lengthFt() {
      return 100 * (invertsFt.length - 1);
    }

    double invertFt(int atFt) {
      int row = Math.min(atFt / 100, invertsFt.length - 2);
      return invertsFt[row] + (invertsFt[row + 1] - invertsFt[row]) * (atFt - 100 * row) / 100;
    }
  }

  private final List<Zone> zones = new ArrayList<>();
  private final String designFlow;
  private int lots;

  RandomNetwork(Random random) {
    designFlow = random.nextBoolean() ? "design-flow 11 gpm" : "";
    for (int count = 1 + random.nextInt(4); zones.size() < count; ) {
      zones.add(zone(random, zones.isEmpty() ? -1 : random.nextInt(zones.size())));
    }
  }

  private Zone zone(Random random, int next) {
    double[] inverts = new double[3 + random.nextInt(10)];
    inverts[inverts.length - 1] = next < 0 ? 4700 : zones.get(next).invertsFt()[0];
    for (int i = inverts.length - 2; i >= 0; i--) {
      inverts[i] = inverts[i + 1] - pick(random, 0, 0, -3, 1, 2, 2, 4, 6, 9, 24);
    }
    String pipe =
        pick(random, "1.25", "1.5", "1.5", "2")
            + " in hdpe-ips dr-11"
            + pick(random, "", "", "", " c 160", " c 130");
    Zone zone = new Zone(next, pipe, inverts, pick(random, 5.0, 5.0, 3.5), new ArrayList<>());
    int homes = random.nextInt(5);
    for (int i = 0; i < homes; i++) {
      int atFt = i == 0 && random.nextBoolean() ? 0 : place(random, zone);
      String home =
          "home \"Lot %d\" { off %s ft %s at "
              .formatted(
                  ++lots,
                  zone.invertFt(atFt) - random.nextInt(9),
                  pick(random, "", "", "", "phase future"));
      zone.items().add(new Item(atFt, "", at -> home + at + " ft }"));
    }
    for (int i = random.nextInt(8); i > 0; i--) {
      String device =
          pick(
              random,
              "air-valve",
              "air-valve",
              "flushing-station",
              "flushing-station",
              "bend 45 deg");
      int atFt = random.nextInt(4) == 0 ? 0 : place(random, zone);
      zone.items()
          .add(
              new Item(
                  atFt,
                  device.startsWith("bend") ? "elbow-45 " : "",
                  at -> device + " at " + at + " ft"));
    }
    return zone;
  }

  private static int place(Random random, Zone zone) {
    return 100 * random.nextInt(zone.lengthFt() / 100) + pick(random, 0, 0, 20, 50, 80);
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String whole() {
    return text(IntStream.range(0, zones.size()).mapToObj(this::written).toList());
  }

  String reversed() {
    return text(IntStream.range(0, zones.size()).mapToObj(this::written).toList().reversed());
  }

  String split(Random random) {
    int index = random.nextInt(zones.size());
    Zone zone = zones.get(index);
    int atFt = 10 * (1 + random.nextInt(zone.lengthFt() / 10 - 1));
    List<String> blocks =
        new ArrayList<>(IntStream.range(0, zones.size()).mapToObj(this::written).toList());
    blocks.set(
        index,
        written("Z" + index, zone, 0, atFt, "to Lower")
            + written("Lower", zone, atFt, zone.lengthFt(), end(zone)));
    return text(blocks);
  }

  private static String end(Zone zone) {
    return zone.next() < 0 ? "outlet 4700 ft discharge to A" : "to Z" + zone.next();
  }

  private String written(int index) {
    Zone zone = zones.get(index);
    return written("Z" + index, zone, 0, zone.lengthFt(), end(zone));
  }

  private static String written(String name, Zone zone, int fromFt, int toFt, String end) {
    List<Item> items =
        zone.items().stream().filter(item -> item.atFt() >= fromFt && item.atFt() < toFt).toList();
    String rows =
        IntStream.rangeClosed(fromFt, toFt)
            .filter(at -> at == fromFt || at == toFt || at % 100 == 0)
            .mapToObj(
                at ->
                    String.format(
                        Locale.ROOT,
                        "| %d | %.2f | %.2f |",
                        at - fromFt,
                        zone.invertFt(at),
                        zone.invertFt(at) + zone.depthFt()))
            .collect(joining("\n"));
    return """
        zone %s {
          homes 0
          pipe %d ft of %s { %s}
          profile { | at ft | elevation ft | ground ft |
        %s }
        %s
          %s
        }
        """
        .formatted(
            name,
            toFt - fromFt,
            zone.pipe(),
            items.stream().map(Item::fitting).collect(joining()),
            rows,
            items.stream()
                .map(item -> item.line().apply(item.atFt() - fromFt))
                .collect(joining("\n")),
            end);
  }

  private String text(List<String> blocks) {
    return """
        project "Random" { standard washoe-lps }
        pump G {
          max-head 185 ft
          cut-out 150 psi
          curve { | flow gpm | head ft | | 6 | 240 | | 15 | 0 | }
        }
        low-pressure N {
          pump G
          %s
          simultaneous { | connected | running | | 1 | 1 | | 3 | 2 | | 9 | 3 | | 18 | 4 | }
          lateral { pipe 100 ft of 1.25 in pvc sch-80 }
          details { zone.air-valves = release  zone.flushing-flow = 20 gpm  zone.route = other }
        %s}
        sewer S {
          manhole A { type plain }
          outfall B
          reach A to B { pipe 200 ft of 8 in pvc-d3034 sdr-35 inverts 4700 ft to 4698 ft }
        }
        """
        .formatted(designFlow, String.join("", blocks));
  }
}
