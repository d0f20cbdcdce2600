package org.volute.exchange.internal.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.working.Figure;
import org.volute.exchange.internal.plan.PlanLayout;
import org.volute.hydraulics.units.Quantity;
import org.volute.model.lift.Main;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Named;
import org.volute.model.lift.Node;
import org.volute.model.lift.Outfall;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Station;
import org.volute.model.lift.Zone;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.MeasureReader;

/**
 * Reads what a design states, in meters. A drawing takes its geometry from here, since a main that
 * no station feeds has no results, and a pipe of unknown material still has a length.
 */
final class Stated {
  /** A valve or another device, at a distance along its main or zone. */
  record Device(String name, double atM) {}

  private Stated() {}

  static Optional<Double> meters(@Nullable Measure measure) {
    return MeasureReader.readIfValid(measure).map(Quantity::si);
  }

  static Optional<Double> meters(Figure figure) {
    return figure.isKnown() ? Optional.of(figure.si()) : Optional.empty();
  }

  /** The name of a reach, a main, a zone or a node. */
  static String name(EObject element) {
    return element instanceof Reach reach
        ? reach.getFrom().getName() + " to " + reach.getTo().getName()
        : ((Named) element).getName();
  }

  /** The station at which a main or a zone starts. */
  static double firstStationM(EObject line) {
    return line instanceof Main main ? meters(main.getFirstStation()).orElse(0.0) : 0;
  }

  /** How far along the main or the zone that it joins an element does so, if it joins one. */
  static Optional<Double> joinsAtM(EObject feeder) {
    return PlanLayout.junctionOf(feeder).map(junction -> meters(junction.getAt()).orElse(0.0));
  }

  /** What a main or a zone flows into. The flow paths leave that out for a second main. */
  static Optional<EObject> receiver(EObject line, FlowPaths paths) {
    return line instanceof Main main && main.getDischarge() != null
        ? Optional.of(main.getDischarge())
        : paths.next(line);
  }

  static Optional<Double> upperInvertM(Reach reach) {
    return Optional.ofNullable(reach.getInverts()).flatMap(both -> meters(both.getUpstream()));
  }

  static Optional<Double> lowerInvertM(Reach reach) {
    return Optional.ofNullable(reach.getInverts()).flatMap(both -> meters(both.getDownstream()));
  }

  /** The ground at a node. At a manhole that states none, it is the rim. */
  static Optional<Double> groundM(Node node) {
    return switch (node) {
      case Manhole manhole -> meters(manhole.getGround()).or(() -> meters(manhole.getRim()));
      case Outfall outfall -> meters(outfall.getGround());
      case Station station -> meters(station.getGround());
      default -> Optional.empty();
    };
  }

  /** The inside diameter of a manhole or a wet well, or the length of a rectangular well. */
  static Optional<Double> spanM(Node node) {
    if (node instanceof Station station) {
      return Optional.ofNullable(station.getWetWell())
          .flatMap(well -> meters(well.getDiameter()).or(() -> meters(well.getLength())));
    }
    return node instanceof Manhole manhole ? meters(manhole.getDiameter()) : Optional.empty();
  }

  /** A pipe's size and material, such as "8 in PVC-D3034 SDR-35". */
  static String product(Pipe pipe, DrawingUnits units) {
    String size = meters(pipe.getSize()).map(units::size).orElse("size unknown,");
    if (MeasureReader.UNKNOWN.equals(pipe.getMaterial())) {
      return size + " material unknown";
    }
    String wallClass = pipe.getWallClass() == null ? "" : " " + pipe.getWallClass();
    return size + " " + (pipe.getMaterial() + wallClass).toUpperCase(Locale.ROOT);
  }

  static String length(Pipe pipe, DrawingUnits units) {
    return meters(pipe.getLength()).map(units::length).orElse("Length unknown");
  }

  static List<Device> devices(EObject line) {
    List<Device> devices = new ArrayList<>();
    if (line instanceof Main main) {
      main.getAirValves().forEach(each -> add(devices, "Air valve", each.getAt()));
      main.getReliefValves().forEach(each -> add(devices, "Relief valve", each.getAt()));
      main.getVessels().forEach(each -> add(devices, "Surge vessel", each.getAt()));
    } else if (line instanceof Zone zone) {
      zone.getAirValves().forEach(each -> add(devices, "Air valve", each.getAt()));
      zone.getFlushing().forEach(each -> add(devices, "Flushing station", each.getAt()));
    }
    return devices;
  }

  private static void add(List<Device> devices, String name, @Nullable Measure at) {
    meters(at).ifPresent(atM -> devices.add(new Device(name, atM)));
  }
}
