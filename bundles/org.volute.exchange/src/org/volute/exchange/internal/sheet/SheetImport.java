package org.volute.exchange.internal.sheet;

import static org.volute.model.lift.LiftPackage.Literals.MAIN__PROFILE;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__CURVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetFinder;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.dsl.sheet.TableFromSheet;
import org.volute.dsl.sheet.tables.SheetCurves;
import org.volute.dsl.sheet.tables.SheetProfiles;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportPreview;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.ImportRequest.Contents;
import org.volute.exchange.internal.log.LogImport;
import org.volute.exchange.internal.schedule.InletColumns;
import org.volute.exchange.internal.schedule.ScheduleColumn;
import org.volute.exchange.internal.schedule.SewerSchedule;
import org.volute.exchange.internal.schedule.ZoneSchedule;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/** Turns a sheet into the text of pumps, mains, a sewer or a low-pressure sewer. */
public final class SheetImport {
  private static final List<Contents> KINDS =
      List.of(Contents.CURVE, Contents.PROFILE, Contents.MANHOLES, Contents.PIPES, Contents.ZONES);

  private SheetImport() {}

  public static ExchangedText read(ImportRequest request) throws SheetException {
    if (request.contents().equals(Optional.of(Contents.FLOWS))) {
      return LogImport.read(request);
    }
    SheetFinder sheets;
    Contents kind;
    try {
      sheets = SheetFinder.open(request.file(), request.sheet()).choosing(request.columns());
      kind = request.contents().isPresent() ? request.contents().get() : recognized(sheets);
    } catch (SheetException e) {
      // A log is tried last, since any schedule may have a date and a flow. It may also be larger.
      return LogImport.readIfLog(request).orElseThrow(() -> e);
    }
    if (request.drainsTo().isPresent() && kind != Contents.MANHOLES && kind != Contents.PIPES) {
      throw new SheetException(
          1, "This sheet holds no gravity sewer, so --drains-to does not apply.");
    }
    LiftText text = new LiftText();
    switch (kind) {
      case CURVE -> {
        try {
          new TableImport(text, request).pumps(SheetCurves.read(sheets));
        } catch (SheetException e) {
          // A meter's levels and flows can look like a pump's heads and flows.
          return LogImport.readIfLog(request).orElseThrow(() -> e);
        }
      }
      case PROFILE ->
          new TableImport(text, request).mains(SheetProfiles.read(sheets, MAIN__PROFILE));
      default -> {
        SheetTable table =
            kind == Contents.ZONES
                ? sheets.read(columns(kind))
                : InletColumns.read(sheets, request.columns(), columns(kind));
        table.remarks().forEach(remark -> text.remark("%s", remark));
        if (kind == Contents.ZONES) {
          new ZoneSchedule(table, text, request).write(request.name());
        } else {
          SewerSchedule sewer = new SewerSchedule(table, text, request);
          if (kind == Contents.PIPES) {
            addManholes(sheets.choosing(List.of()), table, sewer, text);
          }
          sewer.write(request.name());
        }
      }
    }
    return text.finish(request.file());
  }

  /** A workbook often lists its manholes on one sheet, and its pipes on another. */
  private static void addManholes(
      SheetFinder sheets, SheetTable pipes, SewerSchedule sewer, LiftText text)
      throws SheetException {
    if (pipes.units().keySet().stream().anyMatch(column -> "rim".equals(column.word()))
        || !sheets.has(ScheduleColumn.MANHOLES)) {
      return;
    }
    try {
      SheetTable manholes = InletColumns.read(sheets, List.of(), ScheduleColumn.MANHOLES);
      if (manholes.units().keySet().stream().noneMatch(column -> "to".equals(column.word()))) {
        sewer.addManholes(manholes);
      }
    } catch (SheetException e) {
      text.remark(
          "Passed over a table of manholes, at its line %d. %s",
          e.line(), String.valueOf(e.getMessage()));
    }
  }

