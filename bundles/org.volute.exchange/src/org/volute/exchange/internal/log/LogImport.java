package org.volute.exchange.internal.log;

import static org.volute.dsl.syntax.Quoting.quote;
import static org.volute.dsl.syntax.Quoting.quoteIfNeeded;
import static org.volute.exchange.internal.log.FlowStatistics.HOURS;
import static org.volute.exchange.internal.log.FlowStatistics.HOUR_S;
import static org.volute.model.lift.LiftPackage.Literals.INFLOW__SERIES;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.volute.dsl.files.TextFile;
import org.volute.dsl.load.DesignLoader;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.dsl.sheet.cells.SheetFile;
import org.volute.dsl.sheet.cells.SplitStrategy;
import org.volute.dsl.sheet.log.Steps;
import org.volute.dsl.sheet.log.TimedSheet;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportPreview;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.values.TableColumn;

/** Turns a flow log into a station with its inflow, and a simulation that runs through the log. */
public final class LogImport {
  private static final MathContext FLOW_DIGITS = new MathContext(4);
  private static final MathContext VOLUME_DIGITS = new MathContext(5);
  private static final double MILLION = 1e6;

  private final ImportRequest request;
  private final TimedSheet log;
  private final FlowStatistics statistics;
  private final Unit unit;
  private final LiftText text = new LiftText();

  private LogImport(ImportRequest request, TimedSheet log) {
    this.request = request;
    this.log = log;
    statistics = new FlowStatistics(log);
    unit = log.table().units().getOrDefault(SoughtColumn.of(TableColumn.FLOW), Unit.NONE);
  }

  /**
   * Reads a file if it is a log. If it is too large for any other sheet, a log's limits are told.
   */
  public static Optional<ExchangedText> readIfLog(ImportRequest request) throws SheetException {
    if (request.contents().isPresent()) {
      return Optional.empty();
    }
    SheetFile file;
    try {
      file = open(request);
      if (!TimedSheet.holdsFlows(file, request.columns())) {
        return Optional.empty();
      }
    } catch (SheetException e) {
      if (request.file().toFile().length() > TextFile.MOST_BYTES) {
        throw e;
      }
      return Optional.empty();
    }
    return Optional.of(read(request, file));
  }

  public static boolean isLog(ImportRequest request) throws SheetException {
    return TimedSheet.holdsFlows(open(request), request.columns());
  }

  /** Shows the top of a log as it would be read. */
  public static ImportPreview preview(ImportRequest request) throws SheetException {
    SheetFile whole = open(ImportRequest.of(request.file()));
    List<String> sheets = new ArrayList<>();
    for (SplitStrategy sheet : whole.workbook() ? whole.strategies() : List.<SplitStrategy>of()) {
      sheets.add(sheet.cells().name());
    }
    SheetFile file = request.sheet().isPresent() ? open(request) : whole;
    return new ImportPreview(
        ImportRequest.Contents.FLOWS, sheets, TimedSheet.preview(file, request.columns()));
  }

  public static ExchangedText read(ImportRequest request) throws SheetException {
    return read(request, open(request));
  }

  private static ExchangedText read(ImportRequest request, SheetFile file) throws SheetException {
    request.progress().accept(0.1);
    TimedSheet log = TimedSheet.read(file, INFLOW__SERIES, request.columns(), false);
    request.progress().accept(0.5);
    double[] timesS = log.timesS();
    for (int row = 1; row < timesS.length; row++) {
      if (timesS[row] <= timesS[row - 1]) {
        throw new SheetException(
            log.table().rows().get(row).line(),
            "This time is not later than the one before it. Put the rows in order.");
      }
    }
    if (timesS.length < 2) {
      throw new SheetException(
          log.table().rows().getFirst().line(), "A flow log needs two rows or more.");
    }
    return new LogImport(request, log).write();
  }

  private static SheetFile open(ImportRequest request) throws SheetException {
    try {
      return SheetFile.ofLog(
          TextFile.bytesOfOrdinary(request.file(), SheetFile.MOST_LOG_BYTES), request.sheet());
    } catch (IOException e) {
      throw new SheetException(1, e.getMessage());
    }
  }

  private ExchangedText write() throws SheetException {
    if (!Double.isFinite(statistics.meanM3s() + statistics.volumeM3())) {
      throw new SheetException(1, "The times or the flows of this log are too large.");
    }
    log.table().remarks().forEach(remark -> text.remark("%s", remark));
    log.warnings().forEach(warning -> text.remark("%s", warning));
    describe();
    text.from(log.table().rows().getFirst().line());
    text.line("station %s {", quoteIfNeeded(request.name())).line("inflow {");
    if (statistics.meanM3s() > 0) {
      text.line("average %s", flow(statistics.meanM3s()));
      writePeak();
      writePattern();
    }
    writeSeries();
    text.line("}").line("}").line("");
    text.line("simulation {")
        .line("period %s h", LiftText.number(statistics.endS() / HOUR_S))
        .line("}");
    text.remark("To be simulated, a station also needs a wet well, pumps and a main.");
    return text.finish(request.file(), design());
  }

