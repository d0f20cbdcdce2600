package org.volute.exchange.internal.landxml;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.DoubleConsumer;
import org.volute.dsl.sheet.SheetException;
import org.volute.model.diagnostics.Spelling;

/**
 * The parts of a LandXML file that bear on sewers and mains.
 *
 * @param points the survey points to which those parts refer, by name
 * @param passedOver how many of each other notable element the file holds
 */
record LandXmlFile(
    XmlElement root, Map<String, XmlElement> points, SortedMap<String, Integer> passedOver) {
  private static final Set<String> WANTED =
      Set.of("Units", "CoordinateSystem", "Project", "Application", "Alignments", "PipeNetworks");
  private static final Set<String> BULKY = Set.of("CrossSects", "Superelevation", "Cant");

  /** The shares of an import that are done after each pass. */
  private static final double SCANNED = 0.7;

  private static final double POINTS_FOUND = 0.9;

  /** Reads a file. Its survey points can be millions, so a second pass finds the few in use. */
  static LandXmlFile read(Path file, DoubleConsumer progress) throws SheetException {
    XmlScan.Kept kept =
        XmlScan.read(
            file,
            (parent, tag, name) ->
                parent.equals("LandXML") ? WANTED.contains(tag) : !BULKY.contains(tag),
            share -> progress.accept(share * SCANNED));
    Set<String> used = new HashSet<>();
    collectReferences(kept.root(), used);
    Map<String, XmlElement> points = new HashMap<>();
    if (!used.isEmpty()) {
      XmlScan.Choice choice =
          (parent, tag, name) ->
              tag.equals("CgPoints")
                  || tag.equals("CgPoint") && name != null && used.contains(name.strip());
      collectPoints(
          XmlScan.read(
                  file,
                  choice,
                  share -> progress.accept(SCANNED + share * (POINTS_FOUND - SCANNED)))
              .root(),
          points);
    }
    progress.accept(POINTS_FOUND);
    return new LandXmlFile(kept.root(), points, kept.passedOver());
  }

  /** The place that a child of an element gives, if it has that child. */
  Optional<Point> point(XmlElement parent, String tag) throws SheetException {
    Optional<XmlElement> child = parent.first(tag);
    if (child.isEmpty()) {
      return Optional.empty();
    }
    if (!child.get().text().isBlank()) {
      return Optional.of(coordinates(child.get()));
    }
    Optional<String> reference = child.get().attribute("pntRef");
    return reference.isPresent()
        ? Optional.of(named(reference.get(), child.get()))
        : Optional.empty();
  }

  /** The survey point that an element refers to. */
  Point named(String name, XmlElement user) throws SheetException {
    XmlElement point = points.get(name);
    if (point == null) {
      throw user.error(
          "This %s refers to the point %s, which the file lacks. Export the points too.",
          user.tag(), Spelling.quote(name));
    }
    return coordinates(point);
  }

  /** LandXML writes the northing first. */
  private static Point coordinates(XmlElement point) throws SheetException {
    double[] numbers = point.numbers();
    if (numbers.length < 2 || numbers.length > 3) {
      throw point.error(
          "This %s needs a northing and an easting, and may have an elevation.", point.tag());
    }
    return new Point(numbers[1], numbers[0]);
  }

  private static void collectReferences(XmlElement element, Set<String> used) {
    if (element.tag().equals("Chain")) {
      used.addAll(List.of(element.text().strip().split("\\s+")));
    } else if (element.text().isBlank()) {
      element.attribute("pntRef").ifPresent(used::add);
    }
    element.children().forEach(child -> collectReferences(child, used));
  }

  private static void collectPoints(XmlElement group, Map<String, XmlElement> points) {
    group.all("CgPoint").forEach(point -> points.putIfAbsent(point.name(), point));
    group.all("CgPoints").forEach(inner -> collectPoints(inner, points));
  }
}
