package org.volute.exchange.internal;

import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.ReachResults;

/** Writes gravity sewers as SWMM junctions and conduits. */
public final class SwmmSewers {
  private final SwmmModel model;

  /** Takes the model to write to. */
  public SwmmSewers(SwmmModel model) {
    this.model = model;
  }

  /** Writes a manhole, as deep as its lowest pipe. */
  public void manhole(ManholeResults manhole) {
    double invertM =
        manhole.inlets().stream()
            .mapToDouble(inlet -> inlet.downstream().si())
            .reduce(manhole.outlet().upstream().si(), Math::min);
    model.row(
        "JUNCTIONS",
        model.node(manhole.name()),
        model.length(invertM),
        model.length(manhole.rim().si() - invertM),
        0,
        0,
        0);
  }

  /**
   * Writes a reach, after every manhole and well. A node's own inflow is what leaves it, less what
   * the model itself brings to it.
   */
  public void reach(ReachResults reach) {
    String from = model.node(reach.from());
    model.addInflow(from, reach.flows().average().si());
    String to =
        model.written(reach.to()).isPresent()
            ? model.node(reach.to())
            : model.outfall(reach.to(), reach.downstream().si());
    model.addInflow(to, -reach.flows().average().si());
    String id = model.linkIds.of(reach.from() + "_" + reach.to(), "");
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
}
