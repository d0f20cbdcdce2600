package org.volute.dsl.internal.checks;

import static java.util.stream.Collectors.joining;
import static org.volute.model.lift.LiftPackage.Literals.STATION__SECOND_MAIN;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.Tolerance;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Design;
import org.volute.model.lift.Junction;
import org.volute.model.lift.Main;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Named;
import org.volute.model.lift.Network;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Station;
import org.volute.model.lift.TieIn;
import org.volute.model.lift.Zone;
import org.volute.model.topology.FlowPaths;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;

/** Checks that sewers and mains form trees: each element has one way out, and there is no loop. */
final class FlowPathChecks {
  private static final int MOST_MANHOLES = 5000;
  private static final int MOST_MAINS = 200;
  private static final int MOST_NAMED = 8;

  private FlowPathChecks() {}

  static void check(Design design, ErrorCollector errors) {
    FlowPaths paths = new FlowPaths(design);
    List<Manhole> manholes =
        design.getSewers().stream().flatMap(sewer -> sewer.getManholes().stream()).toList();
    requireAtMost(manholes, MOST_MANHOLES, "manholes", errors);
    requireAtMost(design.getMains(), MOST_MAINS, "mains", errors);
    requireAtMost(design.getStations(), MOST_MAINS, "stations", errors);
    List<Reach> reaches =
        design.getSewers().stream().flatMap(sewer -> sewer.getReaches().stream()).toList();
    for (Reach reach : reaches) {
      Reach first = paths.outletOf(reach.getFrom()).orElse(reach);
      if (first != reach) {
        errors.error(
            reach,
            "A reach already leaves %s, on line %d. A sewer cannot divide."
                .formatted(reach.getFrom().getName(), errors.locator().of(first).line()));
      }
    }
    if (reaches.stream().noneMatch(reach -> reach.getFrom().eIsProxy())) {
      checkDeadEnds(
          manholes.stream().filter(manhole -> paths.outletOf(manhole).isEmpty()).toList(),
          paths,
          errors);
    }
    design.getStations().stream()
        .filter(station -> station.getSecondMain() != null && !station.getSecondMain().eIsProxy())
        .forEach(station -> checkTwinMains(station, paths, errors));
    paths.elements().stream()
        .filter(
            element ->
                element instanceof Zone zone
                    && zone.getJoins() != null
                    && !zone.getJoins().getReceiver().eIsProxy())
        .forEach(zone -> checkJoiningZone((Zone) zone, paths, errors));
    design.getNetworks().forEach(network -> checkJoiningMains(network, paths, errors));
    checkLoops(paths, errors);
  }

  private static void checkJoiningMains(Network network, FlowPaths paths, ErrorCollector errors) {
    List<Main> mains = paths.mainsInto(network);
    for (Main main : mains) {
      Junction junction = main.getJoins();
      if (main != mains.getFirst()) {
        errors.error(
            junction,
            "%s already joins %s, and a low-pressure sewer can take only one force main. Other mains may join that one."
                .formatted(mains.getFirst().getName(), network.getName()));
      } else if (MeasureReader.siOr(junction.getAt(), 0) > 0) {
        errors.error(
            junction,
            "A main joins a zone at its upstream end. Divide the zone in two here, and join the lower one.");
      } else if (network.getZones().stream().anyMatch(zone -> zone.getJoins() != null)) {
        errors.error(
            junction,
            "A low-pressure sewer that takes a force main must run to an outlet, but %s joins a main."
                .formatted(network.getName()));
      } else if (!paths.zonesOn(main).isEmpty()) {
        errors.error(
            junction,
            "A main that joins a zone can carry only the flow of stations, but %s joins it."
                .formatted(paths.zonesOn(main).getFirst().getName()));
      } else if (paths.stationsOn(main).isEmpty()) {
        errors.incomplete(junction, "A main can join a zone only if a station discharges to it.");
      }
    }
  }

  private static void checkJoiningZone(Zone zone, FlowPaths paths, ErrorCollector errors) {
    if (!(zone.getJoins().getReceiver() instanceof Main main)) {
      errors.error(
          zone.getJoins(), "A zone flows into another zone with 'to', and not with 'joins'.");
      return;
    }
    List<Station> stations = paths.upstreamOf(main, Station.class);
    double lengthM =
        main.getPipes().stream().mapToDouble(pipe -> MeasureReader.siOr(pipe.getLength(), 0)).sum();
    if (zone.getTo() != null || zone.getDischarge() != null) {
      errors.error(
          zone.getJoins(),
          "A zone that joins a force main has no 'to' or 'discharge to'. Keep one end.");
    } else if (stations.isEmpty()) {
      errors.incomplete(
          zone.getJoins(),
          "A zone can join only a main that a station discharges to. Write a pipe that only grinders feed as a zone.");
    } else if (stations.stream().anyMatch(station -> station.getSecondMain() != null)) {
      errors.error(zone.getJoins(), "A zone cannot join one of twin mains.");
    } else if (lengthM > 0
        && PipeLookup.hasLengths(main.getPipes())
        && Tolerance.compare(MeasureReader.siOr(zone.getJoins().getAt(), 0), lengthM) >= 0) {
      errors.incomplete(
          zone.getJoins(),
          "This is not upstream of the main's end. Give the zone the main's own outlet instead.");
    }
  }

