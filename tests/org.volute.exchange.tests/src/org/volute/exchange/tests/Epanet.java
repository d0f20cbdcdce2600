package org.volute.exchange.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.volute.fixtures.Fixtures;

/** Real EPANET, through the npm package epanet-js. */
final class Epanet {
  private Epanet() {}

  /** The flow of each pump in its model's own unit, by "model pump". */
  static Map<String, Double> solve(Map<String, String> models, Path folder)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "node",
                Fixtures.ROOT
                    .resolve("tests/org.volute.exchange.tests/epanet/solve.mjs")
                    .toAbsolutePath()
                    .toString(),
                Fixtures.ROOT.resolve(".build/epanet").toAbsolutePath().toString()));
    for (Map.Entry<String, String> model : models.entrySet()) {
      command.add(Files.writeString(folder.resolve(model.getKey()), model.getValue()).toString());
    }
    Path errors = folder.resolve("errors.txt");
    Process node = new ProcessBuilder(command).redirectError(errors.toFile()).start();
    String out = new String(node.getInputStream().readAllBytes(), UTF_8);
    assertThat(node.waitFor())
        .as(Files.readString(errors).replaceAll("(?m)^.{300,}$", ""))
        .isZero();
    return out.lines()
        .map(line -> line.split(" "))
        .collect(toMap(words -> words[0] + " " + words[1], words -> Double.valueOf(words[2])));
  }
}
