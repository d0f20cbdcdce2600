package org.volute.cli.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.cli.internal.check.ExamplesRun;
import org.volute.cli.internal.output.ExitStatus;
import org.volute.cli.internal.output.Json;
import org.volute.cli.internal.output.Output;
import org.volute.cli.internal.output.UsageException;
import org.volute.model.diagnostics.Spelling;
import org.volute.rules.Fact;
import org.volute.rules.Rule;
import org.volute.rules.packs.InstalledPack;
import org.volute.rules.packs.InstalledPacks;
import org.volute.standard.dsl.load.CheckedStandard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code volute rules}. */
@Command(
    name = "rules",
    description = "List the rules of the installed standards, or test a standard by its examples.",
    sortOptions = false)
final class RulesCommand implements Subcommand {
  @Option(
      names = "--facts",
      description = "List the facts that the rules ask for, in place of the rules.")
  boolean facts;

  @Option(
      names = "--test",
      paramLabel = "FILE",
      description = "Run the examples of this .standard file, or of a folder of them.")
  Optional<Path> test = Optional.empty();

  @Mixin FormatOption format = new FormatOption();

  @Mixin CommonOptions options = new CommonOptions();

  @Override
  public ExitStatus run(VoluteCommand volute) {
    return test.isPresent() ? test(test.get(), volute) : list(volute);
  }

  private ExitStatus test(Path path, VoluteCommand volute) {
    if (facts || !options.standards.isEmpty()) {
      throw new UsageException("--test goes with neither --facts nor --standard.");
    }
    Output output = new Output(volute.terminal(), options.output);
    ExamplesRun run = new ExamplesRun(path, volute.engine().packs(), volute.terminal());

    if (format.json()) {
      run.json(options.units).writeTo(output);
    } else {
      run.print(output, options.units);
    }
    output.finish();
    return run.status();
  }

  private ExitStatus list(VoluteCommand volute) {
    InstalledPacks installed = volute.engine().packs();
    Collection<InstalledPack> packs =
        !options.standards.isEmpty()
            ? options.standards.stream().map(volute::pack).toList()
            : installed.byId().values();
    Output output = new Output(volute.terminal(), options.output);
    if (!format.json()) {
      packs.forEach(pack -> print(pack, installed, output));
    } else if (facts) {
      Stream<Json> all =
          packs.stream().flatMap(pack -> pack.facts().stream()).distinct().map(this::json);
      new Json(options.units).put("facts", all).writeTo(output);
    } else {
      Stream<Json> all =
          packs.stream()
              .flatMap(pack -> pack.rules().stream().map(rule -> json(rule, pack, installed)));
      new Json(options.units).put("rules", all).writeTo(output);
    }
    output.finish();
    return ExitStatus.OK;
  }

  private void print(InstalledPack pack, InstalledPacks installed, Output output) {
    output.line(pack.id() + ": " + pack.title());
    output.line("");
    if (facts) {
      for (Fact fact : pack.facts()) {
        output.line(fact.key() + " (" + fact.scope().keyword() + "): " + fact.expected());
        output.line("  " + fact.help());
      }
    } else {
      for (Rule rule : pack.rules()) {
        String nature = Spelling.word(rule.level()) + ", " + Spelling.word(rule.kind());
        output.line(rule.id() + " (" + rule.clause() + ", " + nature + ")");
        output.line("  " + rule.summary());
        if (!rule.reading().isEmpty()) {
          output.line("  Reading: " + rule.reading());
        }
        String limits = CheckedStandard.limitsInWords(rule.id(), pack.id(), installed);
        if (!limits.isEmpty()) {
          output.line("  Limits: " + limits);
        }
      }
    }
    output.line("");
  }

  private Json json(Rule rule, InstalledPack pack, InstalledPacks installed) {
    Stream<Json> limits =
        CheckedStandard.limitsOf(rule.id(), pack.id(), installed).entrySet().stream()
            .map(
                limit ->
                    new Json(options.units)
                        .put("name", limit.getKey())
                        .put("value", limit.getValue()));
    return new Json(options.units)
        .put("id", rule.id())
        .put("standard", pack.id())
        .put("clause", rule.clause())
        .put("level", rule.level())
        .put("kind", rule.kind())
        .put("summary", rule.summary())
        .put("reading", Optional.of(rule.reading()).filter(reading -> !reading.isEmpty()))
        .put("limits", limits);
  }

  private Json json(Fact fact) {
    return new Json(options.units)
        .put("key", fact.key())
        .put("scope", fact.scope().keyword())
        .put("label", fact.label())
        .put("help", fact.help())
        .put("takes", fact.expected())
        .put("words", fact.words().stream())
        .put("labels", fact.words().stream().map(fact::labelOf))
        .put("given", fact.isGiven());
  }
}
