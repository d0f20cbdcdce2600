package org.volute.model.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.volute.hydraulics.units.Kind;

/**
 * What the Ecore model says about one feature, for messages, help and forms.
 *
 * @param feature the model's feature
 */
public record Property(EStructuralFeature feature) {
  private static final String ANNOTATION = "urn:volute:property";

  private static final Map<EStructuralFeature, Optional<Kind>> KINDS = new ConcurrentHashMap<>();

  /** The properties of one kind of element, in the order of the model. */
  public static List<Property> allOf(EClass type) {
    return type.getEAllStructuralFeatures().stream().map(Property::new).toList();
  }

  /** Its name in a form or a sentence, starting with a capital. */
  public String label() {
    return detail("label").orElse(feature.getName());
  }

  /** One sentence of help. */
  public String help() {
    return Objects.requireNonNullElse(EcoreUtil.getDocumentation(feature), "");
  }

  /** How it is written, such as {@code diameter 10 ft}; a block ends in empty braces. */
  public String example() {
    return detail("example").orElse("");
  }

  /** The first word of the example, which is the keyword if the property has one. */
  public String keyword() {
    return example().split(" ", 2)[0];
  }

  /** What it measures, if it is a number. */
  public Optional<Kind> kind() {
    return KINDS.computeIfAbsent(feature, key -> detail("kind").map(Kind::valueOf));
  }

  /** The values that it may take. */
  public Range range() {
    return detail("range").map(Range::valueOf).orElse(Range.ANY);
  }

  private Optional<String> detail(String key) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(feature, ANNOTATION, key));
  }
}
