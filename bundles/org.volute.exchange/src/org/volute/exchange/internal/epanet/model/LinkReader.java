package org.volute.exchange.internal.epanet.model;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/**
 * Reads the pipes, valves and pumps as they are set at time zero. A link's own line gives way to
 * its status, that to a pump's pattern of speeds, and that to a control.
 */
final class LinkReader {
  private final InpFile file;
  private final Lookups lookups;
  private final Map<String, Node> nodes;
  private final LiftText text;
  private final Map<String, List<Control>> controls;
  private final Map<String, Setting> statuses = new HashMap<>();
  private final Set<String> ids = new HashSet<>();

  LinkReader(
      InpFile file, Lookups lookups, Map<String, Node> nodes, List<Control> controls, LiftText text)
      throws SheetException {
    this.file = file;
    this.lookups = lookups;
    this.nodes = nodes;
    this.text = text;
    this.controls = controls.stream().collect(groupingBy(Control::link));
    Set<String> links =
        Stream.of("PIPES", "PUMPS", "VALVES")
            .flatMap(section -> file.rows(section).stream())
            .map(InpFile.Row::id)
            .collect(toSet());
    for (InpFile.Row row : file.rows("STATUS")) {
      if (row.words().size() > 2) {
        Setting setting = Setting.read(row, 2);
        links.stream().filter(id -> isInRange(id, row)).forEach(id -> statuses.put(id, setting));
      } else if (!links.contains(row.id())) {
        throw row.error("There is no link %s.", Spelling.quote(row.id()));
      } else if (!row.matches(1, "ACTIVE")) {
        statuses.put(row.id(), Setting.read(row, 1));
      }
    }
    for (Control control : controls) {
      if (!links.contains(control.link())) {
        throw control.row().error("There is no link %s.", Spelling.quote(control.link()));
      }
    }
  }

  /**
   * A status may name a first and a last link. Numbers are compared by value, and names as text.
   */
  private static boolean isInRange(String id, InpFile.Row row) {
    String last = row.words().get(1);
    String digits = "\\d{1,18}";
    if (row.id().matches(digits) && last.matches(digits)) {
      return id.matches(digits)
          && Long.parseLong(id) >= Long.parseLong(row.id())
          && Long.parseLong(id) <= Long.parseLong(last);
    }
    return id.compareTo(row.id()) >= 0 && id.compareTo(last) <= 0;
  }

  /** The pipes and valves, closed ones included. */
  List<Link> links() throws SheetException {
    List<Link> links = new ArrayList<>();
    for (InpFile.Row row : file.rows("PIPES")) {
      links.add(pipe(admitted(row)));
    }
    for (InpFile.Row row : file.rows("VALVES")) {
      links.add(valve(admitted(row)));
    }
    return links;
  }

  private InpFile.Row admitted(InpFile.Row link) throws SheetException {
    for (int end = 1; end <= 2; end++) {
      if (!nodes.containsKey(link.word(end, "node"))) {
        throw link.error("There is no node %s.", Spelling.quote(link.words().get(end)));
      }
    }
    if (link.words().get(1).equals(link.words().get(2))) {
      throw link.error("The link %s starts and ends at one node.", Spelling.quote(link.id()));
    }
    if (!ids.add(link.id())) {
      throw link.error("The link %s is here twice.", Spelling.quote(link.id()));
    }
    return link;
  }

  private static double positive(InpFile.Row row, int index, String name) throws SheetException {
    double value = row.number(index, name);
    if (value <= 0) {
      throw row.error("The %s of %s must be more than zero.", name, Spelling.quote(row.id()));
    }
    return value;
  }

  private static double minorLoss(InpFile.Row row, int index) throws SheetException {
    double k = index < row.words().size() ? row.number(index, "minor loss") : 0;
    if (k < 0) {
      throw row.error("The minor loss of %s must not be negative.", Spelling.quote(row.id()));
    }
    return k;
  }

  private Setting controlled(InpFile.Row link, Setting before) {
    return controls.getOrDefault(link.id(), List.of()).reversed().stream()
        .filter(Control::actsAtStart)
        .map(Control::setting)
        .findFirst()
        .orElse(before);
  }

  private Link pipe(InpFile.Row row) throws SheetException {
    int status = row.keyword(6).matches("(CV|OPEN|CLOSED).*") ? 6 : 7;
    if (!row.keyword(status).matches("|(CV|OPEN|CLOSED).*")) {
      throw row.error("The status of %s must be OPEN, CLOSED or CV.", Spelling.quote(row.id()));
    }
    Setting own = row.matches(status, "CLOSED") ? Setting.CLOSED : Setting.OPEN;
    Setting stated = statuses.getOrDefault(row.id(), own);
    Setting setting = controlled(row, stated.state() == Setting.State.ACTIVE ? own : stated);
    return new Link(
        row,
        row.matches(status, "CV") ? Link.Type.CV : Link.Type.PIPE,
        positive(row, 3, "length"),
        positive(row, 4, "diameter"),
        row.number(5, "roughness"),
        status == 6 ? 0 : minorLoss(row, 6),
        setting.value() > 0 ? Setting.OPEN : Setting.CLOSED,
        Optional.empty());
  }

