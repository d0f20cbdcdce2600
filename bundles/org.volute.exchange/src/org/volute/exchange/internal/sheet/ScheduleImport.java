package org.volute.exchange.internal.sheet;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;
import static org.volute.dsl.syntax.Quoting.quoteIfNeeded;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.sheet.SheetTable;
import org.volute.dsl.sheet.SoughtColumn;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Kind;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.values.TableColumn;

/**
 * Writes a sewer from a schedule of manholes, and a low-pressure sewer from one of zones. The given
 * material is used for each row that has none.
 */
public record ScheduleImport(SheetTable sheet, LiftText text, Optional<String> material) {
  private static final String LEVEL = "( el| elev| elevation| level)?";
  private static final SoughtColumn MANHOLE =
      words(
          "manhole",
          "((upstream|us|from) )?(mh|manhole|structure)( id| no| name| number)?|from|id|name",
          true);
  private static final SoughtColumn ZONE = words("zone", "zone( id| no| name| number)?", true);
  private static final SoughtColumn TO =
      words(
          "to",
          "((flows|connects|drains) )?to( mh| manhole| zone)?|(downstream|ds|next)( mh| manhole| structure| zone)?",
          false);
  private static final SoughtColumn RIM =
      new SoughtColumn("rim", "(rim|cover|lid)" + LEVEL, Optional.of(Kind.ELEVATION), true);
  private static final SoughtColumn GROUND =
      number("ground", TableColumn.GROUND.names(), Kind.ELEVATION);
  private static final SoughtColumn DIAMETER =
      number("manhole diameter", "(mh|manhole) (dia|diameter|size)", Kind.LENGTH);
  private static final SoughtColumn INVERT =
      number("invert", "(inv|invert)" + LEVEL, Kind.ELEVATION);
  private static final SoughtColumn INVERT_IN =
      number("invert in", "(inv|invert)" + LEVEL + " in", Kind.ELEVATION);
  private static final SoughtColumn INVERT_OUT =
      number(
          "invert out",
          "(inv|invert)" + LEVEL + " out|(upstream|us) (inv|invert)" + LEVEL,
          Kind.ELEVATION);
  private static final SoughtColumn INVERT_END =
      number("downstream invert", "(downstream|ds) (inv|invert)" + LEVEL, Kind.ELEVATION);
  private static final SoughtColumn LENGTH =
      number("length", "((pipe|reach|main) )?(length|len)", Kind.LENGTH);
  private static final SoughtColumn ZONE_LENGTH =
      new SoughtColumn(LENGTH.word(), LENGTH.names(), LENGTH.kind(), true);
  private static final SoughtColumn SIZE =
      number("size", "((pipe|main|nominal) )?size|pipe (dia|diameter)", Kind.DIAMETER);
  private static final SoughtColumn MATERIAL =
      words("material", "(pipe )?material|pipe( type)?", false);
  private static final SoughtColumn HOMES =
      number("homes", "((no|number) of )?(homes|houses|dwellings)", Kind.RATIO);
  private static final SoughtColumn LOWEST =
      number("lowest off", "(lowest|min) (pump )?(off|el|elev|elevation)( level)?", Kind.ELEVATION);
  private static final SoughtColumn HIGHEST =
      number("highest off", "(highest|max) (pump )?off( level)?", Kind.ELEVATION);
  private static final SoughtColumn OUTLET =
      number("outlet", "(outlet|discharge)( inv| invert)?" + LEVEL, Kind.ELEVATION);
  private static final List<SoughtColumn> LOADS =
      List.of(
          number("lots", "lots", Kind.RATIO),
          HOMES,
          number("people", "people|population", Kind.RATIO),
          number("acres", "acres", Kind.RATIO));

  /** The columns of a schedule of manholes. Each row may also give the pipe that leaves it. */
  static final List<SoughtColumn> MANHOLES =
      Stream.concat(
              Stream.of(
                  MANHOLE,
                  TO,
                  RIM,
                  GROUND,
                  DIAMETER,
                  INVERT,
                  INVERT_IN,
                  INVERT_OUT,
                  INVERT_END,
                  LENGTH,
                  SIZE,
                  MATERIAL),
              LOADS.stream())
          .toList();

