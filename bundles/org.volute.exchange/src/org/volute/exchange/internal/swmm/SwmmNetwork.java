package org.volute.exchange.internal.swmm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.inp.InpFile.Row;
import org.volute.exchange.internal.swmm.SwmmFile.Section;
import org.volute.model.diagnostics.Spelling;

/** The nodes, links and curves of a SWMM model, with each conduit in the direction of its flow. */
final class SwmmNetwork {
  /** SWMM rounds an offset this far below its node, in ft, without a warning. */
  private static final double ROUNDING_FT = 0.001;

  /** One point of a curve, in the model's units. */
  record Point(double x, double y) {}

  /**
   * A curve of the model.
   *
   * @param type SWMM's word for its kind, in capitals
   */
  record Curve(Row row, String type, List<Point> points) {}

  final SwmmFile file;
  final SwmmUnits units;
  private final boolean offsetsAreElevations;
  private final Map<String, SwmmNode> nodes = new LinkedHashMap<>();
  private final Map<String, SwmmLink> links = new LinkedHashMap<>();
  private final Set<Row> raised = new HashSet<>();
  private final Map<String, List<Row>> curveRows;
  private final Map<String, Curve> curves = new HashMap<>();

  SwmmNetwork(SwmmFile file) throws SheetException {
    this.file = file;
    units = SwmmUnits.of(file);
    offsetsAreElevations = file.option("LINK_OFFSETS", "DEPTH", "ELEVATION").equals("ELEVATION");
    curveRows = file.byName(Section.CURVES);
    for (Section kind :
        List.of(Section.JUNCTIONS, Section.DIVIDERS, Section.STORAGE, Section.OUTFALLS)) {
      for (Row row : file.rows(kind)) {
        requireNew(row, nodes.put(SwmmFile.key(row.id()), new SwmmNode(kind, row)), "node");
      }
    }
    Map<String, List<Row>> shapes = file.byName(Section.XSECTIONS);
    Map<String, List<Row>> losses = file.byName(Section.LOSSES);
    for (Section kind :
        List.of(
            Section.CONDUITS, Section.PUMPS, Section.ORIFICES, Section.WEIRS, Section.OUTLETS)) {
      for (Row row : file.rows(kind)) {
        String key = SwmmFile.key(row.id());
        SwmmLink link =
            kind == Section.CONDUITS
                ? conduit(
                    row, shapes.getOrDefault(key, List.of()), losses.getOrDefault(key, List.of()))
                : device(kind, row);
        requireNew(row, links.put(key, link), "link");
      }
    }
    connect();
    turnBackwardConduits();
  }

  private static void requireNew(Row row, @Nullable Object earlier, String noun)
      throws SheetException {
    if (row.id().isBlank()) {
      throw row.error("This %s has no name.", noun);
    }
    if (earlier != null) {
      throw row.error(
          "Two %ss are named %s. SWMM ignores the case of names.", noun, Spelling.quote(row.id()));
    }
  }

  private SwmmLink conduit(Row row, List<Row> shapes, List<Row> losses) throws SheetException {
    if (shapes.isEmpty()) {
      throw row.error("Conduit %s has no row in [XSECTIONS].", Spelling.quote(row.id()));
    }
    double k = 0;
    for (int i = 1; i <= 3 && !losses.isEmpty(); i++) {
      k += losses.getLast().number(i, "loss coefficient");
    }
    return new SwmmLink(
        Section.CONDUITS,
        row,
        end(row, 1, 5),
        end(row, 2, 6),
        SwmmLink.Barrel.of(shapes.getLast()),
        k);
  }

  private SwmmLink device(Section kind, Row row) throws SheetException {
    SwmmNode from = node(row, 1);
    SwmmNode to = node(row, 2);
    SwmmLink.End start =
        kind == Section.PUMPS
            ? new SwmmLink.End(from, from.invert)
            : end(row, 1, kind == Section.OUTLETS ? 3 : 4);
    return new SwmmLink(kind, row, start, new SwmmLink.End(to, to.invert), SwmmLink.Barrel.NONE, 0);
  }

