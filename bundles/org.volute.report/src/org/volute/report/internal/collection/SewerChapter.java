package org.volute.report.internal.collection;

import static java.util.stream.Collectors.toSet;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.volute.analysis.catalog.SewerKeys;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Sewer;
import org.volute.presentation.charts.SewerChart;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.Topic;

/** The chapter of one gravity sewer. */
record SewerChapter(SewerResults sewer, Sewer model, ChapterDraft draft) {
  private static final int MOST_PROFILES = 4;

  Document.Chapter compose() {
    String title = "Gravity sewer " + sewer.name();
    if (sewer.reaches().isEmpty()) {
      draft.say("This sewer has no reaches, so nothing is calculated.");
      return draft.titled(title);
    }
    introduce();
    draft.judge(Topic.SEWERS, sewer.name());
    draft.engineersNotes(Topic.SEWERS, sewer.name());
    new SewerFlows(sewer, model, draft).write();
    SewerHydraulics hydraulics = new SewerHydraulics(sewer, draft);
    hydraulics.capacity();
    hydraulics.siphons();
    hydraulics.tractiveForce();
    manholes();
    profiles();
    draft.requirements(Topic.SEWERS, sewer.name());
    return draft.titled(title);
  }

  private void introduce() {
    List<ReachResults> reaches = sewer.reaches();
    Set<String> inner = reaches.stream().map(ReachResults::from).collect(toSet());
    List<ReachResults> last =
        reaches.stream().filter(reach -> !inner.contains(reach.to())).toList();
    draft.say(
        "Sewer %s has %s, with %s, and drains to %s.",
        sewer.name(),
        counted(reaches),
        draft.pipework(reaches.stream().map(ReachResults::pipe).toList()),
        ChapterDraft.listed(last.stream().map(ReachResults::to).distinct().toList()));
    long built = model.getReaches().stream().filter(Reach::isAsBuilt).count();
    if (built > 0) {
      draft.say(
          "It is taken as built%s.",
          built == reaches.size() ? "" : " in " + ChapterDraft.counted(built, "reach", "reaches"));
    }
    if (last.size() == 1 && last.getFirst().flows().peak().isKnown()) {
      ReachResults.Flows flows = last.getFirst().flows();
      draft.say(
          "At build-out its average flow there is %s, and its peak flow is %s.",
          flows.average(), flows.peak());
    }
    judgeCapacity();
    draft
        .range(reaches.stream().map(reach -> reach.hydraulics().fullVelocity()).toList())
        .ifPresent(
            range ->
                draft.say(
                    "The velocity flowing full is %s%s.",
                    range,
                    reaches.stream().allMatch(reach -> reach.hydraulics().fullVelocity().isKnown())
                        ? ""
                        : ", where it is known"));
    judgeGradeLine();
  }

  private static String counted(List<ReachResults> reaches) {
    return ChapterDraft.counted(reaches.size(), "reach", "reaches");
  }

  private static String names(List<ReachResults> reaches) {
    return ChapterDraft.listed(reaches.stream().map(ReachResults::name).toList());
  }

  private List<ReachResults> reaches(Predicate<ReachResults> chosen) {
    return sewer.reaches().stream().filter(chosen).toList();
  }

  private void judgeCapacity() {
    List<ReachResults> over = reaches(SewerHydraulics::isOverloaded);
    List<ReachResults> level = reaches(SewerHydraulics::lacksFall);
    List<ReachResults> open = reaches(reach -> !SewerHydraulics.loading(reach).isKnown());
    if (!over.isEmpty()) {
      draft.say("The peak flow exceeds the capacity of %s: %s.", counted(over), names(over));
    } else if (open.isEmpty()) {
      draft.say(
          "%s has the capacity for its peak flow.",
          sewer.reaches().size() == 1 ? "The pipe" : "Every reach");
    }
    Terms.greatest(sewer.reaches(), SewerHydraulics::loading)
        .ifPresent(
            reach ->
                draft.say(
                    "%s carries %s against a capacity of %s.",
                    sewer.reaches().size() == 1
                        ? "It"
                        : "The most heavily loaded"
                            + (open.isEmpty() ? "" : " of those that could be checked")
                            + ", "
                            + reach.name()
                            + ",",
                    reach.flows().peak(),
                    reach.capacity()));
    if (!open.isEmpty()) {
      draft.say(
          "Whether the pipe can carry its flow is not known for %s.",
          open.size() == sewer.reaches().size() ? "any reach" : counted(open) + ": " + names(open));
    }
    if (!level.isEmpty()) {
      draft.say("The pipe lies flat or rises in %s: %s.", counted(level), names(level));
    }
  }

