package org.volute.exchange.internal.gis;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.analysis.design.Analysis;
import org.volute.analysis.results.ManholeResults;
import org.volute.analysis.results.ReachResults;
import org.volute.analysis.results.StationResults;
import org.volute.analysis.working.Figure;
import org.volute.analysis.working.Result;
import org.volute.engine.Evaluation;
import org.volute.exchange.ExchangedText;
import org.volute.exchange.internal.layer.CoordinateSystem;
import org.volute.exchange.internal.layer.Vertex;
import org.volute.exchange.internal.plan.LayoutPoint;
import org.volute.exchange.internal.plan.PlanLayout;
import org.volute.exchange.internal.plan.PlanLine;
import org.volute.hydraulics.units.Kind;
import org.volute.hydraulics.units.Quantity;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Spelling;
import org.volute.model.lift.Design;
import org.volute.model.lift.Main;
import org.volute.model.lift.Manhole;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Node;
import org.volute.model.lift.Outfall;
import org.volute.model.lift.Pipe;
import org.volute.model.lift.Project;
import org.volute.model.lift.Reach;
import org.volute.model.lift.Sewer;
import org.volute.model.lift.Station;
import org.volute.model.source.Place;
import org.volute.model.values.MeasureReader;

/**
 * Writes a design as GeoJSON (RFC 7946), in longitude and latitude. Each property's name ends in
 * its unit, and a value that is not known is null.
 */
public final class GeoJsonExport {
  /** A billionth of a degree is about 0.1 mm. */
  private static final int DEGREE_PLACES = 9;

  private static final int VALUE_PLACES = 4;

  /** A design whose grid is off scale by more than this share lies far outside that grid's zone. */
  private static final double MOST_DISTORTION = 0.05;

  private final Design design;
  private final PlanLayout plan;
  private final UnitSystem units;
  private final Function<LayoutPoint, Vertex> toDegrees;
  private final Map<String, ManholeResults> manholes = new HashMap<>();
  private final Map<String, StationResults> stations = new HashMap<>();
  private final List<JsonObject> features = new ArrayList<>();
  private final List<String> undrawn = new ArrayList<>();

  private GeoJsonExport(Evaluation evaluation, CoordinateSystem grid, UnitSystem units) {
    this.design = evaluation.design().model();
    this.plan = PlanLayout.stated(design);
    this.units = units;
    UnaryOperator<Vertex> convert = grid.to(CoordinateSystem.degrees());
    Unit unit = grid.unit().orElseThrow();
    this.toDegrees =
        point -> convert.apply(new Vertex(unit.fromSi(point.eastM()), unit.fromSi(point.northM())));
    Analysis analysis = evaluation.analysis().orElseThrow();
    analysis
        .sewers()
        .forEach(
            sewer -> sewer.manholes().forEach(manhole -> manholes.put(manhole.name(), manhole)));
    analysis.stations().forEach(station -> stations.put(station.name(), station));
  }

  /** Writes a design that has no errors, or says what it lacks to be put on a map. */
  public static Result<ExchangedText> write(Evaluation evaluation, UnitSystem units) {
    Place start = Place.startOf(evaluation.file().toString());
    Optional<String> named =
        Optional.ofNullable(evaluation.design().model().getProject())
            .map(Project::getCoordinateSystem);
    if (named.isEmpty()) {
      return Result.missing(
          start,
          "GeoJSON holds longitudes and latitudes, which cannot be found without the system of the eastings and northings. Add it to the project, as in 'coordinate-system \"EPSG:2965\"'.");
    }
    Optional<CoordinateSystem> grid =
        CoordinateSystem.named(named.get()).filter(system -> system.unit().isPresent());
    if (grid.isEmpty()) {
      return Result.missing(
          start,
          "The coordinate system {} is not a grid in feet or meters that Volute knows. Give its EPSG code, as in 'coordinate-system \"EPSG:2965\"'.",
          Spelling.quote(named.get()));
    }
    GeoJsonExport export = new GeoJsonExport(evaluation, grid.get(), units);
    if (export.plan.isEmpty()) {
      return Result.missing(
          start,
          "Nothing in the design has a place on a map. Give manholes and stations an 'easting' and a 'northing', and mains a 'route'.");
    }
    boolean mercator = grid.get().code().equals(Optional.of("EPSG:3857"));
    if (!Stream.concat(
            export.plan.nodes().values().stream(),
            export.plan.lines().values().stream().flatMap(line -> line.points().stream()))
        .map(export.toDegrees)
        .allMatch(
            place ->
                place.fitsDegrees()
                    && (mercator || grid.get().distortionAt(place) < MOST_DISTORTION))) {
      return Result.missing(
          start,
          "Some eastings and northings lie far outside {}. Check them, their unit and the coordinate system.",
          named.get());
    }
    return Result.of(export.collection(evaluation.title(), grid.get().code().orElseThrow()));
  }

