package org.volute.ui.internal.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.volute.report.Logo;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;
import org.volute.ui.internal.look.Widgets;
import org.volute.ui.internal.session.Settings;

/**
 * Asks for the options of a calculation package. The paper, the logo and the template are
 * remembered.
 */
final class PackageDialog extends Dialog {
  private ReportFormat format = ReportFormat.PDF;
  private ReportOptions.Paper paper = Settings.paper();
  private String logo = Settings.logo().map(Path::toString).orElse("");

  private String template = Settings.template().map(Path::toString).orElse("");
  private String since = "";
  private ReportOptions.Depth depth = ReportOptions.Depth.STANDARD;
  private boolean dynamics = true;

  PackageDialog(Shell parent) {
    super(parent);
  }

  ReportFormat format() {
    return format;
  }

  PackageChoices choices() {
    return new PackageChoices(
        depth, dynamics, Optional.of(since).filter(path -> !path.isEmpty()).map(Path::of));
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Calculation Package");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    choice(
        area,
        "Format",
        List.of(ReportFormat.values()),
        PackageDialog::labelOf,
        format,
        chosen -> format = chosen);
    choice(
        area,
        "Contents",
        List.of(ReportOptions.Depth.values()),
        PackageDialog::labelOf,
        depth,
        chosen -> depth = chosen);
    choice(
        area,
        "Paper",
        List.of(ReportOptions.Paper.values()),
        PackageDialog::labelOf,
        paper,
        chosen -> paper = chosen);
    choice(
        area,
        "Simulation and surge",
        List.of(true, false),
        included -> included ? "Include" : "Leave out",
        dynamics,
        chosen -> dynamics = chosen);
    file(
        area,
        "Logo",
        "A PNG or JPEG file, if any",
        "*.png;*.jpg;*.jpeg",
        logo,
        path -> logo = path);
    file(
        area,
        "Word template",
        "The firm's document, if any",
        "*.docx;*.dotx",
        template,
        path -> template = path);
    file(
        area,
        "Revisions since",
        "An earlier design, for a resubmittal",
        "*.lift",
        since,
        path -> since = path);
    Label note = new Label(area, SWT.NONE);
    note.setText(
        "The package is in "
            + Settings.units()
            + " units. The cover's revision and date are on the Overview page.");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(note);
    return area;
  }

  private void file(
      Composite area,
      String title,
      String hint,
      String patterns,
      String chosen,
      Consumer<String> onChoice) {
    new Label(area, SWT.NONE).setText(title);
    Text path = new Text(area, SWT.BORDER);
    path.setText(chosen);
    path.setMessage(hint);
    path.addListener(SWT.Modify, event -> onChoice.accept(path.getText().strip()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(44), SWT.DEFAULT)
        .applyTo(path);
    Widgets.button(
        area,
        "Browse\u2026",
        () -> {
          FileDialog files = new FileDialog(getShell(), SWT.OPEN);
          files.setText(title);
          files.setFilterExtensions(new String[] {patterns});
          Optional.ofNullable(files.open()).ifPresent(path::setText);
        });
  }

  private static <T> void choice(
      Composite area,
      String title,
      List<T> options,
      Function<T, String> label,
      T chosen,
      Consumer<T> onChoice) {
    new Label(area, SWT.NONE).setText(title);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .applyTo(Widgets.radios(area, options, label, chosen, onChoice));
  }

  private static String labelOf(ReportFormat format) {
    return switch (format.suffix()) {
      case ".xlsx" -> "Excel workbook";
      case ".docx" -> "Word document";
      default -> format.name();
    };
  }

  private static String labelOf(ReportOptions.Depth depth) {
    return switch (depth) {
      case SUMMARY -> "Data sheet";
      case STANDARD -> "Design report";
      case FULL -> "With the full working";
    };
  }

  private static String labelOf(ReportOptions.Paper paper) {
    return paper == ReportOptions.Paper.LETTER ? "Letter" : paper.name();
  }

  @Override
  protected void okPressed() {
    try {
      if (!logo.isEmpty()) {
        Logo.read(Path.of(logo));
      }
      for (String path : List.of(template, since)) {
        if (!path.isEmpty() && !Files.isRegularFile(Path.of(path))) {
          throw new IOException("There is no file " + path + ".");
        }
      }
      if (format == ReportFormat.XLSX && depth == ReportOptions.Depth.SUMMARY) {
        throw new IOException(
            "A workbook always holds the complete working. Choose another format for a data sheet.");
      }
      if (!since.isEmpty()
          && (format == ReportFormat.XLSX || depth == ReportOptions.Depth.SUMMARY)) {
        throw new IOException("A workbook or a data sheet has no page of revisions.");
      }
      Settings.setPackage(paper, logo, template);
      super.okPressed();
    } catch (IOException | InvalidPathException e) {
      MessageDialog.openError(
          getShell(), "Cannot write this package", Widgets.literal(e.getMessage()));
    }
  }
}
