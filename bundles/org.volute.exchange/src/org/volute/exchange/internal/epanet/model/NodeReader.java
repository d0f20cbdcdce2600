package org.volute.exchange.internal.epanet.model;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/** Reads the junctions with their demands, the reservoirs and the tanks. */
final class NodeReader {
  private final InpFile file;
  private final Options options;
  private final Lookups lookups;
  private final LiftText text;
  private final Map<String, Node> nodes = new LinkedHashMap<>();

  NodeReader(InpFile file, Options options, Lookups lookups, LiftText text) {
    this.file = file;
    this.options = options;
    this.lookups = lookups;
    this.text = text;
  }

  Map<String, Node> read() throws SheetException {
    junctions();
    for (String section : List.of("RESERVOIRS", "TANKS")) {
      for (InpFile.Row row : file.rows(section)) {
        // EPANET tells the two apart by their number of values, whatever their section.
        add(row.words().size() <= 3 ? reservoir(row) : tank(row));
      }
    }
    for (String section : List.of("DEMANDS", "EMITTERS")) {
      for (InpFile.Row row : file.rows(section)) {
        if (!nodes.containsKey(row.id()) && !isMultiplier(row)) {
          throw row.error("There is no node %s.", Spelling.quote(row.id()));
        }
      }
    }
    return nodes;
  }

  /** Whether a line of the demands is the multiplier of them all, as in older files. */
  private static boolean isMultiplier(InpFile.Row row) {
    return row.keyword(0).equals("MULTIPLY");
  }

  private void junctions() throws SheetException {
    Map<String, List<InpFile.Row>> demands =
        file.rows("DEMANDS").stream().collect(groupingBy(InpFile.Row::id));
    Map<String, Double> emitters = new HashMap<>();
    for (InpFile.Row row : file.rows("EMITTERS")) {
      emitters.put(row.id(), row.number(1, "emitter coefficient"));
    }
    double multiplier = options.demandMultiplier();
    for (InpFile.Row row : file.rows("DEMANDS")) {
      multiplier = isMultiplier(row) ? row.number(1, "value") : multiplier;
    }
    Lookups.Multipliers usual = lookups.patternOrSteady(options.demandPattern());
    for (InpFile.Row row : file.rows("JUNCTIONS")) {
      // The section of demands replaces the demand on a junction's own line.
      int index = demands.containsKey(row.id()) ? 1 : 2;
      double first = 0;
      double mean = 0;
      for (InpFile.Row demand : demands.getOrDefault(row.id(), List.of(row))) {
        double base = multiplier * optional(demand, index, "demand");
        Lookups.Multipliers pattern = lookups.pattern(demand, index + 1, usual);
        first += base * pattern.first();
        mean += base * pattern.mean();
      }
      add(
          new Node.Junction(
              row,
              optional(row, 1, "elevation"),
              first,
              mean,
              emitters.getOrDefault(row.id(), 0.0)));
    }
  }

  private static double optional(InpFile.Row row, int index, String name) throws SheetException {
    return index < row.words().size() ? row.number(index, name) : 0;
  }

  private Node reservoir(InpFile.Row row) throws SheetException {
    double level =
        row.number(1, "head") * lookups.pattern(row, 2, Lookups.Multipliers.STEADY).first();
    if (row.words().size() > 2) {
      text.remark(
          "The level of reservoir %s follows a pattern. It is taken at time zero: %s.",
          row.id(), options.units().length(level));
    }
    return new Node.Reservoir(row, level);
  }

  private Node tank(InpFile.Row row) throws SheetException {
    double floor = row.number(1, "elevation");
    double level = floor + row.number(2, "initial level");
    double diameter = row.number(5, "diameter");
    if (diameter == 0) {
      return new Node.Reservoir(row, level);
    }
    boolean curved = !row.keyword(7).isEmpty() && !row.matches(7, "*");
    return new Node.Tank(
        row,
        level,
        floor,
        floor + row.number(3, "minimum level"),
        floor + row.number(4, "maximum level"),
        diameter,
        curved ? Optional.of(lookups.curve(row, 7)) : Optional.empty(),
        row.matches(8, "YES"));
  }

  private void add(Node node) throws SheetException {
    if (nodes.putIfAbsent(node.id(), node) != null) {
      throw node.row().error("The node %s is here twice.", Spelling.quote(node.id()));
    }
  }
}
