package org.volute.standard.dsl.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.volute.analysis.catalog.WellKeys;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.diagnostics.Spelling;
import org.volute.rules.Change;
import org.volute.rules.Outcome;
import org.volute.standard.dsl.terms.Term;
import org.volute.standard.dsl.terms.TermBuilder;
import org.volute.standard.dsl.terms.Thing;

/** The size, the levels and the cycle of a wet well. */
final class WellTerms {
  static final Thing<WellResults> WET_WELL =
      Thing.of("wet-well", "The wet well of a station.", WellTerms::well);
  static final Thing<PumpLevels> PUMP_LEVELS =
      Thing.of(
          "pump-levels", "The levels at which one pump starts and stops.", WellTerms::pumpLevels);
  static final Thing<Lag> LAG_CYCLE =
      Thing.of(
          "lag-cycle", "The cycle of a lag pump that has its own off level.", WellTerms::lagCycle);

  /** The levels of one pump. The lead pump's index is zero. */
  record PumpLevels(WellResults well, int index) {
    Figure start() {
      return well.levels().starts().get(index);
    }

    Figure stop() {
      return well.levels().stops().get(index);
    }
  }

  /** A lag pump's cycle in a well. */
  record Lag(WellResults well, WellResults.LagCycle cycle) {
    Outcome withLowerStop(Outcome miss) {
      return miss.fixedByTrying(() -> Change.lowering(well.levels().stops().get(cycle.pump() - 1)));
    }
  }

  private WellTerms() {}

  private static void well(TermBuilder<WellResults> terms) {
    terms.placedAt(WellResults::place);
    structure(terms);
    levels(terms);
    terms.catalog(WellKeys.WET_WELL, well -> well);
    terms
        .list("lag-cycles", LAG_CYCLE, WellTerms::lags)
        .help("The cycle of each lag pump that has its own off level.");
    terms
        .optionalPart("cell-shut", WET_WELL, WellResults::withCellShut)
        .help("The same well with one cell shut, if it has several cells.");
    terms
        .part("flotation", StructureTerms.FLOTATION, StructureTerms.Floating::of)
        .help("The forces on the empty well.");
    volumes(terms);
    advice(terms);
  }

  private static void structure(TermBuilder<WellResults> terms) {
    terms
        .choice("shape", WellResults.Shape.values(), well -> well.shape().get())
        .label("Shape of the wet well")
        .help("The outline of the well in plan.");
    terms
        .optionalAmount(
            "diameter",
            Kind.LENGTH,
            well ->
                Optional.of(well.structure().span())
                    .filter(span -> well.shape().get() == WellResults.Shape.ROUND))
        .help("The inside diameter, if the well is round.");
    terms
        .amount("length", Kind.LENGTH, well -> well.structure().span())
        .help("The inside length of one cell, or the diameter of a round one.");
    terms
        .amount("width", Kind.LENGTH, well -> well.structure().width())
        .help("The inside width of one cell, or the diameter of a round one.");
    terms
        .amount(
            "depth",
            Kind.LENGTH,
            well ->
                Formula.difference(
                    "Depth of the wet well",
                    Kind.LENGTH,
                    well.levels().top(),
                    well.levels().floor()))
        .help("The distance from the top of the well down to its floor.");
    terms
        .amount("wall", Kind.DIAMETER, well -> well.structure().wall())
        .help("The thickness of the wall.");
    terms
        .amount("top-slab", Kind.DIAMETER, well -> well.structure().topSlab())
        .help("The thickness of the top slab.");
    terms
        .amount("base-slab", Kind.DIAMETER, well -> well.structure().baseSlab())
        .help("The thickness of the base slab.");
    terms
        .amount("overhang", Kind.DIAMETER, well -> well.structure().overhang())
        .help("How far the base slab extends past the wall.");
    terms
        .amount("restraint", Kind.FORCE, well -> well.flotation().weights().getLast())
        .help("The force of any anchors that hold the well down.");
    terms
        .optionalAmount(
            "hopper-top",
            Kind.ELEVATION,
            well -> well.structure().hopper().map(WellResults.Hopper::top))
        .help("The level at which the sloping sides meet the walls, if the well has a hopper.");
    terms
        .optionalAmount(
            "hopper-bottom",
            Kind.LENGTH,
            well -> well.structure().hopper().map(WellResults.Hopper::span))
        .help("The diameter or the length of the flat floor, if the well has a hopper.");
  }

