package org.volute.cli.internal.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.volute.cli.internal.output.ExitStatus;
import org.volute.cli.internal.output.Json;
import org.volute.cli.internal.output.Output;
import org.volute.cli.internal.output.Terminal;
import org.volute.cli.internal.output.UsageException;
import org.volute.engine.examples.ExampleReport;
import org.volute.engine.examples.ExampleReport.Kind;
import org.volute.engine.examples.ExampleReport.Problem;
import org.volute.engine.examples.ExampleReport.Result;
import org.volute.engine.examples.ExampleRunner;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.rules.packs.InstalledPacks;
import org.volute.standard.dsl.load.FirmPacks;
import org.volute.standard.dsl.source.StandardSource;

/** Runs the examples of the standards in a file or a folder, for {@code volute rules --test}. */
public final class ExamplesRun {
  private final Map<StandardSource, ExampleReport> reports = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  /** Runs them, and names each standard that does not load. */
  public ExamplesRun(Path path, InstalledPacks installed, Terminal terminal) {
    if (!Files.exists(path)) {
      throw new UsageException("There is no file or folder " + path + ".");
    }
    List<StandardSource> sources = FirmPacks.isText(path) ? FirmPacks.standardsAt(path) : List.of();
    if (sources.isEmpty()) {
      throw new UsageException(path + " is neither a .standard file nor a folder that has one.");
    }

    InstalledPacks packs = ExampleRunner.install(sources, installed);
    failures.addAll(installed.failures());
    for (String failure : packs.failures()) {
      // A file that was also passed with --pack has been named already.
      String subject = failure.split(" failed to load: ", 2)[0];
      if (installed.failures().stream().noneMatch(earlier -> earlier.startsWith(subject))) {
        failures.add(failure);
        ("volute: " + failure).lines().forEach(terminal::tell);
      }
    }
    for (StandardSource source : sources) {

      if (ExampleRunner.isInstalled(source, packs)) {
        reports.put(source, ExampleRunner.run(source, packs, () -> {}));
      }
    }
  }

  public ExitStatus status() {
    if (!failures.isEmpty()) {
      return ExitStatus.INTERNAL_ERROR;
    }
    return reports.values().stream().allMatch(report -> report.problems().isEmpty())
        ? ExitStatus.OK
        : ExitStatus.CLAUSE_FAILS;
  }

  public void print(Output output, UnitSystem units) {
    reports.forEach(
        (source, report) -> {
          for (Problem problem : report.problems()) {
            output.line(problem.place() + ": error: " + problem.message().render(units));
          }
          output.line(source.id() + ": " + summary(report));
        });
  }

  private static String summary(ExampleReport report) {
    long all = report.examples().size();
    long holding = report.examples().stream().filter(Result::holds).count();
    long notRun = report.examples().stream().filter(each -> each.found().isEmpty()).count();
    return (all == 1 ? "1 example, " : all + " examples, ")
        + holding
        + " as expected."
        + count(notRun, "1 could not be run.", "%d could not be run.")
        + count(report, Kind.LACKS_EXAMPLE, "1 example is lacking.", "%d examples are lacking.")
        + count(
            report, Kind.FALSE_PASS, "Missing data passes once.", "Missing data passes %d times.");
  }

  private static String count(ExampleReport report, Kind kind, String one, String several) {
    return count(
        report.problems().stream().filter(each -> each.kind() == kind).count(), one, several);
  }

  private static String count(long number, String one, String several) {
    return number == 0 ? "" : " " + (number == 1 ? one : several.formatted(number));
  }

  public Json json(UnitSystem units) {
    return new Json(units)
        .put(
            "tests",
            reports.entrySet().stream().map(each -> json(each.getKey(), each.getValue(), units)))
        .put("errors", failures.stream());
  }

  private static Json json(StandardSource source, ExampleReport report, UnitSystem units) {
    Stream<Json> examples =
        report.examples().stream()
            .map(
                each ->
                    Json.at(each.place(), units)
                        .put("rule", each.rule())
                        .put("expected", each.expected())
                        .put("found", each.found())
                        .put("message", each.message()));
    Stream<Json> problems =
        report.problems().stream()
            .map(
                each ->
                    Json.at(each.place(), units)
                        .put("kind", each.kind())
                        .put("message", each.message()));
    return new Json(units)
        .put("standard", source.id())
        .put("passed", report.problems().isEmpty())
        .put("examples", examples)
        .put("problems", problems);
  }
}
