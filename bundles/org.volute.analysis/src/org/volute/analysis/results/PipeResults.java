package org.volute.analysis.results;

import java.util.Optional;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Formula;
import org.volute.hydraulics.pipe.FullPipe;
import org.volute.hydraulics.pipe.Material;
import org.volute.hydraulics.units.Kind;

/**
 * A length of one size and material.
 *
 * @param name such as "FM1 pipe 2"
 * @param material what it is made of
 * @param nominal its nominal size
 * @param length along the pipe
 * @param bore inside diameter
 * @param wall wall thickness
 * @param pinnedC the C that it keeps in every case, if it states one
 * @param rating its working pressure rating
 * @param surgeAllowance what it may carry above that during surge
 */
public record PipeResults(
    String name,
    Material material,
    Figure nominal,
    Figure length,
    Figure bore,
    Figure wall,
    Optional<Figure> pinnedC,
    Figure rating,
    Figure surgeAllowance) {
  /** The mean velocity at a flow. The description says which flow, for the label. */
  public Figure velocityAt(Figure flow, String description) {
    return Formula.of(
            "Velocity in " + name + " (" + description + ")", Kind.VELOCITY, "Q / (pi D^2 / 4)")
        .with("D", bore)
        .with("Q", flow)
        .compute(() -> FullPipe.velocityMs(flow.si(), bore.si()));
  }
}
