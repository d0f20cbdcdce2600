package org.volute.standard.dsl.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.diagnostics.Spelling;
import org.volute.standard.dsl.internal.values.Frame;
import org.volute.standard.dsl.internal.values.Value;
import org.volute.standard.dsl.syntax.Cell;
import org.volute.standard.dsl.syntax.Column;
import org.volute.standard.dsl.syntax.Reference;
import org.volute.standard.dsl.syntax.Row;
import org.volute.standard.dsl.syntax.Table;
import org.volute.standard.dsl.syntax.TableHas;
import org.volute.standard.dsl.terms.Term;
import org.volute.standard.dsl.terms.Thing;
import org.volute.standard.dsl.terms.Type;
import org.volute.standard.dsl.terms.Words;

/** Compiles a table into a function of its key. Nothing is extrapolated. */
final class Tables {
  private static final List<String> LOOKUPS = List.of("exact", "banded", "interpolated");

  /** The keys that a row covers, in SI units. A row of an exact table covers one. */
  private record Band(double from, boolean hasFrom, double to, boolean hasTo) {
    boolean covers(double si) {
      return above(si, from, hasFrom) && above(to, si, hasTo);
    }

    boolean overlaps(Band other) {
      return above(to, other.from, hasTo && other.hasFrom)
          && above(other.to, from, other.hasTo && hasFrom);
    }

    private static boolean above(double a, double b, boolean orEqual) {
      int order =
          Double.isInfinite(a) || Double.isInfinite(b)
              ? Double.compare(a, b)
              : Tolerance.compare(a, b);
      return order > 0 || order == 0 && orEqual;
    }
  }

  private static final int MOST_ROWS = 500;
  private static final String BETWEEN = "x3 + (x4 - x3) (x0 - x1) / (x2 - x1), from the table ";

  private final Table table;
  private final int keyColumns;
  private final boolean hasWords;
  private final List<Band> bands = new ArrayList<>();
  private final List<String> words = new ArrayList<>();

  private Tables(Table table) {
    this.table = table;
    if (!LOOKUPS.contains(table.getLookup())) {
      throw CompileException.unknown(
          table,
          table.getLookup(),
          Spelling.quote(table.getLookup()) + " is not a kind of table.",
          LOOKUPS);
    }
    keyColumns = is("banded") ? 2 : 1;
    if (table.getColumns().size() <= keyColumns
        || table.getRows().isEmpty()
        || table.getRows().size() > MOST_ROWS) {
      throw new CompileException(
          table,
          "A table needs its key, a column of values, and from 1 to " + MOST_ROWS + " rows.");
    }
    hasWords =
        is("exact") && Character.isLetter(cell(table.getRows().getFirst(), 0).getText().charAt(0));
    table.getRows().forEach(this::addKey);
  }

  private boolean is(String lookup) {
    return table.getLookup().equals(lookup);
  }

  static Defined compile(Table table) {
    Tables rows = new Tables(table);
    Map<String, Value> columns = new LinkedHashMap<>();
    for (int column = rows.keyColumns; column < table.getColumns().size(); column++) {
      if (columns.put(table.getColumns().get(column).getName(), rows.column(column)) != null) {
        throw new CompileException(table.getColumns().get(column), "Two columns have this name.");
      }
    }
    Thing<Frame> row =
        Thing.of(
            "row of " + table.getName(),
            "A row of a table.",
            terms ->
                columns.forEach(
                    (name, column) ->
                        terms
                            .optional(name, column.type(), column.find())
                            .label(column.label())
                            .help("A column of the table.")));
    Value body =
        columns.size() == 1
            ? columns.values().iterator().next()
            : Value.of(row, Words.label(table.getName()), frame -> frame);
    return new Defined(
        table,
        List.of(new Term.Parameter(table.getColumns().getFirst().getName(), rows.keyType())),
        List.of(table),
        body,
        new Names.Reading());
  }

  static Value has(TableHas node, Names names) {
    if (!(node.getLeft() instanceof Reference reference
        && names.library().find(reference.getName(), Optional.empty()).orElse(null)
            instanceof Defined defined
        && defined.declaration() instanceof Table table)) {
      throw new CompileException(
          node.getLeft(),
          "This is not a table. To ask whether a design has something, put 'has' first, as in 'has second-main'.");
    }
    Tables rows = new Tables(table);
    Value key = Expressions.fitting(node.getRight(), names, rows.keyType());
    return Value.of(
        Type.Plain.YES_NO,
        "The table lists the " + Spelling.inSentence(key.label()),
        frame -> rows.rowOf(key.read(frame)) >= 0);
  }

  private Type keyType() {
    return hasWords ? new Type.TableKey(List.copyOf(words)) : new Type.Amount(kindOf(0));
  }

  private Kind kindOf(int index) {
    Column column = table.getColumns().get(index);
    return column.getKind() != null
        ? Literals.kind(column.getKind(), column)
        : Literals.kindOf(Literals.unit(column.getUnit(), column));
  }

  private Cell cell(Row row, int column) {
    if (row.getCells().size() != table.getColumns().size()) {
      throw new CompileException(
          row,
          "This row has %d cells, but the table has %d columns."
              .formatted(row.getCells().size(), table.getColumns().size()));
    }
    return row.getCells().get(column);
  }

