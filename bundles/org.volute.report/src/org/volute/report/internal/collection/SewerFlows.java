package org.volute.report.internal.collection;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.basis.DesignBasis;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Origin;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Load;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Phase;
import org.volute.model.lift.Sewer;
import org.volute.model.values.LoadCounts;
import org.volute.model.values.MeasureReader;

/** The loads on a gravity sewer, and the design flow of each reach. */
record SewerFlows(SewerResults sewer, Sewer model, ChapterDraft draft) {
  private static final String PEAKED = "Peaked gravity flow";
  private static final String BY_FORMULA = "'s peaking factor";

  /** One load or one allowance for infiltration. */
  private record Source(
      String manhole,
      String what,
      Optional<Figure> average,
      Optional<Figure> peak,
      boolean future) {
    Optional<Figure> rate() {
      return average.flatMap(flow -> Terms.ofKind(flow, Kind.DAILY_FLOW));
    }
  }

  void write() {
    List<ReachResults> reaches = sewer.reaches();
    List<Source> sources = sources();
    draft.heading("Design flows");
    if (!sources.isEmpty()) {
      draft.say("Each load enters at its manhole, and the flows add up downstream.");
      draft.table(
          "Loads on sewer " + sewer.name(),
          draft
              .schedule(sources)
              .words("Manhole", Source::manhole)
              .words("Load", Source::what)
              .optional("Unit flow", Source::rate)
              .words("Basis", source -> source.rate().map(ChapterDraft::basis).orElse(""))
              .optional("Average flow", Source::average)
              .optional("Stated peak", Source::peak)
              .words("Phase", source -> source.future ? "future" : ""));
    }
    if (reaches.stream().noneMatch(reach -> reach.flows().peak().isKnown())) {
      draft.say("The peak flow is not known in any reach.");
      draft.restsOn(reaches.stream().map(reach -> reach.flows().peak()).toList());
      return;
    }
    explainPeak(
        sources.stream().anyMatch(source -> source.average.isPresent() && source.peak.isPresent()));
    reaches.stream()
        .flatMap(reach -> pumped(reach).stream())
        .filter(Figure::isKnown)
        .forEach(flow -> draft.leaveOut(flow.assumptions()));
    boolean added =
        reaches.stream().anyMatch(reach -> unpeaked(reach).or(() -> pumped(reach)).isPresent());
    boolean partly = reaches.stream().anyMatch(SewerFlows::isPartlyPeaked);
    draft.table(
        "Design flows in sewer " + sewer.name(),
        draft
            .schedule(reaches)
            .words("Reach", ReachResults::name)
            .figure("Average at the start", reach -> reach.flows().initial())
            .figure("Average at build-out", reach -> reach.flows().average())
            .optional("Part to be peaked", reach -> toBePeaked(reach).filter(flow -> partly))
            .optional("Population", reach -> population(reach.flows().peakingFactor()))
            .optional(
                "Peaking factor", reach -> peaked(reach).map(flow -> reach.flows().peakingFactor()))
            .optional("Peaked flow", reach -> peaked(reach).filter(flow -> added))
            .optional("Own peaks and infiltration", SewerFlows::unpeaked)
            .optional("Pumped flow", SewerFlows::pumped)
            .figure("Peak flow", reach -> reach.flows().peak()));
  }

  private void explainPeak(boolean ownPeaks) {
    List<ReachResults> reaches = sewer.reaches();
    List<Figure> factors =
        reaches.stream()
            .filter(reach -> peaked(reach).isPresent())
            .map(reach -> reach.flows().peakingFactor())
            .toList();
    List<String> sources =
        factors.stream()
            .map(SewerFlows::clause)
            .filter(clause -> !clause.isEmpty())
            .distinct()
            .toList();
    draft
        .range(factors)
        .ifPresent(
            range ->
                draft.say(
                    "The average gravity flow at build-out is multiplied by a peaking factor of %s%s.",
                    range, sources.isEmpty() ? "" : " (" + ChapterDraft.listed(sources) + ")"));
    if (reaches.stream().anyMatch(reach -> unpeaked(reach).isPresent())) {
      draft.say("Infiltration, and any load that has its own peak, are added without the factor.");
    }
    DesignBasis basis = draft.context.analysis().basis();
    if (ownPeaks
        && !basis.acceptsOwnPeaking()
        && !(basis.peakingFactor().origin() instanceof Origin.Assumed)) {
      draft.say(
          "A load's own peak is taken as no less than %s times its average.",
          basis.peakingFactor());
    }
    if (reaches.stream().anyMatch(reach -> pumped(reach).isPresent())) {
      draft.say(
          "Pumped flow counts at the greatest rate at which it is delivered, and rests on the assumptions made for its pumps.");
    }
  }

