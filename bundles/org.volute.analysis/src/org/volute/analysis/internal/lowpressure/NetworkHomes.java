package org.volute.analysis.internal.lowpressure;

import static org.volute.model.lift.LiftPackage.Literals.HOME__AREA;
import static org.volute.model.lift.LiftPackage.Literals.HOME__AT;
import static org.volute.model.lift.LiftPackage.Literals.HOME__AVERAGE;
import static org.volute.model.lift.LiftPackage.Literals.HOME__BASIN;
import static org.volute.model.lift.LiftPackage.Literals.HOME__DWELLINGS;
import static org.volute.model.lift.LiftPackage.Literals.HOME__OFF;
import static org.volute.model.lift.LiftPackage.Literals.HOME__PHASE;
import static org.volute.model.lift.LiftPackage.Literals.HOME__PUMPS;
import static org.volute.model.lift.LiftPackage.Literals.HOME__TITLE;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__AVERAGE;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__BASIN;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__LATERAL;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__PEAKING;
import static org.volute.model.lift.LiftPackage.Literals.NETWORK__PUMP;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__HIGHEST_OFF;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__LOWEST_OFF;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.basis.GrinderBasis;
import org.volute.analysis.basis.LandUse;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.internal.input.Figures;
import org.volute.analysis.internal.input.StatedValues;
import org.volute.analysis.internal.pipe.PipeResolver;
import org.volute.analysis.internal.pipe.PipeWithFittings;
import org.volute.analysis.internal.pump.InstalledPumps;
import org.volute.analysis.results.HomeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.pump.MonotoneCubic;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.model.lift.Home;
import org.volute.model.lift.LiftFactory;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Network;
import org.volute.model.lift.Phase;
import org.volute.model.lift.Piping;
import org.volute.model.lift.Pump;
import org.volute.model.lift.Zone;
import org.volute.model.source.Place;
import org.volute.model.values.MeasureReader;

/** The homes of a network: where each stands, and what kind of installation it has. */
final class NetworkHomes {
  /**
   * One kind of installation.
   *
   * @param curve the pump's curve, or the one that the basis assumes
   * @param standIn the assumption of that curve; empty for a maker's curve
   */
  record Installation(
      HomeResults results,
      Result<MonotoneCubic> curve,
      List<Text> standIn,
      Result<List<PipeWithFittings>> lateral) {}

  /**
   * A listed home, or all the homes that a zone only counts.
   *
   * @param count how many at build-out
   * @param initial how many at the start
   * @param at how far along the zone it joins, if that is stated
   */
  record Group(
      String name,
      Place place,
      Installation kind,
      int count,
      int initial,
      Figure off,
      Figure highestOff,
      Optional<Quantity> at) {}

  private record Entry(Zone zone, Optional<Home> home, int count) {}

  private final Network network;
  private final AnalysisContext context;
  private final StatedValues stated;
  private final Map<Pump, InstalledPumps> pumps = new HashMap<>();
  private final Map<Zone, List<Group>> groups = new HashMap<>();
  private final List<Installation> kinds = new ArrayList<>();

  NetworkHomes(Network network, StatedValues stated) {
    this.network = network;
    this.stated = stated;
    context = stated.context();
    Map<List<Object>, List<Entry>> alike = new LinkedHashMap<>();
    for (Zone zone : network.getZones()) {
      groups.put(zone, new ArrayList<>());
      int counted = whole(zone.getCount(), 0);
      Stream.concat(
              Stream.of(new Entry(zone, Optional.empty(), counted)).filter(entry -> counted > 0),
              zone.getHomes().stream().map(home -> new Entry(zone, Optional.of(home), 1)))
          .forEach(
              entry -> alike.computeIfAbsent(keyOf(entry), key -> new ArrayList<>()).add(entry));
    }
    for (List<Entry> entries : alike.values()) {
      kinds.add(installation(entries));
      entries.forEach(entry -> in(entry.zone()).add(group(entry, kinds.getLast())));
    }
    for (List<Group> inZone : groups.values()) {
      inZone.sort(Comparator.comparingDouble(group -> group.at().map(Quantity::si).orElse(0.0)));
    }
  }

  /** A zone's homes, from its upstream end. */
  List<Group> in(Zone zone) {
    return Objects.requireNonNull(groups.get(zone));
  }

  List<Installation> kinds() {
    return kinds;
  }

  private static int whole(@Nullable Measure count, int otherwise) {
    return count == null ? otherwise : (int) MeasureReader.read(count).si();
  }

  /** The key that groups homes into kinds. Homes that differ only in place and phase share one. */
  private static List<Object> keyOf(Entry entry) {
    Optional<Home> special = entry.home().filter(NetworkHomes::statesMore);
    Zone zone = entry.zone();
    boolean ownFacts =
        !zone.getDetails().isEmpty()
            || !zone.getWaivers().isEmpty()
            || !zone.getReviews().isEmpty();
    return List.of(special, Optional.of(zone).filter(own -> ownFacts));
  }

  private static boolean statesMore(Home home) {
    Set<EStructuralFeature> whereAndWhen = Set.of(HOME__TITLE, HOME__OFF, HOME__AT, HOME__PHASE);
    return home.eClass().getEAllStructuralFeatures().stream()
        .anyMatch(feature -> home.eIsSet(feature) && !whereAndWhen.contains(feature));
  }

  private StatedValues statedOf(Home home) {
    return context.read(home, "home \"" + home.getTitle() + "\"");
  }

