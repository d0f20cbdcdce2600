package org.volute.analysis.internal.lowpressure;

import static org.volute.model.lift.LiftPackage.Literals.NETWORK__DESIGN_FLOW;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.results.ZoneResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.system.Resistance;
import org.volute.hydraulics.system.RootFinder;
import org.volute.hydraulics.units.Kind;
import org.volute.model.lift.Zone;

/** The rows of a network's zone table, at build-out or at the start. */
final class ZoneTable {
  private final NetworkLayout layout;
  private final boolean initial;
  private final ZoneLoads loads;
  private final Optional<Figure> inForceMain;
  private final Optional<Figure> designFlow;
  private final GrinderFlows curves;

  /** The greatest flows. They differ from {@code curves} if the C or the pressure has a range. */
  private final GrinderFlows fastest;

  private final ZoneGrades byCurves;
  private final Optional<ZoneGrades> byDesign;
  private final Map<Zone, Figure> retentions = new HashMap<>();
  private final ZoneSteps steps;
  private final Map<Zone, Figure> strongest = new HashMap<>();
  private final Map<Zone, ZoneResults.Row> rows = new HashMap<>();

  ZoneTable(NetworkLayout layout, boolean initial) {
    this.layout = layout;
    this.initial = initial;
    loads = new ZoneLoads(layout, initial);
    inForceMain = layout.joined.flatMap(main -> main.detention(initial));
    designFlow = layout.stated.find(NETWORK__DESIGN_FLOW);
    curves = new GrinderFlows(layout, loads, NetworkLayout.Extreme.MOST_HEAD);
    fastest =
        layout.extremesDiffer()
            ? new GrinderFlows(layout, loads, NetworkLayout.Extreme.MOST_FLOW)
            : curves;
    byCurves = new ZoneGrades(layout, loads, curves::flow);
    steps = new ZoneSteps(layout, loads);
    byDesign = designFlow.map(each -> new ZoneGrades(layout, loads, part -> flow(part, each)));
    layout.zones.reversed().forEach(zone -> retentions.put(zone, retention(zone)));
    layout.zones.forEach(zone -> rows.put(zone, row(zone)));
  }

  private Figure flow(ZoneLoads.Stretch part, Figure each) {
    return flow(part.zone(), layout.running.of(part.connected()), each, part.peak());
  }

  private Figure flow(Zone zone, Figure running, Figure each, Figure peak) {
    return layout.withStations(
        zone, steps.flow(zone, running, each, peak), NetworkLayout.Extreme.MOST_HEAD);
  }

  /** The flow that would lose as much along all of a zone as its own, which grows at each home. */
  double evenFlowM3s(Zone zone) {
    double lossM =
        Math.max(byCurves.lossM(zone), byDesign.map(grades -> grades.lossM(zone)).orElse(0.0));
    Resistance resistance = layout.resistance(zone, NetworkLayout.Extreme.MOST_HEAD);
    return RootFinder.least(
        flowM3s -> resistance.lossM(flowM3s) >= lossM,
        0,
        NetworkCalculator.greatestFlow(of(zone)).si());
  }

  ZoneResults.Row of(Zone zone) {
    return Objects.requireNonNull(rows.get(zone));
  }

  Figure average(Zone zone) {
    List<Figure> parts =
        Stream.concat(
                Stream.of(loads.of(zone).average()),
                layout.inflow.stream().flatMap(each -> each.averagesIn(zone, initial)))
            .toList();
    return parts.size() == 1
        ? parts.getFirst()
        : Figures.sum(
            "Average flow in " + zone.getName() + " with the stations", Kind.DAILY_FLOW, parts);
  }

  private Figure retention(Zone zone) {
    return Figures.gathered(
        Figures.attemptSum(
            "Retention from " + zone.getName(), Kind.HOURS, "sum(...)", () -> retentions(zone)));
  }

  /** The time in a zone, and then the time from its end to the outlet. */
  private List<Figure> retentions(Zone zone) {
    Figure volume = layout.lines.of(zone).pipe().get().volume();
    Figure own =
        Formula.quotient("Retention in " + zone.getName(), Kind.HOURS, volume, average(zone));
    Figure beyond = zone.getTo() == null ? inForceMain.orElse(null) : retentions.get(zone.getTo());
    return beyond == null ? List.of(own) : List.of(own, beyond);
  }

  private ZoneResults.Row row(Zone zone) {
    List<ZoneGrades.Head> heads = new ArrayList<>();
    List<ZoneResults.HomeDuty> duties = new ArrayList<>();
    for (NetworkHomes.Group home : loads.homes(zone)) {
      Figure trial = curves.trialFlow(home);
      ZoneGrades.Head onCurve = byCurves.head(zone, home, trial);
      heads.add(
          byDesign
              .map(grades -> grades.head(zone, home, designFlow.orElseThrow()))
              .orElse(onCurve));
      Figure least =
          Formula.of("Flow of " + home.name(), Kind.FLOW, "the pump's curve at this head")
              .withAll(List.of(onCurve.total()))
              .compute(trial::si);
      duties.add(
          new ZoneResults.HomeDuty(
              home.name(),
              home.place(),
              home.kind().results(),
              home.at(),
              home.off(),
              home.highestOff(),
              Figure.greatest(List.of(heads.getLast().total(), onCurve.total())),
              least,
              fastest.soleFlow(zone, home)));
    }
    steps.add(zone, duties);
    ZoneSteps.extreme(
            Stream.concat(
                    loads.homes(zone).stream().map(fastest::highFlow),
                    layout.feeders(zone).stream()
                        .flatMap(each -> Stream.ofNullable(strongest.get(each))))
                .toList(),
            Figure::greatest)
        .ifPresent(most -> strongest.put(zone, most));
    ZoneLoads.Load load = loads.of(zone);
    Figure flow =
        designFlow
            .map(each -> flow(zone, loads.running(zone), each, load.peak()))
            .orElseGet(
                () ->
                    Figure.attempt(
                        "Flow in " + zone.getName(),
                        Kind.FLOW,
                        () -> curves.flow(loads.stretches(zone).getLast())));
    return new ZoneResults.Row(
        Formula.of("Pumps connected", Kind.RATIO, "counted on this zone and upstream of it")
            .compute(() -> load.connected().get()),
        loads.running(zone),
        load.peak(),
        byDesign.orElse(byCurves).columns(zone, flow, heads),
        Objects.requireNonNull(retentions.get(zone)),
        Result.attempt(() -> steps.of(zone)),
        Result.attempt(() -> steps.alone(zone)),
        steps.greatest(zone, Optional.ofNullable(strongest.get(zone))),
        List.copyOf(duties));
  }
}
