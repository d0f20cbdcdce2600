package org.volute.dsl.ide.edit;

import static org.volute.model.lift.LiftPackage.Literals.ROW__CELLS;
import static org.volute.model.lift.LiftPackage.Literals.TABLE__ROWS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.internal.BadValueException;
import org.volute.model.internal.Heading;
import org.volute.model.internal.Measures;
import org.volute.model.internal.Spelling;
import org.volute.model.lift.Table;

/** Changes a pump's curve or a main's profile, row by row, so that comments among the rows stay. */
public final class TableEditor {
  private final Source source;
  private final ElementPath path;
  private final UnitSystem units;
  private final Layout layout;
  private final Grid grid;

  /** Takes the path to the table, and the system whose units a new column is in. */
  public TableEditor(Source source, ElementPath path, UnitSystem units) {
    source.requireWellFormed();
    this.source = source;
    this.path = path;
    this.units = units;
    layout = new Layout(source);
    grid = Grid.of(source.model(), path);
    if (path.in(source.model()).orElse(null) instanceof Table table && table.getSource() != null) {
      throw new EditRefusedException(
          "This table is read from " + Spelling.quote(table.getSource()) + ". Change it there.");
    }
  }

  /** Changes one cell. The row just past the last is added, and so is a column that is missing. */
  public List<Edit> setCell(int row, Heading heading, String typed) {
    if (typed.strip().equals(grid.cell(row, heading))) {
      return List.of();
    }
    String cell;
    try {
      cell = PastedTable.cell(typed, heading);
    } catch (BadValueException e) {
      throw new EditRefusedException(e.getMessage());
    }
    Grid changed = including(heading).withCell(row, heading, cell);
    Optional<Span> written =
        grid.indexOf(heading) < 0
            ? Optional.empty()
            : source.span(path.child(TABLE__ROWS, row), ROW__CELLS, grid.indexOf(heading));
    return written.isPresent()
        ? checked(List.of(inPlace(written.get(), cell)), changed)
        : write(changed);
  }

  /** Says which unit a column's numbers are in. They are not converted. */
  public List<Edit> setUnit(Heading heading, String unit) {
    if (!Measures.symbols(heading.kind()).contains(unit)) {
      throw new EditRefusedException(
          "Use " + Spelling.either(Measures.symbols(heading.kind())) + ".");
    }
    Grid wider = including(heading);
    return write(wider.withHead(heading, new Grid.Head(wider.head(heading, units).name(), unit)));
  }

  /** Adds a row of unknown cells below a row. */
  public List<Edit> insertBelow(int row) {
    requireFullRows();
    String line =
        new Grid(
                grid.columns(),
                Stream.concat(grid.rows().stream(), Stream.of(grid.blankRow())).toList())
            .lines()
            .getLast();
    return List.of(layout.after(lines().get(row + 1), line));
  }

  /** Removes a row. */
  public List<Edit> removeRow(int row) {
    return List.of(layout.remove(source.withoutComment(lines().get(row + 1))));
  }

  /**
   * Replaces the whole table with cells from a spreadsheet, since old cells would not fit new rows.
   */
  public List<Edit> paste(String cells) {
    return write(
        new PastedTable(Heading.of(path.feature()), heading -> grid.head(heading, units))
            .read(cells));
  }

  /** The padding after a cell gives and takes, so that an aligned table stays so. */
  private Edit inPlace(Span old, String cell) {
    Span padded = new Span(old.start(), source.widened(old, 0, 1).end() - 1);
    boolean aligned = source.text(new Span(old.end(), padded.end())).matches(" {2,}");
    return aligned
        ? padded.replacedBy(cell + " ".repeat(Math.max(1, padded.length() - cell.length())))
        : old.replacedBy(cell);
  }

  private Grid including(Heading wanted) {
    requireFullRows();
    Grid wider = grid;
    for (Heading heading : Heading.of(path.feature())) {
      wider = heading.required() || heading == wanted ? wider.withColumn(heading, units) : wider;
    }
    return wider;
  }

  private void requireFullRows() {
    if (grid.rows().stream().anyMatch(row -> row.size() != grid.columns().size())) {
      throw new EditRefusedException(
          "A row of this table has too few or too many cells. Mend it in the text.");
    }
  }

  private List<Edit> write(Grid changed) {
    List<String> wanted = changed.lines();
    List<Span> present = lines();
    if (present.isEmpty()) {
      String body = String.join("\n", wanted);
      return checked(
          List.of(
              path.in(source.model())
                  .map(table -> layout.first(table, body))
                  .orElseGet(
                      () -> layout.create(path, ElementText.of(path.type(), Map.of(), body)))),
          changed);
    }
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < present.size(); i++) {
      if (i >= wanted.size()) {
        edits.add(layout.remove(source.withoutComment(present.get(i))));
      } else if (!Values.same(source.text(present.get(i)), wanted.get(i))) {
        edits.add(source.withoutComment(present.get(i)).replacedBy(wanted.get(i)));
      }
    }
    if (wanted.size() > present.size()) {
      edits.add(
          layout.after(
              present.getLast(), String.join("\n", wanted.subList(present.size(), wanted.size()))));
    }
    return checked(edits, changed);
  }

  private List<Edit> checked(List<Edit> edits, Grid meant) {
    return source.checked(
        edits,
        after -> Grid.of(after.model(), path).equals(meant),
        "This table cannot be changed here. Change it in the text.");
  }

  /** The header and then each row. */
  private List<Span> lines() {
    List<Span> lines = new ArrayList<>();
    if (!grid.columns().isEmpty()) {
      Table table = (Table) path.in(source.model()).orElseThrow();
      Span names =
          new Span(
              NodeModelUtils.getNode(table.getColumns().getFirst()).getOffset(),
              NodeModelUtils.getNode(table.getColumns().getLast()).getEndOffset());
      lines.add(source.widened(names, 1, 1));
      table.getRows().forEach(row -> lines.add(Span.of(NodeModelUtils.getNode(row))));
    }
    return lines;
  }
}
