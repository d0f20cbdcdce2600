package org.volute.analysis.internal;

import static org.volute.model.lift.LiftPackage.Literals.NETWORK__ZONES;
import static org.volute.model.lift.LiftPackage.Literals.ZONE__OUTLET;

import java.util.List;
import org.volute.analysis.basis.SystemCase;
import org.volute.analysis.working.Figure;
import org.volute.hydraulics.internal.system.PumpGroup;
import org.volute.hydraulics.internal.system.Resistance;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Network;
import org.volute.model.lift.Zone;

/** What a design states about a low-pressure network, before any flow is known. */
final class NetworkLayout {
  final Network network;
  final Context context;
  final Stated stated;

  /** Each after those that feed it. */
  final List<Zone> zones;

  final ZoneLines lines;
  final Homes homes;
  final RunningPumps running;
  final SystemCase systemCase;
  final Figure outlet;

  NetworkLayout(Network network, Context context) {
    this.network = network;
    this.context = context;
    stated = context.read(network, "low-pressure " + network.getName());
    zones =
        context.paths().downstreamOrder().stream()
            .filter(element -> element.eContainer() == network)
            .map(Zone.class::cast)
            .toList();
    lines = new ZoneLines(zones, context);
    homes = new Homes(network, stated);
    running = new RunningPumps(network, stated, homes.kinds());
    systemCase =
        new SystemCase(
            "low-pressure",
            SystemCase.Role.DESIGN,
            context.basis().grinders().c(),
            SystemCase.Level.OFF);
    outlet =
        zones.isEmpty()
            ? Figure.unknown("Outlet invert", Kind.ELEVATION, stated.missing(NETWORK__ZONES).gaps())
            : ZoneLines.stated(zones.getLast(), context).get(ZONE__OUTLET);
  }

  List<Zone> feeders(Zone zone) {
    return context.paths().upstreamOf(zone, Zone.class);
  }

  double atM(Zone zone, Homes.Group home) {
    return Math.min(
        home.at().map(Quantity::si).orElse(0.0), lines.of(zone).pipe().get().length().si());
  }

  Resistance resistance(Zone zone) {
    return lines.segment(zone).get().resistance(systemCase, context.basis());
  }

  PumpGroup pump(Homes.Installation kind) {
    return new PumpGroup(
        kind.curve().get(), 1, Segment.inSeries(kind.lateral().get(), systemCase, context.basis()));
  }
}