  private static void levels(TermBuilder<WellResults> terms) {
    terms
        .amount("floor", Kind.ELEVATION, well -> well.levels().floor())
        .help("The upper face of the base slab.");
    terms
        .amount("off", Kind.ELEVATION, well -> well.levels().off())
        .label("Pump-off level")
        .help("The level at which all the pumps stop.");
    terms
        .amount("lead-on", Kind.ELEVATION, well -> well.levels().leadOn())
        .label("Lead-on level")
        .help("The level at which the first pump starts.");
    terms
        .amount("highest-start", Kind.ELEVATION, well -> Figure.greatest(well.levels().starts()))
        .help("The highest level at which any pump starts.");
    terms
        .amount("alarm", Kind.ELEVATION, well -> well.levels().alarm())
        .help("The level of the high-water alarm.");
    terms
        .amount("inlet", Kind.ELEVATION, well -> well.levels().inlet())
        .help("The invert of the lowest pipe that enters.");
    terms
        .amount("top", Kind.ELEVATION, well -> well.levels().top())
        .help("The upper face of the top slab.");
    terms
        .amounts("start-levels", Kind.ELEVATION, well -> well.levels().starts())
        .help(
            "The lead-on level, and then each lag-on level. A pump that lacks one has an unknown entry.");
    terms
        .amounts("lag-off-levels", Kind.ELEVATION, well -> well.levels().lagOffs())
        .help("The lag-off levels that the design states.");
    terms
        .list(
            "pump-levels",
            PUMP_LEVELS,
            well ->
                IntStream.range(0, well.levels().starts().size())
                    .mapToObj(index -> new PumpLevels(well, index))
                    .toList())
        .help("The start and the stop of each pump, in the order of starting.");
    terms
        .function(
            "levels-of",
            PUMP_LEVELS,
            List.of(Arguments.amount("pump", Kind.RATIO)),
            (well, given) ->
                new PumpLevels(
                    well,
                    Arguments.pumps(
                            Arguments.figure(given, 0), well.levels().starts().size(), well.place())
                        - 1))
        .help("The start and the stop of one pump. The lead pump is number 1.");
  }

  private static void volumes(TermBuilder<WellResults> terms) {
    Term.Parameter lower = Arguments.amount("lower", Kind.ELEVATION);
    terms
        .amountFor(
            "volume-between",
            Kind.VOLUME,
            List.of(lower, Arguments.amount("upper", Kind.ELEVATION)),
            (well, given) ->
                well.interior()
                    .volumeBetween(
                        "Volume between the levels",
                        Arguments.figure(given, 0),
                        Arguments.figure(given, 1)))
        .help(
            "The water between two levels. It is negative if the upper one lies below the lower.");
    terms
        .amountFor(
            "level-holding",
            Kind.ELEVATION,
            List.of(lower, Arguments.amount("volume", Kind.VOLUME)),
            (well, given) ->
                well.interior()
                    .levelHolding(
                        "Level that the volume fills",
                        Arguments.figure(given, 0),
                        Arguments.figure(given, 1)))
        .help("The level to which a volume fills the well, starting from a lower level.");
    terms
        .amountFor(
            "area-at",
            Kind.AREA,
            List.of(Arguments.amount("level", Kind.ELEVATION)),
            (well, given) -> well.interior().areaAt(Arguments.figure(given, 0)))
        .help("The area of the water's surface at a level.");
    terms
        .amountFor(
            "cycle-time",
            Kind.MINUTES,
            List.of(Arguments.amount("delivery", Kind.FLOW), Arguments.amount("inflow", Kind.FLOW)),
            (well, given) ->
                cycleTime(well, Arguments.figure(given, 0), Arguments.figure(given, 1)))
        .help(
            "The time from one start to the next, at a pumping rate and an inflow. It is unknown unless the inflow is above zero and below that rate.");
  }

