package org.volute.ui.internal.views;

import org.volute.analysis.charts.HeadChart;
import org.volute.analysis.charts.PumpCharts;

/** The pump and system curves, and the pump's efficiency, power and suction head. */
public final class CurvesView extends ChartView {
  /** Its id in {@code plugin.xml}. */
  public static final String ID = "org.volute.ui.curves";

  /** For the workbench. */
  public CurvesView() {
    offer("Head", HeadChart::of);
    offer(
        "Efficiency",
        (station, basis, units) -> new PumpCharts(station, basis, units).efficiency());
    offer("Power", (station, basis, units) -> new PumpCharts(station, basis, units).power());
    offer("NPSH", (station, basis, units) -> new PumpCharts(station, basis, units).npsh());
  }
}