  private static void requireAtMost(
      List<? extends @NonNull EObject> elements, int most, String noun, ErrorCollector errors) {
    if (elements.size() > most) {
      errors.error(
          elements.get(most),
          String.format(Locale.ROOT, "A design can have up to %,d %s.", most, noun));
    }
  }

  private static void checkDeadEnds(
      List<Manhole> withoutOutlet, FlowPaths paths, ErrorCollector errors) {
    List<Manhole> unmet = new ArrayList<>();
    for (Manhole manhole : withoutOutlet) {
      if (!paths.upstreamOf(manhole).isEmpty()
          || !manhole.getLoads().isEmpty()
          || manhole.getInfiltration() != null) {
        errors.incomplete(
            manhole,
            "The sewer dangles: no reach leaves %s. Add one to a manhole, a station or an 'outfall'."
                .formatted(manhole.getName()));
      } else if (errors.textIsWhole()) {
        unmet.add(manhole);
      }
    }
    errors.warnOfEach(
        unmet,
        manhole -> "No reach meets %s, so it is not checked.".formatted(manhole.getName()),
        "Counting this one, %,d more manholes meet no reach, and are not checked.");
  }

  private static void checkTwinMains(Station station, FlowPaths paths, ErrorCollector errors) {
    Main first = station.getDischarge();
    Main second = station.getSecondMain();
    String message;
    if (first == null || first == second) {
      message = "A second main needs a first one. Name a different main in 'discharge to'.";
    } else if (Stream.of(first, second)
        .anyMatch(
            main -> main.getJoins() != null || !paths.upstreamOf(main, Main.class).isEmpty())) {
      message =
          "Twin mains run from their stations to an outlet: neither can join a main, or be joined by one.";
    } else if (Stream.of(first, second)
        .flatMap(main -> paths.upstreamOf(main, Station.class).stream())
        .anyMatch(other -> other.getDischarge() != first || other.getSecondMain() != second)) {
      message =
          "Stations that share twin mains share both: give each the same 'discharge to' and 'second-main'.";
    } else if (!first.eIsProxy() && first.getDischarge() != second.getDischarge()) {
      message = "Twin mains end at one place: give both the same 'discharge to'.";
    } else if (!first.eIsProxy() && !samePressure(first.getTieIn(), second.getTieIn())) {
      message = "Twin mains end at one place: give both outlets the same 'pressure'.";
    } else {
      return;
    }
    if (errors.textIsWhole()) {
      errors.add(Diagnostic.error(errors.locator().of(station, STATION__SECOND_MAIN), message));
    }
  }

  private static boolean samePressure(@Nullable TieIn one, @Nullable TieIn other) {
    if (one == null || other == null) {
      return one == other;
    }
    return agree(one.getLeast(), other.getLeast()) && agree(highest(one), highest(other));
  }

  private static @Nullable Measure highest(TieIn tieIn) {
    return tieIn.getGreatest() == null ? tieIn.getLeast() : tieIn.getGreatest();
  }

  /** A value that cannot be read has its own error, and so disagrees with none. */
  private static boolean agree(@Nullable Measure one, @Nullable Measure other) {
    return ErrorCollector.order(one, other) >= 0 && ErrorCollector.order(other, one) >= 0;
  }

  /** Reports each loop. An element that cannot be put in flow order lies on one. */
  private static void checkLoops(FlowPaths paths, ErrorCollector errors) {
    Set<EObject> looped = new LinkedHashSet<>(paths.elements());
    paths.downstreamOrder().forEach(looped::remove);
    looped.removeIf(element -> paths.next(element).isEmpty());
    while (!looped.isEmpty()) {
      EObject first = looped.iterator().next();
      List<String> names = new ArrayList<>();
      for (EObject each = first; looped.remove(each); each = paths.next(each).orElse(each)) {
        if (each instanceof Named named) {
          names.add(named.getName());
        }
      }
      String way =
          names.stream().limit(MOST_NAMED).collect(joining(" to "))
              + (names.size() > MOST_NAMED ? " and on" : "");
      errors.error(
          first,
          "The flow goes round in a loop: " + way + ", and back to " + names.getFirst() + ".");
    }
  }
}