  private Path design() {
    return request.design().orElse(Path.of("design.lift")).toAbsolutePath();
  }

  private void describe() {
    int rows = log.table().rows().size();
    text.remark(
        "The log has %s flows from %s to %s, which is %s. The usual step is %s%s.",
        String.format(Locale.US, "%,d", rows),
        when(0),
        when(rows - 1),
        Steps.inWords(statistics.spanS()),
        Steps.inWords(statistics.steps().usualS()),
        log.warnings().isEmpty() ? ", with no gaps" : "");
    int greatest = statistics.greatestRow();
    text.remark(
        "The mean flow is %s. The greatest is %s, at %s.",
        flow(statistics.meanM3s()), flow(statistics.flowM3s(greatest)), when(greatest));
    text.remark("The volume from the first row to the last is %s.", volume());
    if (statistics.spanS() + statistics.steps().usualS() < HOURS * HOUR_S) {
      text.remark("The log is shorter than a day, so its mean may not be the average daily flow.");
    }
  }

  private void writePeak() {
    statistics
        .peakHour()
        .ifPresentOrElse(
            peak -> {
              text.remark(
                  "The peak hour has a mean flow of %s, from %s.",
                  flow(peak.flowM3s()), when(peak.row()));
              text.line("peak %s", flow(Math.max(peak.flowM3s(), statistics.meanM3s())));
            },
            () ->
                text.remark(
                    "No peak is stated. That needs an hour of rows, no more than an hour apart."));
  }

  private void writePattern() {
    Optional<double[]> means = statistics.hourlyMeansM3s();
    if (means.isEmpty()) {
      text.remark("No daily pattern is stated. That needs a flow in every hour of the day.");
      return;
    }
    double meanM3s = Arrays.stream(means.get()).average().orElseThrow();
    text.line("pattern {").line("| time h | share %% |");
    for (int hour = 0; hour < HOURS; hour++) {
      text.line(
          "| %d | %s |",
          hour, String.format(Locale.ROOT, "%.1f", 100 * means.get()[hour] / meanM3s));
    }
    text.line("}");
  }

  private void writeSeries() {
    Path log = request.file().toAbsolutePath();
    Path file = DesignLoader.identity(log.getParent()).resolve(log.getFileName());
    Path folder = DesignLoader.identity(design().getParent());
    // The design and its log can move together, unless they have only the root in common.
    boolean near =
        file.startsWith(folder)
            || folder.getNameCount() > 0
                && file.startsWith(folder.getRoot().resolve(folder.getName(0)));
    String path =
        (near && Files.isDirectory(folder) ? folder.relativize(file) : file)
            .toString()
            .replace('\\', '/');
    text.line(
        "series from %s%s",
        quote(path), request.sheet().map(sheet -> " sheet " + quote(sheet)).orElse(""));
    for (ColumnChoice choice : request.columns()) {
      text.line(
          "column %s = %s %s",
          quote(choice.heading()),
          choice.meaning(),
          "flow".equals(choice.meaning()) ? unit.symbol() : choice.unit().orElse(""));
    }
  }

  /** A row's date and time, or its hours and minutes if the log has no dates. */
  private String when(int row) {
    long minutes = Math.round(log.clocksS()[row] / 60);
    return log.firstDay()
        .map(day -> day.atStartOfDay().plusMinutes(minutes).toString().replace('T', ' '))
        .orElse(String.format(Locale.ROOT, "%d:%02d", minutes / 60, minutes % 60));
  }

  private String flow(double flowM3s) {
    return rounded(unit.fromSi(flowM3s), FLOW_DIGITS) + " " + unit.symbol();
  }

  private String volume() {
    if (unit.symbol().matches("(L|m3)/.*")) {
      return rounded(statistics.volumeM3(), VOLUME_DIGITS) + " m3";
    }
    double gallons = Unit.GALLON.fromSi(statistics.volumeM3());
    return gallons < MILLION
        ? rounded(gallons, VOLUME_DIGITS) + " gal"
        : rounded(gallons / MILLION, VOLUME_DIGITS) + " million gal";
  }

  private static String rounded(double value, MathContext digits) {
    return LiftText.number(BigDecimal.valueOf(value).round(digits).doubleValue());
  }
}
