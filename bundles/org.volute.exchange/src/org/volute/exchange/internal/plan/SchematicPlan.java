package org.volute.exchange.internal.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.volute.model.lift.Node;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.MeasureReader;

/**
 * Lays out trees of pipes with their true lengths. The longest line of each tree runs straight from
 * west to east. Its branches fan out to both sides, each within its own wedge, so that none cross.
 */
final class SchematicPlan {
  /** The length that is drawn for a pipe of unknown length, and between nodes with no pipe. */
  private static final double SPACE_M = 60;

  /** The wedge on each side of the longest line, in radians. */
  private static final double WIDEST = Math.toRadians(120);

  /** A straight line of pipes, from its downstream end, with the wedge on each side of it. */
  private record Run(EObject last, LayoutPoint end, double upstream, double wedge) {}

  private record Branch(EObject last, double fromEndM) {}

  private record Span(LayoutPoint start, LayoutPoint end) {}

  private final FlowPaths paths;
  private final Set<EObject> elements;
  private final Map<EObject, EObject> firstMains;
  private final Map<EObject, Double> longestM = new HashMap<>();
  private final Map<EObject, Integer> deadEnds = new HashMap<>();
  private final Map<EObject, Span> spans = new HashMap<>();

  SchematicPlan(FlowPaths paths, List<EObject> elements) {
    this.paths = paths;
    this.elements = new LinkedHashSet<>(elements);
    firstMains = new HashMap<>(paths.firstMains());
  }

  PlanLayout layOut() {
    for (EObject element : paths.downstreamOrder()) {
      List<EObject> feeders = feeders(element);
      double beyondM =
          feeders.stream()
              .filter(feeder -> joinsAtM(feeder) == 0)
              .mapToDouble(this::longestM)
              .max()
              .orElse(0);
      longestM.put(element, drawnM(element) + beyondM);
      deadEnds.put(element, Math.max(1, feeders.stream().mapToInt(this::deadEnds).sum()));
    }
    List<EObject> outlets = elements.stream().filter(this::isOutlet).toList();
    double gapM =
        Math.max(SPACE_M, outlets.stream().mapToDouble(this::longestM).max().orElse(0) / 4);
    double topM = 0;
    for (EObject outlet : outlets) {
      topM = place(tree(outlet), topM) - gapM;
    }
    Map<Node, LayoutPoint> nodes = new LinkedHashMap<>();
    Map<EObject, PlanLine> lines = new LinkedHashMap<>();
    for (EObject element : elements) {
      Span span = isBesideItsTwin(element) ? besideTwin(element) : spans.get(element);
      if (span != null && element instanceof Node node) {
        nodes.put(node, span.end());
      } else if (span != null) {
        boolean toScale = PlanLayout.lengthM(element).isPresent();
        lines.put(element, PlanLine.straight(span.start(), span.end(), drawnM(element), toScale));
      }
    }
    return new PlanLayout(nodes, lines, true);
  }

  private boolean isOutlet(EObject element) {
    return !isBesideItsTwin(element) && paths.next(element).filter(elements::contains).isEmpty();
  }

  private boolean isBesideItsTwin(EObject element) {
    return firstMains.containsKey(element) && elements.contains(firstMains.get(element));
  }

  /** A second main lies parallel to the first, on its right. */
  private Span besideTwin(EObject second) {
    LayoutPoint origin = new LayoutPoint(0, 0);
    Span first = spans.getOrDefault(firstMains.get(second), new Span(origin, origin));
    double direction = first.start().directionTo(first.end());
    LayoutPoint start = first.start().toward(direction - Math.PI / 2, drawnM(second) / 12);
    return new Span(start, start.toward(direction, drawnM(second)));
  }

