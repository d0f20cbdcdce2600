package org.volute.analysis.internal.gravity;

import static org.volute.model.lift.LiftPackage.Literals.MANHOLE__RIM;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.volute.analysis.internal.input.AnalysisContext;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.SewerResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.system.RootFinder;
import org.volute.hydraulics.units.Kind;
import org.volute.model.lift.Node;
import org.volute.model.lift.Reach;

/** Finds the manhole that spills first as all the flows to one outlet grow in proportion. */
final class SpillSearch {
  /** The search ends at this multiple of the peak flow. */
  private static final double GREATEST_SHARE = 1024;

  /** A manhole, with its rim and the reach that leaves it. */
  private record Opening(Reach outlet, Figure rim, GradeCalculator grade) {}

  /** The manhole whose water stands nearest to its rim, or farthest over it. */
  private record Fullest(Opening opening, double overRimM) {}

  /** Each comes after the one downstream of it. */
  private final List<Opening> openings = new ArrayList<>();

  private final Function<Reach, ReachResults> results;

  /** Searches the reaches that drain through the last one of a sewer. */
  SpillSearch(
      Reach last,
      Function<Reach, GradeCalculator> grades,
      Function<Reach, ReachResults> results,
      AnalysisContext context) {
    this.results = results;
    List<Reach> reaches = new ArrayList<>(List.of(last));
    for (int i = 0; i < reaches.size(); i++) {
      Reach reach = reaches.get(i);
      Figure rim = context.readNamed(reach.getFrom(), "manhole").get(MANHOLE__RIM);
      openings.add(new Opening(reach, rim, grades.apply(reach)));
      reaches.addAll(context.paths().upstreamOf(reach.getFrom(), Reach.class));
    }
  }

  /**
   * The first spill; empty if there is too little flow for any.
   *
   * @throws org.volute.analysis.working.GapException if a rim or a water level is not known
   */
  Optional<SewerResults.Spill> first() {
    Result.require(
        Figure.gapsOf(
            openings.stream().flatMap(each -> Stream.of(each.rim(), levelIn(each))).toList()));
    double high = 1;
    while (fullest(high).overRimM() < 0) {
      high *= 2;
      if (high > GREATEST_SHARE) {
        return Optional.empty();
      }
    }
    double share =
        RootFinder.leastNotNegative(
            each -> fullest(each).overRimM(), high > 1 ? high / 2 : 0, high);
    Opening first = fullest(share).opening();
    String name = first.outlet().getFrom().getName();
    return Optional.of(
        new SewerResults.Spill(
            name,
            Formula.of(
                    "Share of the peak flow at which " + name + " spills",
                    Kind.PERCENT,
                    "the share of every peak flow that brings the water to the rim, at {r}")
                .with("r", first.rim())
                .with("w", levelIn(first))
                .compute(() -> share)));
  }

  private Figure levelIn(Opening opening) {
    return results.apply(opening.outlet()).grade().upstream();
  }

  private Fullest fullest(double share) {
    Map<Node, Double> levelsM = new HashMap<>();
    Fullest fullest = new Fullest(openings.getFirst(), Double.NEGATIVE_INFINITY);
    for (Opening opening : openings) {
      GradeCalculator grade = opening.grade();
      double belowM = levelsM.getOrDefault(opening.outlet().getTo(), grade.below().levelM());
      double levelM = grade.conveyance().get().levelM(share * grade.peak().si(), belowM, 1);
      levelsM.put(opening.outlet().getFrom(), levelM);
      if (levelM - opening.rim().si() > fullest.overRimM()) {
        fullest = new Fullest(opening, levelM - opening.rim().si());
      }
    }
    return fullest;
  }
}
