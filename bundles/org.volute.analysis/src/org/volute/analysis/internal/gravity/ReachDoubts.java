package org.volute.analysis.internal.gravity;

import static org.volute.model.lift.LiftPackage.Literals.REACH__AS_BUILT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.volute.analysis.design.Disputed;
import org.volute.analysis.internal.input.Gaps;
import org.volute.analysis.working.Gap;
import org.volute.hydraulics.pipe.Material;
import org.volute.model.diagnostics.Locator;
import org.volute.model.lift.Design;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Sewer;
import org.volute.model.source.Place;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;
import org.volute.model.values.ReachFall;

/**
 * The results of a reach that may be shown, and may fail a clause, but on which no clause may pass.
 */
public final class ReachDoubts {
  private ReachDoubts() {}

  /** The slope of each reach that does not fall, and each diameter that is only assumed. */
  public static Disputed of(Design design, Locator locator) {
    Map<Place, Gap> reasons = new HashMap<>();
    for (Sewer sewer : design.getSewers()) {
      for (Reach reach : sewer.getReaches()) {
        if (reach.isAsBuilt()) {
          ofFall(reach, locator.of(reach))
              .forEach(gap -> reasons.put(locator.of(reach, REACH__AS_BUILT), gap));
        }
        if (hasDoubtfulBore(reach)) {
          Place pipe = locator.of(reach.getPipe());
          String advice =
              PipeLookup.lacksMaterial(reach.getPipe())
                  ? "State the material or the 'bore' of {} to {}, since some pipe is narrower inside than its size."
                  : "State the 'bore' of {} to {}, since its liner makes it narrower than its size.";
          reasons.put(
              pipe,
              Gaps.acknowledged(pipe, advice, reach.getFrom().getName(), reach.getTo().getName()));
        }
      }
    }
    return new Disputed(Map.copyOf(reasons));
  }

  /** Why a reach has no uniform flow; empty unless it lies flat or rises. */
  static List<Gap> ofFall(Reach reach, Place place) {
    return reach.isAsBuilt() && ReachFall.isFlatOrRising(reach)
        ? List.of(
            Gaps.acknowledged(
                place,
                "{} to {} lies flat or rises, so Manning's formula gives it no capacity, depth or velocity.",
                reach.getFrom().getName(),
                reach.getTo().getName()))
        : List.of();
  }

  /** Whether the pipe has a size and no bore, and may be narrower inside than that size. */
  static boolean hasDoubtfulBore(Reach reach) {
    return reach.getPipe() instanceof Pipe pipe
        && pipe.getBore() == null
        && !MeasureReader.isUnknown(pipe.getSize())
        && PipeLookup.family(pipe)
            .map(family -> family.material() == Material.CURED_IN_PLACE)
            .orElse(true);
  }
}
