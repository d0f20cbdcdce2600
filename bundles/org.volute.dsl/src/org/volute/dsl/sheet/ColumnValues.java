package org.volute.dsl.sheet;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.volute.dsl.sheet.cells.SheetCells;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.values.BadValueException;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.NumberReader;

/**
 * The values of one column, in the language's notation.
 *
 * @param unit {@link Unit#NONE} for text, and for numbers whose unit is not given
 * @param errors the lines whose cells hold a spreadsheet's error, and so no value
 * @param converted the sheet's own unit, if the values were converted from it
 */
record ColumnValues(
    Unit unit,
    List<Optional<String>> values,
    List<Integer> errors,
    Optional<ConvertedUnit> converted) {
  /** The most by which two columns of one quantity, such as gpm and L/s, may differ by rounding. */
  private static final double ROUNDING = 0.03;

  /** Stationing as drafting programs write it: before the origin, or with its unit. */
  private static final Pattern MARKED_STATION =
      Pattern.compile("(-?\\d{1,7}\\+\\d{2,3}(?:\\.\\d{1,9})?) ?('|ft|m|)");

  private static final Pattern NO_WORD = Pattern.compile("[-\u2013\u2014]?");
  private static final Set<String> DITTO =
      Set.of("\"", "\u201D", "\u3003", "do", "do.", "ditto", "Ditto", "DITTO");
  private static final Pattern SHUTOFF = Pattern.compile("(?i)shut[- ]?off");

  static ColumnValues words(HeaderRow.Column column, List<SheetCells.Line> rows)
      throws SheetException {
    List<Optional<String>> values = new ArrayList<>();
    for (SheetCells.Line line : rows) {
      SheetCells.Cell cell = line.at(column.position());
      if (cell.type() == SheetCells.Type.DATE) {
        throw new SheetException(
            line.number(),
            "%s under %s is a date. A spreadsheet makes one of a name such as 1-3. Format the cell as text, and type it again."
                .formatted(Spelling.quote(cell.text()), Spelling.quote(column.sought().word())));
      }
      values.add(
          isDitto(cell, values)
              ? values.getLast()
              : Optional.of(cell.asName()).filter(NO_WORD.asMatchPredicate().negate()));
    }
    return new ColumnValues(Unit.NONE, values, List.of(), Optional.empty());
  }

  private static boolean isDitto(SheetCells.Cell cell, List<Optional<String>> above) {
    return !above.isEmpty() && DITTO.contains(cell.text());
  }

  /** Whether a cell has the word that makers write for a flow of zero. */
  static boolean isShutoff(SheetCells.Cell cell, SoughtColumn sought) {
    return sought.kind().equals(Optional.of(Kind.FLOW)) && SHUTOFF.matcher(cell.text()).matches();
  }

  static ColumnValues numbers(
      HeaderRow header,
      HeaderRow.Column column,
      List<SheetCells.Line> rows,
      NumberNotation notation)
      throws SheetException {
    Set<Unit> units = EnumSet.noneOf(Unit.class);
    Optional<ConvertedUnit> converted = convertedUnit(header, column);
    for (String typed : converted.isPresent() ? List.<String>of() : column.units()) {
      add(
          units,
          typed,
          column.sought(),
          units.isEmpty() ? header.number() : header.number() + header.end() - header.index() - 1);
    }
    List<Optional<String>> values = new ArrayList<>();
    List<Integer> errors = new ArrayList<>();
    boolean stationing = column.sought().kind().equals(Optional.of(Kind.STATIONING));
    for (SheetCells.Line line : rows) {
      SheetCells.Cell cell = line.at(column.position());
      if (NumberNotation.isBlank(cell)) {
        values.add(Optional.empty());
      } else if (isDitto(cell, values)) {
        values.add(values.getLast());
      } else if (cell.type() == SheetCells.Type.ERROR) {
        values.add(Optional.empty());
        errors.add(line.number());
      } else if (stationing
          && cell.text().indexOf('+') > 0
          && MARKED_STATION.matcher(cell.text()).matches()) {
        add(
            units,
            MARKED_STATION.matcher(cell.text()).replaceFirst("$2"),
            column.sought(),
            line.number());
        String station = MARKED_STATION.matcher(cell.text()).replaceFirst("$1");
        values.add(
            Optional.of(
                station.startsWith("-")
                    ? new BigDecimal(station.replace("+", "")).toPlainString()
                    : station));
      } else if (isShutoff(cell, column.sought())) {
        values.add(Optional.of("0"));
      } else {

        NumberNotation.CellNumber number = notation.read(cell, column.sought(), line.number());

        add(units, ownUnit(number, converted, line.number()), column.sought(), line.number());
        values.add(
            converted
                .map(from -> from.convert(number.digits()))
                .or(() -> Optional.of(number.digits())));
      }
    }
    Unit unit =
        converted.map(ConvertedUnit::target).orElse(units.stream().findAny().orElse(Unit.NONE));
    return new ColumnValues(unit, values, errors, converted);
  }

  /** The unit to convert a flow or a curve's column from, if the header gives it no other. */
  private static Optional<ConvertedUnit> convertedUnit(HeaderRow header, HeaderRow.Column column) {
    List<Optional<ConvertedUnit>> given =
        column.units().stream().map(ConvertedUnit::of).distinct().toList();
    return (header.isOfCurve() || column.sought().kind().equals(Optional.of(Kind.FLOW)))
            && given.size() == 1
        ? given.getFirst().filter(unit -> unit.suits(column.sought()))
        : Optional.empty();
  }

  /** The unit in a cell. In a column that is converted, it may only repeat the header's. */
  private static String ownUnit(
      NumberNotation.CellNumber number, Optional<ConvertedUnit> converted, int line)
      throws SheetException {
    if (converted.isEmpty() || number.unit().isEmpty()) {
      return number.unit();
    }
    if (!ConvertedUnit.of(number.unit()).equals(converted)) {
      throw new SheetException(
          line,
          Spelling.quote(number.unit()) + " is not the unit in the header. A column has one unit.");
    }
    return "";
  }

  private static void add(Set<Unit> units, String typed, SoughtColumn sought, int line)
      throws SheetException {
    Optional<Unit> unit = UnitSpelling.unit(typed);
    if (unit.equals(Optional.of(Unit.NONE))) {
      return;
    }
    String under = "Under " + Spelling.quote(sought.word()) + ": ";
    try {
      units.add(
          MeasureReader.unit(unit.map(Unit::symbol).orElse(typed), sought.kind().orElseThrow()));
    } catch (BadValueException e) {
      throw new SheetException(line, under + e.getMessage());
    }
    if (units.size() > 1) {
      String both = units.stream().map(Unit::symbol).collect(joining(" and "));
      throw new SheetException(line, under + "both " + both + " are given. A column has one unit.");
    }
  }

  boolean isEmpty() {
    return values.stream().allMatch(Optional::isEmpty);
  }

  /** These ratios, in percent. */
  ColumnValues asPercentages() {
    return new ColumnValues(
        Unit.PERCENT,
        values.stream()
            .map(
                value ->
                    value.map(ratio -> new BigDecimal(ratio).movePointRight(2).toPlainString()))
            .toList(),
        errors,
        converted);
  }

  ColumnValues in(Unit implied) {
    return new ColumnValues(implied, values, errors, converted);
  }

  /** The unit that all the stationing implies: feet for 7+50, and meters for 1+250. */
  Optional<Unit> unitOfStationing() {
    List<Optional<Unit>> implied =
        values.stream()
            .flatMap(Optional::stream)
            .filter(value -> !value.startsWith("-"))
            .map(NumberReader::stationingUnit)
            .distinct()
            .toList();
    return implied.size() == 1 ? implied.getFirst() : Optional.empty();
  }

  /** Whether another column holds the same values, in the same unit or in another. */
  boolean agreesWith(ColumnValues other) {
    if (unit == other.unit && converted.equals(other.converted)) {
      return values.equals(other.values);
    }
    return values.size() == other.values.size()
        && IntStream.range(0, values.size())
            .allMatch(
                row ->
                    Double.compare(si(row), other.si(row)) == 0
                        || Math.abs(si(row) - other.si(row)) <= ROUNDING * Math.abs(si(row)));
  }

  private double si(int row) {
    return values
        .get(row)
        .map(value -> unit.toSi(Double.parseDouble(value.replace("+", ""))))
        .orElse(Double.NaN);
  }
}
