package org.volute.exchange.internal.layer;

import java.util.List;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;

/**
 * The features of one file.
 *
 * @param name the name of the file
 * @param system the coordinate system that the file states
 * @param designSystem the system of the design from which the file was exported
 * @param remarks what the reader passed over, a sentence each
 */
public record Layer(
    String name,
    List<Feature> features,
    Optional<CoordinateSystem> system,
    Optional<String> designSystem,
    List<String> remarks) {
  static final int MOST_BYTES = 200 << 20;
  static final int MOST_FEATURES = 300_000;

  /** No place on earth has a greater coordinate, even in feet. */
  static final double FARTHEST = 1e9;

  static String heightsRemark(String name) {
    return "The heights in the coordinates of "
        + name
        + " were passed over, since nothing says whether they are inverts.";
  }

  static SheetException tooLarge() {
    return new SheetException(
        1, "The layer is too large: the limit is 200 MB. Export only the area that you need.");
  }

  static void requireRoom(List<Feature> features, int line) throws SheetException {
    if (features.size() >= MOST_FEATURES) {
      throw new SheetException(
          line,
          "The layer has too many features: the limit is 300,000. Export only the area that you need.");
    }
  }

  /** The features that are drawn in one of these ways. */
  public List<Feature> drawnAs(Feature.Form... forms) {
    List<Feature.Form> wanted = List.of(forms);
    return features.stream().filter(feature -> wanted.contains(feature.form())).toList();
  }
}