  /** Shows a sheet as it would be read. Only a file that cannot be opened is refused. */
  public static ImportPreview preview(ImportRequest request) throws SheetException {
    if (request.contents().equals(Optional.of(Contents.FLOWS))) {
      return LogImport.preview(request);
    }
    try {
      SheetFinder sheets =
          SheetFinder.open(request.file(), request.sheet()).choosing(request.columns());
      if (request.contents().isPresent()
          || fitting(sheets).size() == 1
          || !LogImport.isLog(request)) {
        return previewTable(request);
      }
    } catch (SheetException e) {
      if (request.contents().isPresent() || !LogImport.isLog(request)) {
        throw e;
      }
    }
    return LogImport.preview(request);
  }

  private static ImportPreview previewTable(ImportRequest request) throws SheetException {
    SheetFinder whole = SheetFinder.open(request.file(), Optional.empty());
    SheetFinder sheets =
        (request.sheet().isPresent() ? SheetFinder.open(request.file(), request.sheet()) : whole)
            .choosing(request.columns());
    Optional<Contents> known =
        request.contents().isPresent() ? request.contents() : fitting(sheets).stream().findFirst();
    Contents kind = known.isPresent() ? known.get() : KINDS.get(sheets.closestOf(allColumns()));
    return new ImportPreview(kind, whole.sheetNames(), sheets.preview(columns(kind)));
  }

  private static List<SoughtColumn> columns(Contents kind) {
    return switch (kind) {
      case CURVE -> TableFromSheet.columnsOf(PUMP__CURVE);
      case PROFILE -> TableFromSheet.columnsOf(MAIN__PROFILE);
      case ZONES -> ScheduleColumn.ZONES;
      case PIPES -> ScheduleColumn.PIPES;
      default -> ScheduleColumn.MANHOLES;
    };
  }

  private static List<List<SoughtColumn>> allColumns() {
    return KINDS.stream().map(SheetImport::columns).toList();
  }

  private static List<Contents> fitting(SheetFinder sheets) throws SheetException {
    List<Contents> found = new ArrayList<>();
    for (Contents kind : KINDS) {
      if (sheets.has(columns(kind))) {
        found.add(kind);
      }
    }
    // A title such as "Start: 10+00, End: 22+00" can pass for a bare header of pipes.
    if (found.size() > 1
        && found.contains(Contents.PIPES)
        && sheets.preview(ScheduleColumn.PIPES).columns().stream()
                .filter(column -> column.meaning().isPresent())
                .count()
            <= 2) {
      found.remove(Contents.PIPES);
    }
    // Manholes have stations too, but a main's profile has no inverts in and out.
    if (found.containsAll(List.of(Contents.PROFILE, Contents.MANHOLES))
        && InletColumns.areAmong(sheets.preview(ScheduleColumn.MANHOLES).columns())) {
      found.remove(Contents.PROFILE);
    }
    // A schedule of manholes that says where each one drains is also one of pipes.
    if (found.contains(Contents.PIPES)) {
      found.remove(found.contains(Contents.ZONES) ? Contents.PIPES : Contents.MANHOLES);
    }
    return found;
  }

  private static Contents recognized(SheetFinder sheets) throws SheetException {
    List<Contents> found = fitting(sheets);
    if (found.size() > 1) {
      throw new SheetException(
          1,
          "This could be read as "
              + Spelling.either(found.stream().map(Contents::word).toList())
              + ". Say which, with --as.");
    }
    if (found.isEmpty()) {
      sheets.requireMeanings(columns(KINDS.get(sheets.closestOf(allColumns()))));
      throw sheets.noHeader(
          "No line is a header that Volute knows. A curve needs the columns 'flow' and 'head', a profile 'station' and 'invert', manholes 'manhole' and 'rim', pipes 'from' and 'to', and zones 'zone' and 'length'.",
          allColumns());
    }
    return found.getFirst();
  }
}