  private static Figure cycleTime(WellResults well, Figure delivery, Figure inflow) {
    if (delivery.isKnown()
        && inflow.isKnown()
        && (inflow.si() <= 0 || Tolerance.compare(delivery.si(), inflow.si()) <= 0)) {
      return Figure.unknown(
          "Cycle time",
          Kind.MINUTES,
          Result.missing(
                  well.place(),
                  "A pump that delivers {} does not cycle at an inflow of {}.",
                  delivery,
                  inflow)
              .gaps());
    }
    return well.cycleTime(
        "Cycle time (" + Spelling.inSentence(inflow.label()) + ")", delivery, inflow, "");
  }

  private static void advice(TermBuilder<WellResults> terms) {
    for (String name :
        List.of(
            "active-volume",
            "lead-cycle",
            "initial-detention",
            "build-out-detention",
            "cycle-time")) {
      terms.advise(
          name,
          (miss, well, actual, limit) -> Proposals.resized(miss, well, limit.si() / actual.si()));
    }
    terms.advise(
        "shortest-cycle",
        (miss, well, actual, limit) -> withCycleTimes(miss, well, limit.si() / actual.si()));
    terms.advise(
        "starts",
        (miss, well, actual, limit) -> withCycleTimes(miss, well, actual.si() / limit.si()));
    terms.advise("drawdown", Proposals.moving(well -> well.levels().leadOn()));
  }

  /** A lag pump that has the shortest cycle needs a lower stop, and not a larger active volume. */
  private static Outcome withCycleTimes(Outcome miss, WellResults well, double factor) {
    Figure shortest = well.cycle().shortest();
    return lags(well).stream()
        .filter(
            lag ->
                factor >= 1
                    && shortest.isKnown()
                    && lag.cycle().shortest().value().compareWith(shortest.value()) == 0)
        .findFirst()
        .map(lag -> lag.withLowerStop(miss))
        .orElseGet(() -> Proposals.resized(miss, well, factor));
  }

  private static List<Lag> lags(WellResults well) {
    return well.cycle().lags().stream().map(cycle -> new Lag(well, cycle)).toList();
  }

  private static void pumpLevels(TermBuilder<PumpLevels> terms) {
    terms.placedWith(PumpLevels::start);
    terms
        .count("pump", levels -> levels.index() + 1)
        .help("The pump's place in the order of starting, which is 1 for the lead pump.");
    terms
        .amount("start", Kind.ELEVATION, PumpLevels::start)
        .help("The level at which the pump starts.");
    terms
        .amount("stop", Kind.ELEVATION, PumpLevels::stop)
        .help("The pump's lag-off level, or else the level at which all the pumps stop.");
    terms
        .yesNo("has-lag-off", levels -> levels.stop() != levels.well().levels().off())
        .help("Whether the pump has an off level of its own.");
    terms
        .amount(
            "drawdown",
            Kind.LENGTH,
            levels ->
                Formula.difference(
                    "Height from the stop to the start of pump " + (levels.index() + 1),
                    Kind.LENGTH,
                    levels.start(),
                    levels.stop()))
        .help("The height from the stop up to the start.");
    terms
        .amount(
            "volume",
            Kind.VOLUME,
            levels ->
                levels
                    .well()
                    .interior()
                    .volumeBetween(
                        "Volume from the start to the stop", levels.stop(), levels.start()))
        .help("The water between the start and the stop.");
    terms.advise("drawdown", Proposals.moving(PumpLevels::start));
  }

  private static void lagCycle(TermBuilder<Lag> terms) {
    terms.catalog(WellKeys.LAG_CYCLE, Lag::cycle);
    for (String name : List.of("volume", "shortest-cycle")) {
      terms.advise(name, Proposals.ifShort((miss, lag, actual, limit) -> lag.withLowerStop(miss)));
    }
  }
}
