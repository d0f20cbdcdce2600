package org.volute.exchange.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetFinder;
import org.volute.dsl.sheet.SheetPreview.Column;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;

/** The columns of a schedule that has one for each inlet, such as "Inv In (N)" and "Inv In (E)". */
public final class InletColumns {
  private static final int MOST = 12;
  private static final String SIDE =
      "(?: ?(?<side>[ns][ew]?|[ew]|(?:north|south)(?:east|west)?|east|west|\\d))?";
  private static final String INVERT = "(?:inv|invert|ie|i e|fl|flowline)(?: el| elev| elevation)?";
  private static final String LEVEL = "(?: el| elev| elevation)?";
  private static final Pattern INLET =
      Pattern.compile("(?:" + INVERT + " in|inlet " + INVERT + ")" + LEVEL + SIDE);
  private static final Pattern OUTLET = Pattern.compile(INVERT + " out" + LEVEL + SIDE);
  private static final Pattern FROM = Pattern.compile("from(?: mh| manhole| structure)?" + SIDE);
  private static final Pattern UNIT = Pattern.compile("(?i)\\b(ft|feet|m)\\b");

  private final SheetTable table;
  private final List<Integer> numbers;

  InletColumns(SheetTable table) {
    this.table = table;
    numbers =
        Stream.iterate(1, number -> number + 1)
            .limit(MOST)
            .filter(number -> table.units().containsKey(invert(number)))
            .toList();
  }

  /** Reads a schedule, and keeps each inlet's invert and its "From" in columns of their own. */
  public static SheetTable read(
      SheetFinder sheets, List<ColumnChoice> stated, List<SoughtColumn> columns)
      throws SheetException {
    List<Column> all = sheets.preview(columns).columns();
    List<Column> free = all.stream().filter(column -> !isStated(column, stated)).toList();
    List<Column> inlets = headed(INLET, free);
    if (inlets.size() > MOST
        || inlets.size() < 2 && inlets.stream().allMatch(each -> side(INLET, each).isEmpty())
        || stated.stream().anyMatch(choice -> choice.meaning().matches("invert.in"))) {
      return sheets.read(columns);
    }
    Optional<String> usual =
        all.stream()
            .filter(column -> column.meaning().filter("rim"::equals).isPresent())
            .flatMap(column -> column.unit().stream())
            .findFirst();
    List<ColumnChoice> choices = new ArrayList<>(stated);
    List<SoughtColumn> wanted = new ArrayList<>(columns);
    for (int i = 0; i < inlets.size(); i++) {
      wanted.addAll(List.of(invert(i + 1), from(i + 1)));
      choices.add(level(inlets.get(i), invert(i + 1).meaning(), usual));
    }
    wanted.add(from(0));
    choices.addAll(sources(all, headed(FROM, free), inlets));
    for (Column outlet : headed(OUTLET, free)) {
      if (!side(OUTLET, outlet).isEmpty()) {
        choices.add(level(outlet, "invert-out", usual));
      }
    }
    SheetTable read = sheets.choosing(choices).read(wanted);
    // "(S)" is a side here, and is not seconds.
    List<String> remarks =
        read.remarks().stream()
            .filter(remark -> !remark.matches("The heading '[^']*\\b[NSW]\\b.* another unit.*"))
            .toList();
    return new SheetTable(read.units(), read.rows(), remarks, read.origin());
  }