  /** A cell in SI units, or empty for a dash. */
  private Optional<Double> si(Row row, int column, Kind kind) {
    Cell cell = cell(row, column);
    Column heading = table.getColumns().get(column);
    return cell.getText().equals("-")
        ? Optional.empty()
        : Optional.of(
            Literals.quantity(
                    Literals.number(cell.getText(), cell),
                    Literals.unit(heading.getUnit(), heading),
                    kind,
                    heading)
                .si());
  }

  private void addKey(Row row) {
    if (hasWords) {
      if (words.contains(cell(row, 0).getText())) {
        throw new CompileException(row, "An earlier row has this key.");
      }
      words.add(cell(row, 0).getText());
      return;
    }
    Band band = is("banded") ? band(row) : point(row);
    if (bands.stream().anyMatch(band::overlaps)) {
      throw new CompileException(
          row,
          "This row overlaps an earlier one."
              + (is("banded")
                  ? " Head the columns 'over' and 'to', or 'from' and 'under', if the rows share their ends."
                  : ""));
    }
    if (is("interpolated") && !bands.isEmpty() && band.from() < bands.getLast().from()) {
      throw new CompileException(
          row, "The keys of an interpolated table must rise from row to row.");
    }
    bands.add(band);
  }

  private Band point(Row row) {
    double si =
        si(row, 0, kindOf(0)).orElseThrow(() -> new CompileException(row, "This row needs a key."));
    return new Band(si, true, si, true);
  }

  private Band band(Row row) {
    String lower = table.getColumns().get(0).getName();
    String upper = table.getColumns().get(1).getName();
    if (!lower.matches("from|over") || !upper.matches("to|under")) {
      throw new CompileException(
          table.getColumns().getFirst(),
          "A banded table starts with the column 'from' or 'over', and then 'to' or 'under'.");
    }
    Band band =
        new Band(
            si(row, 0, kindOf(0)).orElse(Double.NEGATIVE_INFINITY),
            lower.equals("from"),
            si(row, 1, kindOf(0)).orElse(Double.POSITIVE_INFINITY),
            upper.equals("to"));
    if (!band.overlaps(band)) {
      throw new CompileException(row, "This band is empty: its lower end comes first.");
    }
    return band;
  }

  /**
   * The row that covers a key, or the row below it in an interpolated table; -1 if there is none.
   */
  private int rowOf(Object key) {
    if (!(key instanceof Figure figure)) {
      return words.indexOf(key);
    }
    double si = figure.si();
    for (int row = 0; row < bands.size(); row++) {
      boolean between =
          is("interpolated")
              && row + 1 < bands.size()
              && new Band(bands.get(row).from(), false, bands.get(row + 1).from(), false)
                  .covers(si);
      if (between || bands.get(row).covers(si)) {
        return row;
      }
    }
    return -1;
  }

  private Value column(int index) {
    Column column = table.getColumns().get(index);
    Kind kind = kindOf(index);
    String label = Objects.requireNonNullElse(column.getLabel(), Literals.LIMIT);
    List<Optional<Double>> cells =
        table.getRows().stream().map(row -> si(row, index, kind)).toList();
    String method = "the table " + table.getName();
    return Value.of(
        new Type.Amount(kind),
        Words.label(column.getName()),
        frame -> {
          Object key = frame.get(table);
          if (key instanceof Figure figure && figure.isKnown() && isBetweenRows(figure, cells)) {
            return interpolated(
                    Formula.of(label, kind, BETWEEN + table.getName()), figure, cells, kind)
                .compute(() -> lookUp(key, cells, frame));
          }
          Formula formula =
              Formula.of(label, kind, method + (hasWords ? ", for " + key : ", for {key}"))
                  .citing(Objects.requireNonNullElse(table.getClause(), ""));
          return (key instanceof Figure figure ? formula.with("key", figure) : formula)
              .compute(() -> lookUp(key, cells, frame));
        });
  }

  private boolean isBetweenRows(Figure key, List<Optional<Double>> cells) {
    int row = rowOf(key);
    return row >= 0
        && !bands.get(row).covers(key.si())
        && cells.get(row).isPresent()
        && cells.get(row + 1).isPresent();
  }

  /** Adds the key, and the rows on either side of it. */
  private Formula interpolated(
      Formula formula, Figure key, List<Optional<Double>> cells, Kind kind) {
    String source = "the table " + table.getName();
    formula.with("x0", key).citing(Objects.requireNonNullElse(table.getClause(), ""));
    for (int side = 0; side < 2; side++) {
      int row = rowOf(key) + side;
      String which = side == 0 ? " of the row before" : " of the row after";
      formula
          .with(
              "x" + (1 + side),
              Figure.cited("Key" + which, new Quantity(bands.get(row).from(), key.kind()), source))
          .with(
              "x" + (3 + side),
              Figure.cited(
                  "Value" + which, new Quantity(cells.get(row).orElseThrow(), kind), source));
    }
    return formula;
  }

  private double lookUp(Object key, List<Optional<Double>> cells, Frame frame) {
    int row = rowOf(key);
    Optional<Double> value = row < 0 ? Optional.empty() : cells.get(row);
    if (value.isPresent() && key instanceof Figure figure && !bands.get(row).covers(figure.si())) {
      double share =
          (figure.si() - bands.get(row).from())
              / (bands.get(row + 1).from() - bands.get(row).from());
      value = value.flatMap(low -> cells.get(row + 1).map(high -> low + share * (high - low)));
    }
    Result.require(
        value.isPresent()
            ? List.of()
            : frame
                .run()
                .outsideTable(Text.of("The table {} gives nothing for {}.", table.getName(), key)));
    return value.orElseThrow();
  }
}