  /** As in SWMM, an end that lies below its node is raised to the node's invert. */
  private SwmmLink.End end(Row row, int nodeAt, int offsetAt) throws SheetException {
    SwmmNode node = node(row, nodeAt);
    double invert =
        row.keyword(offsetAt).startsWith("*")
            ? node.invert
            : row.number(offsetAt, "offset") + (offsetsAreElevations ? 0 : node.invert);
    if (invert < node.invert - units.ofFeet(ROUNDING_FT)) {
      raised.add(row);
    }
    return new SwmmLink.End(node, Math.max(invert, node.invert));
  }

  private void connect() {
    for (SwmmNode node : nodes()) {
      node.in.clear();
      node.out.clear();
    }
    for (SwmmLink link : links()) {
      link.from().out.add(link);
      link.to().in.add(link);
    }
  }

  /**
   * SWMM lets water run either way in a conduit. So a conduit is turned if that is the only way by
   * which its far end can reach an outfall or a pump.
   */
  private void turnBackwardConduits() {
    Set<SwmmNode> drained = new LinkedHashSet<>();
    nodes().stream()
        .filter(node -> node.isOutfall() || !node.pumps().isEmpty())
        .forEach(drained::add);
    Deque<SwmmNode> open = new ArrayDeque<>(drained);
    Deque<SwmmLink> leaving = new ArrayDeque<>();
    while (!open.isEmpty() || !leaving.isEmpty()) {
      if (!open.isEmpty()) {
        SwmmNode node = open.remove();
        node.in.stream().map(SwmmLink::from).filter(drained::add).forEach(open::add);
        node.out.stream()
            .filter(link -> link.isConduit() && !link.isTurned())
            .forEach(leaving::add);
        continue;
      }
      SwmmLink conduit = leaving.remove();
      if (drained.add(conduit.to())) {
        open.add(conduit.to());
        conduit.turn();
      }
    }
    connect();
  }

  Collection<SwmmNode> nodes() {
    return nodes.values();
  }

  Collection<SwmmLink> links() {
    return links.values();
  }

  boolean offsetsAreElevations() {
    return offsetsAreElevations;
  }

  /** Whether the model puts an end of the link below its node. */
  boolean wasRaised(SwmmLink link) {
    return raised.contains(link.row);
  }

  Optional<SwmmNode> findNode(String name) {
    return Optional.ofNullable(nodes.get(SwmmFile.key(name)));
  }

  /** The node that a word of a row names. */
  SwmmNode node(Row row, int index) throws SheetException {
    String name = row.word(index, "node");
    return findNode(name)
        .orElseThrow(() -> row.error("The model has no node %s.", Spelling.quote(name)));
  }

  /** The curve that a word of a row names. A curve's first row gives its type. */
  Curve curve(Row user, int index) throws SheetException {
    String name = user.word(index, "curve");
    Curve known = curves.get(SwmmFile.key(name));
    if (known != null) {
      return known;
    }
    List<Row> rows = curveRows.get(SwmmFile.key(name));
    if (rows == null) {
      throw user.error("The model has no curve %s.", Spelling.quote(name));
    }
    String type = rows.getFirst().keyword(1);
    List<Point> points = new ArrayList<>();
    for (Row row : rows) {
      for (int i = row.keyword(1).equals(type) ? 2 : 1; i < row.words().size(); i += 2) {
        Point point = new Point(row.number(i, "first value"), row.number(i + 1, "second value"));
        if (!points.isEmpty() && point.x() < points.getLast().x()) {
          throw row.error(
              "The first values of curve %s must rise from point to point.", Spelling.quote(name));
        }
        points.add(point);
      }
    }
    if (points.isEmpty()) {
      throw rows.getFirst().error("Curve %s has no points.", Spelling.quote(name));
    }
    Curve curve = new Curve(rows.getFirst(), type, points);
    curves.put(SwmmFile.key(name), curve);
    return curve;
  }

  /** The level that an outfall holds, if it is fixed, or else its highest tide. */
  Optional<Double> stage(SwmmNode node) throws SheetException {
    return switch (node.isOutfall() ? node.row.keyword(2) : "") {
      case "FIXED" -> Optional.of(node.row.number(3, "stage"));
      case "TIDAL" -> curve(node.row, 3).points().stream().map(Point::y).max(Double::compare);
      default -> Optional.empty();
    };
  }
}
