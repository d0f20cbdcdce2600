package org.volute.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Result;
import org.volute.cli.internal.output.ExitStatus;
import org.volute.cli.internal.output.Output;
import org.volute.cli.internal.output.UsageException;
import org.volute.engine.Evaluation;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ExportTarget;
import org.volute.hydraulics.units.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code volute export}. */
@Command(
    name = "export",
    description = "Write a design as a model, a drawing or a map layer for another program.",
    sortOptions = false)
final class ExportCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A .lift file.")
  Path file = Path.of("");

  @Option(
      names = "--to",
      paramLabel = "epanet|swmm|dxf|landxml|geojson",
      description =
          "The kind of file (default: by the ending of the output's name, or else epanet). All but the two models keep the design's own units, unless --units is given.")
  Optional<ExportTarget> target = Optional.empty();

  @Spec CommandSpec command = CommandSpec.create();

  @Mixin CaseOption systemCase = new CaseOption();

  @Mixin CommonOptions options = new CommonOptions();

  @Override
  public ExitStatus run(VoluteCommand volute) {
    ExportTarget chosen =
        target.or(() -> options.output.flatMap(ExportTarget::of)).orElse(ExportTarget.EPANET);
    if (systemCase.id.isPresent() && !chosen.isModel()) {
      throw new UsageException(
          "--case chooses the case of an EPANET or SWMM model. Leave it out here.");
    }
    Output output = new Output(volute.terminal(), options.output);
    Evaluation evaluation = volute.evaluate(file, options, output);
    if (evaluation.hasErrors()) {
      return ExitStatus.BAD_INPUT;
    }
    SystemCase design = evaluation.analysis().orElseThrow().basis().caseFor(SystemCase.Role.DESIGN);
    UnitSystem units =
        command.commandLine().getParseResult().hasMatchedOption("--units")
            ? options.units
            : chosen.unitsFor(evaluation, options.units);
    Result<ExchangedText> model =
        chosen.write(evaluation, systemCase.of(evaluation, design), units);
    if (volute.terminal().refuses(model, units)) {
      return ExitStatus.BAD_INPUT;
    }
    output.deliver(model.get(), file);
    return ExitStatus.OK;
  }
}