  /** The steps from a reach's average flow to its peak. */
  static List<Figure> steps(ReachResults reach) {
    List<Figure> steps = new ArrayList<>();
    Figure factor = reach.flows().peakingFactor();
    if (peaked(reach).isPresent()) {
      Terms.of(factor).stream()
          .filter(term -> term.label().contains(BY_FORMULA))
          .forEach(steps::add);
      if (Terms.ofKind(factor, Kind.DIAMETER).isEmpty()) {
        steps.add(factor);
      }
      steps.add(peaked(reach).get());
    }
    if (Terms.of(reach.flows().peak()).size() > 1) {
      steps.add(reach.flows().peak());
    }
    return steps;
  }

  /** The people from whom a formula gives the factor, even if the standard's factor is greater. */
  private static Optional<Figure> population(Figure factor) {
    return Stream.concat(Stream.of(factor), Terms.of(factor).stream())
        .filter(each -> each.label().contains(BY_FORMULA))
        .findFirst()
        .flatMap(each -> Terms.at(each, 0));
  }

  private static String clause(Figure factor) {
    return switch (factor.origin()) {
      case Origin.Cited cited -> cited.source();
      case Origin.Derived derived -> derived.source();
      default -> "";
    };
  }

  private static Optional<Figure> peaked(ReachResults reach) {
    return Terms.at(reach.flows().peak(), 0).filter(term -> term.label().equals(PEAKED));
  }

  /** The average that takes the factor. It has parts if they bring different factors. */
  private static Optional<Figure> toBePeaked(ReachResults reach) {
    return peaked(reach)
        .map(
            flow ->
                Formula.quotient("Average", Kind.DAILY_FLOW, flow, reach.flows().peakingFactor()));
  }

  private static boolean isPartlyPeaked(ReachResults reach) {
    return toBePeaked(reach)
        .filter(part -> Terms.exceeds(reach.flows().average(), part))
        .isPresent();
  }

  /** The sustained flow is the average itself unless something is pumped in. */
  private static Optional<Figure> pumped(ReachResults reach) {
    return reach.flows().sustained() == reach.flows().average()
        ? Optional.empty()
        : Optional.of(Terms.of(reach.flows().peak()).getLast());
  }

  private static Optional<Figure> unpeaked(ReachResults reach) {
    return Terms.at(reach.flows().peak(), peaked(reach).isPresent() ? 1 : 0)
        .filter(term -> pumped(reach).filter(term::equals).isEmpty());
  }

  private List<Source> sources() {
    Map<String, ManholeResults> results =
        sewer.manholes().stream().collect(toMap(ManholeResults::name, each -> each));
    return model.getManholes().stream()
        .flatMap(
            manhole ->
                Stream.ofNullable(results.get(manhole.getName()))
                    .flatMap(found -> sources(manhole, found).stream()))
        .toList();
  }

  /** A manhole's average flow is its one load, or else a sum that ends with its own loads. */
  private static List<Source> sources(Manhole manhole, ManholeResults results) {
    List<Load> loads = manhole.getLoads();
    List<Figure> parts =
        Terms.of(results.outlet().flows().average()).stream()
            .flatMap(
                total ->
                    total.label().endsWith(" at " + manhole.getName())
                        ? Terms.of(total).stream()
                        : Stream.of(total))
            .toList();
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < loads.size(); i++) {
      Load load = loads.get(i);
      if (!LoadCounts.isUnknown(load)) {
        sources.add(
            new Source(
                manhole.getName(),
                LoadCounts.counted(load).isPresent()
                    ? load.getCount().getNumber() + " " + load.getSource()
                    : "Stated flow",
                Optional.of(parts.get(parts.size() - loads.size() + i)),
                rate(load.getPeakRate()),
                load.getPhase() == Phase.FUTURE));
      }
    }
    if (manhole.getInfiltration() != null) {
      sources.add(
          new Source(
              manhole.getName(),
              "Infiltration",
              Optional.empty(),
              rate(manhole.getInfiltration()),
              false));
    }
    return sources;
  }

  private static Optional<Figure> rate(@Nullable Measure stated) {
    return stated == null
        ? Optional.empty()
        : Optional.of(Terms.plain(new Quantity(MeasureReader.read(stated).si(), Kind.FLOW)));
  }
}
