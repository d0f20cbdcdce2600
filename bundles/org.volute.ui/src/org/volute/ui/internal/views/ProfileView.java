package org.volute.ui.internal.views;

import static org.volute.model.lift.LiftPackage.Literals.DESIGN__MAINS;
import static org.volute.model.lift.LiftPackage.Literals.NAMED__NAME;

import org.volute.analysis.charts.ProfileChart;
import org.volute.analysis.results.MainResults;
import org.volute.dsl.ide.edit.ElementPath;
import org.volute.ui.internal.session.DesignSession;
import org.volute.ui.internal.session.Settings;
import org.volute.ui.internal.session.Snapshot;

/** The force main along its length. */
public final class ProfileView extends ChartView {
  /** Its id in {@code plugin.xml}. */
  public static final String ID = "org.volute.ui.profile";

  /** For the workbench. */
  public ProfileView() {
    offerAny(
        "Profile",
        (snapshot, session) ->
            snapshot
                .station(session.station())
                .map(
                    station ->
                        ProfileChart.ofSecond(station, Settings.units())
                            .filter(
                                second ->
                                    isSelected(
                                        station.secondMain().orElseThrow(), snapshot, session))
                            .orElseGet(() -> ProfileChart.of(station, Settings.units()))));
  }

  private static boolean isSelected(MainResults main, Snapshot snapshot, DesignSession session) {
    return ElementPath.ROOT.children(snapshot.source().model(), DESIGN__MAINS).stream()
        .anyMatch(
            path ->
                session.selection().isWithin(path)
                    && snapshot.source().value(path, NAMED__NAME, 0).equals(main.name()));
  }
}