  private Group group(Entry entry, Installation kind) {
    if (entry.home().isPresent()) {
      Home home = entry.home().get();
      StatedValues own = statedOf(home);
      return new Group(
          home.getTitle(),
          own.place(),
          kind,
          1,
          home.getPhase() == Phase.FUTURE ? 0 : 1,
          own.get(HOME__OFF),
          own.get(HOME__OFF),
          own.find(HOME__AT).filter(Figure::isKnown).map(Figure::value));
    }
    StatedValues zone = context.readNamed(entry.zone(), "zone");
    return new Group(
        "the lowest home in " + entry.zone().getName(),
        zone.place(),
        kind,
        entry.count(),
        whole(entry.zone().getInitialCount(), entry.count()),
        zone.get(ZONE__LOWEST_OFF),
        zone.get(ZONE__HIGHEST_OFF),
        Optional.empty());
  }

  private Installation installation(List<Entry> entries) {
    Entry first = entries.getFirst();
    int count = entries.stream().mapToInt(Entry::count).sum();
    Home home = first.home().orElseGet(LiftFactory.eINSTANCE::createHome);
    StatedValues own =
        first
            .home()
            .map(this::statedOf)
            .orElseGet(() -> new StatedValues(context, home, context.place(first.zone()), "", ""));
    LandUse use = LandUse.valueOf(home.getUse().getName());
    Figure dwellings =
        own.find(HOME__DWELLINGS)
            .orElseGet(
                () ->
                    Figure.cited(
                        "Number of dwellings",
                        Quantity.of(use.isResidential() ? 1 : 0),
                        "none stated"));
    Figure average = average(own, use, dwellings);
    Figure factor = context.peaking(context.basis().peakingFactor(), stated.find(NETWORK__PEAKING));
    Optional<InstalledPumps> pump =
        Optional.ofNullable(home.getPump())
            .or(() -> Optional.ofNullable(network.getPump()))
            .map(model -> pumps.computeIfAbsent(model, key -> InstalledPumps.of(key, context)));
    Piping piping = home.getLateral() == null ? network.getLateral() : home.getLateral();
    Result<List<PipeWithFittings>> lateral =
        piping == null || piping.getPipes().isEmpty()
            ? stated.missing(NETWORK__LATERAL)
            : Result.of(PipeResolver.of(piping, "the lateral", List.of(), context));
    String name =
        count == 1
            ? first.home().map(Home::getTitle).orElse("1 home in " + first.zone().getName())
            : count
                + " homes"
                + (entries.stream().allMatch(entry -> entry.zone() == first.zone())
                    ? " in " + first.zone().getName()
                    : "");
    HomeResults results =
        new HomeResults(
            name,
            own.place(),
            count,
            use,
            dwellings,
            own.find(HOME__PUMPS)
                .orElseGet(
                    () ->
                        Figure.cited("Number of pumps", Quantity.of(1), "none stated")
                            .at(own.place())),
            pump.map(known -> Result.of(known.model()))
                .orElseGet(() -> stated.missing(NETWORK__PUMP)),
            average,
            averageByArea(own, use),
            Figures.product("Peak daily flow", Kind.FLOW, "Q", average, "f", factor),
            BasinCalculator.of(
                home.getBasin() == null
                    ? context.readBlock(network, NETWORK__BASIN, stated.where())
                    : context.readBlock(home, HOME__BASIN, own.where()),
                average),
            lateral.map(pipes -> pipes.stream().map(PipeWithFittings::results).toList()),
            ZoneLines.parts(piping == null ? List.of() : piping.getPipes(), context));
    Result<MonotoneCubic> curve =
        results.pump().map(model -> pump.orElseThrow().curve().get().head());
    Optional<GrinderBasis.Line> least = context.basis().grinders().leastCurve();
    if (curve.isKnown() || least.isEmpty()) {
      return new Installation(results, curve, List.of(), lateral);
    }
    GrinderBasis.Line line = least.get();
    double[] flowsM3s = {line.flow().si(), line.freeFlow().si()};
    MonotoneCubic standIn = new MonotoneCubic(flowsM3s, new double[] {line.head().si(), 0});
    Text assumption =
        Text.of(
            "With no curve stated, a pump gives the standard's least: {} against no head, and {} against {}.",
            line.freeFlow(),
            line.flow(),
            line.head());
    return new Installation(results, Result.of(standIn), List.of(assumption), lateral);
  }

  private Figure average(StatedValues home, LandUse use, Figure dwellings) {
    String label = "Average daily flow";
    if (use.isResidential()) {
      Optional<Figure> rate =
          context.atLeast(context.basis().loadRate("homes"), stated.find(NETWORK__AVERAGE));
      Optional<Figure> byRate =
          rate.map(each -> Figures.product(label, Kind.DAILY_FLOW, "q", each, "n", dwellings));
      return context
          .atLeast(byRate, home.find(HOME__AVERAGE))
          .orElseGet(() -> stated.absent(NETWORK__AVERAGE));
    }
    return home.find(HOME__AVERAGE).orElseGet(() -> averageByArea(home, use));
  }

  private Figure averageByArea(StatedValues home, LandUse use) {
    Figure area = home.get(HOME__AREA);
    return Optional.ofNullable(context.basis().grinders().acreRates().get(use))
        .map(
            rate ->
                Formula.of("Average daily flow", Kind.DAILY_FLOW, "A q / 1 acre")
                    .with("A", area, Unit.ACRE)
                    .with("q", rate)
                    .compute(() -> area.value().in(Unit.ACRE) * rate.si()))
        .orElseGet(() -> home.absent(HOME__AVERAGE));
  }
}