  private void judgeGradeLine() {
    List<String> spilling = manholes(each -> Terms.isNegative(each.freeboard()));
    List<ReachResults> surcharged =
        reaches(reach -> reach.siphon().isEmpty() && Terms.isPositive(reach.grade().surcharge()));
    List<ReachResults> open = reaches(reach -> !reach.grade().surcharge().isKnown());
    if (!spilling.isEmpty()) {
      draft.say("At peak flow, sewage spills from %s.", ChapterDraft.listed(spilling));
    }
    if (!surcharged.isEmpty()) {
      draft.say(
          "The water stands above the crown in %s: %s.", counted(surcharged), names(surcharged));
    } else if (open.isEmpty() && spilling.isEmpty()) {
      draft.say(
          "No %s is surcharged at peak flow.",
          SewerKeys.siphons(sewer).isEmpty() ? "reach" : "sloping reach");
    }
    if (!open.isEmpty()) {
      draft.say(
          "The grade line is not known in %s, so a surcharge cannot be ruled out.",
          open.size() == sewer.reaches().size() ? "any reach" : counted(open));
    }
  }

  private List<String> manholes(Predicate<ManholeResults> chosen) {
    return sewer.manholes().stream().filter(chosen).map(ManholeResults::name).toList();
  }

  private void manholes() {
    List<ManholeResults> manholes = sewer.manholes();
    draft.heading("Manholes and grade line");
    draft.say("The depth of a manhole is measured from its rim to the invert of its outlet.");
    if (manholes.stream().anyMatch(each -> each.waterLevel().isKnown())) {
      draft.say(
          "The water level is that at peak flow, traced upstream from the outlet with any backwater. The freeboard is the rim less that level.");
    }
    if (SewerKeys.showsGradeLine(sewer)) {
      firstSpill();
    }
    draft.table(
        "Manholes of sewer " + sewer.name(),
        draft
            .schedule(manholes)
            .words("Manhole", ManholeResults::name)
            .figure("Rim", ManholeResults::rim)
            .figure("Outlet invert", each -> each.outlet().upstream())
            .figure("Depth", ManholeResults::depth)
            .optional("Greatest drop", SewerChapter::greatestDrop)
            .figure("Water level", ManholeResults::waterLevel)
            .optional(
                "Over the crown", each -> Optional.of(each.surcharge()).filter(Terms::isPositive))
            .figure("Freeboard", ManholeResults::freeboard)
            .faults(
                each ->
                    Terms.isNegative(each.freeboard())
                        ? "Spills"
                        : Terms.isPositive(each.surcharge()) ? "Surcharged" : ""));
  }

  private static Optional<Figure> greatestDrop(ManholeResults manhole) {
    return Optional.of(manhole.inlets().stream().map(manhole::drop).toList())
        .filter(drops -> !drops.isEmpty())
        .map(Figure::greatest);
  }

  private void firstSpill() {
    Result<Optional<SewerResults.Spill>> search = sewer.firstSpill().get();
    if (!search.isKnown()) {
      draft.say("Which manhole would spill first is not known.");
      draft.lack(search.gaps());
      return;
    }
    search
        .get()
        .ifPresent(
            spill -> {
              draft.say(
                  "If all flows grow in proportion, %s is the first manhole to spill, at %s of the peak flow.",
                  spill.manhole(), spill.share());
              draft.restsOn(List.of(spill.share()));
            });
  }

  private void profiles() {
    List<ManholeResults> heads =
        sewer.manholes().stream()
            .filter(manhole -> manhole.inlets().isEmpty())
            .sorted(
                Comparator.comparingDouble(
                    head -> -head.outlet().flows().peak().result().map(Quantity::si).orElse(0.0)))
            .toList();
    if (heads.isEmpty() || sewer.reaches().size() == 1) {
      return;
    }
    draft.heading(heads.size() == 1 ? "Profile" : "Profiles");
    if (heads.size() > MOST_PROFILES) {
      draft.say(
          "Of the %s, the %s that start with the most flow are drawn.",
          ChapterDraft.counted(heads.size(), "branch", "branches"), MOST_PROFILES);
    }
    for (ManholeResults head : heads.subList(0, Math.min(MOST_PROFILES, heads.size()))) {
      draft.add(
          draft.context.picture(
              SewerChart.through(head.name(), draft.context.analysis(), draft.units),
              "Profile of the sewer from " + head.name() + ", at peak flow"));
    }
  }
}
