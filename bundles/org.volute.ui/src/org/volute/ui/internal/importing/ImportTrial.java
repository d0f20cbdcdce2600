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
      Path folder,
      Optional<ImportPreview> grid,
      ExchangedText design,
      Optional<String> refusal) {
    /** Only the text of a log depends on the folder into which it goes. */
    boolean answers(ImportRequest other, Path target) {
      return request.equals(other)
          && (folder.equals(target.getParent())
              || grid.filter(shown -> shown.contents() == ImportRequest.Contents.FLOWS).isEmpty());
    }
  }

  ImportTrial(SourceFormat format) {
    this.format = format;
  }

  /** The files are read again only if the request has changed. Progress throws to cancel. */
  Outcome run(ImportChoices choices, Optional<OpenDesign> open, DoubleConsumer progress) {
    Path target =
        choices.newFile().isEmpty()
            ? open.orElseThrow().file
            : namedFile(choices).orElse(choices.request().file().toAbsolutePath());
    Reading reading =
        last.filter(old -> old.answers(choices.request(), target))
            .orElseGet(() -> read(choices.request(), target, progress));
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
                      DesignSource.of(design.file, design.text), reading.design.text()));
      slots = merge.map(DesignMerge::slots).orElse(List.of());
      if (choices.newFile().isPresent()) {
        newFile(choices);
        String text = reading.design.text();
        return new Outcome(
            reading.grid, remarks, slots, text, List.of(), List.of(), Optional.empty());
      }
      DesignMerge.Merged merged =
          choices
              .slot()
              .filter(slots::contains)
              .map(merge.orElseThrow()::fill)
              .orElseGet(merge.orElseThrow()::add);

      return new Outcome(
          reading.grid,
          remarks,
          slots,
          merged.text(),
          merged.edits(),
          merged.cautions(),
          Optional.empty());
    } catch (EditRefusedException e) {
      return Outcome.refused(reading.grid, remarks, slots, String.valueOf(e.getMessage()));
    }
  }

  /** A name without a folder lies beside the imported file. */
  private static Optional<Path> namedFile(ImportChoices choices) {
    try {
      return choices
          .newFile()
          .map(String::strip)
          .filter(typed -> !typed.isEmpty())
          .map(typed -> DesignOpener.isDesignName(typed) ? typed : typed + ".lift")
          .map(choices.request().file().toAbsolutePath()::resolveSibling);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The new design's file. An {@link EditRefusedException} says why it cannot be made. */
  static Path newFile(ImportChoices choices) {
    Path file =
        namedFile(choices)
            .orElseThrow(
                () -> new EditRefusedException("Give the new file a name that a file can have."));
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new EditRefusedException(
          "The file " + file.getFileName() + " exists already. Choose another name.");
    }
    if (!Files.isDirectory(file.getParent())) {
      throw new EditRefusedException("There is no folder " + file.getParent() + ".");
    }
    return file;
  }

  private Reading read(ImportRequest request, Path target, DoubleConsumer progress) {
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
              watched(request, sheet, done -> progress.accept(SHOWN + (CONVERTED - SHOWN) * done))
                  .withDesign(target));
      return new Reading(request, target.getParent(), grid, design, Optional.empty());
    } catch (SheetException e) {
      String refusal =
          "%s, line %d: %s".formatted(request.file().getFileName(), e.line(), e.getMessage());
      return new Reading(
          request,
          target.getParent(),
          grid,
          new ExchangedText("", List.of()),
          Optional.of(refusal));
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
