package org.volute.engine.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Steps that are taken together.
 *
 * @param steps the one that was proposed, and then those that go with it
 */
record Plan(List<Step> steps) {
  static final Plan NOTHING = new Plan(List.of());

  /** With one more step, which takes the place of any other for the same value or pipe. */
  Plan with(Step step) {
    List<Step> more = new ArrayList<>(steps);
    stepFor(step.target())
        .ifPresentOrElse(old -> more.set(more.indexOf(old), step), () -> more.add(step));
    return new Plan(List.copyOf(more));
  }

  Optional<Step> stepFor(Object target) {
    return steps.stream().filter(step -> step.target().equals(target)).findFirst();
  }

  /** A value as this plan leaves it. */
  double si(Dial dial) {
    return stepFor(dial).orElse(null) instanceof NewValue value ? value.si() : dial.statedSi();
  }
}
