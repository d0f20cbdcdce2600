package org.volute.dsl.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.dsl.syntax.Quoting;
import org.volute.model.diagnostics.Spelling;

/**
 * What the user says of a sheet's columns, and the words in which more can be said.
 *
 * @param inDesign whether they are written in a design, and not on the command line
 */
record ColumnChoices(List<ColumnChoice> all, boolean inDesign) {
  private static final Pattern PLACE =
      Pattern.compile("([A-Za-z]{1,2})([1-9]\\d{0,6})?|([1-9]\\d?)");

  /** A choice by letter, number or cell. Only a cell has a line, which is otherwise 0. */
  private record Place(ColumnChoice choice, int position, int line) {}

  /** The choices as they apply to one sheet, where a heading goes before a letter. */
  static final class Placed {
    private final List<ColumnChoice> named = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();

    boolean hasAny() {
      return hasPlaces() || !named.isEmpty();
    }

    boolean hasPlaces() {
      return !places.isEmpty();
    }

    /** The number of columns that the choices reach. */
    int width() {
      return Math.min(
          HeaderSearch.MOST_COLUMNS,
          places.stream().mapToInt(place -> place.position() + 1).max().orElse(0));
    }

    boolean names(String heading) {
      return named.stream().anyMatch(choice -> same(choice.heading(), heading));
    }

    /** The choice for a column, given the ways to read its heading and the header's lines. */
    Optional<ColumnChoice> of(int position, List<String> wordings, List<Integer> lines) {
      return Stream.concat(
              places.stream()
                  .filter(
                      place ->
                          place.position() == position
                              && (place.line() == 0 || lines.contains(place.line())))
                  .map(Place::choice),
              named.stream()
                  .filter(choice -> wordings.stream().anyMatch(text -> heads(choice, text))))
          .findFirst();
    }

    /** Whether a choice names one of a header's columns, or one that has values under it. */
    boolean reaches(ColumnChoice choice, HeaderRow header) {
      List<SheetCells.Line> lines = header.cells().lines();
      List<SheetCells.Line> near =
          lines.subList(
              header.index(), Math.min(lines.size(), header.end() + HeaderSearch.MOST_LINES_ABOVE));
      if (named.contains(choice)) {
        return Stream.concat(
                header.headings().stream(),
                near.stream()
                    .limit(header.end() - header.index())
                    .flatMap(line -> line.cells().stream())
                    .map(SheetCells.Cell::text))
            .anyMatch(text -> heads(choice, text));
      }
      return places.stream()
          .filter(place -> place.choice().equals(choice))
          .filter(
              place ->
                  place.line() == 0
                      || near.stream()
                          .limit(header.end() - header.index())
                          .anyMatch(line -> line.number() == place.line()))
          .anyMatch(
              place -> near.stream().anyMatch(line -> !line.at(place.position()).text().isEmpty()));
    }
  }

  Placed in(SheetCells cells) {
    Placed placed = new Placed();
    for (ColumnChoice choice : all) {
      Matcher place = PLACE.matcher(choice.heading());
      if (!place.matches() || place.group(1) != null && isHeading(choice, cells)) {
        placed.named.add(choice);
      } else if (place.group(1) == null) {
        placed.places.add(new Place(choice, Integer.parseInt(place.group(3)) - 1, 0));
      } else {
        int position =
            place
                    .group(1)
                    .toUpperCase(Locale.ROOT)
                    .chars()
                    .reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                - 1;
        placed.places.add(
            new Place(
                choice, position, place.group(2) == null ? 0 : Integer.parseInt(place.group(2))));
      }
    }
    return placed;
  }

  private static boolean isHeading(ColumnChoice choice, SheetCells cells) {
    return cells.lines().stream()
        .limit(HeaderSearch.MOST_LINES_ABOVE)
        .filter(HeaderSearch::isWordy)
        .flatMap(line -> line.cells().stream().limit(HeaderSearch.MOST_COLUMNS))
        .anyMatch(cell -> heads(choice, cell.text()));
  }

  /** Whether a choice gives this heading, with or without the unit that it has in brackets. */
  private static boolean heads(ColumnChoice choice, String heading) {
    int bracket = Math.max(heading.lastIndexOf('('), heading.lastIndexOf('['));
    return same(choice.heading(), heading)
        || bracket > 0 && same(choice.heading(), heading.substring(0, bracket));
  }

  private static boolean same(String typed, String heading) {
    return !heading.isEmpty() && typed.replace(" ", "").equalsIgnoreCase(heading.replace(" ", ""));
  }

  /** The column that a choice's meaning stands for, by its own word or by a usual heading. */
  static Optional<SoughtColumn> meaning(ColumnChoice choice, List<SoughtColumn> wanted) {
    String words = Heading.words(choice.meaning());
    return Stream.concat(
            wanted.stream().filter(sought -> Heading.words(sought.word()).equals(words)),
            wanted.stream()
                .filter(
                    sought ->
                        Heading.matches(sought.names(), words)
                            || Heading.matches(sought.preferred(), words)))
        .findFirst();
  }

  /** The first choice whose meaning is none of these. */
  Optional<ColumnChoice> withoutMeaning(List<SoughtColumn> wanted) {
    return all.stream()
        .filter(
            choice ->
                !choice.meaning().equalsIgnoreCase(ColumnChoice.IGNORE)
                    && meaning(choice, wanted).isEmpty())
        .findFirst();
  }

  /** The words that give a column a meaning, as the user would type them. */
  String typed(String heading, String meaning, String unit) {
    return inDesign
        ? ("column " + Quoting.quote(heading) + " = " + meaning + " " + unit).strip()
        : "--column \""
            + heading.replaceAll("[\"$`\\\\]", "\\\\$0")
            + "="
            + meaning
            + (unit.isEmpty() ? "" : ":" + unit)
            + "\"";
  }

  /** The name by which a choice can single out a column: its heading, or else its letter. */
  static String nameOf(HeaderRow header, int position) {
    String heading = header.heading(position);
    boolean unique = header.headings().stream().filter(heading::equalsIgnoreCase).count() == 1;
    return unique && !heading.isEmpty() && heading.length() <= Heading.LONGEST
        ? heading
        : HeaderRow.letter(position);
  }

  /** A sentence that lists the headings of a header. */
  static String seen(HeaderRow header) {
    List<String> headings =
        header.headings().stream().filter(text -> !text.isEmpty()).map(Spelling::quote).toList();
    return headings.isEmpty()
        ? "The columns have no headings."
        : "The columns are " + SheetRemarks.list(headings) + ".";
  }
}
