package org.volute.report.internal.collection;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.results.StudyResults;
import org.volute.analysis.results.StudyResults.Option;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Alternative;
import org.volute.model.lift.Cost;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Study;
import org.volute.model.values.MeasureReader;
import org.volute.report.internal.document.Document;
import org.volute.report.internal.narrative.Topic;

/** The chapter of one study of life-cycle costs. */
record StudyChapter(StudyResults study, Study model, ChapterDraft draft) {
  /** One cost of an alternative, with its present worth. */
  private record Item(String what, String when, Optional<Figure> amount, Figure worth) {}

  Document.Chapter compose() {
    List<Option> options = study.alternatives();
    draft.say(
        "This study gives the present worth of the costs of %s.",
        ChapterDraft.counted(options.size(), "alternative", "alternatives"));
    basis("The period is %s.", model.getPeriod());
    basis("The discount rate is %s.", model.getDiscountRate());
    basis("Energy costs %s.", model.getEnergyPrice());
    basis("Its price rises by %s a year.", model.getEscalation());
    conclude();
    draft.engineersNotes(Topic.STUDIES, study.title());
    for (int i = 0; i < options.size(); i++) {
      draft.table(
          "Costs of the alternative \u201c" + options.get(i).title() + "\u201d",
          draft
              .schedule(items(options.get(i), model.getAlternatives().get(i)))
              .words("Cost", Item::what)
              .optional("Amount", Item::amount)
              .words("When", Item::when)
              .figure("Present worth", Item::worth));
    }
    study.cheapest().or(() -> Terms.least(options, Option::total)).ifPresent(this::work);
    return draft.titled("Cost study: " + study.title());
  }

  private void basis(String sentence, @Nullable Measure value) {
    if (value != null) {
      draft.say(sentence, MeasureReader.read(value));
    }
  }

  private void conclude() {
    List<Option> ranked =
        Terms.known(study.alternatives(), Option::total)
            .sorted(Comparator.comparingDouble(option -> option.total().si()))
            .toList();
    List<String> open =
        study.alternatives().stream()
            .filter(each -> !each.total().isKnown())
            .map(Option::title)
            .toList();
    if (!open.isEmpty()) {
      draft.say(
          "The present worth of %s is not known, so no conclusion is drawn.",
          ChapterDraft.listed(open));
    } else if (ranked.size() == 1) {
      draft.say("Its present worth is %s.", ranked.getFirst().total());
    } else if (ranked.size() > 1) {
      Option best = ranked.getFirst();
      Option next = ranked.get(1);
      draft.say(
          "\u201c%s\u201d costs the least, at %s. That is %s less than \u201c%s\u201d.",
          best.title(),
          best.total(),
          new Quantity(next.total().si() - best.total().si(), Kind.MONEY),
          next.title());
    }
  }

  private List<Item> items(Option option, Alternative stated) {
    List<Item> items = new ArrayList<>();
    List<Figure> capital = Terms.of(option.capital());
    for (int i = 0; i < capital.size(); i++) {
      items.add(
          new Item(
              stated.getCapital().get(i).getTitle(),
              "at the start",
              Optional.of(capital.get(i)),
              capital.get(i)));
    }
    if (option.station().isPresent()) {
      items.add(
          new Item(
              "Energy of "
                  + option.station().get()
                  + (option.yearlyEnergy().isKnown()
                      ? ", " + draft.printed(option.yearlyEnergy())
                      : ""),
              "each year",
              Terms.ofKind(option.energy(), Kind.MONEY),
              option.energy()));
    }
    if (!stated.getAnnual().isEmpty()) {
      items.add(
          new Item(
              stated.getAnnual().stream().map(Cost::getTitle).collect(joining(", ")),
              "each year",
              Terms.ofKind(option.annual(), Kind.MONEY),
              option.annual()));
    }
    List<Figure> renewals = Terms.of(option.renewals());
    for (int i = 0; i < renewals.size(); i++) {
      Figure renewal = renewals.get(i);
      items.add(
          new Item(
              stated.getRenewals().get(i).getTitle(),
              Terms.ofKind(renewal, Kind.YEARS)
                  .map(life -> "every " + draft.printed(life))
                  .orElse(""),
              Terms.ofKind(renewal, Kind.MONEY),
              renewal));
    }
    items.add(new Item("Total", "", Optional.empty(), option.total()));
    return items;
  }

  /**
   * The inflow of a mean power. For one pump, it is a term of the share of the time that it runs.
   */
  private static Optional<Figure> inflow(Figure power) {
    return Terms.ofKind(power, Kind.FLOW).or(() -> Terms.at(power, 1, 0));
  }

  private void work(Option option) {
    draft.subheading("Calculation of \u201c" + option.title() + "\u201d");
    List<Figure> steps = new ArrayList<>(List.of(option.energy(), option.annual()));
    if (Terms.isPositive(option.yearlyEnergy())) {
      draft.table(
          "Energy of that alternative in a year",
          draft
              .schedule(Terms.of(option.yearlyEnergy()))
              .optional("Inflow", part -> Terms.at(part, 0).flatMap(StudyChapter::inflow))
              .optional("Mean power", part -> Terms.at(part, 0))
              .optional("Time", part -> Terms.at(part, 1))
              .figure("Energy", part -> part));
    }
    if (!Terms.of(option.renewals()).isEmpty()) {
      draft.say("A renewal that falls due just as the period ends is not counted.");
    }
    steps.addAll(Terms.of(option.renewals()));
    draft.work(steps.stream().filter(Terms::isPositive).toList());
  }
}
