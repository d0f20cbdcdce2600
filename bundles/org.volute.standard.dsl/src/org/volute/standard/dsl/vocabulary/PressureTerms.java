package org.volute.standard.dsl.vocabulary;

import java.util.List;
import java.util.stream.Stream;
import org.volute.analysis.catalog.MainKeys;
import org.volute.analysis.catalog.PipelineKeys;
import org.volute.analysis.results.MainResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.rules.Change;
import org.volute.rules.MainSubject;
import org.volute.standard.dsl.terms.Term;
import org.volute.standard.dsl.terms.TermBuilder;
import org.volute.standard.dsl.terms.Thing;

/** The flows, the pressures and the thrust in the pipes of a force main. */
final class PressureTerms {
  static final Thing<MainResults.Section> SECTION =
      Thing.of(
          "section",
          "A stretch of one pipe of a force main that carries one flow.",
          PressureTerms::section);
  static final Thing<MainResults.TieIn> TIE_IN =
      Thing.of(
          "tie-in",
          "The pressure main that an outlet ties into.",
          terms -> terms.catalog(MainKeys.TIE_IN, tieIn -> tieIn));
  static final Thing<MainKeys.MainPipe> SURGE =
      Thing.of(
          "surge",
          "The pressure wave in one pipe when a flow stops at once.",
          PressureTerms::surge);
  static final Thing<MainResults.PipePressure> PIPE_PRESSURE =
      Thing.of(
          "pipe-pressure",
          "The pressures in one pipe, beside what its class allows.",
          PressureTerms::pressure);
  static final Thing<PipelineKeys.Restrained> THRUST =
      Thing.of(
          "thrust",
          "The thrust in a force main, and in the piping of its stations.",
          PressureTerms::thrust);
  static final Thing<MainResults.FittingThrust> FITTING_THRUST =
      Thing.of(
          "fitting-thrust",
          "The thrust at one bend, tee, reducer or dead end.",
          PressureTerms::fittingThrust);

  private PressureTerms() {}

  static void declare(TermBuilder<MainSubject> terms) {
    terms
        .list(
            "surges",
            SURGE,
            main ->
                main.results().pipes().get().stream()
                    .map(pipe -> surgeIn(main, pipe, main.results().greatestFlow(pipe)))
                    .toList())
        .help("The surge in each of its pipes, when the flow of the low-head case stops at once.");
    terms
        .function(
            "surge-in",
            SURGE,
            List.of(Arguments.PIPE, Arguments.FLOW),
            (main, given) ->
                surgeIn(main, Arguments.pipe(given), Arguments.flow(given, 1, main.place())))
        .help(
            "The surge in a pipe of this main or of one downstream, when any flow stops at once.");
    terms
        .amountFor(
            "temperature-factor",
            Kind.RATIO,
            List.of(Arguments.PIPE),
            (main, given) -> main.results().temperatureFactor(Arguments.pipe(given)))
        .help("The share of its rating that a pipe keeps in this main's warmest sewage.");
    terms
        .list("pressures", PIPE_PRESSURE, main -> main.results().pressures().get())
        .help("The pressures in each pipe, beside what its class allows.");
    terms
        .yesNo("has-pressures", main -> main.results().pressures().isPresent())
        .help("Whether the design gives enough for the list of pressures.");
    terms
        .optionalPart(
            "thrust",
            THRUST,
            main ->
                main.results()
                    .thrust()
                    .map(thrust -> new PipelineKeys.Restrained(main.results(), thrust)))
        .help("The thrust at the fittings, if the main has a 'thrust' block.");
  }

  private static MainKeys.MainPipe surgeIn(MainSubject main, PipeResults pipe, Figure flow) {
    return new MainKeys.MainPipe(pipe, main.results().surge().of(pipe, flow));
  }

