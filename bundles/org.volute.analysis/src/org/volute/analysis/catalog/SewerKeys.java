package org.volute.analysis.catalog;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;

/** The results of a gravity sewer, its reaches and its manholes. */
public final class SewerKeys {
  /** For a reach that is an inverted siphon. */
  public static final ResultGroup<ReachResults> SIPHON =
      ResultGroup.of("inverted-siphon", SewerKeys::siphon);

  /** For a reach whose tractive stress is asked for. */
  public static final ResultGroup<ReachResults> CLEANSING =
      ResultGroup.of("tractive-force", SewerKeys::cleansing);

  public static final ResultGroup<Result<SewerResults.Spill>> SPILL =
      ResultGroup.of("first-spill", SewerKeys::spill);

  public static final ResultGroup<ReachResults> REACH = ResultGroup.of("reach", SewerKeys::reach);
  public static final ResultGroup<ManholeResults> MANHOLE =
      ResultGroup.of("manhole", SewerKeys::manhole);
  public static final ResultGroup<SewerResults> SEWER = ResultGroup.of("sewer", SewerKeys::sewer);
  static final ResultGroup<Owned<SewerResults, ReachResults>> REACH_OF_SEWER =
      ResultGroup.of("reach", SewerKeys::reachOfSewer);

  private SewerKeys() {}

  /** Whether the grade line of a sewer says more than the normal depths of its reaches do. */
  public static boolean showsGradeLine(SewerResults sewer) {
    return sewer.reaches().stream().anyMatch(reach -> reach.grade().restricted())
        && sewer.reaches().stream().anyMatch(reach -> reach.grade().upstream().isKnown());
  }

  /** A reach's name for a table, with its label if it has one. */
  public static String title(ReachResults reach) {
    return reach.name() + reach.label().map(label -> " (" + label + ")").orElse("");
  }

  public static List<ReachResults> siphons(SewerResults sewer) {
    return sewer.reaches().stream().filter(reach -> reach.siphon().isPresent()).toList();
  }

  public static List<ReachResults> cleansed(SewerResults sewer) {
    return sewer.reaches().stream().filter(reach -> reach.cleansing().isPresent()).toList();
  }

  /** The section on the first spill; none if the sewer carries too little to spill. */
  public static List<ResultSection> spillSections(SewerResults sewer) {
    return firstSpill(sewer).map(SPILL::sections).orElse(List.of());
  }

  private static Optional<Result<SewerResults.Spill>> firstSpill(SewerResults sewer) {
    Result<Optional<SewerResults.Spill>> found = sewer.firstSpill().get();
    return found.isKnown() && found.get().isEmpty()
        ? Optional.empty()
        : Optional.of(found.map(Optional::orElseThrow));
  }

  /** Reads a result that an inverted siphon does not have. */
  private static Function<ReachResults, Optional<Figure>> unlessSiphon(
      Function<ReachResults, Figure> read) {
    return reach -> reach.siphon().isPresent() ? Optional.empty() : Optional.of(read.apply(reach));
  }

  private static void spill(GroupBuilder<Result<SewerResults.Spill>> keys) {
    String label = "Share of the peak flow";
    keys.heading(
        ResultSection.Topic.OTHER,
        spill -> "First spill" + spill.map(known -> ", at " + known.manhole()).orElse(""));
    keys.optionalText(
            "manhole",
            "Manhole",
            spill -> GroupBuilder.known(spill).map(SewerResults.Spill::manhole))
        .help("The manhole that spills first as every flow grows in proportion.");
    keys.figure(
            "share",
            label,
            Kind.PERCENT,
            spill -> Figure.attempt(label, Kind.PERCENT, () -> spill.get().share()))
        .help("The share of the peak flow at which the water in that manhole reaches its rim.");
  }

