package org.volute.standard.dsl.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.analysis.catalog.MainKeys;
import org.volute.analysis.catalog.PipelineKeys;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.OperatingPoint;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.WellResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Unit;
import org.volute.rules.AirRelief;
import org.volute.rules.AirValveSubject;
import org.volute.rules.Check;
import org.volute.rules.MainSubject;
import org.volute.rules.Outcome;
import org.volute.rules.Scope;
import org.volute.rules.facts.AirValveFacts;
import org.volute.rules.facts.MainFacts;
import org.volute.rules.runtime.Neighbors;
import org.volute.standard.dsl.terms.Term;
import org.volute.standard.dsl.terms.TermBuilder;
import org.volute.standard.dsl.terms.Thing;
import org.volute.standard.dsl.terms.Type;

/** Force mains and their air valves. */
final class MainTerms {
  static final Thing<MainSubject> MAIN =
      Thing.subject(Scope.MAIN, "A force main.", MainTerms::main);
  static final Thing<AirValveSubject> AIR_VALVE =
      Thing.subject(Scope.AIR_VALVE, "An air valve on a force main.", MainTerms::airValve);

  /** What a main ends in. */
  private enum End {
    /** An open outlet, whose structure is not in the design. */
    OUTLET,
    MANHOLE,
    WET_WELL,
    TIE_IN,
    MAIN,
    ZONE
  }

  private MainTerms() {}

  /** A main, and each that it runs into on the way to the outlet. */
  static List<MainSubject> toOutlet(MainSubject first) {
    return Stream.iterate(
            Optional.of(first), Optional::isPresent, each -> each.flatMap(MainSubject::downstream))
        .map(Optional::orElseThrow)
        .toList();
  }

  private static void main(TermBuilder<MainSubject> terms) {
    terms
        .list("stations", StationTerms.STATION, MainSubject::stations)
        .help("The stations that feed the main, whether directly or through another main.");
    terms
        .list("pipes", PipeTerms.PIPE, main -> main.results().pipes().get())
        .help("The main's pipes, from its upstream end.");
    terms
        .yesNo("has-pipes", main -> main.results().pipes().isKnown())
        .help("Whether the design gives the main's pipes.");
    terms
        .list(
            "fittings", PipeTerms.FITTING, main -> PipeTerms.fittings(main.results().pipes().get()))
        .help("The fittings that its pipes list.");
    terms
        .amount(
            "length",
            Kind.LENGTH,
            main ->
                Arguments.sum(
                    "Length of " + main.name(),
                    Kind.LENGTH,
                    main.results().pipes().get().stream().map(PipeResults::length).toList()))
        .help("The length of all its pipes.");
    terms.catalog(MainKeys.MAIN, MainSubject::results);
    terms
        .list("sections", PressureTerms.SECTION, main -> main.results().sections().get())
        .help("The main's pipes, cut wherever another main joins, with the flows in each.");
    terms
        .list(
            "sections-to-outlet",
            PressureTerms.SECTION,
            main -> main.results().sectionsToOutlet().get())
        .help("Its own sections, and then those that its sewage passes in the mains downstream.");
    terms
        .list("refilling-pipes", DutyTerms.FLOWING_PIPE, MainTerms::refilling)
        .help(
            "Its pipes at each operating point of a start against the drained main. It is empty if no such start is calculated.");
    terms
        .part("profile", ProfileTerms.PROFILE, main -> main.results().profile().get())
        .help("The inverts along the main. It is unknown unless they cover its whole length.");
    terms
        .yesNo("has-profile", main -> main.results().profile().isPresent())
        .help("Whether the profile is known.");
    terms
        .amounts("covers", Kind.LENGTH, main -> main.results().covers())
        .help("The cover at each point of the profile, and on both sides of each change of pipe.");
    terms
        .list("air-valves", AIR_VALVE, MainSubject::airValves)
        .help("The air valves, in the order of the text.");
    summitTest(
            terms,
            "summits-have-air-valves",
            valve -> Outcome.met("The valve is of the right type."))
        .help(
            "Tests that each summit has an air valve of one of these types. It warns of a stated release orifice that is too small.");
    summitTest(terms, "summits-have-ample-air-valves", AirValveFacts::largeOrificesSuffice)
        .help("The same test, which also warns of a stated inlet or outlet that is too small.");
    end(terms);
    PressureTerms.declare(terms);
  }

  private static TermBuilder<MainSubject>.Declaration summitTest(
      TermBuilder<MainSubject> terms, String name, Check<AirValveSubject> advisory) {
    Term.Parameter types =
        new Term.Parameter("types", new Type.ListOf(new Type.Choice(AirValveFacts.TYPE.words())));
    return terms
        .function(
            name,
            Type.Plain.TEST,
            List.of(types),
            (main, given) -> relievesAir(main, Arguments.items(given, String.class), advisory))
        .reading(List.of(AirValveFacts.TYPE));
  }

  private static Outcome relievesAir(
      MainSubject main, List<String> types, Check<AirValveSubject> advisory) {
    return main.results().profile().get().summits().isEmpty()
        ? Outcome.notApplicable("The force main has no high point.")
        : AirRelief.atSummits(
            main,
            valve ->
                AirValveFacts.TYPE
                    .is(types.toArray(String[]::new))
                    .test(valve)
                    .warnUnless(() -> advisory.test(valve)));
  }

