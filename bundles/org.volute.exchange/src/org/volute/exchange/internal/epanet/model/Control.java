package org.volute.exchange.internal.epanet.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.model.diagnostics.Spelling;

/**
 * A simple control, or one action of a rule that tests a single level.
 *
 * @param row the control's line, or the rule's first
 * @param trigger absent for a control by time or by a junction's pressure
 * @param actsAtStart whether it has acted before the flows of time zero are found
 */
public record Control(
    InpFile.Row row, String link, Setting setting, Optional<Trigger> trigger, boolean actsAtStart) {
  private static final int DAY_S = 86_400;

  /** The elevation that the water in a tank must rise above, or fall below. */
  public record Trigger(String tank, boolean rising, double level) {}

  /** Reads the controls that are not disabled, in the order of the file, and then the rules. */
  static List<Control> read(InpFile file, Options options, Map<String, Node> nodes)
      throws SheetException {
    List<Control> controls = new ArrayList<>();
    long clockS = options.clockS();
    for (InpFile.Row row : file.rows("CONTROLS")) {
      if (!isDisabled(row)) {
        controls.add(simple(row, clockS, nodes));
      }
    }
    List<List<InpFile.Row>> rules = new ArrayList<>();
    for (InpFile.Row row : file.rows("RULES")) {
      if (rules.isEmpty() || row.matches(0, "RULE")) {
        rules.add(new ArrayList<>());
      }
      rules.getLast().add(row);
    }
    for (List<InpFile.Row> rule : rules) {
      if (!isDisabled(rule.getLast())) {
        controls.addAll(rule(rule, nodes));
      }
    }
    return controls;
  }

  private static boolean isDisabled(InpFile.Row row) {
    return row.matches(row.words().size() - 1, "DISABLED");
  }

  private static Control simple(InpFile.Row row, long clockS, Map<String, Node> nodes)
      throws SheetException {
    String link = row.word(1, "link");
    Setting setting = Setting.read(row, 2);
    if (row.matches(4, "TIME") || row.matches(4, "CLOCKTIME")) {
      long timeS = Options.seconds(row, 5);
      boolean now = row.matches(4, "TIME") ? timeS == 0 : timeS % DAY_S == clockS % DAY_S;
      return new Control(row, link, setting, Optional.empty(), now);
    }
    Node node = nodes.get(row.word(5, "node"));
    if (node == null) {
      throw row.error("There is no node %s.", Spelling.quote(row.words().get(5)));
    }
    boolean rising = row.matches(6, "ABOVE");
    if (!rising && !row.matches(6, "BELOW")) {
      throw row.error("A control on a node must say ABOVE or BELOW.");
    }
    if (!(node instanceof Node.Tank tank)) {
      return new Control(row, link, setting, Optional.empty(), false);
    }
    double level = tank.floor() + row.number(7, "level");
    return new Control(
        row,
        link,
        setting,
        Optional.of(new Trigger(tank.id(), rising, level)),
        rising ? tank.level() >= level : tank.level() <= level);
  }

  /**
   * The actions of a rule, if it is of the form IF one level THEN settings. None acts at time zero.
   */
  private static List<Control> rule(List<InpFile.Row> rows, Map<String, Node> nodes)
      throws SheetException {
    if (rows.size() < 3
        || !rows.get(2).matches(0, "THEN")
        || rows.stream().anyMatch(row -> row.matches(0, "ELSE"))) {
      return List.of();
    }
    InpFile.Row test = rows.get(1);
    boolean depth = test.matches(3, "LEVEL");
    boolean rising = test.matches(4, "ABOVE") || test.matches(4, ">");
    boolean falling = test.matches(4, "BELOW") || test.keyword(4).matches("<=?");
    if (!(rising || falling)
        || !(depth || test.matches(3, "HEAD") || test.matches(3, "GRADE"))
        || !(nodes.get(test.words().get(2)) instanceof Node.Tank tank)) {
      return List.of();
    }
    Trigger trigger =
        new Trigger(tank.id(), rising, test.number(5, "level") + (depth ? tank.floor() : 0));
    List<Control> actions = new ArrayList<>();
    for (InpFile.Row row : rows.subList(2, rows.size())) {
      if (!row.matches(0, "PRIO") && !row.matches(5, "ACTIVE")) {
        actions.add(
            new Control(
                rows.getFirst(),
                row.word(2, "link"),
                Setting.read(row, 5),
                Optional.of(trigger),
                false));
      }
    }
    return actions;
  }
}
