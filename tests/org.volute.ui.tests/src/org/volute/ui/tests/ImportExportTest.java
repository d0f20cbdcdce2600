package org.volute.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.exchange.ExportTarget;
import org.volute.fixtures.Fixtures;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;
import org.volute.ui.internal.app.ExportActions;
import org.volute.ui.internal.app.PackageChoices;
import org.volute.ui.internal.editor.DesignEditor;
import org.volute.ui.internal.forms.FormPage;

class ImportExportTest extends WorkbenchCase {
  private void export(Runnable action) {
    Screen.withDialog("Exported", action, dialog -> Screen.press(dialog, "Close"));
  }

  @ParameterizedTest
  @CsvSource({"PDF, %PDF", "HTML, <!DOCTYPE", "XLSX, PK", "DOCX, PK"})
  void exportsThePackage(ReportFormat format, String start) throws IOException {
    open(Fixtures.example("maple-ridge"));
    Path file = folder.resolve("package" + format.suffix());
    export(
        () ->
            ExportActions.exportPackage(
                file(),
                format,
                new PackageChoices(ReportOptions.Depth.STANDARD, true, Optional.empty()),
                file));
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
        .startsWith(start)
        .hasSizeGreaterThan(20_000);
  }

  @Test
  void aCurveFromASheetIsShownFollowedAndExported() throws Exception {
    Path sheet = Files.writeString(folder.resolve("sp4.csv"), "Q (gpm),H (ft)\n0,72\n500,33\n");
    DesignEditor editor =
        open(
            Fixtures.example("maple-ridge")
                .replaceFirst("(?s)curve \\{.*?}", "curve from \"sp4.csv\""));
    editor.show(FormPage.PUMPS);
    Table curve = (Table) Screen.named(Screen.window(), "Curve");
    Screen.until(
        "the curve", () -> curve.getItemCount() > 0 && curve.getItem(0).getText(1).equals("72"));
    Files.writeString(sheet, "Q (gpm),H (ft)\n0,80.5\n500,33\n");
    Screen.until("the new curve", () -> curve.getItem(0).getText(1).equals("80.5"));
    Path model = folder.resolve("a.inp");
    export(() -> ExportActions.exportModel(file(), ExportTarget.EPANET, model));
    assertThat(model).content().containsPattern("SP4-10 +0 +80.5");
  }
}
