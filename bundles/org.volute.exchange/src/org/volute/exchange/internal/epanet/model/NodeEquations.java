package org.volute.exchange.internal.epanet.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sparse, symmetric equations for the heads of a network. The node with the fewest neighbors is
 * eliminated first, which keeps the work nearly linear for pipes that lie in a plane.
 */
final class NodeEquations {
  /** The most multiplications that one solution may take. */
  private static final long MOST_WORK = 100_000_000;

  /** The place of each node in the order of elimination. The other arrays are in that order. */
  private final int[] rank;

  /** The later neighbors of each node, in rising order. */
  private final int[][] later;

  private final double[][] coupling;
  private final double[] diagonal;
  private final double[] right;

  private NodeEquations(int[] rank, int[][] later) {
    this.rank = rank;
    this.later = later;
    coupling = Stream.of(later).map(each -> new double[each.length]).toArray(double[][]::new);
    diagonal = new double[rank.length];
    right = new double[rank.length];
  }

  /** Orders the nodes, and uses up their sets of neighbors. Empty if the network is too dense. */
  static Optional<NodeEquations> of(List<Set<Integer>> neighbors) {
    int count = neighbors.size();
    NavigableSet<Integer> left =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(node -> neighbors.get(node).size())
                .thenComparingInt(node -> node));
    IntStream.range(0, count).forEach(left::add);
    int[] rank = new int[count];
    long work = 0;
    for (int place = 0; place < count; place++) {
      Integer node = left.removeFirst();
      rank[node] = place;
      Set<Integer> around = neighbors.get(node);
      work += (long) around.size() * around.size();
      if (work > MOST_WORK) {
        return Optional.empty();
      }
      for (Integer other : around) {
        left.remove(other);
        neighbors.get(other).addAll(around);
        neighbors.get(other).remove(other);
        neighbors.get(other).remove(node);
        left.add(other);
      }
    }
    int[][] later = new int[count][];
    for (int node = 0; node < count; node++) {
      later[rank[node]] =
          neighbors.get(node).stream().mapToInt(each -> rank[each]).sorted().toArray();
    }
    return Optional.of(new NodeEquations(rank, later));
  }

  void clear() {
    Arrays.fill(diagonal, 0);
    Arrays.fill(right, 0);
    Stream.of(coupling).forEach(row -> Arrays.fill(row, 0));
  }

  /** Adds a flow into a node. */
  void supply(int node, double flow) {
    right[rank[node]] += flow;
  }

  /** Ties a node to a known head. */
  void anchor(int node, double conductance, double head) {
    diagonal[rank[node]] += conductance;
    supply(node, conductance * head);
  }

  /** Ties two nodes together. */
  void couple(int one, int other, double conductance) {
    int first = Math.min(rank[one], rank[other]);
    int second = Math.max(rank[one], rank[other]);
    diagonal[first] += conductance;
    diagonal[second] += conductance;
    coupling[first][Arrays.binarySearch(later[first], second)] += conductance;
  }

  /** The head of each node, by Gaussian elimination. This uses up the coefficients. */
  double[] solve() {
    for (int place = 0; place < rank.length; place++) {
      int[] others = later[place];
      for (int i = 0; i < others.length; i++) {
        int other = others[i];
        double share = coupling[place][i] / diagonal[place];
        diagonal[other] -= share * coupling[place][i];
        right[other] += share * right[place];
        int slot = 0;
        for (int j = i + 1; j < others.length; j++) {
          while (later[other][slot] != others[j]) {
            slot++;
          }
          coupling[other][slot] += share * coupling[place][j];
        }
      }
    }
    for (int place = rank.length - 1; place >= 0; place--) {
      for (int i = 0; i < later[place].length; i++) {
        right[place] += coupling[place][i] * right[later[place][i]];
      }
      right[place] /= diagonal[place];
    }
    return IntStream.of(rank).mapToDouble(place -> right[place]).toArray();
  }
}
