package org.volute.exchange.internal.swmm;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.working.Figure;

/** Writes gravity sewers as SWMM junctions and conduits. */
record SwmmSewers(SwmmModel model) {
  /** The head that the node at a siphon's low point holds without flooding. */
  private static final double SEALED_M = 100;

  /** Writes a manhole, as deep as its lowest pipe. */
  void manhole(ManholeResults manhole) {
    double invertM =
        manhole.inlets().stream()
            .mapToDouble(inlet -> inlet.downstream().si())
            .reduce(manhole.outlet().upstream().si(), Math::min);
    double depth = model.length(manhole.rim().si() - invertM);
    model.row("JUNCTIONS", model.node(manhole.name()), model.length(invertM), depth, 0, 0, 0);
  }

  /**
   * Writes a reach, once every manhole and well is written. A node's own inflow is the flow that
   * leaves it, less the flow that other reaches bring to it.
   */
  void reach(ReachResults reach) {
    String from = model.node(reach.from());
    model.addInflow(from, reach.flows().average().si());
    String to = model.written(reach.to()).isPresent() ? model.node(reach.to()) : outfall(reach);
    model.addInflow(to, -reach.flows().average().si());
    String id = model.linkIds.of(reach.from() + "_" + reach.to(), "");
    if (reach.siphon().isPresent()) {
      siphon(reach, reach.siphon().get(), id, from, to);
      return;
    }
    model.conduit(
        id,
        from,
        to,
        reach.pipe().get().length().si(),
        reach.hydraulics().roughness().si(),
        model.length(reach.upstream().si()),
        model.length(reach.downstream().si()));
    model.row(
        "XSECTIONS", id, "CIRCULAR", model.length(reach.hydraulics().diameter().si()), 0, 0, 0);
  }

  private String outfall(ReachResults reach) {
    Optional<Figure> tailwater = reach.grade().tailwater();
    if (tailwater.isEmpty()) {
      return model.outfall(reach.to(), reach.downstream().si());
    }
    String id = model.nodeIds.of(reach.to(), "");
    model.row(
        "OUTFALLS",
        id,
        model.length(reach.downstream().si()),
        "FIXED",
        model.length(tailwater.get().si()));
    return id;
  }

  /**
   * Writes a siphon as two legs. The fittings' loss is put where they meet, which is always full.
   */
  private void siphon(
      ReachResults reach, ReachResults.Siphon siphon, String id, String from, String to) {
    double lowM = siphon.lowPoint().si();
    double legM = siphon.frictionLength().si() / 2;
    double n = reach.hydraulics().roughness().si();
    double diameter = model.length(reach.hydraulics().diameter().si());
    String low = model.nodeIds.of(id + "_low", "");
    String rising = model.linkIds.of(id + "_rising", "");
    model.remark("An inverted siphon is written as two equal legs, which meet at its low point.");
    double standingM = Math.min(reach.upstream().si(), reach.downstream().si()) - lowM;
    model.row(
        "JUNCTIONS",
        low,
        model.length(lowM),
        model.length(standingM),
        model.length(standingM),
        model.length(SEALED_M),
        0);
    model.conduit(id, from, low, legM, n, model.length(reach.upstream().si()), model.length(lowM));
    model.conduit(
        rising, low, to, legM, n, model.length(lowM), model.length(reach.downstream().si()));
    for (String leg : List.of(id, rising)) {
      model.row("XSECTIONS", leg, "CIRCULAR", diameter, 0, 0, 0, (int) siphon.barrels().si());
    }
    model.row("LOSSES", id, 0, siphon.lossCoefficient().si(), 0, "NO");
  }
}
