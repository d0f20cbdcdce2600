package org.volute.dsl.sheet;

import static java.util.stream.Collectors.toMap;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.hydraulics.units.Unit;

/**
 * The line that names a table's columns.
 *
 * @param index the header's position among the sheet's lines
 * @param columns the recognized columns, from left to right
 */
record HeaderRow(SheetCells cells, int index, List<Column> columns) {
  private static final int MOST_LINES_ABOVE = 200;
  private static final int LONGEST_HEADING = 80;
  private static final Pattern BRACKETED = Pattern.compile("(.*?) ?[(\\[{](.*)[)\\]}]");

  /**
   * Spellings of units that sheets use and the language does not. Imperial gallons are left out.
   */
  private static final Map<Pattern, String> SPELLINGS =
      Map.of(
              "us ?(gpm|gal/min)|gpm us|gallons per minute",
              "gpm",
              "l/sec|lit(er|re)s(/| per )s(ec(ond)?)?",
              "L/s",
              "lpm",
              "L/min",
              "cmh|m3ph",
              "m3/h",
              "met(er|re)s?|m (asl|aod|ahd)",
              "m",
              "'|ft (msl|amsl|navd ?88)|us ?ft",
              "ft",
              "\"",
              "in",
              "bhp",
              "hp",
              "percent|pct",
              "%",
              "-|#|no|ea|each|count",
              "")
          .entrySet()
          .stream()
          .collect(toMap(each -> Pattern.compile(each.getKey()), Map.Entry::getValue));

  /** A recognized column. {@code unit} is the unit in its heading, or empty. */
  record Column(int position, SoughtColumn sought, String unit) {}

  SheetCells.Line line() {
    return cells.lines().get(index);
  }

  /** The first line that names every required column. */
  static Optional<HeaderRow> find(SheetCells cells, List<SoughtColumn> wanted) {
    return IntStream.range(0, Math.min(cells.lines().size(), MOST_LINES_ABOVE))
        .mapToObj(i -> new HeaderRow(cells, i, columns(cells.lines().get(i), wanted)))
        .filter(header -> wanted.stream().filter(SoughtColumn::required).allMatch(header::has))
        .findFirst();
  }

  private boolean has(SoughtColumn sought) {
    return columns.stream().anyMatch(column -> column.sought() == sought);
  }

  private static List<Column> columns(SheetCells.Line line, List<SoughtColumn> wanted) {
    return IntStream.range(0, line.cells().size())
        .filter(i -> line.at(i).text().length() <= LONGEST_HEADING)
        .boxed()
        .flatMap(i -> column(i, line.at(i).text(), wanted).stream())
        .toList();
  }

  /** Reads a heading as a name and an optional unit. Outside brackets, the unit must be known. */
  private static Optional<Column> column(int position, String heading, List<SoughtColumn> wanted) {
    Matcher bracketed = BRACKETED.matcher(heading);
    if (bracketed.matches()) {
      return named(bracketed.group(1), wanted)
          .map(sought -> new Column(position, sought, bracketed.group(2)));
    }
    for (int cut = heading.length(); cut > 0; cut--) {
      String rest = heading.substring(cut).replaceFirst("(?i)^[ _,:/-]+(in (?=\\S))?", "");
      boolean between = cut == heading.length() || !Character.isLetterOrDigit(heading.charAt(cut));
      Optional<SoughtColumn> sought =
          between && unit(rest).isPresent()
              ? named(heading.substring(0, cut), wanted)
              : Optional.empty();
      if (sought.isPresent()) {
        return Optional.of(
            new Column(position, sought.get(), heading.equalsIgnoreCase("bhp") ? heading : rest));
      }
    }
    return Optional.empty();
  }

  private static Optional<SoughtColumn> named(String name, List<SoughtColumn> wanted) {
    String words = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip();
    return wanted.stream().filter(sought -> words.matches(sought.names())).findFirst();
  }

  /** The unit that a text spells; {@link Unit#NONE} if it is empty. */
  static Optional<Unit> unit(String typed) {
    if (typed.isEmpty()) {
      return Optional.of(Unit.NONE);
    }
    String plain =
        Normalizer.normalize(typed, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[()\\[\\].^]", "")
            .replace('_', '/')
            .strip();
    return Unit.parse(
        SPELLINGS.entrySet().stream()
            .filter(spelling -> spelling.getKey().matcher(plain).matches())
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(plain.replace(" ", "")));
  }
}
