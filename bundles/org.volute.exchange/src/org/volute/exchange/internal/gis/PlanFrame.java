package org.volute.exchange.internal.gis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.ImportRequest;
import org.volute.exchange.internal.layer.CoordinateSystem;
import org.volute.exchange.internal.layer.Feature;
import org.volute.exchange.internal.layer.Layer;
import org.volute.exchange.internal.layer.Vertex;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.PlanPoint;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/**
 * Puts layers on one grid in plan. Places on it are kept in meters, whatever its unit.
 *
 * @param grid the system of the design's eastings and northings
 */
record PlanFrame(CoordinateSystem grid) {
  /** A grid whose scale is off by a greater share, as Web Mercator's is, gives no true lengths. */
  private static final double MOST_DISTORTION = 0.002;

  /** No sewer's usual pipe spans this many degrees, which are about 3 miles. */
  private static final double LONGEST_DEGREES = 0.05;

  private static final String HOW =
      "Name it with an option such as --coordinate-system EPSG:2229. For a local grid, give only its unit: --coordinate-system ft or --coordinate-system m.";

  /** Brings one layer's places to the grid, and measures its lines on the ground. */
  record Placing(UnaryOperator<Vertex> toPlanM, ToDoubleFunction<List<Vertex>> lengthM) {}

  /** Chooses the grid: the user's, or else the layer's own if it is true to scale, or else UTM. */
  static PlanFrame of(Layer pipes, ImportRequest request, LiftText text) throws SheetException {
    Optional<CoordinateSystem> asked = asked(request);
    CoordinateSystem source = source(pipes, asked);
    if (source.definition().isEmpty() || middle(pipes).isEmpty()) {
      return new PlanFrame(source.isDegrees() ? CoordinateSystem.local(1) : source);
    }
    Vertex middle = source.to(CoordinateSystem.degrees()).apply(middle(pipes).get());
    if (!middle.fitsDegrees()) {
      throw new SheetException(
          1, "The coordinates of " + pipes.name() + " do not fit its coordinate system.");
    }
    Predicate<CoordinateSystem> serves =
        system ->
            system.unit().isPresent()
                && system.definition().isPresent()
                && system.distortionAt(middle) < MOST_DISTORTION;
    if (asked.filter(system -> !system.isDegrees()).isPresent()
        && !asked.equals(Optional.of(source))
        && !asked.get().code().equals(source.code())
        && !serves.test(asked.get())) {
      throw new SheetException(
          1,
          String.format(
              Locale.ROOT,
              "%s is not a grid that is true to scale where this layer lies, at longitude %.2f and latitude %.2f. Name another, or leave --coordinate-system out.",
              Spelling.quote(request.coordinateSystem().orElse("")),
              middle.x(),
              middle.y()));
    }
    CoordinateSystem grid =
        Stream.of(asked, pipes.designSystem().flatMap(CoordinateSystem::named), Optional.of(source))
            .flatMap(Optional::stream)
            .filter(serves)
            .findFirst()
            .orElseGet(() -> CoordinateSystem.utmAt(middle));
    if (!grid.code().equals(source.code())) {
      text.remark(
          "The coordinates were converted from %s to %s%s.",
          source.isDegrees() ? "longitude and latitude" : source.code().orElse("the layer's grid"),
          grid.code().orElseThrow(),
          asked.isPresent() ? "" : "; --coordinate-system chooses another grid");
    }
    return new PlanFrame(grid);
  }

  private static Optional<CoordinateSystem> asked(ImportRequest request) throws SheetException {
    if (request.coordinateSystem().isEmpty()) {
      return Optional.empty();
    }
    String typed = request.coordinateSystem().get();
    return Optional.of(
        NumberColumn.unit(typed)
            .filter(unit -> unit == Unit.FOOT || unit == Unit.METRE)
            .map(unit -> CoordinateSystem.local(unit.toSi(1)))
            .or(() -> CoordinateSystem.named(typed))
            .orElseThrow(
                () ->
                    new SheetException(
                        1,
                        "Volute does not know the coordinate system "
                            + Spelling.quote(typed)
                            + ". "
                            + HOW)));
  }