  /** The columns of a schedule of zones. */
  static final List<SoughtColumn> ZONES =
      List.of(ZONE, TO, HOMES, LOWEST, HIGHEST, ZONE_LENGTH, SIZE, MATERIAL, OUTLET);

  private static SoughtColumn words(String word, String names, boolean required) {
    return new SoughtColumn(word, names, Optional.empty(), required);
  }

  private static SoughtColumn number(String word, String names, Kind kind) {
    return new SoughtColumn(word, names, Optional.of(kind), false);
  }

  /** Writes a {@code sewer} block. A manhole that nothing leaves ends the line, as an outfall. */
  void sewer(String name) throws SheetException {
    Map<String, SheetTable.Row> rows = named(MANHOLE);
    Set<String> receivers =
        sheet.rows().stream()
            .flatMap(row -> row.get(TO).stream())
            .collect(toCollection(LinkedHashSet::new));
    text.line("sewer %s {", quoteIfNeeded(name));
    rows.forEach(
        (id, row) -> {
          if (row.get(TO).isPresent() || !receivers.contains(id)) {
            manhole(id, row);
          }
        });
    for (String id : receivers) {
      Optional<SheetTable.Row> row = Optional.ofNullable(rows.get(id));
      if (row.flatMap(each -> each.get(TO)).isEmpty()) {
        outfall(id, row);
      }
    }
    text.line("");
    for (SheetTable.Row row : sheet.rows()) {
      if (row.get(TO).isPresent()) {
        reach(row, Optional.ofNullable(rows.get(row.get(TO).get())));
      }
    }
    text.line("}");
  }

  private void manhole(String id, SheetTable.Row row) {
    List<Optional<String>> values =
        new ArrayList<>(
            List.of(
                value("rim", row, RIM),
                value("ground", row, GROUND),
                value("diameter", row, DIAMETER)));
    for (SoughtColumn load : LOADS) {
      values.add(
          row.get(load)
              .filter(count -> Double.parseDouble(count) != 0)
              .map(count -> "load " + count + " " + load.word()));
    }
    text.from(row.line()).line("manhole %s { %s }", quoteIfNeeded(id), join(values));
  }

  private void outfall(String id, Optional<SheetTable.Row> row) {
    text.remark("%s leads nowhere, so it is an outfall. If it is a station, remove that line.", id);
    Optional<String> ground =
        row.flatMap(each -> value("ground", each, GROUND).or(() -> value("ground", each, RIM)));
    text.line("outfall %s { %s }", quoteIfNeeded(id), ground.orElse(""));
  }

  private void reach(SheetTable.Row row, Optional<SheetTable.Row> next) throws SheetException {
    String to = row.get(TO).orElseThrow();
    Optional<String> upstream = sheet.measure(row, INVERT_OUT).or(() -> sheet.measure(row, INVERT));
    Optional<String> invertIn = next.flatMap(end -> sheet.measure(end, INVERT_IN));
    Optional<String> downstream =
        sheet
            .measure(row, INVERT_END)
            .or(() -> invertIn)
            .or(() -> next.flatMap(end -> sheet.measure(end, INVERT)));
    Predicate<SheetTable.Row> needsInvertIn =
        each -> each.get(TO).equals(row.get(TO)) && each.get(INVERT_END).isEmpty();
    if (invertIn.isPresent()
        && needsInvertIn.test(row)
        && sheet.rows().stream().filter(needsInvertIn).count() > 1) {
      throw new SheetException(
          row.line(),
          "Several pipes enter %s, which has one 'invert in'. Add a column 'downstream invert'."
              .formatted(to));
    }
    Optional<String> inverts =
        upstream.map(level -> "inverts " + level + downstream.map(end -> " to " + end).orElse(""));
    String from = quoteIfNeeded(row.get(MANHOLE).orElseThrow());
    String values = join(List.of(pipe(row, LENGTH), inverts));
    text.from(row.line()).line("reach %s to %s { %s }", from, quoteIfNeeded(to), values);
  }