  /** Moves a tree below a northing, with its west edge at zero. Returns its south edge. */
  private double place(Map<EObject, Span> tree, double topM) {
    DoubleSummaryStatistics east = new DoubleSummaryStatistics();
    DoubleSummaryStatistics north = new DoubleSummaryStatistics();
    for (Span span : tree.values()) {
      for (LayoutPoint point : List.of(span.start(), span.end())) {
        east.accept(point.eastM());
        north.accept(point.northM());
      }
    }
    double eastM = -east.getMin();
    double northM = topM - north.getMax();
    tree.forEach(
        (element, span) ->
            spans.put(
                element,
                new Span(moved(span.start(), eastM, northM), moved(span.end(), eastM, northM))));
    return north.getMin() + northM;
  }

  private static LayoutPoint moved(LayoutPoint point, double eastM, double northM) {
    return new LayoutPoint(point.eastM() + eastM, point.northM() + northM);
  }

  private Map<EObject, Span> tree(EObject outlet) {
    Map<EObject, Span> tree = new HashMap<>();
    Deque<Run> open =
        new ArrayDeque<>(List.of(new Run(outlet, new LayoutPoint(0, 0), Math.PI, WIDEST)));
    while (!open.isEmpty()) {
      Run run = open.poll();
      List<Branch> branches = follow(run, tree);
      for (int side = 0; side < 2; side++) {
        List<Branch> onSide = new ArrayList<>();
        for (int i = side; i < branches.size(); i += 2) {
          onSide.add(branches.get(i));
        }
        open.addAll(fan(run, onSide, side == 0 ? -1 : 1));
      }
    }
    return tree;
  }

  /** Places the longest line upstream, and returns its branches from the downstream end. */
  private List<Branch> follow(Run run, Map<EObject, Span> tree) {
    List<Branch> branches = new ArrayList<>();
    double fromEndM = 0;
    for (Optional<EObject> next = Optional.of(run.last()); next.isPresent(); ) {
      EObject element = next.get();
      LayoutPoint end = run.end().toward(run.upstream(), fromEndM);
      fromEndM += drawnM(element);
      tree.put(element, new Span(run.end().toward(run.upstream(), fromEndM), end));
      List<EObject> feeders = feeders(element);
      next =
          feeders.stream()
              .filter(feeder -> joinsAtM(feeder) == 0)
              .max(Comparator.comparingDouble(this::longestM));
      for (EObject feeder : feeders) {
        if (next.filter(feeder::equals).isEmpty()) {
          branches.add(new Branch(feeder, fromEndM - Math.min(drawnM(element), joinsAtM(feeder))));
        }
      }
    }
    branches.sort(Comparator.comparingDouble(Branch::fromEndM));
    return branches;
  }

  /** Shares one side's wedge by the number of dead ends. The lowest branch turns furthest. */
  private List<Run> fan(Run run, List<Branch> branches, int sign) {
    double each = run.wedge() / branches.stream().mapToInt(branch -> deadEnds(branch.last())).sum();
    double outer = run.wedge();
    List<Run> runs = new ArrayList<>();
    for (Branch branch : branches) {
      double half = each * deadEnds(branch.last()) / 2;
      double upstream = run.upstream() + sign * (outer - half);
      LayoutPoint junction = run.end().toward(run.upstream(), branch.fromEndM());
      LayoutPoint end =
          branch.last() instanceof Node ? junction.toward(upstream, SPACE_M) : junction;
      runs.add(new Run(branch.last(), end, upstream, half));
      outer -= 2 * half;
    }
    return runs;
  }

  private List<EObject> feeders(EObject element) {
    return paths.upstreamOf(element).stream()
        .filter(elements::contains)
        .filter(feeder -> paths.next(feeder).filter(element::equals).isPresent())
        .toList();
  }

  /** How far from the upstream end of the pipe that it feeds an element joins that pipe. */
  private static double joinsAtM(EObject feeder) {
    return PlanLayout.junctionOf(feeder)
        .map(junction -> MeasureReader.siOr(junction.getAt(), 0))
        .orElse(0.0);
  }

  private static double drawnM(EObject element) {
    return element instanceof Node ? 0 : PlanLayout.lengthM(element).orElse(SPACE_M);
  }

  private double longestM(EObject element) {
    return longestM.getOrDefault(element, 0.0);
  }

  private int deadEnds(EObject element) {
    return deadEnds.getOrDefault(element, 1);
  }
}
