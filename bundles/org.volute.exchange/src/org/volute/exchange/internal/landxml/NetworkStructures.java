package org.volute.exchange.internal.landxml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.sewer.PlanPoint;
import org.volute.exchange.internal.sewer.Structure;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/** The structures of one pipe network, by the names with which its pipes refer to them. */
final class NetworkStructures {
  /** Civil 3D ends a pipe that has no structure with one of these. */
  private static final Pattern NULL_STRUCTURE = Pattern.compile("(?i)null ?struct");

  /** A structure, with its center in the design's unit unless that is only a schematic's. */
  record Entry(Optional<Point> center, Structure structure) {}

  /** The level at which a pipe meets a structure, and whether the file has it flow in or out. */
  record End(Optional<Amount> invert, boolean flowsIn, boolean flowsOut) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<List<String>, XmlElement> inverts = new HashMap<>();
  private final LandXmlFile file;
  private final FileUnits units;
  private final Tally tally;

  NetworkStructures(LandXmlFile file, FileUnits units, Tally tally) {
    this.file = file;
    this.units = units;
    this.tally = tally;
  }

  /** The Struct elements of a network. Some programs leave out the collection around them. */
  static List<XmlElement> of(XmlElement network) {
    return Stream.concat(network.all("Structs", "Struct").stream(), network.all("Struct").stream())
        .toList();
  }

  void read(XmlElement network, Optional<Unit> diameterUnit, PartNames names)
      throws SheetException {
    Map<Point, Structure> looseEnds = new HashMap<>();
    for (XmlElement element : of(network)) {
      Optional<Point> center = file.point(element, "Center").map(units::place);
      Structure structure =
          structure(element, names.ofStructure(network, element), center, diameterUnit);
      if (isNull(element) && center.isPresent()) {
        Structure met =
            looseEnds.putIfAbsent(
                new Point(
                    FileUnits.rounded(center.get().east()),
                    FileUnits.rounded(center.get().north())),
                structure);
        if (met != null) {
          tally.add(
              "these null structures lie on one another, and are joined",
              structure.name() + " with " + met.name());
          structure = met;
        }
      }
      if (entries.putIfAbsent(
              element.name(),
              new Entry(center.filter(point -> !VoluteFeatures.isSchematic(element)), structure))
          != null) {
        throw element.error(
            "Two structures of %s are named %s, so its pipes cannot be traced. Rename one.",
            network.name(), Spelling.quote(element.name()));
      }
      for (XmlElement invert : element.all("Invert")) {
        invert
            .attribute("refPipe")
            .ifPresent(pipe -> inverts.putIfAbsent(List.of(element.name(), pipe), invert));
      }
    }
  }

  List<Structure> structures() {
    return entries.values().stream().map(Entry::structure).distinct().toList();
  }

  Set<String> names() {
    return entries.keySet();
  }

  Optional<Entry> named(String name) {
    return Optional.ofNullable(entries.get(name));
  }

  Optional<Point> center(String name) {
    return named(name).flatMap(Entry::center);
  }

  /** A distance between centers, with its unit. */
  Amount amount(double value) {
    return units.amount(value);
  }

  /** Where a pipe meets a structure. A sump is never taken for an invert. */
  End end(String structure, XmlElement pipe) throws SheetException {
    XmlElement invert = inverts.get(List.of(structure, pipe.name()));
    return invert == null
        ? new End(Optional.empty(), false, false)
        : new End(
            invert.number("elev").map(units::elevation).map(units::amount),
            invert.has("flowDir", "in"),
            invert.has("flowDir", "out"));
  }

  private Structure structure(
      XmlElement element, String name, Optional<Point> center, Optional<Unit> diameterUnit)
      throws SheetException {
    Optional<Double> rim = element.number("elevRim");
    if (isNull(element)) {
      tally.add("these null structures mark the end of a pipe, and have no rim", name);
      rim = Optional.empty();
    } else if (rim.filter(level -> level == 0).isPresent() && !liesBelowZero(element)) {
      tally.add("a rim of 0 is taken as unknown at", name);
      rim = Optional.empty();
    }
    if (element.first("RectStruct").isPresent()) {
      tally.add("these structures are rectangular, so they have no diameter", name);
    }
    if (element.all("Invert").stream().anyMatch(invert -> invert.attribute("refPipe").isEmpty())) {
      tally.add("an invert that names no pipe is left out at", name);
    }
    Optional<Amount> diameter =
        Diameters.of(element, "CircStruct")
            .flatMap(size -> diameterUnit.map(unit -> new Amount(size, unit)));
    Optional<PlanPoint> place =
        center
            .filter(point -> !VoluteFeatures.isSchematic(element))
            .map(point -> new PlanPoint(units.amount(point.east()), units.amount(point.north())));
    return new Structure(
        name,
        element.line(),
        Structure.Role.MANHOLE,
        rim.map(units::elevation).map(units::amount),
        diameter,
        place,
        List.of());
  }

  private static boolean liesBelowZero(XmlElement structure) throws SheetException {
    for (XmlElement invert : structure.all("Invert")) {
      if (invert.number("elev").filter(level -> level < 0).isPresent()) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNull(XmlElement structure) {
    return NULL_STRUCTURE
        .matcher(structure.name() + " " + structure.attribute("desc").orElse(""))
        .find();
  }
}
