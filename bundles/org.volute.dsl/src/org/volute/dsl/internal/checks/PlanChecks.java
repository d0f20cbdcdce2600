package org.volute.dsl.internal.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Diagnostic;
import org.volute.model.lift.Design;
import org.volute.model.lift.Main;
import org.volute.model.lift.Node;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Sewer;
import org.volute.model.lift.Station;
import org.volute.model.lift.Table;
import org.volute.model.values.MeasureReader;
import org.volute.model.values.PipeLookup;
import org.volute.model.values.TableColumn;

/**
 * Checks that coordinates come in pairs, and warns where they are far from agreeing with a length.
 */
final class PlanChecks {
  /**
   * A pipe may be shorter than the plan shows by this share, through the scale of a map projection.
   */
  private static final double SHORT_SHARE = 0.2;

  /** A pipe may be this many times as long as the straight line, since it can curve. */
  private static final double WINDING = 2;

  /** The error of a mapped point, and the width of a structure. */
  private static final double SLACK_M = Unit.FOOT.toSi(30);

  /** A main starts and ends within this distance of the structures that it connects. */
  private static final double YARD_M = Unit.FOOT.toSi(300);

  private static final String ADVICE = " Check the digits and the units of both.";

  private record Point(double eastingM, double northingM) {
    static Optional<Point> of(@Nullable Node node) {
      return node == null
          ? Optional.empty()
          : MeasureReader.readIfValid(node.getEasting())
              .flatMap(
                  east ->
                      MeasureReader.readIfValid(node.getNorthing())
                          .map(north -> new Point(east.si(), north.si())));
    }

    double distanceM(Point other) {
      return Math.hypot(eastingM - other.eastingM, northingM - other.northingM);
    }
  }

  private PlanChecks() {}

  static void check(Design design, ErrorCollector errors) {
    design.getStations().forEach(station -> checkPair(station, errors));
    for (Sewer sewer : design.getSewers()) {
      sewer.getManholes().forEach(manhole -> checkPair(manhole, errors));
      sewer.getOutfalls().forEach(outfall -> checkPair(outfall, errors));
    }
    errors.warnOfEach(
        design.getSewers().stream()
            .flatMap(sewer -> sewer.getReaches().stream())
            .filter(reach -> mismatch(reach).isPresent())
            .toList(),
        reach -> mismatch(reach).orElseThrow(),
        "Counting this one, %,d more reaches have a length that is far from the distance between their ends.");
    for (Main main : design.getMains()) {
      List<Station> stations =
          design.getStations().stream()
              .filter(station -> station.getDischarge() == main || station.getSecondMain() == main)
              .toList();
      if (main.getRoute() == null) {
        stations.forEach(station -> checkSpan(station, main, errors));
      } else if (isWhole(main.getRoute(), errors)) {
        checkRoute(main, stations, errors);
      }
    }
  }

  private static void checkPair(Node node, ErrorCollector errors) {
    if (node.getEasting() != null && node.getNorthing() == null) {
      errors.incomplete(
          node.getEasting(), "An easting needs its 'northing'. State both, or neither.");
    } else if (node.getEasting() == null && node.getNorthing() != null) {
      errors.incomplete(
          node.getNorthing(), "A northing needs its 'easting'. State both, or neither.");
    }
  }

  private static Optional<String> mismatch(Reach reach) {
    Optional<Double> lengthM = lengthM(Stream.ofNullable(reach.getPipe()).toList());
    return distanceM(reach.getFrom(), reach.getTo())
        .flatMap(
            apartM ->
                lengthM
                    .filter(pipeM -> disagree(pipeM, apartM))
                    .map(
                        pipeM ->
                            "This reach is %s long, but the coordinates of its ends lie %s apart."
                                    .formatted(inBothUnits(pipeM), inBothUnits(apartM))
                                + ADVICE));
  }

  /** A main without a route may wind as it likes, but cannot be shorter than the straight line. */
  private static void checkSpan(Station station, Main main, ErrorCollector errors) {
    Optional<Double> apartM = distanceM(station, main.getDischarge());
    Optional<Double> lengthM = lengthM(main.getPipes());
    if (apartM.isPresent()
        && lengthM.isPresent()
        && isShort(lengthM.get() + YARD_M, apartM.get())) {
      warn(
          main,
          "The pipes of %s add up to %s, but the coordinates of %s and %s lie %s apart."
              .formatted(
                  main.getName(),
                  inBothUnits(lengthM.get()),
                  station.getName(),
                  main.getDischarge().getName(),
                  inBothUnits(apartM.get())),
          errors);
    }
  }

