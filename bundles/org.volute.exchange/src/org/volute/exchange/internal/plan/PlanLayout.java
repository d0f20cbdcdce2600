package org.volute.exchange.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Design;
import org.volute.model.lift.Junction;
import org.volute.model.lift.Main;
import org.volute.model.lift.Node;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Table;
import org.volute.model.lift.Zone;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.TableColumn;

/**
 * Where a design's nodes and pipes lie in plan. One layout never mixes stated coordinates with
 * made-up ones.
 *
 * @param nodes the position of each manhole, outfall and station that the layout has
 * @param lines the line of each {@link Reach}, {@link Main} and {@link Zone} that it has
 * @param isSchematic whether only the lengths and the connections are true
 */
public record PlanLayout(
    Map<Node, LayoutPoint> nodes, Map<EObject, PlanLine> lines, boolean isSchematic) {
  /** The stated layout if it has every node and pipe, and otherwise a schematic of them all. */
  public static PlanLayout of(Design design) {
    FlowPaths paths = new FlowPaths(design);
    PlanLayout stated = stated(design);
    return paths.elements().stream().allMatch(stated::has)
        ? stated
        : new SchematicPlan(paths, paths.elements()).layOut();
  }

  /**
   * What the design gives coordinates for: each node that has them, each reach between two such
   * nodes, and each main that has a route.
   */
  public static PlanLayout stated(Design design) {
    Map<Node, LayoutPoint> nodes = new LinkedHashMap<>();
    Map<EObject, PlanLine> lines = new LinkedHashMap<>();
    List<EObject> elements = new FlowPaths(design).elements();
    for (EObject element : elements) {
      if (element instanceof Node node) {
        position(node).ifPresent(point -> nodes.put(node, point));
      }
    }
    for (EObject element : elements) {
      if (element instanceof Reach reach) {
        LayoutPoint from = nodes.get(reach.getFrom());
        LayoutPoint to = nodes.get(reach.getTo());
        if (from != null && to != null) {
          lines.put(
              reach, PlanLine.straight(from, to, lengthM(reach).orElse(from.distanceM(to)), true));
        }
      } else if (element instanceof Main main) {
        route(main).ifPresent(line -> lines.put(main, line));
      }
    }
    return new PlanLayout(nodes, lines, false);
  }

  /** A schematic of all that this layout lacks, with the nodes at the ends of those pipes. */
  public PlanLayout rest(Design design) {
    FlowPaths paths = new FlowPaths(design);
    return new SchematicPlan(
            paths,
            paths.elements().stream()
                .filter(each -> !has(each) || each instanceof Node && endsMissingPipe(each, paths))
                .toList())
        .layOut();
  }

  private boolean endsMissingPipe(EObject node, FlowPaths paths) {
    return paths.next(node).filter(pipe -> !has(pipe)).isPresent()
        || !paths.upstreamOf(node).stream().allMatch(this::has);
  }

  /** Whether the layout places a node, a reach, a main or a zone. */
  public boolean has(EObject element) {
    return element instanceof Node node ? nodes.containsKey(node) : lines.containsKey(element);
  }

  public boolean isEmpty() {
    return nodes.isEmpty() && lines.isEmpty();
  }

  /** The stated length of a reach, a main or a zone, unless any of it is unknown. */
  public static Optional<Double> lengthM(EObject line) {
    List<Pipe> pipes = pipesOf(line);
    double lengthM =
        pipes.stream().mapToDouble(pipe -> MeasureReader.siOr(pipe.getLength(), Double.NaN)).sum();
    return lengthM > 0 ? Optional.of(lengthM) : Optional.empty();
  }

  /** The pipes of a reach, a main or a zone, from its upstream end. */
  public static List<Pipe> pipesOf(EObject line) {
    return line.eContents().stream().filter(Pipe.class::isInstance).map(Pipe.class::cast).toList();
  }

  /** Where a main or a zone joins another, if it does. */
  public static Optional<Junction> junctionOf(EObject line) {
    return line.eContents().stream()
        .filter(Junction.class::isInstance)
        .map(Junction.class::cast)
        .findFirst();
  }

  private static Optional<LayoutPoint> position(Node node) {
    return MeasureReader.readIfValid(node.getEasting())
        .flatMap(
            east ->
                MeasureReader.readIfValid(node.getNorthing())
                    .map(north -> new LayoutPoint(east.si(), north.si())));
  }

  private static Optional<PlanLine> route(Main main) {
    Table table = main.getRoute();
    if (table == null) {
      return Optional.empty();
    }
    List<Optional<Quantity>> at = TableColumn.AT.readAll(table);
    List<Optional<Quantity>> east = TableColumn.EASTING.readAll(table);
    List<Optional<Quantity>> north = TableColumn.NORTHING.readAll(table);
    List<PlanLine.Vertex> vertices =
        IntStream.range(0, at.size())
            .filter(
                i -> at.get(i).isPresent() && east.get(i).isPresent() && north.get(i).isPresent())
            .mapToObj(
                i ->
                    new PlanLine.Vertex(
                        at.get(i).get().si(),
                        new LayoutPoint(east.get(i).get().si(), north.get(i).get().si())))
            .toList();
    return vertices.size() < 2 ? Optional.empty() : Optional.of(new PlanLine(vertices, true));
  }
}
