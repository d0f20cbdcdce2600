package org.volute.exchange.internal.sheet;

import static java.util.stream.Collectors.joining;
import static org.volute.dsl.syntax.Quoting.quoteIfNeeded;
import static org.volute.model.lift.LiftPackage.Literals.MAIN__PROFILE;
import static org.volute.model.lift.LiftPackage.Literals.PUMP__CURVE;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetFinder;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.dsl.sheet.TableFromSheet;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.ImportRequest.Contents;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.LiftFactory;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Table;
import org.volute.model.values.Property;

/** Turns a sheet into the text of a pump, a main, a sewer or a low-pressure sewer. */
public final class SheetImport {
  private SheetImport() {}

  public static ExchangedText read(ImportRequest request) throws SheetException {
    SheetFinder sheets = SheetFinder.open(request.file(), request.sheet());
    Contents kind = request.contents().isPresent() ? request.contents().get() : recognized(sheets);
    SheetTable table = sheets.read(columns(kind));
    LiftText text = new LiftText();
    table.remarks().forEach(remark -> text.remark("%s", remark));
    String name = request.name();
    switch (kind) {
      case CURVE -> table(text.line("pump %s {", quoteIfNeeded(name)), PUMP__CURVE, table);
      case PROFILE -> table(text.line("main %s {", quoteIfNeeded(name)), MAIN__PROFILE, table);
      case ZONES -> new ScheduleImport(table, text, request.material()).network(name);
      default -> new ScheduleImport(table, text, request.material()).sewer(name);
    }
    return text.finish(request.file());
  }

  private static List<SoughtColumn> columns(Contents kind) {
    return switch (kind) {
      case CURVE -> TableFromSheet.columnsOf(PUMP__CURVE);
      case PROFILE -> TableFromSheet.columnsOf(MAIN__PROFILE);
      case ZONES -> ScheduleImport.ZONES;
      default -> ScheduleImport.MANHOLES;
    };
  }

  private static Contents recognized(SheetFinder sheets) throws SheetException {
    List<Contents> found = new ArrayList<>();
    for (Contents kind :
        List.of(Contents.CURVE, Contents.PROFILE, Contents.MANHOLES, Contents.ZONES)) {
      if (sheets.has(columns(kind))) {
        found.add(kind);
      }
    }
    if (found.size() > 1) {
      throw new SheetException(
          1,
          "This could be read as "
              + Spelling.either(found.stream().map(Contents::word).toList())
              + ". Say which.");
    }
    return found.stream()
        .findFirst()
        .orElseThrow(
            () ->
                new SheetException(
                    1,
                    "No line is a header that Volute knows. A curve needs the columns 'flow' and 'head', a profile 'station' and 'invert', manholes 'manhole' and 'rim', and zones 'zone' and 'length'."));
  }

  private static void table(LiftText text, EReference feature, SheetTable sheet)
      throws SheetException {
    Table table = LiftFactory.eINSTANCE.createTable();
    TableFromSheet.fill(table, feature, sheet);
    text.line("%s {", new Property(feature).keyword())
        .line(
            "| %s |",
            table.getColumns().stream()
                .map(column -> column.getName() + " " + column.getUnit())
                .collect(joining(" | ")));
    table
        .getRows()
        .forEach(
            row ->
                text.line(
                    "| %s |",
                    row.getCells().stream().map(Measure::getNumber).collect(joining(" | "))));
    text.line("}").line("}");
  }
}
