package org.volute.exchange.internal.schedule;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.Conduit;
import org.volute.exchange.internal.sewer.PipeNames;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/** The cells of a schedule, by their meaning. */
final class Schedule {
  private final SheetTable table;
  private final Map<ScheduleColumn, SoughtColumn> columns = new EnumMap<>(ScheduleColumn.class);

  /** Whether the column "Pipe" holds names, and not descriptions. */
  private final boolean namesPipes;

  Schedule(SheetTable table) {
    this.table = table;
    for (ScheduleColumn column : ScheduleColumn.values()) {
      table.units().keySet().stream()
          .filter(sought -> sought.word().equals(column.word()))
          .forEach(sought -> columns.put(column, sought));
    }
    namesPipes =
        rows().stream()
            .flatMap(row -> text(row, ScheduleColumn.PIPE).stream())
            .noneMatch(each -> PipeCallout.of(each).describes());
  }

  List<SheetTable.Row> rows() {
    return table.rows();
  }

  boolean has(ScheduleColumn column) {
    return columns.containsKey(column);
  }

  /** The heading as the sheet has it, or nothing if the sheet lacks the column. */
  String heading(ScheduleColumn column) {
    return has(column) ? table.headings().getOrDefault(columns.get(column), "") : "";
  }

  Optional<String> text(SheetTable.Row row, ScheduleColumn column) {
    return Optional.ofNullable(columns.get(column)).flatMap(row::get);
  }

  Optional<Amount> amount(SheetTable.Row row, ScheduleColumn column) {
    return text(row, column)
        .map(
            digits ->
                new Amount(
                    Double.parseDouble(digits),
                    table.units().getOrDefault(columns.get(column), Unit.NONE)));
  }

  String name(SheetTable.Row row, ScheduleColumn column) throws SheetException {
    return text(row, column)
        .orElseThrow(
            () ->
                new SheetException(
                    row.line(),
                    "This row has no name under " + Spelling.quote(heading(column)) + "."));
  }

  /** The refusal of a second row for one name. */
  static SheetException twice(String name, SheetTable.Row row) {
    return new SheetException(
        row.line(), Spelling.quote(name) + " is here twice. Keep one row for it.");
  }

  /** A row's pipe, from its own columns or else from a description such as {@code 8" PVC}. */
  PipeCallout pipe(SheetTable.Row row, ScheduleColumn size) {
    PipeCallout described = PipeCallout.of(text(row, ScheduleColumn.PIPE).orElse(""));
    PipeCallout material = PipeCallout.of(text(row, ScheduleColumn.MATERIAL).orElse(""));
    String wallClass =
        text(row, ScheduleColumn.WALL_CLASS)
            .map(
                each ->
                    " "
                        + (Character.isDigit(each.charAt(0))
                            ? heading(ScheduleColumn.WALL_CLASS) + " "
                            : "")
                        + each)
            .orElse("");
    return new PipeCallout(
        length(row).or(described::length),
        amount(row, size).or(described::size).or(material::size),
        material
            .material()
            .or(() -> namesPipes ? Optional.empty() : described.material())
            .or(() -> materialInDescription(row))
            .map(each -> each + wallClass));
  }

  /** SewerCAD lists the drawn length beside a typed one, and a flag says which counts. */
  private Optional<Amount> length(SheetTable.Row row) {
    Optional<Amount> typed =
        amount(row, ScheduleColumn.USER_LENGTH).filter(length -> length.value() > 0);
    boolean isTyped =
        text(row, ScheduleColumn.HAS_USER_LENGTH)
            .map(flag -> flag.matches("(?i)true|yes|y|x|1"))
            .orElse(typed.isPresent());
    Optional<Amount> listed = amount(row, ScheduleColumn.LENGTH);
    if (!isTyped || has(ScheduleColumn.LENGTH) && isChosen(ScheduleColumn.LENGTH)) {
      return listed;
    }
    return typed.or(
        () -> listed.filter(length -> !heading(ScheduleColumn.LENGTH).matches("(?i).*scaled.*")));
  }

  private boolean isChosen(ScheduleColumn column) {
    return table.origin().chosen().contains(columns.get(column));
  }

  /**
   * Civil 3D names the material in a part's description. Beside a rim, that may be the manhole's.
   */
  private Optional<String> materialInDescription(SheetTable.Row row) {
    PipeCallout part = PipeCallout.of(text(row, ScheduleColumn.DESCRIPTION).orElse(""));
    return part.material()
        .filter(each -> !has(ScheduleColumn.RIM) && part.size().isPresent())
        .filter(each -> PipeNames.product(each, part.size()).isPresent());
  }

  /** Whether a row's pipe is one round barrel, as a reach must be. */
  boolean isOneRoundPipe(SheetTable.Row row) {
    return amount(row, ScheduleColumn.BARRELS).filter(count -> count.value() > 1).isEmpty()
        && text(row, ScheduleColumn.SHAPE).filter(Conduit::isNotRound).isEmpty();
  }

  /** Beside a rim, the type "Pressure" may be that of a manhole with a bolted cover. */
  boolean isForceMain(SheetTable.Row row) {
    return says(row, "(?i)(.* )?(force ?main|rising main|fm)")
        || !has(ScheduleColumn.RIM) && says(row, "(?i)pressure|pressurized");
  }

  boolean isAbandoned(SheetTable.Row row) {
    return says(row, "(?i)(to be )?(aband(on|oned|\\.)?( in place)?|removed?|demolish(ed)?)");
  }

  private boolean says(SheetTable.Row row, String pattern) {
    return Stream.of(
            ScheduleColumn.TYPE,
            ScheduleColumn.STATUS,
            ScheduleColumn.MATERIAL,
            ScheduleColumn.PIPE)
        .flatMap(column -> text(row, column).stream())
        .anyMatch(each -> each.matches(pattern));
  }

  /** The name of a row's pipe. */
  Optional<String> label(SheetTable.Row row) {
    return text(row, ScheduleColumn.LABEL)
        .or(() -> text(row, ScheduleColumn.PIPE).filter(each -> namesPipes));
  }
}
