package org.volute.sizing.internal;

import java.util.Comparator;
import java.util.List;
import org.volute.analysis.working.Text;
import org.volute.model.source.Place;
import org.volute.rules.Rule;
import org.volute.rules.findings.Finding;

/**
 * A candidate that was tried. It keeps no findings, since there may be thousands of attempts.
 *
 * @param description its pumps and sizes
 * @param choice its values
 * @param merit its place in the order
 * @param misses what keeps it from passing
 * @param conflicts groups of rules that no levels in its well can meet together
 * @param depth how far it was looked into
 */
public record Attempt(
    String description,
    Choice choice,
    Merit merit,
    List<Miss> misses,
    List<List<Rule>> conflicts,
    Depth depth) {
  /** How far it was looked into. Short of the first, it may miss more or less than it seems to. */
  public enum Depth {
    WHOLE,
    UNTIL_A_CONFLICT,
    PUMPS_AND_MAIN
  }

  /** The nearest to passing first, and then the best. */
  static final Comparator<Attempt> ORDER =
      Comparator.comparing((Attempt each) -> each.merit.contradictory())
          .thenComparing(Attempt::depth)
          .thenComparingInt(
              each -> each.misses.stream().mapToInt(miss -> miss.elements.size()).sum())
          .thenComparingLong(
              each -> Math.round(1000 * each.misses.stream().mapToDouble(Miss::shortfall).sum()))
          .thenComparing(Attempt::merit, Merit.ORDER);

  /**
   * A finding that keeps a candidate from passing.
   *
   * @param rule its rule
   * @param elements where its subjects are named
   * @param message what it says
   * @param shortfall how far it is from its limit
   */
  public record Miss(Rule rule, List<Place> elements, Text message, double shortfall) {
    static Miss of(Finding finding) {
      return new Miss(
          finding.rule(),
          finding.elements(),
          finding.outcome().message(),
          Judge.shortfall(finding));
    }
  }

  boolean passes() {
    return misses.isEmpty() && !merit.contradictory();
  }
}
