package org.volute.exchange.internal.layer;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.geodesic.Geodesic;
import org.volute.hydraulics.units.Unit;

/**
 * What the coordinates of a map mean.
 *
 * @param code such as {@code EPSG:26910}
 * @param metersPerUnit the length of one unit of a grid; 0 for longitude and latitude
 * @param definition how it lies on the earth; empty for a local grid
 */
public record CoordinateSystem(
    Optional<String> code, double metersPerUnit, Optional<CoordinateReferenceSystem> definition) {
  private static final Pattern CODE =
      Pattern.compile("(?i)\\h*(?:(?:EPSG|ESRI)\\h*:*\\h*)?(\\d{4,6})\\h*");

  /** The US survey foot is longer than the foot by 2 parts in a million. */
  private static final double SAME_UNIT = 1e-5;

  private static final int ZONES = 60;
  private static final int UTM_NORTH = 32_600;
  private static final int UTM_SOUTH = 32_700;

  /** Longitude and latitude on WGS 84, as GeoJSON has them. */
  public static CoordinateSystem degrees() {
    return defined(Optional.of("EPSG:4326"), "+proj=longlat +datum=WGS84");
  }

  /** A grid of which only the unit is known. */
  public static CoordinateSystem local(double metersPerUnit) {
    return new CoordinateSystem(Optional.empty(), metersPerUnit, Optional.empty());
  }

  /** Looks up a code such as {@code EPSG:26910}. */
  public static Optional<CoordinateSystem> named(String name) {
    Matcher code = CODE.matcher(name);
    return code.matches() ? SystemRegistry.find(code.group(1)) : Optional.empty();
  }

  /** The zone of the Universal Transverse Mercator that holds a longitude and latitude. */
  public static CoordinateSystem utmAt(Vertex place) {
    int zone = Math.clamp((int) ((place.x() + 180) / 360 * ZONES) + 1, 1, ZONES);
    boolean south = place.y() < 0;
    return defined(
        Optional.of("EPSG:" + ((south ? UTM_SOUTH : UTM_NORTH) + zone)),
        "+proj=utm +datum=WGS84 +units=m +zone=" + zone + (south ? " +south" : ""));
  }

  static CoordinateSystem defined(Optional<String> code, String parameters) {
    CoordinateReferenceSystem definition =
        new CRSFactory().createFromParameters(code.orElse("unnamed"), parameters);
    return new CoordinateSystem(
        code,
        definition.isGeographic() ? 0 : 1 / definition.getProjection().getFromMetres(),
        Optional.of(definition));
  }

  /** The distance in meters on the ground between two longitudes and latitudes. */
  public static double groundM(Vertex from, Vertex to) {
    return Geodesic.WGS84.Inverse(from.y(), from.x(), to.y(), to.x()).s12;
  }

  public boolean isDegrees() {
    return metersPerUnit == 0;
  }

  /** The unit in which a design writes these coordinates. A survey foot is written as a foot. */
  public Optional<Unit> unit() {
    return Stream.of(Unit.METRE, Unit.FOOT)
        .filter(unit -> Math.abs(metersPerUnit / unit.toSi(1) - 1) < SAME_UNIT)
        .findFirst();
  }

  /**
   * Converts places to another system. Both must have a definition, unless they are the same. A
   * place that a system cannot hold gets coordinates that are not finite.
   */
  public UnaryOperator<Vertex> to(CoordinateSystem other) {
    if (equals(other) || code.isPresent() && code.equals(other.code)) {
      return place -> place;
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory()
            .createTransform(definition.orElseThrow(), other.definition.orElseThrow());
    return place -> {
      try {
        ProjCoordinate moved =
            transform.transform(new ProjCoordinate(place.x(), place.y()), new ProjCoordinate());
        return new Vertex(moved.x, moved.y);
      } catch (Proj4jException | IllegalStateException e) {
        return new Vertex(Double.NaN, Double.NaN);
      }
    };
  }

  /** How far the grid's scale is from true at a longitude and latitude, as a share; 0 is exact. */
  public double distortionAt(Vertex place) {
    double stepDegrees = 0.001;
    UnaryOperator<Vertex> onGrid = degrees().to(this);
    return Stream.of(
            new Vertex(place.x() + stepDegrees, place.y()),
            new Vertex(place.x(), place.y() + stepDegrees))
        .mapToDouble(
            near ->
                onGrid.apply(place).distance(onGrid.apply(near))
                    * metersPerUnit
                    / groundM(place, near))
        .map(scale -> Double.isNaN(scale) ? 1 : Math.abs(scale - 1))
        .max()
        .orElseThrow();
  }
}
