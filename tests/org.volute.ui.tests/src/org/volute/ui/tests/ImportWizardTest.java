package org.volute.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.exchange.ExportTarget;
import org.volute.fixtures.Fixtures;
import org.volute.ui.internal.app.ExportActions;
import org.volute.ui.internal.editor.DesignEditor;
import org.volute.ui.internal.editor.DesignOpener;
import org.volute.ui.internal.importing.ImportWizard;

class ImportWizardTest extends WorkbenchCase {
  private static final String PIPES =
      """
      {"type": "FeatureCollection", "features": [
        {"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[-85.1400, 41.08], [-85.1389, 41.08]]},
         "properties": {"FROMMH": "MH-2", "TOMH": "MH-1", "LENGTH": 303, "DIAMETER": 8, "Z1": 761.5, "DOWNELEV": 760.0}}
      ]}
      """;

  private static void wizard(Path source, Consumer<Shell> steps) {
    Screen.withDialog(
        "Import",
        () -> ImportWizard.open(List.of(source)),
        shell -> {
          await(shell);
          steps.accept(shell);
        });
  }

  private static void await(Shell wizard) {
    Screen.until("the reading", () -> !Screen.sentences(wizard).startsWith("Reading"));
    assertThat(Screen.all(wizard, Control.class))
        .filteredOn(
            each ->
                each instanceof Combo
                    || each instanceof Table
                    || each instanceof StyledText
                    || each instanceof Text text && text.getEditable())
        .allMatch(each -> each.getData() instanceof String, "has a name for screen readers");
  }

  private static Combo list(Shell wizard, String name) {
    return (Combo) Screen.named(wizard, name);
  }

  private static void choose(Shell wizard, String name, String item) {
    Combo list = list(wizard, name);
    assertThat(list.getItems()).contains(item);
    list.select(list.indexOf(item));
    list.notifyListeners(SWT.Selection, new Event());
    await(wizard);
  }

  private static void type(Shell wizard, String name, String text) {
    Screen.type(Screen.named(wizard, name), text);
    await(wizard);
  }

  private static boolean canFinish(Shell wizard) {
    return Screen.all(wizard, Button.class).stream()
        .anyMatch(button -> button.getText().contains("Finish") && button.isEnabled());
  }

  private static void finish(Shell wizard) {
    assertThat(canFinish(wizard)).as(Screen.sentences(wizard)).isTrue();
    Screen.press(wizard, "Finish");
  }

  private static DesignEditor active() {
    return settle((DesignEditor) DesignOpener.page().getActiveEditor());
  }

  @Test
  void columnsThatTheUserAssignsReplaceACurveInOneUndoStep() throws Exception {
    Path sheet =
        Files.writeString(
            folder.resolve("maker.csv"), "Out,Rise,Note\n0,81,shutoff\n300,60,\n520,35,\n");
    String before = Fixtures.example("maple-ridge");
    DesignEditor editor = open(before);
    wizard(
        sheet,
        shell -> {
          assertThat(Screen.sentences(shell)).startsWith("maker.csv, line 1: ");
          Screen.press(shell, "Next");
          assertThat(canFinish(shell)).isFalse();
          Screen.press(shell, "< Back");
          choose(shell, "Holds", "Pump curve");
          choose(shell, "Meaning of Out", "flow");
          choose(shell, "Unit of Out", "gpm");
          choose(shell, "Meaning of Rise", "head");
          choose(shell, "Unit of Rise", "ft");
          Screen.press(shell, "Next");
          choose(shell, "Destination", "Replace the curve of pump SP4-10");
          assertThat(((StyledText) Screen.named(shell, "Text to be written")).getText())
              .contains("| 520");
          assertThat(text(editor)).isEqualTo(before);
          finish(shell);
        });
    assertThat(results(editor).hasErrors()).isFalse();
    assertThat(editor.session().source().model().getPumps().getFirst().getCurve().getRows())
        .hasSize(3);
    editor.session().history().undo();
    assertThat(text(editor)).isEqualTo(before);
  }

  @Test
  void aLayerJoinsTheOpenDesignWithItsCoordinateSystemInOneUndoStep() throws Exception {
    String before = Fixtures.example("maple-ridge");
    DesignEditor editor = open(before);
    wizard(
        Files.writeString(folder.resolve("pipes.geojson"), PIPES),
        shell -> {
          assertThat(list(shell, "Meaning of FROMMH").getText()).isEqualTo("from");
          assertThat(list(shell, "Meaning of Z1").getText()).isEqualTo("ignore");
          choose(shell, "Meaning of Z1", "upstream-invert");
          Screen.press(shell, "Next");
          type(shell, "Drains to", "MH-9");
          assertThat(Screen.sentences(shell)).contains("MH-9");
          assertThat(canFinish(shell)).isFalse();
          Screen.type(Screen.named(shell, "Drains to"), "MH-1");
          Screen.press(shell, "Stop");
          assertThat(Screen.sentences(shell)).isEqualTo("The reading was stopped.");
          assertThat(canFinish(shell)).isFalse();
          Screen.press(shell, "Read Again");
          await(shell);
          assertThat(canFinish(shell)).isTrue();
          type(shell, "Coordinate system", "EPSG:2965");
          finish(shell);
        });
    assertThat(results(editor).hasErrors()).isFalse();
    assertThat(text(editor)).contains("inverts 761.5 ft to 760 ft").containsOnlyOnce("\nproject ");
    assertThat(editor.session().source().model().getProject().getCoordinateSystem())
        .isEqualTo("EPSG:2965");
    editor.session().history().undo();
    assertThat(text(editor)).isEqualTo(before);
  }

