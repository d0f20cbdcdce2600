package org.volute.exchange.internal.landxml;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.exchange.internal.sewer.Amount;
import org.volute.exchange.internal.text.LiftText;
import org.volute.hydraulics.units.Unit;
import org.volute.hydraulics.units.UnitSystem;
import org.volute.model.diagnostics.Spelling;
import org.volute.presentation.charts.Stationing;

/**
 * The units of a file, and how its numbers are written in a design: in feet or in meters.
 *
 * @param linear the unit of lengths, stations and coordinates
 * @param vertical the unit of elevations
 * @param diameter the unit of diameters, if the file or the user states one
 */
record FileUnits(Unit linear, Unit vertical, Optional<Unit> diameter) {
  private static final Map<String, Unit> NAMES =
      Map.of(
          "foot",
          Unit.FOOT,
          "feet",
          Unit.FOOT,
          "ussurveyfoot",
          Unit.FOOT,
          "internationalfoot",
          Unit.FOOT,
          "inch",
          Unit.INCH,
          "meter",
          Unit.METRE,
          "metre",
          Unit.METRE,
          "millimeter",
          Unit.MILLIMETRE,
          "centimeter",
          Unit.CENTIMETRE,
          "kilometer",
          Unit.KILOMETRE);

  /** Reads the units, of which the user's choices overrule the file's, and says what they are. */
  static FileUnits read(XmlElement root, Choices choices, LiftText text) throws SheetException {
    XmlElement stated = statedIn(root).orElse(root);
    Unit linear =
        unit(stated, "linearUnit", choices.unitOf(Choices.LENGTH))
            .orElseThrow(
                () ->
                    stated.error(
                        "The file states no unit of length. Add --column length=length:ft, or :m."));
    Unit vertical = unit(stated, "elevationUnit", choices.unitOf(Choices.ELEVATION)).orElse(linear);
    if (linear == Unit.FOOT
        && vertical == Unit.METRE
        && choices.unitOf(Choices.ELEVATION).isEmpty()) {
      // Meters are the schema's default even beside feet, and a program may write a default out.
      throw stated.error(
          "The file has lengths in feet but elevations in meters, which may be a slip. State the unit with --column elevation=elevation:ft, or :m.");
    }
    text.remark(
        "Lengths and coordinates are read in %s, and elevations in %s.",
        inWords(linear), inWords(vertical));
    if (stated.has("linearUnit", "USSurveyFoot") && linear == Unit.FOOT) {
      text.remark(
          "The file's foot is the US survey foot, which is longer by 2 parts in a million. Its numbers are kept as they stand.");
    }
    return new FileUnits(
        linear, vertical, unit(stated, "diameterUnit", choices.unitOf(Choices.SIZE)));
  }

  /** The units of a network's Pipes or Structs, which may state their own. */
  FileUnits within(Optional<XmlElement> collection, Choices choices) throws SheetException {
    Optional<XmlElement> own = collection.flatMap(FileUnits::statedIn);
    if (own.isEmpty()) {
      return this;
    }
    Unit ownLinear = unit(own.get(), "linearUnit", choices.unitOf(Choices.LENGTH)).orElse(linear);
    return new FileUnits(
        ownLinear,
        unit(own.get(), "elevationUnit", choices.unitOf(Choices.ELEVATION))
            .orElse(ownLinear == linear ? vertical : ownLinear),
        unit(own.get(), "diameterUnit", choices.unitOf(Choices.SIZE)).or(() -> diameter));
  }

  private static Optional<XmlElement> statedIn(XmlElement parent) {
    return parent
        .first("Units")
        .flatMap(units -> units.first("Imperial").or(() -> units.first("Metric")));
  }

  private static Optional<Unit> unit(XmlElement stated, String key, Optional<Unit> chosen)
      throws SheetException {
    Optional<String> name = stated.attribute(key);
    if (chosen.isPresent() || name.isEmpty()) {
      return chosen;
    }
    Unit unit = NAMES.get(name.get().toLowerCase(Locale.ROOT));
    if (unit == null) {
      throw stated.error(
          "The %s %s is not read. Export the file in feet or meters.",
          key, Spelling.quote(name.get()));
    }
    return Optional.of(unit);
  }

  /** A unit's name in the plural, since "in in" reads badly. */
  static String inWords(Unit unit) {
    return switch (unit) {
      case FOOT -> "feet";
      case INCH -> "inches";
      case METRE -> "meters";
      case MILLIMETRE -> "millimeters";
      default -> unit.symbol();
    };
  }

  boolean customary() {
    return linear == Unit.FOOT || linear == Unit.INCH;
  }

  /** The unit of the design's lengths and elevations. */
  Unit written() {
    return customary() ? Unit.FOOT : Unit.METRE;
  }

  /** The unit of the design's pipe sizes. */
  Unit small() {
    return customary() ? Unit.INCH : Unit.MILLIMETRE;
  }

  /** Converts a length of the file to the design's unit. */
  double length(double value) {
    return written().fromSi(linear.toSi(value));
  }

  /** Converts an elevation of the file to the design's unit. */
  double elevation(double value) {
    return written().fromSi(vertical.toSi(value));
  }

  Point place(Point point) {
    return new Point(length(point.east()), length(point.north()));
  }

  /** A length or an elevation that is in the design's unit. */
  Amount amount(double value) {
    return new Amount(Math.rint(value * 1e4) / 1e4, written());
  }

  /** A length in the design's unit, for a remark. */
  String describe(double length) {
    return String.format(Locale.ROOT, "%,.2f %s", length, written().symbol());
  }

  /** A station in the design's unit as plans write it: by 100 ft, or by 1,000 m. */
  String station(double station) {
    return Stationing.written(station, customary() ? UnitSystem.US : UnitSystem.SI, 2);
  }

  /** Rounds to a thousandth, which is finer than any survey. */
  static double rounded(double value) {
    return Math.rint(value * 1000) / 1000;
  }
}