  private static void siphon(GroupBuilder<ReachResults> keys) {
    Function<ReachResults, ReachResults.Siphon> siphon = reach -> reach.siphon().orElseThrow();
    keys.heading(ResultSection.Topic.OTHER, reach -> "Inverted siphon");
    keys.figure("barrels", "Barrels", Kind.RATIO, siphon.andThen(ReachResults.Siphon::barrels))
        .help("The number of like pipes that share the flow.");
    keys.figure(
            "k",
            "Loss coefficient, K",
            Kind.RATIO,
            siphon.andThen(ReachResults.Siphon::lossCoefficient))
        .column("K")
        .help("The sum over the fittings of one barrel.");
    keys.figure("loss", "Loss", Kind.HEAD, siphon.andThen(ReachResults.Siphon::loss))
        .help("The head that the peak flow loses to friction and to fittings.");
    keys.figure(
            "available-head",
            "Available head",
            Kind.HEAD,
            siphon.andThen(ReachResults.Siphon::availableHead))
        .help("The fall from the crown at the inlet to the grade line at the outlet.");
    keys.figure("capacity", "Capacity", Kind.FLOW, siphon.andThen(ReachResults.Siphon::capacity))
        .help("The flow through all barrels that loses the available head.");
    keys.figure(
            "low-point-head",
            "Head on the low point",
            Kind.HEAD,
            siphon.andThen(ReachResults.Siphon::lowPointHead))
        .help("The height of the water at the inlet above the low point, at peak flow.");
    keys.unlisted();
    keys.figure(
            "low-point", "Low point", Kind.ELEVATION, siphon.andThen(ReachResults.Siphon::lowPoint))
        .help("The lowest invert of the barrels.");
    keys.figure(
            "friction-length",
            "Friction length",
            Kind.LENGTH,
            siphon.andThen(ReachResults.Siphon::frictionLength))
        .help("The length of one barrel, with the equivalent lengths of its fittings.");
  }

  private static void cleansing(GroupBuilder<ReachResults> keys) {
    Function<ReachResults, ReachResults.Cleansing> cleansing =
        reach -> reach.cleansing().orElseThrow();
    keys.heading(ResultSection.Topic.OTHER, reach -> "Tractive force");
    keys.figure(
            "flow", "Cleansing flow", Kind.FLOW, cleansing.andThen(ReachResults.Cleansing::flow))
        .help("The greatest hourly flow in the week of least flow.");
    keys.figure("stress", "Stress", Kind.SHEAR, cleansing.andThen(ReachResults.Cleansing::stress))
        .help("The shear stress on the wall of the pipe at the cleansing flow.");
    keys.figure(
            "target",
            "Stress needed",
            Kind.SHEAR,
            cleansing.andThen(ReachResults.Cleansing::target))
        .help("The shear stress that cleans the pipe.");
    keys.figure(
            "least-slope",
            "Least slope",
            Kind.SLOPE,
            cleansing.andThen(ReachResults.Cleansing::leastSlope))
        .help("The slope at which the cleansing flow gives the stress needed.");
  }

  private static void sewer(GroupBuilder<SewerResults> keys) {
    keys.name("sewer", SewerResults::name);
    keys.extreme(
            "greatest-peak-flow",
            "Greatest peak flow",
            Figure::greatest,
            SewerResults::reaches,
            REACH.key("peak-flow"))
        .help("The greatest peak flow in any reach.");
    keys.extreme(
            "greatest-depth-ratio",
            "Greatest d/D",
            Figure::greatest,
            SewerResults::reaches,
            REACH.key("depth-ratio"))
        .help("The depth ratio of the fullest reach.");
    keys.extreme(
            "least-slope", "Least slope", Figure::least, SewerResults::reaches, REACH.key("slope"))
        .help("The slope of the flattest reach.");
    keys.extreme(
            "least-full-velocity",
            "Least full velocity",
            Figure::least,
            SewerResults::reaches,
            REACH.key("full-velocity"))
        .help("The least velocity of any reach flowing full.");
    keys.unlisted();
    keys.list("manholes", "Manholes", MANHOLE, SewerResults::manholes)
        .help("Each manhole that a reach leaves.");
    keys.optionalPart("first-spill", "First spill", SPILL, SewerKeys::firstSpill)
        .help("The first spill in this sewer, or in any sewer that is joined to it by gravity.");
  }

