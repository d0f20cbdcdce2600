package org.volute.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.volute.analysis.working.Text;
import org.volute.hydraulics.units.UnitSystem;

/**
 * An outcome's message, with a place kept for the advice that is yet to be tried.
 *
 * @param before what was found
 * @param changes the alternatives to try, the likeliest first
 * @param after what was said once a change had been proposed
 */
record Wording(Text before, List<Change> changes, Text after) {
  private static final int MOST_MESSAGES = 6;

  static Wording of(Text message) {
    return new Wording(message, List.of(), Text.EMPTY);
  }

  /** The sentences of all, with the changes of the governing one, or else of the first with any. */
  static Wording joined(List<Wording> parts, Wording governing) {
    List<Change> changes = governing.changes;
    for (Wording part : parts) {
      changes = changes.isEmpty() ? part.changes : changes;
    }
    return new Wording(
        join(parts, Wording::before),
        changes,
        changes.isEmpty() ? Text.EMPTY : join(parts, Wording::after));
  }

  static <T> Text join(List<T> items, Function<T, Text> messageOf) {
    if (items.size() == 1) {
      return messageOf.apply(items.getFirst());
    }
    Set<Text> distinct = new HashSet<>();
    Text joined = Text.EMPTY;
    for (T item : items) {
      Text message = messageOf.apply(item);
      if (distinct.add(message) && distinct.size() <= MOST_MESSAGES) {
        joined = joined.then(message);
      }
    }
    return distinct.size() <= MOST_MESSAGES
        ? joined
        : joined.then(Text.of("({} more.)", distinct.size() - MOST_MESSAGES));
  }

  /** A text that reads alike in both systems of units holds no measured value. */
  static boolean holdsQuantity(Text text) {
    return !text.render(UnitSystem.US).equals(text.render(UnitSystem.SI));
  }

  Wording then(Text sentence) {
    return changes.isEmpty()
        ? of(before.then(sentence))
        : new Wording(before, changes, after.then(sentence));
  }

  Wording proposing(Change change) {
    List<Change> more = new ArrayList<>(changes);
    more.add(change);
    return new Wording(before, List.copyOf(more), after);
  }

  Wording reworded(UnaryOperator<Text> rewording) {
    return new Wording(rewording.apply(before), changes, rewording.apply(after));
  }

  Text with(Text advice) {
    return before.then(advice).then(after);
  }

  /** Until a change has been tried, it is given in words, with no number. */
  Text untried() {
    if (changes.isEmpty()) {
      return before;
    }
    String words = changes.getFirst().inWords().toString();
    return with(Text.of("{}{}.", Character.toUpperCase(words.charAt(0)), words.substring(1)));
  }
}
