package org.volute.exchange.internal.dxf;

import java.util.ArrayDeque;
import java.util.Deque;

/** Moves labels apart along one axis, as little as will keep them from overlapping. */
final class Spread {
  /** Labels that touch. Their shift is the mean of the shifts that each would like. */
  private record Group(int count, double shiftSum) {
    double shift() {
      return shiftSum / count;
    }
  }

  private Spread() {}

  /**
   * The middle of each label. This is isotonic regression by pooling adjacent violators, which
   * takes linear time.
   *
   * @param wanted where each middle belongs, in rising order
   * @param sizes the room that each label needs
   */
  static double[] of(double[] wanted, double[] sizes) {
    double[] middles = new double[wanted.length];
    Deque<Group> groups = new ArrayDeque<>();
    for (int i = 0; i < wanted.length; i++) {
      middles[i] = i == 0 ? 0 : middles[i - 1] + (sizes[i - 1] + sizes[i]) / 2;
      Group group = new Group(1, wanted[i] - middles[i]);
      while (!groups.isEmpty() && groups.getLast().shift() > group.shift()) {
        Group before = groups.removeLast();
        group = new Group(before.count() + group.count(), before.shiftSum() + group.shiftSum());
      }
      groups.addLast(group);
    }
    int index = 0;
    for (Group group : groups) {
      for (int i = 0; i < group.count(); i++) {
        middles[index++] += group.shift();
      }
    }
    return middles;
  }
}
