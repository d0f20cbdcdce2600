package org.volute.ui.internal.views;

import org.volute.analysis.charts.ProfileChart;

/** The force main along its length. */
public final class ProfileView extends ChartView {
  /** Its id in {@code plugin.xml}. */
  public static final String ID = "org.volute.ui.profile";

  /** For the workbench. */
  public ProfileView() {
    offer("Profile", (station, basis, units) -> ProfileChart.of(station, units));
  }
}