  /**
   * A pipe of an operating point is one of this main's if it has the very same figure for its size.
   */
  private static List<OperatingPoint.PipeDuty> refilling(MainSubject main) {
    List<Figure> own =
        main.results().sections().get().stream().map(section -> section.pipe().nominal()).toList();
    return main.stations().stream()
        .flatMap(station -> station.results().drainedStarts().stream())
        .flatMap(start -> start.duties().get().stream())
        .flatMap(duty -> duty.point().get().pipes().stream())
        .filter(flowing -> own.contains(flowing.pipe().nominal()))
        .toList();
  }

  private static void end(TermBuilder<MainSubject> terms) {
    terms
        .amount("outlet", Kind.ELEVATION, main -> main.results().outlet())
        .help("The elevation at which it, or the last main downstream of it, discharges.");
    terms
        .choice("ends-in", End.values(), MainTerms::endOf)
        .label("End of the main")
        .help(
            "What the main ends in. The word outlet stands for an open end whose structure is not in the design.");
    terms
        .optionalPart("next", MAIN, MainSubject::downstream)
        .label("Main that it joins")
        .help("The main that it joins, if it joins one.");
    terms
        .list("mains-to-outlet", MAIN, MainTerms::toOutlet)
        .help("This main, and each that it runs into on the way to the outlet.");
    terms
        .list(
            "zones-to-outlet",
            ZoneTerms.ZONE,
            main ->
                main.results().zonesToOutlet().stream()
                    .map(zone -> Neighbors.named(main, Scope.ZONE, zone.name()).orElseThrow())
                    .toList())
        .help("The low-pressure zones that follow the last main on the way to the outlet.");
    terms
        .list(
            "pipes-to-outlet",
            PipeTerms.PIPE,
            main ->
                main.results().pipesToOutlet().stream()
                    .flatMap(pipes -> pipes.get().stream())
                    .toList())
        .help("The pipes of this main, of each that it runs into, and of the zones after them.");
    terms
        .optionalPart("tie-in", PressureTerms.TIE_IN, main -> main.results().tieIn())
        .help("The pressure main in which it, or the last main downstream of it, ends.");
    terms
        .optionalAmount(
            "receiving-invert",
            Kind.ELEVATION,
            main -> outletOf(main).flatMap(MainResults.Outlet::floor))
        .help("The flow line of the manhole that it enters, if the design has that manhole.");
    terms
        .optionalAmount(
            "receiving-floor",
            Kind.ELEVATION,
            main -> outletOf(main).flatMap(MainResults.Outlet::well).map(WellResults.Levels::floor))
        .help("The floor of the wet well that it enters, if it enters one.");
    terms
        .function(
            "discharges-within",
            Type.Plain.TEST,
            List.of(Arguments.amount("height", Kind.LENGTH)),
            (main, given) ->
                MainFacts.entersWithin(main, Arguments.figure(given, 0).value().in(Unit.FOOT)))
        .reading(List.of(MainFacts.MANHOLE_FLOW_LINE))
        .help(
            "Tests that the outlet is at most so high above the receiving flow line. A greater height in a wet well is referred to the agency.");
  }

  private static Optional<MainResults.Outlet> outletOf(MainSubject main) {
    return main.results().end() instanceof MainResults.Outlet outlet
        ? Optional.of(outlet)
        : Optional.empty();
  }

  private static End endOf(MainSubject main) {
    if (!(main.results().end() instanceof MainResults.Outlet outlet)) {
      return main.results().end() instanceof MainResults.Tee ? End.MAIN : End.ZONE;
    }
    if (outlet.tieIn().isPresent()) {
      return End.TIE_IN;
    }
    if (outlet.well().isPresent()) {
      return End.WET_WELL;
    }
    return outlet.floor().isPresent() ? End.MANHOLE : End.OUTLET;
  }

  private static void airValve(TermBuilder<AirValveSubject> terms) {
    terms.part("main", MAIN, AirValveSubject::main).help("The main that the valve is on.");
    terms
        .amount("stationing", Kind.STATIONING, AirValveSubject::at)
        .help("Its distance from the upstream end of the main.");
    terms
        .amount(
            "ground",
            Kind.ELEVATION,
            valve -> Figure.attempt("Ground at the valve", Kind.ELEVATION, () -> groundAt(valve)))
        .help(
            "The ground that the profile states at the valve. It is not interpolated between rows.");
    String[] flows = {"release", "exhaust", "admit"};
    for (String flow : flows) {
      terms.result("air-to-" + flow, PipelineKeys.AIR_VALVE.key(flow), MainTerms::airOf);
    }
    terms.catalog(PipelineKeys.AIR_VALVE, MainTerms::airOf, flows);
    terms
        .test("large-orifices-suffice", AirValveFacts::largeOrificesSuffice)
        .help(
            "Refers the valve to the agency if its stated inlet admits too little air, or its stated outlet exhausts too little.");
  }

  private static MainResults.AirValveResults airOf(AirValveSubject valve) {
    return valve.main().results().airValves().get(valve.main().airValves().indexOf(valve));
  }

  private static Figure groundAt(AirValveSubject valve) {
    return valve.main().results().profile().get().points().stream()
        .filter(point -> point.at().compareWith(valve.at().value()) == 0)
        .flatMap(point -> point.ground().stream())
        .findFirst()
        .orElseGet(
            () ->
                Result.<Figure>missing(
                        valve.place(),
                        "Add a row with 'ground' at {} to the profile of {}.",
                        valve.at(),
                        valve.main().name())
                    .get());
  }
}
