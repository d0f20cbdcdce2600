package org.volute.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volute.cli.internal.output.DesignFiles;
import org.volute.cli.internal.output.ExitStatus;
import org.volute.cli.internal.output.Output;
import org.volute.cli.internal.output.Progress;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.source.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** {@code volute import}. */
@Command(
    name = "import",
    description = "Turn another program's file into the text of a design.",
    sortOptions = false)
final class ImportCommand implements Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "A sheet, a flow log, an EPANET or SWMM model, LandXML, or a map's layers of pipes and manholes.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--as",
      paramLabel = "KIND",
      description =
          "What a sheet holds: curve, profile, manholes, pipes, zones or flows (default: by its header).")
  Optional<ImportRequest.Contents> contents = Optional.empty();

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook to read.")
  Optional<String> sheet = Optional.empty();

  @Option(
      names = "--material",
      paramLabel = "PIPE",
      description = "The material of pipes that have none, such as \"pvc-d3034 sdr-35\".")
  Optional<String> material = Optional.empty();

  @Option(
      names = "--column",
      paramLabel = "NAME=MEANING[:UNIT]",
      converter = ChoiceConverter.class,
      description =
          "What a column or an attribute holds, such as \"Q=flow:gpm\", or \"Notes=ignore\". May be repeated.")
  List<ColumnChoice> columns = new ArrayList<>();

  @Option(
      names = "--drains-to",
      paramLabel = "NODE",
      description = "Take only the sewers that drain to this manhole.")
  Optional<String> drainsTo = Optional.empty();

  @Option(
      names = "--only",
      paramLabel = "NAME",
      description = "Take only this alignment or network. May be repeated.")
  List<String> parts = new ArrayList<>();

  @Option(
      names = "--coordinate-system",
      paramLabel = "EPSG:CODE",
      description = "The system of plan coordinates (default for a map in degrees: its UTM zone).")
  Optional<String> coordinateSystem = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Create this file, in place of printing the text.")
  Optional<Path> output = Optional.empty();

  @Override
  public ExitStatus run(VoluteCommand volute) {
    output.ifPresent(DesignFiles::requireNew);
    Path file = files.getFirst();
    try {
      ExchangedText design = DesignImport.read(request(volute));
      new Output(volute.terminal(), output).deliver(design, file);
      return ExitStatus.OK;
    } catch (SheetException e) {
      Place place = new Place(file.toString(), e.line(), 1, 0, 0);
      volute.terminal().tell(Diagnostic.error(place, e.getMessage()));
      return ExitStatus.BAD_INPUT;
    }
  }

  private ImportRequest request(VoluteCommand volute) {
    return new ImportRequest(
        files,
        contents,
        sheet,
        material,
        columns,
        drainsTo,
        parts,
        coordinateSystem,
        new Progress(volute.terminal(), "Importing"),
        output);
  }

  static final class ChoiceConverter implements ITypeConverter<ColumnChoice> {
    @Override
    public ColumnChoice convert(@Nullable String typed) {
      return ColumnChoice.parse(Objects.requireNonNull(typed))
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "Write the column's name and its meaning, such as \"Q=flow:gpm\"."));
    }
  }
}
