package org.volute.exchange.internal.layer;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.volute.dsl.sheet.SheetException;

/**
 * Reads points and lines by the ESRI Shapefile Technical Description (1998). The libraries that
 * read this format are either very large or under the LGPL.
 */
final class Shapefile {
  static final List<String> SUFFIXES = List.of(".shp", ".dbf", ".prj", ".cpg");

  private static final int HEADER_BYTES = 100;
  private static final int FILE_CODE = 9994;
  private static final int LENGTH_AT = 24;
  private static final int BOX_BYTES = 32;
  private static final int VERTEX_BYTES = 16;

  /** A shape type with heights is 10 more than the plain type, and one with measures 20 more. */
  private static final int TYPE_STEP = 10;

  private static final int POINT = 1;
  private static final int POLYLINE = 3;
  private static final int MULTIPOINT = 8;
  private static final int MULTIPATCH = 31;

  private Shapefile() {}

  /** Reads the files of one shapefile, which are given by their suffixes. */
  static Layer read(String name, Map<String, byte[]> parts) throws SheetException {
    if (!parts.containsKey(".dbf")) {
      throw new SheetException(
          1,
          "The attributes of %s are in %s.dbf, which is not beside it. Keep the files of a shapefile together."
              .formatted(name, LayerFiles.stem(name)));
    }
    DbaseTable table =
        new DbaseTable(name, parts.getOrDefault(".dbf", new byte[0]), text(parts, ".cpg"));
    ByteBuffer shapes = ByteBuffer.wrap(parts.getOrDefault(".shp", new byte[0]));
    List<Feature> features = new ArrayList<>();
    Set<String> remarks = new LinkedHashSet<>();
    int number = 0;
    try {
      if (shapes.getInt(0) != FILE_CODE) {
        throw new SheetException(1, name + " is not a shapefile.");
      }
      shapes.limit(2 * shapes.getInt(LENGTH_AT)).position(HEADER_BYTES);
      while (shapes.hasRemaining()) {
        number++;
        Layer.requireRoom(features, number);
        shapes.getInt();
        int bytes = 2 * shapes.getInt();
        ByteBuffer shape = shapes.slice(shapes.position(), bytes).order(ByteOrder.LITTLE_ENDIAN);
        shapes.position(shapes.position() + bytes);
        if (shape.getInt(0) / TYPE_STEP == 1) {
          remarks.add(Layer.heightsRemark(name));
        }
        if (number <= table.size() && !table.isDeleted(number)) {
          features.add(feature(shape, number, table.row(number)));
        }
      }
    } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
      throw new SheetException(Math.max(1, number), name + " is damaged or cut short.");
    }
    if (number != table.size()) {
      throw new SheetException(
          1,
          "%s has %d shapes, but its .dbf file has %d rows. They do not belong together."
              .formatted(name, number, table.size()));
    }
    return new Layer(
        name, features, PrjText.read(text(parts, ".prj")), Optional.empty(), List.copyOf(remarks));
  }

  private static String text(Map<String, byte[]> parts, String suffix) {
    return new String(parts.getOrDefault(suffix, new byte[0]), StandardCharsets.ISO_8859_1).strip();
  }

  private static Feature feature(ByteBuffer shape, int number, Map<String, String> row) {
    int type = shape.getInt();
    List<List<Vertex>> parts =
        switch (type == MULTIPATCH ? 0 : type % TYPE_STEP) {
          case POINT -> List.of(vertices(shape, 1));
          case MULTIPOINT ->
              List.of(
                  vertices(
                      shape, Math.min(1, shape.position(shape.position() + BOX_BYTES).getInt())));
          case POLYLINE -> lines(shape);
          default -> List.of();
        };
    parts = parts.stream().filter(part -> !part.isEmpty()).toList();
    Feature.Form form = type % TYPE_STEP == POLYLINE ? Feature.Form.LINE : Feature.Form.POINT;
    if (parts.isEmpty()) {
      form = type == 0 || form == Feature.Form.LINE ? Feature.Form.UNDRAWN : Feature.Form.OTHER;
    }
    return new Feature(number, number, form, parts, row);
  }

  private static List<List<Vertex>> lines(ByteBuffer shape) {
    int count = shape.position(shape.position() + BOX_BYTES).getInt();
    int total = shape.getInt();
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      starts.add(shape.getInt());
    }
    starts.add(total);
    List<List<Vertex>> lines = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      lines.add(vertices(shape, starts.get(i + 1) - starts.get(i)));
    }
    return lines;
  }

  /** Reads vertices. There are none if one is the huge number that stands for no data. */
  private static List<Vertex> vertices(ByteBuffer shape, int count) {
    if (count < 0 || count > shape.remaining() / VERTEX_BYTES) {
      throw new BufferUnderflowException();
    }
    List<Vertex> vertices = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      vertices.add(new Vertex(shape.getDouble(), shape.getDouble()));
    }
    return vertices.stream().allMatch(vertex -> Math.hypot(vertex.x(), vertex.y()) < Layer.FARTHEST)
        ? vertices
        : List.of();
  }
}
