package org.volute.rules;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Origin;
import org.volute.analysis.working.Result;
import org.volute.model.diagnostics.Spelling;

/** The condition that a design lists any of some words under a fact. */
record Listing(SetFact list, List<String> words) implements Predicate<@NonNull Subject> {
  @Override
  public boolean test(Subject subject) {
    return !Collections.disjoint(words, subject.members(list));
  }

  /**
   * Asks for data if the list omits a thing, yet the design states a value for that thing which
   * would miss the rule. This guards a pack that has no cross-check of the list.
   */
  Optional<Outcome> hiddenMiss(Subject subject, Supplier<List<Outcome>> checks) {
    if (Result.attempt(() -> test(subject)).orElse(true)) {
      return Optional.empty();
    }
    List<Outcome> outcomes;
    try {
      outcomes = checks.get();
    } catch (RuntimeException e) {
      return Optional.empty(); // a check may rely on its condition
    }
    for (Outcome outcome : outcomes) {
      if (outcome.status() == Outcome.Status.NOT_MET
          && outcome.actual().orElse(null) instanceof Figure value
          && value.origin() instanceof Origin.Stated
          && isInTheDesign(value, subject)
          && isNamedAfterAWord(value)) {
        String message =
            "The design states a {} of {}, which would miss this clause, but {} lacks {}. List it, or remove that value.";
        String name = Spelling.inSentence(value.label());
        String lacking = String.join(" and ", words);
        return Optional.of(
            Outcome.of(
                Result.missing(subject.placeOf(list), message, name, value, list.key(), lacking)
                    .gaps()));
      }
    }
    return Optional.empty();
  }

  /** A value among the firm's usual details does not say that this job has the thing. */
  private static boolean isInTheDesign(Figure value, Subject subject) {
    return value.place().map(at -> at.file().equals(subject.place().file())).orElse(true);
  }

  private boolean isNamedAfterAWord(Figure value) {
    String label = " " + value.label().toLowerCase(Locale.ROOT).replace('-', ' ') + " ";
    return words.stream().anyMatch(word -> label.contains(" " + word.replace('-', ' ') + " "));
  }
}
