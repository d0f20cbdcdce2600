package org.volute.exchange.internal.epanet.model;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;

/** Solves a model with the levels, demands and settings of time zero, for any choice of pumps. */
public final class Snapshots {
  /** The slope, in feet for each cfs, of a loss that stands for a limit of flow. */
  private static final double BARRIER = 1e7;

  private static final double LEVEL_TOLERANCE = 5e-4;

  /** The heads of the nodes and the flows of the links and pumps, in the file's units. */
  public record Snapshot(ToDoubleFunction<String> heads, ToDoubleFunction<String> flows) {
    public double head(String node) {
      return heads.applyAsDouble(node);
    }

    /** The size of a link's flow, which is exactly zero if it is negligible. */
    public double flow(String link) {
      return flows.applyAsDouble(link);
    }
  }

  private final Network network;
  private final double foot;
  private final double cfs;
  private final double headPerPressure;
  private final double emitterExponent;
  private final Optional<Options.PressureDemand> pressureDemand;
  private final List<Node> nodes;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Integer> branchNumbers = new HashMap<>();
  private final Map<Map<String, Double>, Optional<Snapshot>> solved = new HashMap<>();

  /** Ordered at the first solution, since most models need none. */
  private Optional<NodeEquations> equations = Optional.empty();

  public Snapshots(Network network) throws SheetException {
    this.network = network;
    foot = network.units().foot();
    cfs = network.units().cfs();
    headPerPressure = network.options().headPerPressure();
    emitterExponent = network.options().emitterExponent();
    pressureDemand = network.options().pressureDemand();
    nodes =
        network.nodes().values().stream()
            .sorted(Comparator.comparing(node -> !(node instanceof Node.Junction)))
            .toList();
    nodes.forEach(node -> numbers.put(node.id(), numbers.size()));
    network.links().forEach(link -> branchNumbers.put(link.id(), branchNumbers.size()));
    network.pumps().forEach(pump -> branchNumbers.put(pump.id(), branchNumbers.size()));
  }

  /** The speed of each pump that runs at time zero, in a map that the caller may change. */
  public Map<String, Double> speedsAtStart() {
    Map<String, Double> speeds = new HashMap<>();
    network.pumps().stream()
        .filter(Pump::runs)
        .forEach(pump -> speeds.put(pump.id(), pump.speed()));
    return speeds;
  }

  /** The network with these pumps running at these speeds. Empty if it does not come to balance. */
  public Optional<Snapshot> with(Map<String, Double> speeds) {
    if (solved.isEmpty()) {
      equations = equations();
    }
    return solved.computeIfAbsent(
        Map.copyOf(speeds), key -> equations.flatMap(each -> solve(each, key)));
  }

  /**
   * The network with a flow in this link or pump: at time zero, or else with every pump running.
   */
  public Optional<Snapshot> flowing(String link) {
    Predicate<Snapshot> flows = snapshot -> snapshot.flow(link) > 0;
    return with(speedsAtStart())
        .filter(flows)
        .or(
            () ->
                with(network.pumps().stream().collect(toMap(Pump::id, Pump::speed))).filter(flows));
  }

  private int number(String node) {
    return Objects.requireNonNull(numbers.get(node));
  }

  private int junctionCount() {
    return (int) nodes.stream().filter(Node.Junction.class::isInstance).count();
  }

  private Optional<NodeEquations> equations() {
    List<Set<Integer>> neighbors = new ArrayList<>();
    IntStream.range(0, junctionCount()).forEach(node -> neighbors.add(new HashSet<>()));
    Stream.concat(network.links().stream().map(Link::row), network.pumps().stream().map(Pump::row))
        .forEach(
            row -> {
              int from = number(row.words().get(1));
              int to = number(row.words().get(2));
              if (Math.max(from, to) < neighbors.size()) {
                neighbors.get(from).add(to);
                neighbors.get(to).add(from);
              }
            });
    return NodeEquations.of(neighbors);
  }

