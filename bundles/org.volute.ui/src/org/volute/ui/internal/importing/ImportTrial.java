package org.volute.ui.internal.importing;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.volute.dsl.edit.DesignMerge;
import org.volute.dsl.edit.DesignSource;
import org.volute.dsl.edit.EditRefusedException;
import org.volute.dsl.edit.PathRelocation;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.DesignImport;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.ImportPreview;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.SourceFormat;
import org.volute.ui.internal.editor.DesignOpener;

/** Carries out an import without changing anything. Use it on one thread, which is not the UI's. */
final class ImportTrial {
  /** The share of the work that is done once the grid is read, and once the file is converted. */
  private static final double SHOWN = 0.25;

  private static final double CONVERTED = 0.85;

  private final SourceFormat format;
  private Optional<Reading> last = Optional.empty();

  /** The open design's file, and its text when the trial was asked for. */
  record OpenDesign(Path file, String text) {}

  private record Reading(
      ImportRequest request,
      Optional<ImportPreview> grid,
      ExchangedText design,
      Optional<String> refusal) {}

  ImportTrial(SourceFormat format) {
    this.format = format;
  }

  /** The files are read again only if the request has changed. Progress throws to cancel. */
  Outcome run(ImportChoices choices, Optional<OpenDesign> open, DoubleConsumer progress) {
    Reading reading =
        last.filter(old -> old.request.equals(choices.request()))
            .orElseGet(() -> read(choices.request(), progress));
    last = Optional.of(reading);
    List<String> remarks = reading.design.remarks();
    if (reading.refusal.isPresent()) {
      return Outcome.refused(reading.grid, remarks, List.of(), reading.refusal.get());
    }
    progress.accept(CONVERTED);
    List<DesignMerge.Slot> slots = List.of();
    try {
      Optional<DesignMerge> merge =
          open.map(
              design ->
                  new DesignMerge(
                      DesignSource.of(design.file, design.text), placed(reading, design.file)));
      slots = merge.map(DesignMerge::slots).orElse(List.of());
      if (choices.newFile().isPresent()) {
        String text = placed(reading, newFile(choices));
        return new Outcome(
            reading.grid, remarks, slots, text, List.of(), List.of(), Optional.empty());
      }
      DesignMerge.Merged merged =
          choices
              .slot()
              .filter(slots::contains)
              .map(merge.orElseThrow()::fill)
              .orElseGet(merge.orElseThrow()::add);
      String text =
          String.join("\n", merged.edits().stream().map(edit -> edit.text().strip()).toList());
      return new Outcome(
          reading.grid, remarks, slots, text, merged.edits(), merged.cautions(), Optional.empty());
    } catch (EditRefusedException e) {
      return Outcome.refused(reading.grid, remarks, slots, String.valueOf(e.getMessage()));
    }
  }

  private static String placed(Reading reading, Path design) {
    return PathRelocation.ofImport(reading.design.text(), Path.of(""), design);
  }

  /** The new design's file. A name without a folder lies beside the imported file. */
  static Path newFile(ImportChoices choices) {
    String typed = choices.newFile().orElseThrow().strip();
    if (typed.isEmpty()) {
      throw new EditRefusedException("Name the new file.");
    }
    Path file;
    try {
      file =
          choices
              .request()
              .file()
              .toAbsolutePath()
              .resolveSibling(DesignOpener.isDesignName(typed) ? typed : typed + ".lift");
    } catch (InvalidPathException e) {
      throw new EditRefusedException("This cannot be the name of the new file.");
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new EditRefusedException(
          "The file " + file.getFileName() + " exists already. Choose another name.");
    }
    if (!Files.isDirectory(file.getParent())) {
      throw new EditRefusedException("There is no folder " + file.getParent() + ".");
    }
    return file;
  }

  private Reading read(ImportRequest request, DoubleConsumer progress) {
    Optional<ImportPreview> grid = Optional.empty();
    try {
      grid =
          ImportPreview.of(
              watched(request, request.sheet(), done -> progress.accept(SHOWN * done)));
      progress.accept(SHOWN);
      // The sheet of a map is only the part that is shown.
      Optional<String> sheet = request.sheet().filter(name -> format == SourceFormat.SHEET);
      ExchangedText design =
          DesignImport.read(
              watched(request, sheet, done -> progress.accept(SHOWN + (CONVERTED - SHOWN) * done)));
      return new Reading(request, grid, design, Optional.empty());
    } catch (SheetException e) {
      String refusal =
          "%s, line %d: %s".formatted(request.file().getFileName(), e.line(), e.getMessage());
      return new Reading(request, grid, new ExchangedText("", List.of()), Optional.of(refusal));
    }
  }

  private static ImportRequest watched(
      ImportRequest request, Optional<String> sheet, DoubleConsumer progress) {
    return new ImportRequest(
        request.files(),
        request.contents(),
        sheet,
        request.material(),
        request.columns(),
        request.drainsTo(),
        request.parts(),
        request.coordinateSystem(),
        progress);
  }
}
