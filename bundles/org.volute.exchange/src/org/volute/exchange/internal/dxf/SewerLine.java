package org.volute.exchange.internal.dxf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.volute.exchange.internal.plan.PlanLayout;
import org.volute.model.lift.Reach;
import org.volute.model.topology.FlowPaths;

/**
 * Reaches that follow one another, and share one stationing and one profile.
 *
 * @param legs from the upstream end, which is station zero
 */
record SewerLine(List<Leg> legs) {
  /** A reach, with the stations of its ends. */
  record Leg(Reach reach, double startM, double endM) {}

  /**
   * Puts each reach of known length in one line, with the longest lines first. Where lines meet,
   * the longest goes on.
   */
  static List<SewerLine> allIn(FlowPaths paths) {
    List<SewerLine> lines = new ArrayList<>();
    Map<Reach, SewerLine> endingIn = new HashMap<>();
    for (EObject element : paths.downstreamOrder()) {
      Optional<Double> lengthM = PlanLayout.lengthM(element);
      if (element instanceof Reach reach && lengthM.isPresent()) {
        SewerLine line =
            paths.upstreamOf(reach.getFrom(), Reach.class).stream()
                .filter(endingIn::containsKey)
                .map(endingIn::get)
                .max(Comparator.comparingDouble(SewerLine::lengthM))
                .orElseGet(() -> new SewerLine(new ArrayList<>()));
        if (line.legs.isEmpty()) {
          lines.add(line);
        }
        line.legs.add(new Leg(reach, line.lengthM(), line.lengthM() + lengthM.get()));
        endingIn.put(reach, line);
      }
    }
    lines.sort(Comparator.comparingDouble(SewerLine::lengthM).reversed());
    return lines;
  }

  double lengthM() {
    return legs.isEmpty() ? 0 : legs.getLast().endM();
  }

  String name() {
    return legs.getFirst().reach().getFrom().getName()
        + " to "
        + legs.getLast().reach().getTo().getName();
  }

  /** The length that half of some reaches exceed, or zero if there are none. */
  static double medianM(List<Leg> legs) {
    return legs.stream()
        .mapToDouble(leg -> leg.endM() - leg.startM())
        .sorted()
        .skip(legs.size() / 2)
        .findFirst()
        .orElse(0);
  }
}
