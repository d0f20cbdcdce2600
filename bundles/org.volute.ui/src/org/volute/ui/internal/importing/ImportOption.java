package org.volute.ui.internal.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.volute.exchange.ImportRequest.Contents;
import org.volute.exchange.SourceFormat;

/** The options of {@code volute import} that are typed, each with its field. */
enum ImportOption {
  MATERIAL("Material", "--material", "For pipes that have none, as in pvc-d3034 sdr-35"),
  DRAINS_TO("Drains to", "--drains-to", "A manhole, to take only what drains there"),
  ONLY("Only these parts", "--only", "Their names, with ; between them"),
  COORDINATE_SYSTEM(
      "Coordinate system", "--coordinate-system", "As in EPSG:2965. Only a map is converted to it"),
  MEANINGS("Meanings", "--column", "Such as EG=ground; diameter=size:mm");

  final String label;
  final String flag;
  final String hint;

  ImportOption(String label, String flag, String hint) {
    this.label = label;
    this.flag = flag;
    this.hint = hint;
  }

  boolean appliesTo(SourceFormat format, Optional<Contents> contents) {
    return switch (format) {
      case LANDXML -> true;
      case GIS, SWMM -> this != MEANINGS;
      case EPANET -> this != MEANINGS && this != DRAINS_TO;
      case SHEET -> contents.filter(this::appliesTo).isPresent();
    };
  }

  private boolean appliesTo(Contents contents) {
    return switch (contents) {
      case CURVE, PROFILE -> this == ONLY;
      case MANHOLES, PIPES -> this != ONLY && this != MEANINGS;
      case ZONES -> this == MATERIAL;
      case FLOWS -> false;
    };
  }

  /** Adds to a reader's message where the wizard has each of the command's flags that it names. */
  static String explained(String message, SourceFormat format) {
    Map<String, String> places = new LinkedHashMap<>();
    Stream.of(values())
        .forEach(
            option ->
                places.put(option.flag, "the field '" + option.label + "' on the Result page"));
    places.put("--as", "the list 'Holds'");
    places.put("--sheet", "the list 'Sheet'");
    if (format != SourceFormat.LANDXML) {
      places.put(MEANINGS.flag, "the lists on the Columns page");
    }
    List<String> named =
        places.entrySet().stream()
            .filter(place -> message.matches("(?s).*" + place.getKey() + "\\b.*"))
            .map(place -> " For " + place.getKey() + ", use " + place.getValue() + ".")
            .toList();
    return message + String.join("", named);
  }
}
