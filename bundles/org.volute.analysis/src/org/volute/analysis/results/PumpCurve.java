package org.volute.analysis.results;

import java.util.List;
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
}
