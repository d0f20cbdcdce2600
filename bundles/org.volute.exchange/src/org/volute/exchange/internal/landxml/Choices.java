package org.volute.exchange.internal.landxml;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.volute.dsl.sheet.ColumnChoice;
import org.volute.dsl.sheet.SheetException;
import org.volute.hydraulics.units.Dimension;
import org.volute.hydraulics.units.Unit;
import org.volute.model.diagnostics.Spelling;

/** What the user's {@code --column} options say of a LandXML file: units, and profiles' roles. */
record Choices(List<ColumnChoice> columns) {
  static final String LENGTH = "length";
  static final String ELEVATION = "elevation";
  static final String SIZE = "size";
  static final String INVERT = "invert";
  static final String GROUND = "ground";

  private static final Map<String, String> UNIT_MEANINGS =
      Map.of("length", LENGTH, "elevation", ELEVATION, "size", SIZE, "diameter", SIZE);
  private static final Set<String> ROLES = Set.of(INVERT, GROUND, ELEVATION, ColumnChoice.IGNORE);

  /** Refuses an option that would have no effect. */
  static Choices of(List<ColumnChoice> columns, List<String> profiles) throws SheetException {
    for (ColumnChoice column : columns) {
      String meaning = column.meaning().toLowerCase(Locale.ROOT);
      boolean understood =
          column.unit().isPresent()
              ? UNIT_MEANINGS.containsKey(meaning) && lengthUnit(column).isPresent()
              : ROLES.contains(meaning)
                  && profiles.stream().anyMatch(column.heading()::equalsIgnoreCase);
      if (!understood) {
        throw new SheetException(
            1,
            "--column %s does not fit this file. State a unit, as in diameter=size:in, length=length:ft or elevation=elevation:ft, or a profile's role, as in NAME=invert, NAME=ground or NAME=ignore. Its profiles are: %s."
                .formatted(
                    Spelling.quote(column.heading() + "=" + column.meaning()),
                    Listing.of(profiles)));
      }
    }
    return new Choices(columns);
  }

  Optional<Unit> unitOf(String meaning) {
    return columns.stream()
        .filter(
            column -> meaning.equals(UNIT_MEANINGS.get(column.meaning().toLowerCase(Locale.ROOT))))
        .flatMap(column -> lengthUnit(column).stream())
        .findFirst();
  }

  /** What the user says that a profile is: {@link #INVERT}, {@link #GROUND} or to be ignored. */
  Optional<String> roleOf(XmlElement profile) {
    return columns.stream()
        .filter(
            column -> column.unit().isEmpty() && column.heading().equalsIgnoreCase(profile.name()))
        .map(column -> column.meaning().toLowerCase(Locale.ROOT).replace(ELEVATION, INVERT))
        .findFirst();
  }

  private static Optional<Unit> lengthUnit(ColumnChoice column) {
    return column.unit().flatMap(Unit::parse).filter(unit -> unit.dimension() == Dimension.LENGTH);
  }
}
