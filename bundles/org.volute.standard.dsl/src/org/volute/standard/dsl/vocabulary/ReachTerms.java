package org.volute.standard.dsl.vocabulary;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.volute.analysis.catalog.ResultGroup;
import org.volute.analysis.catalog.SewerKeys;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.pipe.Manning;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.rules.Change;
import org.volute.rules.Outcome;
import org.volute.rules.ReachSubject;
import org.volute.rules.Scope;
import org.volute.rules.Subject;
import org.volute.rules.runtime.Neighbors;
import org.volute.standard.dsl.terms.Term;
import org.volute.standard.dsl.terms.TermBuilder;
import org.volute.standard.dsl.terms.Thing;

/** The reaches of a gravity sewer. */
final class ReachTerms {
  static final Thing<ReachSubject> REACH =
      Thing.subject(
          Scope.REACH,
          "One pipe of a gravity sewer, from a manhole to the next structure. An inverted siphon has no slope, profile or part-full flow.",
          ReachTerms::reach);
  static final Thing<ReachResults.ServiceResults> SERVICE =
      Thing.of("service", "A building sewer.", ReachTerms::service);
  static final Thing<ReachResults> SIPHON =
      Thing.of(
          "inverted-siphon",
          "A reach that dips under an obstacle, and so flows full.",
          terms -> part(terms, SewerKeys.SIPHON));
  static final Thing<ReachResults> TRACTIVE_FORCE =
      Thing.of(
          "tractive-force",
          "The shear that cleans a reach at its low flow.",
          terms -> part(terms, SewerKeys.CLEANSING));

  private ReachTerms() {}

  static ReachSubject subject(Subject any, ReachResults reach) {
    return Neighbors.at(any, Scope.REACH, reach.place());
  }

  static List<ReachSubject> subjects(Subject any, List<ReachResults> reaches) {
    return reaches.stream().map(reach -> subject(any, reach)).toList();
  }

  private static void part(TermBuilder<ReachResults> terms, ResultGroup<ReachResults> group) {
    terms.placedAt(ReachResults::place);
    terms.catalog(group, reach -> reach);
  }

  private static void reach(TermBuilder<ReachSubject> terms) {
    terms.part("pipe", PipeTerms.PIPE, ReachTerms::pipe).help("Its length, size and material.");
    terms
        .yesNo("has-pipe", reach -> reach.results().pipe().isKnown())
        .help("Whether the design gives its pipe.");
    terms
        .amount("upper-invert", Kind.ELEVATION, reach -> reach.results().upstream())
        .help("The invert at its upstream end.");
    terms
        .amount("lower-invert", Kind.ELEVATION, reach -> reach.results().downstream())
        .help("The invert at its downstream end.");
    terms
        .amount("deflection", Kind.ANGLE, reach -> reach.results().deflection())
        .help("Its turn in plan into the outlet of the manhole that it enters.");
    results(terms);
    terms
        .amounts("covers", Kind.LENGTH, reach -> reach.results().covers())
        .help("The cover at its ends, and wherever the ground is stated.");
    terms
        .list("points", ProfileTerms.POINT, reach -> reach.results().profile().get())
        .help("Its invert and the ground, at its ends and wherever the ground is stated.");
    terms
        .yesNo("has-profile", reach -> reach.results().profile().isPresent())
        .help("Whether those points are known.");
    terms
        .optionalPart(
            "inverted-siphon",
            SIPHON,
            reach -> reach.results().siphon().map(present -> reach.results()))
        .help("The loss and the capacity, if the reach is an inverted siphon.");
    terms
        .optionalPart(
            "tractive-force",
            TRACTIVE_FORCE,
            reach -> reach.results().cleansing().map(present -> reach.results()))
        .help(
            "The shear stress, if the reach states a cleansing flow or its sewer states a shear.");
    terms
        .list(
            "crossings",
            SewerTerms.CROSSING,
            reach ->
                reach.results().crossings().stream()
                    .map(crossing -> Neighbors.at(reach, Scope.CROSSING, crossing.place()))
                    .toList())
        .help("Its stream crossings, in the order of the text.");
    terms
        .list("services", SERVICE, reach -> reach.results().services())
        .help("The building sewers that it lists.");
    terms
        .optionalPart(
            "upper-manhole",
            SewerTerms.MANHOLE,
            reach -> Neighbors.named(reach, Scope.MANHOLE, reach.results().from()))
        .help("The manhole that it leaves.");
    terms
        .optionalPart(
            "lower-manhole",
            SewerTerms.MANHOLE,
            reach -> Neighbors.named(reach, Scope.MANHOLE, reach.results().to()))
        .help("The manhole that it enters, unless it ends at a station or an outfall.");
    terms
        .list("sewers-upstream", SewerTerms.SEWER, ReachSubject::sewersUpstream)
        .help("The other sewers that drain through it by gravity.");
    otherFlows(terms);
    advice(terms);
  }

