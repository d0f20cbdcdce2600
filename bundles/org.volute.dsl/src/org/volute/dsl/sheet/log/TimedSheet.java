package org.volute.dsl.sheet.log;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetPreview;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.dsl.sheet.cells.SheetFile;
import org.volute.dsl.sheet.cells.SplitStrategy;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.LiftPackage;
import org.volute.model.values.TableColumn;

/**
 * A table of times that was read from a sheet. Dates and clock times have become plain numbers.
 *
 * @param table the rows in order of time, with what is to be said of them
 * @param warnings what is to be said of flows that are missing, or not as the meter gave them
 * @param firstDay the day from whose midnight the times count, if the sheet has dates
 * @param clocksS each row's time by the log's own clock, which daylight saving may have changed
 */
public record TimedSheet(
    SheetTable table, List<String> warnings, Optional<LocalDate> firstDay, double[] clocksS) {
  private static final int SAMPLED_LINES = 260;

  /** Whether the table that a feature holds has times. */
  public static boolean reads(EStructuralFeature feature) {
    return feature == LiftPackage.Literals.STATION__RUN_LOG
        || feature.getEContainingClass() == LiftPackage.Literals.INFLOW;
  }

  /** Whether a file has a column of clock times, or a table of times and flows. */
  public static boolean holdsFlows(SheetFile file, List<ColumnChoice> choices)
      throws SheetException {
    EStructuralFeature series = LiftPackage.Literals.INFLOW__SERIES;
    for (SplitStrategy strategy : file.strategies()) {
      SheetCells cells = strategy.cells();
      if (headers(cells, series, choices).stream().anyMatch(header -> header.hasClocks(cells))
          || reading(cells, series, choices).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Reads the one table of a file that suits a feature. In a design, advice is worded as its lines
   * are.
   */
  public static TimedSheet read(
      SheetFile file, EStructuralFeature feature, List<ColumnChoice> choices, boolean inDesign)
      throws SheetException {
    List<TimedReading> found = new ArrayList<>();
    for (SplitStrategy strategy : file.strategies()) {
      if (found.isEmpty()
          || file.workbook() && (!strategy.cells().hidden() || found.getFirst().cells().hidden())) {
        reading(strategy.cells(), feature, choices).ifPresent(found::add);
      } else if (!file.workbook()
          && file.strategies().size() == 2
          && !found.getFirst().isAligned()) {
        // In a text that has only spaces, a single one may be all that parts the date from the
        // time.
        reading(strategy.cells(), feature, choices)
            .filter(TimedReading::isAligned)
            .ifPresent(other -> found.set(0, other));
      }
    }
    if (found.size() > 1) {
      List<String> names = found.stream().map(each -> Spelling.quote(each.cells().name())).toList();
      throw new SheetException(
          1, "Several sheets hold such a table. Name the sheet: " + Spelling.either(names) + ".");
    }
    if (found.isEmpty()) {
      return likeliest(file, feature, choices).read(inDesign);
    }
    return found.getFirst().read(inDesign);
  }

  /** Shows the top of a log of flows, with the columns that would be read. */
  public static SheetPreview preview(SheetFile file, List<ColumnChoice> choices)
      throws SheetException {
    EStructuralFeature series = LiftPackage.Literals.INFLOW__SERIES;
    for (SplitStrategy strategy : file.strategies()) {
      Optional<TimedReading> found = reading(strategy.cells(), series, choices);
      if (found.isPresent()) {
        return found.get().preview(SAMPLED_LINES);
      }
    }
    return likeliest(file, series, choices).preview(SAMPLED_LINES);
  }

  /**
   * The sheet to read when none has the table, for an error that names the columns which it has.
   */
  private static TimedReading likeliest(
      SheetFile file, EStructuralFeature feature, List<ColumnChoice> choices)
      throws SheetException {
    for (SplitStrategy strategy : file.strategies()) {
      List<TimeHeader> headers = headers(strategy.cells(), feature, choices);
      if (!headers.isEmpty()) {
        return new TimedReading(strategy.cells(), Optional.of(headers.getLast()), feature, choices);
      }
    }
    for (SplitStrategy strategy : file.strategies()) {
      if (strategy.cells().lines().stream().anyMatch(line -> line.cells().size() > 1)) {
        return new TimedReading(strategy.cells(), Optional.empty(), feature, choices);
      }
    }
    throw new SheetException(1, "The file is empty, or has only one column.");
  }

  private static List<TimeHeader> headers(
      SheetCells cells, EStructuralFeature feature, List<ColumnChoice> choices) {
    return TimeHeader.in(cells, feature == LiftPackage.Literals.STATION__RUN_LOG, choices);
  }

  /**
   * The first way in which the top of a sheet has all the columns: with stamps, or else with plain
   * numbers.
   */
  private static Optional<TimedReading> reading(
      SheetCells cells, EStructuralFeature feature, List<ColumnChoice> choices)
      throws SheetException {
    Optional<PatternPeriods> periods =
        feature == LiftPackage.Literals.INFLOW__PATTERN
            ? PatternPeriods.in(cells, choices)
            : Optional.empty();
    if (periods.isEmpty()) {
      return firstWay(cells, feature, choices);
    }
    Optional<TimedReading> found =
        firstWay(periods.get().cells(), feature, periods.get().choices());
    found.ifPresent(reading -> reading.remark(periods.get().remark()));
    return found;
  }

  private static Optional<TimedReading> firstWay(
      SheetCells cells, EStructuralFeature feature, List<ColumnChoice> choices)
      throws SheetException {
    List<Optional<TimeHeader>> ways = new ArrayList<>();
    headers(cells, feature, choices).forEach(header -> ways.add(Optional.of(header)));
    ways.add(Optional.empty());
    for (Optional<TimeHeader> way : ways) {
      TimedReading reading = new TimedReading(cells, way, feature, choices);
      if (!cells.lines().isEmpty() && reading.hasColumns(SAMPLED_LINES)) {
        return Optional.of(reading);
      }
    }
    return Optional.empty();
  }

  /** The time of each row in seconds, for a table of flows. */
  public double[] timesS() {
    return FlowRows.si(table, TableColumn.ELAPSED);
  }

  /** The flow of each row in m³/s. */
  public double[] flowsM3s() {
    return FlowRows.si(table, TableColumn.FLOW);
  }

  public Steps steps() {
    return new Steps(timesS());
  }
}
