package org.volute.exchange.internal.layer;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.volute.dsl.sheet.SheetException;
import org.volute.model.diagnostics.Spelling;

/**
 * Reads GeoJSON (RFC 7946, and the older form that names a {@code crs}) and Esri JSON, one feature
 * at a time. The features may be in a collection, in an array, or one to a line.
 */
final class GeoJsonReader {
  private static final int DEEPEST = 64;
  private static final int FEATURES_PER_REPORT = 1000;
  private static final char RECORD_SEPARATOR = '\u001E';
  private static final Pattern LINE = Pattern.compile("at line (\\d+)");
  private static final Pattern CODE = Pattern.compile("(?i)(?:EPSG|ESRI)\\b.{0,20}?(\\d{4,6})$");

  private final String name;
  private final JsonReader json;
  private final Runnable report;
  private final List<Feature> features = new ArrayList<>();
  private final Set<String> remarks = new LinkedHashSet<>();
  private Optional<CoordinateSystem> system = Optional.empty();
  private Optional<String> designSystem = Optional.empty();
  private int line = 1;

  private GeoJsonReader(String name, Reader text, Runnable report) {
    this.name = name;
    this.report = report;
    json =
        new JsonReader(
            new FilterReader(text) {
              @Override
              public int read(char @Nullable [] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                for (int i = offset; buffer != null && i < offset + count; i++) {
                  buffer[i] = buffer[i] == RECORD_SEPARATOR ? ' ' : buffer[i];
                }
                return count;
              }
            });
    // Python writes a missing number as NaN, which strict JSON forbids.
    json.setStrictness(Strictness.LENIENT);
    json.setNestingLimit(DEEPEST);
  }

  /** Reads a file whose first bytes are {@code mark}. */
  static Layer read(Path file, String mark, DoubleConsumer progress)
      throws IOException, SheetException {
    Charset charset = StandardCharsets.UTF_8;
    if (mark.startsWith("\u00FF\u00FE") || mark.indexOf('\0') == 1) {
      charset = StandardCharsets.UTF_16LE;
    } else if (mark.startsWith("\u00FE\u00FF") || mark.startsWith("\0")) {
      charset = StandardCharsets.UTF_16BE;
    }
    try {
      return read(file, charset, progress);
    } catch (CharacterCodingException e) {
      return read(file, Charset.forName("windows-1252"), progress);
    }
  }

  private static Layer read(Path file, Charset charset, DoubleConsumer progress)
      throws IOException, SheetException {
    double size = Files.size(file);
    try (InputStream in = Files.newInputStream(file)) {
      return new GeoJsonReader(
              file.getFileName().toString(),
              new InputStreamReader(in, charset.newDecoder()),
              () -> progress.accept(1 - unread(in) / size))
          .layer();
    }
  }

  private static int unread(InputStream in) {
    try {
      return in.available();
    } catch (IOException e) {
      return 0;
    }
  }

  private Layer layer() throws IOException, SheetException {
    try {
      do {
        if (json.peek() == JsonToken.BEGIN_ARRAY) {
          featureArray();
        } else {
          outermostObject();
        }
      } while (json.peek() != JsonToken.END_DOCUMENT);
    } catch (JsonParseException | MalformedJsonException | EOFException | IllegalStateException e) {
      if (e.getCause() instanceof CharacterCodingException coding) {
        throw coding;
      }
      String cause = "This is not GeoJSON, or it is damaged here.";
      if (e instanceof EOFException || e.getCause() instanceof EOFException) {
        cause = "The file is cut short.";
      } else if (String.valueOf(e.getMessage()).contains("Nesting limit")) {
        cause = "The brackets are nested too deeply: the limit is " + DEEPEST + ".";
      }
      throw new SheetException(currentLine(), cause);
    }
    if (features.isEmpty()) {
      throw new SheetException(
          1, "This JSON file holds no features of a map. Save the layer as GeoJSON.");
    }
    return new Layer(name, features, system, designSystem, List.copyOf(remarks));
  }

  /** Gson tells its line only in its description. */
  private int currentLine() {
    Matcher found = LINE.matcher(json.toString());
    return found.find() ? Integer.parseInt(found.group(1)) : 1;
  }

  private void outermostObject() throws IOException, SheetException {
    JsonObject rest = new JsonObject();
    line = currentLine();
    json.beginObject();
    while (json.hasNext()) {
      String member = json.nextName();
      if (member.equals("features") && json.peek() == JsonToken.BEGIN_ARRAY) {
        featureArray();
      } else {
        rest.add(member, JsonParser.parseReader(json));
      }
    }
    json.endObject();
    if (text(rest, "type").equals("Feature")) {
      add(rest);
    } else if (text(rest, "type").equals("Topology")) {
      throw new SheetException(
          1, "This is TopoJSON, which is not read. Save the layer as GeoJSON.");
    }
    if (text(rest, "exceededTransferLimit").equals("true")
        || text(object(rest, "properties"), "exceededTransferLimit").equals("true")) {
      remarks.add(
          "The server stopped at its limit of features, so "
              + name
              + " is only a part of the layer.");
    }
    if (!text(rest, "coordinate_system").isEmpty()) {
      designSystem = Optional.of(text(rest, "coordinate_system"));
    }
    readSystem(object(object(rest, "crs"), "properties"), object(rest, "spatialReference"));
  }