  /** The system of a layer's own coordinates. */
  private static CoordinateSystem source(Layer layer, Optional<CoordinateSystem> otherwise)
      throws SheetException {
    Optional<CoordinateSystem> stated = layer.system().filter(system -> !system.isDegrees());
    Optional<Vertex> middle = middle(layer);
    double span =
        NumberColumn.median(
            layer.drawnAs(Feature.Form.LINE).stream()
                .map(line -> line.parts().getFirst())
                .mapToDouble(part -> part.getFirst().distance(part.getLast())));
    if (middle.isEmpty() || middle.get().fitsDegrees() && !(span > LONGEST_DEGREES)) {
      return CoordinateSystem.degrees();
    }
    if (span < LONGEST_DEGREES && new Vertex(middle.get().y(), middle.get().x()).fitsDegrees()) {
      throw new SheetException(
          1,
          "The positions in "
              + layer.name()
              + " give the latitude first. Save the layer with the longitude first.");
    }
    if (stated.isPresent() && stated.get().definition().isPresent()) {
      return stated.get();
    }
    CoordinateSystem source =
        otherwise
            .filter(system -> !system.isDegrees())
            .or(() -> stated)
            .orElseThrow(
                () ->
                    new SheetException(
                        1,
                        "The coordinates of "
                            + layer.name()
                            + " are not longitudes and latitudes, and their system is not known. "
                            + HOW));
    if (source.unit().isEmpty()) {
      throw new SheetException(
          1,
          "The coordinates of "
              + layer.name()
              + " are neither in feet nor in meters. Save the layer in another system.");
    }
    return source;
  }

  private static Optional<Vertex> middle(Layer layer) {
    List<Vertex> starts =
        layer.drawnAs(Feature.Form.LINE, Feature.Form.POINT).stream()
            .map(feature -> feature.parts().getFirst().getFirst())
            .toList();
    return starts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Vertex(
                NumberColumn.median(starts.stream().mapToDouble(Vertex::x)),
                NumberColumn.median(starts.stream().mapToDouble(Vertex::y))));
  }

  /** How to place a layer. One that states no system is taken to share that of the first. */
  Placing placing(Layer layer, Layer first, ImportRequest request) throws SheetException {
    CoordinateSystem source =
        source(
            layer,
            first
                .system()
                .filter(system -> !system.isDegrees() && system.definition().isPresent())
                .map(Optional::of)
                .orElse(asked(request)));
    boolean local = source.definition().isEmpty() || grid.definition().isEmpty();
    if (local && middle(layer).isPresent() && !source.unit().equals(grid.unit())) {
      throw new SheetException(
          1,
          "The layers "
              + first.name()
              + " and "
              + layer.name()
              + " are not in the same coordinate system. Save them in one.");
    }
    UnaryOperator<Vertex> toGrid = local ? place -> place : source.to(grid);
    double each = unit().toSi(1);
    UnaryOperator<Vertex> toPlanM =
        place -> {
          Vertex moved = toGrid.apply(place);
          return new Vertex(moved.x() * each, moved.y() * each);
        };
    if (local || source.code().equals(grid.code())) {
      return new Placing(
          toPlanM,
          line ->
              IntStream.range(1, line.size())
                  .mapToDouble(i -> line.get(i).distance(line.get(i - 1)) * each)
                  .sum());
    }
    UnaryOperator<Vertex> toDegrees = source.to(CoordinateSystem.degrees());
    return new Placing(
        toPlanM,
        line -> {
          List<Vertex> places = line.stream().map(toDegrees).toList();
          return IntStream.range(1, places.size())
              .mapToDouble(i -> CoordinateSystem.groundM(places.get(i - 1), places.get(i)))
              .sum();
        });
  }

  Unit unit() {
    return grid.unit().orElse(Unit.METRE);
  }

  /** A length in a unit, to a thousandth of it. */
  static Amount rounded(double meters, Unit unit) {
    return new Amount(Math.rint(unit.fromSi(meters) * 1000) / 1000, unit);
  }

  PlanPoint point(Vertex placeM) {
    return new PlanPoint(rounded(placeM.x(), unit()), rounded(placeM.y(), unit()));
  }
}
