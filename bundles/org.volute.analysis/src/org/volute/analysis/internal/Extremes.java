package org.volute.analysis.internal;

import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.CaseResults;
import org.volute.analysis.results.Duty;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;

/**
 * The governing flows over a station's cases. Cases for information take no part.
 *
 * @param systems one for each case
 * @param cases in the same order
 */
record Extremes(List<StationSystem> systems, List<CaseResults> cases) {
  /** The design flow of the largest pump. */
  Figure designFlow() {
    return cases.get(indexOf(SystemCase.Role.DESIGN)).greatestSingleFlow();
  }

  /** The system with the most friction. */
  StationSystem highHead() {
    return systems.get(indexOf(SystemCase.Role.HIGH_HEAD));
  }

  /** The most that the station ever delivers. */
  Figure greatestFlow() {
    return Figure.attempt(
        "Greatest flow", Kind.FLOW, () -> Figure.greatest(duties().map(Duty::flow).toList()));
  }

  /** One pump's flow in each duty in which it runs. */
  List<Figure> flowsOf(InstalledPumps pumps) {
    return duties()
        .filter(duty -> duty.running().get(pumps.line()) > 0)
        .map(
            duty ->
                Figure.attempt(
                    "Flow of one " + pumps.model().name(), Kind.FLOW, () -> flowOf(pumps, duty)))
        .toList();
  }

  private static Figure flowOf(InstalledPumps pumps, Duty duty) {
    return duty.point().get().pumps().stream()
        .filter(pump -> pump.line() == pumps.line())
        .findFirst()
        .orElseThrow()
        .flow();
  }

  private Stream<Duty> duties() {
    return cases.stream()
        .filter(each -> each.systemCase().role() != SystemCase.Role.INFORMATION)
        .flatMap(each -> each.duties().get().stream());
  }

  private int indexOf(SystemCase.Role role) {
    return cases.stream().map(each -> each.systemCase().role()).toList().indexOf(role);
  }
}
