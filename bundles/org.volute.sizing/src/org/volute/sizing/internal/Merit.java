package org.volute.sizing.internal;

import java.util.Comparator;

/**
 * A candidate's place among those that pass; the least is the best.
 *
 * @param contradictory whether its values cannot all be true
 * @param refuted whether a simulation shows that it would not work
 * @param lostGoals how many of its warnings and questions the text does not have
 * @param rank what it takes to build and to run, with its warnings weighed in
 */
public record Merit(boolean contradictory, boolean refuted, int lostGoals, Ranking.Rank rank) {
  static final Comparator<Merit> ORDER =
      Comparator.comparing(Merit::contradictory)
          .thenComparing(Merit::refuted)
          .thenComparingInt(Merit::lostGoals)
          .thenComparing(Merit::rank, Ranking.Rank.ORDER);

  /** The best that a candidate of some rank can turn out to be. */
  static Merit atBest(Ranking.Rank rank) {
    return new Merit(false, false, 0, rank);
  }

  Merit asRefuted() {
    return new Merit(contradictory, true, lostGoals, rank);
  }
}
