package org.volute.exchange.internal.schedule;

import static org.volute.dsl.syntax.Quoting.quoteIfNeeded;
import static org.volute.exchange.internal.schedule.ScheduleColumn.DIAMETER;
import static org.volute.exchange.internal.schedule.ScheduleColumn.HIGHEST_OFF;
import static org.volute.exchange.internal.schedule.ScheduleColumn.HOMES;
import static org.volute.exchange.internal.schedule.ScheduleColumn.LOWEST_OFF;
import static org.volute.exchange.internal.schedule.ScheduleColumn.OUTLET;
import static org.volute.exchange.internal.schedule.ScheduleColumn.SIZE;
import static org.volute.exchange.internal.schedule.ScheduleColumn.TO;
import static org.volute.exchange.internal.schedule.ScheduleColumn.ZONE;
import static org.volute.model.values.MeasureReader.UNKNOWN;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetTable;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.PipeNames;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/** Reads a schedule of the zones of a low-pressure sewer. */
public final class ZoneSchedule {
  private final Schedule schedule;
  private final LiftText text;
  private final ImportRequest request;

  public ZoneSchedule(SheetTable table, LiftText text, ImportRequest request) {
    this.schedule = new Schedule(table);
    this.text = text;
    this.request = request;
  }

  /** Writes a {@code low-pressure} block. */
  public void write(String name) throws SheetException {
    Set<String> zones = new HashSet<>();
    for (SheetTable.Row row : schedule.rows()) {
      if (!zones.add(schedule.name(row, ZONE))) {
        throw Schedule.twice(schedule.name(row, ZONE), row);
      }
    }
    text.line("low-pressure %s {", quoteIfNeeded(name));
    for (SheetTable.Row row : schedule.rows()) {
      String zone = schedule.name(row, ZONE);
      // Makers' tables show the last zone as leading to itself.
      Optional<String> to =
          schedule
              .text(row, TO)
              .filter(
                  next ->
                      !next.equals(zone)
                          && (zones.contains(next) || !next.matches("(?i)outlet|outfall|end")));
      String lines =
          Stream.of(
                  line("homes", row, HOMES),
                  line("lowest-off", row, LOWEST_OFF),
                  line("highest-off", row, HIGHEST_OFF),
                  pipe(row),
                  to.map(next -> "to " + quoteIfNeeded(next)),
                  line("outlet", row, OUTLET))
              .flatMap(Optional::stream)
              .collect(Collectors.joining("  "));
      text.from(row.line()).line("zone %s { %s }", quoteIfNeeded(zone), lines);
    }
    text.line("}");
  }

  private Optional<String> line(String keyword, SheetTable.Row row, ScheduleColumn column) {
    return schedule.amount(row, column).map(value -> keyword + " " + value.text());
  }

  private Optional<String> pipe(SheetTable.Row row) throws SheetException {
    PipeCallout pipe = schedule.pipe(row, schedule.has(SIZE) ? SIZE : DIAMETER);
    if (pipe.length().isEmpty() && pipe.size().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "pipe %s of %s %s"
            .formatted(
                pipe.length().map(Amount::text).orElse(UNKNOWN),
                pipe.size().map(Amount::text).orElse(UNKNOWN),
                material(pipe)));
  }

  private String material(PipeCallout pipe) throws SheetException {
    Optional<String> written = pipe.material().filter(PipeNames::saysSomething);
    Optional<String> product =
        written.flatMap(each -> PipeNames.product(each, pipe.size(), PipeNames.Service.PRESSURE));
    if (written.isEmpty() && request.material().isPresent()) {
      product =
          Optional.of(
              PipeNames.chosen(request.material().get(), pipe.size(), PipeNames.Service.PRESSURE));
    }
    String what = written.or(request::material).map(Spelling::quote).orElse("");
    if (product.isEmpty()) {
      text.remark(
          written.isEmpty()
              ? "Some pipes have no material%s, so it is unknown unless --material names one."
              : "The material %s is not in the catalog, so it is unknown.",
          what);
      return UNKNOWN;
    }
    if (!product.get().contains(" ")) {
      text.remark("%s names no one class of pipe in its size, so its bore is unknown.", what);
      return product.get() + " bore " + UNKNOWN;
    }
    text.remark("%s is read as %s.", what, product.get());
    return product.get();
  }
}