  @Test
  void aLogBecomesTheSeriesOfAStation() throws Exception {
    Path log = Files.createDirectory(folder.resolve("logs")).resolve("meter.csv");
    Files.writeString(
        log,
        "Date,Time,Level (ft),Flow (gpm)\n01/03/2024,00:00,2,50\n01/03/2024,01:00,2,70\n01/03/2024,02:00,2,60\n");
    DesignEditor editor = open(Fixtures.example("maple-ridge"));
    wizard(
        log,
        shell -> {
          assertThat(list(shell, "Holds").getText()).isEqualTo("Automatic: Flow log");
          assertThat(list(shell, "Meaning of Date").getText()).isEqualTo("date");
          choose(shell, "Unit of Date", "dmy");
          assertThat(list(shell, "Unit of Flow (gpm)").getText()).isEqualTo("gpm");
          Screen.press(shell, "Next");
          choose(shell, "Destination", "Save it as a new design");
          assertThat(((StyledText) Screen.named(shell, "Text to be written")).getText())
              .contains("series from \"meter.csv\"");
          choose(shell, "Destination", "Fill in only the flow series of station MapleRidge");
          finish(shell);
        });
    assertThat(results(editor).hasErrors()).isFalse();
    assertThat(text(editor))
        .contains("series from \"logs/meter.csv\"", "average 90,000 gpd", "from 2024-03-01 00:00");
  }

  @Test
  void aSheetOfAnOldWorkbookBecomesANewFile() throws IOException {
    Path file = folder.resolve("old.xls");
    try (Workbook book = new HSSFWorkbook();
        OutputStream out = Files.newOutputStream(file)) {
      for (int shutoff : List.of(70, 90)) {
        Sheet sheet = book.createSheet("P" + shutoff);
        Row header = sheet.createRow(0);
        header.createCell(0).setCellValue("Flow (gpm)");
        header.createCell(1).setCellValue("Head (ft)");
        for (int i = 0; i < 3; i++) {
          Row row = sheet.createRow(i + 1);
          row.createCell(0).setCellValue(100 * i);
          row.createCell(1).setCellValue(shutoff - 10 * i);
        }
      }
      book.write(out);
    }
    Files.writeString(folder.resolve("old.lift"), "// mine");
    wizard(
        file,
        shell -> {
          choose(shell, "Sheet", "P90");
          Screen.press(shell, "Next");
          assertThat(Screen.sentences(shell)).contains("old.lift exists already");
          assertThat(canFinish(shell)).isFalse();
          type(shell, "New file", "p90");
          finish(shell);
        });
    assertThat(folder.resolve("old.lift")).hasContent("// mine");
    assertThat(folder.resolve("p90.lift"))
        .content()
        .contains("pump P90")
        .containsPattern("\\| 0 +\\| 90")
        .isEqualTo(text(active()));
  }

  @Test
  void aWorkbookIsReadAndCancelChangesNothing() throws IOException {
    Path file = folder.resolve("line.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        org.dhatim.fastexcel.Workbook book =
            new org.dhatim.fastexcel.Workbook(out, "Test", "1.0")) {
      org.dhatim.fastexcel.Worksheet sheet = book.newWorksheet("Line");
      sheet.value(0, 0, "Station (ft)");
      sheet.value(0, 1, "Invert (ft)");
      for (int row = 1; row < 3; row++) {
        sheet.value(row, 0, 1800 * (row - 1));
        sheet.value(row, 1, 800 + row);
      }
    }
    DesignEditor editor = open(Fixtures.example("maple-ridge"));
    wizard(
        file,
        shell -> {
          Screen.press(shell, "Next");
          assertThat(list(shell, "Destination").getItems())
              .contains("Replace the profile of main FM1");
          assertThat(((StyledText) Screen.named(shell, "Text to be written")).getText())
              .containsPattern("1800 +\\| 802");
          Screen.press(shell, "Cancel");
        });
    assertThat(editor.isDirty()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"SWMM, station", "LANDXML, profile", "GEOJSON, reach"})
  void anExportComesBackAsANewDesign(ExportTarget target, String word) throws IOException {
    Path exported = export(target);
    wizard(
        exported,
        shell -> {
          if (target == ExportTarget.GEOJSON) {
            Screen.press(shell, "Next");
          }
          choose(shell, "Destination", "Save it as a new design");
          finish(shell);
        });
    assertThat(active().session().file().getFileName()).hasToString("out.lift");
    assertThat(results(active()).hasErrors()).isFalse();
    assertThat(text(active())).contains("manhole ").containsPattern("(?m)^ *" + word + " ");
  }

  @Test
  void aDrawingIsExported() throws IOException {
    assertThat(export(ExportTarget.DXF)).content().contains("C-SSWR-PIPE", "EOF");
  }

  private Path export(ExportTarget target) throws IOException {
    open(Fixtures.example("hickory-flats"));
    Path exported = folder.resolve("out" + target.suffix());
    Screen.withDialog(
        "Exported",
        () -> ExportActions.exportModel(file(), target, exported),
        dialog -> Screen.press(dialog, "Close"));
    return exported;
  }
}
