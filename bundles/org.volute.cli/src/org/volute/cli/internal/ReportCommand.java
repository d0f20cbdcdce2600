package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.cli.internal.output.ExitStatus;
import org.volute.cli.internal.output.Output;
import org.volute.cli.internal.output.Progress;
import org.volute.cli.internal.output.UsageException;
import org.volute.dsl.files.AtomicFiles;
import org.volute.engine.Evaluation;
import org.volute.report.Logo;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;
import org.volute.rules.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute report}. */
@Command(
    name = "report",
    description = "Write the calculation package, as PDF, Word (DOCX), HTML or an XLSX workbook.",
    sortOptions = false)
final class ReportCommand implements Subcommand {
  /** A package with more findings than this takes more than a few seconds to write. */
  private static final int MANY_FINDINGS = 2000;

  @Parameters(paramLabel = "FILE", description = "A .lift file.")
  Path file = Path.of("");

  @Option(
      names = "--paper",
      paramLabel = "letter|a4",
      description = "The size of the pages (default: letter).")
  ReportOptions.Paper paper = ReportOptions.Paper.LETTER;

  @Option(
      names = "--logo",
      paramLabel = "FILE",
      description = "A PNG or JPEG picture for the cover.")
  Optional<Path> logo = Optional.empty();

  @Option(
      names = "--steady-only",
      description = "Leave out the chapters of the simulation and the surge analysis.")
  boolean steadyOnly;

  @Option(
      names = "--full",
      description =
          "Add the complete working, the inputs and the readings of the standard as appendices.")
  boolean full;

  @Option(names = "--summary", description = "Write only a two-page data sheet for each station.")
  boolean summary;

  @Option(
      names = "--template",
      paramLabel = "FILE",
      description = "A Word document whose styles, header and footer a DOCX report takes.")
  Optional<Path> template = Optional.empty();

  @Option(
      names = "--since",
      paramLabel = "OLD",
      description = "An earlier .lift file. A page of revisions says what has changed since.")
  Optional<Path> since = Optional.empty();

  @Mixin CommonOptions options = new CommonOptions();

  @Override
  public ExitStatus run(VoluteCommand volute) {
    Path target =
        options.output.orElseThrow(
            () -> new UsageException("Name the package with -o, such as -o package.pdf."));
    ReportFormat format =
        ReportFormat.of(target)
            .orElseThrow(
                () ->
                    new UsageException(
                        "The name of the package must end in .pdf, .docx, .html or .xlsx."));
    ReportOptions.Depth depth = depth(format);
    Optional<Logo> picture = logo.map(ReportCommand::logo);
    Output output = new Output(volute.terminal(), options.output);
    output.protect(Stream.of(logo, template, since).flatMap(Optional::stream).toList());
    Evaluation evaluation = volute.evaluate(volute.engine(), file, options, output);
    if (evaluation.hasErrors()) {
      return ExitStatus.BAD_INPUT;
    }
    Optional<Evaluation> earlier =
        since.map(old -> volute.evaluate(volute.engine().withoutAdvice(), old, options, output));
    if (earlier.filter(Evaluation::hasErrors).isPresent()) {
      return ExitStatus.BAD_INPUT;
    }
    ReportOptions layout =
        new ReportOptions(options.units, paper, picture, !steadyOnly, depth, template, earlier);
    if (evaluation.findings().size() > MANY_FINDINGS) {
      volute.terminal().tell("Writing a package of " + evaluation.findings().size() + " findings");
    }
    try {
      ReportFormat.Written written =
          format.write(evaluation, layout, new Progress(volute.terminal(), "Running through time"));
      AtomicFiles.write(target, written.bytes());
      written.remarks().forEach(remark -> volute.terminal().tell(target + ": warning: " + remark));
    } catch (IOException e) {
      throw new UsageException("Cannot write " + target + ". " + e.getMessage());
    }
    String counts =
        ": %d fail, %d needs-data."
            .formatted(evaluation.count(Verdict.FAIL), evaluation.count(Verdict.NEEDS_DATA));
    String verdicts = evaluation.findings().isEmpty() ? ". Nothing was checked." : counts;
    volute.terminal().tell("Wrote " + target + verdicts);
    if (format == ReportFormat.DOCX && !summary) {
      volute.terminal().tell("To add page numbers to the contents, click there and press F9.");
    }
    return ExitStatus.of(evaluation);
  }

  /** The depth that the flags ask for. Flags that would have no effect are refused. */
  private ReportOptions.Depth depth(ReportFormat format) {
    if (summary && (full || since.isPresent())) {
      throw new UsageException(
          "--summary writes only the data sheets, so it cannot go with --full or --since.");
    }
    if (format == ReportFormat.XLSX && (summary || since.isPresent())) {
      throw new UsageException(
          "A workbook always holds the complete working, so it cannot go with --summary or --since.");
    }
    if (template.isPresent() && format != ReportFormat.DOCX) {
      throw new UsageException("--template is for a Word report, such as -o report.docx.");
    }
    return summary
        ? ReportOptions.Depth.SUMMARY
        : full ? ReportOptions.Depth.FULL : ReportOptions.Depth.STANDARD;
  }

  private static Logo logo(Path picture) {
    try {
      return Logo.read(picture);
    } catch (IOException e) {
      throw new UsageException(picture + ": " + e.getMessage());
    }
  }
}
