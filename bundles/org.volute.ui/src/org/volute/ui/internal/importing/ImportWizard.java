package org.volute.ui.internal.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.FileDialog;
import org.volute.dsl.edit.EditRefusedException;
import org.volute.dsl.files.TextFile;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.SourceFormat;
import org.volute.ui.internal.editor.DesignEditor;
import org.volute.ui.internal.editor.DesignOpener;
import org.volute.ui.internal.look.Prompts;
import org.volute.ui.internal.look.Widgets;
import org.volute.ui.internal.session.DesignSession;

/** File > Import. It changes the open design in one undo step, or else makes a new file. */
public final class ImportWizard extends Wizard {
  private static final int WIDTH = 1120;
  private static final int HEIGHT = 700;
  private static final String SHEETS = "*.csv;*.tsv;*.txt;*.xlsx;*.xlsm;*.xls";
  private static final String MAPS = "*.geojson;*.json;*.shp;*.zip";

  private final ImportState state;

  private ImportWizard(ImportState state) {
    this.state = state;
  }

  /** Asks for a file, or for several layers of a map, and opens the wizard. */
  public static void choose() {
    FileDialog dialog = new FileDialog(DesignOpener.shell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Import");
    dialog.setFilterExtensions(
        Stream.of(
                SHEETS + ";*.inp;*.xml;*.landxml;" + MAPS,
                SHEETS,
                "*.inp",
                "*.xml;*.landxml",
                MAPS,
                "*")
            .map(patterns -> patterns + ";" + patterns.toUpperCase(Locale.ROOT))
            .toArray(String[]::new));
    dialog.setFilterNames(
        new String[] {
          "All that can be imported",
          "Sheets and flow logs",
          "EPANET and SWMM models",
          "LandXML",
          "Map layers (GeoJSON and shapefiles)",
          "All files"
        });
    dialog.setFilterPath(DesignOpener.folder().toString());
    if (dialog.open() != null) {
      open(Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList());
    }
  }

  /** Opens the wizard on these files, for the design that is in front. */
  public static void open(List<Path> files) {
    SourceFormat format;
    try {
      format = SourceFormat.of(files.getFirst());
    } catch (SheetException e) {
      Prompts.failed(DesignOpener.shell(), "import", files.getFirst(), e);
      return;
    }
    Optional<DesignSession> design =
        DesignOpener.page().getActiveEditor() instanceof DesignEditor editor
            ? Optional.of(editor.session())
            : Optional.empty();
    ImportState state = new ImportState(files, format, design);
    WizardDialog dialog =
        new WizardDialog(DesignOpener.shell(), new ImportWizard(state)) {
          @Override
          protected Point getInitialSize() {
            Rectangle screen = DesignOpener.shell().getMonitor().getClientArea();
            return new Point(
                Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height * 9 / 10));
          }
        };
    try {
      dialog.create();
      state.listen(dialog::updateButtons);
      state.restart();
      dialog.open();
    } finally {
      state.close();
    }
  }

  @Override
  public void addPages() {
    setWindowTitle(
        "Import "
            + String.join(
                ", ", state.files.stream().map(file -> file.getFileName().toString()).toList()));
    if (state.format == SourceFormat.SHEET || state.format == SourceFormat.GIS) {
      addPage(new ColumnsPage(state));
    }
    addPage(new ResultPage(state));
  }

  /** Finish waits for the last page, which says what was left out and where the import goes. */
  @Override
  public boolean canFinish() {
    return state.canFinish() && getContainer().getCurrentPage() instanceof ResultPage;
  }

  @Override
  public void dispose() {
    state.close();
    super.dispose();
  }

  @Override
  public boolean performFinish() {
    if (state.choices().newFile().isPresent()) {
      return writeFile();
    }
    if (!state.isCurrent()) {
      MessageDialog.openInformation(
          getShell(),
          "Nothing was changed",
          "The design has changed meanwhile. Check the result again.");
      state.restart();
      return false;
    }
    state.design.orElseThrow().change(state.outcome().edits());
    return true;
  }

  private boolean writeFile() {
    try {
      Path file = ImportTrial.newFile(state.choices());
      TextFile.utf8(state.outcome().text()).write(file);
      DesignOpener.open(file);
      return true;
    } catch (IOException | EditRefusedException e) {
      MessageDialog.openError(
          getShell(), "Cannot create the design", Widgets.literal(String.valueOf(e.getMessage())));
      return false;
    }
  }
}