  private Link valve(InpFile.Row row) throws SheetException {
    Link.Type type =
        EnumSet.range(Link.Type.PRV, Link.Type.PCV).stream()
            .filter(each -> row.matches(4, each.name()))
            .findFirst()
            .orElseThrow(
                () ->
                    row.error(
                        "The type of valve %s must be PRV, PSV, PBV, FCV, TCV, GPV or PCV.",
                        Spelling.quote(row.id())));
    boolean general = type == Link.Type.GPV;
    Setting own = general ? Setting.OPEN : Setting.of(row.number(5, "setting"));
    Setting setting = controlled(row, statuses.getOrDefault(row.id(), own));
    double k = minorLoss(row, 6);
    if (setting.state() == Setting.State.ACTIVE && type == Link.Type.TCV) {
      k = setting.value();
    } else if (setting.state() == Setting.State.ACTIVE && type == Link.Type.PCV) {
      // The setting is the percent open, and the curve turns it into a percent of the full flow.
      double percent = Math.min(100, setting.value());
      double share = (row.words().size() > 7 ? lookups.curve(row, 7).at(percent) : percent) / 100;
      k = share > 0 ? k / (share * share) : k;
      setting = share > 0 ? setting : Setting.CLOSED;
    }
    return new Link(
        row,
        type,
        0,
        positive(row, 3, "diameter"),
        0,
        k,
        setting,
        general ? Optional.of(lookups.curve(row, 5)) : Optional.empty());
  }

  List<Pump> pumps(EpanetUnits units) throws SheetException {
    Map<String, Curve> efficiencies = new HashMap<>();
    for (InpFile.Row row : file.rows("ENERGY")) {
      if (row.matches(0, "PUMP") && row.matches(2, "EFFI")) {
        efficiencies.put(row.words().get(1), lookups.curve(row, 3));
      }
    }
    List<Pump> pumps = new ArrayList<>();
    for (InpFile.Row row : file.rows("PUMPS")) {
      pumps.add(pump(admitted(row), Optional.ofNullable(efficiencies.get(row.id())), units));
    }
    return pumps;
  }

  private Pump pump(InpFile.Row row, Optional<Curve> efficiency, EpanetUnits units)
      throws SheetException {
    Optional<HeadCurve> curve = Optional.empty();
    Optional<Lookups.Multipliers> pattern = Optional.empty();
    double stated = 1;
    for (int i = 3; i < row.words().size(); i += 2) {
      if (row.matches(i, "HEAD")) {
        curve = Optional.of(HeadCurve.of(lookups.curve(row, i + 1)));
      } else if (row.matches(i, "POWE")) {
        curve = Optional.of(HeadCurve.ConstantPower.of(positive(row, i + 1, "power"), units));
      } else if (row.matches(i, "SPEE")) {
        stated = row.number(i + 1, "speed");
      } else if (row.matches(i, "PATT")) {
        pattern = Optional.of(lookups.pattern(row, i + 1, Lookups.Multipliers.STEADY));
      } else {
        throw row.error(
            "A pump takes HEAD, POWER, SPEED and PATTERN, but not %s.",
            Spelling.quote(row.words().get(i)));
      }
    }
    Setting setting = statuses.getOrDefault(row.id(), Setting.of(stated));
    double first =
        controlled(row, pattern.map(each -> Setting.of(each.first())).orElse(setting)).value();
    double speed =
        Stream.of(
                Stream.of(first),
                controls.getOrDefault(row.id(), List.of()).stream()
                    .map(each -> each.setting().value()),
                pattern.stream().map(Lookups.Multipliers::greatest),
                Stream.of(stated))
            .flatMap(speeds -> speeds)
            .filter(each -> each > 0)
            .findFirst()
            .orElse(1.0);
    if (pattern.filter(each -> each.mean() != each.greatest()).isPresent()) {
      text.remark(
          "The speed of pump %s follows a pattern. Only the speed %s is kept.",
          row.id(), LiftText.number(speed));
    }
    return new Pump(
        row,
        curve.orElseThrow(
            () ->
                row.error(
                    "Pump %s has neither a HEAD curve nor a POWER.", Spelling.quote(row.id()))),
        efficiency,
        speed,
        first > 0);
  }
}
