package org.volute.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Result;
import org.volute.engine.Evaluation;
import org.volute.exchange.Exchanged;
import org.volute.exchange.Target;
import org.volute.model.internal.Spelling;
import org.volute.model.source.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute export}. */
@Command(
    name = "export",
    description = "Write a design as an EPANET or SWMM model.",
    sortOptions = false)
final class ExportCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A .lift file.")
  Path file = Path.of("");

  @Option(
      names = "--to",
      paramLabel = "epanet|swmm",
      description = "The program to write for (default: epanet).")
  Target target = Target.EPANET;

  @Option(
      names = "--case",
      paramLabel = "ID",
      description = "The case, as calc lists it (default: the design case).")
  Optional<String> caseId = Optional.empty();

  @Mixin CommonOptions options = new CommonOptions();

  @Override
  public Exit run(VoluteCommand volute) {
    Output output = new Output(volute.terminal(), options.output);
    Evaluation evaluation = volute.evaluate(file, options, output);
    if (evaluation.hasErrors()) {
      return Exit.BAD_INPUT;
    }
    Result<Exchanged> model =
        target.write(
            evaluation, systemCase(evaluation.analysis().orElseThrow().basis()), options.units);
    model
        .gaps()
        .forEach(
            gap ->
                volute
                    .terminal()
                    .tell(Diagnostic.error(gap.place(), gap.message().render(options.units))));
    if (!model.isKnown()) {
      return Exit.BAD_INPUT;
    }
    output.deliver(model.get(), file);
    return Exit.OK;
  }

  private SystemCase systemCase(DesignBasis basis) {
    return caseId
        .map(
            id ->
                basis.cases().stream()
                    .filter(each -> each.id().equals(id))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            VoluteCommand.unknown(
                                "There is no case " + Spelling.quote(id) + ".",
                                id,
                                basis.cases().stream().map(SystemCase::id).toList())))
        .orElse(basis.caseFor(SystemCase.Role.DESIGN));
  }
}