  private ExchangedText collection(String title, String code) {
    for (Sewer sewer : design.getSewers()) {
      sewer.getManholes().forEach(manhole -> manhole(manhole, sewer));
      sewer.getOutfalls().forEach(outfall -> outfall(outfall, sewer));
      sewer.getReaches().forEach(reach -> reach(reach, sewer));
    }
    design.getStations().forEach(this::station);
    design.getMains().forEach(this::main);
    List<String> remarks = new ArrayList<>();
    if (!undrawn.isEmpty()) {
      remarks.add(
          "These lack coordinates, and are written without a geometry: "
              + String.join(", ", undrawn)
              + ".");
    }
    if (!design.getNetworks().isEmpty()) {
      remarks.add("Low-pressure sewers have no coordinates, and are left out.");
    }
    JsonObject head = new JsonObject();
    head.addProperty("type", "FeatureCollection");
    head.addProperty("name", title);
    head.addProperty("coordinate_system", code);
    // One feature to a line lets a message, or a comparison of two files, point to it.
    String opening =
        head.toString().substring(0, head.toString().length() - 1) + ",\"features\":[\n";
    return new ExchangedText(
        features.stream()
            .map(JsonObject::toString)
            .collect(Collectors.joining(",\n", opening, "\n]}\n")),
        remarks);
  }

  private void manhole(Manhole manhole, Sewer sewer) {
    JsonObject properties = point(manhole, "manhole");
    properties.addProperty("sewer", sewer.getName());
    put(properties, "rim", Kind.ELEVATION, stated(manhole.getRim()));
    put(properties, "manhole_diameter", Kind.LENGTH, stated(manhole.getDiameter()));
    Optional<ManholeResults> results = Optional.ofNullable(manholes.get(manhole.getName()));
    put(properties, "depth", Kind.LENGTH, known(results.map(ManholeResults::depth)));
    put(
        properties,
        "peak_water_level",
        Kind.ELEVATION,
        known(results.map(ManholeResults::waterLevel)));
    put(properties, "freeboard", Kind.LENGTH, known(results.map(ManholeResults::freeboard)));
  }

  /** An outfall's ground is written as a rim, since an import makes the last manhole an outfall. */
  private void outfall(Outfall outfall, Sewer sewer) {
    JsonObject properties = point(outfall, "outfall");
    properties.addProperty("sewer", sewer.getName());
    put(properties, "rim", Kind.ELEVATION, stated(outfall.getGround()));
  }

  private void station(Station station) {
    JsonObject properties = point(station, "station");
    Optional<StationResults> results = Optional.ofNullable(stations.get(station.getName()));
    put(properties, "average_flow", Kind.FLOW, known(results.map(each -> each.inflow().average())));
    put(properties, "peak_flow", Kind.FLOW, known(results.map(each -> each.inflow().peak())));
  }

  private void reach(Reach reach, Sewer sewer) {
    String from = reach.getFrom().getName();
    String to = reach.getTo().getName();
    JsonObject properties =
        line(
            from + " to " + to,
            Optional.ofNullable(plan.lines().get(reach)).map(PlanLine::points).orElse(List.of()));
    properties.addProperty("type", reach.getSiphon() == null ? "gravity" : "inverted siphon");
    properties.addProperty("sewer", sewer.getName());
    properties.addProperty("label", reach.getLabel());
    pipe(properties, from, to, Optional.ofNullable(reach.getPipe()));
    Optional<ReachResults> results =
        Optional.ofNullable(manholes.get(from)).map(ManholeResults::outlet);
    put(properties, "upstream_invert", Kind.ELEVATION, known(results.map(ReachResults::upstream)));
    put(
        properties,
        "downstream_invert",
        Kind.ELEVATION,
        known(results.map(ReachResults::downstream)));
    put(properties, "manning_n", Kind.RATIO, stated(reach.getRoughness()));
    put(properties, "slope", Kind.SLOPE, known(results.map(each -> each.hydraulics().slope())));
    put(properties, "average_flow", Kind.FLOW, known(results.map(each -> each.flows().average())));
    put(properties, "peak_flow", Kind.FLOW, known(results.map(each -> each.flows().peak())));
    put(properties, "capacity", Kind.FLOW, known(results.map(ReachResults::capacity)));
    put(
        properties,
        "depth_ratio",
        Kind.RATIO,
        known(results.map(each -> each.hydraulics().depthRatio())));
    put(
        properties,
        "peak_velocity",
        Kind.VELOCITY,
        known(results.map(each -> each.hydraulics().peakVelocity())));
  }

