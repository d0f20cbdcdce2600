package org.volute.cli.tests;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.fixtures.Fixtures;
import org.volute.fixtures.Sampling;

/**
 * A command line that prints JSON. Each is run once, however many tests read its output.
 *
 * @param schema the name of its schema in {@code docs/reference/schema}
 * @param arguments the whole command line
 */
record JsonSample(String schema, List<String> arguments) {
  /** The commands that calculate or check one design. */
  static final List<String> DESIGN_COMMANDS = List.of("calc", "check", "simulate", "surge");

  /** The folder of these tests. */
  static final Path HOME = Fixtures.ROOT.resolve("tests/org.volute.cli.tests");

  /** Only a long run sizes these. The others' output has the same members. */
  private static final Set<String> SLOW_TO_SIZE =
      Set.of(
          "canyon-crest.lift",
          "cedar-run.lift",
          "elm-street.lift",
          "flawed.lift",
          "mesa-verde.lift",
          "no-levels-fit.lift");

  private static final Map<JsonSample, Run> RUNS = new HashMap<>();

  /** A command with {@code --format json}. */
  static JsonSample of(String command, Object... arguments) {
    return withFormat(command, command, "json", arguments);
  }

  private static JsonSample sarif(Object... arguments) {
    return withFormat("check-sarif", "check", "sarif", arguments);
  }

  private static JsonSample withFormat(
      String schema, String command, String format, Object... arguments) {
    return new JsonSample(
        schema,
        Stream.concat(Stream.of(command, "--format", format), Stream.of(arguments))
            .map(Object::toString)
            .toList());
  }

  static List<Path> designsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".lift")).sorted().toList();
    }
  }

  /** Every command on the examples and on designs with faults, and each flag that adds members. */
  static List<JsonSample> all() throws IOException {
    List<Path> designs = new ArrayList<>(designsIn(Fixtures.EXAMPLES));
    designs.addAll(designsIn(HOME.resolve("designs")));
    List<JsonSample> all = new ArrayList<>();
    for (Path design : designs) {
      for (String command : DESIGN_COMMANDS) {
        all.add(of(command, design));
        all.add(of(command, design, "--units", "si"));
      }
      all.add(sarif(design));
      all.add(sarif(design, "--all", "--units", "si"));
      if (Sampling.TIMES > 1 || !SLOW_TO_SIZE.contains(design.getFileName().toString())) {
        all.add(of("size", design, "--best", 1));
      }
    }
    all.add(of("size", HOME.resolve("designs/no-levels-fit.lift"), "--units", "si"));
    all.add(of("check", Run.example("flawed"), "--explain", "FW-wet-well-volume"));
    all.add(of("check", HOME.resolve("designs"), "--missing"));
    all.add(of("adopt", Run.example("maple-ridge")));
    all.add(of("diff", Run.example("cedar-run"), Run.example("flawed")));
    all.add(of("rules"));
    all.add(of("rules", "--facts"));
    all.add(of("rules", "--test", HOME.resolve("designs/faulty.standard")));
    return all;
  }

  Run run() {
    return RUNS.computeIfAbsent(this, sample -> Run.of(arguments.toArray()));
  }

  /** The output. A command that lacks the data for any result prints none. */
  Optional<JsonElement> json() {
    return Optional.of(run().out()).filter(out -> !out.isEmpty()).map(JsonParser::parseString);
  }

  @Override
  public String toString() {
    return String.join(" ", arguments);
  }
}
