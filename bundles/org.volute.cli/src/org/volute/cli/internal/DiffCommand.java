package org.volute.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.volute.cli.internal.output.ExitStatus;
import org.volute.cli.internal.output.Output;
import org.volute.cli.internal.results.RevisionsOutput;
import org.volute.engine.Evaluation;
import org.volute.engine.revision.Revisions;
import org.volute.model.diagnostics.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute diff}. */
@Command(
    name = "diff",
    description =
        "Say which inputs, results and verdicts differ between two revisions of a design. The exit code is 1 if any do.",
    sortOptions = false)
final class DiffCommand implements Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The earlier .lift file.")
  Path older = Path.of("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The later .lift file.")
  Path newer = Path.of("");

  @Option(
      names = "--all",
      description = "List every result that differs, and not only the main ones. JSON always does.")
  boolean all;

  @Mixin FormatOption format = new FormatOption();
  @Mixin CommonOptions options = new CommonOptions();

  @Override
  public ExitStatus run(VoluteCommand volute) {
    Output output = new Output(volute.terminal(), options.output);
    List<Evaluation> both =
        Stream.of(older, newer)
            .map(file -> volute.engine().withoutAdvice().evaluate(file, volute.standard(options)))
            .toList();
    for (Evaluation each : both) {
      output.protect(each.design().files());
      each.diagnostics().stream().filter(Diagnostic::isError).forEach(volute.terminal()::tell);
    }
    if (both.stream().anyMatch(Evaluation::hasErrors)) {
      return ExitStatus.BAD_INPUT;
    }
    Revisions revisions = Revisions.between(both.getFirst(), both.getLast(), options.units);
    RevisionsOutput writer = new RevisionsOutput(revisions, options.units);
    if (format.json()) {
      writer.json(older, newer).writeTo(output);
    } else {
      writer.print(output, all);
    }
    output.finish();
    return revisions.isEmpty() ? ExitStatus.OK : ExitStatus.CLAUSE_FAILS;
  }
}
