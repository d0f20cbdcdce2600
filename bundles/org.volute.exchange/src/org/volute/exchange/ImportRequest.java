package org.volute.exchange;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.volute.dsl.sheet.ColumnChoice;

/**
 * The files to import, and what the user says of them.
 *
 * @param files one file, or several layers of a map
 * @param contents what a sheet holds; if absent, its header decides
 * @param sheet the name of the sheet to read from a workbook
 * @param material the material of each pipe for which the file gives none
 * @param columns the meanings of columns or attributes, where their names do not tell
 * @param drainsTo the node whose upstream sewers alone are wanted
 * @param parts the names of the alignments, networks or stations that are wanted; empty for all
 * @param coordinateSystem the system of plan coordinates, such as {@code EPSG:26910}
 * @param progress takes the share of the work that is done, from 0 to 1, and throws to cancel
 * @param design the file that the text is for, from whose folder it names a log; if absent, that is
 *     the working folder
 */
public record ImportRequest(
    List<Path> files,
    Optional<Contents> contents,
    Optional<String> sheet,
    Optional<String> material,
    List<ColumnChoice> columns,
    Optional<String> drainsTo,
    List<String> parts,
    Optional<String> coordinateSystem,
    DoubleConsumer progress,
    Optional<Path> design) {

  /** A request for a text that has no file yet. */
  public ImportRequest(
      List<Path> files,
      Optional<Contents> contents,
      Optional<String> sheet,
      Optional<String> material,
      List<ColumnChoice> columns,
      Optional<String> drainsTo,
      List<String> parts,
      Optional<String> coordinateSystem,
      DoubleConsumer progress) {
    this(
        files,
        contents,
        sheet,
        material,
        columns,
        drainsTo,
        parts,
        coordinateSystem,
        progress,
        Optional.empty());
  }

  /** What a sheet can hold. */
  public enum Contents {
    CURVE,
    PROFILE,
    MANHOLES,
    PIPES,
    ZONES,
    FLOWS;

    /** The word for it after {@code --as}. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The request to read files as they stand. */
  public static ImportRequest of(Path... files) {
    return new ImportRequest(
        List.of(files),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        done -> {});
  }

  /** The first file, after which the result is named. */
  public Path file() {
    return files.getFirst();
  }

  /** The name of the sheet, or else of the file without its suffix. */
  public String name() {
    return sheet
        .orElse(file().getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""))
        .replaceAll("\\p{Cc}", " ");
  }

  public ImportRequest withColumns(List<ColumnChoice> chosen) {
    return new ImportRequest(
        files,
        contents,
        sheet,
        material,
        chosen,
        drainsTo,
        parts,
        coordinateSystem,
        progress,
        design);
  }

  public ImportRequest withMaterial(String named) {
    return new ImportRequest(
        files,
        contents,
        sheet,
        Optional.of(named),
        columns,
        drainsTo,
        parts,
        coordinateSystem,
        progress,
        design);
  }

  public ImportRequest withDrainsTo(String node) {
    return new ImportRequest(
        files,
        contents,
        sheet,
        material,
        columns,
        Optional.of(node),
        parts,
        coordinateSystem,
        progress,
        design);
  }

  public ImportRequest withParts(List<String> names) {
    return new ImportRequest(
        files,
        contents,
        sheet,
        material,
        columns,
        drainsTo,
        names,
        coordinateSystem,
        progress,
        design);
  }

  public ImportRequest withDesign(Path file) {
    return new ImportRequest(
        files,
        contents,
        sheet,
        material,
        columns,
        drainsTo,
        parts,
        coordinateSystem,
        progress,
        Optional.of(file));
  }
}
