package org.volute.dsl.ide.assist;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.volute.dsl.ide.edit.ElementPath;
import org.volute.dsl.ide.edit.Source;
import org.volute.dsl.ide.edit.Span;
import org.volute.model.internal.Property;
import org.volute.model.internal.Titles;
import org.volute.model.lift.Details;
import org.volute.model.lift.Measure;
import org.volute.model.lift.Table;

/**
 * One entry in the outline of a design.
 *
 * @param path its element
 * @param label its name
 * @param span what to select in the text
 * @param children the entries inside it, in the order of the text
 */
public record Outline(ElementPath path, String label, Span span, List<Outline> children) {
  /** The entries at the top of a design. */
  public static List<Outline> of(Source source) {
    return within(source, source.model());
  }

  private static List<Outline> within(Source source, EObject element) {
    if (element instanceof Table || element instanceof Details) {
      return List.of();
    }
    return element.eContents().stream()
        .filter(child -> !(child instanceof Measure))
        .map(
            child ->
                new Outline(
                    ElementPath.of(child),
                    labelOf(source, ElementPath.of(child)),
                    Span.of(source.locator().of(child)),
                    within(source, child)))
        .sorted(Comparator.comparingInt(entry -> entry.span().start()))
        .toList();
  }

  /** An element in a few words, such as "Station CedarRun" or "30 ft of 4 in pvc-c900 dr-18". */
  public static String labelOf(Source source, ElementPath path) {
    return path.in(source.model())
        .map(element -> Titles.of(element, feature -> source.value(path, feature, 0)))
        .orElseGet(() -> new Property(path.feature()).label());
  }
}
