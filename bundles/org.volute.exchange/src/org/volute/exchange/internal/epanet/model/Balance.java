package org.volute.exchange.internal.epanet.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Finds the heads and flows of a network by the gradient method of Todini and Pilati (1988). Heads
 * are in feet and flows in cfs. The junctions are numbered first, and the known heads after them.
 */
final class Balance {
  private static final int MOST_TRIALS = 100;
  private static final int MOST_ADJUSTMENTS = 30;
  private static final double ACCURACY = 1e-6;

  /** EPANET's usual accuracy, which will do where rounding forbids better. */
  private static final double LEAST_ACCURACY = 1e-3;

  /** The conductances, in cfs for each foot, of a closed link and of a tie to a valve's target. */
  private static final double LEAK = 1e-9;

  private static final double TIE = 1e9;

  private final NodeEquations equations;
  private final List<Branch> branches;
  private final double[] demands;
  private final double[] heads;

  /** The heads of the junctions, and the flows of the branches, are overwritten by the solution. */
  Balance(NodeEquations equations, List<Branch> branches, double[] demands, double[] heads) {
    this.equations = equations;
    this.branches = branches;
    this.demands = demands;
    this.heads = heads;
  }

  /** Returns whether the network came to balance. */
  boolean solve() {
    for (int round = 0; round < MOST_ADJUSTMENTS; round++) {
      double change = 1;
      for (int trial = 0; trial < MOST_TRIALS && change > ACCURACY; trial++) {
        change = trial();
      }
      boolean adjusted = false;
      for (Branch branch : branches) {
        adjusted |= branch.adjust(heads[branch.from], heads[branch.to]);
      }
      if (!adjusted) {
        return change < LEAST_ACCURACY;
      }
    }
    return false;
  }

  /** Takes one of Newton's steps, and returns the change of the flows as a share of their sum. */
  private double trial() {
    equations.clear();
    for (int node = 0; node < demands.length; node++) {
      equations.supply(node, -demands[node]);
      equations.anchor(node, LEAK, heads[node]); // for a junction that no link reaches
    }
    double[] conductances = new double[branches.size()];
    double[] offsets = new double[branches.size()];
    for (int i = 0; i < offsets.length; i++) {
      Branch branch = branches.get(i);
      conductances[i] = LEAK;
      if (branch.state == Setting.State.OPEN) {
        conductances[i] = 1 / branch.slope();
        offsets[i] = branch.flow - conductances[i] * branch.loss.applyAsDouble(branch.flow);
      } else if (branch.state == Setting.State.ACTIVE) {
        offsets[i] = branch.flow;
        equations.anchor(held(branch), TIE, branch.target.orElseThrow().head());
      }
      enter(branch, conductances[i], offsets[i]);
    }
    System.arraycopy(equations.solve(), 0, heads, 0, demands.length);
    double[] surplus =
        Arrays.copyOf(DoubleStream.of(demands).map(each -> -each).toArray(), heads.length);
    double change = 0;
    double sum = 1e-3;
    for (int i = 0; i < offsets.length; i++) {
      Branch branch = branches.get(i);
      double flow = offsets[i] + conductances[i] * (heads[branch.from] - heads[branch.to]);
      change += Math.abs(flow - branch.flow);
      sum += Math.abs(flow);
      branch.flow = flow;
      surplus[branch.from] -= flow;
      surplus[branch.to] += flow;
    }
    for (Branch valve : branches) {
      if (valve.state == Setting.State.ACTIVE) {
        // It passes whatever balances the node whose head it holds.
        double more = held(valve) == valve.to ? -surplus[valve.to] : surplus[valve.from];
        valve.flow += more;
        change += Math.abs(more);
      }
    }
    return change / sum;
  }

  private static int held(Branch valve) {
    return valve.target.orElseThrow().downstream() ? valve.to : valve.from;
  }

  /** Enters a branch whose flow is its offset plus its conductance times the fall of head. */
  private void enter(Branch branch, double conductance, double offset) {
    boolean fromJunction = branch.from < demands.length;
    boolean toJunction = branch.to < demands.length;
    if (fromJunction) {
      equations.supply(branch.from, -offset);
    }
    if (toJunction) {
      equations.supply(branch.to, offset);
    }
    if (fromJunction && toJunction) {
      equations.couple(branch.from, branch.to, conductance);
    } else if (fromJunction) {
      equations.anchor(branch.from, conductance, heads[branch.to]);
    } else if (toJunction) {
      equations.anchor(branch.to, conductance, heads[branch.from]);
    }
  }
}
