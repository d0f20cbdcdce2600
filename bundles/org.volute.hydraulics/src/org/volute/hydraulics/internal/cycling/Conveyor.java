package org.volute.hydraulics.internal.cycling;

import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.internal.system.PumpNetwork;

/** Carries what the stations of one tree pump to its outlet. */
final class Conveyor {
  private final Tree.Link[] links;
  private final Well[] wells;
  private final int[] entries;
  private final @Nullable Well receiver;
  private final Deliveries deliveries;
  private final MainLog[] logs;
  private final Plugs[] contents;

  /** What enters each link in a step, and that times its time of birth. */
  private final double[] enteringM3;

  private final double[] birthsM3s;

  Conveyor(Tree tree, Well[] all, MainLog[] logs) {
    this.logs = logs.clone();
    links = tree.links().toArray(Tree.Link[]::new);
    wells = tree.feeds().stream().map(feed -> all[feed.site()]).toArray(Well[]::new);
    entries = tree.feeds().stream().mapToInt(Tree.Feed::link).toArray();
    receiver = tree.receiver().isPresent() ? all[tree.receiver().getAsInt()] : null;
    deliveries = new Deliveries(tree, wells);
    contents =
        tree.links().stream()
            .map(link -> new Plugs(link.areaM2() * link.lengthM()))
            .toArray(Plugs[]::new);
    enteringM3 = new double[links.length];
    birthsM3s = new double[links.length];
  }

  /** Finds the flows at the trial levels, and passes their sum on. */
  void findFlows() {
    double totalM3s = deliveries.find();
    Well next = receiver;
    if (next != null) {
      next.receivedM3s += totalM3s;
    }
  }

  /** Lets those flows act for a step. The trees upstream must have done so. */
  void advance(double timeS, double stepS) {
    double middleS = timeS + stepS / 2;
    for (int i = 0; i < wells.length; i++) {
      double ageS = wells[i].advance(timeS, stepS);
      enter(entries[i], wells[i].outM3s * stepS, middleS - ageS);
    }
    for (int i = links.length - 1; i >= 0; i--) {
      if (enteringM3[i] > 0) {
        pass(i, middleS, stepS);
      }
    }
  }

  private void enter(int link, double volumeM3, double birthS) {
    enteringM3[link] += volumeM3;
    birthsM3s[link] += volumeM3 * birthS;
  }

  private void pass(int index, double middleS, double stepS) {
    Tree.Link link = links[index];
    double volumeM3 = enteringM3[index];
    double birthS = contents[index].push(volumeM3, birthsM3s[index] / volumeM3);
    enteringM3[index] = 0;
    birthsM3s[index] = 0;
    logs[link.main()].flows(volumeM3 / (stepS * link.areaM2()));
    boolean last = link.downstream() == PumpNetwork.OUTLET;
    if (last || links[link.downstream()].main() != link.main()) {
      logs[link.main()].leaves(middleS, volumeM3, middleS - birthS);
    }
    Well next = receiver;
    if (!last) {
      enter(link.downstream(), volumeM3, birthS);
    } else if (next != null) {
      next.receivedAgeM3 += volumeM3 * (middleS - birthS);
    }
  }
}
