package org.volute.exchange.internal.layer;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Reads the coordinate system of a shapefile, which is in the well-known text of OGC 01-009. */
final class PrjText {
  private static final int LONGEST = 10_000;
  private static final String NUMBER = "\\s*(-?\\d{1,12}(?:\\.\\d*)?(?:[eE][-+]?\\d{1,2})?)";
  private static final Pattern PARAMETER = Pattern.compile("parameter\\[\"(\\w+)\"," + NUMBER);
  private static final Pattern UNIT = Pattern.compile("unit\\[\"[^\"]*\"," + NUMBER);
  private static final Pattern SPHEROID =
      Pattern.compile("spheroid\\[\"[^\"]*\"," + NUMBER + "," + NUMBER);
  private static final Pattern DATUM = Pattern.compile("geogcs\\[\"([^\"]*)\"");
  private static final Pattern PROJECTION = Pattern.compile("projection\\[\"([^\"]*)\"");
  private static final Pattern LAST_CODE =
      Pattern.compile("(?:authority|id)\\[\"epsg\",\\s*\"?(\\d+)\"?]\\s*]$");

  /** Two grids are one if they put a place within this many of their units of each other. */
  private static final double SAME_PLACE = 0.05;

  private PrjText() {}

  /** The system, with its EPSG code if one of them is the same grid on the same datum. */
  static Optional<CoordinateSystem> read(String written) {
    String text =
        written.substring(0, Math.min(written.length(), LONGEST)).toLowerCase(Locale.ROOT);
    Optional<CoordinateSystem> coded = first(LAST_CODE, text).flatMap(SystemRegistry::find);
    if (coded.isPresent() || !text.contains("projcs[")) {
      return coded;
    }
    if (text.matches("(?s).*(auxiliary_sphere|web_mercator|pseudo.mercator).*")) {
      return SystemRegistry.find("3857");
    }
    // The unit of the grid follows that of the angles, and any unit of heights follows it.
    double metersPerUnit =
        UNIT.matcher(text)
            .results()
            .skip(1)
            .mapToDouble(found -> Double.parseDouble(found.group(1)))
            .findFirst()
            .orElse(0);
    String projection = first(PROJECTION, text).orElse("");
    if (metersPerUnit <= 0 || projection.startsWith("mercator")) {
      return Optional.empty();
    }
    return Optional.of(
        grid(text, projection, metersPerUnit).orElse(CoordinateSystem.local(metersPerUnit)));
  }

  private static Optional<CoordinateSystem> grid(
      String text, String projection, double metersPerUnit) {
    String method =
        projection.startsWith("lambert_conformal")
            ? "lcc"
            : projection.startsWith("albers")
                ? "aea"
                : projection.equals("transverse_mercator") ? "tmerc" : "";
    Matcher spheroid = SPHEROID.matcher(text);
    if (method.isEmpty() || !spheroid.find()) {
      return Optional.empty();
    }
    Map<String, Double> given = new HashMap<>();
    PARAMETER
        .matcher(text)
        .results()
        .forEach(found -> given.put(found.group(1), Double.parseDouble(found.group(2))));
    double longitude =
        given.getOrDefault("central_meridian", given.getOrDefault("longitude_of_center", 0.0));
    double latitude =
        given.getOrDefault("latitude_of_origin", given.getOrDefault("latitude_of_center", 0.0));
    double parallel = given.getOrDefault("standard_parallel_1", latitude);
    String parameters =
        String.format(
            Locale.ROOT,
            "+proj=%s +lon_0=%.12f +lat_0=%.12f +lat_1=%.12f +lat_2=%.12f +k=%.12f +x_0=%.6f +y_0=%.6f +a=%s +b=%.6f +to_meter=%.16f",
            method,
            longitude,
            latitude,
            parallel,
            given.getOrDefault("standard_parallel_2", parallel),
            given.getOrDefault("scale_factor", 1.0),
            given.getOrDefault("false_easting", 0.0) * metersPerUnit,
            given.getOrDefault("false_northing", 0.0) * metersPerUnit,
            spheroid.group(1),
            polarRadiusM(spheroid),
            metersPerUnit);
    try {
      CoordinateSystem stated = CoordinateSystem.defined(Optional.empty(), parameters);
      Vertex probe = new Vertex(longitude + 1, latitude + 1);
      return SystemRegistry.gridsOn(first(DATUM, text).orElse(""))
          .filter(known -> projected(known, probe).distance(projected(stated, probe)) < SAME_PLACE)
          .findFirst()
          .or(() -> Optional.of(stated));
    } catch (Proj4jException | IllegalArgumentException | IllegalStateException impossible) {
      return Optional.empty();
    }
  }

  /** A spheroid is given by its equatorial radius and its inverse flattening, 0 for a sphere. */
  private static double polarRadiusM(Matcher spheroid) {
    double inverseFlattening = Double.parseDouble(spheroid.group(2));
    return Double.parseDouble(spheroid.group(1))
        * (inverseFlattening > 0 ? 1 - 1 / inverseFlattening : 1);
  }

  /** Projects a longitude and latitude on the grid's own datum. */
  private static Vertex projected(CoordinateSystem grid, Vertex place) {
    try {
      ProjCoordinate onGrid =
          grid.definition()
              .orElseThrow()
              .getProjection()
              .project(new ProjCoordinate(place.x(), place.y()), new ProjCoordinate());
      return new Vertex(onGrid.x, onGrid.y);
    } catch (Proj4jException outside) {
      return new Vertex(Double.NaN, Double.NaN);
    }
  }

  private static Optional<String> first(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(found -> found.group(1)).findFirst();
  }
}