  private static boolean isWhole(Table route, ErrorCollector errors) {
    if (route.getColumns().isEmpty() || !TableChecks.isValid(route, errors)) {
      return false;
    }
    boolean whole =
        route.getRows().size() >= 2
            && Stream.of(TableColumn.EASTING, TableColumn.NORTHING)
                .noneMatch(column -> column.readAll(route).contains(Optional.empty()));
    if (!whole) {
      errors.incomplete(
          route, "A route needs at least two rows, each with an easting and a northing.");
    }
    return whole;
  }

  private static void checkRoute(Main main, List<Station> stations, ErrorCollector errors) {
    Table route = main.getRoute();
    double[] atM = TableColumn.AT.readSi(route);
    double[] eastM = TableColumn.EASTING.readSi(route);
    double[] northM = TableColumn.NORTHING.readSi(route);
    List<Point> points =
        IntStream.range(0, atM.length).mapToObj(row -> new Point(eastM[row], northM[row])).toList();
    double drawnM =
        IntStream.range(1, atM.length)
            .mapToDouble(row -> points.get(row).distanceM(points.get(row - 1)))
            .sum();
    double endM = atM[atM.length - 1];
    if (disagree(endM - atM[0], drawnM)) {
      warn(
          route,
          "The stationing of this route covers %s, but its coordinates make a line of %s."
              .formatted(inBothUnits(endM - atM[0]), inBothUnits(drawnM)),
          errors);
    }
    Optional<Double> lengthM = lengthM(main.getPipes());
    if (lengthM.filter(pipesM -> isShort(pipesM, endM) || isShort(endM, pipesM)).isPresent()) {
      warn(
          route,
          "This route ends at %s, but the pipes of %s add up to %s."
              .formatted(inBothUnits(endM), main.getName(), inBothUnits(lengthM.orElseThrow())),
          errors);
    } else {
      checkEnd(route, "ends", points.getLast(), main.getDischarge(), errors);
    }
    if (stations.size() == 1 && atM[0] <= SLACK_M) {
      checkEnd(route, "starts", points.getFirst(), stations.getFirst(), errors);
    }
  }

  private static void checkEnd(
      Table route, String verb, Point end, @Nullable Node node, ErrorCollector errors) {
    double apartM = Point.of(node).map(end::distanceM).orElse(0.0);
    if (node != null && apartM > YARD_M) {
      warn(
          route,
          "This route %s %s from the coordinates of %s."
              .formatted(verb, inBothUnits(apartM), node.getName()),
          errors);
    }
  }

  private static boolean disagree(double lengthM, double straightM) {
    return isShort(lengthM, straightM) || lengthM > WINDING * straightM + SLACK_M;
  }

  private static boolean isShort(double lengthM, double neededM) {
    return lengthM < (1 - SHORT_SHARE) * neededM - SLACK_M;
  }

  private static Optional<Double> distanceM(@Nullable Node one, @Nullable Node other) {
    return Point.of(one).flatMap(start -> Point.of(other).map(start::distanceM));
  }

  /** The length of some pipes; empty if there is none, or if one cannot be read. */
  private static Optional<Double> lengthM(List<Pipe> pipes) {
    return !pipes.isEmpty()
            && pipes.stream()
                .allMatch(pipe -> MeasureReader.readIfValid(pipe.getLength()).isPresent())
        ? Optional.of(PipeLookup.lengthM(pipes))
        : Optional.empty();
  }

  private static void warn(EObject element, String fault, ErrorCollector errors) {
    if (errors.textIsWhole()) {
      errors.add(Diagnostic.warning(errors.locator().of(element), fault + ADVICE));
    }
  }

  private static String inBothUnits(double lengthM) {
    Quantity length = new Quantity(lengthM, Kind.LENGTH);
    return length.format(UnitSystem.US) + " (" + length.format(UnitSystem.SI) + ")";
  }
}
