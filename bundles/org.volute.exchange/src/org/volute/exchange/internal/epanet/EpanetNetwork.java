package org.volute.exchange.internal.epanet;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/** The nodes and pipes of an EPANET model, and the path from each node to a tank or reservoir. */
final class EpanetNetwork {
  /**
   * A junction, a tank or a reservoir.
   *
   * @param elevation in the file's unit; for a reservoir, its head
   * @param level the water level of a tank or reservoir; absent for a junction
   */
  record Node(InpFile.Row row, double elevation, OptionalDouble level) {}

  /**
   * An open pipe or valve, in the file's units.
   *
   * @param length zero for a valve
   * @param roughness zero for a valve
   * @param k the minor loss coefficient
   */
  record Link(InpFile.Row row, double length, double bore, double roughness, double k) {
    /** The node at its other end. */
    String across(String node) {
      return row.words().get(1).equals(node) ? row.words().get(2) : row.words().get(1);
    }
  }

  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, Link> onward = new HashMap<>();

  /** Reads the network, and remarks on each demand, valve setting and closed pipe left out. */
  EpanetNetwork(InpFile file, LiftText text) throws SheetException {
    for (InpFile.Row row : file.rows("JUNCTIONS")) {
      add(new Node(row, row.numberOrZero(1, "elevation"), OptionalDouble.empty()));
      if (row.numberOrZero(2, "demand") != 0) {
        text.remark("The demand at junction %s is left out.", row.id());
      }
    }
    for (InpFile.Row row : file.rows("RESERVOIRS")) {
      add(new Node(row, row.number(1, "head"), OptionalDouble.of(row.number(1, "head"))));
      if (row.words().size() > 2) {
        text.remark("The pattern of reservoir %s is left out.", row.id());
      }
    }
    for (InpFile.Row row : file.rows("TANKS")) {
      double floor = row.number(1, "elevation");
      add(new Node(row, floor, OptionalDouble.of(floor + row.numberOrZero(2, "level"))));
    }
    Map<String, String> statuses =
        file.rows("STATUS").stream()
            .collect(toMap(InpFile.Row::id, row -> row.keyword(1), (first, last) -> last));
    for (InpFile.Row row : file.rows("PIPES")) {
      double length = row.number(3, "length");
      double bore = row.number(4, "diameter");
      Link pipe =
          new Link(
              row, length, bore, row.number(5, "roughness"), row.numberOrZero(6, "minor loss"));
      add(pipe, statuses.getOrDefault(row.id(), row.keyword(row.words().size() - 1)), text);
    }
    for (InpFile.Row row : file.rows("VALVES")) {
      boolean throttles = row.keyword(4).equals("TCV") && !statuses.containsKey(row.id());
      if (!throttles) {
        text.remark(
            "The setting of valve %s (%s) is left out; it is taken as open.",
            row.id(), row.keyword(4));
      }
      double bore = row.number(3, "diameter");
      double k = row.numberOrZero(throttles ? 5 : 6, "minor loss");
      add(new Link(row, 0, bore, 0, k), statuses.getOrDefault(row.id(), ""), text);
    }
    orient();
  }

  private void add(Node node) throws SheetException {
    if (nodes.putIfAbsent(node.row().id(), node) != null) {
      throw node.row().error("The node %s is here twice.", Spelling.quote(node.row().id()));
    }
  }

  private void add(Link link, String status, LiftText text) throws SheetException {
    requireEnds(link.row());
    if (status.equals("CLOSED")) {
      text.remark("%s is closed, and is left out.", link.row().id());
    } else {
      links.add(link);
    }
  }

  /** Refuses a link that names a node which the file lacks. */
  void requireEnds(InpFile.Row link) throws SheetException {
    for (int end = 1; end <= 2; end++) {
      if (!nodes.containsKey(link.word(end, "node"))) {
        throw link.error("There is no node %s.", Spelling.quote(link.words().get(end)));
      }
    }
  }

  /**
   * Finds the link by which each junction drains, working in from the ends of the tree. A junction
   * on a loop, or between two tanks or reservoirs, gets none.
   */
  private void orient() {
    Map<String, List<Link>> left = new HashMap<>();
    for (Link link : links) {
      for (String end : link.row().words().subList(1, 3)) {
        left.computeIfAbsent(end, node -> new ArrayList<>()).add(link);
      }
    }
    Deque<String> open = new ArrayDeque<>(nodes.keySet());
    while (!open.isEmpty()) {
      String node = open.poll();
      List<Link> own = left.getOrDefault(node, List.of());
      if (own.size() == 1 && node(node).level().isEmpty()) {
        Link link = own.removeFirst();
        onward.put(node, link);
        Objects.requireNonNull(left.get(link.across(node))).remove(link);
        open.add(link.across(node));
      }
    }
  }

  Node node(String id) {
    return Objects.requireNonNull(nodes.get(id));
  }

  /** Every open pipe and valve. */
  List<Link> links() {
    return links;
  }

  /** The link by which a node of a path drains. */
  Link onward(String node) {
    return Objects.requireNonNull(onward.get(node));
  }

  /** The nodes from this one on, up to a tank or reservoir or to where the flow divides. */
  List<String> pathFrom(String start) {
    List<String> path = new ArrayList<>(List.of(start));
    while (onward.containsKey(path.getLast())) {
      path.add(onward(path.getLast()).across(path.getLast()));
    }
    return path;
  }
}