  private Optional<Snapshot> solve(NodeEquations system, Map<String, Double> speeds) {
    List<Branch> branches = new ArrayList<>();
    network.links().forEach(link -> branches.add(branch(link)));
    network
        .pumps()
        .forEach(pump -> branches.add(branch(pump, speeds.getOrDefault(pump.id(), 0.0))));
    List<Double> levels = new ArrayList<>(nodes.stream().map(node -> node.level() / foot).toList());
    double[] demands = new double[junctionCount()];
    for (int node = 0; node < demands.length; node++) {
      Node.Junction junction = (Node.Junction) nodes.get(node);
      if (junction.emitter() > 0) {
        branches.add(
            outlet(
                node, levels.size(), junction.emitter(), headPerPressure, emitterExponent, false));
        levels.add(junction.level() / foot);
      }
      if (junction.demand() > 0 && pressureDemand.isPresent()) {
        Options.PressureDemand law = pressureDemand.get();
        branches.add(
            outlet(
                node,
                levels.size(),
                junction.demand(),
                law.required() - law.least(),
                law.exponent(),
                true));
        levels.add((junction.level() + law.least()) / foot);
      } else {
        demands[node] = junction.demand() / cfs;
      }
    }
    double[] heads = levels.stream().mapToDouble(level -> level).toArray();
    if (!new Balance(system, branches, demands, heads).solve()) {
      return Optional.empty();
    }
    double[] flows =
        branches.stream()
            .mapToDouble(
                each ->
                    each.state == Setting.State.CLOSED || Math.abs(each.flow) < 1e-4
                        ? 0
                        : Math.abs(each.flow) * cfs)
            .toArray();
    return Optional.of(
        new Snapshot(
            node -> heads[number(node)] * foot,
            link -> flows[Objects.requireNonNull(branchNumbers.get(link))]));
  }

  /** An outlet that passes a flow at a head, and otherwise in proportion to a power of its head. */
  private Branch outlet(
      int node, int air, double flow, double head, double exponent, boolean limited) {
    double flowCfs = flow / cfs;
    Branch outlet =
        new Branch(
            node,
            air,
            flowCfs,
            q ->
                Math.copySign(head / foot * Math.pow(Math.abs(q) / flowCfs, 1 / exponent), q)
                    + (limited ? BARRIER * Math.max(0, q - flowCfs) : 0));
    outlet.backward = !limited;
    return outlet;
  }

  private Branch branch(Pump pump, double speed) {
    double flow =
        switch (pump.curve()) {
          case HeadCurve.Fitted fitted -> fitted.greatestFlow() / 2;
          case HeadCurve.Segments segments -> segments.source().points().getLast().x() / 2;
          case HeadCurve.ConstantPower power -> power.product() / (1000 * foot);
        };
    Branch branch =
        new Branch(
            number(pump.from()),
            number(pump.to()),
            flow * speed / cfs,
            q -> 1000 * Math.min(0, q) - pump.headAt(Math.max(0, q) * cfs, speed) / foot);
    branch.backward = false;
    branch.forward = speed > 0;
    branch.state = speed > 0 ? Setting.State.OPEN : Setting.State.CLOSED;
    return branch;
  }

  private Branch branch(Link link) {
    Node from = network.node(link.from());
    Node to = network.node(link.to());
    Branch branch =
        new Branch(
            number(link.from()),
            number(link.to()),
            network.friction().flowAt(1, link.bore()) / cfs,
            q -> loss(link, q * cfs) / foot);
    branch.forward = !isEmpty(from) && !isFull(to);
    branch.backward = !isEmpty(to) && !isFull(from) && link.admitsAt(link.to());
    Node held = link.type() == Link.Type.PRV ? to : from;
    if (link.holdsPressure() && held instanceof Node.Junction) {
      branch.target =
          Optional.of(
              new Branch.Target(
                  link.type() == Link.Type.PRV,
                  (held.level() + link.setting().value() * headPerPressure) / foot));
    }
    return branch;
  }

  private double loss(Link link, double flow) {
    double open = Math.copySign(network.friction().loss(link, Math.abs(flow)), flow);
    if (!link.regulates()) {
      return open;
    }
    double setting = link.setting().value();
    return switch (link.type()) {
      case GPV -> Math.copySign(link.losses().orElseThrow().at(Math.abs(flow)), flow);
      case PBV -> Math.max(open, setting * headPerPressure);
      case FCV -> open + BARRIER * foot * Math.max(0, flow - setting) / cfs;
      default -> open;
    };
  }

  private static boolean isEmpty(Node node) {
    return node instanceof Node.Tank tank && tank.level() <= tank.lowest() + LEVEL_TOLERANCE;
  }

  private static boolean isFull(Node node) {
    return node instanceof Node.Tank tank
        && !tank.overflows()
        && tank.level() >= tank.highest() - LEVEL_TOLERANCE;
  }
}
