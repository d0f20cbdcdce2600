package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.LOAD__PEAK_RATE;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__DIAMETER;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__FLOOD100_YEAR;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__RIM;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.SewerResults;
import org.volute.model.internal.Loads;
import org.volute.model.lift.Design;
import org.volute.model.lift.Main;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Node;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Sewer;

/** The results of all gravity sewers. A reach of one may enter a manhole of another. */
final class Sewers {
  private final Context context;
  private final Map<Reach, ReachResults> reaches = new HashMap<>();

  Sewers(Design design, Inflows inflows, Context context) {
    this.context = context;
    design
        .getSewers()
        .forEach(
            sewer ->
                sewer
                    .getReaches()
                    .forEach(
                        reach ->
                            reaches.put(
                                reach, new Reaches(reach, context).results(inflows.in(reach)))));
  }

  /** The reaches that enter a manhole or a station. */
  List<ReachResults> into(Node node) {
    return context.paths().upstreamOf(node, Reach.class).stream().map(this::of).toList();
  }

  private ReachResults of(Reach reach) {
    return Objects.requireNonNull(reaches.get(reach));
  }

  SewerResults of(Sewer sewer) {
    List<SewerResults.StatedFlow> statedFlows =
        sewer.getManholes().stream()
            .flatMap(manhole -> manhole.getLoads().stream())
            .filter(load -> Loads.flowUnit(load).isPresent())
            .map(
                load ->
                    new SewerResults.StatedFlow(
                        Tally.flowOf(load, context),
                        Tally.stated(load, context).get(LOAD__PEAK_RATE)))
            .filter(flow -> flow.average().si() > 0)
            .toList();
    return new SewerResults(
        sewer.getName(),
        context.place(sewer),
        sewer.getManholes().stream().flatMap(manhole -> of(manhole).stream()).toList(),
        sewer.getReaches().stream().map(this::of).toList(),
        statedFlows);
  }

  private Optional<ManholeResults> of(Manhole manhole) {
    Stated stated = context.read(manhole, "manhole " + manhole.getName()).of(manhole.getName());
    return context
        .paths()
        .outletOf(manhole)
        .map(
            outlet ->
                new ManholeResults(
                    manhole.getName(),
                    stated.place(),
                    stated.get(MANHOLE__RIM),
                    stated.get(MANHOLE__DIAMETER),
                    stated.get(MANHOLE__FLOOD100_YEAR),
                    into(manhole),
                    of(outlet),
                    !context.paths().upstreamOf(manhole, Main.class).isEmpty()));
  }
}
