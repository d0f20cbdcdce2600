package org.volute.cli.internal;

import picocli.CommandLine.Option;

/** The choice between text and JSON. */
final class FormatOption {
  /** The forms of output. */
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "The form of the output (default: text).")
  Format format = Format.TEXT;

  boolean json() {
    return format == Format.JSON;
  }
}