  /** Writes each pipe of a main as a line of its own, since a line has one size. */
  private void main(Main main) {
    Optional<PlanLine> route = Optional.ofNullable(plan.lines().get(main));
    List<Optional<Pipe>> pipes =
        main.getPipes().isEmpty()
            ? List.of(Optional.empty())
            : main.getPipes().stream().map(Optional::of).toList();
    String from =
        design.getStations().stream()
            .filter(station -> station.getDischarge() == main)
            .map(Station::getName)
            .findFirst()
            .orElse(main.getName() + " start");
    double startM = 0;
    for (int i = 0; i < pipes.size(); i++) {
      boolean last = i == pipes.size() - 1;
      double fromM = startM;
      startM += pipes.get(i).flatMap(pipe -> stated(pipe.getLength())).orElse(Double.NaN);
      double toM = last ? Double.POSITIVE_INFINITY : startM;
      JsonObject properties =
          line(main.getName(), route.map(line -> stretch(line, fromM, toM)).orElse(List.of()));
      String to =
          last
              ? Optional.ofNullable(main.getDischarge())
                  .map(Node::getName)
                  .orElse(main.getName() + " end")
              : main.getName() + " joint " + (i + 1);
      properties.addProperty("type", "force main");
      properties.addProperty("label", main.getName());
      pipe(properties, from, to, pipes.get(i));
      from = to;
    }
  }

  private static List<LayoutPoint> stretch(PlanLine line, double fromM, double toM) {
    if (!(fromM < line.endM() && toM > line.startM())) {
      return List.of();
    }
    return Stream.of(
            Stream.of(line.at(fromM)),
            line.vertices().stream()
                .filter(
                    vertex ->
                        vertex.atM() > fromM && vertex.atM() < toM && vertex.atM() < line.endM())
                .map(PlanLine.Vertex::point),
            Stream.of(line.at(toM)))
        .flatMap(points -> points)
        .toList();
  }

  private void pipe(JsonObject properties, String from, String to, Optional<Pipe> pipe) {
    properties.addProperty("from_node", from);
    properties.addProperty("to_node", to);
    put(properties, "length", Kind.LENGTH, pipe.flatMap(each -> stated(each.getLength())));
    put(properties, "size", Kind.DIAMETER, pipe.flatMap(each -> stated(each.getSize())));
    Optional<String> material =
        pipe.filter(each -> !MeasureReader.UNKNOWN.equals(each.getMaterial()))
            .map(
                each ->
                    each.getMaterial()
                        + (each.getWallClass() == null ? "" : " " + each.getWallClass()));
    properties.addProperty("material", material.isPresent() ? material.get() : null);
  }

  private JsonObject point(Node node, String type) {
    JsonObject properties =
        feature(
            node.getName(),
            "Point",
            Optional.ofNullable(plan.nodes().get(node)).map(this::position));
    properties.addProperty("type", type);
    properties.addProperty("name", node.getName());
    return properties;
  }

  private JsonObject line(String name, List<LayoutPoint> points) {
    JsonArray positions = new JsonArray();
    points.forEach(point -> positions.add(position(point)));
    return feature(
        name, "LineString", points.isEmpty() ? Optional.empty() : Optional.of(positions));
  }

  /** Adds a feature, and returns its properties to be filled. */
  private JsonObject feature(String name, String shape, Optional<JsonArray> coordinates) {
    JsonObject feature = new JsonObject();
    JsonObject geometry = new JsonObject();
    JsonObject properties = new JsonObject();
    geometry.addProperty("type", shape);
    coordinates.ifPresentOrElse(
        given -> geometry.add("coordinates", given), () -> undrawn.add(name));
    feature.addProperty("type", "Feature");
    feature.add("properties", properties);
    feature.add("geometry", coordinates.isPresent() ? geometry : JsonNull.INSTANCE);
    features.add(feature);
    return properties;
  }

  private JsonArray position(LayoutPoint point) {
    Vertex place = toDegrees.apply(point);
    JsonArray position = new JsonArray();
    position.add(rounded(place.x(), DEGREE_PLACES));
    position.add(rounded(place.y(), DEGREE_PLACES));
    return position;
  }

  private static Optional<Double> stated(@Nullable Measure measure) {
    return MeasureReader.isUnknown(measure)
        ? Optional.empty()
        : MeasureReader.readIfValid(measure).map(Quantity::si);
  }

  private static Optional<Double> known(Optional<Figure> figure) {
    return figure.filter(Figure::isKnown).map(Figure::si).filter(Double::isFinite);
  }

  private void put(JsonObject properties, String name, Kind kind, Optional<Double> si) {
    Unit unit = kind.unit(units);
    String suffix =
        switch (unit) {
          case NONE -> "";
          case PERCENT -> "_pct";
          default -> "_" + unit.symbol().toLowerCase(Locale.ROOT).replace('/', '_');
        };
    properties.addProperty(
        name + suffix, si.isPresent() ? rounded(unit.fromSi(si.get()), VALUE_PLACES) : null);
  }

  private static BigDecimal rounded(double value, int places) {
    return new BigDecimal(
        BigDecimal.valueOf(value)
            .setScale(places, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString());
  }
}
