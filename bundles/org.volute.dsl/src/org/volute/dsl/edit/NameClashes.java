package org.volute.dsl.edit;

import static org.volute.model.lift.LiftPackage.Literals.NAMED__NAME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.volute.dsl.syntax.Quoting;
import org.volute.model.lift.Joinable;
import org.volute.model.lift.Named;
import org.volute.model.lift.Node;

/**
 * Gives new names to the imported elements whose names a design, or a file that it imports, has
 * taken.
 */
record NameClashes(DesignSource design, DesignSource imported) {
  private static final int MOST_LISTED = 12;

  /** A name, and the kind of element among which it must be the only one. */
  private record Key(String kind, String name) {
    static Key of(Named element, String name) {
      return new Key(
          element instanceof Node
              ? "Node"
              : element instanceof Joinable ? "Joinable" : element.eClass().getName(),
          name);
    }
  }

  /** The edits of the imported text. A caution lists the names. */
  List<Edit> renames(List<String> cautions) {
    Set<Key> taken = new HashSet<>();

    Optional.ofNullable(design.model().eResource())
        .ifPresent(
            own ->
                own.getResourceSet()
                    .getAllContents()
                    .forEachRemaining(
                        each -> {
                          if (each instanceof Named named) {
                            taken.add(Key.of(named, named.getName()));
                          }
                        }));
    List<Named> all = EcoreUtil2.getAllContentsOfType(imported.model(), Named.class);
    List<Named> clashing =
        all.stream().filter(each -> taken.contains(Key.of(each, each.getName()))).toList();
    all.forEach(each -> taken.add(Key.of(each, each.getName())));
    Map<Object, String> renamed = new HashMap<>();
    List<String> listed = new ArrayList<>();
    for (Named element : clashing) {
      int number = 2;
      while (!taken.add(Key.of(element, element.getName() + "-" + number))) {
        number++;
      }
      renamed.put(element, Quoting.quoteIfNeeded(element.getName() + "-" + number));
      listed.add(element.getName() + " becomes " + element.getName() + "-" + number);
    }
    if (!listed.isEmpty()) {
      int rest = listed.size() - MOST_LISTED;
      cautions.add(
          "The design has some of these names already, so the imported parts are renamed and kept apart: "
              + String.join(", ", listed.stream().limit(MOST_LISTED).toList())
              + (rest > 0 ? ", and " + rest + " more." : "."));
    }
    return mentions(renamed);
  }

  private List<Edit> mentions(Map<Object, String> renamed) {
    List<Edit> edits = new ArrayList<>();
    for (EObject element : EcoreUtil2.eAllContentsAsList(imported.model())) {
      if (renamed.containsKey(element)) {
        edits.add(
            TextSpan.of(imported.locator().of(element, NAMED__NAME))
                .replacedBy(Objects.requireNonNull(renamed.get(element))));
      }
      for (EReference reference : element.eClass().getEAllReferences()) {
        List<Object> targets =
            reference.isContainment() ? List.of() : ElementPath.valuesOf(element, reference);
        for (int i = 0; i < targets.size(); i++) {
          if (renamed.containsKey(targets.get(i))) {
            edits.add(
                TextSpan.of(imported.locator().of(element, reference, i))
                    .replacedBy(Objects.requireNonNull(renamed.get(targets.get(i)))));
          }
        }
      }
    }
    return edits;
  }
}
