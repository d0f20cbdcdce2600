package org.volute.dsl.edit;

import static org.volute.model.lift.LiftPackage.Literals.IMPORT__PATH;
import static org.volute.model.lift.LiftPackage.Literals.PICTURE__PATH;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__STANDARDS;
import static org.volute.model.lift.LiftPackage.Literals.PROJECT__USUAL_DETAILS;
import static org.volute.model.lift.LiftPackage.Literals.TABLE__SOURCE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.volute.dsl.load.DesignLoader;
import org.volute.dsl.syntax.Quoting;
import org.volute.model.lift.Import;
import org.volute.model.lift.Picture;
import org.volute.model.lift.Project;
import org.volute.model.source.Place;

/**
 * Rewrites the relative paths of imports, sheets, pictures, standards and usual details when a
 * design moves to another folder.
 */
public final class PathRelocation {
  private PathRelocation() {}

  /** The text of the design at {@code from}, rewritten to be saved at {@code to}. */
  public static String of(String text, Path from, Path to) {
    Path before = DesignLoader.identity(from.toAbsolutePath().getParent());
    Path after = DesignLoader.identity(to.toAbsolutePath().getParent());
    if (before.equals(after)) {
      return text;
    }
    DesignSource source = DesignSource.of(from, text);
    List<Edit> edits = new ArrayList<>();
    for (EObject element : EcoreUtil2.eAllContentsAsList(source.model())) {
      EAttribute feature =
          switch (element) {
            case Import line -> IMPORT__PATH;
            case Project project -> PROJECT__USUAL_DETAILS;
            case Picture picture -> PICTURE__PATH;
            default -> TABLE__SOURCE;
          };
      if (feature.getEContainingClass().isInstance(element)
          && element.eGet(feature) instanceof String path) {
        move(path, source.locator().of(element, feature), before, after).ifPresent(edits::add);
      }
    }
    Project project = source.model().getProject();
    for (int i = 0; project != null && i < project.getStandards().size(); i++) {
      String name = project.getStandards().get(i);
      if (name.toLowerCase(Locale.ROOT).endsWith(".standard")) {
        move(name, source.locator().of(project, PROJECT__STANDARDS, i), before, after)
            .ifPresent(edits::add);
      }
    }
    return Edit.apply(text, edits);
  }

  private static Optional<Edit> move(String path, Place place, Path before, Path after) {
    if (Path.of(path).isAbsolute()) {
      return Optional.empty();
    }
    Path file = before.resolve(path.replace('\\', '/')).normalize();
    Path moved = Objects.equals(file.getRoot(), after.getRoot()) ? after.relativize(file) : file;
    return Optional.of(
        TextSpan.of(place).replacedBy(Quoting.quote(moved.toString().replace('\\', '/'))));
  }
}