  private static PipeResults pipe(ReachSubject reach) {
    return reach.results().pipe().get();
  }

  /** The catalog omits some results of a siphon. Here they are unknown, and say why. */
  private static void results(TermBuilder<ReachSubject> terms) {
    ResultGroup<ReachResults> keys = SewerKeys.REACH;
    terms.like(keys.key("slope"), reach -> reach.results().hydraulics().slope());
    terms.like(keys.key("full-velocity"), reach -> reach.results().hydraulics().fullVelocity());
    terms.like(keys.key("depth-ratio"), reach -> reach.results().hydraulics().depthRatio());
    terms.like(
        keys.key("least-cover"),
        reach ->
            Figure.attempt("Cover", Kind.LENGTH, () -> Figure.least(reach.results().covers())));
    terms.like(keys.key("greatest-depth"), reach -> reach.results().greatestDepth());
    terms.catalog(
        keys,
        ReachSubject::results,
        "slope",
        "full-velocity",
        "depth-ratio",
        "least-cover",
        "greatest-depth");
    terms
        .amount(
            "standard-peaking-factor",
            Kind.RATIO,
            reach -> reach.results().flows().standardFactor())
        .help("The peaking factor that the design basis gives for this pipe.");
    terms
        .optionalAmount("area-served", Kind.LAND_AREA, reach -> reach.results().flows().area())
        .help("The land that drains or is pumped to the reach, if any load is given in acres.");
    terms
        .amount(
            "upper-water-level",
            Kind.ELEVATION,
            reach -> reach.results().waterLevel(reach.results().upstream()))
        .help(
            "The water surface at the upstream end at peak flow, at normal depth and without backwater.");
    terms
        .amount(
            "lower-water-level",
            Kind.ELEVATION,
            reach -> reach.results().waterLevel(reach.results().downstream()))
        .help(
            "The water surface at the downstream end at peak flow, at normal depth and without backwater.");
    terms
        .yesNo("may-back-up", reach -> reach.results().grade().restricted())
        .help(
            "Whether a tailwater, a high wet well, a siphon or a surcharge lies in the reach or downstream of it.");

    terms
        .optionalAmount("tailwater", Kind.ELEVATION, reach -> reach.results().grade().tailwater())
        .help("The level that is stated for the outfall that it enters, if there is one.");
  }

  private static void otherFlows(TermBuilder<ReachSubject> terms) {
    Term.Parameter n = Arguments.amount("n", Kind.RATIO);
    terms
        .amountFor(
            "depth-ratio-at",
            Kind.RATIO,
            List.of(Arguments.FLOW),
            (reach, given) ->
                asBuilt(
                    reach,
                    "Depth ratio (d/D)",
                    Kind.RATIO,
                    Arguments.flow(given, 0, reach.place()),
                    Manning::depthRatio))
        .help(
            "The normal depth of any flow divided by the diameter. It is 1 if the flow exceeds the capacity.");
    terms
        .amountFor(
            "velocity-at",
            Kind.VELOCITY,
            List.of(Arguments.FLOW),
            (reach, given) ->
                asBuilt(
                    reach,
                    "Velocity",
                    Kind.VELOCITY,
                    Arguments.flow(given, 0, reach.place()),
                    Manning::velocityMs))
        .help("The velocity of any flow at its normal depth.");
    terms
        .amountFor(
            "nominal-capacity",
            Kind.FLOW,
            List.of(n),
            (reach, given) ->
                atNominalSize(reach, "Capacity", Kind.FLOW, given, Manning::capacityM3s))
        .help(
            "The flow when just full, at the nominal size and this Manning's n. Any n or bore that the reach states is ignored.");
    terms
        .amountFor(
            "nominal-full-velocity",
            Kind.VELOCITY,
            List.of(n),
            (reach, given) ->
                atNominalSize(
                    reach, "Full-pipe velocity", Kind.VELOCITY, given, Manning::fullVelocityMs))
        .help("The velocity when just full, at the nominal size and this Manning's n.");
    terms
        .amountFor(
            "nominal-velocity-at",
            Kind.VELOCITY,
            List.of(n, Arguments.FLOW),
            (reach, given) ->
                atNominalSize(
                    reach,
                    "Velocity",
                    Kind.VELOCITY,
                    given,
                    pipe -> pipe.velocityMs(Arguments.figure(given, 1).si())))
        .help(
            "The velocity of a flow at its normal depth, at the nominal size and this Manning's n.");
  }

