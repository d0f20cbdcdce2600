package org.volute.exchange.internal.swmm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile.Row;

/**
 * The levels at which SWMM starts and stops its pumps. They come from each pump's own row, and from
 * the rules whose one condition is the level in its well.
 */
final class PumpControls {
  /** A level that starts or stops a pump, as an elevation. */
  private record Switch(boolean starts, double level) {}

  private final SwmmNetwork network;
  private final FlowTree tree;
  private final Map<String, SwmmLink> pumps = new HashMap<>();
  private final Map<SwmmLink, List<Switch>> switches = new HashMap<>();

  PumpControls(SwmmNetwork network, FlowTree tree, ListedRemarks remarks) throws SheetException {
    this.network = network;
    this.tree = tree;
    for (SwmmLink pump : network.links().stream().filter(SwmmLink::isPump).toList()) {
      pumps.put(SwmmFile.key(pump.name()), pump);
      addDepth(pump, true, SwmmFile.optional(pump.row, 5, "startup depth"));
      addDepth(pump, false, SwmmFile.optional(pump.row, 6, "shutoff depth"));
    }
    List<List<Row>> rules = new ArrayList<>();
    for (Row row : network.file.rows(SwmmFile.Section.CONTROLS)) {
      if (row.keyword(0).equals("RULE")) {
        rules.add(new ArrayList<>());
      }
      if (!rules.isEmpty() && !row.keyword(0).equals("PRIORITY")) {
        rules.getLast().add(row);
      }
    }
    for (List<Row> rule : rules) {
      if (!read(rule.subList(1, rule.size()))) {
        remarks.add(
            "These rules are left out, since they do not simply start or stop a pump by the level in its well",
            rule.getFirst().word(1, "name"));
      }
    }
  }

  /** A depth of zero is SWMM's way to give none. */
  private void addDepth(SwmmLink pump, boolean starts, double depth) {
    if (depth > 0) {
      add(pump, new Switch(starts, pump.from().invert + depth));
    }
  }

  private void add(SwmmLink pump, Switch level) {
    switches.computeIfAbsent(pump, none -> new ArrayList<>()).add(level);
  }

  /** Reads a whole rule, or none of it. */
  private boolean read(List<Row> clauses) throws SheetException {
    int then = clauses.stream().map(row -> row.keyword(0)).toList().indexOf("THEN");
    if (then < 1
        || clauses.stream()
            .anyMatch(row -> row.words().size() != 6 || row.keyword(0).matches("OR|ELSE"))) {
      return false;
    }
    List<Row> actions = clauses.subList(then, clauses.size());
    Set<String> switched = actions.stream().map(PumpControls::subject).collect(Collectors.toSet());
    // A rule may also ask whether its own pump runs, which changes nothing.
    List<Row> conditions =
        clauses.subList(0, then).stream()
            .filter(
                row ->
                    !(isOnPump(row)
                        && switched.equals(Set.of(subject(row)))
                        && row.keyword(4).equals("=")
                        && !row.keyword(5).equals(actions.getFirst().keyword(5))))
            .toList();
    if (conditions.size() != 1 || !isOnLevel(conditions.getFirst())) {
      return false;
    }
    Row condition = conditions.getFirst();
    SwmmNode node = network.node(condition, 2);
    boolean starts = condition.keyword(4).startsWith(">");
    Map<SwmmLink, Switch> found = new HashMap<>();
    for (Row action : actions) {
      SwmmLink pump = pumps.get(subject(action));
      if (pump == null || !switches(action, starts) || !drawsFrom(pump, node)) {
        return false;
      }
      double datum = condition.keyword(3).equals("DEPTH") ? node.invert : 0;
      found.put(pump, new Switch(starts, datum + condition.number(5, "level")));
    }
    found.forEach(this::add);
    return true;
  }

  private static boolean switches(Row action, boolean on) {
    return isOnPump(action) && action.keyword(5).matches(on ? "ON|1([.]0*)?" : "OFF|0([.]0*)?");
  }

  private boolean drawsFrom(SwmmLink pump, SwmmNode node) {
    return node == pump.from() || node == tree.suction(pump).orElse(pump).from();
  }

  private static String subject(Row clause) {
    return SwmmFile.key(clause.words().get(2));
  }

  private static boolean isOnPump(Row clause) {
    return clause.keyword(1).matches("PUMP|LINK") && clause.keyword(3).matches("STATUS|SETTING");
  }

  private static boolean isOnLevel(Row clause) {
    return clause.keyword(1).equals("NODE")
        && clause.keyword(3).matches("DEPTH|HEAD")
        && clause.keyword(4).matches("[<>]=?")
        && clause.keyword(5).matches("[-+.\\d].*");
  }

  /** The lowest level that starts a pump, since rising water meets it first. */
  Optional<Double> start(SwmmLink pump) {
    return levels(pump, true).min(Double::compare);
  }

  /** The highest level that stops a pump. */
  Optional<Double> stop(SwmmLink pump) {
    return levels(pump, false).max(Double::compare);
  }

  private Stream<Double> levels(SwmmLink pump, boolean starts) {
    return switches.getOrDefault(pump, List.of()).stream()
        .filter(each -> each.starts() == starts)
        .map(Switch::level);
  }
}
