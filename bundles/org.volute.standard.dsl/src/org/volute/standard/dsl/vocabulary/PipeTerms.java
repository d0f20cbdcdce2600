package org.volute.standard.dsl.vocabulary;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.results.FittingResults;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.catalog.FittingCatalog;
import org.volute.hydraulics.catalog.PipeCatalog;
import org.volute.hydraulics.catalog.PipeFamily;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.diagnostics.Spelling;
import org.volute.standard.dsl.terms.Term;
import org.volute.standard.dsl.terms.TermBuilder;
import org.volute.standard.dsl.terms.Thing;
import org.volute.standard.dsl.terms.Type;

/** Pipes and their fittings. */
final class PipeTerms {
  static final Thing<PipeResults> PIPE =
      Thing.of("pipe", "A length of pipe of one size and material.", PipeTerms::pipe);
  static final Thing<FittingResults> FITTING =
      Thing.of("fitting", "The fittings of one kind that a pipe lists.", PipeTerms::fitting);

  private PipeTerms() {}

  static List<FittingResults> fittings(List<PipeResults> pipes) {
    return pipes.stream().flatMap(pipe -> pipe.fittings().stream()).toList();
  }

  private static void pipe(TermBuilder<PipeResults> terms) {
    terms.placedAt(pipe -> pipe.product().place());
    terms.text("name", PipeResults::name).help("The pipe's name in messages, such as FM1 pipe 2.");
    product(terms);
    terms.amount("length", Kind.LENGTH, PipeResults::length).help("The length along the pipe.");
    terms
        .amount("volume", Kind.VOLUME, PipeResults::volume)
        .help("What the pipe holds when it is full.");
    terms
        .list("fittings", FITTING, PipeResults::fittings)
        .help("The fittings that it lists, in the order of the text.");
    terms
        .optionalFunction(
            "own-c",
            new Type.Amount(Kind.RATIO),
            List.of(new Term.Parameter("role", Type.Choice.of(SystemCase.Role.values()))),
            (pipe, given) -> Optional.ofNullable(pipe.ownC().get(Arguments.role(given))))
        .help(
            "The Hazen-Williams C that the pipe states for the cases of a role, if it states one.");
    terms
        .optionalAmount("roughness", Kind.ROUGHNESS, PipeResults::roughness)
        .help("The roughness height, if the pipe states one for Darcy-Weisbach.");
    terms
        .yesNo("is-stand-in", pipe -> pipe.nominal().place().equals(pipe.length().place()))
        .help("Whether the pipe only stands in for station piping that the design leaves out.");
    terms
        .amountFor(
            "velocity-at",
            Kind.VELOCITY,
            List.of(Arguments.FLOW),
            (pipe, given) ->
                pipe.velocityAt(
                    Arguments.flow(given, 0, pipe.product().place()),
                    Spelling.inSentence(Arguments.figure(given, 0).label())))
        .help("The mean velocity of a flow that fills the pipe.");
    terms
        .amountFor(
            "flow-at",
            Kind.FLOW,
            List.of(Arguments.amount("velocity", Kind.VELOCITY)),
            (pipe, given) -> flowAt(pipe, Arguments.figure(given, 0)))
        .help("The flow that gives a velocity in the full pipe.");
    terms
        .amountFor(
            "cover",
            Kind.LENGTH,
            List.of(
                Arguments.amount("ground", Kind.ELEVATION),
                Arguments.amount("invert", Kind.ELEVATION)),
            (pipe, given) ->
                pipe.cover(
                    "of " + pipe.name(), Arguments.figure(given, 0), Arguments.figure(given, 1)))
        .help("The earth over the top of the pipe, for a ground level and an invert.");
    terms.advise("velocity-at", Proposals.velocity(pipe -> pipe));
  }