  /** Pairs the columns "From" with the inlets, by their sides or else in turn. */
  private static List<ColumnChoice> sources(
      List<Column> all, List<Column> headedFrom, List<Column> inlets) {
    // Where nothing else names the row's manhole, a first plain "From" does.
    boolean namesRows =
        !headedFrom.isEmpty()
            && side(FROM, headedFrom.getFirst()).isEmpty()
            && all.stream()
                .filter(column -> !headedFrom.contains(column))
                .noneMatch(column -> column.meaning().filter("manhole"::equals).isPresent());
    List<Column> froms = headedFrom.subList(namesRows ? 1 : 0, headedFrom.size());
    List<String> sides = inlets.stream().map(inlet -> side(INLET, inlet)).toList();
    List<ColumnChoice> choices = new ArrayList<>();
    for (int i = 0; i < froms.size(); i++) {
      String side = side(FROM, froms.get(i));
      String meaning = ColumnChoice.IGNORE;
      if (side.isEmpty() && froms.size() == 1) {
        meaning = from(0).meaning();
      } else if (side.isEmpty() && froms.size() == inlets.size()) {
        meaning = from(i + 1).meaning();
      } else if (sides.contains(side) && sides.indexOf(side) == sides.lastIndexOf(side)) {
        meaning = from(sides.indexOf(side) + 1).meaning();
      }
      choices.add(new ColumnChoice(froms.get(i).name(), meaning, Optional.empty()));
    }
    return choices;
  }

  /** Whether any of a sheet's columns is headed as the invert of an inlet or an outlet. */
  public static boolean areAmong(List<Column> columns) {
    return !headed(INLET, columns).isEmpty() || !headed(OUTLET, columns).isEmpty();
  }

  private static boolean isStated(Column column, List<ColumnChoice> stated) {
    return stated.stream()
        .map(ColumnChoice::heading)
        .anyMatch(name -> name.equalsIgnoreCase(column.heading()) || name.equals(column.letter()));
  }

  /** A heading that has a side in place of a unit takes the unit of the rims. */
  private static ColumnChoice level(Column column, String meaning, Optional<String> usual) {
    Matcher own = UNIT.matcher(column.heading());
    return new ColumnChoice(column.name(), meaning, own.find() ? Optional.of(own.group()) : usual);
  }

  private static List<Column> headed(Pattern pattern, List<Column> columns) {
    return columns.stream().filter(column -> pattern.matcher(words(column)).matches()).toList();
  }

  private static String side(Pattern pattern, Column column) {
    Matcher heading = pattern.matcher(words(column));
    return heading.matches() && heading.group("side") != null ? heading.group("side") : "";
  }

  private static String words(Column column) {
    return UNIT.matcher(column.heading().toLowerCase(Locale.ROOT))
        .replaceAll("")
        .replaceAll("[^\\p{L}\\d]+", " ")
        .strip();
  }

  private static SoughtColumn invert(int number) {
    return new SoughtColumn("inlet " + number, "(?!)", Optional.of(Kind.ELEVATION), false);
  }

  /** The manhole from which an inlet comes. Number 0 is a lone "From", which names no side. */
  private static SoughtColumn from(int number) {
    return new SoughtColumn(
        "source of inlet" + (number == 0 ? "" : " " + number), "(?!)", Optional.empty(), false);
  }

  boolean isEmpty() {
    return numbers.isEmpty();
  }

  /**
   * The invert at which the pipe from another manhole enters a row's, if the row leaves no doubt.
   */
  Optional<Amount> invertFrom(String upper, SheetTable.Row row, boolean onlyPipe) {
    List<Integer> filled =
        numbers.stream().filter(each -> row.get(invert(each)).isPresent()).toList();
    List<Integer> named = numbers.stream().filter(each -> names(row, each, upper)).toList();
    if (named.isEmpty() && filled.size() == 1 && row.get(from(filled.getFirst())).isEmpty()) {
      boolean itsOwn = row.get(from(0)).isPresent() ? names(row, 0, upper) : onlyPipe;
      named = itsOwn ? filled : named;
    }
    if (named.size() != 1) {
      return Optional.empty();
    }
    SoughtColumn column = invert(named.getFirst());
    Unit unit = table.units().getOrDefault(column, Unit.NONE);
    return row.get(column).map(digits -> new Amount(Double.parseDouble(digits), unit));
  }

  private static boolean names(SheetTable.Row row, int number, String manhole) {
    return row.get(from(number))
        .map(ManholeSpellings::plain)
        .filter(ManholeSpellings.plain(manhole)::equals)
        .isPresent();
  }
}