  private static void section(TermBuilder<MainResults.Section> terms) {
    List<Term.Parameter> role = List.of(Arguments.ROLE);
    terms.placedAt(section -> section.pipe().product().place());
    terms
        .part("pipe", PipeTerms.PIPE, MainResults.Section::pipe)
        .help("The size, the material and the length of the stretch.");
    terms
        .amountFor(
            "least-velocity",
            Kind.VELOCITY,
            role,
            (section, given) -> section.least().apply(Arguments.role(given)).velocity())
        .help(
            "The velocity from the weakest single pump upstream, in the case of a role. Twin mains are both open, unless one is kept shut.");
    terms
        .amountFor(
            "least-flow",
            Kind.FLOW,
            role,
            (section, given) -> section.least().apply(Arguments.role(given)).flow())
        .help("The flow at the least velocity.");
    terms
        .amountFor(
            "least-velocity-alone",
            Kind.VELOCITY,
            role,
            (section, given) -> section.leastAlone().apply(Arguments.role(given)).velocity())
        .help("The least velocity with any twin main shut.");
    terms.catalog(MainKeys.SECTION, section -> section, "least-velocity");
    terms
        .amount("low-head-velocity", Kind.VELOCITY, section -> section.lowHead().velocity())
        .help("The velocity in the low-head case, with every pump upstream running.");
    terms
        .amount("low-head-flow", Kind.FLOW, section -> section.lowHead().flow())
        .help("The flow in the low-head case, with every pump upstream running.");
    terms
        .list("inflows", InflowTerms.INFLOW, MainResults.Section::inflows)
        .help("The inflow of each station upstream.");
    terms
        .amount(
            "peak-inflow",
            Kind.FLOW,
            section ->
                Arguments.sum(
                    "Build-out peak in " + section.pipe().name(),
                    Kind.FLOW,
                    Stream.concat(
                            section.inflows().stream().map(StationResults.Flows::peak),
                            section.grinderFlows().stream())
                        .toList()))
        .help(
            "The peak inflows of the stations upstream, plus the greatest flow of each low-pressure sewer that joins.");
    for (String name :
        List.of(
            "least-velocity", "least-velocity-alone", "greatest-velocity", "low-head-velocity")) {
      terms.advise(name, Proposals.velocity(MainResults.Section::pipe));
    }
  }

  private static void surge(TermBuilder<MainKeys.MainPipe> terms) {
    terms.placedAt(each -> each.pipe().product().place());
    terms
        .part("pipe", PipeTerms.PIPE, MainKeys.MainPipe::pipe)
        .help("The pipe that the wave runs in.");
    terms.catalog(MainKeys.PIPE, each -> each, "bore", "rating", "length", "wall");
    terms.advise("surge", Proposals.inverseSize(MainKeys.MainPipe::pipe));
    terms.advise(
        "total-pressure",
        Proposals.ifExcessive(
            (miss, each, actual, limit) ->
                miss.fixedByTrying(() -> Change.strongerPipe(each.pipe()))
                    .fixedByTrying(() -> Change.largerPipe(each.pipe()))));
  }

  private static void pressure(TermBuilder<MainResults.PipePressure> terms) {
    terms.placedAt(each -> each.pipe().product().place());
    terms
        .part("pipe", PipeTerms.PIPE, MainResults.PipePressure::pipe)
        .help("The pipe that carries the pressures.");
    terms.catalog(PipelineKeys.PRESSURE, each -> each);
    terms
        .yesNo("states-recurring-surge", MainResults.PipePressure::statesRecurringSurge)
        .help(
            "Whether the design states the recurring surge. If it does not, that of a sudden stop is taken.");
    for (String name : List.of("working", "recurring", "occasional", "shut-off")) {
      terms.advise(
          name, Proposals.ifExcessive(Proposals.strongerPipe(MainResults.PipePressure::pipe)));
    }
  }

  private static void thrust(TermBuilder<PipelineKeys.Restrained> terms) {
    terms.placedAt(each -> each.main().place());
    terms.catalog(PipelineKeys.THRUST, each -> each);
    terms
        .list("fittings", FITTING_THRUST, each -> each.thrust().fittings().get())
        .help("Each bend, tee, reducer and dead end.");
  }

  private static void fittingThrust(TermBuilder<MainResults.FittingThrust> terms) {
    terms.placedAt(MainResults.FittingThrust::place);
    terms.text("name", MainResults.FittingThrust::name).help("The fitting and its pipe.");
    terms.catalog(PipelineKeys.FITTING_THRUST, fitting -> fitting);
  }
}
