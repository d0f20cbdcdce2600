package org.volute.ui.internal.app;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.PlatformUI;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Result;
import org.volute.dsl.files.AtomicFiles;
import org.volute.dsl.files.TextFile;
import org.volute.dsl.load.DesignLoader;
import org.volute.engine.Engine;
import org.volute.engine.Evaluation;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ExportTarget;
import org.volute.report.Logo;
import org.volute.report.ReportFormat;
import org.volute.report.ReportOptions;
import org.volute.ui.internal.editor.DesignEditor;
import org.volute.ui.internal.editor.DesignOpener;
import org.volute.ui.internal.look.Prompts;
import org.volute.ui.internal.look.Widgets;
import org.volute.ui.internal.session.Installation;
import org.volute.ui.internal.session.Settings;

/** File > Export. */
public final class ExportActions {
  private static final int MOST_REMARKS = 10;

  private ExportActions() {}

  private interface Work {
    /** Writes the file, and returns any remarks for the user. */
    List<String> run(DoubleConsumer progress) throws IOException;
  }

  /** The Export menu, whose actions work on the active design. */
  static MenuManager exportMenu() {
    MenuManager menu = new MenuManager("&Export");
    menu.add(
        Widgets.action(
            "Calculation &Package\u2026", () -> withDesign(ExportActions::askForPackage)));
    for (ExportTarget target : ExportTarget.values()) {
      Consumer<Path> export =
          design ->
              target(design, target.suffix()).ifPresent(file -> exportModel(design, target, file));
      menu.add(Widgets.action(target.title() + "\u2026", () -> withDesign(export)));
    }
    return menu;
  }

  /** Exports the active design once it is saved, since a package cites the file's checksum. */
  private static void withDesign(Consumer<Path> export) {
    if (!(DesignOpener.page().getActiveEditor() instanceof DesignEditor editor)) {
      MessageDialog.openInformation(
          DesignOpener.shell(), "Nothing to export", "Open a design first.");
      return;
    }
    if (editor.isDirty()
        && MessageDialog.openConfirm(
            DesignOpener.shell(),
            "Save the design",
            "An export is made from the saved file. Save the design now?")) {
      editor.doSave(null);
    }
    if (!editor.isDirty()) {
      export.accept(editor.session().file());
    }
  }

  private static Optional<Path> target(Path design, String suffix) {
    return Prompts.target(
        DesignOpener.shell(),
        DesignOpener.folder()
            .resolve(design.getFileName().toString().replaceFirst("(?i)\\.lift$", "") + suffix));
  }

  private static void askForPackage(Path design) {
    PackageDialog dialog = new PackageDialog(DesignOpener.shell());
    if (dialog.open() == Window.OK) {
      Optional<Path> file = target(design, dialog.format().suffix());
      ReportFormat format = file.flatMap(ReportFormat::of).orElse(dialog.format());
      file.ifPresent(chosen -> exportPackage(design, format, dialog.choices(), chosen));
    }
  }

  /**
   * Writes the package of a saved design, with the units, paper, logo and template that were last
   * chosen.
   */
  public static void exportPackage(
      Path design, ReportFormat format, PackageChoices choices, Path file) {
    // The fonts of other scripts come through AWT, which must not look for a window beside SWT.
    System.setProperty("java.awt.headless", "true");
    export(
        file,
        progress -> {
          Evaluation evaluation = evaluate(Installation.engine(), design, file);
          Optional<Path> logoFile = Settings.logo();
          Optional<Logo> logo =
              logoFile.isPresent() ? Optional.of(Logo.read(logoFile.get())) : Optional.empty();
          if (Stream.of(logoFile, Settings.template())
              .flatMap(Optional::stream)
              .map(DesignLoader::identity)
              .anyMatch(DesignLoader.identity(file)::equals)) {
            throw new IOException("A package cannot replace the logo or the template.");
          }
          Optional<Evaluation> earlier =
              choices.since().isPresent()
                  ? Optional.of(
                      evaluate(Installation.engine().withoutAdvice(), choices.since().get(), file))
                  : Optional.empty();
          ReportOptions options =
              new ReportOptions(
                  Settings.units(),
                  Settings.paper(),
                  logo,
                  choices.dynamics(),
                  choices.depth(),
                  Settings.template(),
                  earlier);
          ReportFormat.Written written = format.write(evaluation, options, progress);
          AtomicFiles.write(file, written.bytes());
          return written.remarks();
        });
  }

  /** Writes the design case of a saved design for another program. */
  public static void exportModel(Path design, ExportTarget target, Path file) {
    export(
        file,
        progress -> {
          Evaluation evaluation = evaluate(Installation.engine().withoutAdvice(), design, file);
          DesignBasis basis = evaluation.analysis().orElseThrow().basis();
          Result<ExchangedText> model =
              target.write(
                  evaluation,
                  basis.caseFor(SystemCase.Role.DESIGN),
                  target.unitsFor(evaluation, Settings.units()));
          if (!model.isKnown()) {
            List<String> reasons =
                model.gaps().stream().map(gap -> gap.message().render(Settings.units())).toList();
            throw new IOException(Prompts.firstLines(reasons, MOST_REMARKS));
          }
          TextFile.utf8(model.get().text()).write(file);
          return model.get().remarks();
        });
  }

  private static Evaluation evaluate(Engine engine, Path design, Path output) throws IOException {
    Evaluation evaluation = engine.evaluate(design, Optional.empty());
    if (evaluation.hasErrors()) {
      throw new IOException(
          design.getFileName() + " has errors. Correct those in its Problems view first.");
    }
    if (DesignOpener.isDesignName(output.toString())
        || evaluation.design().files().contains(DesignLoader.identity(output))) {
      throw new IOException("An export cannot replace a design or a file that the design reads.");
    }
    return evaluation;
  }

  private static void export(Path file, Work work) {
    List<String> remarks = new ArrayList<>();
    IRunnableWithProgress writing =
        monitor -> {
          monitor.beginTask("Writing " + file.getFileName(), IProgressMonitor.UNKNOWN);
          try {
            remarks.addAll(work.run(fraction -> stopIfCanceled(monitor)));
          } catch (IOException e) {
            throw new InvocationTargetException(e);
          }
        };
    try {
      PlatformUI.getWorkbench().getProgressService().busyCursorWhile(writing);
      String message = (file + "\n\n" + Prompts.firstLines(remarks, MOST_REMARKS)).strip();
      int pressed =
          MessageDialog.open(
              MessageDialog.INFORMATION,
              DesignOpener.shell(),
              "Exported",
              Widgets.literal(message),
              SWT.NONE,
              "&Open",
              "Close");
      if (pressed == 0 && !Program.launch(file.toString())) {
        Prompts.failed(
            DesignOpener.shell(),
            "open",
            file,
            new IOException("No program on this computer opens this kind of file."));
      }
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof IOException cause)) {
        throw new IllegalStateException(e.getCause());
      }
      Prompts.failed(DesignOpener.shell(), "export", file, cause);
    } catch (InterruptedException e) {
      ILog.get().info("The export of " + file + " was canceled");
    }
  }

  private static void stopIfCanceled(IProgressMonitor monitor) {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
  }
}