  private static void manhole(GroupBuilder<ManholeResults> keys) {
    keys.name("manhole", ManholeResults::name);
    keys.figure("depth", "Depth", Kind.LENGTH, ManholeResults::depth)
        .help("The distance from the rim down to the invert of the outlet.");
    keys.figure("water-level", "Water level", Kind.ELEVATION, ManholeResults::waterLevel)
        .help(
            "The grade line in the manhole at peak flow. It lies above the rim if the manhole spills.");
    keys.figure("surcharge", "Over the crown", Kind.LENGTH, ManholeResults::surcharge)
        .help(
            "The height of the water above the crown of the outlet at peak flow. It is negative if the water is lower.");
    keys.figure("freeboard", "Freeboard", Kind.LENGTH, ManholeResults::freeboard)
        .help(
            "The distance from the rim down to the water at peak flow. It is negative if the manhole spills.");
  }

  /** Restates the sustained flow in gpm or L/s, since a daily average would be shown per day. */
  private static Figure asRate(Figure flow) {
    return Formula.of("Sustained flow", Kind.FLOW, "Q").with("Q", flow).compute(flow::si);
  }

  private static void reachOfSewer(GroupBuilder<Owned<SewerResults, ReachResults>> keys) {
    keys.text("sewer", "Sewer", reach -> reach.owner().name())
        .help("The sewer that holds the reach.");
    keys.include(REACH, Owned::item);
  }

  private static void reach(GroupBuilder<ReachResults> keys) {
    keys.text("name", "Name", ReachResults::name)
        .json("reach")
        .help("The reach's two ends, such as MH-2 to MH-1.");
    keys.optionalText("label", "Label", ReachResults::label)
        .help("The reach's name on the plans or in the city's records, if the design gives one.");
    keys.text("from", "From", ReachResults::from).help("The manhole that the reach leaves.");
    keys.text("to", "To", ReachResults::to)
        .help("The manhole, station or outfall that the reach enters.");
    keys.optionalFigure(
            "slope", "Slope", Kind.SLOPE, unlessSiphon(reach -> reach.hydraulics().slope()))
        .help("The fall divided by the length.");
    keys.figure("peak-flow", "Peak flow", Kind.FLOW, reach -> reach.flows().peak())
        .help("The peaked gravity flow, with infiltration and the rates of any pumps upstream.");
    keys.figure("capacity", "Capacity", Kind.FLOW, ReachResults::capacity)
        .help(
            "The flow when the pipe is just full, by Manning's formula. For an inverted siphon, it is the flow under the available head.");
    keys.optionalFigure(
            "full-velocity",
            "Full velocity",
            Kind.VELOCITY,
            unlessSiphon(reach -> reach.hydraulics().fullVelocity()))
        .help("The velocity when the pipe is just full.");
    keys.optionalFigure(
            "depth-ratio",
            "Depth ratio, d/D",
            Kind.RATIO,
            unlessSiphon(reach -> reach.hydraulics().depthRatio()))
        .column("d/D")
        .help(
            "The normal depth at peak flow divided by the diameter, without backwater. It is 1 if the flow exceeds the capacity.");
    keys.figure(
            "peak-velocity",
            "Peak velocity",
            Kind.VELOCITY,
            reach -> reach.hydraulics().peakVelocity())
        .help("The velocity at peak flow.");
    keys.figure(
            "average-velocity",
            "Average velocity",
            Kind.VELOCITY,
            reach -> reach.hydraulics().averageVelocity())
        .help("The velocity at the sustained flow.");
    keys.figure("roughness", "Manning's n", Kind.RATIO, reach -> reach.hydraulics().roughness())
        .column("n")
        .help("The roughness coefficient that was used.");
    keys.optionalPart(
            "inverted-siphon",
            "Inverted siphon",
            SIPHON,
            reach -> reach.siphon().map(present -> reach))
        .help("The loss and the capacity of a reach that is an inverted siphon.");
    keys.optionalPart(
            "tractive-force",
            "Tractive force",
            CLEANSING,
            reach -> reach.cleansing().map(present -> reach))
        .help(
            "The shear stress, if the reach states a cleansing flow or its sewer states a shear.");
    keys.unlisted();
    reachDetails(keys);
  }