  private static void product(TermBuilder<PipeResults> terms) {
    Collection<PipeFamily> families = PipeCatalog.families();
    terms
        .amount("size", Kind.DIAMETER, PipeResults::nominal)
        .label("Nominal size")
        .help("The nominal size.");
    terms
        .choice("material", Material.values(), PipeResults::material)
        .help("What the pipe is made of.");
    terms
        .text("material-name", pipe -> pipe.material().description())
        .help("The material as it reads in a sentence.");
    terms
        .optional(
            "family",
            new Type.Choice(families.stream().map(PipeFamily::id).toList()),
            pipe -> Optional.of(pipe.product().family()))
        .help("The product standard or the material, as the design names it.");
    terms
        .optional(
            "class",
            new Type.Choice(
                families.stream()
                    .flatMap(family -> family.classes().keySet().stream())
                    .distinct()
                    .sorted()
                    .toList()),
            pipe -> pipe.product().wallClass())
        .help("Its class in the pipe catalog. A pipe that states its own wall has none.");
    terms
        .yesNo(
            "is-metric",
            pipe ->
                PipeCatalog.family(pipe.product().family()).filter(PipeFamily::metric).isPresent())
        .help("Whether the pipe is named by its outside diameter in millimeters.");
    terms.amount("bore", Kind.DIAMETER, PipeResults::bore).help("The inside diameter.");
    terms
        .amount("outside", Kind.DIAMETER, pipe -> pipe.product().outside())
        .label("Outside diameter")
        .help("The outside diameter.");
    terms
        .amount("wall", Kind.DIAMETER, PipeResults::wall)
        .help("The thickness of the pipe's wall.");
    terms
        .amount("lining", Kind.DIAMETER, pipe -> pipe.product().lining())
        .help("The stated thickness of its lining.");
    terms
        .amount("dimension-ratio", Kind.RATIO, pipe -> pipe.product().ratio())
        .help("The outside diameter divided by the wall, which is its DR or SDR.");
    terms
        .amount("rating", Kind.PRESSURE, PipeResults::rating)
        .help("The working pressure for which the pipe is rated.");
    terms
        .amount("surge-allowance", Kind.PRESSURE, PipeResults::surgeAllowance)
        .help(
            "The pressure that it may carry above its rating in a surge. It is zero unless it is stated.");
    terms
        .amount(
            "rating-with-surge",
            Kind.PRESSURE,
            pipe ->
                Arguments.sum(
                    "Rating with surge allowance",
                    Kind.PRESSURE,
                    List.of(pipe.rating(), pipe.surgeAllowance())))
        .help("The rating plus the surge allowance.");
    for (String name : List.of("size", "bore", "outside")) {
      terms.advise(name, Proposals.size(pipe -> pipe));
    }
    for (String name : List.of("wall", "rating", "rating-with-surge")) {
      terms.advise(name, Proposals.ifShort(Proposals.strongerPipe(pipe -> pipe)));
    }
    terms.advise("dimension-ratio", Proposals.ifExcessive(Proposals.strongerPipe(pipe -> pipe)));
  }

  private static Figure flowAt(PipeResults pipe, Figure velocity) {
    return Formula.of("Flow for that velocity in " + pipe.name(), Kind.FLOW, "V pi D^2 / 4")
        .with("D", pipe.bore())
        .with("V", velocity)
        .compute(() -> velocity.si() * FullPipe.areaM2(pipe.bore().si()));
  }

