package org.volute.exchange.internal.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.exchange.internal.text.LiftText;

/** Joins a pipe that ends at "mh 3" to the one that leaves "MH-3", so that its flow goes on. */
final class ManholeSpellings {
  private ManholeSpellings() {}

  /** The table, with each lower end spelled as the one manhole that it resembles. */
  static SheetTable unified(SheetTable table, LiftText text) {
    Optional<SoughtColumn> from = column(table, ScheduleColumn.MANHOLE);
    Optional<SoughtColumn> to = column(table, ScheduleColumn.TO);
    if (from.isEmpty() || to.isEmpty()) {
      return table;
    }
    Map<String, Set<String>> names =
        table.rows().stream()
            .flatMap(row -> row.get(from.get()).stream())
            .collect(Collectors.groupingBy(ManholeSpellings::plain, Collectors.toSet()));
    List<SheetTable.Row> rows = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    for (SheetTable.Row row : table.rows()) {
      String written = row.get(to.get()).orElse("");
      Set<String> alike = names.getOrDefault(plain(written), Set.of());
      Map<SoughtColumn, String> cells = new HashMap<>(row.cells());
      // MH-3a may drain to MH-3A.
      if (alike.size() == 1
          && !alike.contains(written)
          && row.get(from.get()).filter(alike::contains).isEmpty()) {
        String name = alike.iterator().next();
        cells.put(to.get(), name);
        changed.add(written + " for " + name);
      }
      rows.add(new SheetTable.Row(row.line(), cells));
    }
    text.list("These spellings are taken for one manhole", changed.stream().distinct().toList());
    return table.withRows(rows);
  }

  private static Optional<SoughtColumn> column(SheetTable table, ScheduleColumn column) {
    return table.units().keySet().stream()
        .filter(each -> each.word().equals(column.word()))
        .findFirst();
  }

  /** Marks between digits are kept, since 1-11 is not 11-1. */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("(?<=\\p{L})[ _#-]+(?=\\d)", "");
  }
}
