package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.NETWORK__DESIGN_FLOW;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.ZoneResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Zone;

/** The rows of a network's zone table, at build-out or at the start. */
final class ZoneTable {
  private final NetworkLayout layout;
  private final ZoneLoads loads;
  private final Optional<Figure> designFlow;
  private final CurveFlows curves;
  private final ZoneGrades byCurves;
  private final Optional<ZoneGrades> byDesign;
  private final Map<Zone, Figure> retentions = new HashMap<>();
  private final Map<Zone, Figure> weakest = new HashMap<>();
  private final Map<Zone, Figure> strongest = new HashMap<>();
  private final Map<Zone, ZoneResults.Row> rows = new HashMap<>();

  ZoneTable(NetworkLayout layout, boolean initial) {
    this.layout = layout;
    loads = new ZoneLoads(layout, initial);
    designFlow = layout.stated.find(NETWORK__DESIGN_FLOW);
    curves = new CurveFlows(layout, loads);
    byCurves = new ZoneGrades(layout, curves::flow);
    byDesign = designFlow.map(each -> new ZoneGrades(layout, zone -> flow(zone, each)));
    layout.zones.reversed().forEach(zone -> retentions.put(zone, retention(zone)));
    layout.zones.forEach(zone -> rows.put(zone, row(zone)));
  }

  ZoneResults.Row of(Zone zone) {
    return Objects.requireNonNull(rows.get(zone));
  }

  Figure average(Zone zone) {
    return loads.of(zone).average();
  }

  private Figure flow(Zone zone, Figure each) {
    return flow("Flow in " + zone.getName(), loads.running(zone), each, loads.of(zone).peak());
  }

  private static Figure flow(String label, Figure running, Figure each, Figure peak) {
    return Formula.of(label, Kind.FLOW, "max(n q, P)")
        .with("n", running)
        .with("q", each)
        .with("P", peak)
        .compute(() -> Math.max(running.si() * each.si(), peak.si()));
  }

  private Figure retention(Zone zone) {
    String label = "Retention from " + zone.getName();
    Figure time =
        Figure.attempt(
            label,
            Kind.HOURS,
            () ->
                Formula.of(label, Kind.HOURS, "the sum of these")
                    .withAll(
                        List.of(
                            Formula.quotient(
                                "Retention in " + zone.getName(),
                                Kind.HOURS,
                                layout.lines.of(zone).pipe().get().volume(),
                                average(zone))))
                    .withAll(Stream.ofNullable(retentions.get(zone.getTo())).toList())
                    .sum());
    time.assumptions(); // gathered now, to keep the recursion shallow
    return time;
  }

  private ZoneResults.Row row(Zone zone) {
    List<ZoneGrades.Head> heads = new ArrayList<>();
    List<ZoneResults.HomeDuty> duties = new ArrayList<>();
    for (Homes.Group home : loads.homes(zone)) {
      Figure trial = curves.trialFlow(home);
      ZoneGrades.Head onCurve = byCurves.head(zone, home, trial);
      heads.add(
          byDesign
              .map(grades -> grades.head(zone, home, designFlow.orElseThrow()))
              .orElse(onCurve));
      Figure least =
          Formula.of("Flow of " + home.name(), Kind.FLOW, "its curve at this head")
              .withAll(List.of(onCurve.total()))
              .compute(trial::si);
      duties.add(
          new ZoneResults.HomeDuty(
              home.name(),
              home.place(),
              home.kind().results(),
              home.off(),
              home.highestOff(),
              Figure.greatest(List.of(heads.getLast().total(), onCurve.total())),
              least,
              curves.soleFlow(zone, home)));
    }
    extreme(zone, weakest, duties.stream().map(ZoneResults.HomeDuty::leastFlow), Figure::least);
    extreme(zone, strongest, loads.homes(zone).stream().map(curves::highFlow), Figure::greatest);
    Figure flow = designFlow.map(each -> flow(zone, each)).orElseGet(() -> curves.flow(zone));
    ZoneLoads.Load load = loads.of(zone);
    return new ZoneResults.Row(
        Formula.of("Pumps connected", Kind.RATIO, "those on this zone and upstream of it")
            .compute(() -> load.connected().get()),
        loads.running(zone),
        load.peak(),
        byDesign.orElse(byCurves).columns(zone, flow, heads),
        Objects.requireNonNull(retentions.get(zone)),
        Result.attempt(() -> steps(zone)),
        passages(zone, loads.running(zone), strongest, "strongest", load.peak()),
        List.copyOf(duties));
  }

  private void extreme(
      Zone zone,
      Map<Zone, Figure> found,
      Stream<Figure> own,
      Function<List<Figure>, Figure> choice) {
    List<Figure> all = new ArrayList<>(own.toList());
    for (Zone feeder : layout.feeders(zone)) {
      Optional.ofNullable(found.get(feeder)).ifPresent(all::add);
    }
    if (!all.isEmpty()) {
      // One reason is enough, and all of them would pile up along a line of zones.
      found.put(
          zone,
          all.stream()
              .filter(figure -> !figure.isKnown())
              .findFirst()
              .orElseGet(() -> choice.apply(all)));
    }
  }

  private List<MainResults.Passage> passages(
      Zone zone, Figure running, Map<Zone, Figure> onCurve, String which, Figure peak) {
    String count = running.isKnown() ? Duties.counted((int) running.si()) : "its pumps";
    return Stream.concat(designFlow.stream(), Stream.ofNullable(onCurve.get(zone)))
        .map(
            each -> {
              Figure flow = flow("Flow in " + zone.getName(), running, each, peak);
              String words =
                  count
                      + (designFlow.filter(each::equals).isPresent()
                          ? " at the design flow"
                          : " like the " + which + " upstream");
              return new MainResults.Passage(
                  flow,
                  Figure.attempt(
                      "Velocity in " + zone.getName(),
                      Kind.VELOCITY,
                      () -> layout.lines.of(zone).pipe().get().velocityAt(flow, words)));
            })
        .toList();
  }

  /** A pipe that serves one home is a lateral, so the first step is for two. */
  private List<ZoneResults.Step> steps(Zone zone) {
    int last = loads.of(zone).connected().get();
    List<Optional<Quantity>> places =
        loads.homes(zone).stream()
            .flatMap(home -> Collections.nCopies(loads.count(home), home.at()).stream())
            .toList();
    int brought = last - places.size();
    Figure peak =
        Formula.of("Peak daily flow from upstream", Kind.FLOW, "the sum of these")
            .withAll(layout.feeders(zone).stream().map(feeder -> loads.of(feeder).peak()).toList())
            .sum();
    List<ZoneResults.Step> steps = new ArrayList<>();
    for (int connected = Math.max(2, brought); connected <= last; connected++) {
      Figure running = layout.running.of(connected);
      if (steps.isEmpty() || steps.getLast().running() != running.si()) {
        steps.add(
            new ZoneResults.Step(
                connected,
                (int) running.si(),
                connected == brought
                    ? Optional.of(new Quantity(0, Kind.STATIONING))
                    : places.get(connected - brought - 1),
                passages(zone, running, weakest, "weakest", peak)));
      }
    }
    return List.copyOf(steps);
  }
}
