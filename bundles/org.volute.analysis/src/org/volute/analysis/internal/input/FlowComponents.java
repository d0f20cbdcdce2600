package org.volute.analysis.internal.input;

import static org.volute.model.lift.LiftPackage.Literals.LOAD__COUNT;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__PEAK_RATE;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__RATE;
import static org.volute.model.lift.LiftPackage.Literals.LOAD__SOURCE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Inflow;
import org.volute.model.lift.Load;
import org.volute.model.lift.Named;
import org.volute.model.lift.Phase;
import org.volute.model.source.Place;
import org.volute.model.values.LoadCounts;

/**
 * The components of a sewage flow, which add up along a sewer. An absent component is zero.
 *
 * @param average the daily average at build-out of all that arrives
 * @param initial the daily average without future loads
 * @param peakable the part of the average that takes a peaking factor
 * @param unpeaked loads' own peaks, plus infiltration
 * @param pumped the rates of the stations that pump into it
 * @param area the land of the loads that are given in acres
 */
public record FlowComponents(
    Optional<Figure> average,
    Optional<Figure> initial,
    PeakedFlow peakable,
    Optional<Figure> unpeaked,
    Optional<Figure> infiltration,
    Optional<Figure> pumped,
    Optional<Figure> area) {
  private static final Text FROM_THE_START =
      Text.of("A load that is not marked 'future' is connected from the start.");
  private static final Text INFILTRATION =
      Text.of("Infiltration adds to the peak flow unpeaked, and not to the average.");

  /** The least likely flow from a dwelling. A lower one is probably a rate with a digit lost. */
  private static final double LEAST_DWELLING_GPD = 60;

  /** A source that has passed no sewer, and has no infiltration. */
  public FlowComponents(
      Optional<Figure> average,
      Optional<Figure> initial,
      Optional<Figure> peakable,
      Optional<Figure> unpeaked,
      Optional<Figure> pumped) {
    this(
        average,
        initial,
        PeakedFlow.of(peakable),
        unpeaked,
        Optional.empty(),
        pumped,
        Optional.empty());
  }

  /** The flow of a {@code load} line. */
  public static FlowComponents of(Load load, AnalysisContext context) {
    StatedValues stated = stated(load, context);
    Figure flow = flowOf(load, context);
    Optional<Figure> own = stated.find(LOAD__PEAK_RATE).map(rate -> ownPeak(rate, flow, context));
    String label = flow.label() + " at the start";
    Figure initial =
        load.getPhase() == Phase.FUTURE
            ? Figures.zero(label, Kind.DAILY_FLOW, "a future load").at(stated.place())
            : load.isSetPhase()
                ? flow
                : Formula.of(label, Kind.DAILY_FLOW, "sum(...)")
                    .withAll(List.of(flow))
                    .assuming(List.of(FROM_THE_START))
                    .sum();
    return new FlowComponents(
        Optional.of(flow),
        Optional.of(initial),
        PeakedFlow.of(Optional.of(flow).filter(peaked -> own.isEmpty())),
        own,
        Optional.empty(),
        Optional.empty(),
        LoadCounts.isUnknown(load)
            ? Optional.of(Figure.unknown("Area of the load", Kind.LAND_AREA, flow.result().gaps()))
            : LoadCounts.counted(load)
                .filter("acres"::equals)
                .map(acres -> areaOf(stated.get(LOAD__COUNT))));
  }

  private static Figure areaOf(Figure acres) {
    return Formula.of("Area of the load", Kind.LAND_AREA, "n x 1 acre")
        .with("n", acres)
        .compute(() -> Unit.ACRE.toSi(acres.si()));
  }

  public static StatedValues stated(Load load, AnalysisContext context) {
    return context.read(load, "the end of 'load " + nameOf(load) + "'");
  }

  private static String nameOf(Load load) {
    return LoadCounts.isUnknown(load)
        ? load.getSource()
        : load.getCount().getNumber() + " " + load.getSource();
  }

  public static Figure flowOf(Load load, AnalysisContext context) {
    StatedValues stated = stated(load, context);
    if (LoadCounts.isUnknown(load)) {
      Named owner =
          (Named)
              (load.eContainer() instanceof Inflow inflow
                  ? inflow.eContainer()
                  : load.eContainer());
      return Figure.unknown(
          "Load",
          Kind.DAILY_FLOW,
          stated.of(owner.getName()).unknown("Load", context.place(load, LOAD__SOURCE)).gaps());
    }
    Figure count = stated.get(LOAD__COUNT);
    Optional<Unit> unit = LoadCounts.flowUnit(load);
    if (unit.isPresent()) {
      String label = "Stated load";
      Place place = count.place().orElseThrow();
      return Figure.attempt(
          label,
          Kind.DAILY_FLOW,
          () -> Figure.stated(label, Kind.DAILY_FLOW.of(count.si(), unit.get()), place));
    }
    Figure rate =
        context
            .atLeast(
                context.basis().loadRate(LoadCounts.counted(load).orElseThrow()),
                stated.find(LOAD__RATE))
            .orElseGet(() -> stated.absent(LOAD__RATE));
    if (LoadCounts.counted(load).filter(List.of("lots", "homes")::contains).isPresent()) {
      checkDwellingRate(rate, context);
    }
    return Figures.product("Flow from " + nameOf(load), Kind.DAILY_FLOW, "n", count, "q", rate);
  }

  private static void checkDwellingRate(Figure rate, AnalysisContext context) {
    if (rate.isKnown() && Tolerance.compare(rate.si(), Unit.GPD.toSi(LEAST_DWELLING_GPD)) < 0) {
      String doubt =
          "This rate is far under the usual flow from a lot or a home. Check its digits.";
      rate.place().ifPresent(place -> context.remark(Diagnostic.warning(place, doubt)));
    }
  }

  public static FlowComponents ofInfiltration(Figure infiltration) {
    Figure unpeaked =
        Formula.of("Infiltration at the peak", Kind.FLOW, "sum(...)")
            .withAll(List.of(infiltration))
            .assuming(List.of(INFILTRATION))
            .sum();
    return new FlowComponents(
        Optional.empty(),
        Optional.empty(),
        PeakedFlow.NONE,
        Optional.of(unpeaked),
        Optional.of(infiltration),
        Optional.empty(),
        Optional.empty());
  }

  /** Adds up flows. Each label ends in {@code where}, such as " at MH-1". */
  public static FlowComponents sum(List<FlowComponents> parts, String where) {
    return new FlowComponents(
        total("Average flow at build-out" + where, Kind.DAILY_FLOW, parts, part -> part.average),
        total("Initial average flow" + where, Kind.DAILY_FLOW, parts, part -> part.initial),
        PeakedFlow.sum(parts.stream().flatMap(part -> part.peakable.parts().stream()), where),
        total("Own peaks and infiltration" + where, Kind.FLOW, parts, part -> part.unpeaked),
        total("Infiltration" + where, Kind.FLOW, parts, part -> part.infiltration),
        total("Pumped flow" + where, Kind.FLOW, parts, part -> part.pumped),
        total("Area" + where, Kind.LAND_AREA, parts, part -> part.area));
  }

  /** Adds up one component of some flows; empty if none of them has it. */
  public static Optional<Figure> total(
      String label,
      Kind kind,
      List<FlowComponents> flows,
      Function<FlowComponents, Optional<Figure>> component) {
    return Figures.total(label, kind, flows.stream().map(component).flatMap(Optional::stream));
  }

  /** The sum of the parts that are present, under the given label; zero if none is. */
  public static Figure labeled(String label, Kind kind, Stream<Optional<Figure>> parts) {
    List<Figure> present = parts.flatMap(Optional::stream).toList();
    return present.size() == 1 && present.getFirst().label().equals(label)
        ? present.getFirst()
        : Figures.sum(label, kind, present);
  }

  /** A copy of this flow that carries the peaking factor stated by a sewer that it has passed. */
  public FlowComponents through(Figure factor) {
    return new FlowComponents(
        average, initial, peakable.through(factor), unpeaked, infiltration, pumped, area);
  }

  /** A copy of this flow that carries the factor that a peaking formula gives it. */
  public FlowComponents byFormula(Figure factor) {
    return new FlowComponents(
        average, initial, peakable.byFormula(factor), unpeaked, infiltration, pumped, area);
  }

  /** This flow, with a different area of land served. */
  public FlowComponents serving(Optional<Figure> land) {
    return new FlowComponents(average, initial, peakable, unpeaked, infiltration, pumped, land);
  }

  /** A load's own peak, which cannot undercut a factor that the standard prescribes. */
  private static Figure ownPeak(Figure rate, Figure average, AnalysisContext context) {
    Figure factor = context.basis().peakingFactor();
    return context.basis().acceptsOwnPeaking() || factor.origin() instanceof Origin.Assumed
        ? rate
        : Formula.of(rate.label(), Kind.FLOW, "max(Q, f Qavg)")
            .with("Q", rate)
            .with("f", factor)
            .with("Qavg", average)
            .compute(() -> Math.max(rate.si(), factor.si() * average.si()));
  }
}
