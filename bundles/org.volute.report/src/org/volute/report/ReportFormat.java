package org.volute.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.volute.engine.Evaluation;
import org.volute.report.internal.content.PackageComposer;
import org.volute.report.internal.content.ReportComposer;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.html.HtmlWriter;
import org.volute.report.internal.pdf.PdfWriter;
import org.volute.report.internal.word.WordWriter;
import org.volute.report.internal.workbook.WorkbookWriter;

/** The file formats of the calculation package. Each gives the same bytes for the same input. */
public enum ReportFormat {
  PDF,
  HTML,
  XLSX,
  DOCX;

  /** A finished package, with a remark for any text that could not be shown as it was typed. */
  public record Written(byte[] bytes, List<String> remarks) {}

  /** The format that a file's extension names. */
  public static Optional<ReportFormat> of(Path file) {
    return Stream.of(values())
        .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.suffix()))
        .findFirst();
  }

  /** The file extension, such as {@code .pdf}. */
  public String suffix() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /**
   * Writes the package of a design that has no errors, and whose files are as they were when read.
   *
   * @param progress is told the fraction done of the simulation and the surge analysis, and may
   *     throw to stop them
   * @throws IOException with a message for the user
   */
  public Written write(Evaluation evaluation, ReportOptions options, DoubleConsumer progress)
      throws IOException {
    Document document =
        this == XLSX
            ? PackageComposer.working(evaluation, options, progress)
            : ReportComposer.compose(evaluation, options, progress);
    return switch (this) {
      case PDF -> PdfWriter.write(document, options);
      case HTML -> new Written(HtmlWriter.write(document, options).getBytes(UTF_8), List.of());
      case DOCX -> new Written(WordWriter.write(document, options), List.of());
      case XLSX ->
          new Written(
              WorkbookWriter.write(document, evaluation.analysis().orElseThrow(), options.units()),
              List.of());
    };
  }
}
