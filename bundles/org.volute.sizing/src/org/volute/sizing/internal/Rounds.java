package org.volute.sizing.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Searches the parts of a design in turn, each with the others as they were last chosen. */
public final class Rounds {
  /** Parts affect one another, so they are gone through again while that changes anything. */
  private static final int MOST_ROUNDS = 3;

  private record Turn(int part, Choice others) {}

  private final List<Part> parts;
  private final Trials trials;
  private final int count;
  private final boolean shortcuts;
  private final DoubleConsumer progress;
  private final Map<Turn, Part.Found> searched = new HashMap<>();
  private final Part.Found[] found;
  private final Choice[] chosen;

  /** Takes what each {@link Part.Task} needs. */
  public Rounds(
      List<Part> parts, Trials trials, int count, boolean shortcuts, DoubleConsumer progress) {
    this.parts = parts;
    this.trials = trials;
    this.count = count;
    this.shortcuts = shortcuts;
    this.progress = progress;
    found = new Part.Found[parts.size()];
    chosen = new Choice[parts.size()];
    Arrays.fill(chosen, Choice.NONE);
  }

  /** At first a part may add a miss for another to mend. If none does, it starts over without. */
  public void run() {
    goRound(Part.Found::boldest);
    if (trials.addsMiss(whole())) {
      Arrays.fill(chosen, Choice.NONE);
    }
    goRound(Part.Found::adopted);
  }

  private void goRound(Function<Part.Found, Choice> taken) {
    for (int turn = 0; turn < MOST_ROUNDS * parts.size(); turn++) {
      int i = turn % parts.size();
      found[i] = searched.computeIfAbsent(new Turn(i, othersOf(i)), this::search);
      chosen[i] = taken.apply(found[i]);
    }
  }

  private Part.Found search(Turn turn) {
    double done = searched.size();
    return parts
        .get(turn.part)
        .find(
            new Part.Task(
                trials,
                turn.others,
                count,
                shortcuts,
                Set.of(),
                share -> progress.accept(Math.min(1, (done + share) / parts.size()))));
  }

  /** What the last search of a part found. */
  public Part.Found found(int part) {
    return found[part];
  }

  /** The choices in all parts but one. */
  public Choice othersOf(int part) {
    return IntStream.range(0, chosen.length)
        .filter(i -> i != part)
        .mapToObj(i -> chosen[i])
        .reduce(Choice.NONE, Choice::and);
  }

  /** The choices in all parts. */
  public Choice whole() {
    return othersOf(-1);
  }
}
