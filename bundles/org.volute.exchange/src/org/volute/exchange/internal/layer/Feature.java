package org.volute.exchange.internal.layer;

import java.util.List;
import java.util.Map;

/**
 * One thing on a map.
 *
 * @param line where it starts in a text file, or its record's number in a shapefile
 * @param number its place among the features of its file, from 1
 * @param parts its lines, or one part of one vertex for a point
 * @param attributes its values as text, without those that are empty
 */
public record Feature(
    int line, int number, Form form, List<List<Vertex>> parts, Map<String, String> attributes) {
  /** The attribute that holds the id that GeoJSON gives a feature outside its properties. */
  public static final String ID = "(id)";

  /** What a feature is drawn as. */
  public enum Form {
    POINT,
    LINE,
    OTHER,
    UNDRAWN
  }

  /** The value of an attribute, which is empty if there is none. */
  public String text(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }
}
