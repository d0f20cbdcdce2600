package org.volute.ui.internal.app;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.volute.report.Logo;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;
import org.volute.ui.internal.look.Widgets;
import org.volute.ui.internal.session.Settings;

/** Asks for the form of a calculation package. The paper and the logo are kept for the next one. */
final class PackageDialog extends Dialog {
  private ReportFormat format = ReportFormat.PDF;
  private ReportOptions.Paper paper = Settings.paper();
  private String logo = Settings.logo().map(Path::toString).orElse("");

  private boolean dynamics = true;

  PackageDialog(Shell parent) {
    super(parent);
  }

  ReportFormat format() {
    return format;
  }

  boolean dynamics() {
    return dynamics;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Calculation Package");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    choice(
        area,
        "Format",
        List.of("PDF", "HTML", "Excel workbook"),
        format.ordinal(),
        index -> format = ReportFormat.values()[index]);
    choice(
        area,
        "Paper",
        List.of("Letter", "A4"),
        paper.ordinal(),
        index -> paper = ReportOptions.Paper.values()[index]);
    choice(
        area,
        "Simulation and surge",
        List.of("Include", "Leave out"),
        0,
        index -> dynamics = index == 0);
    new Label(area, SWT.NONE).setText("Logo");
    org.eclipse.swt.widgets.Text path = new org.eclipse.swt.widgets.Text(area, SWT.BORDER);
    path.setText(logo);
    path.setMessage("A PNG or JPEG file, if any");
    path.addListener(SWT.Modify, event -> logo = path.getText().strip());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(44), SWT.DEFAULT)
        .applyTo(path);
    Widgets.button(
        area,
        "Browse\u2026",
        () -> {
          FileDialog pictures = new FileDialog(getShell(), SWT.OPEN);
          pictures.setFilterExtensions(new String[] {"*.png;*.jpg;*.jpeg"});
          Optional.ofNullable(pictures.open()).ifPresent(path::setText);
        });
    Label note = new Label(area, SWT.NONE);
    note.setText(
        "It is in "
            + Settings.units()
            + " units. The cover's revision and date are on the Overview page.");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(note);
    return area;
  }

  private static void choice(
      Composite area, String label, List<String> options, int chosen, IntConsumer choose) {
    new Label(area, SWT.NONE).setText(label);
    Composite row = Widgets.row(area);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
    for (String option : options) {
      Button button = new Button(row, SWT.RADIO);
      button.setText(option);
      button.setSelection(options.indexOf(option) == chosen);
      button.addListener(
          SWT.Selection,
          event -> {
            if (button.getSelection()) {
              choose.accept(options.indexOf(option));
            }
          });
    }
  }

  @Override
  protected void okPressed() {
    try {
      if (!logo.isEmpty()) {
        Logo.read(Path.of(logo));
      }
      Settings.setPackage(paper, logo);
      super.okPressed();
    } catch (IOException | InvalidPathException e) {
      MessageDialog.openError(getShell(), "Cannot use the logo", Widgets.literal(e.getMessage()));
    }
  }
}
