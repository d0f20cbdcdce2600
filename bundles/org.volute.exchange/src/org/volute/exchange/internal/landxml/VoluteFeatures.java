package org.volute.exchange.internal.landxml;

import java.util.List;
import java.util.Optional;
import org.volute.dsl.sheet.SheetException;
import org.volute.dsl.syntax.Quoting;
import org.volute.exchange.internal.text.LiftText;
import org.volute.model.diagnostics.Spelling;

/**
 * What an export says in Feature elements, since LandXML has no place for it, and how an import
 * takes that back. Other programs pass these elements over.
 */
public final class VoluteFeatures {
  /** The source of each such Feature. */
  public static final String SOURCE = "Volute";

  /** A property of a structure or an alignment whose coordinates are made up. */
  public static final String SCHEMATIC = "schematic";

  /** A property of a pipe whose name is made up. */
  public static final String UNLABELED = "unlabeled";

  /** A property of a pipe whose length the design does not know. */
  public static final String UNMEASURED = "unmeasured";

  /** The code of the Feature that holds a main's pipes and its outlet. */
  public static final String MAIN = "main";

  /** The properties of a pipe that follow its material in a design, by their keywords. */
  private static final List<String> PIPE_VALUES =
      List.of(
          "bore",
          "wall",
          "lining",
          "c",
          "c-new",
          "c-aged",
          "roughness",
          "rating",
          "surge-allowance",
          "temperature-factor",
          "wave-speed");

  private static final String AMOUNT = "\\?|-?\\d{1,12}(\\.\\d{1,12})?( [A-Za-z]{1,4}(/s)?)?";
  private static final String WORD = "\\?|[A-Za-z][A-Za-z\\d.-]{0,40}";

  private VoluteFeatures() {}

  static boolean isSchematic(XmlElement part) {
    return part.all("Feature").stream()
        .anyMatch(
            feature -> feature.has("source", SOURCE) && feature.property(SCHEMATIC).isPresent());
  }

  /**
   * Writes the pipes and the outlet of a main that Volute exported. It returns false if there are
   * none, or if another program has since changed the alignment's length.
   */
  static boolean restore(XmlElement alignment, double length, FileUnits units, LiftText text)
      throws SheetException {
    Optional<XmlElement> main =
        alignment.all("Feature").stream()
            .filter(feature -> feature.has("source", SOURCE) && feature.has("code", MAIN))
            .findFirst();
    if (main.isEmpty()) {
      return false;
    }
    Optional<String> exported = value(main.get(), "length", "\\d{1,12}(\\.\\d{1,12})?");
    if (exported.isEmpty()
        || Math.abs(units.length(Double.parseDouble(exported.get())) - length) > 1) {
      text.remark(
          "The alignment %s has changed since Volute wrote it, so the pipes that it names are left out.",
          alignment.name());
      return false;
    }
    for (XmlElement pipe : main.get().all("Feature")) {
      text.from(pipe.line())
          .line(
              "pipe %s of %s %s %s%s {",
              value(pipe, "length", AMOUNT).orElse("?"),
              value(pipe, "size", AMOUNT).orElse("?"),
              value(pipe, "material", WORD).orElse("?"),
              value(pipe, "class", WORD).orElse(""),
              values(pipe, PIPE_VALUES));
      for (XmlElement fitting : pipe.all("Feature")) {
        text.from(fitting.line())
            .line(
                "%s%s%s",
                value(fitting, "count", AMOUNT).map(count -> count + " x ").orElse(""),
                value(fitting, "kind", WORD)
                    .orElse("fitting " + Quoting.quote(own(fitting, "label").orElse(""))),
                values(fitting, List.of("k", "length")));
      }
      text.line("}");
    }
    value(main.get(), "outlet", AMOUNT).ifPresent(outlet -> text.line("outlet %s", outlet));
    return true;
  }

  private static String values(XmlElement feature, List<String> keywords) throws SheetException {
    StringBuilder words = new StringBuilder();
    for (String keyword : keywords) {
      value(feature, keyword, AMOUNT)
          .ifPresent(amount -> words.append(' ').append(keyword).append(' ').append(amount));
    }
    return words.toString();
  }

  /** A property that becomes part of the design's text, and so must have its usual form. */
  private static Optional<String> value(XmlElement feature, String label, String form)
      throws SheetException {
    Optional<String> value = own(feature, label);
    if (value.isPresent() && !value.get().matches(form)) {
      throw feature.error(
          "The %s of this Feature, %s, is not as Volute wrote it.",
          label, Spelling.quote(value.get()));
    }
    return value;
  }

  private static Optional<String> own(XmlElement feature, String label) {
    return feature.all("Property").stream()
        .filter(property -> property.has("label", label))
        .findFirst()
        .flatMap(property -> property.attribute("value"));
  }
}