  /** Writes a {@code low-pressure} block. */
  void network(String name) throws SheetException {
    Map<String, SheetTable.Row> rows = named(ZONE);

    text.line("low-pressure %s {", quoteIfNeeded(name));
    for (SheetTable.Row row : sheet.rows()) {
      String id = row.get(ZONE).orElseThrow();
      // Makers' tables show the last zone as leading to itself.
      Optional<String> to =
          row.get(TO)
              .filter(
                  next ->
                      !next.equals(id)
                          && (rows.containsKey(next) || !next.matches("(?i)outlet|outfall|end")));
      List<Optional<String>> values =
          List.of(
              value("homes", row, HOMES),
              value("lowest-off", row, LOWEST),
              value("highest-off", row, HIGHEST),
              pipe(row, ZONE_LENGTH),
              to.map(next -> "to " + quoteIfNeeded(next)),
              value("outlet", row, OUTLET));
      text.from(row.line()).line("zone %s { %s }", quoteIfNeeded(id), join(values));
    }
    text.line("}");
  }

  private Map<String, SheetTable.Row> named(SoughtColumn key) throws SheetException {
    Map<String, SheetTable.Row> rows = new LinkedHashMap<>();
    for (SheetTable.Row row : sheet.rows()) {
      if (row.get(key).isEmpty()) {
        throw new SheetException(
            row.line(), "This row has no name under " + Spelling.quote(key.word()) + ".");
      }
      String name = row.get(key).get();
      if (rows.putIfAbsent(name, row) != null) {
        throw new SheetException(
            row.line(), Spelling.quote(name) + " is here twice. Keep one row for it.");
      }
    }
    return rows;
  }

  private Optional<String> pipe(SheetTable.Row row, SoughtColumn length) throws SheetException {
    if (row.get(length).isEmpty() && row.get(SIZE).isEmpty()) {
      return Optional.empty();
    }
    if (row.get(length).isEmpty() || row.get(SIZE).isEmpty()) {
      throw new SheetException(row.line(), "A pipe needs both a 'length' and a 'size'.");
    }
    Optional<String> named = row.get(MATERIAL).or(() -> material);
    if (named.isEmpty()) {
      throw new SheetException(
          row.line(),
          "The pipe has no material. Add a column 'material', or name one for all pipes, such as 'pvc-d3034 sdr-35'.");
    }
    return Optional.of(
        "pipe %s of %s %s"
            .formatted(
                sheet.measure(row, length).orElseThrow(),
                sheet.measure(row, SIZE).orElseThrow(),
                product(named.get(), row.line())));
  }

  /** Spells a material as the language does: {@code pvc-d3034 sdr-35} for "PVC D3034 SDR 35". */
  public static String product(String typed, int line) throws SheetException {
    String plain =
        typed
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\b(astm|awwa) |,", " ")
            .strip()
            .replaceAll("[ _-]+", "-")
            .replaceFirst("^dip?\\b", "ductile-iron")
            .replaceFirst("-(s?dr|sch|class|pc|ps)(?:edule)?-?(\\d[\\d.]*)$", " $1-$2");
    if (!plain.matches("[a-z][a-z\\d-]*( [a-z][a-z\\d.-]*)?")) {
      throw new SheetException(
          line, Spelling.quote(typed) + " is not a material. Write one such as 'pvc-c900 dr-18'.");
    }
    return plain;
  }

  private Optional<String> value(String keyword, SheetTable.Row row, SoughtColumn column) {
    return sheet.measure(row, column).map(value -> keyword + " " + value);
  }

  private static String join(List<Optional<String>> parts) {
    return parts.stream().flatMap(Optional::stream).collect(joining("  "));
  }
}
