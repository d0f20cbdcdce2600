package org.volute.model.values;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Column;
import org.volute.model.lift.LiftPackage;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Table;

/** The columns that tables can have. */
public enum TableColumn {
  FLOW("flow", Kind.FLOW, ValueRange.NOT_NEGATIVE, "0 to 2000000 gpm", true),
  HEAD("head", Kind.HEAD, ValueRange.NOT_NEGATIVE, "0 to 3000 ft", true),
  EFFICIENCY("efficiency", Kind.PERCENT, ValueRange.EFFICIENCY, "", false),
  NPSHR("npshr", Kind.HEAD, ValueRange.POSITIVE, "0 to 200 ft", false),
  POWER("power", Kind.POWER, ValueRange.POSITIVE, "0 to 10000 hp", false),
  AT("at", Kind.STATIONING, ValueRange.NOT_NEGATIVE, "0 to 5000000 ft", true),
  ELEVATION("elevation", Kind.ELEVATION, ValueRange.ANY, "", true),
  GROUND("ground", Kind.ELEVATION, ValueRange.ANY, "", false),
  CONNECTED("connected", Kind.RATIO, ValueRange.WHOLE, "1 to 1000000", true),
  RUNNING("running", Kind.RATIO, ValueRange.WHOLE, "1 to 1000000", true),
  TIME("time", Kind.HOURS, ValueRange.TIME_OF_DAY, "", true),
  SHARE("share", Kind.PERCENT, ValueRange.NOT_NEGATIVE, "0 to 10000 %", true),
  ELAPSED("time", Kind.HOURS, ValueRange.NOT_NEGATIVE, "0 to 1000000 h", true),
  SIZE("size", Kind.DIAMETER, ValueRange.POSITIVE, "0.25 to 240 in", true),
  PRICE("price", Kind.LENGTH_PRICE, ValueRange.NOT_NEGATIVE, "0 to 100000 USD/ft", true),
  AREA("area", Kind.AREA, ValueRange.POSITIVE, "0.05 to 100000 ft2", true),
  START("start", Kind.MINUTES, ValueRange.NOT_NEGATIVE, "0 to 1000000 h", true),
  STOP("stop", Kind.MINUTES, ValueRange.NOT_NEGATIVE, "0 to 1000000 h", true),
  PUMPS("pumps", Kind.RATIO, ValueRange.WHOLE, "1 to 24", false),
  EASTING("easting", Kind.LENGTH, ValueRange.ANY, "-250000000 to 250000000 ft", true),
  NORTHING("northing", Kind.LENGTH, ValueRange.ANY, "-250000000 to 250000000 ft", true);

  private final String word;
  private final String cellLabel;
  private final Kind kind;
  private final ValueRange range;
  private final Optional<PossibleRange> possible;
  private final boolean required;

  TableColumn(String word, Kind kind, ValueRange range, String possible, boolean required) {
    this.possible =
        possible.isEmpty() ? Optional.empty() : Optional.of(PossibleRange.parse(possible, kind));
    this.word = word;
    cellLabel = "A value under " + Spelling.quote(word);
    this.kind = kind;
    this.range = range;
    this.required = required;
  }

  /** The columns of the table that a feature holds. The first must rise from row to row. */
  public static List<TableColumn> of(EStructuralFeature tableFeature) {
    if (tableFeature == LiftPackage.Literals.WET_WELL__AREAS) {
      return List.of(ELEVATION, AREA);
    }
    if (tableFeature == LiftPackage.Literals.STATION__RUN_LOG) {
      return List.of(START, STOP, PUMPS);
    }
    if (tableFeature == LiftPackage.Literals.MAIN__ROUTE) {
      return List.of(AT, EASTING, NORTHING);
    }
    if (tableFeature == LiftPackage.Literals.REACH__SURFACE) {
      return List.of(AT, GROUND);
    }
    if (tableFeature == LiftPackage.Literals.NETWORK__SIMULTANEOUS) {
      return List.of(CONNECTED, RUNNING);
    }
    if (tableFeature == LiftPackage.Literals.INFLOW__PATTERN) {
      return List.of(TIME, SHARE);
    }
    if (tableFeature.getEContainingClass() == LiftPackage.Literals.INFLOW) {
      return List.of(ELAPSED, FLOW);
    }
    if (tableFeature.getEContainingClass() == LiftPackage.Literals.SIZING) {
      return List.of(SIZE, PRICE);
    }
    return tableFeature == LiftPackage.Literals.PUMP__CURVE
            || tableFeature == LiftPackage.Literals.IMPELLER__CURVE
        ? List.of(FLOW, HEAD, EFFICIENCY, NPSHR, POWER)
        : List.of(AT, ELEVATION, GROUND);
  }

