package org.volute.analysis.results;

import java.util.List;
import java.util.Optional;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.hydraulics.units.Quantity;

/** A maker's curve. Outside the data, each figure is unknown: nothing is extrapolated. */
public interface PumpCurve {
  /** The flows for which a head is tabulated, rising. */
  List<Quantity> flows();

  /** The head at one pump's flow. */
  Figure headAt(Figure flow);

  /** The pump's efficiency. */
  Figure efficiencyAt(Figure flow);

  /** Shaft power: the maker's if tabulated, otherwise from head and efficiency. */
  Figure powerAt(Figure flow);

  /** The net positive suction head required. */
  Figure npshRequiredAt(Figure flow);

  /** The flows for which NPSH required is tabulated; unknown if there are under two. */
  Result<List<Quantity>> npshFlows();

  /** Stated, or at the highest efficiency. */
  Figure bestEfficiencyFlow();

  /** The most shaft power anywhere on the curve. It must be known at the last point. */
  Figure greatestPower();

  /**
   * The share by which the head falls for each share more of flow. A flat curve has little, and a
   * rising one less than none.
   */
  Figure steepnessAt(Figure flow);

  /** Where the head first fails to fall between two flows, if it does. */
  Optional<Quantity> riseBetween(Quantity least, Quantity greatest);

  /** By the affinity laws, for a share of this curve's speed. */
  PumpCurve atSpeed(Figure share);

  /** The greatest flow that reaches a head; none above a known shut-off head. */
  Figure flowAt(Figure head);
}
