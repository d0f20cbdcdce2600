package org.volute.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.hydraulics.units.UnitSystem;
import picocli.CommandLine.Option;

/** The options of every command that reports results. */
final class CommonOptions {

  @Option(
      names = "--units",
      paramLabel = "us|si",
      description = "The units of the output (default: us).")
  UnitSystem units = UnitSystem.US;

  @Option(
      names = "--standard",
      paramLabel = "ID",
      description =
          "A standard to use, in place of those that a design names. The first gives the design basis.")
  List<String> standards = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the output to this file.")
  Optional<Path> output = Optional.empty();
}