  /** A pattern for the lower-case headings that makers and surveyors give this column. */
  public String names() {
    return switch (this) {
      case FLOW ->
          "q|(pump |volume |volumetric )?((in)?flow( ?rate)?|capacity|discharge)( q)?|q flow|rate of flow";
      case HEAD ->
          "h|(pump )?(tdh|t d h)|(pump )?(total |total dynamic |total dyn |dynamic |differential |developed )?head( h| tdh)?|h head";
      case EFFICIENCY -> "(pump |hydraulic |hyd )?(eff|effy|efficiency|eta)|\u03B7";
      case NPSHR -> "npsh( ?(r|re|req|reqd|req d|required|3))?|required npsh";
      case POWER -> "(pump )?(shaft |brake |absorbed )?(horse ?)?power( p2)?|p2|bhp|shaft";
      case AT ->
          "at|sta|stn|station(ing)?|(cumulative |cum )?(distance|dist)|cumulative length|chainage";
      case ELEVATION ->
          "(pipe )?(inv|invert)( el| elev| elevation| level)?|(pipe )?(el|elev|elevation)";
      case GROUND ->
          "((existing|exist|ex|finished|natural|original) )?(ground( surface)?|grade|surface|grnd|gnd)( el| elev| elevation| level)?|(e ?g|o ?g|g ?l)( el| elev| elevation)?";
      case CONNECTED, RUNNING -> "(pumps )?" + word;
      case ELAPSED -> "(elapsed )?time|elapsed|t";
      case SIZE -> "size|diameter";
      case PRICE -> "(unit )?(price|cost)";
      case START -> "(pump )?(start|on)( time)?|time on";
      case STOP -> "(pump )?(stop|off)( time)?|time off";
      case PUMPS -> "pumps( running)?";
      case AREA -> "(plan |surface )?area";
      case EASTING -> "east(ing)?|e|x";
      case NORTHING -> "north(ing)?|n|y";
      case TIME, SHARE -> word;
    };
  }

  /** The column's name in a table's header. */
  public String word() {
    return word;
  }

  public Kind kind() {
    return kind;
  }

  /** Whether a table that can have this column must have it. */
  public boolean required() {
    return required;
  }

  /** Whether a table's column has this name, in any letter case. */
  public boolean heads(Column column) {
    return word.equalsIgnoreCase(column.getName());
  }

  /** The position of this column in a table, or -1. */
  public int indexIn(Table table) {
    List<Column> columns = table.getColumns();
    for (int i = 0; i < columns.size(); i++) {
      if (heads(columns.get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** The column's unit, if the table has this column with a suitable unit. */
  public Optional<Unit> unitIn(Table table) {
    int index = indexIn(table);
    if (index < 0) {
      return Optional.empty();
    }
    String typed = Objects.requireNonNullElse(table.getColumns().get(index).getUnit(), "");
    return Unit.parse(typed.replace(" ", "")).filter(unit -> MeasureReader.suits(unit, kind));
  }

  /**
   * One cell, or nothing if it is a dash. Foot and inch marks override the column's unit.
   *
   * @throws BadValueException if it cannot be read or is out of range
   */
  public Optional<Quantity> read(Measure cell, Unit unit) {
    String typed = cell.getNumber();
    if (typed.length() == 1 && !Character.isDigit(typed.charAt(0))) {
      return Optional.empty();
    }
    Quantity value =
        MeasureReader.marked(typed, kind)
            .orElseGet(() -> kind.of(MeasureReader.number(typed, kind), unit));
    range.require(value, cellLabel);
    possible.ifPresent(values -> values.require(value, cellLabel));
    return Optional.of(value);
  }

  /** Reads this column of a valid table. Every value is empty if the table lacks the column. */
  public List<Optional<Quantity>> readAll(Table table) {
    int index = indexIn(table);
    Optional<Unit> unit = unitIn(table);
    return table.getRows().stream()
        .map(row -> unit.flatMap(u -> read(row.getCells().get(index), u)))
        .toList();
  }

  /** Reads this column in SI units. Every cell must have a value. */
  public double[] readSi(Table table) {
    return readAll(table).stream().mapToDouble(cell -> cell.orElseThrow().si()).toArray();
  }
}
