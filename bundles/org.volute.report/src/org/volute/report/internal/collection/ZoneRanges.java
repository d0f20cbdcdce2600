package org.volute.report.internal.collection;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.results.MainResults.Passage;
import org.volute.analysis.results.NetworkResults;
import org.volute.analysis.results.ZoneResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;

/** The extremes of each zone's flow, in every condition, on which its velocity is judged. */
record ZoneRanges(NetworkResults network, ChapterDraft draft) {
  /** Adds the range of velocity to the chapter's opening, if all of it is known. */
  void summarize() {
    List<Figure> velocities = extremes().map(Passage::velocity).toList();
    if (velocities.stream().allMatch(Figure::isKnown)) {
      draft
          .range(velocities)
          .ifPresent(
              range ->
                  draft.say(
                      "Over the pumps' whole range of flow, the velocity in the mains is %s.",
                      range));
    }
  }

  void tabulate() {
    draft.subheading("Least and greatest velocity");
    if (extremes().noneMatch(each -> each.flow().isKnown())) {
      draft.say("The least and the greatest flow are not known in any zone.");
      draft.restsOn(extremes().map(Passage::flow).toList());
      return;
    }
    draft.say(
        "A zone's least flow is that of the fewest pumps that run in any length of it that serves two homes or more. Each delivers as little as the weakest pump upstream. Its greatest flow is that of the most pumps, and each delivers as much as the strongest does when it runs alone. A pump's flow is found by trial, where its curve meets the head that it needs. A design flow takes its place if that is more severe.");
    draft.table(
        "Range of flow in " + network.name(),
        draft
            .schedule(network.zones())
            .words("Zone", ZoneResults::name)
            .optional("Fewest pumps", zone -> factor(slowest(zone), 0))
            .optional("Least flow of each", zone -> factor(slowest(zone), 1))
            .optional("Least flow", zone -> slowest(zone).map(Passage::flow))
            .optional("Least velocity", zone -> slowest(zone).map(Passage::velocity))
            .optional("Most pumps", zone -> factor(fastest(zone), 0))
            .optional("Greatest flow of each", zone -> factor(fastest(zone), 1))
            .optional("Greatest flow", zone -> fastest(zone).map(Passage::flow))
            .optional("Greatest velocity", zone -> fastest(zone).map(Passage::velocity)));
  }

  /**
   * The number of pumps (0) or the flow of each (1). It is empty if the flow is not their product,
   * as when the peak daily flow governs or a lift station adds to it.
   */
  private static Optional<Figure> factor(Optional<Passage> passage, int index) {
    return passage
        .map(Passage::flow)
        .filter(ZoneRanges::isProduct)
        .flatMap(flow -> Terms.at(flow, index));
  }

  private static boolean isProduct(Figure flow) {
    List<Figure> terms = Terms.of(flow);
    return flow.isKnown()
        && terms.size() > 1
        && terms.getFirst().kind() == Kind.RATIO
        && Tolerance.compare(terms.get(0).si() * terms.get(1).si(), flow.si()) == 0;
  }

  private Stream<Passage> extremes() {
    return network.zones().stream()
        .flatMap(zone -> Stream.concat(slowest(zone).stream(), fastest(zone).stream()));
  }

  private static Stream<ZoneResults.Row> conditions(ZoneResults zone) {
    return Stream.of(Optional.of(zone.buildOut()), zone.initial(), zone.stationsStopped())
        .flatMap(Optional::stream);
  }

  private static Optional<Passage> slowest(ZoneResults zone) {
    return extreme(
        conditions(zone)
            .flatMap(row -> row.steps().orElse(List.of()).stream())
            .flatMap(step -> step.least().stream())
            .toList(),
        Terms::least);
  }

  private static Optional<Passage> fastest(ZoneResults zone) {
    return extreme(
        conditions(zone).flatMap(row -> row.greatest().stream()).toList(), Terms::greatest);
  }

  /** The chosen flow, unless one that is not known could take its place. */
  private static Optional<Passage> extreme(
      List<Passage> all,
      BiFunction<List<Passage>, Function<Passage, Figure>, Optional<Passage>> choice) {
    return all.stream()
        .filter(each -> !each.velocity().isKnown())
        .findFirst()
        .or(() -> choice.apply(all, Passage::velocity));
  }
}