  private void readSystem(JsonObject crs, JsonObject esri) throws SheetException {
    String named = text(crs, "name");
    Matcher code = CODE.matcher(named);
    String number =
        code.find()
            ? code.group(1)
            : Stream.of(text(crs, "code"), text(esri, "latestWkid"), text(esri, "wkid"))
                .filter(given -> !given.isEmpty())
                .findFirst()
                .orElse("");
    if (!number.isEmpty()) {
      system = SystemRegistry.find(number);
      named = "EPSG:" + number;
    } else if (esri.has("wkt")) {
      system = PrjText.read(text(esri, "wkt"));
    }
    if (system.isEmpty() && !named.isEmpty() && !named.matches(".*CRS:?8[34]")) {
      remarks.add(
          "The coordinate system of "
              + name
              + ", "
              + Spelling.quote(named)
              + ", is not one that Volute knows.");
    }
  }

  private void featureArray() throws IOException, SheetException {
    json.beginArray();
    while (json.hasNext()) {
      json.peek();
      line = currentLine();
      if (JsonParser.parseReader(json) instanceof JsonObject feature
          && (feature.has("geometry") || feature.has("properties") || feature.has("attributes"))) {
        add(feature);
      }
    }
    json.endArray();
  }

  private void add(JsonObject feature) throws SheetException {
    Layer.requireRoom(features, line);
    Map<String, String> attributes = new LinkedHashMap<>();
    JsonObject properties =
        object(feature, feature.has("attributes") ? "attributes" : "properties");
    for (String key : properties.keySet()) {
      String value = text(properties, key);
      if (!value.isEmpty()) {
        attributes.put(key.intern(), value);
      }
    }
    if (!text(feature, "id").isEmpty()) {
      attributes.putIfAbsent(Feature.ID, text(feature, "id"));
    }
    List<List<Vertex>> parts = new ArrayList<>();
    Feature.Form form = draw(object(feature, "geometry"), parts);
    parts.removeIf(List::isEmpty);
    if (parts.isEmpty() && form != Feature.Form.OTHER) {
      form = Feature.Form.UNDRAWN;
    }
    features.add(new Feature(line, features.size() + 1, form, parts, attributes));
    if (features.size() % FEATURES_PER_REPORT == 0) {
      report.run();
    }
  }

  /** Adds the parts of a geometry, and returns what it is. */
  private Feature.Form draw(JsonObject geometry, List<List<Vertex>> parts) throws SheetException {
    JsonArray coordinates = array(geometry.get("coordinates"));
    String type = text(geometry, "type");
    if (geometry.has("paths")) {
      type = "MultiLineString";
      coordinates = array(geometry.get("paths"));
    } else if (text(geometry, "x").matches("-?\\d.*")) {
      type = "Point";
      coordinates.add(geometry.get("x"));
      coordinates.add(geometry.get("y"));
    }
    switch (type) {
      case "Point" -> parts.add(coordinates.isEmpty() ? List.of() : List.of(vertex(coordinates)));
      case "MultiPoint" -> parts.add(vertices(coordinates).stream().limit(1).toList());
      case "LineString" -> parts.add(vertices(coordinates));
      case "MultiLineString" -> {
        for (JsonElement part : coordinates) {
          parts.add(vertices(array(part)));
        }
      }
      case "GeometryCollection" -> {
        return drawLines(array(geometry.get("geometries")), parts);
      }
      default -> {
        return type.isEmpty() && !geometry.has("rings") ? Feature.Form.UNDRAWN : Feature.Form.OTHER;
      }
    }
    return type.endsWith("Point") ? Feature.Form.POINT : Feature.Form.LINE;
  }

  private Feature.Form drawLines(JsonArray geometries, List<List<Vertex>> parts)
      throws SheetException {
    for (JsonElement member : geometries) {
      if (member instanceof JsonObject geometry && text(geometry, "type").endsWith("LineString")) {
        draw(geometry, parts);
      }
    }
    return parts.isEmpty() ? Feature.Form.OTHER : Feature.Form.LINE;
  }

  private List<Vertex> vertices(JsonArray positions) throws SheetException {
    List<Vertex> vertices = new ArrayList<>(positions.size());
    for (JsonElement position : positions) {
      vertices.add(vertex(array(position)));
    }
    return vertices;
  }

  private Vertex vertex(JsonArray position) throws SheetException {
    Vertex vertex = new Vertex(number(position, 0), number(position, 1));
    if (!(Math.hypot(vertex.x(), vertex.y()) < Layer.FARTHEST)) {
      throw new SheetException(
          line,
          "Feature "
              + (features.size() + 1)
              + " has a position that is not a pair of coordinates.");
    }
    if (Math.abs(number(position, 2)) > 0) {
      remarks.add(Layer.heightsRemark(name));
    }
    return vertex;
  }

  private static double number(JsonArray position, int index) {
    try {
      return index < position.size() && position.get(index).isJsonPrimitive()
          ? Double.parseDouble(position.get(index).getAsString())
          : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static String text(JsonObject object, String member) {
    JsonElement value = object.get(member);
    return value != null && value.isJsonPrimitive() ? value.getAsString().strip() : "";
  }

  private static JsonObject object(JsonObject object, String member) {
    return object.get(member) instanceof JsonObject found ? found : new JsonObject();
  }

  private static JsonArray array(@Nullable JsonElement element) {
    return element instanceof JsonArray found ? found : new JsonArray();
  }
}
