package org.volute.report.internal.collection;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.catalog.SewerKeys;
import org.volute.analysis.results.PipeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.presentation.math.PipeSizes;

/** The capacity of a gravity sewer's reaches and siphons, and the force that cleans them. */
record SewerHydraulics(SewerResults sewer, ChapterDraft draft) {
  /** The peak flow as a share of the capacity. */
  static Figure loading(ReachResults reach) {
    return Formula.of("Share of the capacity in use", Kind.RATIO, "Q / Qf")
        .with("Q", reach.flows().peak())
        .with("Qf", reach.capacity())
        .compute(
            () ->
                reach.capacity().si() > 0
                    ? reach.flows().peak().si() / reach.capacity().si()
                    : Result.<Double>missing(reach.place(), "{} has no capacity.", reach.name())
                        .get());
  }

  static boolean isOverloaded(ReachResults reach) {
    return Terms.exceeds(reach.flows().peak(), reach.capacity());
  }

  static boolean lacksFall(ReachResults reach) {
    return reach.siphon().isEmpty()
        && reach.upstream().isKnown()
        && reach.downstream().isKnown()
        && !Terms.exceeds(reach.upstream(), reach.downstream());
  }

  private static String fault(ReachResults reach) {
    return isOverloaded(reach) ? "Over capacity" : lacksFall(reach) ? "No fall" : "";
  }

  private static Figure length(ReachResults reach) {
    return Terms.ofPipe(reach.pipe(), Kind.LENGTH, PipeResults::length);
  }

  private Figure size(ReachResults reach) {
    return PipeSizes.named(
        Terms.ofPipe(reach.pipe(), Kind.DIAMETER, PipeResults::nominal), draft.units);
  }

  void capacity() {
    List<ReachResults> reaches =
        sewer.reaches().stream().filter(reach -> reach.siphon().isEmpty()).toList();
    if (reaches.isEmpty()) {
      return;
    }
    boolean boresDiffer =
        reaches.stream()
            .anyMatch(
                reach ->
                    Terms.exceeds(size(reach), reach.hydraulics().diameter())
                        || Terms.exceeds(reach.hydraulics().diameter(), size(reach)));
    draft.heading("Capacity and velocity");
    draft.say(
        "Each reach is calculated by Manning's formula for uniform flow, with the same n at every depth. The depth ratio d/D is the depth of flow over the diameter, without backwater.");
    draft.table(
        "Design table of sewer " + sewer.name(),
        draft
            .schedule(reaches)
            .words("Reach", SewerKeys::title)
            .figure("Length", SewerHydraulics::length)
            .figure("Size", this::size)
            .optional(
                "Bore used",
                reach -> Optional.of(reach.hydraulics().diameter()).filter(any -> boresDiffer))
            .figure("Upper invert", ReachResults::upstream)
            .figure("Lower invert", ReachResults::downstream)
            .figure("Slope", reach -> reach.hydraulics().slope())
            .figure("n", reach -> reach.hydraulics().roughness())
            .figure("Full velocity", reach -> reach.hydraulics().fullVelocity())
            .figure("Full flow", ReachResults::capacity)
            .figure("Peak flow", reach -> reach.flows().peak())
            .figure("d/D", reach -> reach.hydraulics().depthRatio())
            .figure("Peak velocity", reach -> reach.hydraulics().peakVelocity())
            .faults(SewerHydraulics::fault));
    draft.notes();
    Terms.greatest(reaches, SewerHydraulics::loading)
        .or(() -> Terms.least(reaches, ReachResults::capacity))
        .ifPresent(reach -> work(reach, reaches.size() > 1));
  }

  private void work(ReachResults reach, boolean ofSeveral) {
    ReachResults.Hydraulics pipe = reach.hydraulics();
    draft.subheading("Calculation of reach " + reach.name());
    if (ofSeveral) {
      draft.say(
          "This reach has the %s in the table. The other rows are found in the same way.",
          loading(reach).isKnown() ? "greatest share of its capacity in use" : "least capacity");
    }
    draft.work(List.of(pipe.slope(), pipe.fullVelocity(), pipe.capacity()));
    if (!loading(reach).isKnown()) {
      return;
    }
    draft.work(SewerFlows.steps(reach));
    if (isOverloaded(reach)) {
      draft.say(
          "The peak flow of %s exceeds the capacity, so the pipe runs full, at %s.",
          reach.flows().peak(), pipe.peakVelocity());
    } else if (Terms.isPositive(reach.flows().peak())) {
      partFull(reach);
    }
  }

