package org.volute.ui.internal.views;

import java.util.Optional;
import org.volute.analysis.results.MainResults;
import org.volute.model.lift.Main;
import org.volute.model.lift.Network;
import org.volute.model.lift.Zone;
import org.volute.presentation.charts.Chart;
import org.volute.presentation.charts.HydraulicProfile;
import org.volute.presentation.charts.ProfileChart;
import org.volute.presentation.charts.ZoneChart;
import org.volute.ui.internal.session.DesignSession;
import org.volute.ui.internal.session.DesignSnapshot;
import org.volute.ui.internal.session.Settings;

/** The profile of a force main, or of the line from a low-pressure zone to its outlet. */
public final class ProfileView extends ChartView {
  /** The view's id in {@code plugin.xml}. */
  public static final String ID = "org.volute.ui.profile";

  public ProfileView() {
    super("The design has no station and no low-pressure sewer.");
    offerAny(
        "Profile",
        (snapshot, session) -> ofZone(snapshot, session).or(() -> ofMain(snapshot, session)));
    offerAny(
        "Hydraulic Profile",
        (snapshot, session) ->
            snapshot
                .station(session.station())
                .map(
                    station ->
                        HydraulicProfile.of(station, snapshot.analysis(), Settings.units())));
  }

  /** The selected station's main, or its second main if that is selected. */
  private static Optional<Chart> ofMain(DesignSnapshot snapshot, DesignSession session) {
    Optional<String> selected =
        snapshot.enclosing(session.selection(), Main.class).map(Main::getName);
    return snapshot
        .station(session.station())
        .flatMap(
            station ->
                selected.isPresent() && selected.equals(station.secondMain().map(MainResults::name))
                    ? ProfileChart.ofSecond(station, Settings.units())
                    : Optional.of(ProfileChart.of(station, Settings.units())));
  }

  /**
   * The chart from the selected zone. The governing zone is used if only the network is selected,
   * or if the design has no station.
   */
  private static Optional<Chart> ofZone(DesignSnapshot snapshot, DesignSession session) {
    Optional<String> networkName =
        snapshot.enclosing(session.selection(), Network.class).map(Network::getName);
    Optional<String> zoneName =
        snapshot.enclosing(session.selection(), Zone.class).map(Zone::getName);
    boolean noStation = snapshot.analysis().stations().isEmpty();
    return snapshot.analysis().networks().stream()
        .filter(network -> networkName.map(network.name()::equals).orElse(noStation))
        .findFirst()
        .flatMap(
            network ->
                zoneName
                    .map(network.byName()::get)
                    .or(() -> ZoneChart.governing(network))
                    .map(zone -> ZoneChart.from(zone, network, Settings.units())));
  }
}
