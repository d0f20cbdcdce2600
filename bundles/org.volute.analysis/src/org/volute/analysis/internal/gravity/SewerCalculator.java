package org.volute.analysis.internal.gravity;

import static org.volute.model.lift.LiftPackage.Literals.LOAD__PEAK_RATE;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__DIAMETER;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__FLOOD100_YEAR;
import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__RIM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.FlowComponents;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.results.GravityLinks;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Design;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.ManholeType;
import org.volute.model.lift.Node;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Sewer;
import org.volute.model.lift.Station;
import org.volute.model.values.LoadCounts;

/** The results of all gravity sewers. A reach of one may enter a manhole of another. */
public final class SewerCalculator {
  private final AnalysisContext context;
  private final Map<Reach, ReachResults> reaches = new HashMap<>();
  private final Map<Reach, GradeCalculator> grades = new HashMap<>();

  /** For each reach, the one by which its flow leaves the sewers. */
  private final Map<Reach, Reach> lastReaches = new HashMap<>();

  private final Map<Reach, Optional<SewerResults.Spill>> spills = new ConcurrentHashMap<>();

  /** Works upstream, since the water in each reach depends on that in the next. */
  public SewerCalculator(Design design, InflowCalculator inflows, AnalysisContext context) {
    this.context = context;
    List<Reach> open = new ArrayList<>();
    for (Sewer sewer : design.getSewers()) {
      sewer.getReaches().stream().filter(reach -> next(reach).isEmpty()).forEach(open::add);
    }
    for (int i = 0; i < open.size(); i++) {
      Reach reach = open.get(i);
      Optional<Reach> next = next(reach);
      ReceivingWater below =
          next.map(this::of)
              .map(ReceivingWater::above)
              .orElseGet(() -> ReceivingWater.atEnd(reach.getTo(), context));
      ReachCalculator calculator = new ReachCalculator(reach, inflows, below, context);
      reaches.put(reach, calculator.results());
      grades.put(reach, calculator.grade());
      lastReaches.put(
          reach, next.isEmpty() ? reach : Objects.requireNonNull(lastReaches.get(next.get())));
      open.addAll(context.paths().upstreamOf(reach.getFrom(), Reach.class));
    }
  }

  private Optional<Reach> next(Reach reach) {
    return reach.getTo() instanceof Manhole manhole
        ? context.paths().outletOf(manhole)
        : Optional.empty();
  }

  /** The reaches that enter a manhole or a station. */
  public List<ReachResults> into(Node node) {
    return context.paths().upstreamOf(node, Reach.class).stream().map(this::of).toList();
  }

  /** Every reach that drains to a station, nearest first. */
  public List<GravityLinks.Upstream> above(Station station) {
    Map<Node, Double> distancesM = new HashMap<>(Map.of(station, 0.0));
    List<GravityLinks.Upstream> found = new ArrayList<>();
    for (Reach reach : context.reachesAbove(station)) {
      double distanceM = distancesM.getOrDefault(reach.getTo(), 0.0);
      distancesM.put(
          reach.getFrom(),
          distanceM + of(reach).pipe().map(pipe -> pipe.length().si()).orElse(0.0));
      found.add(new GravityLinks.Upstream(of(reach), new Quantity(distanceM, Kind.LENGTH)));
    }
    return found.stream().sorted(Comparator.comparingDouble(each -> each.distance().si())).toList();
  }

  public List<Figure> rimsAbove(Station station) {
    return context.reachesAbove(station).stream()
        .map(Reach::getFrom)
        .map(manhole -> context.readNamed(manhole, "manhole").get(MANHOLE__RIM))
        .toList();
  }

  public ReachResults of(Reach reach) {
    return Objects.requireNonNull(reaches.get(reach));
  }

  public SewerResults of(Sewer sewer) {
    List<SewerResults.StatedFlow> statedFlows =
        sewer.getManholes().stream()
            .flatMap(manhole -> manhole.getLoads().stream())
            .filter(load -> LoadCounts.flowUnit(load).isPresent() || LoadCounts.isUnknown(load))
            .map(
                load ->
                    new SewerResults.StatedFlow(
                        FlowComponents.flowOf(load, context),
                        FlowComponents.stated(load, context).get(LOAD__PEAK_RATE)))
            .filter(flow -> !flow.average().isKnown() || flow.average().si() > 0)
            .toList();
    List<ManholeResults> manholes = new ArrayList<>();
    for (Manhole manhole : sewer.getManholes()) {
      of(manhole)
          .ifPresent(
              results -> {
                manholes.add(results);
                SurchargeWarnings.check(results, context);
              });
    }
    return new SewerResults(
        sewer.getName(),
        context.place(sewer),
        List.copyOf(manholes),
        sewer.getReaches().stream().map(this::of).toList(),
        statedFlows,
        () -> Result.attempt(() -> firstSpill(sewer)));
  }

  private Optional<SewerResults.Spill> firstSpill(Sewer sewer) {
    return sewer.getReaches().stream()
        .map(reach -> Objects.requireNonNull(lastReaches.get(reach)))
        .distinct()
        .flatMap(last -> spills.computeIfAbsent(last, this::firstSpillAbove).stream())
        .min(Comparator.comparingDouble(spill -> spill.share().si()));
  }

  private Optional<SewerResults.Spill> firstSpillAbove(Reach last) {
    return new SpillSearch(
            last, reach -> Objects.requireNonNull(grades.get(reach)), this::of, context)
        .first();
  }

  public Optional<ManholeResults> of(Manhole manhole) {
    StatedValues stated = context.readNamed(manhole, "manhole");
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
                    context.paths().upstreamOf(manhole).stream()
                        .anyMatch(source -> !(source instanceof Reach)),
                    manhole.getType() == ManholeType.TRANSITION));
  }
}