  private static void fitting(TermBuilder<FittingResults> terms) {
    List<String> kinds =
        Stream.concat(
                FittingCatalog.entries().stream().map(FittingCatalog.Entry::id), Stream.of("other"))
            .toList();
    Pattern sizedTee = Pattern.compile("(?i)(^|\\s)(t|cross|cross-run)$");
    Pattern ratio = Pattern.compile("(?i)\\bs?dr[ -]*(\\d{1,3}(?:\\.\\d+)?)");
    Pattern schedule = Pattern.compile("(?i)\\bsch(?:ed|edule)?[ .-]*(\\d{1,3})");
    terms.placedAt(FittingResults::place);
    terms
        .text("name", FittingResults::name)
        .help("Its kind in the fitting catalog, or else the label that the design gives it.");
    terms
        .optional(
            "kind",
            new Type.Choice(kinds),
            fitting ->
                Optional.of(
                    FittingCatalog.find(fitting.name())
                        .map(FittingCatalog.Entry::id)
                        .orElseGet(() -> kindInLabel(fitting))))
        .label("Kind of fitting")
        .help(
            "Its kind in the fitting catalog. A label that names one kind of valve, a reducer or a bell mouth gives that kind. Any other label gives other, so rule a fitting out with 'mentions'.");
    terms.amount("count", Kind.RATIO, FittingResults::count).help("How many there are.");
    terms
        .function(
            "mentions",
            Type.Plain.YES_NO,
            List.of(new Term.Parameter("words", new Type.ListOf(Type.Plain.TEXT))),
            (fitting, given) ->
                fitting.mentions(
                    Arguments.items(given, Text.class).stream()
                        .map(Text::toString)
                        .toArray(String[]::new)))
        .help(
            "Whether its name holds any of these words or phrases, or their plurals, in any letter case.");
    terms.yesNo("is-bend", FittingResults::isBend).help("Whether its name is that of a bend.");
    terms
        .yesNo(
            "is-tee",
            fitting ->
                (fitting.mentions("tee") || sizedTee.matcher(fitting.name()).find())
                    && !fitting.mentions("wye"))
        .help("Whether its name is that of a tee or a cross, and not of a wye.");
    terms
        .amount("turn", Kind.ANGLE, PipeTerms::turn)
        .help("The angle of a bend. It is unknown unless the name gives it.");
    terms
        .amounts("named-ratios", Kind.RATIO, fitting -> numbers(fitting, ratio, "Dimension ratio"))
        .help("Each DR or SDR that its name gives.");
    terms
        .amounts("named-schedules", Kind.RATIO, fitting -> numbers(fitting, schedule, "Schedule"))
        .help("Each schedule that its name gives.");
  }

  /** A label that names several kinds stands for a group of fittings, which has no one kind. */
  private static String kindInLabel(FittingResults fitting) {
    boolean check = fitting.mentions("check", "non return", "nonreturn");
    boolean ball = fitting.mentions("ball");
    boolean flap = fitting.mentions("flap");
    boolean knife = fitting.mentions("knife");
    boolean valve = fitting.mentions("valve");
    Map<String, Boolean> named =
        Map.ofEntries(
            Map.entry("check-valve", check && !ball && !flap),
            Map.entry("ball-check-valve", check && ball),
            Map.entry("ball-valve", ball && valve && !fitting.mentions("ball check")),
            Map.entry("flap-valve", flap),
            Map.entry("foot-valve", fitting.mentions("foot valve")),
            Map.entry("butterfly-valve", fitting.mentions("butterfly")),
            Map.entry("plug-valve", valve && fitting.mentions("plug")),
            Map.entry("gate-valve", valve && fitting.mentions("gate") && !knife),
            Map.entry("knife-gate-valve", knife),
            Map.entry("reducer", fitting.mentions("reducer")),
            Map.entry("increaser", fitting.mentions("increaser")),
            Map.entry("bell-mouth", fitting.mentions("bell mouth", "bellmouth")));
    List<String> kinds =
        named.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
    return kinds.size() == 1 && !fitting.mentions("and", "fittings") ? kinds.getFirst() : "other";
  }

  private static Figure turn(FittingResults fitting) {
    String label = "Turn of " + fitting.name();
    return fitting
        .turn()
        .map(angle -> Figure.cited(label, angle, "its name").at(fitting.place()))
        .orElseGet(
            () ->
                Figure.unknown(
                    label,
                    Kind.ANGLE,
                    Result.missing(
                            fitting.place(),
                            "Give the angle of \"{}\" in its name, like \"45 deg bend\".",
                            fitting.name())
                        .gaps()));
  }

  private static List<Figure> numbers(FittingResults fitting, Pattern pattern, String label) {
    return pattern
        .matcher(fitting.name())
        .results()
        .map(
            found ->
                Figure.cited(label, Quantity.of(Double.parseDouble(found.group(1))), "its name")
                    .at(fitting.place()))
        .toList();
  }
}