  private static void reachDetails(GroupBuilder<ReachResults> keys) {
    keys.figure("diameter", "Diameter", Kind.DIAMETER, reach -> reach.hydraulics().diameter())
        .help(
            "The stated bore, or else the nominal size. A siphon, a polyethylene pipe or one that is named by its outside diameter takes a smaller bore from the catalog.");
    keys.figure(
            "initial-flow", "Initial average", Kind.DAILY_FLOW, reach -> reach.flows().initial())
        .help("The daily average flow without future loads.");
    keys.figure("average-flow", "Average", Kind.DAILY_FLOW, reach -> reach.flows().average())
        .help("The daily average flow at build-out, with that of any station upstream.");
    keys.figure(
            "sustained-flow",
            "Sustained flow",
            Kind.FLOW,
            reach -> asRate(reach.flows().sustained()))
        .help("The average gravity flow, with each station upstream at its pumping rate.");
    keys.figure(
            "peaking-factor", "Peaking factor", Kind.RATIO, reach -> reach.flows().peakingFactor())
        .help("The factor on the gravity flow.");
    keys.optionalFigure(
            "least-cover",
            "Least cover",
            Kind.LENGTH,
            unlessSiphon(
                reach -> Figure.attempt("Cover", Kind.LENGTH, () -> Figure.least(reach.covers()))))
        .help("The least earth over the top of the pipe.");
    keys.optionalFigure(
            "greatest-depth",
            "Greatest depth",
            Kind.LENGTH,
            unlessSiphon(ReachResults::greatestDepth))
        .help("The greatest distance from the ground down to the invert.");
    keys.figure(
            "upper-grade",
            "Grade line, upper end",
            Kind.ELEVATION,
            reach -> reach.grade().upstream())
        .help("The elevation of the grade line at the upstream end, at peak flow.");
    keys.figure(
            "lower-grade",
            "Grade line, lower end",
            Kind.ELEVATION,
            reach -> reach.grade().downstream())
        .help("The elevation of the grade line at the downstream end, at peak flow.");
    keys.figure("surcharge", "Surcharge", Kind.LENGTH, reach -> reach.grade().surcharge())
        .help(
            "The greatest height of the grade line above the crown at either end. It is negative if the pipe is part full.");
    keys.figure("backwater", "Backwater", Kind.LENGTH, reach -> reach.grade().backwater())
        .help(
            "How far the water downstream raises the grade line at the downstream end, at peak flow.");
    keys.figure(
            "backwater-depth-ratio",
            "Depth ratio with backwater",
            Kind.RATIO,
            reach -> reach.grade().depthRatio())
        .help(
            "The height of the grade line over the invert at the deeper end, divided by the diameter. It is over 1 in a surcharged pipe.");
    keys.figure(
            "backwater-velocity",
            "Velocity with backwater",
            Kind.VELOCITY,
            reach -> reach.grade().velocity())
        .help("The mean velocity of the peak flow at the deeper end.");
    keys.sentences(
            "assumptions", "Assumptions", reach -> ResultSection.assumptions(REACH.figures(reach)))
        .help("Each default that affects these results and is not in the standard.");
  }
}
