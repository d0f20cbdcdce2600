package org.volute.exchange.internal.schedule;

import static org.volute.exchange.internal.schedule.ScheduleColumn.INVERT_IN;
import static org.volute.exchange.internal.schedule.ScheduleColumn.INVERT_OUT;
import static org.volute.exchange.internal.schedule.ScheduleColumn.MANHOLE;
import static org.volute.exchange.internal.schedule.ScheduleColumn.TO;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetTable;
import org.volute.exchange.ImportRequest.Contents;
import org.volute.model.diagnostics.Spelling;

/**
 * Decides whose the columns "invert in" and "invert out" are. In a schedule of manholes, they are
 * the pipes that enter and leave the row's manhole. In one of pipes, they are the two ends of the
 * row's pipe.
 */
record InvertsInAndOut(Schedule schedule, Map<String, SheetTable.Row> rowsByName) {
  /** Whose the two columns are. */
  enum Reading {
    OF_THE_MANHOLE("'invert in' and 'invert out' are taken for those of each row's manhole."),
    IN_IS_UPSTREAM(
        "'invert in' is taken for the upper end of each row's pipe, and 'invert out' for its lower end."),
    OUT_IS_UPSTREAM(
        "'invert out' is taken for the upper end of each row's pipe, and 'invert in' for its lower end.");

    private final String remark;

    Reading(String remark) {
      this.remark = remark;
    }

    String remark() {
      return "The column " + remark;
    }
  }

  Reading decide(Optional<Contents> stated) throws SheetException {
    List<Double> drops = schedule.rows().stream().flatMap(row -> dropM(row, row).stream()).toList();
    boolean outIsHigher = 2 * drops.stream().filter(drop -> drop < 0).count() > drops.size();
    Reading ofPipes = outIsHigher ? Reading.OUT_IS_UPSTREAM : Reading.IN_IS_UPSTREAM;
    if (!schedule.has(TO) || drops.isEmpty() || stated.equals(Optional.of(Contents.MANHOLES))) {
      return Reading.OF_THE_MANHOLE;
    }
    if (outIsHigher || stated.isPresent()) {
      return ofPipes;
    }
    long asPipes = matchingSlopes(row -> dropM(row, row));
    long asManholes = matchingSlopes(this::stepToNextM);
    if (asPipes != asManholes) {
      return asPipes > asManholes ? ofPipes : Reading.OF_THE_MANHOLE;
    }
    return byShape()
        .orElseThrow(
            () ->
                new SheetException(
                    schedule.rows().getFirst().line(),
                    "%s and %s may be those of each manhole, or the two ends of each pipe, and no column of slopes tells which. Say so with --as manholes or --as pipes."
                        .formatted(
                            Spelling.quote(schedule.heading(INVERT_IN)),
                            Spelling.quote(schedule.heading(INVERT_OUT)))));
  }

  /**
   * A manhole at the top of a line has no invert in, and sewers fall more along pipes than across
   * manholes.
   */
  private Optional<Reading> byShape() {
    Set<String> fed =
        schedule.rows().stream()
            .flatMap(row -> schedule.text(row, TO).stream())
            .collect(Collectors.toSet());
    boolean topsHaveNoInlet =
        rowsByName.entrySet().stream()
            .filter(each -> !fed.contains(each.getKey()))
            .allMatch(each -> schedule.text(each.getValue(), INVERT_IN).isEmpty());
    if (topsHaveNoInlet) {
      return Optional.of(Reading.OF_THE_MANHOLE);
    }
    Set<Boolean> fallsWithinRows =
        schedule.rows().stream()
            .flatMap(
                row ->
                    dropM(row, row)
                        .flatMap(drop -> stepToNextM(row).map(step -> drop > step))
                        .stream())
            .collect(Collectors.toSet());
    boolean namesBothEnds =
        schedule.heading(MANHOLE).matches("(?i).*\\b(from|start|up|upstream|us)\\b.*");
    if (fallsWithinRows.equals(Set.of(true)) && namesBothEnds) {
      return Optional.of(Reading.IN_IS_UPSTREAM);
    }
    return fallsWithinRows.equals(Set.of(false))
        ? Optional.of(Reading.OF_THE_MANHOLE)
        : Optional.empty();
  }

  private long matchingSlopes(Function<SheetTable.Row, Optional<Double>> fallM) {
    return schedule.rows().stream()
        .filter(row -> StatedSlope.agrees(schedule, row, fallM.apply(row)).orElse(false))
        .count();
  }

  /** One row's invert in, less another's invert out. */
  private Optional<Double> dropM(SheetTable.Row in, SheetTable.Row out) {
    return schedule
        .amount(in, INVERT_IN)
        .flatMap(upper -> schedule.amount(out, INVERT_OUT).map(lower -> upper.si() - lower.si()));
  }

  private Optional<Double> stepToNextM(SheetTable.Row row) {
    return schedule
        .text(row, TO)
        .map(rowsByName::get)
        .flatMap(next -> dropM(next, row))
        .map(rise -> -rise);
  }
}