  /** Shows that the depth which was found by trial carries the peak flow. */
  private void partFull(ReachResults reach) {
    ReachResults.Hydraulics pipe = reach.hydraulics();
    double angle = 2 * Math.acos(1 - 2 * pipe.depthRatio().si());
    double areaShare = (angle - Math.sin(angle)) / (2 * Math.PI);
    Figure area = Figure.cited("Wetted share of the area", Quantity.of(areaShare), "");
    Figure radius =
        Figure.cited(
            "Share of the full hydraulic radius", Quantity.of(2 * Math.PI * areaShare / angle), "");
    draft.say(
        "The depth at peak flow is found by trial, as d/D = %s. There the water subtends an angle θ = 2 arccos(1 − 2 d/D) = %s radians. It fills a = (θ − sin θ) / 2π = %s of the area, and its hydraulic radius is r = (θ − sin θ) / θ = %s times that of the full pipe. These give back the peak flow.",
        pipe.depthRatio(), Quantity.of(angle), area, radius);
    Figure velocity =
        Formula.of(pipe.peakVelocity().label(), Kind.VELOCITY, "V r^(2/3)")
            .with("V", pipe.fullVelocity())
            .with("r", radius)
            .compute(() -> pipe.fullVelocity().si() * Math.pow(radius.si(), 2.0 / 3));
    Figure flow =
        Formula.of("Flow at that depth", Kind.FLOW, "Qf a r^(2/3)")
            .with("Qf", pipe.capacity())
            .with("a", area)
            .with("r", radius)
            .compute(() -> pipe.capacity().si() * area.si() * Math.pow(radius.si(), 2.0 / 3));
    draft.work(List.of(flow, velocity));
  }

  void siphons() {
    List<ReachResults> reaches = SewerKeys.siphons(sewer);
    if (reaches.isEmpty()) {
      return;
    }
    draft.heading("Inverted siphons");
    draft.say(
        "A siphon flows full. Its capacity is the flow whose loss equals the available head, from the crown at its inlet down to the water at its outlet.");
    draft.table(
        "Inverted siphons of sewer " + sewer.name(),
        draft
            .schedule(reaches)
            .words("Reach", SewerKeys::title)
            .figure("Barrels", reach -> siphon(reach).barrels())
            .figure("Bore", reach -> reach.hydraulics().diameter())
            .figure("Friction length", reach -> siphon(reach).frictionLength())
            .figure("n", reach -> reach.hydraulics().roughness())
            .figure("K", reach -> siphon(reach).lossCoefficient())
            .figure("Peak flow", reach -> reach.flows().peak())
            .figure("Peak velocity", reach -> reach.hydraulics().peakVelocity())
            .figure("Average velocity", reach -> reach.hydraulics().averageVelocity())
            .figure("Loss", reach -> siphon(reach).loss())
            .figure("Available head", reach -> siphon(reach).availableHead())
            .figure("Capacity", ReachResults::capacity)
            .faults(SewerHydraulics::fault));
    Terms.greatest(reaches, reach -> siphon(reach).loss())
        .ifPresent(
            reach ->
                draft.work(
                    List.of(
                        reach.hydraulics().peakVelocity(),
                        siphon(reach).loss(),
                        siphon(reach).availableHead())));
  }

  private static ReachResults.Siphon siphon(ReachResults reach) {
    return reach.siphon().orElseThrow();
  }

  void tractiveForce() {
    List<ReachResults> reaches = SewerKeys.cleansed(sewer);
    if (reaches.isEmpty()) {
      return;
    }
    List<String> weak =
        reaches.stream().filter(SewerHydraulics::isUncleaned).map(ReachResults::name).toList();
    draft.heading("Tractive force");
    draft.say("A reach cleans itself if its cleansing flow puts enough shear stress on the wall.");
    if (!weak.isEmpty()) {
      draft.say("The stress is too low in %s.", ChapterDraft.listed(weak));
    }
    draft.table(
        "Tractive stress in sewer " + sewer.name(),
        draft
            .schedule(reaches)
            .words("Reach", SewerKeys::title)
            .figure("Cleansing flow", reach -> cleansing(reach).flow())
            .figure("Slope", reach -> reach.hydraulics().slope())
            .optional(
                "Hydraulic radius",
                reach ->
                    Terms.ofKind(cleansing(reach).stress(), Kind.LENGTH)
                        .map(SewerHydraulics::asSmallSize))
            .figure("Stress", reach -> cleansing(reach).stress())
            .figure("Stress needed", reach -> cleansing(reach).target())
            .figure("Slope needed", reach -> cleansing(reach).leastSlope())
            .faults(reach -> isUncleaned(reach) ? "Too low" : ""));
    Terms.least(reaches, reach -> cleansing(reach).stress())
        .ifPresent(reach -> draft.work(List.of(cleansing(reach).stress())));
  }

  private static Figure asSmallSize(Figure length) {
    return Figure.attempt(
        length.label(), Kind.DIAMETER, () -> Terms.plain(new Quantity(length.si(), Kind.DIAMETER)));
  }

  private static boolean isUncleaned(ReachResults reach) {
    return Terms.exceeds(cleansing(reach).target(), cleansing(reach).stress());
  }

  private static ReachResults.Cleansing cleansing(ReachResults reach) {
    return reach.cleansing().orElseThrow();
  }
}
