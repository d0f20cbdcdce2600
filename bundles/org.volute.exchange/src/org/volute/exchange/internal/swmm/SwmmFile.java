package org.volute.exchange.internal.swmm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.inp.InpFile.Row;
import org.volute.model.diagnostics.Spelling;

/** The rows of a SWMM 5 input file, by section. */
record SwmmFile(InpFile file) {
  /** The sections that are read. */
  enum Section {
    TITLE,
    OPTIONS,
    JUNCTIONS,
    OUTFALLS,
    STORAGE,
    DIVIDERS,
    CONDUITS,
    PUMPS,
    ORIFICES,
    WEIRS,
    OUTLETS,
    XSECTIONS,
    LOSSES,
    CONTROLS,
    INFLOWS,
    DWF,
    PATTERNS,
    CURVES,
    RDII,
    SUBCATCHMENTS,
    GROUNDWATER,
    COORDINATES,
    VERTICES
  }

  private static final List<String> SECTIONS =
      Stream.of(Section.values()).map(Section::name).toList();

  static SwmmFile read(Path path) throws SheetException {
    return new SwmmFile(InpFile.read(path, SECTIONS));
  }

  /** The form in which SWMM compares names: only the letters a to z ignore their case. */
  static String key(String name) {
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= 'a' && letters[i] <= 'z') {
        letters[i] = Character.toUpperCase(letters[i]);
      }
    }
    return new String(letters);
  }

  /** A number that a row may end before. It is then zero. */
  static double optional(Row row, int index, String name) throws SheetException {
    return index < row.words().size() ? row.number(index, name) : 0;
  }

  List<Row> rows(Section section) {
    return file.rows(section.name());
  }

  /** A section's rows by the {@link #key} of their first word. */
  Map<String, List<Row>> byName(Section section) {
    Map<String, List<Row>> named = new HashMap<>();
    rows(section)
        .forEach(row -> named.computeIfAbsent(key(row.id()), none -> new ArrayList<>()).add(row));
    return named;
  }

  /** The word that an option takes, of those that SWMM allows. The first is its default. */
  String option(String keyword, String... choices) throws SheetException {
    for (Row row : rows(Section.OPTIONS).reversed()) {
      if (row.keyword(0).equals(keyword) && row.words().size() > 1) {
        return Stream.of(choices)
            .filter(row.keyword(1)::startsWith)
            .findFirst()
            .orElseThrow(
                () -> row.error("%s must be %s.", keyword, Spelling.either(List.of(choices))));
      }
    }
    return choices[0];
  }

  /** The headings of the other sections that hold rows. */
  List<String> unread() {
    return file.sectionNames().stream()
        .filter(name -> !SECTIONS.contains(name))
        .map(name -> "[" + name + "]")
        .toList();
  }
}
