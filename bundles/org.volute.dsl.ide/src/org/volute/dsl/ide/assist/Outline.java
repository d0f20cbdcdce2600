package org.volute.dsl.ide.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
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
    return within(source, source.model(), ElementPath.ROOT);
  }

  private static List<Outline> within(Source source, EObject element, ElementPath path) {
    if (element instanceof Table || element instanceof Details) {
      return List.of();
    }
    Map<EReference, Integer> counts = new HashMap<>();
    List<Outline> entries = new ArrayList<>();
    for (EObject child : element.eContents()) {
      if (!(child instanceof Measure)) {
        EReference feature = child.eContainmentFeature();
        ElementPath inner = path.child(feature, counts.merge(feature, 1, Integer::sum) - 1);
        entries.add(
            new Outline(
                inner,
                labelOf(source, inner),
                Span.of(source.locator().of(child)),
                within(source, child, inner)));
      }
    }
    entries.sort(Comparator.comparingInt(entry -> entry.span().start()));
    return List.copyOf(entries);
  }

  /** An element in a few words, such as "Station CedarRun" or "30 ft of 4 in pvc-c900 dr-18". */
  public static String labelOf(Source source, ElementPath path) {
    return path.in(source.model())
        .map(element -> Titles.of(element, feature -> source.value(path, feature, 0)))
        .orElseGet(() -> new Property(path.feature()).label());
  }
}