  private static Figure asBuilt(
      ReachSubject reach,
      String label,
      Kind kind,
      Figure flow,
      ToDoubleBiFunction<Manning, Double> value) {
    ReachResults.Hydraulics pipe = reach.results().hydraulics();
    return Formula.of(
            label + " in " + reach.name(),
            kind,
            "the value at normal depth, for {Q} in a pipe that carries {Qf} when full")
        .with("Q", flow)
        .with("Qf", pipe.capacity())
        .compute(
            () ->
                value.applyAsDouble(manning(reach, pipe.diameter(), pipe.roughness()), flow.si()));
  }

  /** The first argument is Manning's n, and any second one is a flow. */
  private static Figure atNominalSize(
      ReachSubject reach,
      String label,
      Kind kind,
      List<Object> given,
      ToDoubleFunction<Manning> value) {
    Figure size = pipe(reach).nominal();
    Figure n = Arguments.figure(given, 0);
    Formula formula =
        Formula.of(
                label + " at the nominal size and n = " + n.value().format(UnitSystem.US),
                kind,
                manningsFormula(kind, given.size() > 1))
            .with("D", size, Unit.FOOT)
            .with("S", reach.results().hydraulics().slope())
            .with("n", n);
    return (given.size() > 1 ? formula.with("Q", Arguments.flow(given, 1, reach.place())) : formula)
        .compute(() -> value.applyAsDouble(manning(reach, size, n)));
  }

  private static String manningsFormula(Kind kind, boolean atFlow) {
    if (atFlow) {
      return "by Manning's formula, at the normal depth for {Q}";
    }
    return kind == Kind.FLOW
        ? "(1.486 / n) (pi D^2 / 4) (D / 4)^(2/3) S^(1/2), in cfs"
        : "(1.486 / n) (D / 4)^(2/3) S^(1/2), in ft/s";
  }

  private static Manning manning(ReachSubject reach, Figure diameter, Figure n) {
    double slope = reach.results().hydraulics().slope().si();
    if (slope <= 0 || n.si() <= 0) {
      Result.require(
          Result.missing(
                  reach.place(), "Manning's formula needs a slope and an n that are above zero.")
              .gaps());
    }
    return new Manning(diameter.si(), slope, n.si());
  }

  /**
   * By Manning's formula, a full pipe's velocity and flow vary with the square root of its slope.
   */
  private static void advice(TermBuilder<ReachSubject> terms) {
    terms.advise(
        "slope",
        (miss, reach, actual, limit) ->
            Proposals.regraded(miss, reach.results(), limit.si() / actual.si()));
    terms.advise(
        "full-velocity",
        (miss, reach, actual, limit) ->
            Proposals.regraded(miss, reach.results(), Math.pow(limit.si() / actual.si(), 2)));
    for (String name : List.of("peak-velocity", "average-velocity")) {
      terms.advise(name, ReachTerms::withOtherVelocity);
    }
    terms.advise(
        "capacity",
        Proposals.ifShort(
            (miss, reach, actual, limit) ->
                withMoreCapacity(miss, reach, limit.si() / actual.si())));
    terms.advise(
        "peak-flow",
        Proposals.ifExcessive(
            (miss, reach, actual, limit) ->
                withMoreCapacity(miss, reach, actual.si() / limit.si())));
    for (String name : List.of("depth-ratio", "depth-ratio-at")) {
      terms.advise(name, Proposals.inverseSize(ReachTerms::pipe));
    }
  }

  private static Outcome withMoreCapacity(Outcome miss, ReachSubject reach, double factor) {
    return Proposals.regraded(
        miss.fixedByTrying(() -> Change.largerPipe(pipe(reach))), reach.results(), factor * factor);
  }

  /** At one flow, the velocity in a part-full pipe varies with about the cube root of its slope. */
  private static Outcome withOtherVelocity(
      Outcome miss, ReachSubject reach, Figure actual, Figure limit) {
    return reach.results().siphon().isPresent()
        ? Proposals.inverseSize(ReachTerms::pipe).propose(miss, reach, actual, limit)
        : Proposals.regraded(miss, reach.results(), Math.pow(limit.si() / actual.si(), 3));
  }

  private static void service(TermBuilder<ReachResults.ServiceResults> terms) {
    terms.placedWith(ReachResults.ServiceResults::drop);
    terms
        .amount("slope", Kind.SLOPE, ReachResults.ServiceResults::slope)
        .help("The slope from the foundation to the main.");
    terms
        .amount("drop", Kind.LENGTH, ReachResults.ServiceResults::drop)
        .help("The fall from its invert at the main down to the main's own invert.");
  }
}
