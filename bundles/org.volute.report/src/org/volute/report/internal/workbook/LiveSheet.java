package org.volute.report.internal.workbook;

import java.util.Comparator;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.presentation.math.Equations;

/** Sets a chain of calculations on a sheet, with Volute's own value beside each formula. */
final class LiveSheet {
  private static final List<String> HEADINGS =
      List.of("Quantity", "Name", "Value", "Unit", "Volute's value", "Source or formula");
  private static final int[] WIDTHS = {52, 40, 14, 9, 14, 70};
  private static final int VALUE = 2;
  private static final int OWN_VALUE = 4;
  private static final int SOURCE = 5;

  private final Worksheet sheet;
  private final UnitSystem units;
  private int row;

  LiveSheet(Worksheet sheet, UnitSystem units) {
    this.sheet = sheet;
    this.units = units;
  }

  void fill(LiveCalculation calculation) {
    CellText.put(sheet, row++, 0, calculation.title()).bold().fontSize(15).set();
    CellText.put(
        sheet,
        row++,
        0,
        "Change a shaded input, and the values below follow. A flow that Volute solved for is an input here, so it does not follow the others.");
    calculation
        .lacking()
        .forEach(reason -> CellText.put(sheet, row++, 0, "Not calculated: " + reason));
    row++;
    for (int column = 0; column < HEADINGS.size(); column++) {
      CellText.put(sheet, row, column, HEADINGS.get(column))
          .bold()
          .fontColor("FFFFFF")
          .fillColor("17406B")
          .set();
      sheet.width(column, WIDTHS[column]);
    }
    row++;
    String group = "";
    for (LiveCalculation.Entry entry :
        calculation.entries().stream()
            .sorted(Comparator.comparing(each -> !groupOf(each).equals("Inputs")))
            .toList()) {
      if (!groupOf(entry).equals(group)) {
        group = groupOf(entry);
        CellText.put(sheet, row++, 0, group).bold().set();
      }
      put(entry);
      row++;
    }
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
  }

  /** A value that was solved for stays with its case. */
  private static String groupOf(LiveCalculation.Entry entry) {
    return entry.figure().origin() instanceof Origin.Derived ? entry.group() : "Inputs";
  }

  private void put(LiveCalculation.Entry entry) {
    Figure figure = entry.figure();
    double value = figure.value().in(units);
    int places = figure.kind().decimals(units);
    String format =
        places <= 0 ? "#,##0" : "#,##0." + "0".repeat(places) + (Math.abs(value) < 1 ? "###" : "");
    // Inputs of one name, such as the C of each case, say where they are first used.
    boolean repeated = entry.name().contains(".") && !(figure.origin() instanceof Origin.Derived);
    CellText.put(sheet, row, 0, figure.label() + (repeated ? " (" + entry.group() + ")" : ""));
    CellText.put(sheet, row, 1, entry.name());
    CellText.put(sheet, row, VALUE + 1, figure.kind().unit(units).symbol());
    CellText.put(sheet, row, SOURCE, source(figure));
    if (entry.formula().isPresent()) {
      sheet.formula(row, VALUE, entry.formula().get());
      sheet.style(row, VALUE).format(format).set();
    } else {
      sheet.value(row, VALUE, value);
      sheet.style(row, VALUE).format(format).fillColor("FFF6D5").set();
    }
    sheet.range(row, VALUE, row, VALUE).setName(entry.name());
    sheet.value(row, OWN_VALUE, value);
    sheet.style(row, OWN_VALUE).format(format).fontColor("666666").set();
  }

  private String source(Figure figure) {
    return switch (figure.origin()) {
      case Origin.Derived derived ->
          Equations.outline(figure).text()
              + (derived.source().isEmpty() ? "" : " (" + derived.source() + ")");
      case Origin.Cited cited -> cited.source();
      case Origin.Assumed assumed -> "Assumed: " + assumed.reason().render(units);
      default -> "Stated in the design";
    };
  }
}
